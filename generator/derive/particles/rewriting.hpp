#pragma once

#include "derive/context.hpp"

namespace feynct {

/// One step towards the mass basis: some particles give way to others.
struct Rewriting {
  /// What a boson or a left-handed fermion is, given its indices. One of a boson and its conjugate is enough.
  using Value = std::function<Expr(const std::vector<Expr>&)>;

  std::set<int> removed;  ///< Positions of particles in the context.
  std::vector<ParticleSpec> added;
  std::map<std::pair<int, bool>, Value> values;  ///< By species and anti.

  /// Changes the particles, mixings, tadpoles and mass conditions of the model that the context was made
  /// from.
  void applyTo(Model& model, Context& context) const;
};

/// A particle that stands for a component of a field until the mass matrices are known.
ParticleSpec provisionalParticle(const Expr& name, FieldKind kind, bool selfConjugate, int colour,
                                 const Expr& charge);

inline Expr conjugateOf(const Expr& e) {
  return e.isCall(Tag::Conjugate, 1) ? e[0] : Expr::call(Tag::Conjugate, {e}, e.where());
}

}  // namespace feynct
