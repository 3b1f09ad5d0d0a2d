#include "show/counterterm_layout.hpp"

#include <algorithm>

#include "algebra/factoring.hpp"

namespace feynct {
namespace {

using Powers = std::vector<std::pair<int, int>>;
/// The numbers of a sum of products, by their powers.
using Expanded = std::map<Powers, cln::cl_RA>;

struct TooManyTerms {};

void addProduct(Expanded& sum, const Product& term) {
  const cln::cl_RA number = sum[term.powers] = sum[term.powers] + term.number;
  if (cln::zerop(number)) sum.erase(term.powers);
}

Product inverseOf(Product product) {
  product.number = cln::recip(product.number);
  for (auto& power : product.powers) power.second = -power.second;
  return product;
}

class CountertermSorter {
 public:
  explicit CountertermSorter(const std::function<bool(const Expr&)>& isConstant) : isConstant_(isConstant) {}

  CountertermLayout run(const Expr& treeValue, const Expr& counterterm) {
    const Expanded tree = expand(treeValue);
    std::map<Powers, Expanded> byConstant;
    for (const auto& [powers, number] : expand(counterterm)) {
      Powers constants, others;
      for (const auto& power : powers)
        (constants_.contains(power.first) ? constants : others).push_back(power);
      byConstant[constants][others] = number;
    }

    std::vector<Expr> relative;
    std::vector<std::pair<Powers, Expanded>> others;
    for (const auto& [constant, coefficient] : byConstant) {
      const auto factor = coefficient.size() == tree.size() ? multipleIn(coefficient, tree) : std::nullopt;
      if (factor) {
        relative.push_back(factorizer_.spell(*factor * Product{1, constant}));
      } else {
        others.emplace_back(constant, coefficient);
      }
    }
    std::ranges::stable_sort(others, {}, [](const auto& entry) { return entry.second.size(); });
    std::map<Powers, std::vector<Product>> byCoefficient;
    for (const auto& [constant, coefficient] : others) {
      const Product factored = factorize(coefficient);
      byCoefficient[factored.powers].push_back({factored.number, constant});
    }
    CountertermLayout layout = withCommonFactor(plus(std::move(relative)), byCoefficient);
    nameRepeatedSums(layout);
    return layout;
  }

 private:
  static std::vector<Product> productsOf(const Expanded& sum) {
    return mapped(sum, [](const auto& entry) { return Product{entry.second, entry.first}; });
  }

  /// A product that turns each term of `part` into one of `sum`, if it is no longer than those terms.
  std::optional<Product> multipleIn(const Expanded& sum, const Expanded& part) const {
    const std::vector<Product> terms = productsOf(part);
    const auto isDivisor = [&](const auto& power) {
      return power.second < 0 && indexed_.contains(power.first);
    };
    for (const Product& candidate : productsOf(sum)) {
      const Product factor = candidate * inverseOf(terms[0]);
      if (std::ranges::any_of(factor.powers, isDivisor) ||
          factorizer_.size(factor) > factorizer_.size(candidate))
        continue;
      const auto isInSum = [&](const Product& term) {
        const Product scaled = term * factor;
        const auto found = sum.find(scaled.powers);
        return found != sum.end() && found->second == scaled.number;
      };
      if (std::ranges::all_of(terms, isInSum)) return factor;
    }
    return std::nullopt;
  }

  /// An earlier coefficient that recurs in this one stays together, so that it can get a name.
  Product factorize(const Expanded& coefficient) {
    constexpr std::size_t kFewestTerms = 3;
    Expanded rest = coefficient;
    std::vector<Product> terms;
    for (auto known = earlier_.rbegin(); known != earlier_.rend(); ++known) {
      const std::optional<Product> factor = multipleIn(rest, known->first);
      if (!factor) continue;
      for (const Product& term : productsOf(known->first)) rest.erase((term * *factor).powers);
      terms.push_back(*factor * known->second);
    }
    std::ranges::copy(productsOf(rest), std::back_inserter(terms));
    Product factored = factorizer_.factorize(std::move(terms));
    if (rest.size() >= kFewestTerms && rest.size() == coefficient.size())
      earlier_.emplace_back(coefficient, factored);
    return factored;
  }

  void nameRepeatedSums(CountertermLayout& layout) const {
    constexpr std::size_t kShortest = 10;
    std::map<Expr, int> counts;
    walk(list(layout.terms), [&](const Expr& e) {
      const bool isLongSum = e.isCall(Tag::Plus) && e.leafCount() >= kShortest && firstConstant(e).empty();
      return !isLongSum || ++counts[e] == 1;
    });
    const auto named = [&](const Expr& e) -> std::optional<Expr> {
      if (!counts.contains(e) || counts.at(e) < 2) return std::nullopt;
      auto known = std::ranges::find(layout.sums, e, &std::pair<Expr, Expr>::second);
      if (known == layout.sums.end())
        known = layout.sums.emplace(known, Expr::symbol("sum" + std::to_string(layout.sums.size() + 1)), e);
      return known->first;
    };
    for (Expr& term : layout.terms) term = replace(term, named);
  }

