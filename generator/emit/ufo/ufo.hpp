#pragma once

#include "emit/output.hpp"
#include "emit/ufo/request.hpp"
#include "ir/derived_model.hpp"

namespace feynct {

/// The folder NAME_UFO or NAME_NLO_UFO, with its param_card.dat. `settings` hold switches and inputs.
std::vector<OutputFile> ufoFiles(const DerivedModel& model, bool oneLoop, const UfoRequest& request,
                                 const Settings& settings, const Listener& tell);

/// The parameter card alone, which serves both.
std::string ufoCard(const DerivedModel& model, const UfoRequest& request, const Settings& settings,
                    const Listener& tell);

}  // namespace feynct
