#pragma once

#include <cstdint>
#include <string_view>

namespace feynct {

/// How tightly operators bind, as the Wolfram Language orders them.
namespace precedence {
constexpr int kCompound = 10, kSet = 40, kPostfixApply = 70, kFunction = 90, kReplace = 110, kRule = 120,
              kCondition = 130, kPattern = 150, kAlternatives = 160, kRepeated = 170, kOr = 210, kAnd = 220,
              kNot = 230, kSame = 280, kEqual = 290, kPlus = 310, kTimes = 400, kDivide = 470, kMinus = 480,
              kDot = 490, kPower = 590, kStringJoin = 600, kMap = 620, kPrefixApply = 640, kIncrement = 660,
              kCall = 670, kPatternTest = 680, kMessageName = 750, kAtom = 1000;
}

/// A binary operator that stands for head[left, right] and nothing more.
struct Operator {
  enum class Grouping : std::uint8_t { Left, Right, Flat };
  std::string_view text;
  std::string_view head;
  int precedence;
  Grouping grouping;
};

inline constexpr Operator kOperators[] = {
    {"=", "Set", precedence::kSet, Operator::Grouping::Right},
    {":=", "SetDelayed", precedence::kSet, Operator::Grouping::Right},
    {"^=", "UpSet", precedence::kSet, Operator::Grouping::Right},
    {"^:=", "UpSetDelayed", precedence::kSet, Operator::Grouping::Right},
    {"+=", "AddTo", precedence::kFunction + 10, Operator::Grouping::Right},
    {"-=", "SubtractFrom", precedence::kFunction + 10, Operator::Grouping::Right},
    {"*=", "TimesBy", precedence::kFunction + 10, Operator::Grouping::Right},
    {"/.", "ReplaceAll", precedence::kReplace, Operator::Grouping::Left},
    {"//.", "ReplaceRepeated", precedence::kReplace, Operator::Grouping::Left},
    {"->", "Rule", precedence::kRule, Operator::Grouping::Right},
    {":>", "RuleDelayed", precedence::kRule, Operator::Grouping::Right},
    {"/;", "Condition", precedence::kCondition, Operator::Grouping::Left},
    {"|", "Alternatives", precedence::kAlternatives, Operator::Grouping::Flat},
    {"||", "Or", precedence::kOr, Operator::Grouping::Flat},
    {"&&", "And", precedence::kAnd, Operator::Grouping::Flat},
    {"===", "SameQ", precedence::kSame, Operator::Grouping::Flat},
    {"=!=", "UnsameQ", precedence::kSame, Operator::Grouping::Flat},
    {"==", "Equal", precedence::kEqual, Operator::Grouping::Flat},
    {"!=", "Unequal", precedence::kEqual, Operator::Grouping::Flat},
    {"<", "Less", precedence::kEqual, Operator::Grouping::Flat},
    {"<=", "LessEqual", precedence::kEqual, Operator::Grouping::Flat},
    {">", "Greater", precedence::kEqual, Operator::Grouping::Flat},
    {">=", "GreaterEqual", precedence::kEqual, Operator::Grouping::Flat},
    {".", "Dot", precedence::kDot, Operator::Grouping::Flat},
    {"<>", "StringJoin", precedence::kStringJoin, Operator::Grouping::Flat},
    {"@@", "Apply", precedence::kMap, Operator::Grouping::Right},
    {"/@", "Map", precedence::kMap, Operator::Grouping::Right},
    {"?", "PatternTest", precedence::kPatternTest, Operator::Grouping::Left},
};

}  // namespace feynct
