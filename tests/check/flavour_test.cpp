// The MSSM with flavour violation is finite with quark mixing, and is the MSSM where flavour is conserved.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include "check/check_support.hpp"
#include "emit/feynarts/feynarts.hpp"
#include "ir/resolve.hpp"
#include "numeric/coupling_table.hpp"
#include "support/read_back.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

Settings withQuarkMixing() { return parseSettings({"$CKM=True"}); }

TEST(CheckFlavour, PassesOnTheModelAtAPointThatMixesAllGenerations) {
  const DerivedModel& model = test::modelToCheck("mssm-fv");
  // With no digits to agree in, all sfermions of a kind count as degenerate.
  for (const char* gap : {"$SfGap=Digits[3]", "$SfGap=Digits[0]"}) {
    const Settings settings = parseSettings({"$CKM=True", gap});
    CheckReport report = test::checked(rulesOf(model, settings), "mssm-fv", settings);
    checkLagrangian(model, settings, report);
    EXPECT_THAT(test::failuresOf(report), testing::IsEmpty());
  }
  const Point point = checkPoint(rulesOf(model, withQuarkMixing()), &model, withQuarkMixing());
  for (const char* name : {"MSQ2", "MSU2", "MSD2", "MSL2", "MSE2", "TU", "TD", "TE"}) {
    const auto at = [&](int g, int f) {
      return point.find(parseExpression(fmt::format("{}[{},{}]", name, g, f))).value_or(0);
    };
    for (const auto& [g, f] : {std::pair(1, 2), {1, 3}, {3, 2}}) {
      EXPECT_GT(std::abs(at(g, f)), 0.03 * std::abs(at(g, g))) << name;
      EXPECT_NE(at(g, f).imag(), 0) << name;
    }
  }
}

// Counterterms do not enter loops, so this also shows that the rest of the file is finite.
TEST(CheckFlavour, FindsInTheFileTheFaultsOfFlavourChangingEntriesAndNothingElse) {
  FeynmanRules rules = readBack(test::modelToCheck("mssm-fv"), withQuarkMixing());
  std::vector<std::string> expected;
  for (const char* vertex :
       {"C[F[3, {j1, o1}], F[15, {g2}], -S[13, {as3, o3}]]", "C[-F[4, {j1, o1}], F[4, {j2, o2}], V[2]]",
        "C[-F[3, {j1, o1}], F[4, {j2, o2}], -V[3]]", "C[S[1], S[13, {as2, o2}], -S[13, {as3, o3}]]",
        "C[-S[11, {j1}], S[11, {j2}]]"}) {
    const auto entry = std::ranges::find(
        rules.couplings, vertex, [&](const Coupling& c) { return toString(vertexOf(rules, c.legs)); });
    ASSERT_NE(entry, rules.couplings.end()) << vertex;
    std::vector<Expr> flavours;
    for (const Leg& leg : entry->legs) {
      if (!leg.indices.empty() && !leg.indices[0].name().starts_with('g')) flavours.push_back(leg.indices[0]);
    }
    const Expr factor = parseExpression(fmt::format("1 + IndexDelta[{}, 2] IndexDelta[{}, 3]/100",
                                                    toString(flavours.at(0)), toString(flavours.at(1))));
    for (std::vector<Expr>& row : entry->rows) row[1] = factor * row[1];
    expected.push_back(std::string("uv ") + vertex);
  }
  EXPECT_THAT(test::failuresOf(test::checked(rules, "mssm-fv", withQuarkMixing())),
              testing::UnorderedElementsAreArray(expected));
}

TEST(CheckFlavour, FindsAFaultInAnOffDiagonalSoftCounterterm) {
  const std::string text =
      test::edited(feynArtsText(test::modelToCheck("mssm-fv")), "RenConst[dMSD21[1, 3]] :=",
                   "RenConst[dMSD21[1, 3]] := Conjugate[dMSD21[1, 2]]\n\nRenConst[dUnused] :=");
  const auto failures = test::failuresOf(
      test::checked(readModelText(text, "edited.mod", withQuarkMixing()), "mssm-fv", withQuarkMixing()));
  EXPECT_THAT(failures, testing::Not(testing::IsEmpty()));
  EXPECT_THAT(failures, testing::Each(testing::HasSubstr("S[14")));
}

