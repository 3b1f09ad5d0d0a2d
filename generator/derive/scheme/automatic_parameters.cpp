// A parameter of a term, vev or gauge coupling needs a counterterm, unless it stands only in mass terms for
// which the scheme names constants that are no shifts. One that follows a formula passes that need on to what
// it is computed from.
#include "algebra/coefficients.hpp"
#include "derive/evaluate.hpp"
#include "derive/lagrangian/gauge_action.hpp"
#include "derive/scheme/scheme.hpp"
#include "derive/scheme/shift_sources.hpp"
#include "derive/vertices/field_renormalization.hpp"
#include "derive/vertices/vertices.hpp"

namespace feynct {
namespace {

void addUnshiftedSources(const Context& context, const std::string& name, std::set<std::string>& seen,
                         std::set<std::size_t>& found) {
  const Model& model = context.model;
  if (context.findParameter(name) == nullptr || !seen.insert(name).second) return;
  for (std::size_t k = 0; k < model.parameters.size(); ++k) {
    const ParameterSpec& parameter = model.parameters[k];
    if (parameter.name.name() != name || parameter.shift || parameter.solved || parameter.fromMassMatrix ||
        parameter.unitary)
      continue;
    const std::optional<Expr> formula = parameter.abbreviates ? parameter.abbreviates
                                        : parameter.input     ? std::nullopt
                                        : parameter.value     ? parameter.value
                                                              : parameter.elements;
    if (formula && passesShiftsOn(context, *formula)) {
      for (const std::string& source : namesIn({*formula})) addUnshiftedSources(context, source, seen, found);
    } else if (!parameter.input ||
               !(shiftedAlias(model, parameter.name) || followsAlternative(context, parameter))) {
      found.insert(k);
    }
  }
}

std::set<std::string> namesInLagrangian(Context& context, const MassBasis& basis) {
  const Model& model = context.model;
  std::vector<Expr> formulas{list(model.potential), list(model.superpotential)};
  for (const GaugeGroup& group : model.groups) {
    formulas.insert(formulas.end(), {group.coupling.value_or(Expr()), group.mass.value_or(Expr())});
    for (const auto& entry : group.kineticMixing) formulas.push_back(entry.second);
  }
  for (int multiplet = 0; multiplet < std::ssize(model.multiplets); ++multiplet) {
    if (const auto& dirac = model.multiplets[multiplet].diracMass) formulas.push_back(dirac->value);
    for (const Field& field : componentsOf(context, multiplet)) {
      for (const Term& term : basis.vevOf(asSum(field))) {
        for (const Factor& factor : term.factors)
          formulas.push_back(Expr::symbol(context.alphabet.heads[factor.head].name));
        for (const Monomial& monomial : context.alphabet.monomials(term.coefficient)) {
          for (const auto& power : monomial.powers) {
            if (const Expr& symbol = context.alphabet.symbolAt(power.first).spelling;
                !symbol.isCall(Tag::Fixed))
              formulas.push_back(symbol);
          }
        }
      }
    }
  }
  return namesIn(formulas);
}

bool isOnlyInNamedMasses(Context& context, const Sum& lagrangian, const ParameterSpec& parameter) {
  std::set<std::pair<int, int>> named;
  for (const PairSpec* pair : context.model.entries<PairSpec>()) {
    const auto [a, b] = particlesOf(context, *pair);
    const auto mass = pair->constants.find("mass");
    const auto followsShifts = [&](const RuleSpec* rule) {
      return rule->constant.name() == mass->second.name() && contains(rule->value, Expr::symbol(Tag::Shift));
    };
    if (mass != pair->constants.end() &&
        std::ranges::none_of(context.model.entries<RuleSpec>(), followsShifts))
      named.insert(std::minmax<int>({a.species, b.species}));
  }
  const int head = parameter.name.isCall() ? context.factorHead(parameter.name.name()) : -1;
  const GiNaC::exmap symbol{{head < 0 ? evaluateCoefficient(context, parameter.name) : 0, 0}};
  bool found = false;
  for (const Term& term : lagrangian) {
    if (head < 0 ? !holdsKeyOf(term.coefficient, symbol) : !holds(term.factors, head, &Factor::head))
      continue;
    if (!isMassTerm(term) ||
        !named.contains(std::minmax<int>({term.fields[0].species, term.fields[1].species})))
      return false;
    found = true;
  }
  return found;
}

}  // namespace

std::vector<std::size_t> parametersWithoutShift(Context& context, const Completion& completion) {
  std::set<std::size_t> all;
  for (const std::string& name : namesInLagrangian(context, completion.basis)) {
    std::set<std::string> seen;
    std::set<std::size_t> found;
    addUnshiftedSources(context, name, seen, found);
    if (!found.empty() && !isOnlyInNamedMasses(context, completion.lagrangian, *context.findParameter(name)))
      all.merge(found);
  }
  return {all.begin(), all.end()};
}

}  // namespace feynct
