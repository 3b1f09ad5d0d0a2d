#include "emit/cpp/printer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "emit/cpp/text.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using CppType = CppCode::Type;
using CppBinding = CppCode::Binding;

struct CppCall {
  const char* name;
  bool givesReal;
};

const std::map<std::string, CppCall>& cppFunctions() {
  static const std::map<std::string, CppCall> functions = {
      {"Sqrt", {"root", false}},        {"Exp", {"std::exp", false}},        {"Log", {"std::log", false}},
      {"Sin", {"std::sin", false}},     {"Cos", {"std::cos", false}},        {"Tan", {"std::tan", false}},
      {"ArcSin", {"std::asin", false}}, {"ArcCos", {"std::acos", false}},    {"ArcTan", {"std::atan", false}},
      {"Abs", {"std::abs", true}},      {"Arg", {"argument", true}},         {"Re", {"real", true}},
      {"Im", {"imag", true}},           {"Conjugate", {"conjugate", false}}, {"Sign", {"sign", false}}};
  return functions;
}

const std::map<std::string, std::string>& cppComparisons() {
  static const std::map<std::string, std::string> operators = {
      {"Less", "<"},   {"LessEqual", "<="}, {"Greater", ">"},  {"GreaterEqual", ">="},
      {"Equal", "=="}, {"SameQ", "=="},     {"Unequal", "!="}, {"UnsameQ", "!="}};
  return operators;
}

std::string operand(const CppCode& code, CppBinding needed) {
  return code.binding < needed ? "(" + code.text + ")" : code.text;
}

std::string realPart(const CppCode& code) {
  return code.type == CppType::Real ? operand(code, CppBinding::Product) : "real(" + code.text + ")";
}

/// For the templates of the standard library, which do not take the results of src/arithmetic.hpp.
std::string standardArgument(const CppCode& code) {
  return code.type == CppType::Complex ? "principal(" + code.text + ")" : code.text;
}

/// The argument of a function with a branch cut, which a real number may lie on.
CppCode nearCut(const Expr& e, const CppCode& code) {
  if (code.type != CppType::Real || (e.isNumber() && e.toDouble() > 0 && e.toDouble() <= 1)) return code;
  return {"Complex(" + code.text + ")", CppType::Complex};
}

CppCode rootOf(const Expr& e, const CppCode& code) {
  const CppCode radicand = e.isNumber() && e.toDouble() > 0 ? code : nearCut(e, code);
  return {"root(" + radicand.text + ")", radicand.type};
}

bool isDivisor(const Expr& e) { return e.isCall(Tag::Power, 2) && e[1].isNumber() && e[1].toDouble() < 0; }

Expr inverseOf(const Expr& divisor) {
  const Expr exponent = -divisor[1];
  return exponent.isOne() ? divisor[0] : Expr::call(Tag::Power, {divisor[0], exponent});
}

bool hasMinusSign(const Expr& term) {
  return term.isCall(Tag::Times) && term.size() > 0 ? hasMinusSign(term[0])
                                                    : term.isNumber() && term.toDouble() < 0;
}

bool isConditional(const Expr& e) { return e.isCall(Tag::If, 3) || e.isCall(Tag::IndexIf, 3); }

}  // namespace

CppPrinter::CppPrinter(const CppSymbols& symbols, std::map<std::string, std::string> indices)
    : symbols_(symbols), indices_(std::move(indices)) {}

void CppPrinter::share(const std::vector<Expr>& expressions) {
  for (const Expr& e : expressions) {
    if (isDivisor(e)) {
      share({inverseOf(e)});
    } else if (e.isCall() && isCppArithmetic(e) && !isConditional(e) && ++uses_[e] == 1) {
      share(e.args());
    }
  }
}

CppCode CppPrinter::print(const Expr& e) {
  if (e.isNumber()) {
    const bool fraction = e.kind() == Expr::Kind::Rational && !e.isInteger();
    if (fraction) return product({e});
    return {cppNumber(e.toDouble()), CppType::Real,
            e.toDouble() < 0 ? CppBinding::Product : CppBinding::Atom};
  }
  const auto uses = uses_.find(e);
  if (uses == uses_.end() || uses->second < 2) return compose(e);
  if (const auto known = shared_.find(e); known != shared_.end()) return known->second;
  const CppCode code = compose(e);
  const std::string name = "t_" + std::to_string(shared_.size() + 1);
  const char* type = code.type == CppType::Real ? "double" : "auto";
  sharedParts_ += cppStatement(fmt::format("const {} {} = {};", type, name, code.text));
  return shared_[e] = {name, code.type};
}

