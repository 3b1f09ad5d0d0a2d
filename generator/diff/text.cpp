// The findings of diff for people: what changes a one-loop amplitude first, and each cause once.

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "diff/report.hpp"
#include "syntax/ranges.hpp"

namespace feynct {
namespace {

const char* statusWords(DiffStatus status) {
  constexpr std::array kWords{"only in A", "only in B", "differs", "duplicate"};
  return kWords[static_cast<int>(status)];
}

/// "1 differs", "5 differ"
std::string counted(std::size_t count, DiffStatus status) {
  const char* plural = status == DiffStatus::Differs     ? "differ"
                       : status == DiffStatus::Duplicate ? "duplicates"
                                                         : statusWords(status);
  return fmt::format("{} {}", count, count == 1 ? statusWords(status) : plural);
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
  const auto words = mapped(orders, [](const int order) {
    return order == 0 ? "tree level" : order == 1 ? "counterterm" : fmt::format("order {}", order);
  });
  return joined(words);
}

bool hasParticleNames(const Finding& finding) {
  return !finding.particles.empty() && finding.particles.find('[') == std::string::npos;
}

std::string fullName(const Finding& finding) {
  return (hasParticleNames(finding) ? finding.particles + "  " : "") + finding.name;
}

std::string findingText(const Finding& finding, const std::string& scope, const std::string& details) {
  std::string text = fmt::format("  {}: {}{}\n", fullName(finding), statusWords(finding.status),
                                 scope.empty() ? "" : " (" + scope + ")");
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

std::string countLine(const char* title, std::size_t inA, std::size_t inB, const std::string& result) {
  return fmt::format("{:<10} {:>5} in A, {:>5} in B: {}\n", title, inA, inB, result);
}

template <class T>
std::string countLine(const char* title, const std::vector<T>& findings, std::size_t inA, std::size_t inB) {
  std::vector<std::string> counts;
  for (const DiffStatus status :
       {DiffStatus::Differs, DiffStatus::OnlyInA, DiffStatus::OnlyInB, DiffStatus::Duplicate}) {
    const auto count = std::ranges::count(findings, status, &Finding::status);
    if (count > 0) counts.push_back(counted(count, status));
  }
  if (counts.empty()) counts.emplace_back("no differences");
  return countLine(title, inA, inB, joined(counts));
}

// Findings of one status share a cause if these words agree.
std::string causeOf(const ClassFinding& finding) {
  return finding.properties.empty() ? "" : fmt::format(" in {}", fmt::join(finding.properties, ", "));
}

std::string causeOf(const CouplingFinding& finding) {
  return (finding.twinOf ? "" : " (" + orderWords(finding.orders) + ")") +
         (finding.remark.empty() ? "" : ", " + finding.remark);
}

std::string causeOf(const ConstantFinding& finding) {
  return finding.parts.empty() ? "" : fmt::format(" ({})", fmt::join(finding.parts, ", "));
}

/// The names of the constants to blame. Where the tree level differs, they only follow from that.
std::set<std::string> culpritsOf(const CouplingFinding& finding) {
  std::set<std::string> names;
  if (holds(finding.orders, 0)) return names;
  for (const std::string& constant : finding.constants) names.insert(constant.substr(0, constant.find('[')));
  return names;
}

std::set<std::string> culpritsOf(const Finding&) { return {}; }

template <class T>
struct Cause {
  std::string words;  ///< They follow the status.
  std::vector<T> findings;
};

/// Takes the findings out of a cause that share the constant which most of them blame.
template <class T>
Cause<T> takeCommonest(Cause<T>& cause) {
  std::map<std::string, int> counts;
  for (const T& finding : cause.findings) {
    for (const std::string& name : culpritsOf(finding)) ++counts[name];
  }
  if (counts.empty()) return {cause.words, std::exchange(cause.findings, {})};
  const std::string commonest =
      std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
  Cause<T> taken{cause.words + ", with " + commonest, {}};
  const auto blames = [&](const T& finding) { return culpritsOf(finding).contains(commonest); };
  std::ranges::copy_if(cause.findings, std::back_inserter(taken.findings), blames);
  std::erase_if(cause.findings, blames);
  return taken;
}

template <class T>
std::vector<Cause<T>> causesOf(const std::vector<T>& findings, bool byConstant) {
  std::vector<Cause<T>> alike;
  for (const T& finding : findings) {
    const std::string words = causeOf(finding);
    auto cause = std::ranges::find_if(alike, [&](const Cause<T>& known) {
      return known.findings[0].status == finding.status && known.words == words;
    });
    if (cause == alike.end()) cause = alike.insert(cause, {words, {}});
    cause->findings.push_back(finding);
  }
  if (!byConstant) return alike;
  std::vector<Cause<T>> causes;
  for (Cause<T>& cause : alike) {
    while (!cause.findings.empty()) causes.push_back(takeCommonest(cause));
  }
  return causes;
}

class DiffWriter {
 public:
  explicit DiffWriter(bool all) : all_(all) {}

  /// Of a minor section, each cause gets one line and no more.
  template <class T>
  void section(const char* title, const std::vector<T>& findings, bool minor = false) {
    if (!findings.empty()) text += fmt::format("\n{}\n", title);
    for (const Cause<T>& cause : causesOf(findings, !minor)) {
      constexpr std::size_t kFew = 3;
      if (all_ || (minor ? findings.size() : cause.findings.size()) <= kFew) {
        for (const T& finding : cause.findings) text += findingText(finding);
      } else {
        summary(cause, minor);
      }
    }
  }

  std::string text;
  bool shortened = false;

 private:
  template <class T>
  void summary(const Cause<T>& cause, bool minor) {
    const std::size_t count = cause.findings.size(), shown = std::min<std::size_t>(count, minor ? 3 : 5);
    text += "  " + counted(count, cause.findings[0].status) + cause.words + ":";
    for (std::size_t i = 0; i < shown; ++i) {
      const Finding& finding = cause.findings[i];
      if (minor) {
        text += (i > 0 ? "; " : " ") + (hasParticleNames(finding) ? finding.particles : finding.name);
        continue;
      }
      text += "\n    " + fullName(finding);
      if (finding.inA) text += "  A: " + fileAndLine(*finding.inA);
      if (finding.inB) text += "  B: " + fileAndLine(*finding.inB);
    }
    if (shown < count) text += fmt::format("{}and {} more", minor ? "; " : "\n    ", count - shown);
    text += "\n";
    shortened = true;
  }

  bool all_;
};

template <class T>
std::vector<T> byStatus(std::vector<T> findings) {
  std::ranges::stable_sort(findings, {}, &Finding::status);
  return findings;
}

std::string findingsText(const DiffReport& report, bool all) {
  std::vector<CouplingFinding> couplings = byStatus(report.couplings), main, ghosts, higher;
  const auto lowestOrder = [](const CouplingFinding& finding) {
    return finding.orders.empty() ? 1 : std::ranges::min(finding.orders);
  };
  std::ranges::stable_sort(couplings, {}, lowestOrder);
  for (const CouplingFinding& finding : couplings) {
    const int order = lowestOrder(finding);
    (order > 1 ? higher : order == 1 && finding.hasGhosts ? ghosts : main).push_back(finding);
  }
  DiffWriter writer(all);
  writer.section("Classes", byStatus(report.classes));
  writer.section("Couplings", main);
  writer.section("Constants", byStatus(report.constants));
  writer.section("Counterterms with ghosts, which no physical amplitude needs at one loop", ghosts, true);
  writer.section("Counterterms beyond one loop", higher, true);
  return writer.text + (writer.shortened ? "\n--all lists each finding in full.\n" : "");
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

std::string diffText(const DiffReport& report, const std::string& nameA, const std::string& nameB, bool all) {
  std::string text = fmt::format("A: {}\nB: {}\n\n", nameA, nameB) +
                     countLine("classes", report.classes, report.sizeA.classes, report.sizeB.classes) +
                     countLine("couplings", report.couplings, report.sizeA.couplings, report.sizeB.couplings);
  if (report.sizeA.leftOut + report.sizeB.leftOut > 0)
    text += countLine("left out", report.sizeA.leftOut, report.sizeB.leftOut, "not compared; see the notes");
  if (report.sizeA.constants + report.sizeB.constants > 0)
    text += countLine("constants", report.constants, report.sizeA.constants, report.sizeB.constants);
  const std::string notes = diffNotes(report);
  return text + findingsText(report, all) + (notes.empty() ? "" : "\n" + notes);
}

}  // namespace feynct
