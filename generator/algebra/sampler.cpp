#include "algebra/sampler.hpp"

#include <random>

namespace feynct {
namespace {

std::complex<double> genericNumber(const Expr& name, bool complex) {
  std::mt19937_64 random(name.hash());
  const auto uniform = [&] { return static_cast<double>(random() >> 11) * 0x1p-53; };
  const double modulus = 0.5 + uniform();
  return complex ? std::polar(modulus, 6 * uniform()) : modulus;
}

}  // namespace

std::complex<double> Sampler::ofSymbol(int number) {
  if (const auto found = symbols_.find(number); found != symbols_.end()) return found->second;
  const Alphabet::Symbol& symbol = alphabet_.symbolAt(number);
  const auto numberOf = [&](const Expr& spelling) {
    return static_cast<int>(std::ranges::find(alphabet_.symbols(), spelling, &Alphabet::Symbol::spelling) -
                            alphabet_.symbols().begin());
  };
  std::complex<double> result =
      genericNumber(symbol.spelling, !alphabet_.conjugate(symbol.value).is_equal(symbol.value));
  if (!GiNaC::is_a<GiNaC::symbol>(symbol.value)) {
    result = number == 0 ? std::complex(0.0, 1.0) : std::sqrt(symbol.spelling[0].toDouble());
  } else if (symbol.meaning) {
    const std::complex<double> base = value(symbol.meaning->first);
    result = symbol.meaning->second == 1
                 ? base
                 : std::pow(result.imag() == 0 ? std::abs(base) : base, symbol.meaning->second);
  } else if (symbol.spelling.isCall(Tag::Conjugate, 1)) {
    result = std::conj(ofSymbol(numberOf(symbol.spelling[0])));
  } else if (symbol.phase) {
    result /= std::abs(result);
  }
  for (const Alphabet::Angle& angle : alphabet_.angles) {
    const double size = genericNumber(alphabet_.symbolAt(angle.cosine).spelling, false).real() / 2;
    if (number == angle.cosine) result = std::cos(size);
    if (number == angle.sine) result = std::sin(size);
  }
  return symbols_[number] = result;
}

std::complex<double> Sampler::ofMonomial(const Monomial& monomial) {
  std::complex<double> product = monomial.number.to_double();
  for (const auto& [number, exponent] : monomial.powers) product *= std::pow(ofSymbol(number), exponent);
  return product;
}

std::complex<double> Sampler::ofFactor(const Factor& factor) const {
  const Head& head = alphabet_.heads[factor.head];
  if (head.unitary) {
    // A reflection, 1 - 2 v v†/|v|².
    const auto v = [&](int k) {
      return genericNumber(Expr::call(head.name, {Expr::integer(k)}), head.complex);
    };
    const int row = factor.indices[factor.size() - 2].number,
              column = factor.indices[factor.size() - 1].number;
    double norm = 0;
    for (int k = 1; k <= alphabet_.columnsOf(factor); ++k) norm += std::norm(v(k));
    const std::complex<double> element =
        (row == column ? 1.0 : 0.0) - 2 / norm * v(row) * std::conj(v(column));
    return std::pow(factor.conjugate ? std::conj(element) : element, factor.power);
  }
  if (head.hermitian) {
    const auto [row, column] = std::minmax(factor.indices[0], factor.indices[1]);
    const std::complex<double> upper =
        genericNumber(alphabet_.spell(Factor{factor.head, {row, column}}), row != column);
    return std::pow(row == factor.indices[0] ? upper : std::conj(upper), factor.power);
  }
  Factor plain = factor;
  plain.conjugate = false;
  const std::complex<double> element = genericNumber(alphabet_.spell(plain), head.complex);
  return std::pow(factor.conjugate ? std::conj(element) : element, factor.power);
}

std::complex<double> Sampler::value(const GiNaC::ex& coefficient) { return value(asSum(coefficient)); }

std::complex<double> Sampler::value(const Sum& sum) {
  std::complex<double> total = 0;
  double size = 0;
  for (const Term& term : withFlavoursWrittenOut(alphabet_, sum)) {
    std::complex<double> factors = 1;
    for (const Factor& factor : term.factors) factors *= ofFactor(factor);
    for (const Monomial& monomial : alphabet_.monomials(term.coefficient)) {
      const std::complex<double> part = factors * ofMonomial(monomial);
      total += part;
      size += std::abs(part);
    }
  }
  return std::abs(total) > 1e-10 * size ? total : 0;
}

Tensor Sampler::values(const std::vector<Sum>& components) {
  Tensor vector;
  for (int k = 0; k < std::ssize(components); ++k) addTo(vector, value(components[k]), {{{k}, 1}});
  return vector;
}

}  // namespace feynct
