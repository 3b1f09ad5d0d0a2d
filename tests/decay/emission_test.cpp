// Real emission against the sum of all tree diagrams, integrated numerically over the phase space.
#include <boost/math/quadrature/gauss.hpp>
#include <numbers>

#include "decay/decay_support.hpp"
#include "feynct/radiation.hpp"
#include "numeric/theory.hpp"

namespace feynct::test {
namespace {

using runtime::Components;
using runtime::Kind;
using runtime::LegState;
using runtime::Rows;
using Gauss = boost::math::quadrature::gauss<double, 20>;
using Colours = std::map<std::array<int, 4>, Complex>;
using std::numbers::pi;

constexpr Complex kI(0, 1);

double sq(double x) { return x * x; }

Components sum(const Components& a, double factor, const Components& b) {
  return {a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2], a[3] + factor * b[3]};
}

Components unit(int k) {
  Components vector{};
  vector[k] = 1;
  return vector;
}

/// (pslash + m) times a column, or a row times that.
Components projected(const Components& p, double mass, const Components& spinor, bool isRow) {
  Components product = runtime::slash(p, spinor);
  for (int k = 0; k < 4 && isRow; ++k) product[k] = runtime::dot(spinor, runtime::slash(p, unit(k)));
  return sum(product, mass, spinor);
}

/// For an incoming momentum in the plane of x and z.
std::vector<Components> statesOf(Kind kind, double mass, const Components& incoming, bool isRow) {
  if (kind == Kind::Scalar) return {{}};
  const Components p = sum({}, isRow ? -1 : 1, incoming);
  const double energy = p[0].real(), size = std::hypot(p[1].imag(), p[3].imag());
  std::vector<Components> states;
  if (kind == Kind::Fermion) {
    for (const int spin : {0, 1}) {
      const Components atRest = sum(unit(spin), energy * mass > 0 ? 1 : -1, unit(2 + spin));
      states.push_back(
          sum({}, 1 / std::sqrt(std::abs(energy) + std::abs(mass)), projected(p, mass, atRest, isRow)));
    }
    return states;
  }
  const Components along = size == 0 ? Components{0, 0, 0, kI} : Components{0, p[1] / size, 0, p[3] / size};
  states = {{0, 0, kI, 0}, {0, along[3], 0, -along[1]}};
  if (mass != 0) states.push_back(sum({size / mass, 0, 0, 0}, energy / mass, along));
  return states;
}

Complex vertexValue(const Rows& rows, std::vector<LegState> legs) {
  std::ranges::stable_sort(legs, {}, &LegState::kind);
  return runtime::dot(rows, runtime::kinematicValues(legs));
}

/// The squared tree-level amplitude of three legs in the order of Kind, with or without a massless vector.
class TreeProcess {
 public:
  TreeProcess(const runtime::Theory& theory, const runtime::VertexTable& table, const runtime::Legs& legs)
      : theory_(theory), legs_(legs) {
    for (const auto& [tensor, rows] : table.parts(legs)) {
      Term& term = terms_.emplace_back(Term{-1, 0, rows, {}, {}});
      for (const auto& entry : tensor.entries) term.colours[entry.colours] += entry.value;
    }
    for (int leg = 0; leg < 3 && legs[3] >= 0; ++leg) {
      for (int inner = 0; inner < std::ssize(theory.particles); ++inner) addExchange(table, leg, inner);
    }
    for (const Term& a : terms_) {
      for (const Term& b : terms_) {
        Complex& overlap = overlaps_.emplace_back();
        for (const auto& [colours, value] : a.colours)
          overlap += b.colours.contains(colours) ? std::conj(value) * b.colours.at(colours) : 0;
      }
    }
  }

  double squared(const std::vector<Components>& momenta, std::vector<LegState> chosen = {}) const {
    double total = 0;
    if (const std::size_t leg = chosen.size(); leg < momenta.size()) {
      const runtime::Particle& particle = theory_.particles[legs_[leg]];
      chosen.push_back({particle.kind, momenta[leg]});
      for (const Components& state :
           statesOf(particle.kind, particle.mass, momenta[leg], leg == 0 && particle.kind == Kind::Fermion)) {
        chosen.back().state = state;
        total += squared(momenta, chosen);
      }
      return total;
    }
    std::vector<Complex> values;
    values.reserve(terms_.size());
    for (const Term& term : terms_)
      values.push_back(term.leg < 0 ? vertexValue(term.rows, chosen) : exchange(term, chosen));
    for (std::size_t k = 0; k < overlaps_.size(); ++k)
      total += (std::conj(values[k / values.size()]) * overlaps_[k] * values[k % values.size()]).real();
    return total;
  }

 private:
  /// A leg emits the vector and enters the decay vertex as `inner`; or, without a leg, one vertex.
  struct Term {
    int leg, inner;
    Rows rows, emission;
    Colours colours;
  };

