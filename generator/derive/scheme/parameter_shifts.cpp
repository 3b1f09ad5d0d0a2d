// With the bare parameters p + δp, any X changes by δX = Σ_p (∂X/∂p) δp, taken at the tree-level values.
// δp is the stated shift, or comes from shift_sources.cpp or solved_parameters.cpp; δFixed[p] = 0.
#include "derive/scheme/parameter_shifts.hpp"

#include "algebra/coefficients.hpp"
#include "derive/evaluate.hpp"
#include "derive/scheme/shift_sources.hpp"
#include "model/names.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// The parameter whose value is `e`, or else a symbol of its own.
GiNaC::ex functionValue(Context& context, const Expr& e) {
  for (const ParameterSpec& parameter : context.model.parameters) {
    if (parameter.value == e && parameter.name.isSymbol() && !parameter.input && !parameter.abbreviates)
      return evaluateCoefficient(context, parameter.name);
  }
  const Sum symbol = evaluateValue(context, e);
  return symbol[0].coefficient;
}

/// δf(x) = f'(x) δx
Sum shiftOfFunction(Context& context, ParameterShifts& shifts, const Expr& e) {
  const Sum inner = shifts.shift(evaluateValue(context, e[0]));
  if (inner.empty()) return {};
  const auto of = [&](const char* function) { return functionValue(context, Expr::call(function, {e[0]})); };
  if (e.isCall(Tag::Sin)) return of("Cos") * inner;
  if (e.isCall(Tag::Cos)) return -of("Sin") * inner;
  if (e.isCall(Tag::Tan)) return (1 + GiNaC::pow(of("Tan"), 2)) * inner;
  if (e.isCall(Tag::Exp)) return of("Exp") * inner;
  return evaluateValue(context, power(e[0], Expr::integer(-1))) * inner;
}

/// The shift of an input for which another parameter has the counterterm.
Sum inheritedShift(Context& context, ParameterShifts& shifts, const ParameterSpec& input) {
  if (const std::optional<Expr> alias = shiftedAlias(context.model, input.name))
    return shifts.shift(evaluateScalar(context, *alias));
  return followsAlternative(context, input)
             ? shifts.shift(evaluateValue(context, input.value.value_or(Expr())))
             : Sum{};
}

/// A parameter without a stated shift follows the ones that it is computed from.
Sum shiftOfDeclaration(Context& context, ParameterShifts& shifts, const ParameterSpec& parameter) {
  if (parameter.shift) {
    const auto ofOthers = [&](const Expr& e) {
      return e.isCall(Tag::Shift, 1) ? std::optional(shifts.shift(evaluateValue(context, e[0])))
                                     : std::nullopt;
    };
    Sum shift = evaluateScalar(context, *parameter.shift, {.constants = true, .other = ofOthers});
    for (const Term& term : shift) {
      int order = 0;
      for (const Factor& factor : term.factors)
        order += context.alphabet.heads[factor.head].constant ? std::abs(factor.power) : 0;
      if (order != 1)
        throw InputError(parameter.shift->where(), "each term of a shift holds exactly one constant");
    }
    return shifts.tree(std::move(shift));
  }
  if (parameter.input) return inheritedShift(context, shifts, parameter);
  if (!parameter.value || !passesShiftsOn(context, *parameter.value)) return {};
  if (isSmoothFunction(*parameter.value)) return shiftOfFunction(context, shifts, *parameter.value);
  return shifts.shift(evaluateValue(context, *parameter.value));
}

}  // namespace

Sum evaluateValue(Context& context, const Expr& e,
                  const std::function<std::optional<Sum>(const Expr&)>& other) {
  const auto function = [&](const Expr& part) -> std::optional<Sum> {
    if (!isSmoothFunction(part) || !passesShiftsOn(context, part)) return other ? other(part) : std::nullopt;
    const bool real = context.isReal(evaluateValue(context, part[0]));
    return asSum(context.alphabet.symbol(part, real ? Alphabet::Reality::Real : Alphabet::Reality::Complex));
  };
  return evaluateScalar(context, e, {.other = function});
}

