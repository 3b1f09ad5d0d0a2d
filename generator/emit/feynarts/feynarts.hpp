#pragma once

#include "emit/output.hpp"
#include "ir/derived_model.hpp"

namespace feynct {

/// The FeynArts model file of a model, line by line, but with the model's own names.
std::string feynArtsText(const DerivedModel& model);

/// That text with only the couplings that are `kept`. Each stays on its lines.
std::string withSomeCouplings(const std::string& text, const FeynmanRules& rules,
                              const std::vector<bool>& kept);

/// Gives the rules of a model the order and the places that they have in that file, for reports.
void locateInFile(FeynmanRules& rules, const DerivedModel& model);

/// That file with the `namesInFiles`, followed by one for each restriction. Each stands alone.
std::vector<OutputFile> feynArtsFiles(const DerivedModel& model);

/// One entry for each name of a parameter: its first element, and what its elements are.
std::vector<std::pair<Expr, std::string>> parameterGlossary(const DerivedModel& model);

/// Positions of the couplings by vertex type, the types in the order in which every format lists them.
std::vector<std::pair<std::string, std::vector<std::size_t>>> couplingsByType(const FeynmanRules& rules);

}  // namespace feynct
