// Maps each entry of the scheme to rules, constant = value. Those of a pair are in pair_conditions.cpp.
//   tadpole    δT_a = -ReTilde T_a, where the loops are i T_a;   δT_k = Σ_a U[a, k] δT_a for a basis state k
//   equations  A c = r gives c = adj(A) r/det A, or the pole of that if the condition is minimal
#include "derive/scheme/scheme.hpp"

#include <algorithm>

#include "algebra/linear_system.hpp"
#include "derive/evaluate.hpp"
#include "derive/lagrangian/beta_functions.hpp"
#include "derive/mass_basis/mass_functions.hpp"
#include "model/names.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

constexpr std::size_t kMaxUnknownConstants = 8;

bool isLoopOperation(Tag tag) {
  return isLoopFunction(tag) || (tag >= Tag::LVectorCoeff && tag <= Tag::RScalarCoeff) ||
         holds(std::array{Tag::ReTilde, Tag::UVDivergentPart, Tag::Part, Tag::Rule, Tag::ReplaceAll, Tag::B0},
               tag);
}

class RuleBuilder {
 public:
  explicit RuleBuilder(const SchemeInputs& inputs) : inputs_(inputs), context_(inputs.context) {}

  std::vector<ConstantRule> rules;

  void operator()(const RuleSpec& rule) {
    add(rule, rule.constant,
        inFormCalcTerms(withBetaCoefficients(rule.value), variablesFor(rule, rule.constant)));
  }

  void operator()(const PairSpec& pair) {
    for (const Assignment& condition : pairConditions(inputs_, pair))
      add(pair, condition.name, condition.value);
  }

  void operator()(const TadpoleSpec& tadpole) {
    const Field field = massField(context_, tadpole.field);
    const Species& species = context_.alphabet.species[field.species];
    if (species.kind != FieldKind::Scalar || !species.selfConjugate || !species.flavours.empty()) {
      throw InputError(tadpole.field.where(),
                       "a tadpole belongs to a real scalar or basis state without indices");
    }
    std::vector<Expr> terms;
    for (const auto& [weight, particle] : inParticles(context_, field))
      terms.push_back(weight * Expr::call(Tag::TadpoleRC, {context_.spell(particle)}));
    add(tadpole, tadpole.constant, plus(terms));
  }

  /// What an equation holds besides the unknowns stays in one bracket.
  void operator()(const EquationSpec& system) {
    const Location& where = system.unknowns[0].where();
    if (system.unknowns.size() > kMaxUnknownConstants)
      throw InputError(where, "at most 8 constants can be solved for at once");
    const std::vector<std::string> variables = variablesFor(system, system.unknowns[0]);
    SumMatrix matrix;
    std::vector<Expr> rightSides;
    for (const Expr& equation : system.equations) {
      Sum rest = difference(equation, variables);
      matrix.emplace_back();
      for (const Expr& unknown : system.unknowns)
        matrix.back().push_back(takeCoefficient(rest, unknown, equation));
      rightSides.push_back(context_.write(GiNaC::ex(-1) * rest));
    }
    const std::vector<Expr> values = solveLinear(context_, matrix, rightSides);
    if (values.empty())
      throw InputError(where, "the equations do not fix " + toString(list(system.unknowns)));
    for (std::size_t i = 0; i < values.size(); ++i)
      add(system, system.unknowns[i],
          system.condition == Condition::Minimal ? polePart(values[i]) : values[i]);
  }

 private:
  std::vector<std::string> variablesFor(const Scope& scope, const Expr& constant) const {
    std::vector<std::string> variables = variableNames(context_.model, constant);
    if (!scope.when) return variables;
    for (const Expr& index : scope.when->switchName.args()) checkedExpr(context_, index, variables);
    for (const auto& name : variableNames(context_.model, scope.when->option)) variables.push_back(name);
    return variables;
  }

  /// Puts in each BetaCoefficient[group], and does the arithmetic that this allows.
  Expr withBetaCoefficients(const Expr& e) const {
    const Model& model = context_.model;
    if (!e.isCall() || !contains(e, Expr::symbol(Tag::BetaCoefficient)) ||
        model.names.contains("BetaCoefficient"))
      return e;
    if (e.isCall(Tag::BetaCoefficient, 1)) {
      const int group = model.groupNamed(e[0]);
      if (group < 0) throw InputError(e.where(), "expected the name of a gauge group");
      return toExpr(betaCoefficient(model, group, group));
    }
    const auto args = mapped(e.args(), [&](const Expr& arg) { return withBetaCoefficients(arg); });
    if (e.isCall(Tag::Power, 2)) return power(args[0], args[1], e.where());
    if (e.isCall(Tag::Plus)) return plus(args, e.where());
    return e.isCall(Tag::Times) ? times(args, e.where()) : Expr::call(e.head(), args, e.where());
  }