ParameterShifts::ParameterShifts(Context& context, const MassTerms& massTerms) : context_(context) {
  for (const ParameterSpec& parameter : context.model.parameters) {
    if (parameter.name.isCall() || parameter.complex) continue;
    context.alphabet.compoundSymbol(Expr::call(Tag::Fixed, {parameter.name}),
                                    context.alphabet.symbol(parameter.name, Alphabet::Reality::Real), 1);
  }
  for (const ParameterSpec& parameter : context.model.parameters) {
    if (parameter.absent && parameter.name.isCall())
      absentHeads_.insert(context.factorHead(parameter.name.name()));
    if (!parameter.absent || parameter.name.isCall()) continue;
    const GiNaC::ex symbol = evaluateCoefficient(context, parameter.name);
    treeValues_[symbol] = treeValues_[context.alphabet.conjugate(symbol)] = 0;
  }
  for (const Alphabet::Symbol& symbol : context.alphabet.symbols()) {
    if (!symbol.spelling.isCall(Tag::Fixed) || !symbol.meaning) continue;
    treeValues_[symbol.value] = symbol.meaning->first;
    unfixed_[context.alphabet.numberOf(symbol.value)] = context.alphabet.numberOf(symbol.meaning->first);
  }
  solve(massTerms);
  for (const ParameterSpec& parameter : context.model.parameters) {
    if (parameter.shift) shiftOfDeclaration(context, *this, parameter);  // Unused shifts are checked too.
  }
}

ParameterShifts ParameterShifts::with(const std::map<Expr, Sum>& shifts) const {
  ParameterShifts copy = *this;
  copy.coefficientShifts_.clear();
  for (const auto& [name, shift] : shifts) {
    const GiNaC::ex symbol = evaluateCoefficient(context_, name);
    copy.symbolShifts_[context_.alphabet.numberOf(context_.alphabet.conjugate(symbol))] =
        conjugate(context_.alphabet, shift);
    copy.symbolShifts_[context_.alphabet.numberOf(symbol)] = shift;
  }
  return copy;
}

GiNaC::ex ParameterShifts::treeValue(const GiNaC::ex& coefficient) {
  const auto [entry, isNew] = knownTreeValues_.try_emplace(coefficient);
  if (!isNew) return entry->second;
  const GiNaC::ex value =
      holdsKeyOf(coefficient, treeValues_) ? coefficient.subs(treeValues_, kSymbolsOnly) : coefficient;
  return entry->second = context_.simplifier.normalForm(value.expand());
}

Sum ParameterShifts::tree(Sum sum) {
  for (Term& term : sum) term.coefficient = treeValue(term.coefficient);
  std::erase_if(sum, [this](const Term& term) { return isAbsent(term); });
  return inWrittenForms(std::move(sum));
}

bool ParameterShifts::isAbsent(const Term& term) const {
  return term.coefficient.is_zero() ||
         std::ranges::any_of(term.factors, [this](const Factor& f) { return absentHeads_.contains(f.head); });
}

Sum ParameterShifts::declaredShift(const Expr& spelling) {
  if (spelling.isCall(Tag::Fixed) || spelling.isSymbol(Tag::Pi)) return {};
  if (spelling.isSymbol())
    return shiftOfDeclaration(context_, *this, *context_.findParameter(spelling.name()));
  if (isSmoothFunction(spelling)) return shiftOfFunction(context_, *this, spelling);
  if (!spelling.isCall(Tag::Sqrt)) return shift(evaluateValue(context_, spelling));
  return 1 / (2 * context_.alphabet.symbol(spelling, Alphabet::Reality::Real)) *
         shift(evaluateValue(context_, spelling[0]));
}

const Sum& ParameterShifts::symbolShift(int symbol) {
  if (const auto found = symbolShifts_.find(symbol); found != symbolShifts_.end()) return found->second;
  Alphabet& alphabet = context_.alphabet;
  const Expr spelling = alphabet.symbolAt(symbol).spelling;
  if (!inProgress_.insert(symbol).second)
    throw InputError(spelling.where(), "the shift of '" + toString(spelling) + "' is circular");
  Sum value = spelling.isCall(Tag::Conjugate)
                  ? conjugate(alphabet, symbolShift(alphabet.numberOf(
                                            alphabet.symbol(spelling[0], Alphabet::Reality::Complex))))
                  : declaredShift(spelling);
  inProgress_.erase(symbol);
  return symbolShifts_[symbol] = std::move(value);
}

