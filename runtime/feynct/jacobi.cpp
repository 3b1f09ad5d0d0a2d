// M -> R^+ M R until the Hermitian M is diagonal, each time for its largest element M_pq off the diagonal:
//   R_pp = R_qq = cos θ,   R_pq = -conj(R_qp) = sin θ M_pq/|M_pq|,   tan 2θ = 2 |M_pq|/(M_qq - M_pp).
// These are Jacobi's rotations, in numbers of 32 digits. Eigen's solvers stop once the off-diagonal elements
// are small beside the largest one, which leaves nothing of a seesaw's light masses. These go on until each
// is small beside its own two diagonal elements.
#include "feynct/jacobi.hpp"

#include <algorithm>
#include <cmath>

namespace feynct::runtime {
namespace {

constexpr int kMaxSweeps = 100;
constexpr double kNegligibleMixing = 1e-30;

/// The sum of two doubles, of which the second is the rounding error of the first.
struct Twofold {
  double high = 0, low = 0;
};

Twofold exactSum(double a, double b) {
  const double sum = a + b, fromB = sum - a;
  return {sum, (a - (sum - fromB)) + (b - fromB)};
}

Twofold operator+(Twofold a, Twofold b) {
  const Twofold high = exactSum(a.high, b.high), low = exactSum(a.low, b.low);
  const Twofold sum = exactSum(high.high, high.low + low.high);
  return exactSum(sum.high, sum.low + low.low);
}

Twofold operator-(Twofold a) { return {-a.high, -a.low}; }
Twofold operator-(Twofold a, Twofold b) { return a + -b; }

Twofold operator*(Twofold a, Twofold b) {
  const double product = a.high * b.high;
  return exactSum(product, std::fma(a.high, b.high, -product) + (a.high * b.low + a.low * b.high));
}

Twofold operator/(Twofold a, Twofold b) {
  const Twofold first{a.high / b.high};
  return first + Twofold{(a - first * b).high / b.high};
}

Twofold squareRoot(Twofold a) {
  const Twofold first{std::sqrt(a.high)};
  return first + Twofold{(a - first * first).high / (2 * first.high)};
}

struct TwofoldComplex {
  Twofold re, im;

  double modulus() const { return std::hypot(re.high, im.high); }
};

TwofoldComplex conjugated(const TwofoldComplex& z) { return {z.re, -z.im}; }
TwofoldComplex operator+(const TwofoldComplex& a, const TwofoldComplex& b) {
  return {a.re + b.re, a.im + b.im};
}
TwofoldComplex operator*(Twofold a, const TwofoldComplex& b) { return {a * b.re, a * b.im}; }
TwofoldComplex operator*(const TwofoldComplex& a, const TwofoldComplex& b) {
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

using TwofoldMatrix = std::vector<std::vector<TwofoldComplex>>;

/// Makes m[p][q] zero by a rotation with tan θ = t, and applies that to the columns of `vectors` too.
void rotateAway(TwofoldMatrix& m, TwofoldMatrix& vectors, std::size_t p, std::size_t q) {
  // Scaled, so that no square leaves the range of a double.
  const Twofold scale{m[p][q].modulus()}, one{1};
  const TwofoldComplex unit{m[p][q].re / scale, m[p][q].im / scale};
  const Twofold length = squareRoot(unit.re * unit.re + unit.im * unit.im), size = length * scale;
  const Twofold half = Twofold{0.5} * (m[q][q].re - m[p][p].re);
  const bool small = std::abs(half.high) > size.high;
  const Twofold ratio = small ? size / half : half / size, root = squareRoot(one + ratio * ratio);
  const Twofold t = small ? ratio / (one + root) : one / (ratio.high < 0 ? ratio - root : ratio + root);
  const Twofold cosine = one / squareRoot(one + t * t);
  const TwofoldComplex sine = (t * cosine / length) * unit;

  const auto turn = [&](std::vector<TwofoldComplex>& row) {
    const TwofoldComplex first = row[p], second = row[q];
    row[p] = cosine * first + Twofold{-1} * (conjugated(sine) * second);
    row[q] = cosine * second + sine * first;
  };
  for (std::size_t k = 0; k < m.size(); ++k) {
    turn(vectors[k]);
    if (k == p || k == q) continue;
    turn(m[k]);
    m[p][k] = conjugated(m[k][p]);
    m[q][k] = conjugated(m[k][q]);
  }
  m[p][p].re = m[p][p].re - t * size;
  m[q][q].re = m[q][q].re + t * size;
  m[p][q] = m[q][p] = {};
}

/// The largest element that is not negligible goes first, so that heavy states split off before light ones
/// mix.
bool rotateLargest(TwofoldMatrix& m, TwofoldMatrix& vectors) {
  std::size_t row = 0, column = 0;
  double largest = 0;
  for (std::size_t p = 0; p < m.size(); ++p) {
    for (std::size_t q = p + 1; q < m.size(); ++q) {
      const double size = std::abs(m[p][q].re.high) + std::abs(m[p][q].im.high);
      if (size <= largest || size < 1e-150) continue;
      if (size <= kNegligibleMixing * std::min(std::abs(m[p][p].re.high), std::abs(m[q][q].re.high)))
        continue;
      largest = size;
      row = p;
      column = q;
    }
  }
  if (largest > 0) rotateAway(m, vectors, row, column);
  return largest > 0;
}

}  // namespace

std::vector<Eigenpair> gradedEigenpairs(const std::vector<std::complex<double>>& matrix, int size) {
  TwofoldMatrix m(size, std::vector<TwofoldComplex>(size)), vectors = m;
  for (int i = 0; i < size; ++i) {
    vectors[i][i].re = {1};
    for (int j = 0; j < size; ++j) {
      const std::complex<double> element = (matrix[i * size + j] + std::conj(matrix[j * size + i])) / 2.0;
      m[i][j] = {{element.real()}, {element.imag()}};
    }
  }
  for (int step = 0; step < kMaxSweeps * size * size && rotateLargest(m, vectors); ++step) {
  }
  std::vector<Eigenpair> pairs(size);
  for (int k = 0; k < size; ++k) {
    pairs[k].value = m[k][k].re.high;
    for (int i = 0; i < size; ++i) pairs[k].vector.emplace_back(vectors[i][k].re.high, vectors[i][k].im.high);
  }
  std::stable_sort(pairs.begin(), pairs.end(),
                   [](const auto& a, const auto& b) { return a.value < b.value; });
  return pairs;
}

}  // namespace feynct::runtime
