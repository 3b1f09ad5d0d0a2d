#include "feynct/decay_warnings.hpp"

#include <algorithm>

#include "feynct/error.hpp"

namespace feynct::runtime {
namespace {

constexpr double kLargeCorrection = 0.5;

std::string percent(double fraction) {
  return shortNumber(std::abs(fraction) < 1e3 ? std::round(100 * fraction) : 100 * fraction) + "%";
}

/// The term of the correction that grows as 1/velocity, if the daughters are slow.
double coulombTerm(const DecayLegs& legs, const SquaredCharges& charges) {
  const int a = (legs.parent + 1) % 3, b = (legs.parent + 2) % 3;
  const double velocity = legs.kallenRoot / (2 * legs.momentumProduct(a, b));
  return velocity < 0.25 ? (charges[a] + charges[b] - charges[legs.parent]) / (8 * velocity) : 0;
}

}  // namespace

const std::string& DecayWarnings::nameOf(const DecayLegs& legs, int leg, int particle) const {
  return names_[leg == legs.parent ? particle : theory_.particles[particle].antiparticle];
}

// At a gap g below the threshold, dB0/dp^2 = pi sqrt(reduced mass/(8 g))/m^2.
const std::string& DecayWarnings::threshold(int particle) {
  const auto [place, isNew] = thresholds_.try_emplace(particle);
  if (!isNew) return place->second;
  const double mass = std::abs(theory_.particles[particle].mass);
  const auto isGoldstone = [&](const Particle& scalar) {
    return scalar.kind == Kind::Scalar &&
           std::any_of(theory_.particles.begin(), theory_.particles.end(), [&](const Particle& one) {
             return one.kind == Kind::Vector && one.mass == scalar.mass;
           });
  };
  double largest = 0.002;
  for (const auto& [legs, parts] : vertices_.rules()) {
    const int own = std::find(legs.begin(), legs.end(), particle) - legs.begin();
    if (legs[3] >= 0 || own == 4) continue;
    const Particle &a = theory_.particles[legs[(own + 1) % 3]], &b = theory_.particles[legs[(own + 2) % 3]];
    const double sum = std::abs(a.mass) + std::abs(b.mass), gap = sum - mass;
    const double reduced = sum == 0 ? 0 : std::abs(a.mass * b.mass) / sum;
    if (reduced == 0 || gap < 0 || gap > 0.02 * reduced || a.kind == Kind::Ghost) continue;
    if (isGoldstone(a) || isGoldstone(b)) continue;
    const std::vector<Kind> kinds = theory_.kinds(*parts[0]);
    const bool hasUnitOfMass =
        kinds[0] == Kind::Scalar && (kinds[1] == Kind::Vector || kinds[2] == Kind::Scalar);
    const double coupling =
        (std::norm(parts[0]->rows[0]) + std::norm(parts[0]->rows[1])) / (hasUnitOfMass ? mass * mass : 1);
    const double size = kLoopFactor * coupling * std::sqrt(reduced / std::max(gap, 1e-12 * mass));
    if (size * (kinds[2] == Kind::Vector ? 3 : 1) < largest) continue;
    largest = size;
    place->second = "lies " + shortNumber(gap) + " GeV below the threshold of " + names_[a.antiparticle] +
                    " and " + names_[b.antiparticle] +
                    ", where its Z factor is singular without their widths";
  }
  return place->second;
}

std::string DecayWarnings::causeOfSize(const Decay& decay, const DecayLegs& legs,
                                       const DecayAmplitudes& amplitudes,
                                       const SquaredCharges& charges) const {
  const double total = decay.ew.total() + decay.qcd.total();
  if (std::abs(coulombTerm(legs, charges)) > std::abs(total) / 2) return "the threshold is near";
  for (const ExternalLegs::Term& term : amplitudes.legs) {
    const int own = legs.particles[term.leg];
    if (amplitudes.relative(term.amplitude) / total < 0.5 ||
        amplitudes.relative(amplitudes.zFactors) / total < 0.5)
      continue;
    if (term.particle == own) return "the Z factor of " + nameOf(legs, term.leg, own) + " is large";
    return nameOf(legs, term.leg, own) + " mixes strongly with " + nameOf(legs, term.leg, term.particle);
  }
  if (decay.squared && *decay.squared > decay.tree * (2 + total)) {
    return "the loops exceed the tree-level amplitude; the square of their sum gives " +
           shortNumber(*decay.squared) + " GeV";
  }
  const bool isStrong = std::abs(decay.qcd.total()) > std::abs(decay.ew.total());
  return std::string(
      isStrong ? "logarithms of a light mass or of the scale, or corrections to a Yukawa coupling, are "
                 "not resummed"
               : "a coupling or a logarithm is large, or the tree-level amplitude is small");
}

std::vector<std::string> DecayWarnings::of(const Decay& decay, const DecayLegs& legs,
                                           const DecayAmplitudes& amplitudes, const SquaredCharges& charges) {
  std::vector<std::string> lines;
  if (amplitudes.breaksWardIdentity) {
    lines.emplace_back(
        legs.hasOtherMasses
            ? "with an external mass that the couplings do not hold, the amplitude depends on the gauge; "
              "this is its transverse part in Feynman gauge"
            : "the amplitude is not gauge invariant; `feynct check` shows which counterterm is at fault");
  }
  if (decay.loopInduced) return lines;
  const double total = decay.ew.total() + decay.qcd.total();
  const double largest = std::max({std::abs(total), std::abs(decay.ew.total()), std::abs(decay.qcd.total())});
  if (largest > kLargeCorrection) {
    lines.push_back((total < -1 ? "the width is negative" : "a correction reaches " + percent(largest)) +
                    ", likely because " + causeOfSize(decay, legs, amplitudes, charges));
  }
  if (const double coulomb = coulombTerm(legs, charges); std::abs(coulomb) > 0.1)
    lines.push_back("the daughters are slow, and the Coulomb singularity of their threshold adds " +
                    percent(coulomb));
  for (const int particle : {decay.parent, decay.daughters[0], decay.daughters[1]}) {
    if (!threshold(particle).empty()) lines.push_back(names_[particle] + " " + threshold(particle));
  }
  for (const ExternalLegs::Term& term : amplitudes.legs) {
    if (!term.lacksRotation) continue;
    lines.push_back(nameOf(legs, term.leg, legs.particles[term.leg]) + " mixes with " +
                    nameOf(legs, term.leg, term.particle) +
                    ", which has the same mass: only sums over both hold at one loop");
  }
  for (const int scalar : amplitudes.softScalars)
    lines.push_back("the emission of the massless scalar " + names_[scalar] + " is left out");
  std::vector<std::string> once;
  for (const std::string& line : lines) {
    if (std::count(once.begin(), once.end(), line) == 0) once.push_back(line);
  }
  return once;
}

std::string DecayWarnings::reasonFor(const SingularDiagram& diagram) const {
  return "the loop of " + names_[diagram.lines[0]] + ", " + names_[diagram.lines[1]] + " and " +
         names_[diagram.lines[2]] +
         (diagram.isCollinear ? " has a collinear divergence; give one of them a small mass"
                              : " is singular at these masses");
}

}  // namespace feynct::runtime
