#pragma once

#include <string>

#include "syntax/yaml.hpp"

namespace feynct {

/// The version of the model format that this program writes about and reads.
constexpr int kModelFormat = 1;

/// A model file merged with all that it includes: a map of sections.
YamlNode readDocument(const std::string& path);

}  // namespace feynct
