#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "verify/check.hpp"

namespace feynct {
namespace {

std::string residueText(const CheckTally& tally) {
  return tally.worst == 0 ? "0" : fmt::format("{:.1e}", tally.worst);
}

std::string failureLine(const CheckFailure& failure) {
  std::string line = failure.where.file != nullptr ? toString(failure.where) + ": " : "";
  line += failure.check + ": " + failure.vertex + (failure.vertex.empty() ? "" : "\n    ") + failure.message;
  if (failure.residue > 0 && std::isfinite(failure.residue)) {
    line += fmt::format("; residue {:.1e}", failure.residue);
  }
  if (failure.members.size() > 1) line += fmt::format("; {} flavours fail", failure.members.size());
  return line + "\n";
}

nlohmann::ordered_json tallyJson(const CheckTally& tally) {
  return {{"count", tally.count}, {"failed", tally.failed}, {"worstResidue", tally.worst}};
}

}  // namespace

std::string checkText(const CheckReport& report) {
  std::string text = fmt::format("{:<12}{:>10}{:>8}{:>15}\n", "check", "cases", "failed", "worst residue");
  for (const CheckTally& check : report.checks) {
    text +=
        fmt::format("{:<12}{:>10}{:>8}{:>15}\n", check.name, check.count, check.failed, residueText(check));
  }
  if (!report.sectors.empty()) {
    text += fmt::format("\n{:<12}{:>10}{:>8}{:>15}{:>12}{:>10}\n", "uv sector", "functions", "failed",
                        "worst residue", "nontrivial", "diagrams");
  }
  for (const CheckTally& sector : report.sectors) {
    if (sector.count == 0) continue;
    text += fmt::format("{:<12}{:>10}{:>8}{:>15}{:>12}{:>10}\n", sector.name, sector.count, sector.failed,
                        residueText(sector), sector.nontrivial, sector.diagrams);
  }
  text += "\n";
  for (const CheckFailure& failure : report.failures) text += failureLine(failure);
  for (const std::string& note : report.notes) text += "note: " + note + "\n";
  const std::size_t count = report.failures.size();
  if (count == 0) return text + "All checks pass.\n";
  return text + fmt::format("{} failure{}.\n", count, count == 1 ? "" : "s");
}

std::string checkJson(const CheckReport& report) {
  using Json = nlohmann::ordered_json;
  Json json{{"passed", report.failures.empty()}, {"worstResidue", 0.0},       {"checks", Json::object()},
            {"sectors", Json::object()},         {"failures", Json::array()}, {"notes", report.notes}};
  double worst = 0;
  for (const CheckTally& check : report.checks) {
    json["checks"][check.name] = tallyJson(check);
    worst = std::max(worst, check.worst);
  }
  json["worstResidue"] = worst;
  for (const CheckTally& sector : report.sectors) {
    Json& entry = json["sectors"][sector.name] = tallyJson(sector);
    entry["nontrivial"] = sector.nontrivial;
    entry["diagrams"] = sector.diagrams;
  }
  for (const CheckFailure& failure : report.failures) {
    json["failures"].push_back({{"check", failure.check},
                                {"vertex", failure.vertex},
                                {"message", failure.message},
                                {"residue", failure.residue},
                                {"members", failure.members},
                                {"location", failure.where.file != nullptr ? toString(failure.where) : ""}});
  }
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace feynct
