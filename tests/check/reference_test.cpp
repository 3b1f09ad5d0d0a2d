#include <gmock/gmock.h>

#include "check/check_support.hpp"
#include "support/read_back.hpp"
#include "support/support.hpp"

namespace feynct {
namespace {

std::vector<std::string> publishedFailures(const std::string& text, const std::string& model,
                                           const std::vector<std::string>& assignments = {}) {
  const Settings settings = parseSettings(assignments);
  return test::failuresOf(test::checked(readModelText(text, "Published.mod", settings), model, settings));
}

TEST(CheckPublished, TheMssmLacksFiveCountertermsAndAPhase) {
  FEYNCT_NEEDS_TEST_DATA();
  std::vector<std::string> expected{"uv C[S[1], S[1], V[1], V[2]]",
                                    "uv C[S[2], S[2], V[1], V[2]]",
                                    "uv C[S[3], S[3], V[1], V[2]]",
                                    "uv C[S[4], S[4], V[1], V[2]]",
                                    "uv C[S[11, {j1}], -S[11, {j2}], V[1], V[2]]",
                                    "uv C[F[15, {g1}], F[15, {g2}]]"};
  std::string text = test::readFile(test::sharedData("reference/MSSMCT.mod").value_or(""));
  EXPECT_THAT(publishedFailures(text, "mssm"), testing::UnorderedElementsAreArray(expected));

  // The gluino's mass is real, so its counterterm must lose the phase that dMGl1 has.
  text += "\nM$CouplingMatrices = M$CouplingMatrices /. dMGl1 -> dMGl1 Conjugate[SqrtEGl]^2\n";
  expected.pop_back();
  EXPECT_THAT(publishedFailures(text, "mssm"), testing::UnorderedElementsAreArray(expected));
}

TEST(CheckPublished, TheStandardModelHasTwoFaults) {
  FEYNCT_NEEDS_TEST_DATA();
  std::string text = test::readFile(test::sharedData("reference/SM.mod").value_or(""));
  EXPECT_THAT(
      publishedFailures(text, "sm"),
      testing::UnorderedElementsAre("definition C[S[1], -S[3], V[3], V[2]]", "uv C[S[1], -S[3], V[3], V[2]]",
                                    "uv C[S[1], S[3], -V[3], V[2]]", "uv C[S[3], S[2], V[2], -V[3]]",
                                    "uv C[-S[3], S[2], V[2], V[3]]"));
  text += "\nRenConst[dCW1] := -SW/CW dSW1\n";
  EXPECT_THAT(publishedFailures(text, "sm"), testing::IsEmpty());

  EXPECT_THAT(publishedFailures(text, "sm", {"$CKM=True"}),
              testing::ElementsAre("uv C[-F[4, {j2, o2}], F[3, {j1, o1}], S[3]]"));
  text = test::edited(text, "dMf1[3, j2]/Mass[F[3, {j2}]]", "dMf1[3, j1]/Mass[F[3, {j1}]]");
  EXPECT_THAT(publishedFailures(text, "sm", {"$CKM=True"}), testing::IsEmpty());
}

}  // namespace
}  // namespace feynct
