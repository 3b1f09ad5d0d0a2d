#pragma once

#include "ir/derived_model.hpp"

// What FormCalc 9.10 makes of the names in a model file.
namespace feynct {

/// The name that a symbol of the model has in the FeynArts and FormCalc files.
std::string nameInFiles(const DerivedModel& model, const std::string& name);

/// The indices of a parameter or constant in FormCalc's order: U[t, g][a, b] has a, b, t, g.
std::vector<Expr> formCalcIndices(const Expr& element);

/// Whether it has two pairs of brackets, and FormCalc does not make one of them by itself.
bool needsFlattening(const Expr& element);

/// Whether the code that FormCalc generates cannot hold a symbol of this name and shape.
bool isTakenInFormCalc(const Expr& element, bool complex, const std::vector<IndexType>& indexTypes);

/// Whether the hand-written part of FormCalc's drivers, which no amplitude is in, uses this name.
bool isTakenInRunFile(const std::string& name);

/// The symbols that amplitudes and constants of the model can hold.
std::set<std::string> symbolsInAmplitudes(const DerivedModel& model);

/// A symbol that FormCalc puts into amplitudes in place of a formula.
struct Shorthand {
  Expr name, value;
  bool complex = false;
  /// Whether a model may have a parameter of this name, which then must have this value.
  bool mayBeParameter = false;
};

/// The shorthands for those parameters that are `used`. A value may use earlier ones. A name comes twice
/// where FormCalc takes two formulas to be equal.
std::vector<Shorthand> formCalcShorthands(const std::vector<Parameter>& parameters,
                                          const std::set<std::string>& used);

}  // namespace feynct
