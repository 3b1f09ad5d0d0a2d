#pragma once

#include <array>

#include "diff/diff.hpp"
#include "ir/resolve.hpp"
#include "numeric/evaluator.hpp"

namespace feynct::diff {

/// Values differ if they do so by more than this share of the terms that make them up.
constexpr double kTolerance = 1e-10;

/// The two files, and what does not depend on the parameter point.
struct Files {
  Files(const FeynmanRules& a, const FeynmanRules& b, const DiffModel& model);

  std::array<FeynmanRules, 2> rules;
  std::optional<FeynmanRules> modelRules;
  const DerivedModel* model;
  Settings settings;
  std::array<std::set<std::string>, 2> treeSymbols;  ///< The heads in tree-level couplings and class masses.
  int orders = 1;                                    ///< How many are compared.

  bool isTreeSymbol(const Expr& e) const {
    return treeSymbols[0].contains(e.name()) || treeSymbols[1].contains(e.name());
  }
  /// Of a symbol without a value, only the name tells: those of renormalization constants start with "d".
  bool isUndefinedConstant(const Expr& free) const {
    return free.name().starts_with('d') && !isTreeSymbol(free);
  }

  /// Whether either file has a self-energy diagram, by incoming and outgoing field. Filled on demand.
  mutable std::map<std::pair<Expr, Expr>, bool> diagrams;
};

/// A random parameter point, with unknown numbers for the loop functions.
struct Sample {
  std::uint64_t seed;
  Point point;
  EvaluatorOptions options;
  bool forBranches = false;  ///< Whether rational functions have been compared at another point already.
};

Sample makeSample(const Files& files, std::uint64_t seed);

/// |a - b|, which is 0 if neither is finite, and infinite if one is.
double distance(Complex a, Complex b);

bool isExcluded(const FeynmanRules& rules, int particleClass);

}  // namespace feynct::diff
