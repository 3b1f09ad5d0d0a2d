#pragma once

#include "ir/feynman_rules.hpp"

namespace feynct {

/// The YAML file that a user means by a path or by the name of a shipped model.
std::string modelPath(const std::string& model);

/// Whether a name is that of a FeynArts file, and not of a model.
bool isFeynArtsFile(const std::string& operand);

/// The shipped model that has most of the symbols, if that is over half of them; of equals, the smallest.
std::optional<std::string> bestFittingModel(const std::vector<const FeynmanRules*>& inputs);

}  // namespace feynct
