#pragma once

#include "check/charges.hpp"
#include "check/entries.hpp"

namespace feynct {

/// Adds the check "conjugate": the tree-level vertices come from a hermitian Lagrangian. Ghosts are left out,
/// since their Lagrangian is not hermitian.
void checkConjugates(const EntryFinder& entries, CheckReport& report);

/// Adds the check "symmetry": every order in which a file gives the same particles is the same rule.
void checkExchangeSymmetry(const EntryFinder& entries, const std::set<std::string>& undefinedConstants,
                           CheckReport& report);

/// A model file has no one-point entries. Its constants that are a multiple of a tadpole stand for them.
struct TadpoleCounterterm {
  std::optional<Expr> constant;  ///< Absent if the tadpole enters constants only together with other terms.
  Complex pole;
};

/// Adds the check "uv": in every function that the charges allow, the poles of the loops and of the
/// theory's counterterms cancel. `tadpoles` has the scalars whose tadpoles the constants use.
void checkFiniteness(const EntryFinder& entries, const Charges& charges,
                     const std::map<int, TadpoleCounterterm>& tadpoles,
                     const std::set<std::string>& undefinedConstants, const CheckObservers& observers,
                     CheckReport& report);

}  // namespace feynct
