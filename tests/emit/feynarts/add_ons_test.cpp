// What FormCalc and the add-ons of FeynArts need of a model file, beyond its values.

#include <gmock/gmock.h>

#include "api/loader.hpp"
#include "derive/derive.hpp"
#include "emit/feynarts/feynarts.hpp"
#include "emit/toy_model.hpp"
#include "modfile/wolfram/interpreter.hpp"
#include "support/read_back.hpp"
#include "support/support.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using testing::HasSubstr;
using testing::Not;

/// The symbols of each term of a formula that is multiplied out, with `delta` as the symbol "delta".
std::set<std::set<std::string>> symbolsByTerm(const Expr& e, const std::set<Expr>& delta) {
  if (e.isCall("IndexDelta") && std::set(e.args().begin(), e.args().end()) == delta) return {{"delta"}};
  std::set<std::set<std::string>> terms;
  if (e.isCall("Plus")) {
    for (const Expr& part : e.args()) terms.merge(symbolsByTerm(part, delta));
    return terms;
  }
  if (!e.isCall()) return {e.isSymbol() ? std::set{e.name()} : std::set<std::string>{}};
  if (e.isCall("IndexDelta")) return {{}};
  terms = symbolsByTerm(e.head(), delta);
  for (const Expr& part : e.args()) {
    std::set<std::set<std::string>> products;
    for (const std::set<std::string>& right : symbolsByTerm(part, delta)) {
      for (std::set<std::string> left : terms) {
        left.insert(right.begin(), right.end());
        products.insert(left);
      }
    }
    terms = products;
  }
  return terms;
}

/// Expects the two properties that FV.mod rests on, for the scalars that have a mixing index and then a
/// generation. Gives the number of entries with a `trilinear` coupling.
int expectReadyForFlavourMixing(const FeynmanRules& rules, const std::string& mixingIndex,
                                const std::string& trilinear) {
  int entries = 0;
  for (const Coupling& coupling : rules.couplings) {
    const Expr& tree = coupling.rows[0][0];
    const std::string vertex = toString(vertexOf(rules, coupling.legs));
    if (coupling.legs.size() == 3 && contains(tree, Expr::symbol(trilinear))) {
      ++entries;
      const Leg &particle = coupling.legs[1], &anti = coupling.legs[2];
      EXPECT_TRUE(!particle.anti && anti.anti) << vertex;
      // Without quark mixing, FV.mod reads off the order of the generations from that of their names.
      EXPECT_EQ(particle.indices[0].name().ends_with('2'), particle.particleClass <= anti.particleClass)
          << vertex;
    }
    for (const Leg& a : coupling.legs) {
      const std::vector<std::string>& types = rules.classes[a.particleClass].indices;
      for (const Leg& b : coupling.legs) {
        if (types.empty() || types[0] != mixingIndex || a.particleClass != b.particleClass || &a >= &b)
          continue;
        for (const std::set<std::string>& term : symbolsByTerm(tree, {a.indices[0], b.indices[0]})) {
          EXPECT_FALSE(term.contains("delta") &&
                       (term.contains(a.indices[1].name()) || term.contains(b.indices[1].name())))
              << vertex;
        }
      }
    }
  }
  return entries;
}

TEST(FlavourViolation, TheMssmHasSfermionsFirstAndNoDeltaBesideAGeneration) {
  EXPECT_EQ(expectReadyForFlavourMixing(
                readModelFile(test::sourcePath("output/MSSMCT.mod"), parseSettings({"$CKM=True"})),
                "Sfermion", "Af"),
            20);
}

