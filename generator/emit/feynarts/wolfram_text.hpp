#pragma once

#include <string_view>

#include "syntax/expr.hpp"

namespace feynct {

/// Any text as one line that can stand inside a Wolfram comment without ending it.
std::string commentText(std::string_view text);
/// The same, broken at blanks. Every line ends with "\n"; the first starts with `first`, the others with
/// as many blanks.
std::string commentLines(const std::string& first, std::string_view text);
/// A comment line that heads a part of the file.
std::string commentHeading(std::string_view title);

/// The text with each symbol replaced by what `rename` makes of it. Comments and strings stay as they are.
std::string withSymbolsRenamed(std::string_view text,
                               const std::function<std::string(const std::string&)>& rename);
/// The symbols outside comments and strings.
std::set<std::string> symbolsIn(std::string_view text);

/// head[operands], or the operand itself if there is one only: for And, Or and Alternatives.
Expr joinedBy(const std::string& head, std::vector<Expr> operands);
/// "lhs := rhs" and a line end, the right-hand side on lines of its own if it is long.
std::string delayedDefinition(const Expr& lhs, const Expr& rhs);

}  // namespace feynct
