#include "algebra/group/tensor.hpp"

#include <algorithm>
#include <set>

#include "syntax/ranges.hpp"

namespace feynct {
namespace {

/// What is this much smaller than the terms that it came from is the rounding error of a zero.
constexpr double kRoundingOfSum = 1e-11;

std::vector<int> picked(const std::vector<int>& values, const std::vector<int>& labels,
                        const std::vector<int>& wanted) {
  return mapped(wanted, [&](int label) { return values[std::ranges::find(labels, label) - labels.begin()]; });
}

/// Whether the indices with equal labels have equal values.
bool agreesWithItself(const std::vector<int>& values, const std::vector<int>& labels) {
  return picked(values, labels, labels) == values;
}

Tensor productOf(const LabelledTensor& a, const LabelledTensor& b, const std::vector<int>& kept) {
  std::vector<int> shared, all = a.labels;
  std::ranges::copy_if(b.labels, std::back_inserter(shared),
                       [&](int label) { return holds(a.labels, label); });
  all.insert(all.end(), b.labels.begin(), b.labels.end());
  std::map<std::vector<int>, std::vector<const Tensor::value_type*>> partners;
  for (const auto& entry : *b.tensor) {
    if (agreesWithItself(entry.first, b.labels))
      partners[picked(entry.first, b.labels, shared)].push_back(&entry);
  }
  Tensor product;
  for (const auto& [indices, value] : *a.tensor) {
    const auto found = partners.find(picked(indices, a.labels, shared));
    if (found == partners.end()) continue;
    for (const auto* partner : found->second) {
      std::vector<int> both = indices;
      both.insert(both.end(), partner->first.begin(), partner->first.end());
      product[picked(both, all, kept)] += value * partner->second;
    }
  }
  std::erase_if(product, [](const auto& entry) { return std::abs(entry.second) < kRoundingOfSum; });
  return product;
}

double lengthOf(const Tensor& tensor) { return std::sqrt(overlap(tensor, tensor).real()); }

}  // namespace

Tensor contracted(std::vector<LabelledTensor> factors, const std::vector<int>& open) {
  Tensor product{{{}, 1}};
  std::vector<int> labels;
  while (!factors.empty()) {
    // The factor that shares most with the product keeps that small.
    const auto next = std::ranges::max_element(factors, {}, [&](const LabelledTensor& factor) {
      return std::ranges::count_if(factor.labels, [&](int label) { return holds(labels, label); });
    });
    const LabelledTensor factor = *next;
    factors.erase(next);
    std::set<int> needed(labels.begin(), labels.end());
    needed.insert(factor.labels.begin(), factor.labels.end());
    std::erase_if(needed, [&](int label) {
      return !holds(open, label) &&
             std::ranges::none_of(factors, [&](const LabelledTensor& f) { return holds(f.labels, label); });
    });
    const std::vector<int> kept = factors.empty() ? open : std::vector(needed.begin(), needed.end());
    product = productOf({&product, labels}, factor, kept);
    labels = kept;
  }
  return product;
}

Tensor identityMatrix(int dimension) {
  Tensor matrix;
  for (int i = 0; i < dimension; ++i) matrix[{i, i}] = 1;
  return matrix;
}

Tensor conjugated(Tensor tensor) {
  for (auto& entry : tensor) entry.second = std::conj(entry.second);
  return tensor;
}

Tensor scaled(std::complex<double> factor, Tensor tensor) {
  for (auto& entry : tensor) entry.second *= factor;
  return tensor;
}

void addTo(Tensor& sum, std::complex<double> factor, const Tensor& tensor) {
  for (const auto& [indices, value] : tensor) {
    const auto entry = sum.try_emplace(indices).first;
    entry->second += factor * value;
    if (std::abs(entry->second) <= kRoundingOfSum * std::abs(factor * value)) sum.erase(entry);
  }
}

Tensor slice(const Tensor& tensor, int first) {
  Tensor part;
  for (auto entry = tensor.lower_bound({first}); entry != tensor.end() && entry->first[0] == first; ++entry)
    part[{entry->first.begin() + 1, entry->first.end()}] = entry->second;
  return part;
}

void addSlice(Tensor& tensor, int first, const Tensor& part) {
  for (const auto& [rest, value] : part) {
    std::vector<int> indices{first};
    indices.insert(indices.end(), rest.begin(), rest.end());
    tensor[indices] += value;
  }
}

std::complex<double> overlap(const Tensor& a, const Tensor& b) {
  if (b.size() < a.size()) return std::conj(overlap(b, a));
  std::complex<double> sum = 0;
  for (const auto& [indices, value] : a) {
    if (const auto found = b.find(indices); found != b.end()) sum += std::conj(value) * found->second;
  }
  return sum;
}

Tensor Span::rest(const Tensor& tensor) const {
  constexpr double kDependent = 1e-8;
  Tensor left = tensor;
  for (const Tensor& direction : orthonormal_) addTo(left, -overlap(direction, left), direction);
  const double length = lengthOf(tensor);
  std::erase_if(left, [&](const auto& entry) { return std::abs(entry.second) <= kRoundingOfSum * length; });
  return lengthOf(left) > kDependent * length ? left : Tensor{};
}

bool Span::add(const Tensor& tensor) {
  const Tensor left = rest(tensor);
  if (left.empty()) return false;
  added_.push_back(tensor);
  orthonormal_.push_back(scaled(1 / lengthOf(left), left));
  return true;
}

std::vector<std::complex<double>> Span::coordinates(const Tensor& tensor) const {
  std::vector<std::complex<double>> factors(size());
  Tensor left = tensor;
  for (std::size_t k = size(); k-- > 0;) {
    factors[k] = overlap(orthonormal_[k], left) / overlap(orthonormal_[k], added_[k]);
    if (std::abs(factors[k]) < kRoundingOfSum) factors[k] = 0;
    addTo(left, -factors[k], added_[k]);
  }
  return factors;
}

std::vector<Tensor> nullSpace(const std::vector<Tensor>& rows, int unknowns) {
  std::map<int, Tensor> echelon;  // By the first unknown of the row, whose factor is 1.
  const auto dropNoise = [](Tensor& row) {
    std::erase_if(row, [](const auto& entry) { return std::abs(entry.second) < 1e-9; });
  };
  for (Tensor row : rows) {
    for (dropNoise(row); !row.empty(); dropNoise(row)) {
      const auto [lead, value] = *row.begin();
      const auto [known, isNew] = echelon.try_emplace(lead[0], scaled(1.0 / value, row));
      if (isNew) break;
      addTo(row, -value, known->second);
    }
  }
  std::vector<Tensor> solutions;
  for (int open = 0; open < unknowns; ++open) {
    if (echelon.contains(open)) continue;
    Tensor x{{{open}, 1}};
    for (auto row = std::make_reverse_iterator(echelon.lower_bound(open)); row != echelon.rend(); ++row) {
      x[{row->first}] = -std::conj(overlap(x, conjugated(row->second)));
      dropNoise(x);
    }
    solutions.push_back(std::move(x));
  }
  return solutions;
}

}  // namespace feynct
