#pragma once

#include "emit/output.hpp"
#include "ir/derived_model.hpp"

namespace feynct {

/// The Fortran driver that sets a model's parameters for FormCalc, and its header, under drivers/models/.
/// Each restriction gets a pair that refers to them.
std::vector<OutputFile> formCalcFiles(const DerivedModel& model);

}  // namespace feynct
