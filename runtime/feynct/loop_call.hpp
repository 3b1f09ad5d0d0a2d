#pragma once

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "feynct/loop_value.hpp"
#include "feynct/theory.hpp"

namespace feynct::runtime {

/// SelfEnergy[b -> a, m], DSelfEnergy[b -> a, m], a tadpole SelfEnergy[b -> {}], VertexFunc[in -> out], or
/// the integral B0[p^2, m0^2, m1^2].
struct LoopCall {
  enum class Kind { SelfEnergy, DSelfEnergy, Tadpole, VertexFunc, B0 };
  /// Parameters that take other values inside the loop, by name.
  using Replacements = std::vector<std::pair<std::string, Complex>>;

  Kind kind = Kind::SelfEnergy;
  std::vector<Field> incoming, outgoing;
  double mass = 0;  ///< Self-energies are taken at p^2 = mass^2.
  Replacements replacements;
  bool poleOnly = false;              ///< The other parts will not be used.
  std::array<double, 3> arguments{};  ///< Of B0.
};

/// For bosons only [0] counts. For fermions, in the order of FermionPart.
using LoopResult = std::array<LoopValue, 4>;
enum FermionPart { kLeftVector, kRightVector, kLeftScalar, kRightScalar };

}  // namespace feynct::runtime
