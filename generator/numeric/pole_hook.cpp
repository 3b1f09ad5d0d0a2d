#include "numeric/pole_hook.hpp"

#include <algorithm>
#include <map>
#include <memory>

#include "feynct/poles.hpp"
#include "numeric/theory.hpp"

namespace feynct {
namespace {

using runtime::Kind;

struct PolesAtPoint {
  PolesAtPoint(const FeynmanRules& rules, const Point& point) : theory(makeTheory(rules, point)) {}
  runtime::Theory theory;
  runtime::PoleCalculator calculator{theory};
};

/// Outgoing particles first, as incoming antiparticles.
runtime::Legs incomingLegs(const runtime::Theory& theory, const LoopCall& call) {
  if (call.incoming.empty() || call.incoming.size() + call.outgoing.size() > 4) {
    throw InputError(call.where, "a loop function needs an incoming field, and four fields at most");
  }
  runtime::Legs legs{-1, -1, -1, -1};
  auto leg = legs.begin();
  for (const Expr& field : call.outgoing) *leg++ = theory.particles[findParticle(theory, field)].antiparticle;
  for (const Expr& field : call.incoming) *leg++ = findParticle(theory, field);
  return legs;
}

/// In FormCalc's convention: the 1PI function is i Sigma, but -i g Sigma for the transverse part of vectors,
/// and i k^mu Sigma between a scalar and a vector, with k the incoming momentum.
std::array<Complex, 4> functionPole(PolesAtPoint& poles, const LoopCall& call) {
  runtime::Legs legs = incomingLegs(poles.theory, call);
  const std::vector<Kind> kinds = poles.theory.kinds({legs});
  const auto all = [&](Kind kind) { return std::ranges::count(kinds, kind) == std::ssize(kinds); };
  const Complex minusI(0, -1);
  if (call.kind == LoopCall::Kind::VertexFunc) {
    const bool yukawa =
        std::ranges::is_permutation(kinds, std::array{Kind::Fermion, Kind::Fermion, Kind::Scalar}) &&
        kinds[call.outgoing.size()] == Kind::Fermion;
    if (yukawa || (kinds.size() > 2 && all(Kind::Scalar))) return poles.calculator.vertexPole(legs);
    throw InputError(
        call.where,
        "VertexFunc is available for three or four scalars, and for {fermion, scalar} -> {fermion}");
  }
  if (kinds.size() != 2) return {all(Kind::Scalar) ? minusI * poles.calculator.pole(legs).values[0] : 0};

  const bool scalarComesIn = kinds == std::vector{Kind::Vector, Kind::Scalar};
  if (scalarComesIn) std::swap(legs[0], legs[1]);
  if (runtime::rowCount(kinds) == 0) return {};
  std::array<Complex, 6> values = poles.calculator.pole(legs).values;
  for (Complex& value : values) value *= all(Kind::Vector) ? -minusI : minusI;
  const bool derivative = call.kind == LoopCall::Kind::DSelfEnergy;
  if (kinds[0] == kinds[1] && kinds[0] != Kind::Fermion) {
    return {derivative ? values[0] : values[0] * (call.mass * call.mass) + values[1]};
  }
  if (derivative) return {};
  if (kinds[0] == Kind::Fermion) return {values[0], values[1], values[2], values[3]};
  return {scalarComesIn ? values[0] : -values[0]};
}

}  // namespace

LoopHook poleHook(const FeynmanRules& rules) {
  const auto byReplacements = std::make_shared<std::map<Expr, PolesAtPoint>>();
  return [&rules, byReplacements](const LoopCall& call, const Point& point) {
    PolesAtPoint& poles =
        byReplacements->try_emplace(call.replacements.value_or(Expr()), rules, point).first->second;
    const std::array<Complex, 4> values = functionPole(poles, call);
    LoopResult result{};
    for (std::size_t part = 0; part < result.size(); ++part) result[part].pole = values[part];
    return result;
  };
}

Evaluator poleEvaluator(const FeynmanRules& rules, Point point) {
  return {rules, std::move(point), {.loops = poleHook(rules), .poleMode = true}};
}

}  // namespace feynct
