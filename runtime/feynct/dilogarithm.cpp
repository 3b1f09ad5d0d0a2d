// Li2(z) = u - u^2/4 + sum_n B_2n u^(2n + 1)/(2n + 1)! with u = -ln(1 - z), for |z| <= 1 and Re z <= 1/2.
// Elsewhere, Li2(z) = -Li2(1/z) - pi^2/6 - ln^2(-z)/2 and Li2(z) = -Li2(1 - z) + pi^2/6 - ln(z) ln(1 - z).
#include "feynct/dilogarithm.hpp"

#include <limits>
#include <vector>

namespace feynct::runtime {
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

}  // namespace

template <>
long double roundingUnit<long double>() {
  return std::numeric_limits<long double>::epsilon();
}

template <>
long double roundingUnit<LongFloat>() {
  return std::ldexp(1.0L, -LongFloat::bits());
}

template <class T>
const T& piAs() {
  static const T pi = atFullPrecision([] { return T(2) * logarithm(ComplexOf<T>{0, 1}).im; });
  return pi;
}

ComplexOf<long double> logarithm(const ComplexOf<long double>& z) {
  return {std::log(z.norm()) / 2, z.im == 0 && z.re > 0 ? 0 : std::atan2(z.im, z.re)};
}

// ln z = w + ln(z exp(-w)), with w from long double. Both series then converge fast.
ComplexOf<LongFloat> logarithm(const ComplexOf<LongFloat>& z) {
  using Long = ComplexOf<LongFloat>;
  const ComplexOf<long double> guess = logarithm(ComplexOf<long double>{roughly(z.re), roughly(z.im)});
  const long double precision = roundingUnit<LongFloat>(), size = roughModulus(guess);
  const int halvings = size < 0x1p-10L ? 0 : std::ilogb(size) + 11;
  const Long w{guess.re, guess.im}, step = LongFloat(-std::ldexp(1.0L, -halvings)) * w;
  Long excess = step, term = step;  // exp(step) - 1
  for (int n = 2; roughModulus(term) > precision * 0x1p-12L; ++n) {
    term = term * step / LongFloat(n);
    excess = excess + term;
  }
  const Long one{1, 0};
  Long factor = one + excess;
  for (int k = 0; k < halvings; ++k) factor = factor * factor;
  const Long rest = one - z * factor;
  Long result = w;
  term = rest;
  for (int n = 1; roughModulus(term) > precision; ++n, term = term * rest)
    result = result - term / LongFloat(n);
  return result;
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
