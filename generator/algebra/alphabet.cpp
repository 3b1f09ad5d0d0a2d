#include "algebra/alphabet.hpp"

#include <algorithm>

#include "algebra/coefficients.hpp"
#include "algebra/stored_parts.hpp"

namespace feynct {

namespace {

constexpr std::array kSmallPrimes{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31};

/// ±√(a/b), from the continued fraction of the square.
GiNaC::ex exactRoot(double value) {
  constexpr double kAccuracy = 1e-11, kLargest = 1e9;
  if (std::abs(value) < kAccuracy) return 0;
  const double square = value * value;
  std::array<double, 2> before{0, 1}, fraction{1, 0};
  for (double rest = square;
       std::abs(fraction[0] - square * fraction[1]) > kAccuracy * fraction[0] || fraction[0] == 0;) {
    const double whole = std::floor(rest);
    before = std::exchange(fraction, {whole * fraction[0] + before[0], whole * fraction[1] + before[1]});
    rest = 1 / (rest - whole);
  }
  if (fraction[1] > kLargest)
    throw InputError("a factor of the gauge group is too intricate to be found exactly");
  const auto denominator = static_cast<long>(fraction[1]);
  GiNaC::ex root = GiNaC::numeric(value < 0 ? -1 : 1, denominator);
  for (long part : {static_cast<long>(fraction[0]), denominator}) {
    for (const int prime : kSmallPrimes) {
      for (; part % prime == 0; part /= prime) root *= GiNaC::sqrt(GiNaC::ex(prime));
    }
    // A larger prime is in a sum of products, and so comes as a square.
    const long whole = std::lround(std::sqrt(part));
    if (whole * whole != part)
      throw InputError("a factor of the gauge group is too intricate to be found exactly");
    root *= whole;
  }
  return root;
}

}  // namespace

int exponentOf(const Powers& powers, int symbol) {
  const auto found = std::ranges::find(powers, symbol, &std::pair<int, int>::first);
  return found == powers.end() ? 0 : found->second;
}

void multiply(Powers& powers, int symbol, int exponent) {
  const auto at = std::ranges::lower_bound(powers, symbol, {}, &std::pair<int, int>::first);
  if (at == powers.end() || at->first != symbol) {
    if (exponent != 0) powers.insert(at, {symbol, exponent});
  } else if ((at->second += exponent) == 0) {
    powers.erase(at);
  }
}

std::vector<Monomial> withLikeTermsAdded(std::vector<Monomial> terms) {
  std::ranges::sort(terms, {}, &Monomial::powers);
  std::vector<Monomial> sum;
  for (Monomial& term : terms) {
    if (sum.empty() || sum.back().powers != term.powers) {
      sum.push_back(std::move(term));
    } else if ((sum.back().number += term.number).is_zero()) {
      sum.pop_back();
    }
  }
  return sum;
}

Alphabet::Alphabet()
    : indexTypes{{"Colour", 3, "o", true}, {"Gluon", 8, "g", true}}, heads{{"IndexDelta"}, {"SUNT"},
                                                                           {"SUNF"},       {"SUNTSum"},
                                                                           {"SUNEps"},     {"SUNT"}} {
  addSymbol(GiNaC::I, Expr::symbol(Tag::I));
  for (const int prime : kSmallPrimes) squareRoot(prime);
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

GiNaC::ex Alphabet::compoundSymbol(const Expr& spelling, const GiNaC::ex& base, double exponent) {
  GiNaC::ex value =
      symbol(spelling, (conjugate(base) - base).expand().is_zero() ? Reality::Real : Reality::Complex);
  symbols_[numberOf(value)].meaning = {base, exponent};
  return value;
}

GiNaC::ex Alphabet::squareRoot(int prime) {
  GiNaC::ex root = GiNaC::sqrt(GiNaC::ex(prime));
  if (roots_.try_emplace(prime, symbols_.size()).second)
    addSymbol(root, Expr::call(Tag::Sqrt, {Expr::integer(prime)}));
  return root;
}

GiNaC::ex Alphabet::conjugate(const GiNaC::ex& coefficient) const {
  return coefficient.conjugate().subs(conjugates_, kSymbolsOnly);
}

std::vector<Monomial> Alphabet::monomials(const GiNaC::ex& coefficient) const {
  using GiNaC::ex_to, GiNaC::numeric;
  std::vector<Monomial> result;
  const auto addProduct = [&](numeric number, const GiNaC::ex& product) {
    Powers powers;
    const auto multiply = [&](const GiNaC::ex& base, const GiNaC::ex& exponent) {
      if (isOfClass<numeric>(base)) {
        powers.emplace_back(roots_.at(ex_to<numeric>(base).to_int()), 1);
      } else {
        powers.emplace_back(numberOf(base), ex_to<numeric>(exponent).to_int());
      }
    };
    if (isOfClass<GiNaC::mul>(product)) {
      powers.reserve(StoredParts::pairs(product).size() + 1);
      for (const GiNaC::expair& pair : StoredParts::pairs(product)) multiply(pair.rest, pair.coeff);
      number *= ex_to<numeric>(StoredParts::number(product));
    } else if (isOfClass<GiNaC::power>(product)) {
      multiply(product.op(0), product.op(1));
    } else if (isOfClass<numeric>(product)) {
      number *= ex_to<numeric>(product);
    } else {
      powers.emplace_back(numberOf(product), 1);
    }
    std::ranges::sort(powers);
    if (!number.is_real()) {
      if (!number.real().is_zero()) result.push_back({number.real(), powers});
      number = number.imag();
      powers.insert(powers.begin(), {0, 1});
    }
    if (!number.is_zero()) result.push_back({number, std::move(powers)});
  };
  if (isOfClass<GiNaC::add>(coefficient)) {
    result.reserve(StoredParts::pairs(coefficient).size() + 1);
    for (const GiNaC::expair& pair : StoredParts::pairs(coefficient))
      addProduct(ex_to<numeric>(pair.coeff), pair.rest);
    addProduct(1, StoredParts::number(coefficient));
  } else {
    addProduct(1, coefficient);
  }
  std::ranges::sort(result, {}, &Monomial::powers);
  return result;
}

GiNaC::ex Alphabet::product(const Powers& powers) const {
  const auto [known, isNew] = products_.try_emplace(powers, 1);
  if (!isNew) return known->second;
  GiNaC::epvector factors;
  for (const auto& [number, exponent] : powers) {
    if (exponent == 0) continue;  // GiNaC would keep it, as a factor.
    const GiNaC::ex& base = symbols_[number].value;
    if (isOfClass<GiNaC::realsymbol>(base)) {
      factors.emplace_back(base, exponent);
    } else {
      known->second = expandedProduct(known->second, exponent == 1 ? base : GiNaC::pow(base, exponent));
    }
  }
  const GiNaC::ex symbols = GiNaC::dynallocate<GiNaC::mul>(std::move(factors), 1);
  return known->second = known->second.is_equal(1) ? symbols : expandedProduct(known->second, symbols);
}

GiNaC::ex Alphabet::sum(const std::vector<Monomial>& monomials) const {
  GiNaC::epvector terms;
  GiNaC::numeric constant = 0;
  for (auto [number, powers] : monomials) {
    if (!powers.empty() && powers[0].first == 0) {
      number *= GiNaC::I.power(powers[0].second);
      powers.erase(powers.begin());
    }
    GiNaC::ex rest = product(powers);
    if (isOfClass<GiNaC::mul>(rest) && !StoredParts::number(rest).is_equal(1)) {  // as in 1/√2 = √2/2
      number *= GiNaC::ex_to<GiNaC::numeric>(StoredParts::number(rest));
      rest = rest / StoredParts::number(rest);
    }
    if (isOfClass<GiNaC::numeric>(rest)) {
      constant += number * GiNaC::ex_to<GiNaC::numeric>(rest);
    } else if (!number.is_zero()) {
      terms.emplace_back(rest, number);
    }
  }
  return markedExpanded(GiNaC::dynallocate<GiNaC::add>(std::move(terms), constant));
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
  if (factor.offset > 0) indices.back() = indices.back() + Expr::integer(factor.offset);
  Expr result = Expr::symbol(head.name);
  if (head.outerIndices > 0) {
    result = Expr::call(result, {indices.begin(), indices.begin() + head.outerIndices});
    indices.erase(indices.begin(), indices.begin() + head.outerIndices);
  }
  if (factor.head == Factor::Trace) indices.resize(indices.size() + 2);
  if (!indices.empty()) result = Expr::call(result, indices);
  return factor.conjugate ? Expr::call(Tag::Conjugate, {result}) : result;
}

Field Alphabet::leg(int speciesNumber, int legNumber) const {
  const Species& kind = species[speciesNumber];
  Field field{static_cast<std::uint16_t>(speciesNumber)};
  for (std::size_t i = 0; i < kind.flavours.size(); ++i)
    field.indices[i] = Index::free(kind.flavours[i], legNumber);
  if (kind.colour != 1)
    field.indices[Field::kColour] = Index::free(colourTypes_.at(std::abs(kind.colour)), legNumber);
  return field;
}

Field Alphabet::member(int speciesNumber, const std::vector<int>& flavour) const {
  Field field = leg(speciesNumber, 0);
  std::ranges::transform(flavour, field.indices.begin(), Index::value);
  return field;
}

int Alphabet::colourOf(const Field& field) const {
  const int colour = species[field.species].colour;
  return field.anti ? conjugateColour(colour) : colour;
}

int Alphabet::colourType(int colour) {
  const auto [entry, isNew] = colourTypes_.try_emplace(std::abs(colour), indexTypes.size());
  if (isNew) {
    const std::string name = colourIndexType(std::abs(colour));
    indexTypes.push_back({name, colourRange(colour), "o" + std::to_string(std::abs(colour)) + "x", true});
  }
  return entry->second;
}

int Alphabet::columnsOf(const Factor& factor) const {
  const Head& head = heads[factor.head];
  auto found =
      head.columns.find(head.outerIndices > 0 && factor.indices[0].isValue() ? factor.indices[0].number : 0);
  if (found == head.columns.end()) found = head.columns.find(0);
  return found == head.columns.end() ? 0 : found->second;
}

bool Alphabet::areConjugateMatrices(const Factor& a, const Factor& b) const {
  const Head& head = heads[a.head];
  return head.unitary && a.head == b.head && a.power == 1 && b.power == 1 &&
         (a.conjugate != b.conjugate) == head.complex &&
         std::equal(a.indices.begin(), a.indices.begin() + a.size() - 2, b.indices.begin());
}

GiNaC::ex exactNumber(std::complex<double> value) {
  return exactRoot(value.real()) + GiNaC::I * exactRoot(value.imag());
}

Expr toExpr(const GiNaC::numeric& rational) {
  constexpr int kMaxBits = 62;
  if (rational.numer().int_length() > kMaxBits || rational.denom().int_length() > kMaxBits) {
    throw InputError("a number in a coupling has more than 18 digits; make it a parameter");
  }
  return Expr::rational(rational.numer().to_long(), rational.denom().to_long());
}

}  // namespace feynct
