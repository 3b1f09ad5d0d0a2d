#pragma once

#include "check/entries.hpp"
#include "numeric/evaluator.hpp"

namespace feynct {

/// What the particles of a model conserve: their additive QuantumNumbers, and colour.
class Charges {
 public:
  /// Keeps a reference to `entries`.
  Charges(const EntryFinder& entries, Evaluator& evaluator);

  /// Whether a vertex of these particles can conserve everything.
  bool allow(const runtime::Legs& legs) const;
  /// Adds the checks "charge" and "colour", for tree-level vertices and counterterms.
  void check(CheckReport& report) const;

 private:
  void orientTriplets();
  /// The relative change of a rule under a colour rotation.
  double colourResidue(const runtime::VertexTable& table, const runtime::Legs& legs,
                       const TypicalSizes& sizes) const;
  CheckTally checkColour(FailureList* failures) const;
  void checkQuantumNumbers(CheckReport& report) const;

  const EntryFinder& entries_;
  std::vector<std::string> names_;
  std::vector<std::vector<double>> values_;  ///< [class][name]
  std::vector<int> colours_;     ///< By class: the code of its representation, or of the conjugate.
  std::vector<int> trialities_;  ///< By class: 1 for a triplet, -1 for an antitriplet, and so on.
};

}  // namespace feynct
