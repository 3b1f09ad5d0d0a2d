#pragma once

#include <map>
#include <string>
#include <vector>

#include "syntax/resource_path.hpp"

namespace feynct {

std::string readResource(const std::string& name);
/// The files in a shipped folder, sorted and named as readResource wants them.
std::vector<std::string> listResources(const std::string& folder);
/// Fills the {{placeholders}} of a shipped Mustache template. Nothing is escaped.
std::string renderTemplate(const std::string& name, const std::map<std::string, std::string>& values);

}  // namespace feynct
