#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numbers>

#include "api/feynct.hpp"
#include "support/eval_support.hpp"

namespace feynct::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr double kMZ = 91.1876;

RunResult runScan(Words words) {
  words.insert(words.begin(), "scan");
  return runFeynct(words);
}

/// The columns of a table whose fields hold no quote.
std::map<std::string, Words> tableOf(const std::string& text) {
  std::istringstream lines(text);
  Words names;
  std::map<std::string, Words> table;
  for (std::string line; std::getline(lines, line);) {
    Words fields(1);
    bool isQuoted = false;
    for (const char c : line) {
      isQuoted = isQuoted != (c == '"');
      if (c == ',' && !isQuoted) {
        fields.emplace_back();
      } else if (c != '"') {
        fields.back() += c;
      }
    }
    EXPECT_TRUE(names.empty() || fields.size() == names.size()) << line;
    for (std::size_t k = 0; k < names.size(); ++k) table[names[k]].push_back(fields.at(k));
    if (names.empty()) names = fields;
  }
  return table;
}

std::map<std::string, Words> scanned(const Words& words) {
  const RunResult result = runScan(words);
  EXPECT_EQ(result.status, 0) << result.err;
  return tableOf(result.out);
}

TEST(Scan, RunsThroughGridsWithTheLastFastest) {
  auto table =
      scanned({"sm", "--vary", "MW=0.1:0.3:3", "--vary", "MZ=1:100:3:log", "--vary", "MH=125", "CW"});
  EXPECT_THAT(table["MW"], ElementsAre("0.1", "0.1", "0.1", "0.2", "0.2", "0.2", "0.3", "0.3", "0.3"));
  EXPECT_THAT(table["MZ"], ElementsAre("1", "10", "100", "1", "10", "100", "1", "10", "100"));
  for (std::size_t k = 0; k < 9; ++k)
    EXPECT_DOUBLE_EQ(std::stod(table["CW"].at(k)), std::stod(table["MW"][k]) / std::stod(table["MZ"][k]));
}

TEST(Scan, GivesTheSpectrumByDefaultAndNoNameTwice) {
  auto table = scanned({"sm", "--vary", "MW=70,80"});
  EXPECT_THAT(table["MW"], ElementsAre("70", "80"));
  EXPECT_THAT(table["MQU[3]"], ElementsAre("172.5", "172.5"));
}

TEST(Scan, EqualsEvalAndDecayAtEachPoint) {
  const std::string file = sourcePath("examples/mssm-complex.slha");
  auto table = scanned({"mssm", "--slha", file, "--vary", "phi=0:Pi/2:3", "--vary", "TB=4,30", "--set",
                        "Mino1=250 Exp[I phi]", "--constants", "ZNeu", "width(stop2 -> neu1 t)"});
  const api::Model model("mssm", {.cache = api::usualCache()});
  for (const std::size_t k : {1, 2, 5}) {
    EXPECT_NEAR(std::stod(table["phi"].at(k)), std::numbers::pi / 4 * std::floor(k / 2.0), 1e-14);
    const Words point{"Mino1=250 Exp[I " + table["phi"][k] + "]", "TB=" + table["TB"][k]};
    const nlohmann::json values =
        evalAsJson("mssm", file, {"--set", point[0], "--set", point[1], "--constants", "ZNeu[2, 3]"});
    EXPECT_GT(values.size(), 400U);
    for (const auto& [name, value] : values.items()) {
      const bool isReal = table.contains(name);
      const std::complex<double> found(std::stod(table[isReal ? name : "Re[" + name + "]"].at(k)),
                                       isReal ? 0 : std::stod(table["Im[" + name + "]"].at(k)));
      EXPECT_LE(std::abs(found - complexOf(value)), 1e-11 * std::abs(found)) << name;
    }
    EXPECT_DOUBLE_EQ(std::stod(table["width(stop2 -> neu1 t)"].at(k)),
                     model.decay({{"stop2", "neu1", "t"}, file}, point).decays.at(0).width.value_or(0));
  }
}

TEST(Scan, DrawsTheSamePointsForASeedWithAnyCountOfThreads) {
  const auto drawn = [](const std::string& seed, const std::string& jobs) {
    return runScan({"sm", "--vary", "MH=1:10000:log", "--vary", "MW=60:80", "--random", "400", "--seed", seed,
                    "-j", jobs, "dZe1"})
        .out;
  };
  EXPECT_EQ(drawn("5", "1"), drawn("5", "7"));
  EXPECT_NE(drawn("5", "1"), drawn("6", "1"));
  auto table = tableOf(drawn("5", "2"));
  std::array<int, 4> quadrants{};
  for (std::size_t k = 0; k < 400; ++k)
    ++quadrants.at((std::stod(table["MH"].at(k)) < 100 ? 0 : 1) +
                   (std::stod(table["MW"].at(k)) < 70 ? 0 : 2));
  for (const int count : quadrants) EXPECT_NEAR(count, 100, 35);
}

TEST(Scan, ABadPointIsARowWithItsReason) {
  const RunResult result = runScan({"sm", "--vary", "MW=100,80,x", "CW", "dZe1"});
  auto table = tableOf(result.out);
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(table["error"], ElementsAre(HasSubstr("not real"), "", HasSubstr("is no number")));
  EXPECT_THAT(table["Re[dZe1]"], ElementsAre("", testing::StartsWith("0.04"), ""));
  EXPECT_THAT(result.err, HasSubstr("2 of 3 points have an error"));
  EXPECT_EQ(runScan({"sm", "--vary", "MW=100,110", "CW"}).status, 1);
}

