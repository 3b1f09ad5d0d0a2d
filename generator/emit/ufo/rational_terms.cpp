// R2 is the coefficient of epsilon in a numerator times the pole of its integral. In a ring of n lines, a
// term with k pairs of loop momenta has the pole i/(16 pi^2) Q^j/(2^k j!), where j = 2 + k - n and Q = sum
// x_i m_i^2 - x_0 x_1 p^2, integrated over the Feynman parameters x. gamma5 anticommutes. Terms with the
// epsilon tensor do not depend on masses, and cancel as the anomalies do.
#include "emit/ufo/rational_terms.hpp"

#include <numeric>

#include "feynct/amplitude.hpp"
#include "feynct/loop_value.hpp"
#include "feynct/numerator.hpp"
#include "feynct/poles.hpp"

namespace feynct::ufo {
namespace {

using runtime::LorentzStructure;
using runtime::LorentzTerm;
using runtime::Regularization;
using runtime::Summed;
using GenericTerm = runtime::PoleCalculator::Term;
/// For R2 and for the transition, the value of each Lorentz structure.
using StructureValues = std::array<std::array<Summed, 6>, 2>;

constexpr double kRoundingError = 1e-12;

/// The integral of a product of powers of the Feynman parameters.
double feynmanIntegral(const std::array<std::uint8_t, 4>& powers, int lines) {
  double value = 1 / std::tgamma(std::accumulate(powers.begin(), powers.end(), lines));
  for (const int power : powers) value *= std::tgamma(power + 1);
  return value;
}

std::vector<LorentzTerm> timesQ(const LorentzTerm& term, int lines) {
  std::vector<LorentzTerm> terms;
  for (int line = 0; line < lines; ++line) {
    ++terms.emplace_back(term).factors.feynman[line];
    terms.back().factors.lineMasses[line] += 2;
  }
  if (lines == 1) return terms;
  terms.emplace_back(term).product.dots += std::string(2, runtime::vectors::momentum(0));
  terms.back().multiply(-1);
  for (const int line : {0, 1}) ++terms.back().factors.feynman[line];
  return terms;
}

std::vector<GenericTerm> genericTerms(const runtime::GenericDiagram& diagram, const std::vector<Kind>& legs,
                                      Regularization regularization) {
  const std::vector<LorentzStructure> structures = lorentzStructures(legs);
  std::map<std::tuple<int, std::array<int, 4>, std::array<int, 4>>, Complex> sums;
  for (const LorentzTerm& whole : divergentNumerator(diagram, legs, regularization)) {
    if (whole.epsilon == 0.0 || whole.product.end == runtime::LorentzProduct::End::Axial) continue;
    const int pairs = whole.factors.loopPairs;
    for (const LorentzTerm& term :
         2 + pairs > diagram.size ? timesQ(whole, diagram.size) : std::vector{whole}) {
      std::array<int, 4> rows{}, masses{};
      std::ranges::copy(term.factors.rows, rows.begin());
      std::ranges::copy(term.factors.lineMasses, masses.begin());
      const auto momenta =
          std::ranges::count_if(term.product.dots + term.product.slashes, runtime::vectors::isMomentum);
      for (int s = 0; s < std::ssize(structures); ++s) {
        if (structures[s].momenta == momenta)
          sums[{s, rows, masses}] += std::ldexp(feynmanIntegral(term.factors.feynman, diagram.size), -pairs) *
                                     term.epsilon * structureAt(term.product, structures[s].legs);
      }
    }
  }
  std::vector<GenericTerm> terms;
  for (const auto& [key, sum] : sums) {
    if (std::abs(sum) > kRoundingError)
      terms.push_back(
          {std::get<0>(key), std::get<1>(key), std::get<2>(key), Complex(0, runtime::kLoopFactor) * sum});
  }
  return terms;
}

/// The rows of Lorentz.gen that have these values. Each is the first to show in some structure.
runtime::Rows rowsWith(std::array<Summed, 6> values, const std::vector<Kind>& kinds) {
  const std::vector<LorentzStructure> structures = lorentzStructures(kinds);
  const auto vanishes = [](const Summed& x) { return std::abs(x.value) <= kRoundingError * x.size; };
  runtime::Rows rows{};
  for (int row = 0; row < rowCount(kinds); ++row) {
    runtime::Rows unit{};
    unit[row] = 1;
    std::optional<Summed> factor;
    for (std::size_t s = 0; s < structures.size(); ++s) {
      const Complex share = structureValue(structures[s], unit);
      if (share == 0.0) continue;
      if (!factor) factor = values[s] * (1.0 / share);
      values[s] += *factor * -share;
    }
    if (factor && !vanishes(*factor)) rows[row] = factor->value;
  }
  const auto isSmall = [](const Summed& x) { return std::abs(x.value) <= 1e-8 * x.size + 1e-18; };
  if (!std::ranges::all_of(values, isSmall))
    throw InternalError("a rational term has an unknown Lorentz structure");
  return rows;
}

class RationalSums {
 public:
  RationalSums(const runtime::Theory& theory, Regularization regularization, Listing& listing,
               RationalTerms& result)
      : theory_(theory), regularization_(regularization), listing_(listing), result_(result) {}

