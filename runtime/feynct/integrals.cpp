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

// Number is WideComplex, or Wide where the roots are real and the integrals have no cut, which is much
// faster.
template <class Number>
inline Number numberOf(Wide real, [[maybe_unused]] Wide imaginary) {
  if constexpr (std::is_same_v<Number, Wide>) {
    return real;
  } else {
    return {real, imaginary};
  }
}

template <class Number>
inline Number conjugateOf(const Number& z) {
  return numberOf<Number>(std::real(z), -std::imag(z));
}

template <class Number>
inline Complex narrowed(const Number& z) {
  return {static_cast<double>(std::real(z)), static_cast<double>(std::imag(z))};
}

/// The integrals of x^k f(x), for k = 0 ... 4.
template <class Number>
using Moments = std::array<Number, 5>;

template <class Number>
struct FeynmanMoments {
  std::array<Number, 3> logarithm;  ///< x^k ln(Q/scale^2)
  std::array<Number, 3> inverse;    ///< x^k x (1 - x)/Q
};

/// A root of Q. A root at infinity, as there is one for p^2 = 0, has no moments.
template <class Number>
struct FeynmanRoot {
  Number x;
  Moments<Number> moments;  ///< Of 1/(x - root).

  bool isBeyond(Wide radius) const { return std::norm(x) > radius * radius; }

  void setInfinite() {
    x = std::numeric_limits<Wide>::infinity();
    moments.fill(0);
  }

  /// `rest` is 1 - x, to its own full precision. `side` is the sign of a real root's infinitesimal imaginary
  /// part. `cutOff` replaces the integral of 1/x.
  void set(Number root, Number rest, int side, Wide cutOff) {
    x = root;
    if (isBeyond(4)) {
      const Number inverse = conjugateOf(x) / std::norm(x);
      const Wide last = seriesPrecision * seriesPrecision * std::norm(inverse);
      Number term = inverse, sum = 0;
      for (Wide k = 5; std::norm(term) > last; ++k, term *= inverse) sum -= term / k;
      moments[4] = sum;
      for (int k = 4; k > 0; --k) moments[k - 1] = sum = (sum - Wide(1) / k) * inverse;
      return;
    }
    Number moment = cutOff;
    if (x != Wide(0)) {
      const bool inside = std::real(x) > 0 && std::real(rest) > 0;
      const Wide phase = std::imag(x) != 0 ? std::arg(-rest * conjugateOf(x)) : inside ? side * widePi : 0;
      moment = numberOf<Number>(std::log(std::norm(rest) / std::norm(x)) / 2, phase);
    }
    moments[0] = moment;
    for (int k = 1; k < 5; ++k) moments[k] = moment = Wide(1) / k + root * moment;
  }
};

/// Q for m0 <= m1 and m1 > 0, so that no root is 1.
class FeynmanQuadratic {
 public:
  FeynmanQuadratic(Wide pSquared, Wide light, Wide heavy)
      : p2_(pSquared),
        light_(light),
        heavy_(heavy),
        slope_(heavy - std::max(pSquared, light) - std::min(pSquared, light)),
        kallen_(slope_ * slope_ - 4 * pSquared * light) {}

  bool isReal() const { return kallen_ >= 0 && p2_ <= heavy_; }

  template <class Number>
  FeynmanMoments<Number> moments(const Regulators& regulators) const {
    // Q' is +sqrt(kallen) at the one, and -sqrt(kallen) at the other.
    FeynmanRoot<Number> plus, minus;
    findRoots(plus, minus, regulators.photonMass);
    const Moments<Number> inverse = inverseMoments(plus, minus);
    const Wide logarithm = std::log(heavy_ / (Wide(regulators.scale) * regulators.scale));
    // By parts, with Q'/Q = 1/(x - plus) + 1/(x - minus).
    const auto byParts = [&](int k) { return (logarithm - plus.moments[k] - minus.moments[k]) / Wide(k); };
    return {{byParts(1), byParts(2), byParts(3)},
            {inverse[1] - inverse[2], inverse[2] - inverse[3], inverse[3] - inverse[4]}};
  }

 private:
  template <class Number>
  void findRoots(FeynmanRoot<Number>& plus, FeynmanRoot<Number>& minus, Wide photonMass) const {
    const Wide cutOff = light_ == 0 ? std::log(heavy_ / (photonMass * photonMass)) / 2 : 0;
    const Wide mirrored = heavy_ - light_ + p2_;
    if (kallen_ < 0) {
      const Wide imaginary = std::sqrt(-kallen_) / (2 * p2_);
      plus.set(numberOf<Number>(-slope_ / (2 * p2_), imaginary),
               numberOf<Number>(mirrored / (2 * p2_), -imaginary), 1, cutOff);
      minus.x = conjugateOf(plus.x);
      for (int k = 0; k < 5; ++k) minus.moments[k] = conjugateOf(plus.moments[k]);
      return;
    }
    // Of the two forms of each root, the one without cancellation.
    const auto solve = [&](Wide minusB, Wide c, Wide root) {
      return minusB * root >= 0 ? (minusB + root) / (2 * p2_) : 2 * c / (minusB - root);
    };
    for (const int side : {1, -1}) {
      FeynmanRoot<Number>& found = side > 0 ? plus : minus;
      const Wide root = side * std::sqrt(kallen_);
      if (p2_ == 0 && -slope_ * root >= 0) {
        found.setInfinite();
      } else {
        found.set(solve(-slope_, light_, root), solve(mirrored, heavy_, -root), side, cutOff);
      }
    }
  }

