// A counterterm is linear in Delta and in ln(lambda^2/Q^2), and both stand for 1/epsilon. It is a polynomial
// in the strong coupling, whose coefficients follow from a few values of that.
#include "emit/ufo/counterterms.hpp"

#include "decay/point.hpp"
#include "emit/ufo/tree_vertices.hpp"
#include "feynct/elementary.hpp"
#include "feynct/external_legs.hpp"
#include "numeric/one_loop.hpp"
#include "numeric/theory.hpp"
#include "syntax/printer.hpp"

namespace feynct::ufo {
namespace {

using runtime::Regulators;
using runtime::Rows;
using runtime::Vertex;
using Values = std::map<Slot, Complex>;  ///< With all powers of the strong coupling at 0.
using GivenConstants = std::map<Expr, LoopValue>;

constexpr Complex kUnitI(0, 1);

/// Where 1/epsilon is this number.
Regulators regulatorsAt(const Setup& setup, double pole) {
  return {setup.scale, pole, setup.scale * std::exp(pole / 2), true};
}

/// A coupling that is defined at zero momentum keeps the logarithms of the masses that were set to zero.
GivenConstants constantsWithMasses(const Setup& setup) {
  const auto partsOf = [&](const Expr& constant, const EvalPoint& at, double pole) {
    return loopEvaluator(at.rules, at.point, regularizationOf(setup.model), regulatorsAt(setup, pole))
        .parts(constant);
  };
  const auto hasInfraredPole = [&](const Expr& constant, const EvalPoint& at) {
    return std::abs(partsOf(constant, at, 0).total() - partsOf(constant, at, 1).total()) > 1e-12;
  };
  GivenConstants given;
  for (const Expr& constant : setup.model.gaugeConstants) {
    if (!hasInfraredPole(constant, setup.at)) continue;
    if (hasInfraredPole(constant, setup.massive))
      throw InputError(toString(constant) +
                       " is infrared divergent, since a charged particle has no mass; take another --alpha");
    given[constant] = partsOf(constant, setup.massive, 0);
  }
  return given;
}

/// The terms of the gauge-fixed Lagrangian that have two legs.
void addInversePropagators(runtime::Theory& theory) {
  for (int k = 0; k < std::ssize(theory.particles); ++k) {
    const runtime::Particle particle = theory.particles[k];
    if (particle.anti || particle.kind == Kind::Ghost) continue;
    const Complex m = particle.mass, i = particle.kind == Kind::Vector ? -kUnitI : kUnitI;
    const int colour = particle.colours == 1 ? 0
                                             : theory.addColour({{ColourSymbol::IndexDelta, {0, 1}}},
                                                                {particle.colours, particle.colours});
    theory.vertices.push_back(
        {{particle.antiparticle, k, -1, -1},
         colour,
         particle.kind == Kind::Fermion ? Rows{-i, i, -i * m, -i * m} : Rows{-i, -i * m * m}});
  }
}

/// The counterterms for one value of the strong coupling and of 1/epsilon.
class Sample {
 public:
  Sample(const Setup& setup, Listing& listing, const Point& point, double pole, const GivenConstants& given)
      : setup_(setup),
        listing_(listing),
        regulators_(regulatorsAt(setup, pole)),
        theory_(renormalized(point, given)) {
    for (const auto& [key, parts] : counterterms_.rules())
      add(values, parts, listing.canonical(key), {-1, -1, -1, -1}, {1, 1, 1, 1});
    addZFactors();
    for (const auto& [key, parts] : wholeRules_.rules()) {
      if (key[2] >= 0 && !hasGhost(key))
        add(tree, parts, listing.canonical(key), {-1, -1, -1, -1}, {1, 1, 1, 1});
    }
    findStrongShifts();
  }

  Values values, tree;
  /// The relative shift of the strong coupling in the model's scheme, and what decouples the heavy particles.
  Complex ownShift, decouplingShift;
  std::set<std::pair<int, int>> unresolvedMixings;

 private:
  bool hasGhost(const Legs& legs) const { return holds(setup_.bare.kinds({legs}), Kind::Ghost); }

  runtime::Theory renormalized(const Point& point, const GivenConstants& given) const {
    runtime::Theory theory = makeTheory(setup_.at.rules, point);
    if (mapped(theory.particles, &runtime::Particle::mass) !=
        mapped(setup_.bare.particles, &runtime::Particle::mass))
      throw InputError("a mass depends on the strong coupling, so the orders cannot be told apart");
    theory.regularization = regularizationOf(setup_.model);
    Evaluator loops =
        loopEvaluator(setup_.at.rules, point, theory.regularization, regulators_, nullptr, given);
    addCounterterms(theory, loops, [&](const Legs& legs) { return legs[1] >= 0 && !hasGhost(legs); });
    setup_.exchangePlaces(theory);
    return theory;
  }

  static runtime::Theory withInversePropagators(runtime::Theory theory) {
    addInversePropagators(theory);
    return theory;
  }

