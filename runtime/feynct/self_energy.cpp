// A bubble is -(-1)^(vector lines) weight * integral d^Dq/(2 pi)^D N/((q^2 - mA^2) ((q + p)^2 - mB^2)), where
//   {1, q^mu, q^mu q^nu, q^2} -> i/(16 pi^2) {B0, p^mu B1, g^munu B00 + p^mu p^nu B11, A0(mB^2) + mA^2 B0}.
// The numerator N is the product of the two vertices and of the propagators' numerators without their factors
// i (-i for a vector). p comes in at corner 1 and leaves at corner 0. Line A carries q from corner 0 to
// corner 1, and line B carries q + p back. A loop with one vertex has 1/(q^2 - m^2) -> i/(16 pi^2) A0.
// The vectors' metric has the trace D = 4 - 2 epsilon, or 4 in dimensional reduction.
#include "feynct/self_energy.hpp"

#include <stdexcept>

namespace feynct::runtime {
namespace {

using Jet = IntegralJet;

Integral operator+(const Integral& a, const Integral& b) { return {a.pole + b.pole, a.finite + b.finite}; }
Integral operator*(double factor, const Integral& a) { return {factor * a.pole, factor * a.finite}; }
Jet operator+(const Jet& a, const Jet& b) { return {a.value + b.value, a.derivative + b.derivative}; }
Jet operator*(double factor, const Jet& a) { return {factor * a.value, factor * a.derivative}; }

inline void addTo(LoopValue& sum, Complex factor, const Integral& x) {
  sum.dispersive += factor * x.finite.real();
  sum.absorptive += Complex(-factor.imag(), factor.real()) * x.finite.imag();
  sum.pole += factor * x.pole;
}

/// The coefficient of epsilon in the trace of the metric of the vector fields.
double traceSlope(Regularization regularization) {
  return regularization == Regularization::DimensionalRegularization ? -2 : 0;
}

/// A divergent integral times that trace.
Jet timesMetricTrace(const Jet& x, double slope) {
  Jet product = 4 * x;
  product.value.finite += slope * x.value.pole;
  product.derivative.finite += slope * x.derivative.pole;
  return product;
}

/// The momentum (this->q) q + (this->p) p.
struct BubbleMomentum {
  double q = 0, p = 0;

  BubbleMomentum operator-(const BubbleMomentum& other) const { return {q - other.q, p - other.p}; }
};

constexpr BubbleMomentum alongLineA{1, 0}, alongLineB{1, 1};

/// A term of a vertex of three bosons or ghosts. Vector indices that the momentum leaves free are joined by
/// the metric.
struct BosonTerm {
  enum Place { Nowhere, LineA, External, LineB };
  Place place = Nowhere;  ///< The leg whose index the momentum carries, if there is one.
  BubbleMomentum momentum;
  Complex factor;
};

struct BosonVertex {
  int size = 0;
  std::array<BosonTerm, 3> terms;
};

/// Adds a diagram to a self-energy. Each of its terms is a product of couplings times a real combination of
/// integrals.
class Bubble {
 public:
  Bubble(const Theory& theory, const Diagram& diagram, std::array<Kind, 2> external, double pSquared,
         const std::array<Jet, 5>& integrals, bool hasInfraredPole, SelfEnergy& sum)
      : corners_(diagram.corners),
        lineA_(theory.particles[corners_[0].line]),
        lineB_(theory.particles[corners_[1].line]),
        external_(external),
        externalVectors_((external[0] == Kind::Vector ? 1 : 0) + (external[1] == Kind::Vector ? 1 : 0)),
        traceSlope_(traceSlope(theory.regularization) + (hasInfraredPole ? 2 : 0)),
        pSquared_(pSquared),
        b0_(integrals[0]),
        b1_(integrals[1]),
        b00_(integrals[2]),
        b11_(integrals[3]),
        qSquared_(integrals[4]),
        sum_(sum) {
    const bool oneVectorLine = (lineA_.kind == Kind::Vector) != (lineB_.kind == Kind::Vector);
    weight_ = (oneVectorLine == (externalVectors_ == 2) ? -kLoopFactor : kLoopFactor) * diagram.weight;
  }

