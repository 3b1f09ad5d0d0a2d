// The rule for a formula that is not expanded: each name is a parameter with its declared indices, a switch,
// an index that has a value there, a known function with its count of arguments, or one the caller resolves.

#include <fmt/format.h>

#include <algorithm>

#include "derive/evaluate.hpp"

namespace feynct {
namespace {

constexpr int kAnyCount = -1;

/// With their numbers of arguments.
const std::map<std::string, int>& numericFunctions() {
  static const std::map<std::string, int> kFunctions = [] {
    std::map<std::string, int> all{{"If", 3}};
    for (const char* name : {"Plus", "Times", "List", "And", "Or", "ArcTan"}) all[name] = kAnyCount;
    for (const char* name : {"Power", "Less", "Greater", "LessEqual", "GreaterEqual", "Equal"}) all[name] = 2;
    for (const char* name : {"Sqrt", "Abs", "Re", "Im", "Arg", "Exp", "Log", "Conjugate", "Sin", "Cos", "Tan",
                             "ArcSin", "ArcCos", "IndexOfMax"})
      all[name] = 1;
    return all;
  }();
  return kFunctions;
}

}  // namespace

bool isSwitch(const Model& model, const std::string& name) {
  return std::ranges::any_of(model.switches,
                             [&](const Switch& option) { return option.pattern.name() == name; });
}

Expr checkedExpr(Context& context, const Expr& e, const std::vector<std::string>& variables,
                 const std::function<std::optional<Expr>(const Expr&)>& other) {
  if (e.isNumber() || e.isSymbol(Tag::I) || e.isSymbol(Tag::Pi)) return e;
  if (e.isString()) throw InputError(e.where(), "expected a formula, not a string");
  if (std::optional<Expr> value = other ? other(e) : std::nullopt) return *value;
  if (e.isSymbol() && context.model.typeOfVariable(e) != nullptr) {
    if (holds(variables, e.name())) return e;
    throw InputError(e.where(),
                     "the index '" + e.name() + "' has no value here; Sum[x, {i, n}] sums over one");
  }
  if (e.isSymbol() && isSwitch(context.model, e.name())) return e;
  if (const ParameterSpec* parameter = context.findParameter(e.name())) {
    if (parameter->name.isCall()) context.factor(e);
    if (!parameter->name.isCall() && e.isCall())
      throw InputError(e.where(), "'" + e.name() + "' takes no indices");
    for (const Expr& index : indicesOf(e)) checkedExpr(context, index, variables);
    return e;
  }
  const auto function = numericFunctions().find(e.name());
  if (function == numericFunctions().end() || !e.isCall() || !e.head().isSymbol()) {
    auto known = mapped(numericFunctions(), [](const auto& entry) { return entry.first; });
    known.insert(known.end(), {"SelfEnergy", "DSelfEnergy", "MassRC", "FieldRC", "TadpoleRC", "ReTilde",
                               "UVDivergentPart", "MassMatrix", "Shift"});
    std::erase(known, e.name());
    context.failUndeclared(e, known);
  }
  if (function->second != kAnyCount && function->second != std::ssize(e.args())) {
    throw InputError(e.where(),
                     fmt::format("{} takes {} arguments, not {}", e.name(), function->second, e.size()));
  }
  auto args = mapped(e.args(), [&](const Expr& arg) { return checkedExpr(context, arg, variables, other); });
  return Expr::call(e.head(), std::move(args), e.where());
}

}  // namespace feynct
