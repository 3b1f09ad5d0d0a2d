#pragma once

#include "feynct/loop_value.hpp"
#include "feynct/theory.hpp"
#include "numeric/evaluator.hpp"

namespace feynct {

/// Gives an Evaluator in pole mode the poles of tadpoles, self-energies and scalar vertex functions.
/// It serves one point (and what replacements make of it), and `rules` must outlive it.
LoopHook poleHook(const FeynmanRules& rules);

/// An evaluator for which each constant stands for its coefficient of Delta.
Evaluator poleEvaluator(const FeynmanRules& rules, Point point);

/// An evaluator that gives constants, counterterms, tadpoles and self-energies with their finite parts.
/// It also knows PoleMass[field], the one-loop mass, and MassShift[field], which is that minus the tree-level
/// mass. It adds each symbol that it evaluates to `symbolsUsed`. That and `rules` must outlive it.
/// The `given` constants replace those of the rules. Throws InputError for regulators that make no sense.
Evaluator loopEvaluator(const FeynmanRules& rules, const Point& point, runtime::Regularization regularization,
                        const runtime::Regulators& regulators = {}, std::set<Expr>* symbolsUsed = nullptr,
                        const std::map<Expr, LoopValue>& given = {});

}  // namespace feynct
