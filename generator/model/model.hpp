#pragma once

#include <variant>

#include "algebra/group/irrep.hpp"
#include "ir/derived_model.hpp"
#include "model/document.hpp"

// A model as its file states it; docs/model-format.md explains each part. In all expressions, the
// definitions and the variables of `for` are already replaced.
namespace feynct {

struct Assignment {
  Expr name, value;
};

struct IndexSpec {
  std::string name;
  int range = 0;
  std::vector<std::string> variables;  ///< The first also names the indices of legs.
  std::optional<int> style;
};

struct GaugeGroup {
  std::string name;
  int rank = 1;                  ///< The N of U(1) or SU(N).
  std::optional<Expr> coupling;  ///< Absent for a global symmetry.
  int boson = -1, gaugino = -1;  ///< Positions in Model::multiplets.
  Location where;
  /// Of a U(1): the coupling of its boson to the charge of an earlier one, by the position of that.
  std::map<int, Expr> kineticMixing;
  std::optional<Expr> mass;  ///< Stueckelberg's.

  int generatorCount() const { return std::max(1, rank * rank - 1); }
};

struct Multiplet {
  std::string name;
  FieldKind kind = FieldKind::Scalar;
  bool real = false;
  std::vector<std::string> indices;  ///< Types.
  /// By the position of the group, without singlets and colour. Their indices together number the components,
  /// the last running fastest.
  std::map<int, Irrep> irreps;
  int components = 1;
  int colour = 1;                       ///< See colourCode.
  std::map<std::string, Expr> charges;  ///< By U(1) group. A list has one for each value of the first index.
  int superpartner = -1;                ///< Of the scalar of a superfield.
  Location where;
  int flavours = 1;  ///< The product of the ranges of its indices.
  std::optional<Expr> vev;
  std::optional<Assignment> diracMass;  ///< Of an adjoint superfield: its group, and the supersoft mass.
  std::vector<Expr> variables;          ///< Its indices, as they are declared.
  int absorbedBy = -1;                  ///< Of a Stueckelberg field: the position of its group.

  int states() const { return components * colourRange(colour) * flavours; }
  /// How many values of the first index the charges tell apart.
  int generations() const {
    std::size_t count = 1;
    for (const auto& entry : charges) count = std::max(count, entry.second.size());
    return static_cast<int>(count);
  }
  /// The generation counts from 0.
  Expr charge(const GaugeGroup& group, int generation) const {
    const auto found = charges.find(group.name);
    return found == charges.end()   ? Expr()
           : found->second.isCall() ? found->second[generation]
                                    : found->second;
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
  bool hasSign = false;    ///< If it is a mass, it may be negative.
  bool automatic = false;  ///< Its condition is not stated, and it can do without a counterterm.
  /// The coupling of a term that the model lacks, as it could be rotated away. It is zero but for its
  /// counterterm.
  bool absent = false;
  bool hermitian = false;
  std::optional<Expr> writtenAs;  ///< What stands for it in couplings and constants.
};

/// States that a unitary matrix turns into particles. Its first rows are for the members of the class, or for
/// the one particle, whose basis this is.
struct Basis {
  std::vector<Expr> states;
  Expr matrix;  ///< Without its last two indices.

  // Only where it is derived:
  std::vector<Expr> partners{};  ///< The particles of the next rows: vectors, or Goldstone bosons.
  std::vector<std::vector<Expr>>
      masslessRows{};                      ///< The last rows of vectors, which the mixings hold already.
  int leadingStates = 0, leadingRows = 0;  ///< See runtime::RowRules.
  int unusedStates = 0;  ///< The last ones only fill up the side of a Dirac fermion that has fewer.
  /// Where the states have an index that the particle lacks: its range. Each value has a column.
  int width = 0;

  int columns() const { return static_cast<int>(states.size()) * std::max(1, width); }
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

  bool derived = false;    ///< The engine has found it.
  bool defaulted = false;  ///< The engine has chosen its conditions.
  bool isPartner = false;  ///< It is in the basis of another particle.

  /// Whether the two have the same spin and quantum numbers.
  bool isLike(const ParticleSpec& other) const {
    return kind == other.kind && colour == other.colour && selfConjugate == other.selfConjugate &&
           std::ranges::is_permutation(quantumNumbers, other.quantumNumbers);
  }
  /// Whether `e` is F[3] or F[3, {g}], for the class F[3].
  bool isClassOf(const Expr& e) const {
    return e.isCall(letter(kind)) && e.size() > 0 && e[0] == Expr::integer(number);
  }
};

/// An entry of `particles` without a class: what it says of the derived particle or member that has its name.
struct Naming {
  Expr key;
  std::string name;
  int pdg = 0;
  std::optional<Expr> mass, label;
  std::string description, line;
  std::vector<std::string> symbols, aliases;
  Condition condition = Condition::None;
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
  bool derived = false;  ///< Its conditions hold for any masses, and its fields do not rotate at the pole.
};
/// The finite part that a minimal constant gets.
struct FinitePartSpec : Scope {
  Expr constant, value;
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
  int colourGroup = -1;  ///< The position of the SU(3) that stays unbroken, and whose indices stay symbols.
  std::optional<Expr> charge;  ///< The electric charge, in generators.
  std::vector<Multiplet> multiplets;
  std::vector<ParameterSpec> parameters;
  std::vector<Expr> angles;  ///< {cosine, sine}
  std::vector<Expr> superpotential;
  std::vector<Expr> potential;  ///< All other terms, with the sign of -L.
  std::vector<Assignment> mixings;
  std::vector<ParticleSpec> particles;
  std::vector<Naming> namings;
  std::vector<Expr> massConditions;

  std::vector<Switch> switches;
  std::vector<SchemeEntry> scheme;
  std::vector<Expr> undefinedConstants;
  std::vector<FinitePartSpec> finiteParts;
  /// Where minimal subtraction acts on the parameters of the Fleischer-Jegerlehner scheme.
  std::optional<Scope> fleischerJegerlehner;
  bool treeLevel = false;
  bool completed = false;  ///< The engine has added to the scheme, or taken a quantum number away.
  /// Constants in shifts that have lost their rule, as a particle gave way to derived ones. Each of the first
  /// keeps a particle on shell, and the others are minimal.
  std::vector<Assignment> onShellMasses;
  std::vector<ParameterSpec> minimalConstants;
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
  bool hasDerivedParticles() const { return holds(particles, true, &ParticleSpec::derived); }
  /// Whether a place is in a file that comes before the one of another place.
  bool isEarlier(const Location& a, const Location& b) const {
    return std::ranges::find(files, a.file) < std::ranges::find(files, b.file);
  }
  /// The position of the group that a symbol names, or -1.
  int groupNamed(const Expr& symbol) const;
  /// That of a multiplet under an SU(N).
  Irrep irrepOf(const Multiplet& multiplet, int group) const;
  /// The type of an index variable, or null.
  const IndexSpec* typeOfVariable(const Expr& variable) const;
};

/// Those of a particle of which a model says no more than its name. They lack the members.
ClassDetails defaultDetails(const ParticleSpec& particle);
/// None, that of the particle, or that of the antiparticle too.
void setSymbols(ParticleSpec& particle, const std::vector<std::string>& symbols);
/// By class.
void sortParticles(Model& model);

Model readModel(const Document& merged);
inline Model readModel(const std::string& path) { return readModel(readDocument(path)); }

}  // namespace feynct
