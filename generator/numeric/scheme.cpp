#include "numeric/scheme.hpp"

#include <algorithm>

#include "syntax/ranges.hpp"

namespace feynct {
namespace {

/// The switches that choose among the rules for some symbols; and True, if any symbol has a rule at all.
std::set<Expr> switchesBehind(const DerivedModel& model, const std::set<Expr>& symbols) {
  std::multimap<std::string_view, Expr> byName;
  for (const Expr& symbol : symbols) byName.emplace(symbol.name(), symbol);
  std::set<Expr> switches;
  for (const ConstantRule& rule : model.constants) {
    for (auto [named, end] = byName.equal_range(rule.constant.name()); named != end; ++named) {
      if (const auto indices = matchIndices(rule.constant, named->second)) {
        switches.insert(rule.when ? substitute(rule.when->switchName, *indices) : Expr::symbol(Tag::True));
      }
    }
  }
  return switches;
}

}  // namespace

bool isTrueAt(const Expr& condition, Evaluator& evaluator) {
  return evaluator.value(Expr::call(Tag::If, {condition, Expr::integer(1), Expr()})) == 1.0;
}

Expr chosenOption(const Expr& setting, Evaluator& evaluator) {
  if (setting.isCall(Tag::IndexIf) || setting.isCall(Tag::If)) {
    std::size_t i = 0;
    while (i + 1 < setting.size() && !isTrueAt(setting[i], evaluator)) i += 2;
    return i < setting.size() ? chosenOption(setting[std::min(i + 1, setting.size() - 1)], evaluator)
                              : setting;
  }
  if (!setting.isCall()) return setting;
  auto indices = mapped(setting.args(), [&](const Expr& index) {
    return Expr::integer(std::lround(evaluator.value(index).real()));
  });
  return Expr::call(setting.head(), std::move(indices));
}

int pdgCodeAt(const ClassDetails& details, const Member& member, Evaluator& evaluator) {
  const bool exchanged = member.exchangesCode && isTrueAt(*member.exchangesCode, evaluator);
  return exchanged ? details.members[member.codePartner].pdg : member.pdg;
}

std::vector<Expr> allConstants(const DerivedModel& model, Evaluator& evaluator) {
  std::vector<std::string> names;
  std::map<std::string, std::set<Expr>> byName;
  for (const ConstantRule& rule : model.constants) {
    if (!byName.contains(rule.constant.name())) names.push_back(rule.constant.name());
    for (const Expr& instance : instancesOf(rule.constant, rule.ranges))
      byName[instance.name()].insert(instance);
  }
  std::vector<Expr> constants;
  for (const std::string& name : names) {
    std::ranges::copy_if(byName[name], std::back_inserter(constants),
                         [&](const Expr& constant) { return evaluator.isConstant(constant); });
  }
  return constants;
}

std::vector<std::string> schemeWarnings(const DerivedModel& model, const SwitchValues& switches,
                                        Evaluator& evaluator, const std::set<Expr>* symbolsUsed) {
  std::vector<std::string> lines;
  const std::set<Expr> relevant =
      symbolsUsed == nullptr ? std::set<Expr>() : switchesBehind(model, *symbolsUsed);
  if (symbolsUsed != nullptr && relevant.empty()) return lines;
  for (const SchemeWarning& warning : model.warnings) {
    const auto isUnusedConstant = [&](const Expr& e) {
      return symbolsUsed != nullptr && !symbolsUsed->contains(e) && evaluator.isConstant(e);
    };
    if (anyPart(warning.condition, isUnusedConstant)) continue;
    if (!warning.when) {
      if (!holds(lines, warning.message) && isTrueAt(warning.condition, evaluator))
        lines.push_back(warning.message);
      continue;
    }
    for (const auto& [instance, setting] : switches) {
      if (!matchIndices(warning.when->switchName, instance)) continue;
      if (symbolsUsed != nullptr && instance.isCall() && !relevant.contains(instance)) continue;
      const std::optional<SchemeWarning> here =
          warningFor(warning, instance, chosenOption(setting, evaluator));
      if (here && isTrueAt(here->condition, evaluator)) lines.push_back(here->message);
    }
  }
  return lines;
}

}  // namespace feynct
