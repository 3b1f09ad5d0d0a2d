#include "derive/parameter_shifts.hpp"

#include <algorithm>

#include "derive/evaluate.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

bool isAlgebraic(const Context& context, const Expr& e) {
  static const std::set<std::string> kOperations{"Plus", "Times", "Power", "Sqrt", "Conjugate", "Re", "Im"};
  if (e.isSymbol() || e.kind() == Expr::Kind::Rational) return true;
  if (!e.isCall()) return false;
  if (context.findParameter(e.name()) != nullptr) return true;
  return kOperations.contains(e.name()) &&
         std::ranges::all_of(e.args(), [&](const Expr& arg) { return isAlgebraic(context, arg); });
}

/// A parameter without a stated shift follows the ones that it is computed from, if it does so algebraically.
Sum shiftOfDeclaration(Context& context, ParameterShifts& shifts, const ParameterSpec& parameter) {
  if (parameter.shift) {
    const auto ofOthers = [&](const Expr& e) {
      return e.isCall("Shift", 1) ? std::optional(shifts.shift(evaluateScalar(context, e[0]))) : std::nullopt;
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
  if (parameter.input || !parameter.value || !isAlgebraic(context, *parameter.value)) return {};
  return shifts.shift(evaluateScalar(context, *parameter.value));
}

}  // namespace

ParameterShifts::ParameterShifts(Context& context, const MassTerms& massTerms) : context_(context) {
  for (const ParameterSpec& parameter : context.model.parameters) {
    if (parameter.name.isCall() || parameter.complex) continue;
    const GiNaC::ex fixed =
        context.alphabet.symbol(Expr::call("Fixed", {parameter.name}), Alphabet::Reality::Real);
    treeValues_[fixed] = context.alphabet.symbol(parameter.name, Alphabet::Reality::Real);
    unfixed_[context.alphabet.numberOf(fixed)] = context.alphabet.numberOf(treeValues_[fixed]);
  }
  solve(massTerms);
  for (const ParameterSpec& parameter : context.model.parameters) {
    if (parameter.shift) shiftOfDeclaration(context, *this, parameter);  // Unused shifts are checked too.
  }
}

GiNaC::ex ParameterShifts::treeValue(const GiNaC::ex& coefficient) {
  const auto [entry, isNew] = knownTreeValues_.try_emplace(coefficient);
  if (isNew)
    entry->second = context_.simplifier.normalForm(coefficient.subs(treeValues_, kSymbolsOnly).expand());
  return entry->second;
}

Sum ParameterShifts::tree(Sum sum) {
  for (Term& term : sum) term.coefficient = treeValue(term.coefficient);
  std::erase_if(sum, [](const Term& term) { return term.coefficient.is_zero(); });
  return sum;
}

Sum ParameterShifts::declaredShift(const Expr& spelling) {
  if (spelling.isCall("Fixed") || spelling.isSymbol("Pi")) return {};
  if (spelling.isSymbol())
    return shiftOfDeclaration(context_, *this, *context_.findParameter(spelling.name()));
  if (!spelling.isCall("Sqrt")) return shift(evaluateScalar(context_, spelling));
  return 1 / (2 * context_.alphabet.symbol(spelling, Alphabet::Reality::Real)) *
         shift(evaluateScalar(context_, spelling[0]));
}

const Sum& ParameterShifts::symbolShift(int symbol) {
  if (const auto found = symbolShifts_.find(symbol); found != symbolShifts_.end()) return found->second;
  Alphabet& alphabet = context_.alphabet;
  const Expr spelling = alphabet.symbolAt(symbol).spelling;
  if (!inProgress_.insert(symbol).second)
    throw InputError(spelling.where(), "the shift of '" + toString(spelling) + "' is circular");
  Sum value = spelling.isCall("Conjugate")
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
      for (auto& power : derivative.powers) {
        if (const auto plain = unfixed_.find(power.first); plain != unfixed_.end())
          power.first = plain->second;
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
    inProgress_.erase(-factor.head);
  }
  return factorShifts_[factor] = factor.conjugate ? conjugate(context_.alphabet, value) : value;
}

Sum ParameterShifts::shift(const Sum& sum) {
  Sum result;
  for (const Term& term : sum) {
    const auto add = [&](const GiNaC::ex& weight, const std::vector<Factor>& factors, const Sum& changes) {
      for (const Term& change : changes) {
        result.push_back({weight * change.coefficient, factors, term.fields});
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
      add(term.factors[i].power * treeValue(term.coefficient), rest, changes);
    }
  }
  return result;
}

}  // namespace feynct
