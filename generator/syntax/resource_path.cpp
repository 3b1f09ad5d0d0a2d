#include "syntax/resource_path.hpp"

#include <filesystem>

#include "syntax/diagnostic.hpp"

namespace feynct {

std::string& resourceFolder() {
  static std::string folder;
  return folder;
}

std::string resourcePath(const std::string& name) {
  if (!resourceFolder().empty()) return (std::filesystem::path(resourceFolder()) / name).string();
  const auto programFolder = std::filesystem::read_symlink("/proc/self/exe").parent_path();
  for (const auto& prefix : {programFolder, programFolder.parent_path()}) {
    const auto folder = prefix / "share" / "feynct";
    if (std::filesystem::is_directory(folder)) return (folder / name).string();
  }
  throw InputError("the shipped files are missing: there is no share/feynct beside " +
                   programFolder.string());
}

}  // namespace feynct
