#pragma once

#include "derive/context.hpp"

namespace feynct {

/// Gives the constants of default conditions names that nothing else has.
class ConstantNames {
 public:
  explicit ConstantNames(Context& context);

  /// d, the stem and 1; with x before the 1 as often as it takes. `purpose` tells constants apart. That is
  /// worth a notice unless the condition is one that the model has not asked for.
  Expr named(const std::string& stem, const std::string& purpose, const std::vector<Expr>& indices,
             const Location& where, bool asked);

 private:
  struct Claim {
    Location where;
    std::string purpose;  ///< Empty for a rule, which may be meant to replace a default condition.
  };

  const Claim* rivalFor(const std::string& name, const std::string& purpose, const Location& where) const;

  Model& model_;
  std::multimap<std::string, Claim> claims_;
  std::map<std::string, std::string> given_;  ///< By purpose.
};

}  // namespace feynct
