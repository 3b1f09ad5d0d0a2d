#pragma once

#include "feynct/self_energy.hpp"

namespace feynct::runtime {

/// What a two-point counterterm adds to the form factors of a self-energy. `rows` are those of the vertex
/// {antiparticle of the outgoing particle, incoming particle}, with the scalar first if one is a vector.
std::array<Complex, 4> countertermFormFactors(Kind incoming, Kind outgoing, const Rows& rows,
                                              double pSquared);

/// The one-loop mass of a particle, from the real part of its renormalized self-energy at the tree-level
/// mass. Bosons are corrected in the square, which gives NaN if that turns negative. Mixing is of higher
/// order. `counterterm` is the vertex {antiparticle, particle} without its colour, at the given Delta.
double poleMass(const Particle& particle, const FormFactors& onShell, const Rows& counterterm, double delta);

}  // namespace feynct::runtime
