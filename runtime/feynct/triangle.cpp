// Write Q = m0^2 - f_k x_k + G_kl x_k x_l, and I[P], L[P] for the integrals of P/Q and P ln Q. E_k[P] is that
// of P ln Q along the edge x_k = 0. Integration by parts gives, for P of degree n,
//   2 G_kl I[x_l P] = f_k I[P] + E_0[P] - E_k[P] - L[dP/dx_k],
//   (n + 2) L[P] = E_0[P] - 2 integral P + 2 m0^2 I[P] - f_k I[x_k P].
// For I[1], take a direction n with n G n = 0. Then s = n.grad Q is constant along n, 1/Q = div(n ln Q/s),
// and the edges give dilogarithms. Small Gram determinants cancel digits here, so the precision is raised to
// match.
#include "feynct/triangle.hpp"

#include <algorithm>
#include <vector>

#include "feynct/dilogarithm.hpp"

namespace feynct::runtime {
namespace {

/// x, or a number at its rounding error where it is zero. The formulas that use it are continuous there.
template <class T>
T notZero(const T& x, long double size = 1) {
  return roughly(x) == 0 ? T(size * roundingUnit<T>()) : x;
}

/// Q from one corner (y = 0) to another (y = 1), as a constant times linear factors.
template <class T>
class TriangleEdge {
 public:
  using Number = ComplexOf<T>;

  TriangleEdge(const T& start, const T& end, const T& s) {
    using std::sqrt;
    const T slope = end - start - s, discriminant = slope * slope - T(4) * s * start;
    if (roughly(discriminant) < 0) {
      const Number q{-slope / T(2), sqrt(-discriminant) / T(2)};
      conjugates_ = true;
      logConstant_ = logOfModulus(addFactor(q, s) ? start : s);
      return;
    }
    // The roots are q/s and start/q.
    const T root = sqrt(discriminant), q = (roughly(slope) > 0 ? -slope - root : root - slope) / T(2);
    if (roughly(q) == 0) {
      if (roughly(s) != 0) factors_.assign(2, {{}, false});
      logConstant_ = logOfModulus(roughly(s) == 0 ? start : s);
      return;
    }
    const bool outerIsFar = addFactor({q, 0}, s), innerIsFar = addFactor({start, 0}, q);
    logConstant_ = logOfModulus(innerIsFar ? start : outerIsFar ? q : s);
    // Above threshold, Q is negative between the roots.
    hasCut_ = roughly(slope) < 0 && roughly(slope + T(2) * s) > 0;
  }

  /// The integrals of y^k ln Q, for k < count.
  std::array<Number, 3> moments(int count) const {
    std::array<Number, 3> result{};
    for (const Factor& factor : factors_) {
      const std::array<T, 3> own = factor.isFar ? farMoments(factor.root) : nearMoments(factor.root);
      for (int k = 0; k < count; ++k) result[k].re = result[k].re + T(conjugates_ ? 2 : 1) * own[k];
    }
    T upper = 1, lower = 1;
    for (int k = 0; k < count; ++k) {
      result[k].re = result[k].re + logConstant_ / T(k + 1);
      if (!hasCut_) continue;
      upper = upper * factors_[0].root.re;
      lower = lower * factors_[1].root.re;
      result[k].im = piAs<T>() * (lower - upper) / T(k + 1);
    }
    return result;
  }

  /// The principal value of the integral of ln Q ds/s, where s runs linearly between two values.
  Number overLinear(const T& from, const T& to) const {
    if (roughly(to - from) == 0) return {};
    const T a = from / (to - from), b = to / (to - from);
    T logAtPole = logConstant_, dilogarithms = 0;
    std::array<Number, 2> atPole;
    for (std::size_t k = 0; k < factors_.size(); ++k) {
      const Number one{1, 0}, &root = factors_[k].root;
      const Number slope = factors_[k].isFar ? root : one;
      atPole[k] = factors_[k].isFar ? one + a * root : root + Number{a, 0};
      if (roughly(atPole[k].im) == 0) atPole[k].re = notZero(atPole[k].re, 1e-9L * roughly(a));
      const Number ratio = slope / atPole[k];
      const T weight = conjugates_ ? 2 : 1;
      dilogarithms = dilogarithms + weight * (realDilogarithm(a * ratio) - realDilogarithm(b * ratio));
      logAtPole = logAtPole + weight * logOfModulus(atPole[k].norm()) / T(2);
    }
    return {dilogarithms + logAtPole * logOfModulus(to / from),
            hasCut_ ? piAs<T>() * logOfModulus(atPole[1].re / atPole[0].re) : T(0)};
  }

