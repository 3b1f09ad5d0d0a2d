#pragma once

#include <cstdint>
#include <unordered_map>

#include "ir/derived_model.hpp"

namespace feynct {

using runtime::Complex;

class Formulas;
struct LoweredSpectrum;

/// A number for each parameter. The default point has none.
class Point {
 public:
  /// The value of a parameter, whose indices are integers.
  std::optional<Complex> find(const Expr& name) const;
  /// Sets one value. Those that follow from it stay as they are.
  void set(const Expr& name, Complex value) { values_[name] = value; }

  /// Lets an Evaluator take every unknown symbol as free. Its value depends on the seed and its name
  /// alone, and is positive unless its head is among `complexNames`.
  void allowFreeSymbols(std::uint64_t seed, std::set<std::string> complexNames = {});
  /// Nothing unless free symbols are allowed.
  std::optional<Complex> freeValue(const Expr& name) const;

  /// The heads of all parameters, sorted.
  std::vector<std::string> names() const;

  /// If set, evaluators of the same rules use these in place of formulas of their own.
  std::shared_ptr<Formulas> formulas;

 private:
  std::unordered_map<Expr, Complex> values_;
  std::optional<std::uint64_t> freeSeed_;
  std::set<std::string> complexNames_;
};

/// A complex number with modulus between 0.5 and 1.5 that depends on the seed and the text alone.
Complex seededNumber(std::uint64_t seed, const std::string& text);
/// The same, but uniform in [0, 1).
double seededShare(std::uint64_t seed, const std::string& text);

/// Makes the points of one model and one setting of its switches. It keeps references to both.
class PointMaker {
 public:
  PointMaker(const ParameterSet& set, const SwitchValues& switches);

  /// The point that follows from values of the inputs; of two alternatives, one. Inputs that are left out
  /// take their defaults. Throws PointError for a missing input, a tachyon or a value that is not finite.
  /// `phase` gives those that the mass matrices leave open.
  Point pointFor(const std::map<Expr, Complex>& inputs, const std::function<Complex()>& phase = {}) const;

 private:
  std::optional<Complex> givenValue(const Parameter& parameter, const std::map<Expr, Complex>& inputs) const;

  const ParameterSet& set_;
  const SwitchValues& switches_;
  std::shared_ptr<const LoweredSpectrum> spectrum_;
};

inline Point pointFromInputs(const ParameterSet& parameters, const SwitchValues& switches,
                             const std::map<Expr, Complex>& inputs) {
  return PointMaker(parameters, switches).pointFor(inputs);
}

/// A point with random inputs and no tachyon. Complex mixing matrices get random phases, as far as the
/// mass matrices leave them open.
Point randomPoint(const ParameterSet& parameters, const SwitchValues& switches, std::uint64_t seed);

/// The heads of the symbols that the couplings conjugate: a guess at which free symbols are complex.
std::set<std::string> conjugatedNames(const FeynmanRules& rules);

}  // namespace feynct
