#include <gmock/gmock.h>

#include "modfile/reader.hpp"
#include "modfile/reading_error.hpp"
#include "modfile/tables.hpp"
#include "support/read_back.hpp"
#include "support/support.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using test::readingError;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

const std::string kSmallClasses = R"(M$ClassesDescription = {F[1] == {Mass -> m}, F[2] == {Mass -> n},
  S[1] == {Mass -> M}, S[2] == {SelfConjugate -> True, Mass -> K}, U[1] == {Mass -> 0},
  V[1] == {SelfConjugate -> True, Mass -> 0}, V[2] == {Mass -> W}}
)";

/// A generic model with one coupling. Leg n has the momentum kn, and if it is a vector the index mn.
std::string genericWith(const std::string& type, const std::string& vector) {
  std::string legs, fields;
  for (std::size_t i = 0; i < type.size(); ++i) {
    const std::string n = std::to_string(i + 1), start = (i > 0 ? ", t" : "t") + n + " " + type[i] + "[c" + n;
    legs += start + ", k" + n + (type[i] == 'V' ? ", {m" + n + "}]" : "]");
    fields += start + "]";
  }
  return "M$GenericCouplings = {AnalyticalCoupling[" + legs + "] == G[1][" + fields + "] . {" + vector + "}}";
}

FeynmanRules readWith(const std::string& generic, const std::string& entries) {
  const test::TempFolder folder;
  folder.write("m.gen", generic);
  return readModelFile(folder.write("m.mod", kSmallClasses + "M$CouplingMatrices = {" + entries + "}"));
}

std::string entriesOf(const FeynmanRules& rules) {
  std::string text;
  for (const Coupling& coupling : rules.couplings) {
    text += toString(vertexOf(rules, coupling.legs));
    for (const std::vector<Expr>& row : coupling.rows) text += " " + toString(list(row));
  }
  return text;
}

const std::string kRightFirst =
    genericWith("FFS", "NonCommutative[ChiralityProjector[1]], NonCommutative[ChiralityProjector[-1]]");
const std::string kYukawaEntry = "C[-F[1], F[2], S[1]] == {{r}, {l}}";

// In the expected rows, all momenta add up to zero.
TEST(GenericModel, TranslatesRowsByTheirStructure) {
  const char* const cases[][4] = {
      {"FFS", "1, NonCommutative[DiracMatrix[5]]", "C[-F[1], F[2], S[1]] == {{a}, {b}}",
       "C[-F[1], F[2], S[1]] {a - b} {a + b}"},
      {"VFF", "NonCommutative[ChiralityProjector[-1], DiracMatrix[m1]]", "C[V[1], -F[1], F[2]] == {{a, da}}",
       "C[-F[1], F[2], V[1]] {0, 0} {a, da}"},
      {"FFV", "FANonCommutative[FADiracMatrix[m3]], FANonCommutative[FADiracMatrix[m3], FADiracMatrix[5]]",
       "C[-F[1], F[2], V[1]] == {{v}, {-a}}", "C[-F[1], F[2], V[1]] {v + a} {v - a}"},
      {"FF", "NonCommutative[DiracSlash[k1]], 1", "C[-F[1], F[1]] == {{0, z}, {0, d}}",
       "C[-F[1], F[1]] {0, z} {0, -z} {0, d} {0, d}"},
      {"UUS", "1", "C[-U[1], U[1], S[2]] == {{a}}", "C[S[2], -U[1], U[1]] {a}"},
      {"UUV", "FourVector[k2, m3], FourVector[k3, m3]", "C[-U[1], U[1], V[1]] == {{a}, {a}}",
       "C[-U[1], U[1], V[1]] {-a} {0}"},
      {"SSV", "FourVector[k2, m3], FourVector[k1, m3]", "C[S[1], -S[1], V[1]] == {{-a - b}, {a + b}}",
       "C[S[1], -S[1], V[1]] {a + b}"},
      {"SVS", "I FourVector[k3 - k1, m2]/2", "C[S[1], V[1], -S[1]] == {{2 a}}",
       "C[S[1], -S[1], V[1]] {-I*a}"},
      {"SSV", "FourVector[k1, m3], FourVector[k3, m3]", "C[S[1], -S[1], V[1]] == {{2 a}, {a}}",
       "C[S[1], -S[1], V[1]] {a}"},
      {"VS", "FourVector[k1, m1]", "C[V[1], S[2]] == {{0, d}}", "C[S[2], V[1]] {0, 0} {0, d}"},
      {"SS", "1, ScalarProduct[k1, k1]", "C[S[2], S[2]] == {{0, d}, {0, z}}", "C[S[2], S[2]] {0, -z} {0, d}"},
      {"VVV",
       "MetricTensor[m1, m2] FourVector[k1 - k2, m3], MetricTensor[m2, m3] FourVector[k2 - k3, m1], "
       "MetricTensor[m1, m3] FourVector[k1 - k3, m2]",
       "C[V[1], V[2], -V[2]] == {{a}, {a}, {-a}}", "C[V[1], V[2], -V[2]] {-a}"},
      {"VVVV",
       "MetricTensor[m3, m1] MetricTensor[m2, m4], MetricTensor[m4, m1] MetricTensor[m2, m3], "
       "MetricTensor[m1, m2] MetricTensor[m3, m4]",
       "C[V[1], V[1], V[2], -V[2]] == {{a}, {b}, {c}}", "C[V[1], V[1], V[2], -V[2]] {c} {a} {b}"},
      {"SVV", "LeviCivita[m2, m3, k2, k3], FourVector[k2, m3] FourVector[k3, m2], MetricTensor[m2, m3]",
       "C[S[2], V[1], V[1]] == {{0}, {0}, {a}}", "C[S[2], V[1], V[1]] {a}"}};
  for (const auto& [type, vector, entry, expected] : cases) {
    const FeynmanRules rules = readWith(genericWith(type, vector), entry);
    EXPECT_EQ(entriesOf(rules), expected) << vector;
    EXPECT_THAT(rules.notes, IsEmpty()) << vector;
  }
}

