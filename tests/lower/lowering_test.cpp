#include "lower/lowering.hpp"

#include <gmock/gmock.h>

#include <numbers>

#include "api/shipped_models.hpp"
#include "derive/derive.hpp"
#include "feynct/error.hpp"
#include "lower/model_data.hpp"
#include "syntax/parser.hpp"

namespace feynct {
namespace {

Complex valueOf(const std::string& text) { return constantValue(parseExpression(text)); }

TEST(Lowering, GivesOperationsTheirMeaning) {
  for (const auto& [text, value] :
       std::vector<std::pair<std::string, Complex>>{{"IndexSum[i^2, {i, 4}]", 30},
                                                    {"Sum[i j IndexDelta[i, j], {i, 3}, {j, 2, 3}]", 13},
                                                    {"IndexSum[IndexSum[j, {j, i}], {i, 3}]", 10},
                                                    {"Sqrt[-4] + Conjugate[3 + I]", {3, 1}},
                                                    {"ArcTan[-1, 0]", std::numbers::pi},
                                                    {"IndexEps[3, 2, 1]", -1},
                                                    {"IndexOfMax[{1, 7, 3}]", 2},
                                                    {"IndexIf[2 < 1, 5, 1 <= 1 && !(3 > 4), 6, 7]", 6},
                                                    {"IndexSum[SUNT[a, a, 1, 1], {a, 8}]", 4.0 / 3}}) {
    EXPECT_LT(std::abs(valueOf(text) - value), 1e-14) << text;
  }
}

TEST(Lowering, AFaultCountsOnlyWhereItIsReached) {
  EXPECT_EQ(valueOf("If[1 < 2, 3, x]"), 3.0);
  EXPECT_EQ(valueOf("IndexDelta[1, 2] x"), 0.0);
  EXPECT_THAT([] { valueOf("If[2 < 1, 3, x]"); },
              testing::ThrowsMessage<InputError>(testing::HasSubstr("x is not a number")));
}

TEST(Lowering, EqualFormulasShareOneNode) {
  Lowering lowering([](const Expr&) { return false; });
  const NodeId first = lowering.formula(parseExpression("a (b + c[1])"));
  EXPECT_EQ(lowering.formula(parseExpression("a*(b + c[1])")), first);
  EXPECT_NE(lowering.formula(parseExpression("a (b + c[2])")), first);
}

TEST(ModelData, GivesTheSameSpectrumAfterBeingText) {
  const DerivedModel model = deriveModel(modelPath("sm"));
  std::vector<Expr> constants;
  for (const ConstantRule& rule : model.constants)
    std::ranges::copy(instancesOf(rule.constant, rule.ranges), std::back_inserter(constants));
  const LoweredModel lowered(model, constants);
  const std::string text = runtime::toText(lowered.data);
  const runtime::ModelData data = runtime::fromText(text);
  EXPECT_EQ(runtime::toText(data), text);

  std::vector<std::optional<Complex>> given(data.spectrum.parameters.size());
  for (std::size_t k = 0; k < data.inputSymbols.size(); ++k)
    given[data.inputSymbols[k]] = data.inputMap.inputs[k].defaultValue;
  for (const auto& setting : data.settings) given[setting.symbol] = 0;
  given[lowered.symbols.at(Expr::symbol("MW"))] = 60;
  given[lowered.symbols.at(Expr::symbol("MZ"))] = 100;
  const std::vector<Complex> values = runtime::computeSpectrum(data.program, data.spectrum, given);
  EXPECT_NEAR(values[lowered.symbols.at(Expr::symbol("SW"))].real(), 0.8, 1e-15);
}

}  // namespace
}  // namespace feynct
