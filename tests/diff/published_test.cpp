// Pins what docs/differences.md explains.

#include <gmock/gmock.h>

#include <algorithm>
#include <set>

#include "check/check_support.hpp"
#include "diff/comparisons.hpp"
#include "diff/diff_support.hpp"
#include "numeric/one_loop.hpp"
#include "numeric/point.hpp"
#include "support/read_back.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using test::publishedRules;
using test::shippedWith;
using testing::ElementsAre;
using testing::IsEmpty;
using testing::UnorderedElementsAreArray;
using Lines = std::vector<std::string>;

DiffReport againstPublished(const std::string& model, const std::string& file,
                            const Lines& assignments = {}) {
  const Settings settings = parseSettings(assignments);
  const Loaded ours = shippedWith(model, settings);
  return diffRules(ours.rules, publishedRules("reference/" + file, settings),
                   {ours.model.get(), &ours.rules, settings});
}

/// "C[-F[3], S[1], F[3]]" as "-F3 F3 S1", whatever the order of the legs and the names of the indices.
std::string sortedClasses(const std::string& vertex) {
  std::multiset<std::string> fields;
  const Expr parsed = parseExpression(vertex);
  for (const Expr& leg : parsed.args()) {
    const Expr& field = leg.isCall("Times") ? leg[1] : leg;
    fields.insert((leg.isCall("Times") ? "-" : "") + field.name() + toString(field[0]));
  }
  return fmt::format("{}", fmt::join(fields, " "));
}

/// Each as "classes: what orders".
Lines couplingFindings(const DiffReport& report) {
  Lines lines;
  for (const CouplingFinding& finding : report.couplings) {
    const char* const statuses[] = {"ours", "theirs", "differs", "twice"};
    lines.push_back(fmt::format("{}: {} {}", sortedClasses(finding.name),
                                statuses[static_cast<int>(finding.status)], fmt::join(finding.orders, ",")));
  }
  return lines;
}

Lines each(const std::string& what, const Lines& vertices, Lines lines = {}) {
  for (const std::string& vertex : vertices) lines.push_back(vertex + ": " + what);
  return lines;
}

Lines culprits(const DiffReport& report, const std::string& classes) {
  for (const CouplingFinding& finding : report.couplings) {
    if (sortedClasses(finding.name) == classes) return finding.constants;
  }
  return {"no finding"};
}

const Lines kVectorSelfEnergies{"V1 V1", "V1 V2", "V2 V2", "-V3 V3"};
const Lines kStrongFindings = each("differs 1", {"F15 F15", "F15 F15 V5", "-U5 U5 V5"});

Lines mssmFindings() {
  Lines lines = each("differs 2", kVectorSelfEnergies, kStrongFindings);
  lines =
      each("ours 1", {"S1 S1 V1 V2", "S2 S2 V1 V2", "S3 S3 V1 V2", "S4 S4 V1 V2", "-S11 S11 V1 V2"}, lines);
  lines = each("ours 1", {"-U2 S1 U1", "-U2 S2 U1"}, lines);
  lines = each("differs 1", {"-U2 U2", "-U3 U3", "-U4 U4"}, lines);
  return each("differs 1",
              {"-U2 S1 U2", "-U3 S1 U3", "-U4 S1 U4", "-U2 S2 U2", "-U3 S2 U3", "-U4 S2 U4", "-U3 S4 U3",
               "-U4 S4 U4", "-U3 S6 U1", "-U3 S6 U2", "-U2 S6 U4", "-S6 -U4 U1", "-S6 -U4 U2", "-S6 -U2 U3"},
              lines);
}

TEST(Published, MssmDiffersOnlyWhereThePublishedFileIsWrong) {
  FEYNCT_NEEDS_TEST_DATA();
  const DiffReport report = againstPublished("mssm", "MSSMCT.mod");
  EXPECT_EQ(report.sizeB.couplings, 489U);
  EXPECT_THAT(couplingFindings(report), UnorderedElementsAreArray(mssmFindings()));
  EXPECT_TRUE(report.classes.empty());
  EXPECT_TRUE(report.constants.empty());
  EXPECT_GT(report.sizeB.constants, 400U);
  EXPECT_THAT(report.freeSymbols, IsEmpty());
  EXPECT_THAT(culprits(report, "S1 S1 V1 V2"), ElementsAre("dZZA1"));
  EXPECT_THAT(culprits(report, "F15 F15"), ElementsAre("dMGl1"));
  EXPECT_THAT(culprits(report, "-U2 U2"), ElementsAre("dZG01", "dZHiggs1[4, 4]"));
}

