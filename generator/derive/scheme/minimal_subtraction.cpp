// The counterterm of each minimal parameter p is a pure pole, δp ∝ Δ = 1/ε - γ + ln 4π. All follow together
// from pole_equations.cpp. If p is the factor of a term in L, and K = σ = 0 there, δp = Δ β(p)/(32π²).
#include <algorithm>

#include "derive/lagrangian/gauge_action.hpp"
#include "derive/scheme/poles.hpp"
#include "model/names.hpp"

namespace feynct {
namespace {

using Solution = std::map<Factor, std::optional<Expr>>;

bool holdsHead(const Solution& solution, int head) {
  return std::ranges::any_of(solution, [head](const auto& entry) { return entry.first.head == head; });
}

/// The symbols that the Lagrangian divides by.
std::set<int> divisorsOf(Context& context, const MinimalInputs& theory) {
  std::set<int> symbols;
  Sum all = theory.lagrangian;
  for (int multiplet = 0; multiplet < std::ssize(context.model.multiplets); ++multiplet) {
    for (const Field& field : componentsOf(context, multiplet)) all += theory.basis.vevOf(asSum(field));
  }
  for (const Term& term : all) {
    for (const Monomial& monomial : context.alphabet.monomials(term.coefficient)) {
      for (const auto& [symbol, exponent] : monomial.powers) {
        if (exponent < 0) symbols.insert(symbol);
      }
    }
  }
  return symbols;
}

using Sought = std::map<int, const ParameterSpec*>;  ///< By the head of the constant.

Solution solveFor(const SchemeInputs& inputs, const MinimalInputs& theory,
                  const std::vector<ConstantRule>& others, const Sought& sought, bool solvedAreUnknown) {
  using Role = Unknown::Role;
  Context& context = inputs.context;
  Unknowns unknowns;
  for (const auto& [head, parameter] : sought)
    unknowns[head] = {parameter->complex, parameter->absent ? Role::Remainder : Role::Sought};
  for (const Assignment& mass : context.model.onShellMasses)
    unknowns[context.factorHead(mass.name.name())] = {false, Role::Auxiliary};
  ParameterShifts shifts = solvedAreUnknown ? withOpenShifts(inputs, unknowns) : inputs.inlinedShifts;
  Solution solution;
  withPoleEquations(context, shifts, theory, others, unknowns, [&](std::vector<PoleEquation> equations) {
    solution = solvePoles(context, std::move(equations), unknowns,
                          context.model.completed ? divisorsOf(context, theory) : std::set<int>{});
  });
  return solution;
}

bool isOpen(const Solution::value_type& entry) { return !entry.second; }

/// An automatic parameter that the poles do not tell from the others goes without a counterterm.
Solution solveForAll(const SchemeInputs& inputs, const MinimalInputs& theory,
                     const std::vector<ConstantRule>& others, Sought& sought) {
  // The terms give the poles of the solved parameters too. That makes for far shorter formulas than their
  // conditions do, which are needed only if an unknown is in nothing else.
  Solution solution = solveFor(inputs, theory, others, sought, true);
  if (std::ranges::any_of(sought, [&](const auto& one) { return !holdsHead(solution, one.first); }) ||
      std::ranges::any_of(solution, isOpen))
    solution = solveFor(inputs, theory, others, sought, false);
  const auto spare = std::find_if(solution.rbegin(), solution.rend(), [&](const auto& entry) {
    return isOpen(entry) && sought.at(entry.first.head)->automatic;
  });
  if (spare == solution.rend()) return solution;
  sought.erase(spare->first.head);
  return solveForAll(inputs, theory, others, sought);
}

/// The pole of a formula is taken with the definitions of all its constants put in. Where matrices of
/// counterterms would repeat those hundreds of times, the pole of each constant gets a name instead.
void nameRepeatedPoles(Context& context, std::vector<ConstantRule>& rules) {
  constexpr int kMostRepetitions = 500;
  const auto isConstant = [&](const Expr& e) {
    return (e.isSymbol() || e.isCall()) && context.isConstant(e.name());
  };
  const auto isPlain = [&](const Expr& e) {
    return !isConstant(e) || std::ranges::all_of(e.args(), &Expr::isInteger);
  };
  int count = 0;
  std::set<Expr> used;
  const auto named = [&](const Expr& e) -> std::optional<Expr> {
    if (!e.isCall(Tag::UVDivergentPart, 1) || anyPart(e, std::not_fn(isPlain))) return std::nullopt;
    return replace(e[0], [&](const Expr& part) -> std::optional<Expr> {
      if (!isConstant(part)) return std::nullopt;
      used.insert(part);
      return context.poleOf(part);
    });
  };
  for (const ConstantRule& rule : rules) {
    walk(rule.value, [&](const Expr& e) {
      count += e.isCall() && isConstant(e) ? 1 : 0;
      return true;
    });
  }
  if (count <= kMostRepetitions) return;
  for (ConstantRule& rule : rules) rule.value = replace(rule.value, named);
  const Location where = rules.front().where;
  for (const Expr& constant : used)
    rules.push_back(
        {context.poleOf(constant), {}, {}, polePart(constant), "Poles of other constants", where});
}

}  // namespace

ParameterShifts withOpenShifts(const SchemeInputs& inputs, Unknowns& unknowns) {
  std::map<Expr, Sum> openShifts;
  for (const ParameterSpec& parameter : inputs.context.model.parameters) {
    if (!parameter.solved) continue;
    const Factor shift = inputs.context.auxiliaryConstant("shift of " + parameter.name.name());
    openShifts[parameter.name] = asSum(shift);
    unknowns[shift.head] = {parameter.complex, Unknown::Role::Auxiliary};
  }
  return inputs.shifts.with(openShifts);
}

std::vector<ConstantRule> minimalRules(const SchemeInputs& inputs, const MinimalInputs& theory,
                                       const std::vector<ConstantRule>& others) {
  Context& context = inputs.context;
  Sought all;
  std::vector<Expr> elements;
  for (const auto* parameters : {&context.model.parameters, &context.model.minimalConstants}) {
    for (const ParameterSpec& parameter : *parameters) {
      if (parameter.condition != Condition::Minimal || !parameter.shift) continue;
      // The model's own rule replaces the default one.
      if (std::ranges::any_of(
              others, [&](const ConstantRule& rule) { return covers(rule.constant, *parameter.shift); }))
        continue;
      all[context.factor(*parameter.shift).head] = &parameter;
      for (const Bindings& indices : allValues(variablesOf(context.model, parameter.name)))
        elements.push_back(substitute(*parameter.shift, indices));
    }
  }
  if (all.empty()) return {};
  Sought sought = all;
  const Solution solution = solveForAll(inputs, theory, others, sought);

  std::vector<ConstantRule> rules;
  for (const Expr& element : elements) {
    const Factor unknown = context.factor(element);
    const Expr& name = all.at(unknown.head)->name;
    const auto found = solution.find(unknown);
    if (found != solution.end() && !found->second) {
      throw InputError(
          name.where(),
          "the poles do not fix the counterterm of '" + name.name() +
              "' apart from those of the other minimal parameters; give one of them a 'shift' instead");
    }
    if (!holdsHead(solution, unknown.head) && !all.at(unknown.head)->automatic) {
      throw InputError(name.where(), "no term, vev, mixing or gauge coupling changes with '" + name.name() +
                                         "', so no pole fixes its counterterm: it is unused, or what is "
                                         "computed from it has a shift of its own or none");
    }
    // An element that the Lagrangian lacks has no counterterm.
    const Expr value = found == solution.end() ? Expr() : found->second.value_or(Expr());
    rules.push_back({element, {}, {}, value, "Minimal subtraction", name.where()});
  }
  nameRepeatedPoles(context, rules);
  return rules;
}

}  // namespace feynct
