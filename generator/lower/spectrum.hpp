#pragma once

#include "feynct/spectrum.hpp"
#include "ir/parameters.hpp"
#include "lower/lowering.hpp"

namespace feynct {

/// The symbol whose value tells what a switch is set to.
Expr settingOf(const Expr& switchName);

/// The formulas of a model's parameters. The symbols are numbered in this order: the parameters as the set
/// has them, the results of its mass matrices, the switches, and the roots that must be real.
struct LoweredSpectrum {
  /// The settingOf each switch is a parameter that must be given. Of a flag, 1 means True.
  LoweredSpectrum(const ParameterSet& set, const std::vector<Expr>& switches);

  Lowering lowering{"{0} is not a parameter"};
  runtime::SpectrumRules rules;
  std::size_t firstSwitch = 0;
};

}  // namespace feynct
