// Finite constants and self-energies that other authors' programs computed.
#include <algorithm>
#include <complex>
#include <map>
#include <nlohmann/json.hpp>

#include "support/support.hpp"

namespace feynct {
namespace {

/// The cells of a line, by the names of their columns.
using PublishedRow = std::map<std::string, std::string>;

std::vector<PublishedRow> publishedRows(const std::string& table) {
  std::istringstream lines(table);
  std::string header;
  std::getline(lines, header);
  std::vector<PublishedRow> rows;
  for (std::string line; std::getline(lines, line);) {
    std::istringstream names(header), cells(line);
    PublishedRow& row = rows.emplace_back();
    for (std::string name; std::getline(names, name, '\t');) std::getline(cells, row[name], '\t');
  }
  return rows;
}

/// The column `flags` is quoted for the shell already.
std::string evalCommandOf(const PublishedRow& row) {
  const std::string point = test::sharedData("values/points/" + row.at("point") + ".slha").value_or("");
  return test::shellQuoted(FEYNCT_PROGRAM) + " eval " + test::shellQuoted(row.at("model")) +
         " --json --slha " + test::shellQuoted(point) + " " + row.at("flags");
}

TEST(PublishedConstants, EveryRowHoldsWithinItsTolerance) {
  FEYNCT_NEEDS_TEST_DATA();
  const std::string table = test::readFile(test::sharedData("values/constants.tsv").value_or(""));
  std::map<std::string, std::vector<PublishedRow>> calls;
  for (const PublishedRow& row : publishedRows(table)) calls[evalCommandOf(row)].push_back(row);

  std::ptrdiff_t compared = 0;
  for (const auto& [command, rows] : calls) {
    SCOPED_TRACE(command);
    std::string expressions;
    for (const PublishedRow& row : rows) expressions += " " + test::shellQuoted(row.at("expr"));
    const test::RunResult result = test::runShell(command + expressions);
    ASSERT_EQ(result.status, 0) << result.err;
    const nlohmann::json values = nlohmann::json::parse(result.out);

    for (const PublishedRow& row : rows) {
      const nlohmann::json& pair = values.at(row.at("expr"));
      const std::complex<double> ours(pair.at(0).get<double>(), pair.at(1).get<double>());
      const std::complex<double> theirs(std::stod(row.at("re")), std::stod(row.at("im")));
      EXPECT_LE(std::abs(ours - theirs), std::stod(row.at("tol")) * std::abs(theirs))
          << row.at("expr") << " is " << pair << "; " << row.at("source") << " has " << row.at("re") << ", "
          << row.at("im");
      ++compared;
    }
  }
  EXPECT_GT(compared, 0);
  EXPECT_EQ(compared, std::count(table.begin(), table.end(), '\n') - 1);
}

}  // namespace
}  // namespace feynct
