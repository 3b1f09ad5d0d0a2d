#pragma once

#include "derive/vertices/field_renormalization.hpp"

namespace feynct {

struct TwoOrders {
  Sum tree, counterterm;
};

/// The Faddeev-Popov terms of the R-xi gauge whose gauge-fixing functions cancel the scalar-vector mixing
/// of `treeLagrangian`. Those functions hold renormalized fields, and their variation bare ones.
TwoOrders ghostLagrangian(Context& context, const MassBasis& basis, const Sum& treeLagrangian,
                          ParameterShifts& shifts, const FieldRenormalization& fields);

}  // namespace feynct
