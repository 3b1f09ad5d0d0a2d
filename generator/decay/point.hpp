#pragma once

#include "decay/report.hpp"
#include "eval/eval.hpp"

namespace feynct {

/// The same point with a factor on the input behind the strong coupling, if there is one.
Point withOtherStrongCoupling(const EvalPoint& at, double factor = 0.5);

/// The entries from which the model would read its inputs and switches again.
std::vector<DecayReport::InputEntry> inputEntries(const EvalPoint& at);

}  // namespace feynct
