#include "emit/formcalc/fortran_text.hpp"

#include <algorithm>
#include <cctype>
#include <sstream>
#include <utility>

namespace feynct {
namespace {

/// Short of the 72 columns, since RealType grows when it is replaced.
constexpr std::size_t kFortranWidth = 64;

std::string harmlessText(std::string_view text) {
  std::string result;
  for (char c : text) {
    if (c == '(' || c == ')') c = c == '(' ? '[' : ']';
    const bool plain = std::isalnum(static_cast<unsigned char>(c)) != 0 ||
                       std::string_view(".,;:+-=<>^_$|'[]/").find(c) != std::string_view::npos;
    if (plain || !result.ends_with(' ')) result += plain ? c : ' ';
  }
  return result;
}

/// The length of the name, number, string or sign at the start of the text.
std::size_t tokenLength(std::string_view text) {
  if (text[0] == '"') return text.find('"', 1) + 1;
  if (text.starts_with("**")) return 2;
  const auto inWord = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c == '.'; };
  return std::max<std::size_t>(1, std::ranges::find_if_not(text, inWord) - text.begin());
}

}  // namespace

std::string fortranStatement(std::string_view statement, int depth) {
  const std::string indent(2 * std::min(depth, 4), ' ');
  std::string lines, line = "      " + indent;
  while (!statement.empty()) {
    const std::string_view token = statement.substr(0, tokenLength(statement));
    statement.remove_prefix(token.size());
    if (line.size() + token.size() > kFortranWidth && token != " " && token != "," && token != ")") {
      lines += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
      line = token.size() > kFortranWidth - 16 ? "     &" : "     &  " + indent;
    }
    if (line.size() >= kFortranWidth + 6) {
      lines += line + '\n';
      line = "     &";
    }
    line += token;
  }
  return lines + line + '\n';
}

std::string fortranComment(std::string_view text) {
  std::string lines, line = "*";
  std::istringstream words(harmlessText(text));
  for (std::string word; words >> word;) {
    if (line.size() > 1 && line.size() + 1 + word.size() > 72) lines += std::exchange(line, "*") + '\n';
    line += ' ' + word;
  }
  return lines + line + '\n';
}

std::string fortranString(std::string_view text) {
  constexpr std::size_t kPiece = 40;
  const std::string plain = harmlessText(text);
  std::string pieces = '"' + plain.substr(0, kPiece) + '"';
  for (std::size_t i = kPiece; i < plain.size(); i += kPiece)
    pieces += "/ /\"" + plain.substr(i, kPiece) + '"';
  return pieces;
}

}  // namespace feynct
