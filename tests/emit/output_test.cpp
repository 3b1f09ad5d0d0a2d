#include "emit/output.hpp"

#include <gmock/gmock.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>
#include <functional>
#include <map>

#include "support/support.hpp"
#include "syntax/diagnostic.hpp"

namespace feynct {
namespace {

using FolderContents = std::map<std::string, std::string>;

class OutputFolder : public testing::Test {
 protected:
  OutputFolder() {
    folder_.write("a.mod", "old a");
    folder_.write("b.mod", "old b");
  }

  FolderContents contents() const {
    FolderContents found;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder_.path())) {
      found[entry.path().lexically_relative(folder_.path())] =
          entry.is_directory() ? "" : test::readFile(entry.path());
    }
    return found;
  }

  /// Starts a process that writes the new files, and exits with 2 if it cannot.
  pid_t startWriter(const std::function<void()>& prepare) const {
    const pid_t child = fork();
    if (child != 0) return child;
    prepare();
    try {
      writeFiles(folder_.path(), files_);
    } catch (const InputError&) {
      _exit(2);
    }
    _exit(0);
  }

  static int exitStatus(pid_t child) {
    int status = 0;
    waitpid(child, &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
  }

  test::TempFolder folder_;
  const std::string large_ = std::string(1 << 22, 'x');
  const std::vector<OutputFile> files_ = {{"a.mod", "new a"}, {"sub/c.txt", "new c"}, {"b.mod", large_}};
  const FolderContents before_ = {{"a.mod", "old a"}, {"b.mod", "old b"}};
  const FolderContents after_ = {{"a.mod", "new a"}, {"b.mod", large_}, {"sub", ""}, {"sub/c.txt", "new c"}};
};

TEST_F(OutputFolder, GetsAllFilesAndNoDrafts) {
  writeFiles(folder_.path(), files_);
  EXPECT_TRUE(contents() == after_);
}

TEST_F(OutputFolder, KeepsTheDateOfUnchangedFilesThatAskForIt) {
  namespace fs = std::filesystem;
  writeFiles(folder_.path(), {{"same", "text"}, {"changed", "text"}, {"plain", "text"}});
  const fs::file_time_type yesterday = fs::last_write_time(folder_.path("same")) - std::chrono::hours(24);
  for (const char* name : {"same", "changed", "plain"}) fs::last_write_time(folder_.path(name), yesterday);
  writeFiles(folder_.path(), {{"same", "text", true}, {"changed", "next", true}, {"plain", "text"}});
  EXPECT_EQ(fs::last_write_time(folder_.path("same")), yesterday);
  EXPECT_GT(fs::last_write_time(folder_.path("changed")), yesterday);
  EXPECT_GT(fs::last_write_time(folder_.path("plain")), yesterday);
}

TEST_F(OutputFolder, StaysAsItWasWhenSpaceRunsOut) {
  const auto limitFileSize = [] {
    const rlimit limit{4096, 4096};
    setrlimit(RLIMIT_FSIZE, &limit);
  };
  EXPECT_EQ(exitStatus(startWriter(limitFileSize)), 2);
  EXPECT_TRUE(contents() == before_);
}

TEST_F(OutputFolder, StaysAsItWasWhenReadOnly) {
  using std::filesystem::perms;
  std::filesystem::permissions(folder_.path(), static_cast<perms>(0555));
  const auto giveUpRoot = [] {
    if (geteuid() == 0 && setuid(65534) != 0) _exit(3);
  };
  EXPECT_EQ(exitStatus(startWriter(giveUpRoot)), 2);
  std::filesystem::permissions(folder_.path(), perms::owner_all);
  EXPECT_TRUE(contents() == before_);
}

TEST_F(OutputFolder, IsWholeAfterAnInterrupt) {
  const pid_t child = startWriter([] { std::signal(SIGINT, SIG_DFL); });
  siginfo_t ended{};
  while (!std::filesystem::exists(folder_.path("sub")) && ended.si_pid == 0) {
    waitid(P_PID, child, &ended, WEXITED | WNOHANG | WNOWAIT);
  }
  kill(child, SIGINT);
  EXPECT_THAT(exitStatus(child), testing::AnyOf(0, -SIGINT));
  const FolderContents found = contents();
  EXPECT_TRUE(found == before_ || found == after_);
}

TEST_F(OutputFolder, RefusesAPathThatLeavesIt) {
  const test::TempFolder elsewhere;
  const auto name = std::filesystem::path(elsewhere.path("x")).parent_path().filename();
  for (const std::filesystem::path& path : {".." / name / "x", std::filesystem::path(elsewhere.path("x"))}) {
    EXPECT_THROW(writeFiles(folder_.path(), {{"a.mod", "new a"}, {path, "text"}}), InputError);
  }
  EXPECT_TRUE(std::filesystem::is_empty(elsewhere.path()));
  EXPECT_TRUE(contents() == before_);
}

TEST_F(OutputFolder, RefusesTwoFilesOfOneName) {
  EXPECT_THAT(
      [&] {
        writeFiles(folder_.path(), {{"a.mod", "one"}, {"a.mod", "two"}});
      },
      testing::ThrowsMessage<InputError>(testing::HasSubstr("two files")));
  EXPECT_TRUE(contents() == before_);
}

}  // namespace
}  // namespace feynct
