// A constant c with the finite part f is P[c - f] + f, where P takes the pole.
// Our bare fields are expanded about the minimum of the one-loop potential, and the bare Lagrangian holds
// δT_a h_a. Fleischer and Jegerlehner expand the same Lagrangian about its own minimum, which lies at h_a =
// δT_a/m_a². So our bare parameters are theirs plus the shifts f that move the vevs by -δT_a/m_a² and change
// no term. Only minimal subtraction tells the two schemes apart.
#include "derive/scheme/finite_parts.hpp"

#include "derive/evaluate.hpp"
#include "derive/lagrangian/beta_functions.hpp"
#include "derive/scheme/poles.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// The first rule for a constant whose indices are integers, for the case that no switch chooses another.
std::optional<Expr> valueWithoutSwitch(const std::vector<ConstantRule>& rules, const Expr& constant) {
  for (const ConstantRule& rule : rules) {
    if (const auto indices = matchIndices(rule.constant, constant))
      return rule.when ? std::nullopt : std::optional(substitute(rule.value, *indices));
  }
  return std::nullopt;
}

/// Whether a formula, which is of first order, is a pure pole.
bool isPurePole(const Context& context, const std::vector<ConstantRule>& rules, const Expr& e) {
  const auto isPole = [&](const Expr& part) { return isPurePole(context, rules, part); };
  if (e.isZero() || e.isCall(Tag::UVDivergentPart) || e.isSymbol(Tag::Divergence)) return true;
  if (e.isCall(Tag::Times)) return std::ranges::any_of(e.args(), isPole);
  if (e.isCall(Tag::Plus) || e.isCall(Tag::Re) || e.isCall(Tag::Im) || e.isCall(Tag::Conjugate))
    return std::ranges::all_of(e.args(), isPole);
  if (e.isNumber() || !context.isConstant(e.name())) return false;
  const std::optional<Expr> value = valueWithoutSwitch(rules, e);
  return value && isPole(*value);
}

/// What makes a constant minimal; nothing if it is not.
std::optional<Expr> poleOperator(const Context& context, const std::vector<ConstantRule>& rules,
                                 const Expr& constant) {
  const std::optional<Expr> value = valueWithoutSwitch(rules, constant);
  if (!value) return std::nullopt;
  if (value->isCall() && value->size() == 1 && isSwitch(context.model, value->name())) return value->head();
  return isPurePole(context, rules, *value) ? std::optional(Expr::symbol(Tag::UVDivergentPart))
                                            : std::nullopt;
}

class TadpoleShifts {
 public:
  TadpoleShifts(const SchemeInputs& inputs, MinimalInputs theory, const std::vector<ConstantRule>& rules)
      : inputs_(inputs), context_(inputs.context), theory_(std::move(theory)) {
    theory_.vevChange = [this](const Field& field) { return vevChange(field); };
    for (const ParameterSpec& parameter : context_.model.parameters) {
      if (!parameter.shift || parameter.unitary) continue;
      const auto declare = [&](const Expr& e) {
        if (e.isNumber() || !context_.isConstant(e.name()) || isTadpole(e)) return true;
        Unknown& unknown = unknowns_[context_.factorHead(e.name())];
        unknown.complex |= parameter.complex;
        if (parameter.absent) unknown.role = Unknown::Role::Remainder;
        return false;
      };
      walk(*parameter.shift, declare);
    }
    // The conditions of solved parameters are long, and needed only for the angles that they hold.
    solution_ = solve(true);
    for (const ConstantRule& rule : rules) {
      if (!unknowns_.contains(context_.factorHead(rule.constant.name()))) continue;
      for (const Expr& constant : instancesOf(rule.constant, rule.ranges)) {
        if (const auto pole = poleOperator(context_, rules, constant)) minimal_.emplace(constant, *pole);
      }
    }
    const auto isFound = [&](const auto& entry) {
      const auto found = solution_.find(context_.factor(entry.first));
      return found != solution_.end() && shiftOf(entry.first);
    };
    if (std::ranges::all_of(minimal_, isFound)) return;
    solution_ = solve(false);
  }

  /// The minimal constants of parameters, each with what takes its pole.
  const std::map<Expr, Expr>& minimal() const { return minimal_; }

