#pragma once

#include "model/model.hpp"

namespace feynct {

/// Whether a name ends up in the generated files, where far more names are taken.
enum class Visibility { ModelOnly, Exported };

/// Throws InputError unless `name` is a symbol, with or without indices, that a model may use.
void checkName(const Model& model, const Expr& name, Visibility visibility);
/// The same, for a name that must also be new. Adds it to the model's names.
void declareName(Model& model, const Expr& name, Visibility visibility);

/// Declares and gives the stem, with as many x after it as make it new and legal.
Expr freshName(Model& model, std::string stem, const Location& where,
               Visibility visibility = Visibility::Exported);

/// A derived basis state has a $ in its name, so that no model can have that.
inline std::string nameInReports(std::string name) {
  std::ranges::replace(name, '$', '\'');
  return name;
}

/// A type of index with this range and two variables, which is declared on first use.
const IndexSpec& indexTypeWithRange(Model& model, int range, const Location& where);

/// The distinct index variables of a symbol such as U[3, g][s, 1], with their ranges.
/// Throws InputError if an index is neither a variable nor a positive integer.
std::vector<std::pair<std::string, int>> variablesOf(const Model& model, const Expr& symbol);
inline std::vector<std::string> variableNames(const Model& model, const Expr& symbol) {
  return mapped(variablesOf(model, symbol), &std::pair<std::string, int>::first);
}

}  // namespace feynct
