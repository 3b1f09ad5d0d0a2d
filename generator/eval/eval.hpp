#pragma once

#include "check/check.hpp"
#include "eval/report.hpp"
#include "feynct/loop_value.hpp"
#include "modfile/reader.hpp"
#include "numeric/point.hpp"

namespace feynct {

/// What the points with one setting of the switches have in common.
struct SwitchedModel {
  std::optional<ModelFile> file;
  FeynmanRules rules;
  SwitchValues switches;
  std::optional<PointMaker> maker;
  std::shared_ptr<Formulas> formulas;  ///< None for a file, whose rules grow with the questions.
};

/// A model, or a file with the parameters of a model, at one point.
struct EvalPoint {
  const DerivedModel& model;
  std::shared_ptr<SwitchedModel> shared;
  FeynmanRules& rules = shared->rules;
  const SwitchValues& switches = shared->switches;
  Settings settings;  ///< Of switches, by the user or the SLHA file.
  std::map<std::string, std::string> switchesOfFile;
  std::vector<runtime::InputValue> inputs;
  std::optional<runtime::Slha> slha;
  Point point;
};

/// The point for some values of the inputs, with the switches of `at`.
Point pointLike(const EvalPoint& at, const std::vector<runtime::InputValue>& inputs);

/// In a value that a user gives, 1e3 means a thousand; the Wolfram Language writes 1*^3.
std::string withWolframExponents(std::string text);
/// Like parseSettings, with such values.
Settings parseAssignments(std::vector<std::string> assignments);

/// Reads a FeynArts file under some settings. Empty where the rules are those of the model itself.
using FileOpener = std::function<ModelFile(const Settings&)>;

/// Makes the points of a model, to which it keeps a reference. Later points reuse the work for earlier ones,
/// so the factory and its points are for one thread at a time.
class PointFactory {
 public:
  explicit PointFactory(const DerivedModel& model, FileOpener openFile = {});

  const DerivedModel& model;

  /// `settings` hold switches, and inputs that override those of the SLHA file. That is read unless its
  /// `text` is given.
  EvalPoint at(const Settings& settings, const std::optional<std::string>& slha,
               const std::optional<std::string>& text, const Listener& tell);

 private:
  std::shared_ptr<SwitchedModel> switched(const Settings& settings);

  const FileOpener openFile_;
  const runtime::InputMap inputMap_;
  PointChecker checker_;
  std::map<Settings, std::shared_ptr<SwitchedModel>> switched_;
};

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
