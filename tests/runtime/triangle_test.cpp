#include "feynct/triangle.hpp"

#include <gtest/gtest.h>

#include <random>

namespace feynct::runtime {
namespace {

Triangle withRoots(std::array<double, 3> momenta, std::array<double, 3> masses) {
  for (double& x : momenta) x *= x;
  for (double& x : masses) x *= x;
  return {masses, momenta};
}

TriangleMoments momentsOf(const Triangle& triangle) {
  return triangleMoments(triangle, 3, {1000, 0, 0.1}).value_or(TriangleMoments());
}

// C0, C1, C12, C00, C122 and C002 of LoopTools 2.16, with mudim = 1e6 and lambda = 0.01.
TEST(Triangle, EqualsLoopTools) {
  struct Case {
    std::array<double, 3> momenta, masses;
    std::array<Complex, 6> values;
  };
  const std::vector<Case> cases{
      {{10, 20, 40},
       {5, 15, 25},
       {Complex(-0.00222145563327, -0.00405948864501), Complex(0.00125914862645, 0.000778797285516),
        Complex(-0.000256034242209, -0.000170832537208), Complex(2.33578087523, 0.16783741088),
        Complex(9.07903109368e-05, 4.98243854211e-05), Complex(-0.750271296257, -0.0447279847456)}},
      {{10, 20, 125},
       {172.5, 172.5, 172.5},
       {Complex(-1.76201248052e-05, 0), Complex(5.76593343826e-06, 0), Complex(-1.45526037614e-06, 0),
        Complex(0.890388157482, 0), Complex(5.83680089884e-07, 0), Complex(-0.297574662022, 0)}},
      {{80.379, 91.1876, 500},
       {80.379, 172.5, 4.18},
       {Complex(2.94788638219e-06, -2.89231693561e-05), Complex(4.37029993266e-06, 1.00498806294e-05),
        Complex(-1.3038700276e-07, -3.09623906663e-06), Complex(1.10644929879, 0.495546383872),
        Complex(-1.52159562168e-07, 1.37864989516e-06), Complex(-0.360505916327, -0.204998729918)}},
      {{0, 0, 125.25},
       {80.379, 80.379, 80.379},
       {Complex(-0.000101726304958, 0), Complex(3.00033055229e-05, 0), Complex(-7.90805532407e-06, 0),
        Complex(1.32253022155, 0), Complex(3.21350774924e-06, 0), Complex(-0.445373106988, 0)}},
      {{0, 91.1876, 500},
       {172.5, 172.5, 172.5},
       {Complex(-1.28889033102e-05, -2.38032580438e-05), Complex(7.77010892669e-06, 5.15761750536e-06),
        Complex(-1.82290811892e-06, -1.93548962151e-06), Complex(1.11094608981, 0.233889231948),
        Complex(6.8722297722e-07, 8.49791681697e-07), Complex(-0.380741579657, -0.102690875497)}},
      {{4.18, 4.18, 125.25},
       {4.18, 91.1876, 4.18},
       {Complex(-4.65502273524e-05, -0.0002121820267), Complex(4.55919654056e-05, 3.67070506253e-05),
        Complex(-1.1512467895e-05, -1.45533322849e-05), Complex(1.60152471207, 0.266257428744),
        Complex(4.74383739534e-06, 7.54104655615e-06), Complex(-0.553293309808, -0.119454496262)}},
      {{172.5, 240, 1085},
       {1200, 900, 80.379},
       {Complex(-1.23812136199e-06, 0), Complex(2.89823309832e-07, 0), Complex(-1.03880275151e-07, 0),
        Complex(0.149570638463, 0), Complex(5.42405508694e-08, 0), Complex(-0.0865933178814, 0)}},
      {{4.18, 80.379, 172.5},
       {4.18, 80.379, 0},
       {Complex(4.95114973649e-05, -0.000206005795474), Complex(2.51955985377e-05, 6.44928791747e-05),
        Complex(5.27423726946e-07, -2.28249666598e-05), Complex(1.58570241694, 0.473690019114),
        Complex(-2.48570534833e-06, 1.11005311555e-05), Complex(-0.52844524147, -0.202872519436)}},
      // Q is positive throughout, so C0 is real. LoopTools adds 3.3e-5 i.
      {{172.5, 80.379, 4.18},
       {0, 172.5, 4.18},
       {Complex(-0.00164384969496, 0), Complex(3.76950934507e-05, 0), Complex(-9.76854977911e-06, 0),
        Complex(1.40670299561, 0), Complex(4.4148311924e-06, 0), Complex(-0.485797788847, 0)}},
  };
  for (const Case& one : cases) {
    const auto [inverse, logarithm] = momentsOf(withRoots(one.momenta, one.masses));
    const std::array ours{-inverse[0][0],         inverse[1][0], -inverse[1][1],
                          -logarithm[0][0] / 2.0, inverse[1][2], logarithm[0][1] / 2.0};
    for (std::size_t k = 0; k < ours.size(); ++k)
      EXPECT_LE(std::abs(ours[k] - one.values[k]), 1e-9 * std::abs(one.values[k]))
          << one.momenta[2] << ' ' << k;
  }
}

// Where the momenta are small, the reduction to scalar integrals divides by a vanishing Gram determinant.
// The integral of x1^a x2^b is a! b!/(a + b + 2)!.
TEST(Triangle, HasItsLimitForHeavyLines) {
  const auto [inverse, logarithm] = momentsOf(withRoots({0, 5e-4, 0.1}, {1e5, 1e5, 1e5}));
  EXPECT_NEAR(1e10 * inverse[0][0].real(), 1.0 / 2, 1e-10);
  EXPECT_NEAR(1e10 * inverse[1][1].real(), 1.0 / 24, 1e-10);
  EXPECT_NEAR(1e10 * inverse[1][2].real(), 1.0 / 60, 1e-10);
  EXPECT_NEAR(logarithm[0][1].real(), std::log(1e4) / 6, 1e-10);
}

// For two light-like momenta and equal masses, the scalar integral is 2 arcsin^2(sqrt(s)/(2 m))/s.
TEST(Triangle, IsAccurateUpToAThreshold) {
  for (const double ratio : {1e-6, 0.5, 1 - 1e-6, 1 - 1e-12, 1.0}) {
    const double s = 4 * ratio * ratio;
    EXPECT_NEAR(momentsOf({{1, 1, 1}, {0, 0, s}}).inverse[0][0].real(),
                2 * std::pow(std::asin(std::sqrt(s) / 2), 2) / s, 1e-9)
        << ratio;
  }
}

// Turning the triangle makes x0 = 1 - x1 - x2 a variable, through other formulas.
TEST(TriangleProperty, TurningItChangesNothing) {
  std::mt19937 random(1);
  const auto scale = [&] { return std::pow(10, std::uniform_real_distribution(-3.0, 3.0)(random)); };
  for (int run = 0; run < 30; ++run) {
    const double a = scale(), b = scale(), c = a + b + scale();
    const std::array m{scale(), scale(), scale()};
    const auto first = momentsOf(withRoots({a, b, c}, m)).inverse;
    const auto turned = momentsOf(withRoots({b, c, a}, {m[1], m[2], m[0]})).inverse;
    EXPECT_LT(std::abs(turned[1][0] - first[0][1]), 2e-9 * std::abs(first[0][0])) << run;
    EXPECT_LT(std::abs(turned[2][1] - (first[0][2] - first[1][2] - first[0][3])),
              4e-9 * std::abs(first[0][0]))
        << run;
  }
}

}  // namespace
}  // namespace feynct::runtime
