// Expands a formula of the model into a sum of terms. PlusHC[x] = x + x†; multiplet_product.cpp has the
// operations on gauge indices.
#include "derive/evaluate.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "derive/multiplet_product.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

constexpr int kMaxExponent = 32;
constexpr std::size_t kMaxExpandedTerms = 50000;
constexpr std::size_t kMaxFieldsPerTerm = 8;
constexpr int kMaxEvaluationDepth = 500;

/// The operations on gauge indices, with their least and greatest counts of arguments. A model may use their
/// names for something else.
const std::map<std::string, std::pair<std::size_t, std::size_t>> kGroupOperations{
    {"T", {2, 3}},      {"Pauli", {2, 3}},  {"Channel", {3, 12}}, {"Eps", {2, 4}},
    {"Matrix", {1, 1}}, {"Dagger", {1, 1}}, {"Tr", {1, 1}},       {"Tilde", {1, 1}}};

std::size_t monomialCount(const Sum& sum) {
  std::size_t count = 0;
  for (const Term& term : sum)
    count += GiNaC::is_a<GiNaC::add>(term.coefficient) ? term.coefficient.nops() : 1;
  return count;
}

class TermEvaluator {
 public:
  /// A sum. All terms without gauge indices are in one product.
  using Value = std::vector<MultipletProduct>;

  TermEvaluator(Context& context, const Allowed& allowed) : context_(context), allowed_(allowed) {}

  Value operator()(const Expr& e) {
    const Location outer = std::exchange(where_, e.where().line > 0 ? e.where() : where_);
    if (++depth_ > kMaxEvaluationDepth) fail("the expression is circular, or nested too deeply");
    Value value = evaluatePart(e);
    --depth_;
    where_ = outer;
    return value;
  }

  Sum scalar(const Expr& e) {
    Sum sum;
    for (MultipletProduct& product : (*this)(e))
      sum += product.slots.empty() ? std::move(product.parts[{}])
                                   : Contraction(context_, std::move(product)).invariant();
    return sum;
  }

 private:
  [[noreturn]] void fail(const std::string& message) const { throw InputError(where_, message); }
  Value singlet(Sum sum) const {
    Value value(1);
    value[0].where = where_;
    if (!sum.empty()) value[0].parts[{}] = std::move(sum);
    return value;
  }

  Value evaluatePart(const Expr& e) {
    if (e.kind() == Expr::Kind::Rational) return singlet(asSum(toNumeric(e)));
    if (e.kind() == Expr::Kind::Real) fail("write this number as a fraction, or make it a parameter");
    if (e.isString()) fail("expected a formula, not a string");
    if (e.isSymbol(Tag::I)) return singlet(asSum(GiNaC::I));
    if (e.isSymbol(Tag::Pi)) return singlet(asSum(context_.alphabet.symbol(e, Alphabet::Reality::Real)));
    if (e.isCall(Tag::Plus)) return add(e);
    if (e.isCall(Tag::Times)) return multiply(e);
    if (e.isCall(Tag::Power, 2)) return raise(e[0], e[1]);
    if (e.isCall(Tag::Sqrt, 1)) return raise(e[0], Expr::rational(1, 2));
    if (e.isCall(Tag::Dot) && e.size() > 1) return chain(e);
    if (e.isCall(Tag::Part) && e.size() > 1) return component(e);
    if (e.isCall(Tag::List) && e.size() > 0) return multiplet(e);
    if (e.isCall(Tag::Conjugate, 1)) return conjugateValue((*this)(e[0]));
    if (e.isCall(Tag::PlusHC, 1) || e.isCall(Tag::Re, 1) || e.isCall(Tag::Im, 1)) return withConjugate(e);
    if (e.isCall() && allowed_.gaugeFields && kGroupOperations.contains(e.name()) &&
        !context_.model.names.contains(e.name()))
      return groupOperation(e);
    if (e.isCall(Tag::IndexDelta, 2)) return singlet(asSum(indexDelta(e)));
    if (e.isCall(Tag::Fixed, 1)) return singlet(fixed(e));
    if (e.isCall(Tag::Left, 1) || e.isCall(Tag::Right, 1)) return field(e[0], &e);
    return context_.isField(e) ? field(e, nullptr) : singlet(named(e));
  }

  Factor indexDelta(const Expr& e) {
    const Index first = context_.index(e[0], where_);
    // Where variables are summed over, IndexDelta[g, g] must not lose its own: it is tied to a second one.
    if (e[0] == e[1] && !first.isValue() && (allowed_.gaugeFields || allowed_.massFields))
      return delta(first, context_.alphabet.variable(e[0].name() + "$twin", first.type));
    return delta(first, context_.index(e[1], where_));
  }

