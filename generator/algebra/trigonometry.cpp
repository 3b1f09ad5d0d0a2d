#include <algorithm>

#include "algebra/simplifier.hpp"

namespace feynct {
namespace {

int exponentOf(const Powers& powers, int symbol) {
  const auto found = std::ranges::find(powers, symbol, &std::pair<int, int>::first);
  return found == powers.end() ? 0 : found->second;
}

int degreeIn(const Powers& powers, const Alphabet::Angle& angle) {
  return exponentOf(powers, angle.cosine) + exponentOf(powers, angle.sine);
}

GiNaC::ex lowestHomogeneousForm(const Alphabet& alphabet, const std::vector<Monomial>& polynomial) {
  GiNaC::exvector terms, circles;
  for (const Monomial& monomial : polynomial)
    terms.push_back(monomial.number * alphabet.product(monomial.powers));
  if (terms.size() == 1) return terms[0];

  Powers content;
  for (const Alphabet::Angle& angle : alphabet.angles) {
    int degree = degreeIn(polynomial[0].powers, angle);
    for (const int symbol : {angle.cosine, angle.sine}) {
      int lowest = exponentOf(polynomial[0].powers, symbol);
      for (const Monomial& monomial : polynomial)
        lowest = std::min(lowest, exponentOf(monomial.powers, symbol));
      content.emplace_back(symbol, lowest);
    }
    for (const Monomial& monomial : polynomial) degree = std::max(degree, degreeIn(monomial.powers, angle));
    const GiNaC::ex circle = alphabet.product({{angle.cosine, 2}}) + alphabet.product({{angle.sine, 2}});
    for (std::size_t i = 0; i < terms.size(); ++i) {
      terms[i] *= GiNaC::pow(circle, (degree - degreeIn(polynomial[i].powers, angle)) / 2);
    }
    if (degree - degreeIn(content, angle) >= 2) circles.push_back(circle);
  }
  const GiNaC::ex common = alphabet.product(content);
  GiNaC::ex numerator = (GiNaC::add(terms) / common).expand();
  if (numerator.is_zero()) return 0;
  for (const GiNaC::ex& circle : circles) {
    for (GiNaC::ex quotient; GiNaC::divide(numerator, circle, quotient, false);)
      numerator = quotient.expand();
  }
  return numerator * common;
}

}  // namespace

std::vector<AnglePart> angleParts(const Alphabet& alphabet, const GiNaC::ex& coefficient) {
  std::map<std::pair<Powers, std::vector<bool>>, std::vector<Monomial>> groups;
  for (const Monomial& monomial : alphabet.monomials(coefficient)) {
    Powers others, ofAngles;
    for (const auto& power : monomial.powers) {
      const bool isAngle = std::ranges::any_of(alphabet.angles, [&](const Alphabet::Angle& angle) {
        return power.first == angle.cosine || power.first == angle.sine;
      });
      (isAngle ? ofAngles : others).push_back(power);
    }
    std::vector<bool> parities;
    parities.reserve(alphabet.angles.size());
    for (const Alphabet::Angle& angle : alphabet.angles)
      parities.push_back(degreeIn(ofAngles, angle) % 2 != 0);
    groups[{others, parities}].push_back({monomial.number, ofAngles});
  }
  std::vector<AnglePart> parts;
  parts.reserve(groups.size());
  for (auto& [key, polynomial] : groups) parts.push_back({key.first, std::move(polynomial)});
  return parts;
}

GiNaC::ex Simplifier::normalForm(const GiNaC::ex& coefficient) {
  if (!GiNaC::is_exactly_a<GiNaC::add>(coefficient)) return coefficient;
  const auto [entry, isNew] = normalForms_.try_emplace(coefficient);
  if (isNew) {
    GiNaC::exvector parts;
    for (const AnglePart& part : angleParts(alphabet_, coefficient)) {
      parts.push_back(alphabet_.product(part.others) * lowestHomogeneousForm(alphabet_, part.polynomial));
    }
    entry->second = GiNaC::ex(GiNaC::add(parts)).expand();
  }
  return entry->second;
}

}  // namespace feynct