 private:
  /// y - root; or 1 - y root, for the inverse of a far root.
  struct Factor {
    Number root;
    bool isFar = false;
  };

  bool addFactor(const Number& numerator, const T& denominator) {
    const bool isFar = roughModulus(numerator) > 16 * std::abs(roughly(denominator));
    factors_.push_back({isFar ? Number{denominator, 0} / numerator : numerator / denominator, isFar});
    return isFar;
  }

  static std::array<T, 3> nearMoments(const Number& root) {
    const Number one{1, 0}, zero;
    const auto logUnlessZero = [&](const Number& z) { return roughModulus(z) == 0 ? zero : logarithm(z); };
    const Number atEnd = logUnlessZero(one - root), atStart = logUnlessZero(zero - root);
    std::array<T, 3> result;
    Number power = one, sum;
    for (int k = 0; k < 3; ++k) {
      power = power * root;
      sum = sum * root + one / T(k + 1);
      result[k] = ((one - power) * atEnd + power * atStart - sum).re / T(k + 1);
    }
    return result;
  }

  static std::array<T, 3> farMoments(const Number& inverse) {
    std::array<T, 3> result{0, 0, 0};
    Number power = inverse;
    for (int n = 1; roughModulus(power) > roundingUnit<T>(); ++n, power = power * inverse) {
      for (int k = 0; k < 3; ++k) result[k] = result[k] - power.re / T(n * (n + k + 1));
    }
    return result;
  }

  std::vector<Factor> factors_;  ///< Of two real roots, the larger comes first.
  T logConstant_;
  bool conjugates_ = false;  ///< The one factor stands for its conjugate too.
  bool hasCut_ = false;
};

/// The triangle in a unit of squared mass.
template <class T>
class TriangleIntegrals {
 public:
  using Number = ComplexOf<T>;

  TriangleIntegrals(const Triangle& triangle, double unit)
      : m_{triangle.massesSquared[0] / unit, triangle.massesSquared[1] / unit,
           triangle.massesSquared[2] / unit},
        s_{triangle.momentaSquared[0] / unit, triangle.momentaSquared[1] / unit,
           triangle.momentaSquared[2] / unit},
        edges_{{{m_[0], m_[1], s_[0]}, {m_[1], m_[2], s_[1]}, {m_[2], m_[0], s_[2]}}},
        f1_(s_[0] - m_[1] + m_[0]),
        f2_(s_[2] - m_[2] + m_[0]),
        g12_((s_[0] + s_[2] - s_[1]) / T(2)) {
    using std::sqrt;
    kallenRoot_ = T(2) * sqrt(g12_ * g12_ - s_[0] * s_[2]);
  }

  /// Either null direction gives the same result, with other rounding errors.
  Number scalar(bool otherDirection) const {
    const T signedRoot = roughly(g12_) > 0 ? -kallenRoot_ : kallenRoot_, large = signedRoot / T(2) - g12_;
    const T n1 = otherDirection ? s_[2] : large, n2 = otherDirection ? large : s_[0];
    const T flux = otherDirection ? -signedRoot : signedRoot, origin = -(f1_ * n1 + f2_ * n2);
    const long double size = 1e-9L * roughly(flux * large);
    const std::array<T, 3> s{notZero(origin, size), notZero(origin + flux * n2, size),
                             notZero(origin - flux * n1, size)};
    Number sum;
    for (int i = 0; i < 3; ++i) sum = sum - edges_[i].overLinear(s[i], s[(i + 1) % 3]);
    return sum / flux;
  }

