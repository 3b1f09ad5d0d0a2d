#include "feynct/inputs.hpp"

#include <cmath>

#include "feynct/error.hpp"

namespace feynct::runtime {
namespace {

constexpr int kGenerations = 3;
constexpr std::size_t kMissingListed = 6;
/// Input blocks at a higher scale hold boundary conditions, not the parameters of a spectrum.
constexpr double kHighestInputScale = 1e6;

struct ComplexEntry {
  Complex value;
  int line = 0;
};

std::optional<ComplexEntry> complexEntry(const Slha& file, const std::string& block, const Slha::Key& key) {
  const auto real = file.find(block, key);
  const auto imaginary = file.find("IM" + block, key);
  if (real) return ComplexEntry{{real->value, imaginary ? imaginary->value : 0}, real->line};
  if (imaginary && imaginary->value != 0) return ComplexEntry{{0, imaginary->value}, imaginary->line};
  return std::nullopt;
}

void checkRequirement(const Slha& file, const InputMap::Requirement& requirement) {
  const auto entry = file.find(requirement.block, requirement.key);
  if ((entry ? entry->value : 0) == requirement.value) return;
  throw Error(file.name(), entry ? entry->line : 0,
              entryName(requirement.block, requirement.key) + " is " +
                  (entry ? shortNumber(entry->value) : "absent") + ", not " + shortNumber(requirement.value) +
                  ": " + requirement.otherwise);
}

void checkDiagonal(const Slha& file, const std::string& block) {
  const auto element = [&](int i, int j) {
    return complexEntry(file, block, {i, j}).value_or(ComplexEntry{});
  };
  for (int i = 1; i <= kGenerations; ++i) {
    for (int j = 1; j <= kGenerations; ++j) {
      const double size = std::abs(element(i, j).value);
      if (i == j || size == 0) continue;
      const double diagonal = std::max(std::abs(element(i, i).value), std::abs(element(j, j).value));
      if (size <= kFlavourTolerance * diagonal) continue;
      throw Error(file.name(), element(i, j).line,
                  entryName(block, {i, j}) + " violates flavour, which the model conserves: its size is " +
                      shortNumber(size) + ", more than " + shortNumber(100 * kFlavourTolerance) +
                      "% of the diagonal's " + shortNumber(diagonal));
    }
  }
}

void checkInputScale(const Slha& file, const std::string& name, const SlhaSource::Power& power) {
  const std::string& block = power.block;
  if (block != "EXTPAR" &&
      (block.size() < 2 || block.compare(block.size() - 2, 2, "IN") != 0 || power.key.size() != 2)) {
    return;
  }
  const auto scale = file.find("EXTPAR", {0});
  if (!scale || scale->value <= kHighestInputScale) return;
  throw Error(file.name(), scale->line,
              name + " is given only in " + entryName(block, power.key) + ", at the scale " +
                  shortNumber(scale->value) +
                  " GeV of EXTPAR 0: run a spectrum generator on this file first");
}

/// "TU 3 3 / YU 3 3"
std::string sourceName(const SlhaSource& source) {
  std::string text = source.factor == 1 ? "" : shortNumber(source.factor);
  for (const SlhaSource::Power& power : source.powers) {
    const double size = std::abs(power.exponent);
    const std::string entry = entryName(power.block, power.key);
    if (power.exponent < 0) text += text.empty() ? "1 / " : " / ";
    if (power.exponent > 0 && !text.empty()) text += " * ";
    text += size == 1 ? entry : size == 0.5 ? "sqrt(" + entry + ")" : "(" + entry + ")^" + shortNumber(size);
  }
  return text;
}

Complex raised(Complex base, double exponent) {
  if (exponent == 1) return base;
  if (base.imag() != 0) return exponent == -1 ? 1.0 / base : std::pow(base, exponent);
  return std::copysign(std::pow(std::abs(base.real()), exponent), base.real());
}

/// Looks for one input in a file.
class InputSearch {
 public:
  InputSearch(const Slha& file, const InputRule& rule) : file_(file), rule_(rule) {}

  std::optional<InputValue> run() {
    for (const SlhaSource& source : rule_.sources) {
      if (auto value = from(source)) return value;
    }
    if (!unusable_.empty()) throw Error(file_.name(), unusableLine_, unusable_);
    return std::nullopt;
  }