  void addAllTerms() {
    if (external_[0] == Kind::Fermion) return addOpenFermionLine();
    if (lineA_.kind == Kind::Fermion) return addFermionLoop();
    if (externalVectors_ == 0 && lineA_.kind != Kind::Vector && lineB_.kind != Kind::Vector)
      return add(0, corners_[0].rows[0] * corners_[1].rows[0], b0_);
    addBosonLoop();
  }

 private:
  void add(int formFactor, Complex couplings, const Jet& x) {
    const Complex factor = weight_ * couplings;
    addTo(sum_.value[formFactor], factor, x.value);
    addTo(sum_.derivative[formFactor], factor, x.derivative);
  }
  /// For two vectors, the factors of g^munu and of p^mu p^nu; for other bosons, the first alone.
  void addTensor(Complex couplings, const Jet& metric, const Jet& momenta = {}) {
    add(0, couplings, metric);
    if (externalVectors_ == 2) add(1, couplings, metric + timesPSquared(momenta));
  }

  Jet timesPSquared(const Jet& x) const { return {pSquared_ * x.value, x.value + pSquared_ * x.derivative}; }

  /// The factor of p^mu in k^mu.
  Jet vector(const BubbleMomentum& k) const { return k.q * b1_ + k.p * b0_; }
  /// The factor of p^mu p^nu in k^mu l^nu, the term in q^mu q^nu aside.
  Jet shiftedTerms(const BubbleMomentum& k, const BubbleMomentum& l) const {
    return (k.q * l.p + k.p * l.q) * b1_ + k.p * l.p * b0_;
  }
  /// The factors of g^munu and p^mu p^nu in k^mu l^nu.
  std::array<Jet, 2> tensor(const BubbleMomentum& k, const BubbleMomentum& l) const {
    return {k.q * l.q * b00_, k.q * l.q * b11_ + shiftedTerms(k, l)};
  }
  Jet dot(const BubbleMomentum& k, const BubbleMomentum& l) const {
    return k.q * l.q * qSquared_ + timesPSquared(shiftedTerms(k, l));
  }

  /// V0 (kslash_B + m_B) V1
  void addOpenFermionLine() {
    Complex left0 = corners_[0].rows[0], right0 = corners_[0].rows[1];
    const Complex left1 = corners_[1].rows[0], right1 = corners_[1].rows[1];
    Jet slash = b1_ + b0_, mass = lineB_.mass * b0_;
    if (lineA_.kind != Kind::Scalar) {
      // gamma^mu kslash gamma_mu = (2 - D) kslash
      slash = 2 * slash + -1 * timesMetricTrace(slash, traceSlope_);
      mass = timesMetricTrace(mass, traceSlope_);
      std::swap(left0, right0);
    }
    add(0, right0 * left1, slash);
    add(1, left0 * right1, slash);
    add(2, left0 * left1, mass);
    add(3, right0 * right1, mass);
  }

  /// Tr V0 (kslash_B + m_B) V1 (kslash_A + m_A)
  void addFermionLoop() {
    const Rows &first = corners_[0].rows, &second = corners_[1].rows;
    const Complex alike = 2.0 * (first[0] * second[0] + first[1] * second[1]);
    const Complex unlike = 2.0 * (first[0] * second[1] + first[1] * second[0]);
    const Jet masses = lineA_.mass * lineB_.mass * b0_;
    if (externalVectors_ == 0) {
      add(0, unlike, dot(alongLineA, alongLineB));
      add(0, alike, masses);
    } else if (externalVectors_ == 1) {
      add(0, external_[0] == Kind::Vector ? alike : unlike, lineB_.mass * vector(alongLineA));
      add(0, external_[0] == Kind::Vector ? unlike : alike, lineA_.mass * vector(alongLineB));
    } else {
      const auto [metric, momenta] = tensor(alongLineA, alongLineB);
      addTensor(alike, 2 * metric + -1 * dot(alongLineA, alongLineB), 2 * momenta);
      addTensor(unlike, masses);
    }
  }

