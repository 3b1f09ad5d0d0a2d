#include "arithmetic.hpp"

#include "feynct/elementary.hpp"

namespace FEYNCT_MODEL {
namespace {

inline Value valueOf(const Complex& z) {
  Value value;
  value.parts[0] = z.real();
  value.parts[1] = z.imag();
  return value;
}

inline Complex complexOf(Value z) { return {z.parts[0], z.parts[1]}; }
inline Complex complexOf(const Complex& z) { return z; }

/// One operation of complex numbers.
template <char Operator>
inline Value combined(Complex a, Complex b) {
  if (Operator == '+') return valueOf(a += b);
  if (Operator == '-') return valueOf(a -= b);
  if (Operator == '/') return valueOf(b.imag() == 0 ? a /= b.real() : a /= b);
  return valueOf(feynct::runtime::product(a, b));
}

[[noreturn]] void refuseIndex(int index, int range) {
  throw Error("the index " + std::to_string(index) + " does not lie between 1 and " + std::to_string(range));
}

}  // namespace

const Complex kI(0, 1);

Value::operator Complex() const noexcept { return complexOf(*this); }

#define FEYNCT_DEFINE(op, A, B) \
  Value operator op(A a, B b) noexcept { return combined<#op[0]>(complexOf(a), complexOf(b)); }
FEYNCT_FOR_OPERANDS(FEYNCT_DEFINE, +)
FEYNCT_FOR_OPERANDS(FEYNCT_DEFINE, -)
FEYNCT_FOR_OPERANDS(FEYNCT_DEFINE, *)
FEYNCT_FOR_OPERANDS(FEYNCT_DEFINE, /)

Value operator-(Value z) noexcept { return 0.0 - z; }
Value operator-(const Complex& z) noexcept { return 0.0 - z; }
Value conjugate(Value z) noexcept { return valueOf({real(z), -imag(z)}); }
Value conjugate(const Complex& z) noexcept { return valueOf(std::conj(z)); }
Value square(const Complex& z) noexcept { return z * z; }
Value power(const Complex& z, int n) noexcept { return n == 0 ? valueOf(1) : z * power(z, n - 1); }
double power(double x, int n) noexcept { return n == 0 ? 1 : x * power(x, n - 1); }
Complex principal(const Complex& z) noexcept { return z.imag() == 0 ? Complex(z.real()) : z; }
Value root(const Complex& z) noexcept { return valueOf(std::sqrt(principal(z))); }

void checkIndex(int index, int range) {
  if (index < 1 || index > range) refuseIndex(index, range);
}

Coefficients::Coefficients() = default;

}  // namespace FEYNCT_MODEL
