#pragma once

#include "numeric/evaluator.hpp"

namespace feynct {

/// Whether a comparison of parameters holds.
bool isTrueAt(const Expr& condition, Evaluator& evaluator);

/// The option that a setting such as IndexIf[condition, CCN[nbino], CCN[1]] chooses at this point.
Expr chosenOption(const Expr& setting, Evaluator& evaluator);

/// Some codes go by what a state consists of at the point.
int pdgCodeAt(const ClassDetails& details, const Member& member, Evaluator& evaluator);

/// Every constant that has a definition under the evaluator's switches, grouped by name in the model's order.
std::vector<Expr> allConstants(const DerivedModel& model, Evaluator& evaluator);

/// One line for each scheme that is close to singular at the evaluator's point.
/// Given the symbols that some results were computed from, it gives none unless there is a constant among
/// them, and leaves out the switches with indices, such as one per generation, that none of them depends on,
/// and the warnings about other constants.
std::vector<std::string> schemeWarnings(const DerivedModel& model, const SwitchValues& switches,
                                        Evaluator& evaluator, const std::set<Expr>* symbolsUsed = nullptr);

}  // namespace feynct
