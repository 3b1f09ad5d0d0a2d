#pragma once

#include <ginac/ginac.h>

// Few distinct coefficients make up the many terms of a model, so each result of GiNaC is kept for the next
// time. Equal results are then one object, which is hashed once and compared by its address.
namespace feynct {

GiNaC::ex expandedProduct(const GiNaC::ex& a, const GiNaC::ex& b);
GiNaC::ex expandedSum(const GiNaC::exvector& terms);

/// Spares `expand` its work, for a formula that is expanded.
GiNaC::ex markedExpanded(GiNaC::ex e);

/// Frees the memory of what was kept.
void forgetCoefficients();

}  // namespace feynct
