#pragma once

#include "derive/context.hpp"

// Where a parameter without a stated shift gets its counterterm from, and where it gets none.
namespace feynct {

/// Sin[x], Cos[x], Tan[x], Exp[x] or Log[x].
bool isSmoothFunction(const Expr& e);

/// Whether a value follows the shifts of the parameters in it. Abs, Arg, the inverse functions and If do not:
/// they define the angles and phases of the mass basis, which have no counterterm.
bool passesShiftsOn(const Context& context, const Expr& value);

/// One of the `elements` of a parameter, at values of its index variables.
Expr elementOf(const Model& model, const ParameterSpec& parameter, const Bindings& indices);

/// The parameter with a stated shift, or its element, whose value is just this input.
std::optional<Expr> shiftedAlias(const Model& model, const Expr& input);

/// Whether an input follows its value, since its alternative is the one with a counterterm.
bool followsAlternative(const Context& context, const ParameterSpec& input);

/// Finds the counterterms that the model's author would expect, and that are zero or have no effect.
std::vector<Notice> shiftNotices(const Context& context, const DerivedModel& derived);

}  // namespace feynct
