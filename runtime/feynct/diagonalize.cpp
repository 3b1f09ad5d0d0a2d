// Finds masses 0 <= m_1 <= m_2 <= ... and unitary U and V, with one row for each mass, such that
//   U M U^+ = diag(m^2) (bosons),   U^* M U^+ = diag(m) (Majorana),   U^* M V^+ = diag(m) (Dirac).
#include "feynct/diagonalize.hpp"

#include <Eigen/SVD>
#include <cmath>
#include <numeric>

#include "feynct/error.hpp"
#include "feynct/jacobi.hpp"

namespace feynct::runtime {
namespace {

using Matrix = Eigen::MatrixXcd;
using Svd = Eigen::JacobiSVD<Matrix, Eigen::NoQRPreconditioner>;
using Row = std::vector<Complex>;

/// Beside an eigenvalue this much larger, double precision leaves fewer than twelve digits of another.
constexpr double kWideSpread = 1e4;
/// An eigenvalue this far below the terms that add up to it is the rounding error of a zero.
constexpr double kRoundingOfZero = 1e-13;
/// In GeV. Where terms of this size cancel, what rounding hides may be a mass that matters.
constexpr double kLargestCancellation = 1e7;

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

/// The eigenpairs of a Hermitian matrix, ascending. Shifted to be positive, it has them as its singular
/// pairs; a second solver of Eigen's would triple the time that this file takes to compile.
std::vector<Eigenpair> plainEigenpairs(const Matrix& m) {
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

std::vector<Eigenpair> eigenpairs(const Matrix& m) {
  std::vector<Eigenpair> pairs = plainEigenpairs(m);
  const double largest = std::max(-pairs.front().value, pairs.back().value);
  const auto isSmall = [&](const Eigenpair& pair) { return std::abs(pair.value) * kWideSpread < largest; };
  if (std::none_of(pairs.begin(), pairs.end(), isSmall)) return pairs;
  const Matrix byRows = m.transpose();
  return gradedEigenpairs({byRows.data(), byRows.data() + byRows.size()}, static_cast<int>(m.rows()));
}

/// The value left^+ M right, or 0 if it is no more than rounding. `power` is the dimension of M.
double significant(double value, const Row& left, const Matrix& m, const Row& right, int power,
                   const std::string& particle) {
  double terms = 0;
  for (std::size_t i = 0; i < left.size(); ++i) {
    for (std::size_t j = 0; j < right.size(); ++j)
      terms += std::sqrt(std::norm(left[i] * right[j]) * std::norm(m(i, j)));
  }
  if (std::abs(value) > kRoundingOfZero * terms) return value;
  if (terms < std::pow(kLargestCancellation, power)) return 0;
  throw Error("the mass of " + particle + " is lost in rounding: it is what remains of terms of " +
              shortNumber(std::pow(terms, 1.0 / power)) +
              " GeV. Choose a basis in which the heavy states stand apart");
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

/// Adds the first of some rows that is not yet spanned by `rows`, or else a unit vector.
void complete(std::vector<Row>& rows, std::vector<Row> candidates, std::size_t size) {
  for (std::size_t k = 0; k < size; ++k) candidates.emplace_back(size)[k] = 1;
  for (Row& row : candidates) {
    if (orthonormalize(row, rows, 0.5 / std::sqrt(size))) return rows.push_back(row);
  }
}

/// The eigenpairs of a Hermitian matrix in the space at right angles to the conjugates of some rows.
std::vector<Eigenpair> eigenpairsBeside(const Matrix& m, const std::vector<Complex>& given) {
  const int n = static_cast<int>(m.rows()), known = static_cast<int>(given.size()) / n, size = n - known;
  if (known == 0) return eigenpairs(m);
  std::vector<Row> basis;
  for (auto row = given.begin(); row != given.end(); row += n)
    complete(basis, {conjugateRow({row, row + n})}, n);
  while (static_cast<int>(basis.size()) < n) complete(basis, {}, n);
  Matrix projected = Matrix::Zero(size, size);
  for (int k = 0; k < size * size * n * n; ++k) {
    const int a = k % size, b = k / size % size, i = k / size / size % n, j = k / size / size / n;
    projected(a, b) += std::conj(basis[known + a][i]) * m(i, j) * basis[known + b][j];
  }
  std::vector<Eigenpair> pairs = eigenpairs(projected);
  for (Eigenpair& pair : pairs) {
    Row vector(n);
    for (int k = 0; k < size * n; ++k) vector[k % n] += pair.vector[k / n] * basis[known + k / n][k % n];
    pair.vector = vector;
  }
  return pairs;
}

Eigenstates hermitianStates(const Matrix& m, const std::vector<std::string>& particles,
                            const std::vector<Complex>& given) {
  const std::vector<Eigenpair> pairs = eigenpairsBeside(m, given);
  Eigenstates states;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const Row row = conjugateRow(pairs[i].vector);
    states.masses.push_back(
        massFromSquare(significant(pairs[i].value, row, m, row, 2, particles[i]), particles[i]));
    appendRow(states.u, row, std::conj(unitPhase(largestElement(row))));
  }
  return states;
}

/// The left and right singular vectors are the halves of the eigenvectors of {{0, M}, {M^+, 0}}.
void addGradedSingularStates(const Matrix& m, std::vector<double>& masses, std::vector<Row>& left,
                             std::vector<Row>& right) {
  const int n = static_cast<int>(m.rows());
  Matrix doubled = Matrix::Zero(2 * n, 2 * n);
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j < n; ++j) doubled(n + j, i) = std::conj(doubled(i, n + j) = m(i, j));
  }
  const std::vector<Eigenpair> pairs = eigenpairs(doubled);
  for (int k = 2 * n - 1; k >= n; --k) {
    // The halves of a massless state are independent of each other, and one may be missing.
    const Row& vector = pairs[k].vector;
    complete(left, {{vector.begin(), vector.begin() + n}}, n);
    complete(right, {{vector.begin() + n, vector.end()}}, n);
    masses.push_back(std::max(0.0, pairs[k].value));
  }
}

Eigenstates singularStates(const Matrix& m, const std::vector<std::string>& particles) {
  // M = A diag(m) B^+, so U = A^T and V = B^+. These hold the columns of A and B, the heaviest first.
  const int n = static_cast<int>(m.rows());
  const Svd svd = svdOf(m);
  std::vector<double> masses;
  std::vector<Row> left, right;
  if (svd.singularValues()[n - 1] * kWideSpread < svd.singularValues()[0])
    addGradedSingularStates(m, masses, left, right);
  for (int k = static_cast<int>(masses.size()); k < n; ++k) {
    masses.push_back(svd.singularValues()[k]);
    left.push_back(columnOf(svd.matrixU(), k));
    right.push_back(columnOf(svd.matrixV(), k));
  }
  Eigenstates states;
  for (int k = n - 1; k >= 0; --k) {
    states.masses.push_back(significant(masses[k], left[k], m, right[k], 1, particles[n - 1 - k]));
    const Complex phase = unitPhase(largestElement(left[k]));
    appendRow(states.u, left[k], std::conj(phase));
    appendRow(states.v, conjugateRow(right[k]), phase);
  }
  return states;
}

/// A row x + i y of U solves M (x - i y) = m (x + i y). That is a real symmetric eigenvalue problem of twice
/// the size, with eigenvalues +m and -m, and degenerate masses do it no harm.
Eigenstates takagiStates(const Matrix& m, const std::vector<std::string>& particles) {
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
    states.masses.push_back(significant(masses[i], rows[i], m, rows[i], 1, particles[n - 1 - i]));
    const Complex z = largestElement(rows[i]);
    const double part = std::abs(z.real()) * (1 + 1e-10) >= std::abs(z.imag()) ? z.real() : z.imag();
    appendRow(states.u, rows[i], part < 0 ? -1 : 1);
  }
  return states;
}

