#pragma once

#include "diff/sample.hpp"

namespace feynct::diff {

/// Gives each self-energy, tadpole and vertex function a random pole, dispersive part and absorptive part.
/// They obey only what holds in any theory: hermiticity, charge conjugation, a pole that is a polynomial in
/// the momentum, no absorptive part at zero momentum, and 0 where neither file has a diagram that changes
/// the flavour or where the fields are excluded. `mass` is a typical one.
LoopHook unknownLoops(const Files& files, const Point& point, std::uint64_t seed, double mass);

}  // namespace feynct::diff
