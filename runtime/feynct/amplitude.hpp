#pragma once

#include "feynct/diagrams.hpp"
#include "feynct/dirac_algebra.hpp"
#include "feynct/lorentz.hpp"

namespace feynct::runtime {

/// A number, and what its modulus would be if no term cancelled another: the scale of its rounding error.
struct Summed {
  Complex value;
  double size = 0;

  Summed(Complex term = 0) : value(term), size(std::abs(term.real()) + std::abs(term.imag())) {}
  Summed(Complex sum, double terms) : value(sum), size(terms) {}

  Summed& operator+=(const Summed& other) { return *this = {value + other.value, size + other.size}; }
  friend Summed operator+(Summed a, const Summed& b) { return a += b; }
  friend Summed operator*(const Summed& a, const Summed& b) { return {a.value * b.value, a.size * b.size}; }
};

/// The components of a decay amplitude in an orthonormal basis of colours and helicities. Those that a
/// shorter one lacks are zero.
class Amplitude {
 public:
  /// Adds the product of components in colour and in helicity.
  void add(const std::vector<Complex>& colours, const std::vector<Summed>& helicities);
  void add(const Amplitude& other, const Summed& factor = Complex(1));

  /// The sum of this one's conjugate times the other.
  Complex times(const Amplitude& other) const;
  double norm() const { return std::sqrt(times(*this).real()); }
  /// The norm if no term cancelled another.
  double size() const;

 private:
  std::vector<Summed> components_;
};

/// The three legs of a decay in the rest frame of the parent. All are incoming, in the order of Kind.
class DecayLegs {
 public:
  /// The masses of fermions may have a sign.
  DecayLegs(const Theory& theory, const Legs& particles, int parent, const std::array<double, 3>& masses);

  const Legs particles;
  const int parent;
  const std::array<double, 3> masses;
  const std::vector<Kind> kinds;
  /// The root of Källén's function of the squared masses: 2 M times the momentum of a daughter.
  const double kallenRoot;
  bool hasOtherMasses = false;  ///< Than the loops have.

  double massSquared(int leg) const { return masses[leg] * masses[leg]; }
  double momentumProduct(int a, int b) const;
  /// The legs for each combination of helicities.
  const std::vector<std::vector<LegState>>& helicities() const { return helicities_; }

  /// The components of a colour tensor. The basis grows to hold it.
  std::vector<Complex> colourComponents(const ColourTensor& tensor);
  std::vector<Summed> valuesOf(const LorentzProduct& structure, const Summed& coefficient) const;

  /// The amplitude of a Feynman rule. `change` may first alter the legs of each combination of helicities.
  Amplitude ruleAmplitude(const std::vector<std::pair<ColourTensor, Rows>>& parts,
                          const std::function<void(std::vector<LegState>&)>& change = {});

 private:
  std::vector<std::vector<LegState>> helicities_;
  std::array<int, 3> colours_{};
  std::vector<std::vector<Complex>> colourBasis_;
};

}  // namespace feynct::runtime
