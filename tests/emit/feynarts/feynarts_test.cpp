#include "emit/feynarts/feynarts.hpp"

#include <gmock/gmock.h>

#include <random>

#include "api/loader.hpp"
#include "emit/toy_model.hpp"
#include "support/read_back.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using test::toyModel;
using test::toyRule;
using testing::HasSubstr;

ModelFile toyRulesWith(const std::vector<std::string>& settings) {
  return fileOf(toyModel(), parseSettings(settings));
}

std::string definitionOf(const ModelFile& rules, const std::string& constant) {
  const auto found = rules.definition(parseExpression(constant));
  return found ? toString(found->value) : "none";
}

TEST(FeynArtsFile, ReadsBackWithItsClassesAndCouplings) {
  const FeynmanRules rules = toyRulesWith({"$Mixing=True"}).rules();
  ASSERT_EQ(rules.classes.size(), 3U);
  EXPECT_EQ(rules.classes[0].loopMass, Expr::symbol("MXtree"));
  EXPECT_EQ(rules.classes[1].indices, std::vector<std::string>{"Family"});
  ASSERT_EQ(rules.couplings.size(), 2U);
  EXPECT_EQ(toString(vertexOf(rules, rules.couplings[0].legs)), "C[-F[1, {j1}], F[1, {j2}], S[1]]");
  EXPECT_THAT(toString(rules.couplings[0].rows[0][1]), HasSubstr("dVM[j1, j2]"));
  EXPECT_THAT(feynArtsText(toyModel()), HasSubstr("(* X A A, only through mixing *)"));
}

TEST(FeynArtsFile, MixingIsOffUnlessAskedFor) {
  const ModelFile rules = toyRulesWith({});
  EXPECT_EQ(toString(rules.evaluate(parseExpression("{VM[1, 1], VM[1, 2], dVM[1, 2]}"))), "{1, 0, 0}");
  EXPECT_EQ(definitionOf(rules, "dFlag"), "off");
  EXPECT_EQ(definitionOf(toyRulesWith({"$Mixing=True"}), "dFlag"), "on");
  EXPECT_THAT(definitionOf(toyRulesWith({"$Mixing=True"}), "dVM[1, 2]"), HasSubstr("VM[1, 2]"));
}

TEST(FeynArtsFile, SchemesTakeIndicesSymbolsAndConditions) {
  for (const auto& [scheme, value] : std::map<std::string, std::string>{
           {"One[3]", "one[3]"},
           {"Two[3, 1]", "two[3, 1]"},
           {"One[best]", "one[best]"},
           {"IndexIf[y > 1, Two[1, 2], One[2]]", "IndexIf[y > 1, two[1, 2], one[2]]"}}) {
    EXPECT_EQ(definitionOf(toyRulesWith({"$Scheme=" + scheme}), "dOne"), value);
  }
  EXPECT_EQ(definitionOf(toyRulesWith({}), "dOne"), "one[1]");
}

TEST(FeynArtsFile, IndexedSwitchesTakePatternsAndKeepOtherDefaults) {
  const ModelFile one = toyRulesWith({"$PerFamily[2]=DR[1]"});
  EXPECT_EQ(definitionOf(one, "dEach[2]"), "minimal[2]");
  EXPECT_EQ(definitionOf(one, "dEach[3]"), "onShell[3]");
  EXPECT_EQ(definitionOf(one, "dOnly[2]"), "only[2]");
  EXPECT_EQ(definitionOf(one, "dOnly[3]"), "none");
  EXPECT_EQ(definitionOf(toyRulesWith({"$PerFamily[_]=DR[1]"}), "dEach[3]"), "minimal[3]");
  EXPECT_EQ(definitionOf(toyRulesWith({"$PerFamily[_]=IndexIf[y > 1, DR[1], OS[2]]"}), "dEach[1]"),
            "IndexIf[y > 1, minimal[1], onShell[1]]");
}

TEST(FeynArtsFile, AnIllegalSettingStopsTheLoading) {
  for (const std::string setting :
       {"$Scheme=One[4]", "$Scheme=Two[2, 2]", "$Scheme=Three[1]", "$Scheme=One[1, 2]",
        "$Scheme=IndexIf[y > 1, One[1], One[0]]", "$PerFamily[3]=DR[2]", "$Mixing=1", "Keep[3]=Abs"}) {
    EXPECT_THAT([&] { toyRulesWith({setting}); },
                testing::ThrowsMessage<InputError>(HasSubstr("Illegal scheme choice")))
        << setting;
  }
}

TEST(FeynArtsFile, APoleReachesIntoTheConstantsInIt) {
  const ModelFile rules = toyRulesWith({});
  EXPECT_THAT(definitionOf(rules, "dKept[3]"),
              testing::AllOf(HasSubstr("UVDivergentPart"), HasSubstr("DSelfEnergy")));
  EXPECT_THAT(definitionOf(rules, "dKept[1]"), testing::AllOf(HasSubstr("MF1"), HasSubstr("dZX")));
  EXPECT_THAT(definitionOf(toyRulesWith({"Keep[3]=Identity"}), "dKept[3]"), HasSubstr("dZX"));
}

