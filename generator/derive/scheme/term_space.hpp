#pragma once

#include "derive/lagrangian/beta_functions.hpp"
#include "derive/vertices/term_sampler.hpp"

namespace feynct {

/// The multiplets of a term in the gauge basis, each as its first component without indices. They are sorted.
std::vector<Field> multipletsOf(const Context& context, const Term& term);

/// A multiplet with these indices, as a model writes it.
Expr spellMultiplet(const Context& context, const Field& multiplet, std::vector<Expr> indices);

/// The terms of some multiplets that the counterterms of a Lagrangian can give, with real factors.
class TermSpace {
 public:
  /// `beta` works by multiplets. Optional mixing is off unless it is wanted.
  TermSpace(Context& context, BetaFunctions& beta, const std::vector<Field>& multiplets,
            bool withOptionalMixing = false);

  /// The beta function of the terms.
  const Sum& divergence() const { return divergence_; }
  bool holdsDivergence() const { return span_.holds(needed_); }

  /// Tells whether the space grows.
  bool add(const Sum& terms) { return span_.add(realVector(terms)); }
  /// The factor in the divergence of each sum that has made the space grow, the last first.
  std::vector<std::complex<double>> sharesOfDivergence() const;

 private:
  Tensor realVector(const Sum& terms);

  TermSampler sampler_;
  Span span_;
  Sum divergence_;
  Tensor needed_;
};

/// Without the terms that hold an absent parameter.
Sum withoutAbsentTerms(Context& context, Sum sum);

}  // namespace feynct
