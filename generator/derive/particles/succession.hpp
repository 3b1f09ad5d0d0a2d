#pragma once

#include "derive/particles/particle_maker.hpp"

namespace feynct {

/// Takes out of a model what holds only for particles that gave way. Entries of the scheme stay if they are
/// in a later file than those particles, and in no earlier one than `newest`: they are meant for the new
/// ones.
void handOver(Model& model, const std::vector<Replacement>& replacements, const Location& newest);

}  // namespace feynct
