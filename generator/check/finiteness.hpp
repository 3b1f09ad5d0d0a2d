#pragma once

#include <map>
#include <set>

#include "check/charges.hpp"

namespace feynct {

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
