#include "scan/table_file.hpp"

#include <sys/file.h>

#include <cstring>
#include <filesystem>
#include <fstream>

#include "syntax/diagnostic.hpp"

namespace feynct {

TableFile::TableFile(std::string path, const std::string& identity, const std::string& header)
    : path_(std::move(path)),
      note_(path_ + ".unfinished"),
      file_(std::fopen(path_.c_str(), "ab"), std::fclose) {
  if (!file_) failToWrite();
  if (!std::filesystem::is_regular_file(path_)) {
    note_.clear();
    add(header);
    return;
  }
  const Location where{fileName(path_)};
  if (flock(fileno(file_.get()), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    throw InputError(where, "another scan is writing this file");
  std::string earlier;
  std::ifstream(note_) >> earlier;
  if (std::filesystem::file_size(path_) > 0 && earlier != identity) {
    throw InputError(where, std::string(earlier.empty() ? "this file exists"
                                                        : "this file holds the start of another scan") +
                                "; remove it, or name another");
  }
  if (earlier != identity && !(std::ofstream(note_) << identity << '\n' << std::flush)) failToWrite();
  const std::uint64_t lines = keepWholeLines();
  if (lines == 0) add(header);
  rowsKept_ = std::max<std::uint64_t>(lines, 1) - 1;
}

std::uint64_t TableFile::keepWholeLines() {
  std::ifstream file(path_, std::ios::binary);
  std::uint64_t lines = 0, bytes = 0;
  // After a power cut, a file may end in zeros.
  for (std::string line; std::getline(file, line) && !file.eof() && line.find('\0') == std::string::npos;
       ++lines)
    bytes += line.size() + 1;
  if (!file.is_open() || file.bad()) throw InputError({fileName(path_)}, "cannot read this file");
  std::filesystem::resize_file(path_, bytes);
  return lines;
}

void TableFile::add(const std::string& line) {
  if (std::fwrite(line.data(), 1, line.size(), file_.get()) != line.size() || std::fflush(file_.get()) != 0)
    failToWrite();
}

void TableFile::finish() {
  if (!note_.empty()) std::filesystem::remove(note_);
}

void TableFile::failToWrite() const {
  const std::string cause = std::strerror(errno);
  throw InputError({fileName(path_)}, "cannot write this file: " + cause);
}

}  // namespace feynct
