// Gamma = kappa |M|^2/(16 pi M^3), over the states of the parent, and over 2 for identical daughters.
// A relative correction is a + b gs^2, so two values of the strong coupling give its two orders.
#include "feynct/decay_calculator.hpp"

#include <algorithm>
#include <numeric>

#include "feynct/decay_warnings.hpp"
#include "feynct/error.hpp"

namespace feynct::runtime {
namespace {

/// An amplitude this small beside its terms, or beside the loops, is a rounding error.
constexpr double kVanishingAmplitude = 1e-9;

double sumOf(const SquaredCharges& charges) { return std::accumulate(charges.begin(), charges.end(), 0.0); }

}  // namespace

struct DecayCalculator::State {
  State(DecayModel source, const Regulators& given)
      : model(std::move(source)),
        regulators(given),
        tree(model.theory(DecayModel::Version::Tree)),
        vertices(tree, tree.vertices),
        warnings(tree, vertices, model.names) {}

  RenormalizedTheory& renormalized(DecayModel::Version version = DecayModel::Version::Renormalized) {
    std::optional<RenormalizedTheory>& known = versions[version == DecayModel::Version::Renormalized ? 0 : 1];
    if (!known) known.emplace(model.theory(version), regulators);
    if (known->theory.counterterms.empty())
      throw Error("the model has no counterterms, so only tree-level widths");
    return *known;
  }

  double massOf(int particle, const DecayOptions& options) const {
    const Particle& own = tree.particles[particle];
    auto given = options.externalMasses.find(particle);
    if (given == options.externalMasses.end()) given = options.externalMasses.find(own.antiparticle);
    return given == options.externalMasses.end() ? own.mass : std::copysign(given->second, own.mass);
  }

  double freeEnergy(int parent, int first, int second, const DecayOptions& options) const {
    const double mass = std::abs(massOf(parent, options));
    const double rest = mass - std::abs(massOf(first, options)) - std::abs(massOf(second, options));
    return rest > 1e-14 * mass ? rest : 0;
  }

  bool isNeutral(int particle) const {
    const Particle& own = tree.particles.at(particle);
    return own.colours == 1 && !(own.kind == Kind::Vector && own.mass == 0) &&
           sumOf(squaredCharges(tree, vertices, {particle, particle, particle}, false)) == 0;
  }

  void check(const std::vector<int>& particles, const DecayOptions& options) const {
    for (const int particle : particles) {
      if (!model.physical.at(particle))
        throw Error(model.names[particle] + " is a ghost or a Goldstone boson");
    }
    for (const auto& [particle, mass] : options.externalMasses) {
      if (!isNeutral(particle))
        throw Error("the external mass of " + model.names[particle] +
                    " must be that in the loops, or its width is infrared divergent");
      if (!(mass >= 0) || !std::isfinite(mass) ||
          (mass == 0 && tree.particles[particle].kind == Kind::Vector))
        throw Error("the external mass of " + model.names[particle] + " must be a positive number");
    }
  }

