// Maps the condition of a particle a to conditions for Z_aa, for Z_ab and Z_ba with each b that mixes with a,
// for its tadpole, and for its mass m if that is an input without a shift. The constant is δm for a fermion,
// and δm² = 2 m δm for a boson. Any other parameter x gets δx = dx1, which minimal_subtraction.cpp defines.
// Two particles mix where the mass terms join them, or field constants in the gauge basis would.
#include "algebra/coefficients.hpp"
#include "algebra/sampler.hpp"
#include "derive/evaluate.hpp"
#include "derive/lagrangian/gauge_action.hpp"
#include "derive/mass_basis/electric_charge.hpp"
#include "derive/scheme/constant_names.hpp"
#include "derive/scheme/scheme.hpp"
#include "derive/scheme/shift_sources.hpp"
#include "derive/scheme/term_space.hpp"
#include "derive/vertices/field_renormalization.hpp"
#include "model/names.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// The particle with other variables: for its first index if that mixes, and for all if `all`.
Expr withOtherVariables(Model& model, const ParticleSpec& particle, bool all) {
  Bindings others;
  for (const Expr& variable : particle.name.args()) {
    if (!all && (!particle.basis || variable != particle.name[0])) continue;
    std::vector<std::string>& names =
        std::ranges::find(model.indices, model.typeOfVariable(variable)->name, &IndexSpec::name)->variables;
    auto other = std::ranges::find_if(
        names, [&](const std::string& name) { return name != variable.name() && !holds(name, '$'); });
    if (other == names.end())
      other = names.insert(other, freshName(model, variable.name(), variable.where()).name());
    others[variable.name()] = Expr::symbol(*other);
  }
  return substitute(particle.name, others);
}

/// Σ z Φ†Φ with a factor for each multiplet, and what mixes multiplets, in particles.
Sum fieldConstantsIn(Context& context, const Completion& completion) {
  const Model& model = context.model;
  Sum sum = completion.fieldMixing, abelian;
  for (int multiplet = 0; multiplet < std::ssize(model.multiplets); ++multiplet) {
    const auto factor = context.alphabet.symbol(
        Expr::symbol("the constant of " + model.multiplets[multiplet].name), Alphabet::Reality::Real);
    for (const Field& field : componentsOf(context, multiplet)) {
      sum += factor * summed(asSum(conjugate(context.alphabet, field)) * asSum(field));
      if (model.multiplets[multiplet].kind == FieldKind::Vector && model.multiplets[multiplet].states() == 1)
        abelian += factor * asSum(field);
    }
  }
  const Sum mixed = select(completion.basis.mixed(sum + abelian * abelian),
                           [](const Term& term) { return term.fields.size() == 2; });
  return completion.basis.rotated(withoutOptionalMixing(context, mixed));
}

/// The real scalars or basis states of a particle that can have a tadpole.
std::vector<Expr> tadpoleStatesOf(const ParticleSpec& particle) {
  if (particle.kind != FieldKind::Scalar || !particle.selfConjugate || particle.isPartner ||
      (particle.derived && particle.goldstoneOf))
    return {};
  std::vector<Expr> states = particle.basis ? particle.basis->states : std::vector{particle.name};
  std::erase_if(states, [](const Expr& state) { return state.isCall(); });
  return states;
}

class DefaultConditions {
 public:
  DefaultConditions(Context& context, const MassTerms& massTerms, const Completion* completion)
      : context_(context),
        model_(context.model),
        massTerms_(massTerms),
        names_(context),
        sampler_(context.alphabet) {
    for (const SchemeEntry& entry : model_.scheme) {
      if (const auto* tadpole = std::get_if<TadpoleSpec>(&entry)) takeTadpole(context.field(tadpole->field));
      const auto* pair = std::get_if<PairSpec>(&entry);
      if (pair != nullptr && pair->constants.size() > pair->constants.count("mass")) {
        const auto [a, b] = particlesOf(context, *pair);
        pairs_.emplace(a.species, b.species);
      }
    }
    if (completion != nullptr) fieldConstants_ = fieldConstantsIn(context, *completion);
  }

  std::vector<SchemeEntry> entries;

  void addStatedParticle(int number) {
    const ParticleSpec& particle = model_.particles[number];
    if (particle.kind == FieldKind::Ghost)
      throw InputError(particle.name.where(), "ghosts need no renormalization at one loop");
    addPair(number, number, particle.condition, false);
    for (int other = 0; other < std::ssize(model_.particles); ++other) {
      const ParticleSpec& partner = model_.particles[other];
      if (other == number || partner.defaulted || !particle.isLike(partner) ||
          (particle.kind != FieldKind::Vector && mixing(number, other, false).empty()))
        continue;
      addPair(number, other, particle.condition, false);
      addPair(other, number, particle.condition, false);
    }
    for (const Expr& state : tadpoleStatesOf(particle)) {
      const Field field = context_.field(state);
      if (massTerms_.tadpole(field).empty() || tadpoles_.contains(field.species)) continue;
      takeTadpole(field);
      addTadpole(state, true);
    }
  }

