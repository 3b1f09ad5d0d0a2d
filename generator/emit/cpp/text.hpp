#pragma once

#include <string>
#include <string_view>

namespace feynct {

/// A name of the model as an identifier that is neither a keyword, a common macro, nor taken by the library.
std::string cppIdentifier(std::string_view name);
/// A string literal, quotes included.
std::string cppString(std::string_view text);
/// Lines of /// comment that no text can break out of.
std::string cppComment(std::string_view text, int indent = 0);
/// A literal of type double that gives this value exactly.
std::string cppNumber(double value);
/// A statement on lines of about 110 columns, broken at blanks, with a final line end. It holds no string.
std::string cppStatement(const std::string& code, int indent = 2);

}  // namespace feynct
