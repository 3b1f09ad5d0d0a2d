#include "numeric/evaluator.hpp"

#include <algorithm>
#include <utility>

#include "ir/derived_model.hpp"
#include "ir/resolve.hpp"
#include "numeric/arithmetic.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

constexpr std::size_t kMaxDefinitionDepth = 200;

bool isField(const Expr& e) {
  if (e.isCall(Tag::Times, 2)) return e[0].isInteger() && isField(e[1]);
  return (e.isCall(Tag::F) || e.isCall(Tag::S) || e.isCall(Tag::U) || e.isCall(Tag::V)) && e.size() > 0;
}

bool isRule(const Expr& e) { return e.isCall(Tag::Rule, 2) || e.isCall(Tag::RuleDelayed, 2); }

std::vector<Expr> itemsOf(const Expr& e) { return operandsOf(Tag::List, e); }

std::optional<FermionPart> fermionPart(const Expr& e) {
  if (e.isCall(Tag::LVectorCoeff, 1)) return kLeftVector;
  if (e.isCall(Tag::RVectorCoeff, 1)) return kRightVector;
  if (e.isCall(Tag::LScalarCoeff, 1)) return kLeftScalar;
  if (e.isCall(Tag::RScalarCoeff, 1)) return kRightScalar;
  return std::nullopt;
}

/// Sets a variable for the life of this object.
template <class T>
class Scoped {
 public:
  Scoped(T& variable, T value) : variable_(variable), before_(std::exchange(variable, std::move(value))) {}
  ~Scoped() { variable_ = std::move(before_); }
  Scoped(const Scoped&) = delete;
  Scoped& operator=(const Scoped&) = delete;

 private:
  T& variable_;
  T before_;
};

}  // namespace

class Evaluator::Scope : public Arithmetic {
 public:
  Scope(const FeynmanRules& rules, Point point, EvaluatorOptions options)
      : Arithmetic(options.delta),
        rules(rules),
        point(std::move(point)),
        options(std::move(options)),
        poleOnly_(this->options.poleMode) {}

  const FeynmanRules& rules;
  const Point point;
  const EvaluatorOptions options;
  std::set<Expr> free;

 private:
  /// A symbol whose definition is being evaluated.
  struct Open {
    Expr name;
    const Open* outer;
    std::size_t depth;
  };

  Number symbol(const Expr& e) override {
    auto& known = known_[poleOnly_ ? 1 : 0];
    if (const auto found = known.find(e); found != known.end()) return found->second;
    if (const auto value = loopOperation(e)) return *value;
    const Expr name = withIntegerIndices(e);
    if (const auto found = known.find(name); found != known.end()) return found->second;
    return known.emplace(name, lookUp(name)).first->second;
  }

  /// Arguments that are no numbers, such as the Loop of Mass[field, Loop], stay.
  Expr withIntegerIndices(const Expr& e) {
    if (!e.isCall() || (e.head().isSymbol() && std::ranges::all_of(e.args(), &Expr::isInteger))) return e;
    std::vector<Expr> args;
    for (const Expr& arg : e.args()) {
      const bool label = arg.isString() || arg.isNumber() || (arg.isSymbol() && !point.find(arg));
      if (label || e.isCall(Tag::GaugeXi)) {
        args.push_back(arg);
      } else if (arg.isCall(Tag::List) || isField(arg)) {
        args.push_back(withIntegerIndices(arg));
      } else {
        args.push_back(Expr::integer(integer(arg)));
      }
    }
    return Expr::call(withIntegerIndices(e.head()), std::move(args), e.where());
  }

  Number lookUp(const Expr& name) {
    if (options.constants) {
      if (const auto value = options.constants(name)) return Number(*value);
    }
    if (name.isCall(Tag::GaugeXi) && options.feynmanGauge) return {1};
    const Expr meaning = resolved(rules, name);
    if (meaning != name) return define(name, meaning, name.where());
    if (const auto value = point.find(name)) return *value;
    if (name.isCall(Tag::GaugeXi)) return {std::abs(seededNumber(0, toString(name)))};

    if (const auto* definition = rules.definition(name)) {
      Number value = define(name, definition->value, definition->where);
      value.oneLoop = true;
      return value;
    }
    if (const auto value = point.freeValue(name)) {
      free.insert(name);
      return *value;
    }
    failUnknown(name);
  }