/// Gives a row a column in which it is not zero, and moves other rows to make room if need be.
bool findColumn(const Matrix& m, int row, std::vector<int>& rowOfColumn, std::vector<bool>& tried) {
  for (int column = 0; column < m.cols(); ++column) {
    if (m(row, column) == 0.0 || tried[column]) continue;
    tried[column] = true;
    if (rowOfColumn[column] >= 0 && !findColumn(m, rowOfColumn[column], rowOfColumn, tried)) continue;
    rowOfColumn[column] = row;
    return true;
  }
  return false;
}

/// Each row that can have no column of its own means a massless fermion, whatever the elements are. Its size
/// alone does not tell the rounding error of such a zero from the small mass of a seesaw.
Eigenstates withForcedZeros(Eigenstates states, const Matrix& m) {
  std::vector<int> rowOfColumn(m.cols(), -1);
  std::size_t massless = 0;
  for (int row = 0; row < m.rows(); ++row) {
    std::vector<bool> tried(m.cols());
    if (!findColumn(m, row, rowOfColumn, tried)) states.masses[massless++] = 0;
  }
  return states;
}

Eigenstates withLeadingRowsFirst(const Eigenstates& states, const RowRules& rules) {
  const std::size_t rows = states.masses.size(), n = states.u.size() / rows;
  std::vector<double> shares(rows);
  for (std::size_t k = 0; k < rows * rules.leadingStates; ++k)
    shares[k % rows] += std::norm(states.u[k % rows * n + k / rows]);
  std::vector<std::size_t> order(rows);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return shares[a] > shares[b]; });
  std::sort(order.begin(), order.begin() + rules.leadingRows);
  std::sort(order.begin() + rules.leadingRows, order.end());
  Eigenstates sorted;
  for (const std::size_t row : order) {
    sorted.masses.push_back(states.masses[row]);
    for (std::size_t k = row * n; k < (row + 1) * n; ++k) {
      sorted.u.push_back(states.u[k]);
      if (!states.v.empty()) sorted.v.push_back(states.v[k]);
    }
  }
  return sorted;
}

}  // namespace