  /// Nothing if the equations leave it open.
  std::optional<Expr> shiftOf(const Expr& constant) const {
    const auto found = solution_.find(context_.factor(constant));
    if (found == solution_.end()) return Expr();
    if (!found->second) return std::nullopt;
    bool isFixed = true;
    const std::function<std::optional<Expr>(const Expr&)> resolve =
        [&](const Expr& e) -> std::optional<Expr> {
      if (e.isCall(Tag::UVDivergentPart, 1)) return replace(e[0], resolve);
      if (e.isNumber() || !context_.isConstant(e.name())) return std::nullopt;
      if (isTadpole(e)) return e;
      const std::optional<Expr> shift = shiftOf(e);
      isFixed = isFixed && shift;
      return shift.value_or(Expr());
    };
    const Expr shift = replace(*found->second, resolve);
    return isFixed ? std::optional(shift) : std::nullopt;
  }

 private:
  using Solution = std::map<Factor, std::optional<Expr>>;

  bool isTadpole(const Expr& constant) const {
    return std::ranges::any_of(context_.model.entries<TadpoleSpec>(), [&](const TadpoleSpec* tadpole) {
      return tadpole->constant.name() == constant.name();
    });
  }

  /// The real part of -Σ_a R_a δT_a/m_a², for a field that holds R_a h_a.
  Sum vevChange(const Field& field) const {
    Alphabet& alphabet = context_.alphabet;
    const Sum particles =
        inputs_.inlinedShifts.tree(inputs_.basis.rotated(inputs_.basis.mixed(asSum(field))));
    Sum change;
    for (int species = 0; species < std::ssize(context_.model.particles); ++species) {
      const ParticleSpec& particle = context_.model.particles[species];
      if (particle.kind != FieldKind::Scalar || !particle.selfConjugate || particle.colour != 1 ||
          particle.goldstoneOf)
        continue;
      const auto ranges = mapped(alphabet.species[species].flavours,
                                 [&](int type) { return alphabet.indexTypes[type].range; });
      for (const std::vector<int>& flavour : allTuples(ranges)) {
        const Field member = alphabet.member(species, flavour);
        const Expr mass = context_.loopMass(member);
        if (mass.isZero()) continue;
        const Expr distance =
            Expr::call(Tag::TadpoleRC, {context_.spell(member)}) / power(mass, Expr::integer(2));
        change +=
            alphabet.symbol(distance, Alphabet::Reality::Real) * factorOf(alphabet, particles, {member});
      }
    }
    return context_.simplify(GiNaC::numeric(-1, 2) * (change + conjugate(alphabet, change)));
  }

  Solution solve(bool solvedAreUnknown) const {
    Unknowns unknowns = unknowns_;
    ParameterShifts shifts = solvedAreUnknown ? withOpenShifts(inputs_, unknowns) : inputs_.inlinedShifts;
    Solution solution;
    withPoleEquations(context_, shifts, theory_, {}, unknowns, [&](std::vector<PoleEquation> equations) {
      // What a shift is divided by cancels again.
      solution = solvePoles(context_, std::move(equations), unknowns, std::nullopt);
    });
    return solution;
  }

  const SchemeInputs& inputs_;
  Context& context_;
  MinimalInputs theory_;
  Unknowns unknowns_;
  Solution solution_;
  std::map<Expr, Expr> minimal_;
};

/// Whether a case is an included file's, and not the default.
bool isInheritedOption(const Model& model, const std::optional<ConstantRule::Case>& when) {
  return when && model.isEarlier(when->switchName.where(), model.where) &&
         std::ranges::none_of(model.switches, [&](const Switch& declared) {
           return declared.pattern.name() == when->switchName.name() &&
                  declared.defaultValue.name() == when->option.name();
         });
}

void requireUnchanged(const Model& model, const std::vector<ConstantRule>& rules, const Expr& constant) {
  const auto isNamed = [&](const Expr& e) { return !e.isNumber() && e.name() == constant.name(); };
  const auto isRedefined = [&](const ConstantRule& rule) {
    return isNamed(rule.constant) && model.isEarlier(constant.where(), rule.where);
  };
  const auto isShifted = [&](const ParameterSpec& p) { return p.shift && anyPart(*p.shift, isNamed); };
  if (std::ranges::any_of(rules, isRedefined) ||
      holds(model.minimalConstants, constant, &ParameterSpec::name) ||
      std::ranges::none_of(model.parameters, isShifted))
    throw InputError(constant.name() + " has another meaning here");
}

}  // namespace

