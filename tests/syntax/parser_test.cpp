#include "syntax/parser.hpp"

#include <gmock/gmock.h>

#include <random>

#include "support/support.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using testing::HasSubstr;

/// Without operators, so that the printer has no part in what the parser is held to.
std::string fullForm(const Expr& e) {
  if (!e.isCall()) return toString(e);
  std::string text = fullForm(e.head()) + "[";
  for (std::size_t i = 0; i < e.size(); ++i) text += (i > 0 ? "," : "") + fullForm(e[i]);
  return text + "]";
}

std::string parseError(const std::string& text) {
  try {
    parseFile(text, "f");
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

TEST(Parser, GroupsAsTheWolframLanguageDoes) {
  const std::pair<const char*, const char*> cases[] = {
      {"a - b/c", "Plus[a,Times[-1,b,Power[c,-1]]]"},
      {"2 a b^2", "Times[2,a,Power[b,2]]"},
      {"a/b c", "Times[a,Power[b,-1],c]"},
      {"a/b/2", "Times[1/2,a,Power[b,-1]]"},
      {"1/(a b)", "Times[Power[a,-1],Power[b,-1]]"},
      {"-a^2", "Times[-1,Power[a,2]]"},
      {"a^-2 b", "Times[Power[a,-2],b]"},
      {"a^b^c", "Power[a,Power[b,c]]"},
      {"a -1", "Plus[-1,a]"},
      {"a*-b", "Times[-1,a,b]"},
      {"2(a)(b)", "Times[2,a,b]"},
      {"-mu H1.H2", "Times[-1,mu,Dot[H1,H2]]"},
      {"y[g] H.L[g] e", "Times[y[g],Dot[H,L[g]],e]"},
      {"f[g[x]][[1]]", "Part[f[g[x]],1]"},
      {"x[[f[1]]]", "Part[x,f[1]]"},
      {"U[t, g][s, 1]", "U[t,g][s,1]"},
      {"a == b c -> d", "Rule[Equal[a,Times[b,c]],d]"},
      {"a -> b -> c", "Rule[a,Rule[b,c]]"},
      {"a = b /. c :> d", "Set[a,ReplaceAll[b,RuleDelayed[c,d]]]"},
      {"f[x_] := y /; p", "SetDelayed[f[Pattern[x,Blank[]]],Condition[y,p]]"},
      {"s:_a | _b -> s", "Rule[Pattern[s,Alternatives[Blank[a],Blank[b]]],s]"},
      {"{x__, ___, y_:0}",
       "List[Pattern[x,BlankSequence[]],BlankNullSequence[],Optional[Pattern[y,Blank[]],0]]"},
      {"!a && b || c =!= d", "Or[And[Not[a],b],UnsameQ[c,d]]"},
      {"(# + 1)& @ x", "Function[Plus[1,Slot[1]]][x]"},
      {"f /@ g @@ x // h", "h[Map[f,Apply[g,x]]]"},
      {"a; b;", "CompoundExpression[a,b,Null]"},
      {"a::b = \"x\\\"y\"", "Set[MessageName[a,\"b\"],\"x\\\"y\"]"},
      {"a (* b (* c *) d *) e", "Times[a,e]"},
      {"{1.5*^3, 2.5e-1, .5, 3.}", "List[1500.,0.25,0.5,3.]"},
      {"a \u2212\u00a0b", "Plus[a,Times[-1,b]]"},
      {"FeynArts`F + \\[Alpha]", "Plus[F,\\[Alpha]]"},
      {"FeynArts`17", "FeynArts`17"},
  };
  for (const auto& [text, expected] : cases) EXPECT_EQ(fullForm(parseExpression(text)), expected) << text;
}

TEST(Parser, EndsAStatementWithItsLineUnlessItIsIncomplete) {
  EXPECT_EQ(parseFile("a = b\n- c", "f").size(), 2U);
  EXPECT_EQ(parseFile("a = b -\n c", "f").size(), 1U);
  EXPECT_EQ(parseFile("a = (b\n- c)", "f").size(), 1U);
  EXPECT_EQ(parseFile("a = b;\nc\n(d)", "f").size(), 3U);
}

TEST(Parser, KeepsLocations) {
  const Expr e = parseExpression("α +\n  f[x]", {fileName("f"), 3, 10});
  EXPECT_EQ(toString(e[0].where()), "f:3:10");
  EXPECT_EQ(toString(e[1].where()), "f:4:3");
  EXPECT_EQ(toString(parseExpression("α + b", {fileName("f"), 1, 1})[1].where()), "f:1:5");
}

TEST(Parser, NamesThePlaceAndCauseOfAnError) {
  const std::pair<std::string, const char*> cases[] = {
      {"a\nf[x, {y}", "f:2:2: error: this '[' is never closed"},
      {"f[x}", "f:1:4: error: expected ']', found '}'"},
      {"a +", "f:1:4: error: expected an expression, found the end"},
      {"a (* (* *)", "f:1:3: error: this comment is never closed"},
      {"a = \"b", "f:1:5: error: this string is never closed"},
      {"a \u201c", "f:1:3: error: unexpected character '\u201c' (U+201C)"},
      {"x = 1/0", "f:1:6: error: division by zero"},
      {"x = 99999999999999999999", "f:1:5: error: this integer needs more than 64 bits"},
      {"x = 10^30", "f:1:5: error: a number needs more than 64 bits"},
      {"x = 1.*^999", "f:1:5: error: this number is out of range"},
      {"a\n" + std::string(4'000'000, '#'), "f:2: error: the input has more than 3000000 words and signs"},
      {std::string(100000, '('), "f:1:201: error: an expression is nested more than 200 deep"},
      {"f" + std::string(5000, '\''), "f:1:1: error: an expression is nested more than 1000 deep"},
  };
  for (const auto& [text, expected] : cases) EXPECT_EQ(parseError(text), expected);
}

TEST(Parser, RefusesFilesThatAreNoText) {
  const test::TempFolder folder;
  EXPECT_THROW(readSource(folder.path("missing")), InputError);
  EXPECT_THROW(readSource(folder.path()), InputError);
  EXPECT_THROW(readSource(folder.write("binary", std::string("\177ELF\2\1\1\0\0\0\0\0\3\0>", 15))),
               InputError);
  EXPECT_THROW(readSource(folder.write("huge", std::string(17 << 20, 'a'))), InputError);
  EXPECT_EQ(readSource(folder.write("dos",
                                    "\xEF\xBB\xBF"
                                    "a\r\nb")),
            "a\nb");
}

TEST(Expr, FoldsNumbersExactly) {
  const Expr x = Expr::symbol("x");
  EXPECT_EQ(toString(Expr::rational(1, 6) + x + Expr::rational(1, 3)), "1/2 + x");
  EXPECT_EQ(toString(Expr::rational(4, -6) * x * Expr::integer(3)), "-2*x");
  EXPECT_TRUE((x * Expr()).isZero());
  const Expr large = Expr::integer(4'000'000'000'000'000'000);
  EXPECT_EQ(large * Expr::rational(3, 4), Expr::integer(3'000'000'000'000'000'000));
  EXPECT_THROW(large * Expr::integer(3), InputError);
}

TEST(Expr, RefusesToGrowWithoutBound) {
  Expr e = Expr::symbol("x");
  EXPECT_THROW(for (int i = 0; i < 64; ++i) e = list({e, e}), InputError);
}

TEST(Diagnostic, SuggestsOnlyNearNames) {
  const std::vector<std::string> known{"gamma", "MW", "MZ"};
  EXPECT_EQ(didYouMean("gmama", known), "; did you mean 'gamma'?");
  EXPECT_EQ(didYouMean("mz", known), "; did you mean 'MZ'?");
  EXPECT_EQ(didYouMean("gluon", known), "");
}

TEST(Printer, WritesFractionsAndSigns) {
  for (const char* text : {"-I*a/(2*b^2)", "a - 3*b/4", "1/(a + b)", "(-1)^n", "(a*b)^(1/2)", "-(a + b)",
                           "f[x_, _h] := x /; x > 0"}) {
    EXPECT_EQ(toString(parseExpression(text)), text);
  }
  EXPECT_EQ(toString(Expr::string("*) \" \\")), R"("*) \" \\")");
}

Expr randomExpr(std::mt19937& random, int depth) {
  const char* const heads[] = {"f",   "List", "Rule", "Equal",      "Dot",
                               "And", "Set",  "Part", "ReplaceAll", "CompoundExpression"};
  const unsigned choice = random() % (depth == 0 ? 2 : 7);
  if (choice == 0) return Expr::rational(static_cast<int>(random() % 9) - 4, 1 + random() % 3);
  if (choice == 1) return Expr::symbol(std::string(1 + random() % 6, 'a' + random() % 3));
  const Expr a = randomExpr(random, depth - 1), b = randomExpr(random, depth - 1);
  if (choice == 2) return a + b;
  if (choice == 3) return a - b;
  if (choice == 4) return a * b;
  if (choice == 5) return power(a, Expr::integer(2));
  return Expr::call(heads[random() % std::size(heads)], {a, b});
}

TEST(PrinterProperty, WhatIsPrintedReadsBackAsOneStatement) {
  std::mt19937 random(1);
  for (int i = 0; i < 500; ++i) {
    const Expr e = randomExpr(random, 4);
    const std::string wrapped = toWrappedString(e, 2, 40);
    ASSERT_EQ(fullForm(parseExpression(toString(e))), fullForm(e));
    const std::vector<Expr> statements = parseFile(wrapped, "f");
    ASSERT_EQ(statements.size(), 1U) << wrapped;
    ASSERT_EQ(parseExpression(wrapped), e) << wrapped;
    std::istringstream lines(wrapped);
    for (std::string line; std::getline(lines, line);) {
      EXPECT_LE(line.size(), 40U);
      EXPECT_TRUE(line.starts_with("  "));
    }
  }
}

TEST(ParserProperty, AnyTextParsesOrGetsALocatedError) {
  std::mt19937 random(2);
  const std::string alphabet = "ab12 \n()[]{},;:=+-*/^.&#_|<>!@?\"'\\`\xC3\xE2";
  for (int i = 0; i < 5000; ++i) {
    std::string text;
    for (unsigned n = random() % 12; n > 0; --n) text += alphabet[random() % alphabet.size()];
    EXPECT_THAT(parseError(text), testing::AnyOf("no error", HasSubstr("f:"))) << text;
  }
}

}  // namespace
}  // namespace feynct
