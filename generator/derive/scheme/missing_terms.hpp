#pragma once

#include "derive/context.hpp"

namespace feynct {

/// The terms that the divergences need and a Lagrangian in the gauge basis lacks, as a model would write
/// them.
std::vector<std::string> missingTerms(Context& context, const Sum& lagrangian);

}  // namespace feynct
