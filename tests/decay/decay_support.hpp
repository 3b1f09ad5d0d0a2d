#pragma once

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "api/feynct.hpp"
#include "derive/derive.hpp"
#include "ir/resolve.hpp"
#include "numeric/point.hpp"
#include "support/eval_support.hpp"
#include "syntax/printer.hpp"

namespace feynct::test {

using runtime::Decay;

/// Each is derived once per test program.
inline const api::Model& shippedModel(const std::string& name) {
  static std::map<std::string, api::Model> known;
  return known.try_emplace(name, name).first->second;
}

inline const DerivedModel& shippedDerivation(const std::string& name) {
  static std::map<std::string, DerivedModel> known;
  if (!known.contains(name)) known.emplace(name, deriveModel(sourcePath("lagrangian/" + name + ".yaml")));
  return known.at(name);
}

inline const std::string kComplexPoint = sourcePath("examples/mssm-complex.slha");

inline Decay oneDecay(const std::string& model, const DecayRequest& request, const Words& assignments = {}) {
  return shippedModel(model).decay(request, assignments).decays.at(0);
}

/// Assignments for all inputs, which are complex where they can be.
inline Words randomInputs(const std::string& name, Words switches, int seed) {
  const DerivedModel& model = shippedDerivation(name);
  const Point point =
      randomPoint(model.parameters, switchValues(model.switches, parseSettings(switches)), seed);
  std::map<Expr, Complex> inputs;
  for (const Parameter& parameter : model.parameters.parameters) {
    if (parameter.alternative) inputs.erase(*parameter.alternative);
    if (parameter.input) inputs[parameter.name] = point.find(parameter.name).value_or(0);
  }
  for (const auto& [input, value] : inputs)
    switches.push_back(fmt::format("{}={} + ({}) I", toString(input), value.real(), value.imag()));
  return switches;
}

inline double relativeDifference(double a, double b) { return a == b ? 0 : std::abs(a - b) / std::abs(b); }

}  // namespace feynct::test
