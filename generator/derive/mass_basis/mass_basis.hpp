#pragma once

#include "derive/context.hpp"

namespace feynct {

/// The two steps from the gauge basis to the particles: the model's mixings, which give particles and basis
/// states, and the rotation of basis states into particles.
class MassBasis {
 public:
  explicit MassBasis(Context& context);

  Sum mixed(Sum sum) const { return substituted(std::move(sum), mixings_); }
  Sum rotated(Sum sum) const { return rephased(substituted(std::move(sum), rotations_)); }
  /// The second step for the vectors alone.
  Sum withVectorsRotated(Sum sum) const;
  /// What the first step makes of a sum where all particles vanish.
  Sum vevOf(Sum sum) const;
  /// The kinetic terms, in particles, of the states that only fill up a basis.
  Sum kineticTermsOfUnusedStates() const;

  /// Adds to the vev of a component.
  void addVev(const Field& field, const Sum& vev);

 private:
  using Table = std::map<std::pair<int, bool>, Substitution>;  ///< By species and anti.

  void addMixing(const Assignment& mixing);
  void addRotation(const ParticleSpec& particle, const Basis& basis, bool ofAnti);
  void add(Table& table, const Field& pattern, const Sum& value) const;
  Sum substituted(Sum sum, const Table& table) const;
  Sum rephased(Sum sum) const;

  Context& context_;
  Table mixings_, rotations_;
};

/// The terms of a bare Lagrangian with one field, and with two and no derivative, with optional flavour
/// mixing off, unless the basis of the particle mixes flavours.
class MassTerms {
 public:
  /// `mixed` is the Lagrangian after the first step.
  MassTerms(Context& context, const MassBasis& basis, const Sum& mixed);

  /// The factor of a field in the Lagrangian.
  Sum tadpole(const Field& field) const;
  /// See massEntry. The fields may be basis states.
  Sum mass(const Field& a, const Field& b) const;
  /// The same before the second step, which gives fermions the phases that make their masses positive.
  /// For a derived particle, optional mixing is on.
  Sum unrotatedMass(const Field& a, const Field& b) const;
  /// All terms before the second step, with that mixing on.
  const Sum& withOptionalMixing() const { return withOptionalMixing_; }
  /// The c of L ⊃ c V*·∂state, for a particle V and a basis state.
  Sum mixingWithVector(const Field& vector, const Field& state) const;

 private:
  const Sum& termsFor(const Field& a, const Field& b) const;

  Context& context_;
  Sum withOptionalMixing_, mixed_, rotated_, withVectors_;
};

/// The element of the mass matrix, squared for bosons, that multiplies conj(a) b. For fermions it multiplies
/// ā P_L b, or a b if they are basis states.
Sum massEntry(const Context& context, const Sum& massTerms, Field a, Field b);

/// The factor of a b in some terms, at the first colour.
Sum bilinearFactor(const Alphabet& alphabet, const Sum& terms, const Field& a, const Field& b);

/// Whether each term of a factor of a b makes an index of a equal to one of b.
bool isDiagonalIn(const Sum& factor, Index a, Index b);

/// Sets each matrix with a switch to the identity.
Sum withoutOptionalMixing(const Context& context, Sum sum);
/// The same, but for the fields of a particle whose basis mixes flavours anyway.
Sum withMixingWhereFlavoursMix(const Context& context, const Sum& sum);

}  // namespace feynct
