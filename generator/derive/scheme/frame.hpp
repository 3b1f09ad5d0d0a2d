#pragma once

#include <functional>
#include <map>

#include "derive/context.hpp"

namespace feynct {

/// Another gauge basis, with the fields Φ'[k] = Σ_g M[g, k] Φ[g] for some multiplets. Each M is unitary and
/// bare, so the Lagrangian keeps its form.
struct Frame {
  /// By multiplet. The index g is the value 1, and k the value 2.
  std::map<int, Factor> matrices;

  /// The one that takes up the unitary matrices between the fields of a term and a factor of it.
  static Frame beside(const Context& context, const Sum& terms,
                      const std::function<bool(const Factor&)>& isFactor);

  Sum lagrangianIn(const Context& context, Sum lagrangian) const;
  /// A field of this basis, whose indices are values, in those of the model.
  Sum inFirstBasis(const Context& context, const Field& field) const;

  auto operator<=>(const Frame&) const = default;
};

}  // namespace feynct
