#include "numeric/point.hpp"

#include <gmock/gmock.h>

#include "lower/lowering.hpp"
#include "syntax/parser.hpp"

namespace feynct {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

Expr parsed(const std::string& text) { return parseExpression(text); }

Complex valueAt(const Point& point, const std::string& name) {
  return point.find(parsed(name)).value_or(NAN);
}

/// Two masses that stand in for each other, and a pair of scalars that mix.
ParameterSet sampleParameters() {
  ParameterSet set;
  set.parameters = {{.name = parsed("heavy"),
                     .value = parsed("Sqrt[light^2 + gap^2]"),
                     .input = true,
                     .alternative = parsed("light"),
                     .scan = {1, 6}},
                    {.name = parsed("light"),
                     .value = parsed("Sqrt[heavy^2 - gap^2]"),
                     .massOf = "the light one",
                     .input = true,
                     .alternative = parsed("heavy")},
                    {.name = parsed("gap"), .input = true, .defaultValue = parsed("4"), .scan = {3, 4}},
                    {.name = parsed("x"), .complex = true, .input = true, .defaultValue = parsed("2 I")},
                    {.name = parsed("chosen"), .value = parsed("If[$Heavy, heavy, m[best]]")},
                    {.name = parsed("best"), .value = parsed("IndexOfMax[{Abs[U[1, 1]], Abs[U[2, 1]]}]")}};
  set.diagonalizations = {{Diagonalization::Kind::Hermitian,
                           {parsed("{heavy^2, Conjugate[x]}").args(), parsed("{x, light^2}").args()},
                           parsed("{m[1], m[2]}").args(),
                           {parsed("{U[1, 1], U[1, 2]}").args(), parsed("{U[2, 1], U[2, 2]}").args()},
                           {},
                           {"first", "second"}}};
  return set;
}

const SwitchValues kNotHeavy{{Expr::symbol("$Heavy"), Expr::symbol("False")}};

TEST(Point, FollowsFromEitherAlternative) {
  for (const auto& [name, value] : {std::pair("heavy", 5.0), std::pair("light", 3.0)}) {
    const Point point = pointFromInputs(sampleParameters(), kNotHeavy, {{parsed(name), value}});
    EXPECT_EQ(valueAt(point, "heavy"), 5.0);
    EXPECT_EQ(valueAt(point, "light"), 3.0);
    EXPECT_EQ(valueAt(point, "best"), 2.0);
    EXPECT_NEAR(valueAt(point, "chosen").real(), std::sqrt(17 + std::sqrt(68.0)), 1e-14);
  }
}

TEST(Point, ObeysSwitches) {
  const SwitchValues heavy{{parsed("$Heavy"), parsed("True")}};
  EXPECT_EQ(valueAt(pointFromInputs(sampleParameters(), heavy, {{parsed("light"), 3}}), "chosen"), 5.0);
}

TEST(Point, NamesWhatIsWrong) {
  const auto with = [](const std::map<Expr, Complex>& inputs) {
    return [inputs] { pointFromInputs(sampleParameters(), kNotHeavy, inputs); };
  };
  EXPECT_THAT(with({}), ThrowsMessage<InputError>(HasSubstr("the input heavy has no value")));
  EXPECT_THAT(with({{parsed("heavy"), 3}}),
              ThrowsMessage<InputError>(HasSubstr("the light one is a tachyon")));
  EXPECT_THAT(with({{parsed("heavy"), 5}, {parsed("x"), 20}}),
              ThrowsMessage<InputError>(HasSubstr("first is a tachyon")));
}

TEST(PointProperty, RandomPointsRespectAllRelations) {
  for (int seed = 0; seed < 30; ++seed) {
    const Point point = randomPoint(sampleParameters(), kNotHeavy, seed);
    const auto v = [&](const std::string& name) { return valueAt(point, name); };
    EXPECT_NEAR(std::norm(v("heavy")), std::norm(v("light")) + std::norm(v("gap")), 1e-12);
    const Complex x = std::conj(v("U[1, 2]")) * std::norm(v("m[1]")) * v("U[1, 1]") +
                      std::conj(v("U[2, 2]")) * std::norm(v("m[2]")) * v("U[2, 1]");
    EXPECT_LT(std::abs(x - v("x")), 1e-12);
    EXPECT_NE(v("U[1, 2]").imag(), 0);
    EXPECT_EQ(v("x"), valueAt(randomPoint(sampleParameters(), kNotHeavy, seed), "x"));
    EXPECT_NE(v("x"), valueAt(randomPoint(sampleParameters(), kNotHeavy, seed + 1), "x"));
  }
}

TEST(Point, LiteralSettingsWinOverPatterns) {
  const std::vector<Switch> switches{{parsed("s[_]"), parsed("{s[1], s[2]}").args(), parsed("a")},
                                     {parsed("t"), {parsed("t")}, parsed("a")}};
  const SwitchValues expected{
      {parsed("s[1]"), parsed("b")}, {parsed("s[2]"), parsed("c")}, {parsed("t"), parsed("a")}};
  EXPECT_EQ(switchValues(switches, {{parsed("s[1]"), parsed("b")}, {parsed("s[_]"), parsed("c")}}), expected);
}

TEST(Arithmetic, TakesPrincipalValues) {
  const double pi = std::acos(-1.0);
  for (const auto& [text, value] :
       std::vector<std::pair<std::string, Complex>>{{"Sqrt[Conjugate[-4]]", {0, 2}},
                                                    {"Arg[Conjugate[-1]]", pi},
                                                    {"(-8)^(1/3)", {1, std::sqrt(3.0)}},
                                                    {"ArcTan[-1, 1]", 0.75 * pi},
                                                    {"2 Exp[I Pi/2]", {0, 2}},
                                                    {"(1 + I)^-2", {0, -0.5}},
                                                    {"Sum[i j, {i, 3}, {j, 2, 3}]", 30},
                                                    {"IndexIf[2 < 1, 5, 1 <= 1, 6, 7]", 6},
                                                    {"SUNT[2, 1, 2]", {0, -0.5}},
                                                    {"SUNF[1, 2, 1, 2]", 1}}) {
    EXPECT_LT(std::abs(constantValue(parsed(text)) - value), 1e-14) << text;
  }
}

}  // namespace
}  // namespace feynct
