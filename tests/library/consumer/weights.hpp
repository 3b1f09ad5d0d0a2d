#pragma once

#include "feynct/colour.hpp"

namespace feynct::test {

/// A colour tensor contracted with a different, generic vector for each leg.
inline runtime::Complex contracted(const runtime::ColourTensor& tensor) {
  runtime::Complex sum = 0;
  for (const runtime::ColourTensor::Entry& entry : tensor.entries) {
    double phase = 0;
    for (int leg = 0; leg < 4; ++leg)
      phase += entry.colours[leg] * std::sqrt(2.0 + 9 * leg + entry.colours[leg]);
    sum += entry.value * std::polar(1.0, phase);
  }
  return sum;
}

}  // namespace feynct::test