TEST(Published, MssmEqualsThePublishedFileOnceThatIsMended) {
  FEYNCT_NEEDS_TEST_DATA();
  // Each of the five is dZZA1/2 times a ZZ vertex. The other mends are those of the docs.
  const std::string mends = R"(
    M$CouplingMatrices = Join[M$CouplingMatrices /. {
        dMGl1 -> dMGl1 Conjugate[SqrtEGl]^2, dZG01 -> dZHiggs1[4, 4], dZGp1 -> dZHiggs1[6, 6],
        ((v:C[F[15, _], F[15, _], _]) == m_) :>
          (v == (m /. {dZGlL1 -> (dZGlL1 + dZbarGlL1)/2, dZGlR1 -> (dZGlR1 + dZbarGlR1)/2}))},
      Cases[M$CouplingMatrices, (C[a:S[1|2|3|4|11, ___], b_, V[2], V[2]] == {{tree:Except[0], _}}) :>
        (C[a, b, V[1], V[2]] == {{0, tree dZZA1/2}})]])";
  const FeynmanRules mended = readModelText(
      test::readFile(test::sharedData("reference/MSSMCT.mod").value_or("")) + mends, "mended.mod");
  const Loaded ours = shippedWith("mssm");
  Lines left = couplingFindings(diffRules(ours.rules, mended, {ours.model.get(), &ours.rules}));
  std::erase_if(left, [](const std::string& line) {
    return std::ranges::count(line, ' ') == 4 && line.find('U') != std::string::npos;
  });
  EXPECT_THAT(left, UnorderedElementsAreArray(each("differs 2", kVectorSelfEnergies)));
}

TEST(Published, MssmWithQuarkMixingDiffersInFlavourChangingFieldConstants) {
  FEYNCT_NEEDS_TEST_DATA();
  Lines quarks{"-F3 -S5 F4",  "-F3 -S6 F4",   "-F4 F3 S5",   "-F4 F3 S6",
               "-S14 F12 F3", "-F12 -F3 S14", "-F4 F12 S13", "-F12 -S13 F4"};
  for (const char* q : {"3", "4"}) {
    for (const char* boson : {"", " S1", " S2", " S3", " S4", " V1", " V2", " V5"})
      quarks.push_back(fmt::format("-F{0} F{0}{1}", q, boson));
    for (const char* ino : {"F11", "F15"}) {
      quarks.push_back(fmt::format("-F{0} {1} S1{0}", q, ino));
      quarks.push_back(fmt::format("-S1{0} {1} F{0}", q, ino));
    }
  }
  const DiffReport report = againstPublished("mssm", "MSSMCT.mod", {"$CKM=True"});
  EXPECT_THAT(couplingFindings(report), UnorderedElementsAreArray(each("differs 1", quarks, mssmFindings())));
  EXPECT_TRUE(report.constants.empty());
  for (const std::string& vertex : quarks) {
    for (const std::string& name : culprits(report, vertex)) {
      const Expr constant = parseExpression(name);
      EXPECT_TRUE(name.starts_with("dZ") && constant.size() == 3 && constant[1] != constant[2])
          << vertex << " " << name;
    }
  }
}

/// The constants that the couplings use, which no scheme changes.
const diff::UsedConstants& mssmConstants() {
  const Loaded ours = shippedWith("mssm");
  const diff::Files files(ours.rules, ours.rules, {ours.model.get()});
  static const diff::UsedConstants used =
      diff::compareCouplings(files, diff::makeSample(files, 1), {files.rules.data()}).used;
  return used;
}

