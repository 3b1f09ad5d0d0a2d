#include <algorithm>

#include "emit/feynarts/parts.hpp"
#include "emit/feynarts/wolfram_text.hpp"
#include "ir/indices.hpp"

namespace feynct {
namespace {

/// Whether `shape` has an integer beyond the range of the symbol that the rule has in its place.
bool beyondRange(const Expr& shape, const ConstantRule& rule) {
  for (std::size_t i = 0; i < shape.size(); ++i) {
    if (!shape[i].isInteger() || !rule.constant[i].isSymbol()) continue;
    const auto range = rule.ranges.find(rule.constant[i].name());
    if (range != rule.ranges.end() && shape[i].numerator() > range->second) return true;
  }
  return false;
}

/// A rule that covers `shape`, written in the indices of `shape`.
ConstantRule rewritten(const ConstantRule& rule, const Expr& shape) {
  Bindings values;
  for (std::size_t i = 0; i < shape.size(); ++i) {
    if (rule.constant[i].isSymbol()) values.emplace(rule.constant[i].name(), shape[i]);
  }
  ConstantRule result = rule;
  if (result.when) {
    for (const Expr& index : result.when->option.args()) {
      if (index.isSymbol() && contains(shape, index))
        values.emplace(index.name(), Expr::symbol(index.name() + "os"));
    }
    result.when = {substitute(result.when->switchName, values), substitute(result.when->option, values)};
  }
  result.constant = shape;
  result.value = substitute(rule.value, values);
  return result;
}

Expr guardAgainst(const Bindings& values) {
  std::vector<Expr> symbols, excluded;
  for (const auto& [name, value] : values) {
    symbols.push_back(Expr::symbol(name));
    excluded.push_back(value);
  }
  return Expr::call(Tag::UnsameQ, {joinedBy("List", symbols), joinedBy("List", excluded)});
}

bool hasSymbols(const Expr& shape) {
  return std::ranges::any_of(shape.args(), [](const Expr& index) { return index.isSymbol(); });
}

class CaseSplitter {
 public:
  CaseSplitter(const DerivedModel& model, const std::vector<ConstantRule>& rules) : model_(model) {
    for (const ConstantRule& rule : rules) families_[rule.constant.name()].push_back(&rule);
    for (const ConstantRule& rule : rules) add(rule.constant, rule);
  }

  std::vector<ConstantCase> guardedCases() && {
    for (const auto& [name, positions] : positions_) {
      for (const std::size_t i : positions) {
        for (const std::size_t j : positions) guard(i, j);
      }
    }
    return std::move(cases_);
  }

 private:
  /// Adds the case for `shape`, after those for the parts of it that other rules take.
  void add(const Expr& shape, const ConstantRule& origin) {
    for (const std::size_t i : positions_[shape.name()]) {
      const auto values = narrowing(shape, cases_[i].constant);
      if (values && values->empty() && !beyondRange(shape, *origins_[i])) return;
    }
    ConstantCase result{shape};
    std::map<Expr, std::vector<ConstantRule::Case>> options;
    for (const ConstantRule* rule : families_.at(shape.name())) {
      const auto values = narrowing(shape, rule->constant);
      if (!values || beyondRange(shape, *rule) || beyondRange(rule->constant, origin)) continue;
      if (!values->empty()) {
        add(substitute(shape, *values), origin);
        continue;
      }
      result.rules.push_back(rewritten(*rule, shape));
      const auto& when = result.rules.back().when;
      if (when) options[when->switchName].push_back(*when);
      result.complete = !when || coverAllOptions(model_, shape, options[when->switchName]);
      if (result.complete) break;
    }
    positions_[shape.name()].push_back(cases_.size());
    cases_.push_back(std::move(result));
    origins_.push_back(&origin);
  }

  void guard(std::size_t i, std::size_t j) {
    const Expr &shape = cases_[i].constant, &other = cases_[j].constant;
    if (i == j || !hasSymbols(other)) return;
    const auto values = narrowing(shape, other);
    if (!values || values->empty() || beyondRange(shape, *origins_[j])) return;
    if (j < i || beyondRange(other, *origins_[i])) cases_[i].guards.push_back(guardAgainst(*values));
  }

  const DerivedModel& model_;
  std::map<std::string, std::vector<const ConstantRule*>> families_;
  std::map<std::string, std::vector<std::size_t>> positions_;
  std::vector<ConstantCase> cases_;
  std::vector<const ConstantRule*> origins_;  ///< One per case: the rule that gives its symbols their ranges.
};

}  // namespace

bool coverAllOptions(const DerivedModel& model, const Expr& constant,
                     const std::vector<ConstantRule::Case>& cases) {
  const auto covered = [&](const Expr& option) {
    return std::ranges::any_of(cases, [&](const ConstantRule::Case& given) {
      const auto takes = [&](const Expr& a, const Expr& b) {
        return a.isSymbol() ? !contains(constant, a) : a == b;
      };
      return given.option.name() == option.name() &&
             std::ranges::equal(given.option.args(), option.args(), takes);
    });
  };
  return std::ranges::all_of(declarationsOf(model, cases.front().switchName), [&](const Switch* declared) {
    return std::ranges::all_of(declared->options, covered);
  });
}

std::vector<ConstantCase> disjointCases(const DerivedModel& model, const std::vector<ConstantRule>& rules) {
  return CaseSplitter(model, rules).guardedCases();
}

}  // namespace feynct