  /// Adds a rule at the place of `legs`, with a factor on each row. `own` are its particles there, if they
  /// differ.
  void add(Values& sum, const std::vector<const Vertex*>& parts, const Legs& legs, const Legs& own,
           const Rows& factors) const {
    const std::vector<int> order = orderIn(*parts[0], own[0] < 0 ? legs : own);
    for (const Vertex* part : parts) {
      const Rows rows = permuteRows(whole_.kinds(*part), order, part->rows);
      for (const auto& [colour, weight] : listing_.colours(legs, whole_.colours[part->colour], order)) {
        for (int row = 0; row < std::ssize(rows); ++row) {
          if (rows[row] * factors[row] != 0.0)
            sum[{legs, 0, colour, row}] += weight * rows[row] * factors[row];
        }
      }
    }
  }

  /// For each particle, those that it turns into on an external leg, with the factors for both halves of a
  /// spinor.
  std::vector<std::map<int, std::array<Complex, 2>>> zFactors() {
    const std::vector<double> charge = conservedCharge(theory_);
    const auto cleaned = [](const runtime::Summed& x) {
      return std::abs(x.value) <= 1e-11 * x.size ? 0 : x.value;
    };
    std::vector<std::map<int, std::array<Complex, 2>>> all(charge.size());
    for (int from = 0; from < std::ssize(all); ++from) {
      for (int to = 0; to < std::ssize(all) && setup_.particles[from].physical; ++to) {
        const runtime::Particle &a = theory_.particles[from], &b = theory_.particles[to];
        if (a.kind != b.kind || a.colours != b.colours || std::abs(charge[from] - charge[to]) > 1e-7)
          continue;
        const runtime::ExternalLegs::Factor& factor = legs_.factor(from, to);
        if (factor.lacksRotation && setup_.particles[to].physical)
          unresolvedMixings.insert(std::minmax(from, to));
        // A Goldstone boson and its vector act together as one massless scalar.
        const double share =
            setup_.particles[to].physical || a.mass == 0 ? 1 : 1 - std::pow(b.mass / a.mass, 2);
        const std::array halves{share * cleaned(factor.left), share * cleaned(factor.right)};
        if (halves != std::array<Complex, 2>{}) all[from][to] = halves;
      }
    }
    return all;
  }

  /// MadLoop leaves out the self-energies of external legs. A change of the fields in all terms of the
  /// Lagrangian stands in for them, and cancels on inner lines.
  void addZFactors() {
    const auto factors = zFactors();
    std::set<Legs> changed;
    for (const auto& entry : wholeRules_.rules()) {
      for (int leg = 0; leg < 4 && entry.first[leg] >= 0 && !hasGhost(entry.first); ++leg) {
        Legs legs = entry.first;
        for (legs[leg] = 0; legs[leg] < std::ssize(factors); ++legs[leg]) {
          if (factors[legs[leg]].contains(entry.first[leg])) changed.insert(listing_.canonical(legs));
        }
      }
    }
    for (const Legs& legs : changed) {
      const bool hasDiracMatrix = legs[2] < 0 || theory_.particles[legs[2]].kind == Kind::Vector;
      for (int leg = 0; leg < 4 && legs[leg] >= 0; ++leg) {
        for (const auto& [to, halves] : factors[legs[leg]]) {
          Legs own = legs;
          own[leg] = to;
          const auto found = wholeRules_.rules().find(runtime::descending(own));
          const int first = leg == 0 && hasDiracMatrix ? 1 : 0;
          if (found != wholeRules_.rules().end())
            add(values, found->second, legs, own, {halves[first], halves[1 - first], halves[0], halves[1]});
        }
      }
    }
  }

  /// The gluon's vertex has the relative counterterm dg/g + 3 dZ/2. On shell, dZ = -Sigma'(0), which has no
  /// part from massless loops: heavy particles decouple if dg/g has -dZ/2. In dimensional reduction Sigma'(0)
  /// has the loop of the epsilon scalars too, so this also leads from DR-bar to MS-bar.
  void findStrongShifts() {
    const auto isGluon = [](const runtime::Particle& one) {
      return one.kind == Kind::Vector && one.colours == 8 && one.mass == 0;
    };
    const int gluon =
        static_cast<int>(std::ranges::find_if(theory_.particles, isGluon) - theory_.particles.begin());
    if (!setup_.model.strongCoupling) return;
    decouplingShift =
        legs_.selfEnergies().between(gluon, gluon, 0).derivative[0].total(regulators_.delta) / 2.0;
    const Slot vertex{{gluon, gluon, gluon, -1}, 0, "f(1,2,3)", 0};
    ownShift = values[vertex] / tree.at(vertex) + 3.0 * decouplingShift;
  }

