#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace feynct {

struct OutputFile {
  std::filesystem::path path;  ///< Relative to the output folder.
  std::string text;
  bool keepsDate = false;  ///< If it is there unchanged, so that it need not be compiled again.
};

struct MovedFile {
  std::filesystem::path from, to;
};

/// Writes all of the files or none: after a failure or an interrupt the earlier output is as it was.
/// Whatever is `inTheWay` first gets a free name beside its own.
std::vector<MovedFile> writeFiles(const std::filesystem::path& folder, const std::vector<OutputFile>& files,
                                  const std::vector<std::filesystem::path>& inTheWay = {});

/// Ends each file with a comment that holds the checksum of the text before it.
void addChecksums(std::vector<OutputFile>& files);

/// What stands where `files` or their folders are to go, unless it is a file just as feynct wrote it.
std::vector<std::filesystem::path> foreignFiles(const std::filesystem::path& folder,
                                                const std::vector<OutputFile>& files);

}  // namespace feynct
