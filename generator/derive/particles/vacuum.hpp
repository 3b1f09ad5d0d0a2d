#pragma once

#include "derive/lagrangian/gauge_action.hpp"

namespace feynct {

/// The vevs, and what they leave of the gauge group. A combination of generators is a tensor with one index.
struct Vacuum {
  std::vector<Generator> generators;  ///< The gauged ones, without colour.
  std::map<int, std::vector<Expr>>
      vevs;                      ///< Of each component, by the position of a multiplet without a mixing.
  std::vector<Tensor> unbroken;  ///< A basis, which starts with the charge if there is one.
  Tensor charge;
  std::string chargeFormula;  ///< As a model would state it.

  /// The charge of Σ_i state[i] φ_i, which has a definite weight.
  Expr chargeOf(const Model& model, const Multiplet& multiplet, const Tensor& state) const;
};

/// Throws InputError if a vev breaks the electric charge.
Vacuum findVacuum(const Model& model);

/// [w, i]: the components of definite weight, as weightStates gives them for each group.
Tensor statesOfDefiniteWeight(const Multiplet& multiplet);

bool hasMixing(const Model& model, const Multiplet& multiplet);

/// The groups that stay whole, and the count of the other unbroken generators.
std::string describeUnbroken(const Model& model, const Vacuum& vacuum);

}  // namespace feynct
