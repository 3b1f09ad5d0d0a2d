#include <fmt/format.h>
#include <gmock/gmock.h>

#include "derive/derive.hpp"
#include "derive/description/description.hpp"
#include "emit/formcalc/variables.hpp"
#include "emit/toy_model.hpp"
#include "emit/writers.hpp"
#include "feynct/slha.hpp"
#include "lower/model_data.hpp"
#include "numeric/point.hpp"
#include "support/support.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using testing::HasSubstr;
using Inputs = std::map<Expr, Complex>;

/// A driver with a main program that scans over points, as FormCalc's does.
class Driver {
 public:
  explicit Driver(DerivedModel model) : model_(withoutAliases(std::move(model))), variables_(model_) {}

  /// The statements that set these inputs.
  std::string assignments(const Inputs& inputs) const {
    std::string text;
    for (const auto& [name, value] : inputs) {
      text += fmt::format("      {} =\n     &  ({:.17E}_8,{:.17E}_8)\n", variables_.stored(inFiles(name)),
                          value.real(), value.imag());
    }
    return text;
  }

  /// Runs the statements of each point, and records the parameters and the `others`, or nothing if it fails.
  void run(const std::vector<std::string>& points, const std::string& others = "{}") {
    std::vector<Expr> names = parseExpression(others).args();
    for (const Parameter& parameter : model_.parameters.parameters) names.push_back(parameter.name);
    const std::string& file = model_.fileName;
    // FormCalc's macros of one letter, and the one that marks run.F.
    std::string main = fmt::format(
        "#define e e0\n#define k k0\n#define s s0\n#define NCOMP 2\n#include \"{0}.F\"\n      program "
        "main_\n      implicit none\n"
        "#include \"{0}.Fh\"\n      integer f_\n      character*128 a_(1)\n      call {0}Defaults(0, a_)\n",
        file);
    for (const std::string& point : points)
      main += fmt::format("{}      call {}ConstIni(f_)\n      call show_(f_)\n", point, file);
    main += fmt::format(
        "      call {0}VarIni(f_, 1D0)\n      call {0}Digest\n      end\n      subroutine show_(f_)\n      "
        "implicit none\n#include \"{0}.Fh\"\n"
        "      integer f_\n      print *, f_\n",
        file);
    for (const Expr& name : names)
      main +=
          fmt::format("      print '(2ES27.17E3)', (1D0,0D0)*\n     &{}\n", variables_.stored(inFiles(name)));
    const test::TempFolder folder;
    writeFiles(folder.path(), formCalcFiles(model_));
    folder.write("main.F", main + "      end\n");
    const test::RunResult result =
        test::runShell("cd " + test::shellQuoted(folder.path()) +
                       " && gfortran -fcheck=bounds -Idrivers/models main.F && ./a.out");
    ASSERT_EQ(result.status, 0) << result.err;
    messages = result.err;
    std::istringstream numbers(result.out);
    for (std::size_t k = 0; k < points.size(); ++k) {
      int failed = 1;
      numbers >> failed;
      Inputs& found = values_.emplace_back();
      for (const Expr& name : names) {
        double real = 0, imaginary = 0;
        numbers >> real >> imaginary;
        if (failed == 0) found[name] = {real, imaginary};
      }
    }
  }

  bool failed(std::size_t point) const { return values_.at(point).empty(); }
  Complex value(std::size_t point, const std::string& name) const {
    return values_.at(point).at(parseExpression(name));
  }

  void expectAsInEval(std::size_t point, const Inputs& inputs, const Settings& settings = {}) const {
    ASSERT_FALSE(failed(point)) << messages;
    const Point expected =
        pointFromInputs(model_.parameters, switchValues(model_.switches, settings), inputs);
    for (const Parameter& parameter : model_.parameters.parameters) {
      const Complex wanted = expected.find(parameter.name).value_or(0);
      // The elements of a mixing matrix are rounded as its largest is.
      const double size =
          parameter.input || parameter.value || parameter.unit == "GeV" ? std::abs(wanted) : 1;
      EXPECT_LE(std::abs(values_[point].at(parameter.name) - wanted), 1e-10 * size)
          << toString(parameter.name) << " at point " << point;
    }
  }

  std::string messages;

 private:
  static DerivedModel withoutAliases(DerivedModel model) {
    model = withoutFileAliases(model);
    return model;
  }
  Expr inFiles(const Expr& name) const {
    return substitute(name, {{name.name(), Expr::symbol(nameInFiles(model_, name.name()))}});
  }

