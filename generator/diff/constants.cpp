#include <algorithm>
#include <cmath>

#include "check/report.hpp"
#include "diff/comparisons.hpp"
#include "numeric/one_loop.hpp"
#include "syntax/printer.hpp"

namespace feynct::diff {
namespace {

class ConstantComparer {
 public:
  ConstantComparer(const Files& files, const Sample& sample, const UsedConstants& used)
      : files_(files), sample_(sample), used_(used) {
    for (const std::string& name : sample.point.names()) parameters_.insert(name);
    own_.reserve(2);
    borrowing_.reserve(2);
    for (int side = 0; side < 2; ++side) {
      EvaluatorOptions options = sample.options;
      options.constants = [this, side](const Expr& name) -> std::optional<LoopValue> {
        if (name != current_ && isConstant(side, name) && (defines(0, name) || defines(1, name))) {
          mentioned_[side].insert(name);
          add(name);
        }
        return std::nullopt;
      };
      own_.emplace_back(files.rules[side], sample.point, options);
      options.constants = [this, side](const Expr& name) -> std::optional<LoopValue> {
        if (!isConstant(side, name) || !defines(1 - side, name)) return std::nullopt;
        return own_[1 - side].parts(name);
      };
      borrowing_.emplace_back(files.rules[side], sample.point, options);
    }
  }

  ConstantComparison run() {
    for (const std::set<Expr>& constants : used_) {
      for (const Expr& constant : constants) add(constant);
    }
    evaluateAll();
    if (!sample_.forBranches) addUnusedRules();
    std::sort(constants_.begin(), constants_.end());
    ConstantComparison result;
    for (const Expr& constant : std::vector(constants_)) {
      for (int side = 0; side < 2; ++side) result.defined[side] += defines(side, constant) ? 1 : 0;
      if (const std::optional<ConstantFinding> finding = compare(constant)) merge(*finding, result.findings);
    }
    for (const Evaluator& evaluator : own_) {
      result.freeSymbols.insert(evaluator.freeSymbols().begin(), evaluator.freeSymbols().end());
    }
    return result;
  }

 private:
  /// A file may also fix a constant by an assignment, such as _dV = 0.
  bool isConstant(int side, const Expr& name) const { return resolved(files_.rules[side], name) == name; }
  bool defines(int side, const Expr& name) const { return files_.rules[side].definition(name) != nullptr; }
  bool hasValue(int side, const Expr& name) const { return !isConstant(side, name) || defines(side, name); }

  void add(const Expr& constant) {
    if (seen_.insert(constant).second) constants_.push_back(constant);
  }

  /// Evaluating a constant adds those that it mentions.
  void evaluateAll() {
    for (; evaluated_ < constants_.size(); ++evaluated_) {
      const Expr constant = constants_[evaluated_];
      for (int side = 0; side < 2; ++side) evaluateDefinition(side, constant);
    }
  }

  void evaluateDefinition(int side, const Expr& constant) {
    current_ = constant;
    if (const auto definition = files_.rules[side].definition(constant);
        definition && isConstant(side, constant)) {
      own_[side].parts(definition->value);
    }
  }

  void addUnusedRules() {
    int largestIndex = 4;
    for (const IndexType& type : files_.rules[0].indexTypes) {
      if (!isColourIndex(type.name)) largestIndex = std::max(largestIndex, type.range);
    }
    std::vector<Expr> unused;
    for (const FeynmanRules& rules : files_.rules) {
      for (const Expr& pattern : rules.constantPatterns) {
        const auto fits = [&](const Expr& constant) {
          return constant.name() == pattern.name() && matchIndices(pattern, constant);
        };
        if (std::ranges::none_of(constants_, fits)) unused.push_back(pattern);
      }
    }
    for (const Expr& pattern : unused) {
      const bool literal = std::ranges::none_of(pattern.args(), [](const Expr& arg) { return arg.isCall(); });
      for (const Expr& instance : smallInstances(pattern, largestIndex)) {
        // Blanks are not used to find what only one file defines: a rule may be wider than it is meant.
        const bool wanted =
            literal || (defines(0, instance) && defines(1, instance)) || !isKnownToBoth(pattern);
        if (wanted && (literal || makesSense(instance))) add(instance);
      }
    }
    evaluateAll();
  }

  bool isKnownToBoth(const Expr& pattern) const {
    return std::ranges::all_of(files_.rules, [&](const FeynmanRules& rules) {
      return holds(rules.constantPatterns, pattern.name(), &Expr::name);
    });
  }

  /// Whether the indices lead to particles and parameters that exist.
  bool makesSense(const Expr& instance) const {
    for (int side = 0; side < 2; ++side) {
      try {
        if (!defines(side, instance)) continue;
        Evaluator trial(files_.rules[side], sample_.point, sample_.options);
        if (!std::isfinite(std::abs(trial.value(instance)))) return false;
        const auto isOutOfRange = [&](const Expr& free) {
          return free.isCall() && parameters_.contains(free.name());
        };
        if (std::ranges::any_of(trial.freeSymbols(), isOutOfRange)) return false;
      } catch (const InputError&) {
        return false;
      }
    }
    return true;
  }

