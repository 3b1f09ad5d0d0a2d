#pragma once

#include "ir/feynman_rules.hpp"
#include "modfile/generic.hpp"
#include "modfile/wolfram/interpreter.hpp"
#include "syntax/expr.hpp"

namespace feynct::modfile {

/// The masses of a class by propagator type; "" holds the plain one.
using ClassMasses = std::map<std::string, Expr>;

/// Fills the classes and index types from M$ClassesDescription. Gives the masses by class, such as F[3].
std::map<Expr, ClassMasses> readClasses(Interpreter& interpreter, const Expr& description,
                                        FeynmanRules& rules);

/// Fills the couplings from M$CouplingMatrices, which is written for `generic`, or for Lorentz.gen if that is
/// null. What Lorentz.gen cannot express is left out, with a note.
void readCouplings(Interpreter& interpreter, const Expr& matrices, const GenericModel* generic,
                   FeynmanRules& rules);

/// The entries of one of the tables, each of the form a == b.
std::vector<Expr> tableEntries(const Expr& table, const std::string& name, const Location& file);

/// For messages: the start of `e`, and its place if it has one.
std::string excerpt(const Expr& e);
Location placeOf(const Expr& e, const Location& fallback);

/// Whether `e` is zero for all values of its symbols. No relation among parameters is assumed.
bool vanishes(const Expr& e);

}  // namespace feynct::modfile
