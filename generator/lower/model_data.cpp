#include "lower/model_data.hpp"

#include <algorithm>

#include "ir/resolve.hpp"
#include "lower/spectrum.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using runtime::ModelData;

/// Each concrete switch once, with the declaration that counts for it.
std::vector<std::pair<Expr, const Switch*>> concreteSwitches(const DerivedModel& model) {
  std::vector<std::pair<Expr, const Switch*>> all;
  for (const Switch& declared : model.switches) {
    for (const Expr& instance : declared.instances) {
      if (!holds(all, instance, &std::pair<Expr, const Switch*>::first))
        all.emplace_back(instance, &declared);
    }
  }
  return all;
}

Expr hasOption(const Expr& switchName, std::size_t position) {
  return Expr::call(Tag::Equal, {settingOf(switchName), Expr::integer(static_cast<int>(position))});
}

class ModelLowering {
 public:
  ModelLowering(const DerivedModel& model, const std::vector<Expr>& switches, ModelData& data)
      : model_(model), data_(data), spectrum_(model.parameters, switches), lowering_(spectrum_.lowering) {}

  Lowering& lowering() { return lowering_; }

  void addSwitch(const Expr& name, const Switch& declared) {
    const bool isFlag = kindOf(declared) == SwitchKind::Flag;
    const std::vector<Expr> options = isFlag ? std::vector{Expr::symbol(Tag::False), Expr::symbol(Tag::True)}
                                             : concreteOptions(model_.rules, declared);
    ModelData::Setting& setting = data_.settings.emplace_back(
        ModelData::Setting{lowering_.declare(settingOf(name)), isFlag, toString(declared.defaultValue),
                           optionsInWords(model_.rules, declared)});
    std::vector<Expr> branches;
    for (const Expr& option : options) {
      if (&option != &options.back()) branches.push_back(hasOption(name, setting.options.size()));
      branches.push_back(option);
      std::erase(setting.options.emplace_back(toString(option)), ' ');
    }
    open_[name] = branches.size() == 1 ? branches[0] : Expr::call(Tag::IndexIf, branches);
    options_.emplace_back(name, options);
    if (!declared.automatic) return;
    setting.automatic =
        lowering_.formula(forEachOption(automaticChoice(declared, name), [&](const Expr& option) {
          setting.automaticOptions.push_back(toString(option));
          return Expr::integer(std::ssize(setting.automaticOptions) - 1);
        }));
  }

  void addWarning(const SchemeWarning& warning) {
    if (!warning.when)
      return data_.warnings.push_back({lowering_.condition(warning.condition), warning.message});
    for (const auto& [name, options] : options_) {
      for (std::size_t k = 0; k < options.size(); ++k) {
        const std::optional<SchemeWarning> here = warningFor(warning, name, options[k]);
        if (!here) continue;
        const Expr condition = Expr::call(Tag::And, {hasOption(name, k), here->condition});
        data_.warnings.push_back({lowering_.condition(condition), here->message});
      }
    }
  }

  void addUnmixed(const DerivedModel::OptionalMixing& mixing) {
    const auto flag = std::ranges::find_if(
        options_, [&](const auto& one) { return one.first.isSymbol(mixing.switchName); });
    for (const Parameter& element : model_.parameters.parameters) {
      if (!element.name.isCall(mixing.matrix, 2)) continue;
      data_.unmixed.push_back({static_cast<int>(flag - options_.begin()), lowering_.declare(element.name),
                               element.name[0] == element.name[1] ? 1 : 0});
    }
  }

