#pragma once

#include "ir/feynman_rules.hpp"
#include "lower/lowering.hpp"
#include "numeric/point.hpp"

namespace feynct {

struct TableLayout;

/// The formulas of some rules, as far as they have been lowered. They do not depend on the values of a point,
/// so evaluators of one thread may share them: see Point::formulas.
class Formulas : public Lowering {
 public:
  /// For the points that have the same parameters as this one. `rules` must outlive their evaluators.
  Formulas(const FeynmanRules& rules, Point point)
      : Lowering([this](const Expr& name) { return point_.find(name).has_value(); }),
        rules(rules),
        point_(std::move(point)) {
    point_.formulas.reset();
  }
  Formulas(const Formulas&) = delete;
  Formulas& operator=(const Formulas&) = delete;

  NodeId nodeOf(const Expr& e) {
    const auto found = nodes_.find(e);
    return found != nodes_.end() ? found->second : nodes_.emplace(e, formula(e)).first->second;
  }

  const FeynmanRules& rules;
  std::unordered_map<int, Expr> meanings;  ///< By symbol: what the rules assign to it, or else its name.
  /// For the couplings of the rules, by order.
  std::map<std::pair<const Coupling*, int>, std::shared_ptr<const TableLayout>> layouts;

 private:
  Point point_;
  std::unordered_map<Expr, NodeId> nodes_;
};

}  // namespace feynct
