// The finder runs on a copy of the theory in which row r of vertex v has the value 4 v + r + 1. It only moves
// rows and changes their signs, so its diagrams say where the values of any point are.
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

bool haveSameDiagrams(const Theory& first, const Theory& second) {
  const auto sameEntry = [](const auto& a, const auto& b) {
    return a.colours == b.colours && a.value == b.value;
  };
  return allEqual(
             first.vertices, second.vertices,
             [](const Vertex& a, const Vertex& b) { return a.legs == b.legs && a.colour == b.colour; }) &&
         allEqual(first.particles, second.particles,
                  [](const Particle& a, const Particle& b) {
                    return a.kind == b.kind && a.colours == b.colours && a.antiparticle == b.antiparticle;
                  }) &&
         allEqual(first.colours, second.colours, [&](const ColourTensor& a, const ColourTensor& b) {
           return allEqual(a.entries, b.entries, sameEntry);
         });
}

Theory withNumberedRows(const Theory& theory) {
  Theory numbered{theory.particles, theory.colours, theory.vertices, {}};
  double number = 0;
  for (Vertex& vertex : numbered.vertices) {
    for (Complex& row : vertex.rows) row = ++number;
  }
  return numbered;
}

Complex rowWithNumber(const Theory& theory, int number) {
  if (number == 0) return 0;
  const unsigned position = std::abs(number) - 1;
  const Complex row = theory.vertices[position / 4].rows[position % 4];
  return number > 0 ? row : -row;
}

}  // namespace

struct DiagramLists::Lists {
  struct Ring {
    int size = 0;
    Complex weight;
    std::array<int, 2> lines{};
    std::array<std::array<int, 4>, 2> rows{};
  };

  Theory numbered;
  std::map<Legs, std::vector<Ring>> rings;
};

struct DiagramLists::Spares {
  std::mutex guard;
  std::vector<std::unique_ptr<Lists>> lists;  ///< The oldest first.
};

DiagramLists::Spares& DiagramLists::spares() {
  // Never destroyed, since a caller's static object may hold lists.
  static auto* const all = new Spares;
  return *all;
}

DiagramLists::DiagramLists(const Theory& theory) : theory_(theory) {
  {
    const std::lock_guard lock(spares().guard);
    std::vector<std::unique_ptr<Lists>>& all = spares().lists;
    auto found = all.begin();
    while (found != all.end() && !haveSameDiagrams((*found)->numbered, theory)) ++found;
    if (found != all.end()) {
      lists_ = std::move(*found);
      all.erase(found);
      return;
    }
    if (all.size() >= kSpareLists) all.erase(all.begin());
  }
  lists_ = std::make_unique<Lists>(Lists{withNumberedRows(theory), {}});
}

DiagramLists::~DiagramLists() {
  const std::lock_guard lock(spares().guard);
  spares().lists.push_back(std::move(lists_));
}

void DiagramLists::forEach(const Legs& legs, const std::function<void(const Diagram&)>& visit) {
  auto known = lists_->rings.find(legs);
  if (known == lists_->rings.end()) {
    if (!finder_) finder_ = std::make_unique<DiagramFinder>(lists_->numbered);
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
    diagram.size = ring.size;
    diagram.weight = ring.weight;
    for (int i = 0; i < ring.size; ++i) {
      diagram.corners[i].line = ring.lines[i];
      for (int row = 0; row < 4; ++row)
        diagram.corners[i].rows[row] = rowWithNumber(theory_, ring.rows[i][row]);
    }
    visit(diagram);
  }
}

}  // namespace feynct::runtime
