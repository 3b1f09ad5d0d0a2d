#include "modfile/wolfram/kernel.hpp"

#include <algorithm>

#include "syntax/printer.hpp"

namespace feynct::wolfram {
namespace {

constexpr int kMaxRecursion = 256;
constexpr std::size_t kStepReserve = 2'000'000;
constexpr std::size_t kStepsPerLeaf = 16;

std::uintptr_t stackPosition() { return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)); }

/// The symbol that a definition for `e` belongs to: f for f[x][y], _f and x_f[y].
const Expr& tagOf(const Expr& e) {
  if (!e.isCall()) return e;
  if (e.isCall(Tag::Pattern, 2)) return tagOf(e[1]);
  if (e.isCall(Tag::Blank, 1) || e.isCall(Tag::HoldPattern, 1) || e.isCall(Tag::Condition, 2))
    return tagOf(e[0]);
  return tagOf(e.head());
}

bool isScope(const Expr& e) { return e.isCall("Block", 2) || e.isCall("Module", 2) || e.isCall("With", 2); }

bool isConditional(const Expr& rhs) {
  return rhs.isCall(Tag::Condition, 2) || (isScope(rhs) && isConditional(rhs[1]));
}

Expr fillSlots(const Expr& body, const Expr& call, Kernel& kernel) {
  return replace(body, [&](const Expr& part) -> Result {
    if (part.isCall(Tag::Function, 1)) return part;
    if (!part.isCall(Tag::Slot, 1) && !part.isCall("SlotSequence", 1)) return std::nullopt;
    const auto number = static_cast<std::size_t>(part[0].numerator());
    const bool single = part.isCall(Tag::Slot);
    if (number < 1 || number > call.size() + (single ? 0 : 1)) {
      kernel.fail(part, "this slot has no argument to fill it");
    }
    if (single) return call[number - 1];
    kernel.spend(call.size());
    return Expr::call(Tag::Sequence, {call.args().begin() + number - 1, call.args().end()});
  });
}

}  // namespace

Expr boolean(bool value) {
  static const Expr kTrue = Expr::symbol(Tag::True), kFalse = Expr::symbol(Tag::False);
  return value ? kTrue : kFalse;
}

Expr null() { return Expr::symbol(Tag::Null); }
Expr conditionFailed() { return Expr::symbol("?failed"); }

std::vector<Expr> variablesIn(const Expr& e) {
  if (e.isSymbol()) return {e};
  std::vector<Expr> symbols;
  for (const Expr& part : e.args()) std::ranges::copy(variablesIn(part), std::back_inserter(symbols));
  return symbols;
}

Kernel::Kernel()
    : context_{[this](const Expr& condition) { return holds(condition); },
               [this](std::size_t steps) { spend(steps); }},
      reserve_(kStepReserve),
      stepsLeft_(kStepReserve) {
  for (const auto* group :
       {&arithmeticBuiltins(), &controlBuiltins(), &listBuiltins(), &replacementBuiltins()}) {
    for (const Builtin& builtin : *group) values(Expr::symbol(builtin.name)).builtin = &builtin;
  }
}

void Kernel::spend(std::size_t steps) {
  if (steps > stepsLeft_) {
    throw InputError(where_, "evaluating this takes more than " + std::to_string(reserve_) + " steps");
  }
  stepsLeft_ -= steps;
  // Patterns, lists and rules each have a depth limit, but may call one another.
  constexpr std::uintptr_t kMaxStackBytes = std::uintptr_t{3} << 20U;
  if (stackPosition() + kMaxStackBytes < stackBase_) throw InputError(where_, "evaluation goes too deep");
}

void Kernel::allowSteps(std::size_t leaves) {
  constexpr std::size_t kPerRequest = 20'000;
  if (depth_ == 0) {
    stepsLeft_ = std::min(stepsLeft_ + kPerRequest, reserve_);
    stackBase_ = stackPosition();
  }
  stepsLeft_ += kStepsPerLeaf * leaves;
}

void Kernel::allowForFile(std::size_t leaves) {
  reserve_ += kStepsPerLeaf * leaves;
  allowSteps(leaves);
}

void Kernel::fail(const Expr& culprit, const std::string& message) const {
  throw InputError(culprit.where().line > 0 ? culprit.where() : where_, message);
}

void Kernel::requireEffect(const Expr& statement, const Expr& result) {
  if (!statement.isCall() || !result.isCall() || result.name() != statement.name()) return;
  const SymbolValues* known = findValues(result);
  if (known == nullptr || known->builtin == nullptr)
    fail(statement, "cannot run " + statement.name() + "[...]: the reader does not know this function");
}

