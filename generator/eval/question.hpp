#pragma once

#include "ir/derived_model.hpp"
#include "modfile/reader.hpp"

// From an expression as people type it to one in numbers and lists.
namespace feynct {

/// "; did you mean 'X'?" for a name that the model lacks: by the aliases of its parameters, a $ that is
/// missing, or else the spelling. Empty if nothing is near. A switch is shown with `assigned`, since the
/// shell needs all of that in quotes.
std::string nameHint(const DerivedModel& model, const std::string& name, const std::string& assigned = "");

/// Whether the form of an evaluated question shows that it has no imaginary part at any point.
bool isAlwaysReal(const DerivedModel& model, const Expr& e);

/// Gives the rows of a coupling C[...], each {tree level, counterterm}.
using CouplingRows = std::function<Expr(const Expr&)>;

/// Evaluates a question with the definitions of a model file. A matrix without its indices is the list of its
/// elements. Throws InputError for a part of anything that is no list.
Expr evaluatedQuestion(const DerivedModel& model, const ModelFile& file, const Expr& asked,
                       const CouplingRows& rowsOf);

}  // namespace feynct
