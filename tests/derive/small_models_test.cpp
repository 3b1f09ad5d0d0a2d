#include <gmock/gmock.h>

#include <numbers>

#include "check/check_support.hpp"
#include "numeric/one_loop.hpp"
#include "support/abelian_higgs.hpp"
#include "support/read_back.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using test::edited;
using test::kAbelianHiggs;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

DerivedModel derivedFrom(const std::string& text) {
  const test::TempFolder folder;
  return deriveModel(folder.write("m.yaml", text));
}

std::vector<std::string> faultsOf(const DerivedModel& model) {
  const FeynmanRules rules = readBack(model);
  CheckReport report;
  checkLagrangian(model, {}, report);
  checkRules(rules, checkPoint(rules, &model, {}), report);
  return test::failuresOf(report);
}

std::string tutorialModel() { return test::readFile(test::sourcePath("examples/singlet.yaml")); }

// Read off L = |(∂ + i g X)φ|² - V - 2 g X ψ̄γψ, with <φ> = M/(√2 g).
TEST(AbelianHiggs, HasTheTextbookRules) {
  const DerivedModel model = derivedFrom(kAbelianHiggs);
  const std::map<std::string, std::string> expected{{"C[S[1], S[1], S[1]]", "-3 I GX Mh^2/MX"},
                                                    {"C[S[1], S[2], S[2]]", "-I GX Mh^2/MX"},
                                                    {"C[S[1], S[2], V[1]]", "-GX"},
                                                    {"C[S[1], V[1], V[1]]", "2 I GX MX"},
                                                    {"C[S[1], U[1], -U[1]]", "-I GX MX"},
                                                    {"C[-F[1, {j1}], F[1, {j2}], V[1]]", "-2 I GX"},
                                                    {"C[S[1], S[1], S[1], S[1]]", "-3 I GX^2 Mh^2/MX^2"},
                                                    {"C[S[1], S[1], S[2], S[2]]", "-I GX^2 Mh^2/MX^2"},
                                                    {"C[S[2], S[2], S[2], S[2]]", "-3 I GX^2 Mh^2/MX^2"},
                                                    {"C[S[1], S[1], V[1], V[1]]", "2 I GX^2"},
                                                    {"C[S[2], S[2], V[1], V[1]]", "2 I GX^2"}};
  const FeynmanRules rules = readBack(model);
  Evaluator evaluator(rules, randomPoint(model.parameters, {}, 1));
  std::size_t found = 0;
  for (const Coupling& coupling : rules.couplings) {
    if (coupling.rows[0][0].isZero()) continue;
    const std::string vertex = toString(vertexOf(rules, coupling.legs));
    ASSERT_TRUE(expected.contains(vertex)) << vertex;
    ++found;
    const Expr value = substitute(coupling.rows[0][0], {{"j1", Expr::integer(1)}, {"j2", Expr::integer(1)}});
    EXPECT_NEAR(
        std::abs(evaluator.value(value) / evaluator.value(parseExpression(expected.at(vertex))) - 1.0), 0,
        1e-12)
        << vertex;
  }
  EXPECT_EQ(found, expected.size());
}

TEST(AbelianHiggs, DefaultConditionsMakeItFinite) {
  EXPECT_THAT(faultsOf(derivedFrom(kAbelianHiggs)), IsEmpty());
}

TEST(Tutorial, ShowsTheFileThatIsTested) {
  EXPECT_THAT(test::readFile(test::sourcePath("docs/tutorial.md")),
              testing::AllOf(HasSubstr("```yaml\n" + tutorialModel() + "```"),
                             HasSubstr(test::readFile(test::sourcePath("lagrangian/xsm.yaml")))));
}

TEST(Tutorial, ItsCommandsWork) {
  const test::TempFolder folder;
  const std::string file = test::sourcePath("examples/singlet.yaml");
  const test::RunResult generated = test::runFeynct({"generate", file, "-o", folder.path()});
  EXPECT_EQ(generated.status, 0);
  EXPECT_EQ(generated.err, "");
  EXPECT_THAT(test::readFile(folder.path("SingletCT.mod")), HasSubstr("RenConst[dLambdaHS1]"));
  EXPECT_THAT(test::runFeynct({"show", file, "H", "S0", "S0"}).out, HasSubstr("dLambdaHS1"));
  EXPECT_EQ(test::runFeynct({"check", file}).status, 0);
  const test::RunResult values =
      test::runFeynct({"eval", file, "--set", "MS0=150", "MuSSq", "dMS0sq1", "C[S[1], S[7], S[7]]"});
  EXPECT_EQ(values.status, 0) << values.err;
}

// 16π² β(λ_S) = 18 λ_S² + 2 λ_HS², from the O(N) model's one-loop bubbles.
TEST(Tutorial, TheSelfCouplingRunsAsItShould) {
  const DerivedModel model = derivedFrom(tutorialModel());
  const FeynmanRules rules = readBack(model);
  const Point point = pointFromInputs(model.parameters, switchValues(model.switches, {}), {});
  EXPECT_NEAR(poleEvaluator(rules, point).value(Expr::symbol("dLambdaS1")).real(),
              (9 * 0.1 * 0.1 + 0.3 * 0.3) / (16 * std::numbers::pi * std::numbers::pi), 1e-14);
}

TEST(Tutorial, WithoutItsCountertermTheQuarticVertexDiverges) {
  EXPECT_THAT(faultsOf(derivedFrom(edited(tutorialModel(), "0.1, renormalize: minimal", "0.1, shift: 0"))),
              ElementsAre("uv C[S[7], S[7], S[7], S[7]]"));
}

