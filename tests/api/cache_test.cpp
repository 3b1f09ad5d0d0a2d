#include "api/cache.hpp"

#include <gmock/gmock.h>

#include <future>

#include "api/feynct.hpp"
#include "support/support.hpp"

namespace feynct {
namespace {

namespace fs = std::filesystem;

class CachedModel : public testing::Test {
 protected:
  /// A new object each time, as in a new process.
  double mass(const std::optional<std::string>& alpha = {}) {
    const auto count = [&](const std::string& stage) { derivations += stage == "reading" ? 1 : 0; };
    const api::Model model(path, {.stageDone = count, .alpha = alpha, .cache = cache});
    return std::get<EvalReport::Value>(model.evaluate({{"MH"}}).results.at(0).value).value_or(0).real();
  }
  void setMass(int value) const {
    folder.write("part.yaml", "format: 1\nparameters: {MH: {default: " + std::to_string(value) + "}}\n");
  }
  void SetUp() override { setMass(100); }

  const test::TempFolder folder;
  const std::string path = folder.write("m.yaml", "format: 1\nname: m\ninclude: [sm, part.yaml]\n");
  std::string cache = folder.path("cache");
  int derivations = 0;
};

TEST_F(CachedModel, IsDerivedAgainOnlyIfAnInputChanges) {
  EXPECT_EQ(mass(), 100);
  EXPECT_EQ(mass(), 100);
  EXPECT_EQ(derivations, 1);
  const fs::file_time_type time = fs::last_write_time(folder.path("part.yaml"));
  setMass(200);
  fs::last_write_time(folder.path("part.yaml"), time);
  EXPECT_EQ(mass(), 200);
  EXPECT_EQ(mass("mz"), 200);
  EXPECT_EQ(derivations, 3);
}

TEST_F(CachedModel, ADamagedEntryCostsOnlyTime) {
  mass();
  const std::string name = "cache/" + fs::directory_iterator(cache)->path().filename().string();
  const std::string whole = test::readFile(folder.path(name));
  std::string flipped = whole;
  flipped[flipped.size() - 100] ^= 1;
  for (const std::string& damaged : {std::string(), whole.substr(0, whole.size() / 2), flipped}) {
    folder.write(name, damaged);
    derivations = 0;
    EXPECT_EQ(mass(), 100);
    EXPECT_EQ(mass(), 100);
    EXPECT_EQ(derivations, 1);
  }
}

TEST_F(CachedModel, SoDoesAFolderThatCannotBeWritten) {
  cache = path + "/cache";
  EXPECT_EQ(mass(), 100);
  EXPECT_EQ(mass(), 100);
  EXPECT_EQ(derivations, 2);
}

TEST(Cache, DropsWhatWasUsedLeastRecentlyAndNoOtherFile) {
  const test::TempFolder folder;
  folder.write("mine", std::string(5000, 'm'));
  const Cache cache(folder.path(), 2500);
  const auto age = [&] {
    for (const auto& file : fs::directory_iterator(folder.path()))
      fs::last_write_time(file, file.last_write_time() - std::chrono::hours(1));
  };
  for (const char* key : {"a", "b"}) {
    cache.store(key, std::string(1000, *key));
    age();
  }
  EXPECT_EQ(cache.find("a"), std::string(1000, 'a'));
  cache.store("c", std::string(1000, 'c'));
  cache.store("too large", std::string(3000, 'd'));
  EXPECT_TRUE(cache.find("a") && cache.find("c") && fs::exists(folder.path("mine")));
  EXPECT_FALSE(cache.find("b") || cache.find("too large"));
}

TEST(ModelState, GivesTheSameFilesWithoutDeriving) {
  for (const char* name : {"thdm", "sextet", "seesaw1"}) {
    const test::TempFolder first, second;
    const api::Model derived(name);
    const api::Model restored(
        name, {.stageDone = [](const std::string& stage) { EXPECT_NE(stage, "reading"); }}, derived.state());
    const std::vector<std::string> formats{"feynarts", "cpp", "latex", "formcalc"};
    const std::vector<fs::path> files = derived.generate(first.path(), formats).files;
    EXPECT_EQ(restored.generate(second.path(), formats).files, files);
    for (const fs::path& file : files)
      EXPECT_TRUE(test::readFile(first.path(file)) == test::readFile(second.path(file))) << file;
  }
}

TEST(ApiProperty, ThreadsThatShareModelsGetTheAnswersOfOne) {
  const auto answers = [](const api::Model& model, int seed) {
    const api::Assignments point{"MH=" + std::to_string(120 + seed)};
    return evalJson(model.evaluate({.constants = true}, point)) + model.show({"H", "Z", "Z"}) +
           decayJson(model.decay({{"H", "tau", "taubar"}}, point));
  };
  const std::array shared{api::Model("sm"), api::Model("sm")};
  std::vector<std::future<std::string>> found(4);
  for (int k = 0; k < 4; ++k) found[k] = std::async(std::launch::async, answers, shared[k % 2], k);
  const api::Model alone("sm");
  for (int k = 0; k < 4; ++k) EXPECT_EQ(found[k].get(), answers(alone, k));
}

}  // namespace
}  // namespace feynct