  void addExchange(const runtime::VertexTable& table, int leg, int inner) {
    runtime::Legs decay{legs_[0], legs_[1], legs_[2], -1};
    decay[leg] = inner;
    // The first fermion stays the first.
    runtime::Legs emission{theory_.particles[inner].antiparticle, legs_[leg], legs_[3], -1};
    const int own = leg == 0 ? 0 : 1;
    if (own == 0) std::swap(emission[0], emission[1]);
    for (const auto& [outer, emissionRows] : table.parts(emission)) {
      for (const auto& [tensor, rows] : table.parts(decay)) {
        Term& term = terms_.emplace_back(Term{leg, inner, rows, emissionRows, {}});
        for (const auto& a : outer.entries) {
          for (auto [colours, value] : tensor.entries) {
            if (colours[leg] != a.colours[1 - own]) continue;
            colours[leg] = a.colours[own];
            colours[3] = a.colours[2];
            term.colours[colours] += value * a.value;
          }
        }
      }
    }
  }

  Complex exchange(const Term& term, std::vector<LegState> legs) const {
    const runtime::Particle& inner = theory_.particles[term.inner];
    const LegState own = legs[term.leg], emitted = legs[3];
    const Components p = sum(own.momentum, 1, emitted.momentum), back = sum({}, -1, p);
    Components current{};
    for (int k = 0; k < (inner.kind == Kind::Scalar ? 1 : 4); ++k) {
      const LegState open{inner.kind, back, unit(k)};
      current[k] = vertexValue(
          term.emission, term.leg == 0 ? std::vector{own, open, emitted} : std::vector{open, own, emitted});
    }
    if (inner.kind == Kind::Fermion)
      current = projected(term.leg == 0 ? back : p, inner.mass, current, term.leg == 0);
    legs.pop_back();
    legs[term.leg] = {inner.kind, p, current};
    const Complex factor = inner.kind == Kind::Scalar ? current[0] : inner.kind == Kind::Vector ? -1 : 1;
    return kI * factor * vertexValue(term.rows, legs) / (runtime::dot(p, p) - sq(inner.mass));
  }

  const runtime::Theory& theory_;
  runtime::Legs legs_;
  std::vector<Term> terms_;
  std::vector<Complex> overlaps_;
};

class Emission {
 public:
  Emission(const runtime::Theory& theory, const runtime::VertexTable& table, const runtime::DecayLegs& legs,
           int vector, const runtime::SquaredCharges& charges)
      : legs_(legs),
        charges_(charges),
        process_(theory, table, {legs.particles[0], legs.particles[1], legs.particles[2], vector}) {
    std::vector<Components> momenta = momentaAt(sq(mass_), 0.3);
    momenta.pop_back();
    tree_ = TreeProcess(theory, table, legs.particles).squared(momenta) * velocity(sq(mass_));
  }

  /// Relative to the tree-level width, for a vector of mass M e^-20.
  double integrated() const {
    // Up to the energy M/2, the current of the charges stands in for the amplitude.
    const double soft = Gauss::integrate([&](double y) { return softDensity(y); }, 0, 4) +
                        Gauss::integrate([&](double y) { return softDensity(y); }, 4, 20);
    const double threshold = std::abs(legs_.masses[a_]) + std::abs(legs_.masses[b_]), slope = softDensity(30);
    const auto hard = [&](double y) {
      const double s = sq(threshold * std::cosh(y)), gap = sq(mass_) - s;
      const double average =
          overAngles(s, [&](double cosine) { return process_.squared(momentaAt(s, cosine)); });
      return (average * velocity(s) * gap / (16 * sq(pi * mass_) * tree_) - slope / gap) * sq(threshold) *
             std::sinh(2 * y);
    };
    return soft + slope * std::log(1 - sq(threshold / mass_)) +
           Gauss::integrate(hard, 0, std::acosh(mass_ / threshold));
  }

 private:
  /// 2 |p|/sqrt(s) of the daughters.
  double velocity(double s) const {
    return std::sqrt(sq(s - legs_.massSquared(a_) - legs_.massSquared(b_)) -
                     4 * legs_.massSquared(a_) * legs_.massSquared(b_)) /
           s;
  }

  /// The daughters have the squared mass s, and in their frame the first has this angle to the vector.
  std::vector<Components> momentaAt(double s, double cosine) const {
    const double size = velocity(s) * std::sqrt(s) / 2, k = (sq(mass_) - s) / (2 * std::sqrt(s));
    const Complex x = kI * size * std::sqrt(1 - sq(cosine)), z = kI * size * cosine;
    std::vector<Components> p(4);
    p[a_] = {-std::hypot(size, legs_.masses[a_]), -x, 0, -z};
    p[b_] = {-std::hypot(size, legs_.masses[b_]), x, 0, z};
    p[3] = {-k, 0, 0, -kI * k};
    p[legs_.parent] = {std::sqrt(s) + k, 0, 0, kI * k};
    return p;
  }

