#include "emit/feynarts/wolfram_text.hpp"

#include <fmt/format.h>

#include <sstream>
#include <unordered_set>

#include "syntax/printer.hpp"

namespace feynct {
namespace {

constexpr std::size_t kModelFileWidth = 100;

template <class Visit>
void forEachSymbol(std::string_view text, const Visit& visit) {
  const auto inSymbol = [&](std::size_t i) {
    const char c = i < text.size() ? text[i] : ' ';
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '$';
  };
  for (std::size_t start = 0, end = 1; start < text.size(); start = end++) {
    if (text[start] == '(' && text.substr(start, 2) == "(*") {
      end = std::min(text.find("*)", start + 2), text.size());  // commentText lets no comment nest.
    } else if (text[start] == '"') {
      while (end < text.size() && text[end] != '"') end += text[end] == '\\' ? 2 : 1;
      ++end;
    } else if (inSymbol(start)) {
      while (inSymbol(end)) ++end;
      visit(text.substr(start, end - start));
    }
  }
}

}  // namespace

std::string commentText(std::string_view text) {
  std::string line;
  for (char c : text) {
    if (static_cast<unsigned char>(c) < ' ' || c == '\x7f') c = ' ';
    if (c == '\\') c = '/';  // Mathematica reads escapes such as \.2a in comments too.
    const char last = line.empty() ? ' ' : line.back();
    if ((last == '*' && c == ')') || (last == '(' && c == '*')) line += ' ';
    if (c != ' ' || last != ' ') line += c;
  }
  if (line.ends_with(' ')) line.pop_back();
  return line;
}

std::string commentLines(const std::string& first, std::string_view text) {
  std::string lines, line = first;
  std::istringstream words(commentText(text));
  for (std::string word; words >> word;) {
    if (line.size() > first.size() && line.size() + 1 + word.size() > kModelFileWidth) {
      lines += line + '\n';
      line = std::string(first.size(), ' ');
    }
    line += (line.size() > first.size() ? " " : "") + word;
  }
  line.erase(line.find_last_not_of(' ') + 1);
  return lines + line + '\n';
}

std::string commentHeading(std::string_view title) {
  return fmt::format("(* {:-^{}} *)\n", " " + commentText(title) + " ", kModelFileWidth - 6);
}

std::string withSymbolsRenamed(std::string_view text,
                               const std::function<std::string(const std::string&)>& rename) {
  std::string result;
  const char* done = text.begin();
  forEachSymbol(text, [&](std::string_view symbol) {
    result.append(done, symbol.begin()).append(rename(std::string(symbol)));
    done = symbol.end();
  });
  return result.append(done, text.end());
}

std::set<std::string> symbolsIn(std::string_view text) {
  std::unordered_set<std::string_view> distinct;
  forEachSymbol(text, [&](std::string_view symbol) {
    if (symbol[0] > '9' || symbol[0] == '$') distinct.insert(symbol);
  });
  return {distinct.begin(), distinct.end()};
}

Expr joinedBy(const std::string& head, std::vector<Expr> operands) {
  return operands.size() == 1 ? operands.front() : Expr::call(head, std::move(operands));
}

std::string delayedDefinition(const Expr& lhs, const Expr& rhs) {
  const std::string start = toString(lhs) + " :=";
  const std::string line = start + " " + toString(rhs);
  return (line.size() <= kModelFileWidth ? line : start + '\n' + toWrappedString(rhs, 2)) + '\n';
}

}  // namespace feynct
