#include <algorithm>
#include <cmath>
#include <deque>
#include <utility>

#include "diff/comparisons.hpp"
#include "diff/vertex.hpp"
#include "ir/particle_names.hpp"
#include "ir/resolve.hpp"
#include "syntax/printer.hpp"

namespace feynct::diff {
namespace {

using Entries = std::vector<Entry>;

/// A row and a choice of flavours in which two vertices differ.
struct Discrepancy {
  int order;
  std::size_t row;
  Flavours flavours;
  double size;  ///< The scale of rounding errors.
  bool largest;
};

/// Removes `count` terms that add up to zero together with `sum`, if there are such from `first` on.
bool removeCancelling(std::vector<std::pair<Expr, Complex>>& terms, std::size_t first, int count, Complex sum,
                      double noise) {
  if (count == 0) return std::norm(sum) <= noise * noise;
  for (std::size_t i = first; i < terms.size(); ++i) {
    if (removeCancelling(terms, i + 1, count - 1, sum + terms[i].second, noise)) {
      terms.erase(terms.begin() + i);
      return true;
    }
  }
  return false;
}

/// Whether a coupling can equal another in one region of the parameters, and differ from it elsewhere.
bool hasBranches(const Coupling* coupling) {
  static const std::set<std::string> heads{"Sqrt",   "Abs", "Sign",    "Arg",   "Log", "ArcSin", "ArcCos",
                                           "ArcTan", "If",  "IndexIf", "Which", "Min", "Max"};
  return anyPart(matrixOf(*coupling), [&](const Expr& part) {
    const bool branches =
        part.isCall(Tag::Power, 2) ? !part[1].isInteger() : part.size() > 0 && heads.contains(part.name());
    return branches && !part[0].isNumber();
  });
}

/// Whether a file has an entry that it could not read for these legs of another file.
bool isLeftOut(const FeynmanRules& rules, const FeynmanRules& other, std::vector<Leg> legs) {
  for (Leg& leg : legs) leg.particleClass = findClass(rules, other.classes[leg.particleClass]);
  return findLeftOut(rules, legs) != nullptr;
}

FeynmanRules mergedDefinitions(const std::vector<const FeynmanRules*>& sources) {
  FeynmanRules merged;
  merged.classes = sources[0]->classes;
  merged.assignments = sources[0]->assignments;
  for (const FeynmanRules* source : sources)
    merged.definitions.insert(source->definitions.begin(), source->definitions.end());
  return merged;
}

class CouplingComparer {
 public:
  CouplingComparer(const Files& files, const Sample& sample, const std::vector<const FeynmanRules*>& sources)
      : files_(files),
        forBranches_(sample.forBranches),
        definitions_(mergedDefinitions(sources)),
        constants_(definitions_, sample.point, sample.options) {
    sides_.reserve(2);
    for (int side = 0; side < 2; ++side) {
      EvaluatorOptions options = sample.options;
      options.constants = [this, side](const Expr& name) { return constantValue(side, name); };
      sides_.emplace_back(Evaluator(files.rules[side], sample.point, options), sample.seed);
    }
  }

  CouplingComparison run() {
    std::map<VertexKey, std::array<std::vector<const Coupling*>, 2>> vertices;
    std::vector<VertexKey> keys;
    for (int side = 0; side < 2; ++side) {
      const FeynmanRules& rules = files_.rules[side];
      for (const Coupling& coupling : rules.couplings) {
        if (std::ranges::any_of(coupling.legs,
                                [&](const Leg& leg) { return isExcluded(rules, leg.particleClass); }))
          continue;
        const VertexKey key = vertexKey(rules, coupling);
        if (!vertices.contains(key)) keys.push_back(key);
        vertices[key][side].push_back(&coupling);
      }
    }
    for (const VertexKey& key : keys) {
      const auto& [inA, inB] = vertices[key];
      if (forBranches_ && std::ranges::none_of(inA, hasBranches) && std::ranges::none_of(inB, hasBranches))
        continue;
      compareVertex(vertices[key]);
    }
    for (VertexEvaluator& side : sides_) {
      result_.freeSymbols.insert(side.evaluator().freeSymbols().begin(),
                                 side.evaluator().freeSymbols().end());
    }
    return std::move(result_);
  }

