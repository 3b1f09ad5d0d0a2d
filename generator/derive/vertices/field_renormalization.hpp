#pragma once

#include <tuple>

#include "derive/scheme/parameter_shifts.hpp"

namespace feynct {

/// The bare particle a holds ½ Z b of the renormalized b. A ghost holds Z b, and an antighost nothing.
class FieldRenormalization {
 public:
  explicit FieldRenormalization(Context& context);

  /// The first-order change of a sum of particles. Sources stay as they are.
  Sum change(const Sum& sum) const;

 private:
  void add(const PairSpec& pair, const std::string& key, const Sum& constant);

  Context& context_;
  std::map<std::tuple<int, bool, bool>, std::vector<Substitution>> rules_;  ///< By species, anti and right.
};

/// The canonical kinetic and mass terms of the particles, as they are declared.
Sum freeLagrangian(Context& context);

/// The mass counterterms: the constants that the scheme names, and otherwise the shift of the bare terms.
Sum massCounterterms(Context& context, const Sum& bareLagrangian, ParameterShifts& shifts);

/// The two particles of a pair, checked.
std::pair<Field, Field> particlesOf(Context& context, const PairSpec& pair);

}  // namespace feynct
