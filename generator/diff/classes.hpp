#pragma once

#include "diff/sample.hpp"

namespace feynct::diff {

/// They are optional, and compared only if both files have some.
bool hasQuantumNumbers(const FeynmanRules& rules);

/// Compares what a class means for amplitudes. Labels and line styles do not count.
std::vector<ClassFinding> compareClasses(const Files& files, const Sample& sample);

}  // namespace feynct::diff
