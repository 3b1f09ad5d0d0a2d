// With real scalars φ, left-handed fermions ψ and vectors A, and
//   L ⊃ -V(φ) - [W + h.c.] + ½ N(φ)_AB A^A A^B,   W = ½ M(φ)_ij ψ_i ψ_j,   M = m + Y^a φ_a,
// the one-loop beta functions β = 16π² d/d ln μ are
//   β(V) = ½ Tr (V'')² - Tr (M†M)² + 3/2 Tr N² + [(γ - 3 C) φ]_a ∂V/∂φ_a,
//   β(W) = ψ Y^a M† Y^a ψ + (γ φ)_a ∂W/∂φ_a + [(½ Y^a† Y^a - 3 C) ψ]_i ∂W/∂ψ_i,
//   β(v) = (4 C - γ) v in Feynman gauge,
//   β(g) = b g³,   b = -11/3 n + Σ_matter w tr T^A T^A/dim(group) for SU(n), with n = 0 for U(1),
//   β(G) = G X for the triangular matrix G of U(1) couplings, X being the upper triangle of Gᵀ b G, doubled
//   off the diagonal,
// where γ_ab = Re Tr Y^a† Y^b, C = Σ g² T^A T^A, and w is 2/3 for a Weyl fermion and 1/6 for a real scalar.
#include "derive/lagrangian/beta_functions.hpp"

#include <algorithm>
#include <cmath>

#include "algebra/colour.hpp"
#include "derive/evaluate.hpp"
#include "derive/vertices/vertices.hpp"

