#pragma once

#include <unordered_map>

#include "feynct/theory.hpp"
#include "ir/indices.hpp"
#include "syntax/expr.hpp"

namespace feynct {

using FieldKind = runtime::Kind;

/// "F", "U", "S" or "V".
const char* letter(FieldKind kind);

/// The types named Colour and Gluon are the colour indices, with Colour6 and so on for further
/// representations (see colourIndexType). All others are flavour indices.
struct IndexType {
  std::string name;
  int range = 0;

  bool operator==(const IndexType&) const = default;
};

/// One entry of M$ClassesDescription.
struct ParticleClass {
  FieldKind kind = FieldKind::Scalar;
  int number = 0;  ///< The 3 of F[3].
  bool selfConjugate = false;
  std::vector<std::string> indices;  ///< Names of index types, flavour before colour in derived models.
  Expr mass;                         ///< As in the class description: a symbol that takes the indices, or 0.
  std::optional<Expr> loopMass;      ///< Mass[Loop].
  std::vector<Expr> quantumNumbers;  ///< Such as {-Charge, LeptonNumber}.
  Location where;
  std::string label;  ///< See plainLabel.

  bool operator==(const ParticleClass&) const = default;
};

/// A field in a vertex: -F[3, {j1, o1}].
struct Leg {
  int particleClass = 0;  ///< Position in FeynmanRules::classes.
  bool anti = false;
  std::vector<Expr> indices;  ///< Symbols or integers, one per index of the class.

  bool operator==(const Leg&) const = default;
};

/// One entry of M$CouplingMatrices: i times the coefficient in the Lagrangian, all fields incoming.
struct Coupling {
  std::vector<Leg> legs;
  std::vector<std::vector<Expr>> rows;  ///< [element of the kinematic vector][order]; equally long.
  Location where;

  bool operator==(const Coupling&) const = default;
};

/// An entry of a file that the rules lack, since its fields or Lorentz structures are not ours.
struct LeftOutCoupling {
  std::vector<Leg> legs;  ///< Empty if a field has no class here.
  std::string reason;     ///< Follows the word "coupling": "of type SSSSS, which Lorentz.gen lacks".
  Location where;

  bool operator==(const LeftOutCoupling&) const = default;
};

/// A colour structure for which FeynArts has no symbol.
struct ColourTable {
  std::string description;
  std::shared_ptr<const runtime::ColourTensor> components;

  bool operator==(const ColourTable& other) const { return description == other.description; }
};

struct ConstantDefinition {
  Expr value;  ///< With FormCalc's shorthands and all switches resolved; other constants stay symbols.
  Location where;

  bool operator==(const ConstantDefinition&) const = default;
};

/// A model as FeynArts and FormCalc see it, derived or read, under one setting of its switches.
struct FeynmanRules {
  std::string name;
  std::vector<IndexType> indexTypes;
  std::vector<ParticleClass> classes;
  std::vector<Coupling> couplings;
  /// Positions of the classes that the file excludes from InsertFields.
  std::vector<int> excludedClasses;
  /// What the reader left out, for the user.
  std::vector<std::string> notes;

  /// What symbols and switches stand for, their indices being integers: MQU[3] is MT. See resolved().
  std::unordered_map<Expr, Expr> assignments;
  /// Of the renormalization constants, their indices being integers.
  std::unordered_map<Expr, ConstantDefinition> definitions;
  /// The left-hand sides of the rules that gave those, patterns included.
  std::vector<Expr> constantPatterns;

  /// Only from a model: the further symbols of its couplings, by name.
  std::map<std::string, ColourTable> colourTables;

  // Only from a model file:
  std::vector<LeftOutCoupling> leftOut;
  /// The generic model by which the rows were translated; empty if they were those of Lorentz.gen.
  std::string genericFile;
  /// The names among the settings that the file never mentions.
  std::vector<std::string> unusedSettings;

