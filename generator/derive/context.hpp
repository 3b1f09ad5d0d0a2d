#pragma once

#include <memory>

#include "algebra/writer.hpp"
#include "model/model.hpp"

namespace feynct {

/// What the name of a field stands for.
struct FieldName {
  enum class Stage { Gauge, Basis, Particle };
  Stage stage = Stage::Gauge;
  int species = 0;  ///< That of the first component. A particle's is its position in the model.
  int components = 1;
  int owner = 0;        ///< The position of the multiplet or particle.
  int state = 0;        ///< The column of a basis state, from 1.
  bool ofAnti = false;  ///< A state of the anti-basis.
};

using Renaming = std::vector<std::pair<Index, Index>>;

/// A model with its names turned into the letters of the algebra. All steps of the derivation share it.
class Context {
 public:
  explicit Context(Model described);
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;

  Model model;
  Alphabet alphabet;
  Simplifier simplifier{alphabet};

  Sum simplify(Sum sum) { return simplifier.simplify(std::move(sum)); }
  /// Simplifies and writes a sum without fields.
  Expr write(Sum sum) { return writer().write(simplify(std::move(sum))); }
  bool isReal(const Sum& sum) { return simplify(sum - conjugate(alphabet, sum)).empty(); }
  Writer& writer() { return *writer_; }

  const FieldName* findField(const std::string& name) const;
  const FieldName& origin(int species) const { return origins_[species]; }
  int firstSpecies(int multiplet) const { return findField(model.multiplets[multiplet].name)->species; }
  /// Whether this names a field: by its name, or a particle also as S[1] or F[3, {g}].
  bool isField(const Expr& e) const;
  /// The first component of the field that `e` names, perhaps under Conjugate. Its colour is open.
  Field field(const Expr& e);
  /// The same, for a class of particles.
  Field particle(const Expr& e);
  /// -F[3, {g}], without colour.
  Expr spell(const Field& particle) const;
  /// A formula in the index variables of a particle's declaration, at the indices of `particle`.
  Expr ofMember(const Expr& e, const Field& particle) const;
  /// A particle's mass in loops.
  Expr loopMass(const Field& particle) const;
  /// The same, but 0 for a Goldstone boson, whose mass comes from the gauge fixing.
  Expr lagrangianMass(const Field& particle) const;

  void addParameter(ParameterSpec parameter);
  /// A variable for this type of index that no model can have. Each `number` gives another.
  Expr hiddenVariable(const std::string& type, int number);

  /// The particle of each row of the matrix of a particle's basis, at the variables of its declaration.
  std::vector<Field> particlesOfRows(const ParticleSpec& owner, bool ofAnti = false);

  /// The first declaration of a parameter, or null.
  const ParameterSpec* findParameter(const std::string& name) const;
  /// The declaration of an indexed parameter that covers a factor, and what its variables stand for.
  std::optional<std::pair<const ParameterSpec*, Renaming>> declarationOf(const Factor& factor);
  /// What the variables of `pattern` stand for, if it covers the factor.
  std::optional<Renaming> match(const Expr& pattern, const Factor& factor);
  /// An indexed parameter, or a constant.
  Factor factor(const Expr& e);
  Index index(const Expr& e, const Location& where);

  void declareConstant(const Expr& constant);
  /// Declares a constant with these indices, and with a name like this one that nothing else has.
  Expr newConstant(const std::string& name, std::vector<Expr> indices, const Location& where);
  /// The constant that stands for the pole of another. It is declared on first use.
  Expr poleOf(const Expr& constant);
  /// A constant that a step of the derivation makes for itself, under a name that no model can have.
  Factor auxiliaryConstant(const std::string& name);
  bool isConstant(const std::string& name) const;
  /// The position in Alphabet::heads of a constant or an indexed parameter.
  int factorHead(const std::string& name) const { return heads_.at(name).first; }

  [[noreturn]] void failUndeclared(const Expr& e, const std::vector<std::string>& alsoKnown = {}) const;

 private:
  /// Whether S[1] means the class, although a field may be called S.
  bool isClass(const Expr& e) const;
  void declareSpecies();
  void addSpecies(const Species& species, FieldName name);
  void declareSpectrum();
  void addComputed(ParameterSpec parameter);
  void declareMass(ParticleSpec& particle);
  void declareMatrix(const ParticleSpec& particle, const Basis& basis);
  void declareParameter(std::size_t position);
  void declareHead(const Expr& name, Head head);
  void declareAngles();
  int indexType(const std::string& name) const;

  std::map<std::string, FieldName> fields_;
  std::vector<FieldName> origins_;
  std::map<std::string, std::vector<std::size_t>> parameters_;  ///< Positions in the model.
  std::map<std::string, std::pair<int, Expr>> heads_;           ///< With their first form.
  std::unique_ptr<Writer> writer_;
  std::map<std::string, Expr> poleNames_;  ///< By the name of the constant.
};

/// The symbol alone if there are none.
inline Expr withIndices(const Expr& symbol, std::vector<Expr> indices) {
  return indices.empty() ? symbol : Expr::call(symbol, std::move(indices), symbol.where());
}

/// The element of a mixing matrix.
Expr matrixElement(const Basis& basis, const Expr& row, const Expr& column);

}  // namespace feynct
