#pragma once

#include "feynct/theory.hpp"
#include "numeric/evaluator.hpp"

namespace feynct {

/// Whether a vertex with these legs (positions of particles, then -1) is wanted.
using VertexFilter = std::function<bool(const std::array<int, 4>&)>;

/// The particles of the evaluator's model (class by class, then by flavour) with their masses in loops, and
/// its tree-level vertices, unfolded over all flavour indices. Vertices that are exactly zero are left out;
/// so are the tree-level vertices of excluded classes.
runtime::Theory makeTheory(Evaluator& evaluator, const VertexFilter& keep = {});
/// The same for callers without an evaluator, such as loop hooks.
runtime::Theory makeTheory(const FeynmanRules& rules, const Point& point, const VertexFilter& keep = {});

/// Fills Theory::counterterms with the first order, as this evaluator sees it.
void addCounterterms(runtime::Theory& theory, Evaluator& evaluator, const VertexFilter& keep = {});

/// The position of a field such as -F[3, {2}]; trailing colour indices are ignored.
/// Throws InputError if there is no such particle.
int findParticle(const runtime::Theory& theory, const Expr& field);
/// The inverse: -F[3, {2}].
Expr fieldOf(const runtime::Field& field);
inline Expr fieldOf(const runtime::Particle& particle) {
  return fieldOf(runtime::Field{particle.kind, particle.classNumber, particle.flavour, particle.anti});
}

}  // namespace feynct
