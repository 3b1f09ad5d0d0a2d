// The description of each class: its quantum numbers are those stated, times -1 for a conjugate ghost, with
// Sqrt[C2] ColorCharge for a coloured class; its mass is one symbol that takes all its indices.

#include <algorithm>

#include "derive/description/description.hpp"
#include "derive/evaluate.hpp"
#include "model/definitions.hpp"
#include "model/names.hpp"

namespace feynct {
namespace {

std::vector<Expr> quantumNumbersOf(const Model& model, const ParticleSpec& particle) {
  std::vector<Expr> numbers = particle.quantumNumbers;
  if (particle.ghostOf) {
    const bool anti = particle.ghostOf->isCall(Tag::Conjugate);
    const Expr& name = anti ? (*particle.ghostOf)[0] : *particle.ghostOf;
    for (const ParticleSpec& vector : model.particles) {
      if (vector.name != name && !vector.isClassOf(name)) continue;
      numbers.clear();
      for (const Expr& number : vector.quantumNumbers) numbers.push_back(anti ? -number : number);
    }
  }
  // The root of the Casimir operator, as in the files that come with FeynArts.
  if (particle.colour != 1) {
    numbers.push_back(Expr::call(Tag::Sqrt, {colourIrrep(particle.colour).casimir()}) *
                      Expr::symbol(Tag::ColorCharge));
  }
  if (particle.ghostOf) numbers.push_back(Expr::symbol(Tag::GhostNumber));
  return numbers;
}

/// FeynArts calls the mass of a class with all indices, colour included.
Expr classMass(const ParticleSpec& particle, int position, std::vector<Synonym>& synonyms) {
  const bool coloured = particle.colour != 1;
  if (particle.mass.isZero() || (!particle.name.isCall() && !coloured)) return particle.mass;
  const bool sameIndices =
      indicesOf(particle.mass) == particle.name.args() && particle.mass.size() == particle.name.size();
  Expr name = Expr::symbol(!particle.massName.empty() ? particle.massName
                           : sameIndices              ? particle.mass.name()
                                                      : "Mass$" + particle.name.name());
  if (coloured || name.name() != particle.mass.name())
    synonyms.push_back(
        {particle.name.isCall() ? Expr::call(name, particle.name.args()) : name, particle.mass, position});
  return name;
}

/// Masses with names of their own, such as those of the generations, are spelt through their class.
void addNamedMasses(const Context& context, const ParticleSpec& particle, DerivedModel& derived) {
  const ParameterSpec* mass = particle.mass.isCall() ? context.findParameter(particle.mass.name()) : nullptr;
  if (mass == nullptr || !mass->elements || particle.mass.args() != particle.name.args() ||
      particle.name.size() != 1 || std::ranges::any_of(derived.spellings, [&](const auto& known) {
        return known.second.name() == particle.mass.name();
      })) {
    return;
  }
  for (std::size_t i = 0; i < mass->elements->size(); ++i) {
    const Expr element = Expr::call(particle.mass.name(), {Expr::integer(static_cast<int>(i) + 1)});
    derived.synonyms.push_back({element, (*mass->elements)[i]});
  }
  const Expr field = Expr::call(letter(particle.kind),
                                {Expr::integer(particle.number), list({namedBlank(particle.name[0])})});
  derived.spellings.emplace_back(Expr::call(Tag::Mass, {field}), particle.mass);
}

/// Of two states that mix, the lighter has the code of the second basis state where it consists mostly of
/// that.
void addCodeExchanges(const ParticleSpec& particle, std::vector<Member>& members) {
  if (!particle.pdgByBasis || !particle.basis) return;
  const int half = static_cast<int>(members.size()) / 2;
  for (int k = 0; k < 2 * half; ++k) {
    Bindings indices;
    for (std::size_t slot = 0; slot < particle.name.size(); ++slot)
      indices[particle.name[slot].name()] = Expr::integer(members[k % half].flavour[slot]);
    const Expr applies = Definitions().expand(*particle.pdgByBasis, indices);
    if (applies.isSymbol(Tag::False)) continue;
    if (!applies.isSymbol(Tag::True))
      throw InputError(particle.pdgByBasis->where(),
                       "expected True, or a condition on the indices such as g < 3");
    const auto share = [&](int state) {
      return Expr::call(
          Tag::Abs,
          {substitute(matrixElement(*particle.basis, Expr::integer(1), Expr::integer(state)), indices)});
    };
    members[k].exchangesCode = Expr::call(Tag::Less, {share(1), share(2)});
    members[k].codePartner = (k + half) % (2 * half);
  }
}

/// Whether nothing but the values of parameters depends on a switch, so that a model file can leave it unset.
bool actsOnValuesOnly(const Model& model, const Switch& declared) {
  const auto uses = [&](const SchemeEntry& entry) {
    const auto* rule = std::get_if<RuleSpec>(&entry);
    const auto when = std::visit([](const Scope& scope) { return scope.when; }, entry);
    return (rule != nullptr && contains(rule->value, declared.pattern)) ||
           (when && when->switchName == declared.pattern);
  };
  return declared.pattern.isSymbol() && std::ranges::none_of(model.scheme, uses) &&
         !holds(model.parameters, declared.pattern.name(), &ParameterSpec::switchName);
}

/// Checks the conditions by which Automatic chooses among the options.
void checkConditions(Context& context, const Expr& choice, const std::vector<std::string>& variables) {
  if (!choice.isCall(Tag::IndexIf)) return;
  for (std::size_t k = 0; k < choice.size(); ++k) {
    if (k % 2 == 0 && k + 1 < choice.size()) checkedExpr(context, choice[k], variables);
    checkConditions(context, choice[k], variables);
  }
}

/// Those on which a formula depends, and their alternatives.
void addInputsBehind(const Expr& formula, const ParameterSet& all, std::vector<Expr>& inputs) {
  for (const Parameter& parameter : all.parameters) {
    if (holds(inputs, parameter.name) || !contains(formula, parameter.name)) continue;
    if (parameter.input) inputs.push_back(parameter.name);
    addInputsBehind(parameter.alternative.value_or(parameter.value.value_or(Expr())), all, inputs);
  }
}

void describeGaugeCouplings(const Context& context, DerivedModel& derived) {
  const Model& model = context.model;
  if (model.colourGroup >= 0) derived.strongCoupling = model.groups[model.colourGroup].coupling;
  addInputsBehind(derived.strongCoupling.value_or(Expr()), derived.parameters, derived.strongInputs);
  std::vector<Expr> inputs;
  for (const GaugeGroup& group : model.groups)
    addInputsBehind(group.coupling.value_or(Expr()), derived.parameters, inputs);
  for (const ParameterSpec& parameter : model.parameters) {
    if (!holds(inputs, parameter.name)) continue;
    walk(parameter.shift.value_or(Expr()), [&](const Expr& e) {
      if (e.isSymbol() && context.isConstant(e.name())) derived.gaugeConstants.push_back(e);
      return true;
    });
  }
}

}  // namespace

void describeClasses(const Context& context, DerivedModel& derived) {
  const Model& model = context.model;
  for (const IndexSpec& type : model.indices) {
    derived.rules.indexTypes.push_back({type.name, type.range});
    if (type.style) derived.indexStyles[type.name] = *type.style;
  }
  for (const Alphabet::IndexKind& type : context.alphabet.indexTypes) {
    if (type.colour && holds(model.particles, colourOfIndexType(type.name), &ParticleSpec::colour))
      derived.rules.indexTypes.push_back({type.name, type.range});
  }
  for (int i = 0; i < std::ssize(model.particles); ++i) {
    const ParticleSpec& particle = model.particles[i];
    ParticleClass entry{particle.kind, particle.number, particle.selfConjugate};
    entry.quantumNumbers = quantumNumbersOf(model, particle);
    entry.where = particle.name.where();
    entry.label = plainLabel(particle.details.label);
    for (const Index& index : context.alphabet.leg(i, 1).indices) {
      if (index) entry.indices.push_back(context.alphabet.indexTypes[index.type].name);
    }
    addNamedMasses(context, particle, derived);
    entry.mass = classMass(particle, i, derived.synonyms);
    if (particle.externalMass) {
      if (!entry.indices.empty() || !particle.externalMass->isSymbol()) {
        throw InputError(particle.externalMass->where(),
                         "'external-mass' is a parameter, for a particle without indices");
      }
      if (context.findParameter(particle.externalMass->name()) == nullptr)
        context.failUndeclared(*particle.externalMass);
      entry.loopMass = std::exchange(entry.mass, *particle.externalMass);
    }
    derived.rules.classes.push_back(std::move(entry));

    derived.details.push_back(particle.details);
    derived.details.back().derived = particle.derived;
    for (Member& member : derived.details.back().members)
      member.mass = context.loopMass(context.alphabet.member(i, member.flavour));
    addCodeExchanges(particle, derived.details.back().members);
  }
}

void describeColourTables(const Alphabet& alphabet, FeynmanRules& rules) {
  if (std::ranges::none_of(alphabet.heads, [](const Head& head) { return head.components != nullptr; }))
    return;
  const std::set<std::string> used = namesIn(mapped(rules.couplings, matrixOf));
  for (const Head& head : alphabet.heads) {
    if (head.components == nullptr || !used.contains(head.name)) continue;
    runtime::ColourTensor tensor{head.name, {}};
    for (const auto& [at, value] : *head.components) {
      tensor.entries.push_back({{}, value});
      std::ranges::copy(at, tensor.entries.back().colours.begin());
    }
    rules.colourTables[head.name] = {head.description,
                                     std::make_shared<runtime::ColourTensor>(std::move(tensor))};
  }
}

void describeSettings(Context& context, DerivedModel& derived) {
  const Model& model = context.model;
  derived.switches = model.switches;
  for (Switch& declared : derived.switches) {
    declared.leftToDriver = declared.leftToDriver && actsOnValuesOnly(model, declared);
    checkConditions(context, declared.automatic.value_or(Expr()),
                    variableNames(model, list(declared.variables)));
  }
  for (const Assignment& filter : model.filters) derived.filters.emplace_back(filter.name, filter.value);
  describeGaugeCouplings(context, derived);
  for (const ParameterSpec& parameter : model.parameters) {
    if (!parameter.switchName.empty()) {
      derived.optionalMixings.push_back(
          {parameter.switchName, parameter.name.name(), parameter.shift.value_or(Expr()).name()});
    }
    // A switch has to act on the model file too.
    const bool switched = parameter.value && parameter.name.isSymbol() &&
                          parameter.value->isCall(Tag::If, 3) &&
                          isSwitch(model, (*parameter.value)[0].name());
    if (switched) derived.synonyms.push_back({parameter.name, *parameter.value});
  }
  for (const SchemeWarning& warning : model.warnings) {
    const auto variables = variableNames(model, warning.when ? warning.when->option : Expr());
    derived.warnings.push_back({warning.when,
                                checkedExpr(context, warning.condition, variables,
                                            [&](const Expr& e) {
                                              return context.isConstant(e.name())
                                                         ? std::optional(
                                                               context.alphabet.spell(context.factor(e)))
                                                         : std::nullopt;
                                            }),
                                warning.message});
  }
}

}  // namespace feynct
