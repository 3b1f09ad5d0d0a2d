#include <gmock/gmock.h>

#include <set>

#include "check/check_support.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using Entries = std::map<std::string, std::vector<std::vector<Expr>>>;

Entries entriesOf(const DerivedModel& model) {
  Entries entries;
  for (const Coupling& coupling : model.rules.couplings) {
    std::string name;
    for (Leg leg : coupling.legs) {
      leg.indices.clear();
      name += (name.empty() ? "" : " ") + toString(toExpr(model.rules, leg));
    }
    entries[name] = coupling.rows;
  }
  return entries;
}

Entries entriesAfterEdit(const std::string& file, const std::string& before, const std::string& after) {
  const test::TempFolder folder;
  std::filesystem::copy(test::sourcePath("lagrangian"), folder.path(),
                        std::filesystem::copy_options::recursive);
  folder.write(file, test::edited(test::readFile(folder.path(file)), before, after));
  return entriesOf(deriveModel(folder.path("mssm.yaml"), {}, StatedScheme::Keep));
}

/// The value of a formula when each symbol, indices and all, has a number that depends on its name alone.
Complex fingerprint(const Expr& e) {
  if (e.isNumber()) return e.toDouble();
  if (e.isCall("Power")) return std::pow(fingerprint(e[0]), static_cast<int>(e[1].numerator()));
  if (!e.isCall("Plus") && !e.isCall("Times")) return seededNumber(1, toString(e));
  Complex result = e.isCall("Times") ? 1 : 0;
  for (const Expr& arg : e.args())
    result = e.isCall("Times") ? result * fingerprint(arg) : result + fingerprint(arg);
  return result;
}

/// Abbreviations and brackets may change with the rest of the file, so trigonometry is made consistent.
Complex valueAtAPoint(const Expr& e) {
  static const DerivedModel& model = test::modelToCheck("mssm");
  static const Point point = randomPoint(model.parameters, switchValues(model.switches, {}), 1);
  return fingerprint(replace(e, [](const Expr& part) -> std::optional<Expr> {
    const std::optional<Complex> value = part.isSymbol() ? point.find(part) : std::nullopt;
    return value && value->imag() == 0 ? std::optional(Expr::real(value->real())) : std::nullopt;
  }));
}

std::set<std::string> changedEntries(const Entries& before, const Entries& after) {
  std::set<std::string> changed;
  for (const auto& [name, rows] : before) {
    for (std::size_t i = 0; i < rows.size() * 2; ++i) {
      const Complex old = valueAtAPoint(rows[i / 2][i % 2]);
      const Complex now = after.contains(name) ? valueAtAPoint(after.at(name)[i / 2][i % 2]) : 0;
      if (std::abs(now - old) > 1e-10 * std::abs(old)) changed.insert(name);
    }
  }
  for (const auto& entry : after) {
    if (!before.contains(entry.first)) changed.insert(entry.first);
  }
  return changed;
}

// The term Af H1·L E joins the sleptons with each state of H1, and the sneutrino with the charged ones.
TEST(EditedMssm, ACoefficientChangesJustTheVerticesOfItsTerm) {
  const Entries after =
      entriesAfterEdit("parts/supersymmetry.yaml", "PlusHC[Af[2, g, g] We[g]", "PlusHC[2 Af[2, g, g] We[g]");
  EXPECT_THAT(changedEntries(entriesOf(test::modelToCheck("mssm")), after),
              testing::UnorderedElementsAre("S[1] -S[12] S[12]", "S[2] -S[12] S[12]", "S[3] -S[12] S[12]",
                                            "S[4] -S[12] S[12]", "S[5] S[11] -S[12]", "-S[5] -S[11] S[12]",
                                            "S[6] S[11] -S[12]", "-S[6] -S[11] S[12]"));
}

TEST(EditedMssm, WithoutThePhotonInTheBareZTheInducedVerticesAreGone) {
  const Entries before = entriesOf(test::modelToCheck("mssm"));
  const Entries after =
      entriesAfterEdit("parts/electroweak.yaml",
                       ", {a: Z, b: gamma, dZ: dZZA1}]\n    pair: a, b\n    Z: dZ\n    condition: on-shell\n",
                       "]\n    pair: a, b\n    Z: dZ\n    condition: on-shell\n  - undefined: dZZA1\n");
  std::set<std::string> withConstant;
  for (const auto& [name, rows] : before) {
    if (std::ranges::any_of(rows, [](const auto& row) { return contains(row[1], Expr::symbol("dZZA1")); }))
      withConstant.insert(name);
  }
  EXPECT_EQ(changedEntries(before, after), withConstant);
  for (const char* vertex :
       {"S[2] V[1] V[2]", "S[1] V[1] V[2]", "S[1] S[1] V[1] V[2]", "-S[11] S[11] V[1]", "F[11] F[11] V[1]"}) {
    EXPECT_TRUE(before.contains(vertex)) << vertex;
    EXPECT_FALSE(after.contains(vertex)) << vertex;
  }
  EXPECT_TRUE(after.contains("S[2] V[2] V[2]"));
}

}  // namespace
}  // namespace feynct
