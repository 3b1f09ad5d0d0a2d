// The counterterm of each minimal parameter p is a pure pole, δp ∝ Δ = 1/ε - γ + ln 4π. All follow together
// from pole_equations.cpp. If p is the factor of a term in L, and K = σ = 0 there, δp = Δ β(p)/(32π²).
#include <algorithm>

#include "derive/scheme/poles.hpp"
#include "model/names.hpp"

namespace feynct {
namespace {

/// The Lagrangian sees only the symmetric or antisymmetric part of some matrices. Their counterterm is then
/// given that symmetry: returns each element that is ± its transpose, which the equations no longer hold.
std::vector<std::pair<Factor, Expr>> tieTransposes(Context& context, std::vector<PoleEquation>& equations) {
  std::set<Factor> elements;
  for (const PoleEquation& equation : equations) {
    for (const auto& entry : equation.coefficients) elements.insert(entry.first);
  }
  std::vector<std::pair<Factor, Expr>> tied;
  for (const Factor& element : elements) {
    for (Factor other : elements) {
      if (element.conjugate || other.conjugate || other.head != element.head || !(other < element) ||
          !std::ranges::is_permutation(other.indices, element.indices))
        continue;
      const auto forBoth = [&](const auto& visit) {
        for (PoleEquation& equation : equations) {
          for (const bool conjugate : {false, true}) {
            Factor a = element, b = other;
            a.conjugate = b.conjugate = conjugate;
            if (equation.coefficients.contains(a) || equation.coefficients.contains(b))
              visit(equation.coefficients, a, b);
          }
        }
      };
      std::set<int> signs{1, -1};
      forBoth([&](std::map<Factor, Sum>& row, const Factor& a, const Factor& b) {
        std::erase_if(signs, [&](int sign) {
          return !row.contains(a) || !row.contains(b) ||
                 !context.simplify(row.at(a) - GiNaC::ex(sign) * row.at(b)).empty();
        });
      });
      if (signs.size() != 1) continue;
      forBoth([&](std::map<Factor, Sum>& row, const Factor& a, const Factor& b) {
        row.at(b) += GiNaC::ex(*signs.begin()) * row.extract(a).mapped();
        row.at(b) = context.simplify(row.at(b));
      });
      tied.emplace_back(element, Expr::integer(*signs.begin()) * context.alphabet.spell(other));
      break;
    }
  }
  return tied;
}

using Solution = std::map<Factor, std::optional<Expr>>;

bool holdsHead(const Solution& solution, int head) {
  return std::ranges::any_of(solution, [head](const auto& entry) { return entry.first.head == head; });
}

Solution solveFor(const SchemeInputs& inputs, const MinimalInputs& theory,
                  const std::vector<ConstantRule>& others, Unknowns unknowns, bool solvedAreUnknown) {
  Context& context = inputs.context;
  std::map<Expr, Sum> openShifts;
  std::set<int> auxiliaries;
  for (const ParameterSpec& parameter : context.model.parameters) {
    if (!parameter.solved || !solvedAreUnknown) continue;
    const Factor shift = context.auxiliaryConstant("shift of " + parameter.name.name());
    openShifts[parameter.name] = asSum(shift);
    auxiliaries.insert(shift.head);
    unknowns[shift.head] = &parameter;
  }
  ParameterShifts shifts = inputs.shifts.with(openShifts);
  std::set<int> realHeads;
  for (const auto& [head, parameter] : unknowns) {
    if (!parameter->complex) realHeads.insert(head);
  }
  Solution solution;
  withPoleEquations(context, shifts, theory, others, unknowns, [&](std::vector<PoleEquation> equations) {
    const auto tied = tieTransposes(context, equations);
    solution = solvePoles(context, std::move(equations), realHeads, auxiliaries);
    solution.insert(tied.begin(), tied.end());
  });
  return solution;
}

}  // namespace

std::vector<ConstantRule> minimalRules(const SchemeInputs& inputs, const MinimalInputs& theory,
                                       const std::vector<ConstantRule>& others) {
  Context& context = inputs.context;
  Unknowns unknowns;
  std::vector<Expr> elements;
  for (const ParameterSpec& parameter : context.model.parameters) {
    if (parameter.condition != Condition::Minimal || !parameter.shift) continue;
    // The model's own rule replaces the default one.
    if (std::ranges::any_of(
            others, [&](const ConstantRule& rule) { return covers(rule.constant, *parameter.shift); }))
      continue;
    unknowns[context.factor(*parameter.shift).head] = &parameter;
    for (const Bindings& indices : allValues(variablesOf(context.model, parameter.name)))
      elements.push_back(substitute(*parameter.shift, indices));
  }
  if (unknowns.empty()) return {};

  // The terms give the poles of the solved parameters too. That makes for far shorter formulas than their
  // conditions do, which are needed only if an unknown is in nothing else.
  Solution solution = solveFor(inputs, theory, others, unknowns, true);
  if (std::ranges::any_of(unknowns,
                          [&](const auto& unknown) { return !holdsHead(solution, unknown.first); }) ||
      std::ranges::any_of(solution, [](const auto& entry) { return !entry.second; })) {
    solution = solveFor(inputs, theory, others, unknowns, false);
  }

  std::vector<ConstantRule> rules;
  for (const Expr& element : elements) {
    const Factor unknown = context.factor(element);
    const Expr& name = unknowns.at(unknown.head)->name;
    const auto found = solution.find(unknown);
    if (found != solution.end() && !found->second) {
      throw InputError(
          name.where(),
          "the poles do not fix the counterterm of '" + name.name() +
              "' apart from those of the other minimal parameters; give one of them a 'shift' instead");
    }
    if (!holdsHead(solution, unknown.head)) {
      throw InputError(name.where(), "no term, vev, mixing or gauge coupling changes with '" + name.name() +
                                         "', so no pole fixes its counterterm: it is unused, or what is "
                                         "computed from it has a shift of its own or none");
    }
    // An element that the Lagrangian lacks has no counterterm.
    const Expr value = found == solution.end() ? Expr() : found->second.value_or(Expr());
    rules.push_back({element, {}, {}, value, "Minimal subtraction", name.where()});
  }
  return rules;
}

}  // namespace feynct
