// A rational function that vanishes at a point without any special property vanishes everywhere.

#include <random>

#include "modfile/tables.hpp"
#include "numeric/evaluator.hpp"

namespace feynct::modfile {
namespace {

/// Anything but arithmetic is a variable. Tensors know what an exchange of their indices does.
Complex valueOfVariable(const Expr& e) {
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
  return sign * std::polar(modulus, range(random) - 1);
}

}  // namespace

bool vanishes(const Expr& e) {
  constexpr double kRounding = 1e-13;
  if (e.isNumber()) return e.toDouble() == 0;
  const Expr sampled = replace(e, [](const Expr& part) -> std::optional<Expr> {
    const Tag tag = part.tag();
    if (part.isNumber() || tag == Tag::I || tag == Tag::Plus || tag == Tag::Times || tag == Tag::Conjugate ||
        tag == Tag::Sqrt || (tag == Tag::Power && (part.size() != 2 || part[1].isNumber())))
      return std::nullopt;
    const Complex value = valueOfVariable(part);
    return Expr::call(Tag::Complex, {Expr::real(value.real()), Expr::real(value.imag())});
  });
  const FeynmanRules none;
  Evaluator evaluator(none, {});
  const double size = evaluator.termSize(sampled);
  return std::isfinite(size) && std::abs(evaluator.value(sampled)) <= kRounding * size;
}

}  // namespace feynct::modfile
