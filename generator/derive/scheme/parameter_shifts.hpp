#pragma once

#include "derive/context.hpp"
#include "derive/mass_basis/mass_basis.hpp"

namespace feynct {

struct SolvedBlock;

/// Splits bare parameters into tree-level values and first-order shifts.
class ParameterShifts {
 public:
  /// Solves the tadpole and mass conditions for the parameters that they fix, at both orders.
  ParameterShifts(Context& context, const MassTerms& massTerms);

  /// Solved parameters are replaced by their values, and each Fixed[p] by p.
  Sum tree(Sum sum);
  /// Σ (∂sum/∂p) δp, at the tree-level values.
  Sum shift(const Sum& sum);

  /// A copy in which these parameters have other shifts.
  ParameterShifts with(const std::map<Expr, Sum>& shifts) const;

  /// A copy in which each solved parameter with a long value stays a symbol, and has a constant as its shift.
  /// Adds the rules of those constants.
  ParameterShifts withLongValuesNamed(std::vector<ConstantRule>& rules) const;

  /// From now on, results hold the `written-as` of each parameter that has one.
  void useWrittenForms(const MassTerms& massTerms);

 private:
  bool isAbsent(const Term& term) const;
  Sum inWrittenForms(Sum sum) const;
  GiNaC::ex treeValue(const GiNaC::ex& coefficient);
  const Sum& coefficientShift(const GiNaC::ex& coefficient);
  const Sum& symbolShift(int symbol);
  Sum declaredShift(const Expr& spelling);
  Sum factorShift(const Factor& factor);
  Sum elementShifts(const ParameterSpec& parameter, const Renaming& indices);
  void solve(const MassTerms& massTerms);
  void solve(const SolvedBlock& block);

  Context& context_;
  GiNaC::exmap treeValues_;
  std::map<int, int> unfixed_;  ///< Those of them that only rename a symbol, by number.
  std::unordered_map<GiNaC::ex, GiNaC::ex> knownTreeValues_;
  std::unordered_map<GiNaC::ex, Sum> coefficientShifts_;
  std::map<int, Sum> symbolShifts_;
  std::map<Factor, Sum> factorShifts_;
  std::set<int> inProgress_, absentHeads_;
  std::map<const ParameterSpec*, Sum> writtenForms_;
};

/// A formula whose shift is wanted. Each Sin[x] or the like in it is a symbol, which `shift` differentiates.
Sum evaluateValue(Context& context, const Expr& e,
                  const std::function<std::optional<Sum>(const Expr&)>& other = {});

}  // namespace feynct
