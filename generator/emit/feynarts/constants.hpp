#pragma once

#include <string>
#include <vector>

#include "ir/derived_model.hpp"

namespace feynct {

/// The RenConst definitions for rules of which the first that matches applies. Mathematica sorts rules in
/// its own way, so the definitions are made to exclude each other.
std::string constantStatements(const DerivedModel& model, const std::vector<ConstantRule>& rules);

}  // namespace feynct