  /// With z = (sqrt(1 - r) - 1)/(sqrt(1 - r) + 1), r = 4 m m'/(s - (m - m')^2 + i0), this is -sign(z)/kappa
  /// times
  ///   ln z (2 ln(1 - z^2) - ln(z)/2 + ln(m m'/lambda^2)) - pi^2/6 + Li2(z^2) + ln^2(m/m')/2
  ///   + Li2(1 - z m/m') + Li2(1 - z m'/m).
  Number softScalar(int line, const T& regulatorSquared) const {
    using std::sqrt;
    const T &first = m_[(line + 1) % 3], &second = m_[(line + 2) % 3], one = 1, pi = piAs<T>();
    const T product = sqrt(first * second), excess = s_[(line + 1) % 3] - first - second;
    const bool above = roughly(excess) > 0;
    const T sign = above ? -1 : 1, z = T(2) * product / (sign * kallenRoot_ - excess);
    const Number logZ{logOfModulus(z), above ? pi : T(0)};
    const T logRatio = logOfModulus(first / product);
    const T logarithms = T(2) * logOfModulus(one - z * z) + logOfModulus(product / regulatorSquared);
    Number sum = logZ * (Number{logarithms, 0} - logZ / T(2));
    sum.re = sum.re - pi * pi / T(6) + realDilogarithm(Number{z * z, 0}) + logRatio * logRatio / T(2);
    for (const T& mass : {first, second}) {
      const T argument = one - z * mass / product;
      sum = sum + Number{realDilogarithm(Number{argument, 0}), above ? -pi * logOfModulus(argument) : T(0)};
    }
    return sum / (-sign * kallenRoot_);
  }

  /// In the unit of the triangle, which is also the scale.
  TriangleMoments moments(const Number& scalar, int rank) const {
    std::array<std::array<Number, 4>, 4> inverse{};
    std::array<std::array<Number, 2>, 2> logarithm{};
    inverse[0][0] = scalar;
    std::array<std::array<Number, 3>, 3> along{};
    for (int i = 0; i < 3 && rank > 0; ++i) along[i] = edges_[i].moments(rank);
    const T overGram = T(-2) / (kallenRoot_ * kallenRoot_);  // 1/(2 det G)
    for (int n = 0; n < rank; ++n) {
      for (int a = 0, b = n; b >= 0; ++a, --b) {
        const Number far = mixed(along[1], b, a);
        Number first = f1_ * inverse[a][b] + far, second = f2_ * inverse[a][b] + far;
        first = first - (a == 0 ? mixed(along[2], 0, b) : T(a) * logarithm[a - 1][b]);
        second = second - (b == 0 ? along[0][a] : T(b) * logarithm[a][b - 1]);
        inverse[a + 1][b] = overGram * (s_[2] * first - g12_ * second);
        inverse[a][b + 1] = overGram * (s_[0] * second - g12_ * first);
        if (n + 2 > rank) continue;
        const Number twiceVolume{T(1) / T(2 * n + 1), 0};
        logarithm[a][b] = (far - twiceVolume + T(2) * m_[0] * inverse[a][b] - f1_ * inverse[a + 1][b] -
                           f2_ * inverse[a][b + 1]) /
                          T(n + 2);
      }
    }
    TriangleMoments result;
    for (int a = 0; a <= rank; ++a) {
      for (int b = 0; a + b <= rank; ++b) {
        result.inverse[a][b] = Complex(roughly(inverse[a][b].re), roughly(inverse[a][b].im));
        if (a + b + 2 <= rank)
          result.logarithm[a][b] = Complex(roughly(logarithm[a][b].re), roughly(logarithm[a][b].im));
      }
    }
    return result;
  }

 private:
  /// The integral of y^power (1 - y)^rest ln Q.
  static Number mixed(const std::array<Number, 3>& moments, int power, int rest) {
    return rest == 0 ? moments[power] : mixed(moments, power, rest - 1) - mixed(moments, power + 1, rest - 1);
  }

