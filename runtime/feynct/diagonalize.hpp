#pragma once

#include <complex>
#include <string>
#include <vector>

namespace feynct::runtime {

using Complex = std::complex<double>;

/// How a mass matrix M is decomposed. U and V are unitary.
enum class MassMatrix {
  Hermitian,      ///< U M U^+ = diag(m^2)
  RealSymmetric,  ///< U M U^T = diag(m^2), U real
  Takagi,         ///< U^* M U^+ = diag(m), M symmetric
  SingularValues  ///< U^* M V^+ = diag(m)
};

/// Masses, not negative and ascending, and mixing matrices row by row.
///
/// The largest element of each row of U is real and positive. In a Takagi decomposition only its sign is
/// free: the larger of its real and imaginary part is positive.
struct Eigenstates {
  std::vector<double> masses;
  std::vector<Complex> u, v;  ///< `v` for SingularValues only.
};

/// What is known of the rows of U beforehand.
struct RowRules {
  /// Rows that belong to no mass of the matrix, one after another: the directions of Goldstone bosons or
  /// massless vectors. Those that are found are at right angles to them. For bosons only.
  std::vector<Complex> given;
  /// The `leadingRows` rows with the largest share of the first `leadingStates` states come first.
  int leadingStates = 0, leadingRows = 0;
};

/// Decomposes a square matrix, given row by row, with one name per mass. Masses may be degenerate or zero.
/// Small ones keep their relative accuracy. Throws Error for a tachyon, an element that is not finite, or a
/// mass that the rounding of large elements hides.
Eigenstates diagonalize(MassMatrix kind, const std::vector<Complex>& matrix,
                        const std::vector<std::string>& particles, const RowRules& rules = {});

/// Whether the imaginary part of a parameter is no more than rounding.
bool isReal(Complex value);

/// The root of a squared mass. Throws Error for a tachyon.
double massFromSquare(double square, const std::string& particle);

}  // namespace feynct::runtime
