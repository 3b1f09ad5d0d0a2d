#include "numeric/arithmetic.hpp"

#include <algorithm>
#include <map>
#include <numbers>

#include "feynct/colour.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

constexpr int kMaxSumLength = 10000;

/// Real arguments get real functions, so that no rounding error leaves an imaginary part.
template <class Function>
Complex realIfPossible(Complex z, Function f) {
  if (z.imag() != 0) return f(z);
  const double real = f(z.real());
  return std::isnan(real) ? f(Complex(z.real(), 0)) : real;
}

using Elementary = Complex (*)(Complex);

const std::map<std::string, Elementary>& elementaryFunctions() {
#define FEYNCT_ELEMENTARY(f) [](Complex z) { return realIfPossible(z, [](auto x) { return std::f(x); }); }
  static const std::map<std::string, Elementary> functions = {
      {"Sqrt", FEYNCT_ELEMENTARY(sqrt)},
      {"Exp", FEYNCT_ELEMENTARY(exp)},
      {"Log", FEYNCT_ELEMENTARY(log)},
      {"Sin", FEYNCT_ELEMENTARY(sin)},
      {"Cos", FEYNCT_ELEMENTARY(cos)},
      {"Tan", FEYNCT_ELEMENTARY(tan)},
      {"ArcSin", FEYNCT_ELEMENTARY(asin)},
      {"ArcCos", FEYNCT_ELEMENTARY(acos)},
      {"ArcTan", FEYNCT_ELEMENTARY(atan)},
      {"Cot", [](Complex z) { return 1.0 / std::tan(z); }},
      {"Sec", [](Complex z) { return 1.0 / std::cos(z); }},
      {"Csc", [](Complex z) { return 1.0 / std::sin(z); }},
      {"Abs", [](Complex z) { return Complex(std::abs(z)); }},
      {"Arg", [](Complex z) { return Complex(std::arg(z + Complex(0, 0))); }},
      {"Sign", [](Complex z) { return z == 0.0 ? z : z / std::abs(z); }}};
#undef FEYNCT_ELEMENTARY
  return functions;
}

Number sumOf(Number a, const Number& b) {
  a.dispersive += b.dispersive;
  a.absorptive += b.absorptive;
  a.pole += b.pole;
  a.oneLoop = a.oneLoop || b.oneLoop;
  return a;
}

Number productOf(const Number& a, const Number& b) {
  Number c(product(a.dispersive, b.dispersive));
  c.oneLoop = a.oneLoop || b.oneLoop;
  if (!c.oneLoop) return c;
  c.absorptive = product(a.absorptive, b.total()) + product(a.dispersive, b.absorptive);
  c.pole = product(a.pole, b.total()) + product(a.total(), b.pole);
  return c;
}

template <class Function>
Number partByPart(Number a, Function f) {
  a.dispersive = f(a.dispersive);
  a.absorptive = f(a.absorptive);
  a.pole = f(a.pole);
  return a;
}

/// One component of a colour symbol; colours count from 0.
std::optional<Complex> colourComponent(const std::string& name, const std::vector<int>& c) {
  const auto inRange = [&](std::size_t octets) {
    for (std::size_t k = 0; k < c.size(); ++k) {
      if (c[k] < 0 || c[k] >= (k < octets ? 8 : 3)) return false;
    }
    return true;
  };
  Complex sum = 0;
  if (name == "SUNT" && c.size() >= 2 && c.size() <= 6 && inRange(c.size() - 2)) {
    if (c.size() == 2) return c[0] == c[1] ? 1 : 0;
    std::vector<int> rest(c.begin() + 1, c.end());
    for (int k = 0; k < 3; ++k) {
      rest[rest.size() - 2] = k;
      sum += runtime::colourGenerator(c[0], c[c.size() - 2], k) * colourComponent(name, rest).value_or(0);
    }
    return sum;
  }
  if (name == "SUNTSum" && c.size() == 4 && inRange(0)) {
    for (int a = 0; a < 8; ++a) {
      sum += runtime::colourGenerator(a, c[0], c[1]) * runtime::colourGenerator(a, c[2], c[3]);
    }
    return sum;
  }
  if (name == "SUNF" && c.size() == 3 && inRange(3)) return runtime::structureConstant(c[0], c[1], c[2]);
  if (name == "SUNF" && c.size() == 4 && inRange(4)) {
    for (int a = 0; a < 8; ++a) {
      sum += runtime::structureConstant(c[0], c[1], a) * runtime::structureConstant(a, c[2], c[3]);
    }
    return sum;
  }
  return std::nullopt;
}

