#pragma once

#include "feynct/inputs.hpp"
#include "ir/derived_model.hpp"

namespace feynct {

/// The inputs of a model and their places in an SLHA file. Inputs are named as toString() writes them.
runtime::InputMap inputMap(const DerivedModel& model);

}  // namespace feynct
