// The solved parameters x follow from conditions F(x, p) = 0 that are linear in x: F = ∂L/∂a for a tadpole,
// M²_aa - m² for a boson's mass, M_aa - m for a fermion's, and left side - right side for a mass condition.
// At first order δF = t, where t is the constant δT_a for a tadpole, and 0 for the others. With A = ∂F/∂x,
//   x = -A⁻¹ F(0, p),   δx = A⁻¹ [t - Σ_p (∂F/∂p) δp].
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "algebra/coefficients.hpp"
#include "algebra/linear_system.hpp"
#include "derive/evaluate.hpp"
#include "derive/mass_basis/mass_functions.hpp"
#include "derive/scheme/parameter_shifts.hpp"
#include "model/names.hpp"
#include "syntax/printer.hpp"

namespace feynct {

/// bare == 0 at tree level, and its shift is `target`.
struct BareCondition {
  GiNaC::ex bare;
  Sum target;
  std::string name;
};

/// Conditions, and the parameters that are in these and no others.
struct SolvedBlock {
  std::vector<const ParameterSpec*> parameters;
  GiNaC::exvector unknowns;  ///< With the conjugates of complex ones.
  std::vector<BareCondition> conditions;

  bool isIn(const GiNaC::ex& e) const {
    return std::ranges::any_of(unknowns, [&](const GiNaC::ex& unknown) { return e.has(unknown); });
  }
  void add(const SolvedBlock& other) {
    parameters.insert(parameters.end(), other.parameters.begin(), other.parameters.end());
    unknowns.insert(unknowns.end(), other.unknowns.begin(), other.unknowns.end());
    conditions.insert(conditions.end(), other.conditions.begin(), other.conditions.end());
  }
};

namespace {

constexpr std::size_t kMaxSolved = 12;

std::vector<BareCondition> bareConditions(Context& context, const MassTerms& massTerms,
                                          const std::vector<SolvedBlock>& blocks) {
  std::vector<BareCondition> conditions;
  const auto add = [&](const Sum& bare, Sum target, const std::string& name, const Location& where,
                       bool optional) {
    const bool involved = std::ranges::any_of(bare, [&](const Term& term) {
      return std::ranges::any_of(blocks,
                                 [&](const SolvedBlock& block) { return block.isIn(term.coefficient); });
    });
    if (!involved && optional) return;
    if (!involved) throw InputError(where, name + " depends on no parameter that is marked 'solved'");
    if (bare.size() > 1 || !bare[0].factors.empty()) {
      throw InputError(
          where,
          name + " holds parameters with indices; state it for basis states or particles without indices");
    }
    // The members of a multiplet may share their mass, and so its condition.
    const auto isSame = [&](const BareCondition& other) { return other.bare.is_equal(bare[0].coefficient); };
    if (optional && std::ranges::any_of(conditions, isSame)) return;
    conditions.push_back({bare[0].coefficient, std::move(target), name});
  };
  for (const TadpoleSpec* tadpole : context.model.entries<TadpoleSpec>()) {
    add(massTerms.tadpole(massField(context, tadpole->field)), asSum(context.factor(tadpole->constant)),
        "the tadpole of " + nameInReports(toString(tadpole->field)), tadpole->field.where(), false);
  }
  for (const ParticleSpec& particle : context.model.particles) {
    const ParameterSpec* mass =
        particle.mass.isSymbol() ? context.findParameter(particle.mass.name()) : nullptr;
    if (mass == nullptr || !mass->shift || particle.name.isCall() || particle.goldstoneOf || particle.ghostOf)
      continue;
    const Field field = context.particle(particle.name);
    const Expr declared =
        particle.kind == FieldKind::Fermion ? particle.mass : power(particle.mass, Expr::integer(2));
    const Sum entry = massTerms.mass(field, field);
    add(collect(context.alphabet, entry - evaluateScalar(context, declared)), {},
        "the mass of " + particle.name.name(), particle.name.where(), true);
  }
  const Allowed allowed{.other = [&](const Expr& e) { return bareMassFunction(context, massTerms, e); }};
  for (const Expr& condition : context.model.massConditions) {
    if (!condition.isCall(Tag::Equal, 2))
      throw InputError(condition.where(), "expected an equation such as MassMatrix[a, b] == 0");
    add(evaluateScalar(context, condition[0] - condition[1], allowed), {}, toString(condition),
        condition.where(), false);
  }
  return conditions;
}

}  // namespace

ParameterShifts ParameterShifts::withLongValuesNamed(std::vector<ConstantRule>& rules) const {
  constexpr std::size_t kMostInlinedTerms = 3;
  std::map<Expr, Sum> constants;
  GiNaC::exmap values = treeValues_;
  for (const ParameterSpec& parameter : context_.model.parameters) {
    if (!parameter.solved) continue;
    const GiNaC::ex symbol = evaluateCoefficient(context_, parameter.name);
    if (context_.alphabet.monomials(values.at(symbol)).size() <= kMostInlinedTerms) continue;
    const Expr constant = context_.newConstant("d" + parameter.name.name() + "1", {}, parameter.name.where());
    rules.push_back({constant,
                     {},
                     {},
                     context_.write(symbolShifts_.at(context_.alphabet.numberOf(symbol))),
                     "Solved parameters",
                     constant.where()});
    constants[parameter.name] = asSum(context_.factor(constant));
    values.erase(symbol);
    values.erase(context_.alphabet.conjugate(symbol));
  }
  ParameterShifts copy = with(constants);
  copy.treeValues_ = std::move(values);
  copy.knownTreeValues_.clear();
  return copy;
}

void ParameterShifts::solve(const MassTerms& massTerms) {
  std::vector<SolvedBlock> blocks;
  for (const ParameterSpec& parameter : context_.model.parameters) {
    if (!parameter.solved) continue;
    const GiNaC::ex unknown = evaluateCoefficient(context_, parameter.name);
    blocks.push_back({{&parameter}, {unknown}, {}});
    if (parameter.complex) blocks.back().unknowns.push_back(context_.alphabet.conjugate(unknown));
  }
  for (const BareCondition& condition : bareConditions(context_, massTerms, blocks)) {
    SolvedBlock joined;
    const auto involved = [&](const SolvedBlock& block) { return block.isIn(condition.bare); };
    for (const SolvedBlock& block : blocks) {
      if (involved(block)) joined.add(block);
    }
    joined.conditions.push_back(condition);
    std::erase_if(blocks, involved);
    blocks.push_back(std::move(joined));
  }
  for (const SolvedBlock& block : blocks) solve(block);
}

void ParameterShifts::solve(const SolvedBlock& block) {
  const GiNaC::exvector& unknowns = block.unknowns;
  const std::vector<BareCondition>& conditions = block.conditions;
  const auto fail = [&](const std::string& problem) {
    std::vector<std::string> names, stated;
    for (const ParameterSpec* parameter : block.parameters) names.push_back(parameter->name.name());
    for (const BareCondition& condition : conditions) stated.push_back(condition.name);
    throw InputError(block.parameters[0]->name.where(),
                     fmt::format("cannot solve for {}: {}. The conditions are: {}", fmt::join(names, ", "),
                                 problem, stated.empty() ? "none" : fmt::to_string(fmt::join(stated, "; "))));
  };
  if (conditions.size() != unknowns.size()) {
    fail(fmt::format("there are {} real unknowns and {} conditions{}", unknowns.size(), conditions.size(),
                     conditions.size() > unknowns.size()
                         ? ""
                         : " (each tadpole is one, and so is each input with a counterterm that is the mass "
                           "of a particle without a mass matrix)"));
  }
  if (unknowns.size() > kMaxSolved) fail("at most 12 real unknowns may depend on each other");

  GiNaC::exmap zeros;
  for (const GiNaC::ex& unknown : unknowns) zeros[unknown] = 0;
  SumMatrix matrix;
  for (const BareCondition& condition : conditions) {
    matrix.emplace_back();
    for (const GiNaC::ex& unknown : unknowns) {
      const GiNaC::ex slope = derivativeOf(condition.bare, unknown);
      if (block.isIn(slope)) fail(condition.name + " is not linear in them");
      matrix.back().push_back(tree(asSum(slope)));
    }
  }
  const Inverse inverse = invert(matrix, context_.simplifier);
  if (inverse.determinant.empty()) fail("the conditions do not fix them all");
  const GiNaC::ex scale = reciprocal(context_, inverse.determinant[0].coefficient);
  const auto solution = [&](const std::function<Sum(const BareCondition&)>& rightSide) {
    std::vector<Sum> values(unknowns.size());
    for (std::size_t j = 0; j < conditions.size(); ++j) {
      const Sum side = scale * context_.simplify(rightSide(conditions[j]));
      for (std::size_t i = 0; i < values.size(); ++i) values[i] += inverse.adjugate[i][j] * side;
    }
    for (Sum& value : values) value = context_.simplify(std::move(value));
    return values;
  };

  const std::vector<Sum> values =
      solution([&](const BareCondition& c) { return tree(asSum(-c.bare.subs(zeros))); });
  for (std::size_t i = 0; i < unknowns.size(); ++i) {
    treeValues_[unknowns[i]] = values[i].empty() ? 0 : values[i][0].coefficient;
    symbolShifts_[context_.alphabet.numberOf(unknowns[i])] = {};
  }
  knownTreeValues_.clear();
  const std::vector<Sum> shifts =
      solution([&](const BareCondition& c) { return c.target - shift(asSum(c.bare)); });
  coefficientShifts_.clear();
  for (std::size_t i = 0; i < unknowns.size(); ++i)
    symbolShifts_[context_.alphabet.numberOf(unknowns[i])] = shifts[i];
}

}  // namespace feynct