  BosonVertex vertexAt(int corner) const {
    struct CornerLeg {
      Kind kind;
      BosonTerm::Place place;
      BubbleMomentum incoming;
    };
    const double sign = corner == 0 ? -1 : 1;
    std::array<CornerLeg, 3> legs{{{lineA_.kind, BosonTerm::LineA, {sign, 0}},
                                   {external_[corner], BosonTerm::External, {0, sign}},
                                   {lineB_.kind, BosonTerm::LineB, {-sign, -sign}}}};
    if (corner == 1) std::swap(legs[0], legs[2]);
    for (const int i : {0, 1, 0}) {  // A stable sort by kind.
      if (legs[i + 1].kind < legs[i].kind) std::swap(legs[i], legs[i + 1]);
    }
    const Rows& rows = corners_[corner].rows;
    const auto difference = [&](int index, int k, int l) {
      return BosonTerm{legs[index].place, legs[k].incoming - legs[l].incoming, rows[0]};
    };
    if (legs[0].kind == Kind::Vector)
      return {3, {difference(2, 1, 0), difference(0, 2, 1), difference(1, 0, 2)}};
    if (legs[2].kind != Kind::Vector || legs[1].kind == Kind::Vector)
      return {1, {{{BosonTerm::Nowhere, {}, rows[0]}}}};
    if (legs[0].kind != Kind::Ghost) return {1, {difference(2, 0, 1)}};
    return {2, {{{legs[2].place, legs[0].incoming, rows[0]}, {legs[2].place, legs[1].incoming, rows[1]}}}};
  }

  std::array<Jet, 2> contract(const BosonTerm& s, const BosonTerm& t) const {
    if (s.place == BosonTerm::Nowhere && t.place == BosonTerm::Nowhere) return {b0_};
    if (s.place == BosonTerm::Nowhere) return {vector(t.momentum)};
    if (t.place == BosonTerm::Nowhere) return {vector(s.momentum)};
    const bool onOneLine = s.place == t.place && s.place != BosonTerm::External;
    if (onOneLine) return {dot(s.momentum, t.momentum)};
    return tensor(s.momentum, t.momentum);
  }

  void addBosonLoop() {
    const auto joinsTheLines = [&](const BosonTerm& term) {
      return lineA_.kind == Kind::Vector && lineB_.kind == Kind::Vector &&
             (term.place == BosonTerm::Nowhere || term.place == BosonTerm::External);
    };
    const BosonVertex first = vertexAt(0), second = vertexAt(1);
    for (int k = 0; k < first.size * second.size; ++k) {
      const BosonTerm &s = first.terms[k % first.size], &t = second.terms[k / first.size];
      std::array<Jet, 2> parts = contract(s, t);
      if (joinsTheLines(s) && joinsTheLines(t)) {
        for (Jet& part : parts) part = timesMetricTrace(part, traceSlope_);
      }
      addTensor(s.factor * t.factor, parts[0], parts[1]);
    }
  }

