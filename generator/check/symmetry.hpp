#pragma once

#include "check/entries.hpp"

namespace feynct {

/// Adds the check "conjugate": the tree-level vertices come from a hermitian Lagrangian. Ghosts are left out,
/// since their Lagrangian is not hermitian.
void checkConjugates(const EntryFinder& entries, CheckReport& report);

/// Adds the check "symmetry": every order in which a file gives the same particles is the same rule.
void checkExchangeSymmetry(const EntryFinder& entries, const std::set<std::string>& undefinedConstants,
                           CheckReport& report);

}  // namespace feynct