FiniteParts::FiniteParts(const SchemeInputs& inputs, const MinimalInputs& theory,
                         const std::vector<ConstantRule>& rules) {
  const Model& model = inputs.context.model;
  if (model.treeLevel) return;
  const auto attempt = [&](const std::optional<ConstantRule::Case>& when, const auto& work) {
    try {
      if (!isWithdrawn(when)) work();
    } catch (const InputError& error) {
      if (!when || !isInheritedOption(model, when)) throw;
      withdrawn_.push_back({*when, error.message()});
    }
  };
  std::vector<FinitePartSpec> stated = model.finiteParts;
  for (const FinitePartSpec& part : stated) {
    if (!isInheritedOption(model, part.when)) continue;
    attempt(part.when, [&] {
      requireUnchanged(model, rules, part.constant);
      addStated(inputs, {part}, rules);
    });
  }
  // Together, since a later one may replace an earlier one.
  parts_.clear();
  std::erase_if(stated, [&](const FinitePartSpec& part) { return isWithdrawn(part.when); });
  addStated(inputs, stated, rules);
  if (model.fleischerJegerlehner)
    attempt(model.fleischerJegerlehner->when, [&] { addTadpoleShifts(inputs, theory, rules); });
  std::erase_if(parts_, [&](const Part& part) { return isWithdrawn(part.rule.when); });
}

bool FiniteParts::isWithdrawn(const std::optional<ConstantRule::Case>& when) const {
  return when && std::ranges::any_of(withdrawn_, [&](const Withdrawal& one) {
           return one.when.switchName == when->switchName && one.when.option == when->option;
         });
}

void FiniteParts::withdrawOptions(std::vector<Switch>& switches) const {
  for (Switch& declared : switches) {
    for (const Withdrawal& one : withdrawn_) {
      if (declared.pattern.name() != one.when.switchName.name()) continue;
      std::erase_if(declared.options,
                    [&](const Expr& option) { return option.name() == one.when.option.name(); });
      declared.withdrawn.emplace(one.when.option.name(), one.cause);
    }
  }
}

void FiniteParts::addStated(const SchemeInputs& inputs, const std::vector<FinitePartSpec>& stated,
                            const std::vector<ConstantRule>& rules) {
  const Context& context = inputs.context;
  for (const ConstantRule& rule : finitePartRules(inputs, stated)) {
    for (const Expr& constant : instancesOf(rule.constant, rule.ranges)) {
      const std::optional<Expr> pole = poleOperator(context, rules, constant);
      if (!pole)
        throw InputError(rule.where, toString(constant) +
                                         " is no pure pole under all switches, so it takes no finite part");
      const Bindings indices = matchIndices(rule.constant, constant).value_or(Bindings());
      parts_.push_back(
          {{constant, {}, rule.when, substitute(rule.value, indices), rule.section, rule.where}, *pole});
    }
  }
}

void FiniteParts::addTadpoleShifts(const SchemeInputs& inputs, const MinimalInputs& theory,
                                   const std::vector<ConstantRule>& rules) {
  const Context& context = inputs.context;
  const Scope scope = context.model.fleischerJegerlehner.value_or(Scope());
  const TadpoleShifts shifts(inputs, theory, rules);
  for (const auto& [constant, pole] : shifts.minimal()) {
    const auto isStated = [&, &constant = constant](const Part& part) {
      return part.rule.constant == constant &&
             (!part.rule.when || (scope.when && part.rule.when->option == scope.when->option));
    };
    if (std::ranges::any_of(parts_, isStated)) continue;
    const std::optional<Expr> shift = shifts.shiftOf(constant);
    if (!shift) {
      throw InputError(context.model.where, "the Lagrangian does not fix how the tadpoles shift " +
                                                toString(constant) + "; state that under 'finite-parts'");
    }
    if (!shift->isZero())
      parts_.push_back({{constant, {}, scope.when, *shift, scope.section, context.model.where}, pole});
  }
}

bool FiniteParts::changes(const ConstantRule& rule) const {
  return std::ranges::any_of(parts_,
                             [&](const Part& part) { return covers(rule.constant, part.rule.constant); });
}

std::vector<ConstantRule> FiniteParts::appliedTo(std::vector<ConstantRule> rules) const {
  const std::vector<ConstantRule> plain = rules;
  for (auto [rule, pole] : parts_) {
    const Expr value = valueWithoutSwitch(plain, rule.constant).value_or(Expr());
    const Expr whole = value.isCall() && value.head() == pole ? value[0] : value;
    rule.value = Expr::call(pole, {whole - rule.value}) + rule.value;
    const auto general = std::ranges::find_if(rules, [&, &rule = rule](const ConstantRule& one) {
      return !one.when && covers(one.constant, rule.constant);
    });
    rule.section = general->section;
    if (!rule.when && general->constant == rule.constant) {
      *general = rule;
    } else {
      rules.insert(general, rule);
    }
  }
  return rules;
}

}  // namespace feynct
