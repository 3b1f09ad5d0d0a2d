#pragma once

#include "algebra/alphabet.hpp"

namespace feynct {

/// Gives each parameter a fixed number that bears no relation to any other, to tell whether formulas are zero
/// or linearly independent. It knows of angles, phases, roots and unitary matrices.
class Sampler {
 public:
  explicit Sampler(const Alphabet& alphabet) : alphabet_(alphabet) {}

  std::complex<double> value(const GiNaC::ex& coefficient);
  /// Of a sum without fields, colour or free indices. It is exactly 0 where all but rounding errors cancels.
  std::complex<double> value(const Sum& sum);
  /// The vector of the values of such sums.
  Tensor values(const std::vector<Sum>& components);

 private:
  std::complex<double> ofSymbol(int number);
  std::complex<double> ofMonomial(const Monomial& monomial);
  std::complex<double> ofFactor(const Factor& factor) const;

  const Alphabet& alphabet_;
  std::map<int, std::complex<double>> symbols_;
};

}  // namespace feynct
