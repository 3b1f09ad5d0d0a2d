#include <fmt/format.h>

#include <algorithm>

#include "api/loader.hpp"
#include "check/check.hpp"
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

}  // namespace

void api::Loader::warnUnlessFinite(const std::string& name, const Settings& settings) {
  const DerivedModel& model = *derivedQuietly(name);
  if (modelPath(name).starts_with(resourcePath("lagrangian")) && !turnsMixingOn(model, settings)) return;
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
