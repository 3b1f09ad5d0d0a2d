// Spectra with flavour violation: their input, and sfermions of almost equal mass.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include "support/eval_support.hpp"

namespace feynct::test {
namespace {

using testing::HasSubstr;

void expectSfermionMasses(const std::string& file, const std::vector<std::vector<double>>& masses) {
  std::vector<std::pair<std::string, std::complex<double>>> expected;
  for (std::size_t t = 0; t < masses.size(); ++t) {
    for (std::size_t a = 0; a < masses[t].size(); ++a)
      expected.emplace_back(fmt::format("MASf[{},{}]", a + 1, t + 1), masses[t][a]);
  }
  expectValues("mssm-fv", {"--slha", file}, expected, 1e-9);
}

std::string flavourSample(const std::string& name) {
  return sharedData("samples/slha/" + name + ".slha").value_or("");
}

// The masses are from NumPy: the eigenvalues of SLHA 2's mass matrices, with VCKMIN and the file's fermion
// masses.
TEST(FlavourSpectra, OneInTheSuperCkmBasisIsTakenAsItStands) {
  FEYNCT_NEEDS_TEST_DATA();
  expectSfermionMasses(
      flavourSample("spheno-flavour-seesaw"),
      {{407.2529119, 408.4715206, 408.4760953},
       {246.7063497, 254.0135896, 254.0394500, 416.1402038, 416.1428653, 416.9134993},
       {924.5110584, 1150.2601590, 1153.3979015, 1153.4038026, 1198.7861536, 1198.7906077},
       {1101.9750287, 1148.5511505, 1148.5557284, 1148.7771968, 1201.4214402, 1201.4235119}});
}

// Here NumPy first rotated the matrices with the singular vectors of the Yukawa matrices.
TEST(FlavourSpectra, OneOfSarahIsRotated) {
  FEYNCT_NEEDS_TEST_DATA();
  const std::string file = flavourSample("spheno-sarah-flavour");
  expectSfermionMasses(
      file, {{1768.6043568, 1779.4948893, 1779.5335684},
             {1568.8752201, 1594.3399883, 1594.4301522, 1771.1156219, 1781.2733375, 1781.3092569},
             {2167.0050412, 2782.8508213, 3046.2267577, 3046.2449666, 3149.5620965, 3149.5914912},
             {2762.4737343, 3010.7428029, 3033.5531525, 3033.5634308, 3150.5671212, 3150.5948438}});
  EXPECT_THAT(runEval("mssm-fv", file, {"MW"}).err, HasSubstr("MSQ2, MSU2, MSD2, TU, TD are rotated"));
}

TEST(FlavourSpectra, TheirAlmostDegenerateSfermionsHaveSmallFieldConstants) {
  FEYNCT_NEEDS_TEST_DATA();
  for (const char* name : {"spheno-flavour-seesaw", "spheno-sarah-flavour"}) {
    const std::string all = "Table[(1 - IndexDelta[a, b]) dZASf1[a, b, t], {t, 2, 4}, {a, 6}, {b, 6}]";
    const nlohmann::json parts = evalAsJson("mssm-fv", flavourSample(name), {all}).at(all).flatten();
    double largest = 0;
    for (const double part : parts) largest = std::max(largest, std::abs(part));
    EXPECT_THAT(largest, testing::AllOf(testing::Gt(1e-4), testing::Lt(0.5))) << name;
  }
}

class FlavourInput : public testing::Test {
 protected:
  std::string with(const std::string& blocks) const {
    return folder_.write("p.slha", readFile(sourcePath("examples/mssm-complex.slha")) + blocks);
  }

 private:
  TempFolder folder_;
};

TEST_F(FlavourInput, MatricesFollowSlha2AndFallBackOnSlha1) {
  expectValues("mssm-fv",
               {"--slha", with("BLOCK MSU2\n 3 2 5000\nBLOCK IMMSU2\n 3 2 700\nBLOCK TDIN\n 2 3 8\n")},
               {{"MSU2[2,3]", {5000, -700}},
                {"MSU2[3,2]", {5000, 700}},
                {"MSU2[3,3]", 850 * 850},
                {"MSQ2[1,2]", 0},
                {"TD[2,3]", 8},
                {"TD[3,2]", 0},
                {"Af[3,3,3]", {900, 1200}},
                {"Af[4,3,2] MB EL/(Sqrt[2] MW SW CB)", 8}});
}

TEST_F(FlavourInput, FilesThatDoNotFitAreRefusedWithTheCause) {
  const auto refusal = [&](const char* model, const std::string& blocks) {
    const RunResult result = runEval(model, with(blocks), {"MW"});
    EXPECT_EQ(result.status, 2) << blocks;
    return result.err;
  };
  EXPECT_THAT(refusal("mssm", "BLOCK MSQ2\n 1 1 1e6\n 1 2 1e5\n"),
              HasSubstr("the model mssm-fv has flavour violation"));
  EXPECT_THAT(refusal("mssm-fv", "BLOCK MSQ2\n 1 2 1e5\n 2 1 2e5\n"), HasSubstr("must be hermitian"));
  EXPECT_THAT(refusal("mssm-fv", "BLOCK AU\n 3 3 100\n 2 3 50\n"), HasSubstr("in the blocks TU, TD and TE"));
  EXPECT_THAT(refusal("mssm-fv", "BLOCK YU\n 1 1 1e-5\n 2 2 0.003\n 3 3 0.9\n 3 2 0.04\n"),
              HasSubstr("basis"));
}

// The stops are 4 GeV apart and unmixed at tree level, since A = μ*/tan β. A loop with the gluino mixes them.
TEST_F(FlavourInput, SfermionsThatLoopsMixTooMuchGetAWarningAndASwitch) {
  const auto run = [&](const std::string& gap) {
    const RunResult result =
        runEval("mssm-fv", with("BLOCK MODSEL\n 6 1\nBLOCK MSU2\n 3 3 1006000\n"),
                {"--set", "Af[3,3,3]=64 - 12 I", "--set", "$SfGap=" + gap, "--json", "dZASf1[1,2,3]"});
    return std::pair(std::abs(complexOf(nlohmann::json::parse(result.out).at("dZASf1[1,2,3]"))), result.err);
  };
  EXPECT_THAT(run("Digits[3]"), testing::Pair(testing::Gt(1), HasSubstr("set $SfGap to fewer digits")));
  EXPECT_THAT(run("Digits[1]"), testing::Pair(testing::Lt(0.01), ""));
}

TEST_F(FlavourInput, ExactlyDegenerateSfermionsHaveFiniteConstants) {
  const std::string file = with("BLOCK MSL2\n 1 1 250000\n 2 2 250000\n 3 3 250000\nBLOCK TE\n 1 2 20\n");
  const RunResult result = runEval("mssm-fv", file, {"--constants"});
  EXPECT_EQ(result.status, 0) << result.err;
  EXPECT_THAT(result.out, testing::Not(testing::ContainsRegex("undefined|nan|inf")));
}

}  // namespace
}  // namespace feynct::test
