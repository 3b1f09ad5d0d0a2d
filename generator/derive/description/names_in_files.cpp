// Maps name → nameX, with as many X as make it unique, for each parameter or constant whose name FormCalc or
// Fortran cannot take: it is reserved, too long, starts with $, or differs from another only in case.

#include <algorithm>

#include "derive/description/description.hpp"
#include "ir/formcalc_names.hpp"
#include "syntax/words.hpp"

namespace feynct {
namespace {

/// Fortran allows 63 characters, and the driver appends some.
constexpr std::size_t kLongestFortranName = 56;

/// The first element of each parameter and constant. Of two whose names clash the earlier one keeps its own,
/// so those that amplitudes hold come first.
std::vector<Parameter> namedSymbols(const DerivedModel& model, const std::set<std::string>& used) {
  std::vector<Parameter> symbols;
  std::set<std::string> seen;
  for (const Parameter& parameter : model.parameters.parameters) {
    if (seen.insert(parameter.name.name()).second) symbols.push_back(parameter);
  }
  for (const ConstantRule& rule : model.constants) {
    if (seen.insert(rule.constant.name()).second) symbols.push_back({rule.constant, true});
  }
  std::stable_partition(symbols.begin(), symbols.end(),
                        [&](const Parameter& p) { return used.contains(p.name.name()); });
  return symbols;
}

/// Whether FormCalc means something else by this name, as it does by M2 if that is not the square of M.
bool clashesWith(const Shorthand& shorthand, const Parameter& symbol) {
  return symbol.name != shorthand.name || !(shorthand.mayBeParameter || symbol.value == shorthand.value);
}

void addAliases(DerivedModel& model) {
  std::vector<Parameter> aliases;
  for (const Parameter& parameter : model.parameters.parameters) {
    const auto renamed = model.namesInFiles.find(parameter.name.name());
    if (renamed == model.namesInFiles.end()) continue;
    aliases.push_back({.name = substitute(parameter.name, {{renamed->first, Expr::symbol(renamed->second)}}),
                       .complex = parameter.complex,
                       .unit = parameter.unit,
                       .value = parameter.name,
                       .where = parameter.where});
  }
  std::ranges::move(aliases, std::back_inserter(model.parameters.parameters));
}

}  // namespace

void chooseNamesInFiles(DerivedModel& model) {
  const std::set<std::string> used = symbolsInAmplitudes(model);
  const std::vector<Parameter> symbols = namedSymbols(model, used);
  std::map<std::string, Shorthand> shorthands;  // The last of each name, by that in lower case.
  for (const Shorthand& shorthand : formCalcShorthands(model.parameters.parameters, used))
    shorthands.insert_or_assign(lowerCase(shorthand.name.name()), shorthand);
  std::set<std::string> kept, all;
  for (const Parameter& symbol : symbols) all.insert(lowerCase(symbol.name.name()));
  for (const std::string& name : used) all.insert(lowerCase(name));

  for (const Parameter& symbol : symbols) {
    const std::string& name = symbol.name.name();
    const auto shorthand = shorthands.find(lowerCase(name));
    const bool taken = name.starts_with('$') || name.size() > kLongestFortranName ||
                       isTakenInFormCalc(symbol.name, symbol.complex, model.rules.indexTypes) ||
                       (shorthand != shorthands.end() && clashesWith(shorthand->second, symbol));
    if (!taken && kept.insert(lowerCase(name)).second) continue;
    std::string other =
        (name.starts_with('$') ? 'X' + name.substr(1) : name).substr(0, kLongestFortranName - 8);
    do {
      other += 'X';
    } while (!all.insert(lowerCase(other)).second);
    model.namesInFiles[name] = other;
  }
  addAliases(model);
}

DerivedModel withoutFileAliases(DerivedModel model) {
  for (const auto& renamed : model.namesInFiles) {
    std::erase_if(model.parameters.parameters,
                  [&](const Parameter& parameter) { return parameter.name.name() == renamed.second; });
  }
  return model;
}

}  // namespace feynct
