// Constants and warnings as a user of `feynct eval` gets them.
#include <gmock/gmock.h>

#include "numeric/one_loop_support.hpp"

namespace feynct {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::StartsWith;

/// A point at which the default scheme is regular, but for what `changes` does to it.
class SchemeAtPoint {
 public:
  SchemeAtPoint(const std::vector<std::string>& settings, const std::map<std::string, double>& changes)
      : scheme_("mssm", settings) {
    // The left-handed sfermions are the lighter ones.
    std::map<std::string, Complex> inputs(changes.begin(), changes.end());
    for (const std::string g : {"[1]", "[2]", "[3]"}) inputs.insert({{"MSL2" + g, 8e5}, {"MSQ2" + g, 8e5}});
    evaluator_.emplace(loopEvaluator(scheme_.rules, test::plainMssmPoint(1000, inputs),
                                     regularizationOf(scheme_.model), {}, &used_));
  }

  Complex value(const std::string& text) { return evaluator_->value(parseExpression(text)); }
  std::vector<std::string> warningsFor(const std::string& text) {
    value(text);
    return schemeWarnings(scheme_.model, scheme_.switches, *evaluator_, &used_);
  }
  std::vector<std::string> allWarnings() {
    return schemeWarnings(scheme_.model, scheme_.switches, *evaluator_);
  }

 private:
  test::ShippedScheme scheme_;
  std::set<Expr> used_;
  std::optional<Evaluator> evaluator_;
};

TEST(SchemeWarnings, NoneAtARegularPoint) { EXPECT_THAT(SchemeAtPoint({}, {}).allWarnings(), IsEmpty()); }

TEST(SchemeWarnings, MaximalCharginoMixingIsCuredByAConditionalScheme) {
  SchemeAtPoint fixed({}, {{"Mino2", 400.1}});
  EXPECT_THAT(fixed.warningsFor("MNeu[1]"), IsEmpty());
  EXPECT_THAT(fixed.warningsFor("dMUE1"),
              ElementsAre(AllOf(StartsWith("$InoScheme = CCN[1]: "), HasSubstr("CNN[2,1,3]"))));
  EXPECT_GT(std::abs(fixed.value("dMUE1")), 1000);

  const std::string conditional =
      "$InoScheme=IndexIf[Abs[Abs[MUE] - Abs[Mino2]] < 50, CNN[2, 1, 3], CCN[nbino]]";
  SchemeAtPoint cured({conditional}, {{"Mino2", 400.1}});
  EXPECT_THAT(cured.warningsFor("dMUE1"), IsEmpty());
  EXPECT_LT(std::abs(cured.value("dMUE1")), 40);
  EXPECT_NEAR(cured.value("MassShift[F[11, {3}]]").real(), 0, 1e-9);
  EXPECT_NEAR(SchemeAtPoint({conditional}, {}).value("MassShift[F[12, {1}]]").real(), 0, 1e-9);
}

// The two schemes that arXiv:1309.1692, Sect. 3.4.3, names as singular at |MUE| = |Mino2| > |Mino1|.
TEST(SchemeWarnings, SomeCnnSchemesAreSingularToo) {
  for (const char* scheme : {"$InoScheme=CNN[1, 1, 4]", "$InoScheme=CNN[2, 1, 2]"}) {
    EXPECT_THAT(SchemeAtPoint({scheme}, {{"Mino2", 400.1}}).allWarnings(),
                ElementsAre(HasSubstr("CNN[2,1,3]")))
        << scheme;
  }
}

TEST(SchemeWarnings, LittleBinoIsCuredByNbino) {
  EXPECT_THAT(SchemeAtPoint({}, {{"Mino1", 900}}).allWarnings(), ElementsAre(HasSubstr("CCN[nbino]")));
  SchemeAtPoint cured({"$InoScheme=CCN[nbino]"}, {{"Mino1", 900}});
  EXPECT_THAT(cured.allWarnings(), IsEmpty());
  EXPECT_NEAR(cured.value("MassShift[F[11, {4}]]").real(), 0, 1e-9);
  EXPECT_GT(std::abs(cured.value("MassShift[F[11, {1}]]")), 1e-2);
}

TEST(SchemeWarnings, MaximalSbottomMixingIsCuredByTheOnShellScheme) {
  const std::map<std::string, double> point{{"MSQ2[3]", 997000}, {"Af[4, 3, 3]", -2000}};
  EXPECT_THAT(SchemeAtPoint({}, point).warningsFor("dMSfsq1[1, 2, 4, 3]"),
              ElementsAre(AllOf(StartsWith("$SfScheme[4, 3] = DR[2]: "), HasSubstr("use OS[2]"))));
  EXPECT_THAT(SchemeAtPoint({"$SfScheme[4, 3]=OS[2]"}, point).allWarnings(), IsEmpty());
}

TEST(SchemeWarnings, OfOneGenerationComeOnlyWithWhatDependsOnIt) {
  SchemeAtPoint point({}, {{"MSL2[1]", 2e6}, {"Af[2, 1, 1]", 0}});
  EXPECT_THAT(point.warningsFor("MassShift[S[12, {1, 3}]]"), IsEmpty());
  EXPECT_THAT(point.warningsFor("dMSfsq1[1, 1, 2, 1]"),
              ElementsAre(AllOf(StartsWith("$SfScheme[2, 1]"), HasSubstr("use OS[1]"))));
}

TEST(EvalLoops, TakesRegulatorsAndWarnsOnStandardError) {
  const test::RunResult result = test::runFeynct(
      {"eval", "mssm", "--slha", test::sourcePath("examples/mssm-complex.slha"), "--set", "Mino1=900",
       "--scale", "500", "--delta", "1", "--photon-mass", "0.1", "dMino11", "SelfEnergy[S[1] -> S[2], 125]"});
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(result.err, StartsWith("warning: $InoScheme = CCN[1]: "));
  EXPECT_THAT(result.out, AllOf(StartsWith("dMino11 = "), Not(HasSubstr("warning"))));
}

TEST(EvalLoops, RefusesWhatHasNoValue) {
  const test::ShippedScheme sm("sm");
  const Point point = sm.randomPoint(1);
  Evaluator evaluator = sm.evaluatorAt(point);
  for (const auto& [text, cause] : {std::pair("PoleMass[S[2]]", "Goldstone"),
                                    {"MassShift[-U[3]]", "ghost"},
                                    {"MassShift[F[2, {4}]]", "no particle"},
                                    {"PoleMass[V[2], V[2]]", "one field"},
                                    {"SelfEnergy[S[1] -> F[2, {1}], 3]", "no self-energy"},
                                    {"SelfEnergy[S[1] -> S[1], 3 I]", "real mass"},
                                    {"VertexFunc[{S[1], S[1]} -> {S[1], S[1]}]", "UVDivergentPart"}}) {
    const Expr e = parseExpression(text);
    EXPECT_THAT([&] { evaluator.value(e); }, testing::ThrowsMessage<InputError>(HasSubstr(cause)));
  }
  EXPECT_THROW(sm.evaluatorAt(point, {0, 0, 1}), InputError);
  EXPECT_THROW(sm.evaluatorAt(point, {100, 0, -1}), InputError);
}

}  // namespace
}  // namespace feynct