 private:
  std::optional<LoopValue> constantValue(int side, const Expr& name) {
    if (resolved(files_.rules[side], name) != name || constants_.point().find(name) ||
        !definitions_.definition(name)) {
      return std::nullopt;
    }
    const bool inFiles = files_.rules[0].definition(name) || files_.rules[1].definition(name);
    (inFiles ? result_.used[side] : result_.freeSymbols).insert(name);
    return constants_.parts(name);
  }

  CouplingFinding findingAt(int side, const Coupling& coupling, DiffStatus status) const {
    const FeynmanRules& rules = files_.rules[side];
    CouplingFinding finding{{status, toString(vertexOf(rules, coupling.legs)),
                             ParticleNames(rules, files_.model).vertex(coupling.legs)}};
    (side == 0 ? finding.inA : finding.inB) = coupling.where;
    finding.hasGhosts = vertexType(rules, coupling.legs).find('U') != std::string::npos;
    if (status != DiffStatus::Duplicate && isLeftOut(files_.rules[1 - side], rules, coupling.legs))
      finding.remark = std::string("the entry of ") + (side == 0 ? "B" : "A") + " was left out";
    return finding;
  }

  /// The ways to read a file's entries for one vertex, the likeliest first: repeated classes may be matched
  /// in any order, and an entry that is given twice may count once or twice. Reports the duplicates.
  std::vector<Entries> readings(int side, const std::vector<const Coupling*>& couplings) {
    const FeynmanRules& rules = files_.rules[side];
    if (couplings.empty()) return {{}};
    if (couplings.size() == 1 && !hasFixedIndex(*couplings[0])) {
      std::vector<Entries> orders;
      for (const LegOrder& order : standardOrders(rules, *couplings[0]))
        orders.push_back({{couplings[0], order}});
      return orders;
    }
    Entries distinct, added;
    std::map<Flavours, std::size_t> owners;
    for (const Coupling* coupling : couplings) {
      const std::vector<LegOrder> orders = standardOrders(rules, *coupling);
      for (const LegOrder& order : orders) {
        const Entry entry{coupling, order};
        const std::set<Flavours> covered = coveredFlavours(rules, entry);
        const auto shared =
            std::ranges::find_if(covered, [&](const Flavours& f) { return owners.contains(f); });
        if (shared == covered.end()) {
          for (const Flavours& flavours : covered) owners.emplace(flavours, distinct.size());
          distinct.push_back(entry);
        } else if (order == orders[0]) {
          if (reportDuplicate(side, distinct[owners[*shared]], entry)) added.push_back(entry);
          break;
        } else if (!std::ranges::all_of(covered, [&](const Flavours& f) { return owners.contains(f); })) {
          addMissingMembers(rules, entry, covered, owners, distinct);
        }
      }
    }
    std::vector<Entries> all{distinct};
    if (!added.empty()) {
      added.insert(added.end(), distinct.begin(), distinct.end());
      all.push_back(added);
    }
    if (distinct.size() == 1) {
      for (const LegOrder& order : standardOrders(rules, *distinct[0].coupling))
        all.push_back({{distinct[0].coupling, order}});
    }
    return all;
  }

  static bool hasFixedIndex(const Coupling& coupling) {
    return std::ranges::any_of(
        coupling.legs, [](const Leg& leg) { return std::ranges::any_of(leg.indices, &Expr::isInteger); });
  }

  /// An entry for {1} and {j} also stands for {j} and {1}, but for {1} and {1} only once.
  void addMissingMembers(const FeynmanRules& rules, const Entry& entry, const std::set<Flavours>& covered,
                         std::map<Flavours, std::size_t>& owners, Entries& distinct) {
    for (const Flavours& flavours : covered) {
      const std::optional<Coupling> member = entry.member(rules, flavours);
      if (member && owners.emplace(flavours, distinct.size()).second) {
        distinct.push_back({&members_.emplace_back(*member), entry.order});
      }
    }
  }

