// A parameter p with `written-as: f` is differentiated as p, and is then replaced by f. So the couplings can
// hold the names that a numerical code has, while the scheme is one for p.
#include "derive/mass_basis/mass_functions.hpp"
#include "derive/scheme/parameter_shifts.hpp"

namespace feynct {

void ParameterShifts::useWrittenForms(const MassTerms& massTerms) {
  const Allowed allowed{.other = [&](const Expr& e) { return bareMassFunction(context_, massTerms, e); }};
  std::map<const ParameterSpec*, Sum> forms;
  for (const ParameterSpec& parameter : context_.model.parameters) {
    if (!parameter.writtenAs) continue;
    const Factor own = context_.factor(parameter.name);
    Sum form = summed(tree(evaluateScalar(context_, *parameter.writtenAs, allowed)),
                      {own.indices.begin(), own.indices.end()});
    forms[&parameter] = context_.simplify(std::move(form));
  }
  writtenForms_ = forms;
  // Each round leaves out one more of the parameters, unless they are written as each other.
  for (std::size_t round = 0; round <= forms.size(); ++round) {
    const auto holdsOne = [&](const auto& entry) {
      return std::ranges::any_of(entry.second, [&](const Term& term) {
        return std::ranges::any_of(term.factors, [&](const Factor& factor) {
          const auto declaration = context_.declarationOf(factor);
          return declaration && forms.contains(declaration->first);
        });
      });
    };
    const auto open = std::ranges::find_if(forms, holdsOne);
    if (open == forms.end()) break;
    if (round == forms.size())
      throw InputError(open->first->name.where(),
                       "what '" + open->first->name.name() + "' is written as holds it again");
    for (auto& entry : forms) entry.second = context_.simplify(inWrittenForms(std::move(entry.second)));
  }
  writtenForms_ = std::move(forms);
}

Sum ParameterShifts::inWrittenForms(Sum sum) const {
  if (writtenForms_.empty()) return sum;
  std::set<int> heads;
  for (const auto& entry : writtenForms_) heads.insert(context_.factorHead(entry.first->name.name()));
  Sum result;
  for (Term& term : sum) {
    const std::vector<Factor> factors = term.factors;
    Sum product{std::move(term)};
    for (const Factor& factor : factors) {
      const auto declaration = heads.contains(factor.head) ? context_.declarationOf(factor) : std::nullopt;
      const auto form = declaration ? writtenForms_.find(declaration->first) : writtenForms_.end();
      if (!declaration || form == writtenForms_.end()) continue;
      if (factor.power < 0)
        throw InputError(form->first->name.where(),
                         "a parameter with 'written-as' cannot stand in a denominator");
      for (Term& one : product) one.factors.erase(std::ranges::find(one.factors, factor));
      for (int k = 0; k < factor.power; ++k) {
        for (const Term& start : std::exchange(product, {})) {
          // The dummies of the form must differ from those of the term, which the factor shares.
          const int taken = std::max(start.lastDummy(), Term{1, factors}.lastDummy());
          Sum value = factor.conjugate ? conjugate(context_.alphabet, form->second) : form->second;
          for (Term& part : value) {
            part.forIndices([&](Index& index) { index.number += index.isDummy() ? taken : 0; });
          }
          for (const Term& part : renamed(std::move(value), declaration->second)) {
            Term& joined = product.emplace_back(start);
            joined.coefficient *= part.coefficient;
            joined.factors.insert(joined.factors.end(), part.factors.begin(), part.factors.end());
            // A sum goes on even if nothing depends on its index any more.
            for (const Index index : factor.indices) {
              if (index.isDummy() && joined.occurrences(index) == 0)
                joined.factors.push_back(delta(index, index));
            }
          }
        }
      }
    }
    result += std::move(product);
  }
  return result;
}

}  // namespace feynct
