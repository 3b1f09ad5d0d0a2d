// The inputs under cases/ of the test data, with the values that stand beside them there.
#include <gmock/gmock.h>
#include <numbers>

#include "support/eval_support.hpp"

namespace feynct::test {
namespace {

std::string modelCase(const std::string& name) {
  return sharedData("cases/models/" + name + ".yaml").value_or("");
}
Words withFile(const std::string& path) { return {"--slha", sharedData(path + ".slha").value_or("")}; }

TEST(PublishedCases, UsersModelsGiveTheirValues) {
  FEYNCT_NEEDS_TEST_DATA();
  const Words pole{"--pole"};
  expectValues(modelCase("negative-dirac-mass"), pole, {{"dMSing1", -1.39633}, {"dMDoub1", 2.45374}}, 4e-6);
  expectValues(modelCase("negative-dirac-mass"), {}, {{"dMWsq1", -465.830}}, 2e-6);
  expectValues(modelCase("mssm-coloured-pair"),
               {"--pole", "--slha", sourcePath("examples/mssm-complex.slha")}, {{"32 Pi^2 dZgs1/GS^2", -2}});
  const nlohmann::json quartic =
      evalAsJson(modelCase("counterterm-names-collide"), "", {"--pole", "C[S[7],S[7],S[7],S[7]]"});
  EXPECT_NEAR(complexOf(quartic.front().at(0).at(1)).imag(), -0.00683918, 1e-8);
  for (const char* mixing : {"AS=0", "AS=0.01", "AS=50"})
    expectValues(modelCase("minimal-ill-conditioned"), {"--pole", "--set", mixing},
                 {{"dLambdaS1", 0.00139316625}}, 2e-8);
  expectValues(modelCase("minimal-zero-without-mixing"), pole, {{"dLambdaS1", 0.00113986332}}, 1e-8);
  expectValues(modelCase("mixing-scalars-circular"), pole, {{"dLambdaS1", 0.00113986332}, {"dM12Sq1", 0}},
               1e-8);
  expectValues(modelCase("minimal-third-generation"), pole, {{"dF231", -0.00202222148}}, 1e-8);
  expectValues(modelCase("minimal-indexed-parameter"), pole, {{"dYK1[3]", -0.000129049194}}, 1e-8);
  expectValues(modelCase("minimal-coloured-vertex"), pole, {{"dLambdaO1", 0.0246889563}}, 1e-8);
  expectValues(modelCase("minimal-angle"), pole, {{"dTheta1", 0.000549490461}}, 1e-8);
  expectValues(modelCase("shift-of-top-mass"), {}, {{"dMT1", -27.19756}, {"dYT1", -0.122856}}, 4e-6);
  expectValues(modelCase("shift-of-angle"), {}, {{"dCAcheck1", 0.00389418}}, 2e-6);
  expectValues(modelCase("summed-index-delta"), {}, {{"C[S[1],S[1],S[7],S[7]][[1,1]]", {0, -0.9}}});
  expectValues(modelCase("seesaw-light-masses"), {},
               {{"MNu[1]", 2.192235936e-11}, {"MNu[2]", 2.280776406e-10}, {"Re[UNu[1,1]]", 0}});
  expectValues(modelCase("light-scalar-set-to-zero"), {}, {{"MS0[1]", 125}});
  expectValues(modelCase("tree-level-only"), {}, {{"Lambda", 0.5}, {"MuSq", 20000}});
  expectValues(modelCase("replace-included-particle"), {}, {{"Mh[1]", 130.240539}, {"Mh[2]", 319.205575}},
               1e-8);
  expectValues(modelCase("octet-coupling"), pole,
               {{"32 Pi^2 dYO1",
                 0.5 * (0.5 - 8 * 4 * std::numbers::pi * 0.118 - 50.0 / 3 * std::pow(0.3435427466, 2))}});
  for (const char* name : {"udd-superpotential", "triplet-yukawa"}) {
    const TempFolder folder;
    const RunResult result =
        runFeynct({"generate", modelCase(name), "--format", "feynarts", "-o", folder.path()});
    EXPECT_EQ(result.status, 0) << result.err;
  }
}

TEST(PublishedCases, FaultyModelsAndFilesGetTheirCause) {
  FEYNCT_NEEDS_TEST_DATA();
  struct Case {
    std::string model;
    Words options;
    int status;
    std::string cause;
  };
  const std::vector<Case> cases{
      {modelCase("name-of-included-parameter"), {}, 0, "strange-quark mass"},
      {modelCase("warning-not-shown"), {}, 0, "declared mass"},
      {modelCase("wrong-electric-charge"), {}, 0, "gives it the charge 1"},
      {modelCase("truncated-file"), {}, 2, "truncated-file.yaml:4:11"},
      {modelCase("truncated-after-key"), {}, 2, "truncated-after-key.yaml:7:1: error"},
      {"nmssm", withFile("cases/files/nmssm-without-z3"), 2, "NMSSMRUN 6"},
      {"nmssm", withFile("samples/slha/softsusy-nmssm-noz3"), 2, "Z3"},
      {"nmssm", withFile("samples/slha/nmssmtools-z3"), 0, "SPINFO 3"},
      {"thdm", withFile("cases/files/thdm-2hdmc-type4"), 2, "MINPAR 24"},
      {"thdm", withFile("cases/files/thdm-madgraph-card"), 0, "TB = 2, Alpha = -0.4"},
      {"thdm", withFile("cases/files/thdm-2hdecay-output"), 2, "2HDECAY"},
      {"thdm", withFile("samples/slha/2hdecay"), 2, "2HDECAY"},
      {"mssm", withFile("cases/files/mssm-spinfo-error"), 2, "no electroweak symmetry breaking"}};
  for (const Case& one : cases) {
    const RunResult result = runEval(one.model, "", one.options);
    EXPECT_EQ(result.status, one.status) << one.cause;
    EXPECT_THAT(result.err, testing::HasSubstr(one.cause));
  }
}

TEST(PublishedCases, SpectrumFilesGiveTheirValues) {
  FEYNCT_NEEDS_TEST_DATA();
  expectValues("nmssm", withFile("cases/files/nmssm-real-point"),
               {{"MHiggs[1]", 51.07342}, {"MHiggs[5]", 710.37682}, {"MNeu[1]", 110.56586}}, 1e-7);
  expectValues("thdm", withFile("cases/files/thdm-2hdmc-type1"),
               {{"Alpha", 0.00293928247}, {"M12sq", 15000}, {"Yuk3", -0.2}});
  expectValues("thdm", withFile("samples/slha/2hdmc-type2"),
               {{"Alpha", -0.277025467}, {"M12sq", 40000}, {"Yuk3", 3}});
  expectValues("mssm", withFile("cases/files/mssm-ma-only-in-mass"), {{"MA0", 900}});
  expectValues("sm", withFile("cases/files/sm-light-masses-in-mass"),
               {{"MD", 0.00504}, {"MU", 0.00255}, {"MS", 0.101}, {"MC", 1.42}, {"MM", 0.10566}});
  Words automatic = withFile("cases/files/mssm-left-heavier");
  automatic.insert(automatic.end(), {"--set", "$SfScheme[_,_]=Automatic"});
  expectValues("mssm", automatic, {{"dMSfsq1[1,1,2,1]", -1780}, {"PoleMass[S[12,{1,1}]]", 243.757}}, 3e-4);
}

}  // namespace
}  // namespace feynct::test
