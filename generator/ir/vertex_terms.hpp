#pragma once

#include "feynct/colour.hpp"
#include "ir/feynman_rules.hpp"

namespace feynct {

using ColourSymbol = runtime::ColourFactor::Symbol;
using ColourProduct = std::vector<runtime::ColourFactor>;

/// One term of a Feynman rule: colour structure x Lorentz structure x coefficient.
struct VertexTerm {
  ColourProduct colour;
  int row = 0;       ///< The position of its Lorentz structure in the kinematicVector.
  Expr coefficient;  ///< A function of the flavour indices.
};

/// One order of a coupling, row by row. Formulas are multiplied out just as far as the colour structures
/// need it. Nothing if a colour index of a leg would stay in a coefficient, other than in a mass.
std::optional<std::vector<VertexTerm>> termsOf(const FeynmanRules& rules, const Coupling& coupling,
                                               int order);

/// The colour tensor of FeynArts that has this name.
std::optional<ColourSymbol> colourSymbol(Tag name);

/// SUNT[a, b, c, 0, 0], as FormCalc writes Tr T^a T^b T^c.
inline bool isColourTrace(const Expr& e) {
  return e.isCall(Tag::SUNT) && e.size() > 3 && e[e.size() - 2].isZero() && e[e.size() - 1].isZero();
}

/// The position of the leg that each colour index of a coupling belongs to.
std::map<std::string, int> colourLegs(const FeynmanRules& rules, const Coupling& coupling);

}  // namespace feynct
