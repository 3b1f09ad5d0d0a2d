#include <gmock/gmock.h>

#include "support/eval_support.hpp"

namespace feynct::test {
namespace {

using testing::HasSubstr;

std::string sampleSlha(const std::string& name) {
  return sharedData("samples/slha/" + name + ".slha").value_or("");
}

/// Block MASS of a file, by PDG code.
std::map<int, double> publishedMasses(const std::string& path) {
  const std::string text = readFile(path);
  std::istringstream lines(text.substr(text.find("BLOCK MASS") + 1));
  std::map<int, double> masses;
  for (std::string line; std::getline(lines, line) && !line.starts_with("BLOCK");) {
    int pdg = 0;
    double mass = 0;
    if (std::istringstream(line) >> pdg >> mass) masses[pdg] = std::abs(mass);
  }
  return masses;
}

/// The table that `eval` prints, by PDG code.
std::map<int, double> printedMasses(const RunResult& run) {
  std::istringstream lines(run.out);
  std::map<int, double> masses;
  for (std::string line, name; std::getline(lines, line);) {
    int pdg = 0;
    if (std::istringstream(line) >> name >> pdg)
      masses[std::abs(pdg)] = std::stod(line.substr(line.rfind(' ')));
  }
  return masses;
}

/// The codes of a program that orders the sfermions of every generation by mass.
std::map<int, double> orderedByMass(std::map<int, double> masses) {
  for (const int pdg : {1000001, 1000002, 1000003, 1000004, 1000011, 1000013}) {
    if (masses.at(pdg) > masses.at(pdg + 1000000)) std::swap(masses.at(pdg), masses.at(pdg + 1000000));
  }
  return masses;
}

void expectMasses(const std::map<int, double>& ours, const std::map<int, double>& theirs,
                  const std::vector<int>& codes, double tolerance) {
  for (const int pdg : codes) EXPECT_NEAR(ours.at(pdg), theirs.at(pdg), tolerance) << pdg;
}

const std::string kComplexPoint = sourcePath("examples/mssm-complex.slha");
constexpr double kPrintedDigits = 5.1e-7;

TEST(Eval, MeetsTheMassesOfFeynHiggs) {
  FEYNCT_NEEDS_TEST_DATA();
  const std::string file = sampleSlha("feynhiggs-TestEXTPAR");
  const auto theirs = publishedMasses(file);
  const auto ours = orderedByMass(printedMasses(
      runEval("mssm", file, {"--set", "MW=80.385", "--set", "ML=1.77703", "--set", "MC=1.286"})));
  expectMasses(ours, theirs, {1000022, 1000023, 1000025, 1000035, 1000024, 1000037, 1000021}, kPrintedDigits);
  expectMasses(ours, theirs,
               {1000012, 1000014, 1000016, 1000011, 2000011, 1000013, 2000013, 1000015, 2000015},
               kPrintedDigits);
  expectMasses(ours, theirs, {1000004, 2000004}, kPrintedDigits);
  // The file does not say which masses it takes for the three lightest quarks.
  expectMasses(ours, theirs, {1000001, 2000001, 1000002, 2000002, 1000003, 2000003}, 1e-3);
  // Its sbottoms are not those of its inputs: the trace of their mass matrix differs.
  const auto trace = [](const auto& masses) {
    return std::pow(masses.at(1000005), 2) + std::pow(masses.at(2000005), 2);
  };
  EXPECT_NEAR(trace(theirs) - trace(ours), 7091, 1);
}

// Its masses have loop corrections, which are smaller than the sleptons' left-right splitting.
TEST(Eval, GivesSleptonsThePdgCodesOfSoftsusy) {
  FEYNCT_NEEDS_TEST_DATA();
  const std::string file = sampleSlha("softsusy-slha1");
  const TempFolder folder;
  const std::string upperCase = folder.write(
      "s.slha", edited(edited(readFile(file), "Block MASS", "BLOCK MASS"), "Block alpha", "BLOCK alpha"));
  expectMasses(printedMasses(runEval("mssm", file, {})), publishedMasses(upperCase),
               {1000011, 2000011, 1000013, 2000013}, 10);
}

TEST(Eval, MeetsTheMassesOfCPsuperH) {
  FEYNCT_NEEDS_TEST_DATA();
  const std::string file = sampleSlha("cpsuperh2");
  const auto theirs = publishedMasses(file);
  const auto ours =
      printedMasses(runEval("mssm", file, {"--set", "TB=5", "--set", "MT=152.16", "--set", "MB=2.44"}));
  expectMasses(ours, theirs, {1000024, 1000037, 1000016}, kPrintedDigits);
  expectMasses(ours, theirs, {1000005, 2000005, 1000006, 2000006, 1000015, 2000015}, 0.08);
}

TEST(Eval, ReadsTheRunningBlocksOfEverySample) {
  FEYNCT_NEEDS_TEST_DATA();
  struct Sample {
    std::string name;
    double tanBeta, stopTrilinear, leftSquarks, oddHiggs;
  };
  for (const Sample& sample :
       std::vector<Sample>{{"softsusy-slha1", 9.66954173, -873.265997, std::pow(938.076269, 2), 539821.345},
                           {"softsusy-slha2", 9.68279736, -768.067014 / 0.844877167, 895138.119, 524655.748},
                           {"spheno-gmsb", 14.4906071, -236.543742, std::pow(1052.19549, 2), 252440.355},
                           {"sps1a-madgraph", 9.748624, -444.7525 / 0.8928445, 248765.4, 166439.1}}) {
    const auto json =
        evalAsJson("mssm", sampleSlha(sample.name), {"TB", "Af[3,3,3]", "MSQ2[3]", "MA0^2", "ME MU MD"});
    EXPECT_NEAR(json["TB"][0], sample.tanBeta, 1e-9) << sample.name;
    EXPECT_NEAR(json["Af[3,3,3]"][0], sample.stopTrilinear, 1e-9) << sample.name;
    EXPECT_NEAR(json["MSQ2[3]"][0], sample.leftSquarks, 1e-6) << sample.name;
    EXPECT_NEAR(json["MA0^2"][0], sample.oddHiggs, 1e-6) << sample.name;
    EXPECT_GT(json["ME MU MD"][0], 0) << sample.name;
  }
}

TEST(Eval, GivesExpressionsAndCouplingsAsJson) {
  const std::string quarkGluon = "C[V[5], -F[3,{3}], F[3,{3}]]",
                    component = "C[-F[3,{3,1}], F[3,{3,2}], V[5,{2}]]";
  const std::string squarks = "C[S[13,{1,3}], -S[13,{1,3}], S[14,{1,1}], -S[14,{1,1}]]",
                    ghosts = "C[-U[3], U[3], V[1]]";
  auto json = evalAsJson(
      "mssm", kComplexPoint,
      {"--set", "MT=1.7e2", "--set", "Mino2=300 Exp[I Pi/2]", "--set", "MA0=600", "--inputs",
       "Mass[F[3,{3}]]", "Mino2", "MHp^2 - MW^2", "MCha[1] MCha[2]", quarkGluon, component, squarks, ghosts});
  EXPECT_EQ(complexOf(json["Mass[F[3,{3}]]"]), 170.0);
  EXPECT_NEAR(json["Mino2"][1], 300, 1e-12);
  EXPECT_NEAR(json["MHp^2 - MW^2"][0], 360000, 1e-8);
  const std::complex<double> determinant =
      std::complex(0.0, 300.0) * std::complex(640.0, 120.0) - 80.379 * 80.379 * 20 / 101;
  EXPECT_NEAR(json["MCha[1] MCha[2]"][0], std::abs(determinant), 1e-8);
  EXPECT_EQ(json["inputs"]["MT"]["from"], "set by the user");
  EXPECT_EQ(json["inputs"]["MUE"]["from"], "EXTPAR 23 (line 20)");
  EXPECT_EQ(json["inputs"]["ME"]["from"], "default");

  // -i g_s T^a gamma^mu, with (T^2)_12 = -i/2.
  const double strong = std::sqrt(4 * std::acos(-1.0) * 0.118);
  ASSERT_EQ(json[quarkGluon].size(), 2);
  for (int row = 0; row < 2; ++row) {
    EXPECT_LT(std::abs(complexOf(json[quarkGluon][row][0]) - std::complex(0.0, -strong)), 1e-14);
    EXPECT_GT(std::abs(complexOf(json[quarkGluon][row][1])), 0);
    EXPECT_LT(std::abs(complexOf(json[component][row][0]) + strong / 2), 1e-14);
  }
  EXPECT_TRUE(json[squarks].is_object());
  EXPECT_GT(json[squarks].size(), 1);
  EXPECT_TRUE(json[ghosts][0][1].is_null());
}

TEST(Eval, NeedsNoFileWhereAllInputsHaveDefaults) {
  EXPECT_EQ(printedMasses(runEval("sm", "", {"--set", "MT=173"})).at(6), 173);
  EXPECT_EQ(evalAsJson("thdm", "", {})["MA0"][0], 450);
  const auto json = evalAsJson("sm", "", {"--set", "$CKM=True", "CKM[1,2]", "--constants"});
  EXPECT_NEAR(json["CKM[1,2]"][0], 0.225, 1e-4);
  EXPECT_TRUE(json.contains("dCKM1[1, 2]"));
  EXPECT_EQ(evalAsJson("sm", "", {"CKM[1,2]"})["CKM[1,2]"][0], 0);
  EXPECT_EQ(printedMasses(runEval("nmssm", sourcePath("examples/nmssm-complex.slha"), {})).count(1000045), 1);
}

TEST(Eval, ScaleAndDeltaMoveAConstantByItsPole) {
  const auto chargeConstant = [](Words words) {
    words.emplace_back("dZe1");
    return complexOf(evalAsJson("sm", "", words)["dZe1"]).real();
  };
  // Three generations give 16/3 and the W boson -7/2, in units of alpha/(4 pi).
  const double pole = 11.0 / 6 / (4 * std::acos(-1.0) * 137.035999084);
  EXPECT_NEAR(chargeConstant({"--pole"}), pole, 1e-14);
  EXPECT_NEAR(chargeConstant({"--delta", "-2"}) - chargeConstant({"--scale", "100"}),
              (std::log(100.0) - 2) * pole, 1e-12);
}

TEST(Eval, NamesTheCauseOfEachFault) {
  const TempFolder folder;
  std::string incomplete = readFile(kComplexPoint);
  incomplete.erase(incomplete.find("    46 "), 15);
  const std::string flavour = readFile(kComplexPoint) + "BLOCK MSQ2\n 2 2 1e6\n 2 3 1e5\n 3 3 1e6\n";
  struct Fault {
    std::string model, file;
    Words words;
    std::string message;
  };
  for (const Fault& fault : std::vector<Fault>{
           {"mssm", folder.write("incomplete.slha", incomplete), {}, "MSU2[3] from MSU2 3 3 or (MSOFT 46)^2"},
           {"mssm", folder.write("flavour.slha", flavour), {}, "error: MSQ2 2 3 violates flavour"},
           {"mssm",
            sourcePath("examples/nmssm-complex.slha"),
            {},
            "nmssm-complex.slha:4: error: MODSEL 3 is 1"},
           {"mssm", kComplexPoint, {"--set", "Af[3,3,3]=1e5"}, "stop1 is a tachyon"},
           {"mssm", kComplexPoint, {"--set", "MHp=50"}, "A is a tachyon"},
           {"sm", folder.path("absent.slha"), {}, "absent.slha: error: cannot open"},
           {"sm", "", {"--set", "Mw=80"}, "did you mean 'MW'?"},
           {"sm", "", {"--set", "SW=0.5"}, "SW is not an input"},
           {"sm", "", {"--set", "MT=-5"}, "MT is a mass, and cannot be negative"},
           {"sm", "", {"S[1]"}, "S[1] is a field, not a number"},
           {"sm", "", {"--set", "MW=80+I"}, "MW must be real"},
           {"sm", "", {"--set", "$CKM=1"}, "$CKM is True or False"},
           {"sm", "", {"--scale", "high", "dZe1"}, "--scale needs a number"},
           {"sm", "", {"MQU[4]"}, "out of range"},
           {"sm", "", {"C[S[7], S[1], S[1]]"}, "S[7] is not a field of the model"},
           {"sm", "", {"MW/(MZ - MZ)"}, "is not finite"}}) {
    const RunResult result = runEval(fault.model, fault.file, fault.words);
    EXPECT_EQ(result.status, 2) << fault.message;
    EXPECT_EQ(result.out, "");
    EXPECT_THAT(result.err, HasSubstr(fault.message));
  }
}

}  // namespace
}  // namespace feynct::test
