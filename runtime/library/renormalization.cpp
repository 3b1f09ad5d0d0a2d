#include <algorithm>

#include "feynct/decay_calculator.hpp"
#include "solver.hpp"

namespace FEYNCT_MODEL {

Constants computeConstants(const Parameters& p, const Regulators& regulators) {
  return OneLoop(p, regulators).constants();
}

std::vector<std::string> independentConstants(const Parameters& p) {
  data::Solver solver(p);
  std::vector<std::string> names;
  for (const int constant : data::model().definedConstants) {
    const data::ModelData::Symbol& symbol = data::model().symbols[constant];
    if (solver.total(symbol.isIndependent) != 0.0) names.push_back(symbol.name);
  }
  return names;
}

void setDependentConstants(const Parameters& p, Constants& c) {
  Constants result = c;
  data::Solver(p, {}, &c).solve(result);
  c = result;
}

std::vector<std::string> schemeWarnings(const Parameters& p) {
  data::Solver solver(p);
  std::vector<std::string> lines;
  for (const data::ModelData::Warning& warning : data::model().warnings) {
    if (std::count(lines.begin(), lines.end(), warning.text) == 0 && solver.total(warning.condition) != 0.0)
      lines.push_back(warning.text);
  }
  return lines;
}

struct OneLoop::State {
  using DecayModel = data::runtime::DecayModel;

  State(Parameters point, const Regulators& regulators)
      : p(std::move(point)),
        regulators(regulators),
        delta(regulators.delta),
        solver(p, regulators),
        loops(solver.loops()) {}

  const data::runtime::SelfEnergy& between(ParticleRef incoming, ParticleRef outgoing, double pSquared) {
    return loops.between(particle(p, incoming).id, particle(p, outgoing).id, pSquared);
  }

  FormFactors totals(const data::runtime::FormFactors& parts) const {
    return {parts[0].total(delta), parts[1].total(delta), parts[2].total(delta), parts[3].total(delta)};
  }

  data::runtime::Theory theory(DecayModel::Version version) {
    if (version == DecayModel::Version::Tree)
      return makeTheory(p, [](const auto& legs) { return legs[3] < 0; });
    const bool isOwn = version == DecayModel::Version::Renormalized;
    const Parameters point = isOwn ? p : data::withOtherStrongCoupling(p);
    Constants c;
    if (isOwn) {
      solver.solve(c, true);
    } else {
      data::Solver(point, regulators).solve(c, true);
    }
    return data::makeTheory(point, &c);
  }

  data::runtime::DecayCalculator& decays() {
    if (calculator) return *calculator;
    DecayModel model{[this](DecayModel::Version version) { return theory(version); }, {}, {}};
    for (const Particle& one : particles()) {
      model.names.push_back(one.name);
      model.physical.push_back(one.physical);
    }
    return calculator.emplace(std::move(model), regulators);
  }

  const Parameters p;
  const Regulators regulators;
  const double delta;
  data::Solver solver;
  data::runtime::PointLoops& loops;
  std::optional<Constants> constants;
  std::optional<data::runtime::DecayCalculator> calculator;
};

OneLoop::OneLoop(const Parameters& p, const Regulators& regulators)
    : state_(std::make_unique<State>(p, regulators)) {}
OneLoop::OneLoop(OneLoop&&) noexcept = default;
OneLoop& OneLoop::operator=(OneLoop&&) noexcept = default;
OneLoop::~OneLoop() = default;

const Constants& OneLoop::constants() {
  std::optional<Constants>& known = state_->constants;
  if (known) return *known;
  Constants c;
  state_->solver.solve(c);
  return known.emplace(c);
}

OneLoop::FormFactors OneLoop::selfEnergy(ParticleRef incoming, ParticleRef outgoing, double pSquared) {
  return state_->totals(state_->between(incoming, outgoing, pSquared).value);
}

OneLoop::FormFactors OneLoop::selfEnergyDerivative(ParticleRef incoming, ParticleRef outgoing,
                                                   double pSquared) {
  return state_->totals(state_->between(incoming, outgoing, pSquared).derivative);
}

Complex OneLoop::tadpole(ParticleRef scalar) {
  return state_->loops.selfEnergies().tadpole(particle(state_->p, scalar).id).total(state_->delta);
}

double OneLoop::poleMass(ParticleRef which) {
  const Particle& member = particle(state_->p, which);
  if (!member.physical) throw Error(member.field + " is a ghost or a Goldstone boson, and has no pole mass");
  const Coefficients rule = Coupling({antiparticle(member), member}).counterterm(state_->p, constants());
  return state_->loops.poleMass(member.id, {rule[0][0], rule[0][1], rule[0][2], rule[0][3]});
}

double OneLoop::massShift(ParticleRef which) { return poleMass(which) - mass(state_->p, which); }

OneLoop::Decay OneLoop::decay(ParticleRef parent, ParticleRef first, ParticleRef second,
                              const DecayOptions& options) {
  const Parameters& p = state_->p;
  return state_->decays().decay(particle(p, parent).id, particle(p, first).id, particle(p, second).id,
                                options);
}

std::vector<OneLoop::Decay> OneLoop::decays(ParticleRef parent, const DecayOptions& options) {
  return state_->decays().decays(particle(state_->p, parent).id, options);
}

}  // namespace FEYNCT_MODEL
