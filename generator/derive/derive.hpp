#pragma once

#include "model/document.hpp"

namespace feynct {

/// What to do with the scheme of a model that states all its particles. That of any other is completed.
enum class StatedScheme { Complete, Keep };

/// Reads a YAML model and derives all that follows from it. `stageDone` is told the name of each stage
/// as it ends.
DerivedModel deriveModel(const ModelSource& source,
                         const std::function<void(const std::string&)>& stageDone = {},
                         StatedScheme scheme = StatedScheme::Complete);

/// The terms that the divergences of a model need and its Lagrangian lacks, as the model would write them.
std::vector<std::string> missingTermsOf(const ModelSource& source);

}  // namespace feynct
