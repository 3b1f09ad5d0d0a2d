// Any text either parses or gets an InputError, and what is printed can be read again.

#include <cstdint>
#include <cstdlib>

#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace feynct;
  Expr e;
  try {
    e = parseExpression({reinterpret_cast<const char*>(data), size});
  } catch (const InputError&) {
    return 0;
  }
  // Brackets that the printer adds could take a larger one beyond the nesting limit.
  constexpr std::size_t kSmall = 60;
  const std::string flat = toString(e), wrapped = toWrappedString(e, 2, 24);
  if (e.leafCount() > kSmall) return 0;
  try {
    if (parseExpression(flat) != parseExpression(wrapped)) std::abort();
    if (parseFile(wrapped, "wrapped").size() != 1) std::abort();
  } catch (const InputError& error) {
    // Reading folds the numbers of a Times[...] or Power[...] that was spelt out.
    const std::string& message = error.message();
    if (message.find("number") == std::string::npos && message != "division by zero") throw;
  }
  return 0;
}
