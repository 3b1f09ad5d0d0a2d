#pragma once

#include "feynct/amplitude.hpp"
#include "feynct/triangle.hpp"

namespace feynct::runtime {

/// The sum of the one-loop 1PI diagrams of a decay, in Feynman gauge.
struct VertexFunction {
  Amplitude amplitude;
  /// For two fermions or a scalar and a vector, with a massless vector: the renormalized amplitude as the
  /// Ward identity gives it from the finite form factors. Heavy particles cancel no digits in this.
  std::optional<Amplitude> byWardIdentity;
  std::vector<int> softScalars;  ///< The massless scalars whose exchange is infrared divergent.
};

/// Thrown where a diagram has no value.
struct SingularDiagram {
  std::array<int, 3> lines{};
  bool isCollinear = false;
};

/// The three-point integrals of one decay.
class TriangleCache {
 public:
  TriangleCache(const Regulators& regulators, SoftPart softPart)
      : regulators(regulators), softPart(softPart) {}

  const Regulators regulators;
  const SoftPart softPart;

  const std::optional<TriangleMoments>& moments(const Triangle& triangle, int rank);

 private:
  using Key = std::pair<std::array<double, 3>, std::array<double, 3>>;
  std::map<Key, std::pair<int, std::optional<TriangleMoments>>> known_;
};

/// The finder lists all diagrams, with open colours.
VertexFunction vertexFunction(const Theory& theory, DiagramFinder& finder, DecayLegs& legs,
                              TriangleCache& triangles);

}  // namespace feynct::runtime
