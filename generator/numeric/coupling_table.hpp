#pragma once

#include <memory>

#include "feynct/theory.hpp"
#include "numeric/evaluator.hpp"

namespace feynct {

/// One order of one coupling, for all values of its flavour indices.
struct CouplingTable {
  /// One colour structure. Those of a coupling need not be linearly independent: compare by `tensor`.
  struct Term {
    /// Empty for a colourless coupling, and where the coupling's colour is no product of FeynArts' symbols:
    /// it then has one term for each colour component.
    ColourProduct colour;
    std::shared_ptr<const runtime::ColourTensor> tensor;  ///< The same object wherever it is the same.
    std::vector<runtime::Rows> rows;                      ///< One per combination.
  };

  using Flavours = std::vector<std::vector<int>>;  ///< The values of each leg's flavour indices.

  std::shared_ptr<const TableLayout> layout;
  const std::vector<Flavours>& flavours;  ///< Of the layout, by combination. The last index runs fastest.
  std::vector<Term> terms;  ///< None if all rows are literal zeros, or if the coupling lacks this order.
};

/// Order 0 is the tree level. Indices of legs may be symbols or, colour aside, integers.
/// Combinations that are not `wanted` have rows of zeros.
CouplingTable tabulate(Evaluator& evaluator, const Coupling& coupling, int order,
                       const std::function<bool(const CouplingTable::Flavours&)>& wanted = {});

/// runtime::colourTensor, computed once for each structure. Throws InputError if it does not fit the legs.
std::shared_ptr<const runtime::ColourTensor> sharedTensor(const ColourProduct& product,
                                                          const std::vector<int>& dimensions);

}  // namespace feynct
