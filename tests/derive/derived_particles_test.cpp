// Models beyond the gallery, with masses and β functions that follow by hand from their Lagrangians.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numbers>
#include <regex>

#include "support/eval_support.hpp"

namespace feynct::test {
namespace {

using testing::HasSubstr;

constexpr double kMW = 80.379, kMZ = 91.1876;
const double kCharge = std::sqrt(4 * std::numbers::pi / 137.035999084);
const double kGY = kCharge * kMZ / kMW, kGL = kCharge / std::sqrt(1 - kMW * kMW / (kMZ * kMZ));
const double kGZ = std::hypot(kGY, kGL), kHiggsVev = 2 * kMW / kGL;

void expectPasses(const std::string& model, Words options = {}) {
  options.insert(options.begin(), {"check", model});
  const RunResult result = runFeynct(options);
  EXPECT_EQ(result.status, 0) << result.out << result.err;
  EXPECT_THAT(result.out + result.err, testing::Not(HasSubstr("warning:")));
}

void expectBeta(const std::string& model, const std::string& constant, double beta) {
  expectValues(model, {"--pole"}, {{"32 Pi^2 " + constant, beta}}, 1e-8);
}

TEST(DerivedParticles, AStueckelbergVectorMixesWithTheZ) {
  const ModelFile model(R"(include: sm
gauge:
  U1X: {group: U(1), coupling: gX, boson: X, mass: MX, kinetic-mixing: {U1Y: gt}}
fields:
  xi: {type: fermion, U1X: 1}
  eta: {type: fermion, U1X: -1}
yukawa: PlusHC[MD0 xi eta]
parameters:
  gX: {default: 0.3}
  gt: {default: 0.02}
  MX: {unit: GeV, default: 10}
  MD0: {unit: GeV, default: 50}
)");
  expectPasses(model);
  // M² = MZ² (1, x)ᵀ (1, x) + diag(0, MX²)
  const double x = 0.02 / kGZ;
  expectValues(model, {}, {{"MassZ^2 + MX0^2", kMZ * kMZ * (1 + x * x) + 100}, {"MassZ MX0", kMZ * 10}});
  // The Z keeps its name, though it is the heavier one.
  expectValues(model, {}, {{"MassZ", kMZ}}, 1e-3);
}

TEST(DerivedParticles, ADarkPhotonMayStayMassless) {
  const std::string text = R"(include: sm
gauge:
  U1X: {group: U(1), coupling: gX, boson: X, kinetic-mixing: {U1Y: gt}}
fields:
  xi: {type: fermion, U1X: 1, U1Y: 1}
  eta: {type: fermion, U1X: -1, U1Y: -1}
yukawa: PlusHC[MD0 xi eta]
parameters:
  gt: {default: 0.1}
  gX: {default: 0.3}
  MD0: {unit: GeV, default: 500}
)";
  const ModelFile model(text),
      unmixed(edited(edited(text, ", kinetic-mixing: {U1Y: gt}", ""), "  gt: {default: 0.1}\n", ""));
  expectPasses(model);
  expectValues(model, {}, {{"MassZ", std::hypot(kGZ, 0.1) * kHiggsVev / 2}});
  expectPasses(unmixed);
  // β = 2 g'² gX (2/3) Σ Y X
  expectBeta(unmixed, "dgU1YU1X1", 8.0 / 3 * kGY * kGY * 0.3);
}

TEST(DerivedParticles, AFurtherGroupMayStayUnbroken) {
  const ModelFile model(R"(include: sm
gauge:
  SU4D: {group: SU(4), coupling: gD, boson: X}
fields:
  xi: {type: fermion, SU4D: 4, U1Y: 1}
  eta: {type: fermion, SU4D: -4, U1Y: -1}
yukawa: PlusHC[MD0 xi.eta]
parameters:
  gD: {default: 0.3}
  MD0: {unit: GeV, default: 500}
)");
  expectPasses(model);
  expectBeta(model, "dgD1", (-44.0 / 3 + 2.0 / 3) * std::pow(0.3, 3));
}

TEST(DerivedParticles, AFurtherGroupMayBeBrokenEntirely) {
  const ModelFile model(R"(include: sm
gauge:
  SU2D: {group: SU(2), coupling: gD, boson: X}
fields:
  chi: {type: scalar, SU2D: 2, vev: 'w/Sqrt[2]'}
potential: m2 Conjugate[chi].chi + l1 (Conjugate[chi].chi)^2 + l2 Conjugate[chi].chi Conjugate[Phi].Phi
parameters:
  gD: {default: 0.5}
  w: {unit: GeV, default: 1000}
  m2: {unit: GeV^2, solved: true}
  l1: {default: 0.2}
  l2: {default: 0.05}
)");
  expectPasses(model);
  expectValues(model, {}, {{"MX1", 250}, {"MX2", 250}});
  expectBeta(model, "dgD1", (-22.0 / 3 + 1.0 / 6) * std::pow(0.5, 3));
}

TEST(DerivedParticles, ARealTripletRaisesTheMassOfTheWAlone) {
  const ModelFile model(R"(include: sm
fields:
  T: {type: real scalar, SU2L: 3, vev: vT}
potential: MT2/2 T.T + lT/4 (T.T)^2 + lHT/2 T.T Conjugate[Phi].Phi + a Conjugate[Phi].Matrix[T].Phi
parameters:
  vT: {unit: GeV, default: 3}
  MT2: {unit: GeV^2, default: 10^6}
  a: {unit: GeV, solved: true}
  lT: {default: 0.2}
  lHT: {default: 0.1}
)");
  expectPasses(model);
  expectValues(model, {}, {{"MassW", std::hypot(kMW, 3 * kGL)}, {"MZ", kMZ}});
}

TEST(DerivedParticles, ADoubletWithoutVevMayMixWithTheHiggsDoublet) {
  const ModelFile model(R"(include: sm
fields:
  H2: {type: scalar, SU2L: 2, U1Y: 1/2}
definitions: {a: 'Conjugate[Phi].Phi', b: 'Conjugate[H2].H2', c: 'Conjugate[Phi].H2'}
potential: M2 b + Z2 b^2 + Z3 a b + Z4 c Conjugate[c] + PlusHC[Z5 c^2 + Z6 a c + Z7 b c + M12 c]
parameters:
  M2: {unit: GeV^2, default: 250000}
  M12: {unit: GeV^2, solved: true}
  z: {for: {z: [Z2, Z3, Z4, Z5, Z6, Z7]}, default: 0.1}
)");
  expectPasses(model);
  expectValues(model, {},
               {{"MassH[1]^2 + MassH[2]^2", 125.25 * 125.25 + 250000 + 0.2 * kHiggsVev * kHiggsVev}});
}

TEST(DerivedParticles, ASingletExtendsTwoDoublets) {
  const ModelFile model(R"(include: thdm
fields:
  S: {type: real scalar, vev: w}
potential: m2/2 S^2 + lS/4 S^4 + l1 S^2 Conjugate[Phi1].Phi1 + l2 S^2 Conjugate[Phi2].Phi2
parameters:
  w: {unit: GeV, default: 500}
  m2: {unit: GeV^2, solved: true}
  lS: {default: 0.2}
  l1: {default: 0.05}
  l2: {default: 0.07}
)");
  expectPasses(model);
  expectValues(model, {},
               {{"Mh[1]^2 + Mh[2]^2 + Mh[3]^2", 125.25 * 125.25 + 400 * 400 + 2 * 0.2 * 500 * 500}});
}

TEST(DerivedParticles, AnIncludedSchemeIsWithdrawnWhereItsConstantsChange) {
  const std::string onShell = "'(dZHiggs1[2, 1] - dZHiggs1[1, 2])/4'";
  for (const std::string& change :
       {"renormalization: [constants: {dAlpha1: " + onShell + "}]",
        "parameters: {Alpha: {shift: dA}}\nrenormalization: [constants: {dA: " + onShell + "}]"}) {
    const ModelFile model("include: thdm\n" + change);
    EXPECT_EQ(runEval(model, "", {"dZe1"}).status, 0);
    const RunResult refused = runEval(model, "", {"--set", "$AngleScheme=KOSY", "dTB1"});
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, HasSubstr("does not fit this one: dAlpha1 has another meaning here"));
  }
  const Words question{"--set", "$AngleScheme=PinchedOS", "dAlpha1"};
  EXPECT_EQ(evalAsJson(ModelFile("include: thdm"), "", question), evalAsJson("thdm", "", question));
}

