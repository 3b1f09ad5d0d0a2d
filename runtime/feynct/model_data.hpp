#pragma once

#include <string_view>

#include "feynct/inputs.hpp"
#include "feynct/spectrum.hpp"
#include "feynct/theory.hpp"

namespace feynct::runtime {

/// What a generated library knows about its model, besides the code of the couplings.
struct ModelData {
  /// One of the program: a parameter, then a switch, then a constant or another name for a formula.
  struct Symbol {
    std::string name;
    int place = -1;        ///< Says where it lies in the library's struct, if it does.
    bool complex = false;  ///< The type of that member.
    NodeId value = kNoNode;
    NodeId isIndependent = kNoNode;  ///< Whether the rule of a constant needs loops.
  };
  /// A switch. Its symbol has the position of its option as a value.
  struct Setting {
    int symbol = 0;
    bool isFlag = false;
    std::string defaultValue, optionsInWords;
    std::vector<std::string> options;  ///< With integers for indices, and without blanks.
    NodeId automatic = kNoNode;        ///< Gives a position in `automaticOptions`.
    std::vector<std::string> automaticOptions;
  };
  /// The value that an element of a mixing matrix has unless a flag is set.
  struct Unmixed {
    int setting = 0, symbol = 0, value = 0;
  };
  struct Warning {
    NodeId condition = kNoNode;
    std::string text;
  };
  /// A particle, which stands for its antiparticle too.
  struct Member {
    Particle particle;
    std::string name;
    int pdg = 0;
    bool selfConjugate = false, physical = true;
    int codePartner = 0;  ///< The member whose PDG code it has at some points; else itself.
  };
  /// A coupling of classes.
  struct Entry {
    std::string name;
    std::vector<std::string> lorentz;
    std::vector<int> colours;  ///< Positions in ModelData::colours.
  };
  /// A coupling of particles.
  struct Vertex {
    int entry = 0;
    int orders = 0;  ///< 1 for the tree level, plus 2 for a counterterm.
    std::array<int, 4> legs{};
  };

  Program program;
  SpectrumRules spectrum;
  std::vector<Symbol> symbols;
  InputMap inputMap;
  std::vector<Symbol> inputs;              ///< In the order of the map.
  std::vector<int> inputSymbols;           ///< The parameter that each gives.
  std::vector<int> strongInputs;           ///< The symbols of those behind the strong coupling.
  std::vector<int> parameters, constants;  ///< Symbols, in the order of their structs.
  std::vector<int> definedConstants;       ///< Those with a rule, in the order of the rules.
  std::vector<Setting> settings;
  std::vector<Unmixed> unmixed;
  std::vector<Warning> warnings;

  Regularization regularization = Regularization::DimensionalRegularization;
  std::vector<Member> members;
  std::vector<std::vector<ColourFactor>> colours;  ///< The first is that of colourless vertices.
  std::vector<Entry> entries;
  std::vector<Vertex> vertices;  ///< In the order of their sorted legs.
};

/// As printable ASCII, which compiles much faster than initializers would.
std::string toText(ModelData data);
ModelData fromText(std::string_view text);

}  // namespace feynct::runtime
