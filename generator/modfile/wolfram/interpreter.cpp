#include "modfile/wolfram/interpreter.hpp"

#include "ir/on_shell.hpp"
#include "modfile/wolfram/kernel.hpp"
#include "syntax/parser.hpp"

namespace feynct {
namespace {

void runStatement(wolfram::Kernel& kernel, const Expr& statement) {
  if (statement.isCall(Tag::CompoundExpression)) {
    for (const Expr& part : statement.args()) runStatement(kernel, part);
    return;
  }
  kernel.requireEffect(statement, kernel.evaluate(statement));
}

}  // namespace

InputError openRangeError(const std::string& owner, const Expr& bounds, const Location& where) {
  const std::vector<Expr> symbols = wolfram::variablesIn(bounds);
  const std::string start = "the range of " + owner + " is not a number";
  if (symbols.empty()) return {where, start};
  const std::string& name = symbols[0].name();
  return {where, start + ", since " + name + " has no value; give it one, as with --set '" + name + "=3'"};
}

Interpreter::Interpreter() : kernel_(std::make_unique<wolfram::Kernel>()) {}
Interpreter::~Interpreter() = default;

Expr Interpreter::evaluate(const Expr& e) {
  kernel_->allowSteps(e.leafCount());
  Expr value = kernel_->evaluate(e);
  if (const auto open = kernel_->openRanges.find(value); open != kernel_->openRanges.end())
    throw openRangeError("this IndexSum", value, open->second);
  return value;
}

void Interpreter::define(const std::string& name, Function function) {
  kernel_->values(Expr::symbol(name)).external = std::move(function);
}

void Interpreter::run(const std::vector<Expr>& statements) {
  std::size_t leaves = 0;
  for (const Expr& statement : statements) leaves += statement.leafCount();
  kernel_->allowForFile(leaves);
  for (const Expr& statement : statements) runStatement(*kernel_, statement);
}

std::optional<Interpreter::Application> Interpreter::applyDefinitions(const Expr& call) {
  kernel_->allowSteps(call.leafCount());
  return kernel_->applyDefinitions(call);
}

std::vector<Expr> Interpreter::definedPatterns(const std::string& name) const {
  const wolfram::SymbolValues* known = kernel_->findValues(Expr::symbol(name));
  if (known == nullptr) return {};
  std::map<std::size_t, Expr> bySerial;
  for (const auto& [lhs, rule] : known->literal) bySerial.emplace(rule.serial, rule.lhs);
  for (const wolfram::Definition& rule : known->patterns) bySerial.emplace(rule.serial, rule.lhs);
  return mapped(bySerial, [](const auto& entry) { return entry.second; });
}

void Interpreter::loadFormCalcDefinitions() {
  for (const char* name : {"SelfEnergy", "DSelfEnergy", "MassRC", "FieldRC", "TadpoleRC"})
    define(name, expandedShorthand);
  evaluate(
      parseExpression("VertexFunc[process_, ExcludeTopologies -> Internal] := VertexFunc[process]; "
                      "SEPart[part_, sigma_] := part[sigma]"));
}

bool Interpreter::knows(const Expr& symbol) const {
  return kernel_->findValues(symbol) != nullptr || kernel_->openRanges.contains(symbol);
}

}  // namespace feynct
