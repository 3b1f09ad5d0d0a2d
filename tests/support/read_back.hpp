#pragma once

#include "emit/feynarts/feynarts.hpp"
#include "modfile/reader.hpp"

namespace feynct {

/// The model file that a model generates.
inline ModelFile fileOf(const DerivedModel& model, const Settings& settings = {}) {
  return {feynArtsText(model), model.fileName + ".mod", settings};
}

inline FeynmanRules readBack(const DerivedModel& model, const Settings& settings = {}) {
  return fileOf(model, settings).rules();
}

}  // namespace feynct
