#pragma once

#include "derive/scheme/linear_poles.hpp"
#include "derive/scheme/scheme.hpp"

namespace feynct {

/// The parameters whose counterterms are sought, by the head of their constant.
using Unknowns = std::map<int, const ParameterSpec*>;

/// Calls `solve` with the equations that make all functions finite. Their known sides are computed on demand,
/// and only during that call. `rules` define the constants that are no unknowns.
void withPoleEquations(Context& context, ParameterShifts& shifts, const MinimalInputs& theory,
                       const std::vector<ConstantRule>& rules, const Unknowns& unknowns,
                       const std::function<void(std::vector<PoleEquation>)>& solve);

}  // namespace feynct
