#include <algorithm>

#include "algebra/simplifier.hpp"

namespace feynct {
namespace {

int degreeIn(const Powers& powers, const Alphabet::Angle& angle) {
  return exponentOf(powers, angle.cosine) + exponentOf(powers, angle.sine);
}

AnglePart withContentApart(const Alphabet& alphabet, const Powers& others, std::vector<Monomial> polynomial) {
  Monomial content{1, others};
  for (const Alphabet::Angle& angle : alphabet.angles) {
    for (const int symbol : {angle.cosine, angle.sine}) {
      int lowest = exponentOf(polynomial[0].powers, symbol);
      for (const Monomial& monomial : polynomial)
        lowest = std::min(lowest, exponentOf(monomial.powers, symbol));
      for (Monomial& monomial : polynomial) multiply(monomial.powers, symbol, -lowest);
      multiply(content.powers, symbol, lowest);
    }
  }
  std::sort(polynomial.begin(), polynomial.end());
  content.number = polynomial[0].number;
  polynomial[0].number = 1;
  for (std::size_t k = 1; k < polynomial.size(); ++k) polynomial[k].number /= content.number;
  return {content, std::move(polynomial)};
}

/// A homogeneous polynomial has the factor c² + s² if it vanishes for s = i c.
bool hasCircle(std::vector<Monomial> polynomial, const Alphabet::Angle& angle) {
  for (Monomial& monomial : polynomial) {
    const int sines = exponentOf(monomial.powers, angle.sine);
    multiply(monomial.powers, angle.cosine, -exponentOf(monomial.powers, angle.cosine));
    multiply(monomial.powers, angle.sine, sines % 2 - sines);
    if (sines % 4 >= 2) monomial.number = -monomial.number;
  }
  return withLikeTermsAdded(std::move(polynomial)).empty();
}

/// Long division by c² + s², which must leave no remainder.
std::vector<Monomial> overCircle(std::vector<Monomial> polynomial, const Alphabet::Angle& angle) {
  std::vector<Monomial> quotient;
  for (Monomial& monomial : polynomial) {
    // s² = (c² + s²) - c²
    while (exponentOf(monomial.powers, angle.sine) >= 2) {
      multiply(monomial.powers, angle.sine, -2);
      quotient.push_back(monomial);
      multiply(monomial.powers, angle.cosine, 2);
      monomial.number = -monomial.number;
    }
  }
  return withLikeTermsAdded(std::move(quotient));
}

/// Nothing if the polynomial has that form already.
std::optional<std::vector<Monomial>> lowestHomogeneousForm(const Alphabet& alphabet,
                                                           std::vector<Monomial> polynomial) {
  bool changed = false;
  for (const Alphabet::Angle& angle : alphabet.angles) {
    int degree = 0;
    for (const Monomial& monomial : polynomial) degree = std::max(degree, degreeIn(monomial.powers, angle));
    const auto isLow = [&](const Monomial& monomial) { return degreeIn(monomial.powers, angle) < degree; };
    for (; std::ranges::any_of(polynomial, isLow); changed = true) {
      for (std::size_t i = polynomial.size(); i-- > 0;) {
        if (!isLow(polynomial[i])) continue;
        polynomial.push_back(polynomial[i]);
        multiply(polynomial[i].powers, angle.cosine, 2);
        multiply(polynomial.back().powers, angle.sine, 2);
      }
      polynomial = withLikeTermsAdded(std::move(polynomial));
    }
  }
  for (const Alphabet::Angle& angle : alphabet.angles) {
    for (; !polynomial.empty() && hasCircle(polynomial, angle); changed = true) {
      polynomial = overCircle(std::move(polynomial), angle);
    }
  }
  return changed ? std::optional(polynomial) : std::nullopt;
}

}  // namespace

std::vector<AnglePart> angleParts(const Alphabet& alphabet, const GiNaC::ex& coefficient) {
  std::map<std::pair<Powers, std::vector<int>>, std::vector<Monomial>> groups;
  for (Monomial& monomial : alphabet.monomials(coefficient)) {
    const auto isAngle = [&](const auto& power) {
      return std::ranges::any_of(alphabet.angles, [&](const Alphabet::Angle& angle) {
        return power.first == angle.cosine || power.first == angle.sine;
      });
    };
    Powers others = monomial.powers;
    std::erase_if(others, isAngle);
    std::erase_if(monomial.powers, std::not_fn(isAngle));
    auto parities = mapped(
        alphabet.angles, [&](const Alphabet::Angle& angle) { return degreeIn(monomial.powers, angle) & 1; });
    groups[{std::move(others), std::move(parities)}].push_back(std::move(monomial));
  }
  std::vector<AnglePart> parts;
  parts.reserve(groups.size());
  for (auto& [key, polynomial] : groups)
    parts.push_back(withContentApart(alphabet, key.first, std::move(polynomial)));
  return parts;
}

GiNaC::ex Simplifier::normalForm(const GiNaC::ex& coefficient) {
  if (!GiNaC::is_exactly_a<GiNaC::add>(coefficient)) return coefficient;
  if (const auto found = normalForms_.find(coefficient); found != normalForms_.end()) return found->second;
  const std::vector<AnglePart> parts = angleParts(alphabet_, coefficient);
  bool changed = false;
  for (const AnglePart& part : parts) {
    const auto [entry, isNew] = polynomials_.try_emplace(part.polynomial);
    if (isNew) entry->second = lowestHomogeneousForm(alphabet_, part.polynomial);
    changed = changed || entry->second;
  }
  if (!changed) return normalForms_[coefficient] = coefficient;
  std::vector<Monomial> terms;
  for (const AnglePart& part : parts) {
    for (Monomial& monomial : polynomials_.at(part.polynomial).value_or(part.polynomial)) {
      monomial.number *= part.content.number;
      for (const auto& [symbol, exponent] : part.content.powers) multiply(monomial.powers, symbol, exponent);
      terms.push_back(std::move(monomial));
    }
  }
  const GiNaC::ex result = alphabet_.sum(terms);
  return normalForms_[coefficient] = normalForms_[result] = result;
}

}  // namespace feynct
