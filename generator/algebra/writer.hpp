#pragma once

#include "algebra/factoring.hpp"
#include "algebra/simplifier.hpp"

namespace feynct {

/// Turns sums without fields into short expressions. A sum over dummies is written out, unless it is long or
/// runs over some of the columns of a matrix: that stays an IndexSum.
class Writer {
 public:
  /// The abbreviations of the alphabet must be complete. The index of an IndexSum gets no name that
  /// `isTaken`.
  Writer(Alphabet& alphabet, Simplifier& simplifier, std::function<bool(const std::string&)> isTaken);

  /// `sum` must be simplified.
  Expr write(const Sum& sum);

 private:
  Product nested(const Sum& sum);
  const std::vector<Product>& coefficientProducts(const GiNaC::ex& coefficient);
  Product symbolProduct(const Monomial& monomial);
  Product anglePolynomial(const std::vector<Monomial>& key);
  Product shortestSplit(const std::vector<Monomial>& polynomial);
  Product factorProduct(const std::vector<Factor>& factors);
  Product connectedSum(std::vector<Factor> factors);
  Expr writtenOutSum(const std::vector<Factor>& factors, Index dummy);
  Expr indexSum(const std::vector<Factor>& factors, const std::vector<Index>& dummies);

  Alphabet& alphabet_;
  Simplifier& simplifier_;
  std::function<bool(const std::string&)> isTaken_;
  bool inIndexSum_ = false;
  Factorizer factorizer_;
  std::unordered_map<GiNaC::ex, std::vector<Product>> coefficients_;
  std::map<std::vector<Monomial>, Product> polynomials_;
  std::map<Factor, Product> factors_;
  std::map<std::vector<Factor>, Product> sums_;
};

}  // namespace feynct
