#include "decay/point.hpp"

#include <fmt/format.h>

#include "decay/decay.hpp"
#include "lower/model_data.hpp"

#include "syntax/printer.hpp"

namespace feynct {

EvalPoint decayPoint(PointFactory& points, const DecayRequest& request, const Settings& settings,
                     const Listener& tell) {
  Settings all;
  for (const Switch& declared : points.model.switches) {
    for (const Expr& instance : declared.instances) {
      const auto sets = [&](const auto& setting) {
        return matchIndices(setting.first, instance).has_value();
      };
      if (declared.automatic && declared.slha.empty() && std::ranges::none_of(settings, sets))
        all.emplace_back(instance, Expr::symbol("Automatic"));
    }
  }
  all.insert(all.end(), settings.begin(), settings.end());
  return points.at(all, request.slha, request.slhaText, tell);
}

Point withOtherStrongCoupling(const EvalPoint& at, double factor) {
  const auto strong = mapped(at.model.strongInputs, [](const Expr& name) { return toString(name); });
  std::vector<runtime::InputValue> inputs = at.inputs;
  for (runtime::InputValue& input : inputs) input.value *= holds(strong, input.name) ? factor : 1;
  return pointLike(at, inputs);
}

std::vector<DecayReport::InputEntry> inputEntries(const EvalPoint& at) {
  const runtime::InputMap map = inputMap(at.model);
  std::vector<DecayReport::InputEntry> entries;
  for (const auto& choice : map.switchValues) {
    const auto setting = at.switches.find(Expr::symbol(choice.name));
    if (setting != at.switches.end() && toString(setting->second) == choice.option)
      entries.push_back({choice.block, choice.key, choice.value, choice.name + " = " + choice.option});
  }
  for (const auto& requirement : map.requirements) {
    if (!holds(requirement.values, 0.0))
      entries.push_back({requirement.block, requirement.key, requirement.values.front(), at.model.name});
  }
  for (const runtime::InputValue& input : at.inputs) {
    const auto& sources = std::ranges::find(map.inputs, input.name, &runtime::InputRule::name)->sources;
    const auto source = std::ranges::find_if(sources, [](const auto& one) { return one.powers.size() == 1; });
    if (source == sources.end()) {
      const Complex value = input.value;
      entries.push_back({.comment = fmt::format("{} = {}", input.name, value.real()) +
                                    (value.imag() == 0 ? "" : fmt::format(" {:+} I", value.imag()))});
      continue;
    }
    const auto& [block, key, exponent] = source->powers.front();
    const Complex ratio = input.value / source->factor;
    const Complex value = exponent == 1 ? ratio
                          : ratio.imag() == 0
                              ? std::copysign(std::pow(std::abs(ratio), 1 / exponent), ratio.real())
                              : std::pow(ratio, 1 / exponent);
    entries.push_back({block, key, value.real(), input.name});
    if (value.imag() != 0) entries.push_back({"IM" + block, key, value.imag(), input.name});
  }
  return entries;
}

}  // namespace feynct
