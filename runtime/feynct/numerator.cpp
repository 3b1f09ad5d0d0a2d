// Line i carries q + r_i, where r_i is the sum of the external momenta at the corners 1 ... i. With Feynman
// parameters, q = l - sum_i x_i r_i. Factors are written against the direction of the ring, as fermion chains
// are.
#include "feynct/numerator.hpp"

#include <algorithm>
#include <mutex>

namespace feynct::runtime {
namespace {

/// A sum of vector symbols.
using SymbolicMomentum = std::map<char, double>;

SymbolicMomentum plus(SymbolicMomentum sum, double factor, const SymbolicMomentum& other) {
  for (const auto& [symbol, coefficient] : other) {
    if ((sum[symbol] += factor * coefficient) == 0) sum.erase(symbol);
  }
  return sum;
}

class RingExpansion {
 public:
  RingExpansion(const GenericDiagram& diagram, const std::vector<Kind>& legs, Regularization regularization)
      : diagram_(diagram), legs_(legs), regularization_(regularization) {
    for (int i = 1; i < diagram.size; ++i) {
      offsets_[i] = offsets_[i - 1];
      for (const int leg : diagram.external[i]) {
        if (leg >= 0) offsets_[i] = plus(offsets_[i], 1, momentumOf(leg));
      }
    }
  }

  /// The numerator in terms of q, from some degree in q on.
  LorentzSum unshifted(int leastDegree = 0) const {
    LorentzSum sum(1);
    for (int k = diagram_.size; k > 0; --k) sum = timesPropagator(timesVertex(sum, k % diagram_.size), k - 1);
    const auto isLower = [&](const LorentzTerm& term) {
      const std::string symbols = term.product.dots + term.product.slashes;
      return std::count(symbols.begin(), symbols.end(), vectors::kLoop) < leastDegree;
    };
    sum.erase(std::remove_if(sum.begin(), sum.end(), isLower), sum.end());
    return simplified(std::move(sum), regularization_);
  }

  LorentzSum shifted(LorentzSum sum, int leastDegree = 0) const {
    constexpr char kShiftedLoop = 'L';
    LorentzSum result;
    while (!sum.empty()) {
      LorentzTerm term = std::move(sum.back());
      sum.pop_back();
      if (firstPlace(term, vectors::kLoop) == nullptr) {
        const std::string symbols = term.product.dots + term.product.slashes;
        if (std::count(symbols.begin(), symbols.end(), kShiftedLoop) >= leastDegree)
          addPairings(std::move(term), kShiftedLoop, result);
        continue;
      }
      *firstPlace(sum.emplace_back(term), vectors::kLoop) = kShiftedLoop;
      for (int i = 1; i < diagram_.size; ++i) {
        for (const auto& [symbol, coefficient] : offsets_[i]) {
          *firstPlace(sum.emplace_back(term), vectors::kLoop) = symbol;
          sum.back().multiply(-coefficient);
          ++sum.back().factors.feynman[i];
        }
      }
    }
    result = simplified(std::move(result), regularization_);
    const bool closedFermionLoop = legs_[0] != Kind::Fermion && diagram_.lines[0] == Kind::Fermion;
    return closedFermionLoop ? simplified(traced(result), regularization_) : result;
  }

 private:
  struct CornerLeg {
    Kind kind;
    char index;
    SymbolicMomentum incoming;
  };

  static char* firstPlace(LorentzTerm& term, char symbol) {
    for (std::string* text : {&term.product.dots, &term.product.slashes}) {
      if (const std::size_t place = text->find(symbol); place != std::string::npos) return &(*text)[place];
    }
    return nullptr;
  }

  /// Joins the factors of the loop momentum in all ways. Odd numbers of them vanish.
  static void addPairings(LorentzTerm term, char loop, LorentzSum& result) {
    char* first = firstPlace(term, loop);
    if (first == nullptr) return result.push_back(std::move(term));
    const char index = *first = vectors::momentumIndex(term.factors.loopPairs++);
    for (std::string* text : {&term.product.dots, &term.product.slashes}) {
      for (char& symbol : *text) {
        if (symbol != loop) continue;
        symbol = index;
        addPairings(term, loop, result);
        symbol = loop;
      }
    }
  }

