#pragma once

#include "numeric/evaluator.hpp"

namespace feynct {

/// Gives an Evaluator in pole mode the poles of tadpoles, self-energies and scalar vertex functions.
/// It serves one point (and what replacements make of it), and `rules` must outlive it.
LoopHook poleHook(const FeynmanRules& rules);

/// An evaluator for which each constant stands for its coefficient of Delta.
Evaluator poleEvaluator(const FeynmanRules& rules, Point point);

}  // namespace feynct
