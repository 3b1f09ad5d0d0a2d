#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>

#include "syntax/expr.hpp"

namespace feynct {

/// Matches `e` against a Wolfram pattern without conditions, and gives the named parts.
std::optional<std::map<std::string, Expr>> match(const Expr& pattern, const Expr& e);

/// Evaluates the subset of the Wolfram Language that model files use, within step and depth limits.
/// Whatever it does not know stays as it is, and keeps its location.
class Interpreter {
 public:
  /// Gets a call with evaluated arguments, and gives its value or nothing to leave it alone.
  using Function = std::function<std::optional<Expr>(const Expr& call)>;

  Interpreter();
  ~Interpreter();

  Expr evaluate(const Expr& e);
  void define(const std::string& name, Function function);

  /// Defines FormCalc's MassRC, FieldRC, TadpoleRC and the short forms of SelfEnergy and DSelfEnergy in
  /// terms of SelfEnergy[b -> a, m], DSelfEnergy[b -> a, m], SelfEnergy[a -> {}, 0], ReTilde,
  /// {L,R}{Vector,Scalar}Coeff and TheMass. Fields may have symbolic indices.
  void loadFormCalcDefinitions();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace feynct
