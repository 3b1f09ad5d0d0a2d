#include <algorithm>
#include <tuple>

#include "algebra/alphabet.hpp"
#include "algebra/coefficients.hpp"
#include "algebra/term.hpp"

namespace feynct {
namespace {

/// Afterwards each delta ties a free index, which occurs nowhere else, to an earlier one.
/// Returns false if the term vanishes.
bool contractDeltas(const Alphabet& alphabet, Term& term) {
  for (std::size_t i = 0; i < term.factors.size();) {
    if (term.factors[i].head != Factor::Delta) {
      ++i;
      continue;
    }
    const Index kept = std::min(term.factors[i].indices[0], term.factors[i].indices[1]);
    const Index gone = std::max(term.factors[i].indices[0], term.factors[i].indices[1]);
    if (kept != gone &&
        (gone.isValue() || (kept.isValue() && kept.number > alphabet.indexTypes[gone.type].range)))
      return false;
    term.rename(gone, kept);
    if (kept == gone || gone.isDummy()) {
      term.factors.erase(term.factors.begin() + static_cast<std::ptrdiff_t>(i));
      if (kept.isDummy() && term.occurrences(kept) == 0)
        term.coefficient *= alphabet.indexTypes[kept.type].range;
    } else {
      term.factors[i++] = delta(kept, gone);
    }
  }
  return true;
}

/// Σ_k U[a, k] U*[b, k] = δ[a, b], and likewise for a sum over rows.
bool contractUnitaryPair(const Alphabet& alphabet, Term& term) {
  for (std::size_t i = 0; i < term.factors.size(); ++i) {
    const Factor a = term.factors[i];
    if (!alphabet.heads[a.head].unitary) continue;
    for (std::size_t j = i + 1; j < term.factors.size(); ++j) {
      const Factor b = term.factors[j];
      if (!alphabet.areConjugateMatrices(a, b)) continue;
      const std::size_t row = a.size() - 2;
      for (const auto& [summedSlot, otherSlot] : {std::pair(row, row + 1), std::pair(row + 1, row)}) {
        const Index index = a.indices[summedSlot];
        if (!index.isDummy() || b.indices[summedSlot] != index || term.occurrences(index) != 2 ||
            a.offset != b.offset || alphabet.indexTypes[index.type].range != alphabet.columnsOf(a))
          continue;
        term.factors[i] = delta(a.indices[otherSlot], b.indices[otherSlot]);
        term.factors.erase(term.factors.begin() + static_cast<std::ptrdiff_t>(j));
        return true;
      }
    }
  }
  return false;
}

template <typename Holder>
void sortIgnoringDummies(std::vector<Holder>& holders) {
  const auto masked = [](Holder holder) {
    for (Index& index : holder.indices) {
      if (index.isDummy()) index.number = 0;
    }
    return holder;
  };
  // An insertion sort: it is stable, and the lists are short.
  for (std::size_t i = 1; i < holders.size(); ++i) {
    for (std::size_t j = i; j > 0 && masked(holders[j]) < masked(holders[j - 1]); --j) {
      std::swap(holders[j], holders[j - 1]);
    }
  }
}

void numberDummies(Term& term) {
  sortIgnoringDummies(term.fields);
  sortIgnoringDummies(term.factors);
  std::vector<Index> seen;
  term.forIndices([&seen](Index& index) {
    if (!index.isDummy()) return;
    const auto position = std::ranges::find(seen, index) - seen.begin();
    if (position == std::ssize(seen)) seen.push_back(index);
    index.number = position + 1;
  });
}

/// Returns the factors that cancel.
std::vector<Factor> mergePowers(std::vector<Factor>& factors) {
  std::vector<Factor> cancelled;
  std::ranges::sort(factors);
  std::size_t size = 0;
  for (const Factor& factor : factors) {
    Factor* last = size > 0 ? &factors[size - 1] : nullptr;
    if (last != nullptr && std::tie(last->head, last->indices, last->conjugate, last->offset) ==
                               std::tie(factor.head, factor.indices, factor.conjugate, factor.offset)) {
      last->power += factor.power;
      if (last->power == 0) cancelled.push_back(factors[--size]);
    } else {
      factors[size++] = factor;
    }
  }
  factors.resize(size);
  return cancelled;
}

void addOffsetsToValues(Term& term) {
  for (Factor& factor : term.factors) {
    if (factor.offset == 0) continue;
    if (Index& last = factor.indices[factor.size() - 1]; last.isValue())
      last.number += std::exchange(factor.offset, 0);
  }
}

bool normalizeTerm(const Alphabet& alphabet, Term& term) {
  if (!contractDeltas(alphabet, term)) return false;
  addOffsetsToValues(term);
  if (term.lastDummy() > 0) {
    while (contractUnitaryPair(alphabet, term)) {
      if (!contractDeltas(alphabet, term)) return false;
    }
    // Σ_i x[i]/x[i] keeps its sum.
    for (const Factor& factor : mergePowers(term.factors)) {
      for (const Index index : factor.indices) {
        if (index.isDummy()) term.factors.push_back(delta(index, index));
      }
    }
    contractDeltas(alphabet, term);
    addOffsetsToValues(term);
    numberDummies(term);
  }
  mergePowers(term.factors);
  std::ranges::sort(term.fields);
  return true;
}

}  // namespace

Sum collect(const Alphabet& alphabet, Sum sum) {
  std::vector<Term*> order;
  for (Term& term : sum) {
    if (normalizeTerm(alphabet, term)) order.push_back(&term);
  }
  const auto key = [](const Term* term) { return std::tie(term->fields, term->factors); };
  std::ranges::sort(order, {}, key);
  Sum result;
  GiNaC::exvector parts;
  for (std::size_t first = 0, end = 0; first < order.size(); first = end) {
    parts.clear();
    while (end < order.size() && key(order[end]) == key(order[first]))
      parts.push_back(order[end++]->coefficient);
    Term& term = *order[first];
    term.coefficient = expandedSum(parts);
    if (!term.coefficient.is_zero()) result.push_back(std::move(term));
  }
  return result;
}

}  // namespace feynct
