// Model files of other programs through the commands, and reports that have many items.

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "check/check_support.hpp"
#include "diff/diff_support.hpp"
#include "modfile/reader.hpp"
#include "support/read_back.hpp"

namespace feynct {
namespace {

using test::runFeynct;
using testing::AllOf;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

std::size_t occurrences(const std::string& text, const std::string& part) {
  std::size_t count = 0;
  for (std::size_t at = 0; (at = text.find(part, at)) != std::string::npos; ++at) ++count;
  return count;
}

/// A charged scalar and a photon, with the given rows for their vertex.
std::string scalarQed(const std::string& rows) {
  return R"(M$ClassesDescription = {S[1] == {Mass -> M, PropagatorLabel -> "x+"},
    V[1] == {SelfConjugate -> True, Mass -> 0, PropagatorLabel -> "b"}}
    M$CouplingMatrices = {C[S[1], -S[1], V[1]] == I q )" +
         rows + "}\n";
}

const std::string kSplitMomenta = R"(M$GenericCouplings = {
  AnalyticalCoupling[s1 S[j1, mom1], s2 S[j2, mom2], s3 V[j3, mom3, {li3}]] ==
    G[1][s1 S[j1], s2 S[j2], s3 V[j3]] . {FourVector[mom2, li3], FourVector[mom1, li3]}})";

TEST(GenericOption, ReachesEachCommand) {
  const test::TempFolder folder;
  const std::string generic = folder.write("split.gen", kSplitMomenta),
                    split = folder.write("a.mod", scalarQed("{{-1}, {1}}")),
                    plain = folder.write("b.mod", scalarQed("{{1}}")),
                    opposite = folder.write("c.mod", scalarQed("{{1}, {-1}}"));
  EXPECT_THAT(runFeynct({"show", split, "x+", "x-", "b", "--generic", generic}).out,
              AllOf(HasSubstr("x+ x- b  C[S[1], -S[1], V[1]]"), HasSubstr("p1 - p2\n  tree:        I*q\n")));
  EXPECT_THAT(runFeynct({"check", split, "--generic", generic}).out, testing::EndsWith("All checks pass.\n"));
  EXPECT_EQ(runFeynct({"diff", split, plain, "--generic", generic, "--generic", "Lorentz"}).status, 0);
  EXPECT_EQ(runFeynct({"diff", plain, split, "--generic", generic}).status, 0);
  EXPECT_EQ(runFeynct({"diff", split, opposite, "--generic", generic}).status, 1);
  EXPECT_EQ(runFeynct({"diff", plain, plain, "--generic", generic}).status, 2);
  EXPECT_THAT(runFeynct({"check", "sm", "--generic", generic}).err, HasSubstr("with a .mod file only"));
}

TEST(LeftOutCoupling, IsNeverTakenForZero) {
  const test::TempFolder folder;
  folder.write("a.gen", kSplitMomenta);
  const std::string odd = folder.write("a.mod", scalarQed("{{1}, {1}}"));
  for (const char* second : {"x-", "-S[1]"}) {
    const test::RunResult shown = runFeynct({"show", odd, "b", "x+", second});
    EXPECT_EQ(shown.status, 2);
    EXPECT_THAT(shown.err, HasSubstr("a.mod:3:27: error: cannot read this coupling of type SSV"));
  }
  EXPECT_THAT(runFeynct({"check", odd}).out, HasSubstr("left out, and not checked: 1."));
  EXPECT_THAT(runFeynct({"diff", odd, odd}).out, HasSubstr("not compared"));
  const test::RunResult compared = runFeynct({"diff", odd, folder.write("b.mod", scalarQed("{{1}}"))});
  EXPECT_EQ(compared.status, 1);
  EXPECT_THAT(compared.out, HasSubstr("the entry of A was left out"));
}

TEST(OpenRange, TakesTheSettingThatItsMessageNames) {
  const test::TempFolder folder;
  const std::string file = folder.write("a.mod", scalarQed("{{IndexSum[w[n], {n, Copies}]}}"));
  for (std::vector<std::string> command :
       {std::vector<std::string>{"check", file, "--model", "sm"}, {"diff", "sm", file}}) {
    EXPECT_THAT(runFeynct(command).err, HasSubstr("--set 'Copies=3'"));
    command.insert(command.end(), {"--set", "Copies=3"});
    EXPECT_EQ(runFeynct(command).err, "");
  }
  EXPECT_THAT(runFeynct({"diff", "sm", file, "--set", "Cop=3"}).err, HasSubstr("has no switch Cop"));
}

