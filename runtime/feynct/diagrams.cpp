// A one-loop 1PI function is the sum over rings of weight * integral d^Dk/(2 pi)^D (vertices * propagators),
//   weight = (-1 for a closed fermion or ghost loop) * S * (trace of the colour tensors around the ring).
// S = 1/2 for a ring that is its own mirror image, and else S = 1.
// A ring can diverge if 4 + (vertices with a derivative) - (fermion lines) - 2 (other lines) >= 0.
#include "feynct/diagrams.hpp"

#include <algorithm>
#include <utility>

namespace feynct::runtime {
namespace {

constexpr std::array<std::int64_t, 4> kColourless{};

/// Which external legs attach to each corner of a ring.
using Topology = std::vector<std::array<int, 2>>;

void addTopologies(Topology& ring, unsigned unplaced, std::vector<Topology>& found) {
  if (unplaced == 0) found.push_back(ring);
  for (int first = 0; first < (ring.empty() ? 1 : 4); ++first) {
    if ((unplaced >> first & 1U) == 0) continue;
    for (int second = first; second < 4; ++second) {
      if ((unplaced >> second & 1U) == 0) continue;
      ring.push_back({first, second == first ? -1 : second});
      addTopologies(ring, unplaced & ~(1U << first | 1U << second), found);
      ring.pop_back();
    }
  }
}

/// All rings with leg 0 at the first corner, mirror images included.
const std::vector<Topology>& topologies(int legCount) {
  static const auto all = [] {
    std::array<std::vector<Topology>, 5> found;
    for (int count = 1; count <= 4; ++count) {
      Topology ring;
      addTopologies(ring, (1U << count) - 1, found[count]);
    }
    return found;
  }();
  return all[legCount];
}

/// SSV, UUV and VVV.
bool hasDerivative(const std::array<Kind, 4>& kinds, int size) {
  return size == 3 && kinds[0] != Kind::Fermion &&
         std::count(kinds.begin(), kinds.begin() + 3, Kind::Vector) % 2 == 1;
}

}  // namespace

Legs descending(Legs legs) {
  const auto order = [&legs](int i, int j) {
    const int larger = std::max(legs[i], legs[j]);
    legs[j] = std::min(legs[i], legs[j]);
    legs[i] = larger;
  };
  order(0, 1);
  order(2, 3);
  order(0, 2);
  order(1, 3);
  order(1, 2);
  return legs;
}

std::vector<int> orderIn(const Vertex& vertex, const Legs& legs) {
  Legs unused = vertex.legs;
  std::vector<int> order(vertex.size());
  for (std::size_t i = 0; i < order.size(); ++i) {
    order[i] = std::find(unused.begin(), unused.end(), legs[i]) - unused.begin();
    unused[order[i]] = -1;
  }
  return order;
}

std::vector<const Vertex*> firstOrders(const Theory& theory) {
  struct Slot {
    Legs particles;
    const Vertex* first = nullptr;
  };
  std::size_t size = 4;
  while (size < 2 * theory.vertices.size()) size *= 2;
  std::vector<Slot> table(size);
  std::vector<const Vertex*> counted;
  counted.reserve(theory.vertices.size());
  for (const Vertex& vertex : theory.vertices) {
    const Legs legs = descending(vertex.legs);
    std::size_t at = BitHash()(legs) & (size - 1);
    while (table[at].first != nullptr && !areEqual(table[at].particles, legs)) at = (at + 1) & (size - 1);
    if (table[at].first == nullptr) table[at] = {legs, &vertex};
    if (areEqual(table[at].first->legs, vertex.legs)) counted.push_back(&vertex);
  }
  return counted;
}

VertexTable::VertexTable(const Theory& theory, const std::vector<Vertex>& vertices) : theory_(theory) {
  for (const Vertex& vertex : vertices) {
    std::vector<const Vertex*>& parts = rules_[descending(vertex.legs)];
    if (parts.empty() || parts[0]->legs == vertex.legs) parts.push_back(&vertex);
  }
}

Rows VertexTable::contracted(const Legs& legs, const ColourStates& colours) const {
  Rows sum{};
  const auto found = rules_.find(descending(legs));
  if (found == rules_.end()) return sum;
  const std::vector<int> order = orderIn(*found->second[0], legs);
  for (const Vertex* part : found->second) {
    const Rows rows = contractedVertex(theory_, *part, order, colours);
    for (std::size_t row = 0; row < sum.size(); ++row) sum[row] += rows[row];
  }
  return sum;
}

bool VertexTable::has(const Legs& legs) const { return rules_.count(descending(legs)) > 0; }

std::vector<std::pair<ColourTensor, Rows>> VertexTable::parts(const Legs& legs) const {
  std::vector<std::pair<ColourTensor, Rows>> all;
  const auto found = rules_.find(descending(legs));
  if (found == rules_.end()) return all;
  const std::vector<int> order = orderIn(*found->second[0], legs);
  for (const Vertex* part : found->second) {
    all.emplace_back(ColourTensor(), permuteRows(theory_.kinds(*part), order, part->rows));
    for (const ColourTensor::Entry& entry : theory_.colours[part->colour].entries) {
      ColourTensor::Entry& moved = all.back().first.entries.emplace_back(entry);
      for (std::size_t i = 0; i < order.size(); ++i) moved.colours[i] = entry.colours[order[i]];
    }
  }
  return all;
}

Rows contractedVertex(const Theory& theory, const Vertex& vertex, const std::vector<int>& order,
                      const ColourStates& colours) {
  Complex factor = 0;
  for (const ColourTensor::Entry& entry : theory.colours[vertex.colour].entries) {
    Complex term = entry.value;
    for (std::size_t i = 0; i < order.size(); ++i) {
      if (theory.particles[vertex.legs[order[i]]].colours > 1) term *= colours[i][entry.colours[order[i]]];
    }
    factor += term;
  }
  Rows rows = permuteRows(theory.kinds(vertex), order, vertex.rows);
  for (Complex& row : rows) row *= factor;
  return rows;
}

GenericDiagram::GenericDiagram(const Theory& theory, const Legs& legs, const Diagram& diagram)
    : size(diagram.size), divergence(diagram.divergence) {
  for (int i = 0; i < size; ++i) {
    lines[i] = theory.particles[diagram.corners[i].line].kind;
    external[i] = diagram.corners[i].external;
    key = 5 * key + 1 + static_cast<int>(lines[i]);
    for (const int leg : external[i]) key = 5 * key + 1 + leg;
  }
  for (const int leg : legs) key = 5 * key + (leg < 0 ? 4 : static_cast<int>(theory.particles[leg].kind));
}

struct DiagramFinder::Search {
  const Legs& legs;
  const std::function<void(const Diagram&)>& visit;
  bool openFermionLine = false, openGhostLine = false;
  bool oriented = false;  ///< Whether the external legs tell a ring from its mirror image.
  double symmetryFactor = 1;
  ColourKey lastColours = kColourless;
  Complex lastColourFactor = 1;
  std::array<const std::vector<Passage>*, 4> candidates{};
  std::array<const Passage*, 4> chosen{};
  std::array<int, 4> colouredLegs{};  ///< Which of those at each corner, as a number below 25.
  Diagram diagram{};
};

DiagramFinder::DiagramFinder(const Theory& theory, const ColourStates& colours)
    : DiagramFinder(theory, firstOrders(theory), colours) {}

DiagramFinder::DiagramFinder(const Theory& theory, const std::vector<const Vertex*>& vertices,
                             const ColourStates& colours)
    : theory_(theory), colours_(colours), verticesOf_(theory.particles.size()) {
  for (const Vertex* vertex : vertices) {
    const Legs legs = descending(vertex->legs);
    for (int i = 0; i < 4 && legs[i] >= 0; ++i) {
      if (i == 0 || legs[i] != legs[i - 1]) verticesOf_[legs[i]][legs[3] < 0 ? 0 : 1].push_back(vertex);
    }
  }
}

DiagramFinder::DiagramFinder(const Theory& theory, Which which) : DiagramFinder(theory) {
  openColours_ = true;
  which_ = which;
}

void DiagramFinder::addPassages(const Vertex& vertex, int first, int second, bool isWholeRing,
                                std::vector<Passage>& found) const {
  Legs unused = vertex.legs;
  const auto take = [&](int particle) {
    int leg = 0;
    while (leg < 4 && unused[leg] != particle) ++leg;
    if (leg < 4) unused[leg] = -1;
    return leg;
  };
  const int firstLeg = take(first);
  const int secondLeg = second < 0 ? firstLeg : take(second);
  if (secondLeg == 4) return;
  int outLeg = 0;
  while (unused[outLeg] < 0) ++outLeg;
  int inLeg = outLeg + 1;
  while (unused[inLeg] < 0) ++inLeg;
  if (isWholeRing && unused[inLeg] != theory_.particles[unused[outLeg]].antiparticle) return;
  if (unused[outLeg] < unused[inLeg]) std::swap(inLeg, outLeg);

  const int size = vertex.size();
  std::array<Kind, 4> kinds{};
  for (int i = 0; i < size; ++i) kinds[i] = theory_.particles[vertex.legs[i]].kind;
  // A rule already holds both ways to attach two identical legs.
  for (int way = unused[inLeg] == unused[outLeg] ? 1 : 0; way < 2; ++way, std::swap(inLeg, outLeg)) {
    Passage& passage = found.emplace_back();
    passage.in = vertex.legs[inLeg];
    passage.out = theory_.particles[vertex.legs[outLeg]].antiparticle;
    passage.power = (hasDerivative(kinds, size) ? 1 : 0) - (kinds[outLeg] == Kind::Fermion ? 1 : 2);
    passage.colour = vertex.colour;
    passage.strongPower = vertex.strongPower;
    passage.order = {static_cast<std::uint8_t>(outLeg), static_cast<std::uint8_t>(firstLeg),
                     static_cast<std::uint8_t>(secondLeg), static_cast<std::uint8_t>(inLeg)};
    passage.colourCode = vertex.colour;
    for (const int leg : passage.order) passage.colourCode = 4 * passage.colourCode + leg;
    const std::array order{outLeg, firstLeg, second < 0 ? inLeg : secondLeg, inLeg};
    passage.rows = permuteRows(kinds.data(), order.data(), size, vertex.rows);
  }
}

/// Sorted by the particles that come in and go out.
const std::vector<DiagramFinder::Passage>& DiagramFinder::passages(int first, int second, bool isWholeRing) {
  const auto [place, isNew] = passages_.try_emplace({first, second, isWholeRing ? 1 : 0});
  std::vector<Passage>& found = place->second;
  if (!isNew) return found;
  unsorted_.clear();
  for (const Vertex* vertex : verticesOf_[first][second < 0 ? 0 : 1]) {
    const Legs& legs = vertex->legs;
    if (legs[0] == second || legs[1] == second || legs[2] == second || legs[3] == second)
      addPassages(*vertex, first, second, isWholeRing, unsorted_);
  }
  std::vector<std::pair<std::size_t, std::size_t>> order(unsorted_.size());
  for (std::size_t k = 0; k < order.size(); ++k)
    order[k] = {unsorted_[k].in * theory_.particles.size() + unsorted_[k].out, k};
  std::sort(order.begin(), order.end());
  found.reserve(order.size());
  for (const auto& one : order) found.push_back(unsorted_[one.second]);
  return found;
}

void DiagramFinder::forEach(const Legs& legs, const std::function<void(const Diagram&)>& visit) {
  Search search{legs, visit};
  const int legCount = std::find(legs.begin(), legs.end(), -1) - legs.begin();
  search.openFermionLine = theory_.particles[legs[0]].kind == Kind::Fermion;
  search.openGhostLine = std::any_of(legs.begin(), legs.begin() + legCount,
                                     [&](int leg) { return theory_.particles[leg].kind == Kind::Ghost; });
  for (const Topology& ring : topologies(legCount)) {
    // Every diagram appears in both directions. An open fermion line picks one, or the order of legs,
    // or else that of the particles in the lines.
    search.oriented = search.openFermionLine || ring.size() > 2;
    if (search.oriented && !search.openFermionLine && ring[1][0] > ring.back()[0]) continue;
    search.symmetryFactor = 1;
    search.diagram.size = static_cast<int>(ring.size());
    bool possible = true;
    for (std::size_t i = 0; i < ring.size() && possible; ++i) {
      search.diagram.corners[i].external = ring[i];
      search.colouredLegs[i] = 0;
      for (const int leg : ring[i])
        search.colouredLegs[i] =
            5 * search.colouredLegs[i] + (leg >= 0 && theory_.particles[legs[leg]].colours > 1 ? leg : 4);
      search.candidates[i] =
          &passages(legs[ring[i][0]], ring[i][1] < 0 ? -1 : legs[ring[i][1]], ring.size() == 1);
      possible = !search.candidates[i]->empty();
    }
    if (possible) extend(search, 0, 4);
  }
}

void DiagramFinder::extend(Search& search, int corner, int divergence) {
  Diagram& diagram = search.diagram;
  if (corner == diagram.size) {
    const Kind kind = theory_.particles[search.chosen[0]->in].kind;
    const bool closedLoop =
        (kind == Kind::Fermion && !search.openFermionLine) || (kind == Kind::Ghost && !search.openGhostLine);
    diagram.weight =
        (closedLoop ? -1 : 1) * search.symmetryFactor * (openColours_ ? 1 : colourFactor(search));
    diagram.divergence = divergence;
    diagram.strongPower = 0;
    for (int i = 0; i < diagram.size; ++i) diagram.strongPower += search.chosen[i]->strongPower;
    if (openColours_) diagram.colour = &openColour(search);
    if (openColours_ ? !diagram.colour->entries.empty() : diagram.weight != 0.0) search.visit(diagram);
    return;
  }
  const int cornersLeft = diagram.size - corner - 1;
  auto passage = search.candidates[corner]->begin();
  const auto end = search.candidates[corner]->end();
  const int in = corner == 0 ? -1 : search.chosen[corner - 1]->out;
  if (corner > 0) {
    const std::pair least(in, cornersLeft == 0 ? search.chosen[0]->in : -1);
    passage =
        std::partition_point(passage, end, [&](const Passage& p) { return std::pair(p.in, p.out) < least; });
  }
  for (; passage != end && (corner == 0 || passage->in == in); ++passage) {
    search.chosen[corner] = &*passage;
    if (cornersLeft == 0 && passage->out != search.chosen[0]->in) {
      if (corner > 0) break;
      continue;
    }
    // Each further corner lowers the degree by one at least.
    if (which_ == Which::Divergent && divergence + passage->power < cornersLeft) continue;
    if (corner == 0 && search.openFermionLine && theory_.particles[passage->in].kind != Kind::Fermion)
      continue;
    if (corner == 0 && !search.oriented) {
      const std::pair lines(passage->in, passage->out),
          mirrored(theory_.particles[passage->out].antiparticle, theory_.particles[passage->in].antiparticle);
      if (mirrored < lines) continue;
      search.symmetryFactor = mirrored == lines ? 0.5 : 1;
    }
    diagram.corners[corner].line = passage->out;
    diagram.corners[corner].rows = passage->rows;
    extend(search, corner + 1, divergence + passage->power);
  }
}

DiagramFinder::ColourKey DiagramFinder::colourKey(const Search& search) const {
  ColourKey key{-1, -1, -1, -1};
  bool colourless = true;
  for (int i = 0; i < search.diagram.size; ++i) {
    const Passage& passage = *search.chosen[i];
    colourless = colourless && passage.colour == 0;
    key[i] = 25 * passage.colourCode + search.colouredLegs[i];
  }
  return colourless ? kColourless : key;
}

const ColourTensor& DiagramFinder::openColour(const Search& search) {
  const auto [place, isNew] = colourTensors_.try_emplace(colourKey(search));
  if (!isNew) return place->second;
  // The colours of the external legs, then of the first line and of the current one.
  using Path = std::array<int, 6>;
  std::map<Path, Complex> paths;
  for (int c = 0; c < theory_.particles[search.chosen[0]->in].colours; ++c) paths[{0, 0, 0, 0, c, c}] = 1;
  for (int i = 0; i < search.diagram.size; ++i) {
    const auto& order = search.chosen[i]->order;
    std::map<Path, Complex> longer;
    for (const auto& [path, value] : paths) {
      for (const ColourTensor::Entry& entry : theory_.colours[search.chosen[i]->colour].entries) {
        if (entry.colours[order[3]] != path[5]) continue;
        Path next = path;
        next[5] = entry.colours[order[0]];
        for (int k = 0; k < 2; ++k) {
          const int leg = search.diagram.corners[i].external[k];
          if (leg >= 0) next[leg] = entry.colours[order[k + 1]];
        }
        if (i + 1 == search.diagram.size && std::exchange(next[4], 0) != std::exchange(next[5], 0)) continue;
        longer[next] += value * entry.value;
      }
    }
    paths = std::move(longer);
  }
  for (const auto& [path, value] : paths) {
    if (std::norm(value) > 1e-26)
      place->second.entries.push_back({{path[0], path[1], path[2], path[3]}, value});
  }
  return place->second;
}

Complex DiagramFinder::colourFactor(Search& search) {
  const ColourKey key = colourKey(search);
  if (key == kColourless) return 1;
  if (key == search.lastColours) return search.lastColourFactor;
  const auto [place, isNew] = colourFactors_.try_emplace(key);
  if (isNew) place->second = colourTrace(search);
  search.lastColours = key;
  return search.lastColourFactor = place->second;
}

Complex DiagramFinder::colourTrace(const Search& search) const {
  const Diagram& diagram = search.diagram;

  // By the colour of the current line, and within that by the colour of the first.
  const std::size_t first = theory_.particles[search.chosen[0]->in].colours;
  std::vector<Complex> product(first * first), next;
  for (std::size_t c = 0; c < first; ++c) product[c * first + c] = 1;
  for (int i = 0; i < diagram.size; ++i) {
    const Passage& passage = *search.chosen[i];
    std::array<const Complex*, 2> states{};
    for (int k = 0; k < 2; ++k) {
      const int leg = diagram.corners[i].external[k];
      if (leg >= 0 && theory_.particles[search.legs[leg]].colours > 1) states[k] = colours_[leg].data();
    }
    next.assign(first * theory_.particles[passage.out].colours, 0);
    for (const ColourTensor::Entry& entry : theory_.colours[passage.colour].entries) {
      const auto component = [&](int k) {
        return states[k] == nullptr ? 1 : states[k][entry.colours[passage.order[k + 1]]];
      };
      if (component(0) == 0.0 || component(1) == 0.0) continue;
      const Complex value = entry.value * component(0) * component(1);
      const std::size_t out = entry.colours[passage.order[0]], in = entry.colours[passage.order[3]];
      for (std::size_t c = 0; c < first; ++c) next[out * first + c] += value * product[in * first + c];
    }
    product.swap(next);
  }
  Complex trace = 0;
  for (std::size_t c = 0; c < first; ++c) trace += product[c * first + c];
  return std::norm(trace) < 1e-26 ? 0 : trace;
}

}  // namespace feynct::runtime
