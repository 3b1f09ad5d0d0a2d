// Over i/(16 pi^2), a term P(x) of a numerator has the integral
//   P (Delta - ln Q) in a bubble,   -P/Q in a triangle,   P (Delta - ln Q)/2 there with a pair of loop
//   momenta.
#include "feynct/vertex_loops.hpp"

#include <algorithm>

#include "feynct/integrals.hpp"
#include "feynct/numerator.hpp"

namespace feynct::runtime {
namespace {

using FormFactorMap = std::map<LorentzProduct, Summed>;

/// Whether a vertex of the diagram is a rounding error, as that of a photon to a neutral mixed state.
bool hasVanishingVertex(const Diagram& diagram) {
  return std::any_of(diagram.corners.begin(), diagram.corners.begin() + diagram.size, [](const auto& corner) {
    return std::abs(corner.rows[0]) + std::abs(corner.rows[1]) < 1e-13;
  });
}

class VertexSum {
 public:
  VertexSum(const Theory& theory, DecayLegs& legs, TriangleCache& triangles)
      : theory_(theory), legs_(legs), triangles_(triangles) {}

  void add(const Diagram& diagram) {
    const RingNumerator& numerator =
        ringNumerator(GenericDiagram(theory_, legs_.particles, diagram), legs_.kinds, theory_.regularization);
    if (numerator.terms.empty()) return;
    for (int i = 0; i < diagram.size; ++i) masses_[i] = theory_.particles[diagram.corners[i].line].mass;
    if (diagram.size == 2) {
      setBubble(diagram);
    } else if (!setTriangle(diagram, numerator.rank)) {
      return;
    }
    std::vector<Summed> sums(numerator.structures.size());
    for (const RingNumerator::Term& term : numerator.terms) sums[term.structure] += valueOf(term, diagram);
    const Complex factor = diagram.weight * Complex(0, kLoopFactor);
    FormFactorMap& formFactors = formFactorsOf(diagram.colour);
    for (std::size_t k = 0; k < sums.size(); ++k) formFactors[numerator.structures[k]] += factor * sums[k];
  }

  VertexFunction result() {
    const bool hasMasslessVector = (legs_.kinds[2] == Kind::Vector && legs_.masses[2] == 0) ||
                                   (legs_.kinds[1] == Kind::Vector && legs_.masses[1] == 0);
    if (hasMasslessVector && (legs_.kinds[0] == Kind::Fermion) != (legs_.kinds[1] == Kind::Vector) &&
        legs_.kinds[0] != Kind::Vector)
      function_.byWardIdentity.emplace();
    for (auto& [tensor, formFactors] : byColour_) {
      const std::vector<Complex> colours = legs_.colourComponents(*tensor);
      for (const auto& [structure, value] : formFactors)
        function_.amplitude.add(colours, legs_.valuesOf(structure, value));
      if (!function_.byWardIdentity) continue;
      imposeWardIdentity(formFactors);
      for (const auto& [structure, value] : formFactors)
        function_.byWardIdentity->add(colours, legs_.valuesOf(structure, value));
    }
    return function_;
  }

 private:
  FormFactorMap& formFactorsOf(const ColourTensor* colour) {
    for (auto& [tensor, formFactors] : byColour_) {
      if (tensor == colour) return formFactors;
    }
    return byColour_.emplace_back(colour, FormFactorMap()).second;
  }

  void setBubble(const Diagram& diagram) {
    const int single = diagram.corners[diagram.corners[0].external[1] < 0 ? 0 : 1].external[0];
    const TwoPointIntegrals b = twoPointIntegrals(legs_.massSquared(single), masses_[0] * masses_[0],
                                                  masses_[1] * masses_[1], triangles_.regulators);
    integrals_[0][0][0] = b.b0;
    integrals_[0][1][0] = {-b.b1.pole, -b.b1.finite};
  }

