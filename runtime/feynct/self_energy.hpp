#pragma once

#include <map>
#include <tuple>

#include "feynct/diagram_lists.hpp"
#include "feynct/integrals.hpp"

namespace feynct::runtime {

/// The form factors of a two-point function, whose diagrams add up to i times
///
///   scalars, ghosts    [0]
///   scalar and vector  p^mu [0]
///   vectors            -(g^munu - p^mu p^nu/p^2) [0] - p^mu p^nu/p^2 [1]
///   fermions           pslash PL [0] + pslash PR [1] + PL [2] + PR [3]
///
/// with p the momentum that flows through. These are the signs of FeynArts and FormCalc.
using FormFactors = std::array<LoopValue, 4>;

struct SelfEnergy {
  FormFactors value{};
  FormFactors derivative{};  ///< By p^2.
};

/// A real combination of integrals, with its derivative by p^2.
struct IntegralJet {
  Integral value, derivative;
};

/// The unrenormalized one-loop 1PI functions with one and two legs, in Feynman gauge.
/// It keeps a reference to the theory, and fills caches: use one object per thread.
class SelfEnergies {
 public:
  SelfEnergies(const Theory& theory, const Regulators& regulators);

  /// Takes positions of particles. Throws std::invalid_argument unless they can mix (see canMix).
  const SelfEnergy& between(int incoming, int outgoing, double pSquared);
  /// The diagrams add up to i times this. It is zero for all but scalars.
  LoopValue tadpole(int incoming);

 private:
  /// B0, B1, B00, B11, and the integral of q^2.
  using Integrals = std::array<IntegralJet, 5>;
  const Integrals& integrals(double pSquared, int lineA, int lineB);

  const Theory& theory_;
  Regulators regulators_;
  DiagramLists diagrams_;
  std::vector<Integral> onePoint_;  ///< By particle.
  std::unordered_map<std::array<double, 3>, Integrals, BitHash> integrals_;
  std::map<std::tuple<int, int, double>, SelfEnergy> known_;
};

/// Whether Lorentz invariance and statistics allow a two-point function.
bool canMix(Kind a, Kind b);

/// Whether self-energies need a tree-level vertex with these legs. Most four-point vertices are not needed.
bool entersSelfEnergies(const Theory& theory, const Legs& legs);

}  // namespace feynct::runtime
