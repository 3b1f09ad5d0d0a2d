#pragma once

#include "feynct/inputs.hpp"
#include "feynct/model_data.hpp"
#include "ir/derived_model.hpp"

namespace feynct {

/// The inputs, the spectrum and the renormalization conditions of a model, with all switches left open.
struct LoweredModel {
  /// `constants` are all that are to have a symbol, with or without a rule.
  LoweredModel(const DerivedModel& model, const std::vector<Expr>& constants);

  /// Without particles, couplings and places, which are the writer's.
  runtime::ModelData data;
  /// The number of each parameter, switch and constant.
  std::map<Expr, int> symbols;
};

/// The inputs of a model and their places in an SLHA file. Inputs are named as toString() writes them.
runtime::InputMap inputMap(const DerivedModel& model);

}  // namespace feynct
