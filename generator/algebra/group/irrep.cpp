// With the row lengths r_i of the Young diagram, which has B boxes, and l_i = r_i - i,
//   dimension = Π_(i<j) (l_i - l_j)/(j - i),   T^A T^A = ½ [Σ_i r_i (r_i - 2 i + 1) + B N - B²/N].
#include "algebra/group/irrep.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "syntax/printer.hpp"
#include "syntax/ranges.hpp"

namespace feynct {
namespace {

void addIrrepsUpTo(int dimension, std::vector<int> labels, std::size_t first, std::vector<Irrep>& found) {
  const Irrep irrep(labels);
  if (irrep.dimension() == dimension && !irrep.isBarred()) found.push_back(irrep);
  for (std::size_t k = first; k < labels.size() && irrep.dimension() < dimension; ++k) {
    ++labels[k];
    addIrrepsUpTo(dimension, labels, k, found);
    --labels[k];
  }
}

}  // namespace

Irrep Irrep::fundamental(int n) {
  Irrep irrep = singlet(n);
  irrep.labels_.front() = 1;
  return irrep;
}

Irrep Irrep::adjoint(int n) {
  Irrep irrep = fundamental(n);
  ++irrep.labels_.back();
  return irrep;
}

std::vector<Irrep> Irrep::withDimension(int n, int dimension) {
  std::vector<Irrep> found;
  addIrrepsUpTo(dimension, std::vector<int>(n - 1), 0, found);
  std::ranges::stable_sort(found, {}, [](const Irrep& irrep) { return irrep.casimir().toDouble(); });
  return found;
}

int Irrep::dimension() const {
  double product = 1;
  for (std::size_t i = 0; i < labels_.size(); ++i) {
    double gap = 0;
    for (std::size_t j = i; j < labels_.size(); ++j) {
      gap += labels_[j] + 1;
      product *= gap / static_cast<double>(j - i + 1);
    }
  }
  return static_cast<int>(std::lround(std::min(product, 1e6)));
}

Expr Irrep::casimir() const {
  std::int64_t row = 0, boxes = 0, sum = 0;
  for (int i = n() - 1; i >= 1; --i) {
    boxes += row += labels_[i - 1];
    sum += row * (row - 2L * i + 1);
  }
  return Expr::rational((sum + boxes * n()) * n() - boxes * boxes, 2L * n());
}

bool Irrep::isBarred() const {
  return conjugateBasis_ ||
         std::lexicographical_compare(labels_.begin(), labels_.end(), labels_.rbegin(), labels_.rend());
}

Irrep Irrep::conjugate() const {
  Irrep other({labels_.rbegin(), labels_.rend()});
  const bool pseudoreal = other.labels_ == labels_ && n() % 4 == 2 && labels_[n() / 2 - 1] % 2 == 1;
  other.conjugateBasis_ = pseudoreal && !conjugateBasis_;
  return other;
}

Expr Irrep::spelling() const {
  if (withDimension(n(), dimension())[0] != (isBarred() ? conjugate() : *this))
    return list(mapped(labels_, Expr::integer));
  return Expr::integer(isBarred() ? -dimension() : dimension());
}

Irrep readIrrep(int n, const Expr& spelling, int largestDimension) {
  const auto fail = [&](const std::string& message) { throw InputError(spelling.where(), message); };
  const auto isWithin = [&](const Expr& e, int lowest) {
    return e.isInteger() && e.numerator() >= lowest && e.numerator() <= largestDimension;
  };
  if (spelling.isCall(Tag::List, n - 1) &&
      std::ranges::all_of(spelling.args(), [&](const Expr& label) { return isWithin(label, 0); })) {
    Irrep irrep(
        mapped(spelling.args(), [](const Expr& label) { return static_cast<int>(label.numerator()); }));
    if (irrep.dimension() > largestDimension)
      fail(fmt::format("this representation has more than {} components", largestDimension));
    return irrep;
  }
  if (!isWithin(spelling, -largestDimension)) {
    fail(
        fmt::format("expected a representation of SU({}): its dimension up to {}, with a minus sign for the "
                    "conjugate, or a list of {} Dynkin label{}",
                    n, largestDimension, n - 1, n > 2 ? "s" : ""));
  }
  const int dimension = static_cast<int>(std::abs(spelling.numerator()));
  const std::vector<Irrep> found = Irrep::withDimension(n, dimension);
  if (found.empty()) {
    std::vector<int> known;
    for (int other = 1; known.size() < 6; ++other) {
      if (!Irrep::withDimension(n, other).empty()) known.push_back(other);
    }
    fail(fmt::format("SU({}) has no representation of dimension {}; the smallest have {}", n, dimension,
                     fmt::join(known, ", ")));
  }
  return spelling.numerator() < 0 ? found[0].conjugate() : found[0];
}

int colourCode(const Irrep& irrep) {
  const int code = irrep.dimension() + (irrep.spelling().isInteger() ? 0 : 100);
  return irrep.isBarred() ? -code : code;
}

Irrep colourIrrep(int code) {
  const Irrep irrep = Irrep::withDimension(3, colourRange(code))[std::abs(code) / 100];
  return code < 0 ? irrep.conjugate() : irrep;
}

}  // namespace feynct
