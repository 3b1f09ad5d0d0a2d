#pragma once

#include "ir/derived_model.hpp"

// From a model with its rules and switches to plain formulas.
namespace feynct {

/// A formula with the values of some indices, the assignments of the rules and the masses of their classes
/// put in, FormCalc's shorthands and replacements carried out, and what needs only integers folded.
Expr resolved(const FeynmanRules& rules, const Expr& e, const Bindings& indices = {});

/// A function of a list is the list of its values.
Expr threaded(const Expr& e);

/// The classes of a model, and what its symbols and switches stand for.
FeynmanRules symbolsOf(const DerivedModel& model, const SwitchValues& switches);

/// Adds each constant that has a rule under the switches of `rules`, with what `valueOf` makes of that rule.
void addDefinitions(FeynmanRules& rules, const DerivedModel& model,
                    const std::function<Expr(const ConstantRule&)>& valueOf = &ConstantRule::value);

/// The rules of a model under some settings. Throws InputError for one that is not among the options.
FeynmanRules rulesOf(const DerivedModel& model, const Settings& settings = {});

/// The same expression with each IndexSum[x, {i, n}] written out, where n is an integer.
Expr withSumsWrittenOut(const Expr& e);

}  // namespace feynct
