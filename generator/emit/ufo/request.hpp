#pragma once

#include <optional>
#include <string>
#include <vector>

#include "feynct/decay.hpp"

namespace feynct {

/// The point of a UFO model or of its parameter card.
struct UfoRequest {
  std::optional<std::string> slha{};    ///< The path of the file that holds the inputs.
  std::vector<std::string> massless{};  ///< Names or PDG codes of particles whose masses are inputs.
  std::optional<double> scale{};        ///< Where minimally subtracted inputs hold.
  runtime::Order widths = runtime::Order::Full;
};

}  // namespace feynct
