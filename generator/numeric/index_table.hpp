#pragma once

#include <cstdint>
#include <vector>

#include "numeric/loop_value.hpp"

namespace feynct {

/// A function of some indices, called axes, as an array in which the last axis runs fastest.
struct IndexTable {
  std::uint32_t axes = 0;       ///< Bit k is set if it depends on axis k.
  std::vector<Complex> values;  ///< Empty for zero.
};

/// The axes that tables refer to, and arithmetic on such tables.
class IndexSpace {
 public:
  /// Adds an axis and gives its number.
  int push(int range);
  void pop() { ranges_.pop_back(); }
  int range(int axis) const { return ranges_[axis]; }
  int axisCount() const { return static_cast<int>(ranges_.size()); }
  /// The number of elements of a table. Throws InputError if there are too many.
  std::size_t size(std::uint32_t axes) const;
  /// The value of each axis, from 1, at a position in a table; 1 for the axes that the table lacks.
  std::vector<int> coordinates(std::uint32_t axes, std::size_t position) const;

  /// The same function on more axes.
  IndexTable spread(IndexTable table, std::uint32_t axes) const;
  IndexTable add(IndexTable a, const IndexTable& b) const;
  IndexTable multiply(IndexTable a, const IndexTable& b) const;
  IndexTable sumOverLastAxis(IndexTable table) const;

 private:
  /// Calls visit(i, j) for each position i of a table on `axes`, and the matching j of one on a subset.
  template <class Visit>
  void match(std::uint32_t axes, std::uint32_t subset, Visit visit) const;

  std::vector<int> ranges_;
};

}  // namespace feynct
