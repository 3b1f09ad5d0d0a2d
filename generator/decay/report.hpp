#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "feynct/decay.hpp"

namespace feynct {

struct DecayRequest {
  /// None for all decays of all particles, the parent, or the parent and both daughters: names or PDG codes.
  std::vector<std::string> particles;
  std::optional<std::string> slha;  ///< The path of the file that holds the inputs.
  runtime::Order order = runtime::Order::Full;

  bool slhaMasses = false;  ///< Neutral external particles have their masses from the SLHA file.
  std::optional<double> scale, delta, photonMass;
  std::optional<std::string> slhaText;  ///< Stands in for the content of the file.
};

struct DecayReport {
  struct Particle {
    std::string name;
    int pdg = 0;
    double mass = 0;  ///< As an external particle.
    bool physical = true;
  };
  /// An entry of an SLHA block that gives an input; a remark, if it has no block.
  struct InputEntry {
    std::string block;
    std::vector<int> key;
    double value = 0;
    std::string comment;
  };

  std::string model;
  runtime::Order order = runtime::Order::Full;
  double scale = 0;
  std::vector<std::pair<std::string, std::string>> scheme;  ///< Each switch, with the option in force.
  std::vector<InputEntry> inputs;
  std::vector<Particle> particles;  ///< Antiparticles too. Decays refer to positions in this.
  std::vector<int> parents;         ///< Those of which all channels are listed, if they have any.
  std::vector<runtime::Decay> decays;

  /// "h -> b bbar"
  std::string channel(const runtime::Decay& decay) const;
  /// The sum of the positive widths of one of `parents`; nothing if a channel has failed.
  std::optional<double> totalWidth(int parent) const;
};

/// By their keys in JSON.
std::vector<std::pair<std::string, std::optional<double>>> numbersOf(const runtime::Decay& decay);

/// "tree", "qcd", "ew" or "full"
std::string orderName(runtime::Order order);
/// Throws InputError for another name.
runtime::Order orderNamed(const std::string& name);

std::string decayText(const DecayReport& report);
std::string decayJson(const DecayReport& report);
/// One line for each warning and failure, which the text has in its tables.
std::string decayWarnings(const DecayReport& report);
/// The inputs, the masses, and a DECAY block for each of the parents.
std::string decaySlha(const DecayReport& report);

}  // namespace feynct
