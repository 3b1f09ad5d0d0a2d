// Each invariant of SU(3) joins the triplet and antitriplet indices of its legs by deltas and epsilons, where
// an octet has one of each, T(a,i,j), and a sextet has two of a kind, K6(m,i,j).
#include "emit/ufo/colour_strings.hpp"

#include <fmt/format.h>

#include <numeric>

#include "algebra/group/invariants.hpp"
#include "feynct/colour.hpp"

namespace feynct::ufo {
namespace {

/// Legs count from 1, and summed indices from -1 downwards.
struct NamedTensor {
  std::string name;
  Tensor tensor;
  std::vector<int> indices;
};
using Product = std::vector<NamedTensor>;

Tensor structureConstants() {
  Tensor f;
  for (int k = 0; k < 8 * 8 * 8; ++k) {
    if (const double value = runtime::structureConstant(k / 64, k / 8 % 8, k % 8); std::abs(value) > 1e-12)
      f[{k / 64, k / 8 % 8, k % 8}] = value;
  }
  return f;
}

class Candidates {
 public:
  explicit Candidates(const std::vector<int>& representations) : representations_(representations) {
    for (int leg = 1; leg <= std::ssize(representations); ++leg) {
      if (representations[leg - 1] != 1) coloured_.push_back(leg);
    }
  }

  /// The usual ones first.
  std::vector<Product> all() {
    std::vector<int> legs = coloured_;
    do {
      addUsual(legs);
    } while (std::ranges::next_permutation(legs).found);
    addContractions();
    return std::move(found_);
  }

 private:
  int of(int leg) const { return representations_[leg - 1]; }
  bool pairs(int a, int b) const { return of(a) == 8 ? of(b) == 8 && a < b : of(a) > 0 && of(a) == -of(b); }
  NamedTensor identity(int a, int b) const { return {"Identity", identityMatrix(of(a)), {a, b}}; }
  static NamedTensor generator(int dimension, int a, int i, int j) {
    return {dimension == 3 ? "T" : "T6", generatorsOf(colourIrrep(dimension)), {a, i, j}};
  }

  void addUsual(const std::vector<int>& l) {
    const auto octets = std::ranges::find_if(l, [&](int leg) { return of(leg) != 8; }) - l.begin();
    const auto f = [](int a, int b, int c) { return NamedTensor{"f", structureConstants(), {a, b, c}}; };
    if (l.size() == 2 && pairs(l[0], l[1])) found_.push_back({identity(l[0], l[1])});
    if (l.size() == 3 && octets == 3) found_.push_back({f(l[0], l[1], l[2])});
    if (l.size() == 3 && octets == 1 && pairs(l[1], l[2]))
      found_.push_back({generator(of(l[1]), l[0], l[1], l[2])});
    if (l.size() != 4) return;
    if (octets == 4 && l[0] == 1 && l[2] < l[3]) found_.push_back({f(-1, l[0], l[1]), f(-1, l[2], l[3])});
    if (octets == 2 && pairs(l[2], l[3]))
      found_.push_back({generator(of(l[2]), l[0], l[2], -1), generator(of(l[2]), l[1], -1, l[3])});
    if (pairs(l[0], l[1]) && pairs(l[2], l[3]) && l[0] < l[2])
      found_.push_back({identity(l[0], l[1]), identity(l[2], l[3])});
  }

  /// The symbols that open octets and sextets, and the indices that are left to be joined. Those among `rows`
  /// are of the kind of a triplet leg: they may stand first in T.
  Product opened(std::vector<int>& rows, std::vector<int>& columns) const {
    const Irrep triplet = colourIrrep(3);
    const Tensor& sextet = clebschGordan(triplet, triplet, colourIrrep(6)).front();
    Product symbols;
    int summed = -1;
    for (const int leg : coloured_) {
      if (std::abs(of(leg)) == 3) {
        (of(leg) > 0 ? rows : columns).push_back(leg);
        continue;
      }
      const std::vector indices{leg, summed, summed - 1};
      symbols.push_back(of(leg) == 8   ? generator(3, leg, summed, summed - 1)
                        : of(leg) == 6 ? NamedTensor{"K6", sextet, indices}
                                       : NamedTensor{"K6Bar", conjugated(sextet), indices});
      (of(leg) == 6 ? rows : columns).push_back(summed--);
      (of(leg) == -6 ? columns : rows).push_back(summed--);
    }
    return symbols;
  }

