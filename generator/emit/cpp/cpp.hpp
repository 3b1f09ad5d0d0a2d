#pragma once

#include <vector>

#include "emit/output.hpp"
#include "ir/derived_model.hpp"

namespace feynct {

/// The model as a CMake library for C++17, in the folder cpp/.
std::vector<OutputFile> cppLibrary(const DerivedModel& model);

}  // namespace feynct