  DecayLegs legsOf(const Decay& decay, const DecayOptions& options) const {
    const std::array incoming{decay.parent, tree.particles[decay.daughters[0]].antiparticle,
                              tree.particles[decay.daughters[1]].antiparticle};
    std::array order{0, 1, 2};
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) {
      return tree.particles[incoming[a]].kind < tree.particles[incoming[b]].kind;
    });
    const Legs legs{incoming[order[0]], incoming[order[1]], incoming[order[2]], -1};
    return {tree,
            legs,
            static_cast<int>(std::find(order.begin(), order.end(), 0) - order.begin()),
            {massOf(legs[0], options), massOf(legs[1], options), massOf(legs[2], options)}};
  }

  /// The width for |M|^2 = 1.
  double phaseSpace(const Decay& decay, const DecayLegs& legs) const {
    const Particle& parent = tree.particles[decay.parent];
    const int spins = parent.kind == Kind::Vector ? 3 : parent.kind == Kind::Fermion ? 2 : 1;
    return legs.kallenRoot * std::sqrt(kLoopFactor) / (4 * std::pow(std::abs(legs.masses[legs.parent]), 3)) /
           (spins * parent.colours * (decay.daughters[0] == decay.daughters[1] ? 2 : 1));
  }

  Decay compute(int parent, int first, int second, const DecayOptions& options) {
    Decay decay{parent, {first, second}};
    DecayLegs legs = legsOf(decay, options);
    decay.width = 0;
    if (rowCount(legs.kinds) == 0) return decay;
    const double amplitude = legs.ruleAmplitude(vertices.parts(legs.particles)).norm();
    // Couplings that vanish may keep the rounding errors of mixing matrices.
    if (amplitude > 1e-13 * std::abs(legs.masses[legs.parent]))
      decay.width = decay.tree = phaseSpace(decay, legs) * amplitude * amplitude;
    if (options.order == Order::Tree) return decay;
    try {
      addLoops(decay, legs, options.order);
      if (decay.failure.empty() && !std::isfinite(*decay.width))
        decay.failure = "a counterterm is not finite: the scheme is singular at this point";
    } catch (const SingularDiagram& diagram) {
      decay.failure = warnings.reasonFor(diagram);
    }
    if (decay.failure.empty()) return decay;
    Decay failed{parent, {first, second}, decay.tree};
    failed.failure = decay.failure;
    return failed;
  }

  void addLoops(Decay& decay, DecayLegs& legs, Order order) {
    SquaredCharges electric{}, strong{};
    if (decay.tree != 0) {
      electric = squaredCharges(tree, vertices, legs.particles, false);
      strong = squaredCharges(tree, vertices, legs.particles, true);
      if (order == Order::Qcd && sumOf(strong) == 0) return;
    }

    for (int leg = 0; leg < 3; ++leg) {
      const Particle& own = tree.particles[legs.particles[leg]];

      if (own.mass != 0 || electric[leg] + strong[leg] == 0) continue;
      decay.failure = model.names[own.antiparticle] +
                      " is charged and massless, which gives collinear divergences; give it a small mass";
      return;
    }
    TriangleCache triangles(regulators, legs.hasOtherMasses ? SoftPart::Dropped : SoftPart::Regulated);
    const DecayAmplitudes amplitudes = renormalized().amplitudes(legs, triangles, model.physical);
    const double loop = amplitudes.loop.norm();
    const bool vanishes = loop <= kVanishingAmplitude * amplitudes.loop.size();
    if (decay.tree == 0 || (!vanishes && amplitudes.tree.norm() < kVanishingAmplitude * loop)) {
      decay.tree = 0;
      decay.loopInduced = !vanishes;
      decay.width = decay.squared = vanishes ? 0 : phaseSpace(decay, legs) * loop * loop;
      if (vanishes) return;
    } else {
      const auto parts = vertices.parts(legs.particles);
      decay.ew = {amplitudes.relative(amplitudes.loop),
                  realEmission(legs, parts, electric, regulators.photonMass),
                  amplitudes.relative(amplitudes.zFactors)};
      decay.qcd.realPart = realEmission(legs, parts, strong, regulators.photonMass);
      if (sumOf(strong) != 0) separateOrders(decay, legs, triangles, sumOf(strong));
      for (int leg = 0; leg < 3; ++leg) electric[leg] += strong[leg];
      if (order == Order::Full) decay.squared = squaredWidth(decay, legs, amplitudes, electric);
      if (order == Order::Qcd) decay.ew = {};
      if (order == Order::Ew) decay.qcd = {};
      decay.width = decay.tree * (1 + decay.ew.total() + decay.qcd.total());
    }
    decay.warnings = warnings.of(decay, legs, amplitudes, electric);
  }

  /// Moves the terms in gs^2 from `ew` to `qcd`.
  void separateOrders(Decay& decay, DecayLegs& legs, TriangleCache& triangles, double strong) {
    RenormalizedTheory& other = renormalized(DecayModel::Version::OtherColour);
    const double change =
        1 - sumOf(squaredCharges(other.theory, other.vertices, legs.particles, true)) / strong;
    const auto sameMass = [](const Particle& a, const Particle& b) { return a.mass == b.mass; };
    if (std::abs(change) < 0.01 ||
        !std::equal(tree.particles.begin(), tree.particles.end(), other.theory.particles.begin(), sameMass)) {
      decay.failure = "the strong coupling is no input of its own, so the orders cannot be told apart";
      return;
    }
    const DecayAmplitudes amplitudes = other.amplitudes(legs, triangles, model.physical);
    decay.qcd.virtualPart = (decay.ew.virtualPart - amplitudes.relative(amplitudes.loop)) / change;
    decay.qcd.zFactors = (decay.ew.zFactors - amplitudes.relative(amplitudes.zFactors)) / change;
    decay.ew.virtualPart -= decay.qcd.virtualPart;
    decay.ew.zFactors -= decay.qcd.zFactors;
  }

  /// Half the real emission cancels the infrared divergence of the amplitude, but for the Coulomb phase.
  double squaredWidth(const Decay& decay, const DecayLegs& legs, const DecayAmplitudes& amplitudes,
                      const SquaredCharges& charges) const {
    Amplitude whole = amplitudes.loop;
    whole.add(amplitudes.tree, Complex(1 + (decay.ew.realPart + decay.qcd.realPart) / 2,
                                       -softExchange(legs, charges, regulators).imag()));
    return phaseSpace(decay, legs) * whole.times(whole).real();
  }

  const DecayModel model;
  const Regulators regulators;
  const Theory tree;
  const VertexTable vertices;
  DecayWarnings warnings;
  std::array<std::optional<RenormalizedTheory>, 2> versions;
  std::vector<double> charge;
};

