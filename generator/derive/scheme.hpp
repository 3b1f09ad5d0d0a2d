#pragma once

#include "derive/couplings.hpp"

// From the model's renormalization conditions to a rule for each constant.
namespace feynct {

/// What conditions may refer to.
struct SchemeInputs {
  Context& context;
  const MassTerms& massTerms;
  ParameterShifts& shifts;
  const Sum& massCounterterms;
};

/// Spells out each `renormalize` of a particle or parameter as shifts and entries of the scheme.
void addDefaultConditions(Context& context, const MassTerms& massTerms);
/// Declares each constant that the scheme defines.
void declareConstants(Context& context);

/// The rules of all entries of the scheme, special ones before general ones.
std::vector<ConstantRule> schemeRules(const SchemeInputs& inputs);
/// {constant, value} for each constant of a pair with a condition.
std::vector<Assignment> pairConditions(const SchemeInputs& inputs, const PairSpec& pair);
/// The rules of the minimally subtracted parameters, each from a function in which it appears.
std::vector<ConstantRule> minimalRules(const SchemeInputs& inputs, const Couplings& couplings);

/// SelfEnergy[b -> a, mass] and the like.
Expr selfEnergy(const Context& context, const char* function, const Field& a, const Field& b,
                const Expr& mass);
inline Expr polePart(const Expr& e) { return Expr::call("UVDivergentPart", {e}); }

}  // namespace feynct
