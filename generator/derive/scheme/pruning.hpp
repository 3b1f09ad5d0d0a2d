#pragma once

#include "model/model.hpp"

namespace feynct {

/// A list of all formulas of an entry.
Expr formulasOf(const SchemeEntry& entry);
Location placeOf(const SchemeEntry& entry);

/// Takes some entries out of the scheme, and the definitions of the constants `lost`, and then all that is
/// defined through those. A parameter whose shift loses a constant becomes minimal.
void dropSchemeEntries(Model& model, const std::function<bool(const SchemeEntry&)>& drop,
                       std::vector<Expr> lost = {});

/// Drops the included entries that name a particle which a later file removes.
void dropEntriesOfRemovedParticles(Model& model, const Document& document);

}  // namespace feynct