CheckReport checkedTensor(const std::string& index, const std::string& tensor) {
  return test::checked(readModelText(fmt::format(R"(IndexRange[Index[Colour]] = Range[3]
    IndexRange[Index[Gluon]] = Range[8]
    M$ClassesDescription = Table[S[n] == {{Indices -> {{Index[{0}]}}, Mass -> M}}, {{n, 3}}]
    M$CouplingMatrices = Table[C[s S[1, {{i}}], s S[2, {{j}}], s S[3, {{k}}]] == {{{{I {1}}}}}, {{s, {{1, -1}}}}])",
                                                 index, tensor),
                                     "t.mod"),
                       "");
}

TEST(ColourTensors, OfOtherProgramsAreReadOrNamed) {
  EXPECT_THAT(checkedTensor("Colour", "Eps[k, j, i] Eps").failures, IsEmpty());
  EXPECT_THAT(checkedTensor("Colour", "epsTensor[i, j, k]").failures, IsEmpty());
  const CheckReport symmetric = checkedTensor("Gluon", "dSUN[i, j, k]");
  EXPECT_THAT(symmetric.failures, IsEmpty());
  EXPECT_EQ(test::tallyOf(symmetric, "colour").count, 2);
  EXPECT_THAT(checkedTensor("Colour", "Other[i, j, k]").failures.at(0).message,
              HasSubstr("Other is no colour tensor"));
}

/// Eight real scalars and a ghost.
FeynmanRules withEntries(const std::string& entries) {
  return readModelText(
      "M$ClassesDescription = {Table[S[n] == {SelfConjugate -> True, Mass -> M}, {n, 8}], "
      "U[1] == {Mass -> 0}}\nM$CouplingMatrices = {" +
          entries + "}",
      "m.mod");
}

TEST(FormCalcNames, AreWrittenOutWhereTheFileHasNoOtherForm) {
  const Loaded model = test::shippedWith("mssm");
  const auto differs = [&](const std::string& a, const std::string& b) {
    FeynmanRules rules = withEntries("C[S[1], S[1], S[1]] == {{" + a + "}}");
    expandFormCalcNames(rules, *model.model);
    return diffRules(rules, withEntries("C[S[1], S[1], S[1]] == {{" + b + "}}"),
                     {model.model.get(), &model.rules})
        .hasFindings();
  };
  EXPECT_FALSE(
      differs("MUEC/SW2 + MZ2 USfC[1, 2, 3, 1]", "Conjugate[MUE]/SW^2 + MZ^2 Conjugate[USf[3, 1][1, 2]]"));
  EXPECT_TRUE(differs("MUEC/SW2 + MZ2 MW2 + MZ^2", "Conjugate[MUE]/SW^2 + MZ^2 MW^2 + MZ^2"));
  EXPECT_TRUE(differs("MZ2", "MZ^2"));
}

TEST(DiffText, TakesAColumnOfZerosForNoCounterterm) {
  const FeynmanRules full =
      withEntries("C[S[1], S[1], S[1]] == {{g, dg}}, C[S[1], S[1]] == {{0, dZ}, {0, dM}}");
  for (const char* row : {"g, 0", "g, 0., 0"})
    EXPECT_FALSE(
        diffRules(full, withEntries(fmt::format("C[S[1], S[1], S[1]] == {{{{{}}}}}", row))).hasFindings());
  EXPECT_TRUE(diffRules(withEntries("C[S[1], S[1], S[1]] == {{2 g, 0}}"), full).hasFindings());
}

TEST(DiffText, LeadsWithWhatMattersAndCountsEachCause) {
  const auto file = [](const std::string& f) {
    return withEntries(
        fmt::format("Table[C[S[n], -U[1], U[1]] == {{{{g, {0} dU}}}}, {{n, 8}}], C[S[1], S[1]] == {{{{0, dZ, "
                    "{0} dZ2}}, {{0, 0, 0}}}}, "
                    "Table[C[S[n], S[n], S[n]] == {{{{g, {0} (dg + dM[n])}}}}, {{n, 8}}], C[S[1], S[2], "
                    "S[3]] == {{{{{0} g}}}}",
                    f));
  };
  const DiffReport report = diffRules(file("1"), file("2"));
  const std::string text = diffText(report, "a", "b");
  std::size_t at = 0;
  for (const char* part :
       {"C[S[1], S[2], S[3]]: differs (tree level)", "8 differ (counterterm), with d", "and 3 more",
        "with ghosts", "8 differ (counterterm)", "C[S[1], S[1]]: differs (order 2)", "--all"})
    ASSERT_NE(at = text.find(part, at), std::string::npos) << part << " in\n" << text;
  EXPECT_EQ(occurrences(diffText(report, "a", "b", true), ": differs"), 18U);
  EXPECT_EQ(occurrences(diffJson(report), "\"vertex\""), 18U);
}