  /// Those of 1/Q, the zeroth aside.
  template <class Number>
  Moments<Number> inverseMoments(const FeynmanRoot<Number>& plus, const FeynmanRoot<Number>& minus) const {
    if (plus.isBeyond(2) && minus.isBeyond(2)) return taylorMoments<Number>();
    if (plus.isBeyond(4) || minus.isBeyond(4)) {
      // The roots are real and far apart: partial fractions.
      const Wide root = std::sqrt(kallen_);
      const auto moment = [&](int k) { return (plus.moments[k] - minus.moments[k]) / root; };
      return {0, moment(1), moment(2), moment(3), moment(4)};
    }
    const bool plusIsNear = std::norm(plus.x) < std::norm(minus.x);
    const FeynmanRoot<Number>& inner = plusIsNear ? plus : minus;
    const FeynmanRoot<Number>& outer = plusIsNear ? minus : plus;
    Number moment = light_ == 0 ? Number(0) : integralOfInverse<Number>();
    const auto next = [&](int k) {
      moment = outer.moments[k - 1] / p2_ + inner.x * moment;
      return kallen_ <= 0 ? Number(std::real(moment)) : moment;
    };
    return {0, next(1), next(2), next(3), next(4)};
  }

  /// The highest two from the series of 1/Q. With far roots, the recurrence is stable downwards.
  template <class Number>
  Moments<Number> taylorMoments() const {
    const Wide linear = slope_ / light_, quadratic = p2_ / light_;
    Wide third = 0, fourth = 0, before = 0, coefficient = 1;
    for (Wide n = 4; std::abs(coefficient) + std::abs(before) > seriesPrecision; ++n) {
      third += coefficient / n;
      fourth += coefficient / (n + 1);
      const Wide next = -(linear * coefficient + quadratic * before);
      before = coefficient;
      coefficient = next;
    }
    const Wide second = Wide(1) / 3 - linear * third - quadratic * fourth;
    const Wide first = Wide(1) / 2 - linear * second - quadratic * third;
    return {0, first / light_, second / light_, third / light_, fourth / light_};
  }

  template <class Number>
  Number integralOfInverse() const {
    const Wide gap = heavy_ - p2_ + light_;
    const Wide root = std::sqrt(std::abs(kallen_));
    if (kallen_ == 0) return 2 / gap;
    if (kallen_ < 0) return 2 * std::atan2(root, gap) / root;
    const Wide rapidity = std::asinh(root / (2 * std::sqrt(light_ * heavy_)));
    return (gap > 0 ? Number(rapidity) : numberOf<Number>(-rapidity, widePi)) * (2 / root);
  }

  Wide p2_, light_, heavy_;
  Wide slope_;  ///< Q'(0)
  Wide kallen_;
};

FeynmanMoments<WideComplex> masslessMoments(Wide pSquared, const Regulators& regulators) {
  if (pSquared == 0) {
    const Wide logarithm = 2 * std::log(Wide(regulators.photonMass) / regulators.scale);
    return {{logarithm, logarithm / 2, logarithm / 3}, {}};
  }
  const WideComplex logarithm(std::log(std::abs(pSquared) / regulators.scale / regulators.scale),
                              pSquared > 0 ? -widePi : 0);
  return {{logarithm - Wide(2), logarithm / Wide(2) - Wide(1), logarithm / Wide(3) - Wide(13) / 18},
          {-1 / pSquared, -1 / (2 * pSquared), -1 / (3 * pSquared)}};
}

/// From the moments for the lighter mass first.
template <class Number>
TwoPointIntegrals integralsFrom(FeynmanMoments<Number> moments, Wide pSquared, Wide m0Squared,
                                Wide m1Squared) {
  if (m0Squared > m1Squared) {  // x -> 1 - x
    for (auto* m : {&moments.logarithm, &moments.inverse}) {
      (*m)[2] = (*m)[0] - Wide(2) * (*m)[1] + (*m)[2];
      (*m)[1] = (*m)[0] - (*m)[1];
    }
  }
  const auto& [logarithm, inverse] = moments;
  const Wide meanQ = (m0Squared + m1Squared) / 2 - pSquared / 6;
  const Number meanQLogQ = m0Squared * (logarithm[0] - logarithm[1]) + m1Squared * logarithm[1] -
                           pSquared * (logarithm[1] - logarithm[2]);
  const Integral b0{1, -narrowed(logarithm[0])}, b1{-0.5, narrowed(logarithm[1])};
  const Integral b00{static_cast<double>(meanQ / 2), narrowed(meanQ - meanQLogQ) / 2.0};
  const Integral b11{1.0 / 3, -narrowed(logarithm[2])};
  const Integral db0{0, narrowed(inverse[0])}, db1{0, -narrowed(inverse[1])};
  const Integral db00{-1.0 / 12, narrowed(logarithm[1] - logarithm[2]) / 2.0}, db11{0, narrowed(inverse[2])};
  return {b0, b1, b00, b11, db0, db1, db00, db11};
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
  const auto from = [&](const auto& moments) {
    return integralsFrom(moments, pSquared, m0Squared, m1Squared);
  };
  const auto [light, heavy] = std::minmax(m0Squared, m1Squared);
  if (heavy == 0) return from(masslessMoments(pSquared, regulators));
  const FeynmanQuadratic quadratic(pSquared, light, heavy);
  return quadratic.isReal() ? from(quadratic.moments<Wide>(regulators))
                            : from(quadratic.moments<WideComplex>(regulators));
}

}  // namespace feynct::runtime
