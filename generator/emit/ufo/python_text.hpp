#pragma once

#include "feynct/colour.hpp"
#include "syntax/expr.hpp"

namespace feynct::ufo {

/// A factor with fourteen digits. MadGraph keeps seven of each number, so it may be a sum of two.
std::string numberText(runtime::Complex value);
/// A fraction of small integers, where it is one to rounding.
Expr numberExpr(runtime::Complex value);

/// The formula in a UFO model's Python; nothing if it has a function that MadGraph lacks.
/// `nameOf` gives nothing for what is no parameter.
std::optional<std::string> pythonFormula(
    const Expr& formula, const std::function<std::optional<std::string>(const Expr&)>& nameOf);

}  // namespace feynct::ufo
