#pragma once

#include <tuple>

#include "diff/sample.hpp"
#include "feynct/theory.hpp"

namespace feynct::diff {

/// The classes of a vertex in a standard order: kind, number, and whether it is the particle.
using VertexKey = std::vector<std::tuple<runtime::Kind, int, bool>>;
/// Leg i of the standard order is leg order[i] of an entry.
using LegOrder = std::vector<int>;
/// The flavour indices of the legs in the standard order, one byte each, with a 0 after each leg.
using Flavours = std::string;

VertexKey vertexKey(const FeynmanRules& rules, const Coupling& coupling);
/// All ways to bring the legs into the standard order. There are several where classes repeat.
std::vector<LegOrder> standardOrders(const FeynmanRules& rules, const Coupling& coupling);

/// An entry with its legs in the standard order.
struct Entry {
  const Coupling* coupling = nullptr;
  LegOrder order;

  /// The entry for one choice of flavours; nothing if its integer indices exclude that.
  std::optional<Coupling> member(const FeynmanRules& rules, const Flavours& flavours) const;
};

/// The rows of a vertex for each choice of flavours. Colours are contracted with random vectors.
using VertexValues = std::map<Flavours, runtime::Rows>;

/// Evaluates the entries of one file.
class VertexEvaluator {
 public:
  VertexEvaluator(Evaluator evaluator, std::uint64_t seed);

  Evaluator& evaluator() { return evaluator_; }
  const FeynmanRules& rules() const { return evaluator_.rules(); }

  /// The sum of the entries.
  VertexValues values(const std::vector<Entry>& entries, int order);
  /// The scale of the rounding errors in each row.
  std::array<double, 4> sizes(const std::vector<Entry>& entries, int order, const Flavours& flavours);

 private:
  runtime::Rows standardRows(const Entry& entry, const runtime::Rows& rows) const;

  Evaluator evaluator_;
  std::array<std::array<Complex, 100>, 4> colourVectors_;
};

/// The flavours that an entry covers.
std::set<Flavours> coveredFlavours(const FeynmanRules& rules, const Entry& entry);

}  // namespace feynct::diff
