#include "numeric/evaluator.hpp"

#include <gmock/gmock.h>

#include "modfile/reader.hpp"
#include "numeric/coupling_table.hpp"
#include "numeric/theory.hpp"
#include "numeric/vertex_value.hpp"
#include "support/read_back.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

const char* const kSampleFile = R"(
IndexRange[Index[Family]] = Range[2];
IndexRange[Index[Colour]] = NoUnfold[Range[3]];
IndexRange[Index[Gluon]] = NoUnfold[Range[8]];
M$ClassesDescription = {
  F[1] == {SelfConjugate -> False, Indices -> {Index[Family], Index[Colour]}, Mass -> MQ},
  S[1] == {SelfConjugate -> True, Indices -> {}, Mass -> MH, Mass[Loop] -> MHtree},
  S[2] == {SelfConjugate -> False, Indices -> {Index[Family], Index[Colour]}, Mass -> MS},
  V[1] == {SelfConjugate -> True, Indices -> {Index[Gluon]}, Mass -> 0}};
MQ[j_, _] := MQ[j]; MQ[1] = MA; MQ[2] = MB;
M$CouplingMatrices = {
  C[-F[1, {i, a}], F[1, {j, b}], V[1, {g}]] == I IndexDelta[i, j] SUNT[g, a, b] {{gL, dZ[i, j]}, {gR, 0}},
  C[-F[1, {i, a}], F[1, {j, b}], S[1]] == IndexDelta[a, b] {{Y[i, j] Mass[F[1, {j, b}]], 0}, {Conjugate[Y[j, i]], 0}},
  C[S[2, {i, a}], -S[2, {j, b}], S[2, {k, c}], -S[2, {l, d}]] == {{
    Y[i, j] IndexDelta[k, l] (SUNTSum[b, a, d, c] + gL IndexDelta[a, b] IndexDelta[c, d])/Y[k, l] +
    IndexDelta[a, d] IndexDelta[b, c] Y[i, l]^2 IndexDelta[j, 2], 0}},
  C[S[2, {i, a}], -S[2, {j, b}], V[1, {g}]] == {{Y[i, j] Sum[SUNT[g, b, e] IndexDelta[e, a], {e, 3}], 0}}};
RenConst[dZ[i_, i_]] := LVectorCoeff[ReTilde[SelfEnergy[F[1, {i}] -> F[1, {i}], MQ[i]]]];
RenConst[dM] := SelfEnergy[S[1] -> S[1], MH];
RenConst[dReplaced] := SelfEnergy[S[1] -> S[1], MH] /. {gL -> gR};
RenConst[dOne] := 1 + dTwo;
RenConst[dTwo] := 2 dOne;
)";

class EvaluatorTest : public testing::Test {
 protected:
  static Point samplePoint() {
    Point point;
    for (const auto& [name, value] : std::map<std::string, Complex>{{"gL", 2},
                                                                    {"gR", 3},
                                                                    {"MA", 5},
                                                                    {"MB", 7},
                                                                    {"MH", 11},
                                                                    {"MHtree", 13},
                                                                    {"MS[1]", 1},
                                                                    {"MS[2]", 2},
                                                                    {"n", 2},
                                                                    {"Y[1, 1]", {1, 2}},
                                                                    {"Y[1, 2]", {3, 4}},
                                                                    {"Y[2, 1]", {5, 6}},
                                                                    {"Y[2, 2]", {7, 8}}}) {
      point.set(parseExpression(name), value);
    }
    return point;
  }

  /// Part k is (k + 1) gL times {m + i, 10 i, 100 + 200 i}.
  static LoopResult sampleLoops(const LoopCall& call, const Point& point) {
    LoopResult result;
    for (int k = 0; k < 4; ++k) {
      result[k] = (k + 1.0) * point.find(Expr::symbol("gL")).value_or(0) *
                  LoopValue{{call.mass, 1}, {0, 10}, {100, 200}};
    }
    return result;
  }

  Complex value(const std::string& text) { return evaluator.value(parseExpression(text)); }
  VertexValue vertex(const std::string& text, int order = 0) {
    return vertexValue(evaluator, parseExpression(text), order);
  }

  const FeynmanRules rules = readModelText(kSampleFile, "sample.mod");
  Evaluator evaluator{rules, samplePoint(), {.loops = sampleLoops}};
};

TEST_F(EvaluatorTest, ResolvesMassesAndSymbolicIndices) {
  EXPECT_EQ(value("Mass[F[1, {n}]]"), 7.0);
  EXPECT_EQ(value("Y[3 - n, n]"), Complex(3, 4));
  EXPECT_EQ(value("Mass[S[1]]"), 11.0);
  EXPECT_EQ(evaluator.loopMass(parseExpression("S[1]")), 13.0);
}

TEST_F(EvaluatorTest, KeepsThePartsOfLoopsApart) {
  EXPECT_EQ(value("dM"), Complex(22, 22));
  EXPECT_EQ(value("ReTilde[dM]"), Complex(22, 2));
  EXPECT_EQ(value("Re[I dM]"), -22.0);
  EXPECT_EQ(value("dZ[2, 2]"), Complex(14, 2));
  EXPECT_EQ(value("RScalarCoeff[ReTilde[SelfEnergy[F[1, {1}] -> F[1, {1}], 3]]]"), Complex(24, 8));
  EXPECT_EQ(value("dReplaced"), Complex(33, 33));
  EXPECT_EQ(value("UVDivergentPart[dM]"), 0.0);
  EXPECT_EQ(Evaluator(rules, samplePoint(), {.loops = sampleLoops, .delta = 2})
                .value(parseExpression("UVDivergentPart[1 + dM]")),
            Complex(400, 800));

  Evaluator poles(rules, samplePoint(), {.loops = sampleLoops, .poleMode = true});
  EXPECT_EQ(poles.value(parseExpression("gR Conjugate[dM]")), Complex(600, -1200));
  EXPECT_EQ(poles.value(parseExpression("gR")), 3.0);
}