  Number define(const Expr& name, const Expr& value, const Location& where) {
    const Open open{name, open_, open_ == nullptr ? 1 : open_->depth + 1};
    for (const Open* outer = open_; outer != nullptr; outer = outer->outer) {
      if (outer->name != name) continue;
      std::string chain = toString(name);
      for (const Open* link = open_; link != outer->outer; link = link->outer) {
        chain = toString(link->name) + " -> " + chain;
      }
      throw InputError(where, "circular definition: " + chain);
    }
    if (open.depth > kMaxDefinitionDepth) {
      throw InputError(where, "the definition of " + toString(name) + " nests too deeply");
    }
    const Scoped<const Open*> opened(open_, &open);
    const Scoped<std::optional<FermionPart>> noPart(part_, std::nullopt);
    return evaluate(value);
  }

  [[noreturn]] void failUnknown(const Expr& name) const {
    if (isField(name)) throw InputError(name.where(), toString(name) + " is a field, not a number");
    std::vector<std::string> names = point.names();
    for (Expr pattern : rules.constantPatterns) {
      if (pattern.isCall(Tag::RenConst, 1)) pattern = Expr(pattern[0]);
      names.push_back(pattern.name());
    }
    if (std::ranges::count(names, name.name()) > 0) {
      throw InputError(name.where(),
                       toString(name) + " has the wrong number of indices, or one out of range");
    }
    throw UnknownName(name.where(), name.name(), "unknown symbol '" + toString(name) + "'",
                      didYouMean(name.name(), names));
  }

  std::optional<Number> loopOperation(const Expr& e) {
    if (e.isCall(Tag::SelfEnergy) || e.isCall(Tag::DSelfEnergy) || e.isCall(Tag::VertexFunc))
      return loopFunction(e);
    if (const auto part = fermionPart(e)) {
      const Scoped selected(part_, part);
      return evaluate(e[0]);
    }
    if (e.isCall(Tag::Failure, 1)) throw InputError(e.where(), e[0].name());
    if (e.isSymbol(Tag::Divergence)) return Number(LoopValue{0, 0, 1});
    if (e.isCall(Tag::RenConst, 1)) return evaluate(e[0]);
    if (e.isCall(Tag::UVDivergentPart, 1)) {
      const Scoped poles(poleOnly_, true);
      return Number(LoopValue{0, 0, evaluate(e[0]).pole});
    }
    if (e.isCall(Tag::ReTilde, 1)) {
      Number value = evaluate(e[0]);
      value.absorptive = 0;
      return value;
    }
    if (e.isCall(Tag::ImTilde, 1)) return Number(LoopValue{evaluate(e[0]).absorptive * Complex(0, -1), 0, 0});
    return std::nullopt;
  }

  std::vector<Expr> fieldsOf(const Expr& side) {
    std::vector<Expr> fields;
    for (const Expr& field : itemsOf(side)) {
      if (!isField(field)) throw InputError(field.where(), toString(field) + " is not a field");
      fields.push_back(withIntegerIndices(field));
    }
    return fields;
  }

  LoopCall loopCall(const Expr& e) {
    if (e.size() == 0) throw InputError(e.where(), e.name() + " needs fields");
    LoopCall call{.poleOnly = poleOnly_, .where = e.where()};
    call.incoming = fieldsOf(isRule(e[0]) ? e[0][0] : e[0]);
    call.outgoing = fieldsOf(isRule(e[0]) ? e[0][1] : e[0]);
    if (e.size() > 1 && e.args().back().isCall(Tag::List) && e.args().back().size() > 0) {
      call.replacements = e.args().back();
    }
    if (e.isCall(Tag::VertexFunc)) {
      call.kind = LoopCall::Kind::VertexFunc;
    } else if (call.incoming.size() != 1 || call.outgoing.size() > 1) {
      throw InputError(e.where(), e.name() + " takes one field to one field");
    } else if (call.outgoing.empty()) {
      call.kind = LoopCall::Kind::Tadpole;
    } else {
      call.kind = e.isCall(Tag::SelfEnergy) ? LoopCall::Kind::SelfEnergy : LoopCall::Kind::DSelfEnergy;
      const bool given = e.size() > 1 && !e[1].isCall(Tag::List);
      const Complex mass = evaluate(given ? e[1] : Expr::call(Tag::Mass, {call.incoming[0]})).total();
      if (mass.imag() != 0) throw InputError(e.where(), e.name() + " needs a real mass");
      call.mass = mass.real();
    }
    return call;
  }

