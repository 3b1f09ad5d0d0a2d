#pragma once

#include "emit/ufo/listing.hpp"

namespace feynct::ufo {

/// The tree-level vertices of single particles, by their powers of the strong coupling.
struct TreeVertices {
  TreeVertices(const Setup& setup, Listing& listing);

  std::map<Slot, Expr> formulas;  ///< Without the strong coupling.
  runtime::Theory theory;         ///< At the point, with that coupling.

  /// For a model that holds at this point alone.
  void dropVanishing(const Listing& listing);
};

/// The parameter that a UFO model calls G; nothing if colour is not gauged.
std::optional<Expr> strongParameter(const DerivedModel& model);

}  // namespace feynct::ufo