  /// Gives a condition to each particle that has none, and no field constant either.
  void chooseConditions() {
    const bool nonAbelian = std::ranges::any_of(model_.particles, [](const ParticleSpec& p) {
      return p.kind == FieldKind::Vector && p.mass.isZero() && !p.selfConjugate;
    });
    for (int number = 0; number < std::ssize(model_.particles); ++number) {
      ParticleSpec& particle = model_.particles[number];
      const bool open = particle.condition == Condition::None && !pairs_.contains({number, number});
      particle.defaulted =
          particle.kind != FieldKind::Ghost && (particle.defaulted || particle.derived || open);
      // Massless vectors that couple to each other have no on-shell limit.
      const bool confined = particle.kind == FieldKind::Vector && particle.mass.isZero() &&
                            (particle.colour != 1 || nonAbelian);
      if (particle.defaulted && particle.condition == Condition::None)
        particle.condition = confined ? Condition::Minimal : Condition::OnShell;
    }
  }

  /// The field constants and tadpoles that are still missing.
  void complete() {
    for (int a = 0; a < std::ssize(model_.particles); ++a) {
      const ParticleSpec& particle = model_.particles[a];
      if (particle.kind == FieldKind::Ghost) continue;
      addPair(a, a, particle.condition, true);
      for (int b = 0; b < std::ssize(model_.particles); ++b) {
        if (!pairs_.contains({a, b}) && particle.isLike(model_.particles[b]) && !mixing(a, b, true).empty())
          addPair(a, b, Condition::OnShell, true);
      }
      // Those that follow from the others, by a symmetry, are no further conditions.
      for (const Expr& state : tadpoleStatesOf(particle)) {
        const Field field = context_.field(state);
        if (!tadpoles_.contains(field.species) && takeTadpole(field)) addTadpole(state, false);
      }
    }
  }

  /// The minimal subtraction of a parameter that is no mass. minimalRules defines its constant.
  void addParameter(ParameterSpec& parameter) {
    const Location& where = parameter.name.where();
    if (parameter.condition == Condition::OnShell)
      throw InputError(where, "only the mass of a particle can be on shell; use 'minimal'");
    if (parameter.condition != Condition::Minimal) return;
    const std::string& name = parameter.name.name();
    parameter.shift =
        names_.named(name, "parameter " + name, indicesOf(parameter.name), where, !parameter.automatic);
    model_.undefinedConstants.push_back(*parameter.shift);
  }

  void addMass(ParameterSpec& parameter) {
    const ParticleSpec* particle = nullptr;
    for (const ParticleSpec& one : model_.particles) {
      if (one.goldstoneOf || one.ghostOf || one.mass.isZero() || one.mass != parameter.name) continue;
      if (particle == nullptr ||
          (particle->derived && abs(declaredCharge(one)) < abs(declaredCharge(*particle))))
        particle = &one;
    }
    if (particle == nullptr) return;
    const Location& where = parameter.name.where();
    const Condition condition =
        parameter.condition != Condition::None ? parameter.condition : particle->condition;
    parameter.condition = Condition::None;
    if (condition == Condition::None || parameter.shift || !parameter.input) return;
    if (particle->defaulted &&
        (shiftedAlias(model_, parameter.name) || followsAlternative(context_, parameter)))
      return;
    const bool fermion = particle->kind == FieldKind::Fermion;
    const Expr constant =
        names_.named(parameter.name.name() + (fermion ? "" : "sq"), "mass of " + particle->name.name(),
                     parameter.name.args(), where, !particle->defaulted);
    parameter.shift = fermion ? constant : constant / (Expr::integer(2) * parameter.name);
    if (!particle->defaulted) {
      entries.emplace_back(PairSpec{scope_, particle->name, particle->name, {{"mass", constant}}, condition});
      return;
    }
    // The counterterm of the mass term is left to the Lagrangian, which may have absent terms to add to it.
    const Expr value = Expr::call(Tag::MassRC, {particle->name});
    entries.emplace_back(
        RuleSpec{scope_, constant, condition == Condition::Minimal ? polePart(value) : value});
    model_.completed = true;
  }

 private:
  /// What joins leg 1 of one class with leg 2 of another.
  Sum mixing(int a, int b, bool withFieldConstants) {
    const Alphabet& alphabet = context_.alphabet;
    Field x = alphabet.leg(a, 1), y = alphabet.leg(b, 2);
    Sum all = context_.simplify(massTerms_.mass(x, y)) + context_.simplify(massTerms_.mass(y, x));
    for (int side = 0; withFieldConstants && side < (alphabet.species[a].kind == FieldKind::Fermion ? 2 : 1);
         ++side) {
      x.right = y.right = side == 1;
      all += context_.simplify(bilinearFactor(alphabet, fieldConstants_, conjugate(alphabet, x), y));
    }
    return all;
  }

