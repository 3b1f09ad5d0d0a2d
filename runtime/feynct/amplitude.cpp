// The daughters fly along the z axis. A four-vector (E, p) has the components (E, i p) of lorentz.hpp.
#include "feynct/amplitude.hpp"

#include <algorithm>

namespace feynct::runtime {
namespace {

double kallenRootOf(std::array<double, 3> masses) {
  for (double& mass : masses) mass = std::abs(mass);
  std::sort(masses.begin(), masses.end());
  const auto [c, b, a] = masses;
  return std::sqrt((a - b - c) * (a - b + c) * (a + b - c) * (a + b + c));
}

/// The two solutions of pslash u = m u, with |ubar u| = 2 |m|. The energy may be negative.
std::vector<Components> spinorsOf(double energy, double momentum, double mass, bool asRows) {
  const double large = std::sqrt(std::abs(energy) + std::abs(momentum));
  const double small = (energy < 0 ? -mass : mass) / large;
  std::vector<Components> spinors(2);
  for (const int spin : {0, 1}) {
    const bool rightIsLarge = (energy * momentum > 0) == (spin == 0);
    spinors[spin][spin] = rightIsLarge == asRows ? large : small;
    spinors[spin][2 + spin] = rightIsLarge == asRows ? small : large;
  }
  return spinors;
}

std::vector<Components> statesOf(Kind kind, bool isFirst, double energy, double momentum, double mass) {
  if (kind == Kind::Scalar) return {{}};
  // The first fermion's spinor is a row, and carries its momentum out.
  if (kind == Kind::Fermion)
    return spinorsOf(isFirst ? -energy : energy, isFirst ? -momentum : momentum, mass, isFirst);
  const Complex i(0, 1);
  std::vector<Components> polarizations{{0, i, 0, 0}, {0, 0, i, 0}};
  if (mass != 0) polarizations.push_back({momentum / mass, 0, 0, i * energy / mass});
  return polarizations;
}

}  // namespace

void Amplitude::add(const std::vector<Complex>& colours, const std::vector<Summed>& helicities) {
  components_.resize(std::max(components_.size(), colours.size() * helicities.size()));
  auto component = components_.begin();
  for (const Complex colour : colours) {
    for (const Summed& helicity : helicities) *component++ += colour * helicity;
  }
}

void Amplitude::add(const Amplitude& other, const Summed& factor) {
  components_.resize(std::max(components_.size(), other.components_.size()));
  for (std::size_t k = 0; k < other.components_.size(); ++k) components_[k] += factor * other.components_[k];
}

Complex Amplitude::times(const Amplitude& other) const {
  Complex sum = 0;
  for (std::size_t k = 0; k < std::min(components_.size(), other.components_.size()); ++k)
    sum += std::conj(components_[k].value) * other.components_[k].value;
  return sum;
}

double Amplitude::size() const {
  double sum = 0;
  for (const Summed& component : components_) sum += component.size * component.size;
  return std::sqrt(sum);
}

DecayLegs::DecayLegs(const Theory& theory, const Legs& particles, int parent,
                     const std::array<double, 3>& masses)
    : particles(particles),
      parent(parent),
      masses(masses),
      kinds(theory.kinds({particles})),
      kallenRoot(kallenRootOf(masses)),
      helicities_(1) {
  const double parentMass = std::abs(masses[parent]);
  for (int leg = 0; leg < 3; ++leg) {
    colours_[leg] = theory.particles[particles[leg]].colours;
    hasOtherMasses = hasOtherMasses || masses[leg] != theory.particles[particles[leg]].mass;
    const double size = leg == parent ? 0 : kallenRoot / (2 * parentMass);
    const double energy = leg == parent ? parentMass : -std::hypot(size, masses[leg]);
    const double momentum = leg == (parent + 1) % 3 ? size : -size;
    std::vector<std::vector<LegState>> longer;
    for (const Components& state : statesOf(kinds[leg], leg == 0, energy, momentum, masses[leg])) {
      for (const std::vector<LegState>& legs : helicities_)
        longer.emplace_back(legs).push_back({kinds[leg], {energy, 0, 0, Complex(0, momentum)}, state});
    }
    helicities_ = std::move(longer);
  }
}

double DecayLegs::momentumProduct(int a, int b) const {
  return a == b ? massSquared(a) : (massSquared(3 - a - b) - massSquared(a) - massSquared(b)) / 2;
}

std::vector<Complex> DecayLegs::colourComponents(const ColourTensor& tensor) {
  std::vector<Complex> rest(colours_[0] * colours_[1] * colours_[2]), components;
  for (const auto& [colours, value] : tensor.entries)
    rest[(colours[0] * colours_[1] + colours[1]) * colours_[2] + colours[2]] += value;
  const auto overlap = [&](const std::vector<Complex>& with) {
    Complex sum = 0;
    for (std::size_t k = 0; k < rest.size(); ++k) sum += std::conj(with[k]) * rest[k];
    return sum;
  };
  const double whole = overlap(rest).real();
  for (const std::vector<Complex>& unit : colourBasis_) {
    const Complex component = components.emplace_back(overlap(unit));
    for (std::size_t k = 0; k < rest.size(); ++k) rest[k] -= component * unit[k];
  }
  const double left = overlap(rest).real();
  if (left <= 1e-20 * whole) return components;
  components.emplace_back(std::sqrt(left));
  for (Complex& element : rest) element /= std::sqrt(left);
  colourBasis_.push_back(std::move(rest));
  return components;
}

std::vector<Summed> DecayLegs::valuesOf(const LorentzProduct& structure, const Summed& coefficient) const {
  std::vector<Summed> values;
  for (const std::vector<LegState>& legs : helicities_)
    values.push_back(structureAt(structure, legs) * coefficient);
  return values;
}

Amplitude DecayLegs::ruleAmplitude(const std::vector<std::pair<ColourTensor, Rows>>& parts,
                                   const std::function<void(std::vector<LegState>&)>& change) {
  std::vector<Rows> kinematics;
  for (std::vector<LegState> legs : helicities_) {
    if (change) change(legs);
    kinematics.push_back(kinematicValues(legs));
  }
  Amplitude amplitude;
  for (const auto& [colour, rows] : parts) {
    std::vector<Summed> values(kinematics.size());
    for (std::size_t k = 0; k < values.size(); ++k) {
      for (std::size_t row = 0; row < rows.size(); ++row) values[k] += rows[row] * kinematics[k][row];
    }
    amplitude.add(colourComponents(colour), values);
  }
  return amplitude;
}

}  // namespace feynct::runtime
