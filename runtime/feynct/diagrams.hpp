#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <functional>
#include <map>
#include <unordered_map>
#include <vector>

#include "feynct/theory.hpp"

namespace feynct::runtime {

/// One to four positions of particles, all incoming; then -1.
using Legs = std::array<int, 4>;

/// For arrays of numbers, by their bits.
struct BitHash {
  template <class Array>
  std::size_t operator()(const Array& numbers) const noexcept {
    std::array<std::uint64_t, sizeof(Array) / sizeof(std::uint64_t)> words;
    std::memcpy(words.data(), numbers.data(), sizeof words);
    std::uint64_t hash = 0;
    for (const std::uint64_t word : words) hash = (hash ^ word ^ word >> 29U) * 0x9E3779B97F4A7C15U;
    return hash >> 16U;
  }
};

Legs descending(Legs legs);
/// Several times as fast as ==, which calls memcmp.
inline bool areEqual(const Legs& a, const Legs& b) {
  return a[0] == b[0] && a[1] == b[1] && a[2] == b[2] && a[3] == b[3];
}
/// For the same particles in another order: leg i of `legs` is leg order[i] of the vertex.
std::vector<int> orderIn(const Vertex& vertex, const Legs& legs);

/// The vertices that count in loops: of each set of particles, those in the order that comes first.
std::vector<const Vertex*> firstOrders(const Theory& theory);

/// A vector in colour space for each external leg. Triplets use the first three components, singlets none.
using ColourStates = std::array<std::array<Complex, kMaxColours>, 4>;

/// Every leg has its first colour. A self-energy then is the factor of its IndexDelta.
constexpr ColourStates kFirstColours{{{1}, {1}, {1}, {1}}};

/// The Feynman rules in a list of vertices, by their particles.
class VertexTable {
 public:
  /// Keeps references to both arguments.
  VertexTable(const Theory& theory, const std::vector<Vertex>& vertices);

  /// The colour structures of each rule, in the first order of its legs that the list has.
  /// The key holds the legs in descending order.
  const std::map<Legs, std::vector<const Vertex*>>& rules() const { return rules_; }
  /// The rule for these legs in this order (see permuteRows), contracted with colours; 0 if there is none.
  Rows contracted(const Legs& legs, const ColourStates& colours) const;
  /// The same with its colour indices open, structure by structure.
  std::vector<std::pair<ColourTensor, Rows>> parts(const Legs& legs) const;
  bool has(const Legs& legs) const;

 private:
  const Theory& theory_;
  std::map<Legs, std::vector<const Vertex*>> rules_;
};

/// One vertex, written with the legs in another order and contracted with their colours:
/// new leg i is old leg order[i], and has colours[i].
Rows contractedVertex(const Theory& theory, const Vertex& vertex, const std::vector<int>& order,
                      const ColourStates& colours);

/// A one-loop 1PI diagram with one colour structure at each vertex: a ring of corners.
///
/// The line of corner i carries its particle to corner i + 1, and that of the last corner to the first.
/// Fermion flow (Denner, Eck, Hahn, Küblbeck, Nucl. Phys. B387 (1992) 467) runs the same way, for particles,
/// antiparticles and Majorana fermions alike: every fermion line is i (kslash + m)/(k^2 - m^2), with k along
/// the ring. An open fermion line enters at external leg 1 and leaves at leg 0.
struct Diagram {
  struct Corner {
    int line = 0;                        ///< The particle that leaves for the next corner.
    std::array<int, 2> external{0, -1};  ///< Which external legs attach here; the second may be -1.
    /// For the legs {antiparticle of `line`, external legs, line of the corner before}, as a stable sort by
    /// kind leaves them.
    Rows rows{};
  };
  int size = 0;
  std::array<Corner, 4> corners{};  ///< External leg 0 attaches to the first.
  /// Symmetry factor, sign of a closed fermion or ghost loop, and colour factor. The 1PI function, with its
  /// factors of i as in a Feynman rule, is the sum over diagrams of weight * integral d^Dk/(2 pi)^D.
  /// Of a ring and its mirror image, only one is listed.
  Complex weight;
  int divergence = 0;   ///< The superficial degree of divergence.
  int strongPower = 0;  ///< The sum of those of its vertices.
  /// With open colours, this stands for the colour factor in the weight. The finder owns it.
  const ColourTensor* colour = nullptr;
};

/// A diagram with kinds in place of particles.
struct GenericDiagram {
  GenericDiagram(const Theory& theory, const Legs& legs, const Diagram& diagram);

  int size = 0, divergence = 0;
  std::array<Kind, 4> lines{};
  std::array<std::array<int, 2>, 4> external{};
  std::uint64_t key = 0;  ///< Tells it from all others, and holds the kinds of the legs too.

  Kind lineInto(int corner) const { return lines[(corner + size - 1) % size]; }
};

/// Lists the one-loop 1PI diagrams. With one and two legs, all can diverge.
/// It keeps a reference to the theory, and fills caches: use one object per thread.
class DiagramFinder {
 public:
  enum class Which { Divergent, All };

  /// Lists those that can diverge, contracted with colours.
  explicit DiagramFinder(const Theory& theory, const ColourStates& colours = kFirstColours);
  /// The same with only these vertices of the theory, in whatever order they have their legs.
  DiagramFinder(const Theory& theory, const std::vector<const Vertex*>& vertices,
                const ColourStates& colours);
  /// Leaves the colour indices open.
  DiagramFinder(const Theory& theory, Which which);

  /// External fermions, if any, must be legs 0 and 1. The self-energy of b -> a has legs {anti a, b, -1, -1}.
  void forEach(const Legs& legs, const std::function<void(const Diagram&)>& visit);

 private:
  /// A vertex with two of its legs in the loop.
  struct Passage {
    int in = 0, out = 0;
    int power = 0;  ///< Of the loop momentum, in the vertex and the line that leaves it.
    int colour = 0;
    std::array<std::uint8_t, 4> order{};  ///< The legs of the vertex that are out, external, external, in.
    Rows rows{};
    int strongPower = 0;
    std::int64_t colourCode = 0;  ///< Stands for `colour` and `order`.
  };
  struct Search;

  const std::vector<Passage>& passages(int first, int second, bool isWholeRing);
  void addPassages(const Vertex& vertex, int first, int second, bool isWholeRing,
                   std::vector<Passage>& found) const;
  void extend(Search& search, int corner, int divergence);
  using ColourKey = std::array<std::int64_t, 4>;
  ColourKey colourKey(const Search& search) const;
  Complex colourFactor(Search& search);
  Complex colourTrace(const Search& search) const;
  const ColourTensor& openColour(const Search& search);

  const Theory& theory_;
  ColourStates colours_;
  bool openColours_ = false;
  Which which_ = Which::Divergent;
  std::vector<std::array<std::vector<const Vertex*>, 2>> verticesOf_;  ///< With three legs, and with four.
  std::vector<Passage> unsorted_;
  std::unordered_map<std::array<int, 4>, std::vector<Passage>, BitHash> passages_;
  std::unordered_map<ColourKey, Complex, BitHash> colourFactors_;
  std::map<ColourKey, ColourTensor> colourTensors_;
};

}  // namespace feynct::runtime
