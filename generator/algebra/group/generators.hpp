#pragma once

#include "algebra/group/irrep.hpp"
#include "algebra/group/tensor.hpp"

namespace feynct {

/// T^A_ij as [A, i, j], in the order of the Gell-Mann matrices, with Tr T^A T^B = δ^AB/2 for the fundamental
/// representation. They are -i f_Aij for the adjoint, and imaginary for any other real one. Otherwise the
/// components are the Gelfand-Tsetlin states from the highest weight down, or their conjugates.
const Tensor& generatorsOf(const Irrep& irrep);

/// The A of the diagonal generators of SU(n).
std::vector<int> diagonalGenerators(int n);

/// Tr T^A {T^B, T^C}, over that of the fundamental representation.
int anomalyOf(const Irrep& irrep);

/// The eigenstates of the diagonal generators, state_w = Σ_i [w, i] φ_i. In a real representation each
/// (φ_i - i φ_j)/√2 is followed by its conjugate, and those of weight zero come last.
Tensor weightStates(const Irrep& irrep);

/// The Clebsch-Gordan coefficients [r, i, j] of each multiplet Σ [r, i, j] a_i b_j in `result`. Its rows are
/// orthonormal. Symmetric ones come first.
const std::vector<Tensor>& clebschGordan(const Irrep& a, const Irrep& b, const Irrep& result);

}  // namespace feynct
