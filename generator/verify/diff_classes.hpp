#pragma once

#include "verify/diff_sample.hpp"

namespace feynct::diff {

/// Compares what a class means for amplitudes. Labels and line styles do not count.
std::vector<ClassFinding> compareClasses(const Files& files, const Sample& sample);

}  // namespace feynct::diff
