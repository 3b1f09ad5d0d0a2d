#pragma once

#include <cln/rational.h>

#include <unordered_map>
#include <utility>

#include "syntax/expr.hpp"

namespace feynct {

/// A rational number times powers of the atoms of a Factorizer.
struct Product {
  cln::cl_RA number = 1;
  std::vector<std::pair<int, int>> powers;  ///< Exponents by atom, sorted.

  Product& operator*=(const Product& other);
  friend Product operator*(Product a, const Product& b) {
    a *= b;
    return a;
  }
  friend bool operator==(const Product& a, const Product& b) {
    return a.powers == b.powers && a.number == b.number;
  }
  friend bool operator<(const Product& a, const Product& b) {
    return a.powers != b.powers ? a.powers < b.powers : a.number < b.number;
  }
};

/// Nests sums of products, so that they need few symbols and numbers.
class Factorizer {
 public:
  /// The order of atoms within a product.
  enum class Rank { Number, Parameter, Indexed, Constant, Sum };

  Product atom(const Expr& spelling, Rank rank, int exponent = 1);
  /// Has `name` written for a product of atoms, wherever that is shorter.
  void abbreviate(const Product& name, const Product& meaning);

  /// The sum as one product, in which brackets are new atoms.
  Product factorize(std::vector<Product> terms);
  /// The count of symbols and numbers.
  int size(const Product& product) const;
  Expr spell(const Product& product) { return spellAsItIs(abbreviated(product)); }

 private:
  /// Which factor is taken out first.
  enum class Strategy { ManyTerms, LongFactor };
  struct Atom {
    std::optional<Expr> spelling;  ///< That of a bracket is made when it is needed.
    Rank rank = Rank::Sum;
    int size = 1;
    std::vector<Product> terms;
  };
  struct SumHash {
    std::size_t operator()(const std::vector<Product>& terms) const;
  };

  Product nest(std::vector<Product> terms, Strategy strategy);
  Product shorterNest(std::vector<Product> terms);
  Product nestOfAnyLength(std::vector<Product> terms);
  /// One term for each product of the atoms of a rank.
  std::vector<Product> grouped(std::vector<Product> terms, Rank rank);
  std::optional<std::pair<int, int>> pivot(const std::vector<Product>& terms, Strategy strategy) const;
  Product takeOutCommon(std::vector<Product>& terms) const;
  Product bracket(std::vector<Product> terms);
  int size(std::pair<int, int> power) const;
  Product abbreviated(Product product) const;
  Expr spellAsItIs(Product product);
  Expr spellSum(const std::vector<Product>& sum);

  std::vector<Atom> atoms_;
  std::unordered_map<Expr, int> bySpelling_;
  std::unordered_map<std::vector<Product>, int, SumHash> brackets_;
  std::unordered_map<std::vector<Product>, Product, SumHash> groups_;
  std::vector<Product> abbreviations_;  ///< Each is name/meaning, which is 1.
};

}  // namespace feynct
