// L = -¼ F^A_μν F^Aμν + |D_μ φ|² + i ψ† σbar^μ D_μ ψ - V + L_susy,   with ½ (D_μ φ)² for a real scalar,
//   D_μ = ∂_μ + i g V^A_μ T^A,   F^A_μν = ∂_μ V^A_ν - ∂_ν V^A_μ - g f_ABC V^B_μ V^C_ν,
//   L_susy = -Σ_i |W_i|² - ½ Σ_A g² (φ† T^A φ)² - [½ W_ij ψ_i ψ_j + √2 g (φ† T^A ψ) λ^A + h.c.].
// An adjoint superfield O with a Dirac mass m adds √2 (m O^A + h.c.) to g φ† T^A φ, and -(m λ^A ψ^A + h.c.).
// V is the model's potential, W its superpotential, and W_i = ∂W/∂φ_i. L_susy sums over the superfields only.
#include "derive/lagrangian/lagrangian.hpp"

#include <algorithm>

#include "derive/evaluate.hpp"
#include "derive/lagrangian/gauge_action.hpp"

namespace feynct {
namespace {

Field labelled(Field field, int lorentz, int derivative) {
  field.lorentz = lorentz;
  field.derivative = derivative;
  return field;
}

Sum squaredModulus(const Alphabet& alphabet, const Sum& sum) {
  return summed(conjugate(alphabet, sum) * sum);
}

Sum kineticTerm(Context& context, const Field& field) {
  const Alphabet& alphabet = context.alphabet;
  const Species& species = alphabet.species[field.species];
  if (species.kind == FieldKind::Fermion) {
    return summed(asSum(conjugate(alphabet, field)) *
                  (asSum(field) + GiNaC::I * connection(context, field, 1)));
  }
  if (species.kind == FieldKind::Scalar) {
    const Sum derivative = asSum(labelled(field, 0, 1)) + connection(context, field, 1);
    return GiNaC::numeric(1, species.selfConjugate ? 2 : 1) * squaredModulus(alphabet, derivative);
  }
  const Sum strength = asSum(labelled(field, 2, 1)) - asSum(labelled(field, 1, 2)) +
                       connection(context, labelled(field, 2, 0), 1);
  return GiNaC::numeric(-1, 4) * summed(strength * strength);
}

Field superpartner(const Context& context, const Field& scalar) {
  return superpartnerOf(context, scalar).value_or(scalar);
}

Sum yukawaTerms(const Context& context, const Sum& superpotential) {
  const auto toFermion = [&](const Field& field) {
    const bool scalar = context.alphabet.species[field.species].kind == FieldKind::Scalar;
    return scalar ? asSum(superpartner(context, field)) : Sum{};
  };
  return GiNaC::numeric(-1, 2) * fieldVariation(fieldVariation(superpotential, toFermion), toFermion);
}

}  // namespace

std::optional<Field> superpartnerOf(const Context& context, Field scalar) {
  const FieldName& name = context.origin(scalar.species);
  const int partner = context.model.multiplets[name.owner].superpartner;
  if (partner < 0) return std::nullopt;
  scalar.species += context.firstSpecies(partner) - name.species;
  scalar.right = scalar.anti;
  return scalar;
}

void checkTermCount(const Model& model, double terms) {
  constexpr double kMaxTerms = 1e6;
  if (terms > kMaxTerms)
    throw InputError(model.where, "the Lagrangian has more than a million terms once it is expanded");
}

Sum kineticTerms(Context& context) {
  Sum sum;
  for (int multiplet = 0; multiplet < std::ssize(context.model.multiplets); ++multiplet) {
    for (const Field& field : componentsOf(context, multiplet)) sum += kineticTerm(context, field);
  }
  return sum;
}

Sum supersymmetricTerms(Context& context, const Sum& superpotential) {
  const Alphabet& alphabet = context.alphabet;
  std::vector<Field> scalars;
  for (int multiplet = 0; multiplet < std::ssize(context.model.multiplets); ++multiplet) {
    if (context.model.multiplets[multiplet].superpartner < 0) continue;
    std::ranges::copy(componentsOf(context, multiplet), std::back_inserter(scalars));
  }
  if (scalars.empty()) return {};

  Sum potential, holomorphic = yukawaTerms(context, superpotential);
  for (const Field& scalar : scalars) {
    potential += squaredModulus(alphabet, collect(alphabet, fieldDerivative(superpotential, scalar)));
  }
  for (const Generator& generator : generators(context.model, true)) {
    const GaugeGroup& group = context.model.groups[generator.group];
    if (group.gaugino < 0)
      throw InputError(group.where, "a model with superfields needs a 'gaugino' for each gauge group");
    Sum d, current;
    for (const Field& scalar : scalars) {
      const Sum adjoint = asSum(conjugate(alphabet, scalar));
      d += summed(adjoint * coupled(context, generator, asSum(scalar)), {generator.colour});
      current += adjoint * coupled(context, generator, asSum(superpartner(context, scalar)));
    }
    const GiNaC::ex root = GiNaC::sqrt(GiNaC::ex(2));
    for (int multiplet = 0; multiplet < std::ssize(context.model.multiplets); ++multiplet) {
      const std::optional<Assignment>& dirac = context.model.multiplets[multiplet].diracMass;
      if (!dirac || !dirac->name.isSymbol(group.name)) continue;
      const GiNaC::ex mass = evaluateCoefficient(context, dirac->value);
      const Field scalar = adjointField(context, multiplet, generator);
      d += root * (mass * asSum(scalar) + conjugate(alphabet, mass * asSum(scalar)));
      current += mass / root * asSum(superpartner(context, scalar));
    }
    checkTermCount(context.model, static_cast<double>(potential.size() + d.size() * d.size()));
    potential += GiNaC::numeric(1, 2) * summed(d * d);
    holomorphic += -root * summed(current * asSum(adjointField(context, group.gaugino, generator)));
  }
  return holomorphic + conjugate(alphabet, holomorphic) - potential;
}

Sum gaugeLagrangian(Context& context, std::vector<Defect>& defects) {
  Sum superpotential;
  for (const Expr& entry : context.model.superpotential) superpotential += checkedTerms(context, entry, true);
  std::vector<Sum> potential;
  for (const Expr& entry : context.model.potential) potential.push_back(checkedTerms(context, entry, false));
  checkHermiticity(context, potential, defects);
  checkAnomalies(context.model, defects);

  Sum lagrangian = kineticTerms(context) + supersymmetricTerms(context, superpotential);
  for (const Sum& terms : potential) lagrangian += GiNaC::ex(-1) * terms;
  return collect(context.alphabet, std::move(lagrangian));
}

}  // namespace feynct
