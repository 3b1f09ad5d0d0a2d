#pragma once

#include <string>
#include <string_view>

// Fortran in fixed form, which passes through the C preprocessor.
namespace feynct {

/// One statement, on as many lines as it needs.
std::string fortranStatement(std::string_view statement, int depth = 0);

/// Any text as comment lines in which the preprocessor finds no call, comment or line to join.
std::string fortranComment(std::string_view text);

/// Any text as a character constant, in pieces that fit on a line.
std::string fortranString(std::string_view text);

}  // namespace feynct
