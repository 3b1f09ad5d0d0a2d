#include "numeric/one_loop.hpp"

#include <map>
#include <memory>

#include "feynct/point_loops.hpp"
#include "feynct/pole_mass.hpp"
#include "ir/resolve.hpp"
#include "numeric/pole_hook.hpp"
#include "numeric/theory.hpp"
#include "numeric/vertex_value.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// The loop functions at one point, and at those that replacements make of it.
class LoopFunctions {
 public:
  LoopFunctions(const FeynmanRules& rules, runtime::Regularization regularization,
                const runtime::Regulators& regulators)
      : rules_(rules), regularization_(regularization), regulators_(regulators), poles_(poleHook(rules)) {}

  runtime::PointLoops& at(const Point& point, const std::optional<Expr>& replacements = std::nullopt) {
    const Expr key = replacements.value_or(Expr());
    if (const auto found = byReplacements_.find(key); found != byReplacements_.end()) return found->second;
    const auto source = [this, point](const VertexFilter& keep) { return makeTheory(rules_, point, keep); };
    return byReplacements_.try_emplace(key, source, regularization_, regulators_).first->second;
  }

  LoopResult evaluate(const LoopCall& call, const Point& point) {
    if (call.kind == LoopCall::Kind::VertexFunc) {
      if (call.poleOnly) return poles_(call, point);
      throw InputError(call.where, "only the UVDivergentPart of a VertexFunc can be computed");
    }
    runtime::PointLoops& loops = at(point, call.replacements);
    const runtime::Theory& theory = loops.particles();
    const int incoming = findParticle(theory, call.incoming[0]);
    if (call.kind == LoopCall::Kind::Tadpole) return {loops.selfEnergies().tadpole(incoming)};
    const int outgoing = findParticle(theory, call.outgoing[0]);
    if (!runtime::canMix(theory.particles[incoming].kind, theory.particles[outgoing].kind)) {
      throw InputError(call.where, "there is no self-energy from " + toString(call.incoming[0]) + " to " +
                                       toString(call.outgoing[0]));
    }
    const runtime::SelfEnergy& result =
        loops.selfEnergies().between(incoming, outgoing, call.mass * call.mass);
    return call.kind == LoopCall::Kind::SelfEnergy ? result.value : result.derivative;
  }

 private:
  const FeynmanRules& rules_;
  runtime::Regularization regularization_;
  runtime::Regulators regulators_;
  LoopHook poles_;
  std::map<Expr, runtime::PointLoops> byReplacements_;
};

/// Answers PoleMass and MassShift, with an evaluator of its own for the two-point counterterms.
class PoleMasses {
 public:
  PoleMasses(std::shared_ptr<LoopFunctions> functions, Evaluator constants, double delta)
      : functions_(std::move(functions)), constants_(std::move(constants)), delta_(delta) {}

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
    const auto& onShell =
        loops.selfEnergies().between(position, position, particle.mass * particle.mass).value;
    const double mass = runtime::poleMass(particle, onShell, counterterm(theory, particle), delta_);
    if (!std::isfinite(mass)) {
      throw InputError(e.where(),
                       "the one-loop squared mass of " + toString(e[0]) + " is negative or infinite");
    }
    return LoopValue{e.isCall(Tag::PoleMass) ? mass : mass - std::abs(particle.mass), 0, 0};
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
  double delta_;
};

}  // namespace

runtime::Regularization regularizationOf(const DerivedModel& model) {
  return model.dimensionalReduction ? runtime::Regularization::DimensionalReduction
                                    : runtime::Regularization::DimensionalRegularization;
}

Evaluator loopEvaluator(const FeynmanRules& rules, const Point& point, runtime::Regularization regularization,
                        const runtime::Regulators& regulators, std::set<Expr>* symbolsUsed) {
  if (const auto fault = runtime::faultOf(regulators)) throw InputError(*fault);
  const auto functions = std::make_shared<LoopFunctions>(rules, regularization, regulators);
  const auto note = [symbolsUsed](const Expr& symbol) -> std::optional<LoopValue> {
    if (symbolsUsed != nullptr) symbolsUsed->insert(symbol);
    return std::nullopt;
  };
  EvaluatorOptions options{
      .loops = [functions](const LoopCall& call, const Point& at) { return functions->evaluate(call, at); },
      .constants = note,
      .delta = regulators.delta};
  const auto masses =
      std::make_shared<PoleMasses>(functions, Evaluator(rules, point, options), regulators.delta);
  options.constants = [masses, note](const Expr& e) {
    note(e);
    return masses->evaluate(e);
  };
  return {rules, point, std::move(options)};
}

}  // namespace feynct
