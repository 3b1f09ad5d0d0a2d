#include "decay/decay_support.hpp"

namespace feynct::test {
namespace {

using runtime::Order;

double evaluated(const std::string& model, const std::string& file, const std::string& expression,
                 Words options = {}) {
  options.push_back(expression);
  return complexOf(evalAsJson(model, file, options).at(expression)).real();
}

TEST(DecayPhysics, TreeLevelWidthsAddUpToTheAbsorptivePartOfTheSelfEnergy) {
  const std::vector<std::array<std::string, 3>> cases{
      {"sm", "H", "Im[SelfEnergy[S[1] -> S[1], MH]]/MH"},
      {"sm", "Z", "Im[SelfEnergy[V[2] -> V[2], MZ]]/MZ"},
      {"sm", "W+", "Im[SelfEnergy[V[3] -> V[3], MW]]/MW"},
      {"mssm", "stau1", "Im[SelfEnergy[S[12, {1, 3}] -> S[12, {1, 3}], MSf[1, 2, 3]]]/MSf[1, 2, 3]"},
      {"mssm", "gluino", "Im[MGl (LVectorCoeff[X] + RVectorCoeff[X]) + LScalarCoeff[X] + RScalarCoeff[X]]"}};
  for (auto [model, parent, width] : cases) {
    while (width.find("[X]") != std::string::npos)
      width = edited(width, "[X]", "[SelfEnergy[F[15] -> F[15], MGl]]");
    const std::string file = model == "mssm" ? kComplexPoint : "";
    const DecayReport report =
        shippedModel(model).decay({{parent}, file.empty() ? std::nullopt : std::optional(file), Order::Tree});
    EXPECT_LE(relativeDifference(report.totalWidth(report.parents.at(0)).value_or(0),
                                 evaluated(model, file, width)),
              1e-10)
        << parent;
  }
}

TEST(DecayPhysics, ADecayAndItsConjugateDifferOnlyWithPhases) {
  const TempFolder folder;
  const std::string text = readFile(kComplexPoint);
  const std::string real = folder.write("real.slha", text.substr(0, text.find("BLOCK IM")));
  for (const auto& [decay, conjugate] : {std::pair<Words, Words>{{"37", "6", "-5"}, {"-37", "-6", "5"}},
                                         {{"2000006", "1000022", "6"}, {"-2000006", "1000022", "-6"}},
                                         {{"1000037", "1000022", "24"}, {"-1000037", "1000022", "-24"}}}) {
    const auto asymmetry = [&, &decay = decay, &conjugate = conjugate](const std::string& file) {
      const Decay one = oneDecay("mssm", {decay, file}), other = oneDecay("mssm", {conjugate, file});
      EXPECT_LE(relativeDifference(one.tree, other.tree), 1e-13);
      return relativeDifference(one.width.value_or(0), other.width.value_or(1));
    };
    EXPECT_LE(asymmetry(real), 1e-11) << decay[0];
    EXPECT_GT(asymmetry(kComplexPoint), 1e-5) << decay[0];
  }
}

TEST(DecayPhysics, TheFermiSchemeHasNoLogarithmOfALightMass) {
  const api::Model model("sm", {.alpha = "gf"});
  const auto decay = [&](const std::string& mass) {
    return model.decay({{"Z", "12", "-12"}}, {"MD=" + mass}).decays.at(0);
  };
  // G_F MZ^3/(12 sqrt(2) pi)
  EXPECT_NEAR(decay("0.005").tree, 1.1663788e-5 * std::pow(91.1876, 3) / (12 * std::sqrt(2) * M_PI), 1e-12);
  EXPECT_NEAR(decay("0.005").ew.total(), decay("0.05").ew.total(), 1e-7);
}

TEST(DecayPhysics, AnExternalMassSetsThePhaseSpace) {
  const TempFolder folder;
  const std::string file =
      folder.write("p.slha", edited(readFile(kComplexPoint), "BLOCK MASS", "BLOCK MASS\n 25 125"));
  const auto phaseSpace = [](double mass) {
    return mass * std::pow(1 - std::pow(2 * 1.77686 / mass, 2), 1.5);
  };
  const Decay shifted = oneDecay("mssm", {{"h", "15", "-15"}, file, Order::Full, true});
  EXPECT_NEAR(shifted.tree / oneDecay("mssm", {{"h", "15", "-15"}, file}).tree,
              phaseSpace(125) / phaseSpace(evaluated("mssm", kComplexPoint, "Mh0tree")), 1e-12);
  EXPECT_THAT(oneDecay("mssm", {{"h", "22", "22"}, file, Order::Full, true}).warnings,
              testing::ElementsAre(testing::HasSubstr("depends on the gauge")));
}

// With tadpole diagrams in the self-energy, a mass that grows with a vev v gains m T/(v MH^2).
TEST(DecayPhysics, AMinimalMassOfFleischerAndJegerlehnerLacksTheTadpole) {
  const std::string sm =
      "renormalization:\n  - constants: {'dMf1[3, 3]': 'UVDivergentPart[MassRC[F[3, {3}]]]'}\n";
  const ModelFile plain("include: sm\n" + sm), shifted("include: [sm, parts/tadpoles-fj]\n" + sm);
  EXPECT_EQ(evaluated(plain, "", "dMf1[3, 3]"), 0);
  EXPECT_LE(relativeDifference(evaluated(shifted, "", "dMf1[3, 3]"),
                               evaluated(plain, "", "MT EL SelfEnergy[S[1] -> {}, 0]/(2 MW SW MH^2)")),
            1e-12);
  for (const std::string model : {"xsm", "top-partner", "seesaw2", "mssm"}) {
    const ModelFile file("include: [" + model + ", parts/tadpoles-fj]\n");
    EXPECT_THAT(api::Model(file).check().failures, testing::IsEmpty()) << model;
  }
}

}  // namespace
}  // namespace feynct::test
