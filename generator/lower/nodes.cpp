// The part of a Lowering that keeps its program: each node and each symbol once.
#include <algorithm>

#include "lower/lowering.hpp"
#include "syntax/printer.hpp"

namespace feynct {

using runtime::kNoNode;
using runtime::Node;

NodeId& Lowering::placeOf(const Node& node, std::span<const NodeId> operands) {
  std::uint64_t hash = static_cast<std::uint64_t>(node.op);
  const auto mix = [&](int value) { hash = (hash + static_cast<unsigned>(value)) * 0x9e3779b97f4a7c15; };
  mix(node.a);
  mix(node.b);
  std::ranges::for_each(operands, mix);
  for (std::size_t k = hash >> 32;; ++k) {
    NodeId& place = places_[k & (places_.size() - 1)];
    if (place == kNoNode) return place;
    const Node& other = program_.nodes[place];
    if (other.op == node.op && other.a == node.a && other.b == node.b &&
        std::ranges::equal(operands, std::span(program_.operands).subspan(other.first, other.count)))
      return place;
  }
}

NodeId Lowering::add(const Expr& source, Op op, std::span<const NodeId> operands, int a, int b) {
  std::vector<Node>& nodes = program_.nodes;
  Node node{
      op, true, false, a, b, static_cast<int>(program_.operands.size()), static_cast<int>(operands.size())};
  if (2 * nodes.size() >= places_.size()) {
    places_.assign(2 * places_.size(), kNoNode);
    for (NodeId id = 0; id < std::ssize(nodes); ++id)
      placeOf(nodes[id], std::span(program_.operands).subspan(nodes[id].first, nodes[id].count)) = id;
  }
  NodeId& place = placeOf(node, operands);
  if (place != kNoNode) return place;

  node.plain = op == Op::Symbol ? plain_[a] : op < Op::Symbol;
  node.slots = op == Op::Index || op == Op::Sum ? 1U << a : 0;
  for (const NodeId operand : operands) {
    node.slots |= nodes[operand].slots;
    node.plain = node.plain && (op < Op::Plus || nodes[operand].plain);
  }
  for (const NodeId operand : operands) {
    Node& part = nodes[operand];
    const bool isCheap = part.count == 0 || part.op == Op::Delta;
    part.kept = part.kept || (!isCheap && (used_[operand] || part.slots != node.slots));
    used_[operand] = true;
  }
  if (op == Op::Sum) node.slots &= ~(1U << a);
  program_.operands.insert(program_.operands.end(), operands.begin(), operands.end());
  nodes.push_back(node);
  sources_.push_back(source);
  used_.push_back(false);
  return place = static_cast<NodeId>(nodes.size() - 1);
}

NodeId Lowering::number(const Expr& source, Complex value) {
  const auto [place, isNew] = numbers_.try_emplace({value.real(), value.imag()});
  if (!isNew) return place->second;
  program_.numbers.push_back(value);
  return place->second = add(source, Op::Number, {}, static_cast<int>(program_.numbers.size() - 1));
}

bool Lowering::isZero(NodeId node) const {
  return program_.nodes[node].op == Op::Number && program_.numbers[program_.nodes[node].a] == 0.0;
}

NodeId Lowering::fault(const Expr& source, std::string message) {
  program_.texts.push_back(std::move(message));
  return add(source, Op::Fault, {}, static_cast<int>(program_.texts.size() - 1));
}

InputError Lowering::located(const runtime::FormulaError& error, const Location& fallback) const {
  const Expr& source = sources_[error.node()];
  return {source.where().file != nullptr ? source.where() : fallback, error.messageAbout(toString(source))};
}

int Lowering::numberOfFamily(const Expr& family) {
  const auto [place, isNew] = familyNumbers_.try_emplace(family, families_.size());
  if (isNew) families_.push_back(family);
  return place->second;
}

int Lowering::declare(const Expr& name, bool plain) {
  const auto [place, isNew] = symbolNumbers_.try_emplace(name, names_.size());
  if (!isNew) return place->second;
  std::vector<Expr> indices;
  std::vector<int> key{numberOfFamily(familyOf(name, indices))};
  for (const Expr& index : indices) key.push_back(static_cast<int>(index.numerator()));
  if (name.isCall()) program_.symbols.emplace(std::move(key), place->second);
  names_.push_back(name);
  plain_.push_back(plain);
  return place->second;
}

int Lowering::declare(const std::vector<int>& key, NodeId element) {
  std::size_t next = 1;
  const auto filled = [&](const Expr& part) {
    return part.isInteger() ? std::optional(Expr::integer(key.at(next++))) : std::nullopt;
  };
  return declare(replace(families_[key[0]], filled).at(sources_[element].where()));
}

}  // namespace feynct
