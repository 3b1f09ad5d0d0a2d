#include "verify/show.hpp"

#include <gmock/gmock.h>

#include "verify/diff_support.hpp"

namespace feynct {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

std::string shown(const std::string& model, const std::vector<std::string>& names) {
  const Loaded loaded = test::shippedWith(model);
  try {
    return showText(loaded.rules, loaded.model.get(), names);
  } catch (const InputError& error) {
    return error.what();
  }
}

TEST(Show, PrintsAVertexByAnyOfItsNames) {
  const std::string text = shown("mssm", {"H", "Z", "gamma"});
  EXPECT_THAT(text, StartsWith("H γ Z  C[S[2], V[1], V[2]]\nMSSMCT.mod:"));
  EXPECT_THAT(text, HasSubstr("Lorentz structure: g\n  tree:        0\n  counterterm: "));
  EXPECT_THAT(text, HasSubstr("dZZA1"));
  EXPECT_EQ(shown("mssm", {"γ H Z"}), text);
  EXPECT_EQ(shown("mssm", {"V[2]", "S[2]", "V[1]"}), text);
  EXPECT_EQ(shown("mssm", {"C[S[2], V[2], V[1]]"}), text);
}

TEST(Show, ChoosesMembersAndCharges) {
  const std::string text = shown("sm", {"tbar", "t", "H"});
  EXPECT_THAT(text, HasSubstr("C[-F[3, {3, o1}], F[3, {3, o2}], S[1]]"));
  EXPECT_THAT(text,
              testing::AllOf(HasSubstr("MT"), HasSubstr("Lorentz structure: PL"), Not(HasSubstr("j1"))));
  EXPECT_EQ(shown("sm", {"t", "t", "H"}), text);
  EXPECT_EQ(shown("sm", {"-F[3,{3}]", "F[3,{3}]", "S[1]"}), text);
  EXPECT_EQ(shown("sm", {"W", "W", "Z"}), shown("sm", {"W+", "W-", "Z"}));
  EXPECT_THAT(shown("sm", {"W+", "W+", "Z"}), HasSubstr("has no vertex W⁺ W⁺ Z"));
}

TEST(Show, PrintsConstants) {
  EXPECT_THAT(shown("sm", {"dMZsq1"}), StartsWith("dMZsq1 =\n  ReTilde[SelfEnergy[V[2] -> V[2], MZ]]\n"));
  EXPECT_THAT(shown("sm", {"dMf1[3,3]"}), HasSubstr("SelfEnergy[F[3, {3}] -> F[3, {3}], MT]"));
  EXPECT_THAT(shown("mssm", {"dMHiggs1"}),
              testing::AllOf(HasSubstr("dMHiggs1[1, 2] ="), HasSubstr("dMHiggs1[6, 6] =")));
  EXPECT_THAT(shown("mssm", {"dUW1"}), HasSubstr("does not define it"));
}

TEST(Show, ExplainsBadNames) {
  EXPECT_EQ(shown("sm", {"H", "Z", "gama"}), "error: unknown particle 'gama'; did you mean 'gamma'?");
  EXPECT_EQ(shown("sm", {"dMZsq"}), "error: unknown constant 'dMZsq'; did you mean 'dMZsq1'?");
  EXPECT_THAT(shown("sm", {"Z"}), HasSubstr("is a particle"));
  EXPECT_THAT(shown("sm", {"F[3,{4}]", "Z"}), HasSubstr("runs from 1 to 3"));
}

TEST(ShowCommand, TakesAFieldThatStartsWithAMinus) {
  const test::RunResult result = test::runFeynct({"show", "sm", "-V[3]", "V[3]", "V[1]"});
  EXPECT_EQ(result.status, 0) << result.err;
  EXPECT_THAT(result.out, HasSubstr("Lorentz structure: g12 (p2 - p1)"));
}

}  // namespace
}  // namespace feynct
