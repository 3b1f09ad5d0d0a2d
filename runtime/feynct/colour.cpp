// The components of products of SU(3) symbols, from T^a = lambda^a/2 with the Gell-Mann matrices lambda:
//   f_abc = 4 Im Tr(T^a T^b T^c),   T^a_ij T^a_kl = delta_il delta_jk/2 - delta_ij delta_kl/6.
#include "feynct/colour.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace feynct::runtime {
namespace {

constexpr std::size_t kMaxColourIndices = 8;

using ColourMatrix = std::array<std::array<Complex, 3>, 3>;

struct SU3 {
  std::array<ColourMatrix, 8> t{};
  std::array<std::array<std::array<double, 8>, 8>, 8> f{};
};

ColourMatrix colourProduct(const ColourMatrix& a, const ColourMatrix& b) {
  ColourMatrix c{};
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j < 3; ++j) c[i][j] = a[i][0] * b[0][j] + a[i][1] * b[1][j] + a[i][2] * b[2][j];
  }
  return c;
}

Complex colourTrace(const ColourMatrix& m) { return m[0][0] + m[1][1] + m[2][2]; }

SU3 makeSU3() {
  SU3 group;
  auto& t = group.t;
  for (const auto& [a, i, j] : {std::array{0, 0, 1}, std::array{3, 0, 2}, std::array{5, 1, 2}}) {
    t[a][i][j] = t[a][j][i] = 0.5;
    t[a + 1][i][j] = {0, -0.5};
    t[a + 1][j][i] = {0, 0.5};
  }
  t[2][0][0] = 0.5;
  t[2][1][1] = -0.5;
  t[7][0][0] = t[7][1][1] = 0.5 / std::sqrt(3.0);
  t[7][2][2] = -1 / std::sqrt(3.0);
  for (int a = 0; a < 8; ++a) {
    for (int b = 0; b < 8; ++b) {
      const ColourMatrix ab = colourProduct(t[a], t[b]);
      for (int c = 0; c < 8; ++c) group.f[a][b][c] = 4 * colourTrace(colourProduct(ab, t[c])).imag();
    }
  }
  return group;
}

const SU3& su3() {
  static const SU3 group = makeSU3();
  return group;
}

bool fitsLegs(const ColourFactor& factor, const std::vector<int>& dimensions) {
  std::string shape;
  for (const int leg : factor.legs) {
    if (leg < 0 || leg >= static_cast<int>(dimensions.size())) return false;
    shape += dimensions[leg] == 8 ? '8' : dimensions[leg] == 3 ? '3' : '?';
  }
  switch (factor.symbol) {
    case ColourFactor::Symbol::IndexDelta:
      return shape.size() == 2 && dimensions[factor.legs[0]] > 1 &&
             dimensions[factor.legs[0]] == dimensions[factor.legs[1]];
    case ColourFactor::Symbol::Table: return factor.table != nullptr;
    case ColourFactor::Symbol::SUNTSum: return shape == "3333";
    case ColourFactor::Symbol::SUNF: return shape == "888" || shape == "8888";
    case ColourFactor::Symbol::SUNEps: return shape == "333";
    case ColourFactor::Symbol::SUNT: break;
  }
  const std::size_t triplets = shape.find_first_not_of('8');
  return shape.size() <= kMaxColourIndices &&
         (triplets == std::string::npos || shape.substr(triplets) == "33");
}

/// The first `octets` of the `count` colours are those of gluons.
Complex generatorChain(const int* colours, std::size_t count, std::size_t octets) {
  ColourMatrix chain{};
  chain[0][0] = chain[1][1] = chain[2][2] = 1;
  for (std::size_t k = 0; k < octets; ++k) chain = colourProduct(chain, su3().t[colours[k]]);
  return octets < count ? chain[colours[octets]][colours[octets + 1]] : colourTrace(chain);
}