CppCode CppPrinter::compose(const Expr& e) {
  if (e.isSymbol(Tag::I)) return {"kI", CppType::Complex};
  if (e.isSymbol(Tag::Pi)) return {"kPi"};
  if (e.isSymbol(Tag::E)) return {"std::exp(1.0)"};
  if (e.isCall(Tag::Plus)) return sum(e.args());
  if (e.isCall(Tag::Times)) return product(e.args());
  if (isDivisor(e)) return product({e});
  if (e.isCall(Tag::Power, 2)) return power(e[0], e[1]);
  if (e.isCall(Tag::IndexSum)) return print(withSumsWrittenOut(e));
  if (auto code = function(e)) return *code;
  return symbol(e);
}

CppCode CppPrinter::sum(const std::vector<Expr>& terms) {
  CppCode result{terms.empty() ? "0.0" : "", CppType::Real, CppBinding::Sum};
  for (const Expr& term : terms) {
    const auto uses = uses_.find(term);
    const bool minus =
        !result.text.empty() && hasMinusSign(term) && (uses == uses_.end() || uses->second < 2);
    const CppCode code = print(minus ? -term : term);
    if (!result.text.empty()) result.text += minus ? " - " : " + ";
    result.text += operand(code, CppBinding::Product);
    result.type = std::max(result.type, code.type);
  }
  return result;
}

/// Real factors come first, so that they cost real operations only.
CppCode CppPrinter::product(const std::vector<Expr>& factors) {
  struct Factor {
    CppCode code;
    bool divides;
  };
  std::vector<Factor> parts;
  bool minus = false;
  for (const Expr& factor : factors) {
    if (factor.kind() == Expr::Kind::Rational) {
      minus = minus != (factor.numerator() < 0);
      const double size = std::abs(static_cast<double>(factor.numerator()));
      if (size != 1) parts.push_back({{cppNumber(size)}, false});
      if (!factor.isInteger())
        parts.push_back({{cppNumber(static_cast<double>(factor.denominator()))}, true});
    } else {
      parts.push_back({print(isDivisor(factor) ? inverseOf(factor) : factor), isDivisor(factor)});
    }
  }
  std::ranges::stable_sort(parts, {}, [](const Factor& f) { return std::pair(f.code.type, f.divides); });
  // A real divisor with nothing real above it goes last.
  const auto first = std::ranges::find(parts, false, &Factor::divides);
  if (first == parts.end()) {
    parts.insert(parts.begin(), {{"1.0"}, false});
  } else if (first != parts.begin()) {
    std::rotate(parts.begin(), first, first + 1);
  }
  CppCode result{minus ? "-" : "", CppType::Real, CppBinding::Product};
  for (const Factor& part : parts) {
    if (&part != parts.data()) result.text += part.divides ? " / " : " * ";
    result.text += operand(part.code, CppBinding::Atom);
    result.type = std::max(result.type, part.code.type);
  }
  return result;
}

CppCode CppPrinter::power(const Expr& base, const Expr& exponent) {
  const CppCode code = print(base);
  if (exponent == Expr::integer(2)) return {"square(" + code.text + ")", code.type};
  if (exponent.isInteger()) return {fmt::format("power({}, {})", code.text, exponent.numerator()), code.type};
  if (exponent == Expr::rational(1, 2)) return rootOf(base, code);
  const CppCode lower = nearCut(base, code), upper = print(exponent);
  return {fmt::format("std::pow({}, {})", standardArgument(lower), standardArgument(upper)),
          std::max(lower.type, upper.type)};
}

