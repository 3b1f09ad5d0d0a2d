#include <algorithm>

#include "model/names.hpp"
#include "model/sections.hpp"

namespace feynct {
namespace {

ParameterSpec readParameter(const ModelValue& key, const ModelValue& value, Model& model) {
  value.allowKeys({"description", "unit", "type", "value", "elements", "abbreviates", "solved", "switch",
                   "default", "slha", "alternative", "scan", "shift", "renormalize", "tex", "for", "standard",
                   "aliases", "written-as"});
  ParameterSpec parameter;
  parameter.name = key.expr();
  // Elements of one array may be declared apart.
  const bool continued =
      parameter.name.isCall() && std::ranges::any_of(model.parameters, [&](const auto& other) {
        return other.name.isCall() && other.name.name() == parameter.name.name();
      });
  if (!continued) declareName(model, parameter.name, Visibility::Exported);
  variablesOf(model, parameter.name);

  const int type =
      value.find("type") ? value.at("type").choice({"real", "complex", "phase", "unitary", "hermitian"}) : 0;
  parameter.complex = type > 0;
  parameter.phase = type == 2;
  parameter.unitary = type == 3;
  parameter.hermitian = type == 4;
  parameter.writtenAs = value.exprAt("written-as");
  parameter.solved = value.flagAt("solved");
  parameter.standard = value.flagAt("standard");
  for (const ModelValue& alias : value.itemsAt("aliases")) parameter.aliases.push_back(alias.text());
  parameter.description = value.textOr("description");
  if (value.find("unit")) value.at("unit").choice({"GeV", "GeV^2", "GeV^-2"});
  parameter.unit = value.textOr("unit");
  parameter.switchName = value.textOr("switch");
  parameter.value = value.exprAt("value");
  parameter.elements = value.exprAt("elements");
  parameter.abbreviates = value.exprAt("abbreviates");
  parameter.shift = value.exprAt("shift");
  parameter.alternative = value.exprAt("alternative");
  parameter.defaultValue = value.exprAt("default");
  parameter.slha = value.exprsAt("slha");
  parameter.condition = readCondition(value, "renormalize");
  parameter.input = parameter.alternative || parameter.defaultValue || !parameter.slha.empty() ||
                    !(parameter.value || parameter.elements || parameter.abbreviates || parameter.solved);
  if (value.find("scan")) {
    const std::vector<ModelValue> ends = value.at("scan").items();
    if (ends.size() != 2 || ends[0].number() > ends[1].number())
      value.at("scan").fail("expected [lowest, highest]");
    parameter.scan = {ends[0].number(), ends[1].number()};
  } else if (parameter.unit == "GeV^-2") {
    parameter.scan = {1e-6, 1e-5};
  } else if (!parameter.unit.empty()) {
    parameter.scan = parameter.unit == "GeV" ? std::pair(100.0, 500.0) : std::pair(1e5, 1e6);
  }
  if (value.find("tex")) model.tex[parameter.name.name()] = value.at("tex").text();

  const auto refuseIf = [&key](bool wrong, const std::string& message) {
    if (wrong) key.fail(message);
  };
  const bool computed = parameter.value || parameter.elements;
  refuseIf(parameter.input && computed && !parameter.alternative,
           "a parameter with a value is no input, so it takes no 'default' or 'slha'");
  refuseIf(parameter.alternative && !parameter.value,
           "a parameter with an alternative needs its 'value' in terms of it");
  refuseIf(parameter.solved &&
               (computed || parameter.input || parameter.shift || parameter.condition != Condition::None),
           "a solved parameter gets its value and its shift from the Lagrangian");
  refuseIf(parameter.name.isCall() && (parameter.solved || parameter.phase || parameter.abbreviates),
           "'solved', 'abbreviates' and the type 'phase' are for parameters without indices");
  refuseIf(parameter.unitary && parameter.condition != Condition::None,
           "a unitary matrix takes a 'shift', or follows its angles; it takes no 'renormalize'");
  refuseIf(parameter.abbreviates && (parameter.shift || parameter.condition != Condition::None),
           "an abbreviation is shifted with the parameters that it stands for");
  refuseIf(parameter.shift && parameter.condition != Condition::None, "give either 'shift' or 'renormalize'");
  refuseIf(parameter.unitary && (indicesOf(parameter.name).size() != 2 ||
                                 variablesOf(model, parameter.name).size() != 2 || !computed),
           "a unitary matrix needs two index variables, and its 'elements'");
  refuseIf(
      !parameter.switchName.empty() && !(parameter.unitary && parameter.shift && parameter.shift->isCall()),
      "'switch' is for a unitary matrix whose shift is one constant");
  const auto variables = variablesOf(model, parameter.name);
  refuseIf(
      parameter.hermitian &&
          (parameter.name.size() != 2 || indicesOf(parameter.name).size() != 2 || variables.size() != 2 ||
           model.typeOfVariable(parameter.name[0]) != model.typeOfVariable(parameter.name[1]) ||
           parameter.alternative),
      "a hermitian matrix needs two index variables of one type, and takes no 'alternative'");
  refuseIf(parameter.writtenAs && (!parameter.name.isCall() || parameter.unitary),
           "'written-as' is for a parameter with indices that is no unitary matrix; one without takes "
           "'abbreviates'");
  return parameter;
}

runtime::FlavourBasis readFlavourBasis(const ModelValue& value) {
  value.allowKeys({"yukawa", "mixing", "rotate", "if-block"});
  std::vector<std::string> fields;
  const auto twoFields = [&](const ModelValue& names, bool declares) {
    const std::vector<ModelValue> items = names.items();
    if (items.size() != 2) names.fail("expected two fields");
    return mapped(items, [&](const ModelValue& item) {
      const std::string& name = item.identifier();
      if (holds(fields, name) == declares)
        item.fail(declares ? "a field stands in one Yukawa matrix only"
                           : "'" + name + "' is in no Yukawa matrix");
      if (declares) fields.push_back(name);
      return static_cast<int>(std::ranges::find(fields, name) - fields.begin());
    });
  };
  runtime::FlavourBasis basis;
  for (const auto& [block, names] : value.at("yukawa").entries()) {
    twoFields(names, true);
    basis.yukawaBlocks.push_back(block.identifier());
  }
  if (value.find("mixing")) {
    basis.mixing = twoFields(value.at("mixing"), false);
    if (basis.mixing[0] / 2 == basis.mixing[1] / 2)
      value.at("mixing").fail("expected fields of two Yukawa matrices");
  }
  for (const auto& [block, names] : value.entriesAt("rotate")) {
    const std::vector<int> both = twoFields(names, false);
    basis.rotated.push_back({block.identifier(), both[0], both[1]});
  }
  if (value.find("if-block")) basis.marker = value.at("if-block").identifier();
  return basis;
}

}  // namespace

void readParameters(const ModelValue& document, Model& model) {
  for (const auto& [key, value] : document.entriesAt("parameters")) {
    model.parameters.push_back(readParameter(key, value, model));
  }
  for (const ModelValue& angle : document.itemsAt("angles")) {
    model.angles.push_back(Expr::call(Tag::List, angle.exprs(), angle.where()));
    if (model.angles.back().size() != 2) angle.fail("expected the two parameters [cosine, sine] of an angle");
  }
  if (!document.find("slha")) return;
  const ModelValue slha = document.at("slha");
  slha.allowKeys({"require", "foreign", "diagonal", "if-not-diagonal", "basis"});
  model.slha.ifNotDiagonal = slha.textOr("if-not-diagonal");
  if (slha.find("basis")) model.slha.basis = readFlavourBasis(slha.at("basis"));
  for (const auto& [block, meaning] : slha.entriesAt("foreign")) {
    if (!meaning.isNull()) model.slha.foreignBlocks.emplace_back(block.text(), meaning.text());
  }
  for (const auto& [entry, requirement] : slha.entriesAt("require")) {
    if (requirement.isNull()) continue;
    requirement.allowKeys({"value", "otherwise", "or-input"});
    if (!entry.expr().isCall()) entry.fail("expected an entry such as MODSEL[3]");
    const std::vector<double> values = mapped(requirement.at("value").items(), &ModelValue::number);
    if (values.empty()) requirement.at("value").fail("expected a number, or a list of numbers");
    model.slha.requirements.push_back(
        {entry.expr(), values, requirement.at("otherwise").text(), requirement.exprAt("or-input")});
  }
  for (const ModelValue& block : slha.itemsAt("diagonal"))
    model.slha.diagonalBlocks.push_back(block.identifier());
}

}  // namespace feynct
