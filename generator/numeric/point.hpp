#pragma once

#include <cstdint>
#include <unordered_map>

#include "ir/derived_model.hpp"

namespace feynct {

using runtime::Complex;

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

 private:
  std::unordered_map<Expr, Complex> values_;
  std::optional<std::uint64_t> freeSeed_;
  std::set<std::string> complexNames_;
};

/// A complex number with modulus between 0.5 and 1.5 that depends on the seed and the text alone.
Complex seededNumber(std::uint64_t seed, const std::string& text);

/// The point that follows from values of the inputs; of two alternatives, one. Inputs that are left out
/// take their defaults. Throws InputError for a missing input, a tachyon or a value that is not finite.
Point pointFromInputs(const ParameterSet& parameters, const SwitchValues& switches,
                      const std::map<Expr, Complex>& inputs);

/// A point with random inputs and no tachyon. Complex mixing matrices get random phases, as far as the
/// mass matrices leave them open.
Point randomPoint(const ParameterSet& parameters, const SwitchValues& switches, std::uint64_t seed);

/// The heads of the symbols that the couplings conjugate: a guess at which free symbols are complex.
std::set<std::string> conjugatedNames(const FeynmanRules& rules);

}  // namespace feynct