TEST(DerivedParticles, ASingletExtendsTheMssm) {
  expectPasses(ModelFile(R"(include: mssm
superfields:
  Sing: {fermion: singlino, vev: vS}
superpotential: lam Sing H1.H2 + kap/3 Sing^3
soft: MS2 Conjugate[Sing] Sing + PlusHC[Tl Sing H1.H2 + Tk/3 Sing^3 + tS Sing + BS Sing^2]
parameters:
  vS: {unit: GeV, default: 1000}
  lam: {default: 0.05}
  kap: {default: 0.3}
  MS2: {unit: GeV^2, default: 10^6}
  tS: {type: complex, solved: true}
  BS: {type: complex, default: 0}
  Tl: {type: complex, unit: GeV, default: 5}
  Tk: {type: complex, unit: GeV, default: -50}
)"));
}

TEST(DerivedParticles, TwoSingletsLeaveOneDiracNeutrinoMassless) {
  const ModelFile model(R"(include: sm
indices:
  Sterile: {range: 2, names: [s, r]}
fields:
  N[s]: {type: fermion}
yukawa: PlusHC[Ynu[g, s] L[g].Phi N[s]]
parameters:
  Ynu[g, s]: {type: complex, default: (g + s^2 g^2)/100}
)");
  expectPasses(model);
  // The couplings are 2, 6, 12 and 5, 18, 39 hundredths.
  expectValues(
      model, {},
      {{"Mneutrino[1]", 0}, {"Mneutrino[2]^2 + Mneutrino[3]^2", 0.2054 * kHiggsVev * kHiggsVev / 2}});
}

TEST(DerivedParticles, AnInverseSeesawLeavesTwoNeutrinosExactlyMassless) {
  const ModelFile model(R"(include: sm
fields:
  N: {type: fermion}
  S: {type: fermion}
yukawa: PlusHC[y[g] L[g].Phi N + MR N S + mu/2 S S]
parameters:
  y[g]: {default: 0.1}
  MR: {unit: GeV, default: 1000}
  mu: {unit: GeV, default: 0.001}
)");
  expectPasses(model);
  const double dirac = 0.03 * kHiggsVev * kHiggsVev / 2;  // Squared.
  expectValues(model, {}, {{"Mneutrino[3]", 0.001 * dirac / (dirac + 1e6)}});
  // A mass that is only rounding would make the constant that mixes the two huge.
  const nlohmann::json values = evalAsJson(model, "", {"Mneutrino[2]", "dZLneutrino1[1,2]"});
  EXPECT_EQ(complexOf(values.at("Mneutrino[2]")), 0.0);
  EXPECT_LT(std::abs(complexOf(values.at("dZLneutrino1[1,2]"))), 1e-3);
}

TEST(DerivedParticles, AnSU3ThatIsNotColourMayBeBroken) {
  const ModelFile model(R"(gauge:
  U1X: {group: U(1), coupling: gX, boson: B}
  SU3L: {group: SU(3), coupling: gL, boson: W, colour: false}
charge: T3[SU3L] - T8[SU3L]/Sqrt[3] + U1X
fields:
  chi: {type: scalar, SU3L: 3, U1X: -1/3, vev: [0, w]}
  rho: {type: scalar, SU3L: 3, U1X: 2/3, vev: v}
potential:
  - m1 Conjugate[chi].chi + m2 Conjugate[rho].rho + l1 (Conjugate[chi].chi)^2 + l2 (Conjugate[rho].rho)^2
  - l3 Conjugate[chi].chi Conjugate[rho].rho + l4 (Conjugate[chi].rho) (Conjugate[rho].chi)
parameters:
  gX: {default: 0.4}
  gL: {default: 0.65}
  w: {unit: GeV, default: 2000}
  v: {unit: GeV, default: 174}
  m1: {unit: GeV^2, solved: true}
  m2: {unit: GeV^2, solved: true}
  l: {for: {l: [l1, l2, l3, l4]}, default: 0.2}
)");
  expectPasses(model);
  // The three complex vectors have M² = gL²/2 times v², w² and v² + w².
  expectValues(model, {}, {{"MW1^2 + MW2^2 + MW3^2", 0.65 * 0.65 * (174 * 174 + 2000 * 2000)}});
}

TEST(DerivedParticles, ALightSingletLeavesTheHiggsItsName) {
  expectValues("xsm", {"--set", "w=50", "--set", "LambdaHS=0"},
               {{"MassH[1]", 125.25}, {"MassH[2]", 50 * std::sqrt(0.4)}});
}

/// Adds what `check` asks for, as it is printed, and expects the model to pass then.
void expectMendedBy(std::string text, const std::string& key, int count, const Words& options = {}) {
  Words words{"check", ""};
  const ModelFile lacking(text);
  words[1] = lacking;
  words.insert(words.end(), options.begin(), options.end());
  const RunResult result = runFeynct(words);
  ASSERT_EQ(result.status, 1) << result.out << result.err;
  const std::regex printed("\n    ([^\n]*)coupling( [^\n]*?)(, with a complex coupling)?(?=\n)");
  const std::string report = result.out.substr(0, result.out.find("uv:"));
  int found = 0;
  for (auto term = std::sregex_iterator(report.begin(), report.end(), printed);
       term != std::sregex_iterator(); ++term) {
    const std::string name = fmt::format("added{}", ++found);
    text = edited(text, key + ": ", fmt::format("{}: {}{}{} + ", key, term->str(1), name, term->str(2)));
    text += fmt::format("  {}: {{type: {}, default: 0.01}}\n", name, (*term)[3].matched ? "complex" : "real");
  }
  EXPECT_EQ(found, count) << report;
  expectPasses(ModelFile(text), options);
}

TEST(MissingTerms, AComplexOctetNeedsThreeQuarticCouplings) {
  expectMendedBy(R"(include: sm
fields:
  S: {type: scalar, SU3C: 8}
potential: m2 Conjugate[S].S + l Conjugate[S].S Conjugate[Phi].Phi
parameters:
  m2: {unit: GeV^2, default: 10^6}
  l: {default: 0.1}
)",
                 "potential", 3);
}

