#pragma once

#include "derive/scheme/parameter_shifts.hpp"

// The functions by which a model refers to its own Lagrangian.
namespace feynct {

/// A particle or basis state.
Field massField(Context& context, const Expr& e);

/// MassMatrix[a, b] and Tadpole[a], in bare parameters; nothing for any other expression.
std::optional<Sum> bareMassFunction(Context& context, const MassTerms& massTerms, const Expr& e);

/// The same at tree level, and Shift[x] of them and of parameters.
std::optional<Sum> massFunction(Context& context, const MassTerms& massTerms, ParameterShifts& shifts,
                                const Expr& e);

/// A field as a combination of particles with numeric indices: {weight, particle} for each.
/// A basis state without indices is Σ_i conj(U[i, k]) particle_i, but for its Goldstone bosons.
std::vector<std::pair<Expr, Field>> inParticles(Context& context, const Field& field);

}  // namespace feynct
