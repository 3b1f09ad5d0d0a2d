#include "algebra/coefficients.hpp"

#include <gtest/gtest.h>

#include <random>

#include "algebra/alphabet.hpp"

namespace feynct {
namespace {

// The shortcuts read and build GiNaC's objects directly, so its plain operations are the reference.
TEST(CoefficientProperty, ShortcutsGiveTheObjectsThatExpandGives) {
  using GiNaC::ex;
  Alphabet alphabet;
  const ex x = alphabet.symbol(Expr::symbol("x"), Alphabet::Reality::Real);
  const ex z = alphabet.symbol(Expr::symbol("z"), Alphabet::Reality::Complex);
  const std::vector<ex> atoms{x,
                              1 / x,
                              z,
                              alphabet.conjugate(z),
                              GiNaC::I,
                              alphabet.squareRoot(2),
                              1 / alphabet.squareRoot(37),
                              GiNaC::numeric(-2, 3),
                              1 + GiNaC::I,
                              x - z,
                              0};
  std::mt19937 random(7);
  const auto formula = [&] {
    ex sum = 0;
    for (auto terms = 1 + random() % 3; terms > 0; --terms) {
      ex product = 1;
      for (auto factors = random() % 4; factors > 0; --factors) product *= atoms[random() % atoms.size()];
      sum += product;
    }
    return sum;
  };
  for (int round = 0; round < 2000; ++round) {
    const ex a = formula(), b = formula(), product = (a * b).expand();
    EXPECT_TRUE(expandedProduct(a, b).is_equal(product)) << a << " times " << b;
    EXPECT_TRUE(expandedSum({a, b, -a}).is_equal(b.expand())) << a << " plus " << b;
    EXPECT_TRUE(derivativeOf(product, x).is_equal(product.diff(GiNaC::ex_to<GiNaC::symbol>(x)).expand()))
        << product;
    EXPECT_EQ(holdsKeyOf(product, {{x, 1}}), product.has(x)) << product;
    std::vector<Monomial> monomials = alphabet.monomials(product);
    EXPECT_TRUE(alphabet.sum(monomials).is_equal(product)) << product;
    for (const int symbol : {0, alphabet.numberOf(alphabet.squareRoot(2))}) {
      for (Monomial& monomial : monomials) multiply(monomial.powers, symbol, -1);
    }
    EXPECT_TRUE(alphabet.sum(monomials).is_equal((product / GiNaC::I / alphabet.squareRoot(2)).expand()))
        << product;
  }
  forgetCoefficients();
}

}  // namespace
}  // namespace feynct
