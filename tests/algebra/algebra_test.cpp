#include <gtest/gtest.h>

#include <complex>
#include <random>

#include "algebra/linear_system.hpp"
#include "algebra/writer.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using GiNaC::ex;
using GiNaC::pow;

bool nothingIsTaken(const std::string&) { return false; }

class Algebra : public testing::Test {
 protected:
  Algebra() {
    alphabet.angles = {{alphabet.numberOf(ca), alphabet.numberOf(sa)},
                       {alphabet.numberOf(cb), alphabet.numberOf(sb)}};
    alphabet.abbreviations = {{Expr::symbol("SAB"), sa * cb + ca * sb}, {Expr::symbol("TB"), sb / cb}};
    alphabet.indexTypes.push_back({"State", 2, "s"});
    alphabet.heads.push_back({.name = "U", .complex = true, .unitary = true, .columns = {{0, 2}}});
  }

  ex symbol(const std::string& name) { return alphabet.symbol(Expr::symbol(name), Alphabet::Reality::Real); }
  std::string written(const Sum& sum) {
    return toString(Writer(alphabet, simplifier, nothingIsTaken).write(simplifier.simplify(sum)));
  }
  Sum element(Index row, Index column, bool conjugated = false) const {
    return asSum(Factor{static_cast<std::uint16_t>(alphabet.heads.size() - 1), {row, column}, conjugated});
  }

  Alphabet alphabet;
  Simplifier simplifier{alphabet};
  const ex ca = symbol("CA"), sa = symbol("SA"), cb = symbol("CB"), sb = symbol("SB"), m = symbol("M");
  const Index s1 = Index::free(2, 1), s2 = Index::free(2, 2), s3 = Index::free(2, 3);
};

TEST_F(Algebra, FindsZerosThatAnglesHide) {
  EXPECT_EQ(written(asSum(pow(ca, 4) - pow(sa, 4) - 1 + 2 * pow(sa, 2))), "0");
  EXPECT_EQ(written(asSum(1 / pow(cb, 2) - pow(sb / cb, 2))), "1");
  EXPECT_EQ(written(asSum(pow(sa * cb + ca * sb, 2) + pow(ca * cb - sa * sb, 2))), "1");
}

TEST_F(Algebra, UsesAbbreviations) { EXPECT_EQ(written(asSum(sa * sb + ca * sb * sb / cb)), "TB*SAB"); }

TEST_F(Algebra, UsesUnitarityInRowsAndColumns) {
  const Index one = Index::value(1), two = Index::value(2);
  EXPECT_EQ(written(element(s1, one) * element(s2, one, true) + element(s1, two) * element(s2, two, true)),
            "IndexDelta[s1, s2]");
  EXPECT_EQ(written(summed(element(s3, s1) * element(s3, s2, true), {s1, s2})), "IndexDelta[s1, s2]");
  EXPECT_EQ(written(summed(element(s3, one) * element(s3, two, true))), "0");
  EXPECT_EQ(written(summed(element(s3, one) * element(s3, two))), "U[1, 1]*U[1, 2] + U[2, 1]*U[2, 2]");
}

TEST_F(Algebra, InvertsARotation) {
  const Inverse inverse = invert({{asSum(ca), asSum(-sa)}, {asSum(sa), asSum(ca)}}, simplifier);
  EXPECT_EQ(written(inverse.determinant), "1");
  EXPECT_EQ(written(inverse.adjugate[0][1]), "SA");
  EXPECT_EQ(written(inverse.adjugate[1][0]), "-SA");
}

std::complex<double> numberOf(const Expr& e, const std::map<std::string, double>& values) {
  if (e.isNumber()) return e.toDouble();
  if (e.isSymbol()) return e.isSymbol("I") ? std::complex<double>(0, 1) : values.at(e.name());
  if (e.isCall("Sqrt")) return std::sqrt(numberOf(e[0], values));
  if (e.isCall("Power")) return std::pow(numberOf(e[0], values), static_cast<int>(e[1].numerator()));
  std::complex<double> result = e.isCall("Times") ? 1 : 0;
  for (const Expr& arg : e.args())
    result = e.isCall("Times") ? result * numberOf(arg, values) : result + numberOf(arg, values);
  return result;
}

TEST(FactorizerProperty, KeepsTheValueOfSumsOfAnyLengthAndMixOfRanks) {
  using Rank = Factorizer::Rank;
  std::mt19937 random(1);
  for (const std::vector<Rank>& ranks : {std::vector{Rank::Parameter},
                                         {Rank::Parameter, Rank::Indexed},
                                         {Rank::Parameter, Rank::Constant},
                                         {Rank::Parameter, Rank::Indexed, Rank::Constant}}) {
    Factorizer factorizer;
    std::map<std::string, double> values;
    for (const int count : {1, 3, 5, 7, 40, 199, 201, 450}) {
      std::vector<Product> terms;
      double expected = 0;
      for (int t = 0; t < count; ++t) {
        const int number = static_cast<int>(random() % 9) - 4;
        Product& term = terms.emplace_back(Product{number == 0 ? 6 : number, {}});
        double value = cln::double_approx(term.number);
        for (int factors = static_cast<int>(random() % 5); factors > 0; --factors) {
          const std::size_t atom = random() % 12;
          const std::string name = "x" + std::to_string(atom);
          term *= factorizer.atom(Expr::symbol(name), atom < 8 ? ranks[0] : ranks[atom % ranks.size()]);
          value *= values[name] = 0.6 + 0.07 * static_cast<double>(atom);
        }
        expected += value;
      }
      for (int again = 0; again < 2; ++again)
        EXPECT_NEAR(numberOf(factorizer.spell(factorizer.factorize(terms)), values).real(), expected, 1e-10)
            << count;
    }
  }
}

TEST_F(Algebra, PropertyWritingKeepsTheValue) {
  const double a = 0.7, b = 1.1;
  const std::map<std::string, double> values{
      {"CA", std::cos(a)}, {"SA", std::sin(a)},      {"CB", std::cos(b)}, {"SB", std::sin(b)},
      {"M", 1.3},          {"SAB", std::sin(a + b)}, {"TB", std::tan(b)}};
  const GiNaC::exmap point{
      {ca, std::cos(a)}, {sa, std::sin(a)}, {cb, std::cos(b)}, {sb, std::sin(b)}, {m, 1.3}};
  const std::vector<ex> pieces{ca,
                               sa,
                               cb,
                               sb,
                               m,
                               1 / m,
                               1 / cb,
                               1 / sa,
                               GiNaC::I,
                               GiNaC::sqrt(ex(2)),
                               sa * cb + ca * sb,
                               1 - 2 * sb * sb,
                               m + 3};
  std::mt19937 random(1);
  Writer writer(alphabet, simplifier, nothingIsTaken);
  for (int round = 0; round < 200; ++round) {
    ex sum = 0;
    for (int terms = 1 + static_cast<int>(random() % 5); terms > 0; --terms) {
      ex product = GiNaC::numeric(static_cast<int>(random() % 7) - 3, 1 + static_cast<int>(random() % 3));
      for (int factors = static_cast<int>(random() % 6); factors > 0; --factors)
        product *= pieces[random() % pieces.size()];
      sum += product;
    }
    const auto expected = GiNaC::ex_to<GiNaC::numeric>(sum.subs(point).evalf());
    const Expr result = writer.write(simplifier.simplify(asSum(sum)));
    EXPECT_LT(std::abs(numberOf(result, values) -
                       std::complex(expected.real().to_double(), expected.imag().to_double())),
              1e-10)
        << toString(result);
  }
}

}  // namespace
}  // namespace feynct
