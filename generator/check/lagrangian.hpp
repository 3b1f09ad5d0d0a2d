#pragma once

#include "check/check.hpp"

namespace feynct {

/// The faults of a Lagrangian that show at this point, but not at that of lagrangianWarnings, as lines like
/// those. A sign that the scan ranges leave out may cause them.
std::vector<std::string> lagrangianWarningsAt(const DerivedModel& model, const Point& point);

}  // namespace feynct
