#include "algebra/factoring.hpp"

#include <cln/integer.h>

#include <algorithm>
#include <cmath>
#include <tuple>

#include "algebra/alphabet.hpp"

namespace feynct {
namespace {

constexpr auto kAtom = [](const std::pair<int, int>& power) { return power.first; };

Product reciprocal(Product product) {
  product.number = cln::recip(product.number);
  for (auto& power : product.powers) power.second = -power.second;
  return product;
}

int numberSize(const cln::cl_RA& number) {
  return (cln::abs(cln::numerator(number)) == 1 ? 0 : 1) + (cln::denominator(number) == 1 ? 0 : 1);
}

/// Which terms hold each of the powers that occur more than once.
class Incidence {
 public:
  struct Overlap {
    bool shared, onlyFirst, onlySecond;
  };

  explicit Incidence(const std::vector<Product>& terms) : words_((terms.size() + kBits - 1) / kBits) {
    std::vector<std::pair<std::pair<int, int>, std::size_t>> uses;
    uses.reserve(8 * terms.size());
    for (std::size_t t = 0; t < terms.size(); ++t) {
      for (const auto& power : terms[t].powers) uses.emplace_back(power, t);
    }
    std::ranges::sort(
        uses, {}, [](const auto& use) { return (std::int64_t{use.first.first} << 32) + use.first.second; });
    for (std::size_t first = 0, end = 0; first < uses.size(); first = end) {
      while (end < uses.size() && uses[end].first == uses[first].first) ++end;
      if (end - first < 2) continue;
      bits_.resize(bits_.size() + words_);
      for (std::size_t i = first; i < end; ++i) {
        bits_[powers.size() * words_ + uses[i].second / kBits] |= std::uint64_t{1} << uses[i].second % kBits;
      }
      powers.push_back(uses[first].first);
      counts.push_back(static_cast<int>(end - first));
    }
  }

  Overlap compare(int first, int second) const {
    if (words_ == 1) {
      const std::uint64_t a = bits_[first], b = bits_[second];
      return {(a & b) != 0, (a & ~b) != 0, (b & ~a) != 0};
    }
    std::uint64_t shared = 0, onlyFirst = 0, onlySecond = 0;
    for (std::size_t word = 0; word < words_; ++word) {
      const std::uint64_t a = bits_[first * words_ + word];
      const std::uint64_t b = bits_[second * words_ + word];
      shared |= a & b;
      onlyFirst |= a & ~b;
      onlySecond |= b & ~a;
    }
    return {shared != 0, onlyFirst != 0, onlySecond != 0};
  }

  std::vector<std::pair<int, int>> powers;
  std::vector<int> counts;

