#include "modfile/structure.hpp"

#include <algorithm>

namespace feynct::modfile {
namespace {

/// Thrown on finding what is no product of known objects.
struct UnknownObject {};

LorentzStructure single(LorentzTerm term) { return {{std::move(term), Expr::integer(1)}}; }

bool isDirac(const LorentzStructure& structure) {
  return std::ranges::any_of(
      structure, [](const auto& term) { return !term.first.chain.empty() || term.first.chirality != 0; });
}

LorentzStructure multiplied(const LorentzStructure& left, const LorentzStructure& right) {
  constexpr std::size_t kMostTerms = 1000;
  if (left.size() * right.size() > kMostTerms) throw UnknownObject{};
  LorentzStructure product;
  for (const auto& [a, x] : left) {
    for (const auto& [b, y] : right) {
      // A projector changes its chirality as it passes a Dirac matrix.
      const int moved = b.chain.size() % 2 == 0 ? a.chirality : -a.chirality;
      if (moved * b.chirality < 0) continue;
      LorentzTerm term = a;
      term.tensors.insert(term.tensors.end(), b.tensors.begin(), b.tensors.end());
      std::ranges::sort(term.tensors);
      term.chain.insert(term.chain.end(), b.chain.begin(), b.chain.end());
      term.chirality = moved != 0 ? moved : b.chirality;
      constexpr std::size_t kMostFactors = 16;
      if (term.tensors.size() + term.chain.size() > kMostFactors) throw UnknownObject{};
      addMultiple(product, x * y, single(std::move(term)));
    }
  }
  return product;
}

/// PR + sign * PL
LorentzStructure projectors(int sign) {
  return {{{.chirality = 1}, Expr::integer(1)}, {{.chirality = -1}, Expr::integer(sign)}};
}

class StructureReader {
 public:
  StructureReader(const GenericLegs& legs, bool conserved) : legs_(legs), conserved_(conserved) {}

  LorentzStructure read(const Expr& e) const {
    LorentzStructure result;
    if (e.isNumber()) {
      addMultiple(result, e, single({}));
    } else if (e.isCall(Tag::Plus)) {
      for (const Expr& term : e.args()) addMultiple(result, Expr::integer(1), read(term));
    } else if (e.isCall(Tag::Times) || e.isCall("NonCommutative")) {
      result = productOf(e.args(), e.isCall("NonCommutative"));
    } else if (e.isCall() && e.head().isCall("DiracObject") && e.args() == legs_.spinorIndices) {
      result = productOf(e.head().args(), true);
    } else {
      result = object(e);
    }
    return result;
  }

 private:
  LorentzStructure productOf(const std::vector<Expr>& factors, bool ordered) const {
    LorentzStructure product = single({});
    for (const Expr& factor : factors) {
      const LorentzStructure next = read(factor);
      if (!ordered && isDirac(product) && isDirac(next)) throw UnknownObject{};
      product = multiplied(product, next);
    }
    return product;
  }

  LorentzStructure object(const Expr& e) const {
    using enum LorentzTerm::Factor;
    if (e.isCall("ChiralityProjector", 1) && (e[0].isOne() || e[0] == Expr::integer(-1)))
      return single({.chirality = e[0].isOne() ? 1 : -1});
    if (e.isCall("DiracMatrix", 1))
      return e[0] == Expr::integer(5) ? projectors(-1) : single({.chain = {{kGamma, indexLeg(e[0])}}});
    if (e.isCall("MetricTensor", 2)) return symmetric(kMetric, indexLeg(e[0]), indexLeg(e[1]));
    if (e.isCall("DiracSlash", 1))
      return linearIn(e[0], [](int p) { return single({.chain = {{kSlash, p}}}); });
    if (e.isCall("FourVector", 2))
      return linearIn(e[0], [&](int p) { return single({{{kVector, p, indexLeg(e[1])}}}); });
    if (!e.isCall("ScalarProduct", 2)) throw UnknownObject{};
    return linearIn(
        e[0], [&](int p) { return linearIn(e[1], [&](int q) { return symmetric(kScalarProduct, p, q); }); });
  }

  static LorentzStructure symmetric(int factor, int a, int b) {
    return single({{{factor, std::min(a, b), std::max(a, b)}}});
  }

  int indexLeg(const Expr& index) const {
    const auto found = legs_.vectorIndices.find(index);
    if (found == legs_.vectorIndices.end()) throw UnknownObject{};
    return found->second;
  }

  /// A function of one leg's momentum, for a sum of momenta.
  LorentzStructure linearIn(const Expr& momentum,
                            const std::function<LorentzStructure(int)>& function) const {
    LorentzStructure sum;
    if (momentum.isCall(Tag::Plus)) {
      for (const Expr& term : momentum.args()) addMultiple(sum, Expr::integer(1), linearIn(term, function));
    } else if (momentum.isCall(Tag::Times, 2) && momentum[0].isNumber()) {
      addMultiple(sum, momentum[0], linearIn(momentum[1], function));
    } else if (const auto found = legs_.momenta.find(momentum); found == legs_.momenta.end()) {
      throw UnknownObject{};
    } else if (conserved_ && found->second + 1 == legs_.count) {
      for (int leg = 0; leg < found->second; ++leg) addMultiple(sum, Expr::integer(-1), function(leg));
    } else {
      sum = function(found->second);
    }
    return sum;
  }

  const GenericLegs& legs_;
  bool conserved_;
};

}  // namespace

void addMultiple(LorentzStructure& sum, const Expr& factor, const LorentzStructure& other) {
  for (const auto& [term, number] : other) {
    const Expr total = sum[term] = sum[term] + factor * number;
    if (total.toDouble() == 0) sum.erase(term);
  }
}

std::optional<LorentzStructure> readStructure(const Expr& element, const GenericLegs& legs, bool conserved) {
  try {
    const LorentzStructure structure = StructureReader(legs, conserved).read(element);
    return legs.hasFermions ? multiplied(structure, projectors(1)) : structure;
  } catch (const UnknownObject&) {
    return std::nullopt;
  }
}

}  // namespace feynct::modfile
