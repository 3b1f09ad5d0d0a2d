// With the renormalized self-energy Sigma of a -> b at p^2 = m_a^2, the leg a adds the amplitude of b times
//   -Sigma/(m_a^2 - m_b^2) for bosons, and -Sigma'/2 if b is a;
//   Sigma/(m_a^2 - m_b^2) for a scalar that becomes a vector, whose polarization is then p.
// For fermions, let A^L = m_a Sigma^R + Sigma^SL. The left-handed part of the spinor gets the factor
//   -(m_a A^R + m_b A^L)/(m_a^2 - m_b^2), and if b is a,
//   -[Sigma^L + m^2 (Sigma^L + Sigma^R)' + m (Sigma^SL + Sigma^SR)' - (Sigma^SL - Sigma^SR)/(2 m)]/2.
#include "feynct/external_legs.hpp"

#include <algorithm>

#include "feynct/pole_mass.hpp"

namespace feynct::runtime {
namespace {

bool isRoundingError(const Summed& x) { return std::abs(x.value) <= 1e-10 * x.size; }

bool areDegenerate(double a, double b) { return std::abs(a * a - b * b) <= 1e-12 * a * a; }

}  // namespace

ExternalLegs::ExternalLegs(const Theory& theory, const VertexTable& vertices, const VertexTable& counterterms,
                           const Regulators& regulators)
    : theory_(theory),
      vertices_(vertices),
      counterterms_(counterterms),
      delta_(regulators.delta),
      selfEnergies_(theory, regulators) {}

ExternalLegs::Renormalized ExternalLegs::renormalized(int from, int to, double pSquared) {
  const Kind in = theory_.particles[from].kind, out = theory_.particles[to].kind;
  const SelfEnergy& loops = selfEnergies_.between(from, to, pSquared);
  const Rows rows =
      counterterms_.contracted({theory_.particles[to].antiparticle, from, -1, -1}, kFirstColours);
  const auto value = countertermFormFactors(in, out, rows, pSquared);
  const bool hasSlope = in == out && in != Kind::Fermion;
  const auto slope = countertermFormFactors(in, out, {hasSlope ? rows[0] : 0}, 1);
  const auto withSize = [&](const LoopValue& x) {
    return Summed(x.total(delta_)) + Summed(0, std::abs(x.pole));
  };
  Renormalized sum;
  for (std::size_t part = 0; part < value.size(); ++part) {
    sum.value[part] = withSize(loops.value[part]) + value[part];
    sum.derivative[part] = withSize(loops.derivative[part]) + slope[part];
  }
  return sum;
}

ExternalLegs::Factor ExternalLegs::bosonFactor(int from, int to) {
  const Particle &a = theory_.particles[from], &b = theory_.particles[to];
  const Renormalized sigma = renormalized(from, to, a.mass * a.mass);
  const bool mixes = from != to && !isRoundingError(sigma.value[0]);
  // A scheme that cancels the slope between two close masses, but not the mixing, takes them for degenerate.
  const bool degenerate =
      areDegenerate(a.mass, b.mass) ||
      (mixes && a.kind == b.kind &&
       std::abs(sigma.value[0].value) > 1e-12 * std::abs(a.mass * a.mass - b.mass * b.mass) &&
       isRoundingError(renormalized(from, to, (a.mass * a.mass + b.mass * b.mass) / 2).derivative[0]));
  Summed factor = Complex((a.kind == b.kind ? -1 : 1) / (a.mass * a.mass - b.mass * b.mass)) * sigma.value[0];
  if (degenerate) factor = Complex(a.kind == b.kind ? -0.5 : 0) * sigma.derivative[0];
  return {factor, factor, degenerate && mixes};
}

ExternalLegs::Factor ExternalLegs::fermionFactor(int from, int to) {
  const double a = theory_.particles[from].mass, b = theory_.particles[to].mass;
  auto [sigma, slope] = renormalized(from, to, a * a);
  const auto times = [](double factor, const Summed& x) { return Complex(factor) * x; };
  if (!areDegenerate(a, b)) {
    const Summed left = times(a, sigma[1]) + sigma[2], right = times(a, sigma[0]) + sigma[3];
    const double gap = b * b - a * a;
    return {times(a / gap, right) + times(b / gap, left), times(a / gap, left) + times(b / gap, right)};
  }
  // The sign of the left-handed field makes the masses equal.
  const double sign = a * b < 0 ? -1 : 1;
  for (const int part : {0, 3}) {
    sigma[part] = times(sign, sigma[part]);
    slope[part] = times(sign, slope[part]);
  }
  const Summed common = times(a * a, slope[0] + slope[1]) + times(a, slope[2] + slope[3]);
  const Summed chiral = times(a == 0 ? 0 : 0.5 / a, sigma[2] + times(-1, sigma[3]));
  return {times(-sign / 2, sigma[0] + common + times(-1, chiral)), times(-0.5, sigma[1] + common + chiral),
          from != to && a != 0 && !isRoundingError(times(a, sigma[0] + sigma[1]) + sigma[2] + sigma[3])};
}

const ExternalLegs::Factor& ExternalLegs::factor(int from, int to) {
  const auto [place, isNew] = factors_.try_emplace({from, to});
  if (isNew)
    place->second =
        theory_.particles[from].kind == Kind::Fermion ? fermionFactor(from, to) : bosonFactor(from, to);
  return place->second;
}

std::vector<ExternalLegs::Term> ExternalLegs::terms(DecayLegs& legs) {
  std::vector<Term> all;
  for (int leg = 0; leg < 3; ++leg) {
    const Particle& own = theory_.particles[legs.particles[leg]];
    Legs changed = legs.particles;
    for (int& to = changed[leg] = 0; to < static_cast<int>(theory_.particles.size()); ++to) {
      const Particle& other = theory_.particles[to];
      const bool becomesVector = own.kind == Kind::Scalar && other.kind == Kind::Vector;
      if ((other.kind != own.kind && !becomesVector) || other.colours != own.colours ||
          !vertices_.has(changed))
        continue;
      const Factor& mixing = factor(legs.particles[leg], to);
      const auto parts = vertices_.parts(changed);
      Term& term = all.emplace_back(Term{leg, to, {}, mixing.lacksRotation});
      for (int half = 0; half < (own.kind == Kind::Fermion ? 2 : 1); ++half) {
        const auto change = [&](std::vector<LegState>& states) {
          LegState& state = states[leg];
          if (own.kind == Kind::Fermion) std::fill_n(state.state.begin() + 2 - 2 * half, 2, 0);
          if (!becomesVector) return;
          state = {Kind::Vector, state.momentum, state.momentum};
          std::stable_sort(states.begin(), states.end(),
                           [](const auto& x, const auto& y) { return x.kind < y.kind; });
        };
        term.amplitude.add(legs.ruleAmplitude(parts, change), half == 0 ? mixing.left : mixing.right);
      }
    }
  }
  return all;
}

}  // namespace feynct::runtime