namespace feynct {
namespace {

/// The free indices of the fields in a loop start here, above those of legs and generators.
constexpr int kFirstLoopIndex = 12;

/// The same kind of field with free indices, which differ from each other and from slot to slot.
Field withLoopIndices(const Alphabet& alphabet, const Field& kind, int slot) {
  Field field = alphabet.leg(kind.species, kFirstLoopIndex + slot * static_cast<int>(kind.indices.size()));
  field.anti = kind.anti;
  for (std::size_t k = 0; k < field.indices.size(); ++k) {
    if (field.indices[k]) field.indices[k].number += k;
  }
  return field;
}

}  // namespace

Sum factorOf(const Alphabet& alphabet, const Sum& terms, const std::vector<Field>& fields) {
  Sum sum = select(terms, [&](const Term& term) {
    return std::ranges::is_permutation(term.fields, fields,
                                       [](const Field& a, const Field& b) { return a.sameKind(b); });
  });
  for (const Field& field : fields) sum = collect(alphabet, fieldDerivative(sum, field));
  for (Term& term : sum) term = withColourFactor(alphabet, std::move(term));
  return collect(alphabet, std::move(sum));
}

GiNaC::numeric betaCoefficient(const Model& model, int group, int other, const std::set<int>& outOfLoops) {
  const GaugeGroup& gauge = model.groups[group];
  return traceOver(model, [&](int position, int generation) {
    const Multiplet& multiplet = model.multiplets[position];
    const int sixths = outOfLoops.contains(position)          ? 0
                       : multiplet.kind == FieldKind::Vector  ? -22
                       : multiplet.kind == FieldKind::Fermion ? 4
                       : multiplet.real                       ? 1
                                                              : 2;
    const Expr square = gauge.rank > 1 ? model.irrepOf(multiplet, group).casimir()
                                       : multiplet.charge(gauge, generation) *
                                             multiplet.charge(model.groups[other], generation);
    return GiNaC::numeric(sixths, 6L * gauge.generatorCount()) * toNumeric(square);
  });
}

GiNaC::ex betaOfCoupling(Context& context, int charge, int vector, const std::set<int>& outOfLoops) {
  const Model& model = context.model;
  const auto couplingsOf = [&](int group) {
    std::map<int, GiNaC::ex> column{
        {group, evaluateCoefficient(context, model.groups[group].coupling.value_or(Expr()))}};
    for (const auto& [other, coupling] : model.groups[group].kineticMixing)
      column[other] = evaluateCoefficient(context, coupling);
    return column;
  };
  GiNaC::ex beta = 0;
  for (int between = charge; between <= vector; ++between) {
    std::map<int, GiNaC::ex> column = couplingsOf(between);
    if (!column.contains(charge)) continue;
    for (const auto& [a, first] : column) {
      for (const auto& [b, second] : couplingsOf(vector))
        beta += (between == vector ? 1 : 2) * column.at(charge) * first *
                betaCoefficient(model, a, b, outOfLoops) * second;
    }
  }
  return beta.expand();
}

BetaFunctions::BetaFunctions(Context& context, const Sum& lagrangian, Extent extent, std::set<int> outOfLoops)
    : context_(context), extent_(extent), outOfLoops_(std::move(outOfLoops)) {
  const Alphabet& alphabet = context.alphabet;
  for (const Term& term : lagrangian) {
    if (std::ranges::any_of(term.fields, [](const Field& f) { return f.derivative != 0 || f.right; }))
      continue;
    const std::string type = typeOf(alphabet, term.fields);
    if (holds(type, 'V')) {
      if (std::ranges::count(type, 'V') == 2 && !holds(type, 'F')) vectorMasses_.push_back(term);
      continue;
    }
    terms_.push_back(term);
    termsBySpecies_[labelsOf(term.fields)].push_back(term);
    (holds(type, 'F') ? yukawa_ : potential_) += GiNaC::ex(-1) * Sum{term};
  }
  for (std::size_t i = 0; i < potential_.size(); ++i) {
    if (potential_[i].fields.size() <= 2) potentialWith_[-1].push_back(i);
    for (const Field& field : potential_[i].fields) potentialWith_[labelOf(field)].push_back(i);
  }
  // φ γ φ = Tr M†M, without the masses.
  const Sum couplings = select(yukawa_, [](const Term& term) { return term.fields.size() == 3; });
  for (const auto& [i, row] : derivatives(couplings, FieldKind::Fermion, 0)) {
    for (const auto& [j, element] : derivatives(row, FieldKind::Fermion, 1))
      yukawaTrace_ += summed(conjugate(alphabet, element) * element);
  }
  yukawaTrace_ = collect(alphabet, std::move(yukawaTrace_));
}

int BetaFunctions::labelOf(const Field& field) const {
  return extent_ == Extent::Components ? field.species : context_.origin(field.species).species;
}

BetaFunctions::Background BetaFunctions::labelsOf(const std::vector<Field>& fields) const {
  Background labels;
  for (const Field& field : fields) labels.insert(labelOf(field));
  return labels;
}

Sum BetaFunctions::fieldMixing() const {
  Sum sum = yukawaTrace_;
  const Sum couplings = select(yukawa_, [](const Term& term) { return term.fields.size() == 3; });
  for (const auto& [scalar, row] : derivatives(couplings, FieldKind::Scalar, 0)) {
    for (const auto& [fermion, element] : derivatives(row, FieldKind::Fermion, 1))
      sum += summed(conjugate(context_.alphabet, element) * element);
  }
  return collect(context_.alphabet, std::move(sum));
}

Sum BetaFunctions::factor(const std::vector<Field>& fields) const {
  const auto found = termsBySpecies_.find(labelsOf(fields));
  return found == termsBySpecies_.end() ? Sum{} : factorOf(context_.alphabet, found->second, fields);
}

/// The terms of the potential that a loop in this background can have as a vertex.
Sum BetaFunctions::near(const Background& background) const {
  std::set<std::size_t> positions;
  for (const auto& [species, terms] : potentialWith_) {
    if (species < 0 || background.contains(species)) positions.insert(terms.begin(), terms.end());
  }
  Sum sum;
  for (const std::size_t position : positions) sum.push_back(potential_[position]);
  return sum;
}

/// By each field of one kind that may run in a loop.
BetaFunctions::Derivatives BetaFunctions::derivatives(const Sum& sum, FieldKind kind, int slot) const {
  std::map<Field, Sum> termsWith;
  for (const Term& term : sum) {
    std::set<Field> fields;
    for (const Field& found : term.fields) {
      if (context_.alphabet.species[found.species].kind != kind ||
          outOfLoops_.contains(context_.origin(found.species).owner))
        continue;
      fields.insert(withLoopIndices(context_.alphabet, found, slot));
    }
    for (const Field& field : fields) termsWith[field].push_back(term);
  }
  Derivatives all;
  for (const auto& [field, terms] : termsWith)
    all.emplace_back(field, collect(context_.alphabet, fieldDerivative(terms, field)));
  return all;
}

/// The terms with at most `spare` fields that are not in the background.
Sum BetaFunctions::within(const Sum& sum, const Background& background, int spare) const {
  return select(sum, [&](const Term& term) {
    return std::ranges::count_if(term.fields,
                                 [&](const Field& f) { return !background.contains(labelOf(f)); }) <= spare;
  });
}

/// The terms of conj(x) x, summed over its indices, that have just the fields of the background.
Sum BetaFunctions::squaredModulus(const Sum& x, const Background& background) const {
  std::map<Background, Sum> byFields;
  for (const Term& term : x) byFields[labelsOf(term.fields)].push_back(term);
  Sum sum;
  for (const auto& [labels, terms] : byFields) {
    Background others;
    std::ranges::set_difference(background, labels, std::inserter(others, others.end()));
    if (others.size() + labels.size() == background.size() && byFields.contains(others))
      sum += summed(conjugate(context_.alphabet, terms) * byFields.at(others));
  }
  return sum;
}

Sum BetaFunctions::squaredHessian(const Sum& sum, FieldKind kind, const Background& background) const {
  Sum trace;
  for (const auto& [a, row] : derivatives(within(sum, background, 2), kind, 0)) {
    for (const auto& [b, all] : derivatives(within(row, background, 1), kind, 1)) {
      trace += squaredModulus(within(all, background), background);
    }
  }
  return trace;
}

/// Tr (M†M)²
Sum BetaFunctions::fermionLoop(const Background& background) const {
  const Alphabet& alphabet = context_.alphabet;
  std::map<std::pair<Field, Field>, Sum> square;
  for (const auto& [k, row] : derivatives(within(yukawa_, background, 2), FieldKind::Fermion, 0)) {
    const Derivatives columns = derivatives(row, FieldKind::Fermion, 2);
    for (const auto& [i, left] : derivatives(row, FieldKind::Fermion, 1)) {
      for (const auto& [j, right] : columns) {
        std::vector<Index> open(i.indices.begin(), i.indices.end());
        open.insert(open.end(), j.indices.begin(), j.indices.end());
        square[{i, j}] +=
            summed(conjugate(alphabet, within(left, background)) * within(right, background), open);
      }
    }
  }
  Sum trace;
  for (auto& [fields, element] : square)
    trace += squaredModulus(collect(alphabet, std::move(element)), background);
  return trace;
}

/// ψ Y^a M† Y^a ψ + ½ (Y^a† Y^a ψ)_i ∂W/∂ψ_i. A sum over real scalars pairs each complex one with its
/// conjugate.
Sum BetaFunctions::yukawaLoops(const Background& background) const {
  const Alphabet& alphabet = context_.alphabet;

  const Sum vertices = within(yukawa_, background, 2);
  std::map<Field, Sum> rests;
  for (auto& [i, rest] : derivatives(within(yukawa_, background, 1), FieldKind::Fermion, 2))
    rests[i] = within(rest, background);
  Sum sum;
  for (const auto& [scalar, coupling] : derivatives(yukawa_, FieldKind::Scalar, 0)) {
    const Derivatives others = derivatives(
        within(fieldDerivative(vertices, conjugate(alphabet, scalar)), background, 1), FieldKind::Fermion, 2);
    for (const auto& [j, emitted] : derivatives(coupling, FieldKind::Fermion, 1)) {
      const Sum first = within(emitted, background);
      if (first.empty()) continue;
      const Sum row = within(fieldDerivative(vertices, j), background, 1);
      for (const auto& [k, absorbed] : others) {
        const Sum mass = collect(alphabet, within(fieldDerivative(row, k), background));
        if (!mass.empty()) sum += summed(first * conjugate(alphabet, mass) * within(absorbed, background));
      }
      for (const auto& [i, back] : derivatives(emitted, FieldKind::Fermion, 2)) {
        if (!rests[i].empty())
          sum += GiNaC::numeric(1, 2) * summed(first * conjugate(alphabet, back) * rests[i]);
      }
    }
  }
  return sum;
}

Sum BetaFunctions::casimir(const Field& field) const {
  const Model& model = context_.model;
  Sum sum;
  for (int i = 0; i < std::ssize(model.groups); ++i) {
    const GaugeGroup& group = model.groups[i];
    if (!group.coupling || outOfLoops_.contains(group.boson)) continue;
    if (group.rank == 1) {
      sum += coupled(context_, {i, 0, {}}, coupled(context_, {i, 0, {}}, asSum(field)));
      continue;
    }
    const Irrep irrep = model.irrepOf(model.multiplets[context_.origin(field.species).owner], i);
    sum += GiNaC::pow(evaluateCoefficient(context_, *group.coupling), 2) * toNumeric(irrep.casimir()) *
           asSum(field);
  }
  return collect(context_.alphabet, std::move(sum));
}

/// (γ - gaugeWeight C) applied to a field; γ is that of the scalars. It has the field's dummies.
Sum BetaFunctions::anomalousDimension(const Field& field, int gaugeWeight) const {
  const Field pattern = withLoopIndices(context_.alphabet, field, 0);
  auto known = dimensions_.find({pattern, gaugeWeight});
  if (known == dimensions_.end()) {
    const Sum mixing =
        collect(context_.alphabet, fieldDerivative(yukawaTrace_, conjugate(context_.alphabet, pattern)));
    known = dimensions_
                .emplace(std::pair(pattern, gaugeWeight),
                         GiNaC::numeric(1, 2) * mixing - GiNaC::ex(gaugeWeight) * casimir(pattern))
                .first;
  }
  return Substitution{pattern, known->second}.at(field);
}

Sum BetaFunctions::ofTerm(const std::vector<Field>& fields) {
  return factorOf(context_.alphabet, ofTermsLike(fields), fields);
}

const Sum& BetaFunctions::ofTermsLike(const std::vector<Field>& fields) {
  const Background background = labelsOf(fields);
  const bool fermions = typeOf(context_.alphabet, fields).find('F') != std::string::npos;
  const auto [entry, isNew] = known_.try_emplace(background);
  if (isNew) {
    const Sum vertices = fermions ? yukawa_ : near(background);
    Sum beta = fieldVariation(within(vertices, background, 1), [&](const Field& field) {
      const bool scalar = context_.alphabet.species[field.species].kind == FieldKind::Scalar;
      return anomalousDimension(field, scalar && fermions ? 0 : 3);
    });
    if (fermions) {
      beta += yukawaLoops(background);
    } else {
      beta += GiNaC::numeric(1, 2) * squaredHessian(vertices, FieldKind::Scalar, background) -
              fermionLoop(background) +
              GiNaC::numeric(3, 2) * squaredHessian(vectorMasses_, FieldKind::Vector, background);
    }
    entry->second = collect(context_.alphabet, GiNaC::ex(-1) * within(beta, background));
  }
  return entry->second;
}

Sum BetaFunctions::ofVev(const Field& scalar) {
  return collect(context_.alphabet, fieldVariation(GiNaC::ex(-1) * asSum(scalar), [&](const Field& field) {
                   return anomalousDimension(field, 4);
                 }));
}

}  // namespace feynct
