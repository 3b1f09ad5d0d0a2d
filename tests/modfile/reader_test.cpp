#include "modfile/reader.hpp"

#include <gmock/gmock.h>

#include <random>

#include "ir/resolve.hpp"
#include "modfile/reading_error.hpp"
#include "support/read_back.hpp"
#include "support/support.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using test::readingError;
using testing::ElementsAre;
using testing::HasSubstr;

const std::string kClasses = R"(IndexRange[Index[Family]] = Range[2]
IndexRange[Index[Colour]] = NoUnfold[Range[3]]
M$ClassesDescription = {
  F[1] == {SelfConjugate -> False, Indices -> {Index[Family], Index[Colour]}, Mass -> m, QuantumNumbers -> -Charge},
  S[1] == {SelfConjugate -> True, Mass -> M, Mass[Loop] -> Mtree}}
)";

const std::string kYukawa = kClasses + R"(m[2, ___] = heavy (* café *)
If[!ValueQ[$Sign], $Sign = 1]
Cut = Identity
M$CouplingMatrices = {
  C[-F[1, {i, a}], F[1, {j, b}], S[1]] == $Sign I IndexDelta[a, b] *
    {{y, dy}, {0, dZ[i, j]}}}
RenConst[dy] := Cut[MassRC[S[1]]]
RenConst[dZ[i_, j_]] := 0
RenConst[dZ[i_, i_]] := dy TheMass[F[1, {i}]]
)";

std::string valueIn(const FeynmanRules& rules, const std::string& text) {
  return toString(resolved(rules, parseExpression(text)));
}

std::string definitionIn(const FeynmanRules& rules, const std::string& constant) {
  const auto definition = rules.definition(parseExpression(constant));
  return definition ? toString(definition->value) : "undefined";
}

std::string couplingsOf(const FeynmanRules& rules) {
  std::string text;
  for (const Coupling& coupling : rules.couplings) {
    text += toString(coupling.where) + " " + toString(vertexOf(rules, coupling.legs));
    for (const std::vector<Expr>& row : coupling.rows) text += " " + toString(list(row));
  }
  return text;
}

TEST(ModelFile, GivesClassesCouplingsAndConstants) {
  const FeynmanRules rules = readModelText(kYukawa, "y.mod");
  ASSERT_EQ(rules.classes.size(), 2U);
  EXPECT_THAT(rules.classes[0].indices, ElementsAre("Family", "Colour"));
  EXPECT_EQ(indexRange(rules, "Colour"), 3);
  EXPECT_TRUE(rules.classes[1].selfConjugate);
  EXPECT_EQ(couplingsOf(rules),
            "y.mod:10:3 C[-F[1, {i, a}], F[1, {j, b}], S[1]] {I*IndexDelta[a, b]*y, I*IndexDelta[a, b]*dy} "
            "{0, I*IndexDelta[a, b]*dZ[i, j]}");
  EXPECT_EQ(valueIn(rules, "{Mass[S[1]], Mass[S[1], Loop], Mass[-F[1, {2, 3}], Loop], TheMass[F[1, {1}]]}"),
            "{M, Mtree, heavy, m[1]}");
  EXPECT_EQ(definitionIn(rules, "dZ[2, 2]"), "dy*heavy");
  EXPECT_EQ(definitionIn(rules, "dZ[1, 2]"), "0");
  EXPECT_EQ(definitionIn(rules, "dx"), "undefined");
  EXPECT_EQ(rules.definitions.at(parseExpression("dZ[1, 1]")).where.line, 14);
  EXPECT_EQ(rules.constantPatterns.size(), 3U);
}

TEST(ModelFile, TakesSettingsThatActAtLoadAndAtUse) {
  const FeynmanRules rules = readModelText(
      kYukawa, "y.mod",
      {{Expr::symbol("$Sign"), Expr::integer(-1)}, {Expr::symbol("Cut"), Expr::symbol("UVDivergentPart")}});
  EXPECT_EQ(toString(rules.couplings.at(0).rows[0][0]), "-I*IndexDelta[a, b]*y");
  EXPECT_EQ(definitionIn(rules, "dy"), "UVDivergentPart[ReTilde[SelfEnergy[S[1] -> S[1], M]]]");
}

TEST(ModelFile, NamesASettingThatItDoesNotUse) {
  EXPECT_THAT(
      readModelText(kYukawa, "y.mod", {{Expr::symbol("$Sgn"), Expr()}, {Expr::symbol("$Sign"), Expr()}})
          .notes,
      ElementsAre("y.mod does not use $Sgn, so setting it has no effect there"));
}

TEST(ModelFile, ReadsTheSameHoweverItWasSaved) {
  const test::TempFolder folder;
  const auto read = [&](const std::string& bytes) {
    return couplingsOf(readModelFile(folder.write("y.mod", bytes)));
  };
  std::string latin1 = kYukawa, dos, mac, utf16 = "\xFF\xFE";
  latin1.replace(latin1.find("é"), 2, "\xE9");
  for (const char c : latin1) {
    dos += c == '\n' ? " \t\r\n" : std::string(1, c);
    mac += c == '\n' ? '\r' : c;
    utf16 += {c, '\0'};
  }
  for (const std::string& bytes :
       {latin1, dos, mac, utf16, "\xEF\xBB\xBF" + kYukawa, kYukawa.substr(0, kYukawa.size() - 1)}) {
    EXPECT_EQ(read(bytes), read(kYukawa));
  }
}

