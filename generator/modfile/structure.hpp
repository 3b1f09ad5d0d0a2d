#pragma once

#include <array>

#include "syntax/expr.hpp"

namespace feynct::modfile {

/// A product of metrics, momenta and Dirac matrices, in the numbers of the legs.
struct LorentzTerm {
  enum Factor : std::uint8_t { kMetric, kVector, kScalarProduct, kGamma, kSlash };
  /// {kMetric, leg, leg}, {kVector, leg of the momentum, leg of the index}, {kScalarProduct, leg, leg}.
  std::vector<std::array<int, 3>> tensors;
  std::vector<std::array<int, 2>> chain;  ///< {kGamma or kSlash, leg}, from left to right.
  int chirality = 0;                      ///< Of the projector that ends the chain; 0 without one.

  auto operator<=>(const LorentzTerm&) const = default;
};

/// A sum of terms, each with a number.
using LorentzStructure = std::map<LorentzTerm, Expr>;

/// What the symbols in one generic coupling stand for.
struct GenericLegs {
  int count = 0;
  std::map<Expr, int> momenta, vectorIndices;  ///< Their legs.
  std::vector<Expr> spinorIndices;             ///< Where the generic model writes them out.
  bool hasFermions = false;
};

/// Expands an element of a kinematic vector; nothing if it holds an unknown object. If `conserved`, the
/// momentum of the last leg is written as minus the sum of the others.
std::optional<LorentzStructure> readStructure(const Expr& element, const GenericLegs& legs, bool conserved);

/// sum += factor * other
void addMultiple(LorentzStructure& sum, const Expr& factor, const LorentzStructure& other);

}  // namespace feynct::modfile
