#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

#include "check/report.hpp"
#include "syntax/ranges.hpp"

namespace feynct {
namespace {

std::string residueText(const CheckTally& tally) {
  return tally.worst == 0 ? "0" : fmt::format("{:.1e}", tally.worst);
}

/// A message that lists many names, up to the last of them that fits on a line.
std::string shortMessage(const std::string& message) {
  constexpr std::size_t kLongest = 200, kShortened = 80;
  const std::size_t end = message.size() > kLongest ? message.rfind("], ", kShortened) : std::string::npos;
  return end == std::string::npos ? message : message.substr(0, end + 3) + "...";
}

std::string failureLine(const CheckFailure& failure, bool all) {
  std::string line = failure.where.file != nullptr ? toString(failure.where) + ": " : "";
  line += failure.check + ": " + failure.vertex + (failure.vertex.empty() ? "" : "\n    ") +
          (all || failure.check != "definition" ? failure.message : shortMessage(failure.message));
  if (failure.residue > 0 && std::isfinite(failure.residue)) {
    line += fmt::format("; residue {:.1e}", failure.residue);
  }
  if (failure.members.size() > 1) line += fmt::format("; {} flavours fail", failure.members.size());
  return line + "\n";
}

/// The failures of each cause, in the order of the checks: a fault of the vertices spreads to the poles.
std::vector<std::vector<CheckFailure>> failuresByCause(const CheckReport& report) {
  std::vector<std::vector<CheckFailure>> causes;
  for (const CheckFailure& failure : report.failures) {
    auto cause = std::ranges::find_if(causes, [&](const std::vector<CheckFailure>& known) {
      return !failure.cause.empty() && known[0].check == failure.check && known[0].cause == failure.cause;
    });
    if (cause == causes.end()) cause = causes.emplace(cause);
    cause->push_back(failure);
  }
  return causes;
}

std::string failuresText(const CheckReport& report, bool all) {
  constexpr std::size_t kExamples = 3, kFew = 5;
  std::string text;
  if (report.leftOut > 0 && !report.failures.empty())
    text = "Some couplings were left out, as the notes say. Failures may follow from that.\n\n";
  for (std::vector<CheckFailure>& cause : failuresByCause(report)) {
    const std::size_t count = cause.size();
    if (count > 1) text += fmt::format("{}: {} failures because {}\n", cause[0].check, count, cause[0].cause);
    if (!all && count > kFew) {
      // Rounded, so that rounding errors do not choose among failures that are alike.
      std::ranges::stable_sort(cause, std::greater(), [](const CheckFailure& failure) {
        return std::round(8 * std::log(failure.residue));
      });
      cause.resize(kExamples);
    }
    for (const CheckFailure& failure : cause) text += (count > 1 ? "  " : "") + failureLine(failure, all);
    if (cause.size() < count) text += fmt::format("  and {} more, which --all lists\n", count - cause.size());
    text += "\n";
  }
  return text;
}

nlohmann::ordered_json tallyJson(const CheckTally& tally) {
  return {{"count", tally.count}, {"failed", tally.failed}, {"worstResidue", tally.worst}};
}

}  // namespace

std::string checkText(const CheckReport& report, bool all) {
  std::string text = failuresText(report, all);
  text += fmt::format("{:<12}{:>10}{:>8}{:>15}\n", "check", "cases", "failed", "worst residue");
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
  for (const std::string& note : report.notes) text += "note: " + note + "\n";
  const std::size_t count = report.failures.size();
  text += count == 0 ? "All checks pass." : fmt::format("{} failure{}.", count, count == 1 ? "" : "s");
  if (report.leftOut > 0) text += fmt::format(" Couplings left out, and not checked: {}.", report.leftOut);
  return text + "\n";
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
