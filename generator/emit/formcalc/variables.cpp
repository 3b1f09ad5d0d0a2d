#include "emit/formcalc/variables.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "emit/formcalc/fortran_text.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

ParameterSet withNamesInFiles(const DerivedModel& model) {
  std::map<std::string, Expr> names;
  for (const auto& [own, other] : model.namesInFiles) names.emplace(own, Expr::symbol(other));
  const auto rename = [&](Expr& e) { e = substitute(e, names); };
  ParameterSet set = model.parameters;
  for (Parameter& parameter : set.parameters) {
    rename(parameter.name);
    if (parameter.value) rename(*parameter.value);
    if (parameter.alternative) rename(*parameter.alternative);
  }
  for (Diagonalization& one : set.diagonalizations) {
    std::ranges::for_each(one.masses, rename);
    for (auto* matrix : {&one.matrix, &one.u, &one.v, &one.given}) {
      for (std::vector<Expr>& row : *matrix) std::ranges::for_each(row, rename);
    }
  }
  std::ranges::for_each(set.realRoots, rename);
  return set;
}

std::string subscripts(const Expr& element) {
  const auto indices = mapped(formCalcIndices(element), [](const Expr& index) { return toString(index); });
  return indices.empty() ? "" : fmt::format("({})", fmt::join(indices, ","));
}

/// Names of a model have no underscore, so one with a suffix is free.
std::string storedName(const std::string& name) { return isTakenInRunFile(name) ? name + "_par" : name; }

std::string flagName(const std::string& name) {
  return "Switch_" + name.substr(name.starts_with('$') ? 1 : 0, 56);
}

}  // namespace

DriverVariables::DriverVariables(const DerivedModel& model) : set(withNamesInFiles(model)) {
  std::vector<Expr> values;
  for (const Parameter& parameter : set.parameters) {
    const bool isIndex = parameter.value && parameter.value->isCall(Tag::IndexOfMax);
    Variable& variable = add(parameter.name, parameter.complex ? Type::Complex
                                             : isIndex         ? Type::Integer
                                                               : Type::Real);
    variable.hasInput = variable.hasInput || parameter.input;
    variable.hasAlternative = variable.hasAlternative || parameter.alternative.has_value();
    if (variable.comment.empty()) {
      variable.comment = (parameter.input ? "Input: " : "") + parameter.description +
                         (parameter.unit.empty() ? "" : " [" + parameter.unit + "]");
    }
    values.push_back(parameter.value.value_or(Expr()));
  }
  for (const auto& [own, other] : model.namesInFiles) {
    if (positions_.contains(other)) variables_[positions_.at(other)].comment += "; the model calls it " + own;
  }

  std::set<std::string> used;
  for (const std::string& name : symbolsInAmplitudes(model)) used.insert(nameInFiles(model, name));
  shorthands = formCalcShorthands(set.parameters, used);
  for (const Shorthand& shorthand : shorthands)
    add(shorthand.name, shorthand.complex ? Type::Complex : Type::Real);

  for (const Switch& declared : model.switches) {
    if (declared.pattern.isSymbol() && contains(list(values), declared.pattern))
      flags[declared.pattern.name()] = declared.defaultValue.isSymbol(Tag::True);
  }
}

DriverVariables::Variable& DriverVariables::add(const Expr& element, Type type) {
  const std::vector<Expr> indices = formCalcIndices(element);
  const auto [position, isNew] = positions_.emplace(element.name(), variables_.size());
  if (isNew) variables_.push_back({element.name(), "", type, std::vector<int>(indices.size())});
  Variable& variable = variables_[position->second];
  if (variable.extents.size() != indices.size())
    throw InputError(element.where(),
                     "in Fortran, all elements of " + element.name() + " need as many indices");
  variable.type = std::min(variable.type, type);
  for (std::size_t k = 0; k < indices.size(); ++k)
    variable.extents[k] = std::max(variable.extents[k], static_cast<int>(indices[k].numerator()));
  elements_.insert(element);
  return variable;
}

std::string DriverVariables::stored(const Expr& element) const {
  return storedName(element.name()) + subscripts(element);
}

