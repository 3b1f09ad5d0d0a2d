#include "model/model.hpp"

#include "model/names.hpp"
#include "model/sections.hpp"
#include "syntax/printer.hpp"
#include "syntax/words.hpp"

namespace feynct {
namespace {

void readIndices(const ModelValue& document, Model& model) {
  constexpr int kMaxRange = 32;
  constexpr int kLetters = 25;
  for (const auto& [key, value] : document.entriesAt("indices")) {
    if (std::ssize(model.indices) == kMaxRange) key.fail("a model may have at most 32 types of indices");
    value.allowKeys({"range", "names", "style"});
    IndexSpec index{key.identifier(), value.at("range").integer(1, kMaxRange), {}, {}};
    declareName(model, key.rawExpr(), Visibility::Exported);
    for (const Expr& name : value.at("names").exprs()) {
      if (!name.isSymbol()) value.at("names").fail("expected plain names for the index");
      declareName(model, name, Visibility::Exported);
      index.variables.push_back(name.name());
    }
    if (index.variables.empty() || index.variables[0] == "o" || index.variables[0] == "g") {
      value.at("names").fail(
          "the first name labels the legs, and cannot be the o or g of the colour indices");
    }
    if (value.find("style")) index.style = value.at("style").integer(0, kLetters);
    model.indices.push_back(std::move(index));
  }
}

/// A filter goes into the model file as it is, so it may hold nothing that computes.
void checkFilter(const Expr& filter) {
  static const std::vector<std::string> kWords = wordsIn(
      "Rule List Alternatives Times Blank BlankSequence BlankNullSequence FieldPoint ExcludeParticles "
      "ExcludeFieldPoints F S V U SV");
  if (!filter.isCall(Tag::Rule, 2)) {
    throw InputError(filter.where(), "expected ExcludeParticles -> ... or ExcludeFieldPoints -> ...");
  }
  walk(filter, [&](const Expr& part) {
    if (part.isString() || (part.isSymbol() && !holds(kWords, part.name()))) {
      throw InputError(part.where().line > 0 ? part.where() : filter.where(),
                       "a filter cannot hold '" + toString(part) + "'" + didYouMean(part.name(), kWords));
    }
    return true;
  });
}

void readOutputs(const ModelValue& document, Model& model) {
  for (const auto& [key, value] : document.entriesAt("filters")) {
    key.identifier();
    declareName(model, key.rawExpr(), Visibility::Exported);
    model.filters.push_back({key.rawExpr(), value.expr()});
    checkFilter(model.filters.back().value);
  }
  for (const auto& [key, value] : document.entriesAt("restrictions")) {
    value.allowKeys({"description", "zero", "exclude"});
    if (key.identifier() == model.fileName) key.fail("a restriction needs a file name of its own");
    model.restrictions.push_back(
        {key.identifier(), value.textOr("description"), value.exprsAt("zero"), value.exprsAt("exclude")});
  }
  for (const auto& [key, value] : document.entriesAt("tex")) model.tex[key.identifier()] = value.text();
}

}  // namespace

Condition readCondition(const ModelValue& value, const std::string& key) {
  if (!value.find(key)) return Condition::None;
  return value.at(key).choice({"on-shell", "minimal"}) == 0 ? Condition::OnShell : Condition::Minimal;
}

Model readModel(const Document& merged) {
  const YamlNode& root = merged.root;
  Definitions definitions;
  const ModelValue document(root, definitions);
  document.allowKeys(wordsIn(
      "format name file description include regularization indices gauge superfields fields parameters "
      "angles definitions superpotential soft potential yukawa mixings particles mass-conditions switches "
      "renormalization warnings filters restrictions slha tex amends charge"));
  Model model;
  model.where = root.where;
  model.files = merged.files;
  model.notices = merged.notices;
  model.name = document.at("name").identifier();
  model.fileName = document.find("file") ? document.at("file").identifier() : model.name + "CT";
  model.description = document.textOr("description");
  model.dimensionalReduction = document.find("regularization")
                                   ? document.at("regularization").choice({"DREG", "DRED"}) == 1
                                   : document.find("superfields").has_value();

  for (const auto& [key, value] : document.entriesAt("definitions")) {
    declareName(model, key.rawExpr(), Visibility::ModelOnly);
    definitions.add(key.rawExpr(), value.rawExpr());
  }
  readIndices(document, model);
  readFields(document, model);
  readParameters(document, model);
  readParticles(document, model);
  readScheme(document, model);
  readOutputs(document, model);

  model.superpotential = document.exprsAt("superpotential");
  for (const char* section : {"potential", "soft", "yukawa"}) {
    for (const Expr& term : document.exprsAt(section)) model.potential.push_back(term);
  }
  for (const auto& [key, value] : document.entriesAt("mixings"))
    model.mixings.push_back({key.expr(), value.expr()});
  model.massConditions = document.exprsAt("mass-conditions");
  return model;
}

}  // namespace feynct
