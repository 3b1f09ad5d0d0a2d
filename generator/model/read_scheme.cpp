#include <algorithm>

#include "model/names.hpp"
#include "model/sections.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// Whether `value` is one that `option` offers. Index variables may stand for numbers.
bool isOffered(const Model& model, const Expr& option, const Expr& value) {
  if (!option.isCall() || !value.isCall(option.name(), option.size())) return option == value;
  for (std::size_t i = 0; i < option.size(); ++i) {
    const auto type =
        std::ranges::find_if(model.indices, [&](const auto& t) { return option[i].isSymbol(t.name); });
    const bool inRange =
        type != model.indices.end() &&
        (model.typeOfVariable(value[i]) == &*type ||
         (value[i].isInteger() && value[i].numerator() >= 1 && value[i].numerator() <= type->range));
    if (!inRange && option[i] != value[i]) return false;
  }
  return true;
}

void checkOption(Model& model, const Expr& option) {
  if (option.isSymbol(Tag::True) || option.isSymbol(Tag::False) || isFunctionOption(option)) return;
  const bool isScheme = (option.isCall() ? option.head().isSymbol() : option.isSymbol()) &&
                        std::ranges::all_of(option.args(), [&](const Expr& e) {
                          return e.isInteger() || std::ranges::any_of(model.indices, [&](const auto& type) {
                                   return e.isSymbol(type.name);
                                 });
                        });
  if (!isScheme) {
    throw InputError(option.where(),
                     "expected True, False, Identity, ReTilde, UVDivergentPart, or a scheme whose "
                     "arguments are integers or types of indices");
  }
  checkName(model, option, Visibility::Exported);
  if (option.isSymbol() &&
      std::ranges::none_of(model.switches, [&](const Switch& s) { return holds(s.options, option); }))
    declareName(model, option, Visibility::Exported);
}

bool isOption(const Model& model, const Switch& declared, const Expr& value) {
  return std::ranges::any_of(declared.options, [&](const Expr& o) { return isOffered(model, o, value); });
}

/// Each branch is a scheme, whose indices may be parameters.
void checkAutomatic(const Model& model, const Switch& declared, const Expr& choice) {
  if (choice.isCall(Tag::IndexIf) && choice.size() % 2 == 1) {
    for (std::size_t k = 1; k < choice.size(); k += 2) checkAutomatic(model, declared, choice[k]);
    return checkAutomatic(model, declared, choice.args().back());
  }
  const Expr withNumbers = replace(choice, [&](const Expr& e) {
    const bool parameter = e.isSymbol() && holds(model.parameters, e, &ParameterSpec::name);
    return parameter ? std::optional(Expr::integer(1)) : std::nullopt;
  });
  if (!choice.isCall() || !isOption(model, declared, withNumbers))
    throw InputError(choice.where(),
                     "expected a scheme among the options, or IndexIf[condition, scheme, ..., scheme]");
}

Switch readSwitch(const ModelValue& key, const ModelValue& value, Model& model) {
  value.allowKeys({"options", "default", "read", "description", "for", "automatic", "slha", "slha-options",
                   "left-to-driver"});
  const Expr name = key.expr();
  if (std::ranges::none_of(model.switches,
                           [&](const Switch& s) { return name.isCall() && s.pattern.isCall(name.name()); })) {
    declareName(model, name, Visibility::Exported);
  }
  Switch result;
  Bindings blanks;
  for (const auto& variable : variablesOf(model, name)) blanks[variable.first] = Expr::call(Tag::Blank, {});
  result.pattern = substitute(name, blanks);
  for (const Bindings& values : allValues(variablesOf(model, name)))
    result.instances.push_back(substitute(name, values));
  result.options = value.at("options").exprs();
  for (const Expr& option : result.options) checkOption(model, option);
  result.defaultValue = value.at("default").expr();
  if (!isOption(model, result, result.defaultValue)) {
    value.at("default").fail("the default is not among the options");
  }
  result.readAtLoad = !value.find("read") || value.at("read").choice({"at load", "at use"}) == 0;
  result.description = value.textOr("description");
  result.leftToDriver = value.flagAt("left-to-driver");
  result.variables = name.args();
  result.automatic = value.exprAt("automatic");
  if (result.automatic) checkAutomatic(model, result, *result.automatic);
  result.slha = value.exprsAt("slha");
  if (result.slha.empty()) return result;
  if (!name.isSymbol()) value.at("slha").fail("only a switch without indices can stand in an SLHA file");
  for (const auto& [number, option] : value.at("slha-options").entries()) {
    if (!isOption(model, result, option.expr())) option.fail("this is not among the options");
    result.slhaOptions.emplace_back(number.number(), option.expr());
  }
  return result;
}

std::vector<std::string> switchNames(const Model& model) {
  return mapped(model.switches, [](const Switch& option) { return option.pattern.name(); });
}

