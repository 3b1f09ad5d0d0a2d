#pragma once

#include <string>

namespace feynct {

/// Where a shipped file is, such as "lagrangian/sm.yaml": beside the program, built or installed.
std::string resourcePath(const std::string& name);

}  // namespace feynct
