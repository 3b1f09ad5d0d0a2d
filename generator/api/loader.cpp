#include "api/loader.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "check/check.hpp"
#include "derive/derive.hpp"
#include "emit/feynarts/feynarts.hpp"
#include "modfile/reader.hpp"
#include "syntax/printer.hpp"
#include "syntax/resource_path.hpp"

namespace feynct {

Loaded withOwnSwitches(std::shared_ptr<const DerivedModel> model, Settings settings, bool reported) {
  std::erase_if(settings, [&](const auto& setting) { return !hasSwitch(*model, setting.first); });
  FeynmanRules rules = rulesOf(*model, settings);
  if (reported) locateInFile(rules, *model);
  return {std::move(model), std::move(rules)};
}

void requireSwitches(const Settings& settings, const DerivedModel& model) {
  for (const auto& [name, value] : settings) {
    if (hasSwitch(model, name)) continue;
    const auto known =
        mapped(model.switches, [](const Switch& declared) { return toString(declared.pattern); });
    throw InputError(fmt::format("the model {} has no switch {} (it has {}){}", model.name, toString(name),
                                 known.empty() ? "none" : joined(known), didYouMean(toString(name), known)));
  }
}

void requireSwitches(const Settings& settings, const DerivedModel& model, const FeynmanRules& file) {
  for (const auto& setting : settings) {
    const std::string& name = setting.first.name();
    if (hasSwitch(model, setting.first)) continue;
    if (std::ranges::any_of(model.parameters.parameters,
                            [&](const auto& p) { return p.name.name() == name; })) {
      throw InputError(name + " is a parameter, and those are drawn at random; --set takes switches");
    }
    if (!holds(file.unusedSettings, name)) continue;
    const auto known = mapped(model.switches, [](const Switch& declared) { return declared.pattern.name(); });
    throw InputError(fmt::format("the model {} has no switch {}, nor has the file {}{}", model.name, name,
                                 file.name, didYouMean(name, known)));
  }
}

void expandFormCalcNames(Loaded& file, const DerivedModel& model) {
  if (file.file && expandFormCalcNames(file.rules, model)) file.file->addMeanings(file.rules);
}

ModelSource api::Loader::sourceOf(const std::string& name) const {
  if (options.alpha.value_or("0") == "0") return modelPath(name);
  const std::string prefix = "alpha-";
  std::set<std::string> known{"0"};
  for (const auto& file : std::filesystem::directory_iterator(resourcePath("lagrangian/parts"))) {
    const std::string stem = file.path().stem().string();
    if (stem == prefix + *options.alpha) return {modelPath(name), file.path().string()};
    if (stem.starts_with(prefix)) known.insert(stem.substr(prefix.size()));
  }
  throw InputError(
      fmt::format("the schemes for alpha are {}, not '{}'", fmt::join(known, ", "), *options.alpha));
}

std::shared_ptr<const DerivedModel> api::Loader::derivedQuietly(const std::string& name) {
  std::shared_ptr<const DerivedModel>& model = models_[name];
  if (!model) model = std::make_shared<const DerivedModel>(finiteModel(sourceOf(name), options.stageDone));
  return model;
}

void api::Loader::report(const DerivedModel& model) {
  for (const Defect& defect : model.defects) {
    if (defect.check == "hermiticity") throw InputError(defect.where, defect.message);
  }
  for (const std::string& warning : lagrangianWarnings(model)) {
    if (reported_.insert(warning).second) options.message(warning);
  }
}

std::shared_ptr<const DerivedModel> api::Loader::derived(const std::string& name) {
  auto model = derivedQuietly(name);
  if (!examined_.contains(name)) report(*model);
  examined_.insert(name);
  return model;
}

Loaded api::Loader::load(const std::string& name, const Settings& settings,
                         const std::optional<std::string>& generic) {
  if (isFeynArtsFile(name)) {
    const ModelFile file = ModelFile::open(name, settings, generic);
    return {nullptr, file.rules(), file};
  }
  if (generic) throw InputError("--generic goes with a .mod file only");
  requireSwitches(settings, *derivedQuietly(name));
  return withOwnSwitches(derivedQuietly(name), settings);
}

std::shared_ptr<const DerivedModel> api::Loader::modelFor(const std::vector<const FeynmanRules*>& files) {
  const std::optional<std::string> name = options.model ? options.model : bestFittingModel(files);
  return name ? derived(*name) : nullptr;
}

}  // namespace feynct
