#pragma once

#include "emit/latex/text.hpp"
#include "ir/derived_model.hpp"

namespace feynct {

/// Writes expressions as math that TeX can break into lines: brackets have fixed sizes, only short
/// quotients are fractions, and a break costs more the deeper it lies.
class LatexPrinter {
 public:
  explicit LatexPrinter(const DerivedModel& model) : model_(model) {}

  std::string formula(const Expr& e) const { return print(e, 0); }
  /// A field such as -F[3, {j1, o1}], by the label of its class.
  std::string field(const Expr& e) const;

 private:
  std::string print(const Expr& e, int depth) const;
  std::string sum(const Expr& e, int depth) const;
  /// A term without its sign.
  std::string product(const Expr& e, int depth) const;
  std::string factors(const std::vector<Expr>& list, int depth) const;
  std::string raised(const Expr& base, const Expr& exponent, int depth) const;
  std::string bracketed(const Expr& e, int depth) const;
  std::string joined(const std::vector<Expr>& list, const std::string& separator, int depth) const;
  /// Calls that are written as operators; nothing for symbols with indices.
  std::optional<std::string> operation(const Expr& e, int depth) const;
  std::optional<std::string> loopFunction(const Expr& e, int depth) const;
  /// A name with its indices, conjugated or not; nothing for other expressions.
  std::optional<LatexSymbol> symbol(const Expr& e) const;
  std::optional<LatexSymbol> generalSymbol(const Expr& e) const;
  std::string indexList(const std::vector<Expr>& indices) const;

  const DerivedModel& model_;
};

}  // namespace feynct
