#include "ir/indices.hpp"

#include <gtest/gtest.h>

#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

TEST(Match, GivesTheNamedParts) {
  const auto parts = matchIndices(parseExpression("d[s_, s_, t:2|4]"), parseExpression("d[1, 1, 4]"));
  EXPECT_EQ(parts, (std::map<std::string, Expr>{{"s", Expr::integer(1)}, {"t", Expr::integer(4)}}));
  EXPECT_FALSE(matchIndices(parseExpression("d[s_, s_]"), parseExpression("d[1, 2]")));
}

TEST(Indices, EachKindOfPatternTakesWhatItShould) {
  for (const auto& [pattern, yes, no] :
       std::vector<std::array<const char*, 3>>{{"d[s, s, 3]", "d[2, 2, 3]", "d[1, 2, 3]"},
                                               {"U[_, 1][_, _]", "U[3, 1][1, 2]", "U[3, 2][1, 2]"},
                                               {"_d", "d[1, 2]", "e[1]"},
                                               {"d[_Integer]", "d[1]", "d[n]"},
                                               {"d[1, ___]", "d[1]", "d[2, 1]"},
                                               {"d[s]", "d[n]", "d[1, 1]"},
                                               {"d", "d", "e"}}) {
    EXPECT_TRUE(matchIndices(parseExpression(pattern), parseExpression(yes))) << pattern;
    EXPECT_FALSE(matchIndices(parseExpression(pattern), parseExpression(no))) << pattern;
  }
}

}  // namespace
}  // namespace feynct
