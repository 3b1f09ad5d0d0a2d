#include <gmock/gmock.h>

#include <algorithm>
#include <array>
#include <random>

#include "check/check_support.hpp"
#include "diff/diff_support.hpp"
#include "support/read_back.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using test::edited;
using test::findingsOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

const std::string kDiffClasses = R"(IndexRange[Index[Family]] = Range[3]
IndexRange[Index[Colour]] = NoUnfold[Range[3]]
IndexRange[Index[Gluon]] = NoUnfold[Range[8]]
M$ClassesDescription = {
  F[1] == {SelfConjugate -> False, Indices -> {Index[Family], Index[Colour]}, Mass -> m, QuantumNumbers -> {Charge}},
  F[2] == {SelfConjugate -> True, Indices -> {Index[Family]}, Mass -> n},
  S[1] == {SelfConjugate -> True, Mass -> M, Mass[Loop] -> Mtree},
  S[2] == {SelfConjugate -> False, Indices -> {Index[Family], Index[Colour]}, Mass -> k},
  U[1] == {SelfConjugate -> False, Indices -> {Index[Gluon]}, Mass -> 0},
  V[1] == {SelfConjugate -> True, Indices -> {Index[Gluon]}, Mass -> 0},
  V[2] == {SelfConjugate -> True, Mass -> MV}}
GaugeXi[V[2]] = GaugeXi[x]
)";

/// Every vertex type whose rows change when legs are exchanged. It is no consistent theory.
const std::string kDiffModel = kDiffClasses + R"(M$CouplingMatrices = {
  C[-F[1, {i, a}], F[1, {j, b}]] == IndexDelta[a, b] {{0, dZ[i, j]}, {0, -Conjugate[dZ[j, i]]}, {0, dM m[i]}, {0, dM m[j]}},
  C[S[1], V[2]] == {{0, MV dW}, {0, -2 MV dW}},
  C[U[1, {a}], -U[1, {b}]] == IndexDelta[a, b] {{0, dW}, {0, dM}},
  C[-F[1, {i, a}], F[1, {j, b}], V[1, {c}]] == I g SUNT[c, a, b] {{y[i, j], dg}, {Conjugate[y[j, i]], dZ[i, j]}},
  C[-F[1, {i, a}], F[1, {j, b}], S[1]] == IndexDelta[a, b] {{y[i, j], dM}, {g y[j, i], dg}},
  C[F[2, {i}], F[2, {j}], V[2]] == {{y[i, j], 0}, {-y[j, i], 0}},
  C[S[2, {i, a}], -S[2, {j, b}], V[1, {c}]] == g SUNT[c, b, a] IndexDelta[i, j] {{1, dg + dW/2}},
  C[-U[1, {a}], U[1, {b}], V[1, {c}]] == g SUNF[a, b, c] {{1, dg}, {0, dW}},
  C[V[1, {a}], V[1, {b}], V[1, {c}]] == g SUNF[a, b, c] {{1, dg}},
  C[V[1, {a}], V[1, {b}], V[2], V[2]] == IndexDelta[a, b] {{2 g, dg}, {-g, dW}, {-g, dW}},
  C[V[1, {a}], V[1, {b}], V[1, {c}], V[1, {d}]] == g^2 {{SUNF[a, c, b, d] - SUNF[a, d, c, b]},
    {SUNF[a, b, c, d] + SUNF[a, d, c, b]}, {-SUNF[a, b, c, d] - SUNF[a, c, b, d]}},
  C[S[2, {i, a}], -S[2, {j, b}], S[2, {l, c}], -S[2, {o, d}]] ==
    {{y[i, j] y[l, o] SUNTSum[b, a, d, c] + y[i, o] y[l, j] SUNTSum[d, a, b, c], 0}}
}
RenConst[dM] := MassRC[S[1]]
RenConst[dW] := -DSelfEnergy[V[2]]
RenConst[dV] := UVDivergentPart[FieldRC[V[1]]]
RenConst[dg] := g (dV - dW)/2
RenConst[dZ[i_, j_]] := FieldRC[F[1, {i}], F[1, {j}]][[1]]
)";

DiffReport diffOfTexts(const std::string& a, const std::string& b) {
  return diffRules(readModelText(a, "a.mod"), readModelText(b, "b.mod"));
}

DiffReport diffAfterEdit(const std::string& before, const std::string& after) {
  return diffOfTexts(kDiffModel, edited(kDiffModel, before, after));
}