TEST(GenericModel, ReportsWhatIsNoVertexOfOurs) {
  const char* const cases[][4] = {
      {"SVV", "LeviCivita[m2, m3, k2, k3], MetricTensor[m2, m3]", "C[S[2], V[1], V[1]] == {{b}, {a}}",
       "with the Lorentz structure LeviCivita[m2, m3, k2, k3]"},
      {"SSV", "FourVector[k1, m3], FourVector[k2, m3]", "C[S[1], -S[1], V[1]] == {{a}, {-b}}",
       "do not combine"},
      {"SSV", "FourVector[k1, m3], FourVector[k2, m3]", "C[S[1], -S[1], V[1]] == {{a, d}, {-a, d}}",
       "do not combine"},
      {"SSS", "ScalarProduct[k1, k2]", "C[S[2], S[2], S[2]] == {{a}}", "do not combine"},
      {"FFV", "NonCommutative[DiracMatrix[m3], DiracSlash[k3]]", "C[-F[1], F[1], V[1]] == {{a}}",
       "do not combine"},
      {"SSSSS", "1", "C[S[2], S[2], S[2], S[2], S[2]] == {{a}}", "which Lorentz.gen lacks"},
      {"SSSS", "1", "C[S[2], S[2], S[2]] == {{a}}", "m.gen lacks"}};
  for (const auto& [type, vector, entry, reason] : cases) {
    const FeynmanRules rules = readWith(genericWith(type, vector), entry);
    EXPECT_THAT(rules.couplings, IsEmpty()) << entry;
    EXPECT_THAT(rules.notes,
                ElementsAre(AllOf(HasSubstr("m.mod:4:23: left out 1 coupling"), HasSubstr(reason))));
    EXPECT_THROW(refuseLeftOut(rules, rules.leftOut.at(0).legs), InputError);
  }
}

TEST(GenericModel, LocatesFaults) {
  const std::pair<std::string, const char*> cases[] = {
      {"", "m.gen:1:1: error: this is no FeynArts model file: it does not define M$GenericCouplings"},
      {kRightFirst.substr(0, 60), "is never closed"},
      {"M$GenericCouplings = {a[b] == c}", "m.gen:1:23: error: expected AnalyticalCoupling"},
      {test::edited(kRightFirst, "k2", "k1"), "share a momentum"},
      {genericWith("FFS", "1"), "m.mod:4:23: error: the number of rows is 2 here, but 1 for FFS in"}};
  for (const auto& fault : cases)
    EXPECT_THAT(readingError([&] { readWith(fault.first, kYukawaEntry); }), HasSubstr(fault.second));
}

TEST(GenericModel, IsFoundBesideTheFileOrByName) {
  const test::TempFolder folder;
  const std::string file =
      folder.write("m.mod", kSmallClasses + "M$CouplingMatrices = {" + kYukawaEntry + "}");
  const std::string asWritten = "C[-F[1], F[2], S[1]] {r} {l}", exchanged = "C[-F[1], F[2], S[1]] {l} {r}";
  const std::string other = folder.write("other.gen", kRightFirst);
  EXPECT_EQ(entriesOf(readModelFile(file)), asWritten);
  EXPECT_EQ(entriesOf(readModelFile(file, {}, other)), exchanged);
  EXPECT_EQ(entriesOf(readModelFile(file, {}, folder.path("other"))), exchanged);
  EXPECT_THAT(readingError([&] { readModelFile(file, {}, "absent.gen"); }),
              StartsWith("absent.gen: error: no such file"));

  folder.write("m.gen", "LoadGenericModel[\"other\"]");
  EXPECT_EQ(entriesOf(readModelFile(file)), exchanged);
  EXPECT_EQ(entriesOf(readModelFile(folder.write("limit.mod", "LoadModel[\"m\"]"))), exchanged);
  EXPECT_EQ(entriesOf(readModelFile(file, {}, "Lorentz")), asWritten);
  folder.write("m.gen", "LoadGenericModel[\"Lorentz\"]");
  EXPECT_EQ(entriesOf(readModelFile(file)), asWritten);
}

