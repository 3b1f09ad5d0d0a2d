// Take all momenta as incoming, and N_i = 2 p_i.k for the emitted vector, so that N_0 + N_1 + N_2 = 0. For
// any renormalizable vertex and any gauge group, the squared amplitude is that of the classical current times
//   |M0|^2 + H/G,   G = 4 (N_a N_b 2 p_a.p_b - m_a^2 N_b^2 - m_b^2 N_a^2) for the daughters a and b,
// where H is of degree four in N and depends on the spins. With N_a : N_b = t : (1 - t) = e^u : 1, the energy
// of the vector is integrated in closed form, up to N = M^2 - m_a^2 (1 + e^-u) - m_b^2 (1 + e^u).
#include "feynct/radiation.hpp"

#include <algorithm>

#include "feynct/triangle.hpp"

namespace feynct::runtime {
namespace {

/// The tanh-sinh rule on (0, length). The integrand gets the distances to both ends, and may have logarithms
/// there.
template <class Function>
double integralUpTo(double length, const Function& integrand) {
  // The integrands have poles at a distance pi from the real axis.
  const double step = 1 / (16 + 2 * length);
  double sum = 0;
  for (int k = -static_cast<int>(3.3 / step); k * step <= 3.3; ++k) {
    const double growth = std::exp(k * step), ratio = std::exp(1.5 * (growth - 1 / growth));
    const double toEnd = 1 / (1 + ratio), fromStart = ratio * toEnd;
    sum += (growth + 1 / growth) * fromStart * toEnd * integrand(length * fromStart, length * toEnd);
  }
  return 1.5 * step * length * sum;
}

/// 2 q_a.q_b, by charge conservation.
double twiceChargeProduct(const SquaredCharges& charges, int a, int b) {
  const double product = charges[3 - a - b] - charges[a] - charges[b];
  return charges[a] == 0 || charges[b] == 0 ? 0 : product;
}

/// H/|M0|^2.
class SpinTerm {
 public:
  SpinTerm(DecayLegs& legs, const std::vector<std::pair<ColourTensor, Rows>>& tree) : legs_(legs) {
    std::array<Amplitude, 2> rows;
    for (const auto& [colour, values] : tree) {
      for (const int row : {0, 1}) rows[row].add(legs.colourComponents(colour), {values[row]});
    }
    const double squared = std::pow(legs.ruleAmplitude(tree).norm(), 2);
    // Crossing a fermion changes the sign.
    const double weight = (legs.kinds[legs.parent] == Kind::Fermion ? -1 : 1) / squared;
    alike_ = weight * (rows[0].times(rows[0]) + rows[1].times(rows[1])).real();
    unlike_ = weight * rows[0].times(rows[1]).real();
  }

  double operator()(const std::array<double, 3>& n) const {
    const std::array m{legs_.massSquared(0), legs_.massSquared(1), legs_.massSquared(2)};
    const std::array square{n[0] * n[0], n[1] * n[1], n[2] * n[2]};
    const auto vectors = std::count(legs_.kinds.begin(), legs_.kinds.end(), Kind::Vector);
    if (legs_.kinds[0] == Kind::Fermion) {
      if (vectors == 0) return 2 * n[0] * n[1] * square[2] * alike_;
      const double longitudinal = alike_ * (m[0] + m[1]) - 4 * legs_.masses[0] * legs_.masses[1] * unlike_;
      return 2 * n[0] * n[1] * (2 * alike_ * (square[0] + square[1]) + longitudinal * square[2] / m[2]);
    }
    if (vectors == 0) return 0;
    if (vectors == 1) return 8 * square[0] * square[1] * alike_;
    if (vectors == 2) return 2 * square[0] * (square[1] / m[1] + square[2] / m[2]) * alike_;
    const double ratio = legs_.kallenRoot * legs_.kallenRoot / (m[0] * m[1] * m[2]);
    double sum = 0;
    for (int i = 0; i < 3; ++i) sum += (ratio * m[i] + 12) * square[(i + 1) % 3] * square[(i + 2) % 3];
    return 2 * sum * alike_;
  }

