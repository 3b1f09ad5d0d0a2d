#include "lower/spectrum.hpp"

#include <algorithm>

#include "syntax/printer.hpp"

namespace feynct {

Expr settingOf(const Expr& switchName) { return Expr::symbol("the setting of " + toString(switchName)); }

LoweredSpectrum::LoweredSpectrum(const ParameterSet& set, const std::vector<Expr>& switches) {
  const auto declare = [&](const Expr& name, bool complex) {
    const int number = lowering.declare(name, true);
    if (number == std::ssize(rules.parameters)) rules.parameters.push_back({toString(name), "", complex});
    return number;
  };
  const auto declareResults = [&](const std::vector<std::vector<Expr>>& names) {
    std::vector<int> numbers;
    for (const std::vector<Expr>& row : names) {
      for (const Expr& name : row) numbers.push_back(declare(name, true));
    }
    for (const int number : numbers)
      rules.parameters[number].matrix = static_cast<int>(rules.matrices.size());
    return numbers;
  };
  for (const Parameter& parameter : set.parameters) declare(parameter.name, parameter.complex);
  for (const Diagonalization& d : set.diagonalizations) {
    rules.matrices.push_back({d.kind,
                              {},
                              declareResults({d.masses}),
                              declareResults(d.u),
                              declareResults(d.v),
                              d.particles,
                              {},
                              d.leadingStates,
                              d.leadingRows});
  }
  firstSwitch = rules.parameters.size();
  for (const Expr& name : switches) declare(settingOf(name), false);

  const auto lower = [&](const Expr& e) {
    return lowering.formula(replace(e, [&](const Expr& part) -> std::optional<Expr> {
      if (part.isNumber() || isOperation(part.tag()) || !holds(switches, part)) return std::nullopt;
      return Expr::call(Tag::Equal, {settingOf(part), Expr::integer(1)});
    }));
  };
  for (const Parameter& parameter : set.parameters) {
    if (!parameter.value) continue;
    runtime::SpectrumRules::Parameter& rule = rules.parameters[lowering.declare(parameter.name)];
    rule.formula = toString(*parameter.value);
    rule.value = lower(*parameter.value);
    rule.massOf = parameter.massOf;
  }
  for (std::size_t k = 0; k < rules.matrices.size(); ++k) {
    for (const std::vector<Expr>& row : set.diagonalizations[k].matrix)
      std::ranges::transform(row, std::back_inserter(rules.matrices[k].elements), lower);
    for (const std::vector<Expr>& row : set.diagonalizations[k].given)
      std::ranges::transform(row, std::back_inserter(rules.matrices[k].given), lower);
  }
  for (const Expr& root : set.realRoots) {
    const std::string text = toString(root);
    const int number = declare(Expr::string(text), false);
    rules.parameters[number] = {text, "", false, lower(root)};
  }
}

}  // namespace feynct
