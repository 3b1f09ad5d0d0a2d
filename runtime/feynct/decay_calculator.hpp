#pragma once

#include <functional>

#include <memory>

#include "feynct/decay.hpp"
#include "feynct/loop_value.hpp"
#include "feynct/theory.hpp"

namespace feynct::runtime {

/// A model at one point, as decays need it.
struct DecayModel {
  enum class Version {
    Tree,          ///< Needs no counterterms, and no vertices with four legs.
    Renormalized,  ///< With the counterterms of two and three legs.
    OtherColour    ///< The same with another strong coupling, which tells the orders apart.
  };
  /// Asked once for each version at most.
  std::function<Theory(Version)> theory;
  std::vector<std::string> names;  ///< By position.
  std::vector<bool> physical;
};

/// One-loop widths of decays into two particles. It fills caches: use one object per thread.
class DecayCalculator {
 public:
  /// Throws Error for regulators that make no sense.
  DecayCalculator(DecayModel model, const Regulators& regulators);
  DecayCalculator(const DecayCalculator&) = delete;
  DecayCalculator& operator=(const DecayCalculator&) = delete;
  ~DecayCalculator();

  /// Its width is zero if the amplitude is. Throws Error for a ghost or Goldstone boson, for a channel that
  /// is closed, for an external mass of a charged particle, and for loops in a model without counterterms.
  Decay decay(int parent, int first, int second, const DecayOptions& options = {});
  bool isOpen(int parent, int first, int second, const DecayOptions& options = {});
  /// The open channels whose amplitude does not vanish, the widest first.
  std::vector<Decay> decays(int parent, const DecayOptions& options = {});

  /// Whether a particle couples to no massless vector, and is none.
  bool isNeutral(int particle);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace feynct::runtime