  /// Null if the constant has none.
  const ConstantDefinition* definition(const Expr& constant) const;
  bool operator==(const FeynmanRules&) const = default;
};

/// The list of the rows.
inline Expr matrixOf(const Coupling& coupling) { return list(mapped(coupling.rows, list)); }
/// The elements of all couplings at the tree level, or beyond it.
std::vector<Expr> valuesOf(const FeynmanRules& rules, bool treeLevel);
/// Replaces each element of the rows by what `change` makes of it.
void changeValues(Coupling& coupling, const std::function<Expr(const Expr&)>& change);
/// The number of orders up to the last that is not zero: a column of zeros is no counterterm.
std::size_t orderCount(const Coupling& coupling);
inline bool hasCounterterm(const Coupling& coupling) { return orderCount(coupling) > 1; }
bool hasTreeValue(const Coupling& coupling);
inline bool isMixingInduced(const Coupling& coupling) {
  return coupling.legs.size() > 2 && !hasTreeValue(coupling);
}
/// The entry that was left out for the classes of these legs, in any order; null if there is none.
const LeftOutCoupling* findLeftOut(const FeynmanRules& rules, const std::vector<Leg>& legs);
/// Throws InputError if there is one, so that it is not taken for a vertex that is zero.
void refuseLeftOut(const FeynmanRules& rules, const std::vector<Leg>& legs);

/// A field such as -F[3, {g, c}], taken apart.
struct FieldForm {
  FieldKind kind = FieldKind::Scalar;
  Expr number;
  std::vector<Expr> indices;
  bool anti = false;
};
std::optional<FieldForm> asField(const Expr& e);
/// The position of the class, or -1.
int findClass(const FeynmanRules& rules, FieldKind kind, const Expr& number);
inline int findClass(const FeynmanRules& rules, const ParticleClass& like) {
  return findClass(rules, like.kind, Expr::integer(like.number));
}
Expr fieldWith(const ParticleClass& particle, const std::vector<Expr>& indices);
/// F[3, {2}] for one member of a class.
Expr memberOf(const ParticleClass& particle, const std::vector<int>& flavour = {});
/// All values of the flavour indices of a class, the last running fastest.
std::vector<std::vector<int>> flavoursOf(const FeynmanRules& rules, const ParticleClass& particle);
/// The number of colours of a class.
int colourDimension(const FeynmanRules& rules, const ParticleClass& particle);
/// The factor of Charge among its quantum numbers.
Expr electricCharge(const ParticleClass& particle);
/// The coupling with values for the indices of some legs; nothing if it has others there. A value that is no
/// integer leaves its index open.
std::optional<Coupling> withIndices(Coupling coupling, const std::vector<std::vector<Expr>>& valuesByLeg);
/// The indices of a member of a class, with the colour left open.
std::vector<Expr> indicesFor(const ParticleClass& particle, const std::vector<int>& flavour);

/// The text of a PropagatorLabel that has nothing else but indices; empty for any other.
std::string plainLabel(const Expr& label);

bool isColourIndex(const std::string& indexType);
/// The type for a representation with this dimension; a second one of the same dimension has 100 more.
std::string colourIndexType(int code);
/// The reverse; 0 for a flavour index.
int colourOfIndexType(const std::string& indexType);
int indexRange(const FeynmanRules& rules, const std::string& indexType);
/// Those of the symbols among the indices of the legs.
Ranges rangesOf(const FeynmanRules& rules, const Coupling& coupling);
/// -F[3, {j1, o1}]
Expr toExpr(const FeynmanRules& rules, const Leg& leg);
/// C[-F[3, {j1, o1}], F[3, {j2, o2}], V[1]]
Expr vertexOf(const FeynmanRules& rules, const std::vector<Leg>& legs);
std::vector<FieldKind> kindsOf(const FeynmanRules& rules, const std::vector<Leg>& legs);
std::vector<int> colourDimensions(const FeynmanRules& rules, const std::vector<Leg>& legs);
/// The kinds of the legs: "FFV".
std::string vertexType(const FeynmanRules& rules, const std::vector<Leg>& legs);
/// The kinematic vector of Lorentz.gen for a vertex type, in words; empty if it has no such vertex.
std::vector<std::string> kinematicVector(const std::string& vertexType);

}  // namespace feynct