 private:
  const DecayLegs& legs_;
  double alike_ = 0, unlike_ = 0;  ///< |L|^2 + |R|^2 and Re L R*, over |M0|^2. Bosons have only L.
};

/// A neutral daughter may be massless. Its limit is smooth.
double regulatedMassSquared(const DecayLegs& legs, int leg) {
  return std::max(legs.massSquared(leg), 1e-40 * legs.massSquared(legs.parent));
}

/// Energies up to M/2 in the soft approximation. For legs of rapidities y_a and y_b, the angles give
/// K_ab = coth(y_a - y_b) times the integral of f(y) = ln(M^2/lambda^2) - 2 y coth y between them.
double softEmission(const DecayLegs& legs, const SquaredCharges& charges, double regulatorMass) {
  const double parentSquared = legs.massSquared(legs.parent);
  const double logarithm = std::log(parentSquared / (regulatorMass * regulatorMass));
  const auto f = [&](double y, double = 0) { return logarithm - (y == 0 ? 2 : 2 * y / std::tanh(y)); };
  std::array<double, 3> rapidity{}, integral{};
  for (int leg = 0; leg < 3; ++leg) {
    if (leg == legs.parent || charges[leg] == 0) continue;
    rapidity[leg] = std::asinh(legs.kallenRoot / (2 * std::sqrt(parentSquared * legs.massSquared(leg))));
    integral[leg] = integralUpTo(rapidity[leg], f);
  }
  double sum = 0;
  for (int a = 0; a < 3; ++a) {
    const int b = (a + 1) % 3;
    const double product = twiceChargeProduct(charges, a, b);
    if (product == 0) continue;
    const double between = (integral[a] + integral[b]) / std::tanh(rapidity[a] + rapidity[b]);
    sum -= product * (2 * between - f(rapidity[a]) - f(rapidity[b]));
  }
  return kLoopFactor * sum;
}

/// The difference between the full emission and the soft one.
double hardEmission(const DecayLegs& legs, const SquaredCharges& charges, const SpinTerm& spinTerm) {
  const int a = (legs.parent + 1) % 3, b = (legs.parent + 2) % 3;
  const double largest = legs.momentumProduct(a, b) + legs.kallenRoot / 2;
  const double first = std::log(regulatedMassSquared(legs, a) / largest);
  const double last = std::log(largest / regulatedMassSquared(legs, b));
  const double cross = twiceChargeProduct(charges, a, b);
  const auto integrand = [&](double fromStart, double toEnd) {
    const double t = 1 / (1 + std::exp(-first - fromStart)), rest = 1 / (1 + std::exp(last - toEnd));
    const double most = largest * std::expm1(-fromStart) * std::expm1(-toEnd);
    std::array<double, 3> n{1, 1, 1};
    n[a] = -t;
    n[b] = -rest;
    const double current = charges[a] * rest * rest + charges[b] * t * t - cross * t * rest;
    return current * most *
           (4 * (std::log(most / legs.massSquared(legs.parent)) - 1) + spinTerm(n) * most / (2 * t * rest));
  };
  return kLoopFactor * integralUpTo(last - first, integrand) / legs.kallenRoot;
}

}  // namespace

SquaredCharges squaredCharges(const Theory& theory, const VertexTable& vertices, const Legs& legs,
                              bool coloured) {
  SquaredCharges charges{};
  const int count = static_cast<int>(theory.particles.size());
  for (int vector = 0; vector < count; ++vector) {
    const Particle& emitted = theory.particles[vector];
    if (emitted.kind != Kind::Vector || emitted.mass != 0 || (emitted.colours > 1) != coloured) continue;
    for (int leg = 0; leg < 3; ++leg) {
      const Particle& own = theory.particles[legs[leg]];
      // An unbroken group may join several particles of one mass.
      for (int next = 0; next < count; ++next) {
        if (theory.particles[next].kind != own.kind || theory.particles[next].mass != own.mass) continue;
        std::map<std::array<int, 4>, Complex> generators;
        for (const auto& [colour, rows] : vertices.parts({next, legs[leg], vector, -1})) {
          for (const auto& [colours, value] : colour.entries) generators[colours] += value * rows[0];
        }
        for (const auto& [colours, value] : generators) {
          if (std::abs(value) > 1e-13) charges[leg] += std::norm(value) / own.colours;
        }
      }
    }
  }
  return charges;
}

double realEmission(DecayLegs& legs, const std::vector<std::pair<ColourTensor, Rows>>& tree,
                    const SquaredCharges& charges, double regulatorMass) {
  if (charges == SquaredCharges{}) return 0;
  return softEmission(legs, charges, regulatorMass) + hardEmission(legs, charges, SpinTerm(legs, tree));
}

Complex softExchange(const DecayLegs& legs, const SquaredCharges& charges, const Regulators& regulators) {
  Complex sum = 0;
  for (int a = 0; a < 3; ++a) {
    const int b = (a + 1) % 3;
    const double product = twiceChargeProduct(charges, a, b);
    if (product == 0) continue;
    const Triangle triangle{{0, legs.massSquared(a), legs.massSquared(b)},
                            {legs.massSquared(a), legs.massSquared(3 - a - b), legs.massSquared(b)}};
    if (const auto moments = triangleMoments(triangle, 0, regulators))
      sum -= 2 * product * legs.momentumProduct(a, b) * moments->inverse[0][0];
  }
  return kLoopFactor * sum;
}

}  // namespace feynct::runtime
