#include "data.hpp"

#include <algorithm>

namespace FEYNCT_MODEL::data {

const ModelData& model() {
  static const ModelData built = [] {
    std::string text;
    for (const char* const* piece = kText; *piece != nullptr; ++piece) text += *piece;
    ModelData data = runtime::fromText(text);
    for (auto* symbols : {&data.symbols, &data.inputs}) {
      for (ModelData::Symbol& symbol : *symbols) {
        if (symbol.place >= 0) symbol.place = static_cast<int>(kOffsets[symbol.place]);
      }
    }
    return data;
  }();
  return built;
}

Complex valueIn(const void* object, const ModelData::Symbol& symbol) {
  return symbol.complex ? memberOf<Complex>(object, symbol) : memberOf<double>(object, symbol);
}

void store(void* object, const ModelData::Symbol& symbol, Complex value) {
  if (symbol.complex) {
    memberOf<Complex>(object, symbol) = value;
  } else {
    memberOf<double>(object, symbol) = value.real();
  }
}

std::string withoutBlanks(std::string_view text) {
  std::string result(text);
  result.erase(std::remove(result.begin(), result.end(), ' '), result.end());
  return result;
}

const ModelData::Symbol& symbolNamed(const std::vector<int>& symbols, std::string_view name,
                                     const char* what) {
  const std::string asked = withoutBlanks(name);
  const std::vector<ModelData::Symbol>& all = model().symbols;
  for (const int number : symbols) {
    const char* next = asked.c_str();
    const auto follows = [&](char c) { return c == ' ' || c == *next++; };
    if (std::all_of(all[number].name.begin(), all[number].name.end(), follows) && *next == '\0')
      return all[number];
  }
  throw Error("the model has no " + std::string(what) + " " + std::string(name));
}

std::string textOf(const Scheme& scheme, const ModelData::Setting& setting) {
  const ModelData::Symbol& symbol = model().symbols[setting.symbol];
  return setting.isFlag ? setting.options[memberOf<bool>(&scheme, symbol) ? 1 : 0]
                        : memberOf<std::string>(&scheme, symbol);
}

int optionOf(const Parameters& p, const ModelData::Setting& setting) {
  const std::string text = textOf(p.scheme, setting);
  const Choice chosen = choice(p, text);
  std::string concrete = chosen.name;
  for (std::size_t k = 0; k < chosen.indices.size(); ++k)
    concrete += (k == 0 ? "[" : ",") + std::to_string(chosen.indices[k]) +
                (k + 1 == chosen.indices.size() ? "]" : "");
  const auto found = std::find(setting.options.begin(), setting.options.end(), concrete);
  if (found != setting.options.end()) return static_cast<int>(found - setting.options.begin());
  throw Error("'" + text + "' is no option of " + model().symbols[setting.symbol].name + ", which takes " +
              setting.optionsInWords);
}

}  // namespace FEYNCT_MODEL::data
