// Expands a formula of the model into a sum of terms. The product of two SU(2) multiplets is
//   a.b = a_1 b_2 - a_2 b_1 for two doublets or two conjugate doublets,   a.b = Σ_i a_i b_i otherwise,
// and it also sums over the colour of a triplet and an antitriplet, or of two octets. PlusHC[x] = x + x†.
#include "derive/evaluate.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "syntax/printer.hpp"

namespace feynct {
namespace {

constexpr int kMaxExponent = 32;
constexpr std::size_t kMaxExpandedTerms = 50000;
constexpr std::size_t kMaxFieldsPerTerm = 8;
constexpr int kMaxEvaluationDepth = 500;
constexpr const char* kWhatDotJoins =
    "contract two of the same kind with '.'. Any other invariant, such as a triplet with two doublets, "
    "can be written only in components: a[[1]]";

GiNaC::ex compoundSymbol(Context& context, const Expr& spelling, const GiNaC::ex& base) {
  const bool real = (context.alphabet.conjugate(base) - base).expand().is_zero();
  return context.alphabet.symbol(spelling, real ? Alphabet::Reality::Real : Alphabet::Reality::Complex);
}

std::size_t monomialCount(const Sum& sum) {
  std::size_t count = 0;
  for (const Term& term : sum)
    count += GiNaC::is_a<GiNaC::add>(term.coefficient) ? term.coefficient.nops() : 1;
  return count;
}

class TermEvaluator {
 public:
  struct Value {
    std::vector<Sum> components;
    bool conjugated = false;  ///< Of a doublet.
  };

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
    Value value = (*this)(e);
    if (value.components.size() != 1) {
      throw InputError(e.where().line > 0 ? e.where() : where_,
                       "not gauge invariant: an SU(2) index is not contracted");
    }
    return std::move(value.components[0]);
  }

 private:
  [[noreturn]] void fail(const std::string& message) const { throw InputError(where_, message); }
  static Value singlet(Sum sum) { return {{std::move(sum)}}; }

