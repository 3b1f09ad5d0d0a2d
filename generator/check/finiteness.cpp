// Enforces pole(loops) + pole(counterterm) = 0, where the pole is the factor of Δ = 1/ε - γ + ln 4π, for each
// Lorentz structure of each 1PI function that can diverge, conserves the charges and has no external ghost.
// A tadpole has the counterterm i δT. One that enters constants only beside other terms counts as cancelled.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "check/rule_checks.hpp"
#include "feynct/poles.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using runtime::Legs;

/// All that can diverge without an external ghost.
constexpr std::array kSectors{"S",   "SS",  "SV",  "VV",  "FF",   "SSS",  "SSV",
                              "SVV", "VVV", "FFS", "FFV", "SSSS", "SSVV", "VVVV"};

struct OneLoopFunction {
  Legs legs;
  runtime::Pole loops;
  runtime::Rows counterterm;
};

class FinitenessCheck {
 public:
  FinitenessCheck(const EntryFinder& entries, const Charges& charges,
                  const std::map<int, TadpoleCounterterm>& tadpoles, const std::set<std::string>& undefined,
                  const CheckObservers& observers)
      : entries_(entries),
        charges_(charges),
        tadpoles_(tadpoles),
        undefined_(undefined),
        observers_(observers) {
    for (int particle = 0; particle < std::ssize(theory_.particles); ++particle) {
      if (holds(entries.rules().excludedClasses, entries.classOf(particle))) continue;
      particles_[sectorOf(theory_, {particle, -1, -1, -1})[0]].push_back(particle);
    }
  }

  CheckTally checkSector(const std::string& sector, FailureList& failures) {
    CheckTally tally{sector};
    std::vector<Legs> allowed;
    addCombinations(sector, {-1, -1, -1, -1}, 0, allowed);
    std::vector<OneLoopFunction> functions;
    for (const Legs& legs : allowed) {
      if (observers_.progress && tally.count % 256 == 0) {
        observers_.progress("poles of " + sector, static_cast<double>(tally.count) / allowed.size());
      }
      ++tally.count;
      const OneLoopFunction function = compute(entries_.find(legs).legs);
      if (function.loops.diagrams > 0 || rowsSize(function.counterterm) != 0) functions.push_back(function);
      tally.diagrams += function.loops.diagrams;
    }
    tally.nontrivial = std::ssize(functions);
    tally.count -= tally.nontrivial;
    if (!functions.empty()) judge(functions, tally, failures);
    return tally;
  }

 private:
  void addCombinations(const std::string& sector, Legs legs, std::size_t filled, std::vector<Legs>& found) {
    if (filled == sector.size()) {
      if (charges_.allow(legs)) found.push_back(legs);
      return;
    }
    for (const int particle : particles_[sector[filled]]) {
      if (filled > 0 && sector[filled] == sector[filled - 1] && particle < legs[filled - 1]) continue;
      legs[filled] = particle;
      addCombinations(sector, legs, filled + 1, found);
    }
  }

  OneLoopFunction compute(const Legs& legs) {
    OneLoopFunction function{legs, poles_.pole(legs), counterterms_.contracted(legs, colours_)};
    if (const auto found = tadpoles_.find(legs[0]); legs[1] < 0 && found != tadpoles_.end()) {
      const TadpoleCounterterm& tadpole = found->second;
      function.counterterm[0] = tadpole.constant ? Complex(0, 1) * tadpole.pole : -function.loops.values[0];
    }
    return function;
  }

  /// Structures of one mass dimension are of one sort.
  static std::string sortOf(const runtime::LorentzStructure& structure) {
    return std::to_string(structure.momenta);
  }

  /// Where no loop has momenta, as between scalars with quartic couplings alone, the field constants still
  /// have the rounding errors of the mass terms.
  TypicalSizes typicalSizes(const std::vector<OneLoopFunction>& functions,
                            const std::vector<runtime::LorentzStructure>& structures) const {
    TypicalSizes sizes;
    std::map<int, double> largest;
    for (const OneLoopFunction& function : functions) {
      for (std::size_t s = 0; s < structures.size(); ++s) {
        sizes.add(sortOf(structures[s]), function.loops.scales[s]);
        largest[structures[s].momenta] = std::max(largest[structures[s].momenta], function.loops.scales[s]);
      }
    }
    double heaviest = 0;
    for (const runtime::Particle& particle : theory_.particles)
      heaviest = std::max(heaviest, std::abs(particle.mass));
    for (const runtime::LorentzStructure& structure : structures) {
      if (largest[structure.momenta] == 0)
        sizes.add(sortOf(structure), largest[0] / std::pow(heaviest, structure.momenta));
    }
    return sizes;
  }

