#pragma once

#include "syntax/expr.hpp"

namespace feynct {

/// Wolfram input form on one line, with explicit "*", fractions, operators and escaped strings.
std::string toString(const Expr& e);

/// The same, broken into lines of at most `width` columns that start with `indent` blanks or more.
/// A line ends only where the expression cannot, so that the result is one statement in a file.
std::string toWrappedString(const Expr& e, int indent, int width = 100);

}  // namespace feynct
