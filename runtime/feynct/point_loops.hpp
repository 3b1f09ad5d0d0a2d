#pragma once

#include <functional>
#include <optional>

#include "feynct/loop_call.hpp"
#include "feynct/poles.hpp"
#include "feynct/self_energy.hpp"

namespace feynct::runtime {

/// The value of a call of B0.
LoopValue scalarIntegral(const LoopCall& call, const Regulators& regulators);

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
  /// From one position in particles() to another. Throws Error if the two cannot mix.
  const SelfEnergy& between(int incoming, int outgoing, double pSquared);

  /// A loop function of a renormalization condition. Its replacements are the caller's to make. Throws Error
  /// for one that does not exist, and for more than the pole of a vertex function.
  LoopResult value(const LoopCall& call);
  /// The same with the pole alone, which needs no integral.
  LoopResult pole(const LoopCall& call);

  /// See runtime::poleMass. Throws Error where the squared mass turns negative.
  double poleMass(int particle, const Rows& counterterm);

 private:
  /// That of a massless fermion, if its loops give it a finite one. Those of one class ascend.
  std::optional<double> radiativeMass(int particle);

  TheorySource source_;
  Regularization regularization_;
  Regulators regulators_;
  std::optional<Theory> particles_, forSelfEnergies_, whole_;
  std::optional<SelfEnergies> selfEnergies_;
  std::optional<PoleCalculator> poles_;
};

}  // namespace feynct::runtime
