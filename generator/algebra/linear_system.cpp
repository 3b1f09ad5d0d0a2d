#include "algebra/linear_system.hpp"

#include <bit>

namespace feynct {
namespace {

/// Laplace's expansion, with each minor computed once. Rows and columns are bit sets.
class Minors {
 public:
  Minors(const SumMatrix& matrix, Simplifier& simplifier) : matrix_(matrix), simplifier_(simplifier) {}

  const Sum& operator()(unsigned rows, unsigned columns) {
    if (const auto found = known_.find({rows, columns}); found != known_.end()) return found->second;
    Sum sum = rows == 0 ? asSum(1) : Sum{};
    const int row = std::countr_zero(rows);
    int sign = 1;
    for (unsigned left = columns; left != 0; left &= left - 1, sign = -sign) {
      const int column = std::countr_zero(left);
      if (matrix_[row][column].empty()) continue;
      sum += GiNaC::ex(sign) * (matrix_[row][column] * (*this)(rows & (rows - 1), columns & ~(1U << column)));
    }
    return known_[{rows, columns}] = simplifier_.simplify(std::move(sum));
  }

 private:
  const SumMatrix& matrix_;
  Simplifier& simplifier_;
  std::map<std::pair<unsigned, unsigned>, Sum> known_;
};

}  // namespace

Inverse invert(const SumMatrix& matrix, Simplifier& simplifier) {
  const std::size_t size = matrix.size();
  const unsigned all = (1U << size) - 1;
  Minors minors(matrix, simplifier);
  Inverse inverse{SumMatrix(size, std::vector<Sum>(size)), minors(all, all)};
  for (std::size_t row = 0; row < size; ++row) {
    for (std::size_t column = 0; column < size; ++column) {
      inverse.adjugate[column][row] =
          GiNaC::ex((row + column) % 2 == 0 ? 1 : -1) * minors(all & ~(1U << row), all & ~(1U << column));
    }
  }
  return inverse;
}

}  // namespace feynct
