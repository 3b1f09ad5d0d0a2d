#include "numeric/one_loop.hpp"

#include <memory>

#include "feynct/point_loops.hpp"
#include "ir/resolve.hpp"
#include "numeric/theory.hpp"
#include "numeric/vertex_value.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// The loop functions at one point, and at those that replacements make of it.
class LoopFunctions {
 public:
  explicit LoopFunctions(const FeynmanRules& rules, runtime::Regularization regularization = {},
                         const runtime::Regulators& regulators = {})
      : rules_(rules), regularization_(regularization), regulators_(regulators) {}

  runtime::PointLoops& at(const Point& point, const LoopCall::Replacements& replacements = {}) {
    for (auto& [made, loops] : byReplacements_) {
      if (made == replacements) return *loops;
    }
    const auto source = [this, point](const VertexFilter& keep) { return makeTheory(rules_, point, keep); };
    auto loops = std::make_unique<runtime::PointLoops>(source, regularization_, regulators_);
    return *byReplacements_.emplace_back(replacements, std::move(loops)).second;
  }

 private:
  const FeynmanRules& rules_;
  runtime::Regularization regularization_;
  runtime::Regulators regulators_;
  std::vector<std::pair<LoopCall::Replacements, std::unique_ptr<runtime::PointLoops>>> byReplacements_;
};

/// Answers PoleMass and MassShift, with an evaluator of its own for the two-point counterterms.
class PoleMasses {
 public:
  PoleMasses(std::shared_ptr<LoopFunctions> functions, Evaluator constants)
      : functions_(std::move(functions)), constants_(std::move(constants)) {}

  std::optional<LoopValue> evaluate(const Expr& e) {
    if (!e.isCall(Tag::PoleMass) && !e.isCall(Tag::MassShift)) return std::nullopt;
    if (e.size() != 1) throw InputError(e.where(), e.name() + " takes one field");
    runtime::PointLoops& loops = functions_->at(constants_.point());
    const runtime::Theory& theory = loops.particles();
    const int position = findParticle(theory, e[0]);
    const runtime::Particle& particle = theory.particles[position];
    if (isUnphysical(particle)) {
      throw InputError(e.where(), toString(e[0]) + " is a ghost or a Goldstone boson, and has no pole mass");
    }
    try {
      const double mass = loops.poleMass(position, counterterm(theory, particle));
      return LoopValue{e.isCall(Tag::PoleMass) ? mass : mass - std::abs(particle.mass), 0, 0};
    } catch (const runtime::Error& error) {
      throw PointError(e.where(), error.message());
    }
  }

 private:
  bool isUnphysical(const runtime::Particle& particle) const {
    if (particle.kind != runtime::Kind::Scalar) return particle.kind == runtime::Kind::Ghost;
    const Expr gauge = resolved(constants_.rules(),
                                Expr::call(Tag::GaugeXi, {memberOf({particle.kind, particle.classNumber})}));
    return gauge.isCall(Tag::GaugeXi, 1) && gauge[0].isSymbol();
  }

  /// Its only colour structure is the unit matrix.
  runtime::Rows counterterm(const runtime::Theory& theory, const runtime::Particle& particle) {
    const Expr vertex =
        Expr::call(Tag::C, {fieldOf(theory.particles[particle.antiparticle]), fieldOf(particle)});
    const VertexValue value = vertexValue(constants_, vertex, 1);
    return value.terms.empty() ? runtime::Rows{} : value.terms[0].rows;
  }

  std::shared_ptr<LoopFunctions> functions_;
  Evaluator constants_;
};

}  // namespace

LoopHook poleHook(const FeynmanRules& rules) {
  return [functions = std::make_shared<LoopFunctions>(rules)](const LoopCall& call, const Point& point) {
    return functions->at(point, call.replacements).pole(call);
  };
}

Evaluator poleEvaluator(const FeynmanRules& rules, Point point) {
  return {rules, std::move(point), {.loops = poleHook(rules), .poleMode = true}};
}

Evaluator loopEvaluator(const FeynmanRules& rules, const Point& point, runtime::Regularization regularization,
                        const runtime::Regulators& regulators, std::set<Expr>* symbolsUsed,
                        const std::map<Expr, LoopValue>& given) {
  if (const auto fault = runtime::faultOf(regulators)) throw InputError(*fault);
  const auto functions = std::make_shared<LoopFunctions>(rules, regularization, regulators);
  const auto note = [symbolsUsed, given](const Expr& symbol) -> std::optional<LoopValue> {
    if (symbolsUsed != nullptr) symbolsUsed->insert(symbol);
    const auto found = given.find(symbol);
    return found == given.end() ? std::nullopt : std::optional(found->second);
  };
  EvaluatorOptions options{
      .loops = [functions](const LoopCall& call,
                           const Point& at) { return functions->at(at, call.replacements).value(call); },
      .constants = note,
      .delta = regulators.delta};
  const auto masses = std::make_shared<PoleMasses>(functions, Evaluator(rules, point, options));
  options.constants = [masses, note](const Expr& e) {
    const std::optional<LoopValue> value = note(e);
    return value ? value : masses->evaluate(e);
  };
  return {rules, point, std::move(options)};
}

}  // namespace feynct
