#pragma once

#include <optional>

#include "numeric/loop_value.hpp"

namespace feynct {

/// A product in which an exact zero wins, even over a value that is not finite.
inline Complex product(Complex a, Complex b) {
  if (a == 0.0 || b == 0.0) return 0;
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

/// The principal value; real wherever that is real.
Complex principalPower(Complex base, Complex exponent);

inline bool isFinite(Complex z) { return std::isfinite(z.real()) && std::isfinite(z.imag()); }

/// A value, and whether a constant or a loop function went into it.
struct Number : LoopValue {
  bool oneLoop = false;

  Number(Complex value = 0) : LoopValue{value, 0, 0} {}
  explicit Number(const LoopValue& value) : LoopValue(value), oneLoop(true) {}
};

/// Numbers, operators, elementary functions, conditions and sums. Subclasses give the symbols.
class Arithmetic {
 public:
  explicit Arithmetic(double delta = 0) : delta_(delta) {}
  virtual ~Arithmetic() = default;

  Number evaluate(const Expr& e);
  /// The value of an index. Throws InputError if it is no integer.
  int integer(const Expr& e);
  bool holds(const Expr& condition);

 protected:
  /// The value of a symbol, or of a call that is not arithmetic.
  virtual Number symbol(const Expr& e) = 0;
  /// What a switch is set to, if `e` is one.
  virtual std::optional<Expr> setting(const Expr& /*e*/) { return std::nullopt; }

 private:
  Complex total(const Expr& e) { return evaluate(e).total(delta_); }
  std::optional<Number> operation(const Expr& e);
  std::optional<Number> function(const Expr& e);
  std::optional<Number> indexFunction(const Expr& e);
  Number sum(const Expr& e, std::size_t iterator, const Expr& body);
  bool same(const Expr& a, const Expr& b);

  double delta_;
};

/// The value of an expression without symbols, such as 3 + 4 I or 500 Exp[I Pi/4].
Complex constantValue(const Expr& e);

}  // namespace feynct
