// The rule for a formula that is not expanded: each name is a parameter with its declared indices, a switch,
// an index that has a value there, a known function with its count of arguments, or one the caller resolves.
#include "derive/symbol_check.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace feynct {
namespace {

constexpr int kAnyCount = -1;

/// With their numbers of arguments.
const std::map<std::string, int>& numericFunctions() {
  static const std::map<std::string, int> kFunctions{{"Plus", kAnyCount}, {"Times", kAnyCount},
                                                     {"List", kAnyCount}, {"And", kAnyCount},
                                                     {"Or", kAnyCount},   {"ArcTan", kAnyCount},
                                                     {"Power", 2},        {"Less", 2},
                                                     {"Greater", 2},      {"LessEqual", 2},
                                                     {"GreaterEqual", 2}, {"Equal", 2},
                                                     {"If", 3},           {"Sqrt", 1},
                                                     {"Abs", 1},          {"Re", 1},
                                                     {"Im", 1},           {"Arg", 1},
                                                     {"Exp", 1},          {"Log", 1},
                                                     {"Conjugate", 1},    {"Sin", 1},
                                                     {"Cos", 1},          {"Tan", 1},
                                                     {"ArcSin", 1},       {"ArcCos", 1},
                                                     {"IndexOfMax", 1}};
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
