#pragma once

#include "feynct/amplitude.hpp"
#include "feynct/loop_value.hpp"

namespace feynct::runtime {

/// For each leg of a decay, the squared coupling to some massless vectors: e^2 Q^2, or gs^2 times the
/// Casimir.
using SquaredCharges = std::array<double, 3>;

/// Those to the vectors with or without colour.
SquaredCharges squaredCharges(const Theory& theory, const VertexTable& vertices, const Legs& legs,
                              bool coloured);

/// The width with one more massless vector, over the full phase space, relative to that of the tree-level
/// vertex with these parts. The vector's mass stands in logarithms only. No charged leg may be massless.
double realEmission(DecayLegs& legs, const std::vector<std::pair<ColourTensor, Rows>>& tree,
                    const SquaredCharges& charges, double regulatorMass);

/// The infrared-divergent scalar integrals of the vertex loops, relative to the tree-level amplitude.
Complex softExchange(const DecayLegs& legs, const SquaredCharges& charges, const Regulators& regulators);

}  // namespace feynct::runtime
