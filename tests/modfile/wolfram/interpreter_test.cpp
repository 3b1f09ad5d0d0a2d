#include "modfile/wolfram/interpreter.hpp"

#include <gmock/gmock.h>

#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using Cases = std::vector<std::pair<std::string, std::string>>;

/// The value of the last statement, or the error.
std::string outcome(const std::string& program) {
  try {
    Interpreter interpreter;
    interpreter.loadFormCalcDefinitions();
    std::vector<Expr> statements = parseFile(program, "f");
    const Expr last = statements.back();
    statements.pop_back();
    interpreter.run(statements);
    return toString(interpreter.evaluate(last));
  } catch (const InputError& error) {
    return error.what();
  }
}

void expectValues(const Cases& cases) {
  for (const auto& [program, expected] : cases) EXPECT_EQ(outcome(program), expected) << program;
}

TEST(Interpreter, DoesArithmetic) {
  expectValues({{"a + 2 a - b c + c b", "3*a"},
                {"I I a a/a^3", "-1/a"},
                {"Sqrt[4/9] Sqrt[2]^2", "4/3"},
                {"(x y/x) /. x -> 0", "y"},
                {"Conjugate[{I, 2, Conjugate[z]}]", "{-I, 2, z}"},
                {"I {{1, a}, {0, b}}", "{{I, I*a}, {0, I*b}}"},
                {"0 {a, b}", "{0, 0}"},
                {"{a, b} . {{1, 2}, {3, 4}} . {1, 0}", "a + 3*b"},
                {"{1 < 2, a < 2, 1 == 2, a == a, a =!= b}", "{True, a < 2, False, True, True}"}});
}

TEST(Interpreter, PrefersSpecificRules) {
  expectValues({{"f[_, _] := 0; f[1, 1] := 1; {f[1, 1], f[1, 2]}", "{1, 0}"},
                {"f[1, 1] := 1; f[_, _] := 0; f[1, 1]", "1"},
                {"f[i_, j_] := 0; f[i_, i_] := 1; {f[2, 2], f[1, 2]}", "{1, 0}"},
                {"f[t_, i_, i_] := a; f[1, i_, j_] := b; f[1, 2, 2]", "a"},
                {"f[x_] := 0; f[x:1|2] := 1; f[x_Integer] := 2; {f[1], f[3], f[y]}", "{1, 2, 0}"},
                {"f[x_] := 0; f[y_] := 1; f[3]", "1"},
                {"f[x_] := 1 /; x > 0; f[x_] := 0; {f[1], f[-1]}", "{1, 0}"},
                {"_f = 0; f[4, 3] = 1; {f[], f[4, 3], f}", "{0, 1, f}"},
                {"s_g[___] := bad; g[n_][x] := n; {g[1][x], g[1][y]}", "{1, bad}"},
                {"f[a_, b__] := {b, a}; f[1, 2, 3]", "{2, 3, 1}"},
                {"f[s_. g[x_]] := {s, x}; {f[g[1]], f[-g[2]]}", "{{1, 1}, {-1, 2}}"},
                {"Conjugate[v[i___]] ^= v[i]; Conjugate[v[1]]", "v[1]"},
                {"f[1] = 1; Clear[f]; f[1]", "f[1]"}});
}

TEST(Interpreter, ControlsFlow) {
  expectValues(
      {{"x = 1; y := x; z = x; x = 2; {y, z}", "{2, 1}"},
       {"x = 1; y := x; {Block[{x = 2}, y], Module[{x = 3}, y], With[{x = 4}, x], x}", "{2, 1, 4, 1}"},
       {"{If[True, a, b], If[False, a], If[u, a, b]}", "{a, Null, If[u, a, b]}"},
       {"{Which[False, a, True, b], Switch[g[1], _f, a, _g, b], IndexIf[1 > 2, a, u, b, c]}",
        "{b, b, IndexIf[u, b, c]}"},
       {"s[4, _] = 1; {ValueQ[s[4, j]], ValueQ[s[2, j]], ValueQ[t]}", "{True, False, False}"},
       {"Sum[f[i, j], {i, 2}, {j, i, 2}]", "f[1, 1] + f[1, 2] + f[2, 2]"},
       {"IndexSum[IndexDelta[k, 2] f[k], {k, 3}]", "f[2]"},
       {"Array[g[#, 1]&, 2]", "{g[1, 1], g[2, 1]}"},
       {"AddHC[z[3, i, j]]", "z[3, i, j]/2 + Conjugate[z[3, j, i]]/2"},
       {"f[a, b] /. {a -> b, b -> c}", "f[b, c]"},
       {"f[a, b] //. {a -> b, b -> c}", "f[c, c]"},
       {"h[k[1]] /. s:_k | _m :> s[x]", "h[k[1][x]]"},
       {"StringReplace[\"ABQ.mod\", \"Q\" -> \"\"]", "\"AB.mod\""}});
}

