#pragma once

#include <array>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "feynct/diagrams.hpp"
#include "feynct/lorentz.hpp"

namespace feynct::runtime {

/// The coefficient of Delta = 1/epsilon - gamma + ln(4 pi), D = 4 - 2 epsilon, in a one-loop 1PI function.
/// It has the factor i of a Feynman rule, so that the pole of the counterterm cancels it.
struct Pole {
  std::array<Complex, 6> values{};  ///< One per element of lorentzStructures().
  std::array<double, 6> scales{};   ///< The sum of the moduli of the terms in each value.
  int diagrams = 0;
};

/// Ultraviolet poles in Feynman gauge, from the tree-level vertices of a theory.
/// It keeps a reference to the theory, and fills caches: use one object per thread.
class PoleCalculator {
 public:
  explicit PoleCalculator(const Theory& theory, const ColourStates& colours = kFirstColours)
      : theory_(theory), finder_(theory, colours) {}

  /// The legs are in the order of Kind.
  Pole pole(const Legs& legs);
  /// The pole over i of a vertex of scalars, in [0], or of two fermions and a scalar, whose factors of PL and
  /// PR are in [2] and [3] as for a self-energy. The legs may be in any order.
  std::array<Complex, 4> vertexPole(Legs legs);

  /// A term in the pole of a generic diagram: a row of each corner times a power of each line's mass.
  struct Term {
    int structure = 0;
    std::array<int, 4> rows{}, massPowers{};
    Complex coefficient;

    /// With the weight of the diagram.
    Complex valueIn(const Theory& theory, const Diagram& diagram) const;
  };

 private:
  const std::vector<Term>& genericPole(const Legs& legs, const Diagram& diagram);

  const Theory& theory_;
  DiagramFinder finder_;
  std::unordered_map<std::uint64_t, std::vector<Term>> genericPoles_;
};

}  // namespace feynct::runtime
