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
    const FeynmanRules rules = readModelText(text, "no-such-folder/input.mod");
    for (const Coupling& coupling : rules.couplings) {
      for (const Leg& leg : coupling.legs) rules.evaluate(Expr::call("Mass", {toExpr(rules, leg)}));
    }
    for (const Expr& pattern : rules.constantPatterns) {
      const Expr constant = replace(pattern, [](const Expr& part) {
        return part.isCall("Pattern") ? std::optional(Expr::integer(1)) : std::nullopt;
      });
      if (const auto definition = rules.definition(constant)) toString(definition->value);
    }
  } catch (const InputError&) {
    return 0;
  }
  return 0;
}
