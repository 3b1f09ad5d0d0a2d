#include <fmt/format.h>

#include <algorithm>

#include "api/loader.hpp"
#include "check/check.hpp"
#include "derive/derive.hpp"
#include "syntax/resource_path.hpp"

namespace feynct {
namespace {

/// The time and memory of the check grow with the fourth power of this number.
constexpr std::size_t kMostCheckedParticles = 150;

/// With antiparticles, and without colour.
std::size_t particleCount(const DerivedModel& model) {
  std::size_t count = 0;
  for (std::size_t k = 0; k < model.details.size(); ++k)
    count += model.details[k].members.size() * (model.rules.classes[k].selfConjugate ? 1 : 2);
  return count;
}

bool turnsMixingOn(const DerivedModel& model, const Settings& settings) {
  return std::ranges::any_of(model.optionalMixings, [&](const DerivedModel::OptionalMixing& mixing) {
    return holds(settings, std::pair(Expr::symbol(mixing.switchName), Expr::symbol(Tag::True)));
  });
}

bool isShipped(const std::string& path) { return path.starts_with(resourcePath("lagrangian")); }

/// One that is too large to be checked in passing is taken at its word, unless it includes a shipped file
/// that leaves a constant to the engine.
bool isFinite(const DerivedModel& model, const DerivedModel& completed) {
  if (std::ranges::none_of(model.rules.couplings, hasCounterterm)) return false;
  if (particleCount(model) > kMostCheckedParticles) {
    return std::ranges::none_of(completed.constants, [&](const ConstantRule& rule) {
      return rule.where.file != nullptr && isShipped(*rule.where.file) &&
             !holds(model.constants, rule.constant, &ConstantRule::constant);
    });
  }
  CheckReport report;
  const FeynmanRules rules = rulesOf(model, {});
  checkRules(rules, checkPoint(rules, &model, {}), report);
  return report.failures.empty();
}

}  // namespace

DerivedModel finiteModel(const ModelSource& source, const Listener& stageDone) {
  std::optional<DerivedModel> completed;
  try {
    completed = deriveModel(source, stageDone);
  } catch (const InputError& error) {
    std::optional<DerivedModel> stated;
    try {
      stated = deriveModel(source, {}, StatedScheme::Keep);
    } catch (const InputError&) {
      throw error;
    }
    stated->notices.push_back({error.where(), "the scheme cannot be completed: " + error.message()});
    return std::move(*stated);
  }
  if (!completed->mayStandAsStated || isShipped(source.path)) return std::move(*completed);
  try {
    DerivedModel stated = deriveModel(source, {}, StatedScheme::Keep);
    return std::move(isFinite(stated, *completed) ? stated : *completed);
  } catch (const InputError&) {
    return std::move(*completed);
  }
}

void addMissingTerms(const ModelSource& source, CheckReport& report) {
  if (!holds(report.failures, "uv", &CheckFailure::check)) return;
  const std::vector<std::string> terms = missingTermsOf(source);
  if (terms.empty()) return;
  report.checks.push_back({"terms", 1, 1});
  report.failures.insert(
      report.failures.begin(),
      {"terms",
       "",
       "the divergences need what the Lagrangian lacks. Add, each with a coupling of its own:\n    " +
           joined(terms, "\n    "),
       {fileName(source.path)}});
}

void api::Loader::warnUnlessFinite(const std::string& name, const Settings& settings) {
  const std::lock_guard lock(mutex_);
  Entry& entry = entryOf(name);
  if (!entry.checked.insert(settings).second) return;
  const DerivedModel& model = *entry.model;
  const ModelSource& source = entry.source;
  // An overlay presumes the particles of the included files.
  const bool mayNotFit = !source.overlay.empty() && !model.basis.mixings.empty();
  if (isShipped(source.path) && !mayNotFit && !turnsMixingOn(model, settings)) return;
  if (const std::size_t count = particleCount(model); count > kMostCheckedParticles) {
    options.message(fmt::format(
        "warning: with {} particles and antiparticles, the model is too large to be checked in passing; "
        "`feynct check` tells whether it is finite",
        count));
    return;
  }
  CheckReport report;
  try {
    checkLagrangian(model, settings, report);
    if (!report.failures.empty()) return;
    const FeynmanRules rules = rulesOf(model, settings);
    checkRules(rules, checkPoint(rules, &model, settings), report);
    addMissingTerms(source, report);
  } catch (const InputError& error) {
    options.message("warning: the model cannot be checked: " + error.message());
    return;
  }
  if (report.failures.empty()) return;
  const CheckFailure& first = report.failures.front();
  options.message(fmt::format(
      "warning: the model fails {} of the tests of `feynct check`, so its one-loop results cannot be "
      "trusted. The first: {}",
      report.failures.size(), first.message));
}

}  // namespace feynct
