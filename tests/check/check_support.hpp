#pragma once

#include <algorithm>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include "api/loader.hpp"
#include "check/check.hpp"
#include "derive/derive.hpp"
#include "support/support.hpp"

namespace feynct::test {

/// Each as "check vertex".
inline std::vector<std::string> failuresOf(const CheckReport& report) {
  std::vector<std::string> found;
  found.reserve(report.failures.size());
  for (const CheckFailure& failure : report.failures) found.push_back(failure.check + " " + failure.vertex);
  return found;
}

inline CheckTally tallyOf(const CheckReport& report, const std::string& name) {
  const auto found = std::ranges::find(report.checks, name, &CheckTally::name);
  if (found == report.checks.end()) throw std::logic_error("the check " + name + " did not run");
  return *found;
}

/// A shipped model, derived once.
inline const DerivedModel& modelToCheck(const std::string& name) {
  static std::map<std::string, DerivedModel> models;
  if (!models.contains(name)) models.emplace(name, deriveModel(modelPath(name)));
  return models.at(name);
}

/// At the point of a shipped model, or with free parameters if `model` is empty.
inline CheckReport checked(const FeynmanRules& rules, const std::string& model, const Settings& settings = {},
                           const CheckObservers& observers = {}) {
  CheckReport report;
  checkRules(rules, checkPoint(rules, model.empty() ? nullptr : &modelToCheck(model), settings), report,
             observers);
  return report;
}

}  // namespace feynct::test