std::vector<std::string> findingsForEntries(const std::string& a, const std::string& b) {
  return findingsOf(diffOfTexts(kDiffClasses + "M$CouplingMatrices = {" + a + "}",
                                kDiffClasses + "M$CouplingMatrices = {" + b + "}"));
}

TEST(Diff, IgnoresTheForm) {
  const std::pair<const char*, const char*> pairs[] = {
      {"C[S[1], S[1], S[1]] == {{(a + b)^2/Sqrt[2]}}",
       "C[S[1], S[1], S[1]] == Sqrt[2]/2 {{a^2 + 2 a b + b^2}}"},
      {"C[S[1], S[1], S[1]] == {{(a + b)^2/3 - a^2/3 - b (2 a + b)/3}}", ""},
      {"C[S[1], V[2]] == {{0, d}, {0, -d}}", "C[S[1], V[2]] == {{0, 2 d}, {0, 0}}"},
      {"C[S[2, {1, a}], -S[2, {1, b}], S[2, {2, c}], -S[2, {2, d}]] == {{SUNTSum[b, a, d, c]}}",
       "C[S[2, {2, c}], -S[2, {1, b}], S[2, {1, a}], -S[2, {2, d}]] == "
       "{{IndexDelta[b, c] IndexDelta[a, d]/2 - IndexDelta[a, b] IndexDelta[c, d]/6}}"},
      {"C[F[2, {i}], F[2, {j}], S[1]] == IndexDelta[i, j] n[i] {{1}, {2}}",
       "C[F[2, {1}], F[2, {1}], S[1]] == n[1] {{1}, {2}}, C[F[2, {2}], F[2, {2}], S[1]] == n[2] {{1}, {2}},"
       "C[F[2, {3}], F[2, {3}], S[1]] == Mass[F[2, {3}]] {{1}, {2}}"},
      {"C[F[2, {1}], F[2, {j}], S[1]] == {{h[j]}, {0}}",
       "C[F[2, {i}], F[2, {j}], S[1]] == "
       "{{IndexDelta[i, 1] h[j] + IndexDelta[j, 1] h[i] - IndexDelta[i, 1] IndexDelta[j, 1] h[1]}, {0}}"},
  };
  for (const auto& [a, b] : pairs) {
    EXPECT_THAT(findingsForEntries(a, b), IsEmpty()) << a;
    EXPECT_THAT(findingsForEntries(b, a), IsEmpty()) << a;
  }
}

TEST(Diff, FindsAFaultInOneFlavourOrColourStructure) {
  const DiffReport report =
      diffAfterEdit("{g y[j, i], dg}", "{g y[j, i] (1 + IndexDelta[i, 2] IndexDelta[j, 3]/10^6), dg}");
  ASSERT_THAT(findingsOf(report), ElementsAre("differs C[-F[1, {i, a}], F[1, {j, b}], S[1]] 0"));
  EXPECT_EQ(report.couplings[0].example, "C[-F[1, {2, a}], F[1, {3, b}], S[1]]");
  EXPECT_THAT(findingsOf(diffAfterEdit("SUNT[c, b, a]", "SUNT[c, a, b]")),
              ElementsAre("differs C[S[2, {i, a}], -S[2, {j, b}], V[1, {c}]] 0,1"));
  EXPECT_EQ(findingsOf(diffAfterEdit("SUNTSum[d, a, b, c]", "SUNTSum[b, a, d, c]")).size(), 1U);
}

TEST(Diff, NamesTheConstantsWhoseCoefficientsDiffer) {
  // dg is written out, which changes nothing; only dM is new.
  const DiffReport report = diffAfterEdit("{{1, dg + dW/2}}", "{{1, g (dV - dW)/2 + dW/2 + dM}}");
  ASSERT_EQ(findingsOf(report).size(), 1U);
  EXPECT_THAT(report.couplings[0].orders, ElementsAre(1));
  EXPECT_THAT(report.couplings[0].constants, ElementsAre("dM"));
  EXPECT_THAT(diffText(report, "a", "b"), HasSubstr("differs (counterterm)\n    coefficients of dM\n"));
  EXPECT_THAT(diffText(report, "a", "b"), HasSubstr("A: a.mod:20\n    B: b.mod:20\n"));
}

