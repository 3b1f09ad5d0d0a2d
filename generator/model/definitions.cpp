#include "model/definitions.hpp"

#include <algorithm>

namespace feynct {
namespace {

constexpr std::size_t kMaxExpansionSteps = 500000;
constexpr std::size_t kMaxExpandedLeaves = 50000;
constexpr int kMaxExpansionDepth = 400;
constexpr int kMaxIterations = 100;

void checkExpandedSize(std::size_t leaves, const Expr& e) {
  if (leaves > kMaxExpandedLeaves) {
    throw InputError(e.where(), "the expression has more than 50000 parts once it is written out");
  }
}

Expr withNumbersFolded(const Expr& call) {
  const std::vector<Expr>& args = call.args();
  if (call.isCall(Tag::If, 3) && (args[0].isSymbol(Tag::True) || args[0].isSymbol(Tag::False))) {
    return args[args[0].isSymbol(Tag::True) ? 1 : 2];
  }
  if (args.empty() || !std::ranges::all_of(args, &Expr::isNumber)) return call;
  if (call.isCall(Tag::Plus)) return plus(args, call.where());
  if (call.isCall(Tag::Times)) return times(args, call.where());
  if (call.isCall(Tag::Power, 2) && args[1] == Expr::integer(-1))
    return power(args[0], args[1], call.where());
  if (call.isCall(Tag::Min)) return std::ranges::min(args, {}, &Expr::toDouble);
  if (call.isCall(Tag::Max)) return std::ranges::max(args, {}, &Expr::toDouble);
  if (call.isCall(Tag::Less, 2))
    return Expr::symbol(args[0].toDouble() < args[1].toDouble() ? "True" : "False");
  if (call.isCall(Tag::Equal, 2)) return Expr::symbol(args[0] == args[1] ? "True" : "False");
  return call;
}

}  // namespace

void Definitions::add(const Expr& name, const Expr& body) {
  if (name.isCall() && (!name.head().isSymbol() ||
                        !std::ranges::all_of(name.args(), [](const Expr& e) { return e.isSymbol(); }))) {
    throw InputError(name.where(), "the arguments of a definition must be plain names");
  }
  definitions_[name.name()] = {name.args(), body};
}

Expr Definitions::expand(const Expr& e, const Bindings& bindings) {
  if (!e.isSymbol() && !e.isCall()) return e;
  if (++steps_ > kMaxExpansionSteps)
    throw InputError(e.where(), "the model is too large once it is written out");
  if (e.isSymbol() && bindings.contains(e.name())) return bindings.at(e.name());
  if (e.isSymbol() || e.head().isSymbol()) {
    const auto found = definitions_.find(e.name());
    if (found != definitions_.end() && !bindings.contains(e.name())) return apply(e, found->second, bindings);
    if (e.isSymbol()) return e;
  }
  if (++depth_ > kMaxExpansionDepth) throw InputError(e.where(), "the expression is nested too deeply");
  Expr result;
  if (e.isCall(Tag::Sum) || e.isCall("Table")) {
    result = iterate(e, bindings);
  } else {
    auto args = mapped(e.args(), [&](const Expr& arg) { return expand(arg, bindings); });
    result = withNumbersFolded(Expr::call(expand(e.head(), bindings), std::move(args), e.where()));
  }
  --depth_;
  checkExpandedSize(result.leafCount(), e);
  return result;
}

Expr Definitions::apply(const Expr& use, const Definition& definition, const Bindings& bindings) {
  if (use.size() != definition.variables.size()) {
    throw InputError(use.where(), "'" + use.name() + "' takes " +
                                      std::to_string(definition.variables.size()) + " indices, not " +
                                      std::to_string(use.size()));
  }
  Bindings inner;
  for (std::size_t i = 0; i < use.size(); ++i)
    inner[definition.variables[i].name()] = expand(use[i], bindings);
  if (holds(inUse_, use.name())) {
    throw InputError(use.where(), "the definition of '" + use.name() + "' is circular");
  }
  if (std::ssize(inUse_) > kMaxExpansionDepth)
    throw InputError(use.where(), "definitions are nested too deeply");
  inUse_.push_back(use.name());
  Expr result = expand(definition.body, inner);
  inUse_.pop_back();
  return result;
}

Expr Definitions::iterate(const Expr& call, Bindings bindings) {
  const bool wellFormed = call.size() >= 2 && call[1].isCall(Tag::List, 2) && call[1][0].isSymbol();
  const Expr last = wellFormed ? expand(call[1][1], bindings) : Expr();
  if (!last.isInteger() || last.numerator() < 1 || last.numerator() > kMaxIterations) {
    throw InputError(call.where(), "expected " + call.name() + "[x, {i, n}], with n from 1 to 100");
  }
  std::vector<Expr> rest = call.args();
  rest.erase(rest.begin() + 1);
  const Expr body = rest.size() == 1 ? rest[0] : Expr::call(call.head(), rest, call.where());
  std::vector<Expr> items;
  std::size_t leaves = 0;
  for (int i = 1; i <= last.numerator(); ++i) {
    bindings[call[1][0].name()] = Expr::integer(i);
    items.push_back(expand(body, bindings));
    checkExpandedSize(leaves += items.back().leafCount(), call);
  }
  return Expr::call(call.isCall(Tag::Sum) ? "Plus" : "List", std::move(items), call.where());
}

}  // namespace feynct
