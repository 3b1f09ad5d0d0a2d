#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "modfile/reader.hpp"
#include "rules/derived_model.hpp"

namespace feynct {

/// A model or a model file, as the tools see it.
struct Loaded {
  std::shared_ptr<const DerivedModel> model;  ///< Null for a .mod file.
  FeynmanRules rules;                         ///< For a model: read back from the text that it generates.
};

/// The YAML file that a user means by a path or by the name of a shipped model.
std::string modelPath(const std::string& model);

/// The rules of a model as the tools see them: read back from the model file that it generates.
FeynmanRules readBack(const DerivedModel& model, const Settings& settings = {});

/// Whether a model has a switch that the left-hand side of a setting assigns to.
bool hasSwitch(const DerivedModel& model, const Expr& name);

/// Loads a shipped model, a YAML file or a .mod file. A switch that a model lacks is an error.
Loaded load(const std::string& modelOrFile, const Settings& settings);

/// The model that gives parameter points for some inputs: the one that the user named, else an input's
/// own, else the shipped one whose symbols fit best, if any does.
std::optional<Loaded> modelFor(const std::vector<const Loaded*>& inputs,
                               const std::optional<std::string>& modelOption, const Settings& settings);

/// Reads the NAME=VALUE of --set.
Settings parseSettings(const std::vector<std::string>& assignments);

}  // namespace feynct
