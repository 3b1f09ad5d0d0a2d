#pragma once

#include "ir/derived_model.hpp"

namespace feynct {

/// FormCalc writes X2 for X^2 and XC for Conjugate[X], and so does a model file that was saved with FormCalc
/// loaded. Writes these out, with a note, where X is a parameter of the model, the longer name is neither
/// that nor a class's mass, and the file never has the long form itself. Tells whether there were any.
bool expandFormCalcNames(FeynmanRules& rules, const DerivedModel& model);

}  // namespace feynct
