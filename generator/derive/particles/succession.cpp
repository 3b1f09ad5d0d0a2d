// The input that was the mass of a replaced particle keeps its place in the Lagrangian, and its counterterm
// keeps the successor on shell. A vector a keeps its field constants. Beside a massless b, rules mean by Z_ab
// the share of b in the old a, which is Σ_i share_i Z_ib; so the electric charge keeps its Thomson limit.
// By the Ward identity Z_ib ∝ share_i, which leaves out the massless i, whose Z_ib needs the charge's
// constant.
#include "derive/particles/succession.hpp"

#include "derive/scheme/pruning.hpp"
#include "model/names.hpp"

namespace feynct {
namespace {

bool names(const ParticleSpec& particle, const Expr& e) {
  return particle.isClassOf(e) || ((e.isSymbol() || e.isCall()) && e.name() == particle.name.name());
}

/// Its basis states, and the masses and matrices that were computed for it.
std::set<std::string> namesOfParts(const Model& model, const ParticleSpec& particle) {
  std::set<std::string> all;
  if (!particle.mass.isZero() && !particle.goldstoneOf && !model.names.contains(particle.mass.name()))
    all.insert(particle.mass.name());
  for (const std::optional<Basis>& basis : {particle.basis, particle.antiBasis}) {
    if (!basis) continue;
    all.insert(basis->matrix.name());
    for (const Expr& state : basis->states) all.insert(state.name());
  }
  return all;
}

bool isMinimalMass(const Model& model, const ParticleSpec& particle) {
  return particle.condition == Condition::Minimal ||
         std::ranges::any_of(model.entries<PairSpec>(), [&](const PairSpec* pair) {
           return pair->condition == Condition::Minimal && pair->constants.contains("mass") &&
                  names(particle, pair->first);
         });
}

void keepOnShell(Model& model, const Replacement& replacement) {
  const ParticleSpec& old = replacement.old;
  const auto mass = std::ranges::find(model.parameters, old.mass, &ParameterSpec::name);
  if (old.goldstoneOf || mass == model.parameters.end() ||
      !(mass->shift ? !mass->shift->isZero() : mass->input))
    return;
  const auto successor = std::ranges::find_if(
      model.particles, [&](const ParticleSpec& p) { return p.name.name() == old.name.name(); });
  if (successor != model.particles.end() && successor->mass == old.mass) return;
  if (mass->condition == Condition::Minimal || isMinimalMass(model, old) ||
      replacement.successors.size() != old.details.members.size() || mass->name.size() != old.name.size()) {
    mass->shift.reset();
    mass->condition = Condition::Minimal;
    mass->automatic = true;
    return;
  }
  const bool fermion = old.kind == FieldKind::Fermion;
  const Expr constant = Expr::symbol("d" + old.mass.name() + (fermion ? "1" : "sq1"), old.mass.where());
  if (std::ranges::any_of(model.onShellMasses,
                          [&](const Assignment& known) { return known.name.name() == constant.name(); }))
    return;
  mass->shift =
      withIndices(constant, old.mass.args()) / (fermion ? Expr::integer(1) : Expr::integer(2) * old.mass);
  for (std::size_t k = 0; k < replacement.successors.size(); ++k)
    model.onShellMasses.push_back(
        {withIndices(constant, mapped(old.details.members[k].flavour, Expr::integer)),
         replacement.successors[k]});
}

void spreadMixingConstants(Model& model, const Replacement& vector) {
  for (const PairSpec& pair : mapped(model.entries<PairSpec>(), [](const PairSpec* one) { return *one; })) {
    const auto massless = std::ranges::find_if(
        model.particles, [&](const ParticleSpec& p) { return names(p, pair.second) && p.mass.isZero(); });
    if (!names(vector.old, pair.first) || massless == model.particles.end() || !pair.constants.contains("Z"))
      continue;
    const Expr own = pair.constants.at("Z");
    Expr sum, norm;
    bool hasMasslessPart = false;
    for (const auto& [particle, share] : vector.parts) {
      if (std::ranges::find(model.particles, particle, &ParticleSpec::name)->mass.isZero()) {
        hasMasslessPart = true;
        continue;
      }
      norm = norm + power(share, Expr::integer(2));
      if (particle.name() == vector.old.name.name()) {
        sum = sum + share * own;
        continue;
      }
      PairSpec added = pair;
      added.first = particle;
      added.constants = {
          {"Z", Expr::symbol("dZ" + particle.name() + massless->name.name() + "1", particle.where())}};
      added.derived = true;
      sum = sum + share * added.constants.at("Z");
      if (std::ranges::none_of(model.entries<PairSpec>(),
                               [&](const PairSpec* known) { return known->constants == added.constants; }))
        model.scheme.emplace_back(added);
    }
    if (hasMasslessPart && !norm.isZero()) sum = sum / norm;
    for (SchemeEntry& entry : model.scheme) {
      auto* rule = std::get_if<RuleSpec>(&entry);
      if (rule != nullptr)
        rule->value =
            replace(rule->value, [&](const Expr& e) { return e == own ? std::optional(sum) : std::nullopt; });
    }
  }
}

/// Adds the parameters that are computed from some names, and takes them out of the model.
void dropDependentParameters(Model& model, std::set<std::string>& gone) {
  const auto dependsOnGone = [&](const ParameterSpec& parameter) {
    return anyPart(list({parameter.value.value_or(Expr()), parameter.elements.value_or(Expr())}),
                   [&](const Expr& e) { return e.isSymbol() && gone.contains(e.name()); });
  };
  for (auto next = std::ranges::find_if(model.parameters, dependsOnGone); next != model.parameters.end();
       next = std::ranges::find_if(model.parameters, dependsOnGone)) {
    gone.insert(next->name.name());
    model.parameters.erase(next);
  }
}

}  // namespace

void handOver(Model& model, const std::vector<Replacement>& replacements, const Location& newest) {
  std::erase_if(model.restrictions, [&](const RestrictionSpec& restriction) {
    return !restriction.excludedParticles.empty() &&
           model.isEarlier(restriction.excludedParticles[0].where(), newest);
  });
  std::set<std::string> gone, changed;
  for (const Replacement& replacement : replacements) {
    keepOnShell(model, replacement);
    changed.merge(namesOfParts(model, replacement.old));
  }
  gone = changed;
  for (const ParticleSpec& particle : model.particles) {
    for (const std::string& name : namesOfParts(model, particle)) gone.erase(name);
  }
  dropDependentParameters(model, gone);
  changed.insert(gone.begin(), gone.end());
  const auto isChanged = [&](const Expr& e) { return e.isSymbol() && changed.contains(e.name()); };
  std::erase_if(model.warnings,
                [&](const SchemeWarning& warning) { return anyPart(warning.condition, isChanged); });
  for (Switch& option : model.switches) {
    if (anyPart(option.automatic.value_or(Expr()), isChanged)) option.automatic.reset();
  }

  const auto isOutdated = [&](const SchemeEntry& entry) {
    const Expr all = formulasOf(entry);
    const auto* pair = std::get_if<PairSpec>(&entry);
    const auto* tadpole = std::get_if<TadpoleSpec>(&entry);
    const bool isForOld = model.isEarlier(placeOf(entry), newest) ||
                          std::ranges::any_of(replacements, [&](const Replacement& one) {
                            return !model.isEarlier(one.old.name.where(), placeOf(entry));
                          });
    if (!isForOld || (tadpole != nullptr && tadpole->field.name().ends_with('$'))) return false;
    return anyPart(all, isChanged) || std::ranges::any_of(replacements, [&](const Replacement& replacement) {
             const bool keepsField = !replacement.parts.empty();
             if (keepsField && pair != nullptr && !pair->constants.contains("mass")) return false;
             return anyPart(all, [&](const Expr& e) { return names(replacement.old, e); });
           });
  };
  dropSchemeEntries(model, isOutdated);
  for (const Replacement& replacement : replacements) {
    if (replacement.parts.size() > 1) spreadMixingConstants(model, replacement);
  }
}

}  // namespace feynct
