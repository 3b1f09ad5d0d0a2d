#pragma once

#include "derive/context.hpp"

namespace feynct {

/// The rules that give constants in terms of others under every setting of the switches.
class ConstantRelations {
 public:
  ConstantRelations(Context& context, std::vector<ConstantRule> rules)
      : context_(context), rules_(std::move(rules)) {}

  bool holdsZeroConstant(const Term& term);
  /// Whether a sum without fields is zero once the relations are used.
  bool vanishes(const Sum& sum) { return context_.simplify(inIndependentConstants(sum)).empty(); }

  /// Uses the relations that lead to a constant with one of some heads.
  Sum withHeadsExposed(const Sum& sum, const std::function<bool(int)>& isWanted);

 private:
  const std::optional<Sum>& relation(const Factor& constant);
  Sum inIndependentConstants(const Sum& sum);

  Context& context_;
  std::vector<ConstantRule> rules_;
  std::map<Factor, std::optional<Sum>> known_;
};

/// Whether every constant that `special` covers is covered by `general`. Symbols stand for any index.
inline bool covers(const Expr& general, const Expr& special) {
  return matchIndices(general, special).has_value();
}
/// Throws InputError if a constant is defined through itself.
void checkNotCircular(const Context& context, const std::vector<ConstantRule>& rules);

}  // namespace feynct