TEST(MissingTerms, ABifundamentalNeedsTwoQuarticCouplings) {
  expectMendedBy(R"(gauge:
  SU4: {group: SU(4), coupling: gS, boson: X}
  SU2L: {group: SU(2), coupling: gL, boson: WL}
  SU2R: {group: SU(2), coupling: gR, boson: WR}
fields:
  FL: {type: fermion, SU4: 4, SU2L: 2}
  FR: {type: fermion, SU4: -4, SU2R: 2}
  chi: {type: scalar, SU4: 4, SU2R: 2, vev: w}
potential: m2 Conjugate[chi].chi + l1 (Conjugate[chi].chi)^2
parameters:
  gS: {default: 1}
  gL: {default: 0.6}
  gR: {default: 0.5}
  w: {unit: GeV, default: 1000}
  m2: {unit: GeV^2, solved: true}
  l1: {default: 0.2}
)",
                 "potential", 1);
}

const std::string kInertTriplet = R"(include: sm
fields:
  X: {type: scalar, SU2L: 3, U1Y: 1}
potential: m2 Conjugate[X].X + l Conjugate[X].X Conjugate[Phi].Phi
parameters:
  m2: {unit: GeV^2, default: 10^6}
  l: {default: 0.1}
)";

TEST(MissingTerms, ATripletNeedsATermThatIsHermitianWithAnI) {
  expectMendedBy(kInertTriplet, "potential", 3);
}

