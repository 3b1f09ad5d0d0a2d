#pragma once

#include "algebra/alphabet.hpp"

namespace feynct {

/// Incoming fields in an order that Lorentz.gen takes. Leg n has the free indices numbered n.
using Legs = std::vector<Field>;

/// For each vertex, the factors of its kinematic vector: i times the coefficient in the Lagrangian.
/// They are not yet collected.
using Vertices = std::map<Legs, std::vector<Sum>>;

Vertices extractVertices(Alphabet& alphabet, const Sum& lagrangian);

/// "FFV"
std::string typeOf(const Alphabet& alphabet, const std::vector<Field>& fields);

/// Whether a term has two fields and no derivative.
bool isMassTerm(const Term& term);

bool isScalarVectorMixing(const Alphabet& alphabet, const Term& term);

}  // namespace feynct
