#pragma once

#include <fstream>

#include "scan/request.hpp"
#include "syntax/diagnostic.hpp"

namespace feynct {

/// Reads a CSV file line by line, so that its length takes no memory. Skips empty rows. The first row shows
/// whether commas, semicolons or tabs separate the fields.
class CsvReader {
 public:
  explicit CsvReader(const std::string& path);

  /// The fields of the next line, trimmed; nothing at the end. Throws InputError for a malformed one.
  std::optional<std::vector<std::string>> next();
  const Location& where() const { return where_; }

 private:
  std::string nextLine();

  std::ifstream file_;
  Location where_;
  char separator_ = ',';
  std::size_t columns_ = 0;  ///< Of the first row.
};

/// A complex column becomes two, Re[x] and Im[x].
std::string csvHeader(const std::vector<std::string>& names, const std::vector<ScanColumn>& columns);
std::string csvLine(const ScanPoint& point, const std::vector<ScanColumn>& columns, const ScanRow& row);

}  // namespace feynct