TEST(DerivedScheme, APartOfAComplexCouplingMayDropOutOfTheLagrangian) {
  const ModelFile model(
      edited(kInertTriplet, "potential: ",
             "potential:\n  - PlusHC[a Channel[Conjugate[Phi], Phi, 3].Channel[Conjugate[X], X, 3]]\n  - "
             "PlusHC[b (Conjugate[X].X)^2 + c Conjugate[X.X] X.X]\n  - ") +
      "  x: {for: {x: [a, b, c]}, type: complex, default: 0.1}\n");
  expectPasses(model);
}

TEST(DerivedScheme, OfTwoCouplingsOfOneTermTheComplexOneTakesThePole) {
  expectPasses(ModelFile(R"(include: sm
fields:
  S: {type: scalar}
potential:
  - m2 Conjugate[S] S + l (Conjugate[S] S)^2 + k Conjugate[S] S Conjugate[Phi].Phi
  - PlusHC[(a + b) S^4]
parameters:
  m2: {unit: GeV^2, default: 10^6}
  x: {for: {x: [l, k, a]}, default: 0.1}
  b: {type: complex, default: 0.01}
)"));
}

TEST(MissingTerms, VectorLikeFermionsNeedMassTermsWithTheChiralOnes) {
  expectMendedBy(R"(include: sm
fields:
  Bl: {type: fermion, U1Y: -1/3, SU3C: 3}
  Bc: {type: fermion, U1Y: 1/3, SU3C: -3}
yukawa: PlusHC[yB Conjugate[Phi].Q[3] Bc + MBp Bl Bc]
parameters:
  yB: {default: 0.3}
  MBp: {unit: GeV, default: 1200}
)",
                 "yukawa", 1);
  expectMendedBy(R"(include: sm
fields:
  El: {type: fermion, U1Y: -1}
  Er: {type: fermion, U1Y: 1}
  Ll: {type: fermion, U1Y: -1/2, SU2L: 2}
  Lr: {type: fermion, U1Y: 1/2, SU2L: 2}
yukawa: PlusHC[ME0 El Er + ML0 Ll.Lr + y1 Conjugate[Phi].Ll Er + y2 Phi.Lr El +
  y3 Conjugate[Phi].L[2] Er + y4 Conjugate[Phi].Ll Ec[2]]
parameters:
  m: {for: [{m: ME0, x: 500}, {m: ML0, x: 700}], unit: GeV, default: x}
  y: {for: {y: [y1, y2, y3, y4]}, default: 0.1}
)",
                 "yukawa", 2);
}

