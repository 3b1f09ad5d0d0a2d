#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "ir/derived_model.hpp"
#include "ir/resolve.hpp"
#include "modfile/reader.hpp"

namespace feynct {

/// A model or a model file, as the tools see it.
struct Loaded {
  std::shared_ptr<const DerivedModel> model;  ///< Null for a .mod file.
  FeynmanRules rules;
  std::optional<ModelFile> file;
};

/// The YAML file that a user means by a path or by the name of a shipped model.
std::string modelPath(const std::string& model);

/// Prints the warnings of a model's derivation on standard error, each once in a run. A Lagrangian that is
/// not hermitian is an error: its rules mean nothing, while an anomalous model may be an effective one.
void reportDerivation(const DerivedModel& model);

/// Derives a shipped model or a YAML file, and reports as above.
std::shared_ptr<const DerivedModel> loadModel(const std::string& model);

/// Whether a model has a switch that the left-hand side of a setting assigns to.
bool hasSwitch(const DerivedModel& model, const Expr& name);

/// Throws InputError unless each setting is a switch of the model, or a name that the file alone knows.
void requireSwitches(const Settings& settings, const DerivedModel& model, const FeynmanRules& file);

/// Whether an operand names a FeynArts file, and not a model.
bool isFeynArtsFile(const std::string& operand);

/// --generic, for the commands that read one FeynArts file.
Option genericOption();

/// Loads a shipped model, a YAML file, or a .mod file with its generic model. A switch that a model lacks is
/// an error.
Loaded load(const std::string& modelOrFile, const Settings& settings,
            const std::optional<std::string>& generic = {});

/// The same without reportDerivation, for a caller that reports the faults of a Lagrangian itself.
Loaded loadQuietly(const std::string& modelOrFile, const Settings& settings,
                   const std::optional<std::string>& generic = {});

/// Loads a model with those of the settings that it knows: the others are meant for a model file.
Loaded loadWithOwnSwitches(const std::string& name, Settings settings);

/// The model that gives parameter points for some inputs: the one that the user named, else an input's
/// own, else the shipped one whose symbols fit best, if any does.
std::optional<Loaded> modelFor(const std::vector<const Loaded*>& inputs,
                               const std::optional<std::string>& modelOption, const Settings& settings);

/// Reads the NAME=VALUE of --set.
Settings parseSettings(const std::vector<std::string>& assignments);

}  // namespace feynct
