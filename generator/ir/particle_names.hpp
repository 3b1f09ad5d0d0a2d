#pragma once

#include "ir/derived_model.hpp"

namespace feynct {

/// A particle as a user names it.
struct NamedField {
  int particleClass = 0;
  bool anti = false;
  bool chargeIsGiven = false;  ///< Whether the name tells the particle from its antiparticle.
  std::vector<Expr> indices;   ///< The first few, or none. Integers choose members.

  bool includes(const Member& member) const;
};

/// The names that a model gives to the classes of a model file. Without a model, or for a class that it
/// lacks, there are the file's label and the name in FeynArts.
class ParticleNames {
 public:
  /// Keeps references to both arguments. The model may be null.
  ParticleNames(const FeynmanRules& rules, const DerivedModel* model);

  std::string symbol(int particleClass, bool anti = false) const;
  /// In ASCII: "W+", "tbar", "stop1*". For a class that the model names.
  std::string member(int particleClass, const Member& member, bool anti) const;
  /// The symbols of the classes, or the names of the members where the indices choose one.
  std::string vertex(const std::vector<Leg>& legs) const;

  /// Takes a class or member name, a symbol or an alias, each with a charge or a mark of the antiparticle; a
  /// PDG code; or a field such as -F[3, {3}].
  std::optional<NamedField> find(const std::string& name) const;
  /// What to add to the message for a name that is not found.
  std::string hint(const std::string& name) const;

 private:
  using Table = std::vector<std::pair<std::string, NamedField>>;

  Table table() const;
  void addNames(int particleClass, Table& names, Table& derived) const;
  std::string legName(const Leg& leg) const;
  double charge(int particleClass) const;
  std::optional<NamedField> findDecorated(const Table& known, std::string_view name, bool anyCase) const;
  std::optional<NamedField> findCode(int code) const;
  std::optional<NamedField> findField(const Expr& signedField) const;
  NamedField conjugate(NamedField field) const;

  const FeynmanRules& rules_;
  std::vector<const ClassDetails*> details_;
  std::vector<std::string> labels_;  ///< Of the classes without details; empty where there is none to type.
};

}  // namespace feynct