TEST(Extensions, ASingletThatMixesWithTheHiggsBosonIsFinite) {
  EXPECT_THAT(faultsOf(derivedFrom(R"(format: 1
name: mixing
include: sm
fields:
  Sigma: {type: real scalar}
potential: MuSSq/2 Sigma^2 + LS/4 Sigma^4 + LHS/2 Sigma^2 Conjugate[Phi].Phi
mixings:
  Phi:
    - Conjugate[Gm]
    - v + (CT H - ST H2 + I G0)/Sqrt[2]
  Sigma: VS + ST H + CT H2
angles: [[CT, ST]]
mass-conditions: MassMatrix[H, H2] == 0
parameters:
  MH2: {unit: GeV, scan: [200, 300]}
  VS: {unit: GeV, renormalize: minimal}
  ST: {scan: [0.2, 0.6], renormalize: minimal}
  CT: {value: 'Sqrt[1 - ST^2]', shift: '-ST/CT Shift[ST]'}
  MuSSq: {solved: true}
  LS: {solved: true}
  LHS: {solved: true}
particles:
  H2: {class: 'S[4]', self-conjugate: true, mass: MH2, renormalize: on-shell}
)")),
              IsEmpty());
}

TEST(Extensions, ATripletFermionAndAColourOctetAreFinite) {
  EXPECT_THAT(faultsOf(derivedFrom(R"(format: 1
name: adjoint
include: sm
fields:
  Tri: {type: fermion, SU2L: 3}
  Oct: {type: fermion, SU3C: 8}
yukawa: PlusHC[MTri Tri.Tri + MOct Oct.Oct]/2
mixings:
  Tri:
    - (Conjugate[Right[charged]] + Left[charged])/Sqrt[2]
    - I (Conjugate[Right[charged]] - Left[charged])/Sqrt[2]
    - Left[neutral]
  Oct: Left[octet]
parameters:
  MTri: {unit: GeV}
  MOct: {unit: GeV}
particles:
  charged: {class: 'F[5]', mass: MTri, numbers: -Charge, renormalize: on-shell}
  neutral: {class: 'F[6]', mass: MTri, self-conjugate: true, renormalize: on-shell}
  octet: {class: 'F[7]', mass: MOct, self-conjugate: true, colour: 8, renormalize: on-shell}
)")),
              IsEmpty());
}

TEST(Extensions, ComplexYukawaCouplingsNeedOneWordEach) {
  EXPECT_THAT(faultsOf(derivedFrom(
                  "format: 1\nname: dark\ninclude: " + test::sourcePath("examples/singlet.yaml") + R"(
fields:
  ChiL: {type: fermion}
  ChiR: {type: fermion}
  XiL: {type: fermion}
  XiR: {type: fermion}
yukawa: PlusHC[MChi ChiL ChiR + MXi XiL XiR + YL Sigma ChiL XiR + YR Sigma XiL ChiR]
mixings:
  ChiL: Left[chi]
  ChiR: Conjugate[Right[chi]]
  XiL: Left[xi]
  XiR: Conjugate[Right[xi]]
parameters:
  MChi: {unit: GeV}
  MXi: {unit: GeV}
  YL: {type: complex, renormalize: minimal}
  YR: {type: complex, renormalize: minimal}
particles:
  chi: {class: 'F[5]', mass: MChi, numbers: DarkNumber, renormalize: on-shell}
  xi: {class: 'F[6]', mass: MXi, numbers: DarkNumber, renormalize: on-shell}
)")),
              IsEmpty());
}

test::RunResult runOnText(const std::string& command, const std::string& text) {
  const test::TempFolder folder;
  std::vector<std::string> arguments{command, folder.write("m.yaml", text)};
  if (command == "generate")
    arguments.insert(arguments.end(), {"-o", folder.path("out"), "--format", "feynarts"});
  test::RunResult result = test::runFeynct(arguments);
  result.out += result.err;
  return result;
}

TEST(FaultyModels, EachGetsAMessageThatNamesTheCause) {
  struct Case {
    std::string text, cause;
    int generateStatus;
  };
  const std::string withSm = "format: 1\nname: m\ninclude: sm\n";
  const std::vector<Case> cases{
      {edited(edited(kAbelianHiggs, "U1X: -2", "U1X: -3"), "MF[j] Psi", "Sqrt[2] GX MF[j]/MX Phi Psi"),
       "the U1X^3 anomaly does not cancel: the fermions add up to -38", 0},
      {edited(kAbelianHiggs, "PlusHC[MF[j] Psi[j] Chi[j]]", "MF[j] Psi[j] Chi[j]"), "not hermitian", 2},
      {withSm + "mixings:\n  B: gamma\n  Wi:\n    - (Conjugate[W] + W)/Sqrt[2]\n    - I (Conjugate[W] - "
                "W)/Sqrt[2]\n    - Z\n",
       "do not diagonalize the mass matrix: gamma and Z still mix", 0},
      {edited(kAbelianHiggs, "X: Zp", "X: 2 Zp"), "is not canonical", 0}};
  for (const Case& faulty : cases) {
    const test::RunResult generated = runOnText("generate", faulty.text);
    EXPECT_EQ(generated.status, faulty.generateStatus) << faulty.cause;
    EXPECT_THAT(generated.out, HasSubstr(faulty.cause));
    const test::RunResult checked = runOnText("check", faulty.text);
    EXPECT_EQ(checked.status, 1) << checked.out;
    EXPECT_THAT(checked.out, HasSubstr(faulty.cause));
  }
}

}  // namespace
}  // namespace feynct