 private:
  std::optional<InputValue> from(const SlhaSource& source) {
    Complex value = source.factor;
    std::string lackingDivisor;
    int line = 0;
    for (const SlhaSource::Power& power : source.powers) {
      const auto entry = complexEntry(file_, power.block, power.key);
      if (power.exponent < 0 && (!entry || entry->value == 0.0)) {
        lackingDivisor = entryName(power.block, power.key);
        continue;
      }
      if (!entry) return std::nullopt;
      check(power, *entry);
      value *= raised(entry->value, power.exponent);
      if (line == 0) line = entry->line;
    }
    if (!lackingDivisor.empty() && line != 0 && value != 0.0) {
      unusable_ = rule_.name + " is " + sourceName(source) + ", but " + lackingDivisor + " is absent or zero";
      unusableLine_ = line;
    }
    if (!lackingDivisor.empty() || line == 0) return std::nullopt;
    if (rule_.mass && rule_.defaultValue && value == 0.0) return std::nullopt;
    if (rule_.mass && value.real() < 0) {
      throw Error(file_.name(), line, sourceName(source) + " is negative, but " + rule_.name + " is a mass");
    }
    const auto scale = file_.scale(source.powers.front().block);
    return InputValue{rule_.name, rule_.complex ? value : value.real(),
                      sourceName(source) + " (line " + std::to_string(line) +
                          (scale ? ", Q = " + shortNumber(*scale) : "") + ")"};
  }

  void check(const SlhaSource::Power& power, const ComplexEntry& entry) const {
    checkInputScale(file_, rule_.name, power);
    const std::string name = entryName(power.block, power.key);
    if (!rule_.complex && std::abs(entry.value.imag()) > 1e-8 * std::abs(entry.value)) {
      throw Error(file_.name(), entry.line, "IM" + name + " is not zero, but " + rule_.name + " is real");
    }
    if (power.exponent != std::round(power.exponent) && entry.value.real() < 0) {
      throw Error(file_.name(), entry.line,
                  name + " is negative (" + shortNumber(entry.value.real()) + "), but " + rule_.name +
                      " is its root; a negative squared mass is a tachyon");
    }
  }

  const Slha& file_;
  const InputRule& rule_;
  std::string unusable_;
  int unusableLine_ = 0;
};

/// The value of one of the inputs that can stand in for each other.
std::optional<InputValue> resolveOne(const std::vector<const InputRule*>& rules, const Slha* file,
                                     const std::map<std::string, Complex>& overrides) {
  std::optional<InputValue> value;
  for (const InputRule* rule : rules) {
    const auto given = overrides.find(rule->name);
    if (given == overrides.end()) continue;
    if (value) throw Error(value->name + " and " + rule->name + " follow from each other: give only one");
    if (!rule->complex && given->second.imag() != 0) throw Error(rule->name + " must be real");
    if (rule->mass && given->second.real() < 0)
      throw Error(rule->name + " is a mass, and cannot be negative");
    value = InputValue{rule->name, given->second, "set by the user"};
  }
  for (const InputRule* rule : rules) {
    if (!value && file != nullptr) value = InputSearch(*file, *rule).run();
  }
  for (const InputRule* rule : rules) {
    if (!value && rule->defaultValue) value = InputValue{rule->name, *rule->defaultValue, "default"};
  }
  return value;
}

std::string missingLine(const std::vector<const InputRule*>& rules) {
  std::string text;
  for (const InputRule* rule : rules) {
    text += (text.empty() ? "" : "; or ") + rule->name;
    for (const SlhaSource& source : rule->sources) {
      text += (&source == rule->sources.data() ? " from " : " or ") + sourceName(source);
    }
  }
  return text;
}

}  // namespace

std::vector<InputValue> resolveInputs(const InputMap& map, const Slha* file,
                                      const std::map<std::string, Complex>& overrides) {
  if (file != nullptr) {
    for (const InputMap::Requirement& requirement : map.requirements) checkRequirement(*file, requirement);
    for (const std::string& block : map.diagonalBlocks) checkDiagonal(*file, block);
  }
  std::vector<InputValue> values;
  std::size_t missing = 0;
  std::string message;
  for (std::size_t k = 0; k < map.inputs.size(); ++k) {
    const InputRule& rule = map.inputs[k];
    if (rule.alternative >= 0 && rule.alternative < static_cast<int>(k)) continue;
    std::vector<const InputRule*> rules{&rule};
    if (rule.alternative >= 0) rules.push_back(&map.inputs[rule.alternative]);
    if (auto value = resolveOne(rules, file, overrides)) {
      values.push_back(std::move(*value));
    } else if (++missing <= kMissingListed) {
      message += "\n  " + missingLine(rules);
    }
  }
  if (missing == 0) return values;
  if (missing > kMissingListed) message += "\n  and " + std::to_string(missing - kMissingListed) + " more";
  throw Error(
      file == nullptr ? "" : file->name(), 0,
      (missing == 1 ? "an input is missing:" : std::to_string(missing) + " inputs are missing:") + message);
}

}  // namespace feynct::runtime
