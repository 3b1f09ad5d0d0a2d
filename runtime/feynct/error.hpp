#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace feynct::runtime {

/// A fault of an input file or of a parameter point. what() starts with "file:line: " where these are known.
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& message) : Error("", 0, message) {}
  Error(std::string file, int line, std::string message)
      : std::runtime_error(prefix(file, line) + message),
        file_(std::move(file)),
        message_(std::move(message)),
        line_(line) {}

  const std::string& file() const { return file_; }
  int line() const { return line_; }
  const std::string& message() const { return message_; }

 private:
  static std::string prefix(const std::string& file, int line) {
    if (file.empty()) return "";
    return file + (line > 0 ? ":" + std::to_string(line) : "") + ": ";
  }

  std::string file_, message_;
  int line_;
};

/// Six significant digits, whatever the locale.
std::string shortNumber(double value);

}  // namespace feynct::runtime