  void addContractions() {
    std::vector<int> rows, columns;
    const Product symbols = opened(rows, columns);
    const bool hasMoreRows = rows.size() >= columns.size();
    std::vector<int>&more = hasMoreRows ? rows : columns, &fewer = hasMoreRows ? columns : rows;
    if ((more.size() - fewer.size()) % 3 != 0) return;
    std::ranges::sort(more);
    do {
      Product product = symbols;
      bool isSorted = true;
      for (auto first = more.begin() + std::ssize(fewer); first != more.end(); first += 3) {
        product.push_back({hasMoreRows ? "Epsilon" : "EpsilonBar", epsilonTensor(3), {first, first + 3}});
        isSorted = isSorted && std::is_sorted(first, first + 3);
      }
      for (std::size_t k = 0; k < fewer.size(); ++k) join(product, rows[k], columns[k]);
      if (isSorted) found_.push_back(std::move(product));
    } while (std::ranges::next_permutation(more).found);
  }

  static void join(Product& product, int row, int column) {
    if (row > 0 && column > 0) return product.push_back({"Identity", identityMatrix(3), {row, column}});
    for (NamedTensor& symbol : product)
      std::ranges::replace(symbol.indices, std::min(row, column), std::max(row, column));
  }

  const std::vector<int>& representations_;
  std::vector<int> coloured_;
  std::vector<Product> found_;
};

}  // namespace

ColourStrings::ColourStrings(const std::vector<int>& representations, bool hasGluon) {
  std::vector<int> legs(representations.size());
  std::iota(legs.begin(), legs.end(), 1);
  const Tensor singlet{{{0}, 1}};
  for (const Product& product : Candidates(representations).all()) {
    std::vector<LabelledTensor> factors;
    std::vector<std::string> names;
    for (const NamedTensor& symbol : product) {
      factors.push_back({&symbol.tensor, symbol.indices});
      const bool isTripletDelta = symbol.name == "Identity" && symbol.tensor.size() == 3;
      names.push_back(fmt::format("{}({})", isTripletDelta && !hasGluon ? "T" : symbol.name,
                                  fmt::join(symbol.indices, ",")));
    }
    for (const int leg : legs) {
      if (representations[leg - 1] == 1) factors.push_back({&singlet, {leg}});
    }
    const auto& [name, tensor] =
        all_.emplace_back(names.empty() ? "1" : joined(names, "*"), contracted(factors, legs));
    if (!tensor.empty() && span_.add(tensor)) basis_.push_back(name);
  }
}

ColourStrings::Combination ColourStrings::inBasis(const Tensor& tensor) const {
  if (tensor.empty()) return {};
  if (!span_.holds(tensor)) throw InternalError("a colour structure is not invariant");
  Combination combination;
  const std::vector<std::complex<double>> factors = span_.coordinates(tensor);
  for (std::size_t k = 0; k < factors.size(); ++k) {
    if (std::abs(factors[k]) > 1e-12) combination.emplace_back(basis_[k], factors[k]);
  }
  return combination;
}

ColourStrings::Combination ColourStrings::shortest(const Tensor& tensor) const {
  for (const auto& [name, other] : all_) {
    const std::complex<double> shared = overlap(other, tensor), norm = overlap(other, other);
    if (std::norm(shared) > (1 - 1e-12) * std::abs(norm * overlap(tensor, tensor)))
      return {{name, shared / norm}};
  }
  return inBasis(tensor);
}

}  // namespace feynct::ufo
