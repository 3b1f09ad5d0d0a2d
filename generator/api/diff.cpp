#include "diff/diff.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "api/loader.hpp"

namespace feynct::api {
namespace {

struct Side {
  const std::string& name;
  Loader& loader;
  std::optional<std::string> generic = loader.options.generic;
  Loaded input;

  std::string title() const {
    return input.rules.genericFile.empty() ? name : name + ", with " + input.rules.genericFile;
  }
};
using Sides = std::array<Side, 2>;

void shareGeneric(Sides& sides, const std::string& generic) {
  const auto isFile = [](const Side& side) { return isFeynArtsFile(side.name); };
  const auto lacksOne = [&](const Side& side) { return isFile(side) && !genericBeside(side.name); };
  const bool someLack = std::ranges::any_of(sides, lacksOne);
  for (Side& side : sides) {
    if (someLack ? lacksOne(side) : isFile(side) || std::ranges::none_of(sides, isFile))
      side.generic = generic;
  }
}

/// With `mayMisfit`, one file may have other numbers of rows than the generic model that was named for both.
void loadBoth(Sides& sides, const Settings& settings, bool mayMisfit, Loader& reporter) {
  for (std::size_t k = 0; k < 2; ++k) {
    auto& [name, loader, generic, input] = sides[k];
    const bool facesFile = !isFeynArtsFile(name) && isFeynArtsFile(sides[1 - k].name) && !generic;
    try {
      input = facesFile ? withOwnSwitches(loader.derivedQuietly(name), settings)
                        : loader.load(name, settings, generic);
    } catch (const WrongGenericModel&) {
      if (!std::exchange(mayMisfit, false)) throw;
      input = loader.load(name, settings, {});
      if (!input.rules.leftOut.empty()) throw;
    }
    if (input.model) reporter.report(*input.model);
  }
  for (std::size_t k = 0; k < 2; ++k) {
    const Loaded &input = sides[k].input, &other = sides[1 - k].input;
    if (input.model && !other.model) requireSwitches(settings, *input.model, other.rules);
  }
}

/// Each file is asked for the constants of the other, too.
Expr constantsOf(const FeynmanRules& rules) {
  return list(mapped(rules.definitions, [](const auto& entry) { return entry.first; }));
}

}  // namespace

Comparison Model::diff(const Model& other, const Assignments& assignments,
                       const std::optional<std::string>& generic) const {
  const Settings settings = parseSettings(assignments);
  Sides sides{{{name_, *loader_}, {other.name_, *other.loader_}}};
  if (generic) shareGeneric(sides, *generic);
  loadBoth(sides, settings, generic && sides[0].generic && sides[1].generic, *loader_);
  Loaded &a = sides[0].input, &b = sides[1].input, third;
  const bool fitted = !a.model && !b.model && !loader_->options.model;
  if (const auto model = fitted || loader_->options.model ? loader_->modelFor({&a.rules, &b.rules}) : nullptr)
    third = withOwnSwitches(model, settings, false);
  const Loaded& source = third.model ? third : a.model ? a : b;
  for (Loaded* input : {&a, &b}) {
    if (input->file) input->file->addMeanings(input->rules, constantsOf(input == &a ? b.rules : a.rules));
    if (source.model) expandFormCalcNames(*input, *source.model);
    input->file.reset();
  }
  DiffReport report = diffRules(
      a.rules, b.rules, source.model ? DiffModel{source.model.get(), &source.rules, settings} : DiffModel{});
  if (fitted && source.model)
    report.notes.insert(report.notes.begin(),
                        "the parameter points are those of the model " + source.model->name);
  return {std::move(report), sides[0].title(), sides[1].title()};
}

}  // namespace feynct::api
