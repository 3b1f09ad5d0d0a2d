#pragma once

#include <compare>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "ir/indices.hpp"
#include "syntax/expr.hpp"

namespace feynct {

enum class FieldKind { Fermion, Ghost, Scalar, Vector };

/// "F", "U", "S" or "V".
const char* letter(FieldKind kind);

/// The types named Colour and Gluon are the colour indices; all others are flavour indices.
struct IndexType {
  std::string name;
  int range = 0;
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
  std::string label;  ///< The PropagatorLabel of a file's class, if it is a string.
};

/// A field in a vertex: -F[3, {j1, o1}].
struct Leg {
  int particleClass = 0;  ///< Position in FeynmanRules::classes.
  bool anti = false;
  std::vector<Expr> indices;  ///< Symbols or integers, one per index of the class.
};

/// One entry of M$CouplingMatrices: i times the coefficient in the Lagrangian, all fields incoming.
struct Coupling {
  std::vector<Leg> legs;
  std::vector<std::vector<Expr>> rows;  ///< [element of the kinematic vector][order]; equally long.
  Location where;
};

/// An entry of a file that the rules lack, since its fields or Lorentz structures are not ours.
struct LeftOutCoupling {
  std::vector<Leg> legs;  ///< Empty if a field has no class here.
  std::string reason;     ///< Follows the word "coupling": "of type SSSSS, which Lorentz.gen lacks".
  Location where;
};

struct ConstantDefinition {
  Expr value;  ///< With FormCalc's shorthands and all switches resolved; other constants stay symbols.
  Location where;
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

  // Set by the model-file reader:
  /// Evaluates an expression with the file's definitions: Mass[F[3, {3}]] gives MT. Masses are loop masses
  /// only as Mass[field, Loop].
  std::function<Expr(const Expr&)> evaluate;
  /// The definition of a constant whose indices are integers.
  std::function<std::optional<ConstantDefinition>(const Expr&)> definition;
  /// The left-hand sides of all RenConst rules, patterns included.
  std::vector<Expr> constantPatterns;
  std::vector<LeftOutCoupling> leftOut;
  /// The generic model by which the rows were translated; empty if they were those of Lorentz.gen.
  std::string genericFile;
  /// The names among the settings that the file never mentions.
  std::vector<std::string> unusedSettings;
};

/// The number of orders up to the last that is not zero: a column of zeros is no counterterm.
std::size_t orderCount(const Coupling& coupling);
/// The entry that was left out for the classes of these legs, in any order; null if there is none.
const LeftOutCoupling* findLeftOut(const FeynmanRules& rules, const std::vector<Leg>& legs);
/// Throws InputError if there is one, so that it is not taken for a vertex that is zero.
void refuseLeftOut(const FeynmanRules& rules, const std::vector<Leg>& legs);

bool isColourIndex(const std::string& indexType);
int indexRange(const FeynmanRules& rules, const std::string& indexType);
/// -F[3, {j1, o1}]
Expr toExpr(const FeynmanRules& rules, const Leg& leg);
/// C[-F[3, {j1, o1}], F[3, {j2, o2}], V[1]]
Expr vertexOf(const FeynmanRules& rules, const std::vector<Leg>& legs);
/// The kinds of the legs: "FFV".
std::string vertexType(const FeynmanRules& rules, const std::vector<Leg>& legs);
/// The kinematic vector of Lorentz.gen for a vertex type, in words; empty if it has no such vertex.
std::vector<std::string> kinematicVector(const std::string& vertexType);

}  // namespace feynct
