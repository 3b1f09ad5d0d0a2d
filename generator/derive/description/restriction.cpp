// The limit of a model: C0 and C1 of each vertex without an excluded leg, at p = 0 for the parameters that it
// lists, and at c = 0 for each constant c that is made only of loop functions with an excluded leg.
#include <algorithm>

#include "derive/description/description.hpp"
#include "derive/evaluate.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// Finds the constants that stem only from loop functions of excluded particles.
class VanishingConstants {
 public:
  VanishingConstants(Context& context, const std::vector<ConstantRule>& rules,
                     const std::vector<int>& excluded)
      : context_(context), rules_(rules), excluded_(excluded), zero_(rules.size(), true) {
    // All start as zero, so that constants which define each other in different schemes stay so.
    for (bool changed = true; changed;) {
      changed = false;
      for (std::size_t i = 0; i < rules.size(); ++i) {
        if (!zero_[i] || vanishes(rules[i].value)) continue;
        zero_[i] = false;
        changed = true;
      }
    }
  }

  bool isZero(const Expr& constant) const {
    bool defined = false;
    for (std::size_t i = 0; i < rules_.size(); ++i) {
      if (!narrowing(rules_[i].constant, constant)) continue;
      if (!zero_[i]) return false;
      defined = true;
    }
    return defined;
  }

 private:
  bool vanishes(const Expr& e) const {
    if (e.isNumber()) return e.isZero();
    if (context_.isConstant(e.name())) return isZero(e);
    if (!e.isCall() || e.size() == 0 || context_.findParameter(e.name()) != nullptr) return false;
    const auto partVanishes = [this](const Expr& part) { return vanishes(part); };
    if (e.isCall(Tag::Plus)) return std::ranges::all_of(e.args(), partVanishes);
    if (e.isCall(Tag::Times)) return std::ranges::any_of(e.args(), partVanishes);
    if (!isLoopFunction(e.tag())) return vanishes(e[0]);
    return anyPart(e[0], [&](const Expr& part) {
      return std::ranges::any_of(
          excluded_, [&](int number) { return context_.model.particles[number].isClassOf(part); });
    });
  }

  Context& context_;
  const std::vector<ConstantRule>& rules_;
  const std::vector<int>& excluded_;
  std::vector<bool> zero_;
};

Sum inLimit(Context& context, const Sum& sum, const std::vector<Expr>& zeroParameters,
            const VanishingConstants& constants) {
  Sum result = select(sum, [&](const Term& term) {
    return std::ranges::none_of(term.factors, [&](Factor factor) {
      if (!context.alphabet.heads[factor.head].constant) return false;
      factor.conjugate = false;
      for (Index& index : factor.indices)
        index = index.isDummy() ? Index::free(index.type, index.number) : index;
      return constants.isZero(context.alphabet.spell(factor));
    });
  });
  for (const Expr& name : zeroParameters) {
    const GiNaC::ex symbol = evaluateCoefficient(context, name);
    if (!GiNaC::is_a<GiNaC::symbol>(symbol))
      throw InputError(name.where(), "expected a parameter without indices");
    for (Term& term : result) {
      for (const GiNaC::ex& zero : {symbol, context.alphabet.conjugate(symbol)}) {
        if (term.coefficient.ldegree(zero) < 0)
          throw InputError(name.where(), "a coupling is divided by " + toString(name));
        term.coefficient = term.coefficient.coeff(zero, 0);
      }
    }
  }
  return context.simplify(std::move(result));
}

}  // namespace

Restriction restrictModel(Context& context, const RestrictionSpec& spec, const DerivedModel& derived,
                          Couplings couplings) {
  Restriction restriction{
      spec.fileName, spec.description, {spec.fileName, derived.rules.indexTypes, derived.rules.classes}, {}};
  std::vector<int>& excluded = restriction.rules.excludedClasses;
  for (const Expr& name : spec.excludedParticles) {
    const FieldName* found = name.isSymbol() ? context.findField(name.name()) : nullptr;
    excluded.push_back(found != nullptr && found->stage == FieldName::Stage::Particle
                           ? found->species
                           : context.particle(name).species);
  }
  std::ranges::sort(excluded);

  const VanishingConstants constants(context, derived.constants, excluded);
  for (ConstantRule rule : derived.constants) {
    if (constants.isZero(rule.constant)) {
      if (holds(restriction.constants, rule.constant, &ConstantRule::constant)) continue;
      rule.when.reset();
      rule.value = Expr();
    }
    restriction.constants.push_back(std::move(rule));
  }

  for (auto entry = couplings.begin(); entry != couplings.end();) {
    bool kept = false;
    if (std::ranges::none_of(entry->first, [&](const Field& leg) {
          return std::ranges::binary_search(excluded, leg.species);
        })) {
      for (TwoOrders& row : entry->second) {
        row = {inLimit(context, row.tree, spec.zeroParameters, constants),
               inLimit(context, row.counterterm, spec.zeroParameters, constants)};
        kept = kept || !row.tree.empty() || !row.counterterm.empty();
      }
    }
    entry = kept ? std::next(entry) : couplings.erase(entry);
  }
  restriction.rules.couplings = writeCouplings(context, couplings, derived.spellings);
  return restriction;
}

}  // namespace feynct
