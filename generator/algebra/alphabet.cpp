#include "algebra/alphabet.hpp"

#include <algorithm>

namespace feynct {

Alphabet::Alphabet()
    : indexTypes{{"Colour", 3, "o"}, {"Gluon", 8, "g"}},
      heads{{"IndexDelta"}, {"SUNT"}, {"SUNF"}, {"SUNTSum"}} {
  addSymbol(GiNaC::I, Expr::symbol(Tag::I));
  squareRoot(2);
}

GiNaC::ex Alphabet::addSymbol(const GiNaC::ex& value, const Expr& spelling, bool phase) {
  bySpelling_.emplace(spelling, symbols_.size());
  numbers_.emplace(value, symbols_.size());
  symbols_.push_back({value, spelling, phase});
  return value;
}

GiNaC::ex Alphabet::symbol(const Expr& spelling, Reality reality) {
  if (const auto found = bySpelling_.find(spelling); found != bySpelling_.end()) {
    return symbols_[found->second].value;
  }
  GiNaC::ex value = addSymbol(GiNaC::realsymbol(), spelling, reality == Reality::Phase);
  if (reality == Reality::Phase) conjugates_[value] = 1 / value;
  if (reality == Reality::Complex) {
    const GiNaC::ex partner = addSymbol(GiNaC::realsymbol(), Expr::call(Tag::Conjugate, {spelling}));
    conjugates_[value] = partner;
    conjugates_[partner] = value;
  }
  return value;
}

GiNaC::ex Alphabet::squareRoot(int prime) {
  GiNaC::ex root = GiNaC::sqrt(GiNaC::ex(prime));
  if (!numbers_.contains(root)) addSymbol(root, Expr::call(Tag::Sqrt, {Expr::integer(prime)}));
  return root;
}

GiNaC::ex Alphabet::conjugate(const GiNaC::ex& coefficient) const {
  return coefficient.conjugate().subs(conjugates_, kSymbolsOnly);
}

std::vector<Monomial> Alphabet::monomials(const GiNaC::ex& coefficient) const {
  using GiNaC::is_exactly_a;
  std::vector<Monomial> result;
  const auto addProduct = [&](const GiNaC::ex& product) {
    Monomial monomial{1, {}};
    const auto multiply = [&](const GiNaC::ex& factor) {
      if (is_exactly_a<GiNaC::numeric>(factor)) {
        monomial.number *= GiNaC::ex_to<GiNaC::numeric>(factor);
      } else if (is_exactly_a<GiNaC::power>(factor) && !is_exactly_a<GiNaC::numeric>(factor.op(0))) {
        monomial.powers.emplace_back(numberOf(factor.op(0)),
                                     GiNaC::ex_to<GiNaC::numeric>(factor.op(1)).to_int());
      } else {
        monomial.powers.emplace_back(numberOf(factor), 1);
      }
    };
    if (is_exactly_a<GiNaC::mul>(product)) {
      std::for_each(product.begin(), product.end(), multiply);
    } else {
      multiply(product);
    }
    std::ranges::sort(monomial.powers);
    if (!monomial.number.real().is_zero()) result.push_back({monomial.number.real(), monomial.powers});
    if (!monomial.number.imag().is_zero()) {
      monomial.powers.insert(monomial.powers.begin(), {0, 1});
      result.push_back({monomial.number.imag(), monomial.powers});
    }
  };
  if (is_exactly_a<GiNaC::add>(coefficient)) {
    std::for_each(coefficient.begin(), coefficient.end(), addProduct);
  } else {
    addProduct(coefficient);
  }
  std::ranges::sort(result, {}, &Monomial::powers);
  return result;
}

GiNaC::ex Alphabet::product(const Powers& powers) const {
  GiNaC::epvector factors;
  GiNaC::ex numbers = 1;
  for (const auto& [number, exponent] : powers) {
    if (exponent == 0) continue;  // GiNaC would keep it, as a factor.
    const GiNaC::ex& base = symbols_[number].value;
    if (GiNaC::is_exactly_a<GiNaC::realsymbol>(base)) {
      factors.emplace_back(base, exponent);
    } else {
      numbers *= GiNaC::pow(base, exponent);
    }
  }
  return numbers * GiNaC::mul(std::move(factors), 1);
}

GiNaC::ex Alphabet::sum(const std::vector<Monomial>& monomials) const {
  GiNaC::exvector terms;
  for (const Monomial& monomial : monomials) terms.push_back(monomial.number * product(monomial.powers));
  return GiNaC::add(terms);
}

Index Alphabet::variable(const std::string& name, int type) {
  const auto position = std::ranges::find(variables_, name) - variables_.begin();
  if (position == std::ssize(variables_)) variables_.push_back(name);
  return Index::free(type, kFirstVariable + static_cast<int>(position));
}

Expr Alphabet::spell(Index index) const {
  if (index.isValue()) return Expr::integer(index.number);
  if (index.number >= kFirstVariable) return Expr::symbol(variables_[index.number - kFirstVariable]);
  return Expr::symbol(indexTypes[index.type].legName + std::to_string(index.number));
}

Expr Alphabet::spell(const Factor& factor) const {
  const Head& head = heads[factor.head];
  std::vector<Expr> indices;
  for (std::size_t i = 0; i < factor.size(); ++i) indices.push_back(spell(factor.indices[i]));
  Expr result = Expr::symbol(head.name);
  if (head.outerIndices > 0) {
    result = Expr::call(result, {indices.begin(), indices.begin() + head.outerIndices});
    indices.erase(indices.begin(), indices.begin() + head.outerIndices);
  }
  if (!indices.empty()) result = Expr::call(result, indices);
  return factor.conjugate ? Expr::call(Tag::Conjugate, {result}) : result;
}

Field Alphabet::leg(int speciesNumber, int legNumber) const {
  const Species& kind = species[speciesNumber];
  Field field{static_cast<std::uint16_t>(speciesNumber)};
  for (std::size_t i = 0; i < kind.flavours.size(); ++i)
    field.indices[i] = Index::free(kind.flavours[i], legNumber);
  if (kind.colour != 1)
    field.indices[Field::kColour] = Index::free(kind.colour == 8 ? Octet : Triplet, legNumber);
  return field;
}

Field Alphabet::member(int speciesNumber, const std::vector<int>& flavour) const {
  Field field = leg(speciesNumber, 0);
  std::ranges::transform(flavour, field.indices.begin(), Index::value);
  return field;
}

int Alphabet::colourOf(const Field& field) const {
  const int colour = species[field.species].colour;
  return field.anti && std::abs(colour) == 3 ? -colour : colour;
}

bool Alphabet::areConjugateMatrices(const Factor& a, const Factor& b) const {
  const Head& head = heads[a.head];
  return head.unitary && a.head == b.head && a.power == 1 && b.power == 1 &&
         (a.conjugate != b.conjugate) == head.complex &&
         std::equal(a.indices.begin(), a.indices.begin() + a.size() - 2, b.indices.begin());
}

Expr toExpr(const GiNaC::numeric& rational) {
  constexpr int kMaxBits = 62;
  if (rational.numer().int_length() > kMaxBits || rational.denom().int_length() > kMaxBits) {
    throw InputError("a number in a coupling has more than 18 digits; make it a parameter");
  }
  return Expr::rational(rational.numer().to_long(), rational.denom().to_long());
}

}  // namespace feynct
