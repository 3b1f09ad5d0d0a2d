#include "check/check.hpp"

#include <gmock/gmock.h>

#include "check/check_support.hpp"
#include "support/read_back.hpp"
#include "support/support.hpp"

namespace feynct {
namespace {

using test::edited;
using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::UnorderedElementsAre;

/// Coloured and neutral scalars, Dirac and Majorana fermions and an octet of vectors, at tree level.
const std::string kTreeFile = R"(
IndexRange[Index[Flavour]] = Range[2]
IndexRange[Index[Colour]] = NoUnfold[Range[3]]
IndexRange[Index[Gluon]] = NoUnfold[Range[8]]
M$ClassesDescription = {
  F[1] == {SelfConjugate -> True, Indices -> {Index[Flavour]}, Mass -> MN},
  F[2] == {SelfConjugate -> False, Indices -> {Index[Colour]}, Mass -> MQ, QuantumNumbers -> 2/3 Charge},
  S[1] == {SelfConjugate -> False, Indices -> {Index[Colour]}, Mass -> MS, QuantumNumbers -> 2/3 Charge},
  S[2] == {SelfConjugate -> True, Mass -> MH},
  V[1] == {SelfConjugate -> True, Indices -> {Index[Gluon]}, Mass -> 0}}
M$CouplingMatrices = {
  C[-F[2, {o1}], F[2, {o2}], V[1, {a3}]] == -I g SUNT[a3, o1, o2] {{1}, {1}},
  C[-S[1, {o1}], S[1, {o2}], V[1, {a3}]] == I g SUNT[a3, o1, o2] {{1}},
  C[F[1, {n1}], F[2, {o2}], -S[1, {o3}]] == I IndexDelta[o2, o3] {{y[n1]}, {0}},
  C[-F[2, {o1}], F[1, {n2}], S[1, {o3}]] == I IndexDelta[o1, o3] {{0}, {Conjugate[y[n2]]}},
  C[F[1, {n1}], F[1, {n2}], S[2]] == I {{y[n1] y[n2]}, {Conjugate[y[n1]] Conjugate[y[n2]]}},
  C[V[1, {a1}], V[1, {a2}], V[1, {a3}]] == g SUNF[a1, a2, a3] {{1}}}
)";

/// One real scalar, with all its counterterms. Its quartic coupling is minimally subtracted.
const std::string kScalarFile = R"(
M$ClassesDescription = {S[1] == {SelfConjugate -> True, Mass -> M}}
M$CouplingMatrices = {
  C[S[1], S[1]] == -I {{0, dZ}, {0, dMsq + M^2 dZ}},
  C[S[1], S[1], S[1]] == -I {{g, g dq/q + 3/2 g dZ}},
  C[S[1], S[1], S[1], S[1]] == -I {{q, dq + 2 q dZ}}}
RenConst[dZ] := FieldRC[S[1]]
RenConst[dMsq] := MassRC[S[1]]
RenConst[dT] := TadpoleRC[S[1]]
RenConst[dq] := UVDivergentPart[VertexFunc[{S[1], S[1]} -> {S[1], S[1]}]]
)";

CheckReport checkedText(const std::string& text) { return test::checked(readModelText(text, "Toy.mod"), ""); }

TEST(CheckVertices, PassWhereTheyAreRight) {
  const CheckReport report = checkedText(kTreeFile);
  EXPECT_THAT(test::failuresOf(report), IsEmpty());
  EXPECT_THAT(report.notes, Contains(HasSubstr("no counterterms")));
}

TEST(CheckVertices, FindAViolatedCharge) {
  const CheckReport report =
      checkedText(edited(kTreeFile, "MS, QuantumNumbers -> 2/3", "MS, QuantumNumbers -> 1/3"));
  EXPECT_THAT(test::failuresOf(report), ElementsAre("charge C[F[1, {n1}], F[2, {o2}], -S[1, {o3}]]",
                                                    "charge C[-F[2, {o1}], F[1, {n2}], S[1, {o3}]]"));
  EXPECT_EQ(report.failures.at(0).message, "Charge adds up to 0.333333");
}

