#pragma once

#include "algebra/linear_system.hpp"
#include "derive/vertices/couplings.hpp"

// From the model's renormalization conditions to a rule for each constant.
namespace feynct {

/// What conditions may refer to.
struct SchemeInputs {
  Context& context;
  const MassTerms& massTerms;
  ParameterShifts& shifts;
  const Sum& massCounterterms;
  const MassBasis& basis;
  ParameterShifts& inlinedShifts;  ///< Here no solved parameter stays a symbol.
};

/// What the engine needs to give a condition to all that has none.
struct Completion {
  const MassBasis& basis;
  const Sum& lagrangian;  ///< In the mass basis.
  Sum fieldMixing;        ///< See BetaFunctions.
};

/// Spells out each `renormalize` of a particle or parameter as shifts and entries of the scheme. With a
/// completion, that is on-shell for the particles that have no condition, and minimal for the parameters.
void addDefaultConditions(Context& context, const MassTerms& massTerms, const Completion* completion);

/// The positions of the parameters without a counterterm that the couplings would hold one of.
std::vector<std::size_t> parametersWithoutShift(Context& context, const Completion& completion);

/// Throws InputError if a derived scalar is left with a tadpole.
void checkExtremum(Context& context, const MassTerms& massTerms, ParameterShifts& shifts);

/// Declares each constant that the scheme defines.
void declareConstants(Context& context);

/// The rules of all entries of the scheme, special ones before general ones.
std::vector<ConstantRule> schemeRules(const SchemeInputs& inputs);
/// Those of finite parts, as if they were the whole constants.
std::vector<ConstantRule> finitePartRules(const SchemeInputs& inputs,
                                          const std::vector<FinitePartSpec>& parts);
/// {constant, value} for each constant of a pair with a condition.
std::vector<Assignment> pairConditions(const SchemeInputs& inputs, const PairSpec& pair);
/// The rules of Model::onShellMasses. `others` are the rules of the scheme's entries.
std::vector<ConstantRule> onShellMassRules(const SchemeInputs& inputs,
                                           const std::vector<ConstantRule>& others);

/// The solution x of matrix x = rightSides, by Cramer's rule; empty if there is none.
std::vector<Expr> solveLinear(Context& context, const SumMatrix& matrix, const std::vector<Expr>& rightSides);

/// The theory whose divergences fix the minimally subtracted parameters.
struct MinimalInputs {
  const Sum& lagrangian;  ///< In the gauge basis.
  const MassBasis& basis;
  // For a restriction:
  std::set<int> outOfLoops;  ///< Multiplets.
  std::vector<Expr> zeroParameters;
  /// If it is set, the equations are not for the poles. They keep the Lagrangian as it is, and change the vev
  /// of each field by this.
  std::function<Sum(const Field&)> vevChange{};
};

/// The rules of the minimally subtracted parameters. `others` are the rules of the scheme's entries.
std::vector<ConstantRule> minimalRules(const SchemeInputs& inputs, const MinimalInputs& theory,
                                       const std::vector<ConstantRule>& others);

/// SelfEnergy[b -> a, mass] and the like.
Expr selfEnergy(const Context& context, const char* function, const Field& a, const Field& b,
                const Expr& mass);
inline Expr polePart(const Expr& e) { return Expr::call(Tag::UVDivergentPart, {e}); }

}  // namespace feynct
