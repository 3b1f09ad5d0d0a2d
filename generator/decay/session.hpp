#pragma once

#include "decay/report.hpp"
#include "eval/eval.hpp"
#include "feynct/decay_calculator.hpp"
#include "numeric/evaluator.hpp"

namespace feynct {

/// The decays at one point. It keeps a reference to that.
class DecaySession {
 public:
  DecaySession(const EvalPoint& at, const DecayRequest& request);

  DecayReport report;  ///< Without decays.

  /// In report.particles. Throws InputError unless the name is that of one particle.
  int positionOf(const std::string& name) const;
  /// For the decays of these particles, or of all if there are none. Call it once.
  runtime::DecayCalculator& calculatorFor(std::vector<int> parents);
  /// They hold once there is a calculator.
  const runtime::DecayOptions& options() const { return options_; }
  /// Those that `feynct decay` lists: each physical particle, but not its antiparticle.
  std::vector<int> allParents() const;
  /// About the scheme, as far as it was used.
  void tellWarnings(const Listener& tell);

 private:
  DecayReport::Particle describe(const runtime::Particle& particle);
  std::map<int, double> externalMasses(runtime::DecayCalculator& calculator);
  runtime::Theory theory(runtime::DecayModel::Version version);

  const EvalPoint& at_;
  const bool slhaMasses_;
  const runtime::Regulators regulators_;
  runtime::DecayOptions options_;
  std::set<Expr> symbolsUsed_;
  Evaluator tree_;
  const runtime::Theory bare_;
  Evaluator loops_;
  std::vector<int> parents_;
  std::optional<runtime::DecayCalculator> calculator_;
};

}  // namespace feynct
