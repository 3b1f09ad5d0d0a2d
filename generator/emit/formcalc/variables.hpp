#pragma once

#include "ir/derived_model.hpp"
#include "ir/formcalc_names.hpp"

namespace feynct {

/// The variables of a FormCalc driver: one for each name of a parameter, and for each of FormCalc's
/// shorthands.
class DriverVariables {
 public:
  explicit DriverVariables(const DerivedModel& model);

  /// The model's parameters and mass matrices, with the names that they have in the files.
  ParameterSet set;
  std::vector<Shorthand> shorthands;
  /// The switches that values depend on, and their defaults.
  std::map<std::string, bool> flags;

  /// An element in the common block, as run.F names it.
  std::string stored(const Expr& element) const;
  /// Its copy in quadruple precision. Throws InputError if there is no such element.
  std::string local(const Expr& element) const;
  /// What it held when the driver last returned. Only inputs with an alternative have that.
  std::string previous(const Expr& element) const;
  /// Whether it counts rather than its alternative.
  std::string chosen(const Expr& element) const;
  /// Throws InputError unless this is one of the `flags`.
  std::string flag(const Expr& name) const;

  /// The declarations of the header, for the common block of that name.
  std::string commonDeclarations(const std::string& block) const;
  std::string localDeclarations() const;
  /// Statements that count it as a fault if the user has set what follows from the inputs.
  std::string checkResultsUntouched() const;
  /// Statements that set all local copies to zero, and that store them.
  std::string clearLocals() const;
  std::string storeLocals() const;

 private:
  /// In the order in which a common block needs no padding.
  enum class Type { Complex, Real, Integer };
  struct Variable {
    std::string name, comment;
    Type type = Type::Real;
    std::vector<int> extents;
    bool hasInput = false, hasAlternative = false;
  };

  Variable& add(const Expr& element, Type type);
  static std::string declarator(const Variable& variable, const std::string& name);

  std::vector<Variable> variables_;
  std::map<std::string, std::size_t> positions_;
  std::set<Expr> elements_;
};

/// The statements that give each input and switch its default.
std::string driverDefaults(const DriverVariables& variables);

/// The statements that take the inputs, and work out the local copies of all variables. At a point that has
/// no values they print the cause and return.
std::string driverSteps(const DerivedModel& model, const DriverVariables& variables);

}  // namespace feynct
