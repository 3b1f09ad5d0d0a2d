// A bubble is -(-1)^(vector lines) weight * integral d^Dq/(2 pi)^D N/((q^2 - mA^2) ((q + p)^2 - mB^2)), where
//   {1, q^mu, q^mu q^nu, q^2} -> i/(16 pi^2) {B0, p^mu B1, g^munu B00 + p^mu p^nu B11, A0(mB^2) + mA^2 B0}.
// The numerator N is the product of the two vertices and of the propagators' numerators without their factors
// i (-i for a vector). p comes in at corner 1 and leaves at corner 0. Line A carries q from corner 0 to
// corner 1, and line B carries q + p back. A loop with one vertex has 1/(q^2 - m^2) -> i/(16 pi^2) A0.
// The vectors' metric has the trace D = 4 - 2 epsilon, or 4 in dimensional reduction.
#include "feynct/self_energy.hpp"

#include <algorithm>
#include <stdexcept>

namespace feynct::runtime {
namespace {

/// A function of p^2 with its derivative.
struct Jet {
  LoopValue value, derivative;
};

Jet operator+(const Jet& a, const Jet& b) { return {a.value + b.value, a.derivative + b.derivative}; }
Jet operator*(Complex factor, const Jet& a) { return {factor * a.value, factor * a.derivative}; }

/// The coefficient of epsilon in the trace of the metric of the vector fields.
double traceSlope(Regularization regularization) {
  return regularization == Regularization::DimensionalRegularization ? -2 : 0;
}

/// A divergent integral times that trace.
Jet timesMetricTrace(const Jet& x, double slope) {
  Jet product = 4 * x;
  product.value.dispersive += slope * x.value.pole;
  product.derivative.dispersive += slope * x.derivative.pole;
  return product;
}

/// The momentum (this->q) q + (this->p) p.
struct BubbleMomentum {
  Complex q, p;
};

BubbleMomentum combination(Complex a, const BubbleMomentum& k, Complex b, const BubbleMomentum& l) {
  return {a * k.q + b * l.q, a * k.p + b * l.p};
}

constexpr BubbleMomentum alongLineA{1, 0}, alongLineB{1, 1};

/// The form factors before they are normalized; for vectors, those of g^munu and of p^mu p^nu.
using Numerator = std::array<Jet, 4>;

/// A term of a vertex of three bosons or ghosts. Vector indices that the momentum leaves free are joined by
/// the metric.
struct BosonTerm {
  enum Place { Nowhere, LineA, External, LineB };
  Place place = Nowhere;  ///< The leg whose index the momentum carries.
  BubbleMomentum momentum;
  Complex constant;  ///< Stands in for the momentum where there is none.
};

class Bubble {
 public:
  Bubble(const Theory& theory, const Diagram& diagram, const Legs& legs, double pSquared,
         const TwoPointIntegrals& b, const Integral& a0OfLineB, bool hasInfraredPole)
      : corners_(diagram.corners),
        lineA_(theory.particles[corners_[0].line]),
        lineB_(theory.particles[corners_[1].line]),
        external_{theory.particles[legs[0]].kind, theory.particles[legs[1]].kind},
        traceSlope_(traceSlope(theory.regularization) + (hasInfraredPole ? 2 : 0)),
        pSquared_(pSquared),
        b0_{splitIntoParts(b.b0), splitIntoParts(b.db0)},
        b1_{splitIntoParts(b.b1), splitIntoParts(b.db1)},
        b00_{splitIntoParts(b.b00), splitIntoParts(b.db00)},
        b11_{splitIntoParts(b.b11), splitIntoParts(b.db11)},
        qSquared_(Jet{splitIntoParts(a0OfLineB), {}} + lineA_.mass * lineA_.mass * b0_) {}

  /// The sum of the diagram's terms, over i times its weight and the loop factor.
  Numerator evaluate() const {
    Numerator sum = external_[0] == Kind::Fermion  ? openFermionLine()
                    : lineA_.kind == Kind::Fermion ? fermionLoop()
                                                   : bosonLoop();
    if (externalVectors() == 2) sum[1] = sum[0] + timesPSquared(sum[1]);
    const bool oneVectorLine = (lineA_.kind == Kind::Vector) != (lineB_.kind == Kind::Vector);
    if (oneVectorLine == (externalVectors() == 2)) {
      for (Jet& part : sum) part = {-part.value, -part.derivative};
    }
    return sum;
  }