TEST_F(EvaluatorTest, NamesFaults) {
  EXPECT_THAT([&] { value("dOne"); },
              ThrowsMessage<InputError>(HasSubstr("circular definition: dOne -> dTwo -> dOne")));
  EXPECT_THAT([&] { value("MHtre"); }, ThrowsMessage<InputError>(HasSubstr("did you mean 'MHtree'")));
  EXPECT_THAT([&] { value("Y[1, 3]"); }, ThrowsMessage<InputError>(HasSubstr("out of range")));
  EXPECT_THAT([&] { value("Y[1, 1/gL]"); }, ThrowsMessage<InputError>(HasSubstr("not an integer")));
  EXPECT_THAT([&] { vertex("C[F[1, {3}], -F[1, {1}], S[1]]"); },
              ThrowsMessage<InputError>(HasSubstr("runs from 1 to 2")));
  EXPECT_THAT([&] { vertex("C[F[1], -F[1, {1}], S[1]]"); },
              ThrowsMessage<InputError>(HasSubstr("lacks its Family index")));
  EXPECT_THAT([&] { vertex("C[F[1, {1}], S[1], S[1]]"); },
              ThrowsMessage<InputError>(HasSubstr("no renormalizable vertex")));
}

TEST_F(EvaluatorTest, ListsFreeSymbols) {
  Point point = samplePoint();
  point.allowFreeSymbols(1, {"z"});
  Evaluator open(rules, point);
  EXPECT_NE(open.value(parseExpression("z[1]")).imag(), 0);
  EXPECT_EQ(open.value(parseExpression("gL w")).imag(), 0);
  EXPECT_EQ(open.freeSymbols(), (std::set{parseExpression("w"), parseExpression("z[1]")}));
}

/// The tables against the formulas evaluated for one choice of all indices at a time.
TEST_F(EvaluatorTest, TablesHoldEveryFlavourAndColour) {
  for (const Coupling& coupling : rules.couplings) {
    const CouplingTable table = tabulate(evaluator, coupling, 0);
    for (std::size_t k = 0; k < table.flavours.size(); ++k) {
      for (int code = 0; code < 81; code += 2) {
        const std::array<int, 4> wanted{code % 3, code / 3 % 3, code / 9 % 3, code / 27};
        std::array<int, 4> colours{};
        std::map<std::string, Expr> indices;
        for (std::size_t leg = 0; leg < coupling.legs.size(); ++leg) {
          const std::vector<Expr>& names = coupling.legs[leg].indices;
          if (names.empty()) continue;
          colours[leg] = wanted[leg];
          indices[names.back().name()] = Expr::integer(wanted[leg] + 1);
          if (names.size() == 2) indices[names[0].name()] = Expr::integer(table.flavours[k][leg][0]);
        }
        Complex sum = 0;
        for (const CouplingTable::Term& term : table.terms) {
          for (const auto& entry : term.tensor->entries)
            sum += entry.colours == colours ? entry.value * term.rows[k][0] : 0;
        }
        const Expr formula = substitute(coupling.rows[0][0], indices);
        EXPECT_LT(std::abs(sum - evaluator.value(formula)), 1e-12) << toString(formula);
      }
    }
  }
}

TEST_F(EvaluatorTest, VerticesTakeAnyOrderOfLegs) {
  const VertexValue plain = vertex("C[-F[1, {1}], F[1, {1}], V[1]]");
  ASSERT_EQ(plain.terms.size(), 1);
  EXPECT_EQ(plain.terms[0].colour, "SUNT[c3, c1, c2]");
  EXPECT_THAT(plain.terms[0].rows, ElementsAre(Complex(0, 2), Complex(0, 3), 0.0, 0.0));

  const VertexValue flipped = vertex("C[V[1], F[1, {1}], -F[1, {1}]]");
  ASSERT_EQ(flipped.terms.size(), 1);
  EXPECT_EQ(flipped.terms[0].colour, "SUNT[c1, c3, c2]");
  EXPECT_THAT(flipped.terms[0].rows, ElementsAre(Complex(0, -3), Complex(0, -2), 0.0, 0.0));

  // (T^2)_21 = i/2
  const VertexValue component = vertex("C[V[1, {2}], -S[2, {2, 2}], S[2, {1, 1}]]");
  EXPECT_THAT(component.lorentz, ElementsAre("p2 - p3"));
  EXPECT_EQ(component.terms.at(0).rows[0], -Complex(3, 4) * Complex(0, 0.5));
  EXPECT_TRUE(vertex("C[-F[1, {1}], F[1, {2}], V[1]]", 1).terms.empty());
}

TEST_F(EvaluatorTest, TheoryHoldsTheVerticesThatDoNotVanish) {
  const auto fermionsOnly = [](const std::array<int, 4>& legs) { return legs[0] < 4; };
  runtime::Theory theory = makeTheory(evaluator, fermionsOnly);
  addCounterterms(theory, evaluator);
  EXPECT_EQ(theory.particles.size(), 10);
  EXPECT_EQ(theory.vertices.size(), 2 + 4);
  EXPECT_EQ(theory.counterterms.size(), 2);
  const runtime::Particle& heavy = theory.particles[findParticle(theory, parseExpression("-F[1, {2}]"))];
  EXPECT_EQ(heavy.mass, 7);
  EXPECT_EQ(heavy.colours, 3);
  EXPECT_EQ(toString(fieldOf(heavy)), "-F[1, {2}]");
}

}  // namespace
}  // namespace feynct
