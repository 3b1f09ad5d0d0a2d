#pragma once

#include <gtest/gtest.h>
#include <sys/wait.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace feynct::test {

inline std::string readFile(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path, std::ios::binary).rdbuf();
  return text.str();
}

/// The text with the first `before` replaced.
inline std::string edited(std::string text, const std::string& before, const std::string& after) {
  const std::size_t position = text.find(before);
  if (position == std::string::npos) throw std::logic_error("the text lacks " + before);
  return text.replace(position, before.size(), after);
}

/// A file of the project.
inline std::string sourcePath(const std::string& path) { return std::string(FEYNCT_SOURCE_DIR "/") + path; }

/// A published file under FEYNCT_TEST_DATA, such as "reference/SM.mod"; nothing if that is not set.
inline std::optional<std::string> sharedData(const std::string& path) {
  const char* folder = std::getenv("FEYNCT_TEST_DATA");
  if (folder == nullptr || *folder == '\0') return std::nullopt;
  return std::string(folder) + "/" + path;
}

#define FEYNCT_NEEDS_TEST_DATA() \
  if (!::feynct::test::sharedData("")) GTEST_SKIP() << "FEYNCT_TEST_DATA is not set"

/// A new folder that is removed with this object.
class TempFolder {
 public:
  TempFolder() {
    std::string name = (std::filesystem::temp_directory_path() / "feynct-XXXXXX").string();
    path_ = mkdtemp(name.data());
  }
  ~TempFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }
  TempFolder(const TempFolder&) = delete;
  TempFolder& operator=(const TempFolder&) = delete;

  std::string path(const std::string& name = "") const { return (path_ / name).string(); }
  /// Writes a file in the folder and gives its path.
  std::string write(const std::string& name, const std::string& text) const {
    std::filesystem::create_directories((path_ / name).parent_path());
    std::ofstream(path_ / name, std::ios::binary) << text;
    return path(name);
  }

 private:
  std::filesystem::path path_;
};

struct RunResult {
  int status = -1;
  std::string out, err;
};

inline std::string shellQuoted(const std::string& word) {
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return quoted + "'";
}

inline RunResult runShell(const std::string& command) {
  const TempFolder folder;
  const std::string redirected =
      "(" + command + ") >" + shellQuoted(folder.path("out")) + " 2>" + shellQuoted(folder.path("err"));
  const int status = std::system(redirected.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, readFile(folder.path("out")),
          readFile(folder.path("err"))};
}

inline RunResult runFeynct(const std::vector<std::string>& arguments) {
  std::string command = shellQuoted(FEYNCT_PROGRAM);
  for (const std::string& argument : arguments) command += " " + shellQuoted(argument);
  return runShell(command);
}

}  // namespace feynct::test
