// The constants, put into the generated two-point counterterms, do what their conditions say.
#include <fmt/format.h>

#include "numeric/one_loop.hpp"
#include "numeric/one_loop_support.hpp"
#include "numeric/scheme.hpp"

namespace feynct {
namespace {

using runtime::Kind;
using test::isClose;
using test::OneLoopModel;
using test::ShippedScheme;

constexpr runtime::Regulators kOddRegulators{300, 2.5, 0.01};

/// The members of some classes, such as "F[11]".
std::vector<int> membersOf(const OneLoopModel& model, const std::vector<std::string>& classes) {
  std::vector<int> members;
  for (std::size_t i = 0; i < model.theory.particles.size(); ++i) {
    const Expr field = fieldOf(model.theory.particles[i]);
    if (model.theory.particles[i].anti) continue;
    if (std::ranges::count(classes, field.name() + "[" + toString(field[0]) + "]") > 0) members.push_back(i);
  }
  return members;
}

std::string nameIn(const OneLoopModel& model, int particle) {
  return toString(fieldOf(model.theory.particles[particle]));
}

/// The mass dimension of a self-energy, as the size against which it has to vanish.
double sizeOf(const OneLoopModel& model, int particle) {
  const double mass = std::max(model.mass(particle), 10.0);
  return model.theory.particles[particle].kind == Kind::Fermion ? mass : mass * mass;
}

/// What a self-energy leaves of a wave function on the shell of the incoming or of the outgoing particle.
std::array<Complex, 2> onShell(OneLoopModel& model, int in, int out, bool incoming, bool absorptive) {
  const double m = model.mass(incoming ? in : out);
  const auto sigma = model.renormalized(in, out, m * m, absorptive).first;
  if (model.theory.particles[in].kind != Kind::Fermion) return {sigma[0], sigma[0]};
  return {m * sigma[0] + sigma[incoming ? 3 : 2], m * sigma[1] + sigma[incoming ? 2 : 3]};
}

void expectUnitResidue(OneLoopModel& model, int f, bool absorptive) {
  const double m = model.mass(f);
  const auto [sigma, slope] = model.renormalized(f, f, m * m, absorptive);
  if (model.theory.particles[f].kind != Kind::Fermion) {
    EXPECT_TRUE(isClose(slope[0], 0, 1e-11, 1)) << nameIn(model, f);
    return;
  }
  for (const int chirality : {0, 1}) {
    const Complex residue = sigma[chirality] + m * m * (slope[0] + slope[1]) + m * (slope[2] + slope[3]);
    EXPECT_TRUE(isClose(residue, 0, 1e-11, 1)) << nameIn(model, f);
  }
  EXPECT_TRUE(isClose(sigma[2], sigma[3], 1e-11, sizeOf(model, f))) << nameIn(model, f);
}

/// Checks residues and mixing within each group of classes, and gives the particles whose masses are shifted.
std::vector<std::string> expectOnShellFields(OneLoopModel& model,
                                             const std::vector<std::vector<std::string>>& groups,
                                             bool absorptive) {
  std::vector<std::string> shifted;
  for (const auto& classes : groups) {
    const std::vector<int> members = membersOf(model, classes);
    EXPECT_FALSE(members.empty()) << classes[0];
    for (const int in : members) {
      expectUnitResidue(model, in, absorptive);
      // With absorptive parts in the field constants, a width is left on the diagonal.
      const Complex remainder = onShell(model, in, in, true, absorptive)[0];
      if (std::abs(absorptive ? remainder.real() : remainder) > 1e-11 * sizeOf(model, in))
        shifted.push_back(nameIn(model, in));
      for (const int out : members) {
        if (in == out) continue;
        for (const bool incoming : {true, false}) {
          for (const Complex mixing : onShell(
                   model, in, out, incoming, absorptive && model.theory.particles[in].kind != Kind::Vector)) {
            EXPECT_TRUE(isClose(mixing, 0, 1e-11, sizeOf(model, in) + sizeOf(model, out)))
                << nameIn(model, in) << " -> " << nameIn(model, out);
          }
        }
      }
    }
  }
  return shifted;
}

/// Every constant has the pole that `check` uses, and no mass depends on Delta or on the photon mass.
void expectRegulatorsToCancel(const ShippedScheme& scheme, const Point& point,
                              const std::vector<std::string>& fields) {
  Evaluator low = scheme.evaluatorAt(point, {300, 0, 1}), high = scheme.evaluatorAt(point, {300, 10, 1});
  Evaluator soft = scheme.evaluatorAt(point, {300, 0, 1e-6}), poles = poleEvaluator(scheme.rules, point);
  const std::vector<Expr> constants = allConstants(scheme.model, low);
  EXPECT_GT(constants.size(), 50U);
  for (const Expr& constant : constants) {
    EXPECT_TRUE(isClose((high.value(constant) - low.value(constant)) / 10.0, poles.value(constant), 1e-9,
                        std::abs(low.value(constant)) + 1e-3))
        << toString(constant);
  }
  for (const std::string& field : fields) {
    const Expr mass = parseExpression("PoleMass[" + field + "]");
    EXPECT_TRUE(isClose(high.value(mass), low.value(mass), 1e-11)) << field;
    EXPECT_TRUE(isClose(soft.value(mass), low.value(mass), 1e-11)) << field;
  }
}

const std::vector<std::vector<std::string>> kStandardGroups{{"V[1]", "V[2]"}, {"V[3]"}, {"F[1]"},
                                                            {"F[2]"},         {"F[3]"}, {"F[4]"}};

std::vector<std::vector<std::string>> mssmGroups() {
  auto groups = kStandardGroups;
  for (const char* name : {"F[11]", "F[12]", "F[15]", "S[11]", "S[12]", "S[13]", "S[14]"})
    groups.push_back({name});
  return groups;
}

struct MssmScheme {
  std::vector<std::string> settings;
  std::vector<std::string> shiftedFermions;
  int shiftedSlepton, shiftedSquark;
  bool absorptive = true;
};

class MssmConditions : public testing::TestWithParam<MssmScheme> {};

TEST_P(MssmConditions, HoldOnShellAndLeaveFiniteShifts) {
  const ShippedScheme scheme("mssm", GetParam().settings);
  const Point point = scheme.randomPoint(GetParam().settings.size() + 1);
  OneLoopModel model = scheme.at(point, kOddRegulators);

  std::vector<std::string> expected = GetParam().shiftedFermions;
  for (const auto& [number, index] :
       {std::pair(12, GetParam().shiftedSlepton), {14, GetParam().shiftedSquark}}) {
    for (int g = 1; g <= 3; ++g) expected.push_back(fmt::format("S[{}, {{{}, {}}}]", number, index, g));
  }
  EXPECT_EQ(expectOnShellFields(model, mssmGroups(), GetParam().absorptive), expected);

  const bool neutralInput = std::ranges::count(GetParam().settings, "$MHpInput=False") > 0;
  const int inputHiggs = model.particle(neutralInput ? "S[3]" : "S[5]");
  EXPECT_TRUE(isClose(onShell(model, inputHiggs, inputHiggs, true, true)[0].real(), 0, 1e-11,
                      sizeOf(model, inputHiggs)));
  expectUnitResidue(model, model.particle("S[5]"), GetParam().absorptive);

  expected.insert(expected.end(), {"S[1]", "S[2]", "S[3]", "S[5]"});
  expectRegulatorsToCancel(scheme, point, expected);
}

INSTANTIATE_TEST_SUITE_P(
    Schemes, MssmConditions,
    testing::Values(MssmScheme{{}, {"F[4, {3}]", "F[11, {2}]", "F[11, {3}]", "F[11, {4}]"}, 1, 1},
                    MssmScheme{{"$InoScheme=CNN[2, 1, 3]", "$SfScheme[_, _]=OS[1]", "$MHpInput=False",
                                "UVMf1[4, 3]=Identity", "ReDiag=ReTilde", "ReOffDiag=ReTilde"},
                               {"F[11, {2}]", "F[11, {4}]", "F[12, {1}]"},
                               2,
                               2,
                               false},
                    MssmScheme{{"$InoScheme=CCN[3]", "$SfScheme[4, _]=DR[1]"},
                               {"F[4, {3}]", "F[11, {1}]", "F[11, {2}]", "F[11, {4}]"},
                               1,
                               2}));

TEST(MssmConditionsWithMixing, QuarksDoNotMixOnShell) {
  const ShippedScheme scheme("mssm", {"$CKM=True"});
  OneLoopModel model = scheme.at(scheme.randomPoint(5), kOddRegulators);
  EXPECT_GT(std::abs(model.value("dZfL1[4, 1, 2]")), 1e-6);
  EXPECT_EQ(expectOnShellFields(model, kStandardGroups, true), std::vector<std::string>{"F[4, {3}]"});
}

TEST(OtherModelConditions, StandardModel) {
  const ShippedScheme scheme("sm", {"$CKM=True"});
  const Point point = scheme.randomPoint(1);
  OneLoopModel model = scheme.at(point, kOddRegulators);
  auto groups = kStandardGroups;
  groups.push_back({"S[1]"});
  EXPECT_EQ(expectOnShellFields(model, groups, false), std::vector<std::string>{});
  expectRegulatorsToCancel(scheme, point, {"S[1]"});
}

TEST(OtherModelConditions, TwoHiggsDoublets) {
  const ShippedScheme scheme("thdm");
  const Point point = scheme.randomPoint(1);
  OneLoopModel model = scheme.at(point, kOddRegulators);
  auto groups = kStandardGroups;
  groups.insert(groups.end(), {{"S[1]", "S[2]"}, {"S[3]"}, {"S[5]"}});
  EXPECT_EQ(expectOnShellFields(model, groups, false), std::vector<std::string>{});
  expectRegulatorsToCancel(scheme, point, {"S[1]"});
}

TEST(OtherModelConditions, Nmssm) {
  const ShippedScheme scheme("nmssm");
  const Point point = scheme.randomPoint(1);
  OneLoopModel model = scheme.at(point, kOddRegulators);
  std::vector<std::string> shifted = expectOnShellFields(model, mssmGroups(), true);
  // The bottom quark, all charginos and neutralinos, and two sfermions of each generation.
  EXPECT_EQ(shifted.size(), 1U + 7 + 6);
  shifted.insert(shifted.end(), {"S[1, {1}]", "S[1, {5}]"});
  expectRegulatorsToCancel(scheme, point, shifted);
}

TEST(MssmLoops, DerivativesAreThoseOfTheSelfEnergies) {
  const ShippedScheme scheme("mssm");
  OneLoopModel model = scheme.at(scheme.randomPoint(7));
  for (const auto& [in, out] : {std::pair("S[1]", "S[3]"),
                                {"S[6]", "V[3]"},
                                {"V[2]", "S[3]"},
                                {"V[3]", "V[3]"},
                                {"V[5]", "V[5]"},
                                {"U[3]", "U[3]"},
                                {"F[12, {1}]", "F[12, {2}]"},
                                {"F[15]", "F[15]"},
                                {"S[13, {1, 3}]", "S[13, {2, 3}]"}}) {
    const int from = model.particle(in), to = model.particle(out);
    const auto at = [&](double p2) { return model.selfEnergies->between(from, to, p2); };
    const double p2 = 4e5, step = 1;
    EXPECT_GT(std::abs(at(p2).derivative[0].total()), 0) << in;
    for (int part = 0; part < 4; ++part) {
      const Complex quotient = (at(p2 + step).value[part] - at(p2 - step).value[part]).total(3) / (2 * step);
      EXPECT_TRUE(isClose(at(p2).derivative[part].total(3), quotient, 1e-6,
                          0.01 * std::abs(at(p2).derivative[0].total(3))))
          << in << " " << part;
    }
  }
}

TEST(MssmLoops, WithReTildeBarredConstantsAreConjugates) {
  const ShippedScheme scheme("mssm", {"ReDiag=ReTilde", "ReOffDiag=ReTilde", "$CKM=True"});
  Evaluator evaluator = scheme.evaluatorAt(scheme.randomPoint(8), kOddRegulators);
  const auto pairs = test::barredPairs(scheme.model, evaluator);
  EXPECT_GT(pairs.size(), 100U);
  for (const auto& [barred, plain] : pairs) {
    EXPECT_TRUE(isClose(evaluator.value(barred), std::conj(evaluator.value(plain)), 1e-10, 1e-2))
        << toString(barred);
  }
  // ReTilde leaves the phases of the couplings.
  EXPECT_GT(std::abs(evaluator.value(parseExpression("dZfL1[12, 1, 2]")).imag()), 1e-5);
}

}  // namespace
}  // namespace feynct
