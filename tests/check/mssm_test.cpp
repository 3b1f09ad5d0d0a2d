#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numbers>
#include <set>

#include "check/check_support.hpp"
#include "emit/feynarts/feynarts.hpp"
#include "numeric/one_loop.hpp"
#include "support/read_back.hpp"
#include "support/support.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

FeynmanRules generatedRules(const std::string& file, const Settings& settings) {
  static const std::vector<OutputFile> files = feynArtsFiles(test::modelToCheck("mssm"));
  const test::TempFolder folder;
  writeFiles(folder.path(), files);
  return readModelFile(folder.path(file), settings);
}

CheckReport checkedOutput(const std::string& file, const std::vector<std::string>& assignments,
                          const CheckObservers& observers = {}) {
  const Settings settings = parseSettings(assignments);
  return test::checked(generatedRules(file, settings), "mssm", settings, observers);
}

/// Table 6 of arXiv:1309.1692, as incoming > outgoing. The last line has the vertices of its two e+ e-
/// reactions.
const char* const kFiniteProcesses =
    "h > A A; h > H H; h > G G; h > G+ G-; h > A gamma; h > G gamma; h > G Z; h > G+ W-; h > cbar c;"
    "H > h h; H > A A; H > A G; H > G G; H > H+ H-; H > G+ G-; H > A gamma; H > G gamma; H > A Z; H > G Z;"
    "H > Z Z; H > W+ W-; H > cbar c; A > h G; A > G+ G-; A > h gamma; A > G gamma; A > h Z; A > G- W+;"
    "A > e+ e-; A > ubar u; H- > h G-; H- > H G-; H- > A G-; H- > G G-; H- > G- Z; H- > h W-; H- > W- Z;"
    "H- > ubar d; H- > neu1 cha1; h H > A G; h A > H G; h A > H+ G-; h G > H+ G-; H A > H+ G-; H G > H+ G-;"
    "A A > A A; A A > G G; A A > H+ H-; A G > H+ H-; A G > G- H+; G G > G G; G G > H- G+; G G > G- G+;"
    "G G > H+ H-; H- H+ > H- G+; H- G+ > H- G+; h Z > H+ W-; H H- > gamma W-; H H- > Z W-; A Z > H+ W-;"
    "A H- > Z W-; A A > stop1bar stop1; G G > stop1bar stop1; stop2bar stop2 > stop1bar stop1;"
    "H H- > stop1bar sbot1; A H- > stop1bar sbot1; A H- > snubar stau1; A G- > snubar stau1;"
    "e+ e- > Z; e+ e- > gamma; e+ e- > h; Z > Z h; gamma > Z h; Z > W+ H-; gamma > W+ H-";

std::multiset<std::string> incomingFields(const std::string& process) {
  static const std::map<std::string, std::string> neutral{
      {"h", "S[1]"}, {"H", "S[2]"},     {"A", "S[3]"},         {"G", "S[4]"},
      {"Z", "V[2]"}, {"gamma", "V[1]"}, {"neu1", "F[11, {1}]"}};
  static const std::map<std::string, std::string> charged{{"H", "S[5]"},
                                                          {"G", "S[6]"},
                                                          {"W", "V[3]"},
                                                          {"e", "F[2, {1}]"},
                                                          {"u", "F[3, {1}]"},
                                                          {"c", "F[3, {2}]"},
                                                          {"d", "F[4, {1}]"},
                                                          {"cha1", "F[12, {1}]"},
                                                          {"snu", "S[11, {3}]"},
                                                          {"stau1", "S[12, {1, 3}]"},
                                                          {"stop1", "S[13, {1, 3}]"},
                                                          {"stop2", "S[13, {2, 3}]"},
                                                          {"sbot1", "S[14, {1, 3}]"}};
  std::multiset<std::string> fields;
  std::istringstream words(process);
  bool outgoing = false;
  for (std::string word; words >> word;) {
    if (word == ">") {
      outgoing = true;
    } else if (neutral.contains(word)) {
      fields.insert(neutral.at(word));
    } else {
      const bool anti = word.ends_with('+') || word.ends_with("bar");
      const std::string stem = word.substr(0, std::min(word.find_first_of("+-"), word.find("bar")));
      fields.insert((anti != outgoing ? "-" : "") + charged.at(stem));
    }
  }
  return fields;
}

