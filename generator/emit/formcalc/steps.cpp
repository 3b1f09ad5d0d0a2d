#include <fmt/format.h>

#include "emit/formcalc/fortran_formula.hpp"
#include "emit/formcalc/fortran_text.hpp"
#include "emit/formcalc/variables.hpp"
#include "lower/model_data.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

FortranFormula formulaFor(const DriverVariables& variables) {
  return {[&variables](const Expr& e) { return variables.local(e); },
          [&variables](const Expr& e) { return variables.flag(e); }};
}

const char* decompositionName(Diagonalization::Kind kind) {
  switch (kind) {
    case Diagonalization::Kind::Hermitian: return "fc_hermitian";
    case Diagonalization::Kind::RealSymmetric: return "fc_symmetric";
    case Diagonalization::Kind::Takagi: return "fc_takagi";
    case Diagonalization::Kind::SingularValues: break;
  }
  return "fc_singular";
}

/// Writes the step of each parameter after those that it needs.
class StepWriter {
 public:
  explicit StepWriter(const DriverVariables& variables)
      : variables_(variables), formula_(formulaFor(variables)) {
    for (const Parameter& parameter : variables.set.parameters)
      parameters_.emplace(parameter.name, &parameter);
    for (const Diagonalization& one : variables.set.diagonalizations) {
      for (const auto& rows : {{one.masses}, one.u, one.v}) {
        for (const std::vector<Expr>& row : rows) {
          for (const Expr& result : row) results_.emplace(result, &one);
        }
      }
    }
  }

  std::string text;

  void takeInputs(const runtime::InputMap& map) {
    std::size_t position = 0;
    add("fc_faults = 0");
    text += variables_.checkResultsUntouched();
    for (const Parameter& input : variables_.set.parameters) {
      if (!input.input) continue;
      const runtime::InputRule& rule = map.inputs[position++];
      const std::string take =
          fmt::format("call fc_input({}, fc_one*{}, {}, {})", variables_.local(input.name),
                      variables_.stored(input.name), rule.mass ? ".true." : ".false.", quoted(input.name));
      if (!input.alternative) {
        add(take);
        done_.insert(input.name);
        continue;
      }
      const Expr &a = input.name, &b = *input.alternative;
      if (&input < parameters_.at(b)) {
        add(fmt::format("call fc_choose({} /= {}, {} /= {}, {}, {}, {}, {})", variables_.stored(a),
                        variables_.previous(a), variables_.stored(b), variables_.previous(b),
                        variables_.chosen(a), variables_.chosen(b), quoted(a), quoted(b)));
      }
      add(fmt::format("if( {} ) {}", variables_.chosen(a), take));
    }
    add("if( fc_faults > 0 ) return");
    text += '\n';
  }

  void need(const Expr& name) {
    if (done_.contains(name)) return;
    // Only under one choice of the inputs, or the derivation would have refused the model.
    if (!open_.insert(name).second)
      return add(fmt::format("if( fc_fails({}/ /\" depends on itself\") ) return", quoted(name)));
    const Parameter& parameter = *parameters_.at(name);
    if (const auto result = results_.find(name); result != results_.end()) {
      diagonalize(*result->second);
    } else if (parameter.input && parameter.alternative) {
      // What is worked out in the branch is not known after it.
      const std::set<Expr> before = done_;
      add(fmt::format("if( .not. {} ) then", variables_.chosen(name)));
      ++depth_;
      done_.insert(*parameter.alternative);
      compute(parameter);
      --depth_;
      add("endif");
      done_ = before;
      done_.insert(name);
    } else {
      compute(parameter);
    }
    open_.erase(name);
  }

  void requireReal(const Expr& root) {
    add("fc_root = " + formula_.value(root));
    add(fmt::format("if( fc_unreal(fc_root, {}) ) return", fortranString(toString(root))));
  }

  void addShorthand(const Shorthand& shorthand) {
    const std::string variable = variables_.local(shorthand.name), value = formula_.value(shorthand.value);
    if (!done_.contains(shorthand.name)) {
      meanings_.emplace(shorthand.name, shorthand.value);
      return assign(shorthand.name, value);
    }
    const Expr& earlier = meanings_.try_emplace(shorthand.name, shorthand.name).first->second;
    add(fmt::format("if( fc_differ({}, {}, {}) ) return", variable, value,
                    fortranString(toString(earlier) + " = " + toString(shorthand.value))));
  }

