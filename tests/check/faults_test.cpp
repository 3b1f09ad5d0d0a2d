#include <gmock/gmock.h>

#include <random>

#include "check/check_support.hpp"
#include "numeric/coupling_table.hpp"
#include "numeric/one_loop.hpp"
#include "support/read_back.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

std::string uvFailureAt(const FeynmanRules& rules, const Coupling& coupling) {
  return "uv " + toString(vertexOf(rules, coupling.legs));
}

/// The entries without ghosts whose tree-level value or counterterm pole is not zero, in a seeded order.
std::vector<Coupling*> shuffledEntries(FeynmanRules& rules, const std::string& model, int order,
                                       unsigned seed) {
  Evaluator evaluator = poleEvaluator(rules, checkPoint(rules, &test::modelToCheck(model), {}));
  std::vector<Coupling*> entries;
  for (Coupling& coupling : rules.couplings) {
    if (vertexType(rules, coupling.legs).find('U') != std::string::npos) continue;
    double size = 0;
    for (const CouplingTable::Term& term : tabulate(evaluator, coupling, order).terms) {
      for (const runtime::Rows& rows : term.rows) size += std::abs(rows[0]) + std::abs(rows[1]);
    }
    if (size > 1e-10) entries.push_back(&coupling);
  }
  std::shuffle(entries.begin(), entries.end(), std::mt19937(seed));
  return entries;
}

void scaleOrder(Coupling& coupling, int order, const Expr& factor) {
  for (std::vector<Expr>& row : coupling.rows) row[order] = factor * row[order];
}

/// Counterterms do not enter loops, so many faults can be planted at once, and no other vertex may fail.
void expectPlantedCountertermFaults(const std::string& model, unsigned seed) {
  FeynmanRules rules = readBack(test::modelToCheck(model), {});
  const std::vector<Coupling*> entries = shuffledEntries(rules, model, 1, seed);
  const std::array factors{Expr::integer(-1), Expr::integer(2), Expr::rational(10001, 10000), Expr()};
  std::vector<std::string> expected;
  for (std::size_t i = 0; i < 6 * factors.size(); ++i) {
    scaleOrder(*entries.at(i), 1, factors[i % factors.size()]);
    expected.push_back(uvFailureAt(rules, *entries[i]));
  }
  EXPECT_THAT(test::failuresOf(test::checked(rules, model)), testing::UnorderedElementsAreArray(expected));
}

TEST(PlantedFaults, InCountertermsOfTheMssmAreFoundAndNothingElse) {
  expectPlantedCountertermFaults("mssm", 1);
}

TEST(PlantedFaultsProperty, InCountertermsAreFoundAndNothingElse) { expectPlantedCountertermFaults("sm", 2); }

TEST(PlantedFaults, InTreeLevelValuesAreFoundAtTheirVertex) {
  for (const unsigned seed : {1U, 2U, 3U, 4U}) {
    FeynmanRules rules = readBack(test::modelToCheck("sm"), {});
    Coupling& entry = *shuffledEntries(rules, "sm", 0, seed).at(0);
    scaleOrder(entry, 0, Expr::integer(seed % 2 == 0 ? -1 : 2));
    EXPECT_THAT(test::failuresOf(test::checked(rules, "sm")),
                testing::Contains(testing::EndsWith(" " + toString(vertexOf(rules, entry.legs)))));
  }
}

TEST(PlantedFaults, DeletedEntriesAreMissed) {
  FeynmanRules rules = readBack(test::modelToCheck("sm"), {});
  // Without a tree-level value, an entry leaves no trace in the file.
  const std::vector<Coupling*> atTreeLevel = shuffledEntries(rules, "sm", 0, 5);
  std::multiset<std::multiset<std::string>> expected, found;
  const auto classesIn = [](const Expr& vertex) {
    std::multiset<std::string> fields;
    for (const Expr& field : vertex.args())
      fields.insert(toString(field).substr(0, toString(field).find(',')));
    return fields;
  };
  for (Coupling* entry : shuffledEntries(rules, "sm", 1, 5)) {
    if (expected.size() == 6 || std::ranges::count(atTreeLevel, entry) > 0) continue;
    expected.insert(classesIn(vertexOf(rules, entry->legs)));
    entry->legs.clear();
  }
  std::erase_if(rules.couplings, [](const Coupling& coupling) { return coupling.legs.empty(); });
  for (const CheckFailure& failure : test::checked(rules, "sm").failures) {
    EXPECT_THAT(failure.message, testing::EndsWith("the counterterm is missing"));
    found.insert(classesIn(parseExpression(failure.vertex)));
  }
  EXPECT_EQ(expected.size(), 6U);
  EXPECT_EQ(found, expected);
}

TEST(PlantedFaults, InADefinitionAreFoundWhereTheConstantIsUsed) {
  for (const char* name : {"dZH1", "dMHsq1", "dZW1", "dZgs1"}) {
    const Expr constant = Expr::symbol(name);
    FeynmanRules rules = readBack(test::modelToCheck("sm"), {});
    Expr& value = rules.definitions.at(constant).value;
    value = -value;
    std::vector<std::string> expected;
    for (const Coupling& coupling : rules.couplings) {
      const auto uses = [&](const std::vector<Expr>& row) { return contains(list(row), constant); };
      const bool ghosts = vertexType(rules, coupling.legs).find('U') != std::string::npos;
      if (!ghosts && std::ranges::any_of(coupling.rows, uses))
        expected.push_back(uvFailureAt(rules, coupling));
    }
    EXPECT_FALSE(expected.empty()) << name;
    EXPECT_THAT(test::failuresOf(test::checked(rules, "sm")), testing::UnorderedElementsAreArray(expected))
        << name;
  }
}

}  // namespace
}  // namespace feynct
