#include "algebra/coefficients.hpp"

#include <algorithm>
#include <span>

#include "algebra/stored_parts.hpp"

namespace feynct {
namespace {

/// Few distinct coefficients make up the many terms of a model, so recent products are kept. Equal results
/// are then one object, which is hashed once and compared by its address.
struct KnownProduct {
  GiNaC::ex a, b, product;  ///< At first 0 × 0 = 0.
};
std::vector<KnownProduct> knownProducts;

// GiNaC evaluates each factor of a new product again, and for a root that is slow. So polynomials are
// multiplied here, on its parts.
using GiNaC::epvector, GiNaC::ex, GiNaC::ex_to, GiNaC::numeric;

/// A number times a product without a number.
struct Summand {
  numeric number;
  ex rest;
};

/// The bases and exponents of a product without a number.
class PowersIn {
 public:
  explicit PowersIn(const ex& rest) {
    if (isOfClass<GiNaC::mul>(rest)) {
      all = StoredParts::pairs(rest);
    } else if (!isOfClass<numeric>(rest)) {
      single_ =
          isOfClass<GiNaC::power>(rest) ? GiNaC::expair(rest.op(0), rest.op(1)) : GiNaC::expair(rest, 1);
      all = {&single_, 1};
    }
  }
  PowersIn(const PowersIn&) = delete;
  PowersIn& operator=(const PowersIn&) = delete;

  std::span<const GiNaC::expair> all;

 private:
  GiNaC::expair single_;
};

ex productOf(epvector powers, const numeric& number) {
  if (powers.empty()) return number;
  if (powers.size() == 1 && number.is_equal(1)) return GiNaC::pow(powers[0].rest, powers[0].coeff);
  return StoredParts::assembled<GiNaC::mul>(std::move(powers), number);
}

void addSummands(const ex& e, std::vector<Summand>& summands) {
  if (isOfClass<GiNaC::add>(e)) {
    for (const GiNaC::expair& pair : StoredParts::pairs(e))
      summands.push_back({ex_to<numeric>(pair.coeff), pair.rest});
    addSummands(StoredParts::number(e), summands);
  } else if (isOfClass<numeric>(e)) {
    if (!e.is_zero()) summands.push_back({ex_to<numeric>(e), 1});
  } else if (isOfClass<GiNaC::mul>(e) && !StoredParts::number(e).is_equal(1)) {
    summands.push_back({ex_to<numeric>(StoredParts::number(e)), productOf(StoredParts::pairs(e), 1)});
  } else {
    summands.push_back({1, e});
  }
}

/// The bases are symbols, or integers under a square root.
Summand operator*(const Summand& a, const Summand& b) {
  Summand product{a.number * b.number, a.rest};
  if (isOfClass<numeric>(a.rest)) product.rest = b.rest;
  if (isOfClass<numeric>(a.rest) || isOfClass<numeric>(b.rest)) return product;
  const PowersIn first(a.rest), second(b.rest);
  epvector powers;
  powers.reserve(first.all.size() + second.all.size());
  auto x = first.all.begin(), y = second.all.begin();
  while (x != first.all.end() || y != second.all.end()) {
    const int order = x == first.all.end() ? 1 : y == second.all.end() ? -1 : x->rest.compare(y->rest);
    if (order != 0) {
      powers.push_back(order < 0 ? *x++ : *y++);
      continue;
    }
    const numeric exponent = ex_to<numeric>(x->coeff) + ex_to<numeric>(y->coeff);
    if (isOfClass<numeric>(x->rest)) {
      product.number *= ex_to<numeric>(x->rest);
    } else if (!exponent.is_zero()) {
      powers.emplace_back(x->rest, exponent);
    }
    ++x;
    ++y;
  }
  product.rest = productOf(std::move(powers), 1);
  return product;
}

ex sumOf(std::vector<Summand> summands) {
  std::vector<Summand*> order;
  order.reserve(summands.size());
  numeric constant = 0;
  for (Summand& summand : summands) {
    if (isOfClass<numeric>(summand.rest)) {
      constant += summand.number;
    } else {
      order.push_back(&summand);
    }
  }
  std::ranges::sort(order, GiNaC::ex_is_less(), &Summand::rest);
  epvector pairs;
  pairs.reserve(order.size());
  for (auto next = order.begin(); next != order.end();) {
    Summand& first = **next;
    while (++next != order.end() && (*next)->rest.is_equal(first.rest)) first.number += (*next)->number;
    if (!first.number.is_zero()) pairs.emplace_back(first.rest, first.number);
  }
  if (pairs.empty()) return constant;
  if (pairs.size() > 1 || !constant.is_zero())
    return StoredParts::assembled<GiNaC::add>(std::move(pairs), constant);
  const PowersIn powers(pairs[0].rest);
  return productOf({powers.all.begin(), powers.all.end()}, ex_to<numeric>(pairs[0].coeff));
}

}  // namespace

GiNaC::ex markedExpanded(GiNaC::ex e) {
  GiNaC::ex_to<GiNaC::basic>(e).setflag(GiNaC::status_flags::expanded);
  return e;
}

GiNaC::ex expandedProduct(const GiNaC::ex& a, const GiNaC::ex& b) {
  constexpr std::size_t kKeptProducts = 4093;
  knownProducts.resize(kKeptProducts);
  KnownProduct& known = knownProducts[(std::size_t{a.gethash()} * 1000003 + b.gethash()) % kKeptProducts];
  if (known.a.is_equal(a) && known.b.is_equal(b)) return known.product;
  std::vector<Summand> first, second, products;
  addSummands(a.expand(), first);
  addSummands(b.expand(), second);
  products.reserve(first.size() * second.size());
  for (const Summand& x : first) {
    for (const Summand& y : second) products.push_back(x * y);
  }
  known = {a, b, sumOf(std::move(products))};
  return known.product;
}

GiNaC::ex expandedSum(const GiNaC::exvector& terms) {
  if (terms.size() == 1) return terms[0].expand();
  std::vector<Summand> summands;
  summands.reserve(2 * terms.size());
  for (const GiNaC::ex& term : terms) addSummands(term.expand(), summands);
  return sumOf(std::move(summands));
}

GiNaC::ex derivativeOf(const GiNaC::ex& coefficient, const GiNaC::ex& symbol) {
  std::vector<Summand> summands, derivatives;
  addSummands(coefficient.expand(), summands);
  const Summand inverse{1, GiNaC::pow(symbol, -1)};
  for (const Summand& summand : summands) {
    for (const PowersIn powers(summand.rest); const GiNaC::expair& power : powers.all) {
      if (power.rest.is_equal(symbol))
        derivatives.push_back(Summand{summand.number * ex_to<numeric>(power.coeff), summand.rest} * inverse);
    }
  }
  return sumOf(std::move(derivatives));
}

bool holdsKeyOf(const GiNaC::ex& coefficient, const GiNaC::exmap& values) {
  if (isOfClass<GiNaC::power>(coefficient)) return holdsKeyOf(coefficient.op(0), values);
  if (!isOfClass<GiNaC::add>(coefficient) && !isOfClass<GiNaC::mul>(coefficient))
    return values.contains(coefficient);
  return std::ranges::any_of(StoredParts::pairs(coefficient),
                             [&](const GiNaC::expair& pair) { return holdsKeyOf(pair.rest, values); });
}

void forgetCoefficients() { knownProducts = {}; }

}  // namespace feynct
