#pragma once

#include <string>
#include <vector>

#include "ir/derived_model.hpp"

namespace feynct {

/// The declarations that a use such as $Scheme[4, g] can refer to. Throws InputError if there is none.
std::vector<const Switch*> declarationsOf(const DerivedModel& model, const Expr& use);

/// An expression that gives the setting of a switch, and stops with a message if it is illegal.
Expr checkedSetting(const Expr& use);

/// The statements that give the switches their defaults, check them, print them, and turn off the mixings
/// that are not asked for.
std::string switchStatements(const DerivedModel& model);

}  // namespace feynct
