// Assignments, conditions, scopes, loops and messages.

#include <algorithm>
#include <utility>

#include "modfile/wolfram/kernel.hpp"
#include "syntax/printer.hpp"

namespace feynct::wolfram {
namespace {

/// Hides the definitions of some symbols for as long as it lives.
class LocalSymbols {
 public:
  explicit LocalSymbols(Kernel& kernel) : kernel_(kernel) {}
  LocalSymbols(const LocalSymbols&) = delete;
  LocalSymbols& operator=(const LocalSymbols&) = delete;
  ~LocalSymbols() {
    for (auto saved = saved_.rbegin(); saved != saved_.rend(); ++saved)
      *saved->first = std::move(saved->second);
  }

  SymbolValues& add(const Expr& symbol) {
    if (!symbol.isSymbol()) kernel_.fail(symbol, "a local variable must be a symbol");
    kernel_.spend(4);
    SymbolValues& values = kernel_.values(symbol);
    saved_.emplace_back(&values, std::exchange(values, {}));
    return values;
  }

  bool hidesSomething() const {
    return std::ranges::any_of(saved_, [](const auto& saved) {
      const SymbolValues& old = saved.second;
      return old.own || old.builtin != nullptr || !old.literal.empty() || !old.patterns.empty();
    });
  }

