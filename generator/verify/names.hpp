#pragma once

#include <string>
#include <vector>

#include "rules/derived_model.hpp"

namespace feynct {

/// A particle as a user names it.
struct NamedField {
  int particleClass = 0;
  bool anti = false;
  bool chargeIsGiven = false;  ///< Whether the name tells the particle from its antiparticle.
  std::vector<Expr> indices;   ///< The first few, or none. Integers choose members.
};

/// The names that a model gives to the classes of a model file. Without a model, or for a class that it
/// lacks, there is only the name in FeynArts.
class ParticleNames {
 public:
  /// Keeps references to both arguments. The model may be null.
  ParticleNames(const FeynmanRules& rules, const DerivedModel* model);

  std::string symbol(int particleClass, bool anti = false) const;
  /// "h h γ Z"
  std::string vertex(const std::vector<Leg>& legs) const;

  /// Takes a class or member name, a symbol, an alias, or a field such as -F[3, {3}].
  std::optional<NamedField> find(const std::string& name) const;
  /// For suggestions.
  std::vector<std::string> all() const;

 private:
  std::vector<std::pair<std::string, NamedField>> table() const;
  std::optional<NamedField> findField(const Expr& signedField) const;

  const FeynmanRules& rules_;
  std::vector<const ClassDetails*> details_;
};

/// The position of the class with this kind and number, or -1.
int findClass(const FeynmanRules& rules, const ParticleClass& like);

}  // namespace feynct
