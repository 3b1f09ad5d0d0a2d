#pragma once

#include <optional>
#include <string>

#include "feynct/loop_value.hpp"

namespace feynct::runtime {

/// pole * Delta + finite
struct Integral {
  double pole = 0;
  Complex finite;
};

inline LoopValue splitIntoParts(const Integral& x) {
  return {x.finite.real(), Complex(0, x.finite.imag()), x.pole};
}

/// The two-point integrals over 1/((q^2 - m0^2) ((q + p)^2 - m1^2)), and their derivatives by p^2, as in
/// LoopTools and in Denner, arXiv:0709.1075, Sect. 4.
struct TwoPointIntegrals {
  Integral b0, b1, b00, b11;
  Integral db0, db1, db00, db11;
};

/// What is wrong with some regulators, if anything.
std::optional<std::string> faultOf(const Regulators& regulators);

/// A0(m^2)
Integral onePointIntegral(double massSquared, const Regulators& regulators);

/// For any real p^2 and squared masses that are not negative.
///
/// The photon mass stands in for a zero mass in the derivatives at p^2 = m^2 with masses 0 and m, and in
/// the logarithm where p^2 and both masses are zero. At the threshold of two massive particles the
/// derivatives are singular; exactly there, they are given the limit of their real parts from above.
TwoPointIntegrals twoPointIntegrals(double pSquared, double m0Squared, double m1Squared,
                                    const Regulators& regulators);

}  // namespace feynct::runtime
