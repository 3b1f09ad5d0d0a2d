#include <gmock/gmock.h>

#include "support/support.hpp"

namespace feynct {
namespace {

using test::shellQuoted;
using testing::HasSubstr;

const std::string kBuildFolder = std::filesystem::path(FEYNCT_PROGRAM).parent_path();

/// Runs an installed program from a folder that has nothing to do with it.
void expectWorkingInstallation(const std::string& prefix) {
  const test::TempFolder work;
  std::filesystem::create_symlink(prefix + "/bin/feynct", work.path("link"));
  const auto run = [&](const std::string& arguments) {
    return test::runShell("cd " + shellQuoted(work.path()) + " && ./link " + arguments);
  };
  EXPECT_THAT(run("--version").out, testing::MatchesRegex("feynct [0-9]+\\.[0-9]+\\.[0-9]+\n"));
  const test::RunResult generated = run("generate --format feynarts,cpp,latex");
  ASSERT_EQ(generated.status, 0) << generated.err;
  EXPECT_TRUE(test::readFile(work.path("output/MSSMCT.mod")) ==
              test::readFile(test::sourcePath("output/MSSMCT.mod")));
  EXPECT_TRUE(std::filesystem::exists(work.path("output/cpp/CMakeLists.txt")));
  EXPECT_TRUE(std::filesystem::exists(prefix + "/share/feynct/schema/model.schema.json"));

  // The installed files are the ones in use, and not those of the checkout.
  std::filesystem::remove(prefix + "/share/feynct/lagrangian/sm.yaml");
  EXPECT_THAT(run("generate sm").err, HasSubstr("neither a file nor a shipped model"));
}

TEST(Install, TheInstalledTreeWorksAfterBeingMoved) {
  const test::TempFolder folder;
  const test::RunResult run = test::runShell("cmake --install " + shellQuoted(kBuildFolder) + " --prefix " +
                                             shellQuoted(folder.path("first")));
  ASSERT_EQ(run.status, 0) << run.err;
  std::filesystem::rename(folder.path("first"), folder.path("moved here"));
  expectWorkingInstallation(folder.path("moved here"));
}

TEST(Install, AProgramBuildsOnTheInstalledApi) {
  const test::TempFolder folder;
  const test::RunResult run = test::runShell(
      "cd " + shellQuoted(folder.path()) + " && (cmake --install " + shellQuoted(kBuildFolder) +
      " --prefix first && mv first 'moved here' && cmake -B build -S " +
      shellQuoted(test::sourcePath("tests/install/consumer")) +
      " \"-DCMAKE_PREFIX_PATH=$PWD/moved here\" && cmake --build build) >&2 && build/ask");
  ASSERT_EQ(run.status, 0) << run.err;
  EXPECT_THAT(run.out, testing::StartsWith("files SMCT.mod\nfailures 0\nfindings 0\n"));
  EXPECT_THAT(run.out, HasSubstr("EL"));
  EXPECT_THAT(run.out, HasSubstr("CW = 0.6\n"));
  EXPECT_THAT(run.out, HasSubstr("Z -> b bbar"));
  EXPECT_THAT(run.out, testing::ContainsRegex("error: .*nothing"));
}

TEST(Install, TheDebianPackageHoldsAWorkingProgram) {
  const test::TempFolder folder;
  const test::RunResult run = test::runShell(
      "cd " + shellQuoted(folder.path()) + " && cpack --config " +
      shellQuoted(kBuildFolder + "/CPackConfig.cmake") +
      " -B . && dpkg-deb --extract feynct_*.deb root && dpkg-deb --field feynct_*.deb Depends");
  ASSERT_EQ(run.status, 0) << run.out << run.err;
  EXPECT_THAT(run.out, HasSubstr("libyaml-cpp"));
  EXPECT_TRUE(std::filesystem::exists(folder.path("root/usr/share/man/man1/feynct.1")));
  expectWorkingInstallation(folder.path("root/usr"));
}

TEST(Install, EveryCommandHasExamplesAndItsOptionsAreInTheManual) {
  std::string manual = test::readFile(kBuildFolder + "/feynct.1");
  std::erase(manual, '\\');
  for (const std::string command : {"generate", "diff", "show", "check", "eval", "decay", "scan", "card"}) {
    const test::RunResult help = test::runFeynct({command, "--help"});
    EXPECT_EQ(help.status, 0) << command;
    EXPECT_THAT(help.out, HasSubstr("Examples:\n  feynct " + command));
    for (std::size_t at = 0; (at = help.out.find("--", at)) != std::string::npos; at += 2) {
      const std::string option =
          help.out.substr(at, help.out.find_first_not_of("-abcdefghijklmnopqrstuvwxyz", at) - at);
      EXPECT_NE(manual.find(option), std::string::npos) << command << ' ' << option;
    }
  }
}

}  // namespace
}  // namespace feynct
