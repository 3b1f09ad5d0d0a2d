#pragma once

#include <vector>

#include "ir/derived_model.hpp"

namespace feynct {

/// The constants that one definition of a model file covers.
struct ConstantCase {
  Expr constant;  ///< With integers, and symbols that stand for any index.
  /// The rules that apply to all of it, in its symbols. The first whose `when` holds counts.
  std::vector<ConstantRule> rules;
  bool complete = false;  ///< Whether some rule holds under every setting of the switches.
  /// Conditions on the symbols, which keep out what other cases with symbols cover.
  std::vector<Expr> guards;
};

/// Turns rules of which the first that matches applies into cases of which at most one matches, given that
/// a case without symbols wins over one with symbols.
std::vector<ConstantCase> disjointCases(const DerivedModel& model, const std::vector<ConstantRule>& rules);

/// Whether some rules with the same `when->switchName` cover all of its options. Symbols of `constant` are
/// not free in an option.
bool coverAllOptions(const DerivedModel& model, const Expr& constant,
                     const std::vector<ConstantRule::Case>& cases);

}  // namespace feynct
