// In three steps, each of which rewrites the mixings: every component of definite weight becomes a
// provisional particle; a complex one that the terms join with its conjugate becomes (R + i I)/√2; and each
// block of states that the mass terms join becomes particles.
#include "derive/particles/particles.hpp"

#include "derive/mass_basis/electric_charge.hpp"
#include "derive/particles/particle_maker.hpp"
#include "derive/particles/succession.hpp"
#include "model/names.hpp"

namespace feynct {
namespace {

/// 0, p, mm and so on for a whole charge that no other state has, and else the number of the state.
std::string suffixFor(const std::vector<Expr>& charges, std::size_t state) {
  const Expr& charge = charges[state];
  const auto count = static_cast<std::size_t>(std::abs(charge.numerator()));
  if (!charge.isInteger() || count > 4 || std::ranges::count(charges, charge) > 1)
    return std::to_string(state + 1);
  return count == 0 ? "0" : std::string(count, charge.numerator() > 0 ? 'p' : 'm');
}

void addProvisionalStates(Model& model, Context& context, int position, const Vacuum& vacuum,
                          const Expr& marker) {
  const Multiplet& multiplet = model.multiplets[position];
  const Tensor all = statesOfDefiniteWeight(multiplet);
  const bool anti = multiplet.colour < 0;
  std::vector<Tensor> states;
  std::vector<Expr> charges;
  for (int w = 0; w < multiplet.components; ++w) {
    Tensor state = slice(all, w);
    if (multiplet.real && (holds(states, state) || holds(states, conjugated(state)))) continue;
    if (multiplet.real && hasMinusSign(vacuum.chargeOf(model, multiplet, state))) state = conjugated(state);
    charges.push_back(Expr::integer(anti ? -1 : 1) * vacuum.chargeOf(model, multiplet, state));
    states.push_back(std::move(state));
  }
  std::vector<Expr> components(multiplet.components);
  for (std::size_t k = 0; vacuum.vevs.contains(position) && k < components.size(); ++k)
    components[k] = marker * vacuum.vevs.at(position)[k];
  for (std::size_t w = 0; w < states.size(); ++w) {
    const std::string stem = multiplet.absorbedBy >= 0 ? "axion" : multiplet.name + suffixFor(charges, w);
    const Expr name =
        withIndices(freshName(model, stem, multiplet.where, Visibility::ModelOnly), multiplet.variables);
    const bool real = multiplet.real && states[w] == conjugated(states[w]);
    model.particles.push_back(
        provisionalParticle(name, multiplet.kind, real, std::abs(multiplet.colour), charges[w]));
    Expr field =
        multiplet.kind != FieldKind::Fermion ? name : Expr::call(anti ? Tag::Right : Tag::Left, {name});
    if (anti) field = conjugateOf(field);
    for (const auto& [at, share] : states[w]) {
      const Expr term = context.write(asSum(exactNumber(std::conj(share)))) * field;
      components[at[0]] = components[at[0]] + term + (multiplet.real && !real ? conjugateOf(term) : Expr());
    }
  }
  const Location& where = multiplet.vev ? multiplet.vev->where() : multiplet.where;
  for (Expr& component : components) component = component.at(where);
  model.mixings.push_back(
      {withIndices(Expr::symbol(multiplet.name, where), multiplet.variables), list(components).at(where)});
}

/// Returns the stated particles that it splits.
std::vector<Replacement> splitComplexStates(Model& model, Context& context, const MassGraph& graph) {
  Rewriting rewriting;
  std::vector<Replacement> replacements;
  for (const StateBlock& block : graph.blocks()) {
    if (!block.real || !block.changed || block.kind == FieldKind::Fermion) continue;
    for (const Field& state : block.states) {
      const Species& species = context.alphabet.species[state.species];
      const int owner = context.origin(state.species).owner;
      const ParticleSpec& old = context.model.particles[owner];
      if (species.selfConjugate || rewriting.values.contains({state.species, false})) continue;
      if (!old.derived && (old.kind == FieldKind::Vector || old.goldstoneOf))
        throw InputError(old.name.where(),
                         "the new fields mix '" + old.name.name() +
                             "' with its conjugate; give all fields of this sector without 'mixings'");
      if (rewriting.removed.insert(owner).second && !old.derived) replacements.push_back({old, {}});
      const std::vector<Expr> variables(old.name.args().end() - std::ssize(species.flavours),
                                        old.name.args().end());
      std::vector<Expr> parts;
      for (const char* suffix : {"R", "I"}) {
        parts.push_back(freshName(model, species.name + suffix, old.name.where(), Visibility::ModelOnly));
        rewriting.added.push_back(
            provisionalParticle(withIndices(parts.back(), variables), old.kind, true, old.colour, {}));
      }
      rewriting.values[{state.species, false}] = [parts](const std::vector<Expr>& indices) {
        return (withIndices(parts[0], indices) + Expr::symbol(Tag::I) * withIndices(parts[1], indices)) /
               Expr::call(Tag::Sqrt, {Expr::integer(2)});
      };
    }
  }
  rewriting.applyTo(model, context);
  return replacements;
}

Expr withoutReciprocalPairs(const Expr& product) {
  if (!product.isCall(Tag::Times)) return product;
  std::vector<Expr> kept;
  for (const Expr& factor : product.args()) {
    const auto reciprocal = std::ranges::find(kept, power(factor, Expr::integer(-1)));
    if (reciprocal == kept.end()) {
      kept.push_back(factor);
    } else {
      kept.erase(reciprocal);
    }
  }
  return times(kept);
}

/// With the arithmetic of numbers done, and without what only tells the engine's names from a model's.
Expr forReport(const Expr& e) {
  if (e.isSymbol()) return Expr::symbol(nameInReports(e.name()));
  if (!e.isCall()) return e;
  const std::vector<Expr> args = mapped(e.args(), forReport);
  if (e.isCall(Tag::Fixed, 1) || e.isCall(Tag::List, 1)) return args[0];
  return e.isCall(Tag::Plus)    ? plus(args)
         : e.isCall(Tag::Times) ? withoutReciprocalPairs(times(args))
                                : Expr::call(forReport(e.head()), args);
}

bool needsSplitting(const Alphabet& alphabet, const MassGraph& graph) {
  return std::ranges::any_of(graph.blocks(), [&](const StateBlock& block) {
    return block.real && block.changed && block.kind != FieldKind::Fermion &&
           std::ranges::any_of(block.states, [&](const Field& state) {
             return !alphabet.species[state.species].selfConjugate;
           });
  });
}

}  // namespace

DerivedBasis deriveParticles(Model& model) {
  const auto isNew = [&](const Multiplet& multiplet) { return !hasMixing(model, multiplet); };
  if (std::ranges::none_of(model.multiplets, isNew)) {
    if (!model.namings.empty()) throw InputError(model.namings[0].key.where(), "the key 'class' is missing");
    if (model.charge ||
        std::ranges::any_of(model.multiplets, [](const Multiplet& m) { return m.vev.has_value(); }))
      findVacuum(model);
    return {};
  }
  const Vacuum vacuum = findVacuum(model);
  const std::vector<Assignment> stated = model.mixings;
  const Expr marker = Expr::symbol("the new vevs");
  Location newest;
  auto context = std::make_unique<Context>(model);
  for (int position = 0; position < std::ssize(model.multiplets); ++position) {
    if (!isNew(model.multiplets[position])) continue;
    if (newest.file == nullptr || model.isEarlier(model.multiplets[position].where, newest))
      newest = model.multiplets[position].where;
    addProvisionalStates(model, *context, position, vacuum, marker);
  }
  model.parameters.push_back({.name = marker});

  std::vector<Replacement> replacements;
  context = std::make_unique<Context>(model);
  auto graph = std::make_unique<MassGraph>(*context, marker);
  while (needsSplitting(context->alphabet, *graph)) {
    std::ranges::move(splitComplexStates(model, *context, *graph), std::back_inserter(replacements));
    context = std::make_unique<Context>(model);
    graph = std::make_unique<MassGraph>(*context, marker);
  }
  model.parameters.pop_back();
  std::ranges::move(ParticleMaker(model, *context, *graph, vacuum).run(), std::back_inserter(replacements));
  for (Assignment& mixing : model.mixings)
    mixing.value = substitute(mixing.value, {{marker.name(), Expr::integer(1)}});
  handOver(model, replacements, newest);
  DerivedBasis found{describeUnbroken(model, vacuum), vacuum.chargeFormula, {}};
  for (const Assignment& mixing : model.mixings) {
    if (!holds(stated, mixing.value, &Assignment::value))
      found.mixings.emplace_back(mixing.name, forReport(mixing.value));
  }
  return found;
}

}  // namespace feynct