TEST(TreeLevelModels, HaveVerticesAndNoCounterterms) {
  const TempFolder folder;
  const ModelFile model("include: xsm\nrenormalization: none\n");
  expectPasses(model);
  const auto summary = [&](const std::string& name) {
    return runFeynct({"generate", name, "--format", "feynarts", "-o", folder.path()}).out;
  };
  EXPECT_THAT(summary("xsm"), HasSubstr("93 vertices, 121 counterterms"));
  EXPECT_THAT(summary(model), HasSubstr("93 vertices, 0 counterterms"));
}

TEST(ExoticColour, IsRefusedByFeynArtsAndWrittenInTheOtherFormats) {
  const TempFolder folder;
  const RunResult all = runFeynct({"generate", "sextet", "--format", "feynarts,latex", "-o", folder.path()});
  EXPECT_EQ(all.status, 0);
  EXPECT_THAT(all.err, HasSubstr("warning: the format feynarts is not written"));
  EXPECT_FALSE(std::filesystem::exists(folder.path("sextetCT.mod")));
  EXPECT_THAT(readFile(folder.path("sextetCT.tex")), HasSubstr("SUNK1: the Clebsch-Gordan coefficients"));
  EXPECT_EQ(runFeynct({"generate", "sextet", "--format", "feynarts", "-o", folder.path()}).status, 2);
}

