#include "emit/formcalc/fortran_formula.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "syntax/words.hpp"

namespace feynct {
namespace {

bool isIntegerPower(const Expr& e) { return e.isCall(Tag::Power, 2) && e[1].isInteger(); }

bool holdsOnlyNumbers(const Expr& e) {
  return e.isNumber() || ((e.isCall(Tag::Plus) || e.isCall(Tag::Times) || isIntegerPower(e)) &&
                          std::ranges::all_of(e.args(), holdsOnlyNumbers));
}

std::string fortranNumber(const Expr& e) {
  if (e.kind() == Expr::Kind::Rational) {
    return fmt::format("{}._16", e.numerator()) +
           (e.isInteger() ? "" : fmt::format("/{}._16", e.denominator()));
  }
  std::string digits = fmt::format("{}", e.toDouble());
  std::ranges::replace(digits, 'e', 'E');  // FormCalc has a macro e, which acts inside numbers too.
  return digits + (digits.find_first_of(".E") == std::string::npos ? "._16" : "_16");
}

}  // namespace

std::string FortranFormula::value(const Expr& e) const {
  return holdsOnlyNumbers(e) ? "fc_one*" + factor(e) : term(e);
}

std::string FortranFormula::term(const Expr& e) const {
  if (e.isNumber()) return fortranNumber(e);
  if (e.isSymbol(Tag::I)) return "fc_i";
  if (e.isSymbol(Tag::Pi)) return "fc_pi";
  if (e.isCall(Tag::Times)) return product(e);
  if (isIntegerPower(e)) {
    return factor(e[0]) +
           fmt::format(fmt::runtime(e[1].numerator() < 0 ? "**({})" : "**{}"), e[1].numerator());
  }
  if (!e.isCall(Tag::Plus)) return function(e);
  std::string sum;
  for (const Expr& part : e.args()) {
    const std::string text = part.isCall(Tag::Plus) ? factor(part) : term(part);
    sum += sum.empty() ? text : text.starts_with('-') ? " - " + text.substr(1) : " + " + text;
  }
  return sum;
}

std::string FortranFormula::factor(const Expr& e) const {
  const std::string text = term(e);
  const bool compound = e.isCall(Tag::Plus) || e.isCall(Tag::Times) || isIntegerPower(e) ||
                        (e.isNumber() && text.find_first_of("-/") != std::string::npos);
  return compound ? '(' + text + ')' : text;
}

std::string FortranFormula::product(const Expr& e) const {
  std::string sign, above, below;
  for (Expr part : e.args()) {
    if (part.isNumber() && part.toDouble() < 0) {
      sign = sign.empty() ? "-" : "";
      part = -part;
    }
    if (part.isOne()) continue;
    const bool divides = isIntegerPower(part) && part[1].numerator() < 0;
    if (divides) part = denominatorOf(part);
    const std::string text = isIntegerPower(part) ? term(part) : factor(part);
    (divides ? below : above) += (divides ? "/" : above.empty() ? "" : "*") + text;
  }
  return sign + (above.empty() ? "1._16" : above) + below;
}

std::string FortranFormula::function(const Expr& e) const {
  static const auto kOfOneArgument =
      wordsIn("Sqrt Abs Re Im Arg Exp Log Conjugate Sin Cos Tan ArcSin ArcCos ArcTan Sign");
  const auto values = [&](const std::vector<Expr>& parts) {
    return joined(mapped(parts, [&](const Expr& part) { return value(part); }));
  };
  if (e.isCall(Tag::Power, 2)) {
    return e[1] == Expr::rational(1, 2) ? "fc_Sqrt(" + value(e[0]) + ')'
                                        : "fc_Power(" + values(e.args()) + ')';
  }
  if (e.isCall(Tag::ArcTan, 2)) return "fc_ArcTan2(" + values(e.args()) + ')';
  if (e.isCall(Tag::If, 3)) return fmt::format("fc_If({}, {})", condition(e[0]), values({e[1], e[2]}));
  if (e.isCall(Tag::IndexOfMax, 1) && e[0].isCall(Tag::List) && e[0].size() > 0)
    return "fc_IndexOfMax([" + values(e[0].args()) + "])";
  if (e.isCall(e.name(), 1) && holds(kOfOneArgument, e.name()))
    return fmt::format("fc_{}({})", e.name(), value(e[0]));
  return parameter_(e);
}

std::string FortranFormula::condition(const Expr& e) const {
  static const std::map<std::string, std::string> kComparisons = {
      {"Less", "<"}, {"LessEqual", "<="}, {"Greater", ">"}, {"GreaterEqual", ">="}};
  if (e.isCall(Tag::And) || e.isCall(Tag::Or)) {
    return joined(mapped(e.args(), [&](const Expr& part) { return '(' + condition(part) + ')'; }),
                  e.isCall(Tag::And) ? " .and. " : " .or. ");
  }
  if (e.isCall(Tag::Not, 1)) return ".not. (" + condition(e[0]) + ')';
  // As in eval, whose numbers are double precision.
  if (e.isCall(Tag::Equal, 2))
    return fmt::format("fc_rounded({}) == fc_rounded({})", value(e[0]), value(e[1]));
  const auto comparison = e.isCall() && e.size() == 2 ? kComparisons.find(e.name()) : kComparisons.end();
  if (comparison == kComparisons.end()) return flag_(e);
  return fmt::format("fc_double({}) {} fc_double({})", value(e[0]), comparison->second, value(e[1]));
}

}  // namespace feynct