  Sum named(const Expr& e) {
    if (const ParameterSpec* parameter = context_.findParameter(e.name())) {
      if (parameter->name.isCall()) return asSum(context_.factor(e));
      if (e.isCall()) fail("'" + e.name() + "' takes no indices");
      if (parameter->abbreviates) return scalar(*parameter->abbreviates);
      return asSum(context_.alphabet.symbol(e, Alphabet::Reality::Real));
    }
    if (allowed_.constants && context_.isConstant(e.name())) return asSum(context_.factor(e));
    if (allowed_.other) {
      if (std::optional<Sum> value = allowed_.other(e)) return *value;
    }
    context_.failUndeclared(e, {"Sqrt", "Conjugate", "PlusHC", "Fixed", "Left", "Right", "IndexDelta"});
  }

  Value field(const Expr& e, const Expr* handedness) {
    Field first = context_.field(e);
    const FieldName& name = context_.origin(first.species);
    const bool gauge = name.stage == FieldName::Stage::Gauge;
    const FieldKind kind = context_.alphabet.species[first.species].kind;
    if (!(gauge ? allowed_.gaugeFields : allowed_.massFields) || kind == FieldKind::Ghost) {
      fail("the field '" + e.name() + "' cannot be used here" +
           (allowed_.gaugeFields ? "; write the Lagrangian in the fields of the gauge basis" : ""));
    }
    const bool fourComponent = kind == FieldKind::Fermion && name.stage == FieldName::Stage::Particle;
    if (fourComponent && handedness == nullptr)
      fail(fmt::format("expected Left[{0}] or Right[{0}]", toString(e)));
    if (!fourComponent && handedness != nullptr)
      fail("only a fermion among the particles has a Left and a Right part");
    if (handedness != nullptr) first.right = handedness->isCall(Tag::Right);
    MultipletProduct all = multipletOf(context_, first);
    all.where = where_;
    return {Contraction(context_, std::move(all)).result()};
  }

  Sum product(const Sum& a, const Sum& b) {
    if ((terms_ += monomialCount(a) * monomialCount(b)) > kMaxExpandedTerms) {
      fail("the expression has more than 50000 terms once it is expanded");
    }
    Sum result = collect(context_.alphabet, a * b);
    if (std::ranges::any_of(result,
                            [](const Term& term) { return term.fields.size() > kMaxFieldsPerTerm; })) {
      fail("the term has a dimension above four");
    }
    return result;
  }

  /// Adds up the products that have equal slots: all of them, or those that have none.
  Value merged(Value value, bool all = false) const {
    Value result;
    for (MultipletProduct& next : value) {
      const auto same = all || next.slots.empty()
                            ? std::ranges::find(result, next.slots, &MultipletProduct::slots)
                            : result.end();
      if (same == result.end()) {
        if (!next.parts.empty() || result.empty()) result.push_back(std::move(next));
        continue;
      }
      for (auto& [values, sum] : next.parts) same->parts[values] += std::move(sum);
    }
    for (MultipletProduct& one : result) {
      for (auto& part : one.parts) part.second = collect(context_.alphabet, std::move(part.second));
      std::erase_if(one.parts, [](const auto& part) { return part.second.empty(); });
    }
    return result;
  }

  Value add(const Expr& e) {
    Value total;
    for (const Expr& operand : e.args()) std::ranges::move((*this)(operand), std::back_inserter(total));
    return merged(std::move(total));
  }

  using Operation = std::function<void(Contraction&)>;

  /// Applies an operation to each product of one term of each operand.
  Value combined(std::vector<Value> operands, const Operation& operation = {}) {
    Value total = std::move(operands[0]);
    for (int k = 1; k < std::ssize(operands); ++k) {
      for (MultipletProduct& factor : operands[k]) {
        for (MultipletProduct::Slot& slot : factor.slots) slot.operand = k;
      }
      for (const MultipletProduct& start : std::exchange(total, {})) {
        for (const MultipletProduct& factor : operands[k])
          total.push_back(
              outerProduct(start, factor, [this](const Sum& a, const Sum& b) { return product(a, b); }));
      }
    }
    for (MultipletProduct& one : total) {
      one.where = where_;
      Contraction contraction(context_, std::move(one));
      if (operation) operation(contraction);
      one = std::move(contraction).result();
    }
    return total.size() > 1 ? merged(std::move(total)) : total;
  }

  Value multiply(const Expr& e) {
    Value total = singlet(asSum(1));
    for (const Expr& operand : e.args()) total = combined({std::move(total), (*this)(operand)});
    return total;
  }

