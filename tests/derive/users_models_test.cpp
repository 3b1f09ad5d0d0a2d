// Mistakes and corners of users' models: each gives the right number, or says why not.
#include <gmock/gmock.h>

#include <numbers>

#include "support/eval_support.hpp"

namespace feynct::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

/// A neutral complex scalar beside the Standard Model.
const std::string kDarkScalar = R"(include: sm
fields:
  Dark: {type: scalar}
potential: MuDSq Conjugate[Dark] Dark + LD (Conjugate[Dark] Dark)^2 + LHD Conjugate[Dark] Dark Conjugate[Phi].Phi
mixings:
  Dark: dark
particles:
  dark: {class: 'S[4]', mass: MDark, numbers: DarkNumber, renormalize: on-shell}
parameters:
  MDark: {unit: GeV, default: 300}
  MuDSq: {solved: true}
  LD: {default: 0.1, renormalize: minimal}
  LHD: {default: 0.2, renormalize: minimal}
)";

std::string everywhere(std::string text, const std::string& before, const std::string& after) {
  for (std::size_t at = text.find(before); at != std::string::npos; at = text.find(before, at + after.size()))
    text.replace(at, before.size(), after);
  return text;
}

std::string warningsOf(const std::string& text, const Words& words = {"MW"}) {
  const RunResult result = runEval(ModelFile(text), "", words);
  EXPECT_EQ(result.status, 0) << result.err;
  return result.err;
}

std::string errorOf(const std::string& text) {
  const RunResult result = runEval(ModelFile(text), "", {});
  EXPECT_EQ(result.status, 2);
  return result.err;
}

TEST(UsersModels, AnIncludedNameThatLooksNewIsReported) {
  EXPECT_EQ(warningsOf(kDarkScalar, {"dLD1"}), "");
  const std::string clash = everywhere(kDarkScalar, "MDark", "MD");
  EXPECT_THAT(warningsOf(clash),
              AllOf(HasSubstr("m.yaml:12:3: warning: 'MD' is not new"), HasSubstr("down-quark mass")));
  EXPECT_THAT(warningsOf(clash + "amends: [MD]\n"), testing::Not(HasSubstr("not new")));
  EXPECT_EQ(warningsOf(kDarkScalar + "  MT: {default: 173}\n"), "");
  EXPECT_THAT(warningsOf(edited(kDarkScalar, "+ LD (", "+ c12 LD (") + "definitions:\n  c12: 2\n"),
              HasSubstr("'c12' is not new"));
  EXPECT_THAT(errorOf(everywhere(kDarkScalar, "dark", "H")), HasSubstr("'H' is not new"));
}

TEST(UsersModels, ADefaultConstantTakesAFreeName) {
  const double pole = (20 * 0.1 * 0.1 + 2 * 0.2 * 0.2) / (32 * std::numbers::pi * std::numbers::pi);
  for (const std::string name : {"MDarksq", "ZH", "Ze", "Zdark"}) {
    const ModelFile model(everywhere(kDarkScalar, "LD", name));
    expectValues(model, {"--pole"}, {{"d" + name + "x1", pole}});
    EXPECT_THAT(runEval(model, "", {"MW"}).err, HasSubstr("is called d" + name + "x1"));
    EXPECT_EQ(runFeynct({"check", model}).status, 0) << name;
  }
  // The file's own rule is meant to replace the default.
  expectValues(ModelFile(kDarkScalar + "renormalization:\n  - constants: {dLD1: 7}\n"), {}, {{"dLD1", 7}});
}

const std::string kVectorLepton = R"(include: sm
fields:
  El: {type: fermion, U1Y: -1}
  Er: {type: fermion, U1Y: 1}
yukawa: PlusHC[MBare El Er]
mixings: {El: 'Left[heavy]', Er: 'Conjugate[Right[heavy]]'}
particles:
  heavy: {class: 'F[5]', mass: MHeavy, numbers: [-Charge, HeavyNumber], renormalize: on-shell}
parameters:
  MBare: {unit: GeV, default: -250, renormalize: minimal}
)";

TEST(UsersModels, TheSignOrPhaseOfAMassTermIsNoMass) {
  const Words questions{"PoleMass[F[5]]", "dMZsq1"};
  const nlohmann::json positive = evalAsJson(ModelFile(edited(kVectorLepton, "-250", "250")), "", questions);
  const std::string complex = edited(kVectorLepton, "default: -250", "type: complex, default: 150 + 200 I");
  for (const std::string& text : {kVectorLepton, complex}) {
    expectValues(ModelFile(text), {},
                 {{"MHeavy", 250},
                  {questions[0], complexOf(positive.at(questions[0]))},
                  {questions[1], complexOf(positive.at(questions[1]))}});
    EXPECT_EQ(runFeynct({"check", ModelFile(text)}).status, 0);
  }
  const ModelFile declared(edited(edited(kVectorLepton, "MHeavy", "MBare"), ", renormalize: minimal", ""));
  EXPECT_EQ(complexOf(evalAsJson(declared, "", {}).at("MBare")), 250.0);
  expectValues(declared, {}, {{questions[0], 250}});
}

