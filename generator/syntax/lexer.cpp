#include "syntax/lexer.hpp"

#include <algorithm>
#include <charconv>
#include <cstdio>

namespace feynct {
namespace {

bool isDigit(char c) { return c >= '0' && c <= '9'; }
bool isAsciiLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
bool continuesCharacter(char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; }

struct Character {
  char32_t code = 0;
  std::size_t length = 1;
};

Character firstCharacter(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC0 ? 2 : 1;
  if (length == 1 || length > text.size()) return {lead, 1};
  char32_t code = lead & (0x7FU >> length);
  for (std::size_t i = 1; i < length; ++i) {
    if (!continuesCharacter(text[i])) return {lead, 1};
    code = (code << 6U) | (static_cast<unsigned char>(text[i]) & 0x3FU);
  }
  return {code, length};
}

bool isUnicodeBlank(char32_t code) {
  return code == 0xA0 || (code >= 0x2000 && code <= 0x200B) || code == 0x202F || code == 0xFEFF;
}

/// What text pasted from a paper or a notebook has in place of an operator.
std::string_view asciiOperator(char32_t code) {
  switch (code) {
    case 0x2212:
    case 0x2013: return "-";
    case 0xD7: return "*";
    case 0x2192: return "->";
    default: return {};
  }
}

// Longer ones come before their beginnings.
constexpr std::string_view kPunctuation[] = {
    ",",  "[",  "]",  "(",  ")",  "{",  "}",  "===", "=!=", "^:=", "//.", "@@@", "...", ":=",
    "^=", "+=", "-=", "*=", "/.", "->", ":>", "/;",  "/:",  "/@",  "//",  "||",  "&&",  "==",
    "!=", "<=", ">=", "<>", "<<", "@@", "::", "..",  "++",  "--",  "*",   "+",   "-",   "/",
    "^",  "=",  ";",  ":",  "|",  "&",  "!",  "<",   ">",   ".",   "@",   "?",   "'"};

}  // namespace

Lexer::Lexer(std::string_view text, Location start, bool cExponents)
    : text_(text), where_(start), cExponents_(cExponents) {}

char Lexer::peek(std::size_t ahead) const {
  return position_ + ahead < text_.size() ? text_[position_ + ahead] : '\0';
}

bool Lexer::lookingAt(std::string_view text) const {
  return peek() == text[0] && text_.substr(position_).starts_with(text);
}

void Lexer::advance(std::size_t bytes) {
  for (; bytes > 0 && position_ < text_.size(); --bytes) {
    const char c = text_[position_++];
    if (c == '\n' && where_.line > 0) {
      ++where_.line;
      where_.column = 1;
    } else if (where_.column > 0 && !continuesCharacter(c)) {
      ++where_.column;
    }
  }
}

void Lexer::skipComment() {
  const Location start = where_;
  std::size_t open = 0;
  do {
    if (position_ >= text_.size()) throw InputError(start, "this comment is never closed");
    if (lookingAt("(*")) {
      ++open;
      advance(2);
    } else if (lookingAt("*)")) {
      --open;
      advance(2);
    } else {
      advance();
    }
  } while (open > 0);
}

bool Lexer::skipBlanks() {
  bool newLine = false;
  while (position_ < text_.size()) {
    const char c = peek();
    if (c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\f') {
      newLine = newLine || c == '\n';
      advance();
    } else if (lookingAt("\\\n")) {
      advance(2);
    } else if (lookingAt("(*")) {
      skipComment();
    } else if (const Character next = firstCharacter(text_.substr(position_)); isUnicodeBlank(next.code)) {
      advance(next.length);
    } else {
      break;
    }
  }
  return newLine;
}

/// The bytes of the letter that comes next, 0 if there is none. \[Alpha] and Greek letters count.
std::size_t Lexer::letterLength() const {
  if (isAsciiLetter(peek()) || peek() == '$' || peek() == '`') return 1;
  if (lookingAt("\\[")) {
    std::size_t length = 2;
    while (isAsciiLetter(peek(length))) ++length;
    return length > 2 && peek(length) == ']' ? length + 1 : 0;
  }
  if (position_ >= text_.size()) return 0;
  const Character next = firstCharacter(text_.substr(position_));
  return next.code >= 0x391 && next.code <= 0x3F5 ? next.length : 0;
}

std::string Lexer::readName() {
  const std::size_t start = position_;
  while (const std::size_t length = position_ > start && isDigit(peek()) ? 1 : letterLength())
    advance(length);
  constexpr std::size_t kLongestName = 1000;
  if (position_ - start > kLongestName) {
    throw InputError(where_, "a name is longer than " + std::to_string(kLongestName) + " characters");
  }
  std::string_view name = text_.substr(start, position_ - start);
  for (const std::string_view context : {"Global`", "System`", "FeynArts`", "FormCalc`"}) {
    const bool qualified = name.size() > context.size() && name.starts_with(context);
    if (qualified && isAsciiLetter(name[context.size()])) name.remove_prefix(context.size());
  }
  return std::string(name);
}

void Lexer::skipDigits() {
  while (isDigit(peek())) advance();
}

Expr Lexer::readNumber() {
  const Location where = where_;
  const std::size_t start = position_;
  skipDigits();
  bool real = peek() == '.' && peek(1) != '.';
  if (real) {
    advance();
    skipDigits();
  }
  std::string digits(text_.substr(start, position_ - start));
  if (peek() == '`') {  // A precision mark.
    real = true;
    while (peek() == '`' || peek() == '.' || isDigit(peek())) advance();
  }
  const bool letterE = cExponents_ && (peek() == 'e' || peek() == 'E');
  const std::size_t mark = lookingAt("*^") ? 2 : letterE ? 1 : 0;
  const std::size_t sign = peek(mark) == '-' || peek(mark) == '+' ? 1 : 0;
  if (mark > 0 && isDigit(peek(mark + sign))) {
    advance(mark);
    const std::size_t exponent = position_;
    advance(sign);
    skipDigits();
    digits += "e" + std::string(text_.substr(exponent, position_ - exponent));
    real = true;
  }
  const char* end = digits.data() + digits.size();
  if (real) {
    double value = 0;
    if (std::from_chars(digits.data(), end, value).ec == std::errc()) return Expr::real(value);
    throw InputError(where, "this number is out of range");
  }
  std::int64_t value = 0;
  if (std::from_chars(digits.data(), end, value).ec == std::errc()) return Expr::integer(value);
  throw InputError(where, "this integer needs more than 64 bits");
}

Expr Lexer::readString() {
  const Location start = where_;
  std::string text;
  for (advance(); peek() != '"'; advance()) {
    if (position_ >= text_.size()) throw InputError(start, "this string is never closed");
    if (peek() != '\\') {
      text += peek();
      continue;
    }
    advance();
    switch (peek()) {
      case 'n': text += '\n'; break;
      case 't': text += '\t'; break;
      case 'r': text += '\r'; break;
      case '\n': break;
      case '"':
      case '\\': text += peek(); break;
      default: text += {'\\', peek()};
    }
  }
  advance();
  return Expr::string(std::move(text));
}

Expr Lexer::readSlot() {
  const Location where = where_;
  const bool sequence = peek(1) == '#';
  advance(sequence ? 2 : 1);
  const std::size_t start = position_;
  skipDigits();
  int number = 1;
  if (position_ > start &&
      std::from_chars(text_.data() + start, text_.data() + position_, number).ec != std::errc()) {
    throw InputError(where, "this slot number is out of range");
  }
  return Expr::call(sequence ? "SlotSequence" : "Slot", {Expr::integer(number)}, where);
}

Expr Lexer::readSymbolOrPattern() {
  const Location where = where_;
  std::string name = readName();
  std::size_t blanks = 0;
  for (; blanks < 3 && peek() == '_'; ++blanks) advance();
  if (blanks == 0) return Expr::symbol(std::move(name), where);

  std::vector<Expr> head;
  if (letterLength() > 0) head.push_back(Expr::symbol(readName(), where));
  const bool optional = blanks == 1 && head.empty() && peek() == '.' && peek(1) != '.';
  const char* const kBlanks[] = {"Blank", "BlankSequence", "BlankNullSequence"};
  Expr pattern = Expr::call(kBlanks[blanks - 1], std::move(head), where);
  if (!name.empty())
    pattern = Expr::call(Tag::Pattern, {Expr::symbol(std::move(name), where), pattern}, where);
  if (!optional) return pattern;
  advance();
  return Expr::call(Tag::Optional, {pattern}, where);
}

std::string_view Lexer::readPunctuation() {
  for (const std::string_view punctuation : kPunctuation) {
    // In x/.5 the dot belongs to the number.
    if (lookingAt(punctuation) && !(punctuation == "/." && isDigit(peek(2)))) {
      advance(punctuation.size());
      return punctuation;
    }
  }
  const Character next = firstCharacter(text_.substr(position_));
  if (const std::string_view ascii = asciiOperator(next.code); !ascii.empty()) {
    advance(next.length);
    return ascii;
  }
  char code[16];
  std::snprintf(code, sizeof code, "U+%04X", static_cast<unsigned>(next.code));
  const bool printable = next.length > 1 ? next.code > 0xA0 : next.code > ' ' && next.code < 0x7F;
  const std::string shown = "'" + std::string(text_.substr(position_, next.length)) + "' ";
  throw InputError(where_, "unexpected character " + (printable ? shown + "(" + code + ")" : code));
}

Token Lexer::next() {
  Token token;
  token.startsLine = skipBlanks();
  token.where = where_;
  if (position_ >= text_.size()) return token;
  const std::size_t start = position_;
  if (isDigit(peek()) || (peek() == '.' && isDigit(peek(1)))) {
    token.atom = readNumber();
  } else if (peek() == '"') {
    token.atom = readString();
  } else if (peek() == '#') {
    token.atom = readSlot();
  } else if (peek() == '_' || letterLength() > 0) {
    token.atom = readSymbolOrPattern();
  } else {
    token.kind = Token::Kind::Punctuation;
    token.text = readPunctuation();
    return token;
  }
  token.kind = Token::Kind::Atom;
  token.text = text_.substr(start, position_ - start);
  return token;
}

}  // namespace feynct
