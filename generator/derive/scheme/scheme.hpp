#pragma once

#include "derive/vertices/couplings.hpp"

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
/// The theory whose divergences fix the minimally subtracted parameters.
struct MinimalInputs {
  const Sum& lagrangian;  ///< In the gauge basis.
  const MassBasis& basis;
  // For a restriction:
  std::set<int> outOfLoops;  ///< Multiplets.
  std::vector<Expr> zeroParameters;
};

/// The rules of the minimally subtracted parameters. `others` are the rules of the scheme's entries.
std::vector<ConstantRule> minimalRules(const SchemeInputs& inputs, const MinimalInputs& theory,
                                       const std::vector<ConstantRule>& others);

/// SelfEnergy[b -> a, mass] and the like.
Expr selfEnergy(const Context& context, const char* function, const Field& a, const Field& b,
                const Expr& mass);
inline Expr polePart(const Expr& e) { return Expr::call(Tag::UVDivergentPart, {e}); }

}  // namespace feynct
