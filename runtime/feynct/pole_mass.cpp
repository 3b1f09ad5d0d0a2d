// With Sigma = loops + counterterm at p^2 = m^2, the tree-level mass squared, the pole mass M is given by
//   bosons    M^2 = m^2 - Re Sigma,   with the transverse part for a vector, and M = 0 for a massless one,
//   fermions  M = sign(m) (m - Re[m (Sigma^L + Sigma^R) + Sigma^SL + Sigma^SR]/2),
// where a fermion's Sigma = pslash PL Sigma^L + pslash PR Sigma^R + PL Sigma^SL + PR Sigma^SR.
#include "feynct/pole_mass.hpp"

#include <cmath>

namespace feynct::runtime {

std::array<Complex, 4> countertermFormFactors(Kind incoming, Kind outgoing, const Rows& rows,
                                              double pSquared) {
  // The kinematic vectors of Lorentz.gen, with p1 = -p and p2 = p.
  const Complex i(0, 1);
  if (incoming == Kind::Fermion) return {i * rows[0], -i * rows[1], -i * rows[2], -i * rows[3]};
  if (incoming != outgoing) return {(incoming == Kind::Scalar ? -i : i) * (rows[0] - rows[1]), 0, 0, 0};
  const Complex metric = -i * (rows[1] - pSquared * rows[0]);
  if (incoming != Kind::Vector) return {metric, 0, 0, 0};
  return {-metric, -metric - i * pSquared * rows[2], 0, 0};
}

double poleMass(const Particle& particle, const FormFactors& onShell, const Rows& counterterm, double delta) {
  const double mass = particle.mass;
  // Gauge invariance keeps a vector massless; the root would only magnify rounding errors.
  if (particle.kind == Kind::Vector && mass == 0) return 0;
  const auto subtraction = countertermFormFactors(particle.kind, particle.kind, counterterm, mass * mass);
  const auto part = [&](int i) { return (onShell[i].total(delta) + subtraction[i]).real(); };
  // The mass in loops may have a sign, which the physical one has not.
  if (particle.kind == Kind::Fermion)
    return (mass < 0 ? -1 : 1) * (mass - (mass * (part(0) + part(1)) + part(2) + part(3)) / 2);
  return std::sqrt(mass * mass - part(0));
}

}  // namespace feynct::runtime
