#pragma once

#include "ir/feynman_rules.hpp"

namespace feynct {

/// A setting that the user of the model may change: $CKM, $InoScheme, $SfScheme[4, _], ReDiag.
struct Switch {
  Expr pattern;  ///< A symbol, or a call whose arguments are integers or _. Specific patterns come first.
  std::vector<Expr> instances;  ///< All concrete forms of the pattern.
  Expr defaultValue;
  /// {True, False}, names of functions (Identity, ReTilde, UVDivergentPart), or schemes such as KOSY, DR[1]
  /// and
  /// CCN[Neutralino], where the name of an index type stands for its values. Arguments of the same index
  /// type differ from each other.
  std::vector<Expr> options;
  bool readAtLoad = true;
  std::string description;
  /// What the further option Automatic stands for: an IndexIf of options, in which `variables` are the
  /// switch's indices.
  std::optional<Expr> automatic;
  std::vector<Expr> variables;
  /// Unless the user sets it, a model file leaves the parameters that depend on it to the numerical code.
  bool leftToDriver = false;
  /// Where an SLHA file may hold the setting, best first, and the option for each value there.
  std::vector<Expr> slha;
  std::vector<std::pair<double, Expr>> slhaOptions;
  /// The options of an included file that do not fit this model, with the causes.
  std::map<std::string, std::string> withdrawn;
};

enum class SwitchKind {
  Flag,      ///< True or False.
  Function,  ///< Applied to self-energies.
  Scheme     ///< May also be an IndexIf of schemes.
};

bool isFunctionOption(const Expr& option);
SwitchKind kindOf(const Switch& declared);

/// What Automatic stands for in one use of a switch that has that option.
Expr automaticChoice(const Switch& declared, const Expr& use);
/// The range of the index type that an argument of an option names, or 0.
int rangeNamedBy(const FeynmanRules& rules, const Expr& argument);
/// All options, with integers for the names of index types.
std::vector<Expr> concreteOptions(const FeynmanRules& rules, const Switch& declared);
/// "CCN[1..4], CNN[1..2, 1..4, 1..4] (no state twice)"
std::string optionsInWords(const FeynmanRules& rules, const Switch& declared);

/// Assignments such as {$CKM, True} or {$SfScheme[4, _], OS[1]}, as a user makes them.
using Settings = std::vector<std::pair<Expr, Expr>>;
/// The value of each concrete switch, such as $SfScheme[4, 3]: an option, or an IndexIf of options.
using SwitchValues = std::map<Expr, Expr>;

/// The defaults of some switches, overridden by the settings that match them.
SwitchValues switchValues(const std::vector<Switch>& switches, const Settings& settings);
/// Throws InputError unless each value is among the options. An index of an option may be a symbol.
void checkSwitchValues(const FeynmanRules& rules, const std::vector<Switch>& switches,
                       const SwitchValues& values);

/// What `value` gives for each option of a setting, in the same IndexIf.
Expr forEachOption(const Expr& setting, const std::function<Expr(const Expr&)>& value);

/// Reads the NAME=VALUE of --set.
Settings parseSettings(const std::vector<std::string>& assignments);

}  // namespace feynct