Eigenstates diagonalize(MassMatrix kind, const std::vector<Complex>& matrix,
                        const std::vector<std::string>& particles, const RowRules& rules) {
  const int n = static_cast<int>(std::lround(std::sqrt(matrix.size())));
  if (particles.empty() || matrix.size() != particles.size() * n + rules.given.size() ||
      static_cast<int>(matrix.size()) != n * n) {
    throw std::invalid_argument("a mass matrix needs one row and one column per particle");
  }
  Matrix m(n, n);
  for (int k = 0; k < n * n; ++k) {
    if (!std::isfinite(std::norm(matrix[k]))) {
      throw Error("the mass matrix of " + particles.front() + " is not finite at this point");
    }
    m(k / n, k % n) = kind == MassMatrix::RealSymmetric ? matrix[k].real() : matrix[k];
  }
  const Eigenstates states = kind == MassMatrix::Takagi ? withForcedZeros(takagiStates(m, particles), m)
                             : kind == MassMatrix::SingularValues
                                 ? withForcedZeros(singularStates(m, particles), m)
                                 : hermitianStates(m, particles, rules.given);
  return rules.leadingRows == 0 ? states : withLeadingRowsFirst(states, rules);
}

bool isReal(Complex value) { return !(std::abs(value.imag()) > 1e-9 * std::abs(value)); }

double massFromSquare(double square, const std::string& particle) {
  if (square < 0) {
    throw Error(particle + " is a tachyon at this point: its squared mass is " + shortNumber(square) +
                " GeV^2");
  }
  return std::sqrt(square);
}

}  // namespace feynct::runtime
