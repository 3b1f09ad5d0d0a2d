// Any bytes either give finite inputs or get an Error.

#include <cmath>
#include <cstdint>
#include <cstdlib>

#include "feynct/error.hpp"
#include "feynct/inputs.hpp"

namespace {

using namespace feynct::runtime;

/// Uses each way in which a model can refer to a file.
InputMap fuzzedMap() {
  InputMap map;
  map.inputs = {{"plain", true, false, -1, 1.0, {{1, {{"A", {1}}}}, {1, {{"B", {1}}}}}},
                {"square", false, true, -1, 1.0, {{1, {{"M", {1, 1}}}}, {1, {{"A", {2}, 2}}}}},
                {"ratio", true, false, -1, 0.0, {{1, {{"T", {3, 3}}, {"Y", {3, 3}, -1}}}}},
                {"root", false, false, 4, std::nullopt, {{2, {{"A", {4}, 0.5}}}}},
                {"other", false, false, 3, std::nullopt, {{1, {{"B", {2}}}}}}};
  map.requirements = {{"MODSEL", {3}, {0}, "another model"}};
  map.diagonalBlocks = {"M", "T"};
  return map;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const InputMap map = fuzzedMap();
  try {
    const Slha file({reinterpret_cast<const char*>(data), size}, "input.slha");
    for (const InputValue& input : resolveInputs(map, &file)) {
      if (!std::isfinite(input.value.real()) || !std::isfinite(input.value.imag())) std::abort();
    }
  } catch (const Error&) {
    return 0;
  }
  return 0;
}
