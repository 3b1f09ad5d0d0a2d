// FEYNCT_RANDOM_MODELS sets how many theories are drawn.
#include <gmock/gmock.h>

#include "support/random_gauge_theory.hpp"

namespace feynct::test {
namespace {

int theoryCount() {
  const char* wanted = std::getenv("FEYNCT_RANDOM_MODELS");
  return wanted != nullptr ? std::stoi(wanted) : 16;
}

class RandomGaugeTheories : public testing::TestWithParam<int> {};

TEST_P(RandomGaugeTheories, PassCheck) {
  const TempFolder folder;
  const std::string text = RandomGaugeTheory(GetParam()).text();
  const RunResult result = runFeynct({"check", folder.write("m.yaml", text)});
  EXPECT_EQ(result.status, 0) << text << result.err << result.out;
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomGaugeTheories, testing::Range(1, theoryCount() + 1));

}  // namespace
}  // namespace feynct::test
