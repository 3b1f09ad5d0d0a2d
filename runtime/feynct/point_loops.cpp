#include "feynct/point_loops.hpp"

#include "feynct/error.hpp"

namespace feynct::runtime {

PointLoops::PointLoops(TheorySource source, Regularization regularization, const Regulators& regulators)
    : source_(std::move(source)), regularization_(regularization), regulators_(regulators) {
  if (const auto fault = faultOf(regulators)) throw Error(*fault);
}

PointLoops::~PointLoops() = default;

const Theory& PointLoops::particles() {
  return particles_ ? *particles_ : particles_.emplace(source_([](const Legs&) { return false; }));
}

SelfEnergies& PointLoops::selfEnergies() {
  if (selfEnergies_) return *selfEnergies_;
  const Theory& bare = particles();
  Theory& theory =
      forSelfEnergies_.emplace(source_([&](const Legs& legs) { return entersSelfEnergies(bare, legs); }));
  theory.regularization = regularization_;
  return selfEnergies_.emplace(theory, regulators_);
}

std::array<Complex, 4> PointLoops::vertexPole(const Legs& legs) {
  PoleCalculator& poles =
      poles_ ? *poles_ : poles_.emplace(whole_.emplace(source_([](const Legs&) { return true; })));
  return poles.vertexPole(legs);
}

}  // namespace feynct::runtime
