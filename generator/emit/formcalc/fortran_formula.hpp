#pragma once

#include "syntax/expr.hpp"

namespace feynct {

/// Prints the `value` of a Parameter as Fortran of the type complex(16). The functions whose names start with
/// fc_ are those of templates/formcalc/numerics.F.mustache.
class FortranFormula {
 public:
  using Spelling = std::function<std::string(const Expr&)>;

  /// The two give the variable of a parameter and of a switch, or throw InputError.
  FortranFormula(Spelling parameter, Spelling flag)
      : parameter_(std::move(parameter)), flag_(std::move(flag)) {}

  std::string value(const Expr& e) const;

 private:
  /// May be of the type real(16).
  std::string term(const Expr& e) const;
  std::string factor(const Expr& e) const;
  std::string product(const Expr& e) const;
  std::string function(const Expr& e) const;
  std::string condition(const Expr& e) const;

  Spelling parameter_, flag_;
};

}  // namespace feynct
