#include "feynct/diagonalize.hpp"

#include <Eigen/Eigenvalues>
#include <Eigen/SVD>
#include <cmath>

#include "feynct/error.hpp"

namespace feynct::runtime {
namespace {

using Matrix = Eigen::MatrixXcd;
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

Eigenstates hermitianStates(const Matrix& m, const std::vector<std::string>& particles) {
  const Eigen::SelfAdjointEigenSolver<Matrix> solver(m);
  const auto& squares = solver.eigenvalues();
  const double largest = std::abs(squares[m.rows() - 1]);
  Eigenstates states;
  for (int i = 0; i < m.rows(); ++i) {
    const bool massless = std::abs(squares[i]) < kRoundingOfZero * largest;
    states.masses.push_back(massless ? 0 : massFromSquare(squares[i], particles[i]));
    const Row row = conjugateRow(columnOf(solver.eigenvectors(), i));
    appendRow(states.u, row, std::conj(unitPhase(largestElement(row))));
  }
  return states;
}

Eigenstates singularStates(const Matrix& m) {
  // M = A diag(m) B^+, so U = A^T and V = B^+.
  const Eigen::JacobiSVD<Matrix, Eigen::NoQRPreconditioner> svd(m, Eigen::ComputeFullU | Eigen::ComputeFullV);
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
  const Eigen::SelfAdjointEigenSolver<Matrix> solver(doubled);

  // Massless states come twice, as u and i u: going down from the heaviest, skip what is known already.
  std::vector<Row> rows;
  std::vector<double> masses;
  for (int k = 2 * n - 1; k >= 0 && static_cast<int>(rows.size()) < n; --k) {
    const Row vector = columnOf(solver.eigenvectors(), k);
    Row row(n);
    for (int i = 0; i < n; ++i) row[i] = {vector[i].real(), vector[n + i].real()};
    if (!orthonormalize(row, rows, 0.5 / std::sqrt(n))) continue;
    rows.push_back(row);
    masses.push_back(std::max(0.0, solver.eigenvalues()[k]));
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
