#pragma once

#include "derive/context.hpp"

namespace feynct {

/// Gives the derived particles each stated quantum number but Charge, so that the Lagrangian in the mass
/// basis conserves it. One that a later file breaks, whatever its particles have, is taken from all.
void extendQuantumNumbers(Context& context, const Sum& lagrangian);

}  // namespace feynct
