// A component of the vector is the value, at a generic point, of the factor of one Lorentz and colour
// structure in the vertex of fields with given flavours.
#include "derive/vertices/term_sampler.hpp"

#include "algebra/colour.hpp"
#include "derive/vertices/vertices.hpp"

namespace feynct {

Tensor TermSampler::vectorOf(const Sum& sum) {
  std::map<std::vector<int>, Sum> components;
  for (const auto& [legs, rows] : extractVertices(alphabet_, withFlavoursWrittenOut(alphabet_, sum))) {
    for (std::size_t row = 0; row < rows.size(); ++row) {
      Sum independent;
      for (const Term& term : collect(alphabet_, rows[row]))
        independent += inIndependentColours(alphabet_, term, legs);
      // Each flavour of a leg is now tied to a value by a delta.
      for (Term& term : collect(alphabet_, std::move(independent))) {
        const auto ofLegs = std::stable_partition(
            term.factors.begin(), term.factors.end(),
            [](const Factor& factor) { return !holds(factor.indices, Index::Kind::Free, &Index::kind); });
        std::vector<Factor> structure(ofLegs, term.factors.end());

        term.factors.erase(ofLegs, term.factors.end());
        const auto entry = structures_.try_emplace({legs, row, structure}, structures_.size()).first;
        components[{entry->second}].push_back(std::move(term));
      }
    }
  }
  Tensor vector;
  for (const auto& [position, terms] : components) {
    // A vertex is i times the factor in the Lagrangian.
    if (const auto value = sampler_.value(-GiNaC::I * terms); value != 0.0) vector[position] = value;
  }
  return vector;
}

}  // namespace feynct