TEST(Diff, ReportsMissingAndRepeatedEntries) {
  const std::string entry = "C[S[2, {i, a}], -S[2, {j, b}], V[2]] == {{0, d}}";
  const std::string twin = "C[-S[2, {j, b}], S[2, {i, a}], V[2]] == {{0, -d}}";
  EXPECT_THAT(findingsForEntries(entry, ""), ElementsAre("only_in_a C[S[2, {i, a}], -S[2, {j, b}], V[2]] 1"));
  EXPECT_THAT(findingsForEntries("", entry), ElementsAre("only_in_b C[S[2, {i, a}], -S[2, {j, b}], V[2]] 1"));
  EXPECT_THAT(findingsForEntries(entry, entry + "," + twin),
              ElementsAre("duplicate C[-S[2, {j, b}], S[2, {i, a}], V[2]] 1"));
  EXPECT_THAT(findingsForEntries(entry + "," + entry, twin),
              ElementsAre("duplicate C[S[2, {i, a}], -S[2, {j, b}], V[2]] 1"));
}

TEST(Diff, ComparesOnlyTheTreeLevelWithAFileThatHasNoMore) {
  const DiffReport report =
      diffOfTexts(kDiffClasses + "M$CouplingMatrices = {C[S[1], S[1], S[1]] == {{g, dg}}}\nRenConst[dg] := 1",
                  kDiffClasses + "M$CouplingMatrices = {C[S[1], S[1], S[1]] == {{g}}}");
  EXPECT_FALSE(report.hasFindings());
  EXPECT_THAT(diffNotes(report), HasSubstr("B has no counterterms"));
  EXPECT_THAT(report.freeSymbols, ElementsAre("g"));
}

TEST(Diff, ComparesClasses) {
  const std::tuple<const char*, const char*, const char*> edits[] = {
      {"Mass -> n", "Mass -> k", "Mass"},
      {", Mass[Loop] -> Mtree", "", "Mass[Loop]"},
      {"{Charge}", "{-Charge}", "QuantumNumbers"},
      {"GaugeXi[x]", "1", "GaugeXi"},
      {"F[2] == {SelfConjugate -> True", "F[2] == {SelfConjugate -> False", "SelfConjugate"}};
  for (const auto& [before, after, property] : edits) {
    const DiffReport report = diffAfterEdit(before, after);
    ASSERT_EQ(report.classes.size(), 1U) << property;
    EXPECT_THAT(report.classes[0].properties, ElementsAre(property));
  }
  EXPECT_THAT(findingsOf(diffAfterEdit("Mass -> MV}", "Mass -> MV}, V[3] == {Mass -> 0}")),
              ElementsAre("only_in_b V[3]"));
  EXPECT_THAT(findingsOf(diffAfterEdit("Family]] = Range[3]", "Family]] = Range[2]")),
              testing::Contains("differs F[1]"));
}

TEST(Diff, KeepsThePartsOfSelfEnergiesApart) {
  const std::tuple<const char*, const char*, const char*, std::vector<std::string>> edits[] = {
      {"-DSelfEnergy[V[2]]", "-ReTilde[DSelfEnergy[V[2]]]", "dW", {"absorptive"}},
      {"UVDivergentPart[FieldRC[V[1]]]", "FieldRC[V[1]]", "dV", {"dispersive"}},
      {"MassRC[S[1]]", "MassRC[S[1][Mtree]]", "dM", {"pole", "dispersive"}},
      {"F[1, {j}]][[1]]", "F[1, {j}]][[2]]", "dZ[1, 1]", {"pole", "dispersive"}}};
  for (const auto& [before, after, constant, parts] : edits) {
    // dg follows from dV and dW, but is not to blame.
    const DiffReport report = diffAfterEdit(before, after);
    ASSERT_THAT(findingsOf(report), ElementsAre(std::string("differs ") + constant));
    EXPECT_EQ(report.constants[0].parts, parts);
  }
  EXPECT_THAT(findingsOf(diffAfterEdit("MassRC[S[1]]", "Re[SelfEnergy[S[1] -> S[1], M]]")), IsEmpty());
  EXPECT_THAT(findingsOf(diffAfterEdit("FieldRC[V[1]]]", "FieldRC[V[1]] /. g -> 0]")),
              ElementsAre("differs dV"));
}

