#pragma once

#include "derive/particles/mass_graph.hpp"
#include "derive/particles/rewriting.hpp"
#include "derive/particles/vacuum.hpp"

namespace feynct {

/// A stated particle that gave way.
struct Replacement {
  ParticleSpec old;
  std::vector<Expr> successors;  ///< What each of its members has become; empty where that is not clear.
  /// For a vector that keeps the constants of its field: {particle, share} for what the old one now consists
  /// of.
  std::vector<Assignment> parts{};
};

/// Makes the particles of the blocks that have changed, with their names, classes and codes.
class ParticleMaker {
 public:
  /// The context and the graph are those of the model, in provisional particles.
  ParticleMaker(Model& model, Context& context, const MassGraph& graph, const Vacuum& vacuum);

  /// Changes the model.
  std::vector<Replacement> run();

 private:
  // vector_particles.cpp
  void addVectors(int position);
  std::vector<std::vector<Sum>> masslessDirections(const StateBlock& block, bool& startsWithCharge);
  std::vector<std::vector<Expr>> orthonormalRows(const std::vector<std::vector<Sum>>& directions,
                                                 const std::vector<ParticleSpec>& vectors);
  Expr withFixedCouplings(const Expr& element) const;
  void addGhosts(const ParticleSpec& vector);
  std::vector<ParticleSpec> goldstonesOf(const StateBlock& block);

  // matter_particles.cpp
  void addMatter(const StateBlock& block);
  bool sharesFlavours(const StateBlock& block) const;
  std::vector<Expr> basisStates(const std::vector<Field>& states, const std::vector<Expr>& shared);
  void addSingle(const StateBlock& block, ParticleSpec particle);
  std::vector<Member> membersOf(const StateBlock& block, const ParticleSpec& particle, bool sharesAll);
  void keepMassCondition(const ParticleSpec& old);

  // particle_maker.cpp
  const ParticleSpec& specOf(const Field& state) const {
    return context_.model.particles[context_.origin(state.species).owner];
  }
  /// The stated particles of a block that are no Goldstone bosons.
  std::vector<const ParticleSpec*> statedIn(const StateBlock& block) const;
  Expr stateName(const Field& state) const;
  /// With a c where the block holds the conjugate, so that the name does not tell a wrong charge.
  std::string nameOfOriented(const Field& state) const {
    return stateName(state).name() + (state.anti ? "c" : "");
  }
  /// A particle without mass or indices with the quantum numbers of a block. It continues `old`, or is new.
  ParticleSpec particleFor(const StateBlock& block, const ParticleSpec* old, const std::string& name);
  const Naming* namingOf(const std::string& name);
  /// A new member, as the model names it.
  Member memberNamed(const std::string& name, int code = 0);
  /// The one member of a new class, which had this name by default. It has the code unless that is 0 or
  /// taken.
  Member memberOfOwn(const ParticleSpec& particle, const std::string& name, int code = 0);
  int nextClass(FieldKind kind);
  Expr computedName(const std::vector<std::string>& prefixes, const ParticleSpec& particle);
  /// Gives a particle without a basis its mass, from the factor of its mass term. Returns -1 if that is the
  /// mass with another sign.
  int setMass(ParticleSpec& particle, const Sum& term);
  void add(ParticleSpec particle);
  void checkNamings() const;

  Model& model_;
  Context& context_;
  const MassGraph& graph_;
  const Vacuum& vacuum_;
  Rewriting rewriting_;
  std::vector<Replacement> replacements_;
  std::map<int, std::vector<Expr>> massiveVectors_;  ///< By block.
  std::map<FieldKind, int> lastClass_;
  std::set<std::string> memberNames_;
  std::set<int> codes_;
  std::vector<std::string> defaultNames_, computedNames_;
  std::set<std::string> newClasses_;  ///< By their default names.
};

}  // namespace feynct