 private:
  int externalVectors() const { return std::count(external_.begin(), external_.end(), Kind::Vector); }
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
  Numerator openFermionLine() const {
    const Complex left0 = corners_[0].rows[0], right0 = corners_[0].rows[1];
    const Complex left1 = corners_[1].rows[0], right1 = corners_[1].rows[1];
    const Jet slash = vector(alongLineB), mass = lineB_.mass * b0_;
    if (lineA_.kind == Kind::Scalar) {
      return {right0 * left1 * slash, left0 * right1 * slash, left0 * left1 * mass, right0 * right1 * mass};
    }
    // gamma^mu kslash gamma_mu = (2 - D) kslash
    const Jet slashes = 2 * slash + -1 * timesMetricTrace(slash, traceSlope_);
    const Jet masses = timesMetricTrace(mass, traceSlope_);
    return {left0 * left1 * slashes, right0 * right1 * slashes, right0 * left1 * masses,
            left0 * right1 * masses};
  }

  /// Tr V0 (kslash_B + m_B) V1 (kslash_A + m_A)
  Numerator fermionLoop() const {
    const Rows &first = corners_[0].rows, &second = corners_[1].rows;
    const Complex alike = 2.0 * (first[0] * second[0] + first[1] * second[1]);
    const Complex unlike = 2.0 * (first[0] * second[1] + first[1] * second[0]);
    const Jet masses = lineA_.mass * lineB_.mass * b0_;
    if (externalVectors() == 0) return {unlike * dot(alongLineA, alongLineB) + alike * masses};
    if (externalVectors() == 1) {
      const auto [withA, withB] =
          external_[0] == Kind::Vector ? std::pair(alike, unlike) : std::pair(unlike, alike);
      return {vector(combination(withA * lineB_.mass, alongLineA, withB * lineA_.mass, alongLineB))};
    }
    const auto [metric, momenta] = tensor(alongLineA, alongLineB);
    return {alike * (2 * metric + -1 * dot(alongLineA, alongLineB)) + unlike * masses, 2.0 * alike * momenta};
  }

  std::vector<BosonTerm> termsAt(int corner) const {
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
    const auto term = [&](int index, Complex a, int k, Complex b, int l) {
      return BosonTerm{legs[index].place, combination(a, legs[k].incoming, b, legs[l].incoming), 0};
    };
    if (legs[0].kind == Kind::Vector) {
      return {term(2, rows[0], 1, -rows[0], 0), term(0, rows[0], 2, -rows[0], 1),
              term(1, rows[0], 0, -rows[0], 2)};
    }
    if (legs[2].kind != Kind::Vector || legs[1].kind == Kind::Vector)
      return {{BosonTerm::Nowhere, {}, rows[0]}};
    return {term(2, rows[0], 0, legs[0].kind == Kind::Ghost ? rows[1] : -rows[0], 1)};
  }

  std::array<Jet, 2> contract(const BosonTerm& s, const BosonTerm& t) const {
    if (s.place == BosonTerm::Nowhere && t.place == BosonTerm::Nowhere)
      return {s.constant * t.constant * b0_};
    if (s.place == BosonTerm::Nowhere) return {s.constant * vector(t.momentum)};
    if (t.place == BosonTerm::Nowhere) return {t.constant * vector(s.momentum)};
    const bool onOneLine = s.place == t.place && s.place != BosonTerm::External;
    if (onOneLine) return {dot(s.momentum, t.momentum)};
    return tensor(s.momentum, t.momentum);
  }

  Numerator bosonLoop() const {
    const auto joinsTheLines = [&](const BosonTerm& term) {
      return lineA_.kind == Kind::Vector && lineB_.kind == Kind::Vector &&
             (term.place == BosonTerm::Nowhere || term.place == BosonTerm::External);
    };
    Numerator sum{};
    const std::vector<BosonTerm> secondTerms = termsAt(1);
    for (const BosonTerm& s : termsAt(0)) {
      for (const BosonTerm& t : secondTerms) {
        const std::array<Jet, 2> parts = contract(s, t);
        const bool traced = joinsTheLines(s) && joinsTheLines(t);
        for (int i = 0; i < 2; ++i) {
          sum[i] = sum[i] + (traced ? timesMetricTrace(parts[i], traceSlope_) : parts[i]);
        }
      }
    }
    return sum;
  }

