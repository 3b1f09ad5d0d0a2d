#include "diff/diff.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "diff/comparisons.hpp"

namespace feynct {
namespace {

/// One point finds any difference between rational functions. The second is for couplings with roots,
/// moduli or conditions, and for constants.
constexpr std::array<std::uint64_t, 2> kDiffSeeds{1, 2};

template <class T>
void addNewFindings(std::vector<T>& findings, const std::vector<T>& more) {
  const std::vector<T> known = findings;
  for (const T& finding : more) {
    const auto same = [&](const T& old) { return old.name == finding.name && old.status == finding.status; };
    if (std::ranges::none_of(known, same)) findings.push_back(finding);
  }
}

bool hasCounterterms(const FeynmanRules& rules) {
  return std::ranges::any_of(rules.couplings, hasCounterterm);
}

bool isTreeOnly(const diff::Files& files) {
  return files.orders == 1 && hasCounterterms(files.rules[0]) != hasCounterterms(files.rules[1]);
}

std::vector<std::string> notesOn(const diff::Files& files) {
  const FeynmanRules &a = files.rules[0], &b = files.rules[1];
  std::vector<std::string> notes;
  for (const FeynmanRules* rules : {&a, &b}) {
    for (const std::string& note : rules->notes) {
      if (!holds(notes, note)) notes.push_back(note);
    }
  }
  if (isTreeOnly(files)) {
    notes.push_back(std::string(hasCounterterms(a) ? "B" : "A") +
                    " has no counterterms, so only the tree level is compared");
  }
  if (diff::hasQuantumNumbers(a) != diff::hasQuantumNumbers(b)) {
    notes.push_back(std::string(diff::hasQuantumNumbers(a) ? "B" : "A") + " gives no quantum numbers");
  }
  if (files.model == nullptr) {
    notes.emplace_back("no model gives relations between the symbols; name one with --model");
    return notes;
  }
  for (const DerivedModel::OptionalMixing& mixing : files.model->optionalMixings) {
    const bool inA = files.treeSymbols[0].contains(mixing.matrix);
    if (inA != files.treeSymbols[1].contains(mixing.matrix)) {
      notes.push_back(
          fmt::format("only {} has the matrix {}, which is the identity unless you --set '{}=True'",
                      inA ? "A" : "B", mixing.matrix, mixing.switchName));
    }
  }
  return notes;
}

/// Those with indices by their head: "U[...]".
std::vector<std::string> symbolNames(const std::set<Expr>& symbols) {
  std::set<std::string> names;
  for (const Expr& symbol : symbols) names.insert(symbol.name() + (symbol.isCall() ? "[...]" : ""));
  return {names.begin(), names.end()};
}

}  // namespace

DiffReport diffRules(const FeynmanRules& a, const FeynmanRules& b, const DiffModel& model) {
  const diff::Files files(a, b, model);
  DiffReport report{{a.classes.size(), a.couplings.size(), 0, a.leftOut.size()},
                    {b.classes.size(), b.couplings.size(), 0, b.leftOut.size()}};
  report.notes = notesOn(files);
  const bool treeOnly = isTreeOnly(files);

  std::set<Expr> free, undefined;
  diff::UsedConstants used;
  for (const std::uint64_t seed : kDiffSeeds) {
    diff::Sample sample = diff::makeSample(files, seed);
    sample.forBranches = seed != kDiffSeeds[0];
    addNewFindings(report.classes, diff::compareClasses(files, sample));

    std::vector<const FeynmanRules*> sources{&files.rules[0], &files.rules[1]};
    if (files.modelRules) sources.push_back(&*files.modelRules);
    diff::CouplingComparison couplings = diff::compareCouplings(files, sample, sources);
    if (!sample.forBranches) used = couplings.used;
    diff::ConstantComparison constants;
    if (!treeOnly) constants = diff::compareConstants(files, sample, used);

    // Where the files disagree on the scheme, the model has the last word on its relations.
    const bool disagree = holds(constants.findings, DiffStatus::Differs, &Finding::status);
    if (disagree && !couplings.findings.empty()) {
      std::rotate(sources.begin(), sources.end() - 1, sources.end());
      diff::CouplingComparison again = diff::compareCouplings(files, sample, sources);
      if (again.findings.size() < couplings.findings.size()) couplings.findings = std::move(again.findings);
    }
    addNewFindings(report.couplings, couplings.findings);
    addNewFindings(report.constants, constants.findings);
    report.sizeA.constants = std::max(report.sizeA.constants, constants.defined[0]);
    report.sizeB.constants = std::max(report.sizeB.constants, constants.defined[1]);

    couplings.freeSymbols.merge(constants.freeSymbols);
    for (const Expr& symbol : couplings.freeSymbols) {
      if (files.rules[0].definition(symbol) || files.rules[1].definition(symbol)) continue;
      (files.isUndefinedConstant(symbol) ? undefined : free).insert(symbol);
    }
  }
  report.freeSymbols = symbolNames(free);
  report.undefinedConstants = symbolNames(undefined);
  return report;
}

}  // namespace feynct