class NoSymbols : public Arithmetic {
  Number symbol(const Expr& e) override { throw InputError(e.where(), toString(e) + " is not a number"); }
};

}  // namespace

Complex principalPower(Complex base, Complex exponent) {
  const double n = exponent.real();
  if (exponent.imag() == 0 && n == std::round(n) && std::abs(n) <= 64) {
    Complex result = 1;
    for (int k = 0; k < std::abs(n); ++k) result = product(result, base);
    if (n >= 0) return result;
    return result.imag() == 0 ? Complex(1 / result.real()) : 1.0 / result;
  }
  if (base.imag() == 0) base = base.real();  // A negative zero would lie across the cut.
  if (exponent == 0.5) return std::sqrt(base);
  if (exponent.imag() == 0 && base.imag() == 0 && base.real() >= 0) return std::pow(base.real(), n);
  return std::pow(base, exponent);
}

Number Arithmetic::evaluate(const Expr& e) {
  if (e.isNumber()) return {e.toDouble()};
  if (e.isString()) throw InputError(e.where(), toString(e) + " is not a number");
  if (e.isSymbol()) {
    if (e.name() == "I") return {Complex(0, 1)};
    if (e.name() == "Pi") return {std::numbers::pi};
    if (e.name() == "E") return {std::numbers::e};
    if (e.name() == "Degree") return {std::numbers::pi / 180};
  } else if (e.head().isSymbol()) {
    if (const auto value = operation(e)) return *value;
    if (const auto value = function(e)) return *value;
    if (const auto value = indexFunction(e)) return *value;
  }
  return symbol(e);
}

std::optional<Number> Arithmetic::operation(const Expr& e) {
  if (e.isCall(Tag::Plus)) {
    Number result;
    for (const Expr& term : e.args()) result = sumOf(result, evaluate(term));
    return result;
  }
  if (e.isCall(Tag::Times)) {
    // A delta shields symbols that mean nothing where it vanishes.
    for (const Expr& factor : e.args()) {
      if (factor.isCall(Tag::IndexDelta, 2) && total(factor) == 0.0) return Number();
    }
    Number result(1);
    for (const Expr& factor : e.args()) result = productOf(result, evaluate(factor));
    return result;
  }
  if (e.isCall(Tag::Power, 2)) return Number(principalPower(total(e[0]), total(e[1])));
  if (e.isCall(Tag::If, 3) || e.isCall(Tag::IndexIf) || e.isCall(Tag::Which)) {
    std::size_t k = 0;
    for (; k + 1 < e.size(); k += 2) {
      if (holds(e[k])) return evaluate(e[k + 1]);
    }
    return k < e.size() ? evaluate(e[k]) : Number();
  }
  if ((e.isCall(Tag::IndexSum) || e.isCall(Tag::Sum)) && e.size() >= 2) return sum(e, 1, e[0]);
  return std::nullopt;
}

std::optional<Number> Arithmetic::function(const Expr& e) {
  if (e.isCall(Tag::Complex, 2)) return Number(total(e[0]) + Complex(0, 1) * total(e[1]));
  if (e.isCall(Tag::ArcTan, 2)) return Number(std::atan2(total(e[1]).real(), total(e[0]).real()));
  if (e.size() != 1) return std::nullopt;
  const std::string& name = e.name();
  if (name == "Identity") return evaluate(e[0]);
  if (name == "Conjugate") return partByPart(evaluate(e[0]), [](Complex z) { return std::conj(z); });
  if (name == "Re") return partByPart(evaluate(e[0]), [](Complex z) { return z.real(); });
  if (name == "Im") return partByPart(evaluate(e[0]), [](Complex z) { return z.imag(); });
  const auto found = elementaryFunctions().find(name);
  if (found == elementaryFunctions().end()) return std::nullopt;
  return Number(found->second(total(e[0])));
}

