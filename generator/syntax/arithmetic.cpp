// The arithmetic that syntax/expr.hpp declares.

#include <cmath>
#include <limits>

#include "syntax/expr.hpp"

namespace feynct {
namespace {

using Wide = __int128;

Expr reducedFraction(Wide numerator, Wide denominator, const Location& where) {
  constexpr Wide kLargest = std::numeric_limits<std::int64_t>::max();
  const auto fits = [&] {
    return numerator >= -kLargest && numerator <= kLargest && denominator <= kLargest;
  };
  if (!fits()) {
    Wide a = numerator < 0 ? -numerator : numerator;
    for (Wide b = denominator; b != 0; std::swap(a, b)) a %= b;
    numerator /= a;
    denominator /= a;
    if (!fits()) throw InputError(where, "a number needs more than 64 bits");
  }
  return Expr::rational(static_cast<std::int64_t>(numerator), static_cast<std::int64_t>(denominator));
}

Expr finiteReal(double value, const Location& where) {
  if (!std::isfinite(value)) throw InputError(where, "a number is not finite");
  return Expr::real(value);
}

bool isExact(const Expr& number) { return number.kind() == Expr::Kind::Rational; }

Expr addNumbers(const Expr& a, const Expr& b, const Location& where) {
  if (a.isZero()) return b;
  if (!isExact(a) || !isExact(b)) return finiteReal(a.toDouble() + b.toDouble(), where);
  return reducedFraction(Wide{a.numerator()} * b.denominator() + Wide{b.numerator()} * a.denominator(),
                         Wide{a.denominator()} * b.denominator(), where);
}

Expr multiplyNumbers(const Expr& a, const Expr& b, const Location& where) {
  if (a.isOne() || b.isZero()) return b;
  if (b.isOne() || a.isZero()) return a;
  if (!isExact(a) || !isExact(b)) return finiteReal(a.toDouble() * b.toDouble(), where);
  return reducedFraction(Wide{a.numerator()} * b.numerator(), Wide{a.denominator()} * b.denominator(), where);
}

Expr raiseNumber(const Expr& base, std::int64_t exponent, const Location& where) {
  if (exponent < 0 && base.toDouble() == 0) throw InputError(where, "division by zero");
  if (!isExact(base)) return finiteReal(std::pow(base.toDouble(), static_cast<double>(exponent)), where);
  Expr square = exponent < 0 ? Expr::rational(base.denominator(), base.numerator()) : base;
  Expr result = Expr::integer(1);
  for (std::int64_t rest = std::abs(exponent); rest > 0; rest /= 2) {
    if (rest % 2 == 1) result = multiplyNumbers(result, square, where);
    if (rest > 1) square = multiplyNumbers(square, square, where);
  }
  return result;
}

/// Flattens the operands of `head` and folds their numbers into the first.
template <class Fold>
Expr flattened(const Expr& head, std::vector<Expr> operands, const Expr& neutral, const Location& where,
               Fold fold) {
  std::vector<Expr> flat;
  flat.reserve(operands.size() + 1);
  Expr number = neutral;
  for (Expr& operand : operands) {
    if (operand.isNumber()) {
      number = fold(number, operand, where);
    } else if (!operand.isCall() || operand.head() != head) {
      flat.push_back(std::move(operand));
    } else if (flat.size() > Expr::kMaxLeaves) {
      break;  // Expr::call refuses it.
    } else {
      for (const Expr& inner : operand.args()) {
        if (inner.isNumber()) {
          number = fold(number, inner, where);
        } else {
          flat.push_back(inner);
        }
      }
    }
  }
  if (flat.empty() || (number.isZero() && neutral.isOne())) return number;
  if (number != neutral) flat.insert(flat.begin(), number);
  return flat.size() == 1 ? flat[0] : Expr::call(head, std::move(flat), where);
}

}  // namespace

Expr plus(std::vector<Expr> terms, Location where) {
  static const Expr head = Expr::symbol(Tag::Plus);
  return flattened(head, std::move(terms), Expr(), where, addNumbers);
}

Expr times(std::vector<Expr> factors, Location where) {
  static const Expr head = Expr::symbol(Tag::Times);
  return flattened(head, std::move(factors), Expr::integer(1), where, multiplyNumbers);
}

Expr power(const Expr& base, const Expr& exponent, Location where) {
  static const Expr head = Expr::symbol(Tag::Power);
  if (exponent.isOne() || base.isOne()) return base;
  if (exponent.isZero()) return Expr::integer(1);
  if (exponent.isInteger()) {
    if (base.isNumber()) return raiseNumber(base, exponent.numerator(), where);
    if (base.isCall(Tag::Power, 2)) return power(base[0], times({base[1], exponent}, where), where);
    if (base.isCall(Tag::Times)) {
      auto factors = mapped(base.args(), [&](const Expr& factor) { return power(factor, exponent, where); });
      return times(std::move(factors), where);
    }
  }
  return Expr::call(head, {base, exponent}, where);
}

Expr operator+(const Expr& a, const Expr& b) { return plus({a, b}); }
Expr operator-(const Expr& a, const Expr& b) { return plus({a, -b}); }
Expr operator-(const Expr& a) { return times({Expr::integer(-1), a}, a.where()); }
Expr operator*(const Expr& a, const Expr& b) { return times({a, b}); }
Expr operator/(const Expr& a, const Expr& b) { return times({a, power(b, Expr::integer(-1), b.where())}); }

}  // namespace feynct
