// Enforces C(antiparticles) = -(-1)^(number of vectors) conj(C(particles)), with P_L ↔ P_R, for each
// tree-level vertex without ghosts; and C(permuted legs) = permuteRows(C), for vertices and counterterms.

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "check/rule_checks.hpp"

namespace feynct {
namespace {

using runtime::Legs;
using runtime::Rows;

double rowsResidue(const TypicalSizes& sizes, const std::string& sector, const Rows& a, const Rows& b) {
  Rows difference;
  std::ranges::transform(a, b, difference.begin(), std::minus<>());
  return sizes.residue(sector, rowsSize(difference), rowsSize(a) + rowsSize(b));
}

/// The rule that hermiticity asks of the antiparticles, in the same order.
Rows conjugateRows(const std::string& sector, Rows rows) {
  // The factor i of the rule changes sign; so do a momentum and, when the fermion flow is reversed, a gamma.
  const bool oneLorentzIndex = std::ranges::count(sector, 'V') % 2 == 1;
  for (Complex& row : rows) row = oneLorentzIndex ? std::conj(row) : -std::conj(row);
  if (sector[0] == 'F') std::swap(rows[0], rows[1]);
  return rows;
}

/// Compares the orders in which a list of vertices has the same particles.
class OrderComparison {
 public:
  OrderComparison(const EntryFinder& entries, const std::vector<runtime::Vertex>& vertices)
      : entries_(entries), vertices_(vertices), sizes_(sizesBySector(entries.theory(), vertices)) {
    for (const runtime::Vertex& vertex : vertices) byOrder_[vertex.legs].push_back(&vertex);
  }

  void run(const std::set<std::string>& undefinedConstants, CheckTally& tally, FailureList& failures) const {
    const runtime::VertexTable table(entries_.theory(), vertices_);
    for (const auto& [particles, parts] : table.rules()) {
      const Legs& legs = parts[0]->legs;
      const auto [residue, message] = worstExchange(legs);
      if (!tally.add(residue)) continue;
      const std::string cause =
          fmt::format("the {} depends on the order of the legs", orderName(entries_.theory(), vertices_));
      failures.add(legs, residue, countertermCause(entries_.find(legs).entry, undefinedConstants, cause),
                   message);
    }
  }

 private:
  /// Whether an entry covers this order, even if its value there is zero.
  bool isGiven(const Legs& legs) const {
    if (byOrder_.contains(legs)) return true;
    const EntryFinder::Match match = entries_.find(legs);
    return match.entry != nullptr && match.legs == legs;
  }

  Rows value(const Legs& legs, const std::vector<int>& order) const {
    Rows sum{};
    const auto found = byOrder_.find(legs);
    if (found == byOrder_.end()) return sum;
    for (const runtime::Vertex* part : found->second) {
      std::ranges::transform(sum, contractedVertex(entries_.theory(), *part, order, colours_), sum.begin(),
                             std::plus<>());
    }
    return sum;
  }

  std::pair<double, std::string> worstExchange(const Legs& legs) const {
    const runtime::Theory& theory = entries_.theory();
    const std::string sector = sectorOf(theory, legs);
    std::vector<int> order(sector.size());
    std::iota(order.begin(), order.end(), 0);
    const Rows rule = value(legs, order);
    std::pair<double, std::string> worst;
    while (std::isfinite(rowsSize(rule)) && std::ranges::next_permutation(order).found) {
      Legs other = legs;
      for (std::size_t i = 0; i < order.size(); ++i) other[order[i]] = legs[i];
      if (sectorOf(theory, other) != sector || !isGiven(other)) continue;
      const Rows exchanged = value(other, order);
      const double residue = rowsResidue(sizes_, sector, rule, exchanged);
      if (residue <= worst.first) continue;
      worst.first = residue;
      if (residue <= kCheckTolerance) continue;
      worst.second = fmt::format("the {} of {} ", orderName(theory, vertices_), entries_.name(legs)) +
                     (other == legs ? "changes when identical legs are exchanged"
                                    : "is not that of " + entries_.name(other));
    }
    return worst;
  }

  const EntryFinder& entries_;
  const std::vector<runtime::Vertex>& vertices_;
  TypicalSizes sizes_;
  runtime::ColourStates colours_ = genericColours();
  std::map<Legs, std::vector<const runtime::Vertex*>> byOrder_;
};

}  // namespace

void checkConjugates(const EntryFinder& entries, CheckReport& report) {
  const runtime::Theory& theory = entries.theory();
  const runtime::VertexTable table(theory, theory.vertices);
  const TypicalSizes sizes = sizesBySector(theory, theory.vertices);
  const runtime::ColourStates colours = genericColours();
  runtime::ColourStates conjugateColours = colours;
  for (auto& state : conjugateColours) {
    for (Complex& component : state) component = std::conj(component);
  }
  CheckTally tally{"conjugate"};
  FailureList failures(entries, tally.name);
  for (const auto& [particles, parts] : table.rules()) {
    const Legs& legs = parts[0]->legs;
    const std::string sector = sectorOf(theory, legs);
    if (sector.find('U') != std::string::npos) continue;
    Legs conjugate = legs;
    for (int i = 0; i < legCount(legs); ++i) conjugate[i] = theory.particles[legs[i]].antiparticle;
    const double residue = rowsResidue(sizes, sector, conjugateRows(sector, table.contracted(legs, colours)),
                                       table.contracted(conjugate, conjugateColours));
    if (!tally.add(residue)) continue;
    const EntryFinder::Match partner = entries.find(conjugate);
    const std::string name = entries.name(legs);
    failures.add(legs, residue,
                 partner.entry == nullptr ? "the conjugate vertex is missing" : "the rules are not hermitian",
                 std::isinf(residue)        ? name + " or its conjugate is not a number"
                 : partner.entry == nullptr ? "the file lacks the conjugate, " + entries.entryName(conjugate)
                 : std::ranges::is_permutation(legs, conjugate)
                     ? name + " is not hermitian"
                     : name + " is not the conjugate of " + entries.name(partner.legs));
  }
  report.checks.push_back(tally);
  failures.appendTo(report);
}

void checkExchangeSymmetry(const EntryFinder& entries, const std::set<std::string>& undefinedConstants,
                           CheckReport& report) {
  CheckTally tally{"symmetry"};
  FailureList failures(entries, tally.name);
  OrderComparison(entries, entries.theory().vertices).run({}, tally, failures);
  OrderComparison(entries, entries.theory().counterterms).run(undefinedConstants, tally, failures);
  report.checks.push_back(tally);
  failures.appendTo(report);
}

}  // namespace feynct
