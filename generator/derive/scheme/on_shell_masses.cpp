// The particle a is on shell if Re δM_aa = MassRC[a], where δM is the shift of the mass terms between the
// tree-level eigenstates. These equations are linear in the counterterms of the inputs that were such masses.
#include "derive/scheme/relations.hpp"
#include "derive/scheme/scheme.hpp"

namespace feynct {
namespace {

struct MassEquation {
  std::map<std::size_t, Sum> coefficients;  ///< By the position of the unknown.
  Sum rest;
};

MassEquation equationOf(Context& context, const Sum& shift, const std::vector<Factor>& unknowns) {
  MassEquation equation;
  for (Term term : withFlavoursWrittenOut(context.alphabet, shift)) {
    const auto unknown = std::ranges::find_first_of(
        unknowns, term.factors,
        [](const Factor& a, const Factor& b) { return a.head == b.head && a.indices == b.indices; });
    if (unknown == unknowns.end()) {
      equation.rest.push_back(std::move(term));
      continue;
    }
    std::erase_if(term.factors, [&](const Factor& factor) { return factor.head == unknown->head; });
    equation.coefficients[unknown - unknowns.begin()].push_back(std::move(term));
  }
  for (auto& [position, sum] : equation.coefficients)
    sum = context.simplify(GiNaC::numeric(1, 2) * (sum + conjugate(context.alphabet, sum)));
  std::erase_if(equation.coefficients, [](const auto& entry) { return entry.second.empty(); });
  return equation;
}

/// The unknowns that one depends on, itself included.
std::set<std::size_t> neededBy(const std::vector<MassEquation>& equations, std::size_t first) {
  std::set<std::size_t> needed{first};
  for (std::vector<std::size_t> open{first}; !open.empty();) {
    const MassEquation& equation = equations[open.back()];
    open.pop_back();
    for (const auto& entry : equation.coefficients) {
      if (needed.insert(entry.first).second) open.push_back(entry.first);
    }
  }
  return needed;
}

}  // namespace

std::vector<ConstantRule> onShellMassRules(const SchemeInputs& inputs,
                                           const std::vector<ConstantRule>& others) {
  constexpr std::size_t kMostAtOnce = 8;
  Context& context = inputs.context;
  const std::vector<Assignment>& masses = context.model.onShellMasses;
  const auto unknowns = mapped(masses, [&](const Assignment& mass) { return context.factor(mass.name); });
  if (masses.empty()) return {};
  const Sum terms = inputs.basis.rotated(inputs.massTerms.withOptionalMixing());
  ConstantRelations relations(context, others);
  const auto equations = mapped(masses, [&](const Assignment& mass) {
    const Field particle = context.particle(mass.value);
    const Sum shift =
        relations.withHeadsExposed(inputs.inlinedShifts.shift(massEntry(context, terms, particle, particle)),
                                   [&](int head) { return holds(unknowns, head, &Factor::head); });
    return equationOf(context, shift, unknowns);
  });

  std::vector<ConstantRule> rules;
  for (std::size_t first = 0; first < masses.size(); ++first) {
    std::set<std::size_t> together = neededBy(equations, first);
    std::erase_if(together, [&](std::size_t other) { return !neededBy(equations, other).contains(first); });
    if (*together.begin() < first) continue;
    SumMatrix matrix;
    std::vector<Expr> rightSides;
    for (const std::size_t row : together) {
      std::map<std::size_t, Sum> coefficients = equations[row].coefficients;
      matrix.push_back(
          mapped(together, [&](std::size_t column) { return std::exchange(coefficients[column], {}); }));
      Sum rest = equations[row].rest;
      for (const auto& [column, sum] : coefficients) rest += sum * asSum(unknowns[column]);
      const Field particle = context.particle(masses[row].value);
      const Expr known = context.write(rest);
      const bool fermion = context.alphabet.species[particle.species].kind == FieldKind::Fermion;
      rightSides.push_back(Expr::call(Tag::MassRC, {context.spell(particle)}) -
                           (fermion && !known.isZero() ? Expr::call(Tag::Re, {known}) : known));
    }
    const std::vector<Expr> values =
        together.size() > kMostAtOnce ? std::vector<Expr>{} : solveLinear(context, matrix, rightSides);
    if (values.empty()) {
      throw InputError(masses[first].name.where(), "the counterterm " + masses[first].name.name() +
                                                       " cannot keep " + masses[first].value.name() +
                                                       " on shell once that mixes with new fields; give its "
                                                       "mass 'shift: ~' and 'renormalize: minimal'");
    }
    for (std::size_t k = 0; const std::size_t row : together)
      rules.push_back(
          {masses[row].name, {}, {}, values[k++], "Masses of particles that mix", masses[row].name.where()});
  }
  return rules;
}

}  // namespace feynct