  Value evaluatePart(const Expr& e) {
    if (e.kind() == Expr::Kind::Rational) return singlet(asSum(toNumeric(e)));
    if (e.kind() == Expr::Kind::Real) fail("write this number as a fraction, or make it a parameter");
    if (e.isString()) fail("expected a formula, not a string");
    if (e.isSymbol(Tag::I)) return singlet(asSum(GiNaC::I));
    if (e.isSymbol(Tag::Pi)) return singlet(asSum(context_.alphabet.symbol(e, Alphabet::Reality::Real)));
    if (e.isCall(Tag::Plus)) return add(e);
    if (e.isCall(Tag::Times)) return multiply(e);
    if (e.isCall(Tag::Power, 2)) return singlet(raise(e[0], e[1]));
    if (e.isCall(Tag::Sqrt, 1)) return singlet(raise(e[0], Expr::rational(1, 2)));
    if (e.isCall(Tag::Dot)) return contract(e);
    if (e.isCall(Tag::Part, 2)) return component(e);
    if (e.isCall(Tag::List) && e.size() > 0) {
      Value value;
      for (const Expr& item : e.args()) value.components.push_back(scalar(item));
      return value;
    }
    if (e.isCall(Tag::Conjugate, 1)) {
      Value value = (*this)(e[0]);
      for (Sum& sum : value.components) sum = conjugate(context_.alphabet, std::move(sum));
      value.conjugated = value.components.size() == 2 && !value.conjugated;
      return value;
    }
    if (e.isCall(Tag::PlusHC, 1) || e.isCall(Tag::Re, 1) || e.isCall(Tag::Im, 1))
      return singlet(withConjugate(e));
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
    Value value;
    for (int i = 0; i < name.components; ++i, ++first.species) value.components.push_back(asSum(first));
    return value;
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

  Value add(const Expr& e) {
    Value total;
    for (const Expr& operand : e.args()) {
      Value value = (*this)(operand);
      if (total.components.empty()) total = {std::vector<Sum>(value.components.size()), value.conjugated};
      if (value.components.size() != total.components.size() || value.conjugated != total.conjugated) {
        throw InputError(operand.where().line > 0 ? operand.where() : where_,
                         "not gauge invariant: the terms of this sum are in different SU(2) representations");
      }
      for (std::size_t i = 0; i < value.components.size(); ++i)
        total.components[i] += std::move(value.components[i]);
    }
    for (Sum& sum : total.components) sum = collect(context_.alphabet, std::move(sum));
    return total.components.empty() ? singlet({}) : total;
  }

  Value multiply(const Expr& e) {
    Value total = singlet(asSum(1));
    for (const Expr& operand : e.args()) {
      Value value = (*this)(operand);
      if (value.components.size() > 1) std::swap(value, total);
      if (value.components.size() > 1)
        fail(std::string("two SU(2) multiplets are multiplied; ") + kWhatDotJoins);
      for (Sum& sum : total.components) sum = product(sum, value.components[0]);
    }
    return total;
  }

  Value contract(const Expr& e) {
    if (e.size() != 2) fail("'.' joins two multiplets");
    const Value a = (*this)(e[0]);
    const Value b = (*this)(e[1]);
    const std::size_t size = a.components.size();
    if (b.components.size() != size)
      fail(std::string("'.' joins different SU(2) representations; ") + kWhatDotJoins);
    const bool epsilon = size == 2 && a.conjugated == b.conjugated;
    Sum sum;
    for (std::size_t i = 0; i < size; ++i) {
      sum +=
          GiNaC::ex(epsilon && i == 1 ? -1 : 1) * product(a.components[i], b.components[epsilon ? 1 - i : i]);
    }
    return singlet(withColourContracted(context_.alphabet, std::move(sum)));
  }

  Value component(const Expr& e) {
    const Value value = (*this)(e[0]);
    if (!e[1].isInteger() || e[1].numerator() < 1 || e[1].numerator() > std::ssize(value.components)) {
      fail(fmt::format("expected a component from 1 to {}", value.components.size()));
    }
    return singlet(value.components[e[1].numerator() - 1]);
  }

  Sum withConjugate(const Expr& e) {
    const Sum sum = scalar(e[0]);
    const Sum other = conjugate(context_.alphabet, sum);
    if (e.isCall(Tag::Im)) return collect(context_.alphabet, -GiNaC::I / 2 * (sum - other));
    return collect(context_.alphabet, GiNaC::numeric(1, e.isCall(Tag::Re) ? 2 : 1) * (sum + other));
  }

  Sum fixed(const Expr& e) {
    const Sum plain = scalar(e[0]);
    const ParameterSpec* parameter = e[0].isSymbol() ? context_.findParameter(e[0].name()) : nullptr;
    if (parameter == nullptr || parameter->complex || parameter->abbreviates || parameter->solved) {
      fail("Fixed takes a real parameter without indices that is neither solved nor an abbreviation");
    }
    return asSum(context_.alphabet.symbol(e, Alphabet::Reality::Real));
  }

  Sum raise(const Expr& base, const Expr& exponent) {
    if (exponent.kind() != Expr::Kind::Rational || exponent.denominator() > 2)
      fail("an exponent must be an integer or half of one");
    const int outer = exponent_;
    if (std::abs(exponent.numerator()) > kMaxExponent ||
        (exponent_ *= std::max(1, static_cast<int>(std::abs(exponent.numerator())))) > kMaxExponent) {
      fail("an exponent may be at most 32, nested ones multiplied");
    }
    Sum value = collect(context_.alphabet, scalar(base));
    exponent_ = outer;
    if (exponent.denominator() == 2) value = asSum(root(value));
    if (exponent.numerator() < 0) value = inverse(std::move(value));
    Sum result = asSum(1);
    for (int i = 0; i < std::abs(exponent.numerator()); ++i) result = product(result, value);
    return result;
  }

  GiNaC::ex root(const Sum& value) {
    constexpr long kLargestRadicand = 1000000;
    if (value.empty()) return 0;
    if (value.size() > 1 || !value[0].factors.empty() || !value[0].fields.empty())
      fail("a root may hold neither fields nor indices");
    const GiNaC::ex& base = value[0].coefficient;
    if (!base.info(GiNaC::info_flags::rational))
      return compoundSymbol(context_, Expr::call(Tag::Sqrt, {context_.write(value)}), base);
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
  return TermEvaluator(context, allowed)(e).components;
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

Sum withColourContracted(const Alphabet& alphabet, Sum sum) {
  for (Term& term : sum) {
    std::vector<Field*> open;
    for (Field& field : term.fields) {
      if (field.indices[Field::kColour].kind == Index::Kind::Open) open.push_back(&field);
    }
    if (open.size() != 2) continue;
    const int total = alphabet.colourOf(*open[0]) + alphabet.colourOf(*open[1]);
    if (total != 3 - 3 && total != 8 + 8) continue;
    const Index dummy{Index::Kind::Dummy, open[0]->indices[Field::kColour].type,
                      static_cast<std::uint16_t>(term.lastDummy() + 1)};
    open[0]->indices[Field::kColour] = open[1]->indices[Field::kColour] = dummy;
  }
  return collect(alphabet, std::move(sum));
}

GiNaC::ex reciprocal(Context& context, const GiNaC::ex& coefficient) {
  if (!GiNaC::is_a<GiNaC::add>(coefficient)) return 1 / coefficient;
  return 1 / compoundSymbol(context, context.write(asSum(coefficient)), coefficient);
}

}  // namespace feynct
