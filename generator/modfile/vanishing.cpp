// A rational function that vanishes at a point without any special property vanishes everywhere.

#include "modfile/vanishing.hpp"

#include <algorithm>
#include <complex>
#include <random>

namespace feynct::modfile {
namespace {

/// A value, and what it would be if no term cancelled another: the scale of its rounding errors.
struct Sampled {
  std::complex<double> value;
  double size = 0;
};

Sampled exactly(std::complex<double> value) { return {value, std::abs(value)}; }

/// Anything but arithmetic is a variable. Tensors know what an exchange of their indices does.
Sampled variable(const Expr& e) {
  const bool odd = e.isCall(Tag::SUNF, 3) || e.isCall(Tag::IndexEps, 3) || e.isCall(Tag::SUNEps, 3);
  std::vector<Expr> indices = e.args();
  double sign = 1;
  if (odd || e.isCall(Tag::IndexDelta, 2)) {
    for (std::size_t i = 0; i < indices.size(); ++i) {
      for (std::size_t j = i + 1; j < indices.size(); ++j) {
        if (!(indices[j] < indices[i])) continue;
        std::swap(indices[i], indices[j]);
        if (odd) sign = -sign;
      }
    }
  }
  std::mt19937_64 random((e.isCall() ? Expr::call(e.head(), std::move(indices)) : e).hash());
  std::uniform_real_distribution<double> range(0.5, 1.5);
  const double modulus = range(random);
  return exactly(sign * std::polar(modulus, range(random) - 1));
}

Sampled sampled(const Expr& e) {
  if (e.isNumber()) return exactly(e.toDouble());
  if (e.isSymbol(Tag::I)) return exactly({0, 1});
  if (e.isCall(Tag::Plus) || e.isCall(Tag::Times)) {
    Sampled total = exactly(e.isCall(Tag::Plus) ? 0 : 1);
    for (const Expr& operand : e.args()) {
      const Sampled part = sampled(operand);
      total = e.isCall(Tag::Plus) ? Sampled{total.value + part.value, total.size + part.size}
                                  : Sampled{total.value * part.value, total.size * part.size};
    }
    return total;
  }
  if (e.isCall(Tag::Conjugate, 1)) {
    const Sampled inner = sampled(e[0]);
    return {std::conj(inner.value), inner.size};
  }
  if (e.isCall(Tag::Sqrt, 1)) return exactly(std::sqrt(sampled(e[0]).value));
  if (e.isCall(Tag::Power, 2) && e[1].isNumber())
    return exactly(std::pow(sampled(e[0]).value, e[1].toDouble()));
  return variable(e);
}

}  // namespace

bool vanishes(const Expr& e) {
  constexpr double kRounding = 1e-13;
  const Sampled result = sampled(e);
  return std::isfinite(result.size) && std::abs(result.value) <= kRounding * result.size;
}

}  // namespace feynct::modfile
