// All follows from {aslash, bslash} = 2 a.b, where a and b are vectors or indices. The metric of momenta is
// part of that of vector fields, so an index of the one kind that meets one of the other prevails.
#include "feynct/dirac_algebra.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace feynct::runtime {
namespace {

using ChainEnd = LorentzProduct::End;

/// Applies one scalar product that holds an index. Gives false if there is none.
bool contractOneIndex(LorentzTerm& term, Regularization regularization) {
  std::string& dots = term.product.dots;
  const auto found = std::find_if(dots.begin(), dots.end(), vectors::isIndex);
  if (found == dots.end()) return false;
  const std::size_t start = (found - dots.begin()) / 2 * 2;
  const char low = std::min(dots[start], dots[start + 1]), high = std::max(dots[start], dots[start + 1]);
  dots.erase(start, 2);
  if (low == high) {
    const bool hasFourValues =
        regularization == Regularization::DimensionalReduction && low < vectors::momentumIndex(0);
    term.epsilon = 4.0 * term.epsilon - (hasFourValues ? 0.0 : 2.0) * term.value;
    term.value *= 4;
    return true;
  }
  const auto [from, to] = vectors::isIndex(low) ? std::pair(low, high) : std::pair(high, low);
  std::replace(dots.begin(), dots.end(), from, to);
  std::replace(term.product.slashes.begin(), term.product.slashes.end(), from, to);
  return true;
}

int placeInChain(char symbol) { return symbol == vectors::momentum(1) ? 128 : symbol; }

/// Removes or exchanges one pair of neighbours. The second term of an exchange goes to `rest`.
bool sortOnePair(LorentzTerm& term, LorentzSum& rest) {
  std::string& slashes = term.product.slashes;
  const auto pair = std::adjacent_find(slashes.begin(), slashes.end(),
                                       [](char a, char b) { return placeInChain(a) >= placeInChain(b); });
  if (pair == slashes.end()) return false;
  const std::size_t start = pair - slashes.begin();
  const bool same = pair[0] == pair[1];
  LorentzTerm& joined = same ? term : rest.emplace_back(term);
  joined.product.dots += slashes.substr(start, 2);
  joined.product.slashes.erase(start, 2);
  if (same) return true;
  joined.multiply(2);
  std::swap(slashes[start], slashes[start + 1]);
  term.multiply(-1);
  return true;
}

void sortDots(std::string& dots) {
  std::vector<std::pair<char, char>> pairs;
  for (std::size_t k = 0; k < dots.size(); k += 2) pairs.emplace_back(std::minmax(dots[k], dots[k + 1]));
  std::sort(pairs.begin(), pairs.end());
  dots.clear();
  for (const auto& [first, second] : pairs) (dots += first) += second;
}

std::string collectingKey(const LorentzTerm& term) {
  std::string key(reinterpret_cast<const char*>(&term.factors), sizeof term.factors);
  return key + term.product.dots + static_cast<char>(term.product.end) + term.product.slashes;
}

}  // namespace

void LorentzProduct::appendSlash(char symbol) {
  slashes += symbol;
  if (end != End::None) end = end == End::Left ? End::Right : End::Left;
}

bool LorentzProduct::appendProjector(End projector) {
  if (end == End::None) end = projector;
  return end == projector;
}

bool operator<(const LorentzProduct& a, const LorentzProduct& b) {
  return std::tie(a.end, a.dots, a.slashes) < std::tie(b.end, b.dots, b.slashes);
}

Complex structureAt(const LorentzProduct& structure, const std::vector<LegState>& legs) {
  const auto vector = [&](char symbol) {
    return vectors::isMomentum(symbol) ? legs[symbol - vectors::momentum(0)].momentum
                                       : legs[symbol - vectors::polarization(0)].state;
  };
  const auto chainTimes = [&](Components spinor) {
    for (auto symbol = structure.slashes.rbegin(); symbol != structure.slashes.rend(); ++symbol)
      spinor = slash(vector(*symbol), spinor);
    return spinor;
  };
  Complex value = 1;
  for (std::size_t k = 0; k < structure.dots.size(); k += 2)
    value *= dot(vector(structure.dots[k]), vector(structure.dots[k + 1]));
  if (structure.end == LorentzProduct::End::None) return value;
  if (structure.end == LorentzProduct::End::Axial) {
    Complex trace = 0;
    for (int k = 0; k < 4; ++k) {
      Components unit{};
      unit[k] = k < 2 ? -1 : 1;
      trace += chainTimes(unit)[k];
    }
    return value * trace;
  }
  Components spinor = legs[1].state;
  std::fill_n(spinor.begin() + (structure.end == LorentzProduct::End::Left ? 2 : 0), 2, 0);
  return value * dot(legs[0].state, chainTimes(spinor));
}

LorentzSum simplified(LorentzSum sum, Regularization regularization) {
  std::map<std::string, LorentzTerm> collected;
  while (!sum.empty()) {
    LorentzTerm term = std::move(sum.back());
    sum.pop_back();
    while (contractOneIndex(term, regularization) || sortOnePair(term, sum)) {
    }
    sortDots(term.product.dots);
    const auto [place, isNew] = collected.try_emplace(collectingKey(term), term);
    if (isNew) continue;
    place->second.value += term.value;
    place->second.epsilon += term.epsilon;
  }
  // The coefficients are small binary fractions, so zeros are exact.
  for (auto& [key, term] : collected) {
    if (term.value != 0.0 || term.epsilon != 0.0) sum.push_back(std::move(term));
  }
  return sum;
}

LorentzSum traced(const LorentzSum& sum) {
  LorentzSum result;
  for (const LorentzTerm& term : sum) {
    const std::string& s = term.product.slashes;
    const auto add = [&](double factor, const std::string& dots, const std::string& slashes, ChainEnd end) {
      result.emplace_back(term).product = {term.product.dots + dots, slashes, end};
      result.back().multiply(factor);
    };
    if (s.size() % 2 == 1) continue;
    add(2, s, "", ChainEnd::None);
    if (s.size() < 4) continue;
    add(-2, {s[0], s[2], s[1], s[3]}, "", ChainEnd::None);
    add(2, {s[0], s[3], s[1], s[2]}, "", ChainEnd::None);
    add(term.product.end == ChainEnd::Right ? 0.5 : -0.5, "", s, ChainEnd::Axial);
  }
  return result;
}

}  // namespace feynct::runtime
