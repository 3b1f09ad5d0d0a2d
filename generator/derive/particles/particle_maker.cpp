// A particle that continues a stated one keeps its name, class and codes. A new one is called after a state
// of its block, and has the next class and a code from 9000001 on. A mass term that is just an input, or the
// square of one, makes that input the mass.
#include "derive/particles/particle_maker.hpp"

#include "derive/mass_basis/electric_charge.hpp"
#include "model/names.hpp"

namespace feynct {

ParticleMaker::ParticleMaker(Model& model, Context& context, const MassGraph& graph, const Vacuum& vacuum)
    : model_(model), context_(context), graph_(graph), vacuum_(vacuum) {
  for (const ParticleSpec& particle : model.particles) {
    lastClass_[particle.kind] = std::max(lastClass_[particle.kind], particle.number);
    // The names of provisional particles are free again.
    if (particle.derived) model.names.erase(particle.name.name());
    for (const Member& member : particle.details.members) {
      memberNames_.insert(member.name);
      codes_.insert(std::abs(member.pdg));
    }
  }
  for (const Naming& naming : model.namings) codes_.insert(std::abs(naming.pdg));
}

std::vector<Replacement> ParticleMaker::run() {
  for (int position = 0; position < std::ssize(graph_.blocks()); ++position) {
    const StateBlock& block = graph_.blocks()[position];
    if (block.kind == FieldKind::Vector) {
      addVectors(position);
    } else if (block.changed) {
      addMatter(block);
    }
  }
  rewriting_.applyTo(model_, context_);
  sortParticles(model_);
  checkNamings();
  // The context declares these, as it does for stated particles.
  for (const std::string& name : computedNames_) model_.names.erase(name);
  return std::move(replacements_);
}

std::vector<const ParticleSpec*> ParticleMaker::statedIn(const StateBlock& block) const {
  std::vector<const ParticleSpec*> stated;
  for (const auto* states : {&block.states, &block.antiStates}) {
    for (const Field& state : *states) {
      const ParticleSpec& spec = specOf(state);
      if (!spec.derived && !spec.goldstoneOf && !holds(stated, &spec)) stated.push_back(&spec);
    }
  }
  return stated;
}

Expr ParticleMaker::stateName(const Field& state) const {
  const FieldName& origin = context_.origin(state.species);
  const ParticleSpec& spec = specOf(state);
  if (origin.stage == FieldName::Stage::Particle) return spec.name;
  return (origin.ofAnti ? spec.antiBasis : spec.basis).value_or(Basis()).states[origin.state - 1];
}

const Naming* ParticleMaker::namingOf(const std::string& name) {
  if (!holds(defaultNames_, name)) defaultNames_.push_back(name);
  const auto found = std::ranges::find(model_.namings, Expr::symbol(name), &Naming::key);
  return found == model_.namings.end() ? nullptr : &*found;
}

int ParticleMaker::nextClass(FieldKind kind) { return ++lastClass_[kind]; }

Member ParticleMaker::memberNamed(const std::string& name, int code) {
  constexpr int kFirstFreeCode = 9000001;
  Member member{.name = name};
  if (const Naming* naming = namingOf(name)) {
    member = {.pdg = naming->pdg,
              .name = naming->name.empty() ? name : naming->name,
              .label = naming->label,
              .aliases = naming->aliases};
    if (memberNames_.contains(member.name))
      throw InputError(naming->key.where(), "two particles are called '" + member.name + "'");
  }
  while (!memberNames_.insert(member.name).second) member.name += 'x';
  if (member.pdg == 0 && code != 0 && codes_.insert(code).second) member.pdg = code;
  for (code = kFirstFreeCode; member.pdg == 0; ++code) member.pdg = codes_.insert(code).second ? code : 0;

  return member;
}

Member ParticleMaker::memberOfOwn(const ParticleSpec& particle, const std::string& name, int code) {
  Member member = memberNamed(name, code);
  memberNames_.insert(member.name = particle.name.name());
  member.aliases.clear();
  return member;
}

ParticleSpec ParticleMaker::particleFor(const StateBlock& block, const ParticleSpec* old,
                                        const std::string& name) {
  const bool fromRight = block.states.empty();
  const Field& first = fromRight ? block.antiStates[0] : block.states[0];
  const bool anti = (first.anti != context_.origin(first.species).ofAnti) != fromRight;
  const Location where = specOf(block.states.empty() ? first : block.states.back()).name.where();
  const int colour = context_.alphabet.colourOf(first);
  ParticleSpec particle =
      provisionalParticle({}, block.kind, block.real, fromRight ? conjugateColour(colour) : colour,
                          toExpr(declaredCharge(specOf(first)) * (anti ? -1 : 1)));
  if (old != nullptr) {
    particle.name = Expr::symbol(old->name.name(), where);
    particle.number = old->number;
    particle.details = old->details;
    particle.condition = old->condition;
    if (particle.selfConjugate) particle.details.antiSymbol = particle.details.symbol;
    return particle;
  }
  newClasses_.insert(name);
  const Naming* naming = namingOf(name);
  const bool renamed = naming != nullptr && !naming->name.empty();
  particle.name = renamed ? Expr::symbol(naming->name, naming->key.where())
                          : freshName(model_, name, where, Visibility::ModelOnly);
  if (renamed) declareName(model_, particle.name, Visibility::ModelOnly);
  particle.name = particle.name.at(where);
  particle.number = nextClass(block.kind);
  particle.details = defaultDetails(particle);
  if (naming == nullptr) return particle;
  particle.details.description = naming->description;
  particle.details.aliases = naming->aliases;
  if (naming->label) particle.details.label = *naming->label;
  if (!naming->line.empty()) particle.details.propagatorType = naming->line;
  setSymbols(particle, naming->symbols);
  particle.condition = naming->condition;
  particle.mass = naming->mass.value_or(Expr());
  return particle;
}

Expr ParticleMaker::computedName(const std::vector<std::string>& prefixes, const ParticleSpec& particle) {
  const std::string& name = particle.name.name();
  const auto isFree = [&](const std::string& prefix) {
    return !model_.names.contains(prefix + name) && !context_.model.names.contains(prefix + name);
  };
  const auto prefix = std::find_if(prefixes.begin(), prefixes.end() - 1, isFree);
  Expr symbol = freshName(model_, *prefix + name, particle.name.where());

  computedNames_.push_back(symbol.name());
  return symbol;
}

int ParticleMaker::setMass(ParticleSpec& particle, const Sum& term) {
  if (particle.mass.isSymbol() && context_.findParameter(particle.mass.name()) == nullptr)
    particle.mass = withIndices(particle.mass, particle.name.args());
  if (!particle.mass.isZero() || term.empty()) return 1;
  const Expr factor = context_.write(term);
  const bool fermion = particle.kind == FieldKind::Fermion, negative = fermion && hasMinusSign(factor);
  const Expr root = fermion ? (negative ? -factor : factor)
                    : factor.isCall(Tag::Power, 2) && factor[1] == Expr::integer(2) ? factor[0]
                                                                                    : Expr();
  const auto input = std::ranges::find_if(model_.parameters, [&](const ParameterSpec& parameter) {
    return !root.isNumber() && parameter.name.name() == root.name() && parameter.input &&
           !parameter.complex && !parameter.value;
  });
  if (input == model_.parameters.end() || (root.isCall() && root.args() != particle.name.args())) {
    particle.mass = withIndices(computedName({"M", "Mass"}, particle), particle.name.args());
    return 1;
  }
  particle.mass = root.at(input->name.where());
  const bool isStatedMass = std::ranges::any_of(
      model_.particles, [&](const ParticleSpec& p) { return !p.derived && p.mass == root; });
  input->hasSign = fermion && !isStatedMass;
  if (input->unit.empty()) input->unit = "GeV";
  return negative ? -1 : 1;
}

void ParticleMaker::add(ParticleSpec particle) {
  // The columns of its matrix need a type.
  if (particle.basis)
    indexTypeWithRange(model_, static_cast<int>(particle.basis->states.size()), particle.name.where());
  rewriting_.added.push_back(std::move(particle));
}

void ParticleMaker::checkNamings() const {
  for (const Naming& naming : model_.namings) {
    std::vector<std::string> rivals;
    for (const ParticleSpec& particle : model_.particles) {
      for (const Member& member : particle.details.members) {
        if (naming.pdg != 0 && std::abs(member.pdg) == std::abs(naming.pdg)) rivals.push_back(member.name);
      }
    }
    if (rivals.size() > 1)
      throw InputError(naming.key.where(), joined(rivals, " and ") + " have the same PDG code");
    const std::string& key = naming.key.name();
    if (!holds(defaultNames_, key)) {
      throw InputError(naming.key.where(), "no derived particle is called '" + key + "'; they are " +
                                               joined(defaultNames_) +
                                               ". For a particle of your own, the key 'class' is missing");
    }
    const bool describesClass = naming.mass || naming.condition != Condition::None ||
                                !naming.description.empty() || !naming.line.empty() ||
                                !naming.symbols.empty();
    if (describesClass && !newClasses_.contains(key))
      throw InputError(naming.key.where(), "'" + key +
                                               "' is one of a class of several particles, so it takes only "
                                               "the keys name, pdg, label and aliases");
  }
}

}  // namespace feynct
