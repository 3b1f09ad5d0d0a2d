// Puts the new states for the old ones in each formula that can hold a particle. Right[f] is the conjugate of
// the left-handed part of the antiparticle.
#include "derive/particles/rewriting.hpp"

namespace feynct {

void Rewriting::applyTo(Model& model, Context& context) const {
  const auto rewritten = [&](const Expr& e) -> std::optional<Expr> {
    const bool handed = e.isCall(Tag::Left, 1) || e.isCall(Tag::Right, 1);
    const Expr& name = handed ? e[0] : e;
    if (!context.isField(name)) return std::nullopt;
    const Field field = context.field(name);
    const Species& species = context.alphabet.species[field.species];
    std::vector<Expr> indices;
    for (std::size_t k = 0; k < species.flavours.size(); ++k)
      indices.push_back(context.alphabet.spell(field.indices[k]));
    const bool right = e.isCall(Tag::Right), anti = right && !species.selfConjugate;
    auto found = values.find({field.species, anti});
    const bool flipped = found == values.end() && species.kind != FieldKind::Fermion;
    if (flipped) found = values.find({field.species, true});
    if (found == values.end()) return e;
    const Expr value = found->second(indices).at(e.where());
    return right || flipped ? conjugateOf(value) : value;
  };
  for (Assignment& mixing : model.mixings) mixing.value = replace(mixing.value, rewritten);
  for (Expr& condition : model.massConditions) condition = replace(condition, rewritten);
  for (SchemeEntry& entry : model.scheme) {
    auto* tadpole = std::get_if<TadpoleSpec>(&entry);
    // One that only the next steps explain is left to them.
    if (tadpole != nullptr && context.isField(tadpole->field))
      tadpole->field = replace(tadpole->field, rewritten);
  }
  std::erase_if(model.particles, [&](const ParticleSpec& particle) {
    return removed.contains(context.findField(particle.name.name())->owner);
  });
  model.particles.insert(model.particles.end(), added.begin(), added.end());
}

ParticleSpec provisionalParticle(const Expr& name, FieldKind kind, bool selfConjugate, int colour,
                                 const Expr& charge) {
  ParticleSpec particle{
      .name = name, .kind = kind, .selfConjugate = selfConjugate, .colour = colour, .derived = true};
  if (!charge.isZero()) particle.quantumNumbers = {charge * Expr::symbol(Tag::Charge)};
  return particle;
}

}  // namespace feynct
