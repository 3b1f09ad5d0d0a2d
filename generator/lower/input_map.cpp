#include <algorithm>

#include "lower/lowering.hpp"
#include "lower/model_data.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

bool isSlhaEntry(const Expr& e) {
  static const std::vector<std::string> arithmetic{"Plus", "Times", "Power", "Sqrt"};
  return e.isCall() && e.head().isSymbol() && !holds(arithmetic, e.name()) &&
         std::ranges::all_of(e.args(), &Expr::isInteger);
}

runtime::SlhaSource::Power slhaEntry(const Expr& e, double exponent) {
  if (!isSlhaEntry(e)) throw InputError(e.where(), toString(e) + " is not an SLHA entry such as BLOCK[1]");
  runtime::SlhaSource::Power entry{runtime::entryName(e.name(), {}), {}, exponent};
  for (const Expr& index : e.args()) entry.key.push_back(static_cast<int>(index.numerator()));
  return entry;
}

void collectPowers(const Expr& e, double exponent, runtime::SlhaSource& source) {
  if (e.isNumber() || e.isSymbol(Tag::Pi)) {
    source.factor *= std::pow(constantValue(e).real(), exponent);
  } else if (e.isCall(Tag::Times)) {
    for (const Expr& factor : e.args()) collectPowers(factor, exponent, source);
  } else if (e.isCall(Tag::Sqrt, 1)) {
    collectPowers(e[0], exponent / 2, source);
  } else if (e.isCall(Tag::Power, 2) && e[1].isNumber()) {
    collectPowers(e[0], exponent * e[1].toDouble(), source);
  } else {
    source.powers.push_back(slhaEntry(e, exponent));
  }
}

runtime::InputRule inputRule(const Parameter& parameter) {
  runtime::InputRule rule{toString(parameter.name), parameter.complex};
  if (parameter.defaultValue) rule.defaultValue = constantValue(*parameter.defaultValue);
  for (const Expr& place : parameter.slha) collectPowers(place, 1, rule.sources.emplace_back());
  rule.standard = parameter.standard;
  rule.hermitian = parameter.hermitian;
  return rule;
}

/// An entry, or a whole block, from which a model takes an input is not another theory's.
bool readsEntry(const runtime::InputMap& map, const std::string& block, const runtime::Slha::Key* key) {
  return std::ranges::any_of(map.inputs, [&](const runtime::InputRule& rule) {
    return std::ranges::any_of(rule.sources, [&](const runtime::SlhaSource& source) {
      return std::ranges::any_of(source.powers, [&](const auto& one) {
        return one.block == block && (key == nullptr || one.key == *key);
      });
    });
  });
}

/// The masses of particles, and the parameters of which those are just other names.
std::set<Expr> massParameters(const DerivedModel& model) {
  std::map<Expr, Expr> values;
  for (const Parameter& parameter : model.parameters.parameters) {
    if (parameter.value) values.emplace(parameter.name, *parameter.value);
  }
  std::set<Expr> masses;
  for (const ClassDetails& details : model.details) {
    for (const Member& member : details.members) {
      Expr mass = member.mass;
      while (masses.insert(mass).second && values.contains(mass)) mass = values.at(mass);
    }
  }
  return masses;
}

}  // namespace

runtime::InputMap inputMap(const DerivedModel& model) {
  const ParameterSet& parameters = model.parameters;
  const std::set<Expr> masses = massParameters(model);
  runtime::InputMap map;
  std::map<Expr, int> positions;
  for (const Parameter& parameter : parameters.parameters) {
    if (!parameter.input) continue;
    const int position = static_cast<int>(map.inputs.size());
    positions[parameter.name] = position;
    map.inputs.push_back(inputRule(parameter));
    // A negative default says that the mass has a sign.
    map.inputs.back().mass = masses.contains(parameter.name) && !parameter.hasSign &&
                             map.inputs.back().defaultValue.value_or(0).real() >= 0;
    const auto other = parameter.alternative ? positions.find(*parameter.alternative) : positions.end();
    if (other == positions.end()) continue;
    map.inputs[position].alternative = other->second;
    map.inputs[other->second].alternative = position;
  }
  for (const SlhaRules::Requirement& requirement : parameters.slha.requirements) {
    const runtime::SlhaSource::Power entry = slhaEntry(requirement.entry, 1);
    if (readsEntry(map, entry.block, &entry.key)) continue;
    map.requirements.push_back({entry.block, entry.key, requirement.values, requirement.otherwise});
    const auto repeated = requirement.mayRepeat ? positions.find(*requirement.mayRepeat) : positions.end();
    if (repeated != positions.end()) map.requirements.back().mayRepeat = repeated->second;
  }
  for (const auto& [block, meaning] : parameters.slha.foreignBlocks) {
    if (!readsEntry(map, runtime::entryName(block, {}), nullptr))
      map.foreignBlocks.push_back({block, meaning});
  }
  for (const Switch& declared : model.switches) {
    for (const Expr& place : declared.slha) {
      const runtime::SlhaSource::Power entry = slhaEntry(place, 1);
      for (const auto& [value, option] : declared.slhaOptions)
        map.switchValues.push_back(
            {declared.pattern.name(), entry.block, entry.key, value, toString(option)});
    }
  }
  map.diagonalBlocks = parameters.slha.diagonalBlocks;
  map.ifNotDiagonal = parameters.slha.ifNotDiagonal;
  map.basis = parameters.slha.basis;
  return map;
}

}  // namespace feynct
