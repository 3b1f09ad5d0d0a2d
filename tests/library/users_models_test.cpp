// The library of a user's model gives what `eval` gives.
#include <gmock/gmock.h>

#include "library/library_support.hpp"
#include "numeric/one_loop.hpp"
#include "numeric/scheme.hpp"
#include "support/random_model.hpp"
#include "support/read_back.hpp"

namespace feynct::test {
namespace {

/// Compares all parameters and constants, with Delta = 2.
void expectLibraryAsEval(const BuiltLibrary& library, const Point& point, const Settings& settings = {}) {
  const FeynmanRules rules = readBack(library.model, settings);
  Evaluator evaluator = loopEvaluator(rules, point, regularizationOf(library.model), {300, 2, 1});
  std::vector<std::string> commands = library.commandsFor(point, {settings.begin(), settings.end()});
  commands.emplace_back("loops\t300\t2\t1");
  const std::size_t first = commands.size();
  std::vector<Expr> names;
  for (const Parameter& parameter : library.model.parameters.parameters) {
    names.push_back(parameter.name);
    commands.push_back("parameter\t" + toString(parameter.name));
  }
  for (const Expr& constant : allConstants(library.model, evaluator)) {
    names.push_back(constant);
    commands.push_back("constant\t" + toString(constant));
  }
  const std::vector<std::string> answers = library.ask(commands);
  ASSERT_THAT(std::vector(answers.begin(), answers.begin() + first), testing::Each(""));
  for (std::size_t k = 0; k < names.size(); ++k) {
    const Complex expected = evaluator.value(names[k]);
    EXPECT_LE(std::abs(numbersOn(answers[first + k]).at(0) - expected), 1e-9 * (std::abs(expected) + 1e-3))
        << toString(names[k]);
  }
}

TEST(UsersLibraries, RandomModelsAgreeWithEval) {
  const TempFolder folder;
  for (const int seed : {3, 8}) {
    const BuiltLibrary library("drawn", folder.write("m.yaml", RandomModel(seed, {.negated = true}).text()));
    expectLibraryAsEval(library, pointFromInputs(library.model.parameters, {}, {}));
    expectLibraryAsEval(library, library.pointFor({}, seed));
  }
}

TEST(UsersLibraries, GalleryModelsAgreeWithEval) {
  for (const char* name : {"sextet", "b-l"}) {
    const BuiltLibrary& library = builtLibrary(name);
    const SwitchValues switches = switchValues(library.model.switches, {});
    expectLibraryAsEval(library, pointFromInputs(library.model.parameters, switches, {}));
    expectLibraryAsEval(library, library.pointFor(switches, 5));
  }
}

TEST(UsersLibraries, TheFlavourViolatingMssmAgreesWithEval) {
  const BuiltLibrary& library = builtLibrary("mssm-fv");
  const Settings settings = parseSettings({"$CKM=True"});
  expectLibraryAsEval(library, library.pointFor(switchValues(library.model.switches, settings), 5), settings);
}

TEST(UsersLibraries, TakeFunctionsOnTheirCutsAndPolesOfPlainTermsAsEvalDoes) {
  const TempFolder folder;
  const BuiltLibrary library("cuts", folder.write("m.yaml", R"(format: 1
name: cuts
fields:
  Sig: {type: real scalar}
potential: MSig^2/2 Sig^2 + Lam/4 Sig^4
mixings: {Sig: sig}
particles:
  sig: {class: 'S[1]', self-conjugate: true, mass: MSig, renormalize: on-shell}
parameters:
  MSig: {default: 90}
  Lam: {default: 0.3, renormalize: minimal}
  Neg: {default: -9}
  Roots: {type: complex, value: 'Sqrt[Neg] + Neg^(1/3) + Neg^Lam'}
  Arcs: {type: complex, value: 'Log[Neg] + ArcSin[Neg] + 2 ArcCos[-Neg] + Log[Conjugate[Neg + I Lam - I Lam]]'}
  Size: {value: 'Abs[Sqrt[Neg]] + If[I Neg == 0, 1, 2]'}
  Plain: {value: 'Sqrt[-Neg]'}
renormalization:
  - constants:
      dOffset: 1/4 + dLam1
      dNumber: MSig
      dPoles: UVDivergentPart[MSig + dOffset + dNumber + If[Neg < 0, 5, dLam1] + Lam (3 + dMSigsq1)]
)"));
  expectLibraryAsEval(library, pointFromInputs(library.model.parameters, {}, {}));
  const std::vector<std::string> answers =
      library.ask({"spectrum", "parameter\tSize", "input\tNeg\t9\t0", "spectrum"});
  EXPECT_EQ(numbersOn(answers[1]).at(0), 5.0);
  EXPECT_THAT(answers[3], testing::HasSubstr("Plain = Sqrt[-Neg] is not real"));
}

TEST(UsersLibraries, TakeTheTypeAndTheSoftMassOfAFile) {
  const TempFolder folder;
  const auto answers =
      builtLibrary("thdm").ask({"slha\t" + folder.write("p.slha", "BLOCK MINPAR\n 3 8\n 18 9000\n 24 1\n"),
                                "spectrum", "parameter\tYuk3", "parameter\tM12sq"});
  EXPECT_NEAR(numbersOn(answers[2]).at(0).real(), -0.125, 1e-12);
  EXPECT_NEAR(numbersOn(answers[3]).at(0).real(), 9000, 1e-7);
}

TEST(UsersLibraries, FollowThePointInPdgCodesAndAutomaticSchemes) {
  const auto at = [](const std::string& left, const std::string& scheme) {
    return builtLibrary("mssm").ask({"slha\t" + sourcePath("examples/mssm-complex.slha"),
                                     "input\tMSL2[1]\t" + left + "\t0", "input\tMSE2[1]\t250000\t0",
                                     "switch\t$SfScheme[2,1]\t" + scheme, "spectrum", "loops\t500\t0\t1",
                                     "constant\tdMSfsq1[1,1,2,1]", "coupling\t1000011\t-1000012\t24"});
  };
  for (const auto& [left, scheme] : {std::pair("160000", "OS[2]"), {"360000", "OS[1]"}}) {
    const std::vector<std::string> answers = at(left, "Automatic");
    EXPECT_EQ(answers[6], at(left, scheme)[6]);
    // Only the left-handed selectron couples to the W boson, with g/√2.
    EXPECT_NEAR(std::abs(numbersOn(answers[7]).at(0)), 0.4534, 1e-3);
  }
}

}  // namespace
}  // namespace feynct::test
