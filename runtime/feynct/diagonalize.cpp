#include "feynct/diagonalize.hpp"

#include <Eigen/SVD>
#include <cmath>

#include "feynct/error.hpp"

namespace feynct::runtime {
namespace {

using Matrix = Eigen::MatrixXcd;
using Svd = Eigen::JacobiSVD<Matrix, Eigen::NoQRPreconditioner>;
using Row = std::vector<Complex>;

/// Squared masses this far below the largest are rounding errors of a zero.
constexpr double kRoundingOfZero = 1e-13;

Complex largestElement(const Row& row) {
  Complex largest = 0;
  for (const Complex element : row) {
    // Of equals the first wins, whatever the rounding.
    if (std::norm(element) > std::norm(largest) * (1 + 1e-10)) largest = element;
  }
  return largest;
}

Complex unitPhase(Complex z) { return z == 0.0 ? 1 : z / std::abs(z); }

void appendRow(std::vector<Complex>& matrix, const Row& row, Complex factor) {
  for (const Complex element : row) matrix.push_back(element * factor + Complex(0, 0));  // No -0.
}

Row columnOf(const Matrix& m, int column) { return {m.col(column).data(), m.col(column).data() + m.rows()}; }

Row conjugateRow(Row row) {
  for (Complex& element : row) element = std::conj(element);
  return row;
}

Svd svdOf(const Matrix& m) { return Svd(m, Eigen::ComputeFullU | Eigen::ComputeFullV); }

struct Eigenpair {
  double value = 0;
  Row vector;
};

/// The eigenpairs of a Hermitian matrix, ascending. Shifted to be positive, it has them as its singular
/// pairs; a second solver of Eigen's would triple the time that this file takes to compile.
std::vector<Eigenpair> eigenpairs(const Matrix& m) {
  const int n = static_cast<int>(m.rows());
  double bound = 0;  // Of the eigenvalues, by Gershgorin's theorem.
  for (int i = 0; i < n; ++i) {
    double sum = 0;
    for (int j = 0; j < n; ++j) sum += std::abs(m(i, j));
    bound = std::max(bound, sum);
  }
  Matrix positive = m;
  for (int i = 0; i < n; ++i) positive(i, i) += bound;
  const Svd svd = svdOf(positive);
  std::vector<Eigenpair> pairs(n);
  for (int k = 0; k < n; ++k) {
    Eigenpair& pair = pairs[k];
    pair.vector = columnOf(svd.matrixV(), n - 1 - k);
    for (int i = 0; i < n; ++i) {
      for (int j = 0; j < n; ++j) pair.value += (std::conj(pair.vector[i]) * m(i, j) * pair.vector[j]).real();
    }
    if (k > 0) pair.value = std::max(pair.value, pairs[k - 1].value);  // Degenerate ones stay in order.
  }
  return pairs;
}

Eigenstates hermitianStates(const Matrix& m, const std::vector<std::string>& particles) {
  const std::vector<Eigenpair> pairs = eigenpairs(m);
  Eigenstates states;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const bool massless = std::abs(pairs[i].value) < kRoundingOfZero * std::abs(pairs.back().value);
    states.masses.push_back(massless ? 0 : massFromSquare(pairs[i].value, particles[i]));
    const Row row = conjugateRow(pairs[i].vector);
    appendRow(states.u, row, std::conj(unitPhase(largestElement(row))));
  }
  return states;
}

Eigenstates singularStates(const Matrix& m) {
  // M = A diag(m) B^+, so U = A^T and V = B^+.
  const Svd svd = svdOf(m);
  Eigenstates states;
  for (int i = static_cast<int>(m.rows()) - 1; i >= 0; --i) {
    states.masses.push_back(svd.singularValues()[i]);
    const Row row = columnOf(svd.matrixU(), i);
    const Complex phase = unitPhase(largestElement(row));
    appendRow(states.u, row, std::conj(phase));
    appendRow(states.v, conjugateRow(columnOf(svd.matrixV(), i)), phase);
  }
  return states;
}

/// Takes the parts along `rows` out of `row`, and normalizes the rest unless it is shorter than `shortest`.
bool orthonormalize(Row& row, const std::vector<Row>& rows, double shortest) {
  for (const Row& other : rows) {
    Complex overlap = 0;
    for (std::size_t k = 0; k < row.size(); ++k) overlap += std::conj(other[k]) * row[k];
    for (std::size_t k = 0; k < row.size(); ++k) row[k] -= overlap * other[k];
  }
  double norm = 0;
  for (const Complex element : row) norm += std::norm(element);
  if (std::sqrt(norm) < shortest) return false;
  for (Complex& element : row) element /= std::sqrt(norm);
  return true;
}

/// A row x + i y of U solves M (x - i y) = m (x + i y). That is a real symmetric eigenvalue problem of twice
/// the size, with eigenvalues +m and -m, and degenerate masses do it no harm.
Eigenstates takagiStates(const Matrix& m) {
  const int n = static_cast<int>(m.rows());
  Matrix doubled(2 * n, 2 * n);
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j < n; ++j) {
      doubled(i, j) = m(i, j).real();
      doubled(n + i, n + j) = -m(i, j).real();
      doubled(n + i, j) = doubled(i, n + j) = m(i, j).imag();
    }
  }
  const std::vector<Eigenpair> pairs = eigenpairs(doubled);

  // Massless states come twice, as u and i u: going down from the heaviest, skip what is known already.
  std::vector<Row> rows;
  std::vector<double> masses;
  for (int k = 2 * n - 1; k >= 0 && static_cast<int>(rows.size()) < n; --k) {
    const Row& vector = pairs[k].vector;
    Row row(n);
    for (int i = 0; i < n; ++i) row[i] = {vector[i].real(), vector[n + i].real()};
    if (!orthonormalize(row, rows, 0.5 / std::sqrt(n))) continue;
    rows.push_back(row);
    masses.push_back(std::max(0.0, pairs[k].value));
  }

  Eigenstates states;
  for (int i = n - 1; i >= 0; --i) {
    states.masses.push_back(masses[i]);
    const Complex z = largestElement(rows[i]);
    const double part = std::abs(z.real()) * (1 + 1e-10) >= std::abs(z.imag()) ? z.real() : z.imag();
    appendRow(states.u, rows[i], part < 0 ? -1 : 1);
  }
  return states;
}

}  // namespace

Eigenstates diagonalize(MassMatrix kind, const std::vector<Complex>& matrix,
                        const std::vector<std::string>& particles) {
  const int n = static_cast<int>(particles.size());
  if (n == 0 || matrix.size() != particles.size() * particles.size()) {
    throw std::invalid_argument("a mass matrix needs one row and one column per particle");
  }
  Matrix m(n, n);
  for (int k = 0; k < n * n; ++k) {
    if (!std::isfinite(std::norm(matrix[k]))) {
      throw Error("the mass matrix of " + particles.front() + " is not finite at this point");
    }
    m(k / n, k % n) = kind == MassMatrix::RealSymmetric ? matrix[k].real() : matrix[k];
  }
  if (kind == MassMatrix::Takagi) return takagiStates(m);
  if (kind == MassMatrix::SingularValues) return singularStates(m);
  return hermitianStates(m, particles);
}

double massFromSquare(double square, const std::string& particle) {
  if (square < 0) {
    throw Error(particle + " is a tachyon at this point: its squared mass is " + shortNumber(square) +
                " GeV^2");
  }
  return std::sqrt(square);
}

}  // namespace feynct::runtime
