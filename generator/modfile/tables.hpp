#pragma once

#include <map>

#include "rules/feynman_rules.hpp"
#include "wolfram/interpreter.hpp"

namespace feynct::modfile {

/// The masses of a class by propagator type; "" holds the plain one.
using ClassMasses = std::map<std::string, Expr>;

/// Fills the classes and index types from M$ClassesDescription. Gives the masses by class, such as F[3].
std::map<Expr, ClassMasses> readClasses(Interpreter& interpreter, const Expr& description,
                                        FeynmanRules& rules);

/// Fills the couplings from M$CouplingMatrices. What Lorentz.gen cannot express goes into the notes.
void readCouplings(const Expr& matrices, FeynmanRules& rules);

/// The entries of one of the two tables, each of the form a == b.
std::vector<Expr> tableEntries(const Expr& table, const std::string& name, const Location& file);

/// "F[3]" for the class of F[3, {1}].
Expr classOf(const ParticleClass& particle);

}  // namespace feynct::modfile
