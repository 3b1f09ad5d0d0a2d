#include "emit/cpp/printer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "emit/cpp/text.hpp"
#include "syntax/printer.hpp"
#include "syntax/ranges.hpp"
#include "syntax/words.hpp"

namespace feynct {
namespace {

using CppType = CppCode::Type;
using CppBinding = CppCode::Binding;

/// The functions that a coupling can hold, and Abs, by which mixing states exchange their codes.
const char* cppFunction(Tag tag) {
  switch (tag) {
    case Tag::Sqrt: return "root";
    case Tag::Conjugate: return "conjugate";
    case Tag::Re: return "real";
    case Tag::Im: return "imag";
    case Tag::Abs: return "std::abs";
    case Tag::Exp: return "std::exp";
    case Tag::Log: return "std::log";
    case Tag::Sin: return "std::sin";
    case Tag::Cos: return "std::cos";
    case Tag::Tan: return "std::tan";
    default: return nullptr;
  }
}

std::string operand(const CppCode& code, CppBinding needed) {
  return code.binding < needed ? "(" + code.text + ")" : code.text;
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

}  // namespace

CppPrinter::CppPrinter(const CppSymbols& symbols, std::map<std::string, std::string> indices)
    : symbols_(symbols), indices_(std::move(indices)) {}

void CppPrinter::share(const std::vector<Expr>& expressions) {
  for (const Expr& e : expressions) {
    if (isDivisor(e)) {
      share({denominatorOf(e)});
    } else if (e.isCall() && isCppArithmetic(e) && ++uses_[e] == 1) {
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
  const std::string name = prefix_ + std::to_string(shared_.size() + 1);
  const char* type = code.type == CppType::Real ? "double" : "auto";
  sharedParts_ += cppStatement(fmt::format("const {} {} = {};", type, name, code.text));
  return shared_[e] = {name, code.type};
}

CppCode CppPrinter::compose(const Expr& e) {
  if (e.isSymbol(Tag::I)) return {"kI", CppType::Complex};
  if (e.isSymbol(Tag::Pi)) return {"kPi"};

  if (e.isCall(Tag::Plus)) return sum(e.args());
  if (e.isCall(Tag::Times)) return product(e.args());
  if (isDivisor(e)) return product({e});
  if (e.isCall(Tag::Power, 2)) return power(e[0], e[1]);
  if (e.isCall(Tag::IndexSum, 2)) return loop(e);
  if (e.isCall(Tag::GaugeXi)) return {"1.0"};
  if (e.isCall(Tag::IndexDelta, 2)) return {fmt::format("delta({}, {})", index(e[0]), index(e[1]))};
  return e.size() == 1 && cppFunction(e.tag()) != nullptr ? function(e) : symbol(e);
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

CppCode CppPrinter::loop(const Expr& sum) {
  if (const auto known = shared_.find(sum); known != shared_.end()) return known->second;
  const std::string number = std::to_string(shared_.size() + 1);
  const std::string name = prefix_ + number, variable = "i" + name;
  CppPrinter inner(symbols_, indices_);
  inner.indices_[sum[1][0].name()] = variable;
  inner.prefix_ = name + "_";
  inner.indent_ = indent_ + 2;
  const CppCode term = inner.print(sum[0]);
  const std::string margin(indent_, ' ');
  sharedParts_ += fmt::format(
      "{0}{1} {2}{{}};\n{0}for (int {3} = 1; {3} <= {4}; ++{3}) {{\n{5}{6}{0}}}\n", margin,
      term.type == CppType::Real ? "double" : "Value", name, variable, sum[1][1].numerator(),
      inner.sharedParts_,
      cppStatement(fmt::format("{0} = {0} + {1};", name, operand(term, CppBinding::Product)), inner.indent_));
  return shared_[sum] = {name, term.type};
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
      parts.push_back({print(isDivisor(factor) ? denominatorOf(factor) : factor), isDivisor(factor)});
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

CppCode CppPrinter::function(const Expr& e) {
  if (e.isCall(Tag::Sqrt)) return rootOf(e[0], print(e[0]));
  CppCode argument = e.isCall(Tag::Log) ? nearCut(e[0], print(e[0])) : print(e[0]);
  if (argument.type == CppType::Real && (e.isCall(Tag::Conjugate) || e.isCall(Tag::Re))) return argument;
  const std::string name = cppFunction(e.tag());
  const bool givesReal = e.isCall(Tag::Re) || e.isCall(Tag::Im) || e.isCall(Tag::Abs);
  return {fmt::format("{}({})", name, name.starts_with("std::") ? standardArgument(argument) : argument.text),
          givesReal ? CppType::Real : argument.type};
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

std::string CppPrinter::index(const Expr& e) const {
  if (e.isCall(Tag::Plus))
    return joined(mapped(e.args(), [&](const Expr& term) { return index(term); }), " + ");
  return e.isInteger() ? std::to_string(e.numerator()) : indices_.at(e.name());
}

bool isCppArithmetic(const Expr& e) {
  if (!e.isCall()) return e.isSymbol(Tag::I) || e.isSymbol(Tag::Pi);
  return holds(std::array{Tag::Plus, Tag::Times, Tag::Power, Tag::IndexDelta, Tag::List}, e.tag()) ||
         cppFunction(e.tag()) != nullptr;
}

}  // namespace feynct