TEST(CheckMssm, PassesAndCoversTheProcessesOfThePaper) {
  std::set<std::multiset<std::string>> finite;
  const auto record = [&](const std::vector<Expr>& fields, double residue) {
    std::multiset<std::string> names;
    for (const Expr& field : fields) names.insert(toString(field));
    if (residue < 1e-9) finite.insert(names);
  };
  CheckReport report = checkedOutput("MSSMCT.mod", {}, {.function = record});
  checkLagrangian(test::modelToCheck("mssm"), {}, report);
  EXPECT_THAT(test::failuresOf(report), testing::IsEmpty());
  EXPECT_THAT(report.notes, testing::IsEmpty());
  std::istringstream processes(kFiniteProcesses);
  for (std::string process; std::getline(processes, process, ';');) {
    EXPECT_TRUE(finite.contains(incomingFields(process))) << process;
  }
}

/// With the default, every sfermion scheme in every generation. The sectors have schemes of their own.
const std::vector<std::vector<std::string>> kOtherSchemes{
    {"$MHpInput=False", "$InoScheme=CNN[2,1,3]", "$SfScheme[4,_]=DR[1]", "$SfScheme[2,_]=OS[1]"},
    {"$MHpInput=True", "$InoScheme=CNN[1,2,4]", "$SfScheme[4,_]=OS[1]", "UVMf1[4,3]=Identity"},
    {"$MHpInput=False", "$InoScheme=CCN[3]", "$SfScheme[4,_]=OS[2]"},
    {"$InoScheme=CCN[2]", "$SfScheme[4,1]=OS[1]", "$SfScheme[4,2]=DR[1]", "UVMf1[4,3]=Identity"}};

TEST(CheckMssm, PassesInOtherSchemes) {
  for (const std::vector<std::string>& scheme : kOtherSchemes) {
    SCOPED_TRACE(testing::PrintToString(scheme));
    const CheckReport report = checkedOutput("MSSMCT.mod", scheme);
    EXPECT_THAT(test::failuresOf(report), testing::IsEmpty());
    EXPECT_LT(test::tallyOf(report, "uv").worst, 1e-9);
  }
}

TEST(CheckMssm, PassesForTheColouredVerticesAlone) {
  const CheckReport report = checkedOutput("SQCDCT.mod", {});
  EXPECT_THAT(test::failuresOf(report), testing::IsEmpty());
  EXPECT_GT(test::tallyOf(report, "uv").nontrivial, 400);
}

TEST(CheckMssm, WithQuarkMixingFailsForSquarksAndThroughTheirSoftMasses) {
  const Settings settings = parseSettings({"$CKM=True"});
  const FeynmanRules rules = generatedRules("MSSMCT.mod", settings);
  std::set<std::string> expected;
  for (const Coupling& coupling : rules.couplings) {
    const std::string vertex = toString(vertexOf(rules, coupling.legs));
    if (testing::Matches(testing::ContainsRegex("S\\[1[34]"))(vertex)) expected.insert("uv " + vertex);
  }
  const auto failuresAt = [&](const DerivedModel& model) {
    CheckReport report;
    checkRules(rules, checkPoint(rules, &model, settings), report);
    return test::failuresOf(report);
  };
  // Only if they are equal are the doublets' soft masses diagonal for up and down squarks alike.
  DerivedModel degenerate = test::modelToCheck("mssm");
  for (Parameter& parameter : degenerate.parameters.parameters) {
    if (parameter.name.isCall("MSQ2")) parameter.scan.first = parameter.scan.second;
  }
  EXPECT_THAT(failuresAt(degenerate), testing::UnorderedElementsAreArray(expected));

  expected.insert({"uv C[S[1], S[1]]", "uv C[S[1], S[2]]", "uv C[S[2], S[2]]", "uv C[S[3], S[3]]",
                   "uv C[S[5], -S[6]]", "uv C[-S[5], S[6]]", "uv C[-S[6], S[6]]"});
  EXPECT_THAT(failuresAt(test::modelToCheck("mssm")), testing::UnorderedElementsAreArray(expected));
}

/// The one-loop beta functions of the MSSM for diagonal Yukawa matrices, with g' in place of g1 and A = a/y.
class MssmBetaFunctions {
 public:
  explicit MssmBetaFunctions(const std::vector<std::string>& scheme)
      : settings_(parseSettings(scheme)),
        rules_(generatedRules("MSSMCT.mod", settings_)),
        poles_(poleEvaluator(rules_, checkPoint(rules_, &test::modelToCheck("mssm"), settings_))) {}