Complex symbolValue(ColourFactor::Symbol symbol, const int* c, std::size_t count, std::size_t octets) {
  const auto& f = su3().f;
  switch (symbol) {
    case ColourFactor::Symbol::IndexDelta: return c[0] == c[1] ? 1 : 0;
    case ColourFactor::Symbol::SUNT: return generatorChain(c, count, octets);
    case ColourFactor::Symbol::SUNTSum:
      return (c[0] == c[3] && c[1] == c[2] ? 0.5 : 0) - (c[0] == c[1] && c[2] == c[3] ? 1.0 / 6 : 0);
    case ColourFactor::Symbol::SUNEps: return (c[0] - c[1]) * (c[1] - c[2]) * (c[2] - c[0]) / 2.0;
    case ColourFactor::Symbol::Table:
    case ColourFactor::Symbol::SUNF: break;
  }
  if (count == 3) return f[c[0]][c[1]][c[2]];
  double sum = 0;
  for (int e = 0; e < 8; ++e) sum += f[c[0]][c[1]][e] * f[e][c[2]][c[3]];
  return sum;
}

Complex factorValue(const ColourFactor& factor, const std::array<int, 4>& colours,
                    const std::vector<int>& dimensions) {
  std::array<int, kMaxColourIndices> own{};
  std::size_t count = 0, octets = 0;
  for (const int leg : factor.legs) {
    own[count++] = colours[leg];
    octets += dimensions[leg] == 8 ? 1 : 0;
  }
  if (factor.table == nullptr) return symbolValue(factor.symbol, own.data(), count, octets);
  const std::array<int, 4> wanted{own[0], own[1], own[2], own[3]};
  const auto& entries = factor.table->entries;
  const auto found = std::partition_point(entries.begin(), entries.end(),
                                          [&](const auto& entry) { return entry.colours < wanted; });
  return found != entries.end() && found->colours == wanted ? found->value : 0;
}

}  // namespace

Complex colourGenerator(int a, int i, int j) { return su3().t[a][i][j]; }

double structureConstant(int a, int b, int c) { return su3().f[a][b][c]; }

std::optional<Complex> colourComponent(ColourFactor::Symbol symbol, std::vector<int> colours) {
  const bool isChain = symbol == ColourFactor::Symbol::SUNT && colours.size() >= 2;
  const std::size_t octets = symbol == ColourFactor::Symbol::SUNF ? colours.size()
                             : isChain                            ? colours.size() - 2
                                                                  : 0;
  ColourFactor factor{symbol, {}};
  std::vector<int> dimensions;
  for (int& colour : colours) {
    factor.legs.push_back(static_cast<int>(dimensions.size()));
    dimensions.push_back(dimensions.size() < octets ? 8 : 3);
    if (--colour < 0 || colour >= dimensions.back()) return std::nullopt;
  }
  if (colours.empty() || !fitsLegs(factor, dimensions)) return std::nullopt;
  return symbolValue(symbol, colours.data(), colours.size(), octets);
}

std::string colourLabel(const std::vector<ColourFactor>& product) {
  constexpr std::array names{"IndexDelta", "SUNT", "SUNTSum", "SUNF", "SUNEps"};
  std::string label;
  for (const ColourFactor& factor : product) {
    label += (label.empty() ? "" : " ") +
             (factor.table ? factor.table->label : names[static_cast<int>(factor.symbol)]) + "[";
    for (std::size_t k = 0; k < factor.legs.size(); ++k) {
      label += (k == 0 ? "c" : ", c") + std::to_string(factor.legs[k] + 1);
    }
    label += "]";
  }
  return label.empty() ? "1" : label;
}

ColourTensor colourTensor(const std::vector<ColourFactor>& product, const std::vector<int>& dimensions) {
  ColourTensor tensor{colourLabel(product), {}};
  for (const ColourFactor& factor : product) {
    if (dimensions.size() > 4 || !fitsLegs(factor, dimensions)) {
      throw std::invalid_argument(colourLabel({factor}) + " does not fit the colours of its legs");
    }
  }
  int components = 1;
  for (const int dimension : dimensions) components *= dimension;
  for (int component = 0; component < components; ++component) {
    ColourTensor::Entry entry{{}, 1};
    int rest = component;
    for (std::size_t leg = dimensions.size(); leg-- > 0; rest /= dimensions[leg]) {
      entry.colours[leg] = rest % dimensions[leg];
    }
    for (const ColourFactor& factor : product) entry.value *= factorValue(factor, entry.colours, dimensions);
    if (std::norm(entry.value) > 1e-24) tensor.entries.push_back(entry);
  }
  return tensor;
}

}  // namespace feynct::runtime
