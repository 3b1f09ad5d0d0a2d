// What users hand to `eval`: files of other programs, and command lines as they type them.
#include <gmock/gmock.h>

#include "support/eval_support.hpp"

namespace feynct::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

const std::string kMssmFile = sourcePath("examples/mssm-complex.slha");

RunResult runOnFile(const std::string& model, const std::string& text, const Words& words = {"MW"}) {
  const TempFolder folder;
  return runEval(model, folder.write("point.slha", text), words);
}

/// Without the entries that a test gives.
std::string softTerms(const std::string& further) {
  std::string text = "BLOCK EXTPAR\n 1 150\n 2 300\n 3 1400\n 11 0\n 12 0\n 13 0\n 25 4\n";
  for (const int key : {31, 32, 33, 41, 42, 43}) text += " " + std::to_string(key) + " 900\n";
  for (const int key : {34, 35, 36, 44, 45, 46, 47, 48, 49}) text += " " + std::to_string(key) + " 700\n";
  return text + further;
}

const std::string kMssmText = softTerms(" 23 500\n 26 800\n");
const std::string kNmssmText =
    softTerms(" 27 650\n 61 0.55\n 62 0.33\n 64 -170\n 65 210\nBLOCK MODSEL\n 3 1\n");

TEST(EvalFiles, NamesEachInputBeyondTheStandardModelThatKeepsItsDefault) {
  const RunResult result = runOnFile("thdm", "BLOCK MASS\n 25 125\n 35 500\n", {"MW", "--set", "TB=3"});
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(result.err,
              AllOf(HasSubstr("MA0 = 450"), HasSubstr("MHp = 460"), HasSubstr("Alpha"), HasSubstr("Lambda5"),
                    HasSubstr("$TypeII"), Not(HasSubstr("MHH")), Not(HasSubstr("TB")), Not(HasSubstr("MZ"))));
  EXPECT_THAT(runOnFile(sourcePath("examples/singlet.yaml"), "BLOCK MASS\n 25 125\n").err,
              HasSubstr("MS0 = 200"));
  EXPECT_EQ(runOnFile("sm", "BLOCK MASS\n 6 173\n").err, "");
  EXPECT_THAT(runOnFile("sm", "BLOCK SMINPUTS\n 13 2.49\n 11 80.4\n").err,
              HasSubstr("ME is 80.4 [SMINPUTS 11"));
}

TEST(EvalFiles, ReadsTheAngleTheSoftMassAndTheTypeOfATwoHiggsDoubletPoint) {
  const TempFolder folder;
  const Words file{"--slha",
                   folder.write("p.slha", "BLOCK MINPAR\n 3 8\n 18 9000\n 24 1\nBLOCK ALPHA\n -0.11\n")};
  expectValues("thdm", file, {{"Alpha", -0.11}, {"M12sq", 9000}, {"Yuk3", -0.125}});
  expectValues("thdm", {file[0], file[1], "--set", "$TypeII=True", "--set", "Lambda5=2"},
               {{"Yuk3", 8}, {"Lambda5", 2}});
}

TEST(EvalFiles, RefusesAPointThatIsInvalidOrOfAnotherTheory) {
  const std::vector<std::array<std::string, 3>> cases{
      {"mssm", kMssmText + "BLOCK SPINFO\n 1 Two words\n 4  # Landau pole\n 4 Again\n",
       "SPINFO 4 marks this point as invalid: Landau pole"},
      {"mssm", kMssmText + "BLOCK NMSSMRUN\n 1 0.5\n", "NMSSMRUN"},
      {"mssm", kMssmText + "BLOCK RVLAMUDD Q= 900\n 1 1 2 0\n 3 1 2 0.1\n", "R-parity"},
      {"nmssm", kNmssmText + "BLOCK EXTPAR\n 68 40\n", "EXTPAR 68 is 40"},
      {"nmssm", kNmssmText + "BLOCK HMIX\n 1 90\n", "HMIX 1 is 90, not 0 or MUE"},
      {"thdm", "BLOCK MINPAR\n 24 3\n", "MINPAR 24 is 3"},
      {"thdm", "BLOCK MINPAR\n 16 0.2\n", "MINPAR 16"},
      {"sm", "BLOCK 2HDMINPUTS\n 3 4\n", "2HDECAY"}};
  for (const auto& [model, text, cause] : cases) {
    const RunResult result = runOnFile(model, text);
    EXPECT_EQ(result.status, 2) << cause;
    EXPECT_THAT(result.err, HasSubstr(cause));
  }
}

TEST(EvalFiles, TakesZerosAndRepetitionsThatLookLikeAnotherTheory) {
  const RunResult result = runOnFile(
      "nmssm",
      kNmssmText + "BLOCK NMSSMRUN\n 7 0\nBLOCK HMIX\n 1 208\nBLOCK RVKAPPA\n 1 0\nBLOCK SPINFO\n 3 Odd\n",
      {"Xkappa"});
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(result.err, HasSubstr("SPINFO 3 warns of this point: Odd"));
  EXPECT_NEAR(std::stod(result.out.substr(result.out.find('=') + 1)), 0, 1e-15);
}

TEST(EvalFiles, TakesAMassFromTheResultsOnlyAsALastResort) {
  EXPECT_EQ(runOnFile("mssm", softTerms(" 23 500\nBLOCK MASS\n 37 640\n"), {"MHp"}).out, "MHp = 640\n");
  EXPECT_EQ(runOnFile("mssm", softTerms(" 23 500\n 27 600\nBLOCK MASS\n 36 640\n"), {"MHp"}).out,
            "MHp = 600\n");
}