TEST(FeynArtsFile, AReplacementCoversFormCalcsSquares) {
  DerivedModel model = toyModel();
  model.constants.push_back(toyRule("dAt", "DSelfEnergy[S[1] -> S[1], 0] /. {y -> z}"));
  EXPECT_THAT(feynArtsText(model), HasSubstr("{y -> z, y2 -> z^2}"));
}

TEST(FeynArtsFile, ARestrictionKeepsAllClassesAndHasItsOwnConstants) {
  const std::vector<OutputFile> files = feynArtsFiles(toyModel());
  ASSERT_EQ(files.size(), 2U);
  EXPECT_EQ(files[1].path, "ToyLimit.mod");
  const ModelFile rules(files[1].text, "ToyLimit.mod");
  EXPECT_EQ(rules.outline.classes.size(), 3U);
  EXPECT_EQ(rules.outline.excludedClasses, std::vector{0});
  EXPECT_EQ(definitionOf(rules, "dZX"), "0");
}

TEST(FeynArtsFile, TextStaysText) {
  const std::size_t statements = parseFile(feynArtsText(toyModel()), "plain").size();
  for (const std::string text :
       {"*) Injected = 1 (*", "(* open", "\"; Injected = 1; \"", "a\n*)\nInjected = 1", "ends in \\",
        "\\.2a) Injected = 1", "{{couplings}}", "*\x01)", "(*)"}) {
    const std::string file = feynArtsText(test::toyModelWithText(text));
    const std::vector<Expr> parsed = parseFile(file, "hostile");
    EXPECT_EQ(parsed.size(), statements) << text;
    EXPECT_FALSE(contains(list(parsed), Expr::symbol("Injected"))) << text;
    EXPECT_TRUE(contains(list(parsed), Expr::string(text))) << text;
  }
}

/// The value of the first rule that matches, found without the writer.
std::string firstMatch(const std::vector<ConstantRule>& rules, const std::vector<int>& indices, bool mixing) {
  for (const ConstantRule& rule : rules) {
    std::map<std::string, Expr> values;
    bool matches = !rule.when || rule.when->option.isSymbol(mixing ? "True" : "False");
    for (std::size_t i = 0; i < indices.size(); ++i) {
      const Expr index = Expr::integer(indices[i]), &wanted = rule.constant[i];
      matches = matches &&
                index == (wanted.isSymbol() ? values.emplace(wanted.name(), index).first->second : wanted);
    }
    if (matches) return toString(substitute(rule.value, values));
  }
  return "none";
}

TEST(FeynArtsProperty, TheFirstRuleAppliesInWhateverOrderTheDefinitionsAreTried) {
  std::mt19937 random(7);
  const std::vector<std::string> choices = {"1", "2", "a", "a", "b", "c"};
  for (int trial = 0; trial < 40; ++trial) {
    DerivedModel model = toyModel();
    model.constants.clear();
    for (int number = 0; number < 5; ++number) {
      std::string indices = choices[random() % choices.size()];
      for (int i = 1; i < 3; ++i) indices += ", " + choices[random() % choices.size()];
      model.constants.push_back(
          toyRule("dC[" + indices + "]", "rule" + std::to_string(number) + "[" + indices + "]",
                  random() % 3 == 0 ? "$Mixing" : "", random() % 2 == 0 ? "True" : "False"));
    }
    const bool mixing = trial % 2 == 0;
    std::vector<Expr> statements = parseFile(feynArtsText(model), "Toy.mod");
    const auto isDefinition = [](const Expr& e) { return e.isCall("SetDelayed") && e[0].isCall("RenConst"); };
    const auto first = std::ranges::find_if(statements, isDefinition);
    const auto last = std::find_if_not(first, statements.end(), isDefinition);
    ASSERT_TRUE(std::none_of(last, statements.end(), isDefinition));
    std::shuffle(first, last, random);
    std::string shuffled;
    for (const Expr& statement : statements) shuffled += toString(statement) + '\n';
    const ModelFile rules(shuffled, "Toy.mod", parseSettings({mixing ? "$Mixing=True" : "$Mixing=False"}));
    for (int code = 0; code < 27; ++code) {
      const std::vector<int> indices = {code % 3 + 1, code / 3 % 3 + 1, code / 9 + 1};
      const std::string constant = "dC[" + std::to_string(indices[0]) + ", " + std::to_string(indices[1]) +
                                   ", " + std::to_string(indices[2]) + "]";
      ASSERT_EQ(definitionOf(rules, constant), firstMatch(model.constants, indices, mixing))
          << constant << " in\n"
          << shuffled;
    }
  }
}

TEST(FeynArtsFile, ASymbolStandsOnlyForIndicesInItsRange) {
  DerivedModel model = toyModel();
  model.constants = {toyRule("dC[t, g]", "low[t, g]"), toyRule("dC[11, n]", "high[n]")};
  const ModelFile rules = fileOf(model);
  EXPECT_EQ(definitionOf(rules, "dC[3, 2]"), "low[3, 2]");
  EXPECT_EQ(definitionOf(rules, "dC[11, 2]"), "high[2]");
}

}  // namespace
}  // namespace feynct
