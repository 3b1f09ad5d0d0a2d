#pragma once

#include <cstdint>
#include <limits>
#include <unordered_map>

#include "modfile/wolfram/interpreter.hpp"
#include "modfile/wolfram/pattern.hpp"

namespace feynct::wolfram {

class Kernel;

/// Which arguments reach a function unevaluated.
enum class Hold : std::uint8_t { None, First, Rest, All };

using Result = std::optional<Expr>;

/// A function of the language. It gives an evaluated result, or nothing to leave the call as it is.
struct Builtin {
  static constexpr std::size_t kAny = std::numeric_limits<std::size_t>::max();
  const char* name = "";
  std::size_t minArguments = 0;
  std::size_t maxArguments = kAny;
  Result (*apply)(Kernel&, const Expr& call) = nullptr;
  Hold hold = Hold::None;
  bool listable = false;
};

struct Definition {
  Expr lhs, rhs;
  Location where;
  std::size_t serial = 0;
};

/// All that is known about one symbol.
struct SymbolValues {
  std::optional<Expr> own;
  std::unordered_map<Expr, Definition> literal;  ///< These come before all patterns.
  std::vector<Definition> patterns;              ///< A specific one before a general one, else the older.
  const Builtin* builtin = nullptr;
  Interpreter::Function external;
};

/// The evaluation loop and the table of symbols.
class Kernel {
 public:
  Kernel();
  Kernel(const Kernel&) = delete;
  Kernel& operator=(const Kernel&) = delete;

  Expr evaluate(const Expr& e);
  Expr apply(const Expr& function, std::vector<Expr> args) {
    return evaluate(Expr::call(function, std::move(args), where_));
  }
  bool holds(const Expr& condition) { return evaluate(condition).isSymbol(Tag::True); }
  bool matches(const Expr& pattern, const Expr& e);
  /// `rhs` for the parts of `e` that `lhs` names, unevaluated; nothing if `lhs` or a condition fails.
  Result rewrite(const Expr& lhs, const Expr& rhs, const Expr& e);
  std::optional<Interpreter::Application> applyDefinitions(const Expr& call);

  /// A left-hand side with its head and arguments evaluated.
  Expr target(const Expr& lhs);
  void assign(const Expr& lhs, const Expr& rhs);
  SymbolValues& values(const Expr& symbol) { return symbols_[symbol]; }
  /// Those of the symbol under which definitions for `e` are kept.
  SymbolValues* findValues(const Expr& e);

  void spend(std::size_t steps);
  /// Allows for input of this size. What a request leaves unused is kept only up to a reserve.
  void allowSteps(std::size_t leaves);
  /// The same, and the reserve grows too: later requests may go through all that the file defines.
  void allowForFile(std::size_t leaves);
  [[noreturn]] void fail(const Expr& culprit, const std::string& message) const;
  /// A statement that is left as it was would have done something that we cannot do.
  void requireEffect(const Expr& statement, const Expr& result);

  Expr uniqueSymbol(const Expr& symbol);
  std::string lastMessage;                        ///< That of Message, for Abort.
  std::unordered_map<Expr, Location> openRanges;  ///< The symbols in ranges of sums that had no value.

 private:
  Expr evaluateCall(const Expr& e);
  /// Takes the arguments as evaluated.
  Expr applyTo(const Expr& call, const SymbolValues* known);
  Expr withEvaluatedArguments(const Expr& e, const Expr& head, Hold hold);
  Result threadOverLists(const Expr& call);
  Expr applyPureFunction(const Expr& call);

  std::unordered_map<Expr, SymbolValues> symbols_;
  MatchContext context_;
  Location where_;  ///< Of the innermost call that has one.
  std::size_t reserve_, stepsLeft_;
  std::size_t serial_ = 0;
  std::uintptr_t stackBase_ = 0;
  int depth_ = 0;
};

Expr boolean(bool value);
Expr null();
/// What a right-hand side gives whose condition fails inside a Block.
Expr conditionFailed();

/// The symbols in `e` that are not the head of a call.
std::vector<Expr> variablesIn(const Expr& e);

/// Sum and product as the language takes them: like terms and factors are collected.
Expr collectedSum(std::vector<Expr> terms, const Location& where = {});
Expr collectedProduct(std::vector<Expr> factors, const Location& where = {});

const std::vector<Builtin>& arithmeticBuiltins();
const std::vector<Builtin>& controlBuiltins();
const std::vector<Builtin>& listBuiltins();
const std::vector<Builtin>& replacementBuiltins();

}  // namespace feynct::wolfram