std::optional<ConstantRule::Case> readCase(const ModelValue& entry, const Model& model) {
  if (!entry.find("when")) return std::nullopt;
  const ModelValue value = entry.at("when");
  const Expr when = value.expr();
  if (!when.isCall(Tag::Equal, 2) || !(when[0].isSymbol() || when[0].isCall()))
    value.fail("expected SWITCH == OPTION");
  bool known = false;
  for (const Switch& option : model.switches) {
    if (option.pattern.name() != when[0].name() || option.pattern.size() != when[0].size()) continue;
    known = true;
    variablesOf(model, when[0]);
    if (std::ranges::any_of(option.options, [&](const Expr& o) { return isOffered(model, o, when[1]); })) {
      return ConstantRule::Case{when[0], when[1]};
    }
  }
  if (known) value.fail(toString(when[1]) + " is not an option of " + when[0].name());
  throw UnknownName(value.where(), when[0].name(), "undeclared switch '" + toString(when[0]) + "'",
                    didYouMean(when[0].name(), switchNames(model)));
}

PairSpec readPair(const ModelValue& entry, const Scope& scope, const Model& model) {
  const std::vector<std::string> constants{"Z", "Zbar", "ZL", "ZR", "ZbarL", "ZbarR", "mass"};
  std::vector<std::string> keys{"pair", "condition", "real-part", "section", "for"};
  keys.insert(keys.end(), constants.begin(), constants.end());
  entry.allowKeys(keys);
  const std::vector<Expr> particles = entry.at("pair").exprs();
  if (particles.size() != 2) entry.at("pair").fail("expected two particles");
  PairSpec pair{scope, particles[0], particles[1], {}, readCondition(entry, "condition")};
  for (const std::string& key : constants) {
    if (entry.find(key)) pair.constants[key] = entry.at(key).expr();
  }
  if (entry.find("real-part")) {
    std::vector<std::string> functions = switchNames(model);
    functions.insert(functions.end(), {"Identity", "ReTilde"});
    const std::vector<ModelValue> parts = entry.at("real-part").items();
    if (parts.size() != 2) entry.at("real-part").fail("expected two functions: [diagonal, off-diagonal]");
    pair.diagonalPart = functions[parts[0].choice(functions)];
    pair.offDiagonalPart = functions[parts[1].choice(functions)];
  }
  return pair;
}

void readSchemeEntry(const ModelValue& entry, Scope& scope, Model& model) {
  if (entry.isText()) {
    model.treeLevel = entry.choice({"none"}) == 0;
    return;
  }
  scope.section = entry.textOr("section", scope.section);
  scope.when = readCase(entry, model);
  if (entry.find("pair")) {
    model.scheme.emplace_back(readPair(entry, scope, model));
  } else if (entry.find("solve")) {
    entry.allowKeys({"solve", "from", "condition", "when", "section", "for"});
    const EquationSpec equations{scope, entry.at("solve").exprs(), entry.at("from").exprs(),
                                 readCondition(entry, "condition")};
    if (equations.unknowns.empty() || equations.unknowns.size() != equations.equations.size()) {
      entry.at("from").fail("expected as many equations as unknowns");
    }
    if (equations.condition == Condition::OnShell)
      entry.at("condition").fail("the only condition on a solution is 'minimal'");
    model.scheme.emplace_back(equations);
  } else {
    entry.allowKeys({"constants", "tadpoles", "undefined", "finite-parts", "tadpole-scheme", "pair", "solve",
                     "when", "section", "for"});
    for (const auto& [key, value] : entry.entriesAt("tadpoles"))
      model.scheme.emplace_back(TadpoleSpec{scope, key.expr(), value.expr()});
    for (const auto& [key, value] : entry.entriesAt("constants"))
      model.scheme.emplace_back(RuleSpec{scope, key.expr(), value.expr()});
    for (const auto& [key, value] : entry.entriesAt("finite-parts"))
      model.finiteParts.push_back({scope, key.expr(), value.expr()});
    if (entry.find("tadpole-scheme")) {
      const bool shiftsVevs = entry.at("tadpole-scheme").choice({"parameters", "fleischer-jegerlehner"}) == 1;
      model.fleischerJegerlehner = shiftsVevs ? std::optional(scope) : std::nullopt;
    }
    for (const Expr& constant : entry.exprsAt("undefined")) model.undefinedConstants.push_back(constant);
  }
}

}  // namespace

void readScheme(const ModelValue& document, Model& model) {
  for (const auto& [key, value] : document.entriesAt("switches"))
    model.switches.push_back(readSwitch(key, value, model));
  std::ranges::stable_sort(model.switches, {}, [](const Switch& s) { return s.instances.size(); });
  for (const ParameterSpec& parameter : model.parameters) {
    const std::vector<std::string> names = switchNames(model);
    if (!parameter.switchName.empty() && !holds(names, parameter.switchName)) {
      throw UnknownName(parameter.name.where(), parameter.switchName,
                        "undeclared switch '" + parameter.switchName + "'",
                        didYouMean(parameter.switchName, names));
    }
  }
  Scope scope;
  for (const ModelValue& entry : document.itemsAt("renormalization")) readSchemeEntry(entry, scope, model);
  for (const ModelValue& entry : document.itemsAt("warnings")) {
    entry.allowKeys({"if", "message", "when", "for"});
    model.warnings.push_back({readCase(entry, model), entry.at("if").expr(), entry.at("message").text()});
  }
}

}  // namespace feynct