  const Setup& setup_;
  Listing& listing_;
  const Regulators regulators_;
  const runtime::Theory theory_, whole_ = withInversePropagators(theory_);
  const runtime::VertexTable vertices_{theory_, theory_.vertices},
      counterterms_{theory_, theory_.counterterms}, wholeRules_{whole_, whole_.vertices};
  runtime::ExternalLegs legs_{theory_, vertices_, counterterms_, regulators_};
};

/// The coefficients of the polynomial through some points, by Newton's differences.
std::vector<Complex> interpolated(const std::vector<double>& x, std::vector<Complex> y) {
  const int count = static_cast<int>(x.size());
  for (int step = 1; step < count; ++step) {
    for (int k = count - 1; k >= step; --k) y[k] = (y[k] - y[k - 1]) / (x[k] - x[k - step]);
  }
  for (int step = count - 2; step >= 0; --step) {
    for (int k = step; k + 1 < count; ++k) y[k] -= x[step] * y[k + 1];
  }
  return y;
}

class StrongExpansion {
 public:
  StrongExpansion(const Setup& setup, Listing& listing, const Listener& tell) : setup_(setup) {
    const GivenConstants given = constantsWithMasses(setup);
    const std::optional<Expr> strong = strongParameter(setup.model);
    // Powers of two keep the rounding errors of each order in proportion.
    const double step =
        strong && holds(setup.at.inputs, toString(*strong), &runtime::InputValue::name) ? 2 : 4;
    const std::vector<int> exponents = strong ? std::vector{0, -1, 1, -2, 2} : std::vector{0};
    for (const int exponent : exponents) {
      const Point point = withOtherStrongCoupling(setup.at, std::pow(step, exponent));
      ratios_.push_back(
          strong ? std::abs(point.find(*strong).value_or(0) / setup.at.point.find(*strong).value_or(0)) : 1);
      const Sample finite(setup, listing, point, 0, given), shifted(setup, listing, point, 1, given);
      for (const auto& [sum, values] :
           {std::pair(&finite_, &finite.values), {&shifted_, &shifted.values}, {&tree_, &finite.tree}}) {
        for (const auto& [slot, value] : *values)
          sum->try_emplace(slot, exponents.size()).first->second[ratios_.size() - 1] = value;
      }
      if (exponent != 0) continue;
      // The shift of the strong coupling is of its second order, and only its heavy part moves with MU_R.
      strongShift_.finite = finite.decouplingShift - finite.ownShift;
      strongShift_.slope =
          (shifted.decouplingShift - finite.decouplingShift) - (shifted.ownShift - finite.ownShift);
      for (const auto& [a, b] : finite.unresolvedMixings) {
        tell("warning: " + setup.particles[a].name + " mixes with " + setup.particles[b].name +
             ", which has the same mass: only sums over both hold at one loop");
      }
    }
  }

  std::map<Slot, Laurent> result() {
    std::map<Slot, Laurent> all;
    for (const auto& entry : shifted_) finite_.try_emplace(entry.first, ratios_.size());
    for (const auto& [slot, values] : finite_) {
      std::vector<Complex> poles = shifted_.try_emplace(slot, ratios_.size()).first->second;
      for (std::size_t k = 0; k < poles.size(); ++k) poles[k] -= values[k];
      const double size = std::abs(values[0]) + std::abs(poles[0]);
      if (!std::isfinite(size))
        throw InputError("the counterterm of " + setup_.namesOf(slot.legs) +
                         " is not finite: the scheme is singular at this point");
      forEachPower(slot, values, size, [&](const Slot& place, Complex value) { all[place].finite = value; });
      forEachPower(slot, poles, size,
                   [&](const Slot& place, Complex value) { all[place].slope = all[place].pole = value; });
    }
    for (const auto& [slot, values] : tree_) {
      forEachPower(slot, values, std::abs(values[0]), [&](Slot place, Complex value) {
        if (place.strongPower == 0) return;
        value *= place.strongPower;
        place.strongPower += 2;
        all[place].finite += strongShift_.finite * value;
        all[place].slope += strongShift_.slope * value;
      });
    }
    return all;
  }

 private:
  void forEachPower(Slot slot, const std::vector<Complex>& values, double size,
                    const std::function<void(const Slot&, Complex)>& visit) const {
    constexpr double kRoundingError = 1e-11;
    const std::vector<Complex> coefficients = interpolated(ratios_, values);
    for (; slot.strongPower < std::ssize(coefficients) && slot.strongPower <= Vertex{slot.legs}.size();
         ++slot.strongPower) {
      if (std::abs(coefficients[slot.strongPower]) > kRoundingError * size)
        visit(slot, coefficients[slot.strongPower]);
    }
  }

  const Setup& setup_;
  std::vector<double> ratios_;  ///< Of the strong coupling of each sample to that of the point.
  std::map<Slot, std::vector<Complex>> finite_, shifted_, tree_;
  Laurent strongShift_;
};

}  // namespace

std::map<Slot, Laurent> counterterms(const Setup& setup, Listing& listing, const Listener& tell) {
  return StrongExpansion(setup, listing, tell).result();
}

}  // namespace feynct::ufo
