// Published one-loop results, met by the shipped models.
#include "numeric/one_loop_support.hpp"

namespace feynct {
namespace {

using std::numbers::pi;
using test::isClose;
using test::OneLoopModel;
using test::plainMssmPoint;
using test::ShippedScheme;

const ShippedScheme& defaultSm() {
  static const ShippedScheme scheme("sm");
  return scheme;
}

const ShippedScheme& onShellMssm() {
  static const ShippedScheme scheme("mssm", {"$SfScheme[4, _]=OS[2]"});
  return scheme;
}

OneLoopModel smAtDefaults(const runtime::Regulators& regulators = {}) {
  return defaultSm().at(pointFromInputs(defaultSm().model.parameters, defaultSm().switches, {}), regulators);
}

// The Ward identity.
TEST(ClosedForms, PhotonSelfEnergyVanishesAtZeroMomentum) {
  OneLoopModel sm = smAtDefaults({100, 3, 1}),
               mssm = onShellMssm().at(onShellMssm().randomPoint(1), {100, 3, 1});
  for (OneLoopModel* model : {&sm, &mssm}) {
    const double nearby = std::abs(model->value("SelfEnergy[V[1] -> V[1], 100]"));
    EXPECT_GT(nearby, 10);
    EXPECT_TRUE(isClose(model->value("SelfEnergy[V[1] -> V[1], 0]"), 0, 1e-12, nearby));
  }
}

// Steinhauser, Phys. Lett. B429 (1998) 158, hep-ph/9803313: 314.19e-4 at one loop.
TEST(ClosedForms, LeptonicRunningOfAlpha) {
  OneLoopModel sm = smAtDefaults();
  const std::vector leptons{sm.particle("F[2, {1}]"), sm.particle("F[2, {2}]"), sm.particle("F[2, {3}]")};
  const int photon = sm.particle("V[1]");
  const double mz2 = sm.real("MZ^2");
  const Complex running = sm.fromLoopsOf(leptons, photon, 0).derivative[0].total() -
                          reTilde(sm.fromLoopsOf(leptons, photon, mz2).value[0]).total() / mz2;
  double expected = 0;
  for (const int lepton : leptons) {
    const double ratio = sm.mass(lepton) * sm.mass(lepton) / mz2;
    expected += sm.real("Alfa") / (3 * pi) * (-std::log(ratio) - 5.0 / 3 - 6 * ratio);
  }
  EXPECT_TRUE(isClose(running, expected, 1e-6));
  EXPECT_NEAR(running.real(), 314.19e-4, 0.005e-4);
}

TEST(ClosedForms, TopContributionToRho) {
  OneLoopModel sm = smAtDefaults({50, 4, 1});
  const std::vector quarks{sm.particle("F[3, {3}]"), sm.particle("F[4, {3}]")};
  const auto atRest = [&](const char* boson) {
    return sm.fromLoopsOf(quarks, sm.particle(boson), 0).value[0].total(4);
  };
  EXPECT_TRUE(isClose(
      atRest("V[2]") / sm.real("MZ^2") - atRest("V[3]") / sm.real("MW^2"),
      sm.real("3 Alfa/(16 Pi SW^2 MW^2) (MT^2 + MB^2 - 2 MT^2 MB^2/(MT^2 - MB^2) Log[MT^2/MB^2])"), 1e-11));
}

// Dimensional reduction turns the 4 into a 5.
TEST(ClosedForms, QcdMassCountertermOfAQuark) {
  const runtime::Regulators regulators{500, 2, 1};
  OneLoopModel sm = smAtDefaults(regulators), mssm = onShellMssm().at(plainMssmPoint(1000), regulators);
  for (const auto& [model, constant] : {std::pair(&sm, 4), std::pair(&mssm, 5)}) {
    const int top = model->particle("F[3, {3}]");
    const double m = model->mass(top);
    const auto sigma = model->fromLoopsOf({top, model->particle("V[5]")}, top, m * m).value;
    EXPECT_TRUE(isClose((m * (sigma[0] + sigma[1]) + sigma[2] + sigma[3]).total(2) / 2.0,
                        -m * model->real("Alfas") / (3 * pi) * (3 * 2 + 6 * std::log(500 / m) + constant),
                        1e-12));
  }
  // The same through the constant, whose other terms do not depend on the strong coupling.
  Evaluator weaker = defaultSm().evaluatorAt(
      pointFromInputs(defaultSm().model.parameters, defaultSm().switches, {{Expr::symbol("Alfas"), 0.018}}),
      regulators);
  EXPECT_TRUE(isClose(sm.value("dMf1[3, 3]") - weaker.value(parseExpression("dMf1[3, 3]")),
                      sm.real("-MT (Alfas - 0.018)/(3 Pi) (10 + 6 Log[500/MT])"), 1e-11));
}

// m = M3(Q) (1 + alpha_s/(4 pi) (15 + 6 ln(Q/M3) + sum of A over the twelve squarks)), without squark mixing.
TEST(ClosedForms, GluinoPoleMass) {
  OneLoopModel mssm = onShellMssm().at(plainMssmPoint(1200), {700, 0, 1});
  const double m3 = 900;
  double squarks = 0;
  for (const runtime::Particle& squark : mssm.theory.particles) {
    if (squark.kind != runtime::Kind::Scalar || squark.colours != 3 || squark.anti) continue;
    const double quark =
        mssm.mass(mssm.theory.find(runtime::Kind::Fermion, squark.classNumber - 10, {squark.flavour[1]}));
    constexpr int steps = 20000;
    for (int i = 0; i < steps; ++i) {
      const double x = (i + 0.5) / steps;
      squarks +=
          x * std::log((x * squark.mass * squark.mass + (1 - x) * quark * quark) / (m3 * m3) - x * (1 - x)) /
          steps;
    }
  }
  // The bare mass is M3(Q) and a pole, and it is the on-shell mass and dMGl1.
  EXPECT_TRUE(isClose(-mssm.value("dMGl1"),
                      m3 * mssm.real("Alfas") / (4 * pi) * (15 + 6 * std::log(700 / m3) + squarks), 1e-7));
}

// The formula drops gauge couplings, the bottom quark and powers of mt/MS, so the point makes these small.
TEST(ClosedForms, TopStopCorrectionToTheLightHiggsMass) {
  const double ms = 10000, small = 0.01;
  for (const double mixing : {0.0, 1.0, 2.0}) {
    Evaluator mssm = onShellMssm().evaluatorAt(plainMssmPoint(ms, {{"Af[3, 3, 3]", 40 + mixing * ms},
                                                                   {"MW", 80.4 * small},
                                                                   {"MZ", 91.2 * small},
                                                                   {"Alfa", small * small / 137},
                                                                   {"MB", 0.01},
                                                                   {"ML", 0.01}}),
                                               {ms, 0, 1});
    const auto value = [&](const char* text) { return mssm.value(parseExpression(text)).real(); };
    const double x2 = mixing * mixing;
    EXPECT_TRUE(isClose(
        value("PoleMass[S[1]]^2 - Mh0tree^2"),
        value("3 EL^2 MT^4/(8 Pi^2 SW^2 MW^2)") * (2 * std::log(ms / value("MT")) + x2 * (1 - x2 / 12)),
        1e-3))
        << mixing;
  }
}

// Without phases, a self-energy matrix is symmetric, absorptive parts included.
TEST(ClosedForms, WithRealParametersBarredConstantsAreTransposes) {
  Evaluator mssm = onShellMssm().evaluatorAt(plainMssmPoint(
      600, {{"Af[3, 3, 3]", 1200}, {"Af[4, 3, 3]", -300}, {"MSQ2[3]", 7e5}, {"Mino2", 700}, {"Mino3", 450}}));
  double largestAbsorptivePart = 0;
  for (const auto& [barred, plain] : test::barredPairs(onShellMssm().model, mssm)) {
    // A neutralino of negative mass has an imaginary row in ZNeu, which is a phase.
    if (barred.size() == 3 && barred[0] == Expr::integer(11)) continue;
    EXPECT_TRUE(isClose(mssm.value(barred), mssm.value(plain), 1e-10, 1e-2)) << toString(barred);
    largestAbsorptivePart = std::max(largestAbsorptivePart, std::abs(mssm.value(plain).imag()));
  }
  EXPECT_GT(largestAbsorptivePart, 1e-2);
}

}  // namespace
}  // namespace feynct