TEST(CheckText, CountsEachCause) {
  // Each scalar lacks its mass counterterm, and has a quartic one that is too small.
  const CheckReport report =
      test::checked(withEntries("Table[C[S[n], S[n], S[n], S[n]] == -I {{q, q/10^6}}, {n, 8}]"), "");
  const std::string text = checkText(report);
  EXPECT_THAT(text,
              AllOf(testing::StartsWith("uv: 8 failures because a divergent function has no counterterm\n"),
                    HasSubstr("uv: 8 failures because the counterterm does not cancel the pole\n"),
                    HasSubstr("and 5 more"), testing::EndsWith("16 failures.\n")));
  EXPECT_EQ(occurrences(text, "the loops of"), 6U);
  EXPECT_EQ(occurrences(checkText(report, true), "the loops of"), 16U);
}

TEST(DerivationWarnings, AreShownOnceByEachCommand) {
  const test::TempFolder folder;
  const std::string singlet = test::readFile(test::sourcePath("examples/singlet.yaml"));
  const std::string faulty = folder.write("a.yaml", test::edited(singlet, "Sigma: S0", "Sigma: 2 S0"));
  const std::string warning = "is not canonical";
  const std::size_t count = occurrences(runFeynct({"show", faulty, "H", "H", "H"}).err, warning);
  EXPECT_GT(count, 0U);
  EXPECT_EQ(occurrences(runFeynct({"diff", faulty, faulty}).err, warning), count);
  const std::string complex =
      folder.write("b.yaml", test::edited(singlet, "LambdaS/4 Sigma^4", "I LambdaS/4 Sigma^4"));
  const test::RunResult refused = runFeynct({"show", complex, "H", "H", "H"});
  EXPECT_EQ(refused.status, 2);
  EXPECT_THAT(refused.err, HasSubstr("not hermitian"));
}

TEST(SharedFiles, TheSmallCasesAreReadCorrectly) {
  FEYNCT_NEEDS_TEST_DATA();
  const auto rules = [](const std::string& name) {
    return test::publishedRules("cases/files/" + name + ".mod");
  };
  for (const auto& [a, b] : {std::pair("feynrules-rows", "feynrules-rows-for-lorentz-gen"),
                             std::pair("lanhep-scan", "lanhep-scan-for-lorentz-gen"),
                             std::pair("higgs-one-loop", "higgs-zero-counterterms")}) {
    const DiffReport report = diffRules(rules(a), rules(b));
    EXPECT_THAT(test::findingsOf(report), IsEmpty()) << a;
    EXPECT_THAT(diffNotes(report), Not(AnyOf(HasSubstr("left out"), HasSubstr("Sqrt2")))) << a;
  }
  for (const char* name : {"feynrules-rows", "lanhep-scan", "feynrules-colour-epsilon"})
    EXPECT_THAT(test::failuresOf(test::checked(rules(name), "")), IsEmpty()) << name;
}

TEST(SharedFiles, ThoseOfFeynRulesAndLanhepHaveConsistentVertices) {
  FEYNCT_NEEDS_TEST_DATA();
  EXPECT_THAT(test::failuresOf(test::checked(test::publishedRules("samples/mod/feynrules-2HDM-II.mod"), "")),
              IsEmpty());
  // This one has counterterms for two functions only, and defines no constant.
  const CheckReport report = test::checked(test::publishedRules("samples/mod/lanhep-VDM.mod"), "");
  for (const char* name : {"colour", "conjugate", "symmetry"})
    EXPECT_EQ(test::tallyOf(report, name).failed, 0) << name;
  EXPECT_LT(occurrences(checkText(report), "\n"), 70U);
}

}  // namespace
}  // namespace feynct
