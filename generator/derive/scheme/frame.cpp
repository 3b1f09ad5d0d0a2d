// Φ'[k] = Σ_g M[g, k] Φ[g], and so Φ[g] = Σ_k conj(M[g, k]) Φ'[k]. A superfield turns as a whole.
#include "derive/scheme/frame.hpp"

#include <span>

#include "syntax/ranges.hpp"

namespace feynct {
namespace {

/// The field times M[g, k] or its conjugate, summed over g or k. The other one is the field's index.
Term turned(const Context& context, Factor matrix, Field field, bool toFirstBasis) {
  const Index own = field.indices[0];
  field.indices[0] = ownDummy(context.alphabet.species[field.species].flavours[0], 1);
  for (Index& index : std::span(matrix.indices).first(2))
    index = (index == Index::value(1)) == toFirstBasis ? field.indices[0] : own;
  matrix.conjugate = matrix.conjugate != (field.anti == toFirstBasis);
  return {1, {matrix}, {field}};
}

}  // namespace

Frame Frame::beside(const Context& context, const Sum& terms,
                    const std::function<bool(const Factor&)>& isFactor) {
  const std::vector<Multiplet>& multiplets = context.model.multiplets;
  Frame frame;
  for (const Term& term : terms) {
    const auto wanted = std::ranges::find_if(term.factors, isFactor);
    if (wanted == term.factors.end()) continue;
    for (const Field& field : term.fields) {
      const Index g = field.indices[0];
      const int multiplet = context.origin(field.species).owner;
      const auto joins = [&](const Factor& factor) {
        if (!context.alphabet.heads[factor.head].unitary || factor.size() != 2 || factor.power != 1)
          return false;
        return holds(factor.indices, g) &&
               holds(wanted->indices, factor.indices[factor.indices[0] == g ? 1 : 0]);
      };
      const auto found = std::ranges::find_if(term.factors, joins);
      if (!g.isDummy() || found == term.factors.end() || multiplets[multiplet].real ||
          multiplets[multiplet].generations() > 1)
        continue;
      Factor matrix = *found;
      for (Index& index : std::span(matrix.indices).first(2)) index = Index::value(index == g ? 1 : 2);
      matrix.conjugate = matrix.conjugate != field.anti;
      for (int other = 0; other < std::ssize(multiplets); ++other) {
        if (other == multiplet || multiplets[other].superpartner == multiplet ||
            multiplets[multiplet].superpartner == other)
          frame.matrices.emplace(other, matrix);
      }
    }
  }
  return frame;
}

Sum Frame::lagrangianIn(const Context& context, Sum lagrangian) const {
  if (matrices.empty()) return lagrangian;
  for (Term& term : lagrangian) {
    for (std::size_t k = 0; k < term.fields.size(); ++k) {
      const auto found = matrices.find(context.origin(term.fields[k].species).owner);
      if (found != matrices.end())
        term = withFieldReplaced(term, k, turned(context, found->second, term.fields[k], false));
    }
  }
  return collect(context.alphabet, std::move(lagrangian));
}

Sum Frame::inFirstBasis(const Context& context, const Field& field) const {
  const auto found = matrices.find(context.origin(field.species).owner);
  if (found == matrices.end()) return asSum(field);
  return {withFieldReplaced({1, {}, {field}}, 0, turned(context, found->second, field, true))};
}

}  // namespace feynct