 private:
  static constexpr std::size_t kBits = 64;
  std::size_t words_;
  std::vector<std::uint64_t> bits_;
};

}  // namespace

Product& Product::operator*=(const Product& other) {
  if (other.number != 1) number = number * other.number;
  for (const auto& [atom, exponent] : other.powers) {
    const auto at = std::ranges::lower_bound(powers, atom, {}, &std::pair<int, int>::first);
    if (at == powers.end() || at->first != atom) {
      powers.insert(at, {atom, exponent});
    } else if ((at->second += exponent) == 0) {
      powers.erase(at);
    }
  }
  return *this;
}

std::size_t Factorizer::SumHash::operator()(const std::vector<Product>& terms) const {
  std::size_t hash = 0;
  for (const Product& term : terms) {
    hash = hash * 1000003 + (cln::minusp(term.number) ? 1 : 0);
    for (const auto& [atom, exponent] : term.powers)
      hash = hash * 1000003 + static_cast<std::size_t>(16 * atom + exponent);
  }
  return hash;
}

Product Factorizer::atom(const Expr& spelling, Rank rank, int exponent) {
  const auto [entry, isNew] = bySpelling_.try_emplace(spelling, atoms_.size());
  if (isNew) {
    int leaves = 0;
    walk(spelling, [&leaves](const Expr& part) {
      if (!part.isCall()) ++leaves;
      if (part.isCall(Tag::Plus) || part.isCall(Tag::Times) || part.isCall(Tag::Power)) --leaves;
      return true;
    });
    atoms_.push_back({spelling, rank, leaves, {}});
  }
  return {1, {{entry->second, exponent}}};
}

void Factorizer::abbreviate(const Product& name, const Product& meaning) {
  abbreviations_.push_back(name * reciprocal(meaning));
  abbreviations_.push_back(meaning * reciprocal(name));
}

int Factorizer::size(std::pair<int, int> power) const {
  if (power.second == 0) return 0;
  return atoms_[power.first].size + (std::abs(power.second) == 1 ? 0 : 1);
}

int Factorizer::size(const Product& product) const {
  int total = numberSize(product.number);
  for (const auto& power : product.powers) total += size(power);
  return std::max(total, 1);
}

/// The power whose terms have most in common, and share least with the other terms: whatever both groups
/// hold has to be written twice.
std::optional<std::pair<int, int>> Factorizer::pivot(const std::vector<Product>& terms,
                                                     Strategy strategy) const {
  constexpr int kSplitOffset = 3;
  const Incidence incidence(terms);
  const int count = static_cast<int>(incidence.powers.size());
  if (count < 2) return count == 0 ? std::nullopt : std::optional(incidence.powers[0]);
  const std::vector<int> sizes =
      mapped(incidence.powers, [this](std::pair<int, int> power) { return size(power); });
  std::optional<std::pair<int, int>> best;
  double bestScore = 0;
  for (int p = 0; p < count; ++p) {
    int common = 0, split = 0;
    for (int q = 0; q < count; ++q) {
      const auto [shared, onlyP, onlyQ] = incidence.compare(p, q);
      common += onlyP ? 0 : sizes[q];
      split += shared && onlyQ ? sizes[q] : 0;
    }
    const double repeats = incidence.counts[p] - 1;
    const double score =
        (strategy == Strategy::ManyTerms ? repeats : std::sqrt(repeats)) * common / (kSplitOffset + split);
    if (!best || score > bestScore) std::tie(best, bestScore) = std::pair(incidence.powers[p], score);
  }
  return best;
}

/// Divides the terms by each power for which that is shorter, though some terms have another exponent.
Product Factorizer::takeOutCommon(std::vector<Product>& terms) const {
  std::vector<int> exponents;
  exponents.reserve(terms.size());
  Product common;
  for (const auto& power : terms[0].powers) {
    const int atom = power.first;
    exponents.clear();
    for (const Product& term : terms) {
      const int exponent = exponentOf(term.powers, atom);
      if (exponent == 0) break;
      exponents.push_back(exponent);
    }
    if (exponents.size() < terms.size()) continue;
    std::ranges::sort(exponents);
    int best = 0, bestSaving = 0;
    for (std::size_t i = 0; i < exponents.size(); ++i) {
      const int exponent = exponents[i];
      if (i > 0 && (exponents[i - 1] == exponent || exponents[0] > 0)) continue;  // No new denominators.
      int saving = -size({atom, exponent});
      for (const int other : exponents) saving += size({atom, other}) - size({atom, other - exponent});
      if (saving > bestSaving) std::tie(best, bestSaving) = std::pair(exponent, saving);
    }
    if (best != 0) common.powers.emplace_back(atom, best);
  }
  if (common.powers.empty()) return common;
  const Product inverse = reciprocal(common);
  for (Product& term : terms) term *= inverse;
  return common;
}

// Horner's scheme. A finished bracket is an atom like any other, so a(x + y) + b(x + y) is found too.
Product Factorizer::nest(std::vector<Product> terms, Strategy strategy) {
  Product common;
  while (terms.size() > 1) {
    common *= takeOutCommon(terms);
    const std::optional<std::pair<int, int>> power = pivot(terms, strategy);
    if (!power) break;
    std::vector<Product> with, without;
    with.reserve(terms.size());
    without.reserve(terms.size());
    for (Product& term : terms) {
      const bool has = std::erase(term.powers, *power) > 0;
      (has ? with : without).push_back(std::move(term));
    }
    without.push_back(nest(std::move(with), strategy) * Product{1, {*power}});
    terms = std::move(without);
  }
  return common * bracket(std::move(terms));
}

Product Factorizer::bracket(std::vector<Product> terms) {
  std::erase_if(terms, [](const Product& term) { return cln::zerop(term.number); });
  if (terms.size() < 2) return terms.empty() ? Product{0, {}} : terms[0];
  std::sort(terms.begin(), terms.end());
  cln::cl_I divisor = 0, multiple = 1;
  for (const Product& term : terms) {
    divisor = cln::gcd(divisor, cln::numerator(term.number));
    multiple = cln::lcm(multiple, cln::denominator(term.number));
  }
  const cln::cl_RA content = cln::signum(terms[0].number) * divisor / multiple;
  int total = 0;
  for (Product& term : terms) {
    if (content != 1) term.number = content == -1 ? -term.number : term.number / content;
    total += size(term);
  }
  const auto [entry, isNew] = brackets_.try_emplace(terms, atoms_.size());
  if (isNew) atoms_.push_back({std::nullopt, Rank::Sum, total, std::move(terms)});
  return {content, {{entry->second, 1}}};
}

Product Factorizer::shorterNest(std::vector<Product> terms) {
  constexpr std::size_t kFewTerms = 6;
  if (terms.size() <= kFewTerms) return nest(std::move(terms), Strategy::ManyTerms);
  Product first = nest(terms, Strategy::ManyTerms);
  Product second = nest(std::move(terms), Strategy::LongFactor);
  return size(second) < size(first) ? second : first;
}

// What multiplies a product of these atoms recurs, on other legs and in other vertices, and is nested once.
std::vector<Product> Factorizer::grouped(std::vector<Product> terms, Rank rank) {
  std::map<Powers, std::vector<Product>> groups;
  for (Product& term : std::exchange(terms, {})) {
    const auto isOuter = [&](const auto& power) { return atoms_[power.first].rank == rank; };
    Powers outer;
    std::ranges::copy_if(term.powers, std::back_inserter(outer), isOuter);
    std::erase_if(term.powers, isOuter);
    groups[std::move(outer)].push_back(std::move(term));
  }
  for (auto& [outer, group] : groups) {
    if (group.size() == 1) {
      terms.push_back(std::move(group[0]) * Product{1, outer});
      continue;
    }
    std::sort(group.begin(), group.end());
    auto known = groups_.find(group);
    if (known == groups_.end()) {
      // Entered only when it is done, since nesting may ask for the same group.
      Product nested = rank == Rank::Indexed ? nestOfAnyLength(group) : nest(group, Strategy::ManyTerms);
      known = groups_.emplace(std::move(group), std::move(nested)).first;
    }
    terms.push_back(known->second * Product{1, outer});
  }
  return terms;
}

// The search for pivots takes the third power of the count of terms, and a long sum gains little from it.
Product Factorizer::nestOfAnyLength(std::vector<Product> terms) {
  constexpr std::size_t kManyTerms = 200;
  return terms.size() > kManyTerms ? nest(grouped(std::move(terms), Rank::Constant), Strategy::ManyTerms)
                                   : shorterNest(std::move(terms));
}

Product Factorizer::factorize(std::vector<Product> terms) {
  constexpr std::size_t kFewTerms = 4;
  return nestOfAnyLength(terms.size() <= kFewTerms ? std::move(terms)
                                                   : grouped(std::move(terms), Rank::Indexed));
}

Product Factorizer::abbreviated(Product product) const {
  for (const Product& one : abbreviations_) {
    if (std::ranges::find_first_of(product.powers, one.powers, {}, kAtom, kAtom) == product.powers.end())
      continue;
    Product tried = product;
    for (int times = 0; times < 2; ++times) {
      tried *= one;
      if (size(tried) < size(product)) product = tried;
    }
  }
  return product;
}

// Terms with the same number share it: 4 (a - b) + c.
Expr Factorizer::spellSum(const std::vector<Product>& sum) {
  std::vector<Product> terms = mapped(sum, [this](const Product& term) { return abbreviated(term); });
  std::vector<Expr> parts;
  for (auto first = terms.begin(), end = first; first != terms.end(); first = end) {
    const cln::cl_RA number = first->number;
    const auto isAlike = [&](const Product& term) {
      return numberSize(number) > 0 && !term.powers.empty() && cln::abs(term.number) == cln::abs(number);
    };
    end = isAlike(*first) ? std::stable_partition(first, terms.end(), isAlike) : first + 1;
    if (end == first + 1) {
      parts.push_back(spellAsItIs(std::move(*first)));
      continue;
    }
    std::vector<Expr> alike;
    for (; first != end; ++first)
      alike.push_back(spellAsItIs({first->number / number, std::move(first->powers)}));
    parts.push_back(toExpr(GiNaC::numeric(number)) * plus(std::move(alike)));
  }
  return plus(std::move(parts));
}

Expr Factorizer::spellAsItIs(Product product) {
  std::ranges::stable_sort(product.powers, {},
                           [this](const auto& power) { return atoms_[power.first].rank; });
  std::vector<Expr> factors{toExpr(GiNaC::numeric(product.number))};
  for (const auto& [number, exponent] : product.powers) {
    if (!atoms_[number].spelling) atoms_[number].spelling = spellSum(atoms_[number].terms);
    factors.push_back(power(atoms_[number].spelling.value_or(Expr()), Expr::integer(exponent)));
  }
  return times(std::move(factors));
}

}  // namespace feynct
