#include "show/show.hpp"

#include <gmock/gmock.h>

#include "diff/diff_support.hpp"
#include "modfile/tables.hpp"
#include "support/read_back.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

std::string shown(const std::string& model, const std::vector<std::string>& names) {
  const Loaded loaded = test::shippedWith(model);
  static std::map<std::string, ModelFile> files;
  if (!files.contains(model)) files.emplace(model, fileOf(*loaded.model));
  try {
    return showText(files.at(model), loaded.model.get(), names);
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

TEST(Show, TakesNamesAsPeopleTypeThemAndPrintsTheMembers) {
  const std::pair<const char*, const char*> cases[] = {
      {"tau+ tau- Z", "tau+ tau- Z  C[-F[2, {3}], F[2, {3}], V[2]]"},
      {"-13,13,22", "mu+ mu- γ  C[-F[2, {2}], F[2, {2}], V[1]]"},
      {"nu_e e^+ w-", "e+ nue W⁻  C[-F[2, {1}], F[1, {1}], V[3]]"},
      {"Charm anti-charm Z0", "cbar c Z  C[-F[3, {2, o1}], F[3, {2, o2}], V[2]]"},
      {"chi2+ -1000024 photon", "cha2+ cha1- γ  C[-F[12, {2}], F[12, {1}], V[1]]"},
      {"chi10 chi_3^0 23", "neu1 neu3 Z  C[F[11, {1}], F[11, {3}], V[2]]"},
      {"stau2+ stau1- Z", "stau2* stau1 Z  C[-S[12, {2, 3}], S[12, {1, 3}], V[2]]"},
      {"mu- mu- Z", "MSSMCT has no vertex mu- mu- Z"},
      {"37 37 23", "MSSMCT has no vertex H⁺ H⁺ Z"},
      {"Z+ Z h", "error: unknown particle 'Z+'; the particles are nue, "},
      {"e++ e Z", "error: unknown particle 'e++'"},
      {"e+ e- a", "error: unknown particle 'a'"},
      {"99 23 23", "error: unknown particle '99'"},
      {"stau stau Z", "error: unknown particle 'stau'; did you mean one of stau1, stau2?"}};
  for (const auto& [names, start] : cases) EXPECT_THAT(shown("mssm", {names}), StartsWith(start));
}

TEST(Show, DoesNotNameAClassAfterAnotherWithItsNumber) {
  const ModelFile rules(R"(M$ClassesDescription = {
    S[1] == {SelfConjugate -> True, Mass -> MZ, PropagatorLabel -> "G"},
    S[7] == {SelfConjugate -> True, Mass -> MH, PropagatorLabel -> "H"}}
    M$CouplingMatrices = {C[S[7], S[1], S[1]] == {{a}}})",
                        "m.mod");
  EXPECT_THAT(showText(rules, test::shippedWith("sm").model.get(), {"G", "G", "H"}),
              StartsWith("H G G  C[S[7], S[1], S[1]]"));
}

TEST(Show, WritesACountertermAsTheTreeValueTimesASum) {
  const ModelFile rules(R"(M$ClassesDescription = {S[1] == {SelfConjugate -> True}}
    M$CouplingMatrices = {C[S[1], S[1], S[1]] == I {{g (a + b), a (dg + g dZ) + b (g dZ + dg) + c dM}}})",
                        "m.mod");
  EXPECT_THAT(showText(rules, nullptr, {"S[1]", "S[1]", "S[1]"}),
              HasSubstr("counterterm: tree*(dg/g + dZ) + I*dM*c\n"));
}

/// The last counterterm in the output, with the meaning of each name that it introduces.
Expr printedCounterterm(const std::string& text, const Expr& tree) {
  const std::string label = "counterterm:", where = "where ";
  std::string rest = text.substr(text.rfind(label) + label.size());
  std::map<std::string, Expr> names{{"tree", tree}};
  for (std::size_t at = 0; (at = rest.rfind(where)) != std::string::npos; rest.erase(at)) {
    const Expr assignment = parseExpression(rest.substr(at + where.size()));
    names.emplace(assignment[0].name(), assignment[1]);
  }
  return substitute(parseExpression(rest), names);
}

TEST(ShowProperty, APrintedCountertermEqualsThatOfTheFile) {
  const ModelFile whole = fileOf(*test::shippedWith("mssm").model);
  for (std::size_t i = 0; i < whole.outline.couplings.size(); i += 13) {
    ModelFile file = whole;
    FeynmanRules& rules = file.outline;
    rules.couplings = {whole.outline.couplings[i]};
    const std::string vertex = toString(vertexOf(rules, rules.couplings[0].legs));
    const std::vector<Expr>& row = rules.couplings[0].rows.back();
    const Expr printed = printedCounterterm(showText(file, nullptr, {vertex}), row[0]);
    EXPECT_TRUE(modfile::vanishes(printed - row[1])) << vertex;
  }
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
