// integral d^Dk/(2 pi)^D f(k) = i Delta/(16 pi^2) <f4(k)> + UV-finite, where f4 is the term of degree -4
// of f at large k, and <> averages over the directions with k^2 = 1. That is a polynomial in the masses and
// external momenta. Its coefficients are found once per generic diagram, with explicit vectors and spinors.
#include "feynct/poles.hpp"

#include <algorithm>
#include <cmath>

namespace feynct::runtime {
namespace {

constexpr double kHalfTurn = 3.14159265358979323846;

/// A matrix on the spinor or Lorentz index of the lines: [in][out].
using LineMatrix = std::array<Components, 4>;

int stateCount(Kind kind) { return kind == Kind::Fermion || kind == Kind::Vector ? 4 : 1; }

/// Half the vertices of the 24-cell. They average even polynomials up to degree four as the sphere does.
std::vector<Components> loopDirections() {
  std::vector<Components> directions;
  for (int a = 0; a < 4; ++a) {
    for (int b = 0; b < a; ++b) {
      for (const double sign : {1.0, -1.0}) {
        Components& k = directions.emplace_back();
        k[a] = std::sqrt(0.5);
        k[b] = sign * std::sqrt(0.5);
      }
    }
  }
  return directions;
}

Components shifted(Components k, Complex factor, const Components& p) {
  for (int mu = 0; mu < 4; ++mu) k[mu] += factor * p[mu];
  return k;
}

/// The terms that a structure can have, still without coefficients.
std::vector<PoleCalculator::Term> possibleTerms(const GenericDiagram& diagram,
                                                const LorentzStructure& structure) {
  std::vector<PoleCalculator::Term> terms(1);
  for (int i = 0; i < diagram.size; ++i) {
    std::vector<Kind> kinds{diagram.lines[i], diagram.lineInto(i)};
    for (const int leg : diagram.external[i]) {
      if (leg >= 0) kinds.push_back(structure.legs[leg].kind);
    }
    std::vector<PoleCalculator::Term> longer;
    for (PoleCalculator::Term term : terms) {
      int left = diagram.divergence - structure.momenta;
      for (int j = 0; j < i; ++j) left -= term.massPowers[j];
      for (int power = 0; power <= left; power += diagram.lines[i] == Kind::Fermion ? 1 : 2) {
        if (i == diagram.size - 1 && power != left) continue;
        term.massPowers[i] = power;
        for (term.rows[i] = 0; term.rows[i] < rowCount(kinds); ++term.rows[i]) longer.push_back(term);
      }
    }
    terms = std::move(longer);
  }
  return terms;
}

/// The integrand of a generic diagram, with the external momenta of a structure scaled by t.
class Integrand {
 public:
  Integrand(const GenericDiagram& diagram, const LorentzStructure& structure, const Components& k, Complex t)
      : diagram_(diagram), k_(k), t_(t) {
    for (int i = 0; i < diagram.size; ++i) {
      if (i > 0) flow_[i] = flow_[i - 1];
      for (const int leg : diagram.external[i]) {
        if (leg >= 0) flow_[i] = shifted(flow_[i], 1, structure.legs[leg].momentum);
      }
    }
    for (int i = 0; i < diagram.size; ++i) setCorner(i, structure);
  }

  Complex value(const PoleCalculator::Term& term) const { return numerator(term) * denominators(term); }

 private:
  Components lineMomentum(int corner) const {
    return shifted(k_, t_, flow_[(corner + diagram_.size) % diagram_.size]);
  }

  void setCorner(int corner, const LorentzStructure& structure) {
    std::vector<LegState> legs{{diagram_.lines[corner], shifted({}, -1, lineMomentum(corner)), {}}};
    for (const int leg : diagram_.external[corner]) {
      if (leg < 0) continue;
      legs.push_back(structure.legs[leg]);
      legs.back().momentum = shifted({}, t_, legs.back().momentum);
    }
    const LegState outgoing = legs[0], incoming{diagram_.lineInto(corner), lineMomentum(corner - 1), {}};
    legs.push_back(incoming);
    std::stable_sort(legs.begin(), legs.end(), [](const auto& a, const auto& b) { return a.kind < b.kind; });
    LegState& out = *std::find_if(legs.begin(), legs.end(), [&](auto& l) { return l.kind == outgoing.kind; });
    LegState& in =
        *std::find_if(legs.rbegin(), legs.rend(), [&](auto& l) { return l.kind == incoming.kind; });
    for (int a = 0; a < stateCount(in.kind); ++a) {
      for (int b = 0; b < stateCount(out.kind); ++b) {
        in.state = out.state = {};
        in.state[a] = out.state[b] = 1;
        const Rows values = kinematicValues(legs);
        for (int row = 0; row < 4; ++row) corners_[corner][row][a][b] = values[row];
      }
    }
  }

