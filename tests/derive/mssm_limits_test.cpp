#include <gtest/gtest.h>

#include <functional>

#include "check/check_support.hpp"
#include "numeric/coupling_table.hpp"
#include "support/read_back.hpp"
#include "syntax/parser.hpp"

namespace feynct {
namespace {

/// A class number and its flavour indices.
struct MssmField {
  FieldKind kind;
  int number;
  std::vector<int> flavour;
};
/// Changes a field into that of the MSSM, or says that it takes no part in the comparison.
using Translation = std::function<bool(MssmField&)>;

std::map<std::string, Complex> treeValues(const DerivedModel& model, const Point& point,
                                          const Translation& translate) {
  const FeynmanRules rules = readBack(model);
  Evaluator evaluator(rules, point);
  std::map<std::string, Complex> values;
  for (const Coupling& coupling : rules.couplings) {
    const CouplingTable table = tabulate(evaluator, coupling, 0);
    for (std::size_t combination = 0; combination < table.flavours.size(); ++combination) {
      std::string name;
      bool compared = true;
      for (int i = 0, lastScalar = 0; i < std::ssize(coupling.legs); ++i) {
        const ParticleClass& particle = rules.classes[coupling.legs[i].particleClass];
        MssmField field{particle.kind, particle.number, table.flavours[combination][i]};
        compared = compared && translate(field);
        // Of the orders of neutral Higgs bosons, the MSSM has only the ascending one.
        if (field.kind == FieldKind::Scalar)
          compared = compared && std::exchange(lastScalar, field.number) <= field.number;
        name += (coupling.legs[i].anti ? " -" : " ") + (letter(field.kind) + std::to_string(field.number));
        for (const int flavour : field.flavour) name += "," + std::to_string(flavour);
      }
      for (std::size_t term = 0; compared && term < table.terms.size(); ++term) {
        for (std::size_t row = 0; row < coupling.rows.size(); ++row) {
          values[name + " row " + std::to_string(row) + " " + table.terms[term].tensor->label] +=
              table.terms[term].rows[combination][row];
        }
      }
    }
  }
  return values;
}

class MssmLimit : public testing::Test {
 protected:
  Complex mssmValue(const std::string& name) const {
    return point.find(parseExpression(name)).value_or(std::nan(""));
  }

  /// The point of another model, with the MSSM's value for each input that they share.
  Point pointOf(const DerivedModel& model, std::map<Expr, Complex> inputs) const {
    for (const Parameter& parameter : model.parameters.parameters) {
      const std::optional<Complex> value = point.find(parameter.name);
      if (parameter.input && value && !inputs.contains(parameter.alternative.value_or(Expr())))
        inputs.try_emplace(parameter.name, *value);
    }
    return pointFromInputs(model.parameters, switchValues(model.switches, {}), inputs);
  }

  static void expectEqual(std::map<std::string, Complex> expected, std::map<std::string, Complex> found,
                          double tolerance) {
    for (const auto& entry : expected) found[entry.first];
    for (const auto& [name, value] : found) {
      EXPECT_LT(std::abs(value - expected[name]), tolerance * (1 + std::abs(expected[name]))) << name;
    }
  }

