#include <gmock/gmock.h>

#include "api/feynct.hpp"
#include "support/support.hpp"

namespace feynct {
namespace {

TEST(Api, DerivesAModelOnceForAllQuestions) {
  std::vector<std::string> stages;
  const api::Model model("sm", {.stageDone = [&](const std::string& stage) { stages.push_back(stage); }});
  EXPECT_THAT(model.check().failures, testing::IsEmpty());
  EXPECT_FALSE(model.diff(model, {"$CKM=True"}).report.hasFindings());
  for (const double mass : {60, 80}) {
    const EvalReport report = model.evaluate({{"CW"}}, {"MZ=1e2", "MW=" + std::to_string(mass)});
    EXPECT_EQ(std::get<EvalReport::Value>(report.results.at(0).value), mass / 100);
  }
  EXPECT_EQ(std::ranges::count(stages, "reading"), 1);
}

TEST(Api, GivesMessagesToItsListenerAndThrowsForBadInput) {
  const test::TempFolder folder;
  std::vector<std::string> messages;
  const api::Model model("sm", {.message = [&](const std::string& line) { messages.push_back(line); }});
  folder.write("SMCT.mod", "mine");
  EXPECT_THAT(model.generate(folder.path(), {"feynarts"}).files, testing::ElementsAre("SMCT.mod"));
  EXPECT_THAT(messages, testing::ElementsAre(testing::StartsWith("note: moved")));
  EXPECT_THROW(model.generate(folder.path(), {"fortran"}), InputError);
  EXPECT_THROW(model.check({"$Nothing=1"}), InputError);
  EXPECT_THROW(api::Model("nothing"), InputError);
}

}  // namespace
}  // namespace feynct
