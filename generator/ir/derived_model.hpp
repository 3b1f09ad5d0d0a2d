#pragma once

#include "ir/feynman_rules.hpp"
#include "ir/parameters.hpp"
#include "ir/switches.hpp"

namespace feynct {

/// One particle of a class, colour aside.
struct Member {
  std::vector<int> flavour;   ///< The values of the flavour indices.
  Expr mass;                  ///< A parameter or 0: the mass in loops.
  int pdg = 0;                ///< 0 if it has none. Negative where the class holds the PDG's antiparticle.
  std::string name;           ///< ASCII, unique in the model: "t", "stop1".
  std::optional<Expr> label;  ///< For TheLabel.
  std::vector<std::string> aliases;  ///< Other names that users may type.
  /// At a point where this a < b holds, the member has the PDG code of member number `codePartner` instead.
  std::optional<Expr> exchangesCode;
  int codePartner = 0;
};

/// What a model says about a class beyond ParticleClass.
struct ClassDetails {
  std::string name;                  ///< Its identifier in the model file: "Su".
  std::string symbol, antiSymbol;    ///< For reports, UTF-8: "γ"; "W⁻", "W⁺".
  std::vector<std::string> aliases;  ///< Other names that users may type.
  std::string description;
  Expr label;  ///< PropagatorLabel: a string or ComposedChar[...], in TeX.
  std::string propagatorType;
  std::optional<Expr> gaugeParameter;  ///< The Z of GaugeXi[Z].
  std::vector<Member> members;
  bool derived = false;  ///< The model does not state this class.
};

/// One rule for a renormalization constant. The first rule that matches applies.
struct ConstantRule {
  Expr constant;                      ///< dZ[s, s, 3, g]: integers, and symbols that stand for any index.
  std::map<std::string, int> ranges;  ///< The range of each of those symbols.
  /// The rule holds only where this switch ($MHpInput, $SfScheme[4, g]) matches this option (True, DR[1],
  /// CCN[n], whose symbols the value may use).
  struct Case {
    Expr switchName, option;
  };
  std::optional<Case> when;
  /// In FormCalc's terms: parameters, constants, Divergence, MassRC, FieldRC, TadpoleRC, SelfEnergy,
  /// DSelfEnergy, VertexFunc[{a, b} -> {c, d}] (no vectors), ReTilde, UVDivergentPart, *Coeff, Part, switches
  /// used as functions (ReDiag[x]), and ReplaceAll[x, {parameter -> value, ...}], which acts inside
  /// self-energies too. Here, UVDivergentPart[x] is the pole of all of x, the constants in it included.
  Expr value;
  std::string section;  ///< A heading that rules of one sector share.
  Location where;
};

/// A condition under which a scheme is close to singular.
struct SchemeWarning {
  std::optional<ConstantRule::Case> when;
  Expr condition;       ///< A comparison of parameters; it may use the symbols of the option.
  std::string message;  ///< Names the cause and a better scheme.
};

/// What a warning with a `when` comes to where a switch has an option with integer indices; nothing if it is
/// about another.
std::optional<SchemeWarning> warningFor(const SchemeWarning& warning, const Expr& switchName,
                                        const Expr& option);

/// A property of the Lagrangian that holds if all values vanish at a parameter point.
struct Residual {
  std::string check;    ///< "tadpole", "kinetic" or "mass".
  std::string message;  ///< What a value other than zero means.
  Coupling values;      ///< One or two legs; with flavour-mixing switches off.
};

/// A fault of the Lagrangian that shows without numbers.
struct Defect {
  std::string check;  ///< "hermiticity", "anomaly" or "charge".
  std::string message;
  Location where;
};

/// Something in a model that is legal, but seldom what its author meant.
struct Notice {
  Location where;
  std::string message;
};

/// Another name for a parameter: MQU[3] for MT, or that under which FeynArts looks for the mass of a class.
struct Synonym {
  Expr name;               ///< Its symbols stand for the flavour indices of `particleClass`.
  Expr value;              ///< If[switch, a, b] for a parameter that follows a switch.
  int particleClass = -1;  ///< If it is the mass of one, which FeynArts also calls with the colour.
};

/// A limit of a model, with a file of its own.
struct Restriction {
  std::string fileName, description;
  FeynmanRules rules;
  std::vector<ConstantRule> constants;
};

/// For reports: what the engine has found for the fields that a model gives no mixing. Empty if there are
/// none.
struct DerivedBasis {
  std::string unbroken, charge;
  std::vector<std::pair<Expr, Expr>> mixings;  ///< Of all fields that are not as the model states them.
};

/// All that follows from a YAML model.
struct DerivedModel {
  std::string name;      ///< An identifier: "mssm".
  std::string fileName;  ///< An identifier: "MSSMCT".
  std::string description;
  bool dimensionalReduction = false;

  /// Classes and couplings with two orders. Couplings spell some masses Mass[F[3, {j1}]]: see `spellings`.
  FeynmanRules rules;
  std::vector<ClassDetails> details;  ///< One per class.
  /// {Mass[F[3, {g_}]], MQU[g]}: how couplings and constants spell a parameter, and the parameter.
  std::vector<std::pair<Expr, Expr>> spellings;

  ParameterSet parameters;
  /// The symbols that go by another name in the FeynArts and FormCalc files, where theirs is taken.
  std::map<std::string, std::string> namesInFiles;
  std::vector<Switch> switches;
  std::vector<ConstantRule> constants;
  std::vector<SchemeWarning> warnings;

  std::optional<Expr> strongCoupling;  ///< That of the colour group.
  std::vector<Expr> strongInputs;      ///< Those on which it depends, alternatives included.
  std::vector<Expr>
      gaugeConstants;  ///< The constants in the shifts of the inputs behind all gauge couplings.

  std::vector<Synonym> synonyms;
  /// The lists of options for InsertFields that the model file offers, by name.
  std::vector<std::pair<Expr, Expr>> filters;
  /// {$CKM, CKM, dCKM1}: unless the switch is True, the matrix is the identity and its shift is 0.
  struct OptionalMixing {
    std::string switchName, matrix, shift;
  };
  std::vector<OptionalMixing> optionalMixings;
  std::map<std::string, int> indexStyles;  ///< Offset into the alphabet, by index type.
  std::map<std::string, std::string> tex;  ///< By symbol; #1, #2 ... stand for its indices. Unchecked text.

  std::vector<Residual> residuals;
  std::vector<Defect> defects;
  std::vector<Notice> notices;
  std::vector<Restriction> restrictions;

  DerivedBasis basis;
  /// The model states all its particles, and the engine has added to its scheme. It may be finite without
  /// that.
  bool mayStandAsStated = false;
};

runtime::Regularization regularizationOf(const DerivedModel& model);

/// Whether a class holds neither ghosts nor Goldstone bosons.
bool isPhysical(const DerivedModel& model, std::size_t particleClass);

/// The error of a point, at the field of the derived particle that it calls a tachyon, if it does.
InputError locatedTachyon(const DerivedModel& model, const InputError& error);

/// Whether a model has a switch that the left-hand side of a setting assigns to.
bool hasSwitch(const DerivedModel& model, const Expr& name);

}  // namespace feynct
