#include <algorithm>

#include "data.hpp"
#include "feynct/lorentz.hpp"

namespace FEYNCT_MODEL {
namespace {

namespace runtime = feynct::runtime;

using Legs = std::array<int, 4>;
using data::model;
using data::ModelData;

constexpr int kTree = 1, kCounterterm = 2;

Legs sorted(Legs legs) {
  for (int i = 1; i < 4; ++i) {
    for (int j = i; j > 0 && legs[j] < legs[j - 1]; --j) std::swap(legs[j], legs[j - 1]);
  }
  return legs;
}

/// Built on first use, and never changed.
struct Catalogue {
  std::vector<Particle> particles, byCode;
  std::vector<int> rows;  ///< The member of the model that each particle is.
  const std::vector<ModelData::Vertex>& vertices = model().vertices;
  std::vector<int> flavours, firstFlavour;  ///< The indices of all legs, vertex by vertex.

  Catalogue() {
    for (const ModelData::Member& from : model().members) {
      const runtime::Particle& member = from.particle;
      const int first = static_cast<int>(particles.size()), row = rows.empty() ? 0 : rows.back() + 1;
      for (int anti = 0; anti < (from.selfConjugate ? 1 : 2); ++anti) {
        particles.push_back(
            {first + anti, from.selfConjugate ? first : first + 1 - anti, std::string(anti, '-') + from.name,
             data::withoutBlanks(
                 runtime::toString({member.kind, member.classNumber, member.flavour, anti != 0})),
             anti == 0 ? from.pdg : -from.pdg, member.kind, from.physical, member.colours, member.flavour});
        rows.push_back(row);
      }
    }
    byCode = particles;
    for (Particle& particle : byCode) particle.byCode = true;
    for (const ModelData::Vertex& vertex : vertices) {
      firstFlavour.push_back(static_cast<int>(flavours.size()));
      for (int leg = 0; leg < 4 && vertex.legs[leg] >= 0; ++leg) {
        for (const int index : particles[vertex.legs[leg]].flavour) flavours.push_back(index);
      }
    }
  }

