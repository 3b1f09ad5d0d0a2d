// Enforces Σ_legs q = 0 for each additive quantum number q, and Σ_n C(c_1, ..., T c_n, ...) = 0 for each
// rule C, with generic colour vectors c and one generic T = θ_a T^a in the representation of each leg.
#include "check/charges.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "algebra/group/generators.hpp"
#include "ir/vertex_terms.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using ColourVector = runtime::ColourStates::value_type;

/// The symbols that quantum numbers such as 2/3 Charge are multiples of.
std::vector<std::string> chargeNames(const FeynmanRules& rules) {
  std::set<std::string> names;
  const std::function<bool(const Expr&)> collect = [&](const Expr& part) {
    if (part.isSymbol()) names.insert(part.name());
    for (const Expr& argument : part.args()) collect(argument);
    return false;
  };
  for (const ParticleClass& particle : rules.classes) std::ranges::for_each(particle.quantumNumbers, collect);
  names.erase("ColorCharge");  // FeynArts' mark of a coloured class: the root of a Casimir, and not additive
  return {names.begin(), names.end()};
}

/// The change of a colour vector under a fixed, generic element of the Lie algebra.
ColourVector rotated(const ColourVector& state, int colour) {
  ColourVector change{};
  for (const auto& [at, value] : generatorsOf(colourIrrep(colour)))
    change[at[1]] += (std::sqrt(at[0] + 2.0) - 2.1) * value * state[at[2]];
  return change;
}

/// The name of a function that an entry gives a colour index to, and that has no meaning; empty if none.
std::string unknownTensor(const FeynmanRules& rules, const Coupling* entry) {
  std::string name;
  if (entry == nullptr) return name;
  const std::map<std::string, int> colours = colourLegs(rules, *entry);
  const auto isColour = [&](const Expr& index) { return index.isSymbol() && colours.contains(index.name()); };
  walk(matrixOf(*entry), [&](const Expr& part) {
    if (std::ranges::count_if(part.args(), isColour) > 1 && !colourSymbol(part.tag())) name = part.name();
    return true;
  });
  return name;
}

}  // namespace

Charges::Charges(const EntryFinder& entries, Evaluator& evaluator)
    : entries_(entries), names_(chargeNames(entries.rules())) {
  for (const ParticleClass& particle : entries.rules().classes) {
    std::vector<double>& values = values_.emplace_back();
    for (const std::string& name : names_) {
      std::map<std::string, Expr> only{{"ColorCharge", Expr()}};
      for (const std::string& other : names_) only[other] = Expr::integer(other == name ? 1 : 0);
      values.push_back(evaluator.value(substitute(plus(particle.quantumNumbers), only)).real());
    }
    colours_.push_back(1);
    for (const std::string& type : particle.indices)
      colours_.back() = std::max(colours_.back(), colourOfIndexType(type));
    const std::vector<int> labels = colourIrrep(colours_.back()).labels();
    trialities_.push_back(labels[0] - labels[1]);
  }
  orientTriplets();
}

/// A file does not say whether a class is a triplet or an antitriplet: take what fits its vertices best.
void Charges::orientTriplets() {
  for (long fewest = checkColour(nullptr).failed; fewest > 0;) {
    int* best = nullptr;
    for (int& triality : trialities_) {
      if (triality == 0) continue;
      triality = -triality;
      const long failed = checkColour(nullptr).failed;
      triality = -triality;
      if (failed < fewest) std::tie(fewest, best) = std::pair(failed, &triality);
    }
    if (best == nullptr) return;
    *best = -*best;
  }
}

bool Charges::allow(const runtime::Legs& legs) const {
  const std::vector<runtime::Particle>& particles = entries_.theory().particles;
  const int count = legCount(legs);
  const auto total = [&](const auto& ofClass) {
    double sum = 0;
    for (int i = 0; i < count; ++i)
      sum += (particles[legs[i]].anti ? -1 : 1) * ofClass(entries_.classOf(legs[i]));
    return sum;
  };
  for (std::size_t n = 0; n < names_.size(); ++n) {
    if (std::abs(total([&](int c) { return values_[c][n]; })) > kCheckTolerance) return false;
  }
  const auto coloured =
      std::count_if(legs.begin(), legs.begin() + count, [&](int leg) { return particles[leg].colours > 1; });
  return coloured != 1 && std::lround(total([&](int c) { return trialities_[c]; })) % 3 == 0;
}

void Charges::checkQuantumNumbers(CheckReport& report) const {
  const FeynmanRules& rules = entries_.rules();
  CheckTally tally{"charge"};
  for (const Coupling& coupling : rules.couplings) {
    std::string violated;
    for (std::size_t n = 0; n < names_.size(); ++n) {
      double sum = 0;
      for (const Leg& leg : coupling.legs) sum += (leg.anti ? -1 : 1) * values_[leg.particleClass][n];
      if (std::abs(sum) <= kCheckTolerance) continue;
      violated += fmt::format("{}{} adds up to {:.6g}", violated.empty() ? "" : ", and ", names_[n], sum);
    }
    ++tally.count;
    if (violated.empty()) continue;
    ++tally.failed;
    CheckFailure failure{tally.name, toString(vertexOf(rules, coupling.legs)), violated, coupling.where};
    failure.cause = "a quantum number is not conserved";
    report.failures.push_back(failure);
  }
  report.checks.push_back(tally);
}

double Charges::colourResidue(const runtime::VertexTable& table, const runtime::Legs& legs,
                              const TypicalSizes& sizes) const {
  static const runtime::ColourStates generic = genericColours();
  runtime::Rows change{};
  double size = 0;
  for (int i = 0; i < legCount(legs); ++i) {
    const runtime::Particle& particle = entries_.theory().particles[legs[i]];
    if (particle.colours == 1) continue;
    runtime::ColourStates states = generic;
    const int ofClass = entries_.classOf(legs[i]);
    states[i] = rotated(generic[i],
                        particle.anti != (trialities_[ofClass] < 0) ? -colours_[ofClass] : colours_[ofClass]);
    const runtime::Rows rows = table.contracted(legs, states);
    for (std::size_t row = 0; row < rows.size(); ++row) change[row] += rows[row];
    size += rowsSize(rows);
  }
  // A value that is no number is for the other checks to report.
  return std::isfinite(size) ? sizes.residue(sectorOf(entries_.theory(), legs), rowsSize(change), size) : 0;
}

CheckTally Charges::checkColour(FailureList* failures) const {
  const runtime::Theory& theory = entries_.theory();
  CheckTally tally{"colour"};
  for (const auto* vertices : {&theory.vertices, &theory.counterterms}) {
    const runtime::VertexTable table(theory, *vertices);
    const TypicalSizes sizes = sizesBySector(theory, *vertices);
    for (const auto& [particles, parts] : table.rules()) {
      const runtime::Legs& legs = parts[0]->legs;
      const double residue = colourResidue(table, legs, sizes);
      if (!tally.add(residue) || failures == nullptr) continue;
      const std::string message =
          fmt::format("the {} changes under a colour rotation", orderName(theory, *vertices));
      const std::string tensor = unknownTensor(entries_.rules(), entries_.find(legs).entry);
      const std::string cause = tensor.empty() ? message : tensor + " is no colour tensor that feynct knows";
      failures->add(legs, residue, cause, tensor.empty() ? message : message + ": " + cause);
    }
  }
  return tally;
}

void Charges::check(CheckReport& report) const {
  checkQuantumNumbers(report);
  FailureList failures(entries_, "colour");
  report.checks.push_back(checkColour(&failures));
  failures.appendTo(report);
}

}  // namespace feynct
