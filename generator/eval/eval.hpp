#pragma once

#include "eval/report.hpp"
#include "feynct/loop_value.hpp"
#include "modfile/reader.hpp"
#include "numeric/point.hpp"

namespace feynct {

/// A model, or a file with the parameters of a model, at one point.
struct EvalPoint {
  const DerivedModel& model;
  std::optional<ModelFile> file;
  FeynmanRules rules;
  Settings settings;  ///< Of switches, by the user or the SLHA file.
  std::map<std::string, std::string> switchesOfFile;
  SwitchValues switches;
  std::vector<runtime::InputValue> inputs;
  Point point;
};

/// Like parseSettings, but 1e3 means a thousand.
Settings parseAssignments(std::vector<std::string> assignments);

/// Reads a FeynArts file under some settings. Empty where the rules are those of the model itself.
using FileOpener = std::function<ModelFile(const Settings&)>;

/// `settings` hold switches, and inputs that override those of the SLHA file.
EvalPoint evalPoint(const DerivedModel& model, const FileOpener& openFile, const Settings& settings,
                    const std::optional<std::string>& slha, const Listener& tell);

/// The usual ones, where none is given.
runtime::Regulators regulatorsOf(std::optional<double> scale, std::optional<double> delta,
                                 std::optional<double> photonMass);

struct Answers {
  EvalReport report;
  std::vector<std::string> warnings;
  bool usedConstants = false;  ///< Whether a result rests on the model's counterterms.
};

/// Throws InputError for what is wrong at any point.
void checkRequest(const EvalRequest& request);
Answers answersTo(const EvalRequest& request, EvalPoint& at);

}  // namespace feynct
