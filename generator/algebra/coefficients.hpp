#pragma once

#include <ginac/ginac.h>

// Quick arithmetic for the coefficients of terms: Laurent polynomials in symbols and in the roots of primes.
namespace feynct {

GiNaC::ex expandedProduct(const GiNaC::ex& a, const GiNaC::ex& b);
GiNaC::ex expandedSum(const GiNaC::exvector& terms);

GiNaC::ex derivativeOf(const GiNaC::ex& coefficient, const GiNaC::ex& symbol);
/// Whether `subs` would find a symbol to replace.
bool holdsKeyOf(const GiNaC::ex& coefficient, const GiNaC::exmap& values);

/// Spares `expand` its work, for a formula that is expanded.
GiNaC::ex markedExpanded(GiNaC::ex e);

/// Frees the memory of what was kept.
void forgetCoefficients();

}  // namespace feynct
