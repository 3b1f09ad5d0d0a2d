#include "cli/failure.hpp"

#include <gmock/gmock.h>

#include <filesystem>
#include <sstream>

#include "feynct/error.hpp"
#include "syntax/diagnostic.hpp"

namespace feynct {
namespace {

template <class Error>
std::pair<int, std::string> reported(const Error& error) {
  std::ostringstream out;
  const int status = reportFailure(std::make_exception_ptr(error), out);
  return {status, out.str()};
}

TEST(Failure, BadInputAndAFailingMachineGiveStatus2) {
  using testing::Pair;
  EXPECT_THAT(reported(InputError({fileName("m.yaml"), 3, 4}, "no")), Pair(2, "m.yaml:3:4: error: no\n"));
  EXPECT_THAT(reported(UnknownName({}, "x", "no x", "; y?")), Pair(2, "error: no x; y?\n"));
  EXPECT_THAT(reported(runtime::Error("a tachyon")), Pair(2, "error: a tachyon\n"));
  EXPECT_THAT(reported(std::bad_alloc()), Pair(2, "error: out of memory\n"));
  EXPECT_THAT(reported(std::filesystem::filesystem_error("full", {})),
              Pair(2, testing::StartsWith("error: ")));
}

TEST(Failure, AnyOtherSaysThatItIsInternalAndGivesStatus3) {
  const auto internal =
      testing::Pair(3, testing::StartsWith("internal error: why\nThis is a fault of feynct"));
  EXPECT_THAT(reported(InternalError("why")), internal);
  EXPECT_THAT(reported(std::out_of_range("why")), internal);
  EXPECT_THAT(reported(std::runtime_error("why")), internal);
}

}  // namespace
}  // namespace feynct
