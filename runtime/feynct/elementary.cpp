#include "feynct/elementary.hpp"

#include <array>

namespace feynct::runtime {
namespace {

template <class Function>
Complex realIfPossible(Complex z, Function f) {
  if (z.imag() != 0) return f(z);
  const double real = f(z.real());
  return std::isnan(real) ? f(Complex(z.real(), 0)) : real;
}

struct Elementary {
  std::string_view name;
  Complex (*value)(Complex);
};

#define FEYNCT_ELEMENTARY(f) [](Complex z) { return realIfPossible(z, [](auto x) { return std::f(x); }); }
constexpr std::array<Elementary, 15> kElementary{{
    {"Sqrt", FEYNCT_ELEMENTARY(sqrt)},
    {"Exp", FEYNCT_ELEMENTARY(exp)},
    {"Log", FEYNCT_ELEMENTARY(log)},
    {"Sin", FEYNCT_ELEMENTARY(sin)},
    {"Cos", FEYNCT_ELEMENTARY(cos)},
    {"Tan", FEYNCT_ELEMENTARY(tan)},
    {"ArcSin", FEYNCT_ELEMENTARY(asin)},
    {"ArcCos", FEYNCT_ELEMENTARY(acos)},
    {"ArcTan", FEYNCT_ELEMENTARY(atan)},
    {"Cot", [](Complex z) { return 1.0 / std::tan(z); }},
    {"Sec", [](Complex z) { return 1.0 / std::cos(z); }},
    {"Csc", [](Complex z) { return 1.0 / std::sin(z); }},
    {"Abs", [](Complex z) { return Complex(std::abs(z)); }},
    {"Arg", [](Complex z) { return Complex(std::arg(z + Complex(0, 0))); }},
    {"Sign", [](Complex z) { return z == 0.0 ? z : z / std::abs(z); }},
}};
#undef FEYNCT_ELEMENTARY

}  // namespace

Complex principalPower(Complex base, Complex exponent) {
  const double n = exponent.real();
  if (exponent.imag() == 0 && std::abs(n) <= 64 && n == static_cast<int>(n)) {
    Complex result = 1;
    for (int k = 0; k < std::abs(n); ++k) result = product(result, base);
    if (n >= 0) return result;
    return result.imag() == 0 ? Complex(1 / result.real()) : 1.0 / result;
  }
  if (base.imag() == 0) base = base.real();  // A negative zero would lie across the cut.
  if (exponent == 0.5) return std::sqrt(base);
  if (exponent.imag() == 0 && base.imag() == 0 && base.real() >= 0) return std::pow(base.real(), n);
  return std::pow(base, exponent);
}

int findElementary(std::string_view name) {
  for (std::size_t k = 0; k < kElementary.size(); ++k) {
    if (kElementary[k].name == name) return static_cast<int>(k);
  }
  return -1;
}

Complex elementary(int function, Complex z) { return kElementary[function].value(z); }

}  // namespace feynct::runtime
