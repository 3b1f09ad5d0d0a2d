#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "feynct/colour.hpp"
#include "ir/feynman_rules.hpp"

namespace feynct {

using ColourProduct = std::vector<runtime::ColourFactor>;

/// The position of the leg that each colour index of a coupling belongs to.
std::map<std::string, int> colourLegs(const FeynmanRules& rules, const Coupling& coupling);

/// Whether FeynArts has a colour tensor of this name.
bool isColourSymbol(const std::string& name);

/// `e` as a colour factor, if it is a colour symbol whose indices all belong to legs.
std::optional<runtime::ColourFactor> colourFactor(const Expr& e, const std::map<std::string, int>& legs);

/// The factors of both, in a fixed order.
ColourProduct colourProduct(ColourProduct a, const ColourProduct& b);

/// runtime::colourTensor, computed once for each structure. Throws InputError if it does not fit the legs.
std::shared_ptr<const runtime::ColourTensor> sharedTensor(const ColourProduct& product,
                                                          const std::vector<int>& dimensions);

/// The tensor whose only component, 1, has these colours (from 0).
std::shared_ptr<const runtime::ColourTensor> sharedComponent(const std::array<int, 4>& colours);

}  // namespace feynct
