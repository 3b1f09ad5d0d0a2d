#pragma once

#include "emit/cpp/printer.hpp"
#include "modfile/wolfram/interpreter.hpp"

namespace feynct {

/// Writes the values of ConstantRules for the library's conditions.cpp, where `r` is the Terms and `p`
/// the Parameters.
class CppConditionPrinter {
 public:
  /// Keeps references to both arguments.
  CppConditionPrinter(const DerivedModel& model, const CppSymbols& symbols);

  /// The statements that return a value. `indices` gives the C++ expression for each index symbol.
  std::vector<std::string> print(const Expr& value, const std::map<std::string, std::string>& indices);

  /// Whether a value needs more than parameters and the values of other constants.
  bool needsLoops(const Expr& value) const;

  /// The function that holds the rules of a constant.
  static std::string ruleName(const CppMember& constant) { return "rule_" + constant.identifier; }

 private:
  /// What the enclosing functions ask of a loop function.
  struct Context {
    std::string terms = "r";
    int formFactor = 0;
  };

  bool selectsParts(const Expr& e) const;
  bool isOneLoop(const Expr& e) const;
  std::vector<std::string> body(Context context, const Expr& e, CppPrinter& printer);
  CppCode printIn(Context context, const Expr& e, CppPrinter& printer);
  CppCode termIn(Context context, const Expr& e, CppPrinter& printer);
  std::optional<CppCode> withPlainTerms(const Expr& e, CppPrinter& printer);
  std::optional<CppCode> special(const Expr& e, CppPrinter& printer);
  std::optional<CppCode> product(const Expr& e, CppPrinter& printer);
  CppCode shorthand(const Expr& e, CppPrinter& printer);
  CppCode loopFunction(const Expr& e, CppPrinter& printer);
  CppCode replaced(const Expr& e, CppPrinter& printer);
  CppCode mass(const Expr& e, CppPrinter& printer);

  const DerivedModel& model_;
  const CppSymbols& symbols_;
  Interpreter formCalc_;
  Context context_;
  std::vector<std::string> selfEnergies_;  ///< The code for those of the current body.
};

}  // namespace feynct
