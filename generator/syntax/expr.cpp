#include "syntax/expr.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>
#include <numeric>
#include <unordered_map>
#include <unordered_set>
#include <utility>

namespace feynct {

struct Expr::Node : Fields {
  Expr head{nullptr};
};

namespace {

#define FEYNCT_TAG(name) #name,
constexpr std::array kTagNames{"", FEYNCT_TAGS(FEYNCT_TAG)};
#undef FEYNCT_TAG

std::size_t mixHash(std::size_t seed, std::size_t value) {
  seed = (seed ^ value) * 0x9e3779b97f4a7c15U + 0x632be59bd9b4e019U;
  return seed ^ (seed >> 29U);
}

std::size_t hashText(std::size_t seed, const std::string& text) {
  for (const char c : text) seed = (seed ^ static_cast<unsigned char>(c)) * 0x100000001b3U;
  return mixHash(seed, text.size());
}

Tag tagOf(const std::string& name, std::size_t hash) {
  static const auto byHash = [] {
    std::unordered_map<std::size_t, Tag> tags;
    for (std::size_t k = 0; k < kTagNames.size(); ++k) tags[hashText(4, kTagNames[k])] = static_cast<Tag>(k);
    return tags;
  }();
  const auto found = byHash.find(hash);
  return found != byHash.end() && name == kTagNames[static_cast<int>(found->second)] ? found->second
                                                                                     : Tag::Name;
}

/// The nearest place to blame for an expression that was computed rather than written.
Location blame(const Location& where, const std::vector<Expr>& parts) {
  if (where.line > 0) return where;
  for (const Expr& part : parts) {
    if (part.where().line > 0) return part.where();
  }
  return where;
}

template <class T>
int threeWay(const T& a, const T& b) {
  return a < b ? -1 : b < a ? 1 : 0;
}

int compareExprs(const Expr& a, const Expr& b) {
  if (a.isCopyOf(b)) return 0;
  if (a.kind() != b.kind()) return threeWay(a.kind(), b.kind());
  switch (a.kind()) {
    case Expr::Kind::Rational:
      return threeWay(static_cast<__int128>(a.numerator()) * b.denominator(),
                      static_cast<__int128>(b.numerator()) * a.denominator());
    case Expr::Kind::Real: return threeWay(a.toDouble(), b.toDouble());
    case Expr::Kind::String:
    case Expr::Kind::Symbol: return a.name().compare(b.name());
    case Expr::Kind::Call: break;
  }
  if (const int order = compareExprs(a.head(), b.head()); order != 0) return order;
  for (std::size_t i = 0; i < std::min(a.size(), b.size()); ++i) {
    if (const int order = compareExprs(a[i], b[i]); order != 0) return order;
  }
  return threeWay(a.size(), b.size());
}

}  // namespace

Expr::Expr() : Expr(integer(0)) {}

Expr Expr::integer(std::int64_t value) { return rational(value, 1); }

Expr Expr::rational(std::int64_t numerator, std::int64_t denominator) {
  const auto make = [](std::int64_t top, std::int64_t bottom) {
    auto node = std::make_shared<Node>();
    node->numerator = top;
    node->denominator = bottom;
    node->hash = mixHash(mixHash(1, top), bottom);
    return Expr(std::move(node));
  };
  constexpr std::int64_t kShared = 32;
  static const std::vector<Expr> shared = [&] {
    std::vector<Expr> integers;
    for (std::int64_t i = -kShared; i <= kShared; ++i) integers.push_back(make(i, 1));
    return integers;
  }();

  constexpr std::int64_t kLowest = std::numeric_limits<std::int64_t>::min();
  if (denominator == 0) throw InputError("division by zero");
  if (numerator == kLowest || denominator == kLowest) throw InputError("a number needs more than 64 bits");
  if (denominator != 1) {
    const std::int64_t common = std::gcd(numerator, denominator) * (denominator < 0 ? -1 : 1);
    numerator /= common;
    denominator /= common;
  }
  if (denominator == 1 && std::abs(numerator) <= kShared) return shared[numerator + kShared];
  return make(numerator, denominator);
}

Expr Expr::real(double value) {
  if (!std::isfinite(value)) throw InputError("a number is not finite");
  auto node = std::make_shared<Node>();
  node->kind = Kind::Real;
  node->numerator = std::bit_cast<std::int64_t>(value == 0 ? 0.0 : value);
  node->hash = mixHash(2, node->numerator);
  return Expr(std::move(node));
}

Expr Expr::string(std::string text) {
  auto node = std::make_shared<Node>();
  node->kind = Kind::String;
  node->hash = hashText(3, text);
  node->text = std::move(text);
  return Expr(std::move(node));
}

Expr Expr::symbol(std::string name, Location where) {
  auto node = std::make_shared<Node>();
  node->kind = Kind::Symbol;
  node->hash = hashText(4, name);
  node->tag = tagOf(name, node->hash);
  node->text = std::move(name);
  node->where = where;
  return Expr(std::move(node));
}

Expr Expr::call(Expr head, std::vector<Expr> args, Location where) {
  std::size_t hash = mixHash(5, head.node_->hash);
  std::size_t depth = head.node_->depth;
  std::size_t leaves = head.node_->leaves;
  for (const Expr& arg : args) {
    hash = mixHash(hash, arg.node_->hash);
    depth = std::max<std::size_t>(depth, arg.node_->depth);
    leaves += arg.node_->leaves;
  }
  if (depth >= kMaxDepth) {
    throw InputError(blame(where, args),
                     "an expression is nested more than " + std::to_string(kMaxDepth) + " deep");
  }
  if (leaves > kMaxLeaves) {
    throw InputError(blame(where, args),
                     "an expression has more than " + std::to_string(kMaxLeaves) + " parts");
  }
  auto node = std::make_shared<Node>();
  node->kind = Kind::Call;
  node->tag = head.isSymbol() ? head.tag() : Tag::Name;
  node->depth = depth + 1;
  node->leaves = leaves;
  node->hash = hash;
  node->head = std::move(head);
  node->args = std::move(args);
  node->where = where;
  return Expr(std::move(node));
}

Expr Expr::call(std::string head, std::vector<Expr> args, Location where) {
  return call(symbol(std::move(head), where), std::move(args), where);
}

Expr Expr::symbol(Tag tag, Location where) {
  static const auto shared = [] {
    std::vector<Expr> symbols;
    for (const char* name : kTagNames) symbols.push_back(symbol(name));
    return symbols;
  }();
  const Expr& plain = shared[static_cast<int>(tag)];
  return where.file == nullptr && where.line == 0 ? plain : plain.at(where);
}

Expr Expr::call(Tag head, std::vector<Expr> args, Location where) {
  return call(symbol(head, where), std::move(args), where);
}

bool Expr::isCall(std::string_view head) const { return isCall() && node().head.isSymbol(head); }

double Expr::toDouble() const {
  if (kind() == Kind::Real) return std::bit_cast<double>(node_->numerator);
  return static_cast<double>(node_->numerator) / static_cast<double>(node_->denominator);
}

const Expr::Node& Expr::node() const { return static_cast<const Node&>(*node_); }

const Expr& Expr::head() const {
  if (isCall()) return node().head;
  static const Expr kAtomHeads[] = {symbol("Rational"), symbol("Real"), symbol("String"), symbol("Symbol")};
  static const Expr kInteger = symbol("Integer");
  return isInteger() ? kInteger : kAtomHeads[static_cast<int>(kind())];
}

Expr Expr::at(Location where) const {
  auto copy = std::make_shared<Node>(node());
  copy->where = where;
  return Expr(std::move(copy));
}

bool operator==(const Expr& a, const Expr& b) {
  const Expr::Node &x = a.node(), &y = b.node();
  if (&x == &y) return true;
  if (x.hash != y.hash || x.kind != y.kind) return false;
  if (x.kind == Expr::Kind::Call) return x.head == y.head && x.args == y.args;
  return x.numerator == y.numerator && x.denominator == y.denominator && x.text == y.text;
}

bool operator<(const Expr& a, const Expr& b) { return compareExprs(a, b) < 0; }

Expr list(std::vector<Expr> items) { return Expr::call(Tag::List, std::move(items)); }

Expr namedBlank(const Expr& symbol) { return Expr::call(Tag::Pattern, {symbol, Expr::call(Tag::Blank, {})}); }

std::vector<Expr> operandsOf(Tag head, const Expr& e) { return e.isCall(head) ? e.args() : std::vector{e}; }

Expr replace(const Expr& e, const std::function<std::optional<Expr>(const Expr&)>& rule) {
  if (std::optional<Expr> value = rule(e)) return *std::move(value);
  if (!e.isCall()) return e;
  Expr head = replace(e.head(), rule);
  std::vector<Expr> args;  // Empty until one changes.
  for (std::size_t i = 0; i < e.size(); ++i) {
    Expr arg = replace(e[i], rule);
    if (arg.isCopyOf(e[i])) continue;
    if (args.empty()) args = e.args();
    args[i] = std::move(arg);
  }
  if (!args.empty()) return Expr::call(std::move(head), std::move(args), e.where());
  return head.isCopyOf(e.head()) ? e : Expr::call(std::move(head), e.args(), e.where());
}

Expr substitute(const Expr& e, const std::map<std::string, Expr>& values) {
  if (values.empty()) return e;
  return replace(e, [&](const Expr& part) -> std::optional<Expr> {
    if (!part.isSymbol()) return std::nullopt;
    const auto found = values.find(part.name());
    if (found == values.end()) return std::nullopt;
    return found->second;
  });
}

void walk(const Expr& e, const std::function<bool(const Expr&)>& visit) {
  if (!visit(e) || !e.isCall()) return;
  walk(e.head(), visit);
  for (const Expr& arg : e.args()) walk(arg, visit);
}

bool anyPart(const Expr& e, const std::function<bool(const Expr&)>& test) {
  bool found = false;
  walk(e, [&](const Expr& part) { return !(found = found || test(part)); });
  return found;
}

std::set<std::string> namesIn(const std::vector<Expr>& all) {
  std::unordered_set<std::string_view> names;
  // Formulas share many of their parts. The address of its arguments stands for a part.
  std::array<const void*, 2048> recent{};
  const auto visit = [&](const Expr& part) {
    if (std::exchange(recent[part.hash() % recent.size()], &part.args()) == &part.args()) return false;
    if (part.isSymbol()) names.insert(part.name());
    return true;
  };
  for (const Expr& e : all) walk(e, visit);
  return {names.begin(), names.end()};
}

bool contains(const Expr& e, const Expr& part) {
  if (e == part) return true;
  if (!e.isCall()) return false;
  return contains(e.head(), part) ||
         std::any_of(e.args().begin(), e.args().end(), [&](const Expr& arg) { return contains(arg, part); });
}

}  // namespace feynct
