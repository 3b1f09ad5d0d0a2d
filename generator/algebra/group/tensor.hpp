#pragma once

#include <complex>
#include <map>
#include <vector>

namespace feynct {

/// The components that are not zero, by their indices from 0. Their moduli are of order one.
using Tensor = std::map<std::vector<int>, std::complex<double>>;

/// A tensor with a name for each of its indices.
struct LabelledTensor {
  const Tensor* tensor = nullptr;
  std::vector<int> labels;
};

/// The product, summed over all labels but the `open` ones, which become its indices.
Tensor contracted(std::vector<LabelledTensor> factors, const std::vector<int>& open);

Tensor identityMatrix(int dimension);
Tensor conjugated(Tensor tensor);
Tensor scaled(std::complex<double> factor, Tensor tensor);
void addTo(Tensor& sum, std::complex<double> factor, const Tensor& tensor);
/// The components with this first index, without it.
Tensor slice(const Tensor& tensor, int first);
void addSlice(Tensor& tensor, int first, const Tensor& part);

/// Σ conj(a) b
std::complex<double> overlap(const Tensor& a, const Tensor& b);

/// The space of the tensors that were added.
class Span {
 public:
  /// Tells whether the tensor lies outside the space so far. Only then is it added.
  bool add(const Tensor& tensor);
  bool holds(const Tensor& tensor) const { return rest(tensor).empty(); }
  /// The factors of the added tensors in one that the space holds.
  std::vector<std::complex<double>> coordinates(const Tensor& tensor) const;
  /// By the method of Gram and Schmidt.
  const std::vector<Tensor>& orthonormal() const { return orthonormal_; }
  std::size_t size() const { return orthonormal_.size(); }

 private:
  Tensor rest(const Tensor& tensor) const;

  std::vector<Tensor> added_, orthonormal_;
};

/// The solutions x[k], k < `unknowns`, of Σ_k row[k] x[k] = 0. Each has a 1 where the others have 0.
std::vector<Tensor> nullSpace(const std::vector<Tensor>& rows, int unknowns);

}  // namespace feynct
