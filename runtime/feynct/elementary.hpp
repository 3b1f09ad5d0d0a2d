#pragma once

#include <complex>
#include <string_view>

namespace feynct::runtime {

using Complex = std::complex<double>;

/// A product in which an exact zero wins, even over a value that is not finite.
inline Complex product(Complex a, Complex b) {
  if (a == 0.0 || b == 0.0) return 0;
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

inline bool isFinite(Complex z) { return std::isfinite(z.real()) && std::isfinite(z.imag()); }

/// The principal value; real wherever that is real.
Complex principalPower(Complex base, Complex exponent);

/// The number of a function of one argument, by its name in the Wolfram Language; -1 if there is none.
int findElementary(std::string_view name);
/// Real wherever that is real, so that no rounding error leaves an imaginary part.
Complex elementary(int function, Complex z);

}  // namespace feynct::runtime
