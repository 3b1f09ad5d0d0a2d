#pragma once

#include "decay/report.hpp"
#include "eval/eval.hpp"

namespace feynct {

/// The point of a request. Switches that the user has not set are Automatic where they can be.
EvalPoint decayPoint(const DerivedModel& model, const DecayRequest& request, const Settings& settings,
                     const Listener& tell);

/// Warnings about the scheme go to `tell`.
DecayReport decaysAt(const EvalPoint& at, const DecayRequest& request, const Listener& tell);

}  // namespace feynct
