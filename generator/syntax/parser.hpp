#pragma once

#include <filesystem>
#include <string_view>

#include "syntax/expr.hpp"

namespace feynct {

/// The text of a file as UTF-8 with "\n" line ends, whatever its encoding.
/// Throws InputError if it is missing, binary or too large.
std::string readSource(const std::filesystem::path& path);

/// One expression in Wolfram syntax, whose first character stands at `start`. Line ends are blanks.
/// Symbols and calls carry their locations.
Expr parseExpression(std::string_view text, Location start = {});

/// The statements of a Wolfram Language file.
std::vector<Expr> parseFile(std::string_view text, const std::string& name);

}  // namespace feynct
