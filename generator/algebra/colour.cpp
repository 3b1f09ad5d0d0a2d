#include <algorithm>

#include "algebra/simplifier.hpp"

namespace feynct {
namespace {

void orderPair(Term& term, Index& a, Index& b) {
  if (b < a) {
    std::swap(a, b);
    term.coefficient = -term.coefficient;
  }
}

/// Orders the indices of each f_abc. A dummy comes last.
void orderStructureConstants(Term& term) {
  for (Factor& factor : term.factors) {
    if (factor.head != Factor::StructureConstant) continue;
    for (const int first : {0, 1, 0}) orderPair(term, factor.indices[first], factor.indices[first + 1]);
  }
}

/// The product of two colour symbols that share a dummy; empty if they share none.
Sum joinedColourSymbols(const Factor& first, const Factor& second) {
  const auto& a = first.indices;
  const auto& b = second.indices;
  const auto shared = [](Index x, Index y) { return x.isDummy() && x == y; };
  if (first.head == Factor::Generator && second.head == Factor::Generator) {
    if (shared(a[2], b[1])) return asSum(Factor{Factor::Generator, {a[0], b[0], a[1], b[2]}});
    if (shared(a[0], b[0]) && a[1] < b[1])
      return asSum(Factor{Factor::GeneratorPair, {a[1], a[2], b[1], b[2]}});
  }
  if (first.head == Factor::StructureConstant && second.head == Factor::StructureConstant &&
      shared(a[2], b[2]) && a[0] < b[0]) {
    return asSum(Factor{Factor::StructureConstant, {a[0], a[1], b[0], b[1]}});
  }
  if (first.head == Factor::StructureConstant && second.head == Factor::Generator && shared(a[2], b[0])) {
    // f_abc T^c = -i [T^a, T^b]
    return -GiNaC::I * (asSum(Factor{Factor::Generator, {a[0], a[1], b[1], b[2]}}) -
                        asSum(Factor{Factor::Generator, {a[1], a[0], b[1], b[2]}}));
  }
  return {};
}

}  // namespace

// A renormalizable vertex holds at most two colour symbols besides deltas.
Sum contractColour(Term term) {
  orderStructureConstants(term);
  for (std::size_t i = 0; i < term.factors.size(); ++i) {
    if (term.factors[i].head != Factor::Generator && term.factors[i].head != Factor::StructureConstant)
      continue;
    for (std::size_t j = 0; j < term.factors.size(); ++j) {
      const Sum joined = i == j ? Sum{} : joinedColourSymbols(term.factors[i], term.factors[j]);
      if (joined.empty()) continue;
      term.factors.erase(term.factors.begin() + static_cast<std::ptrdiff_t>(std::max(i, j)));
      term.factors.erase(term.factors.begin() + static_cast<std::ptrdiff_t>(std::min(i, j)));
      return Sum{term} * joined;
    }
  }
  Sum result;
  result.push_back(std::move(term));
  return result;
}

}  // namespace feynct