  const DerivedModel& mssm = test::modelToCheck("mssm");
  const Point point = randomPoint(mssm.parameters, switchValues(mssm.switches, {}), 7);
};

// The MSSM's quartic couplings are those with its masses and angles, and λ5 = 0.
TEST_F(MssmLimit, TheTwoDoubletModelWithItsQuarticCouplings) {
  const DerivedModel& thdm = test::modelToCheck("thdm");
  const Complex gaugeSquared = std::pow(mssmValue("EL") / mssmValue("SW"), 2);
  const Complex bothSquared = gaugeSquared / std::pow(mssmValue("CW"), 2);
  const Point other = pointOf(thdm, {{Expr::symbol("Lambda5"),
                                      gaugeSquared * std::pow(mssmValue("MA0") / mssmValue("MW"), 2) / 2.0}});
  const std::map<std::string, Complex> quartics{{"L1", bothSquared / 4.0},
                                                {"L2", bothSquared / 4.0},
                                                {"L3", gaugeSquared / 2.0 - bothSquared / 4.0},
                                                {"L4", -gaugeSquared / 2.0},
                                                {"L5", 0}};
  for (const auto& [name, value] : quartics)
    EXPECT_LT(std::abs(other.find(Expr::symbol(name)).value_or(1e9) - value), 1e-11) << name;

  const Translation shared = [](const MssmField& field) {
    return field.number <= (field.kind == FieldKind::Scalar ? 6 : 4);
  };
  const std::map<std::string, Complex> expected = treeValues(mssm, point, shared);
  EXPECT_GT(expected.size(), 700);
  expectEqual(expected, treeValues(thdm, other, shared), 1e-10);
}

TEST_F(MssmLimit, TheNmssmForSmallLambdaAndKappa) {
  constexpr double kSmall = 1e-10;
  const DerivedModel& nmssm = test::modelToCheck("nmssm");
  // These make the singlet's three states the heaviest.
  const Complex mu = mssmValue("MUE");
  Point other = pointOf(nmssm, {{Expr::symbol("Lambda"), kSmall * mu / std::abs(mu)},
                                {Expr::symbol("Kappa"), 3 * kSmall},
                                {Expr::symbol("Akappa"), -2000}});
  const std::map<std::string, std::string> masses{{"MHiggs[1]", "Mh0tree"},        {"MHiggs[2]", "MA0tree"},
                                                  {"MHiggs[3]", "MHHtree"},        {"MNeu[1]", "MNeu[1]"},
                                                  {"MNeu[4]", "MNeu[4]"},          {"MCha[2]", "MCha[2]"},
                                                  {"MSf[1, 3, 3]", "MSf[1, 3, 3]"}};
  for (const auto& [name, mssmName] : masses)
    EXPECT_LT(std::abs(other.find(parseExpression(name)).value_or(0) - mssmValue(mssmName)), 1e-6) << name;

  // The mixing matrices are fixed only up to phases: take the MSSM's, once the moduli are seen to agree.
  const auto adopt = [&other](const Expr& name, Complex value) {
    EXPECT_NEAR(std::abs(other.find(name).value_or(9)), std::abs(value), 1e-7);
    other.set(name, value);
  };
  for (const Diagonalization& diagonalization : mssm.parameters.diagonalizations) {
    for (const auto* matrix : {&diagonalization.u, &diagonalization.v}) {
      for (const auto& row : *matrix) {
        for (const Expr& name : row) adopt(name, point.find(name).value_or(9));
      }
    }
  }
  const std::map<std::string, Complex> higgs{{"1, 1", -mssmValue("SA")},
                                             {"1, 2", mssmValue("CA")},
                                             {"2, 4", 1},
                                             {"3, 1", mssmValue("CA")},
                                             {"3, 2", mssmValue("SA")}};
  for (const auto& [indices, value] : higgs) adopt(parseExpression("UHiggs[" + indices + "]"), value);

  const std::map<std::string, Complex> expected =
      treeValues(mssm, point, [](const MssmField&) { return true; });
  EXPECT_GT(expected.size(), 10000);
  expectEqual(expected,
              treeValues(nmssm, other,
                         [](MssmField& field) {
                           if (field.kind == FieldKind::Fermion && field.number == 11)
                             return field.flavour[0] < 5;
                           if (field.kind != FieldKind::Scalar || field.number != 1) return true;
                           field.number = std::vector{1, 3, 2, 0, 0}[field.flavour[0] - 1];
                           field.flavour.clear();
                           return field.number != 0;
                         }),
              1e-6);
}

}  // namespace
}  // namespace feynct