TEST(FlavourViolation, SoHasAnyModelWhileItsOwnLegsKeepTheirOrder) {
  const test::TempFolder folder;
  const DerivedModel model = deriveModel(folder.write("pairs.yaml", R"(format: 1
name: pairs
indices:
  State: {range: 2, names: [a, b]}
  Family: {range: 2, names: [j, l]}
fields:
  R: {type: real scalar}
  P[j]: {type: scalar}
  Q[j]: {type: scalar}
potential:
  - MR^2/2 R^2 + Msq[j] (Conjugate[P[j]] P[j] + 2 Conjugate[Q[j]] Q[j])
  - PlusHC[(Mix0 + Tri[j] R) Conjugate[P[j]] Q[j]]
  - (Quad[j] R + Both) R (Conjugate[P[j]] P[j] + Conjugate[Q[j]] Q[j])
mixings: {R: r, 'P[j]': 'p[j]', 'Q[j]': 'q[j]'}
parameters:
  MR: {unit: GeV}
  Mix0: {unit: GeV^2}
  Both: {unit: GeV}
  Msq[j]: {unit: GeV^2}
  Tri[j]: {unit: GeV, type: complex}
  Quad[j]: {}
particles:
  r: {class: 'S[1]', self-conjugate: true, mass: MR}
  x[a, j]: {class: 'S[2]', mass: 'Mx[a, j]', basis: 'p[j], q[j]', matrix: 'Rot[j]'}
)"));
  const ModelFile rules = fileOf(model);
  EXPECT_EQ(expectReadyForFlavourMixing(rules.outline, "State", "Tri"), 1);
  const auto cubic =
      std::ranges::find_if(model.rules.couplings, [](const Coupling& c) { return c.legs.size() == 3; });
  EXPECT_TRUE(cubic->legs[1].anti);
  // The delta stays where its factor is the same for all families.
  EXPECT_THAT(toString(cubic->rows[0][0]), HasSubstr("IndexDelta[a2, a3]"));
  EXPECT_THAT(toString(model.rules.couplings.back().rows[0][0]),
              HasSubstr("Rot[j3][a3, 2]*Conjugate[Rot[j3][a4, 2]]"));

  // FormCalc's code needs one pair of brackets.
  const Expr element = parseExpression("Rot[1][2, 1]");
  EXPECT_EQ(rules.evaluate(element), element);
  EXPECT_EQ(toString(fileOf(model, parseSettings({"$FormCalc=9"})).evaluate(element)), "Rot[2, 1, 1]");
}

/// Runs the definitions of a model file and of an add-on, with the functions that the reader lacks.
std::string poleWithAddOn(const std::string& addOn) {
  DerivedModel model = test::toyModel();
  model.constants = {test::toyRule("dZ", "loop"), test::toyRule("dOnlyPole", "UVDivergentPart[other]"),
                     test::toyRule("dResult", "UVDivergentPart[both[dZ, dOnlyPole]]")};
  Interpreter interpreter;
  interpreter.define("DownValues", [&](const Expr&) {
    std::vector<Expr> rules;
    for (const Expr& lhs : interpreter.definedPatterns("RenConst")) {
      const bool isPole = lhs[0].isSymbol("dOnlyPole") && addOn.find("dOnlyPole") == std::string::npos;
      rules.push_back(Expr::call("rule", {Expr::call("held", {Expr::call("lhs", lhs.args())}),
                                          parseExpression(isPole ? "UVDivergentPart[x]" : "x")}));
    }
    return list(rules);
  });
  interpreter.run(parseFile(feynArtsText(model) + R"(
    Options[CreateTopologies] = Options[CreateFeynAmp] = {};
    Options[InsertFields] = {Select1 -> all};
    FilterRules[given_, known_] := If[known === {}, {}, given];
    SetOptions[function_, given_] := (Options[function] = given);
  )" + addOn,
                            "toy.mod"));
  return toString(interpreter.evaluate(parseExpression("{RenConst[dResult], Options[InsertFields]}")));
}

TEST(Poles, ReachIntoTheConstantsOfAddOnsUnderTheirOptions) {
  EXPECT_EQ(poleWithAddOn(""), "{UVDivergentPart[both[loop, dOnlyPole]], {Select1 -> all}}");
  EXPECT_EQ(poleWithAddOn(R"(
    RenConst[dZ] = {dLight, dHeavy[1], dHeavy[2]};
    RenConst[dLight] := light[Select1 /. Options[InsertFields]];
    Options[dLight] = {Select1 -> some};
    RenConst[dHeavy[1]] := heavy[Select1 /. Options[InsertFields]];
    RenConst[dOnlyPole] := finite)"),
            "{UVDivergentPart[both[{light[some], heavy[all], dHeavy[2]}, finite]], {Select1 -> all}}");
}

TEST(VertexFunctions, LeaveOutReducibleDiagramsAndStillTakeReplacements) {
  DerivedModel model = test::toyModel();
  model.constants = {test::toyRule("dV", "UVDivergentPart[VertexFunc[{S[1], S[1]} -> {S[1]}]] /. {y -> 0}")};
  EXPECT_THAT(feynArtsText(model),
              HasSubstr("VertexFunc[{S[1], S[1]} -> {S[1]}, ExcludeTopologies -> Internal]"));
  const auto definition = fileOf(model).definition(Expr::symbol("dV"));
  EXPECT_THAT(toString(definition.value_or(ConstantDefinition{}).value), HasSubstr("{y -> 0"));
}

TEST(EndOfAFile, ListsWhatItUsesAndWhatFormCalcAdds) {
  DerivedModel model = test::toyModel();
  model.parameters.parameters.push_back({.name = Expr::symbol("Idle"), .description = "in no formula"});
  model.parameters.parameters.push_back({.name = Expr::symbol("MZ")});
  model.constants.push_back(test::toyRule("dM", "MZ"));
  const std::string text = feynArtsText(model);
  EXPECT_THAT(text.substr(text.rfind("(*")),
              testing::AllOf(HasSubstr("a coupling"), Not(HasSubstr("Idle")), HasSubstr("also needs MZ2.")));
}

}  // namespace
}  // namespace feynct
