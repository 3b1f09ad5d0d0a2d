#pragma once

#include "ir/derived_model.hpp"

namespace feynct {

/// Reads a YAML model and derives all that follows from it. `stageDone` is told the name of each stage
/// as it ends.
DerivedModel deriveModel(const std::string& path,
                         const std::function<void(const std::string&)>& stageDone = {});

}  // namespace feynct