TEST(Diff, TellsUndefinedConstantsFromHelpers) {
  EXPECT_THAT(findingsOf(diffAfterEdit("RenConst[dM] := MassRC[S[1]]", "")), ElementsAre("only_in_a dM"));
  EXPECT_THAT(findingsOf(diffAfterEdit(":= MassRC[S[1]]", ":= 2 dHalf; RenConst[dHalf] := MassRC[S[1]]/2")),
              IsEmpty());
  const std::string undefined = edited(kDiffModel, "RenConst[dM] := MassRC[S[1]]", "");
  const DiffReport report = diffOfTexts(undefined, undefined);
  EXPECT_FALSE(report.hasFindings());
  EXPECT_THAT(report.undefinedConstants, ElementsAre("dM"));
}

TEST(Diff, ComparesRulesThatNoCouplingUses) {
  const std::string a = kDiffModel + "RenConst[dk[i_]] := MassRC[S[2, {i}]]";
  const DiffReport report = diffOfTexts(a, edited(a, "MassRC[S[2, {i}]]", "FieldRC[S[2, {i}]]"));
  ASSERT_EQ(findingsOf(report).size(), 1U);
  EXPECT_THAT(report.constants[0].instances, ElementsAre("dk[1]", "dk[2]", "dk[3]"));
}

TEST(Diff, RefusesCircularConstants) {
  EXPECT_THROW(diffAfterEdit("UVDivergentPart[FieldRC[V[1]]]", "dg"), InputError);
}

/// Exchanges two legs of one kind by the rules of Lorentz.gen.
void exchangeLegs(const FeynmanRules& rules, Coupling& coupling, std::size_t first) {
  const std::string type = vertexType(rules, coupling.legs);
  if (type[first] != type[first + 1]) return;
  std::swap(coupling.legs[first], coupling.legs[first + 1]);
  auto& rows = coupling.rows;
  const auto negate = [&](std::size_t count) {
    for (std::size_t row = 0; row < count; ++row) {
      for (Expr& value : rows[row]) value = -value;
    }
  };
  if (type == "FF" || type == "FFV" || type == "UUV") std::swap(rows[0], rows[1]);
  if (type == "FF" || type == "FFV" || type == "UU") negate(2);
  if (type == "VVV" || type == "SSV") negate(1);
  if (type == "VVVV") std::swap(rows[1], rows[first == 1 ? 0 : 2]);
}

FeynmanRules reshuffled(FeynmanRules rules, std::mt19937& random) {
  for (Coupling& coupling : rules.couplings) {
    for (int i = 0; i < 5; ++i) exchangeLegs(rules, coupling, random() % (coupling.legs.size() - 1));
    std::map<std::string, Expr> renamed;
    for (Leg& leg : coupling.legs) {
      for (Expr& index : leg.indices) {
        index =
            renamed.emplace(index.name(), Expr::symbol("renamed" + std::to_string(random()))).first->second;
      }
    }
    for (std::vector<Expr>& row : coupling.rows) row = substitute(list(row), renamed).args();
  }
  std::shuffle(rules.couplings.begin(), rules.couplings.end(), random);
  return rules;
}

TEST(DiffProperty, PermutingLegsRenamingIndicesAndReorderingEntriesGivesNoFinding) {
  const FeynmanRules rules = readModelText(kDiffModel, "a.mod");
  std::mt19937 random(1);
  for (int trial = 0; trial < 10; ++trial)
    EXPECT_THAT(findingsOf(diffRules(rules, reshuffled(rules, random))), IsEmpty());
}

/// Changes a sign, a factor, an index or a conjugation; nothing if the value has no room for that.
std::optional<Expr> mutated(const Expr& value, unsigned kind) {
  if (value.isZero()) return std::nullopt;
  if (kind < 2) return value * (kind == 0 ? Expr::integer(-1) : Expr::rational(1001, 1000));
  bool done = false;
  const Expr changed = replace(value, [&](const Expr& part) -> std::optional<Expr> {
    if (done || (!part.isCall("y") && !part.isCall("dZ"))) return std::nullopt;
    done = true;
    return kind == 2 ? Expr::call(part.head(), {part[0], part[0]}) : Expr::call("Conjugate", {part});
  });
  return done ? std::optional(changed) : std::nullopt;
}

