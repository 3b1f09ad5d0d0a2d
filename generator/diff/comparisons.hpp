#pragma once

#include "diff/sample.hpp"

namespace feynct::diff {

/// They are optional, and compared only if both files have some.
bool hasQuantumNumbers(const FeynmanRules& rules);

/// Compares what a class means for amplitudes. Labels and line styles do not count.
std::vector<ClassFinding> compareClasses(const Files& files, const Sample& sample);

/// For each file, the constants that its couplings use and that either file defines.
using UsedConstants = std::array<std::set<Expr>, 2>;

struct ConstantComparison {
  /// Root causes only: a constant that differs just because another does is left out.
  std::vector<ConstantFinding> findings;
  std::array<std::size_t, 2> defined{};
  std::set<Expr> freeSymbols;
};

ConstantComparison compareConstants(const Files& files, const Sample& sample, const UsedConstants& used);

struct CouplingComparison {
  std::vector<CouplingFinding> findings;
  UsedConstants used;
  std::set<Expr> freeSymbols;
};

/// Both files get the same values for their constants, from the first of `sources` that defines each.
/// So the relations of the scheme hold, and a fault in a definition does not show in the couplings.
CouplingComparison compareCouplings(const Files& files, const Sample& sample,
                                    const std::vector<const FeynmanRules*>& sources);

/// Gives each self-energy, tadpole and vertex function a random pole, dispersive part and absorptive part.
/// They obey only what holds in any theory: hermiticity, charge conjugation, a pole that is a polynomial in
/// the momentum, no absorptive part at zero momentum, and 0 where neither file has a diagram that changes
/// the flavour or where the fields are excluded. `mass` is a typical one.
LoopHook unknownLoops(const Files& files, const Point& point, std::uint64_t seed, double mass);

}  // namespace feynct::diff