TEST(UsersModels, AFaultAtTheGivenPointIsReported) {
  const std::string text = edited(
      edited(kVectorLepton, "renormalize: minimal}", "shift: 0}\n  MHeavy: {value: 'Abs[MBare]', shift: 0}"),
      ", renormalize: on-shell", "");
  EXPECT_THAT(warningsOf(text), HasSubstr("to its declared mass (at this point"));
  EXPECT_EQ(warningsOf(text, {"MW", "--set", "MBare=250"}), "");
  const ModelFile root(edited(kDarkScalar, "+ LD (", "+ Sqrt[LD] ("));
  EXPECT_THAT(runEval(root, "", {"--set", "LD=-1"}).err, HasSubstr("Sqrt[LD] is not real"));
}

TEST(UsersModels, AModelThatIsNotFiniteSaysSo) {
  const ModelFile model(edited(kDarkScalar, "0.1, renormalize: minimal", "0.1, shift: 0"));
  const TempFolder output;
  for (const RunResult& result :
       {runEval(model, "", {"dZe1"}),
        runFeynct({"generate", model, "--format", "feynarts", "-o", output.path()})}) {
    EXPECT_EQ(result.status, 0);
    EXPECT_THAT(result.err, AllOf(HasSubstr("feynct check"), HasSubstr("S[4]")));
  }
  EXPECT_EQ(runEval(model, "", {"MW"}).err, "");
}

TEST(UsersModels, AShippedModelSaysSoWhereItsMixingIsNotFinite) {
  EXPECT_EQ(runFeynct({"eval", "sm", "--set", "$CKM=True", "dZe1"}).err, "");
  const RunResult result = runFeynct(
      {"eval", "mssm", "--slha", sourcePath("examples/mssm-complex.slha"), "--set", "$CKM=True", "dZe1"});
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(result.err, HasSubstr("feynct check"));
}

TEST(UsersModels, AModelTooLargeToCheckInPassingSaysSo) {
  const ModelFile model(R"(include: sm
indices:
  Copy: {range: 30, names: [k]}
fields:
  Dark[k]: {type: scalar}
  Dim[k]: {type: scalar}
potential: MDark^2 (Conjugate[Dark[k]] Dark[k] + Conjugate[Dim[k]] Dim[k])
mixings:
  Dark[k]: dark[k]
  Dim[k]: dim[k]
particles:
  dim[k]: {class: 'S[5]', mass: MDark}
  dark[k]: {class: 'S[4]', mass: MDark}
parameters:
  MDark: {unit: GeV, default: 300}
)");
  const TempFolder output;
  const RunResult result = runFeynct({"generate", model, "--format", "feynarts", "-o", output.path()});
  EXPECT_EQ(result.status, 0) << result.err;
  EXPECT_THAT(result.err, AllOf(HasSubstr("too large"), HasSubstr("feynct check")));
}

TEST(UsersModels, ShiftsPassThroughNamesFunctionsAndElements) {
  const ModelFile model(R"(include: sm
parameters:
  Turn: {default: 0.3, shift: dTurn}
  Wave: {value: 'MW Sin[2 Turn] + Log[Turn] + Exp[Turn] Tan[Turn]'}
  Row[g]: {elements: [Turn, Turn^2, MB]}
renormalization:
  - constants:
      dTurn: 1/10
      dWave: Shift[Wave] - Sin[2 Turn] dMWsq1/(2 MW)
      dRow[g]: Shift[Row[g]]
      dBottom: Shift[MB] - dMf1[4, 3]
      dAlfa: Shift[Alfa]/Alfa - 2 dZe1
      dAlfas: Shift[Alfas]/Alfas - 2 dZgs1
)");
  const double slope =
      2 * 80.379 * std::cos(0.6) + 1 / 0.3 + std::exp(0.3) * (std::tan(0.3) + 1 / std::pow(std::cos(0.3), 2));
  expectValues(model, {"--delta", "3"},
               {{"dWave", slope / 10},
                {"dRow[2]", 0.06},
                {"dRow[3] - dMf1[4,3]", 0},
                {"dBottom", 0},
                {"dAlfa", 0},
                {"dAlfas", 0}});
}

TEST(UsersModels, AShiftThatIsLostOrIdleIsReported) {
  EXPECT_THAT(warningsOf("include: sm\nparameters:\n  Size: {value: 'Abs[MW/MZ]'}\nrenormalization:\n  - "
                         "constants: {dX: 'Shift[Size]'}\n"),
              HasSubstr("'Size' has no counterterm, although it is computed from"));
  EXPECT_THAT(warningsOf("include: sm\nrenormalization:\n  - constants: {dX: 'Shift[CKMA]'}\n"),
              HasSubstr("'CKMA' has no counterterm, although 'CKM'"));
  EXPECT_THAT(warningsOf(kVectorLepton + "renormalization:\n  - constants: {dX: 'Shift[MHeavy]'}\n"),
              HasSubstr("'MHeavy' has no counterterm"));
  EXPECT_THAT(
      warningsOf(
          "include: sm\nparameters:\n  MC: {shift: dCharm}\nrenormalization:\n  - constants: {dCharm: 1}\n"),
      HasSubstr("the counterterm of 'MC' is in no coupling"));
}

