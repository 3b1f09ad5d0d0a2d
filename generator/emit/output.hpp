#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace feynct {

struct OutputFile {
  std::filesystem::path path;  ///< Relative to the output folder.
  std::string text;
};

/// Writes all of the files or none: after a failure or an interrupt the earlier output is as it was.
void writeFiles(const std::filesystem::path& folder, const std::vector<OutputFile>& files);

}  // namespace feynct
