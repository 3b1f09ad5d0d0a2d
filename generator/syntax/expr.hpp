#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/diagnostic.hpp"
#include "syntax/ranges.hpp"
#include "syntax/tag.hpp"

namespace feynct {

/// An immutable expression in the full form of the Wolfram Language: a - b/c is
/// Plus[a, Times[-1, b, Power[c, -1]]]. The imaginary unit is the symbol I.
/// Equality, order and hash ignore locations and are the same in every run.
/// Building one beyond kMaxDepth or kMaxLeaves, or a rational beyond 64 bits, throws InputError.
class Expr {
 public:
  enum class Kind : std::uint8_t { Rational, Real, String, Symbol, Call };
  static constexpr std::size_t kMaxDepth = 1000;
  static constexpr std::size_t kMaxLeaves = 5'000'000;

  Expr();  ///< The integer 0.
  static Expr integer(std::int64_t value);
  static Expr rational(std::int64_t numerator, std::int64_t denominator);
  static Expr real(double value);
  static Expr string(std::string text);
  static Expr symbol(std::string name, Location where = {});
  static Expr symbol(Tag tag, Location where = {});
  static Expr call(Tag head, std::vector<Expr> args, Location where = {});
  static Expr call(Expr head, std::vector<Expr> args, Location where = {});
  static Expr call(std::string head, std::vector<Expr> args, Location where = {});

  Kind kind() const { return node_->kind; }
  /// That of a symbol, or of the symbol that is the head of a call.
  Tag tag() const { return node_->tag; }
  bool isInteger() const { return kind() == Kind::Rational && node_->denominator == 1; }
  bool isNumber() const { return kind() == Kind::Rational || kind() == Kind::Real; }  ///< Rational or Real.
  bool isZero() const { return isInteger() && node_->numerator == 0; }                ///< The literal 0.
  bool isOne() const { return isInteger() && node_->numerator == 1; }
  bool isString() const { return kind() == Kind::String; }
  bool isSymbol() const { return kind() == Kind::Symbol; }
  bool isSymbol(std::string_view name) const { return isSymbol() && node_->text == name; }
  bool isSymbol(Tag name) const { return tag() == name && isSymbol(); }
  bool isCall() const { return kind() == Kind::Call; }
  bool isCall(Tag head) const { return tag() == head && isCall(); }
  bool isCall(Tag head, std::size_t arity) const { return isCall(head) && size() == arity; }
  bool isCall(std::string_view head) const;  ///< head[...], the head being that symbol.
  bool isCall(std::string_view head, std::size_t arity) const { return size() == arity && isCall(head); }

  std::int64_t numerator() const { return kind() == Kind::Rational ? node_->numerator : 0; }
  std::int64_t denominator() const { return node_->denominator; }
  double toDouble() const;
  /// A symbol's name, a string's text, or a call's innermost head: "f" for f[a][b].
  const std::string& name() const { return isCall() ? head().name() : node_->text; }
  const Expr& head() const;
  const std::vector<Expr>& args() const { return node_->args; }  ///< Empty unless this is a call.
  std::size_t size() const { return args().size(); }
  const Expr& operator[](std::size_t i) const { return args()[i]; }

  const Location& where() const { return node_->where; }
  Expr at(Location where) const;
  std::size_t hash() const { return node_->hash; }
  std::size_t leafCount() const { return node_->leaves; }  ///< Atoms, heads included.
  /// Whether the two are copies of one object, which is quicker to tell than equality.
  bool isCopyOf(const Expr& other) const { return node_ == other.node_; }

  friend bool operator==(const Expr& a, const Expr& b);
  friend bool operator<(const Expr& a, const Expr& b);

 private:
  struct Fields {
    Kind kind = Kind::Rational;
    Tag tag = Tag::Name;
    std::uint16_t depth = 1;
    std::uint32_t leaves = 1;
    std::size_t hash = 0;
    std::int64_t numerator = 0;  ///< Also the bits of a real.
    std::int64_t denominator = 1;
    std::string text;
    std::vector<Expr> args;
    Location where;
  };

  struct Node;  ///< With the head, which needs Expr to be complete.

  explicit Expr(std::shared_ptr<const Fields> node) : node_(std::move(node)) {}
  const Node& node() const;
  std::shared_ptr<const Fields> node_;
};

/// Arithmetic that flattens, folds numbers (which go first), and drops 0 and 1. It keeps the order of
/// the other operands, and neither expands nor collects.
Expr plus(std::vector<Expr> terms, Location where = {});
Expr times(std::vector<Expr> factors, Location where = {});
/// An integer power goes into products and powers: (a b^2)^-1 is a^-1 b^-2.
Expr power(const Expr& base, const Expr& exponent, Location where = {});
Expr operator+(const Expr& a, const Expr& b);
Expr operator-(const Expr& a, const Expr& b);
Expr operator-(const Expr& a);
Expr operator*(const Expr& a, const Expr& b);
Expr operator/(const Expr& a, const Expr& b);
Expr list(std::vector<Expr> items);
/// Whether a term starts with a negative number.
inline bool hasMinusSign(const Expr& e) {
  return e.isCall(Tag::Times) ? e.size() > 0 && hasMinusSign(e[0]) : e.isNumber() && e.toDouble() < 0;
}
inline bool isDivisor(const Expr& e) {
  return e.isCall(Tag::Power, 2) && e[1].isNumber() && e[1].toDouble() < 0;
}
/// x^2 for the divisor x^-2.
inline Expr denominatorOf(const Expr& e) {
  return (-e[1]).isOne() ? e[0] : Expr::call(Tag::Power, {e[0], -e[1]});
}
/// name_
Expr namedBlank(const Expr& symbol);
/// The operands of head[...], or else `e` alone.
std::vector<Expr> operandsOf(Tag head, const Expr& e);

/// Replaces, from the top down and heads included, each part for which `rule` gives a value.
/// Nothing is simplified, and locations are kept.
Expr replace(const Expr& e, const std::function<std::optional<Expr>(const Expr&)>& rule);
/// Replaces symbols by name.
Expr substitute(const Expr& e, const std::map<std::string, Expr>& values);
/// Visits `e` and, wherever `visit` returns true, the head and arguments of the part visited.
void walk(const Expr& e, const std::function<bool(const Expr&)>& visit);
bool contains(const Expr& e, const Expr& part);
/// The names of all symbols in some expressions, heads included.
std::set<std::string> namesIn(const std::vector<Expr>& all);
/// Whether `test` holds for `e` or any part of it.
bool anyPart(const Expr& e, const std::function<bool(const Expr&)>& test);

}  // namespace feynct

template <>
struct std::hash<feynct::Expr> {
  std::size_t operator()(const feynct::Expr& e) const { return e.hash(); }
};
