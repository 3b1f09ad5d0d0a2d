// With A_r Y A_c^+ = diag(y) for each Yukawa matrix, a block M becomes A_rows M A_columns^+. The phases of
// the rows of the A leave V = A_1 A_2^+ with real and positive V_11, V_12, V_23, V_33 and determinant.
#include "feynct/flavour_basis.hpp"

#include <algorithm>
#include <array>

#include "feynct/diagonalize.hpp"
#include "feynct/error.hpp"

namespace feynct::runtime {
namespace {

/// An off-diagonal Yukawa coupling this far below the diagonal is a rounding error.
constexpr double kDiagonalYukawa = 1e-7;

using FlavourMatrix = std::array<std::array<Complex, kGenerations>, kGenerations>;

constexpr FlavourMatrix kNoRotation{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

/// a b^+
FlavourMatrix timesAdjoint(const FlavourMatrix& a, const FlavourMatrix& b) {
  FlavourMatrix c{};
  for (int k = 0; k < kGenerations * kGenerations * kGenerations; ++k) {
    const int i = k / kGenerations / kGenerations, j = k / kGenerations % kGenerations, l = k % kGenerations;
    c[i][j] += a[i][l] * std::conj(b[j][l]);
  }
  return c;
}

FlavourMatrix matrixIn(const Slha& file, const std::string& block, bool hermitian = false) {
  FlavourMatrix m{};
  for (int i = 0; i < kGenerations; ++i) {
    for (int j = 0; j < kGenerations; ++j) {
      const auto entry = file.findComplex(block, {i + 1, j + 1}, hermitian);
      m[i][j] = entry ? entry->value : 0;
    }
  }
  return m;
}

/// The key of an element off the diagonal; empty if there is none.
Slha::Key offDiagonalElement(const FlavourMatrix& m) {
  for (int i = 0; i < kGenerations; ++i) {
    for (int j = 0; j < kGenerations; ++j) {
      if (i != j && std::abs(m[i][j]) > kDiagonalYukawa * std::max(std::abs(m[i][i]), std::abs(m[j][j])))
        return {i + 1, j + 1};
    }
  }
  return {};
}

bool isInBasis(const FlavourMatrix& yukawa) {
  for (int i = 0; i < kGenerations; ++i) {
    const Complex y = yukawa[i][i];
    if (y.imag() != 0 || y.real() < (i == 0 ? 0 : yukawa[i - 1][i - 1].real())) return false;
  }
  return offDiagonalElement(yukawa).empty();
}

/// Changes the phases of two fields, and of their partners in the Yukawa matrices.
void standardizePhases(std::vector<FlavourMatrix>& rotations, int first, int second) {
  const FlavourMatrix v = timesAdjoint(rotations[first], rotations[second]);
  const auto phase = [&](int i, int j) { return std::abs(v[i][j]) < 1e-12 ? 0 : std::arg(v[i][j]); };
  Complex determinant = 0;
  for (int j = 0; j < kGenerations; ++j) {
    const int k = (j + 1) % kGenerations, l = (j + 2) % kGenerations;
    determinant += v[0][j] * (v[1][k] * v[2][l] - v[1][l] * v[2][k]);
  }
  const double third = std::arg(determinant) - phase(0, 1) - phase(1, 2) - phase(2, 2);
  const std::array ofRows{phase(0, 0), phase(1, 2) + third, phase(2, 2) + third};
  const std::array ofColumns{0.0, phase(0, 0) - phase(0, 1), third};
  for (const int field : {first, first ^ 1, second, second ^ 1}) {
    for (int i = 0; i < kGenerations; ++i) {
      for (Complex& element : rotations[field][i])
        element *= std::polar(1.0, -(field / 2 == first / 2 ? ofRows : ofColumns)[i]);
    }
  }
}

}  // namespace

std::vector<std::string> rotateToBasis(Slha& file, const FlavourBasis& basis) {
  const bool marked = !basis.marker.empty() && file.firstNonZeroLine(basis.marker) > 0;
  std::vector<FlavourMatrix> rotations(2 * basis.yukawaBlocks.size(), kNoRotation);
  bool mixingMoves = false;
  for (std::size_t k = 0; k < basis.yukawaBlocks.size(); ++k) {
    const std::string& block = basis.yukawaBlocks[k];
    const FlavourMatrix yukawa = matrixIn(file, block);
    if (const Slha::Key key = offDiagonalElement(yukawa); !marked && !key.empty()) {
      throw Error(
          file.name(), file.findComplex(block, key).value_or(Slha::ComplexEntry()).line,
          entryName(block, key) +
              " is not zero: the file is not in the basis in which the Yukawa matrices are diagonal, and "
              "does not tell which index of its matrices is the left-handed one");
    }
    if (!marked || isInBasis(yukawa)) continue;
    std::vector<Complex> elements;
    for (const auto& row : yukawa) elements.insert(elements.end(), row.begin(), row.end());
    const Eigenstates states =
        diagonalize(MassMatrix::SingularValues, elements, std::vector<std::string>(kGenerations, block));
    for (int n = 0; n < kGenerations * kGenerations; ++n) {
      rotations[2 * k][n / kGenerations][n % kGenerations] = std::conj(states.u[n]);
      rotations[2 * k + 1][n / kGenerations][n % kGenerations] = states.v[n];
    }
    for (const int field : basis.mixing) mixingMoves = mixingMoves || field / 2 == static_cast<int>(k);
  }
  if (mixingMoves) standardizePhases(rotations, basis.mixing[0], basis.mixing[1]);

  std::vector<std::string> changed;
  for (const auto& [name, rows, columns] : basis.rotated) {
    const int line = std::max(file.firstNonZeroLine(name), file.firstNonZeroLine("IM" + name));
    if (line == 0 || (rotations[rows] == kNoRotation && rotations[columns] == kNoRotation)) continue;
    const FlavourMatrix m = timesAdjoint(
        rotations[rows], timesAdjoint(rotations[columns], matrixIn(file, name, rows == columns)));
    for (int i = 0; i < kGenerations; ++i) {
      for (int j = 0; j < kGenerations; ++j) {
        const Complex value = rows == columns ? (m[i][j] + std::conj(m[j][i])) / 2.0 : m[i][j];
        const Slha::Key key{i + 1, j + 1};
        file.set(name, key, {value, file.findComplex(name, key).value_or(Slha::ComplexEntry{0, line}).line});
      }
    }
    changed.push_back(entryName(name, {}));
  }
  return changed;
}

}  // namespace feynct::runtime
