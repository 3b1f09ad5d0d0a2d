#pragma once

#include <string>
#include <vector>

#include "feynct/slha.hpp"

namespace feynct::runtime {

inline constexpr int kGenerations = 3;

/// The basis in which a model takes matrices in the generations: that in which the Yukawa matrices are
/// diagonal, positive and ascending. The rows of matrix k belong to field 2 k, and its columns to 2 k + 1.
struct FlavourBasis {
  struct Block {
    std::string name;
    int rows = 0, columns = 0;  ///< Fields.
  };
  std::vector<std::string> yukawaBlocks;
  /// None, or two fields, whose mismatch is to have the standard parametrization of a mixing matrix.
  std::vector<int> mixing;
  std::vector<Block> rotated;
  /// Files with this block follow these conventions for rows and columns. Others must be in the basis.
  std::string marker;
};

/// Brings the blocks of a file to a basis, and names those that were in another. Throws Error for a file in
/// another basis that has no marker.
std::vector<std::string> rotateToBasis(Slha& file, const FlavourBasis& basis);

}  // namespace feynct::runtime
