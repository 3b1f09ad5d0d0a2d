#include "decay/decay_support.hpp"

namespace feynct::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

nlohmann::json decayAsJson(Words words) {
  words.insert(words.begin(), {"decay", "--json"});
  const RunResult result = runFeynct(words);
  if (result.status != 0) throw std::runtime_error(result.err);
  return nlohmann::json::parse(result.out);
}

TEST(DecayCommand, TakesNamesAndCodesAndOrders) {
  const nlohmann::json full = decayAsJson({"sm", "-6", "-5", "-24"}).at("decays").at(0);
  EXPECT_EQ(full, decayAsJson({"sm", "tbar", "bbar", "W-"}).at("decays").at(0));
  EXPECT_EQ(full.at("parent"), -6);
  EXPECT_EQ(full.at("daughters"), nlohmann::json({-5, -24}));
  const double tree = full.at("tree"), ew = full.at("ew"), qcd = full.at("qcd");
  EXPECT_NEAR(ew, full.at("ew_virtual").get<double>() + full.at("ew_real").get<double>(), 1e-15);
  for (const auto& [order, factor] :
       {std::pair("tree", 1.0), {"qcd", 1 + qcd}, {"ew", 1 + ew}, {"full", 1 + ew + qcd}})
    EXPECT_NEAR(decayAsJson({"sm", "-6", "-5", "-24", "--order", order})["decays"][0].at("width"),
                tree * factor, 1e-12)
        << order;
}

TEST(DecayCommand, ChoosesAutomaticSchemesUnlessTheyAreSet) {
  const Words heavyBino{"mssm", kComplexPoint, "stau1", "--set", "Mino1=2000", "--set", "MUE=200"};
  EXPECT_EQ(decayAsJson(heavyBino).at("scheme").at("$InoScheme"), "CCN[4]");
  EXPECT_THAT(runFeynct({"decay", "mssm", kComplexPoint, "stau1", "--set", "$InoScheme=CCN[2]"}).out,
              HasSubstr("$InoScheme = CCN[2]"));
}

TEST(DecayCommand, WritesAFileThatGivesTheSamePoint) {
  const TempFolder folder;
  const nlohmann::json json =
      decayAsJson({"mssm", kComplexPoint, "stop2", "--write-slha", folder.path("out.slha")});
  const nlohmann::json again = decayAsJson({"mssm", folder.path("out.slha"), "stop2"});
  std::istringstream text(readFile(folder.path("out.slha")));
  std::string line;
  while (std::getline(text, line) && !line.starts_with("DECAY")) {
  }
  int code = 0;
  double total = 0;
  std::istringstream(line.substr(5)) >> code >> total;
  EXPECT_EQ(code, 2000006);
  ASSERT_GT(json.at("decays").size(), 5U);
  for (std::size_t k = 0; k < json.at("decays").size(); ++k) {
    const nlohmann::json& decay = json["decays"][k];
    EXPECT_LE(relativeDifference(again["decays"][k].at("width"), decay.at("width")), 1e-10);
    double ratio = 0;
    std::array<int, 3> numbers{};
    std::getline(text, line);
    std::istringstream(line) >> ratio >> numbers[0] >> numbers[1] >> numbers[2];
    EXPECT_LE(relativeDifference(ratio * total, decay.at("width")), 1e-7);
    EXPECT_THAT(numbers, ElementsAre(2, decay["daughters"][0], decay["daughters"][1]));
  }
}

TEST(DecayCommand, WarnsWithTheLikelyCause) {
  const auto warnings = [](const Words& particles, const Words& inputs) {
    return oneDecay("sm", {particles}, inputs).warnings;
  };
  EXPECT_THAT(warnings({"H", "15", "-15"}, {}), ElementsAre());
  EXPECT_THAT(warnings({"H", "4", "-4"}, {}),
              ElementsAre(testing::AllOf(HasSubstr("a correction reaches"), HasSubstr("not resummed"))));
  EXPECT_THAT(warnings({"H", "2", "-2"}, {}), ElementsAre(HasSubstr("the width is negative")));
  EXPECT_THAT(warnings({"H", "6", "-6"}, {"MH=346"}), testing::Contains(HasSubstr("Coulomb singularity")));
  EXPECT_THAT(warnings({"H", "15", "-15"}, {"MH=160.75"}),
              ElementsAre(HasSubstr("below the threshold of W")));
}

TEST(DecayCommand, ListsAChannelThatItCannotComputeWithTheReason) {
  const nlohmann::json json = decayAsJson({"sm", "W+", "--set", "ME=0"});
  const auto& all = json.at("decays");
  const auto failed = std::ranges::find_if(all, [](const auto& one) {
    return one.at("daughters") == nlohmann::json({-11, 12}) ||
           one.at("daughters") == nlohmann::json({12, -11});
  });
  ASSERT_NE(failed, all.end());
  EXPECT_TRUE(failed->at("width").is_null());
  EXPECT_GT(failed->at("tree"), 0.2);
  EXPECT_THAT(failed->at("error").get<std::string>(), HasSubstr("massless"));
  for (const auto& decay : all) EXPECT_TRUE(decay.at("br").is_null());
}

TEST(DecayCommand, RefusesBadRequests) {
  for (auto [words, message] : std::vector<std::pair<Words, std::string>>{
           {{"sm", "H", "b"}, "two daughters"},
           {{"sm", "99"}, "no particle '99'"},
           {{"sm", "H", "6", "-6"}, "too light"},
           {{"sm", "G0"}, "Goldstone"},
           {{"sm", "--order", "nnlo"}, "tree, qcd, ew or full"},
           {{"sm", "--alpha", "x"}, "schemes for alpha"},
           {{"sm", "--slha-masses"}, "need such a file"},
           {{"sm", "--photon-mass", "0"}, "positive"},
           {{"mssm", kComplexPoint, "--write-slha", kComplexPoint}, "replace the input"},
           {{sourcePath("output/MSSMCT.mod")}, "not a FeynArts file"}}) {
    words.insert(words.begin(), "decay");
    const RunResult result = runFeynct(words);
    EXPECT_EQ(result.status, 2) << message;
    EXPECT_THAT(result.err, HasSubstr(message));
  }
}

}  // namespace
}  // namespace feynct::test
