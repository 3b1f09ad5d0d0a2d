#pragma once

#include <unordered_map>

#include "emit/cpp/symbols.hpp"

namespace feynct {

/// A C++ expression.
struct CppCode {
  /// The result of an operation has the last type among its operands.
  enum class Type { Real, Complex };
  enum class Binding { Sum, Product, Atom };

  std::string text;
  Type type = Type::Real;
  Binding binding = Binding::Atom;
};

/// Writes expressions for the body of one function, in which `p` is the Parameters and `c` the Constants.
/// The code needs src/arithmetic.hpp of the library.
class CppPrinter {
 public:
  /// `indices` gives the C++ expression, of type int, for each index symbol.
  explicit CppPrinter(const CppSymbols& symbols, std::map<std::string, std::string> indices = {});

  /// Throws InputError for what the library cannot express.
  CppCode print(const Expr& e);

  /// Has each part that occurs twice in these expressions, printed from now on, computed once.
  void share(const std::vector<Expr>& expressions);
  /// The statements that compute those parts, to go before the code printed so far.
  const std::string& sharedParts() const { return sharedParts_; }

 private:
  CppCode compose(const Expr& e);
  CppCode sum(const std::vector<Expr>& terms);
  CppCode loop(const Expr& sum);
  CppCode product(const std::vector<Expr>& factors);
  CppCode power(const Expr& base, const Expr& exponent);
  CppCode function(const Expr& e);
  std::string index(const Expr& e) const;
  CppCode symbol(const Expr& e);
  std::string element(const CppMember& member, const Expr& e);

  const CppSymbols& symbols_;
  std::map<std::string, std::string> indices_;

  std::unordered_map<Expr, int> uses_;
  std::unordered_map<Expr, CppCode> shared_;
  std::string sharedParts_;
  std::string prefix_ = "t_";  ///< Of the names of those parts.
  int indent_ = 2;
};

/// Whether `e` is an operator, function or constant that CppPrinter knows by itself.
bool isCppArithmetic(const Expr& e);

}  // namespace feynct