  /// All functions whose first legs are these.
  void addAll(const Legs& first, int count, double charge) {
    if (count > 1 && std::abs(charge) < 1e-7) add(listing_.canonical(first));
    Legs legs = first;
    for (int next = count == 0 ? 0 : first[count - 1]; count < 4 && next < std::ssize(charges_); ++next) {
      legs[count] = next;
      if (theory_.particles[next].kind != Kind::Ghost &&
          (count < 3 || std::abs(charge + charges_[next]) < 1e-7))
        addAll(legs, count + 1, charge + charges_[next]);
    }
  }

 private:
  void add(const Legs& legs) {
    const std::vector<Kind> kinds = theory_.kinds({legs});
    if (rowCount(kinds) == 0) return;
    std::vector<std::tuple<int, const runtime::ColourTensor*, StructureValues>> byTensor;
    finder_.forEach(legs, [&](const runtime::Diagram& diagram) {
      const auto fits = [&](const auto& one) {
        return std::get<0>(one) == diagram.strongPower && std::get<1>(one) == diagram.colour;
      };
      if (std::ranges::none_of(byTensor, fits))
        byTensor.emplace_back(diagram.strongPower, diagram.colour, StructureValues());
      addDiagram(legs, kinds, diagram, std::get<2>(*std::ranges::find_if(byTensor, fits)));
    });
    std::map<std::pair<int, std::string>, StructureValues> byString;
    for (const auto& [power, tensor, values] : byTensor) {
      result_.loops.emplace(legs, power);
      for (const auto& [colour, factor] : listing_.colours(legs, *tensor, {0, 1, 2, 3})) {
        StructureValues& sum = byString[{power, colour}];
        for (std::size_t k = 0; k < 2 * sum[0].size(); ++k)
          sum[k % 2][k / 2] += factor * values[k % 2][k / 2];
      }
    }
    for (const auto& [key, values] : byString) {
      for (const int part : {0, 1}) {
        const runtime::Rows rows = rowsWith(values[part], kinds);
        for (int row = 0; row < std::ssize(rows); ++row) {
          if (rows[row] != 0.0)
            (part == 0 ? result_.r2 : result_.transition)[{legs, key.first, key.second, row}] = rows[row];
        }
      }
    }
  }

  void addDiagram(const Legs& legs, const std::vector<Kind>& kinds, const runtime::Diagram& diagram,
                  StructureValues& values) {
    const runtime::GenericDiagram generic(theory_, legs, diagram);
    const auto [known, isNew] = generic_.try_emplace(generic.key);
    auto& [r2, transition] = known->second;
    if (isNew) r2 = genericTerms(generic, kinds, Regularization::DimensionalRegularization);
    if (isNew && regularization_ == Regularization::DimensionalReduction &&
        holds(generic.lines, Kind::Vector)) {
      transition = genericTerms(generic, kinds, regularization_);
      for (const GenericTerm& term : r2) transition.emplace_back(term).coefficient *= -1;
    }
    for (const int part : {0, 1}) {
      for (const GenericTerm& term : known->second[part])
        values[part][term.structure] += term.valueIn(theory_, diagram);
    }
  }

  const runtime::Theory& theory_;
  const Regularization regularization_;
  Listing& listing_;
  RationalTerms& result_;
  const std::vector<double> charges_ = conservedCharge(theory_);
  runtime::DiagramFinder finder_{theory_, runtime::DiagramFinder::Which::Divergent};
  std::unordered_map<std::uint64_t, std::array<std::vector<GenericTerm>, 2>> generic_;
};

}  // namespace

RationalTerms::RationalTerms(const runtime::Theory& theory, Regularization regularization, Listing& listing) {
  RationalSums(theory, regularization, listing, *this).addAll({-1, -1, -1, -1}, 0, 0);
}

}  // namespace feynct::ufo
