#pragma once

#include "derive/vertices/couplings.hpp"

// The parts of a DerivedModel besides its couplings and constants.
namespace feynct {

/// Classes, their masses and members, and index types.
void describeClasses(const Context& context, DerivedModel& derived);
/// Each element of each parameter, and the mass matrices that give the rest.
ParameterSet describeParameters(Context& context, const MassTerms& massTerms, ParameterShifts& shifts);
/// The switches with what they act on, the warnings and the filters.
void describeSettings(Context& context, DerivedModel& derived);

/// The limit of `derived`, whose couplings are `couplings`.
Restriction restrictModel(Context& context, const RestrictionSpec& spec, const DerivedModel& derived,
                          Couplings couplings);

}  // namespace feynct