  const std::array<Diagram::Corner, 4>& corners_;
  const Particle &lineA_, &lineB_;
  std::array<Kind, 2> external_;
  double traceSlope_;
  double pSquared_;
  Jet b0_, b1_, b00_, b11_, qSquared_;
};

/// A diagram with one vertex, over i: the factor of 1, or of g^munu for external vectors.
LoopValue singleVertexLoop(const Theory& theory, const Diagram& diagram, Kind external,
                           const Regulators& regulators) {
  const Particle& line = theory.particles[diagram.corners[0].line];
  const Rows& rows = diagram.corners[0].rows;
  const Jet a0{splitIntoParts(onePointIntegral(line.mass * line.mass, regulators)), {}};
  const LoopValue traced = timesMetricTrace(a0, traceSlope(theory.regularization)).value;
  LoopValue numerator = rows[0] * a0.value;
  if (line.kind == Kind::Fermion) numerator = 2 * line.mass * (rows[0] + rows[1]) * a0.value;
  if (line.kind == Kind::Vector) {
    numerator =
        external == Kind::Vector ? -((rows[0] + rows[1]) * a0.value + rows[2] * traced) : -rows[0] * traced;
  }
  return Complex(0, kLoopFactor) * diagram.weight * numerator;
}

}  // namespace

SelfEnergies::SelfEnergies(const Theory& theory, const Regulators& regulators)
    : theory_(theory), regulators_(regulators), finder_(theory) {}

const TwoPointIntegrals& SelfEnergies::integrals(double pSquared, double m0Squared, double m1Squared) {
  const auto [place, isNew] = integrals_.try_emplace({pSquared, m0Squared, m1Squared});
  if (isNew) place->second = twoPointIntegrals(pSquared, m0Squared, m1Squared, regulators_);
  return place->second;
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
  finder_.forEach(legs, [&](const Diagram& diagram) {
    if (diagram.size == 1) {
      const LoopValue loop = singleVertexLoop(theory_, diagram, kind, regulators_);
      sum.value[0] += kind == Kind::Vector ? -loop : loop;
      if (kind == Kind::Vector) sum.value[1] += -loop;
      return;
    }
    const double massA = theory_.particles[diagram.corners[0].line].mass;
    const double massB = theory_.particles[diagram.corners[1].line].mass;
    const Bubble bubble(theory_, diagram, legs, pSquared, integrals(pSquared, massA * massA, massB * massB),
                        onePointIntegral(massB * massB, regulators_),
                        regulators_.dimensionalInfrared && pSquared == 0 && massA == 0 && massB == 0);
    const Numerator parts = bubble.evaluate();
    for (std::size_t i = 0; i < parts.size(); ++i) {
      sum.value[i] += kLoopFactor * diagram.weight * parts[i].value;
      sum.derivative[i] += kLoopFactor * diagram.weight * parts[i].derivative;
    }
  });
  return sum;
}

LoopValue SelfEnergies::tadpole(int incoming) {
  LoopValue sum{};
  if (theory_.particles.at(incoming).kind != Kind::Scalar) return sum;
  finder_.forEach({incoming, -1, -1, -1}, [&](const Diagram& diagram) {
    sum += singleVertexLoop(theory_, diagram, Kind::Scalar, regulators_);
  });
  return sum;
}

bool canMix(Kind a, Kind b) { return rowCount({a, b}) > 0; }

bool entersSelfEnergies(const Theory& theory, const Legs& legs) {
  if (legs[3] < 0) return true;
  for (int i = 1; i < 4; ++i) {
    const int antiparticle = theory.particles[legs[i]].antiparticle;
    if (std::count(legs.begin(), legs.begin() + i, antiparticle) > 0) return true;
  }
  return false;
}

}  // namespace feynct::runtime
