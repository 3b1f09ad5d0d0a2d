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

void multiply(Powers& powers, int symbol, int exponent) {
  const auto at = std::ranges::lower_bound(powers, symbol, {}, &std::pair<int, int>::first);
  if (at == powers.end() || at->first != symbol) {
    if (exponent != 0) powers.insert(at, {symbol, exponent});
  } else if ((at->second += exponent) == 0) {
    powers.erase(at);
  }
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
  for (Monomial& monomial : polynomial) monomial.number /= content.number;
  return {content, std::move(polynomial)};
}

/// A homogeneous polynomial has the factor c² + s² if it vanishes for s = i c.
bool hasCircle(const Alphabet& alphabet, const GiNaC::ex& polynomial, const Alphabet::Angle& angle) {
  std::map<Powers, GiNaC::numeric> values;
  for (Monomial& monomial : alphabet.monomials(polynomial)) {
    const int sines = exponentOf(monomial.powers, angle.sine);
    multiply(monomial.powers, angle.cosine, -exponentOf(monomial.powers, angle.cosine));
    multiply(monomial.powers, angle.sine, sines % 2 - sines);
    values[monomial.powers] += sines % 4 < 2 ? monomial.number : -monomial.number;
  }
  return std::ranges::all_of(values, [](const auto& entry) { return entry.second.is_zero(); });
}

/// Nothing if the polynomial has that form already.
std::optional<GiNaC::ex> lowestHomogeneousForm(const Alphabet& alphabet,
                                               const std::vector<Monomial>& polynomial) {
  const auto circle = [&](const Alphabet::Angle& angle) {
    return alphabet.product({{angle.cosine, 2}}) + alphabet.product({{angle.sine, 2}});
  };
  GiNaC::exvector terms;
  for (const Monomial& monomial : polynomial)
    terms.push_back(monomial.number * alphabet.product(monomial.powers));
  bool changed = false;
  for (const Alphabet::Angle& angle : alphabet.angles) {
    int degree = 0;
    for (const Monomial& monomial : polynomial) degree = std::max(degree, degreeIn(monomial.powers, angle));
    for (std::size_t i = 0; i < terms.size(); ++i) {
      const int missing = degree - degreeIn(polynomial[i].powers, angle);
      if (missing > 0) terms[i] *= GiNaC::pow(circle(angle), missing / 2);
      changed = changed || missing > 0;
    }
  }
  GiNaC::ex form = GiNaC::ex(GiNaC::add(terms)).expand();
  for (const Alphabet::Angle& angle : alphabet.angles) {
    while (!form.is_zero() && hasCircle(alphabet, form, angle)) {
      form = GiNaC::quo(form, circle(angle), alphabet.symbolAt(angle.sine).value, false).expand();
      changed = true;
    }
  }
  return changed ? std::optional(form) : std::nullopt;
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
    const auto parities = mapped(
        alphabet.angles, [&](const Alphabet::Angle& angle) { return degreeIn(ofAngles, angle) % 2 != 0; });
    groups[{others, parities}].push_back({monomial.number, ofAngles});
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
  GiNaC::exvector terms;
  for (const AnglePart& part : parts) {
    const std::optional<GiNaC::ex>& form = polynomials_.at(part.polynomial);
    terms.push_back(alphabet_.sum({part.content}) * (form ? *form : alphabet_.sum(part.polynomial)));
  }
  const GiNaC::ex result = GiNaC::ex(GiNaC::add(terms)).expand();
  return normalForms_[coefficient] = normalForms_[result] = result;
}

}  // namespace feynct
