// The table of particles and vertices, and what the exchange of two legs of one kind does to the rows c:
//   SSV, VVV, UU: c -> -c;   FF, FFV: (c0, c1) -> (-c1, -c0);   UUV: (c0, c1) -> (c1, c0);
//   VVVV: the rows follow their structures g12 g34, g13 g24, g14 g23. All other rows stay as they are.
#include "feynct/theory.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "feynct/error.hpp"

namespace feynct::runtime {
namespace {

std::string sortedLetters(std::vector<Kind> kinds) {
  std::sort(kinds.begin(), kinds.end());
  std::string letters;
  for (const Kind kind : kinds) letters += "FSUV"[static_cast<int>(kind)];
  return letters;
}

/// The row of VVVV whose metric joins legs a and b.
int pairingRow(int a, int b) { return (a ^ b) - 1; }

}  // namespace

std::string toString(const Field& field) {
  std::string text =
      (field.anti ? "-" : "") + sortedLetters({field.kind}) + "[" + std::to_string(field.classNumber);
  for (std::size_t k = 0; k < field.indices.size(); ++k)
    text += (k == 0 ? ", {" : ", ") + std::to_string(field.indices[k]);
  return text + (field.indices.empty() ? "]" : "}]");
}

int Theory::positionOf(const Field& field) const {
  const int exact = find(field.kind, field.classNumber, field.indices, field.anti);
  if (exact >= 0) return exact;
  if (!field.indices.empty()) {
    const int found =
        find(field.kind, field.classNumber, {field.indices.begin(), field.indices.end() - 1}, field.anti);
    if (found >= 0 && particles[found].colours > 1) return found;
  }
  throw Error("the model has no particle " + toString(field));
}

int Theory::addParticle(Particle particle, bool selfConjugate) {
  const int position = static_cast<int>(particles.size());
  particle.anti = false;
  particle.antiparticle = selfConjugate ? position : position + 1;
  particles.push_back(particle);
  if (!selfConjugate) {
    particle.anti = true;
    particle.antiparticle = position;
    particles.push_back(std::move(particle));
  }
  return position;
}

int Theory::find(Kind kind, int classNumber, const std::vector<int>& flavour, bool anti) const {
  for (std::size_t i = 0; i < particles.size(); ++i) {
    const Particle& p = particles[i];
    if (p.kind == kind && p.classNumber == classNumber && p.flavour == flavour && !p.anti) {
      return anti ? p.antiparticle : static_cast<int>(i);
    }
  }
  return -1;
}

int Theory::addColour(const std::vector<ColourFactor>& product, const std::vector<int>& dimensions) {
  colours.push_back(colourTensor(product, dimensions));
  return static_cast<int>(colours.size()) - 1;
}

std::vector<Kind> Theory::kinds(const Vertex& vertex) const {
  std::vector<Kind> result(vertex.size());
  for (std::size_t i = 0; i < result.size(); ++i) result[i] = particles[vertex.legs[i]].kind;
  return result;
}

int rowCount(std::vector<Kind> kinds) {
  const std::string type = sortedLetters(std::move(kinds));
  if (type == "FF") return 4;
  if (type == "VV" || type == "VVVV") return 3;
  for (const char* other : {"SS", "UU", "SV", "FFS", "FFV", "UUV"}) {
    if (type == other) return 2;
  }
  for (const char* other : {"SSS", "SSSS", "SUU", "SSV", "SVV", "SSVV", "VVV"}) {
    if (type == other) return 1;
  }
  return 0;
}

std::vector<double> conservedCharge(const Theory& theory) {
  const std::size_t count = theory.particles.size();
  std::vector<std::vector<double>> charges;
  for (std::size_t k = 0; k < count; ++k) {
    if (!theory.particles[k].anti) continue;
    charges.emplace_back(count)[k] = -1;
    charges.back()[theory.particles[k].antiparticle] = 1;
  }
  for (const Vertex& vertex : theory.vertices) {
    const auto change = [&](const std::vector<double>& charge) {
      double sum = 0;
      for (int leg = 0; leg < vertex.size(); ++leg) sum += charge[vertex.legs[leg]];
      return std::abs(sum) < 1e-9 ? 0 : sum;
    };
    const auto broken =
        std::find_if(charges.begin(), charges.end(), [&](auto& one) { return change(one) != 0; });
    if (broken == charges.end()) continue;
    const std::vector<double> pivot = std::move(*broken);
    charges.erase(broken);
    for (std::vector<double>& charge : charges) {
      const double factor = change(charge) / change(pivot);
      for (std::size_t k = 0; k < count && factor != 0; ++k) charge[k] -= factor * pivot[k];
    }
  }
  std::vector<double> combination(count);
  for (std::size_t j = 0; j < charges.size(); ++j) {
    for (std::size_t k = 0; k < count; ++k) combination[k] += std::log(j + 2.7) * charges[j][k];
  }
  return combination;
}

Rows permuteRows(const std::vector<Kind>& kinds, const std::vector<int>& order, const Rows& rows) {
  return permuteRows(kinds.data(), order.data(), static_cast<int>(order.size()), rows);
}

Rows permuteRows(const Kind* kinds, const int* order, int size, const Rows& rows) {
  std::array<int, 4> counts{};
  bool isOdd = false;  // among the legs of one kind
  for (int i = 0; i < size; ++i) {
    ++counts[static_cast<int>(kinds[i])];
    for (int j = 0; j < i; ++j) isOdd = isOdd != (order[j] > order[i] && kinds[order[j]] == kinds[order[i]]);
  }
  const auto [fermions, scalars, ghosts, vectors] = counts;
  if (vectors == 4) {
    return {rows[pairingRow(order[0], order[1])], rows[pairingRow(order[0], order[2])],
            rows[pairingRow(order[0], order[3])], 0};
  }
  if (!isOdd) return rows;
  if (fermions == 2 && scalars == 0) return {-rows[1], -rows[0], rows[2], rows[3]};
  if (ghosts == 2 && vectors == 1) return {rows[1], rows[0], 0, 0};
  if ((size == 3 && vectors % 2 == 1) || (size == 2 && ghosts == 2)) return {-rows[0], -rows[1], 0, 0};
  return rows;
}

}  // namespace feynct::runtime
