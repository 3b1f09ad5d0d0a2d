#pragma once

#include <cmath>

#include "model.hpp"

namespace FEYNCT_MODEL {

/// An intermediate complex result. Formulas make one call per operation, with operands that are an address or
/// one register: std::complex's inline operators would take several times as long to compile.
struct Value {
#ifdef __GNUC__
  typedef double Parts __attribute__((vector_size(16)));
#else
  using Parts = double[2];
#endif
  Parts parts;

  operator Complex() const noexcept;
};

extern const Complex kI;
inline constexpr double kPi = 3.14159265358979323846;

/// Applies a macro to an operator and each pair of operand types that is not real.
#define FEYNCT_FOR_OPERANDS(macro, op)                                              \
  macro(op, Value, Value) macro(op, Value, const Complex&) macro(op, Value, double) \
      macro(op, const Complex&, Value) macro(op, const Complex&, const Complex&)    \
          macro(op, const Complex&, double) macro(op, double, Value) macro(op, double, const Complex&)
#define FEYNCT_DECLARE(op, A, B) Value operator op(A a, B b) noexcept;
FEYNCT_FOR_OPERANDS(FEYNCT_DECLARE, +)
FEYNCT_FOR_OPERANDS(FEYNCT_DECLARE, -)
FEYNCT_FOR_OPERANDS(FEYNCT_DECLARE, *)
FEYNCT_FOR_OPERANDS(FEYNCT_DECLARE, /)

Value operator-(Value z) noexcept;
Value operator-(const Complex& z) noexcept;
Value conjugate(Value z) noexcept;
Value conjugate(const Complex& z) noexcept;
Value square(const Complex& z) noexcept;
Value power(const Complex& z, int n) noexcept;
double power(double x, int n) noexcept;
/// The principal values, also for an imaginary part of -0.
Complex principal(const Complex& z) noexcept;
Value root(const Complex& z) noexcept;

using std::imag;
using std::real;
inline double real(Value z) { return z.parts[0]; }
inline double imag(Value z) { return z.parts[1]; }
inline double root(double x) { return std::sqrt(x); }
inline double square(double x) { return x * x; }
inline double delta(int i, int j) { return i == j ? 1 : 0; }

/// Throws Error unless the index lies between 1 and `range`.
void checkIndex(int index, int range);

}  // namespace FEYNCT_MODEL