Expr Kernel::uniqueSymbol(const Expr& symbol) {
  spend(20);
  return Expr::symbol(symbol.name().substr(0, 100) + "$" + std::to_string(++serial_), symbol.where());
}

SymbolValues* Kernel::findValues(const Expr& e) {
  const Expr* symbol = &e;
  while (symbol->isCall()) symbol = &symbol->head();
  const auto found = symbols_.find(*symbol);
  return found == symbols_.end() ? nullptr : &found->second;
}

Expr Kernel::evaluate(const Expr& e) {
  spend(1);
  const SymbolValues* symbol = e.isSymbol() ? findValues(e) : nullptr;
  if (!e.isCall() && (symbol == nullptr || !symbol->own || *symbol->own == e)) return e;

  struct Frame {
    Kernel& kernel;
    Location outer;
    ~Frame() {
      --kernel.depth_;
      kernel.where_ = outer;
    }
  };
  const Frame frame{*this, where_};
  if (e.where().line > 0) where_ = e.where();
  if (++depth_ > kMaxRecursion) {
    fail(e, "evaluation goes more than " + std::to_string(kMaxRecursion) +
                " levels deep; is a definition circular?");
  }
  if (symbol != nullptr && symbol->own) return evaluate(Expr(*symbol->own));
  return evaluateCall(e);
}

Expr Kernel::withEvaluatedArguments(const Expr& e, const Expr& head, Hold hold) {
  bool changed = !head.isCopyOf(e.head());
  std::vector<Expr> args;
  args.reserve(e.size());
  for (std::size_t i = 0; i < e.size(); ++i) {
    const bool held = hold == Hold::All || hold == (i == 0 ? Hold::First : Hold::Rest);
    Expr value = held && !e[i].isCall("Evaluate", 1) ? e[i] : evaluate(e[i]);
    if (!held && value.isCall(Tag::Sequence) && !head.isSymbol(Tag::Set) && !head.isSymbol(Tag::Rule)) {
      spend(value.size());
      args.insert(args.end(), value.args().begin(), value.args().end());
      changed = true;
    } else {
      changed = changed || !value.isCopyOf(e[i]);
      args.push_back(std::move(value));
    }
  }
  if (hold != Hold::None) spend(e.size());
  return changed ? Expr::call(head, std::move(args), where_) : e;
}

Expr Kernel::evaluateCall(const Expr& e) {
  const Expr head = evaluate(e.head());
  const SymbolValues* known = findValues(head);
  const Builtin* builtin = known != nullptr && head.isSymbol() ? known->builtin : nullptr;
  return applyTo(withEvaluatedArguments(e, head, builtin != nullptr ? builtin->hold : Hold::None), known);
}

Expr Kernel::applyTo(const Expr& call, const SymbolValues* known) {
  const Expr& head = call.head();
  const Builtin* builtin = known != nullptr && head.isSymbol() ? known->builtin : nullptr;
  if (known == nullptr) return call;
  if (head.isCall(Tag::Function)) return applyPureFunction(call);

  if (builtin != nullptr && builtin->listable) {
    if (Result threaded = threadOverLists(call)) return *threaded;
  }
  if (auto applied = applyDefinitions(call)) return applied->value;
  if (known->external && head.isSymbol()) {
    const Interpreter::Function external = known->external;
    if (const Result value = external(call)) return *value == call ? call : evaluate(*value);
  }
  if (builtin == nullptr || builtin->apply == nullptr) return call;
  if (call.size() < builtin->minArguments || call.size() > builtin->maxArguments) {
    if (hasPattern(call)) return call;
    fail(call, head.name() + " is not supported with " + std::to_string(call.size()) + " arguments");
  }
  try {
    return builtin->apply(*this, call).value_or(call);
  } catch (const InputError& error) {
    if (error.where().file != nullptr || error.where().line > 0) throw;
    throw InputError(where_, error.message());
  }
}

Result Kernel::threadOverLists(const Expr& call) {
  const auto first = std::ranges::find_if(call.args(), [](const Expr& arg) { return arg.isCall(Tag::List); });
  if (first == call.args().end()) return std::nullopt;
  std::vector<Expr> items;
  for (std::size_t i = 0; i < first->size(); ++i) {
    std::vector<Expr> args = call.args();
    for (Expr& arg : args) {
      if (!arg.isCall(Tag::List)) continue;
      if (arg.size() != first->size()) fail(call, "lists of unequal length cannot be combined");
      arg = Expr(arg[i]);
    }
    spend(args.size());
    items.push_back(applyTo(Expr::call(call.head(), std::move(args), where_), findValues(call)));
  }
  return Expr::call(Tag::List, std::move(items), first->where());
}

