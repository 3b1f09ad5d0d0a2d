#pragma once

#include "algebra/sampler.hpp"
#include "derive/context.hpp"

namespace feynct {

/// Turns sums of terms into vectors of numbers that are linearly independent where the sums are.
class TermSampler {
 public:
  explicit TermSampler(Context& context) : alphabet_(context.alphabet), sampler_(context.alphabet) {}

  /// The sum has no free index. Only vectors of one object can be compared.
  Tensor vectorOf(const Sum& sum);

 private:
  Alphabet& alphabet_;
  Sampler sampler_;
  std::map<std::tuple<std::vector<Field>, std::size_t, std::vector<Factor>>, int> structures_;
};

}  // namespace feynct
