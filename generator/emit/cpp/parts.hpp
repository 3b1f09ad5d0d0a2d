#pragma once

#include <map>
#include <string>
#include <vector>

#include "emit/cpp/symbols.hpp"
#include "emit/output.hpp"

namespace feynct {

/// The file cpp/`path`, from templates/cpp/`layout`.mustache. {{space}} and {{version}} are always filled.
OutputFile cppFile(const CppSymbols& symbols, const std::string& path, const std::string& layout,
                   std::map<std::string, std::string> values = {});

/// Defines one of the lists of src/data.hpp.
std::string cppList(const std::string& type, const std::string& name, const std::vector<std::string>& rows);

/// The structs of inputs, parameters and constants, the SLHA map, and the spectrum.
std::vector<OutputFile> cppParameterFiles(const DerivedModel& model, const CppSymbols& symbols);
/// The body of the function that computes all parameters `p` from the inputs `in`.
std::string cppSpectrum(const DerivedModel& model, const CppSymbols& symbols);

/// The function of each coupling, and the table of all.
std::vector<OutputFile> cppCouplingFiles(const DerivedModel& model, const CppSymbols& symbols);

/// The renormalization conditions, the one-loop masses and the warnings about schemes.
std::vector<OutputFile> cppConditionFiles(const DerivedModel& model, const CppSymbols& symbols);

}  // namespace feynct
