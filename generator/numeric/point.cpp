#include "numeric/point.hpp"

#include <algorithm>
#include <numbers>
#include <random>

#include "lower/spectrum.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

constexpr int kMaxDraws = 2000;
/// Where the ranges hold no valid point, as with many quartic couplings, some near the defaults may be.
constexpr int kSpreads = 8, kDrawsPerSpread = 50;

/// Uniform in [0, 1). The standard distributions differ between libraries; the engine does not.
double uniform(auto& random) { return static_cast<double>(random() >> 11) * 0x1p-53; }

Complex randomPhase(auto& random) { return std::polar(1.0, 2 * std::numbers::pi * uniform(random)); }

/// SplitMix64, which needs no time to be seeded.
auto seededEngine(std::uint64_t seed, const std::string& text) {
  std::uint64_t hash = 0xcbf29ce484222325 ^ (seed * 0x9e3779b97f4a7c15);  // FNV-1a
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3;
  return [hash]() mutable {
    std::uint64_t z = hash += 0x9e3779b97f4a7c15;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
    return z ^ (z >> 31);
  };
}

/// From the scan ranges, and moved towards the defaults until only the part `spread` of the way is left.
std::map<Expr, Complex> randomInputs(const ParameterSet& parameters, std::mt19937_64& random, double spread) {
  std::map<Expr, Complex> inputs;
  for (const Parameter& parameter : parameters.parameters) {
    if (!parameter.input || (parameter.alternative && inputs.contains(*parameter.alternative))) continue;
    const auto [low, high] = parameter.scan;
    const double modulus = low + (high - low) * uniform(random);
    Complex& value = inputs[parameter.name] = parameter.complex ? modulus * randomPhase(random) : modulus;
    if (spread < 1 && parameter.defaultValue)
      value = spread * value + (1 - spread) * constantValue(*parameter.defaultValue);
  }
  return inputs;
}

}  // namespace

std::optional<Complex> Point::find(const Expr& name) const {
  const auto found = values_.find(name);
  return found == values_.end() ? std::nullopt : std::optional(found->second);
}

void Point::allowFreeSymbols(std::uint64_t seed, std::set<std::string> complexNames) {
  freeSeed_ = seed;
  complexNames_ = std::move(complexNames);
}

std::optional<Complex> Point::freeValue(const Expr& name) const {
  if (!freeSeed_) return std::nullopt;
  const Complex value = seededNumber(*freeSeed_, toString(name));
  return complexNames_.contains(name.name()) ? value : std::abs(value);
}

std::vector<std::string> Point::names() const {
  std::set<std::string> heads;
  for (const auto& entry : values_) heads.insert(entry.first.name());
  return {heads.begin(), heads.end()};
}

double seededShare(std::uint64_t seed, const std::string& text) {
  auto random = seededEngine(seed, text);
  return uniform(random);
}

Complex seededNumber(std::uint64_t seed, const std::string& text) {
  auto random = seededEngine(seed, text);
  const double modulus = 0.5 + uniform(random);
  return modulus * randomPhase(random);
}

PointMaker::PointMaker(const ParameterSet& set, const SwitchValues& switches)
    : set_(set),
      switches_(switches),
      spectrum_(std::make_shared<LoweredSpectrum>(
          set, mapped(switches, [](const auto& entry) { return entry.first; }))) {}

Point PointMaker::pointFor(const std::map<Expr, Complex>& inputs,
                           const std::function<Complex()>& phase) const {
  std::vector<std::optional<Complex>> given;
  for (const Parameter& parameter : set_.parameters) given.push_back(givenValue(parameter, inputs));
  given.resize(spectrum_->firstSwitch);
  for (const auto& [name, option] : switches_) given.emplace_back(option.isSymbol(Tag::True) ? 1 : 0);
  try {
    const std::vector<Complex> values =
        runtime::computeSpectrum(spectrum_->lowering.program(), spectrum_->rules, std::move(given), phase);
    Point point;
    for (std::size_t k = 0; k < spectrum_->firstSwitch; ++k)
      point.set(spectrum_->lowering.names()[k], values[k]);
    return point;
  } catch (const runtime::FormulaError& error) {
    throw spectrum_->lowering.located(error);
  } catch (const runtime::Error& error) {
    throw PointError(error.message());
  }
}

/// Nothing for a parameter that is no input, and for an input whose alternative is the one that counts.
std::optional<Complex> PointMaker::givenValue(const Parameter& parameter,
                                              const std::map<Expr, Complex>& inputs) const {
  if (const auto given = inputs.find(parameter.name); given != inputs.end()) return given->second;
  if (!parameter.input) return std::nullopt;
  if (parameter.alternative) {
    const Parameter& other = *std::ranges::find(set_.parameters, *parameter.alternative, &Parameter::name);
    if (inputs.contains(other.name) ||
        (other.defaultValue && (!parameter.defaultValue || &other < &parameter)))
      return std::nullopt;
  }
  if (parameter.defaultValue) return constantValue(*parameter.defaultValue);
  throw PointError("the input " + toString(parameter.name) + " has no value");
}

Point randomPoint(const ParameterSet& parameters, const SwitchValues& switches, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  const PointMaker maker(parameters, switches);
  for (int draw = 1;; ++draw) {
    try {
      return maker.pointFor(
          randomInputs(parameters, random, std::pow(0.5, std::max(0, draw - kMaxDraws) / kDrawsPerSpread)),
          [&] { return randomPhase(random); });
    } catch (const PointError& error) {
      if (draw == kMaxDraws + kSpreads * kDrawsPerSpread) {
        throw InputError("the scan ranges of the inputs hold no valid point; at the last one tried, " +
                         error.message());
      }
    }
  }
}

std::set<std::string> conjugatedNames(const FeynmanRules& rules) {
  std::set<std::string> names;
  const auto visit = [&](const Expr& e) {
    if (e.isCall(Tag::Conjugate, 1) && !e[0].isNumber()) names.insert(e[0].name());
    return true;
  };
  for (const Coupling& coupling : rules.couplings) walk(matrixOf(coupling), visit);
  return names;
}

}  // namespace feynct
