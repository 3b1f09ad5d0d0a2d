// With Q(x) = (1 - x) m0^2 + x m1^2 - x (1 - x) p^2 - i0, the scale mu, and integrals over 0 < x < 1,
//   A0 = m^2 (Delta + 1 - ln(m^2/mu^2)),
//   {B0, B1, B11} = integral {1, -x, x^2} (Delta - ln(Q/mu^2)),
//   B00 = 1/2 integral Q (Delta + 1 - ln(Q/mu^2)).
// These and their derivatives by p^2 are moments of ln Q or 1/Q, and follow from the roots of Q. No formula
// divides by p^2 or by a mass difference where that is small.
#include "feynct/integrals.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace feynct::runtime {
namespace {

// The recurrences below lose up to three digits.
using Wide = long double;
using WideComplex = std::complex<Wide>;
constexpr Wide widePi = 3.14159265358979323846264338327950288L;
constexpr Wide seriesPrecision = 1e-18L;

/// The integrals of x^k f(x), for k = 0 ... 4.
using Moments = std::array<WideComplex, 5>;

struct FeynmanMoments {
  std::array<WideComplex, 3> logarithm;  ///< x^k ln(Q/scale^2)
  std::array<WideComplex, 3> inverse;    ///< x^k x (1 - x)/Q
};

/// A root of Q. A root at infinity, as there is one for p^2 = 0, has no moments.
struct FeynmanRoot {
  WideComplex x = std::numeric_limits<Wide>::infinity();
  Moments moments{};  ///< Of 1/(x - root).

  bool isBeyond(Wide radius) const { return std::norm(x) > radius * radius; }
};

/// `rest` is 1 - x, to its own full precision. `side` is the sign of a real root's infinitesimal imaginary
/// part. `cutOff` replaces the integral of 1/x.
FeynmanRoot feynmanRoot(WideComplex x, WideComplex rest, int side, Wide cutOff) {
  FeynmanRoot root{x, {}};
  Moments& moments = root.moments;
  if (root.isBeyond(4)) {
    const WideComplex inverse = std::conj(x) / std::norm(x);
    const Wide last = seriesPrecision * seriesPrecision * std::norm(inverse);
    WideComplex term = inverse;
    for (int k = 5; std::norm(term) > last; ++k, term *= inverse) moments[4] -= term / Wide(k);
    for (int k = 4; k > 0; --k) moments[k - 1] = (moments[k] - Wide(1) / k) * inverse;
    return root;
  }
  if (x == Wide(0)) {
    moments[0] = cutOff;
  } else {
    const bool inside = x.real() > 0 && rest.real() > 0;
    const Wide phase = x.imag() != 0 ? std::arg(-rest * std::conj(x)) : inside ? side * widePi : 0;
    moments[0] = {std::log(std::norm(rest) / std::norm(x)) / 2, phase};
  }
  for (int k = 1; k < 5; ++k) moments[k] = Wide(1) / k + x * moments[k - 1];
  return root;
}

/// Q for m0 <= m1 and m1 > 0, so that no root is 1.
class FeynmanQuadratic {
 public:
  FeynmanQuadratic(Wide pSquared, Wide light, Wide heavy, Wide photonMass)
      : p2_(pSquared),
        light_(light),
        heavy_(heavy),
        slope_(heavy - std::max(pSquared, light) - std::min(pSquared, light)),
        kallen_(slope_ * slope_ - 4 * pSquared * light) {
    const Wide cutOff = light == 0 ? std::log(heavy / (photonMass * photonMass)) / 2 : 0;
    const Wide mirrored = heavy - light + pSquared;
    if (kallen_ < 0) {
      const Wide imaginary = std::sqrt(-kallen_) / (2 * p2_);
      plus_ = feynmanRoot({-slope_ / (2 * p2_), imaginary}, {mirrored / (2 * p2_), -imaginary}, 1, cutOff);
      minus_.x = std::conj(plus_.x);
      for (int k = 0; k < 5; ++k) minus_.moments[k] = std::conj(plus_.moments[k]);
      return;
    }
    // Of the two forms of each root, the one without cancellation.
    const auto solve = [&](Wide minusB, Wide c, Wide root) {
      return minusB * root >= 0 ? (minusB + root) / (2 * p2_) : 2 * c / (minusB - root);
    };
    for (const int side : {1, -1}) {
      const Wide root = side * std::sqrt(kallen_);
      if (p2_ == 0 && -slope_ * root >= 0) continue;
      (side > 0 ? plus_ : minus_) =
          feynmanRoot(solve(-slope_, light, root), solve(mirrored, heavy, -root), side, cutOff);
    }
  }

  FeynmanMoments moments(Wide scale) const {
    const Moments inverse = inverseMoments();
    const Wide logarithm = std::log(heavy_ / (scale * scale));
    FeynmanMoments result;
    for (int k = 0; k < 3; ++k) {
      // By parts, with Q'/Q = 1/(x - plus) + 1/(x - minus).
      result.logarithm[k] = (logarithm - plus_.moments[k + 1] - minus_.moments[k + 1]) / Wide(k + 1);
      result.inverse[k] = inverse[k + 1] - inverse[k + 2];
    }
    return result;
  }

