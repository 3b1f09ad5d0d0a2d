#include "numeric/evaluator.hpp"

#include <algorithm>
#include <list>
#include <utility>

#include "feynct/elementary.hpp"
#include "ir/resolve.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {

using runtime::Number;

/// The machine for a model file: it lowers each formula when it is first needed.
class Evaluator::Scope : public runtime::Machine {
 public:
  Scope(std::shared_ptr<Formulas> lowered, Point at, EvaluatorOptions chosen)
      : Machine(lowered->program(), chosen.delta, chosen.poleMode),
        formulas(std::move(lowered)),
        rules(formulas->rules),
        point(std::move(at)),
        options(std::move(chosen)) {}

  const std::shared_ptr<Formulas> formulas;
  const FeynmanRules& rules;
  const Point point;
  const EvaluatorOptions options;
  std::set<Expr> free;

  /// Runs `work`, and gives each fault of a formula its place.
  template <class Work>
  auto locating(const Work& work, const Location& fallback = {}) {
    try {
      return work();
    } catch (const runtime::FormulaError& error) {
      throw formulas->located(error, fallback);
    }
  }

  Number evaluate(const Expr& e) {
    return locating([&] { return parts(formulas->nodeOf(e)); }, e.where());
  }

  void fillTables(const std::vector<NodeId>& nodes, const std::vector<Lowering::Variable>& variables,
                  const std::vector<bool>& wanted, std::vector<std::vector<Complex>>& values) {
    for (std::size_t position = 0; position < wanted.size(); ++position) {
      if (!wanted[position]) continue;
      int rest = static_cast<int>(position);
      for (int slot = static_cast<int>(variables.size()) - 1; slot >= 0; rest /= variables[slot--].range)
        setIndex(slot, rest % variables[slot].range + 1, variables[slot].range);
      for (std::size_t k = 0; k < nodes.size(); ++k) values[k][position] = total(nodes[k]);
    }
  }

 private:
  std::string nameOf(int symbol) const override { return toString(formulas->names()[symbol]); }

  int newSymbol(NodeId element, const std::vector<int>& key) override {
    return formulas->declare(key, element);
  }

  Number lookUp(int symbol) override {
    const Expr name = formulas->names()[symbol];
    const auto define = [&](const Expr& value, const Location& where) {
      return locating([&] { return defined(symbol, formulas->nodeOf(value)); }, where);
    };
    if (options.constants) {
      if (const auto value = options.constants(name)) return Number(*value);
    }
    if (name.isCall(Tag::GaugeXi) && options.feynmanGauge) return {1};
    if (!formulas->meanings.contains(symbol)) formulas->meanings.emplace(symbol, resolved(rules, name));
    const Expr& meaning = formulas->meanings.at(symbol);
    if (meaning != name) return define(meaning, name.where());
    if (const auto value = point.find(name)) return *value;
    if (name.isCall(Tag::GaugeXi)) return {std::abs(seededNumber(0, toString(name)))};

    if (const auto* definition = rules.definition(name)) {
      Number value = define(definition->value, definition->where);
      value.oneLoop = true;
      return value;
    }
    if (const auto value = point.freeValue(name)) {
      free.insert(name);
      return *value;
    }
    failUnknown(name);
  }

  [[noreturn]] void failUnknown(const Expr& name) const {
    if (asField(name)) throw InputError(name.where(), toString(name) + " is a field, not a number");
    std::vector<std::string> names = point.names();
    for (Expr pattern : rules.constantPatterns) {
      if (pattern.isCall(Tag::RenConst, 1)) pattern = Expr(pattern[0]);
      names.push_back(pattern.name());
    }
    if (holds(names, name.name())) {
      throw InputError(name.where(),
                       toString(name) + " has the wrong number of indices, or one out of range");
    }
    throw UnknownName(name.where(), name.name(), "unknown symbol '" + toString(name) + "'",
                      didYouMean(name.name(), names));
  }

  LoopResult loop(const LoopCall& call) override {
    if (!options.loops) return Machine::loop(call);
    if (call.replacements.empty()) return options.loops(call, point);
    auto found = std::ranges::find(replaced_, call.replacements, &Replaced::first);
    if (found == replaced_.end()) {
      found = replaced_.emplace(found, call.replacements, point);
      for (const auto& [name, value] : call.replacements) found->second.set(parseExpression(name), value);
    }
    return options.loops(call, found->second);
  }

  using Replaced = std::pair<LoopCall::Replacements, Point>;
  std::list<Replaced> replaced_;
};

Evaluator::Evaluator(const FeynmanRules& rules, Point point, EvaluatorOptions options) {
  const bool shares = point.formulas && &point.formulas->rules == &rules;
  auto lowered = shares ? point.formulas : std::make_shared<Formulas>(rules, point);
  scope_ = std::make_unique<Scope>(std::move(lowered), std::move(point), std::move(options));
}
Evaluator::Evaluator(Evaluator&&) noexcept = default;
Evaluator& Evaluator::operator=(Evaluator&&) noexcept = default;
Evaluator::~Evaluator() = default;

const FeynmanRules& Evaluator::rules() const { return scope_->rules; }

const Point& Evaluator::point() const { return scope_->point; }

Formulas& Evaluator::formulas() { return *scope_->formulas; }

Complex Evaluator::value(const Expr& e) { return scope_->outcome(scope_->evaluate(e)); }

LoopValue Evaluator::parts(const Expr& e) {
  const Number number = scope_->evaluate(e);
  return {number.dispersive, number.absorptive, number.pole};
}

std::vector<std::vector<Complex>> Evaluator::tables(const std::vector<NodeId>& nodes,
                                                    const std::vector<Lowering::Variable>& variables,
                                                    const std::vector<bool>& wanted) {
  std::vector<std::vector<Complex>> values(nodes.size(), std::vector<Complex>(wanted.size()));
  scope_->locating([&] { scope_->fillTables(nodes, variables, wanted, values); });
  scope_->forget();
  return values;
}

double Evaluator::termSize(const Expr& e) {
  if (e.isCall(Tag::Plus) || e.isCall(Tag::Times)) {
    double size = e.isCall(Tag::Plus) ? 0 : 1;
    for (const Expr& operand : e.args()) {
      const double part = termSize(operand);
      if (e.isCall(Tag::Times) && part == 0) return 0;
      size = e.isCall(Tag::Plus) ? size + part : size * part;
    }
    return size;
  }
  if (e.isCall(Tag::Conjugate, 1) || e.isCall(Tag::Re, 1)) return termSize(e[0]);
  if (e.isCall(Tag::Power, 2) && e[1].isNumber() && e[1].toDouble() > 0) {
    return std::pow(termSize(e[0]), e[1].toDouble());
  }
  if (e.isCall() && e.name().starts_with("SUN")) return 1;
  const double size = std::abs(value(e));
  return std::isfinite(size) ? size : 0;
}

double Evaluator::loopMass(const Expr& field) {
  return value(Expr::call(Tag::Mass, {field, Expr::symbol(Tag::Loop)})).real();
}

bool Evaluator::isConstant(const Expr& name) { return rules().definition(name) != nullptr; }

const std::set<Expr>& Evaluator::freeSymbols() const { return scope_->free; }

}  // namespace feynct
