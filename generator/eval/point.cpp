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
#include "numeric/formulas.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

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
    throw PointError(name.where(), "the value of " + toString(name) + " is not finite");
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

Location placeOf(const runtime::Error& error) {
  return {error.file().empty() ? nullptr : fileName(error.file()), error.line()};
}

std::optional<runtime::Slha> readSlha(const std::optional<std::string>& path,
                                      const std::optional<std::string>& text) {
  try {
    if (text) return runtime::Slha(*text, path.value_or("the SLHA text"));
    return path ? std::optional(runtime::Slha::readFile(*path)) : std::nullopt;
  } catch (const runtime::Error& error) {
    throw InputError(placeOf(error), error.message());
  }
}

std::vector<runtime::InputValue> readInputs(const runtime::InputMap& map,
                                            const std::optional<runtime::Slha>& file,
                                            const std::map<std::string, Complex>& overrides,
                                            runtime::InputNotes& notes) {
  try {
    return runtime::resolveInputs(map, file ? &*file : nullptr, overrides, &notes);
  } catch (const runtime::MissingInputs& error) {
    throw InputError(placeOf(error),
                     error.message() + (file ? "" : "\nGive --slha FILE, or --set NAME=VALUE."));
  } catch (const runtime::Error& error) {
    throw PointError(placeOf(error), error.message());
  }
}

}  // namespace

std::string withWolframExponents(std::string text) {
  const auto digit = [&](std::size_t k) {
    return k < text.size() && std::isdigit(static_cast<unsigned char>(text[k])) != 0;
  };
  bool inName = false;
  for (std::size_t k = 0; k + 1 < text.size(); ++k) {
    const bool sign = text[k + 1] == '+' || text[k + 1] == '-';
    if ((text[k] == 'e' || text[k] == 'E') && !inName && k > 0 && (digit(k - 1) || text[k - 1] == '.') &&
        digit(k + (sign ? 2 : 1))) {
      text.replace(k, text[k + 1] == '+' ? 2 : 1, "*^");
    }
    inName = std::isalpha(static_cast<unsigned char>(text[k])) != 0 || (inName && digit(k));
  }
  return text;
}

Settings parseAssignments(std::vector<std::string> assignments) {
  for (std::string& assignment : assignments) {
    const std::size_t equals = std::min(assignment.find('='), assignment.size());
    assignment = assignment.substr(0, equals) + withWolframExponents(assignment.substr(equals));
  }
  return parseSettings(assignments);
}

runtime::Regulators regulatorsOf(std::optional<double> scale, std::optional<double> delta,
                                 std::optional<double> photonMass) {
  const runtime::Regulators usual;
  return {scale.value_or(usual.scale), delta.value_or(usual.delta), photonMass.value_or(usual.photonMass)};
}

Point pointLike(const EvalPoint& at, const std::vector<runtime::InputValue>& inputs) {
  std::map<Expr, Complex> values;
  for (const Parameter& parameter : at.model.parameters.parameters) {
    if (!parameter.input) continue;
    const auto given = std::ranges::find(inputs, toString(parameter.name), &runtime::InputValue::name);
    if (given != inputs.end()) values[parameter.name] = given->value;
  }
  SwitchedModel& shared = *at.shared;
  if (!shared.maker) shared.maker.emplace(at.model.parameters, shared.switches);
  Point point = shared.maker->pointFor(values);
  if (!shared.file && !shared.formulas) shared.formulas = std::make_shared<Formulas>(shared.rules, point);
  point.formulas = shared.formulas;
  return point;
}

PointFactory::PointFactory(const DerivedModel& model, FileOpener openFile)
    : model(model), openFile_(std::move(openFile)), inputMap_(inputMap(model)), checker_(model) {}

std::shared_ptr<SwitchedModel> PointFactory::switched(const Settings& settings) {
  constexpr std::size_t kMostSettings = 8;
  if (const auto known = switched_.find(settings); known != switched_.end()) return known->second;
  const auto made = std::make_shared<SwitchedModel>();
  if (openFile_) made->file = openFile_(settings);
  made->rules = made->file ? made->file->rules() : rulesOf(model, settings);
  for (const auto& [name, value] : settings) {
    // Throws, unless the name is one that only the file knows.
    if (!hasSwitch(model, name) && holds(made->rules.unusedSettings, name.name()))
      inputNamed(model, name, value);
  }
  made->switches = switchValues(model.switches, settings);
  if (switched_.size() == kMostSettings) switched_.clear();
  return switched_[settings] = made;
}

EvalPoint PointFactory::at(const Settings& settings, const std::optional<std::string>& slha,
                           const std::optional<std::string>& text, const Listener& tell) {
  Settings switches;
  std::map<std::string, Complex> overrides;
  for (const auto& [name, value] : settings) {
    if (hasSwitch(model, name)) {
      checkTruthValue(model, name, value);
      switches.emplace_back(name, value);
      overrides[toString(name)] = 0;
    } else if (openFile_ && parameterNamed(model, name) == nullptr) {
      switches.emplace_back(name, value);
    } else {
      const Parameter& input = inputNamed(model, name, value);  // A wrong name explains a wrong value.
      overrides[toString(input.name)] = inputValue(name, value);
    }
  }
  std::optional<runtime::Slha> file = readSlha(slha, text);
  runtime::InputNotes notes;
  std::vector<runtime::InputValue> inputs = readInputs(inputMap_, file, overrides, notes);
  for (const std::string& warning : notes.warnings) tell("warning: " + warning);
  for (const auto& [name, option] : notes.switches)
    switches.emplace_back(Expr::symbol(name), parseExpression(option));

  EvalPoint at{.model = model,
               .shared = switched(switches),
               .settings = switches,
               .switchesOfFile = notes.switches,
               .inputs = std::move(inputs),
               .slha = std::move(file)};
  for (const std::string& note : at.rules.notes) tell("note: " + note);
  try {
    at.point = pointLike(at, at.inputs);
  } catch (const PointError& error) {
    const InputError located = locatedTachyon(model, error);
    throw PointError(located.where(), located.message());
  }
  for (const std::string& warning : checker_.warningsAt(at.point)) tell(warning);
  return at;
}

}  // namespace feynct