TEST(Published, MssmConstantsAgreeInEveryScheme) {
  FEYNCT_NEEDS_TEST_DATA();
  const diff::UsedConstants& used = mssmConstants();
  const Lines schemes[] = {
      {"$MHpInput=False", "$InoScheme=CCN[2]", "$SfScheme[4,_]=DR[1]", "$SfScheme[2,_]=OS[1]"},
      {"$InoScheme=CCN[3]", "$SfScheme[4,_]=OS[1]", "UVMf1[4,3]=Identity"},
      {"$InoScheme=CCN[4]", "$SfScheme[4,_]=OS[2]", "ReDiag=ReTilde"},
      {"$InoScheme=CNN[2,1,3]", "UVMf1[4,3]=Identity", "ReOffDiag=ReTilde"},
      {"$InoScheme=CNN[1,2,4]", "$SfScheme[4,3]=OS[1]", "$MHpInput=False", "ReDiag=ReTilde"},
      {"$InoScheme=CNN[1,3,1]", "$SfScheme[4,_]=DR[1]", "$CKM=True"}};
  for (const Lines& scheme : schemes) {
    const Settings settings = parseSettings(scheme);
    const Loaded ours = shippedWith("mssm", settings);
    const diff::Files files(ours.rules, publishedRules("reference/MSSMCT.mod", settings),
                            {ours.model.get(), nullptr, settings});
    const diff::ConstantComparison result = diff::compareConstants(files, diff::makeSample(files, 3), used);
    EXPECT_THAT(test::findingsOf({.constants = result.findings}), IsEmpty()) << scheme[0];
    EXPECT_GT(result.defined[1], 400U);
  }
}

TEST(Published, AnotherSchemeShowsInItsOwnConstantsAlone) {
  FEYNCT_NEEDS_TEST_DATA();
  const Loaded ours = shippedWith("mssm");
  const diff::Files files(ours.rules,
                          publishedRules("reference/MSSMCT.mod", parseSettings({"$InoScheme=CCN[2]"})),
                          {ours.model.get()});
  const diff::ConstantComparison result =
      diff::compareConstants(files, diff::makeSample(files, 3), mssmConstants());
  EXPECT_THAT(test::findingsOf({.constants = result.findings}), ElementsAre("differs dMino11"));
}

TEST(GeneratedFiles, HaveNoHiddenZeroAndNoTwin) {
  for (const char* model : {"mssm", "sm", "thdm"}) {
    const Loaded ours = shippedWith(model, parseSettings({"$CKM=True"}));
    // Against entries that are all 0, each order that is not written as 0 must be a finding.
    FeynmanRules zeros = ours.rules;
    Lines expected;
    for (Coupling& coupling : zeros.couplings) {
      std::set<std::size_t> orders;
      for (std::vector<Expr>& row : coupling.rows) {
        for (std::size_t order = 0; order < row.size(); ++order) {
          if (!std::exchange(row[order], Expr()).isZero()) orders.insert(order);
        }
      }
      expected.push_back(
          fmt::format("differs {} {}", toString(vertexOf(zeros, coupling.legs)), fmt::join(orders, ",")));
    }
    const diff::Files files(ours.rules, zeros, {ours.model.get(), nullptr, parseSettings({"$CKM=True"})});
    const diff::CouplingComparison result =
        diff::compareCouplings(files, diff::makeSample(files, 1), {files.rules.data()});
    EXPECT_EQ(test::findingsOf({.couplings = result.findings}), expected) << model;
  }
}

TEST(Published, FiltersLeaveTheGluinoIn) {
  FEYNCT_NEEDS_TEST_DATA();
  const ModelFile theirs = ModelFile::open(test::sharedData("reference/MSSMCT.mod").value_or(""));
  const ModelFile ours = fileOf(*shippedWith("mssm").model);
  for (const char* filter : {"NoSUSYParticles", "THDMParticles"}) {
    const Expr excludesGluino = parseExpression(fmt::format("MemberQ[{}[[2]], F[15]]", filter));
    EXPECT_EQ(toString(theirs.evaluate(excludesGluino)), "False");
    EXPECT_EQ(toString(ours.evaluate(excludesGluino)), "True");
  }
}

