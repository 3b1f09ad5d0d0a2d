#pragma once

#include <fmt/format.h>

#include <map>
#include <string>
#include <vector>

#include "api/loader.hpp"
#include "diff/diff.hpp"
#include "support/read_back.hpp"
#include "support/support.hpp"

namespace feynct::test {

/// Each as "status name", and for a coupling its orders.
inline std::vector<std::string> findingsOf(const DiffReport& report) {
  std::vector<std::string> lines;
  const auto add = [&](const Finding& finding, const std::string& tail) {
    const char* const statuses[] = {"only_in_a", "only_in_b", "differs", "duplicate"};
    lines.push_back(fmt::format("{} {}{}", statuses[static_cast<int>(finding.status)], finding.name, tail));
  };
  for (const ClassFinding& finding : report.classes) add(finding, "");
  for (const CouplingFinding& finding : report.couplings)
    add(finding, fmt::format(" {}", fmt::join(finding.orders, ",")));
  for (const ConstantFinding& finding : report.constants) add(finding, "");
  return lines;
}

/// A shipped model, derived once, and read back with these settings.
inline Loaded shippedWith(const std::string& name, const Settings& settings = {}) {
  static std::map<std::string, Loaded> models;
  if (!models.contains(name)) models.emplace(name, api::Loader({}).load(name, {}, {}));
  const Loaded& plain = models.at(name);
  return settings.empty() ? plain : Loaded{plain.model, readBack(*plain.model, settings)};
}

inline FeynmanRules publishedRules(const std::string& file, const Settings& settings = {}) {
  return readModelFile(sharedData(file).value_or(""), settings);
}

}  // namespace feynct::test
