#pragma once

#include "derive/context.hpp"

namespace feynct {

/// Checks an expression that stays one, such as a parameter's value: each name is a parameter with the right
/// indices, a switch, a function of numbers, or one of `variables`. `other` gives what any further part
/// stands for, and is asked first.
Expr checkedExpr(Context& context, const Expr& e, const std::vector<std::string>& variables,
                 const std::function<std::optional<Expr>(const Expr&)>& other = {});

/// Whether a name is that of a switch.
bool isSwitch(const Model& model, const std::string& name);

}  // namespace feynct
