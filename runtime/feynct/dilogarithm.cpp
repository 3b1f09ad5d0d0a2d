// Li2(z) = u - u^2/4 + sum_n B_2n u^(2n + 1)/(2n + 1)! with u = -ln(1 - z), for |z| <= 1 and Re z <= 1/2.
// Elsewhere, Li2(z) = -Li2(1/z) - pi^2/6 - ln^2(-z)/2 and Li2(z) = -Li2(1 - z) + pi^2/6 - ln(z) ln(1 - z).
#include "feynct/dilogarithm.hpp"

#include <limits>
#include <stdexcept>
#include <vector>

namespace feynct::runtime {

template <>
long double roundingUnit<long double>() {
  return std::numeric_limits<long double>::epsilon();
}

template <>
long double roundingUnit<LongFloat>() {
  return std::ldexp(1.0L, -LongFloat::bits());
}

namespace {

/// Computes a constant with all the bits that any caller may want.
template <class Function>
auto atFullPrecision(Function function) {
  const int bits = LongFloat::bits();
  LongFloat::setBits(LongFloat::kMaxBits);
  auto result = function();
  LongFloat::setBits(bits);
  return result;
}

/// |B_2n|/(2n + 1)! from n = 1, with c_n = |B_2n|/(2n)! = sum_k c_k c_(n - k)/(2n + 1).
template <class T>
std::vector<T> dilogarithmCoefficients(int count) {
  std::vector<T> c{T(1) / T(12)};
  for (int n = 2; n <= count; ++n) {
    T sum = 0;
    for (int k = 1; k < n; ++k) sum = sum + c[k - 1] * c[n - k - 1];
    c.push_back(sum / T(2 * n + 1));
  }
  for (int n = 1; n <= count; ++n) c[n - 1] = c[n - 1] / T(2 * n + 1);
  return c;
}

template <class T>
T dilogarithmSeries(const ComplexOf<T>& u) {
  // |u| <= pi/3, so each term gains five bits.
  constexpr int kBits = sizeof(T) > sizeof(long double) ? LongFloat::kMaxBits : 128;
  static const std::vector<T> coefficients =
      atFullPrecision([] { return dilogarithmCoefficients<T>(kBits / 5); });
  const double ratio = static_cast<double>(roughModulus(u)) / 6.28;
  const double needed = static_cast<double>(std::ilogb(roundingUnit<T>())) / (2 * std::log2(ratio));
  const ComplexOf<T> square = u * u;
  ComplexOf<T> sum;
  for (auto n = std::min(static_cast<std::size_t>(needed) + 1, coefficients.size()); n > 0; --n)
    sum = (ComplexOf<T>{coefficients[n - 1], 0} - sum) * square;
  return u.re - square.re / T(4) + (u * sum).re;
}

/// Logarithms and angles are reduced by multiples of 1/kSteps.
constexpr int kSteps = 64;

/// artanh u, or arctan u for sign = -1, as a series.
LongFloat inverseTangent(const LongFloat& u, int sign) {
  const long double size = std::abs(roughly(u)), precision = roundingUnit<LongFloat>();
  const LongFloat square = sign > 0 ? u * u : -(u * u);
  LongFloat sum = u, power = u;
  long double term = size * size;
  for (int n = 3; term > precision; n += 2, term *= size * size) {
    power = power * square;
    sum = sum + power / LongFloat(n);
  }
  return sum;
}

/// exp(k direction/kSteps) for k < count.
std::vector<ComplexOf<LongFloat>> exponentials(const ComplexOf<LongFloat>& direction, std::size_t count) {
  ComplexOf<LongFloat> step{1, 0}, term = step;
  for (int n = 1; roughModulus(term) > roundingUnit<LongFloat>(); ++n) {
    term = term * direction / LongFloat(n * kSteps);
    step = step + term;
  }
  std::vector<ComplexOf<LongFloat>> powers{{1, 0}};
  while (powers.size() < count) powers.push_back(powers.back() * step);
  return powers;
}

/// ln x = e ln 2 + k/kSteps + 2 artanh((a - b)/(a + b)), with a = x/2^e and b = exp(k/kSteps).
LongFloat realLogarithm(const LongFloat& x) {
  static const LongFloat logOfTwo =
      atFullPrecision([] { return LongFloat(2) * inverseTangent(LongFloat(1) / LongFloat(3), 1); });
  static const auto growth = atFullPrecision([] { return exponentials({1, 0}, kSteps / 2); });
  int exponent = 0;
  auto rest = static_cast<double>(std::frexp(roughly(x), &exponent));
  if (!(rest > 0)) throw std::domain_error("a long float has no logarithm at zero");
  if (rest * rest < 0.5) {
    rest *= 2;
    --exponent;
  }
  const auto k = static_cast<int>(std::lround(kSteps * std::log(rest)));
  const LongFloat scaled = x * LongFloat(std::ldexp(1.0L, -exponent));
  const LongFloat a = k < 0 ? scaled * growth[-k].re : scaled, b = k < 0 ? LongFloat(1) : growth[k].re;
  return LongFloat(exponent) * logOfTwo + LongFloat(static_cast<double>(k) / kSteps) +
         LongFloat(2) * inverseTangent((a - b) / (a + b), 1);
}

/// arg z = k/kSteps + arg(z exp(-i k/kSteps))
LongFloat angleOf(const ComplexOf<LongFloat>& z) {
  static const auto turns = atFullPrecision([] { return exponentials({0, 1}, 22 * kSteps / 7 + 1); });
  if (roughly(z.im) == 0 && roughly(z.re) > 0) return 0;
  const auto k = static_cast<int>(std::lround(kSteps * std::atan2(roughly(z.im), roughly(z.re))));
  const ComplexOf<LongFloat>& turn = turns[std::abs(k)];
  const ComplexOf<LongFloat> rest = z * ComplexOf<LongFloat>{turn.re, k < 0 ? turn.im : -turn.im};
  return LongFloat(static_cast<double>(k) / kSteps) + inverseTangent(rest.im / rest.re, -1);
}

}  // namespace

template <class T>
const T& piAs() {
  static const T pi = atFullPrecision([] { return T(2) * logarithm(ComplexOf<T>{0, 1}).im; });
  return pi;
}

ComplexOf<long double> logarithm(const ComplexOf<long double>& z) {
  return {std::log(z.norm()) / 2, z.im == 0 && z.re > 0 ? 0 : std::atan2(z.im, z.re)};
}

ComplexOf<LongFloat> logarithm(const ComplexOf<LongFloat>& z) {
  return {realLogarithm(z.norm()) / LongFloat(2), angleOf(z)};
}

template <class T>
T realDilogarithm(const ComplexOf<T>& z) {
  const ComplexOf<T> one{1, 0}, zero;
  const T zeta2 = piAs<T>() * piAs<T>() / T(6);
  const auto inDisc = [&](const ComplexOf<T>& x) {
    if (roughly(x.re) <= 0.5) return dilogarithmSeries(zero - logarithm(one - x));
    if (roughModulus(one - x) == 0) return zeta2;
    const ComplexOf<T> u = zero - logarithm(x);
    return zeta2 + (u * logarithm(one - x)).re - dilogarithmSeries(u);
  };
  if (roughModulus(z) <= 1) return inDisc(z);
  const ComplexOf<T> l = logarithm(zero - z);
  return -inDisc(one / z) - zeta2 - (l * l).re / T(2);
}

template const long double& piAs<long double>();
template const LongFloat& piAs<LongFloat>();
template long double realDilogarithm(const ComplexOf<long double>&);
template LongFloat realDilogarithm(const ComplexOf<LongFloat>&);

}  // namespace feynct::runtime
