#pragma once

#include "emit/formcalc/variables.hpp"

namespace feynct {

/// The statements that give each input and switch its default.
std::string driverDefaults(const DriverVariables& variables);

/// The statements that take the inputs, and work out the local copies of all variables. At a point that has
/// no values they print the cause and return.
std::string driverSteps(const DerivedModel& model, const DriverVariables& variables);

}  // namespace feynct
