#include <gmock/gmock.h>

#include "derive/derive.hpp"
#include "derive/description/description.hpp"
#include "emit/feynarts/feynarts.hpp"
#include "emit/feynarts/wolfram_text.hpp"
#include "emit/toy_model.hpp"
#include "ir/formcalc_names.hpp"
#include "support/support.hpp"

namespace feynct {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Pair;

/// The other names of a model with these parameters, written "name" or "name == value". A formula holds them
/// all, except for the `unused`.
std::map<std::string, std::string> otherNamesOf(const std::string& parameters,
                                                const std::string& complex = "",
                                                const std::string& unused = "") {
  DerivedModel model = test::toyModel();
  model.parameters.parameters.clear();
  model.synonyms.clear();
  model.rules.classes.clear();
  model.rules.couplings.clear();
  model.constants.clear();
  const Expr given = parseExpression("{" + parameters + "}");
  for (const Expr& entry : given.args()) {
    Parameter parameter{entry.isCall("Equal") ? entry[0] : entry};
    parameter.complex = parameter.name.name() == complex;
    if (entry.isCall("Equal")) parameter.value = entry[1];
    if (parameter.name.name() != unused) model.synonyms.push_back({parameter.name});
    model.parameters.parameters.push_back(parameter);
  }
  chooseNamesInFiles(model);
  return model.namesInFiles;
}

TEST(NamesInFiles, ThoseOfFormCalcsCodeGiveWayInAnyCase) {
  for (const std::string name : {"lambda", "LAMBDA", "MuDim", "Sqrt2", "CI", "QH", "eps", "Li2", "b0",
                                 "Flags", "t", "S34", "f1", "eta1", "fam2", "SOFT"})
    EXPECT_THAT(otherNamesOf(name), ElementsAre(Pair(name, name + "X")));
  EXPECT_THAT(otherNamesOf("Cut[1]"), ElementsAre(Pair("Cut", "CutX")));
  EXPECT_THAT(otherNamesOf("$y"), ElementsAre(Pair("$y", "XyX")));
}

TEST(NamesInFiles, AllOthersStay) {
  EXPECT_THAT(
      otherNamesOf("Lambda5, lambdaS, kappa, y, x, alpha, eta, F1, M1, Soft, Cut, s12, MH2, MUEC, Mf"),
      IsEmpty());
  EXPECT_THAT(otherNamesOf("MH, MH2 == MH^2, EL, Alfa, CB, SB, TB, MQU[1], MU"), IsEmpty());
}

TEST(NamesInFiles, OfTwoThatDifferInCaseTheFirstInAnAmplitudeStays) {
  EXPECT_THAT(otherNamesOf("Mx, MX, mx, MXX"), ElementsAre(Pair("MX", "MXXX"), Pair("mx", "mxXXX")));
  EXPECT_THAT(otherNamesOf("Mx, MX", "", "Mx"), ElementsAre(Pair("Mx", "MxX")));
}

TEST(NamesInFiles, NoneIsTakenForASquareAConjugateOrARealNumber) {
  EXPECT_THAT(otherNamesOf("MH2, MH"), ElementsAre(Pair("MH2", "MH2X")));
  EXPECT_THAT(otherNamesOf("MZ, Mz2"), ElementsAre(Pair("Mz2", "Mz2X")));
  EXPECT_THAT(otherNamesOf("MUE, MUEC", "MUE"), ElementsAre(Pair("MUEC", "MUECX")));
  EXPECT_THAT(otherNamesOf("MQU[1], MF"), ElementsAre(Pair("MF", "MFX")));
  EXPECT_THAT(otherNamesOf("CA2, SA2"), ElementsAre(Pair("SA2", "SA2X")));
  EXPECT_THAT(otherNamesOf("MD", "MD"), ElementsAre(Pair("MD", "MDX")));
}

TEST(NamesInFiles, OfTheShippedModelsFilesOnlyOneNameChanges) {
  for (const std::string name : {"sm", "thdm", "mssm", "nmssm"}) {
    const DerivedModel model = deriveModel(test::sourcePath("lagrangian/" + name + ".yaml"));
    std::set<std::string> expected = symbolsIn(feynArtsText(model));
    if (name == "nmssm") {
      ASSERT_EQ(expected.erase("Lambda"), 1U);
      expected.insert("LambdaX");
    }
    EXPECT_EQ(symbolsIn(feynArtsFiles(model)[0].text), expected) << name;
  }
}

TEST(NamesInFiles, CommandsTakeAFileWithEitherName) {
  const test::TempFolder folder;
  const std::string model = folder.write("two.yaml", R"(format: 1
name: two
fields: {P: {type: real scalar}, R: {type: real scalar}}
potential: Mp^2/2 P^2 + MP^2/2 R^2 + lambda/24 (P^2 + R^2)^2
mixings: {P: p, R: r}
parameters:
  Mp: {unit: GeV, default: 10}
  MP: {unit: GeV, default: 20}
  lambda: {default: 0.5, renormalize: minimal}
particles:
  p: {class: 'S[1]', self-conjugate: true, mass: Mp, renormalize: on-shell}
  r: {class: 'S[2]', self-conjugate: true, mass: MP, renormalize: on-shell}
)");
  const DerivedModel derived = deriveModel(model);
  EXPECT_THAT(derived.namesInFiles,
              ElementsAre(Pair("MP", "MPX"), Pair("dMPsq1", "dMPsq1X"), Pair("lambda", "lambdaX")));
  const auto values = [&](std::vector<std::string> arguments) {
    arguments.insert(arguments.end(), {"--set", "lambda=0.25", "C[S[1],S[1],S[2],S[2]]", "C[S[2],S[2]]"});
    return test::runFeynct(arguments).out;
  };
  const std::string expected = values({"eval", model});
  EXPECT_THAT(expected, HasSubstr("-0.08333333"));
  for (const std::string& text : {feynArtsText(derived), feynArtsFiles(derived)[0].text}) {
    const std::string file = folder.write("twoCT.mod", text);
    EXPECT_EQ(values({"eval", file, "--model", model}), expected);
    EXPECT_EQ(test::runFeynct({"check", file, "--model", model}).status, 0);
    EXPECT_THAT(test::runFeynct({"diff", model, file}).out,
                testing::ContainsRegex("couplings[^\n]*no differences"));
  }
}

TEST(NamesInFiles, CommentsAndLabelsKeepTheirText) {
  EXPECT_EQ(withSymbolsRenamed(R"(a (* a *) "\"a" a1 $a + a_)",
                               [](const std::string& name) { return name == "a" ? "b" : name; }),
            R"(b (* a *) "\"a" a1 $a + b_)");
}

}  // namespace
}  // namespace feynct
