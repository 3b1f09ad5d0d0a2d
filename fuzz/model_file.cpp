// Any bytes are either read as a model file or get an InputError, and so are its definitions.

#include <cstdint>

#include "feynct/text.hpp"
#include "modfile/reader.hpp"
#include "syntax/printer.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace feynct;
  std::string text;
  try {
    text = runtime::decodeText({reinterpret_cast<const char*>(data), size});
  } catch (const std::runtime_error&) {
    return 0;
  }
  try {
    const FeynmanRules rules = ModelFile(text, "no-such-folder/input.mod").rules();
    for (const auto& entry : rules.definitions) toString(entry.second.value);
  } catch (const InputError&) {
    return 0;
  }
  return 0;
}
