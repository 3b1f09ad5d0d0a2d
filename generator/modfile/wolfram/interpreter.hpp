#pragma once

#include <memory>

#include "syntax/expr.hpp"

namespace feynct {

namespace wolfram {
class Kernel;
}

/// The error for a range, such as {1, n}, that holds a symbol without a value. It names the symbol.
InputError openRangeError(const std::string& owner, const Expr& bounds, const Location& where);

/// Evaluates the subset of the Wolfram Language that model files use, within step and depth limits.
/// Whatever it does not know stays as it is, and keeps its location.
class Interpreter {
 public:
  /// Gets a call with evaluated arguments, and gives its value or nothing to leave it alone.
  using Function = std::function<std::optional<Expr>(const Expr& call)>;

  Interpreter();
  ~Interpreter();

  /// An IndexSum whose range has no value stays a sum. To ask for that value is an error.
  Expr evaluate(const Expr& e);
  void define(const std::string& name, Function function);
  /// Evaluates the statements of a file. One that calls an unknown function is an error.
  void run(const std::vector<Expr>& statements);

  struct Application {
    Expr value;
    Location rule;
  };
  /// The value that the definitions made so far give to a call, whose arguments are taken as they are.
  std::optional<Application> applyDefinitions(const Expr& call);
  /// The left-hand sides of the definitions for name[...], in the order in which they were made.
  std::vector<Expr> definedPatterns(const std::string& name) const;

  /// Whether anything may be defined for a symbol, or for the innermost head of a call.
  bool knows(const Expr& symbol) const;

  /// Defines the shorthands of FormCalc: see expandedShorthand.
  void loadFormCalcDefinitions();

 private:
  std::unique_ptr<wolfram::Kernel> kernel_;
};

}  // namespace feynct
