#include <gmock/gmock.h>

#include "check/check_support.hpp"
#include "support/read_back.hpp"
#include "support/support.hpp"

namespace feynct {
namespace {

void expectCheckPasses(const std::string& model, const std::vector<std::string>& assignments = {}) {
  SCOPED_TRACE(model + " " + testing::PrintToString(assignments));
  const Settings settings = parseSettings(assignments);
  CheckReport report = test::checked(readBack(test::modelToCheck(model), settings), model, settings);
  checkLagrangian(test::modelToCheck(model), settings, report);
  EXPECT_THAT(test::failuresOf(report), testing::IsEmpty());
  EXPECT_THAT(report.notes, testing::IsEmpty());
  EXPECT_GT(test::tallyOf(report, "uv").diagrams, 0);
  EXPECT_THAT(lagrangianWarnings(test::modelToCheck(model)), testing::IsEmpty());
}

TEST(CheckModels, TheStandardModelPasses) {
  expectCheckPasses("sm");
  expectCheckPasses("sm", {"$CKM=True"});
}

TEST(CheckModels, TheTwoDoubletModelPasses) {
  expectCheckPasses("thdm");
  expectCheckPasses("thdm", {"$TypeII=False", "$CKM=True"});
}

TEST(CheckModels, TheNmssmPasses) { expectCheckPasses("nmssm"); }

TEST(CheckModels, TheModelOfTheTutorialPasses) {
  expectCheckPasses(test::sourcePath("examples/singlet.yaml"));
}

struct FaultyModel {
  std::string before, after;  ///< An edit of the tutorial's model.
  int status = 1;
  std::string message;
};

TEST(CheckModels, AFaultOfTheLagrangianIsNamed) {
  const std::string singlet = test::readFile(test::sourcePath("examples/singlet.yaml"));
  const test::TempFolder folder;
  for (const FaultyModel& fault : std::vector<FaultyModel>{
           {"LambdaS/4 Sigma^4", "I LambdaS/4 Sigma^4", 1, "hermiticity: the Lagrangian is not hermitian"},
           {"Sigma: S0", "Sigma: 2 S0", 1, "is not canonical"},
           {"MuSSq/2 Sigma^2", "MuSSq/2 Sigma^2 + MW Sigma (Conjugate[Phi].Phi - v^2)", 1,
            "do not diagonalize the mass matrix: H and S0 still mix"},
           {"Sigma: {type: real scalar}", "Sigma: {type: scalar, U1Y: 1}", 2, "not gauge invariant"}}) {
    const std::string path = folder.write("faulty.yaml", test::edited(singlet, fault.before, fault.after));
    const test::RunResult result = test::runFeynct({"check", path});
    EXPECT_EQ(result.status, fault.status) << fault.after;
    EXPECT_THAT(result.out + result.err, testing::HasSubstr(fault.message));
    EXPECT_THAT(result.out, testing::Not(testing::HasSubstr("uv: ")));
  }
}

TEST(CheckModels, AnAnomalyIsNamedAndLeavesTheRulesFinite) {
  const test::TempFolder folder;
  const std::string path = folder.write("anomalous.yaml", R"(format: 1
name: anomalous
file: Anomalous
description: A charged Weyl fermion too many
include: sm
fields:
  X: {type: fermion, U1Y: -1}
mixings:
  X: Left[chi]
particles:
  chi: {class: 'F[7]', description: Weyl fermion, numbers: -Charge, mass: 0, renormalize: on-shell}
)");
  EXPECT_THAT(lagrangianWarnings(test::modelToCheck(path)),
              testing::Contains(testing::HasSubstr("warning: the U1Y^3 anomaly does not cancel")));
  const test::RunResult result = test::runFeynct({"check", path, "--json"});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.out, testing::HasSubstr(R"("check": "anomaly")"));
  EXPECT_THAT(result.out, testing::HasSubstr(R"("SSVV")"));
  EXPECT_THAT(result.out, testing::Not(testing::HasSubstr(R"("check": "uv")")));
}

}  // namespace
}  // namespace feynct