  void addConstants(const std::vector<Expr>& constants) {
    FeynmanRules values = symbolsOf(model_, open_);
    for (const Parameter& parameter : model_.parameters.parameters) values.assignments.erase(parameter.name);
    FeynmanRules independence = values;
    addDefinitions(values, model_,
                   [&](const ConstantRule& rule) { return whereMixed(rule, inFeynmanGauge(rule.value)); });
    addDefinitions(independence, model_, [&](const ConstantRule& rule) {
      return whereMixed(rule, Expr::integer(needsLoops(rule.value) ? 1 : 0));
    });
    std::map<Expr, Expr> synonyms(values.assignments.begin(), values.assignments.end());
    std::erase_if(synonyms, [&](const auto& one) {
      return open_.contains(one.first) || one.first.isCall(Tag::GaugeXi);
    });
    for (const Expr& constant : constants) data_.constants.push_back(lowering_.declare(constant));
    for (const auto& [name, value] : synonyms) lowering_.declare(name);
    for (const Expr& name : lowering_.names()) data_.symbols.push_back({toString(name)});

    for (const auto& [name, value] : synonyms)
      data_.symbols[lowering_.declare(name)].value = lowering_.formula(value);
    const NodeId zero = lowering_.formula(Expr());
    for (const ConstantRule& rule : model_.constants) {
      for (const Expr& constant : instancesOf(rule.constant, rule.ranges)) {
        const int number = lowering_.declare(constant);
        ModelData::Symbol& symbol = data_.symbols.at(number);
        if (symbol.isIndependent != runtime::kNoNode) continue;
        const bool isDefined = values.definition(constant) != nullptr;
        symbol.value = isDefined ? lowering_.formula(values.definition(constant)->value) : zero;
        symbol.isIndependent = isDefined ? lowering_.formula(independence.definition(constant)->value) : zero;
        data_.definedConstants.push_back(number);
      }
    }
    data_.spectrum = spectrum_.rules;
    data_.program = lowering_.program();
  }

 private:
  static Expr inFeynmanGauge(const Expr& value) {
    return replace(value, [](const Expr& e) {
      return e.isCall(Tag::GaugeXi) ? std::optional(Expr::integer(1)) : std::nullopt;
    });
  }

  /// The shift of a mixing matrix that is switched off is zero.
  Expr whereMixed(const ConstantRule& rule, const Expr& value) const {
    const auto mixing =
        std::ranges::find(model_.optionalMixings, rule.constant.name(), &DerivedModel::OptionalMixing::shift);
    if (mixing == model_.optionalMixings.end()) return value;
    return Expr::call(Tag::If, {Expr::symbol(mixing->switchName), value, Expr()});
  }

  /// Whether a rule has loop functions, or takes parts of their integrals.
  bool needsLoops(const Expr& value) const {
    return anyPart(value, [&](const Expr& e) {
      const Tag tag = e.tag();
      if (tag == Tag::B0) return e.isCall(Tag::B0, 3);
      return (tag >= Tag::SelfEnergy && tag <= Tag::RScalarCoeff && tag != Tag::RenConst) ||
             (tag >= Tag::MassRC && tag <= Tag::TadpoleRC) || (e.isCall() && open_.contains(e.head()));
    });
  }

  const DerivedModel& model_;
  ModelData& data_;
  LoweredSpectrum spectrum_;
  Lowering& lowering_;
  SwitchValues open_;  ///< Each switch as an IndexIf of all its options.
  std::vector<std::pair<Expr, std::vector<Expr>>> options_;
};

}  // namespace

LoweredModel::LoweredModel(const DerivedModel& model, const std::vector<Expr>& constants) {
  const auto switches = concreteSwitches(model);
  const auto names = mapped(switches, [](const auto& entry) { return entry.first; });
  ModelLowering steps(model, names, data);
  for (const auto& [name, declared] : switches) steps.addSwitch(name, *declared);
  for (const SchemeWarning& warning : model.warnings) steps.addWarning(warning);
  for (const DerivedModel::OptionalMixing& mixing : model.optionalMixings) steps.addUnmixed(mixing);
  steps.addConstants(constants);

  data.inputMap = inputMap(model);
  data.regularization = regularizationOf(model);
  for (const Expr& name : steps.lowering().names()) symbols.emplace(name, symbols.size());
  for (const Expr& name : names)
    data.symbols[symbols[name] = symbols.at(settingOf(name))].name = toString(name);
  for (const Parameter& parameter : model.parameters.parameters) {
    if (parameter.input) data.inputSymbols.push_back(symbols.at(parameter.name));
  }
  for (const Expr& input : model.strongInputs) data.strongInputs.push_back(symbols.at(input));
}

}  // namespace feynct
