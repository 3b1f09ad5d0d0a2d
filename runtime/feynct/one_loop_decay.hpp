#pragma once

#include "feynct/external_legs.hpp"
#include "feynct/vertex_loops.hpp"

namespace feynct::runtime {

/// The amplitudes of a decay at tree level and at one loop.
struct DecayAmplitudes {
  Amplitude tree;
  Amplitude loop;        ///< Vertex loops, counterterm and legs.
  Amplitude zFactors{};  ///< The part of the legs that stays among physical states of one spin.
  std::vector<ExternalLegs::Term> legs{};
  std::vector<int> softScalars{};
  bool breaksWardIdentity = false;

  /// 2 Re(tree* amplitude)/|tree|^2
  double relative(const Amplitude& amplitude) const {
    return 2 * (tree.times(amplitude) / tree.times(tree)).real();
  }
};

/// A theory with counterterms, and all that its decays share. Use one object per thread.
class RenormalizedTheory {
 public:
  RenormalizedTheory(Theory source, const Regulators& regulators);
  RenormalizedTheory(const RenormalizedTheory&) = delete;
  RenormalizedTheory& operator=(const RenormalizedTheory&) = delete;

  const Theory theory;
  const VertexTable vertices, counterterms;

  /// Throws SingularDiagram.
  DecayAmplitudes amplitudes(DecayLegs& legs, TriangleCache& triangles, const std::vector<bool>& physical);

 private:
  DiagramFinder finder_;
  ExternalLegs externalLegs_;
};

}  // namespace feynct::runtime
