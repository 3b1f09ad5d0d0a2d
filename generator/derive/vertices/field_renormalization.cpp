// Bare fields: a → a + ½ Σ_b Z_ab b and a* → a* + ½ Σ_b Zbar_ab b*, where Zbar_ab = conj(Z_ab) by default.
// Each handedness of a fermion has its own Z. A ghost takes Z without the ½, and an antighost none.
//   scalars   L_free = |∂a|² - m² a* a,                        δL_mass = -δM²_ab a* b
//   vectors   L_free = -½ |∂_μ a_ν - ∂_ν a_μ|² + m² a*·a,      δL_mass = δM²_ab a*·b
//   fermions  L_free = ā (i γ·∂ - m) a,                        δL_mass = -(δM_ab ā P_L b + h.c.)
// All have a further factor ½ for self-conjugate fields.
#include "derive/vertices/field_renormalization.hpp"

#include <algorithm>

#include "derive/evaluate.hpp"
#include "derive/vertices/vertices.hpp"

namespace feynct {
namespace {

/// The keys that a pair may have besides `mass`, each with that of the conjugate field.
std::vector<std::pair<std::string, std::string>> fieldKeys(const Species& species) {
  const bool barred = !species.selfConjugate && species.kind != FieldKind::Ghost;
  if (species.kind != FieldKind::Fermion) return {{"Z", barred ? "Zbar" : ""}};
  return {{"ZL", barred ? "ZbarL" : ""}, {"ZR", barred ? "ZbarR" : ""}};
}

Sum pairConstant(Context& context, const PairSpec& pair, const std::string& key) {
  const Expr& e = pair.constants.at(key);
  Sum sum = evaluateScalar(context, e, {.constants = true});
  for (Term& term : sum) {
    if (std::ranges::count_if(
            term.factors, [&](const Factor& f) { return context.alphabet.heads[f.head].constant; }) != 1) {
      throw InputError(e.where(), "each term of '" + key + "' holds exactly one constant");
    }
    term.forIndices([&](const Index& index) {
      const Expr name = context.alphabet.spell(index);
      if (!index.isValue() && !contains(pair.first, name) && !contains(pair.second, name)) {
        throw InputError(e.where(), "neither particle of the pair has the index '" + name.name() + "'");
      }
    });
  }
  return sum;
}

/// conj(a) b, or ā P_L b, with the sign and factor that it has in a mass term.
Sum massBilinear(const Alphabet& alphabet, const Field& a, const Field& b) {
  const Species& species = alphabet.species[a.species];
  Term term{GiNaC::numeric(species.kind == FieldKind::Vector ? 1 : -1, species.selfConjugate ? 2 : 1),
            {},
            {conjugate(alphabet, a), b}};
  for (Field& field : term.fields) {
    field.right = false;
    field.lorentz = species.kind == FieldKind::Vector ? 1 : 0;
    if (Index& colour = field.indices[Field::kColour]) colour.kind = Index::Kind::Free;
  }
  return {term};
}

Sum freeKineticTerms(const Alphabet& alphabet, Field field) {
  const Species& species = alphabet.species[field.species];
  const auto bilinear = [&](int lorentz, int derivative, int otherLorentz, int otherDerivative) {
    Term term{GiNaC::numeric(1, species.selfConjugate ? 2 : 1), {}, {conjugate(alphabet, field), field}};
    std::tie(term.fields[0].lorentz, term.fields[0].derivative) = std::pair(lorentz, derivative);
    std::tie(term.fields[1].lorentz, term.fields[1].derivative) = std::pair(otherLorentz, otherDerivative);
    return Sum{term};
  };
  if (species.kind == FieldKind::Scalar) return bilinear(0, 1, 0, 1);
  if (species.kind == FieldKind::Vector) return bilinear(2, 1, 1, 2) - bilinear(2, 1, 2, 1);
  const Sum left = bilinear(0, 0, 0, 0);
  field.right = true;
  return left + bilinear(0, 0, 0, 0);
}

}  // namespace

std::pair<Field, Field> particlesOf(Context& context, const PairSpec& pair) {
  const Field a = context.particle(pair.first);
  const Field b = context.particle(pair.second);
  if (!context.model.particles[a.species].isLike(context.model.particles[b.species])) {
    throw InputError(pair.second.where(), "the particles of a pair need the same spin and quantum numbers");
  }
  for (const Field& field : {a, b}) {
    if (field.anti || std::ranges::any_of(field.indices, &Index::isValue)) {
      throw InputError(pair.first.where(),
                       "a pair names particles, not conjugates, with a variable for each index");
    }
  }
  return {a, b};
}

FieldRenormalization::FieldRenormalization(Context& context) : context_(context) {
  for (const PairSpec* pair : context.model.entries<PairSpec>()) {
    const Species& species = context.alphabet.species[particlesOf(context, *pair).first.species];
    std::map<std::string, Expr> unused = pair->constants;
    unused.erase("mass");
    for (const auto& [key, barred] : fieldKeys(species)) {
      if (unused.erase(key) == 0) continue;
      const Sum constant = pairConstant(context, *pair, key);
      add(*pair, key, constant);
      if (!barred.empty()) {
        add(*pair, barred,
            unused.erase(barred) > 0 ? pairConstant(context, *pair, barred)
                                     : conjugate(context.alphabet, constant));
      }
    }
    if (!unused.empty()) {
      throw InputError(unused.begin()->second.where(),
                       "'" + unused.begin()->first +
                           "' does not apply here: bosons have Z and fermions "
                           "ZL and ZR, and a barred constant stands beside its unbarred one, for particles "
                           "that are not self-conjugate");
    }
  }
}

void FieldRenormalization::add(const PairSpec& pair, const std::string& key, const Sum& constant) {
  auto [bare, renormalized] = particlesOf(context_, pair);
  bare.right = renormalized.right = key.ends_with("R");
  if (key.starts_with("Zbar")) {
    bare = conjugate(context_.alphabet, bare);
    renormalized = conjugate(context_.alphabet, renormalized);
  }
  const bool ghost = context_.alphabet.species[bare.species].kind == FieldKind::Ghost;
  const Sum value = GiNaC::numeric(1, ghost ? 1 : 2) * constant * asSum(renormalized);
  std::vector<Substitution>& rules = rules_[{bare.species, bare.anti, bare.right}];
  // A later entry for the same two classes replaces an earlier one.
  const int other = renormalized.species;
  std::erase_if(rules,
                [other](const Substitution& rule) { return rule.value[0].fields[0].species == other; });
  if (!value.empty()) rules.push_back({bare, summed(value, {bare.indices.begin(), bare.indices.end()})});
}

std::vector<ConstantRule> FieldRenormalization::useMatrixShifts(const MassBasis& basis) {
  const Alphabet& alphabet = context_.alphabet;
  std::vector<ConstantRule> rules;
  for (const ParticleSpec& owner : context_.model.particles) {
    if (owner.kind != FieldKind::Scalar || !owner.basis || owner.basis->partners.empty()) continue;
    const std::vector<Field> rows = context_.particlesOfRows(owner);
    const auto changes = mapped(owner.basis->states, [&](const Expr& state) {
      return changeOfParticles(basis.rotated(asSum(context_.field(state))), true);
    });
    const Sum first = basis.rotated(asSum(context_.field(owner.basis->states[0])));
    const bool closed = std::ranges::all_of(
        changes[0], [&](const Term& term) { return holds(rows, term.fields[0].species, &Field::species); });
    if (!closed ||
        (!owner.selfConjugate &&
         !context_
              .simplify(changeOfParticles(conjugate(alphabet, first), true) - conjugate(alphabet, changes[0]))
              .empty()))
      continue;
    const Expr name = context_
                          .newConstant("d" + owner.basis->matrix.name() + "1",
                                       {Expr::integer(1), Expr::integer(1)}, owner.name.where())
                          .head();
    for (int row = 0; row < std::ssize(rows); ++row) {
      for (int k = 0; k < std::ssize(changes); ++k) {
        const Expr element = withIndices(name, {Expr::integer(row + 1), Expr::integer(k + 1)});

        const Sum factor = fieldDerivative(changes[k], rows[row]);
        rules.push_back({element,
                         {},
                         {},
                         context_.write(owner.selfConjugate ? factor : conjugate(alphabet, factor)),
                         "Field constants in mixing matrices",
                         name.where()});
      }
      inShiftedMatrices_.insert(rows[row].species);
    }
    matrixShifts_[context_.factorHead(owner.basis->matrix.name())] = context_.factorHead(name.name());
  }
  return rules;
}

Sum FieldRenormalization::change(const Sum& sum) const {
  if (matrixShifts_.empty()) return changeOfParticles(sum, true);
  const auto isOfScalars = [this](const Term& term) {
    return term.fields.size() > 2 && std::ranges::all_of(term.fields, [this](const Field& f) {
             return context_.alphabet.species[f.species].kind == FieldKind::Scalar;
           });
  };
  const Sum ofScalars = select(sum, isOfScalars);
  Sum result =
      changeOfParticles(select(sum, std::not_fn(isOfScalars)), true) + changeOfParticles(ofScalars, false);
  for (const Term& term : ofScalars) {
    for (std::size_t i = 0; i < term.factors.size(); ++i) {
      const auto shift = matrixShifts_.find(term.factors[i].head);
      if (shift == matrixShifts_.end()) continue;
      Term& changed = result.emplace_back(term);
      changed.coefficient *= term.factors[i].power;
      if (--changed.factors[i].power == 0)
        changed.factors.erase(changed.factors.begin() + static_cast<std::ptrdiff_t>(i));
      changed.factors.push_back(
          {static_cast<std::uint16_t>(shift->second), term.factors[i].indices, term.factors[i].conjugate});
    }
  }
  return result;
}

Sum FieldRenormalization::changeOfParticles(const Sum& sum, bool withMatrices) const {
  return fieldVariation(sum, [&](const Field& field) {
    Sum values;
    const auto found = rules_.find({field.species, field.anti, field.right});
    if (found == rules_.end() || field.source ||
        (!withMatrices && inShiftedMatrices_.contains(field.species)))
      return values;
    for (const Substitution& rule : found->second) values += rule.at(field);
    return values;
  });
}

Sum freeLagrangian(Context& context) {
  const Alphabet& alphabet = context.alphabet;
  Sum sum;
  for (const ParticleSpec& particle : context.model.particles) {
    if (particle.kind == FieldKind::Ghost) continue;
    Field field = context.particle(particle.name);
    if (Index& colour = field.indices[Field::kColour]) colour.kind = Index::Kind::Free;
    const Sum mass = evaluateScalar(context, context.lagrangianMass(field));
    const Sum massTerm = mass * massBilinear(alphabet, field, field);
    sum += freeKineticTerms(alphabet, field);
    sum += particle.kind == FieldKind::Fermion ? massTerm + conjugate(alphabet, massTerm) : mass * massTerm;
  }
  return collect(alphabet, summed(std::move(sum)));
}

Sum massCounterterms(Context& context, const Sum& bareLagrangian, ParameterShifts& shifts,
                     ParameterShifts& inlinedShifts) {
  const Alphabet& alphabet = context.alphabet;
  std::map<std::pair<int, int>, Sum> named;
  for (const PairSpec* pair : context.model.entries<PairSpec>()) {
    if (!pair->constants.contains("mass")) continue;
    const auto [a, b] = particlesOf(context, *pair);
    named[{a.species, b.species}] =
        summed(pairConstant(context, *pair, "mass") * massBilinear(alphabet, a, b));
  }
  Sum sum;
  for (const auto& [classes, terms] : named) {
    const Species& species = alphabet.species[classes.first];
    const bool fermion = species.kind == FieldKind::Fermion;
    const bool mirrored = named.contains({classes.second, classes.first});
    // The matrix of self-conjugate fields is symmetric, and that of other bosons hermitian.
    const Sum all = species.selfConjugate && !mirrored ? GiNaC::ex(2) * terms : terms;
    sum += all;
    if (fermion || (!species.selfConjugate && !mirrored)) sum += conjugate(alphabet, all);
  }
  const Sum others = select(bareLagrangian, [&](const Term& term) {
    return isMassTerm(term) && !named.contains({term.fields[0].species, term.fields[1].species}) &&
           !named.contains({term.fields[1].species, term.fields[0].species});
  });
  const auto isDerived = [&](const Term& term) {
    return context.model.particles[term.fields[0].species].derived;
  };
  return collect(alphabet, sum + shifts.shift(select(others, isDerived)) +
                               inlinedShifts.shift(select(others, std::not_fn(isDerived))));
}

}  // namespace feynct
