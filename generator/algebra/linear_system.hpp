#pragma once

#include "algebra/simplifier.hpp"

namespace feynct {

using SumMatrix = std::vector<std::vector<Sum>>;

/// The inverse of a square matrix is adjugate/determinant. Neither needs a division.
struct Inverse {
  SumMatrix adjugate;
  Sum determinant;
};

Inverse invert(const SumMatrix& matrix, Simplifier& simplifier);

}  // namespace feynct
