#include "diff/sample.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "diff/comparisons.hpp"
#include "feynct/elementary.hpp"
#include "syntax/printer.hpp"

namespace feynct::diff {
namespace {

/// The masses of all members, for external legs and in loops.
std::vector<std::pair<Expr, Expr>> memberMasses(const FeynmanRules& rules) {
  std::vector<std::pair<Expr, Expr>> masses;
  for (const ParticleClass& particle : rules.classes) {
    for (const std::vector<int>& flavour : flavoursOf(rules, particle)) {
      const Expr field = memberOf(particle, flavour);
      masses.emplace_back(resolved(rules, Expr::call(Tag::Mass, {field})),
                          resolved(rules, Expr::call(Tag::Mass, {field, Expr::symbol(Tag::Loop)})));
    }
  }
  return masses;
}

/// What may be complex: whatever a file conjugates, and the constants that have no definition.
std::set<std::string> complexNames(const Files& files) {
  std::set<std::string> names;
  for (const FeynmanRules& rules : files.rules) names.merge(namesIn(valuesOf(rules, false)));
  std::erase_if(names, [&](const std::string& name) { return files.isTreeSymbol(Expr::symbol(name)); });
  for (const FeynmanRules& rules : files.rules) names.merge(conjugatedNames(rules));
  return names;
}

}  // namespace

Files::Files(const FeynmanRules& a, const FeynmanRules& b, const DiffModel& model)
    : rules{a, b}, model(model.model), settings(model.settings) {
  if (model.rules != nullptr) modelRules = *model.rules;
  std::array<std::size_t, 2> longest{0, 0};
  for (std::size_t side = 0; side < 2; ++side) {
    for (const Coupling& coupling : rules[side].couplings)
      longest[side] = std::max(longest[side], orderCount(coupling));
    treeSymbols[side] = namesIn(valuesOf(rules[side], true));
    for (const auto& [mass, loopMass] : memberMasses(rules[side]))
      treeSymbols[side].merge(namesIn({mass, loopMass}));
    // A file without any value is no tree-level file.
    if (longest[side] == 0) longest[side] = 2;
  }
  // Files that both have a mixing matrix without being asked to are compared with one that mixes.
  for (std::size_t i = 0; this->model != nullptr && i < this->model->optionalMixings.size(); ++i) {
    const DerivedModel::OptionalMixing& mixing = this->model->optionalMixings[i];
    if (treeSymbols[0].contains(mixing.matrix) && treeSymbols[1].contains(mixing.matrix)) {
      const Expr name = Expr::symbol(mixing.switchName);
      std::erase_if(settings, [&](const auto& setting) { return setting.first == name; });
      settings.emplace_back(name, Expr::symbol(Tag::True));
    }
  }
  orders = std::min(longest[0], longest[1]) == 1 ? 1 : static_cast<int>(std::max(longest[0], longest[1]));
}

Sample makeSample(const Files& files, std::uint64_t seed) {
  Sample sample{seed};
  Point& point = sample.point;
  if (files.model != nullptr) {
    point = randomPoint(files.model->parameters, switchValues(files.model->switches, files.settings), seed);
  }
  point.allowFreeSymbols(seed, complexNames(files));

  // A class with a mass of its own for loops has two masses, though the point gives them one value.
  std::set<Expr> loopMasses, otherMasses;
  for (const FeynmanRules* rules :
       {&files.rules[0], &files.rules[1], files.modelRules ? &*files.modelRules : nullptr}) {
    if (rules == nullptr) continue;
    for (const auto& [mass, loopMass] : memberMasses(*rules)) {
      loopMasses.insert(loopMass);
      if (mass != loopMass) otherMasses.insert(mass);
    }
  }
  for (const Expr& mass : otherMasses) {
    const std::optional<Complex> value = point.find(mass);
    if (value && !loopMasses.contains(mass)) {
      point.set(mass, *value * (1 + 0.1 * std::abs(seededNumber(seed, toString(mass)))));
    }
  }
  std::vector<double> sizes;
  for (const Expr& mass : loopMasses) {
    if (const std::optional<Complex> value = point.find(mass); value && *value != 0.0)
      sizes.push_back(std::abs(*value));
  }
  std::sort(sizes.begin(), sizes.end());

  sample.options.loops = unknownLoops(files, point, seed, sizes.empty() ? 1 : sizes[sizes.size() / 2]);
  sample.options.delta = std::abs(seededNumber(seed, "pole"));
  sample.options.feynmanGauge = false;
  return sample;
}

double distance(Complex a, Complex b) {
  if (runtime::isFinite(a) && runtime::isFinite(b)) return std::abs(a - b);
  return runtime::isFinite(a) || runtime::isFinite(b) ? std::numeric_limits<double>::infinity() : 0;
}

bool isExcluded(const FeynmanRules& rules, int particleClass) {
  return holds(rules.excludedClasses, particleClass);
}

}  // namespace feynct::diff
