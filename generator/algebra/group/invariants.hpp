#pragma once

#include "algebra/group/generators.hpp"

namespace feynct {

/// Σ [i, j] a_i b_j: δ for a representation and its conjugate, and for two pseudoreal ones the antisymmetric
/// matrix whose first row ends in 1. Empty if the two have no invariant.
Tensor pairing(const Irrep& a, const Irrep& b);

/// [A, i, j], for a.(T^A b). Empty where `pairing` is.
Tensor sandwichedGenerators(const Irrep& a, const Irrep& b);

/// With n indices.
Tensor epsilonTensor(int n);

/// The representations in the product of two, the smallest first.
std::vector<Irrep> irrepsInProduct(const Irrep& a, const Irrep& b);

/// Σ tensor[i, j, ...] a_i b_j ... is invariant.
struct Invariant {
  Tensor tensor;
  std::optional<Irrep> channel;  ///< Of the first two of four multiplets, if it is built from one.
};

/// A basis of the invariants of up to four multiplets of one group. Products of pairings, T^A (or f, where
/// all are real) and ε come first; the others are Clebsch-Gordan coefficients, into the largest of three
/// multiplets. The conjugate multiplets have the conjugate basis.
const std::vector<Invariant>& invariantsOf(const std::vector<Irrep>& irreps);

}  // namespace feynct
