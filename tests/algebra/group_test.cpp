#include <gmock/gmock.h>

#include "algebra/group/invariants.hpp"
#include "feynct/colour.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"
#include "syntax/ranges.hpp"

namespace feynct {
namespace {

Irrep su(int n, const std::string& spelling) { return readIrrep(n, parseExpression(spelling), 200); }

double sizeOf(const Tensor& tensor) { return std::sqrt(overlap(tensor, tensor).real()); }

std::vector<Irrep> sampleIrreps() {
  return {su(2, "2"),  su(2, "-2"),      su(2, "3"),   su(2, "4"),  su(2, "5"),      su(2, "7"),  su(3, "3"),
          su(3, "-6"), su(3, "8"),       su(3, "10"),  su(3, "15"), su(3, "{4, 0}"), su(3, "27"), su(4, "6"),
          su(4, "15"), su(4, "{0,2,0}"), su(5, "-10"), su(5, "24"), su(6, "20")};
}

TEST(Groups, DimensionsCasimirsAndAnomaliesAreThoseOfTheTables) {
  const auto facts = [](const Irrep& irrep) {
    return toString(list(mapped(irrep.labels(), Expr::integer))) + " " + toString(irrep.casimir()) + " " +
           std::to_string(anomalyOf(irrep));
  };
  EXPECT_EQ(facts(su(2, "5")), "{4} 6 0");
  EXPECT_EQ(facts(su(3, "6")), "{2, 0} 10/3 7");
  EXPECT_EQ(facts(su(3, "-10")), "{0, 3} 6 -27");
  EXPECT_EQ(facts(su(3, "15")), "{2, 1} 16/3 14");
  EXPECT_EQ(facts(su(3, "{4, 0}")), "{4, 0} 28/3 77");
  EXPECT_EQ(facts(su(5, "10")), "{0, 1, 0, 0} 18/5 1");
  EXPECT_EQ(facts(su(5, "24")), "{1, 0, 0, 1} 5 0");
  EXPECT_THROW(su(3, "5"), InputError);
}

TEST(Groups, GeneratorsAreHermitianAndObeyTheAlgebra) {
  for (const Irrep& irrep : sampleIrreps()) {
    SCOPED_TRACE(toString(irrep.spelling()));
    const Tensor *t = &generatorsOf(irrep), *adjoint = &generatorsOf(Irrep::adjoint(irrep.n()));
    // [T^A, T^B] = i f_ABC T^C, and the adjoint generators are -i f.
    Tensor rest = contracted({{t, {0, 2, 4}}, {t, {1, 4, 3}}}, {0, 1, 2, 3});
    addTo(rest, -1, contracted({{t, {1, 2, 4}}, {t, {0, 4, 3}}}, {0, 1, 2, 3}));
    addTo(rest, 1, contracted({{adjoint, {0, 1, 4}}, {t, {4, 2, 3}}}, {0, 1, 2, 3}));
    addTo(rest, 1, conjugated(contracted({{t, {0, 2, 1}}}, {0, 1, 2})));
    addTo(rest, -1, *t);
    addTo(rest, 1, contracted({{t, {0, 1, 2}}, {t, {0, 2, 3}}}, {1, 3}));
    addTo(rest, -irrep.casimir().toDouble(), identityMatrix(irrep.dimension()));
    if (irrep.isReal()) {
      for (const auto& entry : *t) EXPECT_NEAR(entry.second.real(), 0, 1e-12);
    }
    EXPECT_LT(sizeOf(rest), 1e-10);
  }
}

TEST(Groups, TripletsHaveTheGellMannMatrices) {
  for (const auto& [at, value] : generatorsOf(su(3, "3")))
    EXPECT_LT(std::abs(value - runtime::colourGenerator(at[0], at[1], at[2])), 1e-14);
  EXPECT_EQ(generatorsOf(su(3, "3")).size(), 17U);
}

TEST(Groups, ProductsDecomposeAsInTheTables) {
  const auto product = [](const Irrep& a, const Irrep& b) {
    std::vector<Expr> parts;
    for (const Irrep& part : irrepsInProduct(a, b))
      parts.insert(parts.end(), clebschGordan(a, b, part).size(), part.spelling());
    return toString(list(parts));
  };
  EXPECT_EQ(product(su(2, "4"), su(2, "3")), "{2, 4, 6}");
  EXPECT_EQ(product(su(3, "8"), su(3, "8")), "{1, 8, 8, -10, 10, 27}");
  EXPECT_EQ(product(su(3, "6"), su(3, "6")), "{-6, 15, {4, 0}}");
  EXPECT_EQ(product(su(5, "-5"), su(5, "10")), "{5, -45}");
}

TEST(Groups, InvariantsAreInvariantAndComplete) {
  const std::vector<std::tuple<int, std::vector<std::string>, std::size_t>> cases{
      {2, {"2", "2"}, 1},           {2, {"4", "4"}, 1},           {2, {"2", "3"}, 0},
      {2, {"-2", "3", "-2"}, 1},    {2, {"3", "3", "5"}, 1},      {2, {"2", "2", "2", "-4"}, 1},
      {2, {"5", "5", "5", "5"}, 5}, {3, {"3", "3", "3"}, 1},      {3, {"-3", "6", "-3"}, 1},
      {3, {"8", "8", "8"}, 2},      {3, {"8", "8", "8", "8"}, 8}, {3, {"6", "-6", "6", "-6"}, 3},
      {3, {"3", "3", "3", "8"}, 2}, {4, {"4", "4", "4", "4"}, 1}, {5, {"10", "10", "5"}, 1}};
  for (const auto& [n, names, count] : cases) {
    SCOPED_TRACE(joined(names));
    const auto irreps = mapped(names, [n = n](const std::string& name) { return su(n, name); });
    EXPECT_EQ(invariantsOf(irreps).size(), count);
    for (const Invariant& invariant : invariantsOf(irreps)) {
      std::vector<int> labels, open{9};
      for (int k = 0; k < std::ssize(irreps); ++k) open.push_back(labels.emplace_back(k));
      Tensor change;
      for (int k = 0; k < std::ssize(irreps); ++k) {
        std::vector<int> moved = labels;
        moved[k] = 8;
        addTo(change, 1,
              contracted({{&invariant.tensor, moved}, {&generatorsOf(irreps[k]), {9, 8, k}}}, open));
      }
      EXPECT_LT(sizeOf(change), 1e-10);
    }
  }
}

}  // namespace
}  // namespace feynct
