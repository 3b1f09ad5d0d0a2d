#include "solver.hpp"

#include "feynct/elementary.hpp"

namespace FEYNCT_MODEL::data {

runtime::PointLoops& Solver::loops(const runtime::LoopCall::Replacements& replacements) {
  for (Limit& limit : limits_) {
    if (limit.loops && limit.replacements == replacements) return *limit.loops;
  }
  Limit& limit = limits_.emplace_back();
  limit.replacements = replacements;
  limit.p = p_;
  for (const auto& [name, value] : replacements)
    store(&limit.p, symbolNamed(model().parameters, name, "parameter"), value);
  return limit.loops.emplace([&p = limit.p](const auto& keep) { return makeTheory(p, keep); },
                             model().regularization, regulators_);
}

runtime::LoopResult Solver::loop(const runtime::LoopCall& call) {
  if (call.poleOnly && regulators_.delta == 0) return {};
  return loops(call.replacements).value(call);
}

runtime::Number Solver::lookUp(int symbol) {
  const ModelData::Symbol& known = model().symbols[symbol];
  if (static_cast<std::size_t>(symbol) < model().parameters.size()) return valueIn(&p_, known);
  const std::size_t setting = symbol - model().parameters.size();
  if (setting < model().settings.size()) return Complex(optionOf(p_, model().settings[setting]));
  if (known.value == runtime::kNoNode) return {};
  if (given_ != nullptr && known.place >= 0 && total(known.isIndependent) != 0.0)
    return valueIn(given_, known);
  return defined(symbol, known.value);
}

void Solver::solve(Constants& c, bool mayBeSingular) {
  for (const int constant : model().definedConstants) {
    const Complex value = symbol(constant).total(regulators_.delta);
    if (!mayBeSingular && !runtime::isFinite(value))
      throw Error(nameOf(constant) + " is not finite: the scheme is singular at this point");
    store(&c, model().symbols[constant], value);
  }
}

}  // namespace FEYNCT_MODEL::data