std::optional<CppCode> CppPrinter::function(const Expr& e) {
  if (!e.isCall()) return std::nullopt;
  if (e.isCall(Tag::GaugeXi)) return CppCode{"1.0"};
  if (e.isCall(Tag::IndexDelta, 2)) return CppCode{fmt::format("delta({}, {})", index(e[0]), index(e[1]))};
  if (e.isCall(Tag::ArcTan, 2)) {
    return CppCode{fmt::format("std::atan2({}, {})", realPart(print(e[1])), realPart(print(e[0])))};
  }
  if (e.isCall(Tag::IndexOfMax, 1) && e[0].isCall(Tag::List)) {
    const auto items = mapped(e[0].args(), [&](const Expr& item) { return realPart(print(item)); });
    return CppCode{fmt::format("indexOfMax({{{}}})", fmt::join(items, ", "))};
  }
  if (isConditional(e)) {
    CppCode yes = print(e[1]);
    CppCode no = print(e[2]);
    const CppType type = std::max(yes.type, no.type);
    for (CppCode* branch : {&yes, &no}) {
      if (type == CppType::Complex) branch->text = "Complex(" + branch->text + ")";
    }
    return CppCode{fmt::format("({} ? {} : {})", condition(e[0]), yes.text, no.text), type};
  }
  const auto found = cppFunctions().find(e.name());
  if (found == cppFunctions().end() || e.size() != 1) return std::nullopt;
  if (e.isCall(Tag::Sqrt)) return rootOf(e[0], print(e[0]));
  const bool hasCut = e.isCall(Tag::Log) || e.isCall(Tag::ArcSin) || e.isCall(Tag::ArcCos);
  const CppCode argument = hasCut ? nearCut(e[0], print(e[0])) : print(e[0]);
  if (argument.type == CppType::Real && (e.name() == "Conjugate" || e.name() == "Re")) return argument;
  const bool standard = std::string_view(found->second.name).starts_with("std::");

  return CppCode{
      fmt::format("{}({})", found->second.name, standard ? standardArgument(argument) : argument.text),
      found->second.givesReal ? CppType::Real : argument.type};
}

std::string CppPrinter::element(const CppMember& member, const Expr& e) {
  std::string text = member.identifier;
  for (const Expr& one : indicesOf(e)) text += "[" + index(one) + "]";
  return text;
}

CppCode CppPrinter::symbol(const Expr& e) {
  if (e.isSymbol() && indices_.contains(e.name())) return {"double(" + indices_.at(e.name()) + ")"};
  if (const Expr parameter = symbols_.respelled(e); parameter != e) return print(parameter);
  if (const CppMember* member = symbols_.parameters.find(e)) {
    return {"p." + element(*member, e), member->complex ? CppType::Complex : CppType::Real};
  }
  if (const CppMember* member = symbols_.constants.find(e))
    return {"c." + element(*member, e), CppType::Complex};
  throw InputError(e.where(), toString(e) + " cannot be written in C++");
}

std::string CppPrinter::index(const Expr& e) {
  if (e.isInteger()) return std::to_string(e.numerator());
  if (e.isSymbol() && indices_.contains(e.name())) return indices_.at(e.name());
  if (!e.isCall(Tag::Plus) && !e.isCall(Tag::Times)) return "int(" + realPart(print(e)) + ")";
  const auto operands = mapped(e.args(), [&](const Expr& arg) { return index(arg); });
  return fmt::format("({})", fmt::join(operands, e.isCall(Tag::Plus) ? " + " : " * "));
}

std::string CppPrinter::condition(const Expr& e) {
  if (e.isSymbol(Tag::True) || e.isSymbol(Tag::False)) return e.isSymbol(Tag::True) ? "true" : "false";
  if (const CppMember* member = symbols_.scheme.find(e)) return "p.scheme." + element(*member, e);
  if (e.isCall(Tag::TrueQ, 1)) return condition(e[0]);
  if (e.isCall(Tag::Not, 1)) return "!(" + condition(e[0]) + ")";
  std::vector<std::string> parts;
  if (e.isCall(Tag::Equal, 2)) {
    parts.push_back("Complex(" + print(e[0]).text + ") == Complex(" + print(e[1]).text + ")");
  } else if (e.isCall(Tag::And) || e.isCall(Tag::Or)) {
    for (const Expr& arg : e.args()) parts.push_back("(" + condition(arg) + ")");
  } else if (e.isCall() && cppComparisons().contains(e.name())) {
    for (std::size_t k = 1; k < e.size(); ++k) {
      parts.push_back(realPart(print(e[k - 1])) + " " + cppComparisons().at(e.name()) + " " +
                      realPart(print(e[k])));
    }
  } else {
    throw InputError(e.where(), "the condition " + toString(e) + " cannot be written in C++");
  }
  return fmt::format("{}", fmt::join(parts, e.isCall(Tag::Or) ? " || " : " && "));
}

bool isCppArithmetic(const Expr& e) {
  if (!e.isCall()) return e.isSymbol(Tag::I) || e.isSymbol(Tag::Pi) || e.isSymbol(Tag::E);
  static const std::set<std::string> others{"Plus", "Times", "Power", "If",  "IndexIf",   "IndexDelta",
                                            "List", "And",   "Or",    "Not", "IndexOfMax"};
  return others.contains(e.name()) || cppFunctions().contains(e.name()) ||
         cppComparisons().contains(e.name());
}

}  // namespace feynct
