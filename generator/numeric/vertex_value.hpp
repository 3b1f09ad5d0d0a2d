#pragma once

#include "feynct/theory.hpp"
#include "numeric/evaluator.hpp"

namespace feynct {

/// One order of a Feynman rule, for given particles in a given order.
struct VertexValue {
  struct Term {
    std::string colour;  ///< "SUNT[c3, c1, c2]", with cN the colour of leg N; "1" if there is none left open.
    runtime::Rows rows{};
  };
  std::vector<std::string> lorentz;  ///< What each row multiplies; pN is the momentum of leg N.
  std::vector<Term> terms;           ///< None if the model has no such vertex at this order.
};

/// The value of C[field, ...], whatever the order of its fields. Colour indices are either all integers,
/// which selects one component, or all symbols or left out. Throws InputError for a field that the model
/// lacks, or a vertex type that Lorentz.gen lacks.
VertexValue vertexValue(Evaluator& evaluator, const Expr& vertex, int order);

}  // namespace feynct