TEST(EvalFiles, LightSfermionsHaveTheCodesOfTheirHandedness) {
  const std::string table = runOnFile("mssm", kMssmText, {}).out;
  for (const char* line : {"sel1 +2000011 .* 70[0-9]\\.", "sel2 +1000011 .* 90[0-9]\\.",
                           "sstrange2 +1000003 ", "stau1 +1000015 "})
    EXPECT_THAT(table, testing::ContainsRegex(line));
}

TEST(EvalSchemes, AutomaticIsASoundChoice) {
  const Words questions{"dMSfsq1[1,1,2,2]", "dMSfsq1[2,2,4,1]", "dMUE1", "dMino11"};
  const auto run = [&](const std::string& text, const Words& settings) {
    Words words = questions;
    for (const std::string& setting : settings) words.insert(words.end(), {"--set", setting});
    return runOnFile("mssm", text, words);
  };
  const Words automatic{"$SfScheme[_,_]=Automatic", "$InoScheme=Automatic"};
  EXPECT_THAT(run(kMssmText, {}).err, HasSubstr("Automatic"));
  // The bino is the lightest neutralino, then the heaviest; then the charginos mix maximally.
  const std::vector<std::pair<std::string, std::string>> points{
      {kMssmText, "CCN[1]"},
      {edited(kMssmText, " 1 150", " 1 900"), "CCN[4]"},
      {edited(kMssmText, " 23 500", " 23 300"), "CNN[2,1,3]"}};
  for (const auto& [text, scheme] : points) {
    const RunResult result = run(text, automatic);
    EXPECT_EQ(result.err, "");
    EXPECT_EQ(result.out,
              run(text, {"$SfScheme[2,_]=OS[1]", "$SfScheme[4,_]=DR[1]", "$InoScheme=" + scheme}).out);
  }
}

TEST(EvalSchemes, ASettingForAllIndicesBeatsTheDefaultsAndNoOtherSwitch) {
  expectValues("mssm", {"--slha", kMssmFile, "--set", "_UVMf1=UVDivergentPart"},
               {{"dMf1[2,3]", 0}, {"dMf1[3,3]", 0}, {"CKM[1,2]", 0}});
}

TEST(EvalQuestions, GivesWholeMatricesAndTheirParts) {
  const nlohmann::json json =
      evalAsJson("mssm", kMssmFile,
                 {"ZNeu", "USf[3,3]", "MCha", "Table[Abs[UCha[i,j]],{i,2},{j,2}]", "ZNeu[[3,2]]", "ZNeu[3,2]",
                  "USf[3,3][2,1]", "MCha[2]", "Abs[UCha[1,2]]", "Abs[UCha]"});
  EXPECT_EQ(json.at("ZNeu").size(), 4);
  EXPECT_EQ(json.at("ZNeu").at(2).at(1), json.at("ZNeu[3,2]"));
  EXPECT_EQ(json.at("ZNeu[[3,2]]"), json.at("ZNeu[3,2]"));
  EXPECT_EQ(json.at("USf[3,3]").at(1).at(0), json.at("USf[3,3][2,1]"));
  EXPECT_EQ(json.at("MCha").at(1), json.at("MCha[2]"));
  EXPECT_EQ(json.at("Abs[UCha]"), json.at("Table[Abs[UCha[i,j]],{i,2},{j,2}]"));
  EXPECT_EQ(json.at("Abs[UCha]").at(0).at(1), json.at("Abs[UCha[1,2]]"));
}

TEST(EvalQuestions, APartIsOfAListAndNeverOfAName) {
  const nlohmann::json json =
      evalAsJson("sm", "", {"C[-F[2,{1}],F[2,{1}],V[2]]", "C[-F[2,{1}],F[2,{1}],V[2]][[2,1]]"});
  EXPECT_EQ(json.at("C[-F[2,{1}],F[2,{1}],V[2]]").at(1).at(0), json.at("C[-F[2,{1}],F[2,{1}],V[2]][[2,1]]"));
  for (const char* question :
       {"dZfL1[2,1,1][[1]]", "(MW + MZ)[[2]]", "MLE[[1,1]]", "First[dMf1[3,3]]", "MLE[[4]]"})
    EXPECT_EQ(runEval("sm", "", {question}).status, 2) << question;
}

TEST(EvalQuestions, AFileAmongThemIsThePoint) {
  EXPECT_EQ(runFeynct({"eval", "mssm", kMssmFile, "MCha[1]"}).out,
            runEval("mssm", kMssmFile, {"MCha[1]"}).out);
  EXPECT_THAT(runFeynct({"eval", "mssm", "absent.slha"}).err, HasSubstr("cannot open"));
}

TEST(EvalQuestions, HintsAtTheNameThatIsMeant) {
  for (const auto& [typed, meant] : {std::pair("Mu=1", "'MUE'"),
                                     {"M2=1", "'Mino2'"},
                                     {"TanBeta=1", "'TB'"},
                                     {"MHpInput=False", "'$MHpInput=False'"}})
    EXPECT_THAT(runEval("mssm", kMssmFile, {"--set", typed}).err,
                HasSubstr(std::string("did you mean ") + meant));
  EXPECT_THAT(runEval("mssm", kMssmFile, {"mu^2"}).err, HasSubstr("did you mean 'MUE'"));
  EXPECT_THAT(runEval("thdm", "", {"--set", "M12sq=1"}).err, HasSubstr("did you mean 'M12sqInput'"));
}

}  // namespace
}  // namespace feynct::test
