#pragma once

#include "ir/derived_model.hpp"

namespace feynct {

/// The declarations that a use such as $Scheme[4, g] can refer to. Throws InputError if there is none.
std::vector<const Switch*> declarationsOf(const DerivedModel& model, const Expr& use);

/// An expression that gives the setting of a switch, and stops with a message if it is illegal.
Expr checkedSetting(const Expr& use);

/// Defines checkedSetting for each switch, then checks and prints the settings.
std::string switchChecks(const DerivedModel& model);

/// Gives the switches their defaults, and turns off the mixings that are not asked for.
std::string switchStatements(const DerivedModel& model);

/// The constants that one definition of a model file covers.
struct ConstantCase {
  Expr constant;  ///< With integers, and symbols that stand for any index.
  /// The rules that apply to all of it, in its symbols. The first whose `when` holds counts.
  std::vector<ConstantRule> rules;
  bool complete = false;  ///< Whether some rule holds under every setting of the switches.
  /// Conditions on the symbols, which keep out what other cases with symbols cover.
  std::vector<Expr> guards;
};

/// Turns rules of which the first that matches applies into cases of which at most one matches, given that
/// a case without symbols wins over one with symbols.
std::vector<ConstantCase> disjointCases(const DerivedModel& model, const std::vector<ConstantRule>& rules);

/// Whether some rules with the same `when->switchName` cover all of its options. Symbols of `constant` are
/// not free in an option.
bool coverAllOptions(const DerivedModel& model, const Expr& constant,
                     const std::vector<ConstantRule::Case>& cases);

/// The RenConst definitions for rules of which the first that matches applies. Mathematica sorts rules in
/// its own way, so the definitions are made to exclude each other.
std::string constantStatements(const DerivedModel& model, const std::vector<ConstantRule>& rules);
/// The patterns of the constants that RCInline replaces.
std::string ownConstants(const DerivedModel& model, const std::vector<ConstantRule>& rules);

}  // namespace feynct
