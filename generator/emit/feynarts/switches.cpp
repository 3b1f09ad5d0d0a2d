#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "emit/feynarts/parts.hpp"
#include "emit/feynarts/wolfram_text.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// Matches the settings that an option stands for. A symbol is an index to be fixed at run time.
Expr legalPattern(const DerivedModel& model, const Expr& option) {
  if (!option.isCall()) return option;
  std::vector<Expr> arguments, distinct;
  const auto nameOf = [](std::size_t i) { return Expr::symbol(fmt::format("rcA{}", i + 1)); };
  for (std::size_t i = 0; i < option.size(); ++i) {
    const int range = rangeNamedBy(model.rules, option[i]);
    if (range == 0) {
      arguments.push_back(option[i]);
      continue;
    }
    std::vector<Expr> values;
    for (int value = 1; value <= range; ++value) values.push_back(Expr::integer(value));
    values.push_back(Expr::call(Tag::Blank, {Expr::symbol("Symbol")}));
    const Expr any = joinedBy("Alternatives", values);
    const bool repeated = std::ranges::count(option.args(), option[i]) > 1;
    arguments.push_back(repeated ? Expr::call(Tag::Pattern, {nameOf(i), any}) : any);
    for (std::size_t j = 0; j < i; ++j) {
      if (option[j] == option[i]) distinct.push_back(Expr::call(Tag::UnsameQ, {nameOf(j), nameOf(i)}));
    }
  }
  const Expr pattern = Expr::call(option.head(), arguments);
  return distinct.empty() ? pattern : Expr::call(Tag::Condition, {pattern, joinedBy("And", distinct)});
}

bool hasBlank(const Switch& declared) { return contains(declared.pattern, Expr::symbol(Tag::Blank)); }

/// Where several patterns of one name share their default, _name takes their place: a user's own _name would
/// lose against narrower ones.
Expr defaultPattern(const DerivedModel& model, const Switch& declared) {
  std::vector<Expr> defaults;
  for (const Switch& other : model.switches) {
    if (other.pattern.name() == declared.pattern.name() && hasBlank(other))
      defaults.push_back(other.defaultValue);
  }
  const bool shared = hasBlank(declared) && defaults.size() > 1 &&
                      std::ranges::count(defaults, defaults[0]) == std::ssize(defaults);
  return shared ? Expr::call(Tag::Blank, {declared.pattern.head()}) : declared.pattern;
}

/// Tests with Head, since ValueQ of a call changed its meaning in Mathematica 12.2.
std::string defaultStatement(const Switch& declared, const Expr& pattern) {
  const std::string assignment = toString(pattern) + " = " + toString(declared.defaultValue);
  const std::string& name = declared.pattern.name();
  if (declared.pattern.isSymbol()) return fmt::format("If[ !ValueQ[{}], {} ];\n", name, assignment);
  std::vector<Expr> probe;
  for (const Expr& argument : declared.pattern.args())
    probe.push_back(argument.isInteger() && pattern == declared.pattern ? argument : Expr());
  return fmt::format("If[ Head[{}] === {}, {} ];\n", toString(Expr::call(name, probe)), name, assignment);
}

/// The declarations, those of one name together.
std::vector<const Switch*> byName(const DerivedModel& model) {
  const auto name = [](const Switch& one) { return one.pattern.name(); };
  auto all = mapped(model.switches, [](const Switch& one) { return &one; });
  std::ranges::stable_sort(
      all, {}, [&](const Switch* one) { return std::ranges::find(model.switches, name(*one), name); });
  return all;
}

