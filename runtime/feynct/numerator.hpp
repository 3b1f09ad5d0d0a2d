#pragma once

#include "feynct/diagrams.hpp"
#include "feynct/dirac_algebra.hpp"

namespace feynct::runtime {

/// The vertices and propagators of a generic diagram without the denominators, in Feynman parameters x, after
/// the shift of the loop momentum l. Each pair l^mu l^nu has become g^munu.
///
/// The legs are in the order of Kind, and on shell: the Dirac equation and e.p = 0 have been used. The
/// momentum of the last leg does not occur, nor does x0.
struct RingNumerator {
  struct Term {
    int structure = 0;
    LorentzTerm::Factors factors;
    std::array<std::uint8_t, 3> invariants{};  ///< The powers of p0.p0, p0.p1 and p1.p1.
    Complex value, epsilon;
  };

  std::vector<LorentzProduct> structures;
  std::vector<Term> terms;
  int rank = 0;
};

/// For two to four legs, off shell: the terms whose integrals have an ultraviolet pole.
LorentzSum divergentNumerator(const GenericDiagram& diagram, const std::vector<Kind>& legs,
                              Regularization regularization);

/// For three legs. Each is expanded once, and kept for all threads.
const RingNumerator& ringNumerator(const GenericDiagram& diagram, const std::vector<Kind>& legs,
                                   Regularization regularization);

}  // namespace feynct::runtime
