// Each product of parameters in the Lagrangian is taken to have a counterterm of its own, which is complex if
// one of them is. A unitary matrix counts as a number.
#include "derive/scheme/term_space.hpp"

#include "derive/evaluate.hpp"
#include "derive/mass_basis/mass_basis.hpp"

namespace feynct {

std::vector<Field> multipletsOf(const Context& context, const Term& term) {
  std::vector<Field> multiplets = mapped(term.fields, [&](const Field& field) {
    return Field{static_cast<std::uint16_t>(context.origin(field.species).species), field.anti, field.right};
  });
  std::ranges::sort(multiplets);
  return multiplets;
}

Expr spellMultiplet(const Context& context, const Field& multiplet, std::vector<Expr> indices) {
  const Expr name =
      withIndices(Expr::symbol(context.alphabet.species[multiplet.species].name), std::move(indices));
  return multiplet.anti ? Expr::call(Tag::Conjugate, {name}) : name;
}

TermSpace::TermSpace(Context& context, BetaFunctions& beta, const std::vector<Field>& multiplets,
                     bool withOptionalMixing)
    : sampler_(context) {
  const Alphabet& alphabet = context.alphabet;
  const auto own = [&](const Sum& sum) {
    Sum terms = select(sum, [&](const Term& term) {
      return term.fields.size() == multiplets.size() && multipletsOf(context, term) == multiplets;
    });
    return withOptionalMixing ? terms : withoutOptionalMixing(context, std::move(terms));
  };
  divergence_ = own(beta.ofTermsLike(multiplets));
  needed_ = realVector(divergence_);
  if (needed_.empty()) return;

  std::map<std::pair<Powers, std::vector<Factor>>, Sum> pieces;
  for (const Term& term : withFlavoursWrittenOut(alphabet, own(beta.terms()))) {
    std::vector<Factor> indexed = term.factors;
    std::erase_if(indexed, [&](const Factor& f) {
      return alphabet.heads[f.head].unitary || context.findParameter(alphabet.heads[f.head].name) == nullptr;
    });
    for (const Monomial& monomial : alphabet.monomials(term.coefficient)) {
      Powers symbols = monomial.powers;
      std::erase_if(symbols, [&](const auto& power) {
        return !GiNaC::is_a<GiNaC::symbol>(alphabet.symbolAt(power.first).value);
      });
      pieces[{symbols, indexed}].push_back({alphabet.sum({monomial}), term.factors, term.fields});
    }
  }
  for (const auto& [parameters, terms] : pieces) {
    add(terms);
    if (!context.isReal({{alphabet.product(parameters.first), parameters.second}})) add(GiNaC::I * terms);
  }
}

Tensor TermSpace::realVector(const Sum& terms) {
  Tensor parts;
  for (const auto& [at, value] : sampler_.vectorOf(terms)) {
    for (const auto& [imaginary, part] : {std::pair(0, value.real()), std::pair(1, value.imag())}) {
      if (std::abs(part) > 1e-12 * std::abs(value)) parts[{at[0], imaginary}] = part;
    }
  }
  return parts.empty() ? parts : scaled(1 / std::sqrt(overlap(parts, parts).real()), parts);
}

std::vector<std::complex<double>> TermSpace::sharesOfDivergence() const {
  const std::vector<std::complex<double>> shares = span_.coordinates(needed_);
  return {shares.rbegin(), shares.rend()};
}

Sum withoutAbsentTerms(Context& context, Sum sum) {
  for (const ParameterSpec& parameter : context.model.parameters) {
    if (!parameter.absent) continue;
    if (parameter.name.isCall()) {
      std::erase_if(sum, [head = context.factorHead(parameter.name.name())](const Term& term) {
        return holds(term.factors, head, &Factor::head);
      });
      continue;
    }
    const GiNaC::ex symbol = evaluateCoefficient(context, parameter.name);
    for (Term& term : sum)
      term.coefficient = term.coefficient.subs(
          GiNaC::exmap{{symbol, 0}, {context.alphabet.conjugate(symbol), 0}}, kSymbolsOnly);
    std::erase_if(sum, [](const Term& term) { return term.coefficient.is_zero(); });
  }
  return sum;
}

}  // namespace feynct
