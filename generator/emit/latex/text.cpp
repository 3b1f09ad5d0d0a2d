#include "emit/latex/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <map>
#include <set>

#include "syntax/ranges.hpp"

namespace feynct {
namespace {

/// In the order of Unicode. Capitals that look like Latin letters have no command.
constexpr std::array<std::string_view, 25> kSmallGreek = {
    "\\alpha", "\\beta",   "\\gamma",   "\\delta", "\\epsilon", "\\zeta", "\\eta",  "\\theta", "\\iota",
    "\\kappa", "\\lambda", "\\mu",      "\\nu",    "\\xi",      "o",      "\\pi",   "\\rho",   "\\varsigma",
    "\\sigma", "\\tau",    "\\upsilon", "\\phi",   "\\chi",     "\\psi",  "\\omega"};
constexpr std::array<std::string_view, 25> kCapitalGreek = {
    "A",       "B",        "\\Gamma",   "\\Delta", "E",    "Z",     "H",      "\\Theta", "I",
    "K",       "\\Lambda", "M",         "N",       "\\Xi", "O",     "\\Pi",   "P",       "\\Sigma",
    "\\Sigma", "T",        "\\Upsilon", "\\Phi",   "X",    "\\Psi", "\\Omega"};

/// Takes one character off the front of UTF-8 text.
char32_t takeCharacter(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  const std::size_t length = std::min<std::size_t>(text.size(), lead < 0xC0   ? 1
                                                                : lead < 0xE0 ? 2
                                                                : lead < 0xF0 ? 3
                                                                              : 4);
  char32_t code = length == 1 ? lead : lead & (0x7FU >> length);
  for (std::size_t i = 1; i < length; ++i) code = code << 6U | (static_cast<unsigned char>(text[i]) & 0x3FU);
  text.remove_prefix(length);
  return code;
}

std::optional<std::string> mathFor(char32_t code) {
  static const std::map<char32_t, std::string> signs = {
      {U'−', "-"},    {U'±', "\\pm"}, {U'×', "\\times"}, {U'→', "\\to"}, {U'≈', "\\approx"}, {U'⁺', "{}^+"},
      {U'⁻', "{}^-"}, {U'⁰', "{}^0"}, {U'²', "{}^2"},    {U'<', "<"},    {U'>', ">"},        {U'|', "|"}};
  if (code >= U'α' && code <= U'ω') return std::string(kSmallGreek.at(code - U'α'));
  if (code >= U'Α' && code <= U'Ω') return std::string(kCapitalGreek.at(code - U'Α'));
  if (code >= U'₀' && code <= U'₉') return fmt::format("{{}}_{}", static_cast<int>(code - U'₀'));
  const auto sign = signs.find(code);
  return sign == signs.end() ? std::nullopt : std::optional(sign->second);
}

class SymbolReader {
 public:
  explicit SymbolReader(std::string_view tex) : rest_(tex) {}

  std::optional<LatexSymbol> read() {
    const LatexSymbol symbol = sequence(0);
    return sound_ && rest_.empty() ? std::optional(symbol) : std::nullopt;
  }

 private:
  static constexpr int kMaxNesting = 12;

  bool at(std::string_view characters) {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    return !rest_.empty() && characters.find(rest_.front()) != std::string_view::npos;
  }

  char take() {
    const char c = rest_.front();
    rest_.remove_prefix(1);
    return c;
  }

  std::string reject() {
    sound_ = false;
    return "";
  }

  /// Atoms with their scripts, up to a closing brace. The scripts of the last are kept apart.
  LatexSymbol sequence(int depth) {
    LatexSymbol symbol;
    while (sound_ && !at("}") && !rest_.empty()) {
      if (at("_^'")) {
        const char mark = take();
        (mark == '_' ? symbol.sub : symbol.sup) += mark == '\'' ? "\\prime " : argument(depth);
      } else {
        symbol = {symbol.tex() + (at("{") ? "{" + argument(depth) + "}" : argument(depth))};
      }
    }
    return symbol;
  }

