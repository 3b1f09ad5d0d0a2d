#pragma once

#include "derive/context.hpp"

namespace feynct {

/// The one-loop beta functions 16π² d/d ln μ of a Lagrangian in the gauge basis. With hermitian field
/// constants, the poles of all functions cancel if each bare term has the counterterm Δ β/(32π²).
class BetaFunctions {
 public:
  /// What is worked out at once: the terms of some components, or those of all components of their
  /// multiplets.
  enum class Extent { Components, Multiplets };

  /// The multiplets `outOfLoops` stand on external legs only.
  BetaFunctions(Context& context, const Sum& lagrangian, Extent extent, std::set<int> outOfLoops = {});

  /// The terms without derivatives or vectors, of the two left-handed fermions or of the scalars alone.
  const Sum& terms() const { return terms_; }

  /// The factor of these fields, whose indices are values, in `terms`.
  Sum factor(const std::vector<Field>& fields) const;
  /// The beta function of that factor.
  Sum ofTerm(const std::vector<Field>& fields);
  /// That of all terms with the species of these fields, or with their multiplets. It may hold some others.
  const Sum& ofTermsLike(const std::vector<Field>& fields);
  /// Σ φ† γ φ and its like for the fermions: which fields the Yukawa couplings mix.
  Sum fieldMixing() const;
  /// The beta function of a scalar's vev in Feynman gauge, in the fields whose vevs it holds.
  Sum ofVev(const Field& scalar);

 private:
  using Derivatives = std::vector<std::pair<Field, Sum>>;
  using Background = std::multiset<int>;  ///< The species of the external legs, or of their first components.

  Derivatives derivatives(const Sum& sum, FieldKind kind, int slot) const;
  Sum squaredModulus(const Sum& x, const Background& background) const;
  Sum squaredHessian(const Sum& sum, FieldKind kind, const Background& background) const;
  Sum fermionLoop(const Background& background) const;
  Sum yukawaLoops(const Background& background) const;
  Sum anomalousDimension(const Field& field, int gaugeWeight) const;
  Sum casimir(const Field& field) const;
  Sum near(const Background& background) const;
  Sum within(const Sum& sum, const Background& background, int spare = 0) const;
  int labelOf(const Field& field) const;
  Background labelsOf(const std::vector<Field>& fields) const;

  Context& context_;
  Extent extent_;
  std::set<int> outOfLoops_;
  Sum terms_, potential_, yukawa_, vectorMasses_, yukawaTrace_;
  std::map<Background, Sum> termsBySpecies_;
  /// The positions in `potential_` of the terms with each species; under -1, those of at most two fields.
  std::map<int, std::vector<std::size_t>> potentialWith_;
  std::map<Background, Sum> known_;
  mutable std::map<std::pair<Field, int>, Sum> dimensions_;
};

/// The b of β(g) = b g³, where `group` and `other` are the same position in the model. Two U(1) may differ.
GiNaC::numeric betaCoefficient(const Model& model, int group, int other,
                               const std::set<int>& outOfLoops = {});

/// The beta function of the coupling of the vector of one group to the generators of that or an earlier one.
GiNaC::ex betaOfCoupling(Context& context, int charge, int vector, const std::set<int>& outOfLoops);

/// The derivative of a sum by fields whose indices are values, where all fields vanish.
Sum factorOf(const Alphabet& alphabet, const Sum& terms, const std::vector<Field>& fields);

}  // namespace feynct
