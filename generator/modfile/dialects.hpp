#pragma once

#include "ir/feynman_rules.hpp"
#include "modfile/wolfram/interpreter.hpp"

/// What the programs that write model files take for granted.
namespace feynct::modfile {

/// Before a file runs: the names that FeynArts has under FeynCalc.
void defineFeynCalcNames(Interpreter& interpreter);

/// Once it has run: "FeynRules" or "LanHEP" if it bears the marks of that program, else nothing. These two
/// write a generic model of their own.
std::string writerOf(Interpreter& interpreter);

/// Before its tables are read: parameters that it declares as real are their own conjugates.
void useRealDeclarations(Interpreter& interpreter);

/// After its tables are read, so that they keep their spelling: Sqrt2 and the like get their values.
void defineConstantsOfWriters(Interpreter& interpreter);

/// Writes the colour tensors of other programs as those of FeynArts. A function of the same name that takes
/// no colour index is a parameter, and stays.
void translateColourTensors(const FeynmanRules& rules, Coupling& coupling);

}  // namespace feynct::modfile
