// What each operation of the Wolfram Language means in terms of runtime::Op.
#include "lower/lowering.hpp"

#include <algorithm>
#include <numbers>
#include <utility>

#include "feynct/elementary.hpp"
#include "ir/vertex_terms.hpp"

namespace feynct {
namespace {

using runtime::Op;

bool isRule(const Expr& e) { return e.isCall(Tag::Rule, 2) || e.isCall(Tag::RuleDelayed, 2); }

/// The operations that need no more than their operands, and how many.
std::optional<std::pair<Op, std::size_t>> simpleOperation(Tag tag) {
  switch (tag) {
    case Tag::Power: return {{Op::Power, 2}};
    case Tag::ArcTan: return {{Op::Angle, 2}};
    case Tag::Conjugate: return {{Op::Conjugate, 1}};
    case Tag::Re: return {{Op::Re, 1}};
    case Tag::Im: return {{Op::Im, 1}};
    case Tag::IndexDelta:
    case Tag::KroneckerDelta: return {{Op::Delta, 2}};
    case Tag::IndexEps:
    case Tag::SUNEps: return {{Op::Epsilon, 3}};
    case Tag::ReTilde: return {{Op::ReTilde, 1}};
    case Tag::ImTilde: return {{Op::ImTilde, 1}};
    case Tag::UVDivergentPart: return {{Op::Pole, 1}};
    default: return std::nullopt;
  }
}

bool isPolynomialOperation(const Expr& e) {
  return e.isCall(Tag::Plus) || e.isCall(Tag::Times) || e.isCall(Tag::Conjugate) || e.isCall(Tag::IndexSum) ||
         (e.isCall(Tag::Power, 2) && e[1].isNumber());
}

}  // namespace

NodeId Lowering::coefficient(const Expr& e, const std::vector<Variable>& variables) {
  variables_ = variables;
  inPolynomial_ = true;
  const NodeId node = formula(e);
  inPolynomial_ = false;
  variables_.clear();
  return node;
}

std::vector<NodeId> Lowering::formulas(std::span<const Expr> parts) {
  return mapped(parts, [&](const Expr& part) { return formula(part); });
}

NodeId Lowering::formula(const Expr& e) {
  if (e.isNumber()) return number(e, e.toDouble());
  if (inPolynomial_ && !isPolynomialOperation(e)) {
    inPolynomial_ = false;
    const NodeId leaf = formula(e);
    inPolynomial_ = true;
    return program_.nodes[leaf].plain ? leaf : add(e, Op::Outcome, {leaf});
  }
  if (e.isString()) return fault(e, "{0} is not a number");
  if (e.isCall()) return isOperation(e.tag()) ? operation(e) : symbol(e);
  if (const int slot = slotOf(e); slot >= 0) return add(e, Op::Index, {}, slot, variables_[slot].range);
  switch (e.tag()) {
    case Tag::I: return number(e, {0, 1});
    case Tag::Pi: return number(e, std::numbers::pi);
    case Tag::E: return number(e, std::numbers::e);
    case Tag::Degree: return number(e, std::numbers::pi / 180);
    case Tag::Divergence: return add(e, Op::Divergence);
    default: return symbol(e);
  }
}

NodeId Lowering::operation(const Expr& e) {
  if (const auto simple = simpleOperation(e.tag()); simple && simple->second == e.size()) {
    const bool isDecided = simple->first == Op::Delta && e[0].isInteger() && e[1].isInteger();
    return isDecided ? number(e, e[0] == e[1] ? 1 : 0) : add(e, simple->first, formulas(e.args()));
  }
  switch (e.tag()) {
    case Tag::Plus: {
      std::vector<NodeId> terms = formulas(e.args());
      std::erase_if(terms, [&](NodeId term) { return isZero(term); });
      return terms.empty() ? number(e, 0) : add(e, Op::Plus, terms);
    }
    case Tag::Times: return product(e);
    case Tag::If:
    case Tag::IndexIf:
    case Tag::Which: return choice(e, &Lowering::formula);
    case Tag::SUNT:
    case Tag::SUNTSum:
    case Tag::SUNF:
      return add(e, Op::Colour, formulas(e.args()),
                 static_cast<int>(colourSymbol(e.tag()).value_or(ColourSymbol())));
    case Tag::SelfEnergy:
    case Tag::DSelfEnergy:
    case Tag::VertexFunc: return loopFunction(e);
    default: break;
  }
  if ((e.isCall(Tag::IndexSum) || e.isCall(Tag::Sum)) && e.size() >= 2) return sum(e, 1);
  if (e.isCall(Tag::B0, 3))
    return add(e, Op::Loop, formulas(e.args()), static_cast<int>(runtime::LoopCall::Kind::B0));
  if (e.isCall(Tag::Complex, 2)) return formula(e[0] + Expr::symbol(Tag::I) * e[1]);
  if (e.size() != 1) return symbol(e);
  if (e.isCall(Tag::Identity) || e.isCall(Tag::RenConst)) return formula(e[0]);
  if (e.isCall(Tag::Failure)) return fault(e, e[0].name());
  if (e.isCall(Tag::IndexOfMax) && e[0].isCall(Tag::List) && e[0].size() > 0)
    return add(e, Op::IndexOfMax, formulas(e[0].args()));
  if (e.tag() >= Tag::LVectorCoeff && e.tag() <= Tag::RScalarCoeff) {
    const int outer =
        std::exchange(fermionPart_, static_cast<int>(e.tag()) - static_cast<int>(Tag::LVectorCoeff));
    const NodeId node = formula(e[0]);
    fermionPart_ = outer;
    return node;
  }
  const int function = runtime::findElementary(e.name());
  return function < 0 ? symbol(e) : add(e, Op::Function, {formula(e[0])}, function);
}

NodeId Lowering::product(const Expr& e) {
  std::vector<NodeId> factors = formulas(e.args());
  auto afterDeltas = factors.begin();
  for (auto factor = factors.begin(); factor != factors.end(); ++factor) {
    if (isZero(*factor)) return *factor;
    if (program_.nodes[*factor].op == Op::Delta) std::rotate(afterDeltas++, factor, factor + 1);
  }
  return add(e, Op::Times, factors);
}

NodeId Lowering::sum(const Expr& e, std::size_t iterator) {
  if (iterator == e.size()) return formula(e[0]);
  const Expr& range = e[iterator];
  if (!range.isCall(Tag::List) || range.size() < 2 || range.size() > 3 || !range[0].isSymbol())
    return fault(range, "a sum runs over {i, n} or {i, first, last}, not {0}");
  const int slot = static_cast<int>(variables_.size());
  if (slot == runtime::kSlotCount) return fault(e, "the sums nest too deeply");
  const Expr first = range.size() == 3 ? range[1] : Expr::integer(1), &last = range.args().back();
  const NodeId from = formula(first), to = formula(last);
  const bool isFixed = first.isOne() && last.isInteger();
  const int length = isFixed ? static_cast<int>(std::clamp<std::int64_t>(last.numerator(), 0, 1 << 20)) : 0;
  variables_.push_back({range[0].name(), length});
  const NodeId term = sum(e, iterator + 1);
  variables_.pop_back();
  return isZero(term) ? term : add(e, Op::Sum, {from, to, term}, slot, length);
}

NodeId Lowering::choice(const Expr& e, NodeId (Lowering::*branch)(const Expr&)) {
  std::vector<NodeId> parts;
  for (std::size_t k = 0; k < e.size(); ++k)
    parts.push_back(k % 2 == 0 && k + 1 < e.size() ? condition(e[k]) : (this->*branch)(e[k]));
  return add(e, Op::Which, parts);
}

NodeId Lowering::condition(const Expr& e) {
  if (e.isSymbol(Tag::True) || e.isSymbol(Tag::False)) return number(e, e.isSymbol(Tag::True) ? 1 : 0);
  if (e.isCall(Tag::TrueQ, 1)) return condition(e[0]);
  if (e.isCall(Tag::IndexIf)) return choice(e, &Lowering::condition);
  if (!e.isCall(Tag::And) && !e.isCall(Tag::Or) && !e.isCall(Tag::Not, 1)) return comparison(e);
  const auto parts = mapped(e.args(), [&](const Expr& part) { return condition(part); });
  return add(e, e.isCall(Tag::And) ? Op::And : e.isCall(Tag::Or) ? Op::Or : Op::Not, parts);
}

NodeId Lowering::comparison(const Expr& e) {
  if (e.isCall(Tag::Equal, 2) || e.isCall(Tag::SameQ, 2)) return add(e, Op::Equal, formulas(e.args()));
  if (e.isCall(Tag::Unequal, 2) || e.isCall(Tag::UnsameQ, 2))
    return add(e, Op::Not, {add(e, Op::Equal, formulas(e.args()))});
  const bool falls = e.isCall(Tag::Greater) || e.isCall(Tag::GreaterEqual);
  if (!falls && !e.isCall(Tag::Less) && !e.isCall(Tag::LessEqual))
    return fault(e, "cannot decide whether {0} holds");
  const Op op = e.isCall(Tag::Less) || e.isCall(Tag::Greater) ? Op::Less : Op::LessEqual;
  std::vector<NodeId> sides = formulas(e.args()), steps;
  if (falls) std::ranges::reverse(sides);
  for (std::size_t k = 1; k < sides.size(); ++k) steps.push_back(add(e, op, {sides[k - 1], sides[k]}));
  return add(e, Op::And, steps);
}

NodeId Lowering::field(const Expr& e, Op side) {
  std::optional<FieldForm> form = asField(e);
  if (!form || !form->number.isInteger()) return fault(e, "{0} is not a field");
  while (!form->indices.empty() && isLabel(form->indices.back())) form->indices.pop_back();  // An open colour
  return add(e, side, formulas(form->indices), static_cast<int>(form->number.numerator()),
             2 * static_cast<int>(form->kind) + (form->anti ? 1 : 0));
}

NodeId Lowering::loopFunction(const Expr& e) {
  using Kind = runtime::LoopCall::Kind;
  if (e.size() == 0) return fault(e, e.name() + " needs fields");
  const std::vector<Expr> incoming = operandsOf(Tag::List, isRule(e[0]) ? e[0][0] : e[0]);
  const std::vector<Expr> outgoing = operandsOf(Tag::List, isRule(e[0]) ? e[0][1] : e[0]);
  Kind kind = Kind::VertexFunc;
  Expr mass;
  if (!e.isCall(Tag::VertexFunc)) {
    if (incoming.size() != 1 || outgoing.size() > 1)
      return fault(e, e.name() + " takes one field to one field");
    kind = outgoing.empty()            ? Kind::Tadpole
           : e.isCall(Tag::SelfEnergy) ? Kind::SelfEnergy
                                       : Kind::DSelfEnergy;
    if (!outgoing.empty())
      mass = e.size() > 1 && !e[1].isCall(Tag::List) ? e[1] : Expr::call(Tag::Mass, incoming);
  }
  std::vector<NodeId> parts{formula(mass)};
  for (const Expr& one : incoming) parts.push_back(field(one, Op::Incoming));
  for (const Expr& one : outgoing) parts.push_back(field(one, Op::Outgoing));
  const bool replaces = e.size() > 1 && e.args().back().isCall(Tag::List);
  for (const Expr& rule : replaces ? e.args().back().args() : std::vector<Expr>()) {
    const runtime::Node name = program_.nodes[symbol(isRule(rule) ? rule[0] : rule)];
    if (!isRule(rule) || name.op != Op::Symbol) return fault(rule, "{0} is not a rule for a parameter");
    parts.push_back(add(rule, Op::Replacement, {formula(rule[1])}, name.a));
  }
  const auto failed = std::ranges::find(parts, Op::Fault, [&](NodeId id) { return program_.nodes[id].op; });
  return failed != parts.end() ? *failed : add(e, Op::Loop, parts, static_cast<int>(kind), fermionPart_);
}

int Lowering::slotOf(const Expr& e) const {
  int slot = e.isSymbol() ? static_cast<int>(variables_.size()) - 1 : -1;
  while (slot >= 0 && variables_[slot].name != e.name()) --slot;
  return slot;
}

bool Lowering::isLabel(const Expr& argument) const {
  if (!argument.isSymbol()) return !argument.isCall() && !argument.isInteger();
  return slotOf(argument) < 0 && !(hasValue_ ? hasValue_(argument) : symbolNumbers_.contains(argument));
}

Expr Lowering::familyOf(const Expr& e, std::vector<Expr>& indices, bool ofLabels) const {
  if (!e.isCall()) return e;
  ofLabels = ofLabels || e.isCall(Tag::GaugeXi);
  const Expr head = familyOf(e.head(), indices);
  std::vector<Expr> args(e.size());
  for (std::size_t k = 0; k < e.size(); ++k) {
    const Expr& arg = e[k];
    if (arg.isCall() && (ofLabels || arg.isCall(Tag::List) || asField(arg))) {
      args[k] = familyOf(arg, indices, ofLabels);
    } else if (isLabel(arg) || (ofLabels && arg.isSymbol() && slotOf(arg) < 0)) {
      args[k] = arg;
    } else {
      indices.push_back(arg);
    }
  }
  return Expr::call(head, std::move(args));
}

NodeId Lowering::symbol(const Expr& e) {
  if (e.isCall()) {
    std::vector<Expr> indices;
    const Expr family = familyOf(e, indices);
    if (!std::ranges::all_of(indices, &Expr::isInteger))
      return add(e, Op::Element, formulas(indices), numberOfFamily(family));
  }
  if (!hasValue_ && !symbolNumbers_.contains(e)) return fault(e, unknown_);
  return add(e, Op::Symbol, {}, declare(e));
}

Complex constantValue(const Expr& e) {
  struct WithoutSymbols : runtime::Machine {
    using Machine::Machine;
    runtime::Number lookUp(int /*symbol*/) override { return {}; }
    std::string nameOf(int /*symbol*/) const override { return {}; }
  };
  if (e.isNumber()) return e.toDouble();
  Lowering lowering("{0} is not a number");
  try {
    return WithoutSymbols(lowering.program()).total(lowering.formula(e));
  } catch (const runtime::FormulaError& error) {
    throw lowering.located(error);
  }
}

}  // namespace feynct
