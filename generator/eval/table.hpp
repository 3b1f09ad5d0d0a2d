#pragma once

#include <string>
#include <vector>

namespace feynct {

using TextTable = std::vector<std::vector<std::string>>;

/// The rows, which are equally long, in columns that are flush left.
std::string aligned(const TextTable& table, const std::string& indent = "");

}  // namespace feynct