  /// The right-hand sides take the values of the point itself.
  const Point& pointWith(const Expr& replacements) {
    if (const auto found = replaced_.find(replacements); found != replaced_.end()) return found->second;
    Point changed = point;
    for (const Expr& rule : replacements.args()) {
      if (!isRule(rule)) throw InputError(replacements.where(), toString(rule) + " is not a rule");
      changed.set(rule[0], evaluate(rule[1]).total());
    }
    return replaced_.emplace(replacements, std::move(changed)).first->second;
  }

  Number loopFunction(const Expr& e) {
    if (!options.loops)
      throw InputError(e.where(), toString(e) + " is a loop function, and has no value here");
    const LoopCall call = loopCall(e);
    const Expr key = list({Expr::integer(static_cast<int>(call.kind)), list(call.incoming),
                           list(call.outgoing), Expr::real(call.mass), call.replacements.value_or(Expr()),
                           Expr::integer(call.poleOnly ? 1 : 0)});
    auto found = loops_.find(key);
    if (found == loops_.end()) {
      const LoopResult result =
          options.loops(call, call.replacements ? pointWith(*call.replacements) : point);
      found = loops_.emplace(key, result).first;
    }
    const Expr& field = call.incoming.empty() ? e : call.incoming[0];
    const bool fermion = (field.isCall(Tag::Times) ? field[1] : field).isCall(Tag::F);
    if (fermion && !part_) {
      throw InputError(e.where(), toString(e) + " has four parts: take its LVectorCoeff, RVectorCoeff, " +
                                      "LScalarCoeff or RScalarCoeff");
    }
    if (!fermion && part_) throw InputError(e.where(), toString(e) + " has no Dirac structure");
    return Number(found->second[part_.value_or(kLeftVector)]);
  }

  bool poleOnly_;
  std::optional<FermionPart> part_;
  const Open* open_ = nullptr;
  std::array<std::unordered_map<Expr, Number>, 2> known_;  ///< In full, and for the pole alone.
  std::unordered_map<Expr, LoopResult> loops_;
  std::unordered_map<Expr, Point> replaced_;
};

Evaluator::Evaluator(const FeynmanRules& rules, Point point, EvaluatorOptions options)
    : scope_(std::make_unique<Scope>(rules, std::move(point), std::move(options))) {}
Evaluator::Evaluator(Evaluator&&) noexcept = default;
Evaluator& Evaluator::operator=(Evaluator&&) noexcept = default;
Evaluator::~Evaluator() = default;

const FeynmanRules& Evaluator::rules() const { return scope_->rules; }

const Point& Evaluator::point() const { return scope_->point; }

Complex Evaluator::value(const Expr& e) {
  const Number number = scope_->evaluate(e);
  return scope_->options.poleMode && number.oneLoop ? number.pole : number.total(scope_->options.delta);
}

LoopValue Evaluator::parts(const Expr& e) {
  const Number number = scope_->evaluate(e);
  return {number.dispersive, number.absorptive, number.pole};
}

double Evaluator::loopMass(const Expr& field) {
  return value(Expr::call(Tag::Mass, {field, Expr::symbol(Tag::Loop)})).real();
}

bool Evaluator::isConstant(const Expr& name) { return rules().definition(name) != nullptr; }

const std::set<Expr>& Evaluator::freeSymbols() const { return scope_->free; }

}  // namespace feynct
