#pragma once

#include <complex>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace feynct::runtime {

using Complex = std::complex<double>;

/// The position of a node in its Program.
using NodeId = std::int32_t;
inline constexpr NodeId kNoNode = -1;

/// What a node computes from its operands x, y, ... and its two integers a and b. Truth values are 1 and 0.
enum class Op : std::uint8_t {
  // Plain numbers, whatever their operands
  Number,      ///< numbers[a]
  Index,       ///< The index in slot a, which runs from 1 to b. b is 0 for any other range.
  Power,       ///< The principal value of x^y.
  Function,    ///< Elementary function number a of x.
  Angle,       ///< That of the point (x, y).
  Delta,       ///< Whether two integers are equal. Where it is 0, the other factors are not looked at.
  Epsilon,     ///< The sign of three integers as a permutation.
  Colour,      ///< One component of ColourFactor::Symbol a.
  IndexOfMax,  ///< From 1.
  And,
  Or,
  Not,
  Equal,
  Less,
  LessEqual,
  Outcome,  ///< x as one number: see Machine::outcome.
  Fault,    ///< An error with the message texts[a], for whoever asks for its value.
  // Linear in loop integrals, and plain if their operands are
  Plus,
  Times,
  Conjugate,
  Re,
  Im,
  Which,  ///< Conditions and values in turn, and perhaps a last value for all other cases.
  Sum,    ///< z, for the index in slot a from x to y. b is as for Index.
  // With a value of their own
  Symbol,   ///< Symbol number a.
  Element,  ///< The symbol of family a with the indices x, y, ...
  Divergence,
  ReTilde,
  ImTilde,
  Pole,  ///< UVDivergentPart[x]
  Loop,  ///< LoopCall::Kind a, FermionPart b or else -1. x is the mass, the others are the following three.
  Incoming,     ///< A field of class a with the indices x, y, ... b is twice its Kind, plus 1 for anti.
  Outgoing,     ///< The same.
  Replacement,  ///< Symbol a takes the value x.
};

struct Node {
  Op op = Op::Number;
  bool plain = true;  ///< Whether it is known to hold neither a constant nor a loop function.
  bool kept = false;  ///< Whether its values are worth a table, since each is asked for more than once.
  std::int32_t a = 0, b = 0;
  std::int32_t first = 0, count = 0;  ///< Its operands, in Program::operands.
  std::uint32_t slots = 0;            ///< Bit k is set if it depends on the index in slot k.
};

inline constexpr int kSlotCount = 32;

/// Formulas as a graph, in which equal parts are one node. Symbols are numbered, and get their values from
/// the Machine that runs it.
struct Program {
  std::vector<Node> nodes;
  std::vector<NodeId> operands;
  std::vector<Complex> numbers;
  std::vector<std::string> texts;
  /// The number of each symbol, by its family followed by its indices.
  std::map<std::vector<int>, int> symbols;
};

}  // namespace feynct::runtime
