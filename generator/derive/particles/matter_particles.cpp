// The states of a block become the basis of one class, whose first index runs over the rows of its matrix.
// Where all states have the same flavour indices and no mass term changes those, the class keeps them;
// otherwise each flavour is a state of its own. The Goldstone bosons take the last rows.
#include <fmt/format.h>
#include <span>

#include "derive/particles/particle_maker.hpp"
#include "model/names.hpp"

namespace feynct {
namespace {

std::vector<std::vector<int>> flavoursOfState(const Alphabet& alphabet, const Field& state) {
  return allTuples(mapped(alphabet.species[state.species].flavours,
                          [&](int type) { return alphabet.indexTypes[type].range; }));
}

std::string suffixOf(const std::vector<int>& flavour) { return fmt::to_string(fmt::join(flavour, "x")); }

}  // namespace

bool ParticleMaker::sharesFlavours(const StateBlock& block) const {
  const Alphabet& alphabet = context_.alphabet;
  std::vector<Field> all = block.states;
  all.insert(all.end(), block.antiStates.begin(), block.antiStates.end());
  const std::vector<int>& types = alphabet.species[all[0].species].flavours;
  if (std::set(types.begin(), types.end()).size() < types.size() ||
      (types.size() == Field::kColour && all.size() > 1))
    return false;
  if (std::ranges::any_of(
          all, [&](const Field& state) { return alphabet.species[state.species].flavours != types; }))
    return false;
  for (const Field& a : all) {
    for (const Field& other : all) {
      Field b = alphabet.leg(other.species, 2);
      b.anti = other.anti;
      const Sum factor = graph_.mass(block.kind == FieldKind::Fermion ? a : conjugate(alphabet, a), b);
      for (std::size_t slot = 0; slot < types.size(); ++slot) {
        if (!isDiagonalIn(factor, a.indices[slot], b.indices[slot])) return false;
      }
    }
  }
  return true;
}

/// Declares what each state is in the new ones. Those have the `shared` variables, or one flavour each.
std::vector<Expr> ParticleMaker::basisStates(const std::vector<Field>& states,
                                             const std::vector<Expr>& shared) {
  std::vector<Expr> names;
  for (const Field& state : states) {
    const Expr old = stateName(state);
    const std::string stem = nameOfOriented(state) + "$";
    const std::vector<std::vector<int>> flavours =
        shared.empty() ? flavoursOfState(context_.alphabet, state) : std::vector<std::vector<int>>{{}};
    for (const std::vector<int>& flavour : flavours)
      names.push_back(withIndices(Expr::symbol(stem + suffixOf(flavour), old.where()), shared));
    rewriting_.values[{state.species, state.anti}] = [=](const std::vector<Expr>& indices) {
      if (flavours[0].empty()) return withIndices(Expr::symbol(stem), indices);
      return plus(mapped(flavours, [&](const std::vector<int>& flavour) {
        Expr term = Expr::symbol(stem + suffixOf(flavour));
        for (std::size_t k = 0; k < indices.size(); ++k)
          term = Expr::call(Tag::IndexDelta, {indices[k], Expr::integer(flavour[k])}) * term;
        return term;
      }));
    };
  }
  return names;
}

/// A block with one state, or one on each side, needs no matrix.
void ParticleMaker::addSingle(const StateBlock& block, ParticleSpec particle) {
  const bool fermion = block.kind == FieldKind::Fermion;
  const auto withVariables = [&](Field state) {
    for (std::size_t slot = 0; slot < particle.name.size(); ++slot)
      state.indices[slot] = context_.index(particle.name[slot], {});
    return state;
  };
  Sum term;
  if (!block.states.empty() && (block.real || !fermion || !block.antiStates.empty())) {
    const Field state = withVariables(block.states[0]);
    term = graph_.mass(!fermion     ? conjugate(context_.alphabet, state)
                       : block.real ? state
                                    : withVariables(block.antiStates[0]),
                       state);
  }
  const bool negative = !particle.goldstoneOf && setMass(particle, term) < 0;
  const Expr name = Expr::symbol(particle.name.name());
  const Expr phase = !negative ? Expr::integer(1) : block.real ? Expr::symbol(Tag::I) : Expr::integer(-1);
  for (const Field& state : block.states) {
    rewriting_.values[{state.species, state.anti}] = [=](const std::vector<Expr>& indices) {
      return fermion ? phase * Expr::call(Tag::Left, {withIndices(name, indices)})
                     : withIndices(name, indices);
    };
  }
  for (const Field& state : block.antiStates) {
    rewriting_.values[{state.species, state.anti}] = [=](const std::vector<Expr>& indices) {
      return conjugateOf(Expr::call(Tag::Right, {withIndices(name, indices)}));
    };
  }
  add(std::move(particle));
}

/// Those of the stated particles come first. The others are called after the new states, or numbered.
std::vector<Member> ParticleMaker::membersOf(const StateBlock& block, const ParticleSpec& particle,
                                             bool sharesAll) {
  const std::vector<const ParticleSpec*> stated = statedIn(block);
  std::vector<Member> members;
  for (const ParticleSpec* old : stated) {
    for (Member member : old->details.members) {
      // Where flavours mix that had no mass order, their names say nothing.
      if (!sharesAll && old->name.isCall() && (old->name.size() > 1 || old->mass.isZero()))
        member = {.pdg = member.pdg, .name = old->name.name() + std::to_string(members.size() + 1)};
      members.push_back(std::move(member));
    }
  }
  std::vector<std::string> names;
  for (const Field& state : block.states.size() < block.antiStates.size() ? block.antiStates : block.states) {
    if (stated.empty() || !specOf(state).derived) continue;
    for (const std::vector<int>& flavour : flavoursOfState(context_.alphabet, state))
      names.push_back(
          (block.states.size() < block.antiStates.size() ? stateName(state).name() : nameOfOriented(state)) +
          (flavour.empty() ? "" : "x" + suffixOf(flavour)));
  }
  const auto flavours =
      allTuples(mapped(variablesOf(model_, particle.name), &std::pair<std::string, int>::second));
  const std::string separator =
      std::isdigit(static_cast<unsigned char>(particle.name.name().back())) != 0 ? "x" : "";
  for (std::size_t next = 0; members.size() < flavours.size(); ++next)
    members.push_back(memberNamed(next < names.size() ? names[next]
                                                      : particle.name.name() + separator +
                                                            suffixOf(flavours[members.size()])));
  members.resize(flavours.size());
  for (std::size_t k = 0; k < flavours.size(); ++k) members[k].flavour = flavours[k];
  return members;
}

/// The input that was its mass stays the element of the mass matrix that a solved parameter is fixed by.
void ParticleMaker::keepMassCondition(const ParticleSpec& old) {
  const ParameterSpec* mass = old.mass.isSymbol() ? context_.findParameter(old.mass.name()) : nullptr;
  if (old.kind != FieldKind::Scalar || old.name.isCall() || mass == nullptr || !(mass->shift || mass->input))
    return;
  const Field field = context_.particle(old.name);
  if (!graph_.holdsSolvedParameter(graph_.mass(conjugate(context_.alphabet, field), field))) return;
  model_.massConditions.push_back(Expr::call(
      Tag::Equal, {Expr::call(Tag::MassMatrix, {old.name, old.name}), power(old.mass, Expr::integer(2))},
      old.name.where()));
}

void ParticleMaker::addMatter(const StateBlock& block) {
  constexpr int kLargestMatrix = 32;
  const Field& first = block.states.empty() ? block.antiStates[0] : block.states[0];
  if (block.states.size() == 1 && specOf(first).goldstoneOf) return;
  const std::vector<const ParticleSpec*> stated = statedIn(block);
  std::vector<ParticleSpec> goldstones = goldstonesOf(block);
  const bool sharesAll = sharesFlavours(block),
             single = sharesAll && block.states.size() <= 1 && block.antiStates.size() <= 1;
  const std::vector<Expr> shared = sharesAll ? stateName(first).args() : std::vector<Expr>{};
  std::set<int> owners;
  for (const auto* states : {&block.states, &block.antiStates}) {
    for (const Field& state : *states) owners.insert(context_.origin(state.species).owner);
  }
  rewriting_.removed.insert(owners.begin(), owners.end());
  if (single && !goldstones.empty()) return addSingle(block, goldstones[0]);

  Basis basis, anti;
  if (!single)
    std::tie(basis.states, anti.states) =
        std::pair(basisStates(block.states, shared), basisStates(block.antiStates, shared));
  const int size = single ? 1 : static_cast<int>(std::max(basis.states.size(), anti.states.size()));
  const int rows = size - static_cast<int>(goldstones.size());
  auto firstNew = std::ranges::find_if(
      block.states, [&](const Field& state) { return specOf(state).derived && !state.anti; });
  if (firstNew == block.states.end())
    firstNew = std::ranges::find_if(block.states, [&](const Field& state) { return specOf(state).derived; });
  const Expr origin =
      Expr::symbol(firstNew == block.states.end() ? stateName(first).name() : nameOfOriented(*firstNew),
                   specOf(firstNew == block.states.end() ? first : *firstNew).name.where());
  if (size > kLargestMatrix)
    throw InputError(origin.where(), "more than 32 states mix with " + origin.name());
  if (rows < 0)
    throw InputError(origin.where(), "the scalars that mix with " + origin.name() +
                                         " are fewer than the vectors that they give a mass");

  std::vector<ParticleSpec> particles;
  if (rows > 0) {
    ParticleSpec& particle =
        particles.emplace_back(particleFor(block, stated.empty() ? nullptr : stated[0], origin.name()));
    std::vector<Expr> variables = shared;
    if (rows > 1 || (!single && !shared.empty()))
      variables.insert(variables.begin(),
                       Expr::symbol(indexTypeWithRange(model_, rows, origin.where()).variables[0]));
    particle.name = withIndices(particle.name, variables);
    particle.details.members = variables.empty() && stated.empty()
                                   ? std::vector{memberOfOwn(particle, origin.name())}
                                   : membersOf(block, particle, sharesAll);
    if (const Naming* naming = stated.empty() ? namingOf(origin.name()) : nullptr;
        naming != nullptr && naming->pdg != 0 && !variables.empty())
      throw InputError(
          naming->key.where(),
          "this is a class of several particles; give each its code under its own name, such as " +
              particle.details.members[0].name);
    if (rows > 1) {
      const Expr& label = particle.details.label;
      particle.details.label =
          Expr::call(Tag::ComposedChar,
                     {label.isCall() ? label[0] : label,
                      Expr::call(Tag::Index, {Expr::symbol(model_.typeOfVariable(variables[0])->name)})});
    }
  }
  std::size_t member = 0;
  for (const int owner : owners) {
    const ParticleSpec& old = context_.model.particles[owner];
    if (old.derived) continue;
    Replacement& replacement = replacements_.emplace_back(Replacement{old, {}});
    if (old.goldstoneOf) continue;
    keepMassCondition(old);
    for (std::size_t k = 0;
         k < old.details.members.size() && rows > 0 && member < particles[0].details.members.size(); ++k)
      replacement.successors.push_back(
          withIndices(Expr::symbol(particles[0].name.name()),
                      mapped(particles[0].details.members[member++].flavour, Expr::integer)));
  }
  if (single) return addSingle(block, particles[0]);

  std::ranges::move(goldstones, std::back_inserter(particles));
  ParticleSpec& owner = particles[0];
  const ParticleSpec* old =
      stated.size() == 1 && stated[0]->basis && stated[0]->name.size() == 1 && shared.empty() ? stated[0]
                                                                                              : nullptr;
  if (old != nullptr) owner.mass = Expr::symbol(old->mass.name(), old->mass.where());
  if (rows > 0)
    owner.mass = withIndices(owner.mass.isSymbol() ? owner.mass : computedName({"M", "Mass"}, owner),
                             owner.name.args());
  for (const Field& state : block.states) {
    if (!specOf(state).derived)
      basis.leadingStates +=
          shared.empty() ? static_cast<int>(flavoursOfState(context_.alphabet, state).size()) : 1;
  }
  basis.leadingRows = std::min(
      rows,
      static_cast<int>(shared.empty() ? member : member / flavoursOfState(context_.alphabet, first).size()));
  for (ParticleSpec& partner : std::span(particles).subspan(1)) {
    partner.isPartner = true;
    basis.partners.push_back(partner.name);
  }
  for (const bool ofAnti : {false, true}) {
    if (ofAnti && (block.kind != FieldKind::Fermion || block.real)) break;
    Basis& side = ofAnti ? anti : basis;
    for (; std::ssize(side.states) < size; ++side.unusedStates)
      side.states.push_back(
          withIndices(Expr::symbol(fmt::format("none${}{}", owner.name.name(), side.states.size())), shared));
    const std::optional<Basis> before = old == nullptr ? std::nullopt : ofAnti ? old->antiBasis : old->basis;
    side.matrix = before && before->matrix.isSymbol()
                      ? before->matrix
                      : withIndices(computedName({ofAnti ? "V" : "U", "Mix"}, owner), shared);
    (ofAnti ? owner.antiBasis : owner.basis) = side;
  }
  for (ParticleSpec& particle : particles) add(std::move(particle));
}

}  // namespace feynct
