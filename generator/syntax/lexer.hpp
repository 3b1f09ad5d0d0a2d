#pragma once

#include <cstdint>
#include <string_view>

#include "syntax/expr.hpp"

namespace feynct {

struct Token {
  enum class Kind : std::uint8_t { End, Atom, Punctuation };
  Kind kind = Kind::End;
  std::string_view text;
  Expr atom;  ///< A number, string, symbol, slot or blank pattern.
  Location where;
  bool startsLine = false;

  bool is(std::string_view punctuation) const { return kind == Kind::Punctuation && text == punctuation; }
};

/// Splits Wolfram syntax into tokens, skipping blanks and comments.
class Lexer {
 public:
  /// With `cExponents`, 1.5e-3 is one number, as it is in YAML.
  Lexer(std::string_view text, Location start, bool cExponents);
  Token next();

 private:
  char peek(std::size_t ahead = 0) const;
  bool lookingAt(std::string_view text) const;
  void advance(std::size_t bytes = 1);
  bool skipBlanks();
  void skipComment();
  std::size_t letterLength() const;
  std::string readName();
  void skipDigits();
  Expr readNumber();
  Expr readString();
  Expr readSlot();
  Expr readSymbolOrPattern();
  std::string_view readPunctuation();

  std::string_view text_;
  std::size_t position_ = 0;
  Location where_;
  bool cExponents_;
};

}  // namespace feynct
