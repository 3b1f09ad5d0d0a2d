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

/// A constant whose pole is sought.
struct Unknown {
  enum class Role {
    Sought,
    Auxiliary,  ///< It is eliminated, since something else defines it.
    Remainder   ///< It takes up what the others, which are found as if it were zero, leave.
  };
  bool complex = false;
  Role role = Role::Sought;
};
using Unknowns = std::map<int, Unknown>;  ///< By head.

/// Solves equations that may repeat each other, by formulas that are singular only where the equations do not
/// fix the unknowns, or one of the symbols `nonzero` vanishes; without that set, any parameter. Gives a
/// formula, which may hold others of them, for each unknown that is fixed, and nothing for each that is not.
std::map<Factor, std::optional<Expr>> solvePoles(Context& context, std::vector<PoleEquation> equations,
                                                 const Unknowns& unknowns,
                                                 const std::optional<std::set<int>>& nonzero);

/// Makes the shift of each solved parameter an auxiliary unknown.
ParameterShifts withOpenShifts(const SchemeInputs& inputs, Unknowns& unknowns);

/// Calls `solve` with the equations that make all functions finite. Their known sides are computed on demand,
/// and only during that call. `rules` define the constants that are no unknowns.
void withPoleEquations(Context& context, ParameterShifts& shifts, const MinimalInputs& theory,
                       const std::vector<ConstantRule>& rules, const Unknowns& unknowns,
                       const std::function<void(std::vector<PoleEquation>)>& solve);

}  // namespace feynct