  std::vector<std::string> differingParts(const LoopValue& a, const LoopValue& b, const Expr& constant) {
    double size = 0;
    for (const Complex part : {a.pole, a.dispersive, a.absorptive, b.pole, b.dispersive, b.absorptive}) {
      if (std::isfinite(std::abs(part))) size = std::max(size, std::abs(part));
    }
    for (int side = 0; side < 2; ++side) {
      const auto definition = isConstant(side, constant) ? files_.rules[side].definition(constant) : nullptr;
      if (definition) size = std::max(size, own_[side].termSize(definition->value));
    }
    std::vector<std::string> parts;
    if (distance(a.pole, b.pole) > kTolerance * size) parts.emplace_back("pole");
    if (distance(a.dispersive, b.dispersive) > kTolerance * size) parts.emplace_back("dispersive");
    if (distance(a.absorptive, b.absorptive) > kTolerance * size) parts.emplace_back("absorptive");
    return parts;
  }

  /// No unknown can stand for a pole that is written out, so this computes it from each file's diagrams.
  bool haveTheSamePole(const Expr& constant) {
    while (poles_.size() < 2) poles_.push_back(poleEvaluator(files_.rules[poles_.size()], sample_.point));
    try {
      const Complex a = poles_[0].parts(constant).pole, b = poles_[1].parts(constant).pole;
      return std::abs(a - b) <= kCheckTolerance * (std::abs(a) + std::abs(b));
    } catch (const InputError&) {
      return false;
    }
  }

  std::optional<ConstantFinding> compare(const Expr& constant) {
    current_ = constant;
    ConstantFinding finding{{.name = toString(constant)}};
    finding.instances = {finding.name};
    const std::array definitions{files_.rules[0].definition(constant), files_.rules[1].definition(constant)};
    if (const auto& definition = definitions[0]) finding.inA = definition->where;
    if (const auto& definition = definitions[1]) finding.inB = definition->where;
    if (!hasValue(0, constant) && !hasValue(1, constant)) return std::nullopt;
    if (!hasValue(0, constant) || !hasValue(1, constant)) return oneSided(constant, std::move(finding));

    const std::array values{own_[0].parts(constant), own_[1].parts(constant)};
    finding.parts = differingParts(values[0], values[1], constant);
    const bool closedForm = std::ranges::any_of(definitions, [](const auto& definition) {
      return definition && contains(definition->value, Expr::symbol(Tag::Divergence));
    });
    if (closedForm && haveTheSamePole(constant)) std::erase(finding.parts, "pole");
    if (finding.parts.empty()) return std::nullopt;
    for (int side = 0; side < 2; ++side) {
      const auto& definition = definitions[side];
      if (!definition || !isConstant(side, constant)) continue;
      const LoopValue withTheirs = borrowing_[side].parts(definition->value);
      if (differingParts(withTheirs, values[1 - side], constant).empty()) return std::nullopt;
    }
    return finding;
  }

  /// No difference is a constant that only helps to define others, an element that no coupling needs of a
  /// matrix that both files have, or a zero that one file leaves out.
  std::optional<ConstantFinding> oneSided(const Expr& constant, ConstantFinding finding) {
    const int side = hasValue(0, constant) ? 0 : 1;
    finding.status = side == 0 ? DiffStatus::OnlyInA : DiffStatus::OnlyInB;
    if (used_[1 - side].contains(constant) || mentioned_[1 - side].contains(constant)) {
      finding.remark = std::string(side == 0 ? "B" : "A") + " uses it but does not define it";
      return finding;
    }
    const bool spare = mentioned_[side].contains(constant) || isKnownToBoth(constant);
    if (spare && !used_[side].contains(constant)) return std::nullopt;
    if (differingParts(own_[side].parts(constant), {}, constant).empty()) return std::nullopt;
    return finding;
  }

  /// One rule gives one finding.
  static void merge(const ConstantFinding& finding, std::vector<ConstantFinding>& findings) {
    const auto same = std::ranges::find_if(findings, [&](const ConstantFinding& other) {
      return other.status == finding.status &&
             ((other.inA && other.inA == finding.inA) || (other.inB && other.inB == finding.inB));
    });
    if (same == findings.end()) return findings.push_back(finding);
    same->instances.push_back(finding.name);
    for (const std::string& part : finding.parts) {
      if (!holds(same->parts, part)) same->parts.push_back(part);
    }
  }

  const Files& files_;
  const Sample& sample_;
  const UsedConstants& used_;
  std::vector<Evaluator> own_;        ///< Each file with its own constants.
  std::vector<Evaluator> borrowing_;  ///< Each file with those of the other.
  std::vector<Evaluator> poles_;
  UsedConstants mentioned_;  ///< In definitions.
  std::set<std::string> parameters_;
  Expr current_;
  std::vector<Expr> constants_;
  std::set<Expr> seen_;
  std::size_t evaluated_ = 0;
};

}  // namespace

ConstantComparison compareConstants(const Files& files, const Sample& sample, const UsedConstants& used) {
  return ConstantComparer(files, sample, used).run();
}

}  // namespace feynct::diff
