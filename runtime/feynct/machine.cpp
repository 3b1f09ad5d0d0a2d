// Evaluates formulas that are linear in loop integrals, x = dispersive + absorptive + Delta pole.
// A product keeps the terms of first order in the last two, and any other function takes the sum.
#include "feynct/machine.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "feynct/elementary.hpp"

namespace feynct::runtime {
namespace {

constexpr std::size_t kMaxDefinitionDepth = 200;
constexpr int kMaxSumLength = 10000;
constexpr std::size_t kMaxCells = 1 << 22;

/// Sets a variable for the life of this object.
template <class T>
class Scoped {
 public:
  Scoped(T& variable, T value) : variable_(variable), before_(std::exchange(variable, value)) {}
  ~Scoped() { variable_ = before_; }
  Scoped(const Scoped&) = delete;
  Scoped& operator=(const Scoped&) = delete;

 private:
  T& variable_;
  T before_;
};

std::string filledIn(std::string pattern, const std::string& formula) {
  const std::size_t at = pattern.find("{0}");
  return at == std::string::npos ? pattern : pattern.replace(at, 3, formula);
}

void addTo(Complex& sum, Complex term) { sum += term; }

void addTo(Number& sum, const Number& term) {
  sum += term;
  sum.oneLoop = sum.oneLoop || term.oneLoop;
}

Number product(const Number& a, const Number& b) {
  Number c(runtime::product(a.dispersive, b.dispersive));
  c.oneLoop = a.oneLoop || b.oneLoop;
  if (!c.oneLoop) return c;
  c.absorptive = runtime::product(a.absorptive, b.total()) + runtime::product(a.dispersive, b.absorptive);
  c.pole = runtime::product(a.pole, b.total()) + runtime::product(a.total(), b.pole);
  return c;
}
using runtime::product;

Complex partOf(Op op, Complex z) {
  return op == Op::Conjugate ? std::conj(z) : op == Op::Re ? z.real() : z.imag();
}

Number partOf(Op op, Number x) {
  for (Complex* part : {&x.dispersive, &x.absorptive, &x.pole}) *part = partOf(op, *part);
  return x;
}

template <class T>
void appendBytes(std::string& key, const T& value) {
  key.append(reinterpret_cast<const char*>(&value), sizeof value);
}

}  // namespace

FormulaError::FormulaError(NodeId node, std::string pattern)
    : Error(filledIn(pattern, "a formula of the model")), node_(node), pattern_(std::move(pattern)) {}

std::string FormulaError::messageAbout(const std::string& formula) const {
  return filledIn(pattern_, formula);
}

template <class T>
T Machine::valueAs(NodeId id) {
  if constexpr (std::is_same_v<T, Complex>) {
    return total(id);
  } else {
    return parts(id);
  }
}

template <class T>
T Machine::linear(NodeId id, Node node) {
  T result{};
  int k = 0;
  switch (node.op) {
    case Op::Plus:
      for (; k < node.count; ++k) addTo(result, valueAs<T>(operand(node, k)));
      return result;
    case Op::Times:
      for (; k < node.count && program_.nodes[operand(node, k)].op == Op::Delta; ++k) {
        if (total(operand(node, k)) == 0.0) return result;
      }
      for (result = T(1); k < node.count; ++k) result = product(result, valueAs<T>(operand(node, k)));
      return result;
    case Op::Which:
      while (k + 1 < node.count && total(operand(node, k)) == 0.0) k += 2;
      return k < node.count ? valueAs<T>(operand(node, std::min(k + 1, node.count - 1))) : result;
    case Op::Sum: {
      const int first = integer(operand(node, 0)), last = integer(operand(node, 1));
      if (last - first > kMaxSumLength) throw FormulaError(id, "this sum has too many terms");
      const Scoped<Slot> index(slots_[node.a], {first, node.b});
      for (int& i = slots_[node.a].value; i <= last; ++i) addTo(result, valueAs<T>(operand(node, 2)));
      return result;
    }
    default: return partOf(node.op, valueAs<T>(operand(node, 0)));
  }
}

Complex Machine::total(NodeId node) {
  const Node& found = program_.nodes[node];
  if (found.op == Op::Number) return program_.numbers[found.a];
  if (!found.plain) return parts(node).total(delta_);
  const std::ptrdiff_t cell = found.kept && poleOnly_ == poleMode_ ? cellOf(node, found.slots) : -1;
  if (cell < 0) return plain(node, found);
  if (!std::isnan(cells_[cell].real())) return cells_[cell];
  const Complex value = plain(node, found);
  return cells_[cell] = value;
}

Number Machine::parts(NodeId node) {
  const Node& found = program_.nodes[node];
  if (found.plain) return total(node);
  return found.op <= Op::Sum ? linear<Number>(node, found) : loopOperation(node, found);
}

std::ptrdiff_t Machine::cellOf(NodeId id, std::uint32_t slots) {
  std::size_t size = 1, position = 0;
  for (const Slot* slot = slots_.data(); slots != 0; slots >>= 1, ++slot) {
    if ((slots & 1) == 0) continue;
    if (slot->range == 0 || size > kMaxCells) return -1;
    position += size * (slot->value - 1);
    size *= slot->range;
  }
  if (static_cast<std::size_t>(id) >= tables_.size()) tables_.resize(id + 1024, -1);
  if (tables_[id] < 0) {
    if (cells_.size() + size > kMaxCells) return -1;
    tables_[id] = static_cast<std::int32_t>(cells_.size());
    withTables_.push_back(id);
    cells_.resize(cells_.size() + size, std::numeric_limits<double>::quiet_NaN());
  }
  return static_cast<std::ptrdiff_t>(tables_[id] + position);
}

void Machine::forget() {
  for (const NodeId id : withTables_) tables_[id] = -1;
  withTables_.clear();
  cells_.clear();
}

Complex Machine::plain(NodeId id, Node node) {
  const auto x = [&](int k) { return total(operand(node, k)); };
  const auto index = [&](int k) { return integer(operand(node, k)); };
  switch (node.op) {
    case Op::Index: return slots_[node.a].value;
    case Op::Symbol: return symbol(node.a).dispersive;
    case Op::Outcome: return outcome(parts(operand(node, 0)));
    case Op::Power: return principalPower(x(0), x(1));
    case Op::Function: return elementary(node.a, x(0));
    case Op::Angle: return std::atan2(x(1).real(), x(0).real());
    case Op::Delta: return index(0) == index(1) ? 1 : 0;
    case Op::Epsilon: {
      const auto order = [&](int a, int b) { return std::clamp(index(b) - index(a), -1, 1); };
      return order(0, 1) * order(0, 2) * order(1, 2);
    }
    case Op::Colour:
      if (const auto value = colourComponent(static_cast<ColourFactor::Symbol>(node.a), integers(node)))
        return *value;
      throw FormulaError(id, "the indices of {0} do not fit SU(3)");
    case Op::IndexOfMax: {
      int best = 0;
      for (int k = 0; k < node.count; ++k) best = x(best).real() < x(k).real() ? k : best;
      return best + 1;
    }
    case Op::Fault: throw FormulaError(id, program_.texts[node.a]);
    default: return node.op < Op::Plus ? logical(node) : linear<Complex>(id, node);
  }
}

Complex Machine::logical(Node node) {
  const auto x = [&](int k) { return total(operand(node, k)); };
  int k = 0;
  switch (node.op) {
    case Op::Not: return x(0) == 0.0 ? 1 : 0;
    case Op::Equal: return x(0) == x(1) ? 1 : 0;
    case Op::Less: return x(0).real() < x(1).real() ? 1 : 0;
    case Op::LessEqual: return x(0).real() <= x(1).real() ? 1 : 0;
    default:
      while (k < node.count && (x(k) == 0.0) == (node.op == Op::Or)) ++k;
      return (k < node.count) == (node.op == Op::Or) ? 1 : 0;
  }
}

int Machine::integer(NodeId id) {
  if (const Node& node = program_.nodes[id]; node.op == Op::Index) return slots_[node.a].value;
  const Complex value = total(id);
  if (!(std::abs(value.real()) <= 1e9) || value != static_cast<double>(static_cast<int>(value.real())))
    throw FormulaError(id, "the index {0} is not an integer");
  return static_cast<int>(value.real());
}

std::vector<int> Machine::integers(Node node, std::vector<int> start) {
  start.reserve(start.size() + node.count);
  for (int k = 0; k < node.count; ++k) start.push_back(integer(operand(node, k)));
  return start;
}

const Number& Machine::symbol(int number) {
  std::vector<Known>& known = symbols_[poleOnly_ ? 1 : 0];
  if (static_cast<std::size_t>(number) >= known.size()) known.resize(number + 256);
  if (!known[number].isSet) {
    const Number value = lookUp(number);
    known[number] = {value, true};
  }
  return known[number].value;
}

Number Machine::defined(int symbol, NodeId formula) {
  if (auto link = std::find(open_.begin(), open_.end(), symbol); link != open_.end()) {
    std::string chain;
    for (; link != open_.end(); ++link) chain += nameOf(*link) + " -> ";
    throw FormulaError(formula, "circular definition: " + chain + nameOf(symbol));
  }
  if (open_.size() == kMaxDefinitionDepth)
    throw FormulaError(formula, "the definition of " + nameOf(symbol) + " nests too deeply");
  open_.push_back(symbol);
  try {
    const Number value = parts(formula);
    open_.pop_back();
    return value;
  } catch (...) {
    open_.pop_back();
    throw;
  }
}

int Machine::newSymbol(NodeId element, const std::vector<int>& /*key*/) {
  throw FormulaError(element, "{0} has an index out of range");
}

LoopResult Machine::loop(const LoopCall& /*call*/) {
  throw Error("{0} is a loop function, and has no value here");
}

Number Machine::loopOperation(NodeId id, Node node) {
  switch (node.op) {
    case Op::Symbol: return symbol(node.a);
    case Op::Element: {
      const std::vector<int> key = integers(node, {node.a});
      const auto found = program_.symbols.find(key);
      return symbol(found != program_.symbols.end() ? found->second : newSymbol(id, key));
    }
    case Op::Divergence: return Number(LoopValue{0, 0, 1});
    case Op::Pole: {
      const Scoped<bool> poles(poleOnly_, true);
      return Number(uvDivergentPart(parts(operand(node, 0))));
    }
    case Op::ReTilde: {
      Number value = parts(operand(node, 0));
      value.absorptive = 0;
      return value;
    }
    case Op::ImTilde: return Number(LoopValue{parts(operand(node, 0)).absorptive * Complex(0, -1), 0, 0});
    default: return loopFunction(id, node);
  }
}

Number Machine::scalarIntegral(NodeId id, Node node) {
  LoopCall call{LoopCall::Kind::B0, {}, {}, 0, {}, poleOnly_};
  for (int k = 0; k < 3; ++k) {
    const Complex argument = total(operand(node, k));
    if (argument.imag() != 0 || (k > 0 && argument.real() < 0))
      throw FormulaError(id, "{0} needs a real squared momentum, and squared masses that are not negative");
    call.arguments[k] = argument.real();
  }
  try {
    return Number(loop(call)[0]);
  } catch (const Error& error) {
    throw FormulaError(id, error.message());
  }
}

Number Machine::loopFunction(NodeId id, Node node) {
  if (static_cast<LoopCall::Kind>(node.a) == LoopCall::Kind::B0) return scalarIntegral(id, node);
  const Complex mass = total(operand(node, 0));
  if (mass.imag() != 0) throw FormulaError(id, "{0} needs a real mass");
  LoopCall call{static_cast<LoopCall::Kind>(node.a), {}, {}, mass.real(), {}, poleOnly_};
  std::string key;
  key.reserve(128);
  appendBytes(key, std::array{call.mass, static_cast<double>(2 * node.a + (poleOnly_ ? 1 : 0))});
  for (int k = 1; k < node.count; ++k) {
    const Node part = program_.nodes[operand(node, k)];
    appendBytes(key, std::array{static_cast<int>(part.op), part.a, part.b, part.count});
    if (part.op == Op::Replacement) {
      appendBytes(key, call.replacements.emplace_back(nameOf(part.a), total(operand(part, 0))).second);
      continue;
    }
    std::vector<Field>& side = part.op == Op::Incoming ? call.incoming : call.outgoing;
    side.push_back({static_cast<Kind>(part.b / 2), part.a, integers(part), part.b % 2 != 0});
    for (const int index : side.back().indices) appendBytes(key, index);
  }
  auto found = loops_.find(key);
  try {
    if (found == loops_.end()) found = loops_.emplace(std::move(key), loop(call)).first;
  } catch (const Error& error) {
    throw FormulaError(id, error.message());
  }
  const bool fermion = !call.incoming.empty() && call.incoming[0].kind == Kind::Fermion;
  if (fermion && node.b < 0) {
    throw FormulaError(
        id, "{0} has four parts: take its LVectorCoeff, RVectorCoeff, LScalarCoeff or RScalarCoeff");
  }
  if (!fermion && node.b >= 0) throw FormulaError(id, "{0} has no Dirac structure");
  return Number(found->second[std::max(node.b, 0)]);
}

}  // namespace feynct::runtime
