#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "check/check.hpp"
#include "check/entries.hpp"
#include "ir/resolve.hpp"
#include "numeric/coupling_table.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

Settings withoutMixings(const DerivedModel& model, Settings settings = {}) {
  for (const DerivedModel::OptionalMixing& mixing : model.optionalMixings)
    settings.emplace_back(Expr::symbol(mixing.switchName), Expr::symbol(Tag::False));
  return settings;
}

double heaviestMass(Evaluator& evaluator, const DerivedModel& model) {
  double heaviest = 0;
  for (const ClassDetails& details : model.details) {
    for (const Member& member : details.members) {
      heaviest = std::max(heaviest, std::abs(evaluator.value(member.mass)));
    }
  }
  return heaviest > 0 ? heaviest : 1;
}

int massDimension(const FeynmanRules& rules, const Residual& residual) {
  if (residual.check == "kinetic") return vertexType(rules, residual.values.legs) == "SV" ? 1 : 0;
  if (residual.check == "tadpole") return 3;
  return vertexType(rules, residual.values.legs) == "FF" ? 1 : 2;
}

/// The largest value of a residual, and the fields that have it.
std::pair<Complex, std::vector<Leg>> largestValue(Evaluator& evaluator, const Coupling& values) {
  std::pair<Complex, std::vector<Leg>> largest{0, values.legs};
  const CouplingTable table = tabulate(evaluator, values, 0);
  for (const CouplingTable::Term& term : table.terms) {
    for (std::size_t k = 0; k < term.rows.size(); ++k) {
      for (const Complex value : term.rows[k]) {
        if (std::abs(value) <= std::abs(largest.first) || std::isnan(std::abs(largest.first))) continue;
        largest.first = value;
        for (std::size_t leg = 0; leg < values.legs.size(); ++leg)
          largest.second[leg].indices = mapped(table.flavours[k][leg], Expr::integer);
      }
    }
  }
  return largest;
}

CheckTally& tallyNamed(CheckReport& report, const std::string& name) {
  const auto found = std::ranges::find(report.checks, name, &CheckTally::name);
  return found != report.checks.end() ? *found : report.checks.emplace_back(CheckTally{name});
}

/// With the residuals for couplings.
FeynmanRules residualRules(const DerivedModel& model) {
  FeynmanRules rules = symbolsOf(model, switchValues(model.switches, withoutMixings(model)));
  // The point knows the settings, and has the parameters that follow them.
  for (const Synonym& synonym : model.synonyms) {
    if (synonym.value.isCall(Tag::If)) rules.assignments.erase(synonym.name);
  }
  for (const DerivedModel::OptionalMixing& mixing : model.optionalMixings)
    rules.assignments.erase(Expr::symbol(mixing.matrix));
  rules.couplings = mapped(model.residuals, &Residual::values);
  return rules;
}

void checkResiduals(const DerivedModel& model, const FeynmanRules& rules, const Point& point,
                    const std::string& pointName, CheckReport& report) {
  Evaluator evaluator(rules, point);
  const double heaviest = heaviestMass(evaluator, model);
  for (std::size_t k = 0; k < model.residuals.size(); ++k) {
    const Residual& residual = model.residuals[k];
    const auto [value, legs] = largestValue(evaluator, rules.couplings[k]);
    const double size = std::pow(heaviest, massDimension(rules, residual));
    const double residue = TypicalSizes().residue(residual.check, std::abs(value), size);
    CheckTally& tally = tallyNamed(report, residual.check);
    tally.worst = std::max(tally.worst, residue);
    if (residue <= kCheckTolerance) continue;
    tally.failed = 1;
    const std::string member = toString(vertexOf(rules, legs));
    report.failures.push_back(
        {residual.check,
         toString(vertexOf(rules, residual.values.legs)),
         fmt::format("{} (at {}, {} is off by {})", residual.message, pointName, member, shortNumber(value)),
         residual.values.where,
         residue,
         {member}});
  }
}

}  // namespace

void checkLagrangian(const DerivedModel& model, const Settings& settings, CheckReport& report) {
  // Each check has one case, the Lagrangian. A term that is not gauge invariant already stops the derivation.
  for (const char* name : {"gauge", "hermiticity", "anomaly", "tadpole", "kinetic", "mass"}) {
    tallyNamed(report, name).count = 1;
  }
  for (const Defect& defect : model.defects) {
    CheckTally& tally = tallyNamed(report, defect.check);
    tally.count = tally.failed = 1;
    report.failures.push_back({defect.check, "", defect.message, defect.where});
  }
  for (const Notice& notice : model.notices)
    report.notes.push_back(toString(notice.where) + ": " + notice.message);

  checkResiduals(model, residualRules(model), checkPoint({}, &model, withoutMixings(model, settings)),
                 "a random point", report);
}

std::string warningLine(const Location& where, const std::string& message) {
  return (where.file != nullptr ? toString(where) + ": " : "") + "warning: " + message;
}

std::vector<std::string> lagrangianWarnings(const DerivedModel& model) {
  CheckReport report;
  checkLagrangian(model, {}, report);
  std::vector<std::string> warnings;
  for (const Notice& notice : model.notices) warnings.push_back(warningLine(notice.where, notice.message));
  for (const CheckFailure& failure : report.failures)
    warnings.push_back(warningLine(failure.where, failure.message));
  return warnings;
}

std::optional<CheckFailure> tachyonAtDefaults(const DerivedModel& model, const Settings& settings) {
  if (!holds(model.details, true, &ClassDetails::derived)) return std::nullopt;
  try {
    pointFromInputs(model.parameters, switchValues(model.switches, settings), {});
  } catch (const InputError& error) {
    const InputError located = locatedTachyon(model, error);
    if (located.where().file != error.where().file)
      return CheckFailure{"vacuum", "", "with the default inputs, " + located.message(), located.where()};
  }
  return std::nullopt;
}

PointChecker::PointChecker(const DerivedModel& model) : model_(model), residuals_(residualRules(model)) {}

std::vector<std::string> PointChecker::warningsAt(Point point) {
  if (!formulas_) formulas_ = std::make_shared<Formulas>(residuals_, point);
  point.formulas = formulas_;
  CheckReport here, anywhere;
  checkResiduals(model_, residuals_, point, "this point", here);
  if (!here.failures.empty()) checkLagrangian(model_, {}, anywhere);
  std::vector<std::string> warnings;
  for (const CheckFailure& failure : here.failures) {
    if (!std::isnan(failure.residue) && !holds(anywhere.failures, failure.vertex, &CheckFailure::vertex))
      warnings.push_back(warningLine(failure.where, failure.message));
  }
  return warnings;
}

}  // namespace feynct
