#include "emit/output.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstring>
#include <fstream>

#include "syntax/diagnostic.hpp"
#include "syntax/ranges.hpp"

namespace feynct {
namespace {

namespace fs = std::filesystem;

/// Holds back interrupts until the files are all in place or all removed.
class DeferredSignals {
 public:
  DeferredSignals() {
    sigset_t held;
    sigemptyset(&held);
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) sigaddset(&held, signal);
    sigprocmask(SIG_BLOCK, &held, &previous_);
    onSizeLimit_ = std::signal(SIGXFSZ, SIG_IGN);
  }
  ~DeferredSignals() {
    std::signal(SIGXFSZ, onSizeLimit_);
    sigprocmask(SIG_SETMASK, &previous_, nullptr);
  }
  DeferredSignals(const DeferredSignals&) = delete;
  DeferredSignals& operator=(const DeferredSignals&) = delete;

 private:
  sigset_t previous_{};
  void (*onSizeLimit_)(int) = nullptr;
};

[[noreturn]] void cannotWrite(const fs::path& path, const std::string& cause) {
  throw InputError(fmt::format("cannot write {}: {}", path.string(), cause));
}

void writeDraft(const fs::path& draft, const fs::path& target, std::string_view text) {
  const int file = open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL, 0666);
  if (file < 0) cannotWrite(target, std::strerror(errno));
  int error = 0;
  while (!text.empty() && error == 0) {
    const ssize_t written = write(file, text.data(), text.size());
    if (written < 0) {
      error = errno;
    } else {
      text.remove_prefix(static_cast<std::size_t>(written));
    }
  }
  if (close(file) != 0 && error == 0) error = errno;
  if (error != 0) cannotWrite(target, std::strerror(error));
}

void createFolder(const fs::path& folder, std::vector<fs::path>& created) {
  std::error_code error;
  if (folder.empty() || fs::is_directory(folder, error)) return;
  if (folder.parent_path() != folder) createFolder(folder.parent_path(), created);
  if (fs::create_directory(folder, error)) created.push_back(folder);
  if (error) cannotWrite(folder, error.message());
}

bool holdsText(const fs::path& path, const std::string& text) {
  std::error_code error;
  if (fs::file_size(path, error) != text.size()) return false;
  std::ifstream file(path, std::ios::binary);
  return std::equal(text.begin(), text.end(), std::istreambuf_iterator<char>(file),
                    std::istreambuf_iterator<char>());
}

MovedFile moveAside(const fs::path& path) {
  std::error_code error;
  fs::path free = path.string() + ".bak";
  for (int number = 2; fs::exists(fs::symlink_status(free, error)); ++number)
    free = fmt::format("{}.bak{}", path.string(), number);
  fs::rename(path, free, error);
  if (error) cannotWrite(path, "what has that name cannot be moved aside: " + error.message());
  return {path, free};
}

}  // namespace

std::vector<MovedFile> writeFiles(const fs::path& folder, const std::vector<OutputFile>& files,
                                  const std::vector<fs::path>& inTheWay) {
  const DeferredSignals deferred;
  std::vector<fs::path> created;
  std::vector<std::pair<fs::path, fs::path>> moves;
  std::vector<MovedFile> movedAside;
  std::error_code error;
  try {
    std::ranges::transform(inTheWay, std::back_inserter(movedAside), moveAside);
    for (const OutputFile& file : files) {
      const fs::path target = folder / file.path;
      if (file.path.is_absolute() || holds(file.path, fs::path(".."))) {
        cannotWrite(target, "it lies outside the output folder");
      }
      if (std::ranges::count(files, file.path, &OutputFile::path) > 1)
        cannotWrite(target, "two files have that name");
      if (fs::is_directory(target, error)) cannotWrite(target, "a folder has that name");
      if (file.keepsDate && holdsText(target, file.text)) continue;
      createFolder(target.parent_path(), created);
      const fs::path draft =
          target.parent_path() / fmt::format(".{}.{}", target.filename().string(), getpid());
      fs::remove(draft, error);  // Left by a killed process that had this number.
      created.push_back(draft);
      writeDraft(draft, target, file.text);
      moves.emplace_back(draft, target);
    }
    for (const auto& [draft, target] : moves) {
      fs::rename(draft, target, error);
      if (error) cannotWrite(target, error.message());
    }
  } catch (...) {
    std::for_each(created.rbegin(), created.rend(), [&](const fs::path& path) { fs::remove(path, error); });
    for (const MovedFile& moved : movedAside) fs::rename(moved.to, moved.from, error);
    throw;
  }
  return movedAside;
}

}  // namespace feynct