  DerivedModel model_;
  DriverVariables variables_;
  std::vector<Inputs> values_;
};

DerivedModel modelFromText(const std::string& text) {
  const test::TempFolder folder;
  return deriveModel(folder.write("model.yaml", text));
}

Inputs inputsOf(const std::map<std::string, Complex>& named) {
  Inputs inputs;
  for (const auto& [name, value] : named) inputs[parseExpression(name)] = value;
  return inputs;
}

TEST(FormCalcDriver, GivesTheSfermionsOfAPointWithFlavourViolation) {
  const DerivedModel model = deriveModel(test::sourcePath("lagrangian/mssm-fv.yaml"));
  const runtime::Slha file = runtime::Slha::readFile(test::sourcePath("examples/mssm-flavour.slha"));
  Inputs inputs;
  for (const runtime::InputValue& input : runtime::resolveInputs(inputMap(model), &file, {}))
    inputs[parseExpression(input.name)] = input.value;
  Driver driver(model);
  driver.run({driver.assignments(inputs) + "      Switch_CKM = .true.\n"}, "{MASf2[2, 3], UASfC[3][1, 5]}");
  driver.expectAsInEval(0, inputs, {{Expr::symbol("$CKM"), Expr::symbol("True")}});
}

TEST(FormCalcDriver, GivesTheNmssmsParametersAndFormCalcsShorthands) {
  const DerivedModel model = deriveModel(test::sourcePath("lagrangian/nmssm.yaml"));
  const runtime::Slha file = runtime::Slha::readFile(test::sourcePath("examples/nmssm-complex.slha"));
  Inputs inputs;
  for (const runtime::InputValue& input : runtime::resolveInputs(inputMap(model), &file, {}))
    inputs[parseExpression(input.name)] = input.value;
  Driver driver(model);
  driver.run({"", driver.assignments(inputs), "      Switch_CKM = .true.\n", "      MSU2(3) = -1D6\n"},
             "{MHiggs2[2], ZNeuC[1, 2], USfC[3, 2][1, 2], Mf2[3, 3], SW2, Alfa2, MUEC}");
  EXPECT_TRUE(driver.failed(0));
  EXPECT_THAT(driver.messages, testing::AllOf(HasSubstr("the input LambdaX has no value"),
                                              HasSubstr("the input Af(3,3,3) has no value")));
  driver.expectAsInEval(1, inputs);
  driver.expectAsInEval(2, inputs, {{Expr::symbol("$CKM"), Expr::symbol("True")}});
  EXPECT_TRUE(driver.failed(3));
  EXPECT_THAT(driver.messages, HasSubstr("stop1 is a tachyon"));

  for (const auto& [square, root] : std::map<std::string, std::string>{
           {"MHiggs2[2]", "MHiggs[2]"}, {"Mf2[3, 3]", "MT"}, {"SW2", "SW"}, {"Alfa2", "Alfa"}})
    EXPECT_NEAR(driver.value(1, square).real() / std::norm(driver.value(1, root)), 1, 1e-14) << square;
  for (const auto& [conjugate, name] : std::map<std::string, std::string>{
           {"ZNeuC[1, 2]", "ZNeu[1, 2]"}, {"USfC[3, 2][1, 2]", "USf[3, 2][1, 2]"}, {"MUEC", "MUE"}})
    EXPECT_EQ(driver.value(1, conjugate), std::conj(driver.value(1, name))) << conjugate;
}

