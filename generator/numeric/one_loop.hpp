#pragma once

#include "feynct/loop_value.hpp"
#include "feynct/theory.hpp"
#include "numeric/evaluator.hpp"

namespace feynct {

runtime::Regularization regularizationOf(const DerivedModel& model);

/// An evaluator that gives constants, counterterms, tadpoles and self-energies with their finite parts.
/// It also knows PoleMass[field], the one-loop mass, and MassShift[field], which is that minus the tree-level
/// mass. It adds each symbol that it evaluates to `symbolsUsed`. That and `rules` must outlive it.
/// Throws InputError for regulators that make no sense.
Evaluator loopEvaluator(const FeynmanRules& rules, const Point& point, runtime::Regularization regularization,
                        const runtime::Regulators& regulators = {}, std::set<Expr>* symbolsUsed = nullptr);

}  // namespace feynct