 private:
  Kernel& kernel_;
  std::vector<std::pair<SymbolValues*, SymbolValues>> saved_;
};

/// Attributes are not kept, which is harmless unless they change how calls are evaluated.
void refuseAttributes(Kernel& kernel, const Expr& call, const Expr& attributes) {
  for (const char* name : {"HoldFirst", "HoldRest", "HoldAll", "Listable", "Flat"}) {
    if (contains(attributes, Expr::symbol(name)))
      kernel.fail(call, std::string("the attribute ") + name + " is not supported in model files");
  }
}

Result evaluateSet(Kernel& kernel, const Expr& call) {
  const Expr& lhs = call[call.size() - 2];
  const Expr value = call.isCall("TagSet") ? kernel.evaluate(call[2]) : call[call.size() - 1];
  if (lhs.isCall("Attributes", 1)) refuseAttributes(kernel, call, value);
  if (lhs.isCall(Tag::List) && value.isCall(Tag::List, lhs.size())) {
    for (std::size_t i = 0; i < lhs.size(); ++i) kernel.assign(kernel.target(lhs[i]), value[i]);
  } else {
    kernel.assign(kernel.target(lhs), value);
  }
  return call.name().ends_with("Delayed") ? null() : value;
}

Result update(Kernel& kernel, const Expr& variable, const Expr& value) {
  return kernel.evaluate(Expr::call(Tag::Set, {variable, value}));
}

Result evaluateClear(Kernel& kernel, const Expr& call) {
  for (const Expr& name : call.args()) {
    if (!name.isSymbol()) kernel.fail(call, call.name() + " takes only symbols here");
    SymbolValues& values = kernel.values(name);
    values.own.reset();
    values.literal.clear();
    values.patterns.clear();
  }
  return null();
}

Result evaluateUnset(Kernel& kernel, const Expr& call) {
  const Expr lhs = kernel.target(call[0]);
  if (SymbolValues* values = kernel.findValues(lhs)) {
    if (lhs.isSymbol()) values->own.reset();
    values->literal.erase(lhs);
    kernel.spend(values->patterns.size());
    std::erase_if(values->patterns, [&](const Definition& rule) { return rule.lhs == lhs; });
  }
  return null();
}

Result evaluateCompound(Kernel& kernel, const Expr& call) {
  Expr last = null();
  for (const Expr& part : call.args()) last = kernel.evaluate(part);
  return last;
}

Result evaluateIf(Kernel& kernel, const Expr& call) {
  const std::size_t branch = call[0].isSymbol(Tag::True) ? 1 : call[0].isSymbol(Tag::False) ? 2 : 3;
  if (branch < call.size()) return kernel.evaluate(call[branch]);
  return branch == 2 ? Result(null()) : std::nullopt;
}

/// Which[test, value, ...], and FeynArts' IndexIf, which may end in a default and otherwise gives 0.
Result evaluateWhich(Kernel& kernel, const Expr& call) {
  for (std::size_t i = 0; i < call.size(); i += 2) {
    const Expr test = kernel.evaluate(call[i]);
    if (i + 1 == call.size()) return test;
    if (test.isSymbol(Tag::True)) return kernel.evaluate(call[i + 1]);
    if (test.isSymbol(Tag::False)) continue;
    std::vector<Expr> rest{test};
    for (std::size_t j = i + 1; j < call.size(); ++j) {
      rest.push_back(call.isCall(Tag::IndexIf) ? kernel.evaluate(call[j]) : call[j]);
    }
    return Expr::call(call.head(), std::move(rest), call.where());
  }
  return call.isCall(Tag::IndexIf) ? Expr() : null();
}

Result evaluateSwitch(Kernel& kernel, const Expr& call) {
  for (std::size_t i = 1; i + 1 < call.size(); i += 2) {
    if (kernel.matches(kernel.evaluate(call[i]), call[0])) return kernel.evaluate(call[i + 1]);
  }
  return std::nullopt;
}

Result evaluateAndOr(Kernel& kernel, const Expr& call) {
  const bool decisive = call.isCall(Tag::Or);
  std::vector<Expr> open;
  for (const Expr& part : call.args()) {
    const Expr value = kernel.evaluate(part);
    if (value == boolean(decisive)) return value;
    if (value != boolean(!decisive)) open.push_back(value);
  }
  if (open.size() > 1) return Expr::call(call.head(), std::move(open), call.where());
  return open.empty() ? boolean(!decisive) : open[0];
}

Result evaluateNot(Kernel&, const Expr& call) {
  if (call[0] != boolean(true) && call[0] != boolean(false)) return std::nullopt;
  return boolean(call[0] == boolean(false));
}

/// Block, Module and With.
Result evaluateScope(Kernel& kernel, const Expr& call) {
  if (!call[0].isCall(Tag::List)) kernel.fail(call, call.name() + " needs a list of local variables");
  std::vector<std::pair<Expr, Result>> variables;
  Bindings renamed;
  for (const Expr& entry : call[0].args()) {
    const bool delayed = entry.isCall(Tag::SetDelayed, 2);
    const bool hasValue = delayed || entry.isCall(Tag::Set, 2);
    Expr name = hasValue ? entry[0] : entry;
    const Result value = !hasValue ? Result() : delayed ? entry[1] : kernel.evaluate(entry[1]);
    if (call.isCall("With")) {
      renamed.emplace_back(name, value.value_or(name));
      continue;
    }
    if (call.isCall("Module")) name = renamed.emplace_back(name, kernel.uniqueSymbol(name)).second;
    variables.emplace_back(name, value);
  }
  kernel.spend(call[1].leafCount() * (renamed.size() + 15) / 32);
  const Expr body = bindNames(call[1], renamed);

  Expr result;
  {
    LocalSymbols locals(kernel);
    for (const auto& [name, value] : variables) locals.add(name).own = value;
    const bool conditional = body.isCall(Tag::Condition, 2);
    if (conditional && !kernel.holds(body[1])) return conditionFailed();
    result = kernel.evaluate(conditional ? body[0] : body);
    if (!locals.hidesSomething()) return result;
  }
  return kernel.evaluate(result);
}

/// What follows the variable in {i, n}, {i, first, last}, {i, first, last, step} or {i, {values}}.
std::vector<Expr> iteratorBounds(Kernel& kernel, const Expr& iterator) {
  if (!iterator.isCall(Tag::List) || iterator.size() == 0)
    kernel.fail(iterator, "expected a range such as {i, 3}");
  std::vector<Expr> bounds;
  for (std::size_t i = iterator.size() > 1 ? 1 : 0; i < iterator.size(); ++i) {
    bounds.push_back(kernel.evaluate(iterator[i]));
  }
  return bounds;
}

/// As in FeynArts, an IndexSum may have a range that gets its value later, or never.
Expr openSum(Kernel& kernel, const Expr& term, const Expr& variable, std::vector<Expr> bounds,
             const Location& where) {
  if (term.isZero()) return term;
  for (const Expr& symbol : variablesIn(list(bounds))) kernel.openRanges.emplace(symbol, where);
  bounds.insert(bounds.begin(), variable);
  return Expr::call(Tag::IndexSum, {term, list(std::move(bounds))}, where);
}

/// Sum, Product, Table and Do, from the iterator at `level` on.
Expr iterate(Kernel& kernel, const Expr& call, std::size_t level) {
  if (level == call.size()) return kernel.evaluate(call[0]);
  const Expr iterator = call[level].isCall(Tag::List) ? call[level] : kernel.evaluate(call[level]);
  const std::vector<Expr> bounds = iteratorBounds(kernel, iterator);
  const Expr values = bounds.size() == 1 && bounds[0].isCall(Tag::List)
                          ? bounds[0]
                          : kernel.apply(Expr::symbol("Range"), bounds);
  LocalSymbols locals(kernel);
  SymbolValues* variable = iterator.size() > 1 ? &locals.add(iterator[0]) : nullptr;
  if (!values.isCall(Tag::List)) {
    if (call.isCall(Tag::IndexSum) && iterator.size() > 1 && iterator.size() < 4 &&
        !variablesIn(values).empty())
      return openSum(kernel, iterate(kernel, call, level + 1), iterator[0], bounds, call.where());
    kernel.fail(iterator, openRangeError("this " + call.name(), values, {}).message());
  }
  std::vector<Expr> items;
  for (const Expr& value : values.args()) {
    if (variable != nullptr) variable->own = value;
    Expr item = iterate(kernel, call, level + 1);
    if (!call.isCall("Do")) items.push_back(std::move(item));
  }
  if (call.isCall("Do")) return null();
  const char* head = call.isCall("Table") ? "List" : call.isCall("Product") ? "Times" : "Plus";
  return kernel.evaluate(Expr::call(head, std::move(items), call.where()));
}

Result evaluateIteration(Kernel& kernel, const Expr& call) { return iterate(kernel, call, 1); }

Result evaluateScan(Kernel& kernel, const Expr& call) {
  if (!call[1].isCall()) kernel.fail(call, "Scan needs a list");
  for (const Expr& item : call[1].args()) {
    const Expr applied = Expr::call(call[0], {item}, call.where());
    const bool pure = call[0].isCall(Tag::Function) && call[0].size() > 0;
    kernel.requireEffect(pure ? call[0].args().back() : applied, kernel.evaluate(applied));
  }
  return null();
}

Result evaluateValueQ(Kernel& kernel, const Expr& call) {
  const SymbolValues* values = kernel.findValues(call[0]);
  if (call[0].isSymbol()) return boolean(values != nullptr && values->own);
  return boolean(kernel.evaluate(call[0]) != call[0]);
}

/// Fills each `` or `n` of the message's text with an argument.
Result evaluateMessage(Kernel& kernel, const Expr& call) {
  Expr form = kernel.evaluate(call[0]);
  if (form.isCall(Tag::MessageName, 2)) {
    form = kernel.evaluate(Expr::call(Tag::MessageName, {Expr::symbol("General"), form[1]}));
  }
  constexpr std::size_t kLongest = 500;
  const std::string text = (form.isString() ? form.name() : toString(call[0])).substr(0, kLongest);
  std::string& message = kernel.lastMessage;
  message.clear();
  for (std::size_t i = 0, next = 1; i < text.size(); ++i) {
    const std::size_t close = text[i] == '`' ? text.find('`', i + 1) : std::string::npos;
    if (close == std::string::npos || close > i + 2) {
      message += text[i] == '\n' ? ' ' : text[i];
      continue;
    }
    const std::size_t argument = close == i + 1 ? next++ : text[i + 1] - '0';
    if (argument < call.size()) {
      kernel.spend(call[argument].leafCount());
      message +=
          (call[argument].isString() ? call[argument].name() : toString(call[argument])).substr(0, kLongest);
    }
    i = close;
  }
  return null();
}

Result evaluateAbort(Kernel& kernel, const Expr& call) {
  kernel.fail(call,
              "the model file stops here" + (kernel.lastMessage.empty() ? "" : ": " + kernel.lastMessage));
}

Result ignoreCall(Kernel&, const Expr&) { return null(); }

Result refuseCall(Kernel& kernel, const Expr& call) {
  kernel.fail(call, call.name() + " is not supported in model files");
}

std::vector<Builtin> makeControlBuiltins() {
  constexpr std::size_t kAny = Builtin::kAny;
  std::vector<Builtin> builtins = {
      {"Set", 2, 2, evaluateSet, Hold::First},
      {"SetDelayed", 2, 2, evaluateSet, Hold::All},
      {"UpSet", 2, 2, evaluateSet, Hold::First},
      {"UpSetDelayed", 2, 2, evaluateSet, Hold::All},
      {"TagSet", 3, 3, evaluateSet, Hold::All},
      {"TagSetDelayed", 3, 3, evaluateSet, Hold::All},
      {"AddTo", 2, 2, [](Kernel& k, const Expr& c) { return update(k, c[0], c[0] + c[1]); }, Hold::First},
      {"SubtractFrom", 2, 2, [](Kernel& k, const Expr& c) { return update(k, c[0], c[0] - c[1]); },
       Hold::First},
      {"TimesBy", 2, 2, [](Kernel& k, const Expr& c) { return update(k, c[0], c[0] * c[1]); }, Hold::First},
      {"AppendTo", 2, 2,
       [](Kernel& k, const Expr& c) { return update(k, c[0], Expr::call("Append", c.args())); }, Hold::First},
      {"PrependTo", 2, 2,
       [](Kernel& k, const Expr& c) { return update(k, c[0], Expr::call("Prepend", c.args())); },
       Hold::First},
      {"Unset", 1, 1, evaluateUnset, Hold::All},
      {"Clear", 0, kAny, evaluateClear, Hold::All},
      {"ClearAll", 0, kAny, evaluateClear, Hold::All},
      {"ValueQ", 1, 1, evaluateValueQ, Hold::All},

      {"CompoundExpression", 0, kAny, evaluateCompound, Hold::All},
      {"If", 2, 4, evaluateIf, Hold::Rest},
      {"Which", 0, kAny, evaluateWhich, Hold::All},
      {"IndexIf", 0, kAny, evaluateWhich, Hold::All},
      {"Switch", 3, kAny, evaluateSwitch, Hold::Rest},
      {"And", 0, kAny, evaluateAndOr, Hold::All},
      {"Or", 0, kAny, evaluateAndOr, Hold::All},
      {"Not", 1, 1, evaluateNot},
      {"Block", 2, 2, evaluateScope, Hold::All},
      {"Module", 2, 2, evaluateScope, Hold::All},
      {"With", 2, 2, evaluateScope, Hold::All},
      {"Sum", 2, 16, evaluateIteration, Hold::All},
      {"IndexSum", 2, 16, evaluateIteration, Hold::All},
      {"Product", 2, 16, evaluateIteration, Hold::All},
      {"Table", 2, 16, evaluateIteration, Hold::All},
      {"Do", 2, 16, evaluateIteration, Hold::All},
      {"Scan", 2, 2, evaluateScan},
      {"Message", 1, kAny, evaluateMessage, Hold::First},
      {"Abort", 0, 0, evaluateAbort},
  };
  for (const char* name :
       {"Function", "HoldPattern", "Hold", "HoldForm", "Condition", "MessageName", "Definition", "Format"}) {
    builtins.push_back({name, 0, kAny, nullptr, Hold::All});
  }
  // Output, warnings and protection do not change a model.
  for (const char* name : {"Print", "FAPrint", "FCPrint", "Off", "On", "Protect", "Unprotect"}) {
    builtins.push_back({name, 0, kAny, ignoreCall, Hold::All});
  }
  for (const char* name :
       {"Get",          "Needs",       "Import",     "Export",  "Put",         "PutAppend",
        "Save",         "Read",        "ReadList",   "Write",   "WriteString", "OpenRead",
        "OpenWrite",    "Run",         "RunProcess", "Install", "DeleteFile",  "SetDirectory",
        "ToExpression", "Symbol",      "While",      "For",     "Return",      "Throw",
        "Catch",        "Goto",        "Quit",       "Exit",    "Increment",   "PreIncrement",
        "Nest",         "NestWhile",   "FixedPoint", "Fold",    "Solve",       "Series",
        "Coefficient",  "Collect",     "Inverse",    "Outer",   "Inner",       "MapIndexed",
        "MapAt",        "ReplacePart", "Position",   "Sort",    "Remove",      "ReleaseHold"}) {
    builtins.push_back({name, 0, kAny, refuseCall, Hold::All});
  }
  return builtins;
}

}  // namespace

const std::vector<Builtin>& controlBuiltins() {
  static const std::vector<Builtin> builtins = makeControlBuiltins();
  return builtins;
}

}  // namespace feynct::wolfram
