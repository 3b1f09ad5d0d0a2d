#pragma once

#include "feynct/colour.hpp"

namespace feynct::runtime {

/// 1/(16 pi^2)
inline constexpr double kLoopFactor = 1 / (16 * 3.14159265358979323846 * 3.14159265358979323846);

/// What regulates the loop integrals, in D = 4 - 2 epsilon dimensions.
struct Regulators {
  double scale = 1000;    ///< The renormalization scale Q, in GeV.
  double delta = 0;       ///< 1/epsilon - gamma + ln 4 pi.
  double photonMass = 1;  ///< In GeV. It enters only the integrals that are infrared divergent without it.
  /// For self-energies: ln(photonMass^2/scale^2) stands for an infrared pole of conventional dimensional
  /// regularization. So in scaleless integrals, epsilon meets that pole too.
  bool dimensionalInfrared = false;
};

/// A quantity that is linear in loop integrals. Its parts are kept apart, because a scheme may ask for the
/// pole alone, or for the real part of the integrals while couplings stay complex.
struct LoopValue {
  Complex dispersive;  ///< The finite terms with the real parts of the integrals; all of a plain number.
  Complex absorptive;  ///< The terms with i times their imaginary parts.
  Complex pole;        ///< The coefficient of Delta.

  Complex total(double delta = 0) const {
    return delta == 0 ? dispersive + absorptive : dispersive + absorptive + delta * pole;
  }

  LoopValue& operator+=(const LoopValue& other) {
    dispersive += other.dispersive;
    absorptive += other.absorptive;
    pole += other.pole;
    return *this;
  }
};

inline LoopValue operator*(Complex factor, const LoopValue& x) {
  return {factor * x.dispersive, factor * x.absorptive, factor * x.pole};
}
inline LoopValue operator*(const LoopValue& x, Complex factor) { return factor * x; }
inline LoopValue operator/(const LoopValue& x, Complex divisor) { return (1.0 / divisor) * x; }
inline LoopValue operator-(const LoopValue& x) { return {-x.dispersive, -x.absorptive, -x.pole}; }
inline LoopValue operator+(LoopValue x, const LoopValue& y) { return x += y; }
inline LoopValue operator-(LoopValue x, const LoopValue& y) { return x += -y; }

inline LoopValue conj(const LoopValue& x) {
  return {std::conj(x.dispersive), std::conj(x.absorptive), std::conj(x.pole)};
}
inline LoopValue real(const LoopValue& x) {
  return {x.dispersive.real(), x.absorptive.real(), x.pole.real()};
}
inline LoopValue imag(const LoopValue& x) {
  return {x.dispersive.imag(), x.absorptive.imag(), x.pole.imag()};
}

/// FormCalc's ReTilde and UVDivergentPart.
inline LoopValue reTilde(const LoopValue& x) { return {x.dispersive, 0, x.pole}; }
inline LoopValue uvDivergentPart(const LoopValue& x) { return {0, 0, x.pole}; }

}  // namespace feynct::runtime
