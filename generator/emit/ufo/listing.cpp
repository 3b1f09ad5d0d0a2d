#include "emit/ufo/listing.hpp"

#include <numeric>

namespace feynct::ufo {

Legs Listing::canonical(Legs legs) const {
  std::ranges::sort(legs, {}, [&](int leg) {
    if (leg < 0) return std::tuple(Kind::Vector, 2, 0);
    const runtime::Particle& particle = setup_.bare.particles[leg];
    return std::tuple(particle.kind,
                      particle.antiparticle == leg    ? 0
                      : setup_.particles[leg].pdg > 0 ? 1
                                                      : -1,
                      leg);
  });
  return legs;
}

std::vector<int> Listing::places(const Legs& legs) const {
  const std::vector<Kind> kinds = setup_.bare.kinds({legs});
  std::vector<int> order(kinds.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_partition(order.begin(), order.end(), [&](int leg) { return kinds[leg] != Kind::Scalar; });
  if (kinds[0] == Kind::Fermion) std::swap(order[0], order[1]);
  return order;
}

std::vector<int> Listing::particles(const Legs& legs) const {
  return mapped(places(legs), [&](int leg) { return setup_.bare.particles[legs[leg]].antiparticle; });
}

std::string Listing::lorentz(const Legs& legs, int row) const {
  // The kinematic vectors of Lorentz.gen, by the kinds in the list.
  static const std::map<std::string, std::vector<std::string>> kRows{
      {"FF",
       {"-P(-1,2)*Gamma(-1,2,-2)*ProjM(-2,1)", "-P(-1,1)*Gamma(-1,2,-2)*ProjP(-2,1)", "ProjM(2,1)",
        "ProjP(2,1)"}},
      {"FFS", {"ProjM(2,1)", "ProjP(2,1)"}},
      {"FFV", {"Gamma(3,2,-1)*ProjM(-1,1)", "Gamma(3,2,-1)*ProjP(-1,1)"}},
      {"SS", {"P(-1,1)*P(-1,2)", "1"}},
      {"VS", {"-P(1,2)", "-P(1,1)"}},
      {"VV", {"Metric(1,2)*P(-1,1)*P(-1,2)", "Metric(1,2)", "P(1,2)*P(2,1)"}},
      {"UUV", {"-P(3,1)", "-P(3,2)"}},
      {"VSS", {"P(1,3) - P(1,2)"}},
      {"VVS", {"Metric(1,2)"}},
      {"VVSS", {"Metric(1,2)"}},
      {"VVV",
       {"Metric(1,2)*P(3,1) - Metric(1,2)*P(3,2) + Metric(2,3)*P(1,2) - Metric(2,3)*P(1,3) + "
        "Metric(1,3)*P(2,3) - Metric(1,3)*P(2,1)"}},
      {"VVVV", {"Metric(1,2)*Metric(3,4)", "Metric(1,3)*Metric(2,4)", "Metric(1,4)*Metric(2,3)"}}};
  std::string type;
  for (const int particle : particles(legs)) type += letter(setup_.bare.particles[particle].kind);
  return kRows.contains(type) ? kRows.at(type).at(row) : "1";
}

const ColourStrings::Combination& Listing::colours(const Legs& legs, const runtime::ColourTensor& tensor,
                                                   const std::vector<int>& order, bool shortest) {
  const std::vector<int> representations = mapped(particles(legs), [&](int position) {
    const runtime::Particle& particle = setup_.bare.particles[position];
    return particle.anti && particle.colours % 3 == 0 ? -particle.colours : particle.colours;
  });
  const std::vector<int> indices = mapped(places(legs), [&](int leg) { return order[leg]; });
  const auto [known, isNew] = known_.try_emplace(
      {tensor.label, tensor.label.empty() ? &tensor : nullptr, representations, indices, shortest});
  if (!isNew) return known->second;
  Tensor listed;
  for (const auto& entry : tensor.entries)
    listed[mapped(indices, [&](int k) { return entry.colours[k]; })] += entry.value;
  const ColourStrings& strings =
      strings_.try_emplace(representations, representations, setup_.model.strongCoupling.has_value())
          .first->second;
  return known->second = shortest ? strings.shortest(listed) : strings.inBasis(listed);
}

}  // namespace feynct::ufo
