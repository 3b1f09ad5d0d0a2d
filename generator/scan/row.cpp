#include "scan/row.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "decay/decay.hpp"
#include "lower/lowering.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

void addReason(std::string& reasons, std::string reason) {
  std::ranges::replace(reason, '\n', ' ');
  if (reasons.find(reason) == std::string::npos) reasons += (reasons.empty() ? "" : "; ") + reason;
}

/// As a formula, 1 200 would be the product 200.
bool hasSpacedDigits(const std::string& value) {
  for (std::size_t at = value.find(' ', 1); at != std::string::npos; at = value.find(' ', at + 1)) {
    if (std::isdigit(static_cast<unsigned char>(value[at - 1])) != 0 &&
        std::isdigit(static_cast<unsigned char>(value[at + 1])) != 0)
      return true;
  }
  return false;
}

/// The values have no places: the name of each would be kept for good.
Settings settingsAt(const DerivedModel& model, const Settings& fixed, const ScanPoint& point) {
  Settings varied;
  for (const auto& [text, value] : point) {
    const Expr name = parseExpression(text, {fileName("'" + text + "'"), 1, 1});
    if (holds(varied, name, &Settings::value_type::first) || holds(fixed, name, &Settings::value_type::first))
      throw InputError(toString(name) + " is varied, and has a second value");
    if (hasSpacedDigits(value))
      throw PointError("the value '" + value + "' of " + text + " has a space between digits");
    try {
      varied.emplace_back(name, parseExpression(withWolframExponents(value)));
      if (!hasSwitch(model, name)) constantValue(varied.back().second);
    } catch (const InputError&) {
      throw PointError("the value '" + value + "' of " + text + " is no number");
    }
  }
  Settings all = fixed;
  for (const auto& variable : varied) {
    bool isUsed = false;
    for (auto& setting : all) {
      setting.second = replace(setting.second, [&](const Expr& part) {
        isUsed = isUsed || part == variable.first;
        return part == variable.first ? std::optional(variable.second) : std::nullopt;
      });
    }
    if (!isUsed || holds(model.parameters.parameters, variable.first, &Parameter::name))
      all.push_back(variable);
  }
  return all;
}

class Cells {
 public:
  explicit Cells(PointAnswers& answers) : answers_(answers) {}

  void add(const std::string& name, EvalReport::Value value, bool isReal) {
    if (isReal && value && std::abs(value->imag()) > 1e-12 * std::abs(*value))
      throw InternalError(name + " is not real");
    answers_.columns.push_back({name, isReal});
    answers_.row.values.push_back(value);
  }

  void add(const EvalReport::Result& result) {
    if (const auto* value = std::get_if<EvalReport::Value>(&result.value))
      add(result.expression, *value, result.isReal);
    if (const auto* parts = std::get_if<EvalReport::Parts>(&result.value))
      addParts(result.expression, *parts);
    if (const auto* rule = std::get_if<EvalReport::Rule>(&result.value)) addRule(result.expression, *rule);
  }

 private:
  void addParts(const std::string& whole, const EvalReport::Parts& parts) {
    for (const EvalReport::Part& part : parts) {
      if (part.items) {
        addParts(part.name, *part.items);
      } else {
        add(part.name.ends_with("Coeff") ? part.name + "[" + whole + "]" : part.name, part.value,
            part.isReal);
      }
    }
  }

  void addRule(const std::string& vertex, const EvalReport::Rule& rule) {
    for (std::size_t colour = 0; colour < rule.colours.size(); ++colour) {
      const std::string label = rule.colours.size() == 1 ? "" : " " + rule.colours[colour];
      for (std::size_t row = 0; row < rule.lorentz.size(); ++row) {
        for (const int order : {0, 1})
          add(fmt::format("{}[[{},{}]]{}", vertex, row + 1, order + 1, label),
              rule.values[colour][row][order], false);
      }
    }
  }

  PointAnswers& answers_;
};

}  // namespace

PointAnswers answersAt(PointFactory& points, const ScanRequest& request, const Settings& fixed,
                       const ScanPoint& point) {
  EvalRequest ofEval{.constants = request.constants,
                     .pole = request.pole,
                     .scale = request.scale,
                     .delta = request.delta,
                     .photonMass = request.photonMass,
                     .lenient = true};
  std::vector<DecayQuestion> questions;
  for (const std::string& typed : request.expressions) {
    if (const auto question = asDecayQuestion(typed)) {
      questions.push_back(*question);
    } else {
      ofEval.expressions.push_back(typed);
    }
  }
  checkRequest(ofEval);
  const Settings settings = settingsAt(points.model, fixed, point);
  PointAnswers answers;
  const Listener fail = [&](const std::string& reason) { addReason(answers.row.error, reason); };
  const Listener tell = [&](const std::string& line) {
    addReason(answers.row.warnings, line.starts_with("warning: ") ? line.substr(line.find(' ') + 1) : line);
  };

  EvalReport report;
  if (questions.empty() || !ofEval.expressions.empty() || request.constants) {
    EvalPoint at = points.at(settings, request.slha, request.slhaText, tell);
    Answers found = answersTo(ofEval, at);
    std::ranges::for_each(found.warnings, tell);
    std::ranges::for_each(found.report.failures, fail);
    if (found.usedConstants) answers.atOneLoop.push_back(at.settings);
    report = std::move(found.report);
  }
  std::vector<std::optional<double>> ofDecays;
  if (!questions.empty()) {
    const DecayRequest ofDecay{{},
                               request.slha,
                               request.order,
                               request.slhaMasses,
                               request.scale,
                               request.delta,
                               request.photonMass,
                               request.slhaText};
    const EvalPoint at = decayPoint(points, ofDecay, settings, tell);
    ofDecays = decayAnswers(at, ofDecay, questions, tell, fail);
    if (request.order != runtime::Order::Tree) answers.atOneLoop.push_back(at.settings);
  }

  Cells cells(answers);
  auto result = report.results.begin();
  auto ofDecay = ofDecays.begin();
  for (const std::string& typed : request.expressions) {
    if (asDecayQuestion(typed)) {
      cells.add(typed, *ofDecay++, true);
    } else {
      cells.add(*result++);
    }
  }
  while (result != report.results.end()) cells.add(*result++);
  for (const EvalReport::Mass& mass : report.spectrum) {
    if (!mass.parameter.empty() && !holds(point, mass.parameter, &ScanPoint::value_type::first))
      cells.add(mass.parameter, mass.value, true);
  }
  return answers;
}

ScanRow inColumns(PointAnswers answers, const std::vector<ScanColumn>& columns) {
  ScanRow row = std::move(answers.row);
  if (std::ranges::equal(answers.columns, columns, {}, &ScanColumn::name, &ScanColumn::name)) return row;
  std::map<std::string, EvalReport::Value> byName;
  for (std::size_t k = 0; k < row.values.size(); ++k) {
    byName[answers.columns[k].name] = row.values[k];
    if (!holds(columns, answers.columns[k].name, &ScanColumn::name))
      addReason(row.error, "the table has no column for " + answers.columns[k].name);
  }
  row.values = mapped(columns, [&](const ScanColumn& column) { return byName[column.name]; });
  return row;
}

std::string reasonFor(const InputError& error) {
  std::string reason;
  addReason(reason,
            (error.where().file == nullptr ? "" : fileAndLine(error.where()) + ": ") + error.message());
  return reason;
}

}  // namespace feynct
