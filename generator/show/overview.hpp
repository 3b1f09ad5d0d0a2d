#pragma once

#include "ir/derived_model.hpp"

namespace feynct {

/// The particles, mass matrices and scheme of a model.
std::string overviewText(const DerivedModel& model);

}  // namespace feynct
