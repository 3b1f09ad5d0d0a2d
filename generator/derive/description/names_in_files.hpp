#pragma once

#include "ir/derived_model.hpp"

namespace feynct {

/// Fills `namesInFiles`, for a model that is complete otherwise. Each new name of a parameter also becomes a
/// parameter whose value is the original, so that a point serves files with either name.
void chooseNamesInFiles(DerivedModel& model);

/// Removes those parameters, which no generated file should show.
void dropFileAliases(DerivedModel& model);

}  // namespace feynct
