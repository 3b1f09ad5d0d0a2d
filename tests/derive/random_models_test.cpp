// Relations that need no reference. FEYNCT_RANDOM_MODELS sets how many models are drawn.
#include <gmock/gmock.h>

#include "check/check_support.hpp"
#include "numeric/one_loop.hpp"
#include "numeric/theory.hpp"
#include "support/random_model.hpp"
#include "support/read_back.hpp"

namespace feynct::test {
namespace {

int modelCount() {
  const char* wanted = std::getenv("FEYNCT_RANDOM_MODELS");
  return wanted != nullptr ? std::stoi(wanted) : 6;
}

DerivedModel derivedFromText(const std::string& text) {
  const TempFolder folder;
  return deriveModel(folder.write("m.yaml", text));
}

/// The pole of each coupling's counterterm, and each mass at tree level and at one loop.
std::vector<Complex> invariantsOf(const RandomModel& drawn) {
  const DerivedModel model = derivedFromText(drawn.text());
  const FeynmanRules rules = readBack(model);
  const Point point = pointFromInputs(model.parameters, {}, {});
  Evaluator poles = poleEvaluator(rules, point);
  Evaluator loops = loopEvaluator(rules, point, regularizationOf(model));
  std::vector<Complex> values;
  for (const RandomModel::Coupling& coupling : drawn.couplings())
    values.push_back(poles.value(Expr::symbol("d" + coupling.name + "1")) *
                     static_cast<double>(coupling.sign));
  for (std::size_t k = 0; k < model.details.size(); ++k) {
    const ParticleClass& particle = model.rules.classes[k];
    if (!isPhysical(model, k)) continue;
    for (const Member& member : model.details[k].members) {
      values.push_back(loops.value(member.mass));
      values.push_back(loops.value(
          Expr::call("PoleMass", {fieldOf(runtime::Field{particle.kind, particle.number, member.flavour})})));
    }
  }
  return values;
}

class RandomModelProperty : public testing::TestWithParam<int> {};

TEST_P(RandomModelProperty, IsAcceptedWithoutAWarningAndPassesCheck) {
  const std::string text = RandomModel(GetParam()).text();
  const DerivedModel model = derivedFromText(text);
  EXPECT_THAT(lagrangianWarnings(model), testing::IsEmpty()) << text;
  const FeynmanRules rules = readBack(model);
  CheckReport report;
  checkRules(rules, checkPoint(rules, &model, {}), report);
  EXPECT_THAT(failuresOf(report), testing::IsEmpty()) << text;
  EXPECT_GT(tallyOf(report, "uv").nontrivial, 10);
}

TEST_P(RandomModelProperty, NamesOrderPhasesAndSignsChangeNoMassOrPole) {
  const std::vector<Complex> plain = invariantsOf(RandomModel(GetParam()));
  for (const Spelling spelling :
       {Spelling{.renamed = true, .reordered = true}, {.rephased = true}, {.negated = true}}) {
    const RandomModel respelt(GetParam(), spelling);
    ASSERT_NE(respelt.text(), RandomModel(GetParam()).text());
    const std::vector<Complex> values = invariantsOf(respelt);
    ASSERT_EQ(values.size(), plain.size());
    for (std::size_t k = 0; k < plain.size(); ++k)
      ASSERT_LE(std::abs(values[k] - plain[k]), 1e-9 * std::abs(plain[k])) << k << "\n" << respelt.text();
  }
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomModelProperty, testing::Range(1, modelCount() + 1));

}  // namespace
}  // namespace feynct::test
