// Loop functions in FormCalc's convention: the 1PI function is i Sigma, but -i g Sigma for the transverse
// part of vectors, and i k^mu Sigma between a scalar and a vector, with k the incoming momentum.
#include "feynct/point_loops.hpp"

#include <algorithm>

#include "feynct/diagonalize.hpp"
#include "feynct/error.hpp"
#include "feynct/pole_mass.hpp"

namespace feynct::runtime {
namespace {

/// Outgoing particles first, as incoming antiparticles.
Legs incomingLegs(const Theory& theory, const LoopCall& call) {
  if (call.incoming.empty() || call.incoming.size() + call.outgoing.size() > 4)
    throw Error("a loop function needs an incoming field, and four fields at most");
  Legs legs{-1, -1, -1, -1};
  std::size_t leg = 0;
  for (const Field& field : call.outgoing)
    legs[leg++] = theory.particles[theory.positionOf(field)].antiparticle;
  for (const Field& field : call.incoming) legs[leg++] = theory.positionOf(field);
  return legs;
}

std::array<Complex, 4> functionPole(const Theory& theory, PoleCalculator& poles, const LoopCall& call) {
  Legs legs = incomingLegs(theory, call);
  const std::vector<Kind> kinds = theory.kinds({legs});
  const auto count = [&](Kind kind) {
    return static_cast<std::size_t>(std::count(kinds.begin(), kinds.end(), kind));
  };
  const auto all = [&](Kind kind) { return count(kind) == kinds.size(); };
  const Complex minusI(0, -1);
  if (call.kind == LoopCall::Kind::VertexFunc) {
    const bool yukawa = kinds.size() == 3 && count(Kind::Fermion) == 2 && count(Kind::Scalar) == 1 &&
                        kinds[call.outgoing.size()] == Kind::Fermion;
    if (yukawa || (kinds.size() > 2 && all(Kind::Scalar))) return poles.vertexPole(legs);
    throw Error("VertexFunc is available for three or four scalars, and for {fermion, scalar} -> {fermion}");
  }
  if (kinds.size() != 2) return {all(Kind::Scalar) ? minusI * poles.pole(legs).values[0] : 0};

  const bool scalarComesIn = kinds == std::vector{Kind::Vector, Kind::Scalar};
  if (scalarComesIn) std::swap(legs[0], legs[1]);
  if (rowCount(kinds) == 0) return {};
  std::array<Complex, 6> values = poles.pole(legs).values;
  for (Complex& value : values) value *= all(Kind::Vector) ? -minusI : minusI;
  const bool derivative = call.kind == LoopCall::Kind::DSelfEnergy;
  if (kinds[0] == kinds[1] && kinds[0] != Kind::Fermion)
    return {derivative ? values[0] : values[0] * (call.mass * call.mass) + values[1]};
  if (derivative) return {};
  if (kinds[0] == Kind::Fermion) return {values[0], values[1], values[2], values[3]};
  return {scalarComesIn ? values[0] : -values[0]};
}

std::string nameOf(const Particle& particle) {
  return toString({particle.kind, particle.classNumber, particle.flavour, particle.anti});
}

}  // namespace

LoopValue scalarIntegral(const LoopCall& call, const Regulators& regulators) {
  return splitIntoParts(
      twoPointIntegrals(call.arguments[0], call.arguments[1], call.arguments[2], regulators).b0);
}

PointLoops::PointLoops(TheorySource source, Regularization regularization, const Regulators& regulators)
    : source_(std::move(source)), regularization_(regularization), regulators_(regulators) {
  if (const auto fault = faultOf(regulators)) throw Error(*fault);
}

PointLoops::~PointLoops() = default;

const Theory& PointLoops::particles() {
  return particles_ ? *particles_ : particles_.emplace(source_([](const Legs&) { return false; }));
}

SelfEnergies& PointLoops::selfEnergies() {
  if (selfEnergies_) return *selfEnergies_;
  const Theory& bare = particles();
  Theory& theory =
      forSelfEnergies_.emplace(source_([&](const Legs& legs) { return entersSelfEnergies(bare, legs); }));
  theory.regularization = regularization_;
  return selfEnergies_.emplace(theory, regulators_);
}

const SelfEnergy& PointLoops::between(int incoming, int outgoing, double pSquared) {
  const Particle &from = particles().particles[incoming], &to = particles().particles[outgoing];
  if (!canMix(from.kind, to.kind))
    throw Error("there is no self-energy from " + nameOf(from) + " to " + nameOf(to));
  return selfEnergies().between(incoming, outgoing, pSquared);
}

LoopResult PointLoops::value(const LoopCall& call) {
  if (call.kind == LoopCall::Kind::B0) return {scalarIntegral(call, regulators_)};
  if (call.kind == LoopCall::Kind::VertexFunc) {
    if (call.poleOnly) return pole(call);
    throw Error("only the UVDivergentPart of a VertexFunc can be computed");
  }
  const int incoming = particles().positionOf(call.incoming[0]);
  if (call.kind == LoopCall::Kind::Tadpole) return {selfEnergies().tadpole(incoming)};
  const SelfEnergy& result =
      between(incoming, particles().positionOf(call.outgoing[0]), call.mass * call.mass);
  return call.kind == LoopCall::Kind::SelfEnergy ? result.value : result.derivative;
}

LoopResult PointLoops::pole(const LoopCall& call) {
  if (call.kind == LoopCall::Kind::B0) return {uvDivergentPart(scalarIntegral(call, regulators_))};
  const Theory& theory = whole_ ? *whole_ : whole_.emplace(source_([](const Legs&) { return true; }));
  const std::array<Complex, 4> values = functionPole(theory, poles_ ? *poles_ : poles_.emplace(theory), call);
  LoopResult result{};
  for (std::size_t part = 0; part < result.size(); ++part) result[part].pole = values[part];
  return result;
}

// The massless members of a class may mix at this order, and a neutral one with its antiparticle.
std::optional<double> PointLoops::radiativeMass(int particle) {
  const std::vector<Particle>& all = particles().particles;
  std::vector<int> members;
  for (int k = 0; k < static_cast<int>(all.size()); ++k) {
    if (all[k].kind == Kind::Fermion && all[k].classNumber == all[particle].classNumber &&
        all[k].anti == all[particle].anti && all[k].mass == 0)
      members.push_back(k);
  }
  for (const bool majorana : {true, false}) {
    std::vector<Complex> matrix;
    double size = 0, pole = 0;
    for (const int out : members) {
      for (const int in : members) {
        const LoopValue element = between(in, majorana ? all[out].antiparticle : out, 0)
                                      .value[majorana && all[particle].anti ? 3 : 2];
        size += std::abs(matrix.emplace_back(element.total()));
        pole += std::abs(element.pole);
      }
    }
    if (size == 0 || pole > 1e-6 * size) continue;
    const auto rank = std::find(members.begin(), members.end(), particle) - members.begin();
    return diagonalize(MassMatrix::SingularValues, matrix,
                       std::vector<std::string>(members.size(), nameOf(all[particle])))
        .masses[rank];
  }
  return std::nullopt;
}

double PointLoops::poleMass(int particle, const Rows& counterterm) {
  const Particle& member = particles().particles[particle];
  if (member.kind == Kind::Fermion && member.mass == 0) {
    if (const std::optional<double> mass = radiativeMass(particle)) return *mass;
  }
  const FormFactors& onShell = between(particle, particle, member.mass * member.mass).value;
  const double mass = runtime::poleMass(member, onShell, counterterm, regulators_.delta);
  if (!std::isfinite(mass))
    throw Error("the one-loop squared mass of " + nameOf(member) + " is negative or infinite");
  return mass;
}

}  // namespace feynct::runtime
