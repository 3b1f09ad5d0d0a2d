#pragma once

#include "derive/context.hpp"
#include "derive/scheme/scheme.hpp"

namespace feynct {

/// Σ coefficient × unknown + rest = 0, for the poles of some constants.
struct PoleEquation {
  std::map<Factor, Sum> coefficients;  ///< The conjugate of a complex unknown is a key of its own.
  std::function<Sum()> rest;           ///< Asked only if the equation is used.
  std::size_t cost = 0;                ///< Of equally good equations, the cheapest is used.
};

/// Solves equations that may repeat each other, by formulas that are singular only where the equations do not
/// fix the unknowns. Gives a formula, which may hold others of them, for each unknown that is fixed, and
/// nothing for each that is not. The unknowns of `auxiliaryHeads` are eliminated.
std::map<Factor, std::optional<Expr>> solvePoles(Context& context, std::vector<PoleEquation> equations,
                                                 const std::set<int>& realHeads,
                                                 const std::set<int>& auxiliaryHeads);

/// The parameters whose counterterms are sought, by the head of their constant.
using Unknowns = std::map<int, const ParameterSpec*>;

/// Calls `solve` with the equations that make all functions finite. Their known sides are computed on demand,
/// and only during that call. `rules` define the constants that are no unknowns.
void withPoleEquations(Context& context, ParameterShifts& shifts, const MinimalInputs& theory,
                       const std::vector<ConstantRule>& rules, const Unknowns& unknowns,
                       const std::function<void(std::vector<PoleEquation>)>& solve);

}  // namespace feynct
