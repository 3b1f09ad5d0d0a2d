#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "emit/feynarts/parts.hpp"
#include "emit/feynarts/wolfram_text.hpp"

namespace feynct {
namespace {

class ConstantWriter {
 public:
  ConstantWriter(const DerivedModel& model, const std::vector<ConstantRule>& rules) : model_(model) {
    for (const ConstantRule& rule : rules) {
      // A constant that is a pole already may stay whole. Nested definitions would grow exponentially.
      if (rule.value.isCall(Tag::UVDivergentPart)) continue;
      constants_.emplace(rule.constant.name(), rule.constant.isCall());
    }
    for (const Parameter& parameter : model.parameters.parameters) parameters_.insert(parameter.name.name());
    for (const Switch& declared : model.switches) {
      if (holds(declared.options, Expr::symbol(Tag::UVDivergentPart))) {
        poleSwitches_.insert(declared.pattern.name());
      }
    }
  }

  std::string ownConstants() const {
    const auto patterns = mapped(constants_, [](const auto& entry) {
      return entry.second ? Expr::call(Tag::Blank, {Expr::symbol(entry.first)}) : Expr::symbol(entry.first);
    });
    return delayedDefinition(Expr::call("RCOwn", {}), list(patterns));
  }

  std::string definition(const ConstantCase& given) const {
    std::vector<Expr> guards = given.guards;
    if (!given.complete) {
      std::vector<Expr> any;
      for (const ConstantRule& rule : given.rules) {
        if (rule.when) any.push_back(canHold(*rule.when, given.constant));
      }
      guards.push_back(joinedBy("Or", any));
    }
    Expr value = choice(given.constant, given.rules);
    if (!guards.empty()) value = Expr::call(Tag::Condition, {value, joinedBy("And", guards)});
    std::string text = delayedDefinition(Expr::call(Tag::RenConst, {withBlanks(given.constant, {})}), value);
    for (const auto& mixing : model_.optionalMixings) {
      // While the shift is 0, the left-hand side would be RenConst[0].
      if (mixing.shift == given.constant.name())
        return fmt::format("If[ {} === True,\n{}]\n", mixing.switchName, text);
    }
    return text;
  }

 private:
  /// Makes patterns of the symbols among the arguments, except for those that `bound` holds.
  static Expr withBlanks(const Expr& call, const std::vector<Expr>& bound) {
    if (!call.isCall()) return call;
    std::vector<Expr> arguments;
    for (const Expr& argument : call.args()) {
      const bool free = argument.isSymbol() && !holds(bound, argument);
      arguments.push_back(free ? namedBlank(argument) : argument);
    }
    return Expr::call(call.head(), std::move(arguments));
  }

  bool isScheme(const Expr& use) const {
    return kindOf(*declarationsOf(model_, use).front()) == SwitchKind::Scheme;
  }

  Expr canHold(const ConstantRule::Case& when, const Expr& constant) const {
    if (!isScheme(when.switchName)) return Expr::call(Tag::SameQ, {when.switchName, when.option});
    return Expr::call(
        Tag::Not,
        {Expr::call("FreeQ", {checkedSetting(when.switchName), withBlanks(when.option, constant.args())})});
  }

  /// The value of the first rule that holds. A scheme is replaced by its value, which keeps an IndexIf
  /// around it. A branch of an IndexIf whose scheme does not have the constant gets 0.
  Expr choice(const Expr& constant, std::span<const ConstantRule> rules) const {
    if (rules.empty()) return {};
    const auto& first = rules.front().when;
    if (!first) return forFormCalc(rules.front().value);
    std::vector<ConstantRule::Case> cases;
    std::vector<Expr> values;
    for (const ConstantRule& rule : rules) {
      if (!rule.when || rule.when->switchName != first->switchName) break;
      cases.push_back(*rule.when);
      values.push_back(forFormCalc(rule.value));
    }
    const bool complete = coverAllOptions(model_, constant, cases);
    Expr otherwise = complete ? values.back() : choice(constant, rules.subspan(cases.size()));
    if (!isScheme(first->switchName)) {
      for (std::size_t i = cases.size() - (complete ? 1 : 0); i-- > 0;) {
        otherwise = Expr::call(Tag::If, {canHold(cases[i], constant), values[i], otherwise});
      }
      return otherwise;
    }
    std::vector<Expr> replacements;
    for (std::size_t i = 0; i < cases.size(); ++i) {
      replacements.push_back(
          Expr::call(Tag::RuleDelayed, {withBlanks(cases[i].option, constant.args()), values[i]}));
    }
    if (!complete)
      replacements.push_back(Expr::call(Tag::RuleDelayed, {anyOption(first->switchName), otherwise}));
    return Expr::call(Tag::ReplaceAll, {checkedSetting(first->switchName), list(replacements)});
  }

