#pragma once

#include "derive/scheme/scheme.hpp"

namespace feynct {

/// The finite parts that a model gives to constants which would be pure poles: those that it states, and
/// those of the Fleischer-Jegerlehner tadpole scheme. Where those of an included file do not fit the whole
/// model, the option that they belong to is withdrawn.
class FiniteParts {
 public:
  /// `rules` define all constants.
  FiniteParts(const SchemeInputs& inputs, const MinimalInputs& theory,
              const std::vector<ConstantRule>& rules);

  bool changes(const ConstantRule& rule) const;
  std::vector<ConstantRule> appliedTo(std::vector<ConstantRule> rules) const;

  void withdrawOptions(std::vector<Switch>& switches) const;

 private:
  struct Part {
    ConstantRule rule;
    Expr pole;  ///< UVDivergentPart, or a switch that may stand for it.
  };
  struct Withdrawal {
    ConstantRule::Case when;
    std::string cause;
  };

  void addStated(const SchemeInputs& inputs, const std::vector<FinitePartSpec>& stated,
                 const std::vector<ConstantRule>& rules);
  void addTadpoleShifts(const SchemeInputs& inputs, const MinimalInputs& theory,
                        const std::vector<ConstantRule>& rules);
  bool isWithdrawn(const std::optional<ConstantRule::Case>& when) const;

  std::vector<Part> parts_;
  std::vector<Withdrawal> withdrawn_;
};

}  // namespace feynct
