// Replacement rules, and questions about patterns.

#include <algorithm>

#include "modfile/wolfram/kernel.hpp"

namespace feynct::wolfram {
namespace {

bool isRule(const Expr& e) { return e.isCall(Tag::Rule, 2) || e.isCall(Tag::RuleDelayed, 2); }

void collectRules(Kernel& kernel, const Expr& e, const Expr& call, std::vector<Expr>& rules) {
  if (isRule(e)) {
    rules.push_back(e);
  } else if (e.isCall(Tag::List) || e.isCall("Dispatch", 1)) {
    for (const Expr& item : e.args()) collectRules(kernel, item, call, rules);
  } else {
    kernel.fail(call, "expected replacement rules");
  }
}

/// How many arguments a loop function has before its replacements; 0 for anything else.
std::size_t loopArguments(const Expr& e) {
  const std::size_t count = e.isCall(Tag::SelfEnergy) || e.isCall(Tag::DSelfEnergy) ? 2
                            : e.isCall(Tag::VertexFunc)                             ? 1
                                                                                    : 0;
  const bool fits = e.size() == count || (e.size() == count + 1 && e[count].isCall(Tag::List));
  return count > 0 && fits && isRule(e[0]) ? count : 0;
}

class Replacer {
 public:
  Replacer(Kernel& kernel, const Expr& call) : kernel_(kernel) {
    collectRules(kernel, call[1], call, rules_);
    for (std::size_t i = 0; i < rules_.size(); ++i) {
      if (hasPattern(rules_[i][0]) || rules_[i][1].isCall(Tag::Condition)) {
        patterns_.push_back(i);
      } else {
        literals_.emplace(rules_[i][0], i);
      }
    }
  }

  /// What the first rule that fits makes of all of `e`.
  Result whole(const Expr& e) {
    kernel_.spend(1 + patterns_.size() / 16);
    const auto literal = literals_.find(e);
    const std::size_t first = literal == literals_.end() ? rules_.size() : literal->second;
    for (const std::size_t i : patterns_) {
      if (i > first) break;
      const Expr& lhs = rules_[i][0];
      if (isOtherFunction(lhs, e)) continue;
      if (Result value = kernel_.rewrite(lhs, rules_[i][1], e)) return value;
    }
    return first < rules_.size() ? Result(rules_[first][1]) : std::nullopt;
  }

  Expr everywhere(const Expr& e) {
    return replace(e, [&](const Expr& part) {
      Result value = whole(part);
      return value || loopArguments(part) == 0 ? value : insideLoop(part);
    });
  }

 private:
  /// A quick way to see that f[...] cannot match `e`.
  bool isOtherFunction(const Expr& lhs, const Expr& e) {
    if (!lhs.isCall() || !lhs.head().isSymbol() || (e.isCall() && e.head() == lhs.head())) return false;
    const SymbolValues* values = kernel_.findValues(lhs);
    return values == nullptr || values->builtin == nullptr;
  }

  /// In FormCalc a loop function is a formula by now, and rules for parameters act on that. Here it stays
  /// a symbol, and takes those rules along as its last argument.
  Expr insideLoop(const Expr& loop) {
    const std::size_t count = loopArguments(loop);
    std::vector<Expr> args, attached;
    for (std::size_t i = 0; i < count; ++i) args.push_back(everywhere(loop[i]));
    std::unordered_map<Expr, bool> replaced;
    if (loop.size() > count) {
      for (const Expr& rule : loop[count].args()) {
        if (!isRule(rule)) return loop;
        replaced.emplace(rule[0], true);
        attached.push_back(Expr::call(Tag::Rule, {rule[0], everywhere(rule[1])}));
      }
    }
    kernel_.spend(rules_.size());
    for (const Expr& rule : rules_) {
      const Expr& lhs = rule[0];
      const bool isParameter = (lhs.isSymbol() || lhs.isCall()) && literals_.contains(lhs) &&
                               std::ranges::all_of(lhs.args(), &Expr::isInteger) && !contains(loop[0], lhs);
      if (isParameter && replaced.emplace(lhs, true).second)
        attached.push_back(Expr::call(Tag::Rule, rule.args()));
    }
    if (!attached.empty()) args.push_back(list(std::move(attached)));
    return Expr::call(loop.head(), std::move(args), loop.where());
  }

  Kernel& kernel_;
  std::vector<Expr> rules_;
  std::vector<std::size_t> patterns_;
  std::unordered_map<Expr, std::size_t> literals_;
};

Result evaluateReplaceAll(Kernel& kernel, const Expr& call) {
  Replacer replacer(kernel, call);
  Expr current = call[0];
  while (true) {
    const Expr replaced = replacer.everywhere(current);
    if (replaced == current) return current;
    const Expr next = kernel.evaluate(replaced);
    if (call.isCall(Tag::ReplaceAll) || next == current) return next;
    current = next;
  }
}

Result evaluateReplace(Kernel& kernel, const Expr& call) {
  return kernel.evaluate(Replacer(kernel, call).whole(call[0]).value_or(call[0]));
}

Result evaluateCases(Kernel& kernel, const Expr& call) {
  std::vector<Expr> found;
  for (const Expr& item : call[0].args()) {
    if (!isRule(call[1])) {
      if (kernel.matches(call[1], item)) found.push_back(item);
    } else if (const Result value = kernel.rewrite(call[1][0], call[1][1], item)) {
      found.push_back(*value);
    }
  }
  return kernel.evaluate(list(std::move(found)));
}

Result evaluateFreeQ(Kernel& kernel, const Expr& call) {
  return boolean(!anyPart(call[0], [&](const Expr& part) { return kernel.matches(call[1], part); }));
}

Result evaluateMemberQ(Kernel& kernel, const Expr& call) {
  return boolean(
      std::ranges::any_of(call[0].args(), [&](const Expr& item) { return kernel.matches(call[1], item); }));
}

std::vector<Builtin> makeReplacementBuiltins() {
  std::vector<Builtin> builtins = {
      {"Rule"},
      {"RuleDelayed", 2, 2, nullptr, Hold::Rest},
      {"Pattern", 2, 2, nullptr, Hold::First},
      {"PatternTest", 2, 2, nullptr, Hold::Rest},
      {"ReplaceAll", 2, 2, evaluateReplaceAll},
      {"ReplaceRepeated", 2, 2, evaluateReplaceAll},
      {"Replace", 2, 2, evaluateReplace},
      {"Cases", 2, 2, evaluateCases},
      {"FreeQ", 2, 2, evaluateFreeQ},
      {"MemberQ", 2, 2, evaluateMemberQ},
      {"MatchQ", 2, 2, [](Kernel& k, const Expr& c) -> Result { return boolean(k.matches(c[1], c[0])); }},
  };
  for (const char* name : {"Blank", "BlankSequence", "BlankNullSequence", "Alternatives", "Except",
                           "Optional", "Repeated", "RepeatedNull"}) {
    builtins.push_back({name});
  }
  return builtins;
}

}  // namespace

const std::vector<Builtin>& replacementBuiltins() {
  static const std::vector<Builtin> builtins = makeReplacementBuiltins();
  return builtins;
}

}  // namespace feynct::wolfram
