#pragma once

#include "model/model.hpp"

namespace feynct {

/// Gives each field without a mixing one, in particles that follow from the mass terms. Stated particles that
/// mix with those, or whose mass a new vev changes, give way too, and so does their part of the scheme.
DerivedBasis deriveParticles(Model& model);

}  // namespace feynct