const Sum& ParameterShifts::coefficientShift(const GiNaC::ex& coefficient) {
  if (const auto found = coefficientShifts_.find(coefficient); found != coefficientShifts_.end())
    return found->second;
  Alphabet& alphabet = context_.alphabet;
  std::map<int, std::vector<Monomial>> derivatives;
  for (const Monomial& monomial : alphabet.monomials(coefficient)) {
    for (std::size_t i = 0; i < monomial.powers.size(); ++i) {
      const int symbol = monomial.powers[i].first;
      if (!GiNaC::is_exactly_a<GiNaC::realsymbol>(alphabet.symbolAt(symbol).value) ||
          symbolShift(symbol).empty())
        continue;
      Monomial& derivative = derivatives[symbol].emplace_back(monomial);
      derivative.number *= derivative.powers[i].second--;
      for (const auto& [number, exponent] : std::exchange(derivative.powers, {})) {
        const auto plain = unfixed_.find(number);
        multiply(derivative.powers, plain == unfixed_.end() ? number : plain->second, exponent);
      }
    }
  }
  Sum sum;
  for (const auto& [symbol, derivative] : derivatives)
    sum += treeValue(alphabet.sum(derivative)) * symbolShift(symbol);
  return coefficientShifts_[coefficient] = context_.simplify(std::move(sum));
}

/// That of the factor to the first power. It has the factor's dummies, and none of its own.
Sum ParameterShifts::factorShift(const Factor& factor) {
  if (const auto found = factorShifts_.find(factor); found != factorShifts_.end()) return found->second;
  Sum value;
  if (const auto declaration = context_.declarationOf(factor)) {
    if (!inProgress_.insert(-factor.head).second) {
      throw InputError(declaration->first->name.where(),
                       "the shift of '" + declaration->first->name.name() + "' is circular");
    }
    value = renamed(shiftOfDeclaration(context_, *this, *declaration->first), declaration->second);
    if (!declaration->first->shift) value += elementShifts(*declaration->first, declaration->second);
    inProgress_.erase(-factor.head);
  }
  return factorShifts_[factor] = factor.conjugate ? conjugate(context_.alphabet, value) : value;
}

/// Σ δ(indices, position) δ(element), for a parameter that lists its elements.
Sum ParameterShifts::elementShifts(const ParameterSpec& parameter, const Renaming& indices) {
  Sum sum;
  if (!parameter.elements || !passesShiftsOn(context_, *parameter.elements)) return sum;
  for (const Bindings& position : allValues(variablesOf(context_.model, parameter.name))) {
    Term deltas;
    for (const auto& [variable, value] : position)
      deltas.factors.push_back(delta(context_.index(Expr::symbol(variable), {}), context_.index(value, {})));
    const Expr element = substitute(elementOf(context_.model, parameter, position), position);
    sum += renamed({deltas}, indices) * shift(evaluateValue(context_, element));
  }
  return sum;
}

Sum ParameterShifts::shift(const Sum& sum) {
  Sum result;
  for (const Term& term : sum) {
    const auto add = [&](const GiNaC::ex& weight, const std::vector<Factor>& factors, const Sum& changes) {
      for (const Term& change : changes) {
        result.push_back({expandedProduct(weight, change.coefficient), factors, term.fields});
        result.back().factors.insert(result.back().factors.end(), change.factors.begin(),
                                     change.factors.end());
      }
    };
    add(1, term.factors, coefficientShift(term.coefficient));
    for (std::size_t i = 0; i < term.factors.size(); ++i) {
      const Sum changes = factorShift(term.factors[i]);
      if (changes.empty()) continue;
      std::vector<Factor> rest = term.factors;
      if (--rest[i].power == 0) rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
      add(expandedProduct(term.factors[i].power, treeValue(term.coefficient)), rest, changes);
    }
  }
  std::erase_if(result, [this](const Term& term) { return isAbsent(term); });
  return inWrittenForms(std::move(result));
}

}  // namespace feynct
