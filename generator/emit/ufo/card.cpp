#include "emit/ufo/card.hpp"

#include <fmt/format.h>

#include "decay/decay.hpp"
#include "syntax/printer.hpp"

namespace feynct::ufo {
namespace {

/// MadGraph's Fortran reads twenty characters of a value.
std::string cardNumber(double value) { return fmt::format("{: .13e}", std::abs(value) < 1e-99 ? 0 : value); }

DecayReport widthsOf(const Setup& setup, runtime::Order order, const Listener& tell) {
  DecayRequest request{.order = order, .scale = setup.scale};
  if (std::ranges::none_of(setup.model.rules.couplings, hasCounterterm)) request.order = runtime::Order::Tree;
  DecayReport report = decaysAt(setup.massive, request, tell);
  const auto failed =
      std::ranges::find_if(report.decays, [](const runtime::Decay& one) { return !one.width; });
  if (failed != report.decays.end()) {
    tell("warning: the card has tree-level widths, since " + report.channel(*failed) +
         " is not computed: " + failed->failure);
    return widthsOf(setup, runtime::Order::Tree, tell);
  }
  std::vector<std::string> doubtful;
  for (const runtime::Decay& decay : report.decays) {
    const std::string& name = report.particles[decay.parent].name;
    const double share =
        std::abs(decay.width.value_or(0) - decay.tree) / report.totalWidth(decay.parent).value_or(0);
    if (!decay.warnings.empty() && share > 0.1 && !holds(doubtful, name)) doubtful.push_back(name);
  }
  if (!doubtful.empty())
    tell("warning: `feynct decay` has warnings about large corrections to " + joined(doubtful) +
         "; --order tree gives the card tree-level widths");
  return report;
}

}  // namespace

Spectrum::Spectrum(const Setup& setup, ParameterList& parameters, runtime::Order order, const Listener& tell)
    : widths(setup.particles.size(), "ZERO"), setup_(setup), report_(widthsOf(setup, order, tell)) {
  std::map<Expr, std::string> ofVectors;
  for (int k = 0; k < std::ssize(setup.particles); ++k) {
    const Particle& particle = setup.particles[k];
    masses.push_back(particle.mass.isZero() ? "ZERO" : parameters.formula(particle.mass));
    if (!particle.physical || particle.pdg < 0 || particle.mass.isZero()) continue;
    widths[k] = widths[setup.bare.particles[k].antiparticle] = parameters.fresh("W" + particle.name);
    parameters.externals.push_back(
        {widths[k], "DECAY", {particle.pdg}, report_.totalWidth(reported(k)).value_or(0)});
    if (setup.bare.particles[k].kind == Kind::Vector) ofVectors[particle.mass] = widths[k];
  }
  for (std::size_t k = 0; k < widths.size(); ++k) {
    if (!setup.particles[k].physical && ofVectors.contains(setup.particles[k].mass))
      widths[k] = ofVectors[setup.particles[k].mass];
  }
}

int Spectrum::reported(int place) const {
  const auto found =
      std::ranges::find(report_.particles, setup_.particles[place].pdg, &DecayReport::Particle::pdg);
  return found == report_.particles.end() ? place : static_cast<int>(found - report_.particles.begin());
}

std::string Spectrum::decayBlock(int place, double width) const {
  std::string text =
      fmt::format("DECAY {} {} # {}\n", setup_.particles[place].pdg, cardNumber(width), widths[place]);
  const auto code = [&](int daughter) {
    return report_.particles[daughter].pdg == 0 ? setup_.particles[daughter].pdg
                                                : report_.particles[daughter].pdg;
  };
  for (const runtime::Decay& decay : report_.decays) {
    if (decay.parent == reported(place) && decay.branchingRatio && width > 0)
      text += fmt::format("  {: .8e} 2 {} {}\n", *decay.branchingRatio, code(decay.daughters[0]),
                          code(decay.daughters[1]));
  }
  return text;
}

std::string Spectrum::card(const ParameterList& parameters) const {
  std::map<std::string, std::map<std::vector<int>, External>> blocks;
  for (const External& external : parameters.externals) blocks[external.block][external.key] = external;
  std::string decays;
  for (int k = 0; k < std::ssize(setup_.particles); ++k) {
    const Particle& particle = setup_.particles[k];
    if (!particle.physical || particle.pdg < 0) continue;
    blocks["MASS"].try_emplace({particle.pdg},
                               External{masses[k] + ", which is not read from here",
                                        "",
                                        {},
                                        setup_.exchanged.find(particle.mass).value_or(0).real()});
    decays += decayBlock(k, blocks["DECAY"][{particle.pdg}].value);
  }
  blocks.erase("DECAY");
  std::string text =
      "# Written by feynct " FEYNCT_VERSION " for the UFO model " + setup_.model.name +
      ".\n# Masses and mixing matrices depend on the inputs: for another point, use `feynct card`.\n"
      "# The widths lack decays into three or more particles.\n";
  for (const auto& [block, entries] : blocks) {
    text += "BLOCK " + block + "\n";
    for (const auto& [key, entry] : entries)
      text += fmt::format("  {} {} # {}\n", fmt::join(key, " "), cardNumber(entry.value), entry.name);
  }
  return text + decays;
}

}  // namespace feynct::ufo
