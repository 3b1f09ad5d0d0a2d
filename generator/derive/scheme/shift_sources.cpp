// Without a stated shift, a computed p = f(q) has δp = Σ_q (∂f/∂q) δq if f is made of arithmetic, Sqrt, Sin,
// Cos, Tan, Exp and Log, and else δp = 0. An input has δp = δq if it is the value or an element of a q with a
// stated shift. Otherwise it follows its own value f if its alternative has a counterterm, and else δp = 0.
#include "derive/scheme/shift_sources.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "model/names.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

bool hasStatedShift(const ParameterSpec& parameter) { return parameter.shift && !parameter.shift->isZero(); }

std::optional<Expr> formulaOf(const ParameterSpec& parameter) {
  if (parameter.abbreviates) return parameter.abbreviates;
  return parameter.value ? parameter.value : parameter.elements;
}

/// Follows the parameters whose shift is needed, down to those that lack one although they should not.
class LostShifts {
 public:
  explicit LostShifts(const Context& context) : context_(context) {}

  std::vector<Notice> notices;

  void needShiftOf(const Expr& formula) {
    walk(formula, [&](const Expr& e) {
      if (const ParameterSpec* parameter = parameterAt(e);
          parameter != nullptr && seen_.insert(parameter).second)
        examine(*parameter, e.where().line > 0 ? e.where() : parameter->name.where());
      return !e.isCall(Tag::Fixed);
    });
  }

  /// The same for the argument of each Shift in a formula.
  void findShiftsIn(const Expr& formula) {
    walk(formula, [&](const Expr& e) {
      if (e.isCall(Tag::Shift, 1)) needShiftOf(e[0]);
      return true;
    });
  }

 private:
  const ParameterSpec* parameterAt(const Expr& e) const {
    return e.isSymbol() ? context_.findParameter(e.name()) : nullptr;
  }

  /// A parameter with a counterterm among those that a formula is computed from.
  const ParameterSpec* shiftedSource(const Expr& formula, std::set<const ParameterSpec*>& visited) const {
    const ParameterSpec* found = nullptr;
    walk(formula, [&](const Expr& e) {
      const ParameterSpec* source = parameterAt(e);
      if (source == nullptr || !visited.insert(source).second) return found == nullptr;
      if (hasStatedShift(*source) || source->solved || shiftedAlias(context_.model, source->name)) {
        found = source;
      } else if (const auto own = formulaOf(*source); own && !source->shift && found == nullptr) {
        found = shiftedSource(*own, visited);
      }
      return false;
    });
    return found;
  }

  void examine(const ParameterSpec& parameter, const Location& use) {
    if (parameter.shift || parameter.solved || parameter.unitary) return;
    const auto report = [&](const Location& where, const std::string& reason) {
      notices.push_back({where, fmt::format("'{}' has no counterterm, {}", parameter.name.name(), reason)});
    };
    constexpr const char* kRemedy = "; give it a 'shift', which may be 0";
    const std::optional<Expr> formula = formulaOf(parameter);
    if (parameter.fromMassMatrix) {
      report(use,
             "since it is computed from a mass term; the counterterm of that is Shift[MassMatrix[a, a]]");
    } else if (parameter.input) {
      if (shiftedAlias(context_.model, parameter.name) || followsAlternative(context_, parameter)) return;
      for (const ParameterSpec& other : context_.model.parameters) {
        const std::optional<Expr> own = formulaOf(other);
        if (!hasStatedShift(other) || other.input || !own || !contains(*own, parameter.name)) continue;
        if (std::set<const ParameterSpec*> visited; shiftedSource(*own, visited) != nullptr) continue;
        return report(use, fmt::format("although '{}', which is computed from it, has one{}",
                                       other.name.name(), kRemedy));
      }
    } else if (formula && passesShiftsOn(context_, *formula)) {
      needShiftOf(*formula);
    } else if (std::set<const ParameterSpec*> visited; formula) {
      if (const ParameterSpec* source = shiftedSource(*formula, visited)) {
        report(parameter.name.where(),
               fmt::format("although it is computed from '{}', which has one: its value passes no shift on{}",
                           source->name.name(), kRemedy));
      }
    }
  }

  const Context& context_;
  std::set<const ParameterSpec*> seen_;
};

/// The names of the constants in the couplings, and of those that these are defined through.
std::set<std::string> effectiveConstants(const Context& context, const DerivedModel& derived) {
  std::set<std::string> names;
  for (std::vector<Expr> open = valuesOf(derived.rules, false); !open.empty();) {
    for (const std::string& name : namesIn(std::exchange(open, {}))) {
      if (!context.isConstant(name) || !names.insert(name).second) continue;
      for (const ConstantRule& rule : derived.constants) {
        if (rule.constant.name() == name) open.push_back(rule.value);
      }
    }
  }
  return names;
}