// Denner, Fortsch. Phys. 41 (1993) 307, Sect. 3.2.
TEST(Interpreter, KnowsTheOnShellConditions) {
  const std::string masses = "TheMass[V[1]] = 0; TheMass[V[2]] = M; TheMass[F[1]] = m; TheMass[F[2]] = n; ";
  const std::string parts =
      " /. {LVectorCoeff[_] -> L, RVectorCoeff[_] -> R, LScalarCoeff[_] -> SL, RScalarCoeff[_] -> SR}";
  expectValues(
      {{masses + "MassRC[V[2]]", "ReTilde[SelfEnergy[V[2] -> V[2], M]]"},
       {masses + "MassRC[V[2][k]]", "ReTilde[SelfEnergy[V[2] -> V[2], k]]"},
       {masses + "FieldRC[V[2]]", "-ReTilde[DSelfEnergy[V[2] -> V[2], M]]"},
       {masses + "FieldRC[V[1], V[2]]", "-2*ReTilde[SelfEnergy[V[2] -> V[1], M]]/M^2"},
       {masses + "FieldRC[V[2], V[1]]", "2*ReTilde[SelfEnergy[V[1] -> V[2], 0]]/M^2"},
       {"TadpoleRC[S[1]]", "-ReTilde[SelfEnergy[S[1] -> {}, 0]]"},
       {masses + "MassRC[F[1]]" + parts, "(m*(L + R) + SL + SR)/2"},
       {masses + "FieldRC[F[1], F[2]][[1]]" + parts, "2*(n^2*L + m*n*R + m*SL + n*SR)/(m^2 - n^2)"}});
}

TEST(Interpreter, CarriesRulesIntoSelfEnergies) {
  expectValues(
      {{"c SelfEnergy[S[1] -> S[1], m] //. {c -> 1, m -> k, _h -> 0}",
        "SelfEnergy[S[1] -> S[1], k, {c -> 1, m -> k}]"},
       {"SelfEnergy[S[1] -> S[1], 0] /. a -> b /. b -> 1", "SelfEnergy[S[1] -> S[1], 0, {a -> 1, b -> 1}]"},
       {"SelfEnergy[S[1] -> S[1], 0] /. S[1] -> S[2]", "SelfEnergy[S[2] -> S[2], 0]"}});
}

TEST(Interpreter, NamesWhatItCannotTake) {
  expectValues({{"a = 1\nRun[\"ls\"]\na", "f:2:1: error: Run is not supported in model files"},
                {"a = 1\n Frobnicate[a];\na",
                 "f:2:2: error: cannot run Frobnicate[...]: the reader does not know this function"},
                {"{1, 2} + {1}", "f:1:1: error: lists of unequal length cannot be combined"},
                {"{1}[[2]]", "f:1:1: error: part 2 does not exist"},
                {"3 = 4", "f:1:1: error: cannot assign to 3"},
                {"General::bad = \"No ``.\"\nMessage[x::bad, y[1]]; Abort[]",
                 "f:2:24: error: the model file stops here: No y[1]."}});
}

TEST(InterpreterProperty, EndlessProgramsGetALocatedError) {
  for (const char* program :
       {"x := x + 1; x", "a = b; b := f[a]; a", "f[n_] := f[n + 1]; f[0]", "f[n_] := f[{n, n}]; f[0]",
        "x //. x -> x + 1", "1 //. n_Integer :> n + 1", "Range[10^15]",
        "Range[1, 2, 0]; Do[1, {10^4}, {10^4}]", "Array[f, {10^6, 10^6}]", "s = \"ab\"; Do[s = s <> s, {60}]",
        "x = 2; Do[x = x^2, {60}]", "(#[#]&)[#[#]&]",
        "MatchQ[Range[80], {___, ___, ___, ___, ___, ___, ___, ___, x}]"}) {
    EXPECT_THAT(outcome(program), testing::ContainsRegex("^f:1:[0-9]+: error: ")) << program;
  }
}

}  // namespace
}  // namespace feynct