  /// Tells whether FeynArts adds the two up.
  bool reportDuplicate(int side, const Entry& first, const Entry& twin) {
    const auto sameField = [](const Leg& a, const Leg& b) {
      return a.particleClass == b.particleClass && a.anti == b.anti;
    };
    const bool sameOrder =
        first.order == twin.order && std::ranges::equal(first.coupling->legs, twin.coupling->legs, sameField);
    CouplingFinding finding = findingAt(side, *twin.coupling, DiffStatus::Duplicate);
    finding.twinOf = first.coupling->where;
    std::vector<Entries> twins;
    for (const LegOrder& order : standardOrders(files_.rules[side], *twin.coupling))
      twins.push_back({{twin.coupling, order}});
    const bool equal = closest({side, side}, {{{{first}}, twins}}).second.empty();
    finding.remark = sameOrder ? "given twice, and FeynArts adds the two up"
                     : equal   ? "a permuted twin with the same value"
                               : "a permuted twin with another value";
    for (int order = 0; order < static_cast<int>(twin.coupling->rows[0].size()); ++order) {
      if (!sides_[side].values({twin}, order).empty()) finding.orders.push_back(order);
    }
    result_.findings.push_back(std::move(finding));
    return sameOrder;
  }

  void addDiscrepancies(std::array<int, 2> sides, const std::array<Entries, 2>& entries, int order,
                        std::vector<Discrepancy>& found) {
    std::map<Flavours, std::array<runtime::Rows, 2>> pairs;
    for (int i = 0; i < 2; ++i) {
      for (const auto& [flavours, rows] : sides_[sides[i]].values(entries[i], order))
        pairs[flavours][i] = rows;
    }
    for (std::size_t row = 0; row < 4; ++row) {
      std::vector<std::pair<double, const Flavours*>> suspects;
      for (const auto& [flavours, rows] : pairs) {
        const double gap = distance(rows[0][row], rows[1][row]);
        if (gap > kTolerance * std::min(std::abs(rows[0][row]), std::abs(rows[1][row])) || std::isinf(gap)) {
          suspects.emplace_back(gap, &flavours);
        }
      }
      // A suspect may be a zero that rounding has spoilt. The largest ones and those at the ends tell.
      if (suspects.empty()) continue;
      bool largest = true;
      std::set<const Flavours*> tried;
      for (const auto& [gap, flavours] :
           {std::ranges::max(suspects, {}, [](const auto& s) { return s.first; }), suspects.front(),
            suspects[suspects.size() / 2], suspects.back()}) {
        if (!tried.insert(flavours).second) continue;
        const double size = sides_[sides[0]].sizes(entries[0], order, *flavours)[row] +
                            sides_[sides[1]].sizes(entries[1], order, *flavours)[row];
        if (gap > kTolerance * size)
          found.push_back({order, row, *flavours, size, std::exchange(largest, false)});
      }
    }
  }

  /// The readings that agree best, and where they still differ.
  std::pair<std::array<Entries, 2>, std::vector<Discrepancy>> closest(
      std::array<int, 2> sides, const std::array<std::vector<Entries>, 2>& readings) {
    std::pair<std::array<Entries, 2>, std::vector<Discrepancy>> best;
    std::optional<std::pair<std::size_t, std::size_t>> fewest;
    for (std::size_t a = 0; a < readings[0].size(); ++a) {
      for (std::size_t b = 0; b < readings[1].size(); ++b) {
        // Reordering the legs on one side is enough.
        if (a > 0 && readings[0][a].size() == 1 && readings[1][b].size() <= 1) continue;
        if (b > 0 && readings[0][a].empty()) continue;
        const std::array entries{readings[0][a], readings[1][b]};
        std::vector<Discrepancy> found;
        std::set<int> orders;
        for (int order = 0; order < files_.orders; ++order) addDiscrepancies(sides, entries, order, found);
        for (const Discrepancy& discrepancy : found) orders.insert(discrepancy.order);
        const std::pair faults{orders.size(), std::ranges::count_if(found, &Discrepancy::largest)};
        if (!fewest || std::pair<std::size_t, std::size_t>(faults) < *fewest) {
          fewest = faults;
          best = {entries, found};
        }
        if (found.empty()) return best;
      }
    }
    return best;
  }