 private:
  /// Those of 1/Q, the zeroth aside.
  Moments inverseMoments() const {
    if (plus_.isBeyond(2) && minus_.isBeyond(2)) return taylorMoments();
    Moments result{};
    if (plus_.isBeyond(4) || minus_.isBeyond(4)) {
      // The roots are real and far apart: partial fractions.
      for (int k = 1; k < 5; ++k) result[k] = (plus_.moments[k] - minus_.moments[k]) / std::sqrt(kallen_);
      return result;
    }
    const bool plusIsNear = std::norm(plus_.x) < std::norm(minus_.x);
    const FeynmanRoot& inner = plusIsNear ? plus_ : minus_;
    const FeynmanRoot& outer = plusIsNear ? minus_ : plus_;
    if (light_ != 0) result[0] = integralOfInverse();
    for (int k = 1; k < 5; ++k) result[k] = outer.moments[k - 1] / p2_ + inner.x * result[k - 1];
    if (kallen_ <= 0) {
      for (WideComplex& moment : result) moment = moment.real();
    }
    return result;
  }

  Moments taylorMoments() const {
    std::array<Wide, 5> sums{};
    Wide before = 0;
    Wide coefficient = 1;
    for (int n = 0; std::abs(coefficient) + std::abs(before) > seriesPrecision; ++n) {
      for (int k = 1; k < 5; ++k) sums[k] += coefficient / (n + k + 1);
      const Wide next = -(slope_ * coefficient + p2_ * before) / light_;
      before = coefficient;
      coefficient = next;
    }
    return {0, sums[1] / light_, sums[2] / light_, sums[3] / light_, sums[4] / light_};
  }

  WideComplex integralOfInverse() const {
    const Wide gap = heavy_ - p2_ + light_;
    const Wide root = std::sqrt(std::abs(kallen_));
    if (kallen_ == 0) return 2 / gap;
    if (kallen_ < 0) return 2 * std::atan2(root, gap) / root;
    const Wide rapidity = std::asinh(root / (2 * std::sqrt(light_ * heavy_)));
    return (gap > 0 ? WideComplex(rapidity) : WideComplex(-rapidity, widePi)) * (2 / root);
  }

  Wide p2_, light_, heavy_;
  Wide slope_;  ///< Q'(0)
  Wide kallen_;
  FeynmanRoot plus_, minus_;  ///< Q' is +sqrt(kallen) at the one, and -sqrt(kallen) at the other.
};

FeynmanMoments masslessMoments(Wide pSquared, const Regulators& regulators) {
  if (pSquared == 0) {
    const Wide logarithm = 2 * std::log(Wide(regulators.photonMass) / regulators.scale);
    return {{logarithm, logarithm / 2, logarithm / 3}, {}};
  }
  const WideComplex logarithm(std::log(std::abs(pSquared) / regulators.scale / regulators.scale),
                              pSquared > 0 ? -widePi : 0);
  return {{logarithm - Wide(2), logarithm / Wide(2) - Wide(1), logarithm / Wide(3) - Wide(13) / 18},
          {-1 / pSquared, -1 / (2 * pSquared), -1 / (3 * pSquared)}};
}

FeynmanMoments feynmanMoments(double pSquared, double m0Squared, double m1Squared,
                              const Regulators& regulators) {
  const auto [light, heavy] = std::minmax(m0Squared, m1Squared);
  if (heavy == 0) return masslessMoments(pSquared, regulators);
  FeynmanMoments moments =
      FeynmanQuadratic(pSquared, light, heavy, regulators.photonMass).moments(regulators.scale);
  if (m0Squared > m1Squared) {  // x -> 1 - x
    for (auto* m : {&moments.logarithm, &moments.inverse}) {
      *m = {(*m)[0], (*m)[0] - (*m)[1], (*m)[0] - Wide(2) * (*m)[1] + (*m)[2]};
    }
  }
  return moments;
}

}  // namespace

std::optional<std::string> faultOf(const Regulators& regulators) {
  const auto isMass = [](double mass) { return mass > 0 && std::isnormal(mass * mass); };
  if (!isMass(regulators.scale)) return "the renormalization scale must be a positive number of GeV";
  if (!isMass(regulators.photonMass)) return "the photon mass must be a positive number of GeV";
  if (!std::isfinite(regulators.delta)) return "Delta must be a finite number";
  return std::nullopt;
}

Integral onePointIntegral(double massSquared, const Regulators& regulators) {
  if (massSquared == 0) return {};
  return {massSquared, massSquared * (1 - std::log(massSquared / (regulators.scale * regulators.scale)))};
}

TwoPointIntegrals twoPointIntegrals(double pSquared, double m0Squared, double m1Squared,
                                    const Regulators& regulators) {
  const auto [logarithm, inverse] = feynmanMoments(pSquared, m0Squared, m1Squared, regulators);
  const Wide meanQ = (Wide(m0Squared) + m1Squared) / 2 - Wide(pSquared) / 6;
  const WideComplex meanQLogQ = Wide(m0Squared) * (logarithm[0] - logarithm[1]) +
                                Wide(m1Squared) * logarithm[1] -
                                Wide(pSquared) * (logarithm[1] - logarithm[2]);
  TwoPointIntegrals b;
  b.b0 = {1, Complex(-logarithm[0])};
  b.b1 = {-0.5, Complex(logarithm[1])};
  b.b00 = {static_cast<double>(meanQ / 2), Complex((meanQ - meanQLogQ) / Wide(2))};
  b.b11 = {1.0 / 3, Complex(-logarithm[2])};
  b.db0 = {0, Complex(inverse[0])};
  b.db1 = {0, Complex(-inverse[1])};
  b.db00 = {-1.0 / 12, Complex((logarithm[1] - logarithm[2]) / Wide(2))};
  b.db11 = {0, Complex(inverse[2])};
  return b;
}

}  // namespace feynct::runtime
