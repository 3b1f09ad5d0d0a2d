#include "feynct/dilogarithm.hpp"

#include <cln/cln.h>
#include <gtest/gtest.h>

#include <random>

namespace feynct::runtime {
namespace {

const auto kClnDigits = cln::float_format(400);

/// Takes it apart, double by double.
cln::cl_R inCln(LongFloat x) {
  cln::cl_R sum = 0;
  for (int part = 0; part < 16; ++part) {
    const auto leading = static_cast<double>(roughly(x));
    sum = sum + cln::rational(cln::cl_DF(leading));
    x = x - LongFloat(leading);
  }
  return sum;
}

cln::cl_F precisely(double x) { return cln::cl_float(cln::rational(cln::cl_DF(x)), kClnDigits); }

double distance(const LongFloat& ours, const cln::cl_R& theirs) {
  return cln::double_approx(cln::abs(inCln(ours) - theirs));
}

TEST(LongFloatProperty, LogarithmsEqualThoseOfCln) {
  std::mt19937 random(1);
  std::uniform_real_distribution spread(-1.0, 1.0);
  for (const int bits : {96, 160, 608}) {
    LongFloat::setBits(bits);
    for (int run = 0; run < 60; ++run) {
      const auto draw = [&] { return spread(random) * std::pow(10, run % 2 == 0 ? 0 : 30 * spread(random)); };
      const double re = run % 7 == 0 ? 1 + 1e-9 * spread(random) : draw(), im = run % 5 == 0 ? 0 : draw();
      const cln::cl_N expected = cln::log(cln::complex(precisely(re), precisely(im)));
      const ComplexOf<LongFloat> found = logarithm(ComplexOf<LongFloat>{re, im});
      EXPECT_LT(distance(found.re, cln::realpart(expected)), std::ldexp(64, -bits)) << re << ' ' << im;
      EXPECT_LT(distance(found.im, cln::imagpart(expected)), std::ldexp(64, -bits)) << re << ' ' << im;
    }
  }
}

TEST(LongFloat, DilogarithmsHaveTheirKnownValues) {
  LongFloat::setBits(608);
  const cln::cl_F pi = cln::pi(kClnDigits), logOfTwo = cln::ln(precisely(2));
  const auto at = [](double re, double im) { return realDilogarithm(ComplexOf<LongFloat>{re, im}); };
  EXPECT_LT(distance(at(-1, 0), -pi * pi / 12), 1e-180);
  EXPECT_LT(distance(at(0.5, 0), pi * pi / 12 - logOfTwo * logOfTwo / 2), 1e-180);
  EXPECT_LT(distance(at(2, 0), pi * pi / 4), 1e-180);
  EXPECT_LT(distance(at(0, 1), -pi * pi / 48), 1e-180);
  EXPECT_LT(distance(at(1, -1), pi * pi / 16), 1e-180);
}

}  // namespace
}  // namespace feynct::runtime
