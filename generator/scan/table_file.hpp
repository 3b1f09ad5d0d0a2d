#pragma once

#include <cstdint>
#include <cstdio>
#include <memory>
#include <string>

namespace feynct {

/// The output of a scan. Until it is complete, a file NAME.unfinished beside it tells which scan that is.
class TableFile {
 public:
  /// Keeps the whole lines that the same scan has left. Throws InputError if anything else is there.
  TableFile(std::string path, const std::string& identity, const std::string& header);

  std::uint64_t rowsKept() const { return rowsKept_; }
  void add(const std::string& line);
  void finish();

 private:
  [[noreturn]] void failToWrite() const;
  /// Gives the number of whole lines, and cuts off what follows them.
  std::uint64_t keepWholeLines();

  std::string path_, note_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
  std::uint64_t rowsKept_ = 0;
};

}  // namespace feynct