  bool mixesFlavours(int number) {
    const Field a = context_.alphabet.leg(number, 1), b = context_.alphabet.leg(number, 2);
    const ParticleSpec& particle = model_.particles[number];
    for (std::size_t slot = particle.basis ? 1 : 0; slot < particle.name.size(); ++slot) {
      if (!isDiagonalIn(mixing(number, number, true), a.indices[slot], b.indices[slot])) return true;
    }
    return false;
  }

  void addPair(int a, int b, Condition condition, bool derived) {
    if (!pairs_.emplace(a, b).second) return;
    const ParticleSpec& first = model_.particles[a];
    const bool otherFlavours = a == b && !fieldConstants_.empty() && mixesFlavours(a);
    const Expr second =
        withOtherVariables(model_, model_.particles[b], otherFlavours || (a != b && first.name.isCall()));
    std::vector<Expr> indices = first.name.args();
    for (const Expr& index : second.args()) {
      if (!holds(indices, index)) indices.push_back(index);
    }
    PairSpec pair{scope_, first.name, second, {}, condition};
    pair.derived = derived || otherFlavours;
    model_.completed = model_.completed || pair.derived;
    for (const std::string& key : first.kind == FieldKind::Fermion ? std::vector<std::string>{"ZL", "ZR"}
                                                                   : std::vector<std::string>{"Z"}) {
      pair.constants[key] =
          names_.named(key + first.name.name() + (a == b ? "" : second.name()),
                       key + " of " + first.name.name() + (a == b ? "" : " and " + second.name()), indices,
                       first.name.where(), !derived);
    }
    entries.emplace_back(std::move(pair));
  }

  /// Tells whether it depends on the solved parameters in another way than those taken before.
  bool takeTadpole(const Field& field) {
    tadpoles_.insert(field.species);
    Tensor slopes;
    const Sum tadpole = withoutAbsentTerms(context_, massTerms_.tadpole(field));
    for (int k = 0; k < std::ssize(model_.parameters); ++k) {
      if (!model_.parameters[k].solved) continue;
      const GiNaC::ex symbol = evaluateCoefficient(context_, model_.parameters[k].name);
      for (const int conjugated : {0, 1}) {
        const GiNaC::ex variable = conjugated == 0 ? symbol : context_.alphabet.conjugate(symbol);
        Sum slope = tadpole;
        for (Term& term : slope) term.coefficient = derivativeOf(term.coefficient, variable);
        addTo(slopes, sampler_.value(slope), {{{k, conjugated}, 1}});
      }
    }
    return tadpoleSlopes_.add(slopes);
  }

  void addTadpole(const Expr& state, bool asked) {
    std::string stem = "T" + state.name();
    std::erase(stem, '$');
    entries.emplace_back(TadpoleSpec{
        scope_, state, names_.named(stem, "tadpole of " + state.name(), {}, state.where(), asked)});
    model_.completed = model_.completed || !asked;
  }

  Context& context_;
  Model& model_;
  const MassTerms& massTerms_;
  ConstantNames names_;
  Sampler sampler_;
  const Scope scope_{"Default conditions", {}};
  Sum fieldConstants_;
  std::set<std::pair<int, int>> pairs_;
  std::set<int> tadpoles_;
  Span tadpoleSlopes_;
};

}  // namespace

void addDefaultConditions(Context& context, const MassTerms& massTerms, const Completion* completion) {
  Model& model = context.model;
  DefaultConditions defaults(context, massTerms, completion);
  if (completion != nullptr) defaults.chooseConditions();
  for (int i = 0; i < std::ssize(model.particles); ++i) {
    if (model.particles[i].condition != Condition::None && !model.particles[i].defaulted)
      defaults.addStatedParticle(i);
  }
  if (completion != nullptr) defaults.complete();
  for (ParameterSpec& parameter : model.parameters) defaults.addMass(parameter);
  for (ParameterSpec& parameter : model.parameters) defaults.addParameter(parameter);
  // They go first, so that the model's own entries replace them.
  model.scheme.insert(model.scheme.begin(), defaults.entries.begin(), defaults.entries.end());
  if (completion == nullptr) return;
  for (const std::size_t position : parametersWithoutShift(context, *completion)) {
    ParameterSpec& parameter = model.parameters[position];
    if (followsAlternative(context, parameter)) continue;
    parameter.condition = Condition::Minimal;
    model.completed = parameter.automatic = true;
    defaults.addParameter(parameter);
  }
}

void checkExtremum(Context& context, const MassTerms& massTerms, ParameterShifts& shifts) {
  Sampler sampler(context.alphabet);
  for (const ParticleSpec& particle : context.model.particles) {
    for (const Expr& state : particle.derived ? tadpoleStatesOf(particle) : std::vector<Expr>{}) {
      const Sum tadpole = shifts.tree(massTerms.tadpole(context.field(state)));
      if (sampler.value(tadpole) == 0.0) continue;
      throw InputError(state.where(),
                       "the vacuum is no extremum of the potential: its slope along " +
                           state.name().substr(0, state.name().find('$')) + " is " +
                           toString(context.write(GiNaC::ex(-1) * tadpole)) +
                           ". Mark a parameter of this with 'solved: true', or give the field a vev");
    }
  }
}

}  // namespace feynct