TEST(CheckVertices, FindATransposedGenerator) {
  const std::string text = edited(kTreeFile, "== I g SUNT[a3, o1, o2]", "== I g SUNT[a3, o2, o1]");
  EXPECT_THAT(test::failuresOf(checkedText(text)),
              ElementsAre("colour C[-S[1, {o1}], S[1, {o2}], V[1, {a3}]]"));
}

TEST(CheckVertices, AcceptAClassOfAntitriplets) {
  std::string text = edited(kTreeFile, "== I g SUNT[a3, o1, o2]", "== -I g SUNT[a3, o2, o1]");
  text = edited(text, "MS, QuantumNumbers -> 2/3", "MS, QuantumNumbers -> -2/3");
  text = edited(text, "F[1, {n2}], S[1, {o3}]]", "F[1, {n2}], -S[1, {o3}]]");
  text = edited(text, "F[2, {o2}], -S[1, {o3}]]", "F[2, {o2}], S[1, {o3}]]");
  EXPECT_THAT(test::failuresOf(checkedText(text)), IsEmpty());
}

TEST(CheckVertices, FindAWrongOrMissingConjugate) {
  EXPECT_THAT(test::failuresOf(checkedText(edited(kTreeFile, "Conjugate[y[n2]]}}", "y[n2]}}"))),
              UnorderedElementsAre("conjugate C[F[1, {n1}], F[2, {o2}], -S[1, {o3}]]",
                                   "conjugate C[-F[2, {o1}], F[1, {n2}], S[1, {o3}]]"));
  EXPECT_THAT(test::failuresOf(checkedText(edited(kTreeFile, "== g SUNF", "== I g SUNF"))),
              ElementsAre("conjugate C[V[1, {a1}], V[1, {a2}], V[1, {a3}]]"));
  const CheckReport report = checkedText(edited(
      kTreeFile, "C[F[1, {n1}], F[2, {o2}], -S[1, {o3}]] == I IndexDelta[o2, o3] {{y[n1]}, {0}},", ""));
  ASSERT_EQ(report.failures.size(), 1U);
  EXPECT_EQ(report.failures[0].message,
            "the file lacks the conjugate, C[F[2, {o1}], F[1, {n2}], -S[1, {o3}]]");
}

TEST(CheckVertices, FindRulesThatDependOnTheOrderOfTheirLegs) {
  const std::string symmetric = "{{y[n1] y[n2]}, {Conjugate[y[n1]] Conjugate[y[n2]]}}";
  for (const char* rows :
       {"{{y[n1]}, {Conjugate[y[n1]]}}", "IndexDelta[n1, 1] IndexDelta[n2, 2] {{1}, {1}}"}) {
    EXPECT_THAT(test::failuresOf(checkedText(edited(kTreeFile, symmetric, rows))),
                ElementsAre("symmetry C[F[1, {n1}], F[1, {n2}], S[2]]"));
  }
  EXPECT_THAT(test::failuresOf(checkedText(edited(kTreeFile, "SUNF[a1, a2, a3]", "SUNT[a1, a2, a3]"))),
              Contains("symmetry C[V[1, {a1}], V[1, {a2}], V[1, {a3}]]"));
}

TEST(CheckFiniteness, PassesForARenormalizedScalar) {
  const CheckReport report = checkedText(kScalarFile);
  EXPECT_THAT(test::failuresOf(report), IsEmpty());
  EXPECT_EQ(test::tallyOf(report, "uv").count, 4);
  // A tadpole; a bubble and a tadpole loop; three bubbles for each vertex.
  EXPECT_EQ(test::tallyOf(report, "uv").diagrams, 9);
}

