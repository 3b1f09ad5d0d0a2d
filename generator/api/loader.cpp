#include "api/loader.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "check/check.hpp"
#include "derive/derive.hpp"
#include "emit/feynarts/feynarts.hpp"
#include "ir/bytes.hpp"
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

std::optional<std::string> api::Loader::cached(const Entry& entry, const std::string& kind) const {
  return entry.text && !options.cache.empty() ? Cache(options.cache).find(kind + entry.text->named)
                                              : std::nullopt;
}

void api::Loader::keep(const Entry& entry, const std::string& kind,
                       const std::function<std::string()>& make) const {
  // A file may have changed since it was read for the key.
  if (entry.text && !options.cache.empty() && sourceText(entry.source) == entry.text)
    Cache(options.cache).store(kind + entry.text->named, make());
}

api::Loader::Entry& api::Loader::entryOf(const std::string& name) {
  const std::lock_guard lock(mutex_);
  if (const auto known = entries_.find(name); known != entries_.end()) return known->second;
  Entry entry{sourceOf(name)};
  if (!options.cache.empty()) entry.text = sourceText(entry.source);
  if (const auto bytes = cached(entry, "model")) {
    entry.model = std::make_shared<const DerivedModel>(modelFromBytes(*bytes));
  } else {
    entry.model = std::make_shared<const DerivedModel>(finiteModel(entry.source, options.stageDone));
    keep(entry, "model", [&] { return toBytes(*entry.model); });
  }
  return entries_.emplace(name, std::move(entry)).first->second;
}

std::shared_ptr<const DerivedModel> api::Loader::derivedQuietly(const std::string& name) {
  return entryOf(name).model;
}

std::string api::Loader::fileText(const std::string& name) {
  const Entry& entry = entryOf(name);
  if (auto text = cached(entry, "file")) return std::move(*text);
  std::string text = feynArtsText(*entry.model);
  keep(entry, "file", [&] { return text; });
  return text;
}

std::string api::Loader::digestOf(const std::string& name) {
  const std::lock_guard lock(mutex_);
  Entry& entry = entryOf(name);
  if (!entry.digest.empty()) return entry.digest;
  const std::optional<SourceText> text = entry.text ? entry.text : sourceText(entry.source);
  return entry.digest = digest(text ? text->contents : toBytes(*entry.model));
}

void api::Loader::adopt(const std::string& name, DerivedModel model, const std::string& digest) {
  const std::lock_guard lock(mutex_);
  // The path of a model of one's own is its name, and need not exist here.
  const bool isPath = name.find_first_of("./") != std::string::npos;
  entries_.emplace(name, Entry{isPath ? ModelSource(name) : sourceOf(name),
                               {},
                               digest,
                               std::make_shared<const DerivedModel>(std::move(model)),
                               true});
}

std::unique_ptr<PointFactory> api::Loader::takeFactory(const std::string& name) {
  const std::shared_ptr<const DerivedModel> model = derived(name);
  const std::lock_guard lock(mutex_);
  if (idle_.empty() || &idle_.back()->model != model.get()) return std::make_unique<PointFactory>(*model);
  std::unique_ptr<PointFactory> points = std::move(idle_.back());
  idle_.pop_back();
  return points;
}

void api::Loader::putBack(std::unique_ptr<PointFactory> points) {
  const std::lock_guard lock(mutex_);
  idle_.push_back(std::move(points));
}

void api::Loader::report(const DerivedModel& model) {
  const std::lock_guard lock(mutex_);
  for (const Defect& defect : model.defects) {
    if (defect.check == "hermiticity") throw InputError(defect.where, defect.message);
  }
  for (const std::string& warning : lagrangianWarnings(model)) {
    if (reported_.insert(warning).second) options.message(warning);
  }
}

std::shared_ptr<const DerivedModel> api::Loader::derived(const std::string& name) {
  const std::lock_guard lock(mutex_);
  Entry& entry = entryOf(name);
  if (!entry.isExamined) report(*entry.model);
  entry.isExamined = true;
  return entry.model;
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