TEST(Scan, RefusesWhatIsWrongAtAllPoints) {
  const std::vector<std::pair<Words, std::string>> cases{
      {{"CW"}, "needs --vary or --points"},
      {{"--vary", "MW=1:2"}, "needs --random"},
      {{"--vary", "MW=1:2:3", "--random", "4"}, "without a count"},
      {{"--vary", "MW=1:2:0.5"}, "the count of the points"},
      {{"--vary", "MW=0:2:3:log"}, "cannot hold 0"},
      {{"--vary", "MW=1,,2"}, "a value is missing"},
      {{"--vary", "MWW=1,2"}, "MWW"},
      {{"--vary", "MW=1,2", "NoSuchSymbol"}, "NoSuchSymbol"},
      {{"--vary", "MW=1,2", "br(H -> b nothing)"}, "nothing"},
      {{"--vary", "MW=1,2", "--set", "MW=3"}, "has a second value"}};
  for (auto [words, message] : cases) {
    words.insert(words.begin(), "sm");
    const RunResult result = runScan(words);
    EXPECT_EQ(result.status, 2) << message;
    EXPECT_EQ(result.out, "");
    EXPECT_THAT(result.err, HasSubstr(message));
  }
}

TEST(Scan, ReadsPointsAsSpreadsheetsWriteThem) {
  const TempFolder folder;
  for (const char* text :
       {"MW,MQU[3]\n80,170\n7e1,180", "\xEF\xBB\xBF\"MW\", \"MQU[3]\"\r\n80, 170\r\n\r\n\"70\",180\r\n",
        "MW,MQU[3]\r80,170\r70.0,180\r", "MW;MQU[3]\n80;170\n;\n70;180\n", "MW\tMQU[3]\n80\t170\n70\t180\n",
        ",,\nMW,MQU[3],\n80,170,\n,,\n70,180\n"}) {
    EXPECT_THAT(scanned({"sm", "--points", folder.write("p.csv", text), "--vary", "MH=1,2",
                         "MQU[3] - MW + MH"})["MQU[3] - MW + MH"],
                ElementsAre("91", "92", "111", "112"));
  }
  const std::map<std::string, std::string> refused{{"MW,MH\n80,125\n70\n", "p.csv:3"},
                                                   {"MW;MH\n80,4;125\n", "'80,4' of MW is no number"},
                                                   {"MH\n1 200.5\n", "a space between digits"},
                                                   {"MW,MH\n80,\n", "'' of MH is no number"},
                                                   {"80,125\n70,125\n", "holds the names"},
                                                   {"MW\n\"80\n", "p.csv:2"},
                                                   {"MW\n", "no points"}};
  for (const auto& [text, message] : refused)
    EXPECT_THAT(runScan({"sm", "--points", folder.write("p.csv", text)}).err, HasSubstr(message));
}

TEST(Scan, TextStaysTextInASpreadsheet) {
  auto table = scanned({"sm", "--vary", "MH==1+2,@x,-1e2,125", "+CW"});
  EXPECT_THAT(table["MH"], ElementsAre("'=1+2", "'@x", "-1e2", "125"));
  EXPECT_TRUE(table.contains("'+CW"));
}

class InterruptedScan : public testing::Test {
 protected:
  /// Stops after some points, and leaves half a line.
  void SetUp() override {
    std::ostringstream unused;
    const auto interrupt = [](const std::string&, double done) {
      if (done > 0.3) throw std::domain_error("interrupted");
    };
    ASSERT_THROW(model.scan(request, plan, {}, unused, interrupt), std::domain_error);
    std::ofstream(path, std::ios::app) << "79.1,0.8";
  }

  const TempFolder folder;
  const std::string path = folder.path("scan.csv");
  const api::Model model{"sm"};
  const ScanRequest request{{"CW"}};
  const ScanPlan plan{.vary = {"MW=70:80"}, .draws = 20, .output = path};
  std::ostringstream out;
};

TEST_F(InterruptedScan, ResumesAfterItsLastWholeLine) {
  EXPECT_EQ(model.scan(request, plan, {}, out).resumed, 7U);
  model.scan(request, {.vary = plan.vary, .draws = plan.draws}, {}, out);
  auto table = tableOf(readFile(path));
  EXPECT_EQ(readFile(path), out.str());
  EXPECT_DOUBLE_EQ(std::stod(table["CW"].at(19)) * kMZ, std::stod(table["MW"].at(19)));
  EXPECT_FALSE(std::filesystem::exists(path + ".unfinished"));
  EXPECT_THROW(model.scan(request, plan, {}, out), InputError);
  EXPECT_EQ(readFile(path), out.str());
}

TEST_F(InterruptedScan, IsLeftAloneByAnother) {
  const std::string before = readFile(path);
  ScanPlan reseeded = plan;
  reseeded.seed = 2;
  EXPECT_THROW(model.scan(request, reseeded, {}, out), InputError);
  EXPECT_THROW(model.scan(request, plan, {"MZ=90"}, out), InputError);
  EXPECT_THROW(model.scan({{"SW"}}, plan, {}, out), InputError);
  EXPECT_THROW(api::Model("xsm").scan(request, plan, {}, out), InputError);
  EXPECT_EQ(readFile(path), before);
}

}  // namespace
}  // namespace feynct::test
