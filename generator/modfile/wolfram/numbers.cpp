// Numbers, sums, products and comparisons.

#include <algorithm>
#include <cmath>
#include <span>

#include "modfile/wolfram/kernel.hpp"

namespace feynct::wolfram {
namespace {

/// A term as a number times other factors. It refers to the term.
struct SplitTerm {
  Expr number = Expr::integer(1);
  std::span<const Expr> factors;

  explicit SplitTerm(const Expr& term) : factors(&term, 1) {
    if (!term.isCall(Tag::Times) || term.size() == 0) return;
    factors = term.args();
    if (!term[0].isNumber()) return;
    number = term[0];
    factors = factors.subspan(1);
  }

  std::size_t hashInAnyOrder() const {
    std::size_t hash = 0;
    for (const Expr& factor : factors) hash += factor.hash();
    return hash;
  }

  bool isLike(const SplitTerm& other) const {
    std::vector<Expr> mine(factors.begin(), factors.end()),
        theirs(other.factors.begin(), other.factors.end());
    std::sort(mine.begin(), mine.end());
    std::sort(theirs.begin(), theirs.end());
    return mine == theirs;
  }
};

bool hasRepeats(std::vector<std::size_t> hashes) {
  std::sort(hashes.begin(), hashes.end());
  return std::adjacent_find(hashes.begin(), hashes.end()) != hashes.end();
}

const Expr& baseOf(const Expr& factor) { return factor.isCall(Tag::Power, 2) ? factor[0] : factor; }
Expr exponentOf(const Expr& factor) { return factor.isCall(Tag::Power, 2) ? factor[1] : Expr::integer(1); }

/// A division by zero stays as it is: a definition may hold one for indices that no coupling uses.
Expr raised(const Expr& base, const Expr& exponent, const Location& where) {
  if (base.isZero() && exponent.isNumber() && !exponent.isZero()) {
    return exponent.toDouble() > 0 ? base : Expr::call(Tag::Power, {base, Expr::integer(-1)}, where);
  }
  if (!exponent.isInteger()) return power(base, exponent, where);
  const std::int64_t n = exponent.numerator();
  if (base.isSymbol(Tag::I)) {
    const std::int64_t quarter = (n % 4 + 4) % 4;
    return times({Expr::integer(quarter < 2 ? 1 : -1), quarter % 2 == 1 ? base : Expr::integer(1)}, where);
  }
  if (base.isCall(Tag::Sqrt, 1) && n % 2 == 0) return raised(base[0], Expr::integer(n / 2), where);
  if (base.isCall(Tag::IndexDelta) && n > 0) return base;
  if (base.isCall(Tag::Power, 2)) return raised(base[0], times({base[1], exponent}, where), where);
  if (!base.isCall(Tag::Times)) return power(base, exponent, where);
  auto factors = mapped(base.args(), [&](const Expr& factor) { return raised(factor, exponent, where); });
  return times(std::move(factors), where);
}

Result evaluatePower(Kernel& kernel, const Expr& call) {
  const Expr& base = call[0];
  if (base.isNumber() && base.toDouble() > 0 && call[1].kind() == Expr::Kind::Real) {
    return Expr::real(std::pow(base.toDouble(), call[1].toDouble()));
  }
  kernel.spend(base.size());
  const Expr value = raised(base, call[1], call.where());
  return value == call ? call : value;
}

/// Whether evaluating a sum or product may change it, like terms and factors aside.
bool needsFolding(const Expr& call, const Expr& neutral) {
  if (call.size() < 2 || call[0] == neutral || call[0].isZero()) return true;
  for (std::size_t i = 0; i < call.size(); ++i) {
    if ((i > 0 && call[i].isNumber()) || call[i].head() == call.head()) return true;
  }
  return false;
}

bool hasLikeTerms(const Expr& sum) {
  auto hashes = mapped(sum.args(), [](const Expr& term) { return SplitTerm(term).hashInAnyOrder(); });
  return hasRepeats(std::move(hashes));
}

bool hasLikeFactors(const Expr& product) {
  std::vector<std::size_t> hashes;
  hashes.reserve(product.size());
  for (const Expr& factor : product.args()) {
    if (!factor.isNumber()) hashes.push_back(baseOf(factor).hash());
  }
  return hasRepeats(std::move(hashes));
}

Result evaluatePlus(Kernel&, const Expr& call) {
  if (!needsFolding(call, Expr()) && !hasLikeTerms(call)) return call;
  return collectedSum(call.args(), call.where());
}

Result evaluateTimes(Kernel&, const Expr& call) {
  if (!needsFolding(call, Expr::integer(1)) && !hasLikeFactors(call)) return call;
  return collectedProduct(call.args(), call.where());
}

Result evaluateConjugate(Kernel&, const Expr& call) {
  const Expr& x = call[0];
  if (x.isNumber() || x.isCall(Tag::IndexDelta) || x.isCall(Tag::Abs) || x.isCall(Tag::Re) ||
      x.isCall(Tag::Im))
    return x;
  if (x.isSymbol(Tag::I)) return -x;
  if (x.isCall(Tag::Conjugate, 1)) return x[0];
  return std::nullopt;
}

Result evaluateSqrt(Kernel&, const Expr& call) {
  const Expr& x = call[0];
  if (!x.isNumber() || x.toDouble() < 0) return std::nullopt;
  if (x.kind() == Expr::Kind::Real) return Expr::real(std::sqrt(x.toDouble()));
  const auto root = [](std::int64_t n) { return std::min(std::llround(std::sqrt(n)), 3'000'000'000LL); };
  const Expr candidate = Expr::rational(root(x.numerator()), root(x.denominator()));
  return candidate * candidate == x ? Result(candidate) : std::nullopt;
}

Result evaluateDelta(Kernel&, const Expr& call) {
  if (hasPattern(call)) return std::nullopt;
  if (call[0] == call[1]) return Expr::integer(1);
  if (call[0].isInteger() && call[1].isInteger()) return Expr();
  return Expr::call(Tag::IndexDelta, call.args(), call.where());
}

Result evaluateEpsilon(Kernel&, const Expr& call) {
  int sign = 1;
  for (const auto& [i, j] : {std::pair(0, 1), std::pair(0, 2), std::pair(1, 2)}) {
    if (!call[i].isInteger() || !call[j].isInteger()) return std::nullopt;
    sign *= call[i] == call[j] ? 0 : call[i] < call[j] ? 1 : -1;
  }
  return Expr::integer(sign);
}

/// (w[i, j] h[..., i, j] + w[j, i] Conjugate[h[..., j, i]])/2
Result evaluateAddHC(Kernel& kernel, const Expr& call) {
  const Expr& h = call[0];
  std::vector<Expr> indices = h.args(), weights(2, Expr::integer(1));
  Expr transposed = h;
  if (const std::size_t n = h.size(); n >= 2) {
    if (call.size() == 2) {
      weights = {Expr::call(call[1], {h[n - 2], h[n - 1]}), Expr::call(call[1], {h[n - 1], h[n - 2]})};
    }
    std::swap(indices[n - 2], indices[n - 1]);
    transposed = Expr::call(h.head(), std::move(indices), h.where());
  }
  if (h.isCall(Tag::Times) || h.isCall(Tag::Plus)) transposed = h;
  const Expr half = Expr::rational(1, 2);
  return kernel.evaluate(half * weights[0] * h +
                         half * weights[1] * Expr::call(Tag::Conjugate, {transposed}));
}

/// True or False where that is certain.
Result equality(const Expr& a, const Expr& b) {
  if (a == b) return boolean(true);
  if (a.isNumber() && b.isNumber()) return boolean(a.toDouble() == b.toDouble());
  const auto isLiteral = [](const Expr& e) {
    return e.isNumber() || e.isString() || e.isSymbol(Tag::True) || e.isSymbol(Tag::False);
  };
  if (isLiteral(a) && isLiteral(b)) return boolean(false);
  if (!a.isCall(Tag::List) || !b.isCall(Tag::List)) return std::nullopt;
  for (std::size_t i = 0; i < std::min(a.size(), b.size()); ++i) {
    if (equality(a[i], b[i]) == boolean(false)) return boolean(false);
  }
  return a.size() == b.size() ? std::nullopt : Result(boolean(false));
}

Result evaluateEqual(Kernel&, const Expr& call) {
  for (std::size_t i = 1; i < call.size(); ++i) {
    if (Result equal = equality(call[i - 1], call[i]); equal != boolean(true)) return equal;
  }
  return boolean(true);
}

Result evaluateUnequal(Kernel& kernel, const Expr& call) {
  kernel.spend(call.size() * call.size());
  for (std::size_t i = 0; i < call.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const Result equal =
          call.isCall(Tag::UnsameQ) ? boolean(call[i] == call[j]) : equality(call[i], call[j]);
      if (!equal) return std::nullopt;
      if (*equal == boolean(true)) return boolean(false);
    }
  }
  return boolean(true);
}

Result evaluateSame(Kernel&, const Expr& call) {
  return boolean(std::ranges::adjacent_find(call.args(), std::not_equal_to()) == call.args().end());
}

bool allNumbers(const Expr& call) { return std::ranges::all_of(call.args(), &Expr::isNumber); }

template <class Order>
Result evaluateOrder(Kernel&, const Expr& call) {
  if (!allNumbers(call)) return std::nullopt;
  for (std::size_t i = 1; i < call.size(); ++i) {
    if (!Order()(call[i - 1].toDouble(), call[i].toDouble())) return boolean(false);
  }
  return boolean(true);
}

template <class Order>
Result evaluateExtreme(Kernel&, const Expr& call) {
  const Expr& items = call.size() == 1 && call[0].isCall(Tag::List) && call[0].size() > 0 ? call[0] : call;
  if (!allNumbers(items)) return std::nullopt;
  return std::ranges::min(items.args(), Order(), &Expr::toDouble);
}

Result evaluateMod(Kernel&, const Expr& call) {
  if (!call[0].isInteger() || !call[1].isInteger() || call[1].numerator() <= 0) return std::nullopt;
  const std::int64_t rest = call[0].numerator() % call[1].numerator();
  return Expr::integer(rest < 0 ? rest + call[1].numerator() : rest);
}

Result firstArgument(Kernel&, const Expr& call) { return call[0]; }
Result zeroAtZero(Kernel&, const Expr& call) { return call[0].isZero() ? Result(call[0]) : std::nullopt; }
Result oneAtZero(Kernel&, const Expr& call) {
  return call[0].isZero() ? Result(Expr::integer(1)) : std::nullopt;
}

}  // namespace

Expr collectedSum(std::vector<Expr> terms, const Location& where) {
  Expr sum = plus(std::move(terms), where);
  if (!sum.isCall(Tag::Plus) || !hasLikeTerms(sum)) return sum;
  std::vector<SplitTerm> distinct;
  std::unordered_map<std::size_t, std::size_t> positions;
  for (const Expr& term : sum.args()) {
    const SplitTerm split(term);
    const auto [entry, isNew] = positions.emplace(split.hashInAnyOrder(), distinct.size());
    if (!isNew && distinct[entry->second].isLike(split)) {
      distinct[entry->second].number = plus({distinct[entry->second].number, split.number}, where);
    } else {
      distinct.push_back(split);
    }
  }
  std::vector<Expr> collected;
  for (const SplitTerm& term : distinct) {
    std::vector<Expr> factors(term.factors.begin(), term.factors.end());
    factors.push_back(term.number);
    collected.push_back(times(std::move(factors), where));
  }
  return plus(std::move(collected), where);
}

Expr collectedProduct(std::vector<Expr> factors, const Location& where) {
  Expr product = times(std::move(factors), where);
  if (!product.isCall(Tag::Times) || !hasLikeFactors(product)) return product;
  std::vector<std::pair<Expr, std::vector<Expr>>> powers;
  std::unordered_map<Expr, std::size_t> positions;
  std::vector<Expr> collected;
  for (const Expr& factor : product.args()) {
    if (factor.isNumber()) {
      collected.push_back(factor);
      continue;
    }
    const auto [entry, isNew] = positions.emplace(baseOf(factor), powers.size());
    if (isNew) powers.emplace_back(baseOf(factor), std::vector<Expr>());
    powers[entry->second].second.push_back(exponentOf(factor));
  }
  for (const auto& [base, exponents] : powers) {
    if (hasPattern(base)) return product;
    collected.push_back(raised(base, collectedSum(exponents, where), where));
  }
  return times(std::move(collected), where);
}

const std::vector<Builtin>& arithmeticBuiltins() {
  constexpr std::size_t kAny = Builtin::kAny;
  const auto listable = [](const char* name, Result (*apply)(Kernel&, const Expr&)) {
    return Builtin{name, 1, 1, apply, Hold::None, true};
  };
  static const std::vector<Builtin> builtins = {
      {"Plus", 0, kAny, evaluatePlus, Hold::None, true},
      {"Times", 0, kAny, evaluateTimes, Hold::None, true},
      {"Power", 2, 2, evaluatePower, Hold::None, true},
      listable("Sqrt", evaluateSqrt),
      listable("Conjugate", evaluateConjugate),
      listable("Re", [](Kernel&, const Expr& c) { return c[0].isNumber() ? Result(c[0]) : std::nullopt; }),
      listable("Im", [](Kernel&, const Expr& c) { return c[0].isNumber() ? Result(Expr()) : std::nullopt; }),
      listable("Abs",
               [](Kernel&, const Expr& c) -> Result {
                 if (!c[0].isNumber()) return std::nullopt;
                 return c[0].toDouble() < 0 ? -c[0] : c[0];
               }),
      listable("Sin", zeroAtZero),
      listable("Tan", zeroAtZero),
      listable("Cos", oneAtZero),
      listable("Exp", oneAtZero),
      listable("ReTilde", zeroAtZero),
      listable("UVDivergentPart", zeroAtZero),
      {"Complex", 2, 2, [](Kernel&, const Expr& c) -> Result { return c[0] + c[1] * Expr::symbol(Tag::I); }},
      {"Rational", 2, 2, [](Kernel& k, const Expr& c) -> Result { return k.evaluate(c[0] / c[1]); }},
      {"Mod", 2, 2, evaluateMod},
      {"Min", 1, kAny, evaluateExtreme<std::less<>>},
      {"Max", 1, kAny, evaluateExtreme<std::greater<>>},
      {"IndexDelta", 2, 2, evaluateDelta},
      {"KroneckerDelta", 2, 2, evaluateDelta},
      {"IndexEps", 3, 3, evaluateEpsilon},
      {"AddHC", 1, 2, evaluateAddHC},

      // These change the form of an expression, never its value.
      {"Identity", 1, 1, firstArgument},
      {"Evaluate", 1, 1, firstArgument},
      {"Expand", 1, 1, firstArgument},
      {"Factor", 1, 1, firstArgument},
      {"Together", 1, 1, firstArgument},
      {"Simplify", 1, 1, firstArgument},
      {"FullSimplify", 1, 1, firstArgument},

      {"Equal", 0, kAny, evaluateEqual},
      {"Unequal", 0, kAny, evaluateUnequal},
      {"SameQ", 0, kAny, evaluateSame},
      {"UnsameQ", 0, kAny, evaluateUnequal},
      {"Less", 0, kAny, evaluateOrder<std::less<>>},
      {"LessEqual", 0, kAny, evaluateOrder<std::less_equal<>>},
      {"Greater", 0, kAny, evaluateOrder<std::greater<>>},
      {"GreaterEqual", 0, kAny, evaluateOrder<std::greater_equal<>>},
      {"TrueQ", 1, 1, [](Kernel&, const Expr& c) -> Result { return boolean(c[0].isSymbol(Tag::True)); }},
      {"NumberQ", 1, 1, [](Kernel&, const Expr& c) -> Result { return boolean(c[0].isNumber()); }},
      {"IntegerQ", 1, 1, [](Kernel&, const Expr& c) -> Result { return boolean(c[0].isInteger()); }},
      {"OddQ", 1, 1,
       [](Kernel&, const Expr& c) -> Result {
         return boolean(c[0].isInteger() && c[0].numerator() % 2 != 0);
       }},
      {"EvenQ", 1, 1,
       [](Kernel&, const Expr& c) -> Result {
         return boolean(c[0].isInteger() && c[0].numerator() % 2 == 0);
       }},
      {"Positive", 1, 1,
       [](Kernel&, const Expr& c) {
         return c[0].isNumber() ? Result(boolean(c[0].toDouble() > 0)) : std::nullopt;
       }},
  };
  return builtins;
}

}  // namespace feynct::wolfram
