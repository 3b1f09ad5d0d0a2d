#include "feynct/diagonalize.hpp"

#include <gmock/gmock.h>

#include <random>

#include "feynct/error.hpp"

namespace feynct::runtime {
namespace {

/// A square matrix, row by row.
struct Square {
  std::vector<Complex> elements;

  int size() const { return static_cast<int>(std::lround(std::sqrt(elements.size()))); }
  Complex& at(int i, int j) { return elements[i * size() + j]; }
  Complex at(int i, int j) const { return elements[i * size() + j]; }

  Square conjugate() const {
    Square result = *this;
    for (Complex& z : result.elements) z = std::conj(z);
    return result;
  }
  Square transpose() const {
    Square result = *this;
    for (int k = 0; k < size() * size(); ++k) result.elements[k] = at(k % size(), k / size());
    return result;
  }
  Square adjoint() const { return conjugate().transpose(); }
  Square operator*(const Square& other) const {
    const int n = size();
    Square result{std::vector<Complex>(elements.size())};
    for (int k = 0; k < n * n * n; ++k)
      result.at(k / n / n, k % n) += at(k / n / n, k / n % n) * other.at(k / n % n, k % n);
    return result;
  }
};

Square diagonalSquare(const std::vector<double>& values, int power = 1) {
  const int n = static_cast<int>(values.size());
  Square result{std::vector<Complex>(values.size() * values.size())};
  for (int i = 0; i < n; ++i) result.at(i, i) = std::pow(values[i], power);
  return result;
}

/// A product of rotations in all planes.
Square randomUnitary(int n, bool complex, std::mt19937& random) {
  std::uniform_real_distribution<double> angle(-3, 3);
  Square result = diagonalSquare(std::vector<double>(n, 1));
  for (int k = 0; k < n * n; ++k) {
    const int i = k / n, j = k % n;
    const double theta = angle(random);
    const Complex phase = complex ? std::polar(1.0, angle(random)) : 1;
    Square step = diagonalSquare(std::vector<double>(n, 1));
    step.at(i, i) = phase;
    if (i != j) {
      step.at(i, i) = step.at(j, j) = std::cos(theta);
      step.at(i, j) = std::sin(theta) * phase;
      step.at(j, i) = -std::sin(theta) / phase;
    }
    result = result * step;
  }
  return result;
}

void expectSameSquare(const Square& a, const Square& b, double tolerance) {
  ASSERT_EQ(a.elements.size(), b.elements.size());
  for (std::size_t k = 0; k < a.elements.size(); ++k)
    EXPECT_LT(std::abs(a.elements[k] - b.elements[k]), tolerance);
}

Eigenstates statesOf(MassMatrix kind, const Square& m) {
  return diagonalize(kind, m.elements, std::vector<std::string>(m.size(), "x"));
}

class DiagonalizeProperty : public testing::TestWithParam<std::vector<double>> {
 protected:
  /// Builds matrices with the masses of the parameter, and checks the decomposition's definition.
  static void check(MassMatrix kind) {
    const std::vector<double>& masses = GetParam();
    const int n = static_cast<int>(masses.size());
    const bool squared = kind == MassMatrix::Hermitian || kind == MassMatrix::RealSymmetric;
    const Square diagonal = diagonalSquare(masses, squared ? 2 : 1);
    const double tolerance = 1e-13 * (1 + diagonal.elements.back().real());
    const Square one = diagonalSquare(std::vector<double>(n, 1));
    std::mt19937 random(n);
    for (int trial = 0; trial < 10; ++trial) {
      const Square u = randomUnitary(n, kind != MassMatrix::RealSymmetric && trial > 1, random);
      const Square v = kind == MassMatrix::SingularValues ? randomUnitary(n, true, random) : u;
      const Square m = (squared ? u.adjoint() : u.transpose()) * diagonal * v;

      const Eigenstates states = statesOf(kind, m);
      const Square left{states.u}, right{states.v.empty() ? states.u : states.v};
      EXPECT_TRUE(std::is_sorted(states.masses.begin(), states.masses.end()));
      expectSameSquare(diagonalSquare(states.masses, squared ? 2 : 1), diagonal, tolerance);
      expectSameSquare((squared ? left : left.conjugate()) * m * right.adjoint(), diagonal, tolerance);
      expectSameSquare(left * left.adjoint(), one, 1e-13);
      expectSameSquare(right * right.adjoint(), one, 1e-13);
      if (kind == MassMatrix::RealSymmetric) expectSameSquare(left, left.conjugate(), 1e-15);
    }
  }
};

TEST_P(DiagonalizeProperty, Hermitian) { check(MassMatrix::Hermitian); }
TEST_P(DiagonalizeProperty, RealSymmetric) { check(MassMatrix::RealSymmetric); }
TEST_P(DiagonalizeProperty, Takagi) { check(MassMatrix::Takagi); }
TEST_P(DiagonalizeProperty, SingularValues) { check(MassMatrix::SingularValues); }

INSTANTIATE_TEST_SUITE_P(Masses, DiagonalizeProperty,
                         testing::ValuesIn(std::vector<std::vector<double>>{{700},
                                                                            {100, 300},
                                                                            {200, 200},
                                                                            {0, 0},
                                                                            {0, 90, 500},
                                                                            {100, 200, 200, 200},
                                                                            {0, 0, 0, 100},
                                                                            {1e-9, 2e-9, 150, 150 + 1e-9},
                                                                            {1, 30, 200, 201, 10000}}));

TEST(Diagonalize, NegativeMajoranaMassGivesAnImaginaryRow) {
  const Eigenstates states = statesOf(MassMatrix::Takagi, {{-100, 0, 0, 50}});
  EXPECT_THAT(states.masses, testing::Pointwise(testing::DoubleNear(1e-12), {50, 100}));
  expectSameSquare({states.u}, {{0, 1, {0, 1}, 0}}, 1e-15);
}

TEST(Diagonalize, OneMajoranaMassGivesTheRootOfItsPhase) {
  expectSameSquare({statesOf(MassMatrix::Takagi, {{std::polar(900.0, 1.0)}}).u}, {{std::polar(1.0, 0.5)}},
                   1e-15);
}

TEST(Diagonalize, LargestElementOfEachRowIsPositive) {
  const Square u{statesOf(MassMatrix::Hermitian, {{9, {1, -2}, {1, 2}, 4}}).u};
  for (const Complex largest : {u.at(0, 1), u.at(1, 0)}) {
    EXPECT_GT(largest.real(), std::sqrt(0.5));
    EXPECT_NEAR(largest.imag(), 0, 1e-15);
  }
}

TEST(Diagonalize, NamesATachyon) {
  EXPECT_THAT(
      [] {
        diagonalize(MassMatrix::Hermitian, {1, 3, 3, 1}, {"light", "heavy"});
      },
      testing::ThrowsMessage<Error>(
          testing::HasSubstr("light is a tachyon at this point: its squared mass is -2")));
}

TEST(Diagonalize, RefusesAnElementThatIsNotFinite) {
  EXPECT_THROW(statesOf(MassMatrix::Takagi, {{1, NAN, NAN, 1}}), Error);
}

}  // namespace
}  // namespace feynct::runtime