TEST(Overview, HasParticlesMassMatricesAndScheme) {
  const std::string text = runFeynct({"show", "xsm"}).out;
  for (const char* part : {"Charge: U1Y + T3[SU2L]", "H2 (PDG 35, mass MassH[2])", "[2, 2] = 2*w^2*LambdaS",
                           "dw1, dLambdaS1, dLambdaHS1"})
    EXPECT_THAT(text, HasSubstr(part));
}

TEST(DerivedParticles, FaultsAreLocatedAndNamed) {
  const std::string singlet =
      "include: sm\nfields:\n  S: {type: real scalar}\npotential: m2/2 S^2 + l S^4\nparameters: {w: "
      "{default: 9}, m2: {default: 100}, l: {default: 0.1}}\n";
  const auto with = [&](const std::string& field) { return edited(singlet, "{type: real scalar}", field); };
  const auto named = [](const std::string& entry) { return "include: xsm\nparticles:\n  " + entry + "\n"; };
  const std::string field = "include: sm\nparameters: {w: {default: 9}}\nfields:\n  ";
  const std::vector<std::tuple<std::string, std::string, std::string>> cases = {
      {field + "S: {type: scalar, U1Y: 1, vev: w}", "m.yaml:6:", "the vev of 'S' breaks the electric charge"},
      {field + "S: {type: scalar, U1Y: 1/2, SU2L: 2, vev: [w, 0]}",
       "m.yaml:6:", "breaks the electric charge"},
      {field + "S: {type: real scalar, SU3C: 8, vev: w}", "m.yaml:6:", "breaks colour"},
      {field + "S: {type: scalar, SU3C: 7}", "m.yaml:6:", "no representation of dimension 7"},
      {field + "L[g]: {U1Y: [1, 2]}", "m.yaml:6:", "one for each value of the field's first index"},
      {field + "Phi: {vev: 2 v}", "m.yaml:6:", "gives 'Phi' another vev"},
      {field + "X: {type: fermion, U1Y: 1}", "electroweak.yaml:", "the U1Y^3 anomaly does not cancel"},
      {field + "X: {type: fermion, SU2L: 2}", "electroweak.yaml:", "(Witten) anomaly of SU2L"},
      {field + "S: {type: scalar, SU2L: 3}\npotential: w Conjugate[S] S Conjugate[Phi] Phi",
       "m.yaml:7:", "\n  Conjugate[Phi].Phi Conjugate[S].S\n"},
      {with("{type: real scalar, vev: w}"), "m.yaml:5:", "no extremum of the potential: its slope along S0"},
      {edited(singlet, "100", "-100"), "m.yaml:5:", "S0 is a tachyon"},
      {edited(edited(with("{type: real scalar, vev: w}"), "default: 100", "solved: true"), "default: 0.1",
              "solved: true"),
       "m.yaml:7:", "the tadpole of S0\n"},
      {named("S1: {name: X}"), "m.yaml:5:", "no derived particle is called 'S1'; they are S0"},
      {named("S0: {pdg: 25}"), ".yaml:", "H and H2 have the same PDG code"},
      {named("S0: {mass: MS}"), ".yaml:", "takes only the keys name, pdg, label and aliases"}};
  for (const auto& [text, place, message] : cases) {
    const RunResult result = runFeynct({"check", ModelFile(text)});
    EXPECT_THAT(result.status, testing::AnyOf(1, 2)) << text;
    EXPECT_THAT(result.out + result.err, testing::AllOf(HasSubstr(place), HasSubstr(message))) << text;
  }
}

}  // namespace
}  // namespace feynct::test
