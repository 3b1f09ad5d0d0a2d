// L_ghost = -Σ_V ū_V s(F_V),   F_V = ∂·V - ξ c φ,   where L mixes the vector V with scalars by c V*·∂φ, and
//   s(φ) = -i g u^A T^A φ,   s(V_μ) = ∂_μ u - i g u^A T^A V_μ
// in the gauge basis. The ghosts u mix as their vectors do. F is not renormalized, so the counterterm comes
// from s(Φ) = (1 - ½ Z) s(Φ_bare) for each boson Φ in F, with bare parameters and fields on the right.
#include "derive/vertices/ghosts.hpp"

#include "derive/lagrangian/gauge_action.hpp"
#include "derive/vertices/vertices.hpp"

namespace feynct {
namespace {

Field sourceOf(const Alphabet& alphabet, const Field& field) {
  Field source = conjugate(alphabet, field);
  source.source = true;
  source.lorentz = source.derivative = 0;
  return source;
}

/// Σ source × s(boson). Each u is its vector without a Lorentz label, so that it mixes as the vector does.
Sum gaugeVariations(Context& context) {
  const Alphabet& alphabet = context.alphabet;
  Sum sum;
  for (int multiplet = 0; multiplet < std::ssize(context.model.multiplets); ++multiplet) {
    const Multiplet& spec = context.model.multiplets[multiplet];
    if (spec.kind == FieldKind::Fermion) continue;
    for (Field field : componentsOf(context, multiplet)) {
      Sum variation;
      if (spec.kind == FieldKind::Vector) {
        variation = asSum(field);
        variation[0].fields[0].derivative = field.lorentz = 1;
      }
      const Sum term = summed(asSum(sourceOf(alphabet, field)) * (variation - connection(context, field, 0)));
      sum += spec.real ? term : term + conjugate(alphabet, term);
    }
  }
  return sum;
}

class GhostTable {
 public:
  explicit GhostTable(Context& context) : context_(context) {
    for (int i = 0; i < std::ssize(context.model.particles); ++i) {
      const ParticleSpec& ghost = context.model.particles[i];
      if (!ghost.ghostOf) continue;
      const Field vector = context.particle(*ghost.ghostOf);
      if (ghost.selfConjugate || !ghosts_.try_emplace({vector.species, vector.anti}, i).second) {
        throw InputError(ghost.name.where(),
                         "each vector and each conjugate has one ghost, which is not self-conjugate");
      }
    }
  }

  Field ghostOf(Field vector) const {
    const auto found = ghosts_.find({vector.species, vector.anti});
    if (found == ghosts_.end()) {
      const Expr& name = context_.model.particles[vector.species].name;
      throw InputError(name.where(), "a class U[n] with 'ghost-of: " +
                                         (vector.anti ? "Conjugate[" + name.name() + "]" : name.name()) +
                                         "' is missing");
    }
    vector.species = found->second;
    vector.anti = false;
    vector.lorentz = 0;
    return vector;
  }
  Field antighostOf(const Field& vector) const { return conjugate(context_.alphabet, ghostOf(vector)); }

 private:
  Context& context_;
  std::map<std::pair<int, bool>, int> ghosts_;
};

/// -ū F = ∂ū·V + ξ c ū φ
Sum gaugeFixing(Context& context, const Sum& treeLagrangian, const GhostTable& ghosts) {
  Alphabet& alphabet = context.alphabet;
  Sum sum;
  for (int i = 0; i < std::ssize(context.model.particles); ++i) {
    if (alphabet.species[i].kind != FieldKind::Vector) continue;
    Field vector = alphabet.leg(i, 1);
    vector.lorentz = 1;
    for (const Field& field : std::set{vector, conjugate(alphabet, vector)}) {
      Field antighost = ghosts.antighostOf(field);
      antighost.derivative = 1;
      sum += summed(asSum(antighost) * asSum(field));
    }
  }
  const Sum mixing =
      select(treeLagrangian, [&](const Term& term) { return typeOf(alphabet, term.fields) == "SV"; });
  for (Term term : context.simplify(mixing)) {
    const std::optional<Expr>& parameter =
        context.model.particles[term.fields[1].species].details.gaugeParameter;
    term.coefficient *=
        alphabet.symbol(Expr::call(Tag::GaugeXi, {parameter.value_or(Expr())}), Alphabet::Reality::Real);
    term.fields[0].derivative = 0;
    term.fields[1] = ghosts.antighostOf(conjugate(alphabet, term.fields[1]));
    sum.push_back(std::move(term));
  }
  return sum;
}

/// Replaces each boson of the gauge fixing by its variation.
Sum varied(const Alphabet& alphabet, const Sum& fixing, const Sum& variations) {
  std::set<Field> bosons;
  for (const Term& term : fixing) {
    for (const Field& field : term.fields) {
      Field boson = alphabet.leg(field.species, 1);
      boson.anti = field.anti;
      if (alphabet.species[field.species].kind != FieldKind::Ghost) bosons.insert(boson);
    }
  }
  Sum sum;
  for (const Field& boson : bosons) {
    sum += summed(collect(alphabet, fieldDerivative(fixing, boson)) *
                  collect(alphabet, fieldDerivative(variations, sourceOf(alphabet, boson))));
  }
  return collect(alphabet, std::move(sum));
}

}  // namespace

TwoOrders ghostLagrangian(Context& context, const MassBasis& basis, const Sum& treeLagrangian,
                          ParameterShifts& shifts, const FieldRenormalization& fields) {
  const Alphabet& alphabet = context.alphabet;
  const GhostTable ghosts(context);
  const Sum fixing = gaugeFixing(context, treeLagrangian, ghosts);
  Sum bare = basis.rotated(basis.mixed(gaugeVariations(context)));
  for (Term& term : bare) {
    for (Field& field : term.fields) {
      if (alphabet.species[field.species].kind == FieldKind::Vector && field.lorentz == 0 && !field.source)
        field = ghosts.ghostOf(field);
    }
  }
  const Sum tree = shifts.tree(bare);
  return {varied(alphabet, fixing, tree), varied(alphabet, fixing, shifts.shift(bare) + fields.change(tree)) -
                                              varied(alphabet, fields.change(fixing), tree)};
}

}  // namespace feynct
