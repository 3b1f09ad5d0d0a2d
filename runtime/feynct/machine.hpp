#pragma once

#include <array>
#include <unordered_map>

#include "feynct/error.hpp"
#include "feynct/loop_call.hpp"
#include "feynct/program.hpp"

namespace feynct::runtime {

/// A value, and whether a constant or a loop function went into it.
struct Number : LoopValue {
  bool oneLoop = false;

  Number(Complex value = 0) : LoopValue{value, 0, 0} {}
  explicit Number(const LoopValue& value) : LoopValue(value), oneLoop(true) {}
};

/// A fault of a formula, whatever the point.
class FormulaError : public Error {
 public:
  /// In the pattern, "{0}" stands for the formula of the node.
  FormulaError(NodeId node, std::string pattern);

  NodeId node() const { return node_; }
  std::string messageAbout(const std::string& formula) const;

 private:
  NodeId node_;
  std::string pattern_;
};

/// Gives the values of a Program at one point. It asks its subclass once for each symbol and loop function.
///
/// A division by zero is no error: it gives a value that is not finite, which only an exact zero factor
/// removes. The program may grow meanwhile.
class Machine {
 public:
  /// `program` must outlive the machine. In pole mode, each constant stands for its pole alone.
  explicit Machine(const Program& program, double delta = 0, bool poleMode = false)
      : program_(program), delta_(delta), poleMode_(poleMode), poleOnly_(poleMode) {}
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;
  virtual ~Machine() = default;

  /// A formula that is at most linear in constants and loop functions, part by part.
  Number parts(NodeId node);
  /// The sum of the parts at this Delta.
  Complex total(NodeId node);
  /// In pole mode, the pole of all that holds a constant or a loop function. Otherwise the total.
  Complex outcome(const Number& x) const { return poleMode_ && x.oneLoop ? x.pole : x.total(delta_); }
  const Number& symbol(int number);

  void setIndex(int slot, int value, int range) { slots_[slot] = {value, range}; }
  /// Frees the tables of values. Symbols and loop functions stay known.
  void forget();

 protected:
  virtual Number lookUp(int symbol) = 0;
  virtual std::string nameOf(int symbol) const = 0;
  /// The number of a symbol that the program has not met, by its family followed by its indices.
  virtual int newSymbol(NodeId element, const std::vector<int>& key);
  /// An Error of it becomes a FormulaError.
  virtual LoopResult loop(const LoopCall& call);

  /// For lookUp: the value of the formula that defines a symbol. Throws FormulaError for a circle.
  Number defined(int symbol, NodeId formula);

 private:
  struct Slot {
    int value = 0, range = 0;
  };
  struct Known {
    Number value;
    bool isSet = false;
  };

  NodeId operand(const Node& node, int k) const { return program_.operands[node.first + k]; }
  template <class T>
  T valueAs(NodeId id);
  template <class T>
  T linear(NodeId id, Node node);
  Complex plain(NodeId id, Node node);
  Complex logical(Node node);
  Number loopOperation(NodeId id, Node node);
  Number loopFunction(NodeId id, Node node);
  Number scalarIntegral(NodeId id, Node node);
  int integer(NodeId id);
  std::vector<int> integers(Node node, std::vector<int> start = {});
  /// Where the value of a node is kept for the present indices; -1 if nowhere.
  std::ptrdiff_t cellOf(NodeId id, std::uint32_t slots);

  const Program& program_;
  const double delta_;
  const bool poleMode_;
  bool poleOnly_;
  std::array<Slot, kSlotCount> slots_{};
  std::array<std::vector<Known>, 2> symbols_;  ///< In full, and for the pole alone.
  std::vector<int> open_;                      ///< The symbols whose definitions are being evaluated.
  std::unordered_map<std::string, LoopResult> loops_;
  std::vector<std::int32_t> tables_;  ///< By node: its first cell, or -1.
  std::vector<NodeId> withTables_;
  std::vector<Complex> cells_;  ///< NaN until they are computed.
};

}  // namespace feynct::runtime
