#pragma once

#include <variant>

#include "ir/derived_model.hpp"
#include "model/document.hpp"

// A model as its file states it; docs/model-format.md explains each part. In all expressions, the
// definitions and the variables of `for` are already replaced.
namespace feynct {

struct IndexSpec {
  std::string name;
  int range = 0;
  std::vector<std::string> variables;  ///< The first also names the indices of legs.
  std::optional<int> style;
};

struct GaugeGroup {
  std::string name;
  int rank = 1;                  ///< The N of U(1), SU(2) or SU(3).
  std::optional<Expr> coupling;  ///< Absent for a global symmetry.
  int boson = -1, gaugino = -1;  ///< Positions in Model::multiplets.
  Location where;
};

struct Multiplet {
  std::string name;
  FieldKind kind = FieldKind::Scalar;
  bool real = false;
  std::vector<std::string> indices;     ///< Types.
  int components = 1;                   ///< The dimension of its SU(2) representation.
  int colour = 1;                       ///< 1, 3, -3 or 8.
  std::map<std::string, Expr> charges;  ///< By U(1) group.
  int superpartner = -1;                ///< Of the scalar of a superfield.
  Location where;
  int flavours = 1;  ///< The product of the ranges of its indices.

  int states() const { return components * std::abs(colour) * flavours; }
  Expr charge(const GaugeGroup& group) const {
    return charges.contains(group.name) ? charges.at(group.name) : Expr();
  }
};

enum class Condition { None, OnShell, Minimal };

struct ParameterSpec {
  Expr name;  ///< With index variables.
  bool complex = false, phase = false, unitary = false, solved = false, input = false;
  bool fromMassMatrix = false;  ///< A mass or mixing matrix that only a particle names.
  std::string description, unit, switchName;
  std::optional<Expr> value, elements, abbreviates, shift, alternative, defaultValue;
  std::vector<Expr> slha;
  std::optional<std::pair<double, double>> scan;
  Condition condition = Condition::None;
  bool standard = false;
  std::vector<std::string> aliases;
};

/// States that a unitary matrix turns into the members of a class.
struct Basis {
  std::vector<Expr> states;
  Expr matrix;  ///< Without its last two indices.
};

struct ParticleSpec {
  Expr name;  ///< With one variable per flavour index.
  FieldKind kind = FieldKind::Scalar;
  int number = 0;
  bool selfConjugate = false;
  int colour = 1;
  Expr mass;  ///< In loops.
  std::optional<Expr> externalMass, goldstoneOf, ghostOf;
  std::string massName;
  std::vector<Expr> quantumNumbers;
  std::optional<Basis> basis, antiBasis;
  ClassDetails details;  ///< The members lack their masses.
  Condition condition = Condition::None;
  std::optional<Expr> pdgByBasis;  ///< Where this holds, the PDG codes are those of the basis states.
  /// The parameter whose conjugate makes the computed mass of a fermion without a basis positive.
  std::optional<Expr> phase;

  /// Whether the two have the same spin and quantum numbers.
  bool isLike(const ParticleSpec& other) const {
    return kind == other.kind && colour == other.colour && selfConjugate == other.selfConjugate &&
           quantumNumbers == other.quantumNumbers;
  }
  /// Whether `e` is F[3] or F[3, {g}], for the class F[3].
  bool isClassOf(const Expr& e) const {
    return e.isCall(letter(kind)) && e.size() > 0 && e[0] == Expr::integer(number);
  }
};

struct Assignment {
  Expr name, value;
};

/// Entries of `renormalization`.
struct Scope {
  std::string section;
  std::optional<ConstantRule::Case> when;
};
struct RuleSpec : Scope {
  Expr constant, value;
};
struct EquationSpec : Scope {
  std::vector<Expr> unknowns, equations;
  Condition condition = Condition::None;
};
struct PairSpec : Scope {
  Expr first, second;
  std::map<std::string, Expr> constants;  ///< By Z, Zbar, ZL, ZR, ZbarL, ZbarR and mass.
  Condition condition = Condition::None;
  std::string diagonalPart = "ReTilde", offDiagonalPart = "ReTilde";
};
struct TadpoleSpec : Scope {
  Expr field, constant;
};
using SchemeEntry = std::variant<RuleSpec, EquationSpec, PairSpec, TadpoleSpec>;

struct RestrictionSpec {
  std::string fileName, description;
  std::vector<Expr> zeroParameters, excludedParticles;
};

struct Model {
  std::string name, fileName, description;
  bool dimensionalReduction = false;
  Location where;

  std::vector<IndexSpec> indices;
  std::vector<GaugeGroup> groups;
  std::vector<Multiplet> multiplets;
  std::vector<ParameterSpec> parameters;
  std::vector<Expr> angles;  ///< {cosine, sine}
  std::vector<Expr> superpotential;
  std::vector<Expr> potential;  ///< All other terms, with the sign of -L.
  std::vector<Assignment> mixings;
  std::vector<ParticleSpec> particles;
  std::vector<Expr> massConditions;

  std::vector<Switch> switches;
  std::vector<SchemeEntry> scheme;
  std::vector<Expr> undefinedConstants;
  std::vector<SchemeWarning> warnings;
  std::vector<Assignment> filters;
  std::vector<RestrictionSpec> restrictions;
  std::map<std::string, std::string> tex;
  SlhaRules slha;
  std::vector<const std::string*> files;  ///< Included ones first.
  std::vector<Notice> notices;

  /// Every name that the model declares, constants aside, and where.
  std::map<std::string, Location> names;

  /// The entries of the scheme that are of one kind.
  template <class Spec>
  std::vector<const Spec*> entries() const {
    auto found = mapped(scheme, [](const SchemeEntry& entry) { return std::get_if<Spec>(&entry); });
    std::erase(found, nullptr);
    return found;
  }
  /// The type of an index variable, or null.
  const IndexSpec* typeOfVariable(const Expr& variable) const;
};

Model readModel(const Document& merged);
inline Model readModel(const std::string& path) { return readModel(readDocument(path)); }

}  // namespace feynct