DecayCalculator::DecayCalculator(DecayModel model, const Regulators& regulators) {
  if (const auto fault = faultOf(regulators)) throw Error(*fault);
  state_ = std::make_unique<State>(std::move(model), regulators);
}

DecayCalculator::~DecayCalculator() = default;

bool DecayCalculator::isNeutral(int particle) { return state_->isNeutral(particle); }

bool DecayCalculator::isOpen(int parent, int first, int second, const DecayOptions& options) {
  state_->check({parent, first, second}, options);
  return state_->freeEnergy(parent, first, second, options) != 0;
}

Decay DecayCalculator::decay(int parent, int first, int second, const DecayOptions& options) {
  if (!isOpen(parent, first, second, options)) {
    const auto named = [&](int particle) {
      return state_->model.names[particle] + " (" + shortNumber(std::abs(state_->massOf(particle, options))) +
             " GeV)";
    };
    throw Error(named(parent) + " is too light to decay into " + named(first) + " and " + named(second));
  }
  return state_->compute(parent, first, second, options);
}

std::vector<Decay> DecayCalculator::decays(int parent, const DecayOptions& options) {
  State& state = *state_;
  state.check({parent}, options);
  std::vector<double> charge(state.tree.particles.size());
  if (options.order != Order::Tree) {
    if (state.charge.empty()) state.charge = conservedCharge(state.renormalized().theory);
    charge = state.charge;
  }
  std::vector<Decay> all;
  double total = 0;
  for (int a = 0; a < static_cast<int>(charge.size()); ++a) {
    for (int b = a; b < static_cast<int>(charge.size()); ++b) {
      if (!state.model.physical[a] || !state.model.physical[b] ||
          state.freeEnergy(parent, a, b, options) == 0 ||
          std::abs(charge[parent] - charge[a] - charge[b]) > 1e-7)
        continue;
      const auto anti = [&](int particle) { return state.tree.particles[particle].antiparticle; };
      if (options.order == Order::Tree && !state.vertices.has({parent, anti(a), anti(b), -1})) continue;
      const bool heavierFirst = std::abs(state.massOf(b, options)) > std::abs(state.massOf(a, options));
      Decay decay = state.compute(parent, heavierFirst ? b : a, heavierFirst ? a : b, options);
      total += decay.width ? std::max(*decay.width, 0.0) : std::nan("");
      if (decay.width != 0.0 || decay.tree != 0) all.push_back(std::move(decay));
    }
  }
  for (Decay& decay : all) {
    if (total > 0 && decay.width >= 0.0) decay.branchingRatio = *decay.width / total;
  }
  std::stable_sort(all.begin(), all.end(), [](const Decay& a, const Decay& b) { return a.width > b.width; });
  return all;
}

}  // namespace feynct::runtime
