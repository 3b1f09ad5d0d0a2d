#pragma once

#include "emit/output.hpp"
#include "ir/derived_model.hpp"

namespace feynct {

/// The model as a CMake library for C++17, in the folder cpp/.
std::vector<OutputFile> cppLibrary(const DerivedModel& model);

/// A document for pdflatex that lists a model's particles, parameters, vertices and constants.
std::vector<OutputFile> latexFiles(const DerivedModel& model);

/// Some vertices as a display that MathJax or KaTeX can set.
std::string latexRules(const DerivedModel& model, const std::vector<Coupling>& couplings);

/// The Fortran driver that sets a model's parameters for FormCalc, and its header, under drivers/models/.
/// Each restriction gets a pair that refers to them.
std::vector<OutputFile> formCalcFiles(const DerivedModel& model);

}  // namespace feynct
