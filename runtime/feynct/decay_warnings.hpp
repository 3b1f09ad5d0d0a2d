#pragma once

#include "feynct/decay.hpp"
#include "feynct/one_loop_decay.hpp"
#include "feynct/radiation.hpp"

namespace feynct::runtime {

/// Says where a one-loop width is not to be trusted, and why. It keeps references to its arguments.
class DecayWarnings {
 public:
  DecayWarnings(const Theory& theory, const VertexTable& vertices, const std::vector<std::string>& names)
      : theory_(theory), vertices_(vertices), names_(names) {}

  /// `charges` are those to all massless vectors together.
  std::vector<std::string> of(const Decay& decay, const DecayLegs& legs, const DecayAmplitudes& amplitudes,
                              const SquaredCharges& charges);
  std::string reasonFor(const SingularDiagram& diagram) const;

 private:
  /// The name of a leg as the decay has it.
  const std::string& nameOf(const DecayLegs& legs, int leg, int particle) const;
  std::string causeOfSize(const Decay& decay, const DecayLegs& legs, const DecayAmplitudes& amplitudes,
                          const SquaredCharges& charges) const;
  /// Empty unless the particle lies just below a threshold of its self-energy.
  const std::string& threshold(int particle);

  const Theory& theory_;
  const VertexTable& vertices_;
  const std::vector<std::string>& names_;
  std::map<int, std::string> thresholds_;
};

}  // namespace feynct::runtime
