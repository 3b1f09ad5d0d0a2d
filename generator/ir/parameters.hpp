#pragma once

#include <utility>

#include "feynct/diagonalize.hpp"
#include "feynct/flavour_basis.hpp"
#include "syntax/expr.hpp"

namespace feynct {

/// One number of a model: MW, or one element such as Af[3, 2, 2]. All indices are integers.
struct Parameter {
  Expr name;
  bool complex = false;
  std::string description;
  std::string unit;  ///< "", "GeV", "GeV^2" or "GeV^-2".

  /// How a parameter follows from others. It may use If[$Switch, a, b], Sqrt, Abs, Re, Im, Arg, Exp, Log,
  /// Conjugate, Sin, Cos, Tan, ArcSin, ArcCos, ArcTan (one or two arguments), Pi, comparisons, and
  /// IndexOfMax[{...}]. Absent for plain inputs and for the results of a Diagonalization.
  std::optional<Expr> value;
  /// Set for a mass whose value is Sqrt[x]: the particle that is a tachyon where x < 0.
  std::string massOf;

  bool input = false;
  /// An input that can stand in for this one. The two name each other; exactly one is given, and the
  /// other takes its `value`. Where a file has both, the one declared first counts.
  std::optional<Expr> alternative;
  /// Where an SLHA file holds an input, best first: products of powers of entries, such as HMIX[1],
  /// TU[3, 3]/YU[3, 3], Sqrt[HMIX[4]] or MSOFT[41]^2 (a square keeps the sign).
  std::vector<Expr> slha;
  std::optional<Expr> defaultValue;  ///< A number, possibly complex.
  /// The range of an input's modulus at random points. A complex input also gets a random phase.
  /// Of two alternatives, the one declared first is drawn.
  std::pair<double, double> scan{0.3, 1.0};
  Location where;

  bool standard = false;             ///< An SLHA file may lack this input without a warning.
  std::vector<std::string> aliases;  ///< What users may call it, for hints.
  bool hasSign = false;              ///< If it is a mass, it may be negative.
  bool hermitian = false;  ///< An element of such a matrix: an SLHA file may hold its mirror image instead.
};

/// A mass matrix of the Lagrangian, whose decomposition gives masses (ascending) and mixing matrices.
struct Diagonalization {
  using Kind = runtime::MassMatrix;
  Kind kind = Kind::Hermitian;
  std::vector<std::vector<Expr>> matrix;
  std::vector<Expr> masses;             ///< Names of parameters.
  std::vector<std::vector<Expr>> u, v;  ///< Names of parameters; `v` for SingularValues only.
  std::vector<std::string> particles;   ///< One name per mass, for messages.
  /// See runtime::RowRules. With given rows, there are fewer masses than states.
  std::vector<std::vector<Expr>> given{};
  int leadingStates = 0, leadingRows = 0;
  std::vector<std::string> states{};  ///< Of the rows, and of the columns if those differ. For reports.
};

/// What an SLHA file must satisfy to describe this model.
struct SlhaRules {
  struct Requirement {
    Expr entry;                     ///< MODSEL[3]; an absent entry counts as 0.
    std::vector<double> values;     ///< Those that are allowed.
    std::string otherwise;          ///< What any other value means.
    std::optional<Expr> mayRepeat;  ///< An input whose value some programs write here.
  };
  std::vector<Requirement> requirements;
  /// Blocks that mark a file as another theory's unless they hold only zeros, and what each means.
  std::vector<std::pair<std::string, std::string>> foreignBlocks;
  std::vector<std::string> diagonalBlocks;  ///< Blocks in which sizeable flavour violation is refused.
  std::string ifNotDiagonal;                ///< The advice that goes with that.
  runtime::FlavourBasis basis;
};

/// Everything that turns inputs into a parameter point. The definitions hold no cycle, alternatives apart.
struct ParameterSet {
  std::vector<Parameter> parameters;
  std::vector<Diagonalization> diagonalizations;
  SlhaRules slha;
  /// The roots that the derivation takes to be real. A point where one is not has no hermitian Lagrangian.
  std::vector<Expr> realRoots;
};

}  // namespace feynct
