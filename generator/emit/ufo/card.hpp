#pragma once

#include "decay/report.hpp"
#include "emit/ufo/parameters.hpp"

namespace feynct::ufo {

/// The masses and widths of all particles, as parameters of the list.
class Spectrum {
 public:
  /// The widths are those of `decay`, at the point with all masses.
  Spectrum(const Setup& setup, ParameterList& parameters, runtime::Order order, const Listener& tell);

  std::vector<std::string> masses, widths;  ///< Names, by the position of the particle.

  /// The param_card.dat with all external parameters, the other masses, and the branching ratios.
  std::string card(const ParameterList& parameters) const;

 private:
  /// The position in the report of the particle with this place.
  int reported(int place) const;
  std::string decayBlock(int place, double width) const;

  const Setup& setup_;
  DecayReport report_;
};

}  // namespace feynct::ufo
