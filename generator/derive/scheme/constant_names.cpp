#include "derive/scheme/constant_names.hpp"

#include "derive/vertices/field_renormalization.hpp"

namespace feynct {

ConstantNames::ConstantNames(Context& context) : model_(context.model) {
  for (const auto& [name, where] : model_.names) claims_.emplace(name, Claim{where, "a declaration"});
  const auto claim = [&](const Expr& formula, const std::string& purpose) {
    walk(formula, [&](const Expr& e) {
      if (e.isSymbol() && !model_.names.contains(e.name()))
        claims_.emplace(e.name(), Claim{formula.where(), purpose});
      return true;
    });
  };
  for (const SchemeEntry& entry : model_.scheme) {
    if (const auto* rule = std::get_if<RuleSpec>(&entry)) claim(rule->constant, "");
    if (const auto* system = std::get_if<EquationSpec>(&entry)) {
      for (const Expr& unknown : system->unknowns) claim(unknown, "");
    }
    if (const auto* tadpole = std::get_if<TadpoleSpec>(&entry)) claim(tadpole->constant, "a tadpole");
    const auto* pair = std::get_if<PairSpec>(&entry);
    if (pair == nullptr || pair->condition == Condition::None) continue;
    const std::string particle = context.alphabet.species[particlesOf(context, *pair).first.species].name;
    for (const auto& [key, constant] : pair->constants) claim(constant, key + " of " + particle);
  }
  for (const Expr& constant : model_.undefinedConstants) claim(constant, "");
  for (const Assignment& mass : model_.onShellMasses) claim(mass.name, "a mass");
  for (const ParameterSpec& constant : model_.minimalConstants) claim(constant.name, "a shift");
}

Expr ConstantNames::named(const std::string& stem, const std::string& purpose,
                          const std::vector<Expr>& indices, const Location& where, bool asked) {
  auto [known, isNew] = given_.try_emplace(purpose, "d" + stem + "1");
  std::string& name = known->second;
  if (isNew) {
    const std::string usual = name;
    const Claim* rival = rivalFor(name, purpose, where);
    while (rivalFor(name, purpose, where) != nullptr) name.insert(name.size() - 1, "x");
    if (rival != nullptr && asked) {
      model_.notices.push_back({where, "the counterterm for the " + purpose + " is called " + name +
                                           ", since " + usual + " is taken at " + toString(rival->where)});
    }
    claims_.emplace(name, Claim{where, purpose});
  }
  return withIndices(Expr::symbol(name, where), indices);
}

/// A rule in an included file cannot be meant for a condition that comes after it.
const ConstantNames::Claim* ConstantNames::rivalFor(const std::string& name, const std::string& purpose,
                                                    const Location& where) const {
  for (auto [claim, end] = claims_.equal_range(name); claim != end; ++claim) {
    const auto& [at, other] = claim->second;
    if (other.empty() ? model_.isEarlier(at, where) : other != purpose) return &claim->second;
  }
  return nullptr;
}

}  // namespace feynct
