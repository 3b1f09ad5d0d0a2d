#pragma once

#include "diff/constants.hpp"

namespace feynct::diff {

struct CouplingComparison {
  std::vector<CouplingFinding> findings;
  UsedConstants used;
  std::set<Expr> freeSymbols;
};

/// Both files get the same values for their constants, from the first of `sources` that defines each.
/// So the relations of the scheme hold, and a fault in a definition does not show in the couplings.
CouplingComparison compareCouplings(const Files& files, const Sample& sample,
                                    const std::vector<const FeynmanRules*>& sources);

}  // namespace feynct::diff
