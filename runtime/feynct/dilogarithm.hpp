#pragma once

#include <cmath>

#include "feynct/long_float.hpp"

// For T = long double and T = LongFloat.
namespace feynct::runtime {

/// std::complex is for the built-in types alone.
template <class T>
struct ComplexOf {
  T re = 0, im = 0;

  T norm() const { return re * re + im * im; }
  friend ComplexOf operator+(const ComplexOf& a, const ComplexOf& b) { return {a.re + b.re, a.im + b.im}; }
  friend ComplexOf operator-(const ComplexOf& a, const ComplexOf& b) { return {a.re - b.re, a.im - b.im}; }
  friend ComplexOf operator*(const T& x, const ComplexOf& a) { return {x * a.re, x * a.im}; }
  friend ComplexOf operator/(const ComplexOf& a, const T& x) { return {a.re / x, a.im / x}; }
  friend ComplexOf operator*(const ComplexOf& a, const ComplexOf& b) {
    return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
  }
  friend ComplexOf operator/(const ComplexOf& a, const ComplexOf& b) {
    return (T(1) / b.norm()) * (a * ComplexOf{b.re, -b.im});
  }
};

template <class T>
long double roughly(const T& x) {
  return static_cast<long double>(x);
}

template <class T>
long double roughModulus(const ComplexOf<T>& z) {
  return std::sqrt(ComplexOf<long double>{roughly(z.re), roughly(z.im)}.norm());
}

/// The relative precision of the arithmetic.
template <class T>
long double roundingUnit();

template <class T>
const T& piAs();

/// The principal value. On the negative real axis, the imaginary part is pi or -pi.
ComplexOf<long double> logarithm(const ComplexOf<long double>& z);
ComplexOf<LongFloat> logarithm(const ComplexOf<LongFloat>& z);

/// ln |x|
template <class T>
T logOfModulus(const T& x) {
  return logarithm(ComplexOf<T>{roughly(x) < 0 ? -x : x, 0}).re;
}

/// Re Li2(z), which has no cut.
template <class T>
T realDilogarithm(const ComplexOf<T>& z);

}  // namespace feynct::runtime
