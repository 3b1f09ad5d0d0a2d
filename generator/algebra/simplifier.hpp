#pragma once

#include <unordered_map>

#include "algebra/alphabet.hpp"

namespace feynct {

/// A monomial times a polynomial in sines and cosines that has no common factor and starts with the number 1.
struct AnglePart {
  Monomial content;
  std::vector<Monomial> polynomial;
};

/// Splits a coefficient into parts that cannot cancel each other by c² + s² = 1.
std::vector<AnglePart> angleParts(const Alphabet& alphabet, const GiNaC::ex& coefficient);

/// Brings sums to a form in which a zero is an empty sum.
class Simplifier {
 public:
  explicit Simplifier(const Alphabet& alphabet) : alphabet_(alphabet) {}

  /// The one form of a coefficient whose parts are homogeneous in each angle, and of the lowest degree.
  GiNaC::ex normalForm(const GiNaC::ex& coefficient);
  /// Collects, and uses c² + s² = 1 and unitarity.
  Sum simplify(Sum sum);
  /// The same without unitarity.
  Sum withNormalCoefficients(Sum sum);

 private:
  bool useUnitarity(Sum& sum) const;

  const Alphabet& alphabet_;
  std::unordered_map<GiNaC::ex, GiNaC::ex> normalForms_;
  std::map<std::vector<Monomial>, std::optional<std::vector<Monomial>>>
      polynomials_;  ///< Nothing for one in normal form.
};

}  // namespace feynct
