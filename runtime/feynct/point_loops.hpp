#pragma once

#include <functional>
#include <optional>

#include "feynct/poles.hpp"
#include "feynct/self_energy.hpp"

namespace feynct::runtime {

/// The loop functions of one parameter point. Each kind gets the vertices that it needs on first use.
/// It fills caches: use one object per thread.
class PointLoops {
 public:
  /// Gives all particles, and the tree-level vertices whose legs pass a test.
  using TheorySource = std::function<Theory(const std::function<bool(const Legs&)>&)>;

  /// Throws Error for regulators that make no sense.
  PointLoops(TheorySource source, Regularization regularization, const Regulators& regulators);
  PointLoops(const PointLoops&) = delete;
  PointLoops& operator=(const PointLoops&) = delete;
  ~PointLoops();

  /// A theory without vertices.
  const Theory& particles();
  SelfEnergies& selfEnergies();
  /// See PoleCalculator::vertexPole.
  std::array<Complex, 4> vertexPole(const Legs& legs);

 private:
  TheorySource source_;
  Regularization regularization_;
  Regulators regulators_;
  std::optional<Theory> particles_, forSelfEnergies_, whole_;
  std::optional<SelfEnergies> selfEnergies_;
  std::optional<PoleCalculator> poles_;
};

}  // namespace feynct::runtime
