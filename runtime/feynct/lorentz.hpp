#pragma once

#include <array>
#include <vector>

#include "feynct/theory.hpp"

namespace feynct::runtime {

/// A Lorentz vector in a complex basis whose metric is the identity, or a spinor in the chiral basis.
using Components = std::array<Complex, 4>;

/// A leg with numbers for its momentum (incoming) and its polarization or spinor.
struct LegState {
  Kind kind = Kind::Scalar;
  Components momentum{};
  Components state{};
};

Complex dot(const Components& a, const Components& b);
/// vslash times a spinor.
Components slash(const Components& v, const Components& spinor);

/// The kinematic vector of Lorentz.gen for legs in its order. The spinor of the first fermion is a row.
Rows kinematicValues(const std::vector<LegState>& legs);

/// One term that the local part of a vertex function can have, and legs that single it out.
struct LorentzStructure {
  const char* label = "1";
  int momenta = 0;  ///< Its degree in the external momenta.
  std::vector<LegState> legs;
};

/// All local terms up to dimension four for legs of these kinds, in the order of Kind. They are more than
/// the rows of Lorentz.gen, which presume gauge invariance. Empty where no function can diverge.
///
/// SS, UU: p^2, 1.  SV: p1.  VV: transverse p^2, g, longitudinal p^2.  FF: p2slash PL, p2slash PR, PL, PR.
std::vector<LorentzStructure> lorentzStructures(const std::vector<Kind>& kinds);

/// The coefficient of a structure in a Feynman rule.
Complex structureValue(const LorentzStructure& structure, const Rows& rows);

}  // namespace feynct::runtime
#pragma once

#include <string>
#include <vector>

#include "feynct/theory.hpp"

namespace feynct::runtime {

/// Renumbers the legs in a label such as "p1 - p2", which counts them in the order of Kind, for legs of these
/// kinds in the given order.
std::string labelForLegs(std::string label, const std::vector<Kind>& kinds);

}  // namespace feynct::runtime