  Value chain(const Expr& e) {
    Value total = (*this)(e[0]);
    for (std::size_t k = 1; k < e.size(); ++k)
      total = combined({std::move(total), (*this)(e[k])}, [](Contraction& c) { c.dot(); });
    return total;
  }

  Value scaledValue(const GiNaC::ex& factor, Value value) {
    return combined({singlet(asSum(factor)), std::move(value)});
  }

  Value conjugateValue(Value value) const {
    for (MultipletProduct& one : value) one = conjugateProduct(context_, std::move(one));
    return value;
  }

  Value groupOperation(const Expr& e) {
    const std::string& name = e.name();
    const auto [least, greatest] = kGroupOperations.at(name);
    if (e.size() < least || e.size() > greatest)
      fail(fmt::format("{} cannot take {} arguments", name, e.size()));
    const std::size_t count = name == "Eps" ? e.size() : std::min<std::size_t>(least, 2);
    std::vector<Value> operands;
    for (std::size_t k = 0; k < count; ++k) operands.push_back((*this)(e[k]));
    if (name == "Dagger" || name == "Tilde") operands[0] = conjugateValue(std::move(operands[0]));
    const std::vector<Expr> options(e.args().begin() + static_cast<std::ptrdiff_t>(count), e.args().end());
    const int group = options.empty() ? -1 : context_.model.groupNamed(options[0]);
    if (name != "Channel" && !options.empty() && group < 0)
      fail("the third argument of " + name + " is the name of a group");
    Value value = combined(std::move(operands), [&](Contraction& c) {
      if (name == "T" || name == "Pauli") c.generator(group);
      if (name == "Channel") c.channel(options);
      if (name == "Eps") c.epsilon(static_cast<int>(count));
      if (name == "Matrix") c.matrix();
      if (name == "Dagger") c.transpose();
      if (name == "Tr") c.trace();
      if (name == "Tilde") c.flipBases();
    });
    return name == "Pauli" ? scaledValue(2, std::move(value)) : value;
  }

  /// A list transforms under the first SU(2).
  Value multiplet(const Expr& e) {
    const std::vector<GaugeGroup>& groups = context_.model.groups;
    const auto group = std::ranges::find(groups, 2, &GaugeGroup::rank);
    Value total;
    for (int k = 0; k < std::ssize(e.args()); ++k) {
      const MultipletProduct unit{{{group == groups.end() ? -2 : static_cast<int>(group - groups.begin()),
                                    Irrep({static_cast<int>(e.size()) - 1})}},
                                  {{{k}, asSum(1)}}};
      std::ranges::move(e.size() == 1 ? (*this)(e[k]) : combined({{unit}, (*this)(e[k])}),
                        std::back_inserter(total));
    }
    return merged(std::move(total), true);
  }

  Value component(const Expr& e) {
    Value value = (*this)(e[0]);
    for (std::size_t k = 1; k < e.size(); ++k)
      value = combined({std::move(value)}, [&](Contraction& c) { c.component(e[k]); });
    return value;
  }

  Value withConjugate(const Expr& e) {
    Value value = (*this)(e[0]);
    std::ranges::move(scaledValue(e.isCall(Tag::Im) ? -1 : 1, conjugateValue(value)),
                      std::back_inserter(value));
    value = merged(std::move(value));
    return e.isCall(Tag::PlusHC)
               ? value
               : scaledValue(e.isCall(Tag::Im) ? -GiNaC::I / 2 : GiNaC::ex(1) / 2, std::move(value));
  }

  /// Each symbol gets a twin, which parameter_shifts.cpp does not shift.
  Sum fixed(const Expr& e) {
    Alphabet& alphabet = context_.alphabet;
    const ParameterSpec* parameter = e[0].isSymbol() ? context_.findParameter(e[0].name()) : nullptr;
    Sum sum = scalar(e[0]);
    bool plain = parameter == nullptr || !parameter->abbreviates;
    for (Term& term : sum) {
      GiNaC::exmap twins;
      for (const Monomial& monomial : alphabet.monomials(term.coefficient.expand())) {
        for (const auto& power : monomial.powers) {
          const Alphabet::Symbol symbol = alphabet.symbolAt(power.first);
          if (!GiNaC::is_a<GiNaC::symbol>(symbol.value) || symbol.spelling.isCall(Tag::Fixed)) continue;
          parameter = context_.findParameter(symbol.spelling.name());
          plain = plain && alphabet.conjugate(symbol.value).is_equal(symbol.value) &&
                  (parameter == nullptr || !parameter->solved);
          twins[symbol.value] =
              alphabet.compoundSymbol(Expr::call(Tag::Fixed, {symbol.spelling}), symbol.value, 1);
        }
      }
      plain = plain && term.factors.empty() && term.fields.empty();
      term.coefficient = term.coefficient.subs(twins, kSymbolsOnly);
    }
    if (!plain)
      fail("Fixed takes real parameters without indices that are neither solved nor an abbreviation");
    return sum;
  }

