#pragma once

#include "diff/sample.hpp"

namespace feynct::diff {

/// For each file, the constants that its couplings use and that either file defines.
using UsedConstants = std::array<std::set<Expr>, 2>;

struct ConstantComparison {
  /// Root causes only: a constant that differs just because another does is left out.
  std::vector<ConstantFinding> findings;
  std::array<std::size_t, 2> defined{};
  std::set<Expr> freeSymbols;
};

ConstantComparison compareConstants(const Files& files, const Sample& sample, const UsedConstants& used);

}  // namespace feynct::diff
