#pragma once

#include <array>
#include <vector>

#include "feynct/colour.hpp"

namespace feynct::runtime {

/// In the order in which Lorentz.gen wants the legs of a vertex: FFS, SUU, UUV.
enum class Kind { Fermion, Scalar, Ghost, Vector };

/// A field with all flavour indices fixed. A particle and its antiparticle are two entries of a Theory.
struct Particle {
  Kind kind = Kind::Scalar;
  int classNumber = 0;       ///< The 3 of F[3, {2}].
  std::vector<int> flavour;  ///< The {2} of F[3, {2}]: indices count from 1.
  int colours = 1;
  double mass = 0;       ///< The mass in loops.
  bool anti = false;     ///< -F[3, {2}]. Set by addParticle.
  int antiparticle = 0;  ///< Its position; its own if it is self-conjugate. Set by addParticle.
};

/// A particle as a model file names it: -F[3, {2}]. A colour may follow the flavour indices.
struct Field {
  Kind kind = Kind::Scalar;
  int classNumber = 0;
  std::vector<int> indices;
  bool anti = false;
};

std::string toString(const Field& field);

/// The factors of the kinematic vector of Lorentz.gen. Rows that a vertex type lacks are 0.
using Rows = std::array<Complex, 4>;

/// One colour structure of a Feynman rule: i times the coefficient in the Lagrangian, all fields incoming.
struct Vertex {
  std::array<int, 4> legs{-1, -1, -1, -1};  ///< Positions of particles, in the order of Kind; then -1.
  int colour = 0;                           ///< Position in Theory::colours.
  Rows rows{};
  int strongPower = 0;  ///< Of the strong coupling, for callers that keep its orders apart.

  int size() const { return legs[3] >= 0 ? 4 : legs[2] >= 0 ? 3 : legs[1] >= 0 ? 2 : 1; }
};

enum class Regularization { DimensionalRegularization, DimensionalReduction };

/// A model at one parameter point, in Feynman gauge.
///
/// Vertices with the same legs in the same order add up. Where the same particles appear in several
/// orders, each order is taken to be the whole rule, and loops use the one that comes first. So a class
/// entry may be unfolded over all its flavour indices, or over one order of each set of particles.
struct Theory {
  std::vector<Particle> particles;
  std::vector<ColourTensor> colours{colourTensor({}, {})};  ///< The first is that of colourless vertices.
  std::vector<Vertex> vertices;                             ///< Tree level: three or four legs.
  std::vector<Vertex> counterterms;                         ///< Two to four legs. Loops do not need them.
  Regularization regularization = Regularization::DimensionalRegularization;

  /// Adds a particle and, unless it is self-conjugate, its antiparticle after it. Returns its position.
  int addParticle(Particle particle, bool selfConjugate);
  /// The position of a particle, or -1. `anti` is ignored for a self-conjugate one.
  int find(Kind kind, int classNumber, const std::vector<int>& flavour, bool anti = false) const;
  /// The same for a field. Throws Error if there is no such particle.
  int positionOf(const Field& field) const;
  /// Adds a colour structure and returns its position. Add each once, and share it between vertices.
  int addColour(const std::vector<ColourFactor>& product, const std::vector<int>& dimensions);

  std::vector<Kind> kinds(const Vertex& vertex) const;
};

/// The length of the kinematic vector for legs of these kinds, in any order; 0 if Lorentz.gen has no such
/// vertex.
int rowCount(std::vector<Kind> kinds);

/// For each particle, a generic combination of all additive charges that the vertices conserve.
std::vector<double> conservedCharge(const Theory& theory);

/// The rows of the same Feynman rule, written with other legs first: new leg i is old leg order[i].
/// `kinds` are those of the old legs. Only the order among legs of one kind matters: where the kinds are
/// not in the order of Lorentz.gen, rows refer to the legs as a stable sort by kind leaves them.
/// Colour indices stay with their legs, and are the caller's to move.
Rows permuteRows(const std::vector<Kind>& kinds, const std::vector<int>& order, const Rows& rows);
Rows permuteRows(const Kind* kinds, const int* order, int size, const Rows& rows);

}  // namespace feynct::runtime
