#include "ir/switches.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// Whether a value is one that an option stands for.
bool isOffered(const FeynmanRules& rules, const Expr& option, const Expr& value) {
  if (!option.isCall() || !value.isCall(option.name(), option.size())) return option == value;
  std::set<std::pair<Expr, Expr>> taken;
  for (std::size_t i = 0; i < option.size(); ++i) {
    const int range = rangeNamedBy(rules, option[i]);
    const bool fits = value[i].isSymbol() ||
                      (value[i].isInteger() && value[i].numerator() >= 1 && value[i].numerator() <= range);
    if (range == 0 ? option[i] != value[i] : !fits || !taken.emplace(option[i], value[i]).second)
      return false;
  }
  return true;
}

/// As in the Wolfram Language, a narrow pattern wins over a wide one.
std::ptrdiff_t narrowness(const std::pair<Expr, Expr>& setting) {
  return setting.first.isCall(Tag::Blank) ? -1
                                          : std::ranges::count_if(setting.first.args(), &Expr::isInteger);
}

}  // namespace

bool isFunctionOption(const Expr& option) {
  return option.isSymbol(Tag::Identity) || option.isSymbol(Tag::ReTilde) ||
         option.isSymbol(Tag::UVDivergentPart);
}

SwitchKind kindOf(const Switch& declared) {
  const auto isTruth = [](const Expr& e) { return e.isSymbol(Tag::True) || e.isSymbol(Tag::False); };

  if (std::ranges::all_of(declared.options, isTruth)) return SwitchKind::Flag;
  return std::ranges::all_of(declared.options, isFunctionOption) ? SwitchKind::Function : SwitchKind::Scheme;
}

Expr automaticChoice(const Switch& declared, const Expr& use) {
  Bindings indices;
  for (std::size_t k = 0; k < declared.variables.size(); ++k) {
    if (declared.variables[k].isSymbol()) indices.emplace(declared.variables[k].name(), use[k]);
  }
  return substitute(declared.automatic.value_or(Expr()), indices);
}

int rangeNamedBy(const FeynmanRules& rules, const Expr& argument) {
  for (const IndexType& type : rules.indexTypes) {
    if (argument.isSymbol(type.name)) return type.range;
  }
  return 0;
}

std::vector<Expr> concreteOptions(const FeynmanRules& rules, const Switch& declared) {
  std::vector<Expr> options;
  for (const Expr& option : declared.options) {
    std::vector<int> ranges;
    for (const Expr& argument : option.args()) ranges.push_back(std::max(1, rangeNamedBy(rules, argument)));
    for (const std::vector<int>& tuple : allTuples(ranges)) {
      std::vector<Expr> indices = option.args();
      for (std::size_t k = 0; k < indices.size(); ++k) {
        if (indices[k].isSymbol()) indices[k] = Expr::integer(tuple[k]);
      }
      const Expr concrete = option.isCall() ? Expr::call(option.head(), indices) : option;
      if (isOffered(rules, option, concrete)) options.push_back(concrete);
    }
  }
  return options;
}

std::string optionsInWords(const FeynmanRules& rules, const Switch& declared) {
  std::vector<std::string> words;
  for (const Expr& option : declared.options) {
    std::vector<std::string> arguments;
    bool repeated = false;
    for (const Expr& argument : option.args()) {
      const int range = rangeNamedBy(rules, argument);
      arguments.push_back(range > 0 ? fmt::format("1..{}", range) : toString(argument));
      repeated = repeated || (range > 0 && std::ranges::count(option.args(), argument) > 1);
    }
    words.push_back(option.isCall() ? fmt::format("{}[{}]{}", option.name(), fmt::join(arguments, ", "),
                                                  repeated ? " (no state twice)" : "")
                                    : toString(option));
  }
  if (declared.automatic) words.emplace_back("Automatic");
  return joined(words);
}

SwitchValues switchValues(const std::vector<Switch>& switches, const Settings& settings) {
  SwitchValues values;
  for (const Switch& one : switches) {
    for (const Expr& instance : one.instances) values.emplace(instance, one.defaultValue);
  }
  std::multimap<std::ptrdiff_t, std::pair<Expr, Expr>> widestFirst;
  for (const auto& setting : settings) widestFirst.emplace(narrowness(setting), setting);
  for (const auto& [rank, setting] : widestFirst) {
    for (auto& [instance, current] : values) {
      if (const auto indices = matchIndices(setting.first, instance))
        current = substitute(setting.second, *indices);
    }
  }
  for (const Switch& one : switches) {
    for (const Expr& instance : one.automatic ? one.instances : std::vector<Expr>{})
      values[instance] = substitute(values[instance], {{"Automatic", automaticChoice(one, instance)}});
  }
  return values;
}

void checkSwitchValues(const FeynmanRules& rules, const std::vector<Switch>& switches,
                       const SwitchValues& values) {
  std::set<Expr> checked;
  for (const Switch& declared : switches) {
    const auto check = [&](const Expr& value) {
      if (std::ranges::any_of(declared.options,
                              [&](const Expr& option) { return isOffered(rules, option, value); }))
        return value;
      if (const auto cause = declared.withdrawn.find(value.isNumber() ? "" : value.name());
          cause != declared.withdrawn.end()) {
        throw InputError(
            value.where(),
            fmt::format("{} = {} is a scheme of the included model, and does not fit this one: {}",
                        toString(declared.pattern), toString(value), cause->second));
      }
      throw InputError(value.where(), fmt::format("Illegal scheme choice {} = {}. The choices are {}.",
                                                  toString(declared.pattern), toString(value),
                                                  optionsInWords(rules, declared)));
    };
    for (const Expr& instance : declared.instances) {
      if (!checked.insert(instance).second) continue;
      kindOf(declared) == SwitchKind::Scheme ? forEachOption(values.at(instance), check)
                                             : check(values.at(instance));
    }
  }
}

Expr forEachOption(const Expr& setting, const std::function<Expr(const Expr&)>& value) {
  if (!setting.isCall(Tag::IndexIf) || setting.size() < 2) return value(setting);
  std::vector<Expr> parts = setting.args();
  for (std::size_t k = 0; k < parts.size(); ++k) {
    if (k % 2 == 1 || k + 1 == parts.size()) parts[k] = forEachOption(parts[k], value);
  }
  return Expr::call(setting.head(), std::move(parts), setting.where());
}

Settings parseSettings(const std::vector<std::string>& assignments) {
  Settings settings;
  for (const std::string& assignment : assignments) {
    const std::size_t equals = assignment.find('=');
    if (equals == std::string::npos || equals == 0 || equals + 1 == assignment.size()) {
      throw InputError("--set needs NAME=VALUE, not '" + assignment +
                       "'; put a name that starts with $ in single quotes");
    }
    const std::string* source = fileName("--set '" + assignment + "'");
    const Expr name = parseExpression(assignment.substr(0, equals), {source, 1, 1});
    if (!name.isSymbol() && !(name.isCall() && !name.isCall(Tag::Times) && !name.isCall(Tag::Plus))) {
      throw InputError({source, 1, 1}, "this is no name");
    }
    settings.emplace_back(
        name, parseExpression(assignment.substr(equals + 1), {source, 1, static_cast<int>(equals) + 2}));
  }
  return settings;
}

}  // namespace feynct
