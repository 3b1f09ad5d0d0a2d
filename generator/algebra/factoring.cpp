#include "algebra/factoring.hpp"

#include <cln/integer.h>

#include <algorithm>
#include <tuple>

#include "algebra/alphabet.hpp"

namespace feynct {
namespace {

Product reciprocal(Product product) {
  product.number = cln::recip(product.number);
  for (auto& power : product.powers) power.second = -power.second;
  return product;
}

int numberSize(const cln::cl_RA& number) {
  return (cln::abs(cln::numerator(number)) == 1 ? 0 : 1) + (cln::denominator(number) == 1 ? 0 : 1);
}

}  // namespace

Product& Product::operator*=(const Product& other) {
  number = number * other.number;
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

Product Factorizer::atom(const Expr& spelling, Rank rank, int exponent) {
  const auto [entry, isNew] = bySpelling_.try_emplace(spelling, atoms_.size());
  if (isNew) {
    int leaves = 0;
    walk(spelling, [&leaves](const Expr& part) {
      if (!part.isCall()) ++leaves;
      if (part.isCall("Plus") || part.isCall("Times") || part.isCall("Power")) --leaves;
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
  return atoms_[power.first].size + (std::abs(power.second) == 1 ? 0 : 1);
}

int Factorizer::size(const Product& product) const {
  int total = numberSize(product.number);
  for (const auto& power : product.powers) total += size(power);
  return std::max(total, 1);
}

std::optional<std::pair<int, int>> Factorizer::pivot(const std::vector<Product>& terms,
                                                     Strategy strategy) const {
  std::vector<std::pair<int, int>> powers;
  for (const Product& term : terms) powers.insert(powers.end(), term.powers.begin(), term.powers.end());
  std::ranges::sort(powers);
  std::optional<std::pair<int, int>> best;
  std::tuple<bool, int, int> bestScore{false, 0, 0};
  for (std::size_t first = 0, end = 0; first < powers.size(); first = end) {
    while (end < powers.size() && powers[end] == powers[first]) ++end;
    const int count = static_cast<int>(end - first);
    if (count < 2) continue;
    const int saving = (count - 1) * size(powers[first]);
    int preference = 0;
    if (strategy == Strategy::Commonest) preference = count;
    if (strategy == Strategy::ConstantsFirst)
      preference = atoms_[powers[first].first].rank == Rank::Constant ? 1 : 0;
    const std::tuple score{count == std::ssize(terms), preference, saving};
    if (score > bestScore) std::tie(best, bestScore) = std::pair(powers[first], score);
  }
  return best;
}

// Horner's scheme. A finished bracket is an atom like any other, so a(x + y) + b(x + y) is found too.
Product Factorizer::nest(std::vector<Product> terms, Strategy strategy) {
  while (terms.size() > 1) {
    const std::optional<std::pair<int, int>> power = pivot(terms, strategy);
    if (!power) break;
    std::vector<Product> with, without;
    for (Product& term : terms) {
      const bool has = std::erase(term.powers, *power) > 0;
      (has ? with : without).push_back(std::move(term));
    }
    without.push_back(nest(std::move(with), strategy) * Product{1, {*power}});
    terms = std::move(without);
  }
  return bracket(std::move(terms));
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
    term.number = term.number / content;
    total += size(term);
  }
  const auto [entry, isNew] = brackets_.try_emplace(terms, atoms_.size());
  if (isNew) atoms_.push_back({std::nullopt, Rank::Sum, total, std::move(terms)});
  return {content, {{entry->second, 1}}};
}

Product Factorizer::factorize(std::vector<Product> terms) {
  constexpr std::size_t kFewTerms = 3;
  if (terms.size() <= kFewTerms) return nest(std::move(terms), Strategy::LargestSaving);
  Product best = nest(terms, Strategy::LargestSaving);
  for (const Strategy strategy : {Strategy::Commonest, Strategy::ConstantsFirst}) {
    Product other = nest(terms, strategy);
    if (size(other) < size(best)) best = std::move(other);
  }
  return best;
}

Product Factorizer::abbreviated(Product product) const {
  for (const Product& one : abbreviations_) {
    Product tried = product;
    for (int times = 0; times < 2; ++times) {
      tried *= one;
      if (size(tried) < size(product)) product = tried;
    }
  }
  return product;
}

Expr Factorizer::spell(const Product& product) {
  Product shortest = abbreviated(product);
  std::ranges::stable_sort(shortest.powers, {},
                           [this](const auto& power) { return atoms_[power.first].rank; });
  std::vector<Expr> factors{toExpr(GiNaC::numeric(shortest.number))};
  for (const auto& [number, exponent] : shortest.powers) {
    if (!atoms_[number].spelling) {
      std::vector<Expr> terms;
      for (const Product& term : atoms_[number].terms) terms.push_back(spell(term));
      atoms_[number].spelling = plus(std::move(terms));
    }
    factors.push_back(power(atoms_[number].spelling.value_or(Expr()), Expr::integer(exponent)));
  }
  return times(std::move(factors));
}

}  // namespace feynct
