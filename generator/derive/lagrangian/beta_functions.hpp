#pragma once

#include "derive/context.hpp"

namespace feynct {

/// The one-loop beta functions 16π² d/d ln μ of a Lagrangian in the gauge basis. With hermitian field
/// constants, the poles of all functions cancel if each bare term has the counterterm Δ β/(32π²).
class BetaFunctions {
 public:
  /// The multiplets `outOfLoops` stand on external legs only.
  BetaFunctions(Context& context, const Sum& lagrangian, std::set<int> outOfLoops = {});

  /// The terms without derivatives or vectors, of the two left-handed fermions or of the scalars alone.
  const Sum& terms() const { return terms_; }

  /// The factor of these fields, whose indices are values, in `terms`.
  Sum factor(const std::vector<Field>& fields) const;
  /// The beta function of that factor.
  Sum ofTerm(const std::vector<Field>& fields);
  /// The beta function of a scalar's vev in Feynman gauge, in the fields whose vevs it holds.
  Sum ofVev(const Field& scalar);

 private:
  using Derivatives = std::vector<std::pair<Field, Sum>>;
  using Background = std::multiset<int>;  ///< The species of the external legs.

  Derivatives derivatives(const Sum& sum, FieldKind kind, int slot) const;
  Sum squaredHessian(const Sum& sum, FieldKind kind, const Background& background) const;
  Sum fermionLoop(const Background& background) const;
  Sum yukawaLoops(const Background& background) const;
  Sum anomalousDimension(const Field& field, int gaugeWeight) const;
  GiNaC::ex casimir(const Field& field) const;
  Sum near(const Background& background) const;
  static Sum within(const Sum& sum, const Background& background, int spare = 0);

  Context& context_;
  std::set<int> outOfLoops_;
  Sum terms_, potential_, yukawa_, vectorMasses_, yukawaTrace_;
  std::map<Background, Sum> termsBySpecies_;
  /// The positions in `potential_` of the terms with each species; under -1, those of at most two fields.
  std::map<int, std::vector<std::size_t>> potentialWith_;
  std::map<Background, Sum> known_;
};

/// The b of β(g) = b g³, for the group at this position in the model.
GiNaC::numeric betaCoefficient(const Model& model, int group, const std::set<int>& outOfLoops = {});

/// The derivative of a sum by fields whose indices are values, where all fields vanish. The colours of octets
/// lie between 1 and 3, and those of triplets between 1 and 2, so that all colour factors are rational.
Sum factorOf(const Alphabet& alphabet, const Sum& terms, const std::vector<Field>& fields);

}  // namespace feynct
