#pragma once

#include "derive/context.hpp"

namespace feynct {

/// The Lagrangian in the gauge basis, in components, without gauge fixing. The signs are those of
/// D = ∂ + i g T·V. Faults that leave it well defined are added to `defects`.
Sum gaugeLagrangian(Context& context, std::vector<Defect>& defects);

/// Kinetic terms with covariant derivatives, and the self-couplings of the vectors.
Sum kineticTerms(Context& context);
/// F-terms, D-terms, and the Yukawa couplings of matter and gauginos.
Sum supersymmetricTerms(Context& context, const Sum& superpotential);

/// The fermion of a component of a superfield; nothing for any other field.
std::optional<Field> superpartnerOf(const Context& context, Field scalar);
/// Throws InputError if a step would give the Lagrangian too many terms.
void checkTermCount(const Model& model, double terms);

/// Reads one entry of the potential or superpotential. Throws InputError unless each term is invariant
/// and renormalizable.
Sum checkedTerms(Context& context, const Expr& entry, bool isSuperpotential);
/// `potential` holds the value of each entry of the model's.
void checkHermiticity(Context& context, const std::vector<Sum>& potential, std::vector<Defect>& defects);
void checkAnomalies(const Model& model, std::vector<Defect>& defects);

}  // namespace feynct