  SymbolicMomentum momentumOf(int leg) const {
    if (leg + 1 < static_cast<int>(legs_.size())) return {{vectors::momentum(leg), 1}};
    SymbolicMomentum rest;
    for (int other = 0; other < leg; ++other) rest[vectors::momentum(other)] = -1;
    return rest;
  }

  SymbolicMomentum along(int line) const { return plus({{vectors::kLoop, 1}}, 1, offsets_[line]); }

  /// In the order to which the rows refer.
  std::vector<CornerLeg> legsAt(int corner) const {
    const int before = (corner + diagram_.size - 1) % diagram_.size;
    std::vector<CornerLeg> legs{
        {diagram_.lines[corner], vectors::fieldIndex(corner), plus({}, -1, along(corner))}};
    for (const int leg : diagram_.external[corner]) {
      if (leg >= 0) legs.push_back({legs_[leg], vectors::polarization(leg), momentumOf(leg)});
    }
    legs.push_back({diagram_.lines[before], vectors::fieldIndex(before), along(before)});
    std::stable_sort(legs.begin(), legs.end(), [](const auto& a, const auto& b) { return a.kind < b.kind; });
    return legs;
  }

  /// The kinematic vector of Lorentz.gen for bosons and ghosts. The row of a term is that of the first
  /// corner.
  static LorentzSum bosonicVertex(const std::vector<CornerLeg>& legs) {
    LorentzSum terms;
    const auto add = [&](int row, const std::string& dots, double factor = 1) {
      terms.emplace_back().product.dots = dots;
      terms.back().factors.rows[0] = row;
      terms.back().value = factor;
    };
    const auto addMomentum = [&](int row, const std::string& rest, const SymbolicMomentum& momentum) {
      for (const auto& [symbol, coefficient] : momentum) add(row, rest + symbol, coefficient);
    };
    std::string e;
    for (const CornerLeg& leg : legs) {
      if (leg.kind == Kind::Vector) e += leg.index;
    }
    if (e.size() == 1 && legs[0].kind == Kind::Ghost) {
      for (const int row : {0, 1}) addMomentum(row, e, legs[row].incoming);
    } else if (e.size() == 1) {
      addMomentum(0, e, plus(legs[0].incoming, -1, legs[1].incoming));
    } else if (e.size() == 3) {
      for (int i = 0; i < 3; ++i) {
        const int j = (i + 1) % 3;
        addMomentum(0, {e[i], e[j], e[(i + 2) % 3]}, plus(legs[j].incoming, -1, legs[i].incoming));
      }
    } else {
      add(0, e);
    }
    if (e.size() == 4) {
      add(1, {e[0], e[2], e[1], e[3]});
      add(2, {e[0], e[3], e[1], e[2]});
    }
    return terms;
  }

  LorentzSum timesVertex(const LorentzSum& sum, int corner) const {
    const std::vector<CornerLeg> legs = legsAt(corner);
    const bool hasFermions = legs[0].kind == Kind::Fermion;
    const LorentzSum vertex = hasFermions ? LorentzSum() : bosonicVertex(legs);
    LorentzSum result;
    for (const LorentzTerm& term : sum) {
      for (const LorentzTerm& factor : vertex) {
        result.emplace_back(term).product.dots += factor.product.dots;
        result.back().factors.rows[corner] = factor.factors.rows[0];
        result.back().multiply(factor.value);
      }
      for (int row = 0; row < 2 && hasFermions; ++row) {
        LorentzTerm next = term;
        next.factors.rows[corner] = row;
        if (legs[2].kind == Kind::Vector) next.product.appendSlash(legs[2].index);
        if (next.product.appendProjector(row == 0 ? LorentzProduct::End::Left : LorentzProduct::End::Right))
          result.push_back(std::move(next));
      }
    }
    return result;
  }