 private:
  void add(const std::string& statement) { text += fortranStatement(statement, depth_); }
  void assign(const Expr& name, const std::string& value) {
    add(variables_.local(name) + " = " + value);
    done_.insert(name);
  }
  std::string quoted(const Expr& name) const { return '"' + variables_.stored(name) + '"'; }

  void needAllIn(const Expr& formula) {
    walk(formula, [&](const Expr& e) {
      if (!parameters_.contains(e)) return true;
      need(e);
      return false;
    });
  }

  void compute(const Parameter& parameter) {
    if (!parameter.value) throw InputError(parameter.where, toString(parameter.name) + " has no definition");
    const Expr& value = *parameter.value;
    needAllIn(value);
    const std::string variable = variables_.local(parameter.name);
    assign(parameter.name, formula_.value(value));
    if (!parameter.massOf.empty())
      add(fmt::format("if( fc_tachyon({}, {}) ) return", variable, fortranString(parameter.massOf)));
    add(fmt::format("if( {}({}, {}) ) return", parameter.complex ? "fc_infinite" : "fc_unreal", variable,
                    quoted(parameter.name)));
  }

  void diagonalize(const Diagonalization& one) {
    const std::size_t n = one.matrix.size(), masses = one.masses.size();
    for (const auto* rows : {&one.matrix, &one.given}) needAllIn(list(mapped(*rows, list)));
    text += '\n';
    for (std::size_t i = 0; i < n; ++i) {
      if (i < masses) add(fmt::format("fc_particle({}) = {}", i + 1, fortranString(one.particles[i])));
      for (std::size_t j = 0; j < n; ++j) {
        add(fmt::format("fc_m({},{}) = {}", i + 1, j + 1, formula_.value(one.matrix[i][j])));
        if (i >= masses)
          add(fmt::format("fc_v({},{}) = {}", i + 1, j + 1, formula_.value(one.given[i - masses][j])));
      }
    }
    add(masses < n ? fmt::format("if( .not. fc_beside({}, {}) ) return", n, masses)
                   : fmt::format("if( .not. {}({}) ) return", decompositionName(one.kind), n));
    if (one.leadingRows > 0)
      add(fmt::format("call fc_lead({}, {}, {})", masses, one.leadingStates, one.leadingRows));
    for (std::size_t i = 0; i < masses; ++i) {
      assign(one.masses[i], fmt::format("fc_mass({})", i + 1));
      for (const auto& [matrix, name] : {std::pair(&one.u, "fc_u"), std::pair(&one.v, "fc_v")}) {
        for (std::size_t j = 0; j < n && !matrix->empty(); ++j)
          assign((*matrix)[i][j], fmt::format("{}({},{})", name, i + 1, j + 1));
      }
    }
    text += '\n';
  }

  const DriverVariables& variables_;
  FortranFormula formula_;
  std::map<Expr, const Parameter*> parameters_;
  std::map<Expr, const Diagonalization*> results_;
  std::map<Expr, Expr> meanings_;  ///< Of the shorthands.
  std::set<Expr> open_, done_;
  int depth_ = 0;
};

}  // namespace

std::string driverDefaults(const DriverVariables& variables) {
  const FortranFormula formula = formulaFor(variables);
  std::string text;
  std::set<Expr> chosen;
  for (const Parameter& input : variables.set.parameters) {
    if (!input.input) continue;
    const std::string variable = variables.stored(input.name);
    text += fortranStatement(variable + " = " +
                             (input.defaultValue ? formula.value(*input.defaultValue) : "fc_unset"));
    if (!input.alternative) continue;
    if (input.defaultValue && !chosen.contains(*input.alternative)) chosen.insert(input.name);
    text += fortranStatement(variables.previous(input.name) + " = " + variable) +
            fortranStatement(variables.chosen(input.name) +
                             (chosen.contains(input.name) ? " = .true." : " = .false."));
  }
  for (const auto& [name, setting] : variables.flags)
    text += fortranStatement(variables.flag(Expr::symbol(name)) + (setting ? " = .true." : " = .false."));
  return text;
}

std::string driverSteps(const DerivedModel& model, const DriverVariables& variables) {
  StepWriter writer(variables);
  writer.takeInputs(inputMap(model));
  for (const Parameter& parameter : variables.set.parameters) writer.need(parameter.name);
  for (const Expr& root : variables.set.realRoots) writer.requireReal(root);
  writer.text += '\n' + fortranComment("The names that FormCalc puts into amplitudes.");
  for (const Shorthand& shorthand : variables.shorthands) writer.addShorthand(shorthand);
  return writer.text;
}

}  // namespace feynct
