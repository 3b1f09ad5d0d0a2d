#pragma once

#include "ir/derived_model.hpp"
#include "modfile/reader.hpp"

namespace feynct {

/// The Feynman rule of the vertex with these particles, or the definition of the constant with this name.
/// The model, which may be null, supplies the names of particles. Throws InputError for an unknown name.
std::string showText(const ModelFile& file, const DerivedModel* model, const std::vector<std::string>& names);

/// The entries that showText prints; none for a constant.
std::vector<Coupling> entriesNamed(const ModelFile& file, const DerivedModel* model,
                                   const std::vector<std::string>& names);

/// For each coupling of a model, whether showText may need it for these names.
std::vector<bool> mayBeShown(const DerivedModel& model, const std::vector<std::string>& names);

}  // namespace feynct
