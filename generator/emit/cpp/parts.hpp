#pragma once

#include "emit/cpp/symbols.hpp"
#include "emit/output.hpp"
#include "feynct/model_data.hpp"

namespace feynct {

/// A library in the making.
struct CppLibrary {
  /// Adds the file cpp/`path`, from templates/cpp/`layout`.mustache. {{space}} and {{version}} are always
  /// filled.
  void add(const std::string& path, const std::string& layout,
           std::map<std::string, std::string> values = {});
  void addHeader(const std::string& name, std::map<std::string, std::string> values = {});

  const DerivedModel& model;
  const CppSymbols symbols{model};
  std::vector<OutputFile> files;
  runtime::ModelData data;
  std::map<std::string, std::string> glue;  ///< For src/formulas/vertices.cpp.
};

/// The structs of inputs, parameters and constants, and the program that fills them.
void addParameters(CppLibrary& library);
/// The function of each coupling, and the table of all.
void addCouplings(CppLibrary& library);

}  // namespace feynct