TEST(CheckFiniteness, FindsAMissingEntry) {
  const CheckReport report =
      checkedText(edited(kScalarFile, "C[S[1], S[1]] == -I {{0, dZ}, {0, dMsq + M^2 dZ}},", ""));
  EXPECT_THAT(test::failuresOf(report), ElementsAre("uv C[S[1], S[1]]"));
  EXPECT_THAT(report.failures.at(0).message, HasSubstr("the counterterm is missing"));
}

TEST(CheckFiniteness, FindsAWrongOrMissingTadpole) {
  for (const auto& [before, after] :
       {std::pair{":= TadpoleRC", ":= -TadpoleRC"}, std::pair{"RenConst[dT] := TadpoleRC[S[1]]", ""}}) {
    EXPECT_THAT(test::failuresOf(checkedText(edited(kScalarFile, before, after))), ElementsAre("uv C[S[1]]"));
  }
}

TEST(CheckFiniteness, FindsAnUndefinedConstantEvenWhereNoPoleIsNeeded) {
  const CheckReport report = checkedText(edited(kScalarFile, "RenConst[dZ] := FieldRC[S[1]]", ""));
  EXPECT_THAT(test::failuresOf(report), Contains("definition C[S[1], S[1]]"));
  EXPECT_EQ(report.failures.at(0).message, "no definition for dZ");
}

TEST(CheckFiniteness, FailsForAValueThatIsNoNumber) {
  const CheckReport report =
      checkedText(edited(kScalarFile, ":= MassRC[S[1]]", ":= MassRC[S[1]]/(M - Abs[M])"));
  EXPECT_THAT(test::failuresOf(report), ElementsAre("uv C[S[1], S[1]]"));
  EXPECT_THAT(checkText(report), HasSubstr("not a number"));
}

TEST(CheckCommand, ReportsByTextJsonAndStatus) {
  const test::TempFolder folder;
  const test::RunResult good = test::runFeynct({"check", folder.write("Good.mod", kScalarFile)});
  EXPECT_EQ(good.status, 0) << good.err;
  EXPECT_THAT(good.out, AllOf(HasSubstr("SSSS"), HasSubstr("All checks pass.")));
  EXPECT_EQ(good.err, "");

  const std::string bad = folder.write("Bad.mod", edited(kScalarFile, "{q, dq + ", "{q, 2 dq + "));
  const test::RunResult text = test::runFeynct({"check", bad});
  EXPECT_EQ(text.status, 1);
  EXPECT_THAT(text.out,
              AllOf(HasSubstr("Bad.mod:6:3: uv: C[S[1], S[1], S[1], S[1]]"), HasSubstr("1 failure.")));
  const test::RunResult json = test::runFeynct({"check", bad, "--json"});
  EXPECT_EQ(json.status, 1);
  EXPECT_THAT(json.out, AllOf(HasSubstr(R"("failures": [)"), HasSubstr(R"("check": "uv")"),
                              HasSubstr(R"("vertex": "C[S[1], S[1], S[1], S[1]]")")));

  EXPECT_EQ(test::runFeynct({"check", folder.path("Absent.mod")}).status, 2);
  EXPECT_EQ(test::runFeynct({"check", bad, "--model", "absent"}).status, 2);
}

TEST(CheckCommand, RefusesASettingThatWouldChangeNothing) {
  const test::TempFolder folder;
  const std::string file = folder.write("Good.mod", kScalarFile + "If[$Own, 1, 2]");
  const auto withSetting = [&](const std::string& setting) {
    return test::runFeynct({"check", file, "--model", "sm", "--set", setting});
  };
  EXPECT_EQ(withSetting("$Own=True").status, 0);
  EXPECT_EQ(withSetting("$CKM=True").status, 0);
  EXPECT_THAT(withSetting("$CKN=True").err, HasSubstr("did you mean '$CKM'?"));
  EXPECT_THAT(withSetting("MW=80").err, HasSubstr("MW is a parameter"));
}

}  // namespace
}  // namespace feynct