TEST(Published, SqcdDiffersInTheStrongFindingsOfTheMssm) {
  FEYNCT_NEEDS_TEST_DATA();
  const Loaded mssm = shippedWith("mssm");
  const FeynmanRules ours = readModelFile(test::sourcePath("output/SQCDCT.mod"));
  const FeynmanRules theirs = publishedRules("reference/SQCDCT.mod");
  const DiffReport report = diffRules(ours, theirs, {mssm.model.get(), &mssm.rules});
  EXPECT_THAT(couplingFindings(report), UnorderedElementsAreArray(kStrongFindings));
  EXPECT_TRUE(report.classes.empty());
  EXPECT_TRUE(report.constants.empty());
  for (const char* constant : {"dZHiggs1[1, 1]", "dMHiggs1[4, 4]"}) {
    EXPECT_TRUE(ours.definitions.at(parseExpression(constant)).value.isZero());
    EXPECT_TRUE(theirs.definitions.at(parseExpression(constant)).value.size() > 1);
  }
}

TEST(Published, TreeLevelsAgree) {
  FEYNCT_NEEDS_TEST_DATA();
  // Both have quark mixing.
  for (const auto& [model, file] : {std::pair("mssm", "MSSMQCD.mod"), std::pair("thdm", "THDM.mod")}) {
    const DiffReport report = againstPublished(model, file, {"$CKM=True"});
    EXPECT_THAT(test::findingsOf(report), IsEmpty()) << file;
    EXPECT_THAT(report.freeSymbols, IsEmpty()) << file;
  }
}

TEST(Published, AMixingMatrixThatBothFilesHaveIsNotTheIdentity) {
  FEYNCT_NEEDS_TEST_DATA();
  const std::string text = test::readFile(test::sharedData("reference/THDM.mod").value_or(""));
  const std::string changed = test::edited(text, "Conjugate[CKM[j1, j2]]", "CKM[j1, j2]");
  const Loaded thdm = shippedWith("thdm");
  const DiffReport report = diffRules(readModelText(text, "a.mod"), readModelText(changed, "b.mod"),
                                      {thdm.model.get(), &thdm.rules});
  EXPECT_EQ(report.couplings.size(), 1U);
}

TEST(Published, SmDiffersWhereThePublishedFileHasUndefinedConstants) {
  FEYNCT_NEEDS_TEST_DATA();
  const Lines expected =
      each("differs 1", {"-V3 S1 S3 V2", "-S3 S1 V2 V3", "-V3 S2 S3 V2", "-S3 S2 V2 V3"},
           each("differs 2", {"-F1 -V3 F2", "-F2 F1 V3"}, each("differs 2", kVectorSelfEnergies)));
  const DiffReport report = againstPublished("sm", "SMQCD.mod");
  EXPECT_THAT(couplingFindings(report), UnorderedElementsAreArray(expected));
  EXPECT_THAT(culprits(report, "-V3 S1 S3 V2"), ElementsAre("dCW1", "dSW1"));
  EXPECT_TRUE(report.classes.empty());
  EXPECT_THAT(test::findingsOf({.constants = report.constants}), ElementsAre("differs dZgs1"));
  EXPECT_THAT(couplingFindings(againstPublished("sm", "SMQCD.mod", {"$CKM=True"})),
              UnorderedElementsAreArray(each("differs 1", {"-F4 F3 S3"}, expected)));
  EXPECT_THAT(couplingFindings(againstPublished("sm", "SMQCD.mod", {"dCW1=-SW/CW dSW1"})),
              testing::Each(testing::EndsWith("differs 2")));
}

TEST(Published, SmStrongCouplingHasThePublishedPole) {
  const Loaded sm = shippedWith("sm");
  Evaluator poles =
      poleEvaluator(sm.rules, randomPoint(sm.model->parameters, switchValues(sm.model->switches, {}), 1));
  EXPECT_NEAR(std::abs(poles.value(Expr::symbol("dZgs1")) / poles.value(Expr::symbol("dZGG1")) + 3.5), 0,
              1e-12);
}

TEST(Published, TheReleaseOf2016HasJustItsFourteenTwins) {
  FEYNCT_NEEDS_TEST_DATA();
  const Loaded mssm = shippedWith("mssm");
  const DiffReport report =
      diffRules(publishedRules("samples/mod/MSSMCT-2016-04.mod"), publishedRules("reference/MSSMCT.mod"),
                {mssm.model.get(), &mssm.rules});
  EXPECT_THAT(test::findingsOf(report),
              testing::AllOf(testing::SizeIs(14), testing::Each(testing::StartsWith("duplicate"))));
}

}  // namespace
}  // namespace feynct
