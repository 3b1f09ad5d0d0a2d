#include "emit/ufo/python_text.hpp"

#include <fmt/format.h>

#include <cmath>

namespace feynct::ufo {
namespace {

constexpr std::string_view kImaginaryUnit = "complex(0,1)";

std::string realText(double value) {
  const std::string leading = fmt::format("{:.7g}", value);
  const double rest = value - std::strtod(leading.c_str(), nullptr);
  if (std::abs(rest) > 1e-14 * std::abs(value)) return fmt::format("({}{:+.7g})", leading, rest);
  return value < 0 ? "(" + leading + ")" : leading;
}

Expr realExpr(double value) {
  for (int denominator = 1; denominator <= 216; ++denominator) {
    if (std::abs(value * denominator - std::round(value * denominator)) < 1e-12)
      return Expr::rational(std::lround(value * denominator), denominator);
  }
  return Expr::real(value);
}

class PythonPrinter {
 public:
  using Names = std::function<std::optional<std::string>(const Expr&)>;
  explicit PythonPrinter(const Names& nameOf) : nameOf_(nameOf) {}

  bool isComplete = true;

  std::string sum(const Expr& e) {
    std::string text;
    for (const Expr& term : operandsOf(Tag::Plus, e)) {
      const bool minus = hasMinusSign(term);
      text += text.empty() ? (minus ? "-" : "") : minus ? " - " : " + ";
      text += product(minus ? -term : term);
    }
    return text;
  }

 private:
  std::string product(const Expr& e) {
    std::vector<std::string> above;
    std::string below;
    for (const Expr& one : operandsOf(Tag::Times, e)) {
      if (isDivisor(one)) {
        below += "/" + factor(denominatorOf(one));
      } else if (one.kind() == Expr::Kind::Rational) {
        if (one.numerator() != 1) above.push_back(realText(static_cast<double>(one.numerator())));
        if (!one.isInteger()) below += "/" + realText(static_cast<double>(one.denominator()));
      } else {
        above.push_back(factor(one));
      }
    }
    return (above.empty() ? "1" : joined(above, "*")) + below;
  }

  std::string factor(const Expr& e) {
    if (!e.isCall(Tag::Power, 2) || isDivisor(e)) return atom(e);
    if (e[1] == Expr::rational(1, 2)) return "cmath.sqrt(" + sum(e[0]) + ")";
    return atom(e[0]) + "**" + atom(e[1]);
  }

  std::string atom(const Expr& e) {
    if (e.isInteger() || e.kind() == Expr::Kind::Real) return realText(e.toDouble());
    if (e.isNumber() || e.isCall(Tag::Plus) || e.isCall(Tag::Times) || e.isCall(Tag::Power))
      return "(" + sum(e) + ")";
    if (e.isSymbol(Tag::I)) return std::string(kImaginaryUnit);
    if (e.isSymbol(Tag::Pi)) return "cmath.pi";
    if (e.isSymbol(Tag::E)) return "cmath.exp(1.)";
    if (e.isCall(Tag::ArcTan, 2))
      return fmt::format("arg({} + {}*{})", atom(e[0]), kImaginaryUnit, atom(e[1]));
    static const std::map<Tag, const char*> kFunctions{{Tag::Sqrt, "cmath.sqrt({0})"},
                                                       {Tag::Exp, "cmath.exp({0})"},
                                                       {Tag::Log, "cmath.log({0})"},
                                                       {Tag::Sin, "cmath.sin({0})"},
                                                       {Tag::Cos, "cmath.cos({0})"},
                                                       {Tag::Tan, "(cmath.sin({0})/cmath.cos({0}))"},
                                                       {Tag::ArcSin, "cmath.asin({0})"},
                                                       {Tag::ArcCos, "cmath.acos({0})"},
                                                       {Tag::ArcTan, "cmath.atan({0})"},
                                                       {Tag::Re, "re({0})"},
                                                       {Tag::Im, "im({0})"},
                                                       {Tag::Conjugate, "complexconjugate({0})"},
                                                       {Tag::Arg, "arg({0})"},
                                                       {Tag::Abs, "cmath.sqrt(({0})*complexconjugate({0}))"}};
    if (const auto found = kFunctions.find(e.tag()); found != kFunctions.end() && e.size() == 1)
      return fmt::format(fmt::runtime(found->second), sum(e[0]));
    const std::optional<std::string> name = nameOf_(e);
    isComplete = isComplete && name;
    return name.value_or("");
  }

  const Names& nameOf_;
};

}  // namespace

std::string numberText(runtime::Complex value) {
  constexpr double kRounding = 1e-14;
  if (std::abs(value.imag()) <= kRounding * std::abs(value.real())) return realText(value.real());
  std::string imaginary = fmt::format("{}*{}", kImaginaryUnit, realText(value.imag()));
  if (std::abs(value.real()) <= kRounding * std::abs(value.imag())) return imaginary;
  return "(" + realText(value.real()) + " + " + imaginary + ")";
}

Expr numberExpr(runtime::Complex value) {
  return realExpr(value.real()) + realExpr(value.imag()) * Expr::symbol(Tag::I);
}

std::optional<std::string> pythonFormula(
    const Expr& formula, const std::function<std::optional<std::string>(const Expr&)>& nameOf) {
  PythonPrinter printer(nameOf);
  const std::string text = printer.sum(formula);
  return printer.isComplete ? std::optional(text) : std::nullopt;
}

}  // namespace feynct::ufo
