#pragma once

#include <string>

namespace feynct {

/// Where a shipped file is, such as "lagrangian/sm.yaml": beside the program, built or installed.
std::string resourcePath(const std::string& name);

/// Where the shipped files are; if empty, in share/feynct beside the program or its folder.
std::string& resourceFolder();

}  // namespace feynct
