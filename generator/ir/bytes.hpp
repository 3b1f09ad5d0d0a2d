#pragma once

#include "ir/derived_model.hpp"

namespace feynct {

/// A model as bytes, which only the same build of feynct can read.
std::string toBytes(const DerivedModel& model);
/// The bytes must be undamaged.
DerivedModel modelFromBytes(const std::string& bytes);

}  // namespace feynct
