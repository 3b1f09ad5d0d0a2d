#pragma once

#include "derive/scheme/scheme.hpp"

namespace feynct {

/// The finite parts that a model gives to constants which would be pure poles: those that it states, and
/// those of the Fleischer-Jegerlehner tadpole scheme.
class FiniteParts {
 public:
  /// `rules` define all constants.
  FiniteParts(const SchemeInputs& inputs, const MinimalInputs& theory,
              const std::vector<ConstantRule>& rules);

  bool changes(const ConstantRule& rule) const;
  std::vector<ConstantRule> appliedTo(std::vector<ConstantRule> rules) const;

 private:
  struct Part {
    ConstantRule rule;
    Expr pole;  ///< UVDivergentPart, or a switch that may stand for it.
  };
  std::vector<Part> parts_;
};

}  // namespace feynct
