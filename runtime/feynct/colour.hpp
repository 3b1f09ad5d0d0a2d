#pragma once

#include <array>
#include <complex>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace feynct::runtime {

using Complex = std::complex<double>;

/// The most colours that a particle may have.
inline constexpr int kMaxColours = 27;

/// The components of a colour structure that are not zero.
struct ColourTensor {
  struct Entry {
    std::array<int, 4> colours{};  ///< One per leg, from 0. Colourless and absent legs have 0.
    Complex value;
  };
  std::string label;  ///< "SUNT[c3, c1, c2]", where cN is the colour of leg N (from 1); "1" if colourless.
  std::vector<Entry> entries;  ///< In ascending order.
};

/// A colour symbol. Each argument is the position of a leg in the vertex, from 0.
struct ColourFactor {
  enum class Symbol {
    IndexDelta,  ///< Two legs with equally many colours.
    SUNT,        ///< [a, ..., i, j] = (T^a ...)_ij; with octets only, the trace.
    SUNTSum,     ///< [i, j, k, l] = T^a_ij T^a_kl
    SUNF,        ///< [a, b, c] = f_abc; [a, b, c, d] = f_abe f_ecd
    SUNEps,      ///< [i, j, k]
    Table        ///< One that FeynArts lacks.
  };
  Symbol symbol = Symbol::IndexDelta;
  std::vector<int> legs;
  std::shared_ptr<const ColourTensor> table{};  ///< Its label is the name of the symbol.
};

std::string colourLabel(const std::vector<ColourFactor>& product);

/// A product of SU(3) symbols, for legs with the given numbers of colours.
/// Throws std::invalid_argument if a symbol does not fit its legs.
ColourTensor colourTensor(const std::vector<ColourFactor>& product, const std::vector<int>& dimensions);

/// One component of a symbol, whose colours count from 1; nothing if they do not fit it.
/// The last two of SUNT are those of triplets.
std::optional<Complex> colourComponent(ColourFactor::Symbol symbol, std::vector<int> colours);

/// (T^a)_ij, half a Gell-Mann matrix, and f_abc. Indices count from 0.
Complex colourGenerator(int a, int i, int j);
double structureConstant(int a, int b, int c);

}  // namespace feynct::runtime