  CountertermLayout withCommonFactor(const Expr& relative,
                                     const std::map<Powers, std::vector<Product>>& byCoefficient) {
    Product common;
    common.powers = {{imaginaryUnit_, 1}};
    if (byCoefficient.size() > 1) common.powers = byCoefficient.begin()->first;
    for (const auto& entry : byCoefficient) {
      std::erase_if(common.powers, [&](const auto& power) { return !holds(entry.first, power); });
    }
    std::vector<std::pair<std::string, Expr>> terms;
    for (const auto& [coefficient, constants] : byCoefficient) {
      const Product sum = factorizer_.factorize(constants);
      const Expr names = factorizer_.spell({1, sum.powers});
      terms.emplace_back(firstConstant(names),
                         names * factorizer_.spell(Product{sum.number, coefficient} * inverseOf(common)));
    }
    std::ranges::stable_sort(terms, {}, &std::pair<std::string, Expr>::first);
    CountertermLayout layout{relative, factorizer_.spell(common), {}};
    for (const auto& term : terms) layout.terms.push_back(term.second);
    return layout;
  }

  /// The name of the first constant in `e`; empty if it has none.
  std::string firstConstant(const Expr& e) const {
    std::string name;
    walk(e, [&](const Expr& part) {
      if (name.empty() && (part.isSymbol() || part.isCall()) && isConstant_(part)) name = part.name();
      return name.empty();
    });
    return name;
  }

  Expanded expand(const Expr& e) {
    Expanded sum;
    if (e.kind() == Expr::Kind::Rational) {
      addProduct(sum, {cln::cl_I(e.numerator()) / cln::cl_I(e.denominator()), {}});
    } else if (e.isCall(Tag::Plus)) {
      for (const Expr& term : e.args()) {
        for (const Product& product : productsOf(expand(term))) addProduct(sum, product);
      }
    } else if (e.isCall(Tag::Times)) {
      sum = {{{}, 1}};
      for (const Expr& factor : e.args()) sum = multiply(sum, expand(factor));
    } else {
      constexpr int kHighest = 100;
      const bool isPower =
          e.isCall(Tag::Power, 2) && e[1].isInteger() && std::abs(e[1].numerator()) < kHighest;
      addProduct(sum, isPower ? atom(e[0], static_cast<int>(e[1].numerator())) : atom(e, 1));
    }
    return sum;
  }

  Expanded multiply(const Expanded& a, const Expanded& b) {
    constexpr std::size_t kMostTerms = 20'000;
    if (a.size() * b.size() > kMostTerms) throw TooManyTerms{};
    Expanded sum;
    const std::vector<Product> right = productsOf(b);
    for (const Product& x : productsOf(a)) {
      for (const Product& y : right) {
        Product product = x * y;
        if (std::erase(product.powers, std::pair(imaginaryUnit_, 2)) > 0) product.number = -product.number;
        addProduct(sum, product);
      }
    }
    return sum;
  }

  Product atom(const Expr& base, int exponent) {
    using Rank = Factorizer::Rank;
    const Rank rank = !firstConstant(base).empty()                   ? Rank::Constant
                      : base.isNumber() || base.isCall(Tag::Sqrt, 1) ? Rank::Number
                      : base.isCall()                                ? Rank::Indexed
                                                                     : Rank::Parameter;
    Product product = factorizer_.atom(base, rank, exponent);
    if (rank == Rank::Constant) constants_.insert(product.powers[0].first);
    if (rank == Rank::Indexed && !base.isCall(Tag::Mass)) indexed_.insert(product.powers[0].first);
    return product;
  }

  const std::function<bool(const Expr&)>& isConstant_;
  Factorizer factorizer_;
  int imaginaryUnit_ = factorizer_.atom(Expr::symbol(Tag::I), Factorizer::Rank::Number).powers[0].first;
  std::vector<std::pair<Expanded, Product>> earlier_;
  std::set<int> constants_, indexed_ = {imaginaryUnit_};  ///< Atoms. No ratio may divide by the latter.
};

}  // namespace

CountertermLayout layOutCounterterm(const Expr& tree, const Expr& counterterm,
                                    const std::function<bool(const Expr&)>& isConstant) {
  try {
    return CountertermSorter(isConstant).run(tree, counterterm);
  } catch (const TooManyTerms&) {
    return {Expr(), Expr::integer(1), {counterterm}};
  }
}

}  // namespace feynct
