#include <algorithm>
#include <cstdio>
#include <cstdlib>

#include "solver.hpp"

namespace FEYNCT_MODEL {
namespace {

using data::model;
using data::ModelData;

std::size_t inputNamed(std::string_view name) {
  const ModelData::Symbol& found = data::symbolNamed(model().inputSymbols, name, "input");
  std::size_t k = 0;
  while (&model().symbols[model().inputSymbols[k]] != &found) ++k;
  return k;
}

bool isSet(const Inputs& inputs, std::size_t input) {
  return !std::isnan(data::valueIn(&inputs, model().inputs[input]).real());
}

std::vector<std::string> namesOf(const std::vector<int>& symbols) {
  std::vector<std::string> names;
  names.reserve(symbols.size());
  for (const int symbol : symbols) names.push_back(model().symbols[symbol].name);
  return names;
}

void storeOption(Scheme& scheme, const ModelData::Setting& setting, std::string_view value) {
  const ModelData::Symbol& symbol = model().symbols[setting.symbol];
  if (!setting.isFlag) {
    data::memberOf<std::string>(&scheme, symbol) = value;
  } else if (value == "True" || value == "False") {
    data::memberOf<bool>(&scheme, symbol) = value == "True";
  } else {
    throw Error(symbol.name + " is True or False");
  }
}

/// What computeSpectrum starts from.
std::vector<std::optional<Complex>> givenValues(const Inputs& inputs, const Scheme& scheme) {
  const ModelData& all = model();
  std::vector<std::optional<Complex>> given(all.spectrum.parameters.size());
  for (std::size_t k = 0; k < all.inputs.size(); ++k) {
    const feynct::runtime::InputRule& rule = all.inputMap.inputs[k];
    const Complex value = data::valueIn(&inputs, all.inputs[k]);
    const bool set = !std::isnan(value.real());
    if (rule.mass && value.real() < 0) throw Error(rule.name + " is a mass, and cannot be negative");
    if (rule.alternative < 0 && !set) throw Error("the input " + rule.name + " is not set");
    if (rule.alternative >= 0 && set == isSet(inputs, rule.alternative)) {
      throw Error("set one of the inputs " + rule.name + " and " +
                  all.inputMap.inputs[rule.alternative].name + ", and leave the other kUnset");
    }
    if (set) given[all.inputSymbols[k]] = value;
  }
  for (const ModelData::Setting& setting : all.settings)
    given[setting.symbol] =
        setting.isFlag && data::memberOf<bool>(&scheme, all.symbols[setting.symbol]) ? 1 : 0;
  for (const ModelData::Unmixed& element : all.unmixed) {
    if (given[all.settings[element.setting].symbol] == 0.0) given[element.symbol] = element.value;
  }
  return given;
}

void takeSwitchesOfFile(const Inputs& inputs, Scheme& scheme) {
  for (const auto& [name, option] : inputs.switchesOfFile_) {
    for (const ModelData::Setting& setting : model().settings) {
      if (name == model().symbols[setting.symbol].name &&
          data::textOf(scheme, setting) == setting.defaultValue)
        storeOption(scheme, setting, option);
    }
  }
}

/// Of two alternatives, callers expect the one with a default to be set, whichever the file gives.
void preferInputsWithDefaults(Inputs& inputs, const std::map<std::string, Complex>& overrides) {
  const auto& rules = model().inputMap.inputs;
  for (std::size_t k = 0; k < rules.size(); ++k) {
    if (!rules[k].defaultValue || isSet(inputs, k) || overrides.count(rules[rules[k].alternative].name) > 0)
      continue;
    try {
      setInput(inputs, rules[k].name, parameter(spectrum(inputs), rules[k].name));
    } catch (const Error&) {
      return;  // The caller may yet mend the point.
    }
  }
}

/// Replaces each Automatic by the option that it picks, and refuses what is no option.
void settleScheme(Parameters& p) {
  data::Solver solver(p);
  for (const ModelData::Setting& setting : model().settings) {
    if (setting.isFlag) continue;
    auto& text = data::memberOf<std::string>(&p.scheme, model().symbols[setting.symbol]);
    if (setting.automatic != feynct::runtime::kNoNode && text == "Automatic")
      text = setting.automaticOptions[static_cast<int>(solver.total(setting.automatic).real())];
    if (text != setting.defaultValue) data::optionOf(p, setting);
  }
}

}  // namespace

Inputs::Inputs() {
  for (const ModelData::Symbol& input : model().inputs) data::store(this, input, kUnset);
  for (std::size_t k = 0; k < model().inputs.size(); ++k) {
    const feynct::runtime::InputRule& rule = model().inputMap.inputs[k];
    const bool taken = rule.alternative >= 0 && isSet(*this, rule.alternative);
    if (rule.defaultValue && !taken) data::store(this, model().inputs[k], *rule.defaultValue);
  }
}

Scheme::Scheme() {
  for (const ModelData::Setting& setting : model().settings)
    storeOption(*this, setting, setting.defaultValue);
}

void setSwitch(Scheme& scheme, std::string_view name, std::string_view value) {
  for (const ModelData::Setting& setting : model().settings) {
    if (data::withoutBlanks(model().symbols[setting.symbol].name) == data::withoutBlanks(name))
      return storeOption(scheme, setting, value);
  }
  throw Error("the model has no switch " + std::string(name));
}

Inputs readSlha(const std::string& path, const std::map<std::string, Complex>& overrides,
                std::vector<InputValue>* origins, std::vector<std::string>* warnings) {
  std::map<std::string, Complex> named;
  for (const auto& [name, value] : overrides) named[model().inputMap.inputs[inputNamed(name)].name] = value;
  const feynct::runtime::Slha file = feynct::runtime::Slha::readFile(path);
  feynct::runtime::InputNotes notes;
  std::vector<InputValue> values = feynct::runtime::resolveInputs(model().inputMap, &file, named, &notes);
  Inputs inputs;
  for (const InputValue& value : values) setInput(inputs, value.name, value.value);
  inputs.switchesOfFile_.assign(notes.switches.begin(), notes.switches.end());
  preferInputsWithDefaults(inputs, named);
  if (origins != nullptr) *origins = std::move(values);
  if (warnings != nullptr) {
    *warnings = std::move(notes.warnings);
  } else {
    for (const std::string& warning : notes.warnings) std::fprintf(stderr, "warning: %s\n", warning.c_str());
  }
  return inputs;
}

void setInput(Inputs& inputs, std::string_view name, Complex value) {
  const std::size_t input = inputNamed(name);
  if (!model().inputs[input].complex && value.imag() != 0) throw Error(std::string(name) + " must be real");
  data::store(&inputs, model().inputs[input], value);
  const int alternative = model().inputMap.inputs[input].alternative;
  if (alternative >= 0) data::store(&inputs, model().inputs[alternative], kUnset);
}

Parameters spectrum(const Inputs& inputs, const Scheme& scheme) {
  const ModelData& all = model();
  Parameters p;
  p.scheme = scheme;
  takeSwitchesOfFile(inputs, p.scheme);
  const std::vector<Complex> values =
      computeSpectrum(all.program, all.spectrum, givenValues(inputs, p.scheme));
  for (const int symbol : all.parameters) data::store(&p, all.symbols[symbol], values[symbol]);
  settleScheme(p);
  return p;
}

Parameters data::withOtherStrongCoupling(const Parameters& p) {
  const auto withFactor = [&](double factor) {
    Inputs inputs;
    for (const int input : model().inputSymbols) {
      const ModelData::Symbol& symbol = model().symbols[input];
      const bool isStrong = std::count(model().strongInputs.begin(), model().strongInputs.end(), input) > 0;
      setInput(inputs, symbol.name, valueIn(&p, symbol) * (isStrong ? factor : 1));
    }
    return spectrum(inputs, p.scheme);
  };
  // The caller may have chosen other alternatives, so only what moves is taken.
  const Parameters same = withFactor(1), halved = withFactor(0.5);
  Parameters other = p;
  for (const int number : model().parameters) {
    const ModelData::Symbol& symbol = model().symbols[number];
    if (valueIn(&same, symbol) != valueIn(&halved, symbol)) store(&other, symbol, valueIn(&halved, symbol));
  }
  return other;
}

Complex parameter(const Parameters& p, std::string_view name) {
  return data::valueIn(&p, data::symbolNamed(model().parameters, name, "parameter"));
}

std::vector<std::string> parameterNames() { return namesOf(model().parameters); }

Choice choice(const Parameters& p, std::string_view setting) {
  const std::string text = data::withoutBlanks(setting);
  std::size_t start = text.find('[');
  if (start == std::string::npos || text.back() != ']') return {text, {}};
  Choice chosen{text.substr(0, start), {}};
  while (++start < text.size()) {
    const std::size_t end = std::min(text.find(',', start), text.size() - 1);
    const std::string index = text.substr(start, end - start);
    const bool number = index.size() < 9 && index.find_first_not_of("0123456789") == std::string::npos;
    chosen.indices.push_back(number ? std::atoi(index.c_str())
                                    : static_cast<int>(parameter(p, index).real()));
    start = end;
  }
  return chosen;
}

Complex& constant(Constants& c, std::string_view name) {
  return data::memberOf<Complex>(&c, data::symbolNamed(model().constants, name, "constant"));
}

Complex constant(const Constants& c, std::string_view name) {
  return data::valueIn(&c, data::symbolNamed(model().constants, name, "constant"));
}

std::vector<std::string> constantNames() { return namesOf(model().constants); }

}  // namespace FEYNCT_MODEL
