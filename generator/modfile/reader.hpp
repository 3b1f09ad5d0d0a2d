#pragma once

#include <memory>

#include "ir/derived_model.hpp"
#include "ir/switches.hpp"

namespace feynct {

/// The rows of a model file do not fit the generic model with which it is read.
struct WrongGenericModel : InputError {
  using InputError::InputError;
};

/// A FeynArts model file that has been run, and answers for its definitions. Copies share those.
class ModelFile {
 public:
  /// Reads a file, and those that it loads from its folder, into the rows of Lorentz.gen. `generic` is the
  /// path of its generic model, or "Lorentz". The default is the .gen file of the same name.
  static ModelFile open(const std::string& path, const Settings& settings = {},
                        const std::optional<std::string>& generic = {});
  /// The same for the text of a file.
  ModelFile(const std::string& text, const std::string& name, const Settings& settings = {},
            const std::optional<std::string>& generic = "Lorentz");
  /// Defines just what these rules assign, to evaluate what users type. It keeps a reference to them.
  explicit ModelFile(const FeynmanRules& rules);

  /// The classes and couplings, without assignments and definitions.
  FeynmanRules outline;
  /// With those of all symbols that the couplings, the masses and the rules for constants lead to.
  FeynmanRules rules() const;
  /// Adds those that a formula leads to.
  void addMeanings(FeynmanRules& rules, const Expr& formula) const;
  /// Adds those that the couplings and definitions lead to, after they were changed.
  void addMeanings(FeynmanRules& rules) const;

  /// The value in the Wolfram Language: Mass[F[3, {3}]] gives MT. Loop masses are Mass[field, Loop].
  Expr evaluate(const Expr& e) const;
  /// Whether the file may give a value or a definition to a symbol with some indices.
  bool mayDefine(const Expr& symbol) const;
  std::optional<ConstantDefinition> definition(const Expr& constant) const;

 private:
  class Session;
  std::shared_ptr<Session> session_;
};

/// The .gen file of the same name as a model file, if there is one.
std::optional<std::string> genericBeside(const std::string& path);

/// FormCalc writes X2 for X^2 and XC for Conjugate[X], and so does a model file that was saved with FormCalc
/// loaded. Writes these out, with a note, where X is a parameter of the model, the longer name is neither
/// that nor a class's mass, and the file never has the long form itself. Tells whether there were any.
bool expandFormCalcNames(FeynmanRules& rules, const DerivedModel& model);

}  // namespace feynct
