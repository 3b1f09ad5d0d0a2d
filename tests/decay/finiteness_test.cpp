// No width may depend on the ultraviolet pole or on the mass that regulates the infrared.
#include "decay/decay_support.hpp"
#include "feynct/decay_calculator.hpp"
#include "numeric/one_loop.hpp"
#include "numeric/theory.hpp"

namespace feynct::test {
namespace {

constexpr double kTolerance = 1e-7;

/// How far two results for a channel differ, relative to its width or to its largest correction.
double dependence(const Decay& a, const Decay& b) {
  if (!a.width || !b.width) return 1;
  if (a.loopInduced || b.loopInduced) return relativeDifference(*a.width, *b.width);
  return (std::abs(a.ew.total() - b.ew.total()) + std::abs(a.qcd.total() - b.qcd.total())) /
         std::max({1.0, std::abs(a.ew.total()), std::abs(a.qcd.total())});
}

/// Gives the channels.
std::set<std::string> expectIndependence(const std::string& model, DecayRequest request,
                                         const Words& assignments) {
  const DecayReport first = shippedModel(model).decay(request, assignments);
  std::map<std::string, const Decay*> byChannel;
  std::set<std::string> channels;
  for (const Decay& decay : first.decays) byChannel[*channels.insert(first.channel(decay)).first] = &decay;
  request.delta = 7;
  request.photonMass = 1e-3;
  const DecayReport second = shippedModel(model).decay(request, assignments);
  EXPECT_EQ(second.decays.size(), first.decays.size());
  for (const Decay& decay : second.decays) {
    const auto found = byChannel.find(second.channel(decay));
    EXPECT_LE(found == byChannel.end() ? 1 : dependence(*found->second, decay), kTolerance)
        << model << ": " << second.channel(decay) << ", width " << decay.width.value_or(0) << ' '
        << decay.failure;
  }
  return channels;
}

TEST(DecayFiniteness, HoldsForAllChannelsOfTheComplexMssm) {
  const auto channels = expectIndependence("mssm", {.slha = kComplexPoint}, {});
  EXPECT_GT(channels.size(), 250U);
  // The physical decays of Table 6 in arXiv:1309.1692 that are open here.
  EXPECT_THAT(channels,
              testing::IsSupersetOf({"h -> c cbar", "H -> h h", "H -> Z Z", "H -> W+ W-", "H -> c cbar",
                                     "A -> Z h", "A -> e- e+", "A -> u ubar", "Hm+ -> h W+", "Hm+ -> Z W+",
                                     "Hm+ -> dbar u", "Hm+ -> cha1+ neu1"}));
}

// The other physical decays of that table need a light A, or masses that the tree level does not allow.
TEST(DecayFiniteness, HoldsForTheRestOfTheTable) {
  EXPECT_THAT(expectIndependence("mssm", {{"H"}, kComplexPoint},
                                 {"$MHpInput=False", "MA0=1", "TB=1.5", "MW=40", "MZ=130"}),
              testing::IsSupersetOf({"H -> A A", "H -> Hm+ Hm-"}));
  const TempFolder folder;
  const std::string file = folder.write(
      "p.slha",
      edited(readFile(kComplexPoint), "BLOCK MASS", "BLOCK MASS\n 25 900\n 35 400\n 36 100\n 1000022 240"));
  EXPECT_THAT(expectIndependence("mssm", {.slha = file, .slhaMasses = true}, {}),
              testing::IsSupersetOf({"h -> A A", "h -> H H", "H -> A Z"}));
  // Angular momentum forbids these two, so their poles must cancel to nothing.
  for (const Words& channel : {Words{"H", "A", "gamma"}, {"A", "h", "gamma"}})
    EXPECT_EQ(oneDecay("mssm", {.particles = channel, .slha = kComplexPoint, .delta = 7}).width, 0);
}

struct Sample {
  std::string model;
  Words switches{};
};

std::ostream& operator<<(std::ostream& out, const Sample& one) { return out << one.model; }

class DecaysAtARandomPoint : public testing::TestWithParam<Sample> {};

// FEYNCT_ALL_DECAYS takes every parent, and is the seed.
TEST_P(DecaysAtARandomPoint, AreFinite) {
  const auto& [model, switches] = GetParam();
  const char* all = std::getenv("FEYNCT_ALL_DECAYS");
  const Words inputs = randomInputs(model, switches, all == nullptr ? 1 : std::stoi(all));
  DecayRequest request;
  if (all == nullptr) {
    const DecayReport tree = shippedModel(model).decay({.order = runtime::Order::Tree}, inputs);
    if (tree.parents.size() > 40)
      request.particles = {tree.particles[tree.decays[tree.decays.size() * 4 / 5].parent].name};
  }
  EXPECT_GT(expectIndependence(model, request, inputs).size(), 3U);
}

INSTANTIATE_TEST_SUITE_P(Shipped, DecaysAtARandomPoint,
                         testing::ValuesIn(std::vector<Sample>{{"sm", {"$CKM=True"}},
                                                               {"mssm-fv", {"$CKM=True"}},
                                                               {"nmssm"},
                                                               {"thdm"},
                                                               {"thdm", {"$AngleScheme=PinchedPStar"}},
                                                               {"thdm", {"$AngleScheme=MSbarFJ"}},
                                                               {"xsm"},
                                                               {"idm"},
                                                               {"octet"},
                                                               {"sextet"},
                                                               {"leptoquark"},
                                                               {"singlet-doublet"},
                                                               {"wino"},
                                                               {"quintuplet"},
                                                               {"top-partner"},
                                                               {"seesaw1"},
                                                               {"seesaw2"},
                                                               {"scotogenic"},
                                                               {"b-l"},
                                                               {"mu-tau"},
                                                               {"left-right"},
                                                               {"rpv"},
                                                               {"dirac-gauginos"}}));

TEST(DecayFiniteness, FailsWithoutOneCounterterm) {
  const DerivedModel& model = shippedDerivation("sm");
  const FeynmanRules rules = rulesOf(model, {});
  const Point point = pointFromInputs(model.parameters, switchValues(model.switches, {}), {});
  const runtime::Theory tree = makeTheory(rules, point);
  const int higgs = tree.find(runtime::Kind::Scalar, 1, {}), tau = tree.find(runtime::Kind::Fermion, 2, {3});
  const auto decay = [&](double delta, bool isWhole) {
    const runtime::Regulators regulators{.delta = delta};
    runtime::Theory theory = tree;
    Evaluator loops = loopEvaluator(rules, point, tree.regularization, regulators);
    addCounterterms(theory, loops,
                    [&](const auto& legs) { return legs[3] < 0 && (isWhole || legs[2] != higgs); });
    const std::size_t count = tree.particles.size();
    return runtime::DecayCalculator({[&](auto) { return theory; }, Words(count), std::vector(count, true)},
                                    regulators)
        .decay(higgs, tau, tree.particles[tau].antiparticle);
  };
  EXPECT_LE(dependence(decay(0, true), decay(7, true)), kTolerance);
  EXPECT_GT(dependence(decay(0, false), decay(7, false)), 1e-2);
}

}  // namespace
}  // namespace feynct::test
