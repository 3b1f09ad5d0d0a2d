// Maps `renormalize` on a particle a to conditions for Z_aa, for Z_ab and Z_ba with each b that mixes with a,
// for its tadpole, and for its mass m if that is an input without a shift. The constant is δm for a fermion,
// and δm² = 2 m δm for a boson. Any other parameter x gets δx = dx1, which minimal_subtraction.cpp defines.
#include <algorithm>

#include "derive/scheme/scheme.hpp"

namespace feynct {
namespace {

/// Gives the constants of default conditions names that nothing else has.
class ConstantNames {
 public:
  explicit ConstantNames(Context& context) : model_(context.model) {
    for (const auto& [name, where] : model_.names) claims_.emplace(name, Claim{where, "a declaration"});
    const auto claim = [&](const Expr& formula, const std::string& purpose) {
      walk(formula, [&](const Expr& e) {
        if (e.isSymbol() && !model_.names.contains(e.name()))
          claims_.emplace(e.name(), Claim{formula.where(), purpose});
        return true;
      });
    };
    for (const SchemeEntry& entry : model_.scheme) {
      if (const auto* rule = std::get_if<RuleSpec>(&entry)) claim(rule->constant, "");
      if (const auto* system = std::get_if<EquationSpec>(&entry)) {
        for (const Expr& unknown : system->unknowns) claim(unknown, "");
      }
      if (const auto* tadpole = std::get_if<TadpoleSpec>(&entry)) claim(tadpole->constant, "a tadpole");
      const auto* pair = std::get_if<PairSpec>(&entry);
      if (pair == nullptr || pair->condition == Condition::None) continue;
      const std::string particle = context.alphabet.species[particlesOf(context, *pair).first.species].name;
      for (const auto& [key, constant] : pair->constants) claim(constant, key + " of " + particle);
    }
    for (const Expr& constant : model_.undefinedConstants) claim(constant, "");
  }

  /// d, the stem and 1; with x before the 1 as often as it takes. `purpose` tells constants apart.
  Expr named(const std::string& stem, const std::string& purpose, const std::vector<Expr>& indices,
             const Location& where) {
    auto [known, isNew] = given_.try_emplace(purpose, "d" + stem + "1");
    std::string& name = known->second;
    if (isNew) {
      const std::string usual = name;
      const Claim* rival = rivalFor(name, purpose, where);
      while (rivalFor(name, purpose, where) != nullptr) name.insert(name.size() - 1, "x");
      if (rival != nullptr) {
        model_.notices.push_back({where, "the counterterm for the " + purpose + " is called " + name +
                                             ", since " + usual + " is taken at " + toString(rival->where)});
      }
      claims_.emplace(name, Claim{where, purpose});
    }
    const Expr symbol = Expr::symbol(name, where);
    return indices.empty() ? symbol : Expr::call(symbol, indices, where);
  }

 private:
  struct Claim {
    Location where;
    std::string purpose;  ///< Empty for a rule, which may be meant to replace a default condition.
  };

  /// A rule in an included file cannot be meant for a condition that comes after it.
  const Claim* rivalFor(const std::string& name, const std::string& purpose, const Location& where) const {
    const auto position = [&](const Location& at) { return std::ranges::find(model_.files, at.file); };
    for (auto [claim, end] = claims_.equal_range(name); claim != end; ++claim) {
      const auto& [at, other] = claim->second;
      if (other.empty() ? position(at) < position(where) : other != purpose) return &claim->second;
    }
    return nullptr;
  }

  Model& model_;
  std::multimap<std::string, Claim> claims_;
  std::map<std::string, std::string> given_;  ///< By purpose.
};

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
      : context_(context), model_(context.model), massTerms_(massTerms), names_(context) {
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
      entries.emplace_back(TadpoleSpec{
          scope_, name, names_.named("T" + name.name(), "tadpole of " + name.name(), {}, name.where())});
    }
  }

  /// The minimal subtraction of a parameter that is no mass. minimalRules defines its constant.
  void addParameter(ParameterSpec& parameter) {
    const Location& where = parameter.name.where();
    if (parameter.condition == Condition::OnShell)
      throw InputError(where, "only the mass of a particle can be on shell; use 'minimal'");
    if (parameter.condition != Condition::Minimal) return;
    const std::string& name = parameter.name.name();
    parameter.shift = names_.named(name, "parameter " + name, indicesOf(parameter.name), where);
    model_.undefinedConstants.push_back(*parameter.shift);
  }

  void addMass(ParameterSpec& parameter) {
    scope_.section = "Default conditions";
    const auto particle = std::ranges::find_if(model_.particles, [&](const ParticleSpec& p) {
      return !p.goldstoneOf && !p.ghostOf && !p.mass.isZero() && p.mass == parameter.name;
    });
    if (particle == model_.particles.end()) return;
    const Location& where = parameter.name.where();
    const Condition condition =
        parameter.condition != Condition::None ? parameter.condition : particle->condition;
    parameter.condition = Condition::None;
    if (condition == Condition::None || parameter.shift || !parameter.input) return;
    const bool fermion = particle->kind == FieldKind::Fermion;
    const Expr constant = names_.named(parameter.name.name() + (fermion ? "" : "sq"),
                                       "mass of " + particle->name.name(), parameter.name.args(), where);
    parameter.shift = fermion ? constant : constant / (Expr::integer(2) * parameter.name);
    entries.emplace_back(PairSpec{scope_, particle->name, particle->name, {{"mass", constant}}, condition});
  }

 private:
  /// Particles mix where the bare mass matrix joins them, and vectors wherever their charges allow.
  bool mix(int a, int b) {
    const ParticleSpec& first = model_.particles[a];
    if (!first.isLike(model_.particles[b])) return false;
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
      if (!holds(indices, index)) indices.push_back(index);
    }
    PairSpec pair{scope_, first.name, second, {}, condition};
    for (const std::string& key : first.kind == FieldKind::Fermion ? std::vector<std::string>{"ZL", "ZR"}
                                                                   : std::vector<std::string>{"Z"}) {
      pair.constants[key] =
          names_.named(key + first.name.name() + (a == b ? "" : second.name()),
                       key + " of " + first.name.name() + (a == b ? "" : " and " + second.name()), indices,
                       first.name.where());
    }
    entries.emplace_back(std::move(pair));
  }

  Context& context_;
  Model& model_;
  const MassTerms& massTerms_;
  ConstantNames names_;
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
  for (ParameterSpec& parameter : model.parameters) defaults.addMass(parameter);
  for (ParameterSpec& parameter : model.parameters) defaults.addParameter(parameter);
  // They go first, so that the model's own entries replace them.
  model.scheme.insert(model.scheme.begin(), defaults.entries.begin(), defaults.entries.end());
}

}  // namespace feynct
