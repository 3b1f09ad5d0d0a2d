#pragma once

#include "derive/context.hpp"

namespace feynct {

/// What an expression may hold besides parameters.
struct Allowed {
  bool gaugeFields = false;
  bool massFields = false;  ///< Particles and basis states.
  bool constants = false;
  /// Gives the value of any other call, or nothing.
  std::function<std::optional<Sum>(const Expr&)> other;
};

/// The components of an expression, collected. Index variables stay free, and colours open.
std::vector<Sum> evaluate(Context& context, const Expr& e, const Allowed& allowed);
/// The same for an invariant. Multiplets that are left open are contracted in the one way that there is.
Sum evaluateScalar(Context& context, const Expr& e, const Allowed& allowed = {});
/// The same for an expression without indices.
GiNaC::ex evaluateCoefficient(Context& context, const Expr& e);

/// 1/x for a coefficient. One that is no product becomes a symbol of its own.
GiNaC::ex reciprocal(Context& context, const GiNaC::ex& coefficient);

/// Checks an expression that stays one, such as a parameter's value: each name is a parameter with the right
/// indices, a switch, a function of numbers, or one of `variables`. `other` gives what any further part
/// stands for, and is asked first.
Expr checkedExpr(Context& context, const Expr& e, const std::vector<std::string>& variables,
                 const std::function<std::optional<Expr>(const Expr&)>& other = {});

/// Whether a name is that of a switch.
bool isSwitch(const Model& model, const std::string& name);

}  // namespace feynct
