#include "feynct/inputs.hpp"

#include <cmath>

namespace feynct::runtime {
namespace {

constexpr std::size_t kMissingListed = 6;
/// Input blocks at a higher scale hold boundary conditions, not the parameters of a spectrum.
constexpr double kHighestInputScale = 1e6;
/// By how much one parameter may differ between the scales of two blocks.
constexpr double kRunningTolerance = 0.1;
/// A standard input this many times its default is likely to be something else.
constexpr double kImplausibleFactor = 100;

using ComplexEntry = Slha::ComplexEntry;

void checkDiagonal(const Slha& file, const std::string& block, const std::string& advice) {
  const auto element = [&](int i, int j) { return file.findComplex(block, {i, j}).value_or(ComplexEntry{}); };
  for (int i = 1; i <= kGenerations; ++i) {
    for (int j = 1; j <= kGenerations; ++j) {
      const double size = std::abs(element(i, j).value);
      if (i == j || size == 0) continue;
      const double diagonal = std::max(std::abs(element(i, i).value), std::abs(element(j, j).value));
      if (size <= kFlavourTolerance * diagonal) continue;
      throw Error(file.name(), element(i, j).line,
                  entryName(block, {i, j}) + " violates flavour, which the model conserves: its size is " +
                      shortNumber(size) + ", more than " + shortNumber(100 * kFlavourTolerance) +
                      "% of the diagonal's " + shortNumber(diagonal) + (advice.empty() ? "" : "; " + advice));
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
      const auto entry = file_.findComplex(power.block, power.key, rule_.hermitian);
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
                          (scale ? ", Q = " + shortNumber(*scale) : "") + ")",
                      source.powers.front().block};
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

void checkRequirement(const Slha& file, const InputMap& map, const InputMap::Requirement& requirement) {
  const auto entry = file.find(requirement.block, requirement.key);
  const double value = entry ? entry->value : 0;
  std::string expected;
  for (const double allowed : requirement.values) {
    if (value == allowed) return;
    expected += (expected.empty() ? "" : " or ") + shortNumber(allowed);
  }
  if (requirement.mayRepeat >= 0) {
    const InputRule& rule = map.inputs.at(requirement.mayRepeat);
    const std::optional<InputValue> repeated = InputSearch(file, rule).run();
    if (repeated && std::abs(value - repeated->value.real()) <= kRunningTolerance * std::abs(repeated->value))
      return;
    expected += " or " + rule.name;
  }
  throw Error(file.name(), entry ? entry->line : 0,
              entryName(requirement.block, requirement.key) + " is " +
                  (entry ? shortNumber(value) : "absent") + ", not " + expected + ": " +
                  requirement.otherwise);
}

/// Throws Error if the file marks its point as invalid, or as one of another theory.
void checkFits(const Slha& file, const InputMap& map, InputNotes& notes) {
  for (const Slha::Remark& remark : file.remarks()) {
    const std::string quoted = remark.text.empty() ? "" : ": " + remark.text;
    if (remark.invalid)
      throw Error(file.name(), remark.line, "SPINFO 4 marks this point as invalid" + quoted);
    notes.warnings.emplace_back(
        Error(file.name(), remark.line, "SPINFO 3 warns of this point" + quoted).what());
  }
  for (const InputMap::Requirement& requirement : map.requirements) checkRequirement(file, map, requirement);
  for (const auto& [block, meaning] : map.foreignBlocks) {
    if (const int line = file.firstNonZeroLine(block))
      throw Error(file.name(), line, "the file has a block " + block + ": " + meaning);
  }
  for (const std::string& block : map.diagonalBlocks) checkDiagonal(file, block, map.ifNotDiagonal);
}

/// The option that a file gives to a switch, if it has one of the entries.
std::optional<std::string> readSwitch(const Slha& file, const InputMap& map, const std::string& name) {
  for (const InputMap::SwitchValue& place : map.switchValues) {
    const auto entry = place.name == name ? file.find(place.block, place.key) : std::nullopt;
    if (!entry) continue;
    std::string known;
    for (const InputMap::SwitchValue& one : map.switchValues) {
      if (one.name != name || one.block != place.block || one.key != place.key) continue;
      if (one.value == entry->value) return one.option;
      known += (known.empty() ? "" : ", ") + shortNumber(one.value) + " (" + name + " = " + one.option + ")";
    }
    throw Error(file.name(), entry->line,
                entryName(place.block, place.key) + " is " + shortNumber(entry->value) +
                    ", but the model has only " + known);
  }
  return std::nullopt;
}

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
  // MASS holds results, so any other place for either input comes first.
  const auto isResult = [](const InputValue& found) { return found.block == "MASS"; };
  for (const InputRule* rule : rules) {
    if (file == nullptr || (value && !isResult(*value))) break;
    const std::optional<InputValue> found = InputSearch(*file, *rule).run();
    if (found && (!value || !isResult(*found))) value = found;
  }
  for (const InputRule* rule : rules) {
    if (!value && rule->defaultValue) value = InputValue{rule->name, *rule->defaultValue, "default"};
  }
  return value;
}

std::string complexNumber(Complex z) {
  return shortNumber(z.real()) +
         (z.imag() == 0 ? "" : (z.imag() < 0 ? " - " : " + ") + shortNumber(std::abs(z.imag())) + " I");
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
                                      const std::map<std::string, Complex>& overrides, InputNotes* notes) {
  InputNotes unread;
  if (notes == nullptr) notes = &unread;
  if (file != nullptr) checkFits(*file, map, *notes);
  std::optional<Slha> rotated;
  if (file != nullptr && !map.basis.yukawaBlocks.empty()) {
    file = &rotated.emplace(*file);
    std::string blocks;
    for (const std::string& block : rotateToBasis(*rotated, map.basis)) blocks += ", " + block;
    if (!blocks.empty())
      notes->warnings.push_back(file->name() + " is in another basis: " + blocks.substr(2) +
                                " are rotated to that in which its Yukawa matrices are diagonal");
  }
  std::string lacking;
  std::vector<InputValue> values;
  std::size_t missing = 0;
  std::string message;
  for (std::size_t k = 0; k < map.inputs.size(); ++k) {
    const InputRule& rule = map.inputs[k];
    if (rule.alternative >= 0 && rule.alternative < static_cast<int>(k)) continue;
    std::vector<const InputRule*> rules{&rule};
    if (rule.alternative >= 0) rules.push_back(&map.inputs[rule.alternative]);
    if (auto value = resolveOne(rules, file, overrides)) {
      const InputRule& taken = value->name == rule.name ? rule : *rules.back();
      if (value->origin == "default" && !taken.standard)
        lacking += ", " + value->name + " = " + complexNumber(value->value);
      if (const double usual = std::abs(taken.defaultValue.value_or(0));
          taken.standard && usual > 0 && std::abs(value->value) > kImplausibleFactor * usual) {
        notes->warnings.push_back(value->name + " is " + complexNumber(value->value) + " [" + value->origin +
                                  "], far above its usual " + shortNumber(usual) +
                                  ": is another parameter meant?");
      }
      values.push_back(std::move(*value));
    } else if (++missing <= kMissingListed) {
      message += "\n  " + missingLine(rules);
    }
  }
  for (std::size_t k = 0; file != nullptr && k < map.switchValues.size(); ++k) {
    const std::string& name = map.switchValues[k].name;
    if ((k > 0 && name == map.switchValues[k - 1].name) || overrides.count(name) > 0) continue;
    if (const auto option = readSwitch(*file, map, name)) {
      notes->switches[name] = *option;
    } else {
      lacking += ", " + name;
    }
  }
  if (file != nullptr && !lacking.empty())
    notes->warnings.push_back(file->name() +
                              " does not give these inputs, which keep their defaults: " + lacking.substr(2));
  if (missing == 0) return values;
  if (missing > kMissingListed) message += "\n  and " + std::to_string(missing - kMissingListed) + " more";
  throw MissingInputs(
      file == nullptr ? "" : file->name(), 0,
      (missing == 1 ? "an input is missing:" : std::to_string(missing) + " inputs are missing:") + message);
}

}  // namespace feynct::runtime
