#pragma once

#include <tuple>

#include "derive/mass_basis/mass_basis.hpp"
#include "derive/scheme/parameter_shifts.hpp"

namespace feynct {

/// The bare particle a holds ½ Z b of the renormalized b. A ghost holds Z b, and an antighost nothing.
class FieldRenormalization {
 public:
  explicit FieldRenormalization(Context& context);

  /// The first-order change of a sum of particles. Sources stay as they are.
  Sum change(const Sum& sum) const;

  /// Gives each matrix U of scalars that holds Goldstone bosons a constant dU, which sums up its field
  /// constants.
  /// In terms of scalars alone, `change` then takes U → U + dU, which is far shorter. Returns their rules.
  std::vector<ConstantRule> useMatrixShifts(const MassBasis& basis);

 private:
  Sum changeOfParticles(const Sum& sum, bool withMatrices) const;
  void add(const PairSpec& pair, const std::string& key, const Sum& constant);

  Context& context_;
  std::map<int, int> matrixShifts_;                                         ///< The head of dU, by that of U.
  std::set<int> inShiftedMatrices_;                                         ///< Species.
  std::map<std::tuple<int, bool, bool>, std::vector<Substitution>> rules_;  ///< By species, anti and right.
};

/// The canonical kinetic and mass terms of the particles, as they are declared.
Sum freeLagrangian(Context& context);

/// The mass counterterms: the constants that the scheme names, and otherwise the shift of the bare terms.
/// Stated particles take `inlinedShifts`: their conditions may count on what solved parameters cancel.
Sum massCounterterms(Context& context, const Sum& bareLagrangian, ParameterShifts& shifts,
                     ParameterShifts& inlinedShifts);

/// The two particles of a pair, checked.
std::pair<Field, Field> particlesOf(Context& context, const PairSpec& pair);

}  // namespace feynct
