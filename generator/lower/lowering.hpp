#pragma once

#include <span>
#include <unordered_map>

#include "feynct/machine.hpp"
#include "syntax/expr.hpp"

namespace feynct {

using runtime::Complex;
using runtime::NodeId;

/// Turns formulas into the nodes of one runtime::Program. What has no meaning becomes a node that fails when
/// it is evaluated, since a condition or a delta may shield it.
class Lowering {
 public:
  /// An index that the caller runs from 1 to `range`. Its position among the variables is its slot.
  struct Variable {
    std::string name;
    int range = 0;
  };

  /// Takes every name for a symbol. A name among the arguments of a symbol is an index if it `hasValue`,
  /// and otherwise a label, such as the Loop of Mass[field, Loop].
  explicit Lowering(std::function<bool(const Expr&)> hasValue) : hasValue_(std::move(hasValue)) {}
  /// Knows only the symbols that are declared. Any other fails with this message, in which {0} names it.
  explicit Lowering(std::string unknown) : unknown_(std::move(unknown)) {}

  /// The number of a symbol whose indices are integers. A `plain` one holds neither constants nor loops.
  int declare(const Expr& name, bool plain = false);
  /// The same for the key in Program::symbols that an element has come to.
  int declare(const std::vector<int>& key, NodeId element);

  NodeId formula(const Expr& e);
  NodeId condition(const Expr& e);
  /// A polynomial in symbols, each of which counts with its Machine::outcome.
  NodeId coefficient(const Expr& e, const std::vector<Variable>& variables);

  bool isZero(NodeId node) const;
  const runtime::Program& program() const { return program_; }
  const std::vector<Expr>& names() const { return names_; }
  /// With the formula and its place, or else `fallback`.
  InputError located(const runtime::FormulaError& error, const Location& fallback = {}) const;

 private:
  using Op = runtime::Op;

  NodeId add(const Expr& source, Op op, std::span<const NodeId> operands = {}, int a = 0, int b = 0);
  NodeId add(const Expr& source, Op op, std::initializer_list<NodeId> operands, int a = 0, int b = 0) {
    return add(source, op, std::span(operands.begin(), operands.size()), a, b);
  }
  NodeId& placeOf(const runtime::Node& node, std::span<const NodeId> operands);
  NodeId number(const Expr& source, Complex value);
  NodeId fault(const Expr& source, std::string message);

  std::vector<NodeId> formulas(std::span<const Expr> parts);
  NodeId operation(const Expr& e);
  NodeId product(const Expr& e);
  NodeId sum(const Expr& e, std::size_t iterator);
  NodeId choice(const Expr& e, NodeId (Lowering::*branch)(const Expr&));
  NodeId comparison(const Expr& e);
  NodeId loopFunction(const Expr& e);
  NodeId field(const Expr& e, Op side);
  NodeId symbol(const Expr& e);

  int slotOf(const Expr& e) const;
  bool isLabel(const Expr& argument) const;
  /// The same symbol with 0 for each index, which is added to `indices`.
  Expr familyOf(const Expr& e, std::vector<Expr>& indices, bool ofLabels = false) const;
  int numberOfFamily(const Expr& family);

  std::function<bool(const Expr&)> hasValue_;
  std::string unknown_;
  runtime::Program program_;
  std::vector<Expr> sources_;  ///< By node: the first formula that gave it.
  std::vector<bool> used_;     ///< By node: whether it is an operand.
  std::vector<NodeId> places_ = std::vector<NodeId>(64, runtime::kNoNode);  ///< A hash table of all nodes.
  std::map<std::pair<double, double>, NodeId> numbers_;
  std::vector<Expr> names_, families_;
  std::vector<bool> plain_;  ///< By symbol.
  std::unordered_map<Expr, int> symbolNumbers_, familyNumbers_;

  std::vector<Variable> variables_;
  bool inPolynomial_ = false;
  int fermionPart_ = -1;
};

/// The value of an expression without symbols, such as 3 + 4 I or 500 Exp[I Pi/4].
Complex constantValue(const Expr& e);

}  // namespace feynct
