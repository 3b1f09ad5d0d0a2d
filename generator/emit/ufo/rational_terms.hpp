#pragma once

#include "emit/ufo/listing.hpp"

namespace feynct::ufo {

/// What the part of the numerators beyond four dimensions adds to the one-loop 1PI functions without ghosts.
struct RationalTerms {
  /// The vertices of the theory carry their powers of the strong coupling.
  RationalTerms(const runtime::Theory& theory, runtime::Regularization regularization, Listing& listing);

  std::map<Slot, Complex> r2;          ///< In dimensional regularization.
  std::map<Slot, Complex> transition;  ///< What dimensional reduction has beyond that, if the model uses it.
  /// The legs and powers for which there is a divergent loop.
  std::set<std::pair<Legs, int>> loops;
};

}  // namespace feynct::ufo
