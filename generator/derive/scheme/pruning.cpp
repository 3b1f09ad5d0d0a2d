// A constant is lost if an entry that could define it is gone, and none that is left covers it. In a shift, a
// lost constant without indices stays, as a minimal one; the shift of a unitary matrix becomes zero.
#include "derive/scheme/pruning.hpp"

namespace feynct {
namespace {

std::vector<Expr> valuesIn(const std::map<std::string, Expr>& constants) {
  return mapped(constants, [](const auto& entry) { return entry.second; });
}

std::vector<Expr> definedBy(const SchemeEntry& entry) {
  if (const auto* rule = std::get_if<RuleSpec>(&entry)) return {rule->constant};
  if (const auto* system = std::get_if<EquationSpec>(&entry)) return system->unknowns;
  if (const auto* tadpole = std::get_if<TadpoleSpec>(&entry)) return {tadpole->constant};
  const auto& pair = std::get<PairSpec>(entry);
  return pair.condition == Condition::None ? std::vector<Expr>{} : valuesIn(pair.constants);
}

}  // namespace

Expr formulasOf(const SchemeEntry& entry) {
  if (const auto* rule = std::get_if<RuleSpec>(&entry)) return list({rule->constant, rule->value});
  if (const auto* system = std::get_if<EquationSpec>(&entry))
    return list({system->unknowns[0], list(system->equations)});
  if (const auto* tadpole = std::get_if<TadpoleSpec>(&entry))
    return list({tadpole->constant, tadpole->field});
  const auto& pair = std::get<PairSpec>(entry);
  return list({pair.first, pair.second, list(valuesIn(pair.constants))});
}

Location placeOf(const SchemeEntry& entry) { return formulasOf(entry)[0].where(); }

void dropSchemeEntries(Model& model, const std::function<bool(const SchemeEntry&)>& drop,
                       std::vector<Expr> lost) {
  const auto dropWhere = [&](const std::function<bool(const SchemeEntry&)>& test) {
    std::vector<SchemeEntry> kept;
    for (const SchemeEntry& entry : model.scheme) {
      if (!test(entry)) {
        kept.push_back(entry);
        continue;
      }
      for (const Expr& constant : definedBy(entry)) lost.push_back(constant);
    }
    model.scheme.swap(kept);
    return kept.size() != model.scheme.size();
  };
  const auto mayBeLost = [&](const Expr& e) {
    return (e.isSymbol() || e.isCall()) &&
           std::ranges::any_of(lost, [&](const Expr& other) { return narrowing(other, e).has_value(); });
  };
  const auto isLost = [&](const Expr& e) {
    const auto covers = [&](const SchemeEntry& entry) {
      return std::ranges::any_of(definedBy(entry),
                                 [&](const Expr& constant) { return matchIndices(constant, e).has_value(); });
    };
    return mayBeLost(e) && std::ranges::none_of(model.scheme, covers) &&
           std::ranges::none_of(model.onShellMasses,
                                [&](const Assignment& mass) { return mass.name.name() == e.name(); });
  };
  const std::vector<Expr> given = lost;
  dropWhere([&](const SchemeEntry& entry) {
    return drop(entry) || std::ranges::any_of(definedBy(entry), [&](const Expr& constant) {
             return std::ranges::any_of(
                 given, [&](const Expr& other) { return narrowing(other, constant).has_value(); });
           });
  });
  while (dropWhere([&](const SchemeEntry& entry) { return anyPart(formulasOf(entry), isLost); })) {
  }

  for (ParameterSpec& parameter : model.parameters) {
    std::vector<Expr> missing;
    walk(parameter.shift.value_or(Expr()), [&](const Expr& e) {
      if (isLost(e)) missing.push_back(e);
      return true;
    });
    for (const Expr& constant : missing) {
      if (parameter.unitary) {
        model.scheme.emplace_back(RuleSpec{{"Default conditions", {}}, constant, Expr()});
      } else if (constant.isCall()) {
        parameter.shift.reset();
        parameter.condition = Condition::Minimal;
        parameter.automatic = true;
      } else if (!holds(model.minimalConstants, constant, &ParameterSpec::name)) {
        model.minimalConstants.push_back({.name = constant,
                                          .complex = parameter.complex,
                                          .shift = constant,
                                          .condition = Condition::Minimal,
                                          .automatic = true});
      }
    }
  }
}

void dropEntriesOfRemovedParticles(Model& model, const Document& document) {
  for (const Document::Removal& removal : document.removals) {
    const std::string name = removal.key.substr(0, removal.key.find('['));
    if (!removal.isParticle || model.names.contains(name)) continue;
    dropSchemeEntries(model, [&](const SchemeEntry& entry) {
      return model.isEarlier(placeOf(entry), removal.where) &&
             contains(formulasOf(entry), Expr::symbol(name));
    });
  }
}

}  // namespace feynct
