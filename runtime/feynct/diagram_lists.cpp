// The finder runs on a theory with each vertex that some point has had: rounding makes some zero at one point
// and not at the next. Row r of vertex v has the value 4 v + r + 1 there. The finder only moves rows and
// changes their signs, so its diagrams say where the values of any point are.
#include "feynct/diagram_lists.hpp"

#include <algorithm>
#include <mutex>

namespace feynct::runtime {
namespace {

/// Beyond so many spare lists, those of a new kind of theory replace the oldest.
constexpr std::size_t kSpareLists = 4;

template <class T, class Equal>
bool allEqual(const std::vector<T>& a, const std::vector<T>& b, Equal equal) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), equal);
}

bool haveSameParticlesAndColours(const Theory& first, const Theory& second) {
  const auto sameParticle = [](const Particle& a, const Particle& b) {
    return a.kind == b.kind && a.colours == b.colours && a.antiparticle == b.antiparticle;
  };
  const auto sameEntry = [](const auto& a, const auto& b) {
    return a.colours == b.colours && a.value == b.value;
  };
  const auto sameTensor = [&](const ColourTensor& a, const ColourTensor& b) {
    return allEqual(a.entries, b.entries, sameEntry);
  };
  return allEqual(first.particles, second.particles, sameParticle) &&
         allEqual(first.colours, second.colours, sameTensor);
}

std::size_t vertexOfRow(int number) { return (std::abs(number) - 1) / 4; }

Complex rowWithNumber(const Vertex& vertex, int number) {
  if (number == 0) return 0;
  const Complex row = vertex.rows[(std::abs(number) - 1) % 4];
  return number > 0 ? row : -row;
}

}  // namespace

struct DiagramLists::Lists {
  /// The legs, the colour structure, and how many vertices with both come before.
  using Key = std::array<int, 6>;
  struct Ring {
    int size = 0;
    Complex weight;
    std::array<int, 2> lines{};
    std::array<std::array<int, 4>, 2> rows{};
  };

  /// That of a vertex in `numbered`, but none that is `taken`. If there is none, its key is noted, and it is
  /// -1.
  int freePosition(const Vertex& vertex, int guess, const std::vector<const Vertex*>& taken) {
    const Legs& legs = vertex.legs;
    if (guess >= 0 && !hasTwins && taken[guess] == nullptr &&
        numbered.vertices[guess].colour == vertex.colour && areEqual(numbered.vertices[guess].legs, legs))
      return guess;
    for (Key key{legs[0], legs[1], legs[2], legs[3], vertex.colour, 0};; ++key[5], hasTwins = true) {
      const int position = positions.try_emplace(key, -1).first->second;
      if (position < 0 || taken[position] == nullptr) return position;
    }
  }

  /// Makes the theory of all keys, in ascending order.
  void renumber() {
    std::vector<Key> keys;
    keys.reserve(positions.size());
    for (const auto& entry : positions) keys.push_back(entry.first);
    std::sort(keys.begin(), keys.end());
    numbered.vertices.clear();
    for (const Key& key : keys) {
      positions[key] = static_cast<int>(numbered.vertices.size());
      const double before = 4.0 * static_cast<double>(numbered.vertices.size());
      numbered.vertices.push_back(
          {{key[0], key[1], key[2], key[3]}, key[4], {before + 1, before + 2, before + 3, before + 4}});
    }
    successors.assign(keys.size() + 1, -1);
    rings.clear();
  }

  Theory numbered;
  std::unordered_map<Key, int, BitHash> positions;  ///< In `numbered`, or -1.
  std::map<Legs, std::vector<Ring>> rings;
  /// The position that the last theory started with, then the one that followed each. That spares the search.
  std::vector<int> successors{-1};
  bool hasTwins = false;  ///< Vertices with the same legs and colours, whose order only the search keeps.
};

struct DiagramLists::Spares {
  std::mutex guard;
  std::vector<std::unique_ptr<Lists>> lists;  ///< The oldest first.

  std::unique_ptr<Lists> take(const Theory& theory) {
    const std::lock_guard lock(guard);
    for (auto spare = lists.begin(); spare != lists.end(); ++spare) {
      if (!haveSameParticlesAndColours((*spare)->numbered, theory)) continue;
      std::unique_ptr<Lists> taken = std::move(*spare);
      lists.erase(spare);
      return taken;
    }
    if (lists.size() >= kSpareLists) lists.erase(lists.begin());
    return std::make_unique<Lists>(Lists{{theory.particles, theory.colours, {}, {}}, {}, {}});
  }
};

DiagramLists::Spares& DiagramLists::spares() {
  // Never destroyed, since a caller's static object may hold lists.
  static auto* const all = new Spares;
  return *all;
}

DiagramLists::DiagramLists(const Theory& theory) : lists_(spares().take(theory)) {
  const std::vector<const Vertex*> vertices = firstOrders(theory);
  while (!findVertices(vertices)) lists_->renumber();
}

DiagramLists::~DiagramLists() {
  const std::lock_guard lock(spares().guard);
  spares().lists.push_back(std::move(lists_));
}

bool DiagramLists::findVertices(const std::vector<const Vertex*>& vertices) {
  present_.assign(lists_->numbered.vertices.size(), nullptr);
  bool hasAll = true;
  std::size_t before = 0;
  for (const Vertex* vertex : vertices) {
    const int position = lists_->freePosition(*vertex, lists_->successors[before], present_);
    hasAll = hasAll && position >= 0;
    if (position < 0) continue;
    present_[position] = vertex;
    lists_->successors[before] = position;
    before = position + 1;
  }
  return hasAll;
}

void DiagramLists::forEach(const Legs& legs, const std::function<void(const Diagram&)>& visit) {
  auto known = lists_->rings.find(legs);
  if (known == lists_->rings.end()) {
    if (!finder_) {
      std::vector<const Vertex*> all;
      for (const Vertex& vertex : lists_->numbered.vertices) all.push_back(&vertex);
      finder_ = std::make_unique<DiagramFinder>(lists_->numbered, all, kFirstColours);
    }
    std::vector<Lists::Ring> rings;
    finder_->forEach(legs, [&](const Diagram& diagram) {
      Lists::Ring& ring = rings.emplace_back(Lists::Ring{diagram.size, diagram.weight});
      for (int i = 0; i < diagram.size; ++i) {
        ring.lines[i] = diagram.corners[i].line;
        for (int row = 0; row < 4; ++row)
          ring.rows[i][row] = static_cast<int>(diagram.corners[i].rows[row].real());
      }
    });
    known = lists_->rings.emplace(legs, std::move(rings)).first;
  }
  Diagram diagram;
  for (const Lists::Ring& ring : known->second) {
    for (diagram.size = 0; diagram.size < ring.size; ++diagram.size) {
      const std::array<int, 4>& rows = ring.rows[diagram.size];
      const Vertex* vertex = present_[vertexOfRow(rows[0])];
      if (vertex == nullptr) break;
      Diagram::Corner& corner = diagram.corners[diagram.size];
      corner.line = ring.lines[diagram.size];
      for (int row = 0; row < 4; ++row) corner.rows[row] = rowWithNumber(*vertex, rows[row]);
    }
    diagram.weight = ring.weight;
    if (diagram.size == ring.size) visit(diagram);
  }
}

}  // namespace feynct::runtime
