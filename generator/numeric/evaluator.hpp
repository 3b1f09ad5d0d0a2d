#pragma once

#include <memory>

#include "ir/vertex_terms.hpp"
#include "numeric/formulas.hpp"

namespace feynct {

using runtime::LoopCall;
using runtime::LoopResult;
using runtime::LoopValue;

/// Supplies loop functions, at a point that has their replacements applied. An Evaluator asks once for each.
using LoopHook = std::function<LoopResult(const LoopCall&, const Point&)>;

struct EvaluatorOptions {
  /// Without it, a loop function is an error.
  LoopHook loops;
  /// Asked first, once, for each symbol (with integer indices). What it supplies counts as a
  /// renormalization constant.
  std::function<std::optional<LoopValue>(const Expr&)> constants;
  /// Whether each constant stands for its pole alone.
  bool poleMode = false;
  double delta = 0;
  /// If false, each GaugeXi[x] is a positive number that depends on x alone.
  bool feynmanGauge = true;
};

/// Gives numbers for the expressions of one model file at one point, and remembers them.
///
/// A symbol is looked for in the file's definitions, among the point's parameters, among the file's
/// constants, and last among the point's free symbols. Indices may be anything that gives an integer.
/// Faults (an unknown symbol, constants that define each other) are InputErrors. A division by zero is not:
/// it gives a value that is not finite, which only an exact zero factor removes.
class Evaluator {
 public:
  /// `rules` must outlive the evaluator.
  Evaluator(const FeynmanRules& rules, Point point, EvaluatorOptions options = {});
  Evaluator(Evaluator&&) noexcept;
  Evaluator& operator=(Evaluator&&) noexcept;
  ~Evaluator();

  const FeynmanRules& rules() const;
  const Point& point() const;
  Formulas& formulas();

  /// The number that an expression stands for. In pole mode, the pole of all that holds a constant or a
  /// loop function, and the plain value of anything else.
  Complex value(const Expr& e);
  /// An expression that is at most linear in constants and loop functions, part by part.
  /// In pole mode, only the pole of such an expression is meaningful.
  LoopValue parts(const Expr& e);
  /// The values of some nodes of formulas(), for all values of their variables, the last running fastest.
  /// Those at the positions that are not `wanted` are 0. In pole mode, each constant stands for its pole.
  std::vector<std::vector<Complex>> tables(const std::vector<NodeId>& nodes,
                                           const std::vector<Lowering::Variable>& variables,
                                           const std::vector<bool>& wanted);
  /// What the modulus of a value would be if no term cancelled another: the scale of its rounding errors.
  double termSize(const Expr& e);
  /// The mass in loops of a class member, such as F[3, {3}].
  double loopMass(const Expr& field);
  /// Whether the file defines this constant, whose indices are integers.
  bool isConstant(const Expr& name);

  /// The symbols that were taken as free so far, undefined constants among them.
  const std::set<Expr>& freeSymbols() const;

 private:
  class Scope;
  std::unique_ptr<Scope> scope_;
};

}  // namespace feynct
