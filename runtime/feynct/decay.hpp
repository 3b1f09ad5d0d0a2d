#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace feynct::runtime {

/// Which one-loop corrections a width has. All but `Tree` have the loop-induced decays.
enum class Order { Tree, Qcd, Ew, Full };

struct DecayOptions {
  Order order = Order::Full;
  /// Masses in GeV for external particles without charge and colour, by position. They hold in the phase
  /// space and the vertex functions, while couplings, loops and Z factors keep the tree-level masses.
  std::map<int, double> externalMasses{};
};

/// A correction of first order, relative to the tree-level width.
struct Correction {
  double virtualPart = 0;  ///< Loops and counterterms.
  double realPart = 0;     ///< The emission of one photon or gluon.
  double zFactors = 0;     ///< What the Z factors of the legs, and their mixing with physical states of their
                           ///< spin, add to the virtual part.

  double total() const { return virtualPart + realPart; }
};

/// A decay into two particles. Widths are in GeV, summed over final spins and colours, and averaged over
/// initial ones.
struct Decay {
  int parent = 0;  ///< A position in the table of particles.
  std::array<int, 2> daughters{};

  double tree = 0;
  Correction ew{}, qcd{};
  bool loopInduced = false;
  /// tree (1 + ew + qcd), or the squared one-loop amplitude of a loop-induced decay. Absent after a failure.
  std::optional<double> width{};
  /// From the square of the whole amplitude, with the real emission. It has only a part of the next order,
  /// but that is the leading one where the loops exceed the tree level.
  std::optional<double> squared{};
  /// Among the positive widths of all channels of the parent, where those were asked for and none has failed.
  std::optional<double> branchingRatio{};

  std::string failure{};  ///< Why there is no width.
  std::vector<std::string> warnings{};
};

}  // namespace feynct::runtime