  bool has(int vertex, int order) const { return vertex >= 0 && (vertices[vertex].orders & order) != 0; }
  const int* flavoursOf(std::size_t vertex) const { return flavours.data() + firstFlavour[vertex]; }
};

const Catalogue& catalogue() {
  static const Catalogue built;
  return built;
}

/// The id of the particle with which this one has exchanged its PDG code at a point; else its own.
int codePartner(const Parameters& p, int id) {
  const std::vector<int>& rows = catalogue().rows;
  if (!data::exchangesCode(rows.at(id), p)) return id;
  const auto first = [&](int row) {
    return static_cast<int>(std::find(rows.begin(), rows.end(), row) - rows.begin());
  };
  return id - first(rows[id]) + first(model().members[rows[id]].codePartner);
}

const ModelData::Entry& entryOf(int vertex) {
  static const ModelData::Entry none;
  return vertex < 0 ? none : model().entries[model().vertices[vertex].entry];
}

/// A colour structure, for a vertex whose leg order[i] is called i.
std::vector<runtime::ColourFactor> factorsOf(int structure, const Legs& order) {
  std::vector<runtime::ColourFactor> product = model().colours[structure];
  for (runtime::ColourFactor& factor : product) {
    for (int& leg : factor.legs)
      leg = static_cast<int>(std::find(order.begin(), order.end(), leg) - order.begin());
  }
  return product;
}

ColourTensor tensorOf(const ModelData::Vertex& vertex, int structure, const Legs& order) {
  std::vector<int> dimensions;
  for (int leg = 0; leg < 4 && vertex.legs[leg] >= 0; ++leg) {
    dimensions.push_back(particles()[vertex.legs[order[leg]]].colours);
  }
  return runtime::colourTensor(factorsOf(structure, order), dimensions);
}

/// By structure.
const std::vector<ColourTensor>& colourTensors() {
  static const std::vector<ColourTensor> all = [] {
    std::vector<ColourTensor> tensors(model().colours.size());
    for (int v = 0; v < static_cast<int>(model().vertices.size()); ++v) {
      for (const int structure : entryOf(v).colours) {
        if (tensors[structure].entries.empty())
          tensors[structure] = tensorOf(model().vertices[v], structure, {0, 1, 2, 3});
      }
    }
    return tensors;
  }();
  return all;
}

}  // namespace

const std::vector<Particle>& particles() { return catalogue().particles; }

ParticleRef::ParticleRef(int pdg) {
  for (const Particle& one : particles()) {
    id = one.id;
    byCode = model().members[catalogue().rows[id]].codePartner != catalogue().rows[id];
    if (pdg != 0 && (one.pdg == pdg || (one.pdg == -pdg && one.antiparticle == one.id))) return;
  }
  throw Error("the model has no particle with the PDG code " + std::to_string(pdg));
}

ParticleRef::ParticleRef(const std::string& name) {
  const std::string asked = data::withoutBlanks(name);
  const bool anti = !asked.empty() && asked[0] == '-';
  const std::string_view plain = std::string_view(asked).substr(anti ? 1 : 0);
  for (const Particle& one : particles()) {
    id = anti ? one.antiparticle : one.id;
    if (plain == one.name || plain == one.field) return;
  }
  throw Error("the model has no particle " + name);
}

const Particle& particle(ParticleRef which) {
  return (which.byCode ? catalogue().byCode : particles()).at(which.id);
}

const Particle& antiparticle(ParticleRef which) {
  which.id = particle(which).antiparticle;
  return particle(which);
}

const Particle& particle(const Parameters& p, ParticleRef which) {
  return particles().at(which.byCode ? codePartner(p, which.id) : which.id);
}

int pdgCode(const Parameters& p, ParticleRef which) {
  return particles()[codePartner(p, particle(p, which).id)].pdg;
}

double mass(const Parameters& p, ParticleRef which) {
  return std::abs(data::massOf(catalogue().rows[particle(p, which).id], p));
}

Coupling::Coupling(int vertex) : vertex_(vertex), legs_(model().vertices[vertex].legs) {
  while (size_ < 4 && legs_[size_] >= 0) ++size_;
}

Coupling::Coupling(const std::vector<ParticleRef>& legs) : size_(static_cast<int>(legs.size())) {
  if (size_ < 2 || size_ > 4) throw Error("a coupling has two, three or four legs");
  for (int i = 0; i < 4; ++i) legs_[i] = i < size_ ? legs[i].id : -1;
  for (int i = 0; i < size_; ++i) byCode_ |= legs[i].byCode ? 1U << i : 0;
  // The vertices are in the order of their sorted legs.
  const Legs key = sorted(legs_);
  const std::vector<ModelData::Vertex>& all = model().vertices;
  const auto found = std::partition_point(all.begin(), all.end(),
                                          [&](const auto& vertex) { return sorted(vertex.legs) < key; });
  if (found == all.end() || sorted(found->legs) != key) return;
  vertex_ = static_cast<int>(found - all.begin());
  Legs unused = found->legs;
  for (int i = 0; i < size_; ++i) {
    order_[i] = static_cast<int>(std::find(unused.begin(), unused.end(), legs_[i]) - unused.begin());
    unused[order_[i]] = -1;
    reordered_ = reordered_ || order_[i] != i;
  }
}

const Particle& Coupling::leg(int position) const {
  const int id = legs_.at(position);
  return ((byCode_ >> position & 1U) != 0 ? catalogue().byCode : particles()).at(id);
}

Coupling Coupling::at(const Parameters& p) const {
  std::vector<ParticleRef> legs;
  for (int i = 0; i < size_; ++i) legs.emplace_back(particle(p, leg(i)));
  return Coupling(legs);
}

bool Coupling::hasTree() const { return catalogue().has(vertex_, kTree); }

bool Coupling::hasCounterterm() const { return catalogue().has(vertex_, kCounterterm); }

std::string Coupling::name() const { return entryOf(vertex_).name; }

std::vector<std::string> Coupling::lorentz() const {
  std::vector<Kind> kinds(size_);
  for (int i = 0; i < size_; ++i) kinds[i] = leg(i).kind;
  std::vector<std::string> labels = entryOf(vertex_).lorentz;
  for (std::string& label : labels) label = runtime::labelForLegs(label, kinds);
  return labels;
}

std::vector<std::string> Coupling::colours() const {
  std::vector<std::string> labels;
  for (const int structure : entryOf(vertex_).colours)
    labels.push_back(runtime::colourLabel(factorsOf(structure, order_)));
  return labels;
}

ColourTensor Coupling::colourTensor(int structure) const {
  const std::vector<int>& structures = entryOf(vertex_).colours;
  if (structure < 0 || structure >= static_cast<int>(structures.size()))
    throw Error("this coupling has no colour structure " + std::to_string(structure));
  return tensorOf(model().vertices[vertex_], structures[structure], order_);
}

Coefficients Coupling::permuted(Coefficients rule) const {
  std::vector<Kind> kinds(size_);
  for (int i = 0; i < size_; ++i) kinds[order_[i]] = leg(i).kind;
  const std::vector<int> order(order_.begin(), order_.begin() + size_);
  for (int k = 0; k < static_cast<int>(entryOf(vertex_).colours.size()); ++k) {
    const runtime::Rows rows =
        runtime::permuteRows(kinds, order, {rule[k][0], rule[k][1], rule[k][2], rule[k][3]});
    std::copy(rows.begin(), rows.end(), rule[k]);
  }
  return rule;
}

Coefficients Coupling::tree(const Parameters& p) const {
  if (byCode_ != 0) return at(p).tree(p);
  const Catalogue& all = catalogue();
  if (!all.has(vertex_, kTree)) return {};
  const auto rule = [&] { return data::treeOf(all.vertices[vertex_].entry, p, all.flavoursOf(vertex_)); };
  return reordered_ ? permuted(rule()) : rule();
}

Coefficients Coupling::counterterm(const Parameters& p, const Constants& c) const {
  if (byCode_ != 0) return at(p).counterterm(p, c);
  const Catalogue& all = catalogue();
  if (!all.has(vertex_, kCounterterm)) return {};
  const auto rule = [&] {
    return data::countertermOf(all.vertices[vertex_].entry, p, c, all.flavoursOf(vertex_));
  };
  return reordered_ ? permuted(rule()) : rule();
}

const std::vector<Coupling>& couplings() {
  static const std::vector<Coupling> all = [] {
    std::vector<Coupling> list;
    while (list.size() < model().vertices.size()) list.push_back(Coupling(static_cast<int>(list.size())));
    return list;
  }();
  return all;
}

runtime::Theory makeTheory(const Parameters& p, const std::function<bool(const Legs&)>& keep) {
  return data::makeTheory(p, nullptr, keep);
}

runtime::Theory data::makeTheory(const Parameters& p, const Constants* c,
                                 const std::function<bool(const Legs&)>& keep) {
  runtime::Theory theory;
  theory.regularization = model().regularization;
  int row = 0;
  for (const ModelData::Member& member : model().members) {
    runtime::Particle particle = member.particle;
    particle.mass = massOf(row++, p);
    theory.addParticle(std::move(particle), member.selfConjugate);
  }
  std::vector<int> positions(model().colours.size(), -1);  // In theory.colours
  positions[0] = 0;
  const Catalogue& all = catalogue();
  const auto add = [&](int v, const Coefficients& rule, std::vector<runtime::Vertex>& vertices) {
    int k = 0;
    for (const int structure : entryOf(v).colours) {
      const Complex* values = rule[k++];
      const runtime::Rows rows{values[0], values[1], values[2], values[3]};
      if (rows == runtime::Rows{}) continue;
      if (positions[structure] < 0) {
        positions[structure] = static_cast<int>(theory.colours.size());
        theory.colours.push_back(colourTensors()[structure]);
      }
      vertices.push_back({all.vertices[v].legs, positions[structure], rows});
    }
  };

  for (int v = 0; v < static_cast<int>(all.vertices.size()); ++v) {
    const ModelData::Vertex& vertex = all.vertices[v];
    if (all.has(v, kTree) && vertex.legs[2] >= 0 && (!keep || keep(vertex.legs)))
      add(v, treeOf(vertex.entry, p, all.flavoursOf(v)), theory.vertices);
    if (c != nullptr && all.has(v, kCounterterm) && vertex.legs[1] >= 0 && vertex.legs[3] < 0)
      add(v, countertermOf(vertex.entry, p, *c, all.flavoursOf(v)), theory.counterterms);
  }
  return theory;
}

}  // namespace FEYNCT_MODEL