/// A shift changes no coupling if those parameters that are computed from its own have theirs.
void addIdleShifts(const Context& context, const DerivedModel& derived, std::vector<Notice>& notices) {
  const std::vector<ParameterSpec>& parameters = context.model.parameters;
  std::optional<std::set<std::string>> effective;
  for (const ParameterSpec& parameter : parameters) {
    if (!hasStatedShift(parameter)) continue;
    const auto dependent = std::ranges::find_if(parameters, [&](const ParameterSpec& other) {
      return hasStatedShift(other) && contains(formulaOf(other).value_or(Expr()), parameter.name);
    });
    if (dependent == parameters.end()) continue;
    if (!effective) effective = effectiveConstants(context, derived);
    const bool idle = anyPart(parameter.shift.value_or(Expr()), [&](const Expr& e) {
      return e.isSymbol() && context.isConstant(e.name()) && !effective->contains(e.name());
    });
    if (!idle) continue;
    notices.push_back(
        {parameter.shift.value_or(Expr()).where(),
         fmt::format("the counterterm of '{0}' is in no coupling, since '{1}' has a shift of its own at {2}; "
                     "change that one, or remove it with 'shift: ~'",
                     parameter.name.name(), dependent->name.name(), toString(dependent->name.where()))});
  }
}

}  // namespace

bool isSmoothFunction(const Expr& e) {
  return e.isCall(Tag::Sin, 1) || e.isCall(Tag::Cos, 1) || e.isCall(Tag::Tan, 1) || e.isCall(Tag::Exp, 1) ||
         e.isCall(Tag::Log, 1);
}

bool passesShiftsOn(const Context& context, const Expr& value) {
  constexpr std::array kOperations{Tag::Plus,      Tag::Times, Tag::Power, Tag::Sqrt,
                                   Tag::Conjugate, Tag::Re,    Tag::Im,    Tag::List};
  if (value.isSymbol() || value.kind() == Expr::Kind::Rational) return true;
  if (!value.isCall()) return false;
  if (context.findParameter(value.name()) != nullptr) return true;
  if (value.isCall(Tag::Power, 2) && (value[1].kind() != Expr::Kind::Rational || value[1].denominator() > 2))
    return false;
  // The algebra has no function, root or sum in a denominator with an index in it.
  const bool indexed = isSmoothFunction(value) && anyPart(value, [&](const Expr& e) {
                         return context.model.typeOfVariable(e) != nullptr ||
                                (e.isCall() && context.findParameter(e.name()) != nullptr);
                       });
  return !indexed && (isSmoothFunction(value) || holds(kOperations, value.tag())) &&
         std::ranges::all_of(value.args(), [&](const Expr& arg) { return passesShiftsOn(context, arg); });
}

Expr elementOf(const Model& model, const ParameterSpec& parameter, const Bindings& indices) {
  Expr elements = parameter.elements.value_or(Expr());
  for (const auto& [variable, range] : variablesOf(model, parameter.name)) {
    if (!elements.isCall(Tag::List, range))
      throw InputError(elements.where(), "expected a list of " + std::to_string(range) + " elements");
    elements = Expr(elements[indices.at(variable).numerator() - 1]);
  }
  return elements;
}

std::optional<Expr> shiftedAlias(const Model& model, const Expr& input) {
  for (const ParameterSpec& other : model.parameters) {
    if (!hasStatedShift(other) || contains(other.shift.value_or(Expr()), Expr::symbol(Tag::Shift))) continue;
    if (other.value == input && other.name.isSymbol()) return other.name;
    if (!other.elements || !contains(*other.elements, input)) continue;
    for (const Bindings& indices : allValues(variablesOf(model, other.name))) {
      if (elementOf(model, other, indices) == input) return substitute(other.name, indices);
    }
  }
  return std::nullopt;
}

bool followsAlternative(const Context& context, const ParameterSpec& input) {
  const ParameterSpec* other = input.alternative ? context.findParameter(input.alternative->name()) : nullptr;
  return other != nullptr && (hasStatedShift(*other) || shiftedAlias(context.model, other->name)) &&
         !contains(other->shift.value_or(Expr()), Expr::call(Tag::Shift, {input.name})) &&
         passesShiftsOn(context, input.value.value_or(Expr()));
}

std::vector<Notice> shiftNotices(const Context& context, const DerivedModel& derived) {
  const Model& model = context.model;
  LostShifts lost(context);
  lost.needShiftOf(list({list(model.potential), list(model.superpotential)}));
  for (const GaugeGroup& group : model.groups) lost.needShiftOf(group.coupling.value_or(Expr()));
  for (const ParameterSpec& parameter : model.parameters) lost.findShiftsIn(parameter.shift.value_or(Expr()));
  for (const SchemeEntry& entry : model.scheme) {
    if (const auto* rule = std::get_if<RuleSpec>(&entry)) lost.findShiftsIn(rule->value);
    if (const auto* system = std::get_if<EquationSpec>(&entry)) lost.findShiftsIn(list(system->equations));
  }
  addIdleShifts(context, derived, lost.notices);
  return std::move(lost.notices);
}

}  // namespace feynct
