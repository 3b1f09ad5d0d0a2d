#pragma once

#include <string>
#include <utility>
#include <vector>

#include "rules/feynman_rules.hpp"

namespace feynct {

/// Assignments such as {$CKM, True} or {$SfScheme[4, _], OS[1]}, as a user makes them around loading.
using Settings = std::vector<std::pair<Expr, Expr>>;

/// Reads a FeynArts model file, and those that it loads from its folder.
FeynmanRules readModelFile(const std::string& path, const Settings& settings = {});
FeynmanRules readModelText(const std::string& text, const std::string& name, const Settings& settings = {});

}  // namespace feynct
