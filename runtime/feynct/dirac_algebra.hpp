#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "feynct/lorentz.hpp"

namespace feynct::runtime {

/// Vectors and Lorentz indices are single characters. Each index occurs twice in a product.
namespace vectors {
constexpr char momentum(int leg) { return static_cast<char>('0' + leg); }
constexpr char polarization(int leg) { return static_cast<char>('A' + leg); }
constexpr char kLoop = 'Q';
/// That of a vector field, which has four values in dimensional reduction.
constexpr char fieldIndex(int line) { return static_cast<char>('a' + line); }
/// That of a momentum, which has D = 4 - 2 epsilon values.
constexpr char momentumIndex(int number) { return static_cast<char>('x' + number); }
constexpr bool isMomentum(char symbol) { return symbol < polarization(0); }
constexpr bool isIndex(char symbol) { return symbol >= fieldIndex(0); }
}  // namespace vectors

/// Scalar products, times a chain of Dirac matrices.
struct LorentzProduct {
  /// What stands at the right end of the chain. With `Axial`, the chain is closed: Tr(... gamma5).
  enum class End : char { None, Left, Right, Axial };

  std::string dots;  ///< Two symbols for each scalar product.
  std::string slashes{};
  End end = End::None;

  void appendSlash(char symbol);
  /// Gives false if the product vanishes.
  bool appendProjector(End projector);

  friend bool operator<(const LorentzProduct& a, const LorentzProduct& b);
};

/// The value of a product without indices.
Complex structureAt(const LorentzProduct& structure, const std::vector<LegState>& legs);

/// A term of a numerator.
struct LorentzTerm {
  /// Which row of each vertex it holds, and the powers of all factors that have no Lorentz structure.
  struct Factors {
    std::array<std::uint8_t, 4> rows{}, lineMasses{}, feynman{};
    std::array<std::uint8_t, 2> legMasses{};
    std::uint8_t loopPairs = 0;  ///< Half its degree in the shifted loop momentum.
  };

  LorentzProduct product;
  Factors factors;
  Complex value = 1;
  Complex epsilon = 0;  ///< The coefficient of epsilon in the value.

  void multiply(Complex factor) {
    value *= factor;
    epsilon *= factor;
  }
};

using LorentzSum = std::vector<LorentzTerm>;

/// Contracts all indices, sorts the Dirac matrices, and collects. gamma5 anticommutes. The momentum of leg 0
/// goes to the left end of a chain, and that of leg 1 to the right end.
LorentzSum simplified(LorentzSum sum, Regularization regularization);

/// Closes the chains, which have no indices and four matrices at most.
LorentzSum traced(const LorentzSum& sum);

}  // namespace feynct::runtime