  /// The mean of a function with peaks along the daughters, by the logarithm of the ratio of its poles.
  double overAngles(double s, const std::function<double(double)>& f) const {
    const double size = velocity(s) * std::sqrt(s) / 2;
    const double ahead = std::hypot(size, legs_.masses[a_]) / size,
                 behind = std::hypot(size, legs_.masses[b_]) / size;
    const auto integrand = [&](double u) {
      const double t = 1 / (1 + std::exp(-u));
      return (ahead + behind) * t * (1 - t) * f((ahead + behind) * t - behind) / 2;
    };
    return Gauss::integrate(integrand, std::log((behind - 1) / (ahead + 1)),
                            std::log((behind + 1) / (ahead - 1)));
  }

  /// The probability of emission per rapidity of the massive vector.
  double softDensity(double rapidity) const {
    const double speed = std::tanh(rapidity);
    const auto current = [&](double cosine) {
      const std::vector<Components> p = momentaAt(sq(mass_), cosine);
      const Components k{1, 0, 0, kI * speed};
      Complex total = 0;
      for (int i = 0; i < 3; ++i) {
        for (int j = 0; j < 3; ++j) {
          const double product = i == j ? charges_[i] : (charges_[3 - i - j] - charges_[i] - charges_[j]) / 2;
          total -= product * runtime::dot(p[i], p[j]) / (runtime::dot(p[i], k) * runtime::dot(p[j], k));
        }
      }
      return total.real();
    };
    return sq(speed / (2 * pi)) * overAngles(sq(mass_), current);
  }

  const runtime::DecayLegs& legs_;
  const runtime::SquaredCharges charges_;
  const TreeProcess process_;
  const int a_ = (legs_.parent + 1) % 3, b_ = (legs_.parent + 2) % 3;
  const double mass_ = std::abs(legs_.masses[legs_.parent]);
  double tree_ = 0;
};

/// For each combination of spins and of radiating legs that is not yet among the `tested`, one decay.
void expectEqualEmission(const std::string& name, std::set<std::string>& tested,
                         const std::map<Expr, Complex>& inputs = {}) {
  const DerivedModel& model = shippedDerivation(name);
  const SwitchValues switches = switchValues(model.switches, {});
  const runtime::Theory theory =
      makeTheory(rulesOf(model, {}), inputs.empty() ? randomPoint(model.parameters, switches, 2)
                                                    : pointFromInputs(model.parameters, switches, inputs));
  const runtime::VertexTable table(theory, theory.vertices);
  const std::vector<DecayReport::Particle> particles =
      shippedModel(name).decay({.order = runtime::Order::Tree}, randomInputs(name, {}, 2)).particles;
  for (const runtime::Vertex& vertex : theory.vertices) {
    if (vertex.size() != 3) continue;
    std::array<double, 3> masses{};
    for (int leg = 0; leg < 3; ++leg)
      masses[leg] = particles[vertex.legs[leg]].physical ? theory.particles[vertex.legs[leg]].mass : 0;
    const int parent = std::ranges::max_element(masses) - masses.begin();
    if (2 * masses[parent] <= masses[0] + masses[1] + masses[2] ||
        std::ranges::min(masses) < 0.01 * masses[parent])
      continue;
    runtime::DecayLegs legs(theory, vertex.legs, parent, masses);
    if (legs.ruleAmplitude(table.parts(vertex.legs)).norm() < 1e-6 * masses[parent]) continue;
    for (const int code : {22, 21}) {
      const runtime::SquaredCharges charges = squaredCharges(theory, table, vertex.legs, code == 21);
      std::array<std::string, 3> kinds;
      for (int leg = 0; leg < 3; ++leg)
        kinds[leg] = {"FSUV"[static_cast<int>(legs.kinds[leg])], charges[leg] == 0 ? '0'
                                                                 : code == 21      ? 'c'
                                                                                   : 'q'};
      const auto [low, high] = std::minmax(kinds[(parent + 1) % 3], kinds[(parent + 2) % 3]);
      if (charges == runtime::SquaredCharges{} || !tested.insert(kinds[parent] + low + high).second) continue;
      const int vector = std::ranges::find(particles, code, &DecayReport::Particle::pdg) - particles.begin();
      const double expected = Emission(theory, table, legs, vector, charges).integrated();
      EXPECT_NEAR(realEmission(legs, table.parts(vertex.legs), charges, masses[parent] * std::exp(-20)),
                  expected, 1e-7 * expected)
          << name << ": " << kinds[parent] << low << high;
    }
  }
}

TEST(RealEmission, EqualsTheIntegralOfAllDiagramsForEachCombinationOfSpins) {
  std::set<std::string> tested, spins;
  for (const char* model : {"mssm", "left-right", "sextet", "octet"}) expectEqualEmission(model, tested);
  expectEqualEmission("thdm", tested, {{Expr::symbol("MHp"), 30}});
  for (const std::string& one : tested) spins.insert({one[0], one[2], one[4]});
  EXPECT_THAT(spins,
              testing::ElementsAre("FFS", "FFV", "SFF", "SSS", "SSV", "SVV", "VFF", "VSS", "VSV", "VVV"));
}

}  // namespace
}  // namespace feynct::test
