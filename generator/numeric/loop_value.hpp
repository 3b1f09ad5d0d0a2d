#pragma once

#include <array>
#include <complex>
#include <functional>
#include <optional>
#include <vector>

#include "feynct/loop_value.hpp"
#include "syntax/expr.hpp"

namespace feynct {

using Complex = std::complex<double>;

class Point;

using runtime::LoopValue;

/// SelfEnergy[b -> a, m], DSelfEnergy[b -> a, m], a tadpole SelfEnergy[b -> {}, ...], or VertexFunc[in ->
/// out].
struct LoopCall {
  enum class Kind { SelfEnergy, DSelfEnergy, Tadpole, VertexFunc };
  Kind kind = Kind::SelfEnergy;
  /// Fields such as -F[3, {2}], with integer indices.
  std::vector<Expr> incoming, outgoing;
  double mass = 0;  ///< Self-energies are taken at p^2 = mass^2.
  /// The rules {parameter -> value, ...} of a third argument. The hook's point has them applied.
  std::optional<Expr> replacements;
  bool poleOnly = false;  ///< The other parts will not be used.
  Location where;
};

/// For bosons only [0] counts. For fermions, in the order of FermionPart.
using LoopResult = std::array<LoopValue, 4>;
enum FermionPart { kLeftVector, kRightVector, kLeftScalar, kRightScalar };

/// Supplies loop functions. An Evaluator asks once for each.
using LoopHook = std::function<LoopResult(const LoopCall&, const Point&)>;

}  // namespace feynct
