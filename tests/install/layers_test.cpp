#include <gmock/gmock.h>

#include "support/support.hpp"

namespace feynct {
namespace {

test::RunResult layersWith(const std::string& file, const std::string& header) {
  const test::TempFolder root;
  root.write("generator/layers.txt", test::readFile(test::sourcePath("generator/layers.txt")));
  root.write("runtime/feynct/a.cpp", "#include \"feynct/a.hpp\"\n");
  root.write(file, "#include " + header + "\n");
  return test::runShell(test::shellQuoted(test::sourcePath(".ci/layers")) + " " +
                        test::shellQuoted(root.path()));
}

TEST(Layers, AnIncludeAgainstTheOrderIsNamed) {
  for (const auto& [file, header] : std::vector<std::pair<std::string, std::string>>{
           {"generator/ir/a.cpp", "\"derive/derive.hpp\""},
           {"generator/derive/scheme/a.hpp", "<emit/output.hpp>"},
           {"generator/ir/a.cpp", "\"../derive/derive.hpp\""},
           {"generator/check/a.cpp", "\"modfile/wolfram/kernel.hpp\""},
           {"generator/cli/a.cpp", "\"check/check.hpp\""},
           {"generator/other/a.cpp", "\"ir/indices.hpp\""},
           {"runtime/library/a.cpp", "\"syntax/expr.hpp\""}}) {
    const test::RunResult run = layersWith(file, header);
    EXPECT_EQ(run.status, 1) << file << ' ' << header;
    EXPECT_THAT(run.out, testing::StartsWith(file + ":1: error: includes"));
  }
  EXPECT_EQ(layersWith("generator/derive/a.cpp", "\"ir/indices.hpp\"").status, 0);
}

}  // namespace
}  // namespace feynct
