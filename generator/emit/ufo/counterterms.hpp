#pragma once

#include "emit/ufo/listing.hpp"

namespace feynct::ufo {

/// finite + slope ln(MU_R^2/scale^2) + pole/epsilon
struct Laurent {
  Complex finite, slope, pole;
};

/// The counterterms without ghosts at the point, as MadLoop needs them: infrared poles are dimensional, all
/// physical fields are on shell, and the strong coupling is MS-bar at MU_R for the massless particles alone.
/// They keep the regularization of the model. Other minimal parameters stay at the scale of the point.
std::map<Slot, Laurent> counterterms(const Setup& setup, Listing& listing, const Listener& tell);

}  // namespace feynct::ufo
