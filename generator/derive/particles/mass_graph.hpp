#pragma once

#include "derive/mass_basis/mass_basis.hpp"

namespace feynct {

/// States of one spin that the mass terms join. Their indices are those of leg 1.
struct StateBlock {
  FieldKind kind = FieldKind::Scalar;
  std::vector<Field> states;      ///< Stated ones first. Fermions are left-handed.
  std::vector<Field> antiStates;  ///< The left-handed fermions that `states` have Dirac masses with.
  bool real = false;              ///< The terms join its states with their conjugates too.
  bool changed = false;           ///< It holds a new state, or a new vev adds to its masses.
  std::vector<int> vectors{};     ///< For scalars: the blocks whose Goldstone bosons are among them.
};

/// The terms of a Lagrangian with up to two fields, as a graph of the states that they join.
class MassGraph {
 public:
  /// `marker` is a parameter that multiplies each new vev.
  MassGraph(Context& context, const Expr& marker);

  /// Vectors first.
  const std::vector<StateBlock>& blocks() const { return blocks_; }
  /// The factor of a b in -L, or in L for vectors.
  Sum mass(const Field& a, const Field& b) const;
  const MassBasis& basis() const { return basis_; }
  bool holdsSolvedParameter(const Sum& sum) const;

 private:
  class Partition;

  void joinClasses(Partition& partition) const;
  bool changesMass(const Term& term) const;
  void addBlocks(Partition& own, Partition& all);

  Context& context_;
  MassBasis basis_;
  GiNaC::ex marker_;
  Sum terms_;
  std::set<Field> nodes_;  ///< Without indices, and with their conjugates.
  std::vector<StateBlock> blocks_;
};

}  // namespace feynct