using Flavour = std::vector<int>;
using TreeValues = std::map<std::string, Complex>;

/// The tree-level couplings that are not 0, summed with weights over colours. `index` respells each leg's
/// flavours.
TreeValues treeValues(const FeynmanRules& rules, const Point& point,
                      const std::function<Flavour(const ParticleClass&, const Flavour&)>& index) {
  Evaluator evaluator(rules, point);
  TreeValues values;
  for (const Coupling& coupling : rules.couplings) {
    const CouplingTable table = tabulate(evaluator, coupling, 0);
    for (const CouplingTable::Term& term : table.terms) {
      Complex weight = 0;
      for (const auto& [colours, value] : term.tensor->entries)
        weight += value * std::cos(colours[0] + 2.3 * colours[1] + 5.1 * colours[2] + 9.7 * colours[3]);
      for (std::size_t k = 0; k < table.flavours.size(); ++k) {
        for (std::size_t row = 0; row < coupling.rows.size(); ++row) {
          if (std::abs(term.rows[k][row]) < 1e-11) continue;
          std::string key = std::to_string(row);
          for (std::size_t n = 0; const Leg& leg : coupling.legs) {
            const ParticleClass& particle = rules.classes[leg.particleClass];
            key += fmt::format(" {}{}{}", leg.anti ? "-" : "", toString(memberOf(particle)),
                               fmt::join(index(particle, table.flavours[k][n++]), ","));
          }
          values[key] += weight * term.rows[k][row];
        }
      }
    }
  }
  return values;
}

TEST(FlavourConserved, TheMassesAndTreeLevelCouplingsAreThoseOfTheMssm) {
  const DerivedModel &plain = test::modelToCheck("mssm"), &general = test::modelToCheck("mssm-fv");
  std::map<Expr, Complex> plainInputs, generalInputs;
  const Point random = randomPoint(plain.parameters, switchValues(plain.switches, {}), 3);
  for (const Parameter& parameter : plain.parameters.parameters) {
    const Expr& name = parameter.name;
    if (!parameter.input || (parameter.alternative && plainInputs.contains(*parameter.alternative))) continue;
    const bool isSoftMass = name.isCall() && name.size() == 1 && name.name().starts_with("MS");
    generalInputs[isSoftMass ? Expr::call(name.head(), {name[0], name[0]}) : name] = plainInputs[name] =
        random.find(name).value_or(0);
  }
  const Point a = pointFromInputs(plain.parameters, switchValues(plain.switches, {}), plainInputs),
              b = pointFromInputs(general.parameters, switchValues(general.switches, {}), generalInputs);

  const auto byMass = [&](const ParticleClass& particle, const Flavour& flavour) {
    if (particle.kind != FieldKind::Scalar || particle.number < 11) return flavour;
    const int type = particle.number - 10;
    const Complex mass = a.find(parseExpression(fmt::format("MSf[{},{},{}]", type == 1 ? 1 : flavour[0], type,
                                                            flavour.back())))
                             .value_or(0);
    for (int k = 1; k <= 6; ++k) {
      if (std::abs(b.find(parseExpression(fmt::format("MASf[{},{}]", k, type))).value_or(-1) - mass) < 1e-9)
        return Flavour{k};
    }
    throw std::logic_error("no sfermion has this mass");
  };
  TreeValues difference = treeValues(rulesOf(plain), a, byMass);
  EXPECT_GT(difference.size(), 3000);
  for (const auto& [key, value] :
       treeValues(rulesOf(general), b, [](const ParticleClass&, const Flavour& flavour) { return flavour; }))
    difference[key] -= value;
  for (const auto& [key, value] : difference) ASSERT_LT(std::abs(value), 1e-9) << key;
}

}  // namespace
}  // namespace feynct