  LorentzSum timesPropagator(LorentzSum sum, int line) const {
    for (LorentzTerm& term : sum) term.multiply({0, diagram_.lines[line] == Kind::Vector ? -1.0 : 1.0});
    if (diagram_.lines[line] != Kind::Fermion) return sum;
    LorentzSum result;
    for (const LorentzTerm& term : sum) {
      ++result.emplace_back(term).factors.lineMasses[line];
      for (const auto& [symbol, coefficient] : along(line)) {
        result.emplace_back(term).product.appendSlash(symbol);
        result.back().multiply(coefficient);
      }
    }
    return result;
  }

  const GenericDiagram& diagram_;
  const std::vector<Kind>& legs_;
  Regularization regularization_;
  std::array<SymbolicMomentum, 4> offsets_;
};

/// For three legs: the row spinor has p0slash = -m0, the column has p1slash = m1, and e2.p1 = -e2.p0.
void putOnShell(LorentzTerm& term) {
  LorentzProduct& product = term.product;
  const char p0 = vectors::momentum(0), p1 = vectors::momentum(1);
  for (std::size_t k = 0; k < product.dots.size(); k += 2) {
    char& first = product.dots[k];
    const char second = product.dots[k + 1];
    if ((first == p0 && second == vectors::polarization(0)) ||
        (first == p1 && second == vectors::polarization(1)))
      term.multiply(0);
    if (first != p1 || second != vectors::polarization(2)) continue;
    first = p0;
    term.multiply(-1);
  }
  if (product.end == LorentzProduct::End::Axial || product.slashes.empty()) return;
  if (product.slashes.back() == p1) {
    product.appendSlash(p1);
    product.slashes.resize(product.slashes.size() - 2);
    ++term.factors.legMasses[1];
  }
  if (product.slashes.empty() || product.slashes.front() != p0) return;
  product.slashes.erase(0, 1);
  ++term.factors.legMasses[0];
  term.multiply(-1);
}

RingNumerator byStructure(const LorentzSum& sum) {
  RingNumerator numerator;
  std::map<LorentzProduct, int> positions;
  for (const LorentzTerm& term : sum) {
    RingNumerator::Term entry{0, term.factors, {}, term.value, term.epsilon};
    LorentzProduct structure{"", term.product.slashes, term.product.end};
    const std::string& dots = term.product.dots;
    for (std::size_t k = 0; k < dots.size(); k += 2) {
      if (vectors::isMomentum(dots[k + 1])) {
        ++entry.invariants[dots[k] + dots[k + 1] - 2 * vectors::momentum(0)];
      } else {
        structure.dots += dots.substr(k, 2);
      }
    }
    const auto [place, isNew] = positions.try_emplace(structure, positions.size());
    if (isNew) numerator.structures.push_back(structure);
    entry.structure = place->second;
    numerator.terms.push_back(entry);
    const LorentzTerm::Factors& factors = term.factors;
    numerator.rank =
        std::max(numerator.rank, factors.feynman[1] + factors.feynman[2] + 2 * factors.loopPairs);
  }
  return numerator;
}

}  // namespace

LorentzSum divergentNumerator(const GenericDiagram& diagram, const std::vector<Kind>& legs,
                              Regularization regularization) {
  const RingExpansion expansion(diagram, legs, regularization);
  const int leastDegree = 2 * (diagram.size - 2);
  return expansion.shifted(expansion.unshifted(leastDegree), leastDegree);
}

const RingNumerator& ringNumerator(const GenericDiagram& diagram, const std::vector<Kind>& legs,
                                   Regularization regularization) {
  static std::mutex guard;
  static std::map<std::pair<std::uint64_t, Regularization>, RingNumerator> known;
  const std::lock_guard lock(guard);
  const std::pair key(diagram.key, regularization);
  if (const auto found = known.find(key); found != known.end()) return found->second;
  const RingExpansion expansion(diagram, legs, regularization);
  LorentzSum sum = expansion.shifted(expansion.unshifted());
  std::for_each(sum.begin(), sum.end(), putOnShell);
  return known[key] = byStructure(simplified(std::move(sum), regularization));
}

}  // namespace feynct::runtime