  void expectGaugeSector() {
    expectHalf("dZe1 + SW/CW^2 dSW1", 11.0 * gauge_[0]);
    expectHalf("dZe1 - dSW1/SW", gauge_[1]);
    expectHalf("dZgs1", -3.0 * gauge_[2]);
    expectHalf("dMino11", 22.0 * gauge_[0] * gaugino_[0]);
    expectHalf("dMino21", 2.0 * gauge_[1] * gaugino_[1]);
    expectHalf("dMGl1", -6.0 * gauge_[2] * gaugino_[2]);
    expectHalf("dMUE1/MUE", higgs(3, false) + higgs(4, false) - gauge_[0] - 3.0 * gauge_[1]);
  }

  /// Type 2 is a charged lepton, 3 an up quark and 4 a down quark.
  void expectYukawaSector(int type, int generation) {
    const std::array<double, 3> casimirs = type == 2   ? std::array{3.0, 3.0, 0.0}
                                           : type == 3 ? std::array{13.0 / 9, 3.0, 16.0 / 3}
                                                       : std::array{7.0 / 9, 3.0, 16.0 / 3};
    std::array<Complex, 2> beta;
    for (const bool soft : {false, true}) {
      beta[soft] = higgs(type, soft) + 3.0 * term(type, generation, soft);
      if (type != 2) beta[soft] += term(7 - type, generation, soft);
      for (int i = 0; i < 3; ++i) beta[soft] += casimirs[i] * gauge_[i] * (soft ? gaugino_[i] : -1);
    }
    expectHalf(fmt::format("dMf1[{0}, {1}]/Mass[F[{0}, {{{1}}}]] + dZe1 - dSW1/SW - dMWsq1/(2 MW^2) - {2}",
                           type, generation, type == 3 ? "dSB1/SB" : "dCB1/CB"),
               beta[0]);
    expectHalf(fmt::format("dAf1[{0}, {1}, {1}]", type, generation), 2.0 * beta[1]);
  }

 private:
  Complex value(const std::string& text) { return poles_.value(parseExpression(text)); }

  void expectHalf(const std::string& counterterm, Complex beta) {
    const Complex expected = beta / (32 * std::numbers::pi * std::numbers::pi);
    EXPECT_LT(std::abs(value(counterterm) / expected - 1.0), 1e-9) << counterterm;
  }

  /// y^2, or y^2 A.
  Complex term(int type, int generation, bool soft) {
    return value(fmt::format("(EL Mass[F[{0}, {{{1}}}]]/(SW MW {2}))^2/2", type, generation,
                             type == 3 ? "SB" : "CB")) *
           (soft ? value(fmt::format("Af[{0}, {1}, {1}]", type, generation)) : 1);
  }

  /// The trace over all that couples to the Higgs doublet of this type.
  Complex higgs(int type, bool soft) {
    Complex sum = 0;
    for (int g = 1; g <= 3; ++g)
      sum += type == 3 ? 3.0 * term(3, g, soft) : 3.0 * term(4, g, soft) + term(2, g, soft);
    return sum;
  }

  /// An entry of the neutralino mass matrix.
  Complex gauginoMass(int row) {
    Complex sum = 0;
    for (int n = 1; n <= 4; ++n) sum += value(fmt::format("MNeu[{0}] ZNeu[{0}, {1}]^2", n, row));
    return sum;
  }

  Settings settings_;
  FeynmanRules rules_;
  Evaluator poles_;
  std::array<Complex, 3> gauge_{value("(EL/CW)^2"), value("(EL/SW)^2"), value("GS^2")};
  std::array<Complex, 3> gaugino_{gauginoMass(1), gauginoMass(2), value("MGl SqrtEGl^2")};
};

TEST(MssmPoles, AreHalfTheBetaFunctions) {
  std::vector<std::vector<std::string>> schemes = kOtherSchemes;
  schemes.emplace_back();
  for (const std::vector<std::string>& scheme : schemes) {
    SCOPED_TRACE(testing::PrintToString(scheme));
    MssmBetaFunctions betas(scheme);
    betas.expectGaugeSector();
    for (int type = 2; type <= 4; ++type) {
      for (int generation = 1; generation <= 3; ++generation) betas.expectYukawaSector(type, generation);
    }
  }
}

TEST(MssmPoles, ArePrintedByEval) {
  const test::RunResult result =
      test::runFeynct({"eval", "mssm", "--slha", test::sourcePath("examples/mssm-complex.slha"), "--json",
                       "--pole", "32 Pi^2 dZgs1/GS^2"});
  ASSERT_EQ(result.status, 0) << result.err;
  EXPECT_NEAR(std::stod(result.out.substr(result.out.find('[') + 1)), -3, 1e-10) << result.out;
}

}  // namespace
}  // namespace feynct
