#pragma once

#include "derive/vertices/couplings.hpp"

// What a massless vector boson without colour demands of the particles that it couples to.
namespace feynct {

GiNaC::numeric declaredCharge(const ParticleSpec& particle);

/// Adds a defect unless the particles' Charge is the eigenvalue of an unbroken generator of the gauge group.
void checkElectricCharges(Context& context, const MassBasis& basis, std::vector<Defect>& defects);

/// For each particle that couples to such a vector on shell, a warning for points where it is massless.
std::vector<SchemeWarning> masslessChargeWarnings(Context& context, const Couplings& couplings,
                                                  const DerivedModel& derived);

}  // namespace feynct
