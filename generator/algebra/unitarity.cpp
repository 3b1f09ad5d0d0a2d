#include <algorithm>
#include <tuple>

#include "algebra/coefficients.hpp"
#include "algebra/simplifier.hpp"

namespace feynct {
namespace {

/// Terms that differ only in the k of U[a, k] U*[b, k], which is a value or runs over some columns.
struct ColumnFamily {
  std::vector<Factor> rest;
  Factor first, second;  ///< With column 0 in place of a value, and without offsets.
  auto operator<=>(const ColumnFamily&) const = default;
};

std::map<ColumnFamily, std::vector<std::size_t>> columnFamilies(const Alphabet& alphabet, const Sum& sum) {
  std::map<ColumnFamily, std::vector<std::size_t>> families;
  for (std::size_t t = 0; t < sum.size(); ++t) {
    const std::vector<Factor>& factors = sum[t].factors;
    if (!sum[t].fields.empty()) continue;
    for (std::size_t i = 0; i < factors.size(); ++i) {
      for (std::size_t j = i + 1; j < factors.size() && factors[j].head == factors[i].head; ++j) {
        if (!alphabet.areConjugateMatrices(factors[i], factors[j])) continue;
        const std::size_t column = factors[i].size() - 1;
        const Index k = factors[i].indices[column];
        if (k != factors[j].indices[column] || factors[i].offset != factors[j].offset ||
            !(k.isValue() || (k.isDummy() && sum[t].occurrences(k) == 2)))
          continue;
        ColumnFamily family{factors, factors[i], factors[j]};
        family.rest.erase(family.rest.begin() + static_cast<std::ptrdiff_t>(j));
        family.rest.erase(family.rest.begin() + static_cast<std::ptrdiff_t>(i));
        family.first.indices[column] = family.second.indices[column] = k.isValue() ? Index::value(0) : k;
        family.first.offset = family.second.offset = 0;
        families[std::move(family)].push_back(t);
      }
    }
  }
  return families;
}

}  // namespace

/// Takes c Σ_k U[a, k] U*[b, k] = c δ[a, b] out of each full family in which a coefficient c repeats.
/// With two members that is always shorter, since the delta's counterterm needs no sum.
bool Simplifier::useUnitarity(Sum& sum) const {
  std::vector<bool> changed(sum.size(), false);
  Sum contracted;
  for (const auto& [family, members] : columnFamilies(alphabet_, sum)) {
    const Index column = family.first.indices[family.first.size() - 1];
    const int width = column.isValue() ? 1 : alphabet_.indexTypes[column.type].range;
    if (width * std::ssize(members) != alphabet_.columnsOf(family.first)) continue;
    if (std::ranges::any_of(members, [&](std::size_t t) { return changed[t]; })) continue;
    GiNaC::ex commonest = members.size() <= 2 ? sum[members.back()].coefficient : 0;
    std::ptrdiff_t most = 1;
    for (const std::size_t t : members) {
      const auto count = std::ranges::count_if(
          members, [&](std::size_t other) { return sum[other].coefficient.is_equal(sum[t].coefficient); });
      if (count > most) std::tie(most, commonest) = std::pair(count, sum[t].coefficient);
    }
    if (commonest.is_zero()) continue;
    for (const std::size_t t : members) {
      sum[t].coefficient = expandedSum({sum[t].coefficient, expandedProduct(-1, commonest)});
      changed[t] = true;
    }
    const std::size_t row = family.first.size() - 2;
    contracted.push_back({commonest, family.rest});
    contracted.back().factors.push_back(delta(family.first.indices[row], family.second.indices[row]));
  }
  const bool found = !contracted.empty();
  sum += std::move(contracted);
  return found;
}

Sum Simplifier::withNormalCoefficients(Sum sum) {
  sum = collect(alphabet_, std::move(sum));
  for (Term& term : sum) term.coefficient = normalForm(term.coefficient);
  std::erase_if(sum, [](const Term& term) { return term.coefficient.is_zero(); });
  return sum;
}

Sum Simplifier::simplify(Sum sum) {
  do {
    sum = withNormalCoefficients(std::move(sum));
  } while (useUnitarity(sum));
  return sum;
}

}  // namespace feynct
