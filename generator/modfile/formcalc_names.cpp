#include <fmt/format.h>

#include "ir/formcalc_names.hpp"
#include "modfile/reader.hpp"

namespace feynct {
namespace {

/// The names in some couplings, and those that FormCalc would give to their squares and conjugates.
struct NamesInUse {
  std::set<std::string> plain, writtenOut;

  explicit NamesInUse(const FeynmanRules& rules) {
    for (const Coupling& coupling : rules.couplings)
      walk(matrixOf(coupling), [this](const Expr& e) { return add(e); });
  }

  bool add(const Expr& e) {
    if (e.isSymbol()) plain.insert(e.name());
    if (e.isCall(Tag::Conjugate, 1) && !e[0].isNumber()) writtenOut.insert(e[0].name() + "C");
    if (e.isCall(Tag::Power, 2) && !e[0].isNumber() && e[1].isInteger() && e[1].numerator() % 2 == 0)
      writtenOut.insert(e[0].name() + "2");
    return true;
  }
};

std::set<std::string> abbreviationsIn(const FeynmanRules& rules, const DerivedModel& model) {
  std::set<std::string> taken, possible;
  for (const Parameter& parameter : model.parameters.parameters) {
    taken.insert(parameter.name.name());
    possible.insert(parameter.name.name() + "2");
    if (parameter.complex) possible.insert(parameter.name.name() + "C");
  }
  for (const ParticleClass& particle : rules.classes) {
    if (!particle.mass.isNumber()) taken.insert(particle.mass.name());
  }
  const NamesInUse used(rules);
  std::erase_if(possible, [&](const std::string& name) {
    return taken.contains(name) || !used.plain.contains(name) || used.writtenOut.contains(name);
  });
  return possible;
}

/// X for X2, and X[i][j] for X2[i][j].
Expr withoutLastLetter(const Expr& e) {
  if (e.isCall()) return Expr::call(withoutLastLetter(e.head()), e.args(), e.where());
  return Expr::symbol(e.name().substr(0, e.name().size() - 1), e.where());
}

}  // namespace

bool expandFormCalcNames(FeynmanRules& rules, const DerivedModel& model) {
  const std::set<std::string> names = abbreviationsIn(rules, model);
  // One or two such names may well be parameters of their own.
  constexpr std::size_t kFewest = 3;
  if (names.size() < kFewest) return false;
  const auto expanded = [&](const Expr& value) {
    return replace(value, [&](const Expr& e) -> std::optional<Expr> {
      if ((!e.isSymbol() && !e.isCall()) || !names.contains(e.name())) return std::nullopt;
      const Expr base = withoutLastLetter(e);
      return e.name().ends_with('2') ? power(base, Expr::integer(2)) : Expr::call(Tag::Conjugate, {base});
    });
  };
  for (Coupling& coupling : rules.couplings) changeValues(coupling, expanded);
  for (auto& entry : rules.definitions) entry.second.value = expanded(entry.second.value);
  // FormCalc also joins the brackets of a parameter X[i][j], as X[j, i].
  for (const Parameter& parameter : model.parameters.parameters) {
    const Expr& name = parameter.name;
    if (name.isCall() && name.head().isCall())
      rules.assignments[Expr::call(name.name(), formCalcIndices(name))] = name;
  }
  rules.notes.push_back(fmt::format("in {}, these are read as FormCalc's names of squares and conjugates: {}",
                                    rules.name, fmt::join(names, ", ")));
  return true;
}

}  // namespace feynct
