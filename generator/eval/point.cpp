#include <algorithm>
#include <cctype>

#include "check/check.hpp"
#include "eval/eval.hpp"
#include "eval/question.hpp"
#include "feynct/elementary.hpp"
#include "feynct/error.hpp"
#include "ir/resolve.hpp"
#include "lower/lowering.hpp"
#include "lower/model_data.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// In the value of an assignment, 1e3 means a thousand; the Wolfram Language writes 1*^3.
std::string withWolframExponents(std::string assignment) {
  const auto digit = [&](std::size_t k) {
    return k < assignment.size() && std::isdigit(static_cast<unsigned char>(assignment[k])) != 0;
  };
  bool inName = false;
  for (std::size_t k = std::min(assignment.find('='), assignment.size()) + 1; k + 1 < assignment.size();
       ++k) {
    const bool sign = assignment[k + 1] == '+' || assignment[k + 1] == '-';
    if ((assignment[k] == 'e' || assignment[k] == 'E') && !inName &&
        (digit(k - 1) || assignment[k - 1] == '.') && digit(k + (sign ? 2 : 1))) {
      assignment.replace(k, assignment[k + 1] == '+' ? 2 : 1, "*^");
    }
    inName = std::isalpha(static_cast<unsigned char>(assignment[k])) != 0 || (inName && digit(k));
  }
  return assignment;
}

const Parameter* parameterNamed(const DerivedModel& model, const Expr& name) {
  const auto found = std::ranges::find(model.parameters.parameters, name, &Parameter::name);
  return found == model.parameters.parameters.end() ? nullptr : &*found;
}

bool hasAlias(const DerivedModel& model, const Expr& name) {
  return std::ranges::any_of(model.parameters.parameters,
                             [&](const Parameter& one) { return holds(one.aliases, toString(name)); });
}

/// The input that a name stands for: itself, or one of which it is just another name.
const Parameter& inputNamed(const DerivedModel& model, const Expr& name, const Expr& value) {
  const Parameter* parameter = parameterNamed(model, name);
  if (parameter == nullptr) {
    throw InputError(name.where(), "the model " + model.name + " has no input or switch " + toString(name) +
                                       nameHint(model, toString(name), "=" + toString(value)));
  }
  if (parameter->input) return *parameter;
  if (parameter->value && parameterNamed(model, *parameter->value) != nullptr) {
    return inputNamed(model, *parameter->value, value);
  }
  throw InputError(
      name.where(),
      toString(name) + " is not an input: it " +
          (parameter->value ? "is " + toString(*parameter->value) : "follows from a mass matrix") +
          "; --inputs lists the inputs" + (hasAlias(model, name) ? nameHint(model, toString(name)) : ""));
}

Complex inputValue(const Expr& name, const Expr& value) {
  const Complex number = constantValue(value);
  if (!runtime::isFinite(number))
    throw InputError(name.where(), "the value of " + toString(name) + " is not finite");
  return number;
}

void checkTruthValue(const DerivedModel& model, const Expr& name, const Expr& value) {
  const auto isTruth = [](const Expr& e) { return e.isSymbol(Tag::True) || e.isSymbol(Tag::False); };
  for (const Switch& one : model.switches) {
    if (one.pattern == name && isTruth(one.defaultValue) && !isTruth(value)) {
      throw InputError(name.where(), toString(name) + " is True or False");
    }
  }
}

std::vector<runtime::InputValue> readInputs(const DerivedModel& model, const std::optional<std::string>& path,
                                            const std::map<std::string, Complex>& overrides,
                                            runtime::InputNotes& notes) {
  try {
    const auto file = path ? std::optional(runtime::Slha::readFile(*path)) : std::nullopt;
    return runtime::resolveInputs(inputMap(model), file ? &*file : nullptr, overrides, &notes);
  } catch (const runtime::Error& error) {
    const bool needsFile = !path && dynamic_cast<const runtime::MissingInputs*>(&error) != nullptr;
    throw InputError({error.file().empty() ? nullptr : fileName(error.file()), error.line()},
                     error.message() + (needsFile ? "\nGive --slha FILE, or --set NAME=VALUE." : ""));
  }
}

}  // namespace

Settings parseAssignments(std::vector<std::string> assignments) {
  std::ranges::transform(assignments, assignments.begin(), withWolframExponents);
  return parseSettings(assignments);
}

runtime::Regulators regulatorsOf(std::optional<double> scale, std::optional<double> delta,
                                 std::optional<double> photonMass) {
  const runtime::Regulators usual;
  return {scale.value_or(usual.scale), delta.value_or(usual.delta), photonMass.value_or(usual.photonMass)};
}

EvalPoint evalPoint(const DerivedModel& model, const FileOpener& openFile, const Settings& settings,
                    const std::optional<std::string>& slha, const Listener& tell) {
  EvalPoint at{model};
  std::map<std::string, Complex> overrides;
  for (const auto& [name, value] : settings) {
    if (hasSwitch(model, name)) {
      checkTruthValue(model, name, value);
      at.settings.emplace_back(name, value);
      overrides[toString(name)] = 0;
    } else if (openFile && parameterNamed(model, name) == nullptr) {
      at.settings.emplace_back(name, value);
    } else {
      const Parameter& input = inputNamed(model, name, value);  // A wrong name explains a wrong value.
      overrides[toString(input.name)] = inputValue(name, value);
    }
  }
  runtime::InputNotes notes;
  at.inputs = readInputs(model, slha, overrides, notes);
  for (const std::string& warning : notes.warnings) tell("warning: " + warning);
  at.switchesOfFile = notes.switches;
  for (const auto& [name, option] : notes.switches)
    at.settings.emplace_back(Expr::symbol(name), parseExpression(option));

  if (openFile) at.file = openFile(at.settings);
  at.rules = at.file ? at.file->rules() : rulesOf(model, at.settings);
  for (const auto& [name, value] : at.settings) {
    // Throws, unless the name is one that only the file knows.
    if (!hasSwitch(model, name) && holds(at.rules.unusedSettings, name.name()))
      inputNamed(model, name, value);
  }
  for (const std::string& note : at.rules.notes) tell("note: " + note);
  at.switches = switchValues(model.switches, at.settings);

  std::map<Expr, Complex> inputs;
  for (const Parameter& parameter : model.parameters.parameters) {
    const auto given = std::ranges::find(at.inputs, toString(parameter.name), &runtime::InputValue::name);
    if (given != at.inputs.end()) inputs[parameter.name] = given->value;
  }
  try {
    at.point = pointFromInputs(model.parameters, at.switches, inputs);
  } catch (const InputError& error) {
    throw locatedTachyon(model, error);
  }
  for (const std::string& warning : lagrangianWarningsAt(model, at.point)) tell(warning);
  return at;
}

}  // namespace feynct
