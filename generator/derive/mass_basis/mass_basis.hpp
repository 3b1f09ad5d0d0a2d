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
/// mixing off.
class MassTerms {
 public:
  /// `mixed` is the Lagrangian after the first step.
  MassTerms(Context& context, const MassBasis& basis, const Sum& mixed);

  /// The factor of a field in the Lagrangian.
  Sum tadpole(const Field& field) const;
  /// See massEntry. The fields may be basis states.
  Sum mass(const Field& a, const Field& b) const;
  /// The same before the second step, which gives fermions the phases that make their masses positive.
  Sum unrotatedMass(const Field& a, const Field& b) const;

 private:
  const Sum& termsFor(const Field& a, const Field& b) const;

  Context& context_;
  Sum mixed_, rotated_;
};

/// The element of the mass matrix, squared for bosons, that multiplies conj(a) b. For fermions it multiplies
/// ā P_L b, or a b if they are basis states.
Sum massEntry(const Context& context, const Sum& massTerms, Field a, Field b);

/// Sets each matrix with a switch to the identity.
Sum withoutOptionalMixing(const Context& context, Sum sum);

}  // namespace feynct
