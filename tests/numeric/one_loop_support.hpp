#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

#include "api/loader.hpp"
#include "derive/derive.hpp"
#include "feynct/pole_mass.hpp"
#include "numeric/one_loop.hpp"
#include "numeric/scheme.hpp"
#include "numeric/theory.hpp"
#include "support/read_back.hpp"
#include "support/support.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct::test {

inline testing::AssertionResult isClose(Complex actual, Complex expected, double relative, double scale = 0) {
  if (std::abs(actual - expected) <= relative * std::max(scale, std::abs(expected)))
    return testing::AssertionSuccess();
  return testing::AssertionFailure() << actual << " is not " << expected << ": off by "
                                     << std::abs(actual - expected);
}

/// A model file at one point, with its self-energies and its two-point counterterms.
class OneLoopModel {
 public:
  using Parts = std::array<Complex, 4>;

  OneLoopModel(const FeynmanRules& rules, const Point& point, runtime::Regularization regularization,
               const runtime::Regulators& regulators = {})
      : evaluator(loopEvaluator(rules, point, regularization, regulators)), regulators(regulators) {
    const runtime::Theory particles = makeTheory(evaluator, [](const runtime::Legs&) { return false; });
    theory =
        makeTheory(evaluator, [&](const runtime::Legs& legs) { return entersSelfEnergies(particles, legs); });
    theory.regularization = regularization;
    addCounterterms(theory, evaluator, [&](const runtime::Legs& legs) {
      return legs[2] < 0 && particles.particles[legs[0]].kind != runtime::Kind::Ghost;
    });
    counterterms_.emplace(theory, theory.counterterms);
    selfEnergies.emplace(theory, regulators);
  }
  OneLoopModel(const OneLoopModel&) = delete;
  OneLoopModel& operator=(const OneLoopModel&) = delete;

  Complex value(const std::string& text) { return evaluator.value(parseExpression(text)); }
  double real(const std::string& text) { return value(text).real(); }
  int particle(const std::string& field) const { return findParticle(theory, parseExpression(field)); }
  double mass(int position) const { return theory.particles[position].mass; }

  /// The renormalized self-energy and its derivative. Without `absorptive`, ReTilde is applied to the loops.
  std::pair<Parts, Parts> renormalized(int in, int out, double pSquared, bool absorptive = true) {
    const runtime::Kind from = theory.particles[in].kind, to = theory.particles[out].kind;
    const runtime::Rows rows =
        counterterms_->contracted({theory.particles[out].antiparticle, in, -1, -1}, runtime::kFirstColours);
    Parts value = runtime::countertermFormFactors(from, to, rows, pSquared);
    Parts slope = runtime::countertermFormFactors(from, to, rows, 1e8);
    const Parts atRest = runtime::countertermFormFactors(from, to, rows, 0);
    const runtime::SelfEnergy& loops = selfEnergies->between(in, out, pSquared);
    const auto total = [&](const runtime::LoopValue& x) {
      return (absorptive ? x : reTilde(x)).total(regulators.delta);
    };
    for (int i = 0; i < 4; ++i) {
      value[i] += total(loops.value[i]);
      slope[i] = (slope[i] - atRest[i]) / 1e8 + total(loops.derivative[i]);
    }
    return {value, slope};
  }

  /// The self-energy from the vertices in which all legs but one are among `inLoop` or their antiparticles.
  runtime::SelfEnergy fromLoopsOf(const std::vector<int>& inLoop, int external, double pSquared) const {
    runtime::Theory part = theory;
    std::erase_if(part.vertices, [&](const runtime::Vertex& vertex) {
      const auto among = [&](const std::vector<int>& set) {
        return std::ranges::count_if(vertex.legs, [&](int leg) {
          return leg >= 0 &&
                 std::ranges::count(set, leg) + std::ranges::count(set, theory.particles[leg].antiparticle) >
                     0;
        });
      };
      std::vector<int> all = inLoop;
      all.push_back(external);
      return among(inLoop) < 2 || among(all) < vertex.size();
    });
    return runtime::SelfEnergies(part, regulators).between(external, external, pSquared);
  }

  Evaluator evaluator;
  runtime::Regulators regulators;
  runtime::Theory theory;
  std::optional<runtime::SelfEnergies> selfEnergies;

 private:
  std::optional<runtime::VertexTable> counterterms_;
};

/// A shipped model under some settings, which are written as for --set.
struct ShippedScheme {
  explicit ShippedScheme(const std::string& name, const std::vector<std::string>& settings = {})
      : model(derived(name)),
        rules(readBack(model, parseSettings(settings))),
        switches(switchValues(model.switches, parseSettings(settings))) {}

  static const DerivedModel& derived(const std::string& name) {
    static std::map<std::string, DerivedModel> models;
    const auto found = models.find(name);
    return found != models.end() ? found->second : models[name] = deriveModel(modelPath(name));
  }

  Point randomPoint(std::uint64_t seed) const {
    return feynct::randomPoint(model.parameters, switches, seed);
  }
  OneLoopModel at(const Point& point, const runtime::Regulators& regulators = {}) const {
    return {rules, point, regularizationOf(model), regulators};
  }
  Evaluator evaluatorAt(const Point& point, const runtime::Regulators& regulators = {}) const {
    return loopEvaluator(rules, point, regularizationOf(model), regulators);
  }

  const DerivedModel& model;
  FeynmanRules rules;
  SwitchValues switches;
};

/// A real point whose sfermions do not mix, but for what `changes` does to it.
inline Point plainMssmPoint(double softMass, const std::map<std::string, Complex>& changes = {}) {
  std::map<std::string, Complex> values{{"TB", 10},     {"MUE", 400},   {"MHp", softMass},
                                        {"Mino1", 150}, {"Mino2", 250}, {"Mino3", 900}};
  for (int g = 1; g <= 3; ++g) {
    for (const char* soft : {"MSL2", "MSE2", "MSQ2", "MSU2", "MSD2"})
      values[fmt::format("{}[{}]", soft, g)] = softMass * softMass;
    for (int t = 2; t <= 4; ++t)
      values[fmt::format("Af[{0}, {1}, {1}]", t, g)] = t == 3 ? 400 / 10.0 : 400 * 10.0;
  }
  for (const auto& [name, value] : changes) values[name] = value;
  std::map<Expr, Complex> inputs;
  for (const auto& [name, value] : values) inputs[parseExpression(name)] = value;
  const DerivedModel& model = ShippedScheme::derived("mssm");
  return pointFromInputs(model.parameters, switchValues(model.switches, {}), inputs);
}

/// Each barred constant, and the unbarred one in the place that the Hermitian conjugate gives it.
inline std::vector<std::pair<Expr, Expr>> barredPairs(const DerivedModel& model, Evaluator& evaluator) {
  std::vector<std::pair<Expr, Expr>> pairs;
  for (const Expr& barred : allConstants(model, evaluator)) {
    if (!barred.name().starts_with("dZbar")) continue;
    const std::string name = "dZ" + barred.name().substr(5);
    std::vector<Expr> indices = barred.args();
    // The fields of antifermions multiply their constants from the left; those of antisfermions do not.
    if (name.starts_with("dZf")) std::swap(indices[1], indices[2]);
    pairs.emplace_back(barred, barred.isCall() ? Expr::call(name, indices) : Expr::symbol(name));
  }
  return pairs;
}

}  // namespace feynct::test
