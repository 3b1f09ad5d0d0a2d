#pragma once

#include "derive/lagrangian/beta_functions.hpp"
#include "derive/mass_basis/mass_basis.hpp"

// Terms that a model may leave out, since another choice of fields removes them, but that need a counterterm.
namespace feynct {

/// The kinetic mixing of each two U(1) that have none.
void addAbsentKineticMixing(Model& model);

/// Mass terms of fermions in other flavours or with other phases, linear terms of singlets with a vev, and
/// vevs. `beta` works by multiplets. Tells whether the model has gained terms.
bool addAbsentTerms(Context& context, BetaFunctions& beta, MassBasis& basis);

}  // namespace feynct
