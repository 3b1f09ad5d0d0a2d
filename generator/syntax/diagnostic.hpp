#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace feynct {

/// A place in an input file. Lines and columns count from 1; 0 means unknown.
struct Location {
  const std::string* file = nullptr;  ///< From fileName(), so that copies are cheap.
  int line = 0;
  int column = 0;

  bool operator==(const Location&) const = default;
};

/// A copy of `name` that lives as long as the program.
const std::string* fileName(std::string_view name);

/// "file:line:column", as far as known.
std::string toString(const Location& where);
inline std::string fileAndLine(const Location& where) { return toString({where.file, where.line}); }

/// Bad input or usage: exit status 2. what() is "file:line:column: error: message".
class InputError : public std::runtime_error {
 public:
  InputError(const Location& where, const std::string& message);
  explicit InputError(const std::string& message) : InputError(Location{}, message) {}

  const Location& where() const { return where_; }
  const std::string& message() const { return message_; }

 private:
  Location where_;
  std::string message_;
};

/// A fault of one parameter point, which another may lack.
class PointError : public InputError {
 public:
  using InputError::InputError;
};

/// A name that nothing declares. message() is the cause, followed by a hint such as didYouMean() gives.
class UnknownName : public InputError {
 public:
  UnknownName(const Location& where, std::string name, std::string cause, const std::string& hint)
      : InputError(where, cause + hint), name_(std::move(name)), cause_(std::move(cause)) {}

  const std::string& name() const { return name_; }
  const std::string& cause() const { return cause_; }

 private:
  std::string name_, cause_;
};

/// A fault of feynct itself, whatever the input: exit status 3.
class InternalError : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

/// Takes warnings and notes, each as a line for the user.
using Listener = std::function<void(const std::string&)>;

/// "; did you mean 'X'?" for the known name nearest to `name`, or "" if none is near.
std::string didYouMean(std::string_view name, const std::vector<std::string>& known);

}  // namespace feynct
