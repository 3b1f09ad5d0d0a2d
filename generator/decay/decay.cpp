#include "decay/decay.hpp"

#include "decay/point.hpp"
#include "decay/session.hpp"

namespace feynct {

DecayReport decaysAt(const EvalPoint& at, const DecayRequest& request, const Listener& tell) {
  DecaySession session(at, request);
  const std::vector<int> asked =
      mapped(request.particles, [&](const std::string& name) { return session.positionOf(name); });
  runtime::DecayCalculator& calculator = session.calculatorFor(asked.empty() ? asked : std::vector{asked[0]});
  DecayReport report = session.report;
  report.inputs = inputEntries(at);
  if (asked.size() == 3) {
    report.decays.push_back(calculator.decay(asked[0], asked[1], asked[2], session.options()));
  } else {
    report.parents = asked.empty() ? session.allParents() : asked;
  }
  for (const int parent : report.parents) {
    for (runtime::Decay& decay : calculator.decays(parent, session.options())) {
      auto& [first, second] = decay.daughters;
      if (report.particles[first].pdg == -report.particles[second].pdg && report.particles[first].pdg < 0)
        std::swap(first, second);
      report.decays.push_back(std::move(decay));
    }
  }
  session.tellWarnings(tell);
  return report;
}

}  // namespace feynct
