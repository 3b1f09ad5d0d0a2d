#pragma once

#include "diff/report.hpp"
#include "ir/derived_model.hpp"

namespace feynct {

/// Where the parameter points and particle names come from. Without a model, all symbols are free.
struct DiffModel {
  const DerivedModel* model = nullptr;
  const FeynmanRules* rules = nullptr;  ///< Those of the model.
  Settings settings;
};

/// Compares two model files by their values at seeded random points.
DiffReport diffRules(const FeynmanRules& a, const FeynmanRules& b, const DiffModel& model = {});

}  // namespace feynct