TEST(ModelFile, LoadsFilesBesideIt) {
  const test::TempFolder folder;
  folder.write("y.mod", kYukawa);
  const FeynmanRules rules = readModelFile(folder.write("yLimit.mod", R"(
    LoadModel[StringReplace[$Input, "Limit" -> ""], ""]
    SetOptions[InsertFields, ExcludeParticles -> {S[1|2]}]
    M$CouplingMatrices = M$CouplingMatrices /. y -> 0)"));
  EXPECT_TRUE(rules.couplings.at(0).rows[0][0].isZero());
  EXPECT_THAT(rules.excludedClasses, ElementsAre(1));

  const auto error = [&](const std::string& text) {
    return readingError([&] { readModelFile(folder.write("a.mod", text)); });
  };
  folder.write("b.mod", "\nLoadModel[\"a\"]");
  EXPECT_THAT(error("LoadModel[\"b\"]"), HasSubstr("b.mod:2:1: error: 'a.mod' loads itself"));
  EXPECT_THAT(error("LoadModel[\"c\"]"), HasSubstr("a.mod:1:1: error: cannot load 'c.mod'"));
  EXPECT_THAT(error("LoadModel[\"../y\"]"), HasSubstr("only files beside this one"));
  EXPECT_THAT(error("Do[LoadModel[\"y\"], {100}]"), HasSubstr("more than 16 models"));
}

TEST(ModelFile, SaysWhatItLeavesOut) {
  const FeynmanRules rules = readModelText(kClasses + R"(M$CouplingMatrices = {
    C[S[1], S[1], S[1]] == {{g}, {h}},
    C[S[1], S[1], S[1], S[1], S[1]] == {{g}},
    C[S[1], S[1], S[1], S[1]] == {{gc1}}}
    M$FACouplings = {gc1 -> 3 g})",
                                           "y.mod");
  EXPECT_EQ(couplingsOf(rules), "y.mod:9:5 C[S[1], S[1], S[1], S[1]] {3*g}");
  EXPECT_THAT(rules.notes,
              ElementsAre("y.mod:7:5: left out 1 coupling of type SSS with 2 rows, where Lorentz.gen has 1",
                          "y.mod:8:5: left out 1 coupling of type SSSSS, which Lorentz.gen lacks"));
}

TEST(ModelFile, LocatesMalformedEntries) {
  const std::pair<const char*, const char*> cases[] = {
      {"C[S[1], S[7]] == {{0}, {0}}", "y.mod:7:9: error: S[7] is not in M$ClassesDescription"},
      {"C[S[1], S[1, {i}]] == {{0}, {0}}", "y.mod:7:9: error: S[1, {i}] has too many indices"},
      {"C[-F[1, {3}], F[1]] == {{0}}",
       "y.mod:7:4: error: 3 is neither a name nor a value of the index Family"},
      {"C[S[1], S[1]] == {{0, 1}, {0}}", "y.mod:7:1: error: the rows of this coupling differ in length"},
      {"C[S[1], S[1]] == g", "y.mod:7:1: error: expected a matrix"},
      {"C[S[1], S[1]] -> {{0}}", "y.mod:7:1: error: expected an entry of the form a == b"},
  };
  for (const auto& entry : cases) {
    const std::string text = kClasses + "M$CouplingMatrices = {\n" + entry.first + "}";
    EXPECT_THAT(readingError([&] { readModelText(text, "y.mod"); }), testing::StartsWith(entry.second));
  }
  EXPECT_THAT(readingError([] { readModelText("", "y.mod"); }),
              HasSubstr("does not define M$ClassesDescription"));
  EXPECT_THAT(
      readingError([] { readModelText(kYukawa + "IndexRange[Index[Family]] = Range[1000]", "y.mod"); }),
      HasSubstr("the index Family has more than 100 values"));
}

TEST(ModelFileProperty, ADamagedFileIsReadOrGetsALocatedError) {
  std::mt19937 random(1);
  int refused = 0;
  for (int i = 0; i < 200; ++i) {
    std::string text = kYukawa;
    const std::size_t at = random() % text.size();
    text.replace(at, i % 2 == 0 ? text.size() : random() % 8,
                 text.substr(random() % text.size(), random() % 8));
    const std::string error = readingError([&] { readModelText(text, "y.mod"); });
    EXPECT_THAT(error, testing::AnyOf("no error", testing::ContainsRegex("^y.mod:[0-9]+:[0-9]+: error")))
        << text;
    refused += error == "no error" ? 0 : 1;
  }
  EXPECT_GT(refused, 100);
}

// The counts are those of "==" entries in the files, less what the notes name.
TEST(ModelFile, ReadsThePublishedFiles) {
  FEYNCT_NEEDS_TEST_DATA();
  const std::tuple<const char*, std::size_t, std::size_t, std::size_t> files[] = {
      {"reference/MSSM.mod", 23, 383, 0},
      {"reference/MSSMQCD.mod", 26, 403, 0},
      {"reference/MSSMCT.mod", 26, 489, 0},
      {"reference/SQCDCT.mod", 26, 489, 0},
      {"reference/SM.mod", 14, 115, 2},
      {"reference/SMQCD.mod", 16, 121, 2},
      {"reference/THDM.mod", 17, 211, 0},
      {"samples/mod/MSSMCT-2016-04.mod", 26, 503, 0},
      {"samples/mod/feynhiggs-MSSMCT-dump.mod", 26, 477, 0},
      {"samples/mod/feynrules-2HDM-II.mod", 19, 208, 0},
      {"samples/mod/lanhep-VDM.mod", 26, 178, 0},
      {"samples/mod/sarah-NMSSM.mod", 22, 182, 0}};
  for (const auto& [file, classes, couplings, notes] : files) {
    const FeynmanRules rules = readModelFile(test::sharedData(file).value_or(""));
    EXPECT_EQ(rules.classes.size(), classes) << file;
    EXPECT_EQ(rules.couplings.size(), couplings) << file;
    EXPECT_EQ(rules.notes.size(), notes) << file;
  }
}

}  // namespace
}  // namespace feynct
