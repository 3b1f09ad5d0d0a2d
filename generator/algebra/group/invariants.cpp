// Three multiplets have an invariant for each copy of the conjugate of one in the product of the others. Four
// have one for each pair of copies of R in the first two, and of its conjugate in the last two.
#include "algebra/group/invariants.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "syntax/ranges.hpp"

namespace feynct {
namespace {

/// Each highest weight in a product is that of one factor plus a weight of the other.
std::set<Irrep> possibleProducts(const Irrep& a, const Irrep& b) {
  const Tensor states = weightStates(b), duals = conjugated(states);
  const Tensor weights =
      contracted({{&states, {0, 1}}, {&generatorsOf(b), {3, 1, 2}}, {&duals, {0, 2}}}, {0, 3});
  std::set<Irrep> found;
  for (int state = 0; state < b.dimension(); ++state) {
    std::vector<int> labels = a.labels();
    for (int j = 1, before = 0; const int generator : diagonalGenerators(a.n())) {
      const auto entry = weights.find({state, generator});
      const double value = entry == weights.end() ? 0 : entry->second.real();
      const int weight = static_cast<int>(std::lround(value * std::sqrt(2.0 * j * (j + 1))));
      labels[j - 1] += (weight - std::exchange(before, weight)) / j;
      ++j;
    }
    if (std::ranges::min(labels) >= 0) found.emplace(labels);
  }
  return found;
}

std::vector<Invariant> ofThree(const std::vector<Irrep>& irreps) {
  std::vector<Invariant> found;
  for (auto [adjoint, a, b] : {std::array{0, 1, 2}, std::array{1, 0, 2}, std::array{2, 0, 1}}) {
    if (irreps[adjoint] != Irrep::adjoint(irreps[0].n())) continue;
    if (irreps[b].isBarred()) std::swap(a, b);
    const Tensor t =
        scaled(irreps[a].isReal() ? std::complex(0.0, 1.0) : 1, sandwichedGenerators(irreps[a], irreps[b]));
    found.push_back({contracted({{&t, {adjoint, a, b}}}, {0, 1, 2}), {}});
  }
  const int last = static_cast<int>(std::ranges::max_element(irreps, {}, &Irrep::dimension) - irreps.begin());
  const int a = last == 0 ? 1 : 0, b = last == 2 ? 1 : 2;
  for (const Tensor& copy : clebschGordan(irreps[a], irreps[b], irreps[last].conjugate()))
    found.push_back({contracted({{&copy, {last, a, b}}}, {0, 1, 2}), {}});
  return found;
}

std::vector<Invariant> ofFour(const std::vector<Irrep>& irreps) {
  std::vector<Invariant> found;
  for (const auto& [b, c, d] : {std::array{1, 2, 3}, std::array{2, 1, 3}, std::array{3, 1, 2}}) {
    const Tensor first = pairing(irreps[0], irreps[b]), second = pairing(irreps[c], irreps[d]);
    found.push_back({contracted({{&first, {0, b}}, {&second, {c, d}}}, {0, 1, 2, 3}), {}});
  }
  for (const Irrep& channel : irrepsInProduct(irreps[0], irreps[1])) {
    for (const Tensor& second : clebschGordan(irreps[2], irreps[3], channel.conjugate())) {
      for (const Tensor& first : clebschGordan(irreps[0], irreps[1], channel))
        found.push_back({contracted({{&first, {4, 0, 1}}, {&second, {4, 2, 3}}}, {0, 1, 2, 3}), channel});
    }
  }
  return found;
}

std::vector<Invariant> computeInvariants(const std::vector<Irrep>& irreps) {
  if (irreps.empty()) return {{{{{}, 1}}, {}}};
  if (const auto first = std::ranges::find_if_not(irreps, &Irrep::isReal);
      first != irreps.end() && first->isBarred()) {
    std::vector<Invariant> all = invariantsOf(mapped(irreps, &Irrep::conjugate));
    for (Invariant& one : all)
      one = {conjugated(one.tensor), one.channel ? one.channel->conjugate() : one.channel};
    return all;
  }
  std::vector<Invariant> all;
  const int n = irreps[0].n();
  if (irreps.size() == 2) all = {{pairing(irreps[0], irreps[1]), {}}};
  if (irreps.size() == 3) all = ofThree(irreps);
  if (irreps.size() == 4) all = ofFour(irreps);
  if (irreps == std::vector(n, Irrep::fundamental(n))) all.insert(all.begin(), {epsilonTensor(n), {}});
  Span span;
  std::vector<Invariant> independent;
  for (Invariant& one : all) {
    if (span.add(one.tensor)) independent.push_back(std::move(one));
  }
  return independent;
}

}  // namespace

Tensor pairing(const Irrep& a, const Irrep& b) {
  if (b == a.conjugate()) return identityMatrix(a.dimension());
  if (!b.isEquivalentTo(a.conjugate())) return {};
  return scaled(std::sqrt(a.dimension()), slice(clebschGordan(a, b, Irrep::singlet(a.n())).at(0), 0));
}

Tensor sandwichedGenerators(const Irrep& a, const Irrep& b) {
  const Tensor joint = pairing(a, b);
  return contracted({{&joint, {1, 3}}, {&generatorsOf(b), {0, 3, 2}}}, {0, 1, 2});
}

Tensor epsilonTensor(int n) {
  std::vector<int> order(n);
  std::iota(order.begin(), order.end(), 0);
  Tensor epsilon;
  do {
    double sign = 1;
    for (int i = 0; i < n; ++i) {
      for (int j = 0; j < i; ++j) sign *= order[j] > order[i] ? -1 : 1;
    }
    epsilon[order] = sign;
  } while (std::next_permutation(order.begin(), order.end()));
  return epsilon;
}

std::vector<Irrep> irrepsInProduct(const Irrep& a, const Irrep& b) {
  std::vector<Irrep> found;
  std::ranges::copy_if(possibleProducts(a, b), std::back_inserter(found),
                       [&](const Irrep& irrep) { return !clebschGordan(a, b, irrep).empty(); });
  std::ranges::stable_sort(found, {}, &Irrep::dimension);
  return found;
}

const std::vector<Invariant>& invariantsOf(const std::vector<Irrep>& irreps) {
  thread_local std::map<std::vector<Irrep>, std::vector<Invariant>> known;
  const auto found = known.find(irreps);
  return found != known.end() ? found->second : known[irreps] = computeInvariants(irreps);
}

}  // namespace feynct
