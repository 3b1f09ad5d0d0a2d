#pragma once

#include "algebra/factoring.hpp"
#include "algebra/simplifier.hpp"

namespace feynct {

/// Turns sums without fields into short expressions, with all sums over dummies written out.
class Writer {
 public:
  /// The abbreviations of the alphabet must be complete.
  Writer(const Alphabet& alphabet, Simplifier& simplifier);

  /// `sum` must be simplified.
  Expr write(const Sum& sum);

 private:
  Product nested(const Sum& sum);
  const std::vector<Product>& coefficientProducts(const GiNaC::ex& coefficient);
  Product symbolProduct(const Monomial& monomial);
  Product anglePolynomial(const std::vector<Monomial>& key);
  Product shortestSplit(const GiNaC::ex& polynomial);
  Product factorProduct(const std::vector<Factor>& factors);
  Product writtenOutSum(std::vector<Factor> factors);

  const Alphabet& alphabet_;
  Simplifier& simplifier_;
  Factorizer factorizer_;
  std::unordered_map<GiNaC::ex, std::vector<Product>> coefficients_;
  std::map<std::vector<Monomial>, Product> polynomials_;
  std::map<Factor, Product> factors_;
  std::map<std::vector<Factor>, Product> sums_;
};

}  // namespace feynct
