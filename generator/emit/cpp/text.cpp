#include "emit/cpp/text.hpp"

#include <fmt/format.h>

#include <cctype>

namespace feynct {
namespace {

constexpr std::size_t kCppWidth = 110;

constexpr std::string_view kTakenInCpp =
    " alignas alignof and asm auto bitand bitor bool break case catch char class compl concept const "
    "consteval"
    " constexpr constinit continue decltype default delete do double else enum explicit export extern false"
    " float for friend goto if inline int long mutable namespace new noexcept not nullptr operator or private"
    " protected public register requires return short signed sizeof static struct switch template this throw"
    " true try typedef typeid typename typeof union unsigned using virtual void volatile while xor"
    " assert errno linux unix stdin stdout stderr offsetof major minor main std feynct Eigen runtime"
    " BUFSIZ DOMAIN EOF INFINITY NAN NULL OVERFLOW SING UNDERFLOW SNAN SNANF SNANL MAXFLOAT E2BIG EACCES EADV"
    " EAGAIN EBADE EBADF EBADR EBUSY ECHILD ECOMM EDOM EEXIST EFAULT EFBIG EIDRM EINTR EINVAL EIO EL2HLT"
    " ELOOP EMFILE ENOENT ENOMEM EPERM EPIPE ERANGE EROFS ESRCH ETIME EXDEV"
    " Complex Constants Inputs Parameters Scheme scheme ";

/// Fills lines with the blank-separated words of a text.
std::string filled(std::string_view text, const std::string& first, const std::string& others) {
  std::string result = first;
  std::size_t lineStart = 0;
  bool lineEmpty = true;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find(' ', start), text.size());
    const std::string_view word = text.substr(start, end - start);
    start = end + 1;
    if (word.empty()) continue;
    if (!lineEmpty && result.size() - lineStart + 1 + word.size() > kCppWidth) {
      lineStart = result.size() + 1;
      result += "\n" + others;
    } else if (!lineEmpty) {
      result += ' ';
    }
    result += word;
    lineEmpty = false;
  }
  return result + "\n";
}

}  // namespace

std::string cppIdentifier(std::string_view name) {
  std::string identifier;
  for (const char c : name.substr(name.starts_with('$') ? 1 : 0)) {
    identifier += std::isalnum(static_cast<unsigned char>(c)) != 0 ? c : '_';
  }
  if (identifier.empty() || std::isalpha(identifier[0]) == 0) identifier.insert(identifier.begin(), 'x');
  if (kTakenInCpp.find(" " + identifier + " ") != std::string_view::npos) identifier += '_';
  return identifier;
}

std::string cppString(std::string_view text) {
  std::string literal = "\"";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (c == '"' || c == '\\' || c == '?') literal += '\\';
    literal += byte < 0x20 || byte >= 0x7F ? fmt::format("\\{:03o}", byte) : std::string(1, c);
  }
  return literal + "\"";
}

std::string cppComment(std::string_view text, int indent) {
  std::string safe;
  for (const char c : text) {
    // A backslash at the end of a line, also as the trigraph ??/, would take in the next line.
    if (c == '?' && safe.ends_with('?')) continue;
    safe += c == '\\' ? "\u29F5" : std::string(1, static_cast<unsigned char>(c) < 0x20 ? ' ' : c);
  }
  if (safe.find_first_not_of(' ') == std::string::npos) return "";
  const std::string start = std::string(indent, ' ') + "/// ";
  return filled(safe, start, start);
}

std::string cppNumber(double value) {
  const std::string text = fmt::format("{}", value);
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::string cppStatement(const std::string& code, int indent) {
  return filled(code, std::string(indent, ' '), std::string(indent + 4, ' '));
}

}  // namespace feynct
