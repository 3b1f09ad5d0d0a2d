// The library evaluates compiled conditions; `eval` interprets those of the model file.
#include <gmock/gmock.h>

#include "library/library_support.hpp"
#include "numeric/one_loop.hpp"
#include "numeric/scheme.hpp"
#include "support/read_back.hpp"
#include "syntax/parser.hpp"

namespace feynct::test {
namespace {

struct ConstantsCase {
  std::string model;
  std::vector<std::string> settings;
  std::vector<std::string> fields;  ///< Those whose masses are compared.
  double delta = 0;
};

std::ostream& operator<<(std::ostream& out, const ConstantsCase& one) {
  return out << one.model << one.settings.size();
}

class LibraryConstants : public testing::TestWithParam<ConstantsCase> {
 protected:
  /// The answers to some commands, at the point and with all constants computed.
  std::vector<std::string> ask(const std::vector<std::string>& questions) const {
    std::vector<std::string> commands = library.commandsFor(point, switches);
    commands.push_back(fmt::format("loops\t300\t{}\t0.1", GetParam().delta));
    commands.insert(commands.end(), questions.begin(), questions.end());
    const std::vector<std::string> answers = library.ask(commands);
    for (std::size_t k = 0; k + questions.size() < answers.size(); ++k)
      EXPECT_EQ(answers[k], "") << commands[k];
    return {answers.end() - std::ssize(questions), answers.end()};
  }

  void expectAsInEval(const std::vector<std::string>& before,
                      const std::vector<std::pair<std::string, Expr>>& pairs) {
    std::vector<std::string> questions = before;
    for (const auto& pair : pairs) questions.push_back(pair.first);
    const std::vector<std::string> answers = ask(questions);
    for (std::size_t k = 0; k < pairs.size(); ++k) {
      const Complex expected = evaluator.value(pairs[k].second),
                    actual = numbersOn(answers[before.size() + k]).at(0);
      EXPECT_LE(std::abs(actual - expected), 1e-9 * (std::abs(expected) + 1e-2))
          << pairs[k].first << ": " << actual << ", not " << expected;
    }
  }

  const BuiltLibrary& library = builtLibrary(GetParam().model);
  const Settings settings = parseSettings(GetParam().settings);
  const SwitchValues switches = switchValues(library.model.switches, settings);
  const Point point = library.pointFor(switches, 3);
  const FeynmanRules rules = readModelFile(library.folder.path(library.model.fileName + ".mod"), settings);
  Evaluator evaluator =
      loopEvaluator(rules, point, regularizationOf(library.model), {300, GetParam().delta, 0.1});
};

TEST_P(LibraryConstants, EqualThoseOfTheModelFile) {
  std::vector<std::pair<std::string, Expr>> pairs;
  for (const Expr& constant : allConstants(library.model, evaluator)) {
    pairs.emplace_back("constant\t" + toString(constant), constant);
  }
  EXPECT_GT(pairs.size(), 50U);
  for (const std::string& field : GetParam().fields) {
    pairs.emplace_back("shift\t" + field, parseExpression("MassShift[" + field + "]"));
  }
  pairs.emplace_back("self-energy\tV[2]\tV[1]\t40000", parseExpression("SelfEnergy[V[2] -> V[1], 200]"));
  expectAsInEval({}, pairs);
  // With all but the independent constants wiped out, the scheme restores them.
  expectAsInEval({"keep-independent", "dependent"}, pairs);

  const std::vector<std::string> answers = ask({"keep-independent", "constant\tdZe1", "constant\tdMWsq1",
                                                "warnings", "shift\tU[1]", "loops\t-1\t0\t1"});
  EXPECT_EQ(numbersOn(answers[1]).at(0), 0.0);
  EXPECT_NE(numbersOn(answers[2]).at(0), 0.0);
  std::string warnings;
  for (const std::string& line : schemeWarnings(library.model, switches, evaluator)) warnings += line + '\t';
  EXPECT_EQ(answers[3], warnings);
  EXPECT_THAT(answers[4], testing::HasSubstr("has no pole mass"));
  EXPECT_THAT(answers[5], testing::HasSubstr("scale must be a positive number"));
}

TEST(LibraryDecays, EqualThoseOfTheCommand) {
  const std::string file = sourcePath("examples/mssm-complex.slha");
  const std::vector<std::string> answers =
      builtLibrary("mssm").ask({"slha\t" + file, "spectrum", "loops\t300\t2\t0.1",
                                "decay\t2000006\t1000022\t6", "decays\t25", "decay\t25\t6\t-6"});
  const api::Model model("mssm");
  const std::vector<std::string> scheme{"$InoScheme=CCN[1]", "$SfScheme[2, _]=OS[2]",
                                        "$SfScheme[4, _]=DR[2]"};
  const runtime::Decay stop =
      model.decay({.particles = {"2000006", "1000022", "6"}, .slha = file, .scale = 300}, scheme)
          .decays.at(0);
  const std::array expected{stop.tree, stop.ew.total(), stop.qcd.total(), stop.width.value_or(0)};
  for (std::size_t k = 0; k < expected.size(); ++k)
    EXPECT_NEAR(numbersOn(answers[3]).at(k).real(), expected[k], 1e-9);
  const std::vector<runtime::Decay> higgs =
      model.decay({.particles = {"25"}, .slha = file, .scale = 300}, scheme).decays;
  ASSERT_EQ(numbersOn(answers[4]).size(), higgs.size());
  for (std::size_t k = 0; k < higgs.size(); ++k)
    EXPECT_NEAR(numbersOn(answers[4])[k].real(), higgs[k].branchingRatio.value_or(-1), 1e-9);
  EXPECT_THAT(answers[5], testing::HasSubstr("too light"));
}

INSTANTIATE_TEST_SUITE_P(
    Schemes, LibraryConstants,
    testing::Values(
        ConstantsCase{
            "mssm",
            {},
            {"F[11, {2}]", "F[4, {3}]", "S[14, {1, 3}]", "-S[12, {1, 3}]", "S[1]", "F[15]", "V[3]"}},
        ConstantsCase{"mssm", {"$InoScheme=CCN[4]", "$SfScheme[4, 3]=DR[1]", "$CKM=True"}, {"F[11, {1}]"}, 2},
        ConstantsCase{"mssm", {"$InoScheme=CCN[nbino]"}, {"F[11, {4}]"}},
        ConstantsCase{"mssm",
                      {"$InoScheme=CNN[2, 1, 3]", "$SfScheme[_, _]=OS[1]", "$MHpInput=False",
                       "UVMf1[4, 3]=Identity", "ReDiag=ReTilde", "ReOffDiag=ReTilde"},
                      {"F[12, {1}]", "-F[12, {1}]", "S[5]"},
                      -1},
        ConstantsCase{"sm", {"$CKM=True"}, {"S[1]"}, 2}, ConstantsCase{"thdm", {}, {"S[5]"}, 2},
        ConstantsCase{"nmssm", {}, {"S[1, {1}]", "F[11, {5}]"}, 2}));

}  // namespace
}  // namespace feynct::test
