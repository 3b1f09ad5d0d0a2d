#pragma once

#include "decay/report.hpp"
#include "eval/eval.hpp"

namespace feynct {

/// The same point with half the input behind the strong coupling; the point itself if there is none.
Point withOtherStrongCoupling(const EvalPoint& at);

/// The entries from which the model would read its inputs and switches again.
std::vector<DecayReport::InputEntry> inputEntries(const EvalPoint& at);

}  // namespace feynct
