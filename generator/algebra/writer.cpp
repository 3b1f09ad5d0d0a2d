#include "algebra/writer.hpp"

#include <cln/integer.h>
#include <algorithm>

namespace feynct {
namespace {

using Rank = Factorizer::Rank;

cln::cl_RA asRational(const GiNaC::numeric& number) { return cln::the<cln::cl_RA>(number.to_cl_N()); }

bool sharesDummy(const Factor& factor, const std::vector<Factor>& others) {
  return std::ranges::any_of(factor.indices, [&](const Index& index) {
    return index.isDummy() &&
           std::ranges::any_of(others, [&](const Factor& other) { return holds(other.indices, index); });
  });
}

/// The polynomial with the square of `gone` replaced by 1 - kept².
std::vector<Monomial> withoutSquare(std::vector<Monomial> polynomial, int gone, int kept) {
  for (bool changed = true; std::exchange(changed, false);) {
    for (std::size_t i = polynomial.size(); i-- > 0;) {
      if (exponentOf(polynomial[i].powers, gone) < 2) continue;
      multiply(polynomial[i].powers, gone, -2);
      polynomial.push_back({-polynomial[i].number, polynomial[i].powers});
      multiply(polynomial.back().powers, kept, 2);
      changed = true;
    }
    polynomial = withLikeTermsAdded(std::move(polynomial));
  }
  return polynomial;
}

/// At a point of large integers, after all numbers are made coprime integers.
cln::cl_I primitiveValue(const std::vector<Monomial>& polynomial) {
  cln::cl_RA value = 0;
  cln::cl_I divisor = 0, multiple = 1;
  for (const Monomial& monomial : polynomial) {
    cln::cl_RA term = asRational(monomial.number);
    divisor = cln::gcd(divisor, cln::numerator(term));
    multiple = cln::lcm(multiple, cln::denominator(term));
    for (const auto& [symbol, exponent] : monomial.powers)
      term = term * cln::expt(cln::cl_RA(symbol * symbol + 41), exponent);
    value = value + term;
  }
  return cln::numerator(value * multiple / divisor);
}

/// By Gauss's lemma, a factor's value divides the polynomial's. That spares most divisions.
bool mayDivide(const std::vector<Monomial>& factor, const std::vector<Monomial>& polynomial) {
  const cln::cl_I divisor = primitiveValue(factor);
  return cln::zerop(divisor) || cln::zerop(cln::mod(primitiveValue(polynomial), divisor));
}

}  // namespace

Writer::Writer(Alphabet& alphabet, Simplifier& simplifier, std::function<bool(const std::string&)> isTaken)
    : alphabet_(alphabet), simplifier_(simplifier), isTaken_(std::move(isTaken)) {
  for (const Alphabet::Abbreviation& abbreviation : alphabet.abbreviations) {
    const std::vector<Monomial> meaning = alphabet.monomials(abbreviation.polynomial);
    if (meaning.size() != 1) continue;
    const Product product = symbolProduct(meaning[0]);
    factorizer_.abbreviate(factorizer_.atom(abbreviation.name, Rank::Parameter), product);
  }
}

Expr Writer::write(const Sum& sum) { return sum.empty() ? Expr() : factorizer_.spell(nested(sum)); }

Product Writer::nested(const Sum& sum) {
  std::vector<Product> products;
  products.reserve(2 * sum.size());
  for (const Term& term : sum) {
    const Product indexed = factorProduct(term.factors);
    for (const Product& part : coefficientProducts(term.coefficient)) {
      Product& product = products.emplace_back(Product{part.number, {}});
      product.powers.reserve(part.powers.size() + indexed.powers.size());
      product.powers.assign(part.powers.begin(), part.powers.end());
      product *= indexed;
    }
  }
  return factorizer_.factorize(std::move(products));
}

const std::vector<Product>& Writer::coefficientProducts(const GiNaC::ex& coefficient) {
  if (const auto found = coefficients_.find(coefficient); found != coefficients_.end()) return found->second;
  std::vector<Product> products;
  for (const AnglePart& part : angleParts(alphabet_, coefficient)) {
    products.push_back(symbolProduct(part.content));
    products.back() *= anglePolynomial(part.polynomial);
  }
  return coefficients_[coefficient] = std::move(products);
}

Product Writer::symbolProduct(const Monomial& monomial) {
  Product product{asRational(monomial.number), {}};
  for (const auto& [number, exponent] : monomial.powers) {
    const Alphabet::Symbol& symbol = alphabet_.symbolAt(number);
    const Rank rank = GiNaC::is_a<GiNaC::symbol>(symbol.value) ? Rank::Parameter : Rank::Number;
    product *= symbol.phase && exponent < 0
                   ? factorizer_.atom(Expr::call(Tag::Conjugate, {symbol.spelling}), rank, -exponent)
                   : factorizer_.atom(symbol.spelling, rank, exponent);
  }
  return product;
}

Product Writer::anglePolynomial(const std::vector<Monomial>& key) {
  if (key.size() == 1) return {};
  if (const auto found = polynomials_.find(key); found != polynomials_.end()) return found->second;
  std::vector<Monomial> polynomial = key;
  Product product;
  for (const Alphabet::Abbreviation& abbreviation : alphabet_.abbreviations) {
    const std::vector<Monomial> factor = alphabet_.monomials(abbreviation.polynomial);
    for (GiNaC::ex quotient;
         factor.size() > 1 && mayDivide(factor, polynomial) &&
         GiNaC::divide(alphabet_.sum(polynomial), abbreviation.polynomial, quotient, false);) {
      polynomial = alphabet_.monomials(quotient.expand());
      product *= factorizer_.atom(abbreviation.name, Rank::Parameter);
    }
  }
  product *= shortestSplit(polynomial);
  return polynomials_[key] = product;
}

/// Tries each angle, in its homogeneous form and without either square, as the outermost one.
Product Writer::shortestSplit(const std::vector<Monomial>& polynomial) {
  if (polynomial.size() == 1 && polynomial[0].powers.empty()) return {asRational(polynomial[0].number), {}};
  std::optional<Product> best;
  for (const Alphabet::Angle& angle : alphabet_.angles) {
    const int c = angle.cosine, s = angle.sine;
    if (std::ranges::all_of(polynomial, [&](const Monomial& m) {
          return exponentOf(m.powers, c) == 0 && exponentOf(m.powers, s) == 0;
        }))
      continue;
    for (const std::vector<Monomial>& form :
         {withoutSquare(polynomial, c, s), withoutSquare(polynomial, s, c), polynomial}) {
      std::map<Powers, std::vector<Monomial>> inner;
      for (const Monomial& monomial : form) {
        Powers outer, rest;
        for (const auto& power : monomial.powers) {
          (power.first == angle.cosine || power.first == angle.sine ? outer : rest).push_back(power);
        }
        inner[outer].push_back({monomial.number, rest});
      }
      std::vector<Product> terms;
      for (const auto& [outer, coefficient] : inner) {
        const Product common = symbolProduct({1, outer});
        for (const Product& part : coefficientProducts(simplifier_.normalForm(alphabet_.sum(coefficient)))) {
          terms.push_back(part * common);
        }
      }
      const Product candidate = factorizer_.factorize(std::move(terms));
      if (!best || factorizer_.size(candidate) < factorizer_.size(*best)) best = candidate;
    }
  }
  return best.value_or(Product{});
}

Product Writer::factorProduct(const std::vector<Factor>& factors) {
  Product product;
  product.powers.reserve(factors.size());
  std::vector<Factor> withDummies;
  for (const Factor& factor : factors) {
    if (std::ranges::any_of(factor.indices, &Index::isDummy)) {
      withDummies.push_back(factor);
      continue;
    }
    const auto [entry, isNew] = factors_.try_emplace(factor);
    if (isNew) {
      const Rank rank = alphabet_.heads[factor.head].constant ? Rank::Constant : Rank::Indexed;
      entry->second = factorizer_.atom(alphabet_.spell(factor), rank, factor.power);
    }
    product *= entry->second;
  }
  while (!withDummies.empty()) {
    std::vector<Factor> connected{withDummies.back()};
    withDummies.pop_back();
    for (auto next = withDummies.begin(); next != withDummies.end();) {
      if (sharesDummy(*next, connected)) {
        connected.push_back(*next);
        withDummies.erase(next);
        next = withDummies.begin();
      } else {
        ++next;
      }
    }
    product *= connectedSum(std::move(connected));
  }
  return product;
}

Expr Writer::writtenOutSum(const std::vector<Factor>& factors, Index dummy) {
  Sum sum;
  for (int value = 1; value <= alphabet_.indexTypes[dummy.type].range; ++value) {
    sum.push_back({1, factors});
    sum.back().rename(dummy, Index::value(value));
  }
  return write(collect(alphabet_, std::move(sum)));
}

/// Its indices are numbered on from those of the legs, the innermost lowest.
Expr Writer::indexSum(const std::vector<Factor>& factors, const std::vector<Index>& dummies) {
  constexpr std::size_t kMostLegs = 4;
  // The longest sum goes outside, so that those within it are also those of other couplings.
  const Index dummy =
      std::ranges::max(dummies, {}, [&](Index index) { return alphabet_.indexTypes[index.type].range; });
  const Alphabet::IndexKind& type = alphabet_.indexTypes[dummy.type];
  std::string name = type.legName + std::to_string(kMostLegs + dummies.size());
  while (isTaken_(name)) name += 'x';
  Term term{1, factors};
  term.rename(dummy, alphabet_.variable(name, dummy.type));
  const bool outer = std::exchange(inIndexSum_, true);
  const Expr body = write(collect(alphabet_, {term}));
  inIndexSum_ = outer;
  return Expr::call(Tag::IndexSum, {body, list({Expr::symbol(name), Expr::integer(type.range)})});
}

/// A sum such as Σ_r U[r, k] dZ[r, s] stays together, as one atom.
Product Writer::connectedSum(std::vector<Factor> factors) {
  constexpr double kMostWrittenTerms = 100;
  if (const auto found = sums_.find(factors); found != sums_.end()) return found->second;
  std::vector<Index> dummies;
  double terms = 1;
  bool stays = inIndexSum_;
  for (const Factor& factor : factors) {
    for (const Index index : factor.indices) {
      if (!index.isDummy() || holds(dummies, index)) continue;
      dummies.push_back(index);
      terms *= alphabet_.indexTypes[index.type].range;
    }
    const Index column = factor.indices[std::max<std::size_t>(1, factor.size()) - 1];
    stays =
        stays || (column.isDummy() && alphabet_.indexTypes[column.type].range < alphabet_.columnsOf(factor));
  }
  const Expr spelling =
      stays || terms > kMostWrittenTerms ? indexSum(factors, dummies) : writtenOutSum(factors, dummies[0]);
  const bool holdsConstant =
      std::ranges::any_of(factors, [&](const Factor& f) { return alphabet_.heads[f.head].constant; });

  return sums_[std::move(factors)] =
             factorizer_.atom(spelling, holdsConstant ? Rank::Constant : Rank::Indexed);
}

}  // namespace feynct
