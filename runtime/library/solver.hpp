#pragma once

#include <list>

#include "data.hpp"
#include "feynct/machine.hpp"
#include "feynct/point_loops.hpp"

namespace FEYNCT_MODEL::data {

/// Runs the program of the model at one point.
class Solver : public runtime::Machine {
 public:
  /// With `given`, the independent constants take their values from there. It and `p` must outlive the
  /// solver.
  explicit Solver(const Parameters& p, const Regulators& regulators = {}, const Constants* given = nullptr)
      : Machine(model().program, regulators.delta), p_(p), regulators_(regulators), given_(given) {}

  runtime::PointLoops& loops(const runtime::LoopCall::Replacements& replacements = {});
  /// Sets each constant that has a rule. Throws Error if one is not finite, unless that is allowed.
  void solve(Constants& c, bool mayBeSingular = false);

 private:
  struct Limit {
    runtime::LoopCall::Replacements replacements;
    Parameters p;
    std::optional<runtime::PointLoops> loops;
  };

  runtime::Number lookUp(int symbol) override;
  std::string nameOf(int symbol) const override { return model().symbols[symbol].name; }
  runtime::LoopResult loop(const runtime::LoopCall& call) override;

  const Parameters& p_;
  Regulators regulators_;
  const Constants* given_;
  std::list<Limit> limits_;
};

}  // namespace FEYNCT_MODEL::data