Expr Kernel::applyPureFunction(const Expr& call) {
  const Expr& function = call.head();
  spend(function.leafCount());
  if (function.size() == 1) return evaluate(fillSlots(function[0], call, *this));
  if (function.size() != 2) fail(function, "this form of Function is not supported");
  const std::vector<Expr> names = operandsOf(Tag::List, function[0]);
  if (names.size() > call.size()) fail(call, "this function gets too few arguments");
  Bindings bindings;
  for (std::size_t i = 0; i < names.size(); ++i) bindings.emplace_back(names[i], call[i]);
  spend(function.leafCount() * names.size() / 16);
  return evaluate(bindNames(function[1], bindings));
}

bool Kernel::matches(const Expr& pattern, const Expr& e) {
  spend(1);
  Bindings ignored;
  return wolfram::matches(pattern, e, ignored, context_);
}

Result Kernel::rewrite(const Expr& lhs, const Expr& rhs, const Expr& e) {
  Bindings bindings;
  if (!wolfram::matches(lhs, e, bindings, context_)) return std::nullopt;
  if (!bindings.empty()) spend(rhs.leafCount() / 2);
  const Expr* value = &rhs;
  for (; value->isCall(Tag::Condition, 2); value = &(*value)[0]) {
    if (!holds(bindNames((*value)[1], bindings))) return std::nullopt;
  }
  if (!isConditional(*value)) return bindNames(*value, bindings);
  Expr result = evaluate(bindNames(*value, bindings));
  return result == conditionFailed() ? std::nullopt : Result(std::move(result));
}

std::optional<Interpreter::Application> Kernel::applyDefinitions(const Expr& call) {
  const SymbolValues* known = findValues(call);
  if (known == nullptr) return std::nullopt;
  const auto finish = [&](const Expr& value, const Location& where) {
    return Interpreter::Application{value == call ? call : evaluate(value), where};
  };
  if (const auto found = known->literal.find(call); found != known->literal.end()) {
    const Definition rule = found->second;
    return finish(rule.rhs, rule.where);
  }
  // By position and by copy, since a condition may change the definitions.
  for (std::size_t i = 0; i < known->patterns.size(); ++i) {
    const Definition rule = known->patterns[i];
    if (const Result value = rewrite(rule.lhs, rule.rhs, call)) return finish(*value, rule.where);
  }
  return std::nullopt;
}

Expr Kernel::target(const Expr& lhs) {
  if (!lhs.isCall() || lhs.isCall(Tag::Blank) || lhs.isCall(Tag::Pattern) || lhs.isCall(Tag::HoldPattern))
    return lhs;
  if (lhs.isCall(Tag::Condition, 2)) return Expr::call(lhs.head(), {target(lhs[0]), lhs[1]}, lhs.where());
  const Expr head = evaluate(lhs.head());
  return withEvaluatedArguments(lhs, head, head.isSymbol(Tag::MessageName) ? Hold::All : Hold::None);
}

void Kernel::assign(const Expr& lhs, const Expr& rhs) {
  const Expr& tag = tagOf(lhs);
  if (!tag.isSymbol() || tag.isSymbol(Tag::Part) || tag.isSymbol(Tag::List)) {
    fail(lhs, "cannot assign to " + toString(lhs).substr(0, 60));
  }
  SymbolValues& known = values(tag);
  if (lhs.isSymbol()) {
    known.own = rhs;
    return;
  }
  spend(lhs.leafCount());
  const Definition rule{lhs, rhs, where_, ++serial_};
  const bool conditional = isConditional(rhs);
  if (!conditional && !hasPattern(lhs)) {
    known.literal.insert_or_assign(lhs, rule);
    return;
  }
  for (auto old = known.patterns.begin(); old != known.patterns.end(); ++old) {
    if (old->lhs == lhs && old->rhs == rhs) return;
    if (isConditional(old->rhs) || !covers(old->lhs, lhs, context_)) continue;
    if (!conditional && covers(lhs, old->lhs, context_)) {
      *old = rule;
    } else {
      known.patterns.insert(old, rule);
    }
    return;
  }
  spend(known.patterns.size());
  known.patterns.push_back(rule);
}

}  // namespace feynct::wolfram
