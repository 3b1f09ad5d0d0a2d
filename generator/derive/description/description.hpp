#pragma once

#include "derive/vertices/couplings.hpp"
#include "ir/derived_model.hpp"

namespace feynct {

/// Classes, their masses and members, and index types.
void describeClasses(const Context& context, DerivedModel& derived);
/// Adds those that the couplings hold.
void describeColourTables(const Alphabet& alphabet, FeynmanRules& rules);

/// Each element of each parameter, and the mass matrices that give the rest.
ParameterSet describeParameters(Context& context, const MassTerms& massTerms, ParameterShifts& shifts);
/// The switches with what they act on, the warnings and the filters.
void describeSettings(Context& context, DerivedModel& derived);

/// The limit of `derived`, whose couplings are `couplings`.
Restriction restrictModel(Context& context, const RestrictionSpec& spec, const DerivedModel& derived,
                          Couplings couplings);

/// Fills `namesInFiles`, for a model that is complete otherwise. Each new name of a parameter also becomes a
/// parameter whose value is the original, so that a point serves files with either name.
void chooseNamesInFiles(DerivedModel& model);

/// Removes those parameters, which no generated file should show.
DerivedModel withoutFileAliases(DerivedModel model);

}  // namespace feynct
