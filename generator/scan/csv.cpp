#include "scan/csv.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <filesystem>

namespace feynct {
namespace {

constexpr std::string_view kBlanks = " \t\r";

std::string withoutMargins(const std::string& text) {
  const std::size_t first = text.find_first_not_of(kBlanks);
  return first == std::string::npos ? "" : text.substr(first, text.find_last_not_of(kBlanks) + 1 - first);
}

/// Names such as Af[3,3,3] need no quotes.
std::vector<std::string> fieldsOf(const std::string& line, char separator) {
  std::vector<std::string> fields(1);
  bool isQuoted = false;
  int depth = 0;
  for (const char c : line) {
    if (!isQuoted) depth += c == '[' ? 1 : c == ']' && depth > 0 ? -1 : 0;
    if (c == '"') {
      isQuoted = !isQuoted;
    } else if (c == separator && !isQuoted && depth == 0) {
      fields.emplace_back();
    } else {
      fields.back() += c;
    }
  }
  std::ranges::transform(fields, fields.begin(), withoutMargins);
  return fields;
}

char separatorOf(const std::string& header) {
  for (const char separator : {',', ';', '\t'}) {
    if (fieldsOf(header, separator).size() > 1) return separator;
  }
  return ',';
}

/// A spreadsheet would run text that starts like a formula.
std::string textField(std::string text) {
  std::ranges::replace_if(
      text, [](unsigned char c) { return c < ' '; }, ' ');
  double number = 0;
  const char* end = text.data() + text.size();
  if (text.find_first_of("=+-@") == 0 && std::from_chars(text.data(), end, number).ptr != end)
    text.insert(0, "'");
  if (text.find_first_of(",\";") == std::string::npos) return text;
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

}  // namespace

CsvReader::CsvReader(const std::string& path) : where_{fileName(path)} {
  std::error_code ignored;
  if (!std::filesystem::exists(path, ignored)) throw InputError(where_, "no such file");
  if (!std::filesystem::is_regular_file(path, ignored))
    throw InputError(where_, "the points must be in a regular file, since they are read more than once");
  file_.open(path, std::ios::binary);
  if (!file_) throw InputError(where_, "cannot read this file");
}

std::string CsvReader::nextLine() {
  std::string line;
  for (char c = 0; file_.get(c) && c != '\n' && (c != '\r' || file_.peek() == '\n');) line += c;
  if (++where_.line == 1 && line.starts_with("\xEF\xBB\xBF")) line.erase(0, 3);
  if (line.find('\0') != std::string::npos) throw InputError(where_, "this is no text in UTF-8 or ASCII");
  if (std::ranges::count(line, '"') % 2 != 0) throw InputError(where_, "a quote is not closed on its line");
  return line;
}

std::optional<std::vector<std::string>> CsvReader::next() {
  while (file_.peek() != std::ifstream::traits_type::eof()) {
    const std::string line = nextLine();
    if (columns_ == 0) separator_ = separatorOf(withoutMargins(line));
    std::vector<std::string> fields = fieldsOf(line, separator_);
    if (std::ranges::all_of(fields, &std::string::empty)) continue;
    while (fields.size() > columns_ && fields.back().empty()) fields.pop_back();
    if (columns_ == 0) columns_ = fields.size();
    return fields;
  }
  return std::nullopt;
}

std::string csvHeader(const std::vector<std::string>& names, const std::vector<ScanColumn>& columns) {
  std::string line;
  for (const std::string& name : names) line += textField(name) + ',';
  for (const auto& [name, isReal] : columns)
    line += (isReal ? textField(name) : textField("Re[" + name + "]") + ',' + textField("Im[" + name + "]")) +
            ',';
  return line + "error,warnings\n";
}

std::string csvLine(const ScanPoint& point, const std::vector<ScanColumn>& columns, const ScanRow& row) {
  std::string line;
  for (const auto& [name, value] : point) line += textField(value) + ',';
  for (std::size_t k = 0; k < columns.size(); ++k) {
    const auto& value = row.values[k];
    line += value ? fmt::to_string(value->real() + 0.0) + ',' : ",";
    if (!columns[k].isReal) line += value ? fmt::to_string(value->imag() + 0.0) + ',' : ",";
  }
  return line + textField(row.error) + ',' + textField(row.warnings) + '\n';
}

}  // namespace feynct