  std::array<T, 3> m_, s_;
  std::array<TriangleEdge<T>, 3> edges_;  ///< From corner i to corner i + 1.
  T f1_, f2_, g12_, kallenRoot_;
};

/// What a calculation at any precision needs.
struct TriangleTask {
  const Triangle& triangle;
  int rank = 0;
  double unit = 1, photonMass = 1;
  SoftPart softPart = SoftPart::Regulated;
  /// What multiplies the rounding unit in the scalar integral, and the error of that in the highest moments.
  long double scalarLoss = 1, tensorLoss = 1;

  template <class T>
  std::optional<TriangleMoments> ifAccurate() const {
    constexpr long double kTolerance = 1e-10L;
    const long double leastError = scalarLoss * roundingUnit<T>();
    if (leastError * tensorLoss > kTolerance) return std::nullopt;
    const TriangleIntegrals<T> integrals(triangle, unit);
    if (const int line = triangle.softLine(); line >= 0) {
      const T regulator = T(photonMass) * T(photonMass) / T(unit);
      return integrals.moments(
          softPart == SoftPart::Dropped ? ComplexOf<T>() : integrals.softScalar(line, regulator), rank);
    }
    const ComplexOf<T> scalar = integrals.scalar(false);
    const long double error = leastError + roughModulus(scalar - integrals.scalar(true));
    if (!(error * tensorLoss < kTolerance)) return std::nullopt;
    return integrals.moments(scalar, rank);
  }
};

}  // namespace

int Triangle::softLine() const {
  for (int i = 0; i < 3; ++i) {
    const int next = (i + 1) % 3, last = (i + 2) % 3;
    if (massesSquared[i] == 0 && momentaSquared[i] == massesSquared[next] &&
        momentaSquared[last] == massesSquared[last])
      return i;
  }
  return -1;
}

bool Triangle::isCollinear() const {
  for (int i = 0; i < 3; ++i) {
    if (momentaSquared[i] == 0 && massesSquared[i] == 0 && massesSquared[(i + 1) % 3] == 0) return true;
  }
  return false;
}

std::optional<TriangleMoments> triangleMoments(const Triangle& triangle, int rank,
                                               const Regulators& regulators, SoftPart softPart) {
  if (triangle.isCollinear()) return std::nullopt;
  std::array<long double, 3> s{triangle.momentaSquared[0], triangle.momentaSquared[1],
                               triangle.momentaSquared[2]};
  std::sort(s.begin(), s.end());
  const long double kallen = (s[2] - s[1] - s[0]) * (s[2] - s[1] - s[0]) - 4 * s[0] * s[1];
  if (!(kallen > 0)) return std::nullopt;
  const double heaviest = *std::max_element(triangle.massesSquared.begin(), triangle.massesSquared.end());
  // A power of two, which scales without rounding.
  const double unit = std::ldexp(1.0, std::ilogb(std::max<double>(heaviest, s[2])));
  const TriangleTask task{triangle,
                          rank,
                          unit,
                          regulators.photonMass,
                          softPart,
                          16 * unit / std::sqrt(kallen),
                          std::pow(std::max(2 * unit * s[2] / kallen, 1.0L), rank)};

  std::optional<TriangleMoments> moments = task.ifAccurate<long double>();
  const int leastBits = 64 + std::ilogb(task.scalarLoss * task.tensorLoss);
  for (int bits = std::max(leastBits, 96); !moments && bits <= LongFloat::kMaxBits; bits += bits / 2) {
    LongFloat::setBits(bits);
    moments = task.ifAccurate<LongFloat>();
  }
  if (!moments) return moments;
  for (auto& row : moments->inverse) {
    for (Complex& moment : row) moment /= unit;
  }
  const double logUnit = std::log(unit / (regulators.scale * regulators.scale));
  if (rank >= 2) moments->logarithm[0][0] += logUnit / 2;
  if (rank >= 3) {
    moments->logarithm[1][0] += logUnit / 6;
    moments->logarithm[0][1] += logUnit / 6;
  }
  return moments;
}

}  // namespace feynct::runtime