  Complex numerator(const PoleCalculator::Term& term) const {
    Complex trace = 0;
    for (int start = 0; start < stateCount(diagram_.lineInto(0)); ++start) {
      Components state{};
      state[start] = 1;
      for (int i = 0; i < diagram_.size; ++i) {
        Components next{};
        for (int a = 0; a < 4; ++a) {
          if (state[a] != 0.0) next = shifted(next, state[a], corners_[i][term.rows[i]][a]);
        }
        const Kind kind = diagram_.lines[i];
        if (kind == Kind::Fermion && term.massPowers[i] % 2 == 0) next = slash(lineMomentum(i), next);
        state = shifted({}, {0, kind == Kind::Vector ? -1.0 : 1.0}, next);
      }
      trace += state[start];
    }
    return trace;
  }

  /// Up to t^2. In the expansion of a line in its mass, m^n comes with 1 + n/2 denominators.
  Complex denominators(const PoleCalculator::Term& term) const {
    Complex linear = 0, quadratic = 0;  // of the logarithm
    for (int i = 0; i < diagram_.size; ++i) {
      const int count = 1 + term.massPowers[i] / 2;
      const Complex kp = dot(k_, flow_[i]);
      linear -= 2.0 * count * kp;
      quadratic += (2.0 * kp * kp - dot(flow_[i], flow_[i])) * static_cast<double>(count);
    }
    return 1.0 + t_ * (linear + t_ * (quadratic + linear * linear / 2.0));
  }

  const GenericDiagram& diagram_;
  Components k_;
  Complex t_;
  std::array<Components, 4> flow_{};  ///< The external momentum in each line.
  std::array<std::array<LineMatrix, 4>, 4> corners_{};
};

std::vector<PoleCalculator::Term> expandDiagram(const GenericDiagram& diagram,
                                                const LorentzStructure& structure) {
  std::vector<PoleCalculator::Term> terms = possibleTerms(diagram, structure);
  if (terms.empty()) return terms;
  // The integrand has degree five at most in t, so five roots of unity give its terms in t and t^2 exactly.
  const int samples = structure.momenta == 0 ? 1 : 5;
  const std::vector<Components> directions = loopDirections();
  for (int sample = 0; sample < samples; ++sample) {
    const double angle = 2 * kHalfTurn * sample / samples;
    const Complex weight = std::polar(1.0 / (samples * directions.size()), -angle * structure.momenta);
    for (const Components& k : directions) {
      const Integrand integrand(diagram, structure, k, structure.momenta == 0 ? 0 : std::polar(1.0, angle));
      for (PoleCalculator::Term& term : terms) term.coefficient += weight * integrand.value(term);
    }
  }
  const auto vanishes = [](const PoleCalculator::Term& term) { return std::abs(term.coefficient) < 1e-10; };
  terms.erase(std::remove_if(terms.begin(), terms.end(), vanishes), terms.end());
  // The averages are multiples of 1/24. Rounding to a finer grid frees them of noise.
  const auto exact = [](double x) { return std::round(x * 1440) / 1440 / (16 * kHalfTurn * kHalfTurn); };
  for (PoleCalculator::Term& term : terms) {
    term.coefficient = {-exact(term.coefficient.imag()), exact(term.coefficient.real())};
  }
  return terms;
}

}  // namespace

const std::vector<PoleCalculator::Term>& PoleCalculator::genericPole(const Legs& legs,
                                                                     const Diagram& diagram) {
  const GenericDiagram generic(theory_, legs, diagram);
  const auto [place, isNew] = genericPoles_.try_emplace(generic.key);
  if (isNew) {
    const std::vector<LorentzStructure> structures = lorentzStructures(theory_.kinds({legs}));
    for (std::size_t s = 0; s < structures.size(); ++s) {
      for (Term term : expandDiagram(generic, structures[s])) {
        term.structure = static_cast<int>(s);
        place->second.push_back(term);
      }
    }
  }
  return place->second;
}

Complex PoleCalculator::Term::valueIn(const Theory& theory, const Diagram& diagram) const {
  Complex value = diagram.weight * coefficient;
  for (int i = 0; i < diagram.size; ++i) {
    const Diagram::Corner& corner = diagram.corners[i];
    value *= corner.rows[rows[i]];
    for (int power = 0; power < massPowers[i]; ++power) value *= theory.particles[corner.line].mass;
  }
  return value;
}

Pole PoleCalculator::pole(const Legs& legs) {
  Pole sum;
  finder_.forEach(legs, [&](const Diagram& diagram) {
    ++sum.diagrams;
    for (const Term& term : genericPole(legs, diagram)) {
      const Complex value = term.valueIn(theory_, diagram);
      sum.values[term.structure] += value;
      sum.scales[term.structure] += std::sqrt(std::norm(value));
    }
  });
  return sum;
}

std::array<Complex, 4> PoleCalculator::vertexPole(Legs legs) {
  const auto isFermion = [this](int leg) { return leg >= 0 && theory_.particles[leg].kind == Kind::Fermion; };
  std::stable_partition(legs.begin(), legs.end(), isFermion);
  const std::array<Complex, 6> values = pole(legs).values;
  const Complex minusI(0, -1);
  if (isFermion(legs[0])) return {0, 0, minusI * values[0], minusI * values[1]};
  return {minusI * values[0]};
}

}  // namespace feynct::runtime
