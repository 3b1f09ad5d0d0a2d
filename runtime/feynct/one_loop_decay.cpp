#include "feynct/one_loop_decay.hpp"

#include "feynct/radiation.hpp"

namespace feynct::runtime {

RenormalizedTheory::RenormalizedTheory(Theory source, const Regulators& regulators)
    : theory(std::move(source)),
      vertices(theory, theory.vertices),
      counterterms(theory, theory.counterterms),
      finder_(theory, DiagramFinder::Which::All),
      externalLegs_(theory, vertices, counterterms, regulators) {}

DecayAmplitudes RenormalizedTheory::amplitudes(DecayLegs& legs, TriangleCache& triangles,
                                               const std::vector<bool>& physical) {
  const VertexFunction function = vertexFunction(theory, finder_, legs, triangles);
  DecayAmplitudes result{legs.ruleAmplitude(vertices.parts(legs.particles)), function.amplitude};
  result.softScalars = function.softScalars;
  result.loop.add(legs.ruleAmplitude(counterterms.parts(legs.particles)));

  // With other external masses, the couplings of a vector and its Goldstone boson no longer fit each other,
  // nor would their infrared divergences. So those are taken from the charges.
  if (triangles.softPart == SoftPart::Dropped) {
    for (const bool coloured : {false, true}) {
      const SquaredCharges charges = squaredCharges(theory, vertices, legs.particles, coloured);
      result.loop.add(result.tree, softExchange(legs, charges, triangles.regulators));
    }
  }

  for (ExternalLegs::Term& term : externalLegs_.terms(legs)) {
    result.loop.add(term.amplitude);
    if (physical[term.particle] && theory.particles[term.particle].kind == legs.kinds[term.leg])
      result.zFactors.add(term.amplitude);
    result.legs.push_back(std::move(term));
  }

  if (function.byWardIdentity) {
    Amplitude difference = result.loop;
    difference.add(*function.byWardIdentity, Complex(-1));
    result.breaksWardIdentity = difference.norm() > 1e-7 * difference.size();
    if (!result.breaksWardIdentity || legs.hasOtherMasses) result.loop = *function.byWardIdentity;
  }
  return result;
}

}  // namespace feynct::runtime
