#pragma once

#include <vector>

#include "emit/output.hpp"
#include "ir/derived_model.hpp"

namespace feynct {

/// A document for pdflatex that lists a model's particles, parameters, vertices and constants.
std::vector<OutputFile> latexFiles(const DerivedModel& model);

}  // namespace feynct
