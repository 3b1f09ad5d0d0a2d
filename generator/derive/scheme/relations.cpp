// Puts in the rules c = Σ_j k_j c_j that hold under all switches, to decide whether a counterterm is zero.
// Enforces that no constant is defined through itself under any one setting of the switches.
#include "derive/scheme/relations.hpp"

#include <algorithm>

#include "derive/evaluate.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// Sums and products of constants and parameters, with denominators that have no sum in them.
bool isLinearRelation(const Context& context, const Expr& e) {
  if (!e.isCall()) return e.kind() != Expr::Kind::Real;
  if (context.isConstant(e.name()) || context.findParameter(e.name()) != nullptr) return true;
  if (e.isCall(Tag::Power, 2))
    return e[1].isInteger() && !e[0].isCall(Tag::Plus) && !e[0].isCall(Tag::Times) &&
           isLinearRelation(context, e[0]);
  if (e.isCall(Tag::Sqrt, 1)) return e[0].isInteger();
  return (e.isCall(Tag::Plus) || e.isCall(Tag::Times) || e.isCall(Tag::Conjugate)) &&
         std::ranges::all_of(e.args(), [&](const Expr& arg) { return isLinearRelation(context, arg); });
}

Expr withBlanks(const Expr& e) {
  return replace(e, [&e](const Expr& part) {
    return part.isSymbol() && part.name() != e.name() ? std::optional(Expr()) : std::nullopt;
  });
}

class CircleFinder {
 public:
  CircleFinder(const Context& context, const std::vector<ConstantRule>& rules)
      : context_(context), rules_(rules) {}

  /// `settings` holds the cases on the way here: a circle counts only if they can all hold at once.
  void visit(std::size_t position, std::map<Expr, Expr> settings) {
    constexpr std::size_t kMaxChain = 500;
    const ConstantRule& rule = rules_[position];
    if (rule.when) {
      const auto [setting, isNew] =
          settings.try_emplace(withBlanks(rule.when->switchName), rule.when->option);
      if (!isNew && setting->second != rule.when->option) return;
    }
    if (holds(path_, position)) {
      std::string chain;
      for (auto step = std::ranges::find(path_, position) + 1; step != path_.end(); ++step)
        chain += (chain.empty() ? ", through " : " and ") + toString(rules_[*step].constant);
      throw InputError(rule.where, "the definition of " + toString(rule.constant) + " is circular" + chain);
    }
    if (path_.size() > kMaxChain)
      throw InputError(rule.where, "constants are defined through more than 500 others in a row");
    if (!done_.emplace(position, settings).second) return;
    path_.push_back(position);
    for (const std::size_t next : rulesUsedBy(position)) visit(next, settings);
    path_.pop_back();
  }

 private:
  const std::set<std::size_t>& rulesUsedBy(std::size_t position) {
    const auto [entry, isNew] = used_.try_emplace(position);
    if (!isNew) return entry->second;
    std::set<Expr> constants;
    walk(rules_[position].value, [&](const Expr& e) {
      const bool constant = (e.isSymbol() || e.isCall()) && context_.isConstant(e.name());
      if (constant) constants.insert(e);
      return !constant;
    });
    for (const Expr& constant : constants) {
      for (std::size_t i = 0; i < rules_.size(); ++i) {
        if (!covers(rules_[i].constant, constant)) continue;
        entry->second.insert(i);
        if (!rules_[i].when) break;
      }
    }
    return entry->second;
  }

  const Context& context_;
  const std::vector<ConstantRule>& rules_;
  std::vector<std::size_t> path_;
  std::set<std::pair<std::size_t, std::map<Expr, Expr>>> done_;
  std::map<std::size_t, std::set<std::size_t>> used_;
};

}  // namespace

void checkNotCircular(const Context& context, const std::vector<ConstantRule>& rules) {
  CircleFinder finder(context, rules);
  for (std::size_t i = 0; i < rules.size(); ++i) finder.visit(i, {});
}

const std::optional<Sum>& ConstantRelations::relation(const Factor& constant) {
  const auto [entry, isNew] = known_.try_emplace(constant);
  if (!isNew) return entry->second;
  for (const ConstantRule& rule : rules_) {
    if (rule.constant.name() != context_.alphabet.heads[constant.head].name) continue;
    const Factor pattern = context_.factor(rule.constant);
    if (!std::ranges::equal(pattern.indices, constant.indices,
                            [](Index a, Index b) { return !a.isValue() || !b.isValue() || a == b; }))
      continue;
    const std::optional<Renaming> renaming = context_.match(rule.constant, constant);
    if (renaming && !rule.when && isLinearRelation(context_, rule.value)) {
      const Sum value = inIndependentConstants(
          renamed(evaluateScalar(context_, rule.value, {.constants = true}), *renaming));
      entry->second = constant.conjugate ? conjugate(context_.alphabet, value) : value;
    }
    break;
  }
  return entry->second;
}

Sum ConstantRelations::inIndependentConstants(const Sum& sum) {
  Sum result;
  for (const Term& term : sum) {
    const auto constant = std::ranges::find_if(
        term.factors, [&](const Factor& f) { return context_.alphabet.heads[f.head].constant; });
    const Sum* value = nullptr;
    if (constant != term.factors.end() && constant->power == 1) {
      if (const std::optional<Sum>& found = relation(*constant)) value = &*found;
    }
    if (value == nullptr) {
      result.push_back(term);
      continue;
    }
    for (Term part : *value) {
      part.coefficient *= term.coefficient;
      part.factors.insert(part.factors.end(), term.factors.begin(), constant);
      part.factors.insert(part.factors.end(), constant + 1, term.factors.end());
      result.push_back(std::move(part));
    }
  }
  return result;
}

Sum ConstantRelations::withHeadsExposed(const Sum& sum, const std::function<bool(int)>& isWanted) {
  Sum result;
  for (const Term& term : sum) {
    Sum expanded = inIndependentConstants({term});
    const bool exposes = std::ranges::any_of(expanded, [&](const Term& part) {
      return std::ranges::any_of(part.factors, [&](const Factor& factor) { return isWanted(factor.head); });
    });
    result += exposes ? std::move(expanded) : Sum{term};
  }
  return result;
}

bool ConstantRelations::holdsZeroConstant(const Term& term) {
  return std::ranges::any_of(term.factors, [this](const Factor& factor) {
    if (!context_.alphabet.heads[factor.head].constant) return false;
    const std::optional<Sum>& value = relation(factor);
    return value && value->empty();
  });
}

}  // namespace feynct