TEST(GenericModel, IsNotGuessedForAFileThatLacksIt) {
  const test::TempFolder folder;
  const auto read = [&](const std::string& more, const std::string& statement) {
    return readModelFile(folder.write(
        "m.mod", kSmallClasses + "M$CouplingMatrices = {" + kYukawaEntry + more + "}\n" + statement));
  };
  const FeynmanRules foreign =
      read(", C[S[1], -S[1], V[1]] == {{a}, {-a}}, C[S[2], S[2], S[2]] == {{b}}", "");
  EXPECT_EQ(entriesOf(foreign), "C[S[2], S[2], S[2]] {b}");
  EXPECT_THAT(foreign.notes, testing::Contains(HasSubstr("--generic")));
  EXPECT_THAT(read("", "prt[\"x\"] = F[1]").notes,
              ElementsAre(AllOf(HasSubstr("LanHEP"), HasSubstr("--generic"))));
  EXPECT_THAT(read("", "FR$ClassesTranslation = {}").notes, ElementsAre(HasSubstr("FeynRules")));
}

TEST(Vanishing, SeesThroughTheFormButAssumesNoRelation) {
  for (const char* zero : {"(a + b)^2/c - a^2/c - b (2 a + b)/c", "Sqrt[2] x/2 - x/Sqrt[2]",
                           "Conjugate[I y[i]] + I Conjugate[y[i]]", "SUNF[a, b, c] + SUNF[a, c, b]",
                           "IndexDelta[i, j] - IndexDelta[j, i]"})
    EXPECT_TRUE(modfile::vanishes(parseExpression(zero))) << zero;
  for (const char* other : {"s^2 + c^2 - 1", "y - Conjugate[y]", "y[i, j] - y[j, i]", "a/10^15",
                            "a - 1.000000001 a", "SUNF[a, b, c] + SUNF[b, c, a]", "1/(a - b) - 1/(b - a)"})
    EXPECT_FALSE(modfile::vanishes(parseExpression(other))) << other;
}

TEST(Dialects, ScanDeclaresParametersAsReal) {
  const std::string text = kSmallClasses + R"(M$CouplingMatrices = {
    C[S[2], S[2], S[2]] == {{Conjugate[a] Conjugate[b] Sqrt2}}}
    Scan[(RealQ[#] = True)&, {a, c}]
  )";
  const FeynmanRules rules = readModelText(text, "m.mod");
  EXPECT_EQ(entriesOf(rules), "C[S[2], S[2], S[2]] {a*Conjugate[b]*Sqrt2}");
  EXPECT_EQ(toString(ModelFile(text, "m.mod").evaluate(parseExpression("Sqrt2^2"))), "2");
  for (const char* scan : {"Scan[Declare, {a}]", "Scan[Declare[#]&, {a}]"})
    EXPECT_THAT(readingError([&] { readModelText(text + scan, "m.mod"); }), HasSubstr("cannot run Declare"));
}

TEST(Dialects, LabelsAreKeptAndAttributesThatMatterRefused) {
  const std::string text = R"(M$CouplingMatrices = {}
    M$ClassesDescription = {S[1] == {PropagatorLabel -> ComposedChar["x", Index[Kind]]},
                            S[2] == {PropagatorLabel -> ComposedChar["x", "1"]}}
  )";
  const FeynmanRules rules = readModelText(text, "m.mod");
  EXPECT_EQ(rules.classes.at(0).label, "x");
  EXPECT_EQ(rules.classes.at(1).label, "");
  EXPECT_THAT(readingError([&] { readModelText(text + "Attributes[f] = {HoldFirst}", "m.mod"); }),
              HasSubstr("m.mod:4:3: error: the attribute HoldFirst is not supported"));
}

TEST(OpenRange, IsAnErrorOnlyWhereItsValueIsNeeded) {
  const std::string text =
      kSmallClasses + "M$CouplingMatrices = {C[S[2], S[2], S[2]] == {{IndexSum[y[i], {i, Top}]}}}\n";
  const FeynmanRules open = readModelText(text, "m.mod");
  EXPECT_EQ(entriesOf(open), "C[S[2], S[2], S[2]] {IndexSum[y[i], {i, Top}]}");
  EXPECT_THAT(readingError([&] { ModelFile(text, "m.mod").evaluate(Expr::symbol("Top")); }),
              AllOf(StartsWith("m.mod:4:48: error"), HasSubstr("--set 'Top=")));
  const std::string summed = "C[S[2], S[2], S[2]] {y[1] + y[2]}";
  EXPECT_EQ(entriesOf(readModelText(text, "m.mod", {{Expr::symbol("Top"), Expr::integer(2)}})), summed);
  EXPECT_EQ(entriesOf(readModelText(text + "Top = 2", "m.mod")), summed);
  for (const char* statement :
       {"x = Table[i, {i, 2, Top - 1}]",
        "IndexRange[Index[Kind]] = Range[Top]\nM$ClassesDescription = {S[1] == {Indices -> {Index[Kind]}}}"})
    EXPECT_THAT(readingError([&] { readModelText(text + statement, "m.mod"); }), HasSubstr("--set 'Top="));
}

}  // namespace
}  // namespace feynct