std::optional<Number> Arithmetic::indexFunction(const Expr& e) {
  if (e.isCall(Tag::IndexDelta, 2) || e.isCall(Tag::KroneckerDelta, 2)) {
    return Number(integer(e[0]) == integer(e[1]) ? 1 : 0);
  }
  if (e.isCall(Tag::IndexEps, 3) || e.isCall(Tag::SUNEps, 3)) {
    const auto order = [&](int a, int b) { return std::clamp(integer(e[b]) - integer(e[a]), -1, 1); };
    return Number(order(0, 1) * order(0, 2) * order(1, 2));
  }
  if (e.isCall(Tag::IndexOfMax, 1) && e[0].isCall(Tag::List) && e[0].size() > 0) {
    std::vector<double> values;
    for (const Expr& item : e[0].args()) values.push_back(total(item).real());
    return Number(static_cast<double>(std::ranges::max_element(values) - values.begin() + 1));
  }
  if (e.isCall(Tag::SUNT) || e.isCall(Tag::SUNTSum) || e.isCall(Tag::SUNF)) {
    std::vector<int> colours;
    for (const Expr& index : e.args()) colours.push_back(integer(index) - 1);
    if (const auto value = colourComponent(e.name(), colours)) return Number(*value);
    throw InputError(e.where(), "the indices of " + toString(e) + " do not fit SU(3)");
  }
  return std::nullopt;
}

Number Arithmetic::sum(const Expr& e, std::size_t iterator, const Expr& body) {
  if (iterator == e.size()) return evaluate(body);
  const Expr& range = e[iterator];
  if (!range.isCall(Tag::List) || range.size() < 2 || range.size() > 3 || !range[0].isSymbol()) {
    throw InputError(e.where(), "a sum runs over {i, n} or {i, first, last}, not " + toString(range));
  }
  const int first = range.size() == 3 ? integer(range[1]) : 1;
  const int last = integer(range.args().back());
  if (last - first > kMaxSumLength) throw InputError(e.where(), "this sum has too many terms");
  Number result;
  for (int i = first; i <= last; ++i) {
    result = sumOf(result, sum(e, iterator + 1, substitute(body, {{range[0].name(), Expr::integer(i)}})));
  }
  return result;
}

int Arithmetic::integer(const Expr& e) {
  const Complex value = total(e);
  if (value != std::round(value.real()) || std::abs(value) > 1e9) {
    throw InputError(e.where(), "the index " + toString(e) + " is not an integer");
  }
  return static_cast<int>(value.real());
}

bool Arithmetic::same(const Expr& a, const Expr& b) {
  if (setting(a) || setting(b)) return setting(a).value_or(a) == setting(b).value_or(b);
  return total(a) == total(b);
}

bool Arithmetic::holds(const Expr& condition) {
  if (const auto value = setting(condition)) return value->isSymbol(Tag::True);
  if (condition.isSymbol(Tag::True) || condition.isSymbol(Tag::False)) return condition.isSymbol(Tag::True);
  const auto each = [&](const Expr& part) { return holds(part); };
  if (condition.isCall(Tag::And)) return std::ranges::all_of(condition.args(), each);
  if (condition.isCall(Tag::Or)) return std::ranges::any_of(condition.args(), each);
  if (condition.isCall(Tag::Not, 1)) return !holds(condition[0]);
  if (condition.isCall(Tag::TrueQ, 1)) return holds(condition[0]);

  const auto ordered = [&](auto compare) {
    for (std::size_t k = 1; k < condition.size(); ++k) {
      if (!compare(total(condition[k - 1]).real(), total(condition[k]).real())) return false;
    }
    return true;
  };
  if (condition.isCall(Tag::Less)) return ordered(std::less<>());
  if (condition.isCall(Tag::LessEqual)) return ordered(std::less_equal<>());
  if (condition.isCall(Tag::Greater)) return ordered(std::greater<>());
  if (condition.isCall(Tag::GreaterEqual)) return ordered(std::greater_equal<>());
  if (condition.isCall(Tag::Equal, 2) || condition.isCall(Tag::SameQ, 2))
    return same(condition[0], condition[1]);
  if (condition.isCall(Tag::Unequal, 2) || condition.isCall(Tag::UnsameQ, 2)) {
    return !same(condition[0], condition[1]);
  }
  throw InputError(condition.where(), "cannot decide whether " + toString(condition) + " holds");
}

Complex constantValue(const Expr& e) { return NoSymbols().evaluate(e).total(); }

}  // namespace feynct