TEST(DiffProperty, OneChangedSignFactorIndexOrConjugationGivesExactlyOneFinding) {
  const FeynmanRules rules = readModelText(kDiffModel, "a.mod");
  std::mt19937 random(2);
  for (unsigned trial = 0; trial < 32;) {
    FeynmanRules changed = rules;
    Coupling& coupling = changed.couplings[random() % changed.couplings.size()];
    std::vector<Expr>& row = coupling.rows[random() % coupling.rows.size()];
    const std::size_t order = random() % row.size();
    const std::optional<Expr> value = mutated(row[order], trial % 4);
    if (!value) continue;
    ++trial;
    row[order] = *value;
    EXPECT_THAT(findingsOf(diffRules(rules, reshuffled(changed, random))),
                ElementsAre(fmt::format("differs {} {}", toString(vertexOf(rules, coupling.legs)), order)))
        << toString(*value);
  }
}

TEST(Diff, IsBlindToTheOrderOfLegsInThePublishedFile) {
  FEYNCT_NEEDS_TEST_DATA();
  const FeynmanRules rules = test::publishedRules("reference/MSSMCT.mod");
  std::mt19937 random(3);
  FeynmanRules changed = rules;
  Coupling& coupling = changed.couplings[400];
  coupling.rows[0][1] = -coupling.rows[0][1];
  EXPECT_THAT(findingsOf(diffRules(rules, reshuffled(changed, random))),
              ElementsAre("differs " + toString(vertexOf(rules, coupling.legs)) + " 1"));
}

TEST(DiffCommand, GivesStatusAndJson) {
  const test::TempFolder folder;
  const std::string a = folder.write("a.mod", kDiffModel);
  const std::string b =
      folder.write("b.mod", edited(kDiffModel, "{0, dM}}", "{0, If[$Flip === True, -dM, dM]}}"));
  const test::RunResult same = test::runFeynct({"diff", a, b, "--json"});
  EXPECT_EQ(same.status, 0) << same.err;
  EXPECT_EQ(same.out, "{\n  \"classes\": [],\n  \"couplings\": [],\n  \"constants\": []\n}\n");

  const test::RunResult flipped = test::runFeynct({"diff", a, b, "--json", "--set", "$Flip=True"});
  EXPECT_EQ(flipped.status, 1);
  EXPECT_THAT(flipped.out,
              HasSubstr("\"vertex\": \"C[U[1, {a}], -U[1, {b}]]\",\n      \"status\": \"differs\",\n"
                        "      \"orders\": [\n        1\n      ]"));
}

TEST(DiffCommand, RefusesAClassWithoutAMassOnlyWhereItIsNeeded) {
  const test::TempFolder folder;
  const std::string good = folder.write("good.mod", kDiffModel);
  const std::array<std::string, 3> cases[] = {{", Mass -> k", "S[2]", "S[2, {i}]"},
                                              {", Mass -> n", "F[2]", "F[2, {i}]"},
                                              {", Mass -> 0", "U[1]", "U[1]"}};
  for (const auto& [property, name, field] : cases) {
    const std::string text = edited(kDiffModel, property, "");
    const std::string unused = folder.write("unused.mod", text);
    const std::string used = folder.write("used.mod", edited(text, "dM m[i]", "dM Mass[" + field + "]"));
    EXPECT_EQ(test::runFeynct({"diff", unused, unused}).status, 0) << name;
    for (const test::RunResult& result :
         {test::runFeynct({"diff", used, used}), test::runFeynct({"diff", good, unused})}) {
      EXPECT_EQ(result.status, 2);
      EXPECT_THAT(result.err, HasSubstr(name + " has no Mass"));
    }
  }
}

TEST(DiffCommand, RefusesBadInput) {
  const test::TempFolder folder;
  const std::string good = folder.write("good.mod", kDiffModel);
  const std::pair<std::string, const char*> inputs[] = {
      {kDiffModel.substr(0, kDiffModel.find("SUNF")), "bad.mod:13:22: error: this '{' is never closed"},
      {std::string("\177ELF\2\1\1\0\0\0\0\0\3\0>", 15), "bad.mod"},
      {"f[n_] := f[n + 1]\nx = f[1]", "levels deep"},
      {"x = Range[10^12]", "bad.mod:1:5: error: evaluating this takes more than"},
      {std::string(17 << 20, ' '), "bad.mod: error: the file is larger than 16 MB"}};
  for (const auto& [text, message] : inputs) {
    const test::RunResult result = test::runFeynct({"diff", good, folder.write("bad.mod", text)});
    EXPECT_EQ(result.status, 2);
    EXPECT_THAT(result.err, HasSubstr(message));
  }
}

}  // namespace
}  // namespace feynct
