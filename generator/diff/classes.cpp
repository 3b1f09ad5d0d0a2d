#include <fmt/format.h>

#include <algorithm>

#include "diff/comparisons.hpp"
#include "ir/particle_names.hpp"
#include "ir/resolve.hpp"
#include "syntax/printer.hpp"

namespace feynct::diff {
namespace {

/// A class of one file.
struct ClassView {
  Evaluator& evaluator;
  int position;

  const FeynmanRules& rules() const { return evaluator.rules(); }
  const ParticleClass& particle() const { return rules().classes[position]; }

  /// Ranges and colour, but not the names of flavour indices.
  std::string indices() const {
    const auto ranges = mapped(particle().indices, [&](const std::string& type) {
      return (isColourIndex(type) ? type + " " : "") + std::to_string(indexRange(rules(), type));
    });
    return fmt::format("{{{}}}", fmt::join(ranges, ", "));
  }

  Expr field(const std::vector<int>& flavour) const { return memberOf(particle(), flavour); }
};

void addProperty(ClassFinding& finding, const std::string& property, const std::string& a,
                 const std::string& b) {
  if (a == b || holds(finding.properties, property)) return;
  finding.properties.push_back(property);
  finding.remark +=
      fmt::format("{}{} is {} in A, {} in B", finding.remark.empty() ? "" : "; ", property, a, b);
}

void compareClass(const ClassView& a, const ClassView& b, ClassFinding& finding) {
  const auto truth = [](bool value) { return value ? "True" : "False"; };
  const auto compareValues = [&](const std::string& property, const Expr& inA, const Expr& inB) {
    if (inA == inB) return;
    const Complex x = a.evaluator.value(inA), y = b.evaluator.value(inB);
    if (distance(x, y) > kTolerance * std::abs(x))
      addProperty(finding, property, toString(inA), toString(inB));
  };
  addProperty(finding, "SelfConjugate", truth(a.particle().selfConjugate), truth(b.particle().selfConjugate));
  addProperty(finding, "Indices", a.indices(), b.indices());
  addProperty(finding, "Excluded", truth(isExcluded(a.rules(), a.position)),
              truth(isExcluded(b.rules(), b.position)));
  if (hasQuantumNumbers(a.rules()) && hasQuantumNumbers(b.rules())) {
    compareValues("QuantumNumbers", plus(a.particle().quantumNumbers), plus(b.particle().quantumNumbers));
  }

  const Expr gauge = Expr::call(Tag::GaugeXi, {a.field({})});
  const Expr gaugeA = resolved(a.rules(), gauge), gaugeB = resolved(b.rules(), gauge);
  if (gaugeA != gauge && gaugeB != gauge) compareValues("GaugeXi", gaugeA, gaugeB);

  if (a.indices() != b.indices()) return;
  for (const std::vector<int>& flavour : flavoursOf(a.rules(), a.particle())) {
    const Expr mass = Expr::call(Tag::Mass, {a.field(flavour)});
    compareValues("Mass", resolved(a.rules(), mass), resolved(b.rules(), mass));
    if (!a.particle().loopMass && !b.particle().loopMass) continue;
    const Expr loopMass = Expr::call(Tag::Mass, {a.field(flavour), Expr::symbol(Tag::Loop)});
    compareValues("Mass[Loop]", resolved(a.rules(), loopMass), resolved(b.rules(), loopMass));
  }
}

}  // namespace

bool hasQuantumNumbers(const FeynmanRules& rules) {
  return std::ranges::any_of(rules.classes,
                             [](const ParticleClass& particle) { return !particle.quantumNumbers.empty(); });
}

std::vector<ClassFinding> compareClasses(const Files& files, const Sample& sample) {
  std::array evaluators{Evaluator(files.rules[0], sample.point, sample.options),
                        Evaluator(files.rules[1], sample.point, sample.options)};
  std::vector<ClassFinding> findings;
  for (int side = 0; side < 2; ++side) {
    const FeynmanRules &rules = files.rules[side], &other = files.rules[1 - side];
    const ParticleNames names(rules, files.model);
    for (int i = 0; i < static_cast<int>(rules.classes.size()); ++i) {
      const int partner = findClass(other, rules.classes[i]);
      if (isExcluded(rules, i) && (partner < 0 || isExcluded(other, partner))) continue;
      ClassFinding finding{{DiffStatus::Differs, toString(toExpr(rules, {i})), names.symbol(i)}};
      (side == 0 ? finding.inA : finding.inB) = rules.classes[i].where;
      if (partner < 0) {
        finding.status = side == 0 ? DiffStatus::OnlyInA : DiffStatus::OnlyInB;
      } else if (side == 0) {
        finding.inB = other.classes[partner].where;
        compareClass({evaluators[0], i}, {evaluators[1], partner}, finding);
      }
      if (partner < 0 || !finding.properties.empty()) findings.push_back(std::move(finding));
    }
  }
  return findings;
}

}  // namespace feynct::diff
