#pragma once

#include <utility>

#include "syntax/expr.hpp"

namespace feynct::wolfram {

/// Pattern names and their values. That of a sequence pattern is Sequence[...].
using Bindings = std::vector<std::pair<Expr, Expr>>;

/// What matching needs from an evaluator.
struct MatchContext {
  std::function<bool(const Expr&)> holds;  ///< Whether a condition evaluates to True.
  std::function<void(std::size_t)> spend;  ///< Counts steps, and throws when there are too many.
};

bool matches(const Expr& pattern, const Expr& e, Bindings& bindings, const MatchContext& context);

/// Puts values in place of their names, and splices sequences.
Expr bindNames(const Expr& e, const Bindings& bindings);

bool hasPattern(const Expr& e);

/// Whether `general` matches all that `specific` does, judged by typical instances of `specific`.
bool covers(const Expr& general, const Expr& specific, const MatchContext& context);

}  // namespace feynct::wolfram