  Value raise(const Expr& base, const Expr& exponent) {
    if (exponent.kind() != Expr::Kind::Rational || exponent.denominator() > 2)
      fail("an exponent must be an integer or half of one");
    const int outer = exponent_;
    if (std::abs(exponent.numerator()) > kMaxExponent ||
        (exponent_ *= std::max(1, static_cast<int>(std::abs(exponent.numerator())))) > kMaxExponent) {
      fail("an exponent may be at most 32, nested ones multiplied");
    }
    Value value;
    if (exponent.isInteger() && exponent.numerator() >= 0) {
      value = (*this)(base);
    } else {
      Sum sum = collect(context_.alphabet, scalar(base));
      if (exponent.denominator() == 2) sum = asSum(root(sum));
      value = singlet(exponent.numerator() < 0 ? inverse(std::move(sum)) : std::move(sum));
    }
    exponent_ = outer;
    Value result = singlet(asSum(1));
    for (int i = 0; i < std::abs(exponent.numerator()); ++i) result = combined({std::move(result), value});
    return result;
  }

  GiNaC::ex root(const Sum& value) {
    constexpr long kLargestRadicand = 1000000;
    if (value.empty()) return 0;
    if (value.size() > 1 || !value[0].factors.empty() || !value[0].fields.empty())
      fail("a root may hold neither fields nor indices");
    const GiNaC::ex& base = value[0].coefficient;
    if (!base.info(GiNaC::info_flags::rational))
      return context_.alphabet.compoundSymbol(Expr::call(Tag::Sqrt, {context_.write(value)}), base, 0.5);
    const auto& number = GiNaC::ex_to<GiNaC::numeric>(base);
    const GiNaC::numeric whole = GiNaC::abs(number.numer() * number.denom());
    if (whole > kLargestRadicand) fail("the number under this root is too large; make it a parameter");
    GiNaC::ex result = (number.is_negative() ? GiNaC::ex(GiNaC::I) : GiNaC::ex(1)) / number.denom();
    for (int rest = whole.to_int(), prime = 2; rest > 1; ++prime) {
      for (; rest % prime == 0; rest /= prime) result *= context_.alphabet.squareRoot(prime);
    }
    return result;
  }

  Sum inverse(Sum value) {
    value = context_.simplify(std::move(value));
    if (value.empty()) fail("division by zero");
    if (value.size() > 1 || !value[0].fields.empty())
      fail("a denominator may hold neither fields nor a sum with indices");
    for (Factor& factor : value[0].factors) {
      if (factor.head == Factor::Delta) fail("division by zero");
      factor.power = static_cast<std::int16_t>(-factor.power);
    }
    value[0].coefficient = reciprocal(context_, value[0].coefficient);
    return value;
  }

  Context& context_;
  const Allowed& allowed_;
  Location where_;
  int depth_ = 0, exponent_ = 1;
  std::size_t terms_ = 0;
};

}  // namespace

std::vector<Sum> evaluate(Context& context, const Expr& e, const Allowed& allowed) {
  std::vector<Sum> components;
  for (MultipletProduct& product : TermEvaluator(context, allowed)(e)) {
    if (product.parts.empty() && !components.empty()) continue;
    std::vector<Sum> own = Contraction(context, std::move(product)).components();
    if (std::ranges::all_of(components, &Sum::empty)) components.assign(own.size(), {});
    if (own.size() != components.size())
      throw InputError(e.where(), "the terms of this sum have different numbers of components");
    for (std::size_t k = 0; k < own.size(); ++k)
      components[k] = collect(context.alphabet, components[k] + own[k]);
  }
  return components;
}

Sum evaluateScalar(Context& context, const Expr& e, const Allowed& allowed) {
  return collect(context.alphabet, TermEvaluator(context, allowed).scalar(e));
}

GiNaC::ex evaluateCoefficient(Context& context, const Expr& e) {
  const Sum sum = evaluateScalar(context, e);
  if (sum.empty()) return 0;
  if (sum.size() > 1 || !sum[0].factors.empty())
    throw InputError(e.where(), "expected an expression without indices");
  return sum[0].coefficient;
}

GiNaC::ex reciprocal(Context& context, const GiNaC::ex& coefficient) {
  if (!GiNaC::is_a<GiNaC::add>(coefficient)) return 1 / coefficient;
  return 1 / context.alphabet.compoundSymbol(context.write(asSum(coefficient)), coefficient, 1);
}

}  // namespace feynct
