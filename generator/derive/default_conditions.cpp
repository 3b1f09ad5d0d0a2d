#include <algorithm>
#include <set>

#include "derive/scheme.hpp"
#include "model/definitions.hpp"

namespace feynct {
namespace {

Expr constantNamed(const std::string& stem, const std::vector<Expr>& indices, const Location& where) {
  const Expr name = Expr::symbol("d" + stem + "1", where);
  return indices.empty() ? name : Expr::call(name, indices, where);
}

/// The particle with other variables: for its first index if that mixes, and for all if `all`.
Expr withOtherVariables(const Model& model, const ParticleSpec& particle, bool all) {
  Bindings others;
  for (const Expr& variable : particle.name.args()) {
    if (!all && (!particle.basis || variable != particle.name[0])) continue;
    const IndexSpec& type = *model.typeOfVariable(variable);
    const auto other = std::ranges::find_if(type.variables,
                                            [&](const std::string& name) { return name != variable.name(); });
    if (other == type.variables.end() || other->find('$') != std::string::npos) {
      throw InputError(variable.where(), "'renormalize' needs a second name for the index type " + type.name);
    }
    others[variable.name()] = Expr::symbol(*other);
  }
  return substitute(particle.name, others);
}

class DefaultConditions {
 public:
  DefaultConditions(Context& context, const MassTerms& massTerms)
      : context_(context), model_(context.model), massTerms_(massTerms) {
    for (const SchemeEntry& entry : model_.scheme) {
      if (const auto* tadpole = std::get_if<TadpoleSpec>(&entry))
        tadpoles_.insert(context.field(tadpole->field).species);
      const auto* pair = std::get_if<PairSpec>(&entry);
      if (pair != nullptr && pair->constants.size() > pair->constants.count("mass")) {
        const auto [a, b] = particlesOf(context, *pair);
        pairs_.emplace(a.species, b.species);
      }
    }
  }

  std::vector<SchemeEntry> entries;

  void addParticle(int number) {
    const ParticleSpec& particle = model_.particles[number];
    scope_.section = "Default conditions";
    if (particle.kind == FieldKind::Ghost)
      throw InputError(particle.name.where(), "ghosts need no renormalization at one loop");
    addPair(number, number, particle.condition);
    for (int other = 0; other < std::ssize(model_.particles); ++other) {
      if (other == number || !mix(number, other)) continue;
      addPair(number, other, particle.condition);
      addPair(other, number, particle.condition);
    }
    if (particle.kind != FieldKind::Scalar || !particle.selfConjugate) return;
    for (const Expr& name : particle.basis ? particle.basis->states : std::vector{particle.name}) {
      const Field field = context_.field(name);
      if (name.isCall() || massTerms_.tadpole(field).empty() || !tadpoles_.insert(field.species).second)
        continue;
      entries.emplace_back(TadpoleSpec{scope_, name, constantNamed("T" + name.name(), {}, name.where())});
    }
  }

  void addParameter(ParameterSpec& parameter) {
    scope_.section = "Default conditions";
    const auto particle = std::ranges::find_if(model_.particles, [&](const ParticleSpec& p) {
      return !p.goldstoneOf && !p.ghostOf && !p.mass.isZero() && p.mass == parameter.name;
    });
    const Location& where = parameter.name.where();
    if (particle == model_.particles.end()) {
      if (parameter.condition == Condition::OnShell)
        throw InputError(where, "only the mass of a particle can be on shell; use 'minimal'");
      if (parameter.condition == Condition::Minimal) {
        parameter.shift = constantNamed(parameter.name.name(), {}, where);
        model_.undefinedConstants.push_back(*parameter.shift);
      }
      return;
    }
    const Condition condition =
        parameter.condition != Condition::None ? parameter.condition : particle->condition;
    parameter.condition = Condition::None;
    if (condition == Condition::None || parameter.shift || !parameter.input) return;
    const bool fermion = particle->kind == FieldKind::Fermion;
    const Expr constant =
        constantNamed(parameter.name.name() + (fermion ? "" : "sq"), parameter.name.args(), where);
    parameter.shift = fermion ? constant : constant / (Expr::integer(2) * parameter.name);
    entries.emplace_back(PairSpec{scope_, particle->name, particle->name, {{"mass", constant}}, condition});
  }

 private:
  /// Particles mix where the bare mass matrix joins them, and vectors wherever their charges allow.
  bool mix(int a, int b) {
    const ParticleSpec& first = model_.particles[a];
    const ParticleSpec& second = model_.particles[b];
    if (std::tie(first.kind, first.colour, first.selfConjugate, first.quantumNumbers) !=
        std::tie(second.kind, second.colour, second.selfConjugate, second.quantumNumbers)) {
      return false;
    }
    const Field x = context_.alphabet.leg(a, 1);
    const Field y = context_.alphabet.leg(b, 2);
    return first.kind == FieldKind::Vector || !context_.simplify(massTerms_.mass(x, y)).empty() ||
           !context_.simplify(massTerms_.mass(y, x)).empty();
  }

  void addPair(int a, int b, Condition condition) {
    if (!pairs_.emplace(a, b).second) return;
    const ParticleSpec& first = model_.particles[a];
    const Expr second = withOtherVariables(model_, model_.particles[b], a != b && first.name.isCall());
    std::vector<Expr> indices = first.name.args();
    for (const Expr& index : second.args()) {
      if (std::ranges::count(indices, index) == 0) indices.push_back(index);
    }
    PairSpec pair{scope_, first.name, second, {}, condition};
    for (const std::string& key : first.kind == FieldKind::Fermion ? std::vector<std::string>{"ZL", "ZR"}
                                                                   : std::vector<std::string>{"Z"}) {
      pair.constants[key] =
          constantNamed(key + first.name.name() + (a == b ? "" : second.name()), indices, first.name.where());
    }
    entries.emplace_back(std::move(pair));
  }

  Context& context_;
  Model& model_;
  const MassTerms& massTerms_;
  Scope scope_;
  std::set<std::pair<int, int>> pairs_;
  std::set<int> tadpoles_;
};

}  // namespace

void addDefaultConditions(Context& context, const MassTerms& massTerms) {
  Model& model = context.model;
  DefaultConditions defaults(context, massTerms);
  for (int i = 0; i < std::ssize(model.particles); ++i) {
    if (model.particles[i].condition != Condition::None) defaults.addParticle(i);
  }
  for (ParameterSpec& parameter : model.parameters) defaults.addParameter(parameter);
  // They go first, so that the model's own entries replace them.
  model.scheme.insert(model.scheme.begin(), defaults.entries.begin(), defaults.entries.end());
}

}  // namespace feynct
