#pragma once

#include "emit/feynarts/feynarts.hpp"
#include "modfile/reader.hpp"

namespace feynct {

inline FeynmanRules readModelFile(const std::string& path, const Settings& settings = {},
                                  const std::optional<std::string>& generic = {}) {
  return ModelFile::open(path, settings, generic).rules();
}
inline FeynmanRules readModelText(const std::string& text, const std::string& name,
                                  const Settings& settings = {}) {
  return ModelFile(text, name, settings).rules();
}

/// The model file that a model generates.
inline ModelFile fileOf(const DerivedModel& model, const Settings& settings = {}) {
  return {feynArtsText(model), model.fileName + ".mod", settings};
}

inline FeynmanRules readBack(const DerivedModel& model, const Settings& settings = {}) {
  FeynmanRules rules = fileOf(model, settings).rules();
  rules.colourTables = model.rules.colourTables;  // A file cannot hold them.
  return rules;
}

}  // namespace feynct
