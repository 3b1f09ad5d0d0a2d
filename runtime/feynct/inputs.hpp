#pragma once

#include <complex>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "feynct/error.hpp"
#include "feynct/flavour_basis.hpp"
#include "feynct/slha.hpp"

namespace feynct::runtime {

using Complex = std::complex<double>;

/// One place where a file may hold an input: a factor times powers of entries.
struct SlhaSource {
  struct Power {
    std::string block;
    Slha::Key key;
    double exponent = 1;  ///< A square keeps the sign of a real entry.
  };
  double factor = 1;
  std::vector<Power> powers;
};

struct InputRule {
  std::string name;
  bool complex = false;  ///< Entries then take their imaginary parts from the IM blocks.
  /// The mass of a particle cannot be negative. If it has a default, that replaces a zero in a file, which
  /// some programs write for light masses.
  bool mass = false;
  int alternative = -1;  ///< The position of the input that can stand in for this one.
  std::optional<Complex> defaultValue;
  std::vector<SlhaSource> sources;  ///< Best first.
  bool standard = false;            ///< A file may lack it without a warning.
  bool hermitian = false;           ///< It is an element of such a matrix.
};

/// How the inputs of a model follow from an SLHA file.
struct InputMap {
  struct Requirement {
    std::string block;
    Slha::Key key;
    std::vector<double> values;  ///< Those that are allowed. An absent entry counts as 0.
    std::string otherwise;       ///< What any other value means.
    int mayRepeat = -1;          ///< The position of an input whose value some programs write here.
  };
  /// A block that must hold only zeros.
  struct ForeignBlock {
    std::string block, meaning;
  };
  /// One value of an entry that sets a switch.
  struct SwitchValue {
    std::string name, block;
    Slha::Key key;
    double value = 0;
    std::string option;
  };
  std::vector<InputRule> inputs;
  std::vector<Requirement> requirements;
  std::vector<std::string> diagonalBlocks;  ///< Matrices in the three generations that must be diagonal.
  std::vector<ForeignBlock> foreignBlocks;
  std::vector<SwitchValue> switchValues;  ///< For each switch, its best entry first.
  std::string ifNotDiagonal{};            ///< The advice for a file whose diagonal blocks are not.
  FlavourBasis basis{};
};

/// An off-diagonal element is refused above this share of the larger of its two diagonal elements.
inline constexpr double kFlavourTolerance = 0.01;

struct InputValue {
  std::string name;
  Complex value;
  std::string origin;   ///< "MSOFT 1 (line 12, Q = 900)", "default" or "set by the user".
  std::string block{};  ///< Empty unless it comes from a file.
};

/// What a file says besides the values of inputs.
struct InputNotes {
  std::map<std::string, std::string> switches;  ///< The option of each that it sets.
  std::vector<std::string> warnings;
};

/// Neither the file, nor the caller, nor a default gives some inputs.
class MissingInputs : public Error {
 public:
  using Error::Error;
};

/// A value for each input; of two alternatives, for one. `overrides` win over the file, and the file, which
/// may be null, over the defaults. A switch among the `overrides` is not read from the file. Throws Error if
/// the file does not fit the model, or inputs are missing.
std::vector<InputValue> resolveInputs(const InputMap& map, const Slha* file,
                                      const std::map<std::string, Complex>& overrides = {},
                                      InputNotes* notes = nullptr);

}  // namespace feynct::runtime
