#pragma once

#include "emit/ufo/card.hpp"
#include "emit/ufo/listing.hpp"

namespace feynct::ufo {

/// Collects the Python modules of a UFO model.
class Modules {
 public:
  Modules(const Setup& setup, const Listing& listing, const Spectrum& spectrum);

  /// The values are Python literals. The type is empty for the tree level, and else that of a CTVertex.
  void addVertices(const std::map<Slot, std::string>& values, const std::string& type = "");
  void addParameters(const ParameterList& parameters);

  std::map<std::string, std::string> bodies;  ///< By the name of the module.

 private:
  std::string coupling(const Slot& slot, const std::string& value, bool isTree);
  std::string lorentz(const Slot& slot);

  const Setup& setup_;
  const Listing& listing_;
  std::vector<std::string> variables_;  ///< Of the particles.
  std::map<std::string, std::string> couplings_, structures_;
  std::map<std::string, int> counts_;
};

}  // namespace feynct::ufo