  Expr anyOption(const Expr& use) const {
    std::set<Expr> patterns;
    for (const Switch* declared : declarationsOf(model_, use)) {
      for (const Expr& option : declared->options) {
        patterns.insert(option.isCall() ? Expr::call(Tag::Blank, {option.head()}) : option);
      }
    }
    return joinedBy("Alternatives", {patterns.begin(), patterns.end()});
  }

  bool holdsConstants(const Expr& e) const {
    return anyPart(e, [&](const Expr& part) { return part.isSymbol() && constants_.contains(part.name()); });
  }

  /// FormCalc turns the square of some symbols x into the symbol x2.
  Expr withSquares(const Expr& replacements) const {
    std::vector<Expr> all = operandsOf(Tag::List, replacements);
    for (std::size_t i = 0, count = all.size(); i < count; ++i) {
      const Expr parameter = all[i][0], value = all[i][1];
      if (!parameter.isSymbol() || parameters_.contains(parameter.name() + "2")) continue;
      all.push_back(
          Expr::call(Tag::Rule, {Expr::symbol(parameter.name() + "2"), power(value, Expr::integer(2))}));
    }
    return list(all);
  }

  Expr forFormCalc(const Expr& value) const {
    return replace(value, [&](const Expr& e) -> std::optional<Expr> {
      if (e.isSymbol(Tag::Mass)) return Expr::symbol(Tag::TheMass);
      // Mathematica writes it out once the constant is asked for.
      if (e.isSymbol(Tag::IndexSum)) return Expr::symbol(Tag::Sum);
      if (e.isCall(Tag::ReplaceAll, 2))
        return Expr::call(Tag::ReplaceAll, {forFormCalc(e[0]), withSquares(e[1])});
      // An If on parameters would stay, and keep the constants in it from being evaluated.
      if (e.isCall(Tag::If, 3) && !e[0].isSymbol())
        return Expr::call(Tag::IndexIf, {forFormCalc(e[0]), forFormCalc(e[1]), forFormCalc(e[2])});
      if (!e.isCall() || e.size() != 1) return std::nullopt;
      // FindRenConst computes a VertexFunc as it stands; only CalcRenConst leaves out reducible diagrams.
      if (e.isCall(Tag::VertexFunc))
        return Expr::call(
            e.head(),
            {e[0], Expr::call(Tag::Rule, {Expr::symbol("ExcludeTopologies"), Expr::symbol("Internal")})});
      const bool pole = e.isCall(Tag::UVDivergentPart);
      if (!(pole || poleSwitches_.contains(e.name())) || !holdsConstants(e[0])) return std::nullopt;
      return pole ? Expr::call("RCPole", {forFormCalc(e[0])})
                  : Expr::call("RCApply", {e.head(), forFormCalc(e[0])});
    });
  }

  const DerivedModel& model_;
  std::map<std::string, bool> constants_;  ///< Whether each has indices.
  std::set<std::string> parameters_, poleSwitches_;
};

}  // namespace

std::string ownConstants(const DerivedModel& model, const std::vector<ConstantRule>& rules) {
  return ConstantWriter(model, rules).ownConstants();
}

std::string constantStatements(const DerivedModel& model, const std::vector<ConstantRule>& rules) {
  const ConstantWriter writer(model, rules);
  std::vector<std::pair<std::string, std::string>> sections;
  for (const ConstantCase& given : disjointCases(model, rules)) {
    const std::string& title = given.rules.front().section;
    auto section = std::ranges::find(sections, title, &std::pair<std::string, std::string>::first);
    if (section == sections.end()) section = sections.emplace(section, title, "");
    section->second += '\n' + writer.definition(given);
  }
  std::string text;
  for (const auto& [title, definitions] : sections) {
    text += (title.empty() ? "" : "\n\n" + commentHeading(title)) + definitions;
  }
  return text;
}

}  // namespace feynct
