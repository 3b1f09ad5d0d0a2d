#include "ir/derived_model.hpp"

#include <algorithm>

#include "syntax/printer.hpp"

namespace feynct {

std::optional<SchemeWarning> warningFor(const SchemeWarning& warning, const Expr& switchName,
                                        const Expr& option) {
  if (!warning.when) return std::nullopt;
  std::optional<Bindings> indices = matchIndices(warning.when->switchName, switchName);
  if (indices) indices = matchIndices(warning.when->option, option, *indices);
  if (!indices) return std::nullopt;
  return SchemeWarning{std::nullopt, substitute(warning.condition, *indices),
                       toString(switchName) + " = " + toString(option) + ": " + warning.message};
}

runtime::Regularization regularizationOf(const DerivedModel& model) {
  return model.dimensionalReduction ? runtime::Regularization::DimensionalReduction
                                    : runtime::Regularization::DimensionalRegularization;
}

bool isPhysical(const DerivedModel& model, std::size_t particleClass) {
  const FieldKind kind = model.rules.classes[particleClass].kind;
  return kind != FieldKind::Ghost &&
         (kind != FieldKind::Scalar || !model.details[particleClass].gaugeParameter);
}

bool hasSwitch(const DerivedModel& model, const Expr& name) {
  if (!name.isCall(Tag::Blank) &&
      std::ranges::any_of(name.args(), [](const Expr& e) { return e.isSymbol(); }))
    return false;
  return std::ranges::any_of(model.switches, [&](const Switch& declared) {
    return declared.pattern == name || std::ranges::any_of(declared.instances, [&](const Expr& e) {
             return matchIndices(name, e).has_value();
           });
  });
}

InputError locatedTachyon(const DerivedModel& model, const InputError& error) {
  for (std::size_t k = 0; k < model.details.size() && error.where().file == nullptr; ++k) {
    for (const Member& member : model.details[k].members) {
      const std::string words = " " + member.name + " is a tachyon";
      if (model.details[k].derived && (" " + error.message()).find(words) != std::string::npos)
        return {model.rules.classes[k].where, error.message()};
    }
  }
  return error;
}

}  // namespace feynct
