#pragma once

#include "check/check.hpp"
#include "feynct/diagrams.hpp"

namespace feynct {

/// Relates the particles of a numeric theory to the classes and entries of its model file.
class EntryFinder {
 public:
  /// Keeps references to both.
  EntryFinder(const FeynmanRules& rules, const runtime::Theory& theory);

  const FeynmanRules& rules() const { return rules_; }
  const runtime::Theory& theory() const { return theory_; }
  int classOf(int particle) const { return classOf_[particle]; }

  struct Match {
    const Coupling* entry = nullptr;  ///< Null if the file has none for these particles.
    runtime::Legs legs;               ///< In the order of the entry.
  };
  Match find(const runtime::Legs& legs) const;

  std::vector<Expr> fields(const runtime::Legs& legs) const;
  /// "C[-F[3, {3}], F[3, {3}], V[1]]"
  std::string name(const runtime::Legs& legs) const;
  /// The left-hand side of the entry for these particles, or of the one that they would need.
  std::string entryName(const runtime::Legs& legs) const;

 private:
  bool fits(const Leg& leg, int particle) const;

  const FeynmanRules& rules_;
  const runtime::Theory& theory_;
  std::vector<int> classOf_;
  std::map<std::vector<int>, std::vector<const Coupling*>> entries_;
};

/// Gathers the failures of one check, one per entry however many of its flavours fail.
class FailureList {
 public:
  FailureList(const EntryFinder& entries, std::string check) : entries_(entries), check_(std::move(check)) {}

  /// The cause and message of the worst flavour are kept.
  void add(const runtime::Legs& legs, double residue, const std::string& cause, const std::string& message);
  void appendTo(CheckReport& report) const;

 private:
  const EntryFinder& entries_;
  std::string check_;
  std::vector<CheckFailure> failures_;
  std::map<std::string, std::size_t> positions_;
};

/// The cause of a failure of an entry's counterterm: `cause`, unless it holds one of the undefined constants,
/// whose values and relations are then unknown.
std::string countertermCause(const Coupling* entry, const std::set<std::string>& undefinedConstants,
                             const std::string& cause);

/// A typical size for each sort of quantity, so that what is zero but for rounding counts as zero.
class TypicalSizes {
 public:
  void add(const std::string& sort, double size);
  /// The ratio of a deviation to the size of the terms that it came from, plus a thousandth of the
  /// mean size of their sort. Infinite for a value that is no number.
  double residue(const std::string& sort, double deviation, double size) const;

 private:
  std::map<std::string, std::pair<double, long>> sums_;
};

/// The sum of the moduli.
double rowsSize(const runtime::Rows& rows);
TypicalSizes sizesBySector(const runtime::Theory& theory, const std::vector<runtime::Vertex>& vertices);
/// What one of a theory's two lists holds: "tree-level value" or "counterterm".
const char* orderName(const runtime::Theory& theory, const std::vector<runtime::Vertex>& vertices);
/// "FFV"
std::string sectorOf(const runtime::Theory& theory, const runtime::Legs& legs);
int legCount(const runtime::Legs& legs);
/// Fixed colour vectors without any relation among them, on which no colour structure vanishes.
runtime::ColourStates genericColours();
/// "0.25 - 1.5 I"
std::string shortNumber(Complex value);

}  // namespace feynct