std::string DriverVariables::local(const Expr& element) const {
  if (!elements_.contains(element)) {
    throw InputError(element.where(), "the Fortran driver cannot compute " + toString(element) +
                                          ": it is neither a parameter nor a function that the driver has");
  }
  return element.name() + "_q" + subscripts(element);
}

std::string DriverVariables::previous(const Expr& element) const {
  return element.name() + "_last" + subscripts(element);
}

std::string DriverVariables::chosen(const Expr& element) const {
  return element.name() + "_given" + subscripts(element);
}

std::string DriverVariables::flag(const Expr& name) const {
  if (!name.isSymbol() || !flags.contains(name.name()))
    throw InputError(name.where(), "the Fortran driver cannot decide whether " + toString(name) + " holds");
  return flagName(name.name());
}

std::string DriverVariables::declarator(const Variable& variable, const std::string& name) {
  return variable.extents.empty() ? name : fmt::format("{}({})", name, fmt::join(variable.extents, ","));
}

std::string DriverVariables::commonDeclarations(const std::string& block) const {
  constexpr std::array kTypeNames{"ComplexType ", "RealType ", "integer "};
  std::string text, inAmplitudes;
  std::array<std::vector<std::string>, kTypeNames.size()> members;
  for (const Variable& variable : variables_) {
    const auto type = static_cast<std::size_t>(variable.type);
    const std::string name = storedName(variable.name);
    if (!variable.comment.empty()) text += fortranComment(variable.comment);
    text += fortranStatement(kTypeNames[type] + declarator(variable, name));
    members[type].push_back(name);
    if (name != variable.name) {
      inAmplitudes += fortranStatement(kTypeNames[type] + declarator(variable, variable.name)) +
                      fortranStatement(fmt::format("equivalence ({}, {})", variable.name, name));
    }
    if (!variable.hasAlternative) continue;
    text += fortranStatement(kTypeNames[type] + declarator(variable, variable.name + "_last")) +
            fortranStatement("logical " + declarator(variable, variable.name + "_given"));
    members[type].push_back(variable.name + "_last");
    members.back().push_back(variable.name + "_given");
  }
  for (const auto& entry : flags) {
    text += fortranComment("The switch " + entry.first + ". Set it as you did for the model file.") +
            fortranStatement("logical " + flagName(entry.first));
    members.back().push_back(flagName(entry.first));
  }
  text += '\n';
  for (const std::vector<std::string>& names : members) {
    if (!names.empty())
      text += fortranStatement(fmt::format("common /{}/ {}", block, fmt::join(names, ", ")));
  }
  if (inAmplitudes.empty()) return text;
  return text + '\n' +
         fortranComment("FormCalc's own routines in run.F use these names, so only amplitudes see them.") +
         "#ifndef NCOMP\n" + inAmplitudes + "#endif\n";
}

std::string DriverVariables::localDeclarations() const {
  std::string text;
  for (const Variable& variable : variables_) {
    text += fortranStatement(
        "complex(16), save :: " + declarator(variable, variable.name + "_q") +
        (variable.hasInput ? "" : ", " + declarator(variable, variable.name + "_old") + " = 0"));
  }
  return text;
}

std::string DriverVariables::checkResultsUntouched() const {
  std::string text;
  for (const Variable& variable : variables_) {
    if (variable.hasInput) continue;
    text += fortranStatement(
        fmt::format("call fc_result([{0} - {1}_old], \"{0}\")", storedName(variable.name), variable.name));
  }
  return text;
}

std::string DriverVariables::clearLocals() const {
  std::string text;
  for (const Variable& variable : variables_) {
    if (!variable.extents.empty()) text += fortranStatement(variable.name + "_q = 0");
  }
  return text;
}

std::string DriverVariables::storeLocals() const {
  std::string text;
  for (const Variable& variable : variables_) {
    const std::string name = storedName(variable.name);
    text += fortranStatement(fmt::format("{} = {}_q", name, variable.name));
    if (!variable.hasInput) text += fortranStatement(fmt::format("{}_old = {}", variable.name, name));
    if (variable.hasAlternative) text += fortranStatement(fmt::format("{}_last = {}", variable.name, name));
  }
  return text;
}

}  // namespace feynct
