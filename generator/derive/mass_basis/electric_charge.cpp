// Charge is gauged if some Q = Σ c_A T^A annihilates the vevs, and gives each particle in the mixing of each
// field its declared charge. Those are linear equations for the rational numbers c_A.
#include "derive/mass_basis/electric_charge.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "derive/lagrangian/gauge_action.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

bool isPhotonLike(const ParticleSpec& particle) {
  return particle.kind == FieldKind::Vector && particle.colour == 1 && particle.mass.isZero();
}

/// Σ c_A generators[A] = share × the declared charge of `particle`, which is null for a vev.
struct ChargeEquation {
  std::vector<GiNaC::numeric> generators;
  GiNaC::numeric share = 0;
  const ParticleSpec* particle = nullptr;
};

std::vector<ChargeEquation> chargeEquations(Context& context, const MassBasis& basis, const Field& field) {
  std::vector<Generator> acting = generators(context.model, true);
  std::erase_if(acting, [](const Generator& generator) { return bool(generator.colour); });
  std::map<std::tuple<std::vector<Field>, std::vector<Factor>, Powers>, ChargeEquation> equations;
  for (std::size_t k = 0; k <= acting.size(); ++k) {
    const Sum moved = k < acting.size() ? exactNumber(rationalScale(acting[k])) *
                                              transformed(context, acting[k], asSum(field))
                                        : asSum(field);
    for (const Term& term : context.simplify(basis.mixed(moved))) {
      for (const Monomial& monomial : context.alphabet.monomials(term.coefficient)) {
        ChargeEquation& equation = equations[{term.fields, term.factors, monomial.powers}];
        equation.generators.resize(acting.size());
        if (k < acting.size()) equation.generators[k] = monomial.number;
        if (term.fields.empty()) continue;
        const FieldName& name = context.origin(term.fields[0].species);
        equation.particle = &context.model.particles[name.owner];
        if (k == acting.size())
          equation.share = term.fields[0].anti != name.ofAnti ? -monomial.number : monomial.number;
      }
    }
  }
  return mapped(equations, [](const auto& entry) { return entry.second; });
}

}  // namespace

GiNaC::numeric declaredCharge(const ParticleSpec& particle) {
  GiNaC::numeric charge = 0;
  for (const Expr& number : particle.quantumNumbers) {
    if (number.isSymbol(Tag::Charge)) charge += 1;
    if (number.isCall(Tag::Times, 2) && number[1].isSymbol(Tag::Charge) &&
        number[0].kind() == Expr::Kind::Rational)
      charge += toNumeric(number[0]);
  }
  return charge;
}

void checkElectricCharges(Context& context, const MassBasis& basis, std::vector<Defect>& defects) {
  if (std::ranges::none_of(context.model.particles, isPhotonLike)) return;
  std::vector<ChargeEquation> equations;
  for (int multiplet = 0; multiplet < std::ssize(context.model.multiplets); ++multiplet) {
    for (const Field& field : componentsOf(context, multiplet))
      std::ranges::move(chargeEquations(context, basis, field), std::back_inserter(equations));
  }
  // The fields of included files come first, so the first equation that contradicts the others is to blame.
  std::vector<std::vector<GiNaC::numeric>> echelon;
  std::set<const ParticleSpec*> blamed;
  for (const ChargeEquation& equation : equations) {
    const GiNaC::numeric declared = equation.particle != nullptr ? declaredCharge(*equation.particle) : 0;
    std::vector<GiNaC::numeric> row = equation.generators;
    row.push_back(equation.share * declared);
    const auto leadOf = [](const auto& numbers) {
      return std::ranges::find_if_not(numbers, &GiNaC::numeric::is_zero) - numbers.begin();
    };
    for (const std::vector<GiNaC::numeric>& known : echelon) {
      const GiNaC::numeric ratio = row[leadOf(known)] / known[leadOf(known)];
      for (std::size_t k = 0; k < row.size(); ++k) row[k] -= ratio * known[k];
    }
    if (leadOf(row) < std::ssize(equation.generators)) {
      echelon.push_back(row);
    } else if (!row.back().is_zero() && blamed.insert(equation.particle).second) {
      if (equation.particle == nullptr) {
        defects.push_back({"charge",
                           "a field with a vev has a Charge, although the model has a massless vector for it",
                           context.model.where});
        continue;
      }
      const std::string actual =
          equation.share.is_zero() ? "no definite charge"
                                   : "the charge " + toString(toExpr(declared - row.back() / equation.share));
      defects.push_back({"charge",
                         fmt::format("the 'numbers' of {} say {} Charge, but the gauge group gives it {}",
                                     equation.particle->name.name(), toString(toExpr(declared)), actual),
                         equation.particle->name.where()});
    }
  }
}

std::vector<SchemeWarning> masslessChargeWarnings(Context& context, const Couplings& couplings,
                                                  const DerivedModel& derived) {
  std::set<int> onShell;
  for (const PairSpec* pair : context.model.entries<PairSpec>()) {
    if (pair->condition != Condition::OnShell) continue;
    const auto [a, b] = particlesOf(context, *pair);
    if (a == b && isPhotonLike(context.model.particles[a.species])) onShell.insert(a.species);
  }
  std::vector<SchemeWarning> warnings;
  for (const auto& [legs, rows] : couplings) {
    if (legs.size() != 3 || legs[0].species != legs[1].species || !onShell.contains(legs[2].species))
      continue;
    const ParticleSpec& particle = context.model.particles[legs[0].species];
    if (particle.ghostOf || particle.goldstoneOf ||
        std::ranges::all_of(rows, [](const TwoOrders& row) { return row.tree.empty(); }))
      continue;
    for (const Member& member : derived.details[legs[0].species].members) {
      warnings.push_back({{},
                          Expr::call(Tag::Equal, {member.mass, Expr()}),
                          fmt::format("{} is massless and couples to {}, whose Thomson limit then does not "
                                      "exist: the finite parts of the on-shell constants depend on the "
                                      "infrared regulator. Give {} a mass",
                                      member.name, derived.details[legs[2].species].name, member.name)});
    }
  }
  return warnings;
}

}  // namespace feynct
