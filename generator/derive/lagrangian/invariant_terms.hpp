#pragma once

#include "derive/context.hpp"

namespace feynct {

/// The independent ways to contract the SU(N) indices of up to four fields, the simplest first, as formulas
/// that a model may hold. They are independent when they are multiplied by `coupling`.
std::vector<Expr> invariantTerms(Context& context, const std::vector<Expr>& fields,
                                 const Expr& coupling = Expr::integer(1));

/// With blanks for products.
std::string asUserText(const Expr& term);

}  // namespace feynct