TEST(UsersModels, AChargeIsThatOfTheGaugeGroup) {
  for (const auto& [numbers, said] : {std::pair("[Charge, ", "say 1 Charge"), {"[", "say 0 Charge"}}) {
    const RunResult result = runFeynct({"check", ModelFile(edited(kVectorLepton, "[-Charge, ", numbers))});
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.out, AllOf(HasSubstr(said), HasSubstr("gives it the charge -1")));
  }
}

TEST(UsersModels, EachIndexIsSummedEvenWhereItDropsOut) {
  for (const auto& [factor, sum] : {std::pair("IndexDelta[g, g]", 3),
                                    {"IndexDelta[g, f] IndexDelta[f, j]", 3},
                                    {"IndexDelta[g, 2]", 1},
                                    {"IndexDelta[g, g] IndexDelta[f, f]", 9},
                                    {"CKM[g, f] Conjugate[CKM[g, f]]", 3}}) {
    expectValues(ModelFile(edited(kDarkScalar, "+ LD (", std::string("+ ") + factor + " LD (")), {},
                 {{"C[S[4], S[4], -S[4], -S[4]][[1, 1]]", std::complex<double>(0, -0.4 * sum)}});
  }
  // Three scalars with one vev each give the fourth a mass.
  expectValues(ModelFile(R"(
indices:
  Triple: {range: 3, names: [j, k]}
fields:
  Three[j]: {type: real scalar}
  Fourth: {type: real scalar}
potential: (Three[j]^2 - Vev^2)^2 + Three[j]^2 Fourth^2/2
mixings: {'Three[j]': 'Vev + three[j]', Fourth: fourth}
parameters:
  Vev: {default: 10}
particles:
  three[j]: {class: 'S[1]', self-conjugate: true, mass: 'MThree[j]'}
  fourth: {class: 'S[2]', self-conjugate: true, mass: MFourth}
)"),
               {}, {{"MFourth^2", 300}});
}

TEST(UsersModels, TheThomsonLimitNeedsMassiveCharges) {
  EXPECT_THAT(runEval("sm", "", {"--set", "ME=0", "dZe1"}).err,
              HasSubstr("e is massless and couples to gamma"));
  EXPECT_THAT(warningsOf(kVectorLepton, {"--set", "MBare=0", "dZAA1"}), HasSubstr("heavy is massless"));
  EXPECT_EQ(runEval("sm", "", {"--set", "ME=0", "MW"}).err, "");
}

TEST(UsersModels, TheStrongCouplingRunsWithNewSuperfields) {
  const ModelFile model(R"(include: mssm
superfields:
  Oct: {SU3C: 8, fermion: Octino}
mixings: {Oct: oct, Octino: 'Left[octino]'}
particles:
  oct: {class: 'S[20]', colour: 8, mass: 0}
  octino: {class: 'F[20]', colour: 8, self-conjugate: true, mass: 0}
)");
  // An adjoint superfield adds 3 to b = -3.
  expectValues(model, {"--slha", sourcePath("examples/mssm-complex.slha"), "--pole"},
               {{"dZgs1", 0}, {"16 Pi^2 dZGG1/GS^2", -6}});
}

TEST(UsersModels, AnIncludedInputCanBecomeAValue) {
  expectValues(ModelFile(R"(include: thdm
parameters:
  Alpha: {default: ~, value: 'ArcTan[TB] - Pi/2'}
  Soft: {default: 30000}
  Lambda5: {default: ~, value: Soft/(v1 v2)}
)"),
               {}, {{"SBA", 1}, {"M12sq", 30000}});
}

TEST(UsersModels, AnErrorInAnIncludedFileLeadsToTheUsers) {
  EXPECT_THAT(errorOf("include: [parts/two-doublets]\n"),
              HasSubstr("m.yaml:3:11: note: two-doublets.yaml is included here"));
  EXPECT_THAT(errorOf("include: sm\nfields:\n"),
              testing::ContainsRegex("^[^ ]*m.yaml:4:1: error: 'fields' is empty"));
  EXPECT_THAT(errorOf("include: sm\nparameters: {SW: ~}\n"),
              HasSubstr("m.yaml:4:14: note: 'SW' is removed here"));
  EXPECT_THAT(warningsOf("include: sm\nfilters:\n"), HasSubstr("'filters' is empty"));
  EXPECT_EQ(warningsOf("include: sm\nfilters: ~\n"), "");
}

}  // namespace
}  // namespace feynct::test