  void compareVertex(const std::array<std::vector<const Coupling*>, 2>& couplings) {
    const auto [entries, found] = closest({0, 1}, {readings(0, couplings[0]), readings(1, couplings[1])});
    if (found.empty()) return;
    std::array<std::optional<Coupling>, 2> members;
    std::array<const Coupling*, 2> written{};
    for (int side = 0; side < 2; ++side) {
      for (const Entry& entry : entries[side]) {
        if (!members[side]) members[side] = entry.member(files_.rules[side], found[0].flavours);
        if (members[side] && written[side] == nullptr) written[side] = entry.coupling;
      }
    }
    const int side = written[0] != nullptr ? 0 : 1;
    const DiffStatus status = written[1] == nullptr ? DiffStatus::OnlyInA
                              : side == 1           ? DiffStatus::OnlyInB
                                                    : DiffStatus::Differs;
    CouplingFinding finding = findingAt(side, *written[side], status);
    if (written[1] != nullptr) finding.inB = written[1]->where;
    if (const auto& member = members[side]; member && status == DiffStatus::Differs) {
      const std::string example = toString(vertexOf(files_.rules[side], member->legs));
      if (example != finding.name) finding.example = example;
    }
    std::set<Expr> culprits;
    for (const Discrepancy& discrepancy : found) {
      if (!holds(finding.orders, discrepancy.order)) finding.orders.push_back(discrepancy.order);
      // Where the tree level differs, so does nearly every coefficient, and one member is enough.
      if (discrepancy.order == 0 || (found[0].order == 0 && !discrepancy.largest)) continue;
      for (const Expr& constant : differingConstants(entries, discrepancy)) {
        if (discrepancy.largest || !holds(culprits, constant.name(), &Expr::name)) culprits.insert(constant);
      }
    }
    for (const Expr& constant : culprits) finding.constants.push_back(toString(constant));
    result_.findings.push_back(std::move(finding));
  }

  bool isConstant(int side, const Expr& e) {
    return result_.used[side].contains(e) || result_.freeSymbols.contains(e) ||
           (sides_[side].evaluator().freeSymbols().contains(e) && files_.isUndefinedConstant(e));
  }

  /// Leaves out one constant at a time to see its share in the difference. Shares that cancel each other
  /// are the same term, written in two ways by the relations of the scheme.
  std::vector<Expr> differingConstants(const std::array<Entries, 2>& entries, const Discrepancy& at) {
    std::map<Expr, Complex> shares;
    for (int side = 0; side < 2; ++side) {
      for (const Entry& entry : entries[side]) addShares(side, entry, at, shares);
    }
    const double noise = kTolerance * at.size;
    std::vector<std::pair<Expr, Complex>> terms;
    std::ranges::copy_if(shares, std::back_inserter(terms),
                         [&](const auto& share) { return distance(share.second, 0) > noise; });
    const auto largestGroup = [&] {
      return terms.size() <= 14 ? 13 : terms.size() <= 30 ? 5 : terms.size() <= 100 ? 3 : 0;
    };
    for (int count = 2; count <= largestGroup();) {
      if (!removeCancelling(terms, 0, count, 0, noise)) ++count;
    }
    return mapped(terms, [](const auto& entry) { return entry.first; });
  }

  void addShares(int side, const Entry& entry, const Discrepancy& at, std::map<Expr, Complex>& shares) {
    const FeynmanRules& rules = files_.rules[side];
    std::optional<Coupling> member = entry.member(rules, at.flavours);
    if (!member || at.order >= static_cast<int>(member->rows[0].size())) return;
    std::set<Expr> constants;
    for (std::vector<Expr>& row : member->rows) {
      row = {resolved(rules, withSumsWrittenOut(row[at.order]), {})};
      walk(row[0],
           [&](const Expr& part) { return !isConstant(side, part) || (constants.insert(part), false); });
    }
    const auto valueOf = [&](const Coupling& coupling) {
      return sides_[side].values({{&coupling, entry.order}}, 0)[at.flavours][at.row];
    };
    const Complex whole = valueOf(*member);
    for (const Expr& constant : constants) {
      Coupling without = *member;
      for (std::vector<Expr>& row : without.rows) {
        row[0] = replace(row[0], [&](const Expr& part) {
          return part == constant ? std::optional(Expr()) : std::nullopt;
        });
      }
      shares[constant] += (whole - valueOf(without)) * (side == 0 ? 1.0 : -1.0);
    }
  }

  const Files& files_;
  bool forBranches_;
  FeynmanRules definitions_;
  Evaluator constants_;
  std::vector<VertexEvaluator> sides_;
  std::deque<Coupling> members_;
  CouplingComparison result_;
};

}  // namespace

CouplingComparison compareCouplings(const Files& files, const Sample& sample,
                                    const std::vector<const FeynmanRules*>& sources) {
  return CouplingComparer(files, sample, sources).run();
}

}  // namespace feynct::diff
