#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "verify/diff.hpp"

namespace feynct {
namespace {

using DiffJson = nlohmann::ordered_json;

const char* statusKey(DiffStatus status) {
  constexpr std::array kKeys{"only_in_a", "only_in_b", "differs", "duplicate"};
  return kKeys[static_cast<int>(status)];
}

const char* statusWords(DiffStatus status) {
  constexpr std::array kWords{"only in A", "only in B", "differs", "duplicate"};
  return kWords[static_cast<int>(status)];
}

std::string fileAndLine(Location where) {
  where.column = 0;
  return toString(where);
}

/// Words separated by commas, in lines of limited length.
std::string wrappedList(std::string text, const std::vector<std::string>& words, const std::string& indent) {
  constexpr std::size_t kWidth = 100;
  std::size_t lineStart = 0;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i > 0 && text.size() - lineStart + words[i].size() + 2 > kWidth) {
      lineStart = text.size() + 1;
      text += "\n" + indent;
    } else {
      text += " ";
    }
    text += words[i] + (i + 1 < words.size() ? "," : "");
  }
  return text + "\n";
}

std::string orderWords(const std::vector<int>& orders) {
  std::vector<std::string> words;
  words.reserve(orders.size());
  for (const int order : orders) {
    words.push_back(order == 0 ? "tree level" : order == 1 ? "counterterm" : fmt::format("order {}", order));
  }
  return fmt::format("{}", fmt::join(words, ", "));
}

std::string findingText(const Finding& finding, const std::string& scope, const std::string& details) {
  const bool named = !finding.particles.empty() && finding.particles.find('[') == std::string::npos;
  std::string text = fmt::format("  {}{}: {}{}\n", named ? finding.particles + "  " : "", finding.name,
                                 statusWords(finding.status), scope.empty() ? "" : " (" + scope + ")");
  if (!finding.remark.empty()) text += "    " + finding.remark + "\n";
  text += details;
  if (finding.inA) text += "    A: " + fileAndLine(*finding.inA) + "\n";
  if (finding.inB) text += "    B: " + fileAndLine(*finding.inB) + "\n";
  return text;
}

std::string findingText(const ClassFinding& finding) { return findingText(finding, "", ""); }

std::string findingText(const CouplingFinding& finding) {
  std::string details;
  if (!finding.constants.empty()) {
    const char* label = finding.status == DiffStatus::Differs ? "    coefficients of" : "    with";
    details += wrappedList(label, finding.constants, "      ");
  }
  if (!finding.example.empty()) details += "    for instance in " + finding.example + "\n";
  if (finding.twinOf) details += "    first given at " + fileAndLine(*finding.twinOf) + "\n";
  return findingText(finding, finding.twinOf ? "" : orderWords(finding.orders), details);
}

std::string findingText(const ConstantFinding& finding) {
  constexpr std::size_t kMostShown = 8;
  std::vector<std::string> others(finding.instances.begin() + 1, finding.instances.end());
  if (others.size() > kMostShown) {
    others.resize(kMostShown);
    others.back() = fmt::format("and {} more", finding.instances.size() - kMostShown);
  }
  const std::string parts =
      fmt::format("{} part{}", fmt::join(finding.parts, ", "), finding.parts.size() > 1 ? "s" : "");
  return findingText(finding, finding.parts.empty() ? "" : parts,
                     others.empty() ? "" : wrappedList("    also", others, "      "));
}

template <class T>
std::string countLine(const char* title, const std::vector<T>& findings, std::size_t inA, std::size_t inB) {
  std::vector<std::string> counts;
  for (const DiffStatus status :
       {DiffStatus::Differs, DiffStatus::OnlyInA, DiffStatus::OnlyInB, DiffStatus::Duplicate}) {
    const auto count = std::ranges::count(findings, status, &Finding::status);
    const char* plural = status == DiffStatus::Differs     ? "differ"
                         : status == DiffStatus::Duplicate ? "duplicates"
                                                           : statusWords(status);
    if (count > 0) counts.push_back(fmt::format("{} {}", count, count == 1 ? statusWords(status) : plural));
  }
  if (counts.empty()) counts.emplace_back("no differences");
  return fmt::format("{:<10} {:>5} in A, {:>5} in B: {}\n", title, inA, inB, fmt::join(counts, ", "));
}

template <class T>
std::string findingsSection(const char* title, std::vector<T> findings) {
  std::ranges::stable_sort(findings, {}, &Finding::status);
  std::string text = findings.empty() ? "" : fmt::format("\n{}\n", title);
  for (const T& finding : findings) text += findingText(finding);
  return text;
}

DiffJson placeJson(const Location& where) {
  return {{"file", where.file != nullptr ? *where.file : ""}, {"line", where.line}};
}

DiffJson findingJson(const char* nameKey, const Finding& finding, const DiffJson& details) {
  DiffJson json{{nameKey, finding.name}, {"status", statusKey(finding.status)}};
  json.update(details);
  if (!finding.particles.empty()) json["particles"] = finding.particles;
  if (!finding.remark.empty()) json["remark"] = finding.remark;
  if (finding.inA) json["a"] = placeJson(*finding.inA);
  if (finding.inB) json["b"] = placeJson(*finding.inB);
  return json;
}

}  // namespace

std::string diffNotes(const DiffReport& report) {
  std::string text;
  for (const std::string& note : report.notes) text += "note: " + note + "\n";
  if (!report.freeSymbols.empty())
    text += wrappedList("note: taken as free symbols:", report.freeSymbols, "  ");
  if (!report.undefinedConstants.empty()) {
    text += wrappedList("note: used but undefined in both files:", report.undefinedConstants, "  ");
  }
  return text;
}

std::string diffText(const DiffReport& report, const std::string& nameA, const std::string& nameB) {
  const std::string notes = diffNotes(report);
  const bool hasConstants = report.sizeA.constants + report.sizeB.constants > 0;
  return fmt::format("A: {}\nB: {}\n\n", nameA, nameB) +
         countLine("classes", report.classes, report.sizeA.classes, report.sizeB.classes) +
         countLine("couplings", report.couplings, report.sizeA.couplings, report.sizeB.couplings) +
         (hasConstants
              ? countLine("constants", report.constants, report.sizeA.constants, report.sizeB.constants)
              : "") +
         findingsSection("Classes", report.classes) + findingsSection("Couplings", report.couplings) +
         findingsSection("Constants", report.constants) + (notes.empty() ? "" : "\n" + notes);
}

std::string diffJson(const DiffReport& report) {
  DiffJson json{
      {"classes", DiffJson::array()}, {"couplings", DiffJson::array()}, {"constants", DiffJson::array()}};
  for (const ClassFinding& finding : report.classes) {
    json["classes"].push_back(findingJson("class", finding, {{"properties", finding.properties}}));
  }
  for (const CouplingFinding& finding : report.couplings) {
    DiffJson details{{"orders", finding.orders}, {"constants", finding.constants}};
    if (!finding.example.empty()) details["example"] = finding.example;
    if (finding.twinOf) details["twin_of"] = placeJson(*finding.twinOf);
    json["couplings"].push_back(findingJson("vertex", finding, details));
  }
  for (const ConstantFinding& finding : report.constants) {
    json["constants"].push_back(
        findingJson("constant", finding, {{"instances", finding.instances}, {"parts", finding.parts}}));
  }
  return json.dump(2, ' ', false, DiffJson::error_handler_t::replace) + "\n";
}

}  // namespace feynct
