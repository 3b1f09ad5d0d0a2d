#pragma once

#include "algebra/group/tensor.hpp"

namespace feynct::ufo {

/// The colour structures of the UFO format, for legs in given representations: 1, ±3, ±6 or 8, as a vertex
/// lists them.
class ColourStrings {
 public:
  using Combination = std::vector<std::pair<std::string, std::complex<double>>>;

  /// MadGraph orients Identity by the vertices of the gluon. Without one, triplets get T(i,j) in its place.
  ColourStrings(const std::vector<int>& representations, bool hasGluon);

  /// In one basis for all tensors, so that sums show what cancels.
  Combination inBasis(const Tensor& tensor) const;
  /// As one structure, where that is possible.
  Combination shortest(const Tensor& tensor) const;

 private:
  std::vector<std::pair<std::string, Tensor>> all_;
  std::vector<std::string> basis_;
  Span span_;
};

}  // namespace feynct::ufo
