#pragma once

#include "feynct/amplitude.hpp"
#include "feynct/self_energy.hpp"

namespace feynct::runtime {

/// The corrections on the external legs of decays: Z factors and mixing, to first order in the renormalized
/// self-energies at the tree-level masses. They vanish where the scheme puts a field on shell.
/// It keeps references to the theory and its tables, and fills caches: use one object per thread.
class ExternalLegs {
 public:
  /// A leg that turns into a particle, which may be its own, before the tree-level vertex.
  struct Term {
    int leg = 0, particle = 0;
    Amplitude amplitude;
    /// The two are degenerate and mix. The part that divides by their mass difference is left out.
    bool lacksRotation = false;
  };

  ExternalLegs(const Theory& theory, const VertexTable& vertices, const VertexTable& counterterms,
               const Regulators& regulators);

  /// What multiplies the vertices of `to` for an incoming particle `from`.
  struct Factor {
    Summed left, right;  ///< By the half of the spinor; for bosons the same.
    bool lacksRotation = false;
  };

  std::vector<Term> terms(DecayLegs& legs);
  const Factor& factor(int from, int to);
  SelfEnergies& selfEnergies() { return selfEnergies_; }

 private:
  struct Renormalized {
    std::array<Summed, 4> value, derivative;
  };

  Renormalized renormalized(int from, int to, double pSquared);
  Factor bosonFactor(int from, int to);
  Factor fermionFactor(int from, int to);

  const Theory& theory_;
  const VertexTable &vertices_, &counterterms_;
  double delta_;
  SelfEnergies selfEnergies_;
  std::map<std::pair<int, int>, Factor> factors_;
};

}  // namespace feynct::runtime