  /// Gives false if the diagram is to be left out.
  bool setTriangle(const Diagram& diagram, int rank) {
    Triangle triangle;
    for (int i = 0; i < 3; ++i) {
      triangle.massesSquared[i] = masses_[i] * masses_[i];
      triangle.momentaSquared[i] = legs_.massSquared(diagram.corners[(i + 1) % 3].external[0]);
    }
    const std::optional<TriangleMoments>& moments = triangles_.moments(triangle, rank);
    const int soft = triangle.softLine();
    if ((!moments || soft >= 0) && hasVanishingVertex(diagram)) return false;
    const std::array lines{diagram.corners[0].line, diagram.corners[1].line, diagram.corners[2].line};
    if (!moments) throw SingularDiagram{lines, triangle.isCollinear()};
    if (soft >= 0 && theory_.particles[lines[soft]].kind == Kind::Scalar)
      function_.softScalars.push_back(lines[soft]);
    for (int a = 0; a <= rank; ++a) {
      for (int b = 0; a + b <= rank; ++b) {
        integrals_[0][a][b] = {0, -moments->inverse[a][b]};
        if (a + b + 2 <= rank)
          integrals_[1][a][b] = {a + b == 0 ? 0.25 : 1.0 / 12, -moments->logarithm[a][b] / 2.0};
      }
    }
    return true;
  }

  Complex valueOf(const RingNumerator::Term& term, const Diagram& diagram) const {
    const LorentzTerm::Factors& factors = term.factors;
    const Integral& integral = integrals_[factors.loopPairs][factors.feynman[1]][factors.feynman[2]];
    Complex value = term.value * (integral.finite + integral.pole * triangles_.regulators.delta) +
                    term.epsilon * integral.pole;
    double kinematics = 1;
    for (int i = 0; i < diagram.size; ++i) {
      value *= diagram.corners[i].rows[factors.rows[i]];
      if (factors.lineMasses[i] > 0) kinematics *= masses_[i];
    }
    for (int leg = 0; leg < 2; ++leg) {
      if (factors.legMasses[leg] > 0) kinematics *= legs_.masses[leg];
    }
    for (int k = 0; k < 3; ++k) {
      for (int power = 0; power < term.invariants[k]; ++power) kinematics *= invariants_[k];
    }
    return value * kinematics;
  }

  /// The amplitude must vanish with the momentum of the massless vector for its polarization.
  void imposeWardIdentity(FormFactorMap& formFactors) const {
    using End = LorentzProduct::End;
    const char p0 = vectors::momentum(0), e1 = vectors::polarization(1), e2 = vectors::polarization(2);
    if (legs_.kinds[0] == Kind::Scalar) {
      const Complex product = legs_.momentumProduct(0, legs_.masses[2] == 0 ? 2 : 1);
      formFactors[{{e1, e2}}] = product * formFactors[{{p0, e1, p0, e2}}];
      return;
    }
    const Summed left = formFactors[{{p0, e2}, "", End::Left}],
                 right = formFactors[{{p0, e2}, "", End::Right}];
    const Complex half0 = legs_.masses[0] / 2, half1 = legs_.masses[1] / 2;
    formFactors[{"", {e2}, End::Left}] = half0 * left + half1 * right;
    formFactors[{"", {e2}, End::Right}] = half0 * right + half1 * left;
  }

  const Theory& theory_;
  DecayLegs& legs_;
  TriangleCache& triangles_;
  const std::array<double, 3> invariants_{legs_.massSquared(0), legs_.momentumProduct(0, 1),
                                          legs_.massSquared(1)};
  std::array<double, 3> masses_{};
  std::array<std::array<std::array<Integral, 4>, 4>, 2> integrals_{};  ///< [pairs][power of x1][power of x2]
  std::vector<std::pair<const ColourTensor*, FormFactorMap>> byColour_;
  VertexFunction function_;
};

}  // namespace

const std::optional<TriangleMoments>& TriangleCache::moments(const Triangle& triangle, int rank) {
  auto& [knownRank, known] =
      known_.try_emplace({triangle.massesSquared, triangle.momentaSquared}, -1, std::nullopt).first->second;
  if (knownRank < rank) known = triangleMoments(triangle, knownRank = rank, regulators, softPart);
  return known;
}

VertexFunction vertexFunction(const Theory& theory, DiagramFinder& finder, DecayLegs& legs,
                              TriangleCache& triangles) {
  VertexSum sum(theory, legs, triangles);
  finder.forEach(legs.particles, [&](const Diagram& diagram) { sum.add(diagram); });
  return sum.result();
}

}  // namespace feynct::runtime
