#pragma once

#include "derive/scheme/relations.hpp"
#include "derive/vertices/ghosts.hpp"
#include "derive/vertices/vertices.hpp"

namespace feynct {

/// The simplified rows of each vertex that does not vanish.
using Couplings = std::map<Legs, std::vector<TwoOrders>>;

/// Renormalizes every term of the bare Lagrangian in the mass basis.
Couplings deriveCouplings(Context& context, const MassBasis& basis, const Sum& bareLagrangian,
                          const Sum& massCounterterms, ParameterShifts& shifts,
                          const FieldRenormalization& fields, ConstantRelations& relations);

/// In what the terms with one and two fields differ from those of the declared particles.
std::vector<Residual> deriveResiduals(Context& context, const Sum& treeLagrangian);

/// The entries of a model file, grouped by type. `spellings` is that of DerivedModel.
std::vector<Coupling> writeCouplings(Context& context, const Couplings& couplings,
                                     const std::vector<std::pair<Expr, Expr>>& spellings);

}  // namespace feynct