/// The rule of RCSetting for all declarations that share a name.
std::string checkingRule(const DerivedModel& model, const Expr& pattern) {
  std::vector<Expr> indices, blanks;
  for (std::size_t i = 1; i <= pattern.size(); ++i) {
    indices.push_back(Expr::symbol(fmt::format("rcI{}", i)));
    blanks.push_back(namedBlank(indices.back()));
  }
  const auto use = [&](const std::vector<Expr>& arguments) {
    return pattern.isCall() ? Expr::call(pattern.name(), arguments) : pattern;
  };
  const std::vector<const Switch*> declarations = declarationsOf(model, use(indices));
  const bool alike = std::ranges::all_of(declarations, [&](const Switch* one) {
    return one->options == declarations[0]->options && !one->automatic;
  });
  std::optional<Expr> body;
  for (auto i = declarations.rbegin(); i != declarations.rend(); ++i) {
    const Switch& declared = **i;
    std::vector<Expr> legal;
    for (const Expr& option : declared.options) legal.push_back(legalPattern(model, option));
    Expr setting = use(indices);
    if (declared.automatic) {
      setting = Expr::call(Tag::ReplaceAll,
                           {setting, Expr::call(Tag::RuleDelayed, {Expr::symbol(Tag::Automatic),
                                                                   automaticChoice(declared, setting)})});
    }
    const Expr check =
        Expr::call(kindOf(declared) == SwitchKind::Scheme ? "RCCheckScheme" : "RCCheck",
                   {Expr::string(alike ? pattern.name() : toString(declared.pattern)), setting,
                    joinedBy("Alternatives", legal), Expr::string(optionsInWords(model.rules, declared))});
    const Expr applies = Expr::call("MatchQ", {list(indices), list(declared.pattern.args())});
    body = body && !alike ? Expr::call(Tag::If, {applies, check, *body}) : check;
  }
  return delayedDefinition(checkedSetting(use(blanks)), body.value_or(Expr()));
}

}  // namespace

std::vector<const Switch*> declarationsOf(const DerivedModel& model, const Expr& use) {
  std::vector<const Switch*> found;
  for (const Switch& declared : model.switches) {
    const auto compatible = [](const Expr& a, const Expr& b) {
      return !a.isInteger() || !b.isInteger() || a == b;
    };
    if (declared.pattern.name() == use.name() &&
        std::ranges::equal(declared.pattern.args(), use.args(), compatible)) {
      found.push_back(&declared);
    }
  }
  if (found.empty()) throw InputError(use.where(), "the model has no switch " + toString(use));
  return found;
}

Expr checkedSetting(const Expr& use) {
  std::vector<Expr> arguments{Expr::string(use.name())};
  arguments.insert(arguments.end(), use.args().begin(), use.args().end());
  return Expr::call("RCSetting", std::move(arguments));
}

std::string switchChecks(const DerivedModel& model) {
  std::string text, last;
  for (const Switch* declared : byName(model)) {
    if (std::exchange(last, declared->pattern.name()) != declared->pattern.name())
      text += '\n' + checkingRule(model, declared->pattern);
    const Expr report = Expr::call(
        "RCReport", {Expr::string(toString(declared->pattern)), joinedBy("List", declared->instances),
                     joinedBy("List", mapped(declared->instances, checkedSetting))});
    const Expr isSet = Expr::call("ValueQ", {declared->pattern});
    text +=
        toWrappedString(declared->leftToDriver ? Expr::call(Tag::If, {isSet, report}) : report, 0) + ";\n";
  }
  return text;
}

std::string switchStatements(const DerivedModel& model) {
  std::set<std::string> cleared{"RenConst"}, written;
  std::string text = model.switches.empty() ? "" : "\n\n" + commentHeading("Switches");
  for (const Switch* declared : byName(model)) {
    for (const Expr& option : declared->options) {
      if (option.isCall()) cleared.insert(option.name());
    }
    const Expr pattern = defaultPattern(model, *declared);
    const std::string& about = declared->description;
    std::string comment = commentLines(
        "(* ", fmt::format("{}: {}{}Choices: {}.{}", toString(pattern), about,
                           about.empty() || about.ends_with('.') ? " " : ". ",
                           optionsInWords(model.rules, *declared),
                           declared->leftToDriver
                               ? " Set it before loading, or leave the choice to the numerical code."
                           : declared->readAtLoad ? " Set it before loading."
                                                  : ""));
    comment.insert(comment.size() - 1, " *)");
    for (const std::string& part :
         {'\n' + comment, declared->leftToDriver ? "" : defaultStatement(*declared, pattern)}) {
      if (written.insert(part).second) text += part;
    }
  }
  for (const auto& [switchName, matrix, shift] : model.optionalMixings) {
    // Clear would also remove what FormCalc knows about the matrix.
    text += fmt::format("\nIf[ {0} === IndexDelta, {0} =. ];\n", matrix);
    if (!shift.empty()) text += fmt::format("Clear[{}];\n", shift);
    text += fmt::format("If[ {} =!= True, {} = IndexDelta{} ];\n", switchName, matrix,
                        shift.empty() ? "" : "; _" + shift + " = 0");
  }
  return "Clear[" + joined(cleared) + "]\n" + text;
}

}  // namespace feynct
