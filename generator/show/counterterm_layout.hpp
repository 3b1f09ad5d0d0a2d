#pragma once

#include <utility>

#include "syntax/expr.hpp"

namespace feynct {

/// A counterterm as people write it: the tree value times a sum of constants, and the rest by constant.
/// It equals tree * relative + common * (sum of the terms).
struct CountertermLayout {
  Expr relative;  ///< What the tree value is multiplied by; 0 if no term is a multiple of it.
  Expr common;    ///< The factor that the other terms share.
  std::vector<Expr> terms;
  std::vector<std::pair<Expr, Expr>>
      sums;  ///< The names that the terms use for repeated sums, and those sums.
};

/// `isConstant` is asked about symbols and calls such as dZ[1, 2]. What is too large to expand stays one
/// term.
CountertermLayout layOutCounterterm(const Expr& tree, const Expr& counterterm,
                                    const std::function<bool(const Expr&)>& isConstant);

}  // namespace feynct