  const std::array<Diagram::Corner, 4>& corners_;
  const Particle &lineA_, &lineB_;
  std::array<Kind, 2> external_;
  int externalVectors_;
  double traceSlope_;
  double pSquared_;
  const Jet &b0_, &b1_, &b00_, &b11_, &qSquared_;
  SelfEnergy& sum_;
  Complex weight_;
};

/// Adds a diagram with one vertex, over i: the factor of 1, or of -g^munu for external vectors.
void addSingleVertexLoop(LoopValue& sum, const Theory& theory, const Diagram& diagram, Kind external,
                         const Integral& a0) {
  const Particle& line = theory.particles[diagram.corners[0].line];
  const Rows& rows = diagram.corners[0].rows;
  const Complex weight = Complex(0, external == Kind::Vector ? -kLoopFactor : kLoopFactor) * diagram.weight;
  if (line.kind == Kind::Fermion) return addTo(sum, 2 * line.mass * weight * (rows[0] + rows[1]), a0);
  if (line.kind != Kind::Vector) return addTo(sum, weight * rows[0], a0);
  const Integral traced = timesMetricTrace({a0, {}}, traceSlope(theory.regularization)).value;
  addTo(sum, -weight * rows[external == Kind::Vector ? 2 : 0], traced);
  if (external == Kind::Vector) addTo(sum, -weight * (rows[0] + rows[1]), a0);
}

}  // namespace

SelfEnergies::SelfEnergies(const Theory& theory, const Regulators& regulators)
    : theory_(theory), regulators_(regulators), diagrams_(theory) {
  integrals_.reserve(32 * theory.particles.size());
  for (const Particle& particle : theory.particles)
    onePoint_.push_back(onePointIntegral(particle.mass * particle.mass, regulators));
}

const SelfEnergies::Integrals& SelfEnergies::integrals(double pSquared, int lineA, int lineB) {
  const double massA = theory_.particles[lineA].mass, massB = theory_.particles[lineB].mass;
  const std::array key{pSquared, massA, massB};
  if (const auto known = integrals_.find(key); known != integrals_.end()) return known->second;
  const TwoPointIntegrals b = twoPointIntegrals(pSquared, massA * massA, massB * massB, regulators_);
  const Jet b0{b.b0, b.db0};
  const Integrals all{
      b0, {b.b1, b.db1}, {b.b00, b.db00}, {b.b11, b.db11}, Jet{onePoint_[lineB], {}} + massA * massA * b0};
  return integrals_.emplace(key, all).first->second;
}

const SelfEnergy& SelfEnergies::between(int incoming, int outgoing, double pSquared) {
  const Kind kind = theory_.particles.at(incoming).kind;
  if (!canMix(kind, theory_.particles.at(outgoing).kind)) {
    throw std::invalid_argument("these kinds of particles have no two-point function");
  }
  const auto [place, isNew] = known_.try_emplace({incoming, outgoing, pSquared});
  SelfEnergy& sum = place->second;
  if (!isNew) return sum;

  const Legs legs{theory_.particles[outgoing].antiparticle, incoming, -1, -1};
  diagrams_.forEach(legs, [&](const Diagram& diagram) {
    const int lineA = diagram.corners[0].line, lineB = diagram.corners[1].line;
    if (diagram.size == 1) {
      for (int k = 0; k < (kind == Kind::Vector ? 2 : 1); ++k)
        addSingleVertexLoop(sum.value[k], theory_, diagram, kind, onePoint_[lineA]);
      return;
    }
    const bool hasInfraredPole = regulators_.dimensionalInfrared && pSquared == 0 &&
                                 theory_.particles[lineA].mass == 0 && theory_.particles[lineB].mass == 0;
    Bubble(theory_, diagram, {theory_.particles[outgoing].kind, kind}, pSquared,
           integrals(pSquared, lineA, lineB), hasInfraredPole, sum)
        .addAllTerms();
  });
  return sum;
}

LoopValue SelfEnergies::tadpole(int incoming) {
  LoopValue sum{};
  if (theory_.particles.at(incoming).kind != Kind::Scalar) return sum;
  diagrams_.forEach({incoming, -1, -1, -1}, [&](const Diagram& diagram) {
    addSingleVertexLoop(sum, theory_, diagram, Kind::Scalar, onePoint_[diagram.corners[0].line]);
  });
  return sum;
}

bool canMix(Kind a, Kind b) { return rowCount({a, b}) > 0; }

bool entersSelfEnergies(const Theory& theory, const Legs& legs) {
  if (legs[3] < 0) return true;
  const auto anti = [&](int leg) { return theory.particles[legs[leg]].antiparticle; };
  return legs[0] == anti(1) || legs[0] == anti(2) || legs[0] == anti(3) || legs[1] == anti(2) ||
         legs[1] == anti(3) || legs[2] == anti(3);
}

}  // namespace feynct::runtime
