#pragma once

#include "syntax/expr.hpp"

namespace feynct {

/// FormCalc's MassRC, FieldRC and TadpoleRC, and the short forms of a self-energy, in terms of
/// SelfEnergy[b -> a, m], DSelfEnergy[b -> a, m], SelfEnergy[a -> {}, 0] and TheMass; nothing for other
/// calls. The field constant of a fermion is a list {left, right}, over which the other operations are to be
/// threaded.
std::optional<Expr> expandedShorthand(const Expr& call);

}  // namespace feynct