TEST(FormCalcDriver, FollowsFormulasAlternativesAndTheirFaults) {
  const std::string longName(64, 'L');
  Driver driver(modelFromText(R"(format: 1
name: formulas
fields: {P: {type: real scalar}}
potential: Square/2 P^2 + CA SA lambda P^4
mixings: {P: p}
switches: {$Other: {options: [True, False], default: True}}
parameters:
  Square: {unit: GeV^2, alternative: Side, value: Side^2 + Offset, default: 100}
  Side: {unit: GeV, alternative: Square, value: 'Sqrt[Square - Offset]'}
  Offset: {value: x^2}
  x: {default: 0.00003}
  X: {type: complex, default: 1 - 2 I}
  lambda: {value: 'If[$Other, 2^(1/3) x^-2, -x^x] + If[x < 1 && Re[X] == 1, 3, 4]'}
  CA: {default: 0.6}
  SA: {default: 0.8}
  real: {type: complex, value: 'Sqrt[-x] + Log[-2 x] + X^X/Conjugate[X] + Exp[I Arg[X]] Tan[X] - (2 - x)^-1'}
  sin: {value: 'ArcTan[-x, Im[X]] + ArcTan[x] + ArcSin[x] ArcCos[x] + Sin[Pi x] Cos[1] Abs[X] + 0.00000001 x'}
  Best: {value: 'IndexOfMax[{x, 2, Re[X]}]'}
  )" + longName + R"(: {value: -3000000000 x}
particles:
  p: {class: 'S[1]', self-conjugate: true, mass: Mp}
)"));
  const Inputs side = inputsOf({{"Side", 5}}), square = inputsOf({{"Square", 7}, {"x", 0.5}});
  driver.run({"", driver.assignments(side), "      x_par = 0.5\n      Switch_Other = .false.\n",
              "      Square = 7\n      Switch_Other = .true.\n", "      x_par = 3\n",
              "      x_par = 0.5\n      SA = 0.5\n",
              driver.assignments(inputsOf({{"Side", 6}, {"Square", 8}}))});
  driver.expectAsInEval(0, {});
  driver.expectAsInEval(1, side);
  driver.expectAsInEval(2, inputsOf({{"Side", 5}, {"x", 0.5}}),
                        {{Expr::symbol("$Other"), Expr::symbol("False")}});
  driver.expectAsInEval(3, square);
  for (const std::size_t point : {4, 5, 6}) EXPECT_TRUE(driver.failed(point)) << point;
  EXPECT_THAT(driver.messages,
              testing::AllOf(HasSubstr("Side is not real"), HasSubstr("FormCalc assumes 1 - CA^2 = SA^2"),
                             HasSubstr("Square and Side follow from each other")));
}

TEST(FormCalcDriver, RefusesAnImaginaryRootAndAValueForAResult) {
  Driver driver(modelFromText(R"(format: 1
name: roots
fields: {N1: {type: fermion}, P: {type: real scalar}}
yukawa: PlusHC[Bare/2 N1 N1]
potential: MP^2/2 P^2 + Sqrt[Under] P^4
mixings: {N1: 'Left[n]', P: p}
parameters:
  Bare: {unit: GeV, default: -3}
  MP: {unit: GeV, default: 5}
  Under: {default: 2}
particles:
  n: {class: 'F[1]', self-conjugate: true, mass: Mn}
  p: {class: 'S[1]', self-conjugate: true, mass: MP}
)"));
  driver.run(
      {"", "      Under = -1\n", "      Under = 1\n      MP = -5\n", "      MP = 5\n", "      Mn = 4\n"});
  driver.expectAsInEval(0, {});
  driver.expectAsInEval(3, inputsOf({{"Under", 1}}));
  for (const std::size_t point : {1, 2, 4}) EXPECT_TRUE(driver.failed(point)) << point;
  EXPECT_THAT(driver.messages, testing::AllOf(HasSubstr("Under] is not real"), HasSubstr("MP is a mass"),
                                              HasSubstr("Mn is not an input")));
}

TEST(FormCalcDriver, KeepsSmallMassesBesideHugeOnes) {
  Driver driver(modelFromText(R"(format: 1
name: seesaw
indices:
  Neutral: {range: 3, names: [n, m]}
  Two: {range: 2, names: [a, b]}
fields:
  N1: {type: fermion}
  N2: {type: fermion}
  N3: {type: fermion}
  L1: {type: fermion}
  L2: {type: fermion}
  R1: {type: fermion}
  R2: {type: fermion}
  P1: {type: real scalar}
  P2: {type: real scalar}
yukawa: PlusHC[Small (3 N1 + 4 N2) N3 + Huge/2 N3 N3 + Small (L1 R2 + L2 R1) + Huge L2 R2]
potential: Small^2 P1^2/2 + Small Abs0 P1 P2/2 + Abs0^2 P2^2/2
mixings: {N1: n1, N2: n2, N3: n3, L1: l1, L2: l2, R1: r1, R2: r2, P1: p1, P2: p2}
parameters:
  Small: {unit: GeV, default: 0.001}
  Huge: {unit: GeV, type: complex, default: 10^16 I}
  Abs0: {unit: GeV, value: 'Abs[Huge]'}
particles:
  nu[n]: {class: 'F[1]', self-conjugate: true, mass: 'Mn[n]', basis: [n1, n2, n3], matrix: Un}
  psi[a]: {class: 'F[2]', mass: 'Mpsi[a]', basis: [l1, l2], matrix: Ul, anti-basis: [r1, r2], anti-matrix: Ur}
  phi[a]: {class: 'S[1]', self-conjugate: true, mass: 'Mphi[a]', basis: [p1, p2], matrix: Up}
)"));
  driver.run({""});
  ASSERT_FALSE(driver.failed(0)) << driver.messages;
  EXPECT_EQ(driver.value(0, "Mn[1]"), 0.0);
  for (const auto& [name, size] : std::map<std::string, double>{{"Mn[2]", 25e-22},
                                                                {"Mn[3]", 1e16},
                                                                {"Mpsi[1]", 1e-22},
                                                                {"Mphi[1]", 1e-3 * std::sqrt(0.75)},
                                                                {"Un[1, 1]", 0.8},
                                                                {"Un[2, 1]", 0.6},
                                                                {"Ul[1, 2]", 1e-19}})
    EXPECT_NEAR(std::abs(driver.value(0, name)) / size, 1, 1e-12) << name;
}

// Between them: rows that are given, rows that lead, and Takagi and singular-value decompositions.
TEST(FormCalcDriver, DiagonalizesDerivedMassMatricesAsEvalDoes) {
  // At these points the new state is lighter than the included one.
  const std::map<std::string, Inputs> points = {{"xsm", inputsOf({{"w", 100}, {"LambdaHS", 0.01}})},
                                                {"b-l", inputsOf({{"w", 100},
                                                                  {"gtilde", 0.01},
                                                                  {"Ynu[1, 2]", {0.001, 0.002}},
                                                                  {"Ynu[2, 1]", 0.003},
                                                                  {"Ynu[3, 3]", 0.004}})},
                                                {"seesaw2", inputsOf({{"vDel", 5}, {"MDel", 50}})},
                                                {"top-partner", inputsOf({{"MTp", 100}, {"yU", 0.1}})}};
  for (const auto& [name, point] : points) {
    SCOPED_TRACE(name);
    DerivedModel model = deriveModel(test::sourcePath("lagrangian/" + name + ".yaml"));
    model.fileName = "GalleryCT";
    Driver driver(model);
    driver.run({"", driver.assignments(point)});
    driver.expectAsInEval(1, point);
    if (name != "b-l") {
      driver.expectAsInEval(0, {});
      continue;
    }
    // The phases of massless neutrinos are free, but not their flavours.
    for (int g = 1; g <= 3; ++g)
      EXPECT_EQ(std::abs(driver.value(0, fmt::format("Uneutrino[{0}, {0}]", g))), 1);
  }
}

TEST(FormCalcDriver, TextStaysText) {
  DerivedModel model = test::toyModelWithText("a /* b \\\n      stop 1\n#error \"' e( ?\?/ \xce\xbb " +
                                              std::string(200, 'x') + "\\");
  Parameter& parameter = model.parameters.parameters[0];
  parameter.input = true;
  parameter.defaultValue = Expr::integer(-4);
  model.parameters.parameters.push_back(
      {.name = Expr::symbol("MX"), .value = parseExpression("Sqrt[y]"), .massOf = parameter.description});
  Driver driver(model);
  driver.run({"", "      y_par = 4\n"});
  EXPECT_THAT(driver.messages, HasSubstr("a / b stop 1 error"));
  EXPECT_EQ(driver.value(1, "MX"), 2.0);
}

TEST(FormCalcDriver, HasTheNamesThatSetupCodeDirLooksFor) {
  DerivedModel model = test::toyModel();
  model.fileName = "Toy2CT";
  model.parameters.parameters.clear();
  const std::vector<OutputFile> files = formCalcFiles(model);
  std::vector<std::string> paths;
  for (const OutputFile& file : files) paths.push_back(file.path);
  ASSERT_THAT(paths, testing::ElementsAre("drivers/models/Toy2CT.F", "drivers/models/Toy2CT.Fh",
                                          "drivers/models/ToyLimit.F", "drivers/models/ToyLimit.Fh"));
  EXPECT_THAT(files[0].text, HasSubstr("subroutine ToyCTConstIni("));
  EXPECT_THAT(files[2].text, HasSubstr("#define ToyLimitConstIni ToyCTConstIni"));
}

}  // namespace
}  // namespace feynct