  Expr inFormCalcTerms(const Expr& value, const std::vector<std::string>& variables) {
    return checkedExpr(context_, value, variables, [&](const Expr& e) -> std::optional<Expr> {
      const auto withIndicesChecked = [&](const Expr& result) {
        walk(result, [&](const Expr& part) {
          if (context_.model.typeOfVariable(part) != nullptr)
            checkedExpr(context_, part.at(e.where()), variables);
          return true;
        });
        return result;
      };
      if (context_.isField(e) || (e.isCall(Tag::Conjugate, 1) && context_.isField(e[0])))
        return withIndicesChecked(context_.spell(context_.particle(e)));
      if (e.isCall(Tag::Mass, 1)) return withIndicesChecked(context_.loopMass(context_.particle(e[0])));
      if (context_.isConstant(e.name()))
        return withIndicesChecked(context_.alphabet.spell(context_.factor(e)));
      if (const std::optional<Sum> sum = massFunction(context_, inputs_.massTerms, inputs_.shifts, e))
        return withIndicesChecked(context_.write(*sum));
      if (!e.isCall() || !(isLoopOperation(e.tag()) || isSwitch(context_.model, e.name())))
        return std::nullopt;
      auto args = mapped(e.args(), [&](const Expr& arg) { return inFormCalcTerms(arg, variables); });
      for (const Expr& index : indicesOf(e.head())) checkedExpr(context_, index, variables);
      return Expr::call(e.head(), std::move(args), e.where());
    });
  }

  Sum difference(const Expr& equation, const std::vector<std::string>& variables) {
    if (!equation.isCall(Tag::Equal, 2)) throw InputError(equation.where(), "expected an equation, with ==");
    inFormCalcTerms(equation, variables);
    const auto other = [&](const Expr& e) -> std::optional<Sum> {
      if (std::optional<Sum> sum = massFunction(context_, inputs_.massTerms, inputs_.shifts, e)) return sum;
      return asSum(context_.alphabet.symbol(inFormCalcTerms(e, variables), Alphabet::Reality::Complex));
    };
    return context_.simplify(
        evaluateScalar(context_, equation[0] - equation[1], {.constants = true, .other = other}));
  }

  /// Moves the terms with an unknown out of `sum`.
  Sum takeCoefficient(Sum& sum, const Expr& unknown, const Expr& equation) const {
    const Factor wanted = context_.factor(unknown);
    Sum coefficient, rest;
    for (Term& term : sum) {
      const bool has = std::erase(term.factors, wanted) > 0;
      for (const Factor& factor : term.factors) {
        if (factor.head == wanted.head && factor.indices == wanted.indices) {
          throw InputError(equation.where(),
                           "the equation holds a power or the conjugate of " + toString(unknown));
        }
      }
      (has ? coefficient : rest).push_back(std::move(term));
    }
    sum = std::move(rest);
    return coefficient;
  }

  /// A rule replaces the earlier ones that it covers, and goes before those that cover it.
  void add(const Scope& scope, const Expr& constant, const Expr& value) {
    ConstantRule rule{constant, {}, scope.when, value, scope.section, constant.where()};
    for (const auto& variable : variablesOf(context_.model, constant)) rule.ranges.insert(variable);
    std::erase_if(rules, [&](const ConstantRule& earlier) {
      const bool otherCase = earlier.when && rule.when && earlier.when->option != rule.when->option;
      return covers(constant, earlier.constant) && covers(earlier.constant, constant) && !otherCase;
    });
    const auto general = std::ranges::find_if(rules, [&](const ConstantRule& earlier) {
      return covers(earlier.constant, constant) && !covers(constant, earlier.constant);
    });
    rules.insert(general, std::move(rule));
  }

  const SchemeInputs& inputs_;
  Context& context_;
};

}  // namespace

std::vector<Expr> solveLinear(Context& context, const SumMatrix& matrix,
                              const std::vector<Expr>& rightSides) {
  const Inverse inverse = invert(matrix, context.simplifier);
  if (inverse.determinant.empty()) return {};
  return mapped(inverse.adjugate, [&](const std::vector<Sum>& row) {
    std::vector<Expr> terms;
    for (std::size_t j = 0; j < rightSides.size(); ++j)
      terms.push_back(context.write(row[j]) * rightSides[j]);
    return plus(terms) / context.write(inverse.determinant);
  });
}

void declareConstants(Context& context) {
  for (const SchemeEntry& entry : context.model.scheme) {
    if (const auto* rule = std::get_if<RuleSpec>(&entry)) context.declareConstant(rule->constant);
    if (const auto* tadpole = std::get_if<TadpoleSpec>(&entry)) context.declareConstant(tadpole->constant);
    if (const auto* system = std::get_if<EquationSpec>(&entry)) {
      for (const Expr& unknown : system->unknowns) context.declareConstant(unknown);
    }
    if (const auto* pair = std::get_if<PairSpec>(&entry);
        pair != nullptr && pair->condition != Condition::None) {
      for (const auto& constant : pair->constants) context.declareConstant(constant.second);
    }
  }
  for (const Expr& constant : context.model.undefinedConstants) context.declareConstant(constant);
  for (const Assignment& mass : context.model.onShellMasses) context.declareConstant(mass.name);
  for (const ParameterSpec& constant : context.model.minimalConstants) context.declareConstant(constant.name);
}

std::vector<ConstantRule> finitePartRules(const SchemeInputs& inputs,
                                          const std::vector<FinitePartSpec>& parts) {
  RuleBuilder builder(inputs);
  for (const FinitePartSpec& part : parts) {
    inputs.context.factor(part.constant);
    builder(RuleSpec{static_cast<const Scope&>(part), part.constant, part.value});
  }
  return builder.rules;
}

std::vector<ConstantRule> schemeRules(const SchemeInputs& inputs) {
  RuleBuilder builder(inputs);
  for (const SchemeEntry& entry : inputs.context.model.scheme) std::visit(builder, entry);
  checkNotCircular(inputs.context, builder.rules);
  return builder.rules;
}

}  // namespace feynct