  /// A character, a command with its arguments, or the contents of a group.
  std::string argument(int depth) {
    if (depth > kMaxNesting || at("}_^'") || rest_.empty()) return reject();
    if (at("{")) {
      take();
      std::string contents = sequence(depth + 1).tex();
      if (!at("}")) return reject();
      take();
      return contents;
    }
    if (at("\\")) return command(depth);
    const char32_t code = takeCharacter(rest_);
    const auto c = static_cast<char>(code);
    if (code < 0x80 &&
        (std::isalnum(c) || std::string_view("+-*/=()[],.;:!").find(c) != std::string_view::npos))
      return {c};
    const auto math = mathFor(code);
    return math ? "{" + *math + "}" : reject();
  }

  std::string command(int depth) {
    static const std::set<std::string_view> plain = {
        "\\varepsilon", "\\vartheta", "\\varphi", "\\varrho", "\\ell",   "\\pm",      "\\mp",  "\\prime",
        "\\dagger",     "\\ast",      "\\star",   "\\cdot",   "\\times", "\\partial", "\\sin", "\\cos",
        "\\tan",        "\\cot",      "\\arg",    "\\,",      "\\;",     "\\!"};
    static const std::set<std::string_view> unary = {
        "\\tilde",  "\\widetilde", "\\hat",     "\\widehat", "\\bar",    "\\overline",
        "\\dot",    "\\vec",       "\\breve",   "\\check",   "\\mathrm", "\\mathbf",
        "\\mathit", "\\mathsf",    "\\mathcal", "\\mathbb",  "\\sqrt"};
    std::size_t length = 1;
    while (length < rest_.size() && std::isalpha(static_cast<unsigned char>(rest_[length]))) ++length;
    std::string name(rest_.substr(0, std::max<std::size_t>(length, 2)));
    rest_.remove_prefix(name.size());
    if (name == "\\text" || name == "\\textrm") name = "\\mathrm";
    if (unary.contains(name)) return name + "{" + argument(depth + 1) + "}";
    if (name == "\\frac") {
      const std::string numerator = argument(depth + 1);
      return "\\frac{" + numerator + "}{" + argument(depth + 1) + "}";
    }
    const bool greek = holds(kSmallGreek, name) || holds(kCapitalGreek, name);
    return greek || plain.contains(name) ? name + " " : reject();
  }

  std::string_view rest_;
  bool sound_ = true;
};

}  // namespace

std::string latexText(std::string_view text) {
  std::string tex;
  while (!text.empty()) {
    const std::string_view before = text;
    const char32_t code = takeCharacter(text);
    const bool accented =
        code >= U'À' && code <= U'ÿ' && std::u32string_view(U"ÐðÞþ÷").find(code) == std::u32string_view::npos;
    if (const auto math = mathFor(code)) {
      tex += "\\ensuremath{" + *math + "}";
    } else if (code <= U' ' || code == 0x7F || code == 0xA0) {
      tex += ' ';
    } else if (std::u32string_view(U"\\{}$&#%_^~\"").find(code) != std::u32string_view::npos) {
      tex += fmt::format("\\ascii{{{}}}", static_cast<int>(code));
    } else if (code < 0x80 || accented) {
      tex += before.substr(0, before.size() - text.size());
    } else {
      tex += code == U'–'   ? "--"
             : code == U'—' ? "---"
             : code == U'’' ? "'"
                            : fmt::format("(U+{:04X})", static_cast<unsigned>(code));
    }
  }
  return tex;
}

std::string LatexSymbol::tex() const {
  if (sub.empty() && sup.empty()) return base;
  return (base.empty() ? "{}" : base) + (sub.empty() ? "" : "_{" + sub + "}") +
         (sup.empty() ? "" : "^{" + sup + "}");
}

std::optional<LatexSymbol> readLatexSymbol(std::string_view tex) { return SymbolReader(tex).read(); }

}  // namespace feynct