  void judge(const std::vector<OneLoopFunction>& functions, CheckTally& tally, FailureList& failures) const {
    const auto structures = runtime::lorentzStructures(theory_.kinds({functions[0].legs}));
    const TypicalSizes sizes = typicalSizes(functions, structures);
    for (const OneLoopFunction& function : functions) {
      double worst = 0;
      std::string message;
      for (std::size_t s = 0; s < structures.size(); ++s) {
        const Complex loops = function.loops.values[s];
        const Complex counterterm = runtime::structureValue(structures[s], function.counterterm);
        const double residue = sizes.residue(sortOf(structures[s]), std::abs(loops + counterterm),
                                             function.loops.scales[s] + std::abs(counterterm));
        if (residue > std::max(1.001 * worst, kCheckTolerance)) {
          const bool loopsCancel = std::abs(loops) < 1e-12 * function.loops.scales[s];
          message = describe(function.legs, structures[s], loopsCancel ? 0 : loops, counterterm);
        }
        worst = std::max(worst, residue);
      }
      if (tally.add(worst)) failures.add(function.legs, worst, causeOf(function.legs), message);
      if (observers_.function) observers_.function(entries_.fields(function.legs), worst);
    }
  }

  std::string causeOf(const Legs& legs) const {
    if (legs[1] < 0) return "a tadpole is not cancelled";
    const Coupling* entry = entries_.find(legs).entry;
    if (entry == nullptr || orderCount(*entry) < 2) return "a divergent function has no counterterm";
    return countertermCause(entry, undefined_, "the counterterm does not cancel the pole");
  }

  std::string describe(const Legs& legs, const runtime::LorentzStructure& structure, Complex loops,
                       Complex counterterm) const {
    const std::string label = structure.label;
    const std::string start = fmt::format("the loops of {}{} have the pole {}", entries_.name(legs),
                                          label == "1" ? "" : " (" + label + ")", shortNumber(loops));
    if (legs[1] < 0) {
      const auto found = tadpoles_.find(legs[0]);
      if (found == tadpoles_.end()) return start + ", and no constant uses this tadpole";
      return fmt::format("{}, its counterterm I {} has {}", start,
                         toString(found->second.constant.value_or(Expr())), shortNumber(counterterm));
    }
    if (entries_.find(legs).entry == nullptr) return start + ", and the counterterm is missing";
    return start + ", the counterterm has " + shortNumber(counterterm);
  }

  const EntryFinder& entries_;
  const Charges& charges_;
  const std::map<int, TadpoleCounterterm>& tadpoles_;
  const std::set<std::string>& undefined_;
  const CheckObservers& observers_;
  const runtime::Theory& theory_ = entries_.theory();
  runtime::ColourStates colours_ = genericColours();
  runtime::PoleCalculator poles_{theory_, colours_};
  runtime::VertexTable counterterms_{theory_, theory_.counterterms};
  std::map<char, std::vector<int>> particles_;
};

}  // namespace

void checkFiniteness(const EntryFinder& entries, const Charges& charges,
                     const std::map<int, TadpoleCounterterm>& tadpoles,
                     const std::set<std::string>& undefinedConstants, const CheckObservers& observers,
                     CheckReport& report) {
  FinitenessCheck check(entries, charges, tadpoles, undefinedConstants, observers);
  CheckTally total{"uv"};
  FailureList failures(entries, total.name);
  for (const char* name : kSectors) {
    const CheckTally& sector = report.sectors.emplace_back(check.checkSector(name, failures));
    total.count += sector.count;
    total.failed += sector.failed;
    total.nontrivial += sector.nontrivial;
    total.diagrams += sector.diagrams;
    total.worst = std::max(total.worst, sector.worst);
  }
  report.checks.push_back(total);
  failures.appendTo(report);
}

}  // namespace feynct
