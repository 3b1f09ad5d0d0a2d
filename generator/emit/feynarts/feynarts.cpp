#include "emit/feynarts/feynarts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "emit/feynarts/parts.hpp"
#include "emit/feynarts/wolfram_text.hpp"
#include "emit/resources.hpp"
#include "ir/formcalc_names.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// The parameters among the `symbols` of a file, and the names that FormCalc adds to them.
std::string symbolGlossary(const DerivedModel& model, const std::set<std::string>& symbols) {
  std::string text;
  for (const auto& [first, description] : parameterGlossary(model)) {
    if (!symbols.contains(first.name())) continue;
    const std::string name = nameInFiles(model, first.name()) + (first.isCall() ? "[..]" : "");
    text += commentLines(fmt::format("    {:<14} ", commentText(name)), description);
  }
  std::set<std::string> added, kept = symbols;
  for (const auto& renamed : model.namesInFiles) kept.erase(renamed.first);
  for (const Shorthand& shorthand : formCalcShorthands(model.parameters.parameters, kept)) {
    if (!kept.contains(shorthand.name.name())) added.insert(shorthand.name.name());
  }
  std::vector<std::string> notes;
  if (!added.empty()) notes.push_back(fmt::format("FormCalc's code also needs {}.", fmt::join(added, ", ")));
  for (const auto& [own, other] : model.namesInFiles) {
    if (symbols.contains(own))
      notes.push_back(fmt::format("{} is the model's {}, a name that FormCalc cannot take.", other, own));
  }
  for (const std::string& note : notes) text += '\n' + commentLines("  ", note);
  return text;
}

/// FormCalc's code cannot hold a symbol with two pairs of brackets.
std::string flatteningStatements(const DerivedModel& model) {
  std::string text;
  for (const auto& entry : parameterGlossary(model)) {
    const Expr& first = entry.first;
    if (!needsFlattening(first)) continue;
    std::vector<Expr> indices, inner, outer;
    for (std::size_t i = 0; i < formCalcIndices(first).size(); ++i) {
      indices.push_back(Expr::symbol(fmt::format("rcI{}", i + 1)));
      (i < first.size() ? inner : outer).push_back(namedBlank(indices.back()));
    }
    text += fmt::format("If[ ValueQ[$FormCalc],\n  {}];\n",
                        delayedDefinition(Expr::call(Expr::call(first.name(), outer), inner),
                                          Expr::call(first.name(), indices)));
  }
  return text;
}

std::string indexStatements(const DerivedModel& model) {
  std::string text;
  for (const auto& [name, range] : model.rules.indexTypes) {
    const std::string values = fmt::format("Range[{}]", range);
    text += fmt::format("IndexRange[Index[{}]] = {};\n", name,
                        isColourIndex(name) ? "NoUnfold[" + values + "]" : values);
  }
  for (const auto& [name, offset] : model.indexStyles) {
    text += fmt::format("IndexStyle[Index[{}, i_Integer]] := Alph[i + {}];\n", name, offset);
  }
  return text;
}

std::string classEntry(const ParticleClass& particle, const ClassDetails& details) {
  std::vector<std::string> indices;
  for (const std::string& type : particle.indices) indices.push_back("Index[" + type + "]");
  std::vector<std::string> lines{
      fmt::format("SelfConjugate -> {}", particle.selfConjugate ? "True" : "False"),
      fmt::format("Indices -> {{{}}}", fmt::join(indices, ", ")), "Mass -> " + toString(particle.mass)};
  if (particle.loopMass) lines.push_back("Mass[Loop] -> " + toString(*particle.loopMass));
  if (!particle.quantumNumbers.empty())
    lines.push_back("QuantumNumbers -> " + toString(list(particle.quantumNumbers)));
  lines.push_back("PropagatorLabel -> " + toString(details.label));
  lines.push_back("PropagatorType -> " + details.propagatorType);
  lines.push_back(fmt::format("PropagatorArrow -> {}", particle.selfConjugate ? "None" : "Forward"));
  const std::string title =
      details.description.starts_with(details.name)
          ? details.description
          : details.name + (details.description.empty() ? "" : ": " + details.description);
  return fmt::format("  (* {} *)\n  {} == {{\n    {} }}", commentText(title), toString(memberOf(particle)),
                     fmt::join(lines, ",\n    "));
}

std::string classEntries(const DerivedModel& model) {
  std::vector<std::string> entries;
  for (std::size_t i = 0; i < model.rules.classes.size(); ++i) {
    entries.push_back(classEntry(model.rules.classes[i], model.details[i]));
  }
  return joined(entries, ",\n\n");
}

std::string labelStatements(const DerivedModel& model) {
  std::string text;
  for (std::size_t i = 0; i < model.rules.classes.size(); ++i) {
    const ParticleClass& particle = model.rules.classes[i];
    for (const Member& member : model.details[i].members) {
      if (!member.label || member.flavour.empty()) continue;
      text += fmt::format("TheLabel[{}[{}, {{{}{}}}]] = {};\n", letter(particle.kind), particle.number,
                          fmt::join(member.flavour, ", "),
                          member.flavour.size() < particle.indices.size() ? ", ___" : "",
                          toString(*member.label));
    }
  }
  return text;
}

/// Every scalar gets a rule of its own, which replaces any that an earlier model left.
std::string gaugeStatements(const DerivedModel& model) {
  std::string text;
  for (std::size_t i = 0; i < model.rules.classes.size(); ++i) {
    const ParticleClass& particle = model.rules.classes[i];
    const auto& parameter = model.details[i].gaugeParameter;
    if (!parameter && particle.kind == FieldKind::Fermion) continue;
    text += fmt::format("GaugeXi[{}] = {};\n", toString(memberOf(particle)),
                        parameter ? "GaugeXi[" + toString(*parameter) + "]" : "1");
  }
  return text;
}

std::string statementLines(const std::vector<Expr>& statements) {
  std::string text;
  for (const Expr& statement : statements) text += toWrappedString(statement, 0) + ";\n";
  return text;
}

/// `value` is If[switch, a, b]. A switch that is left to the driver and not set undoes an earlier assignment.
Expr switchedAssignment(const std::vector<Switch>& switches, const Expr& name, const Expr& value) {
  Expr assignment = Expr::call(Tag::Set, {name, value});
  const auto declared = std::ranges::find(switches, value[0], &Switch::pattern);
  if (declared == switches.end() || !declared->leftToDriver) return assignment;
  const Expr assigned = Expr::call(
      Tag::Or, {Expr::call(Tag::SameQ, {name, value[1]}), Expr::call(Tag::SameQ, {name, value[2]})});
  return Expr::call(Tag::If, {Expr::call("ValueQ", {value[0]}), assignment,
                              Expr::call(Tag::If, {assigned, Expr::call("Unset", {name})})});
}

std::string synonymStatements(const DerivedModel& model) {
  std::vector<Expr> statements;
  for (const auto& [name, value, position] : model.synonyms) {
    Expr statement = value.isCall(Tag::If, 3) && name.isSymbol()
                         ? switchedAssignment(model.switches, name, value)
                         : Expr::call(Tag::Set, {name, value});
    if (position >= 0) {
      auto patterns = mapped(name.args(), namedBlank);
      const bool mayLackColour = name.name() != value.name() && name.isCall();
      if (colourDimension(model.rules, model.rules.classes[position]) > 1)
        patterns.push_back(Expr::call(mayLackColour ? Tag::BlankNullSequence : Tag::Blank, {}));
      statement = Expr::call(Tag::SetDelayed, {Expr::call(name.name(), patterns), value});
    }
    if (!holds(statements, statement)) statements.push_back(statement);
  }
  return statementLines(statements);
}

std::string filterStatements(const DerivedModel& model) {
  std::string text;
  for (const auto& [name, value] : model.filters)
    text += statementLines({Expr::call(Tag::Set, {name, value})});
  return text;
}

std::string exclusionStatement(const DerivedModel& model, const std::vector<int>& excluded) {
  if (excluded.empty()) return "";
  std::vector<Expr> classes;
  for (const int position : excluded) classes.push_back(toExpr(model.rules, Leg{position}));
  return '\n' +
         statementLines({Expr::call(
             "SetOptions", {Expr::symbol("InsertFields"),
                            Expr::call(Tag::Rule, {Expr::symbol("ExcludeParticles"), list(classes)})})});
}

/// Each order starts a line of its own, unless the row is short.
std::string couplingRow(const std::vector<Expr>& row) {
  constexpr int kIndent = 5;
  std::vector<std::string> orders;
  std::size_t length = kIndent;
  for (const Expr& value : row) {
    orders.push_back(toWrappedString(value, kIndent).substr(kIndent));
    length += orders.back().size() + 2;
  }
  return fmt::format("    {{{}}}", fmt::join(orders, length < 98 ? ", " : ",\n     "));
}

std::vector<Expr> factorsOf(const Expr& e) { return operandsOf(Tag::Times, e); }

/// Takes out the factors that all elements other than zero share, if there are several such elements.
Expr extractCommonFactor(std::vector<std::vector<Expr>>& rows) {
  std::vector<Expr*> elements;
  for (auto& row : rows) {
    for (Expr& element : row) {
      if (!element.isZero()) elements.push_back(&element);
    }
  }
  if (elements.size() < 2) return Expr::integer(1);
  auto rests = mapped(elements, [&](const Expr* element) { return factorsOf(*element); });
  std::vector<Expr> common;
  for (const Expr& factor : factorsOf(*elements.front())) {
    if (!std::ranges::all_of(rests, [&](const auto& rest) { return holds(rest, factor); })) continue;
    for (auto& rest : rests) rest.erase(std::ranges::find(rest, factor));
    common.push_back(factor);
  }
  for (std::size_t i = 0; i < elements.size(); ++i) *elements[i] = times(rests[i]);
  return times(common);
}

/// Of two scalars with flavours that couple to a third, the particle goes before the antiparticle: add-ons of
/// FeynArts look for that order.
Coupling inFileOrder(const FeynmanRules& rules, Coupling coupling) {
  std::vector<Leg>& legs = coupling.legs;
  const auto hasFlavour = [&](const Leg& leg) {
    return !std::ranges::all_of(rules.classes[leg.particleClass].indices, isColourIndex);
  };
  if (vertexType(rules, legs) != "SSS" || !legs[1].anti || legs[2].anti || !hasFlavour(legs[1]) ||
      !hasFlavour(legs[2]))
    return coupling;
  std::swap(legs[1], legs[2]);
  // Where a matrix between two classes is an IndexDelta, the order of the names is all that tells its row
  // from its column. Within one class the particle's come first.
  if (legs[1].particleClass != legs[2].particleClass) return coupling;
  std::map<std::string, Expr> renumbered;  // An index ends in the number of its leg.
  for (const int position : {1, 2}) {
    for (Expr& index : legs[position].indices) {
      if (!index.isSymbol()) continue;
      const std::string name = index.name();
      index = renumbered[name] = Expr::symbol(name.substr(0, name.size() - 1) + std::to_string(position + 1));
    }
  }
  changeValues(coupling, [&](const Expr& value) { return substitute(value, renumbered); });
  return coupling;
}

std::string couplingEntry(const DerivedModel& model, const Coupling& coupling) {
  std::vector<std::string> names, rows;
  for (const Leg& leg : coupling.legs)
    names.push_back((leg.anti ? "anti-" : "") + model.details[leg.particleClass].name);
  std::vector<std::vector<Expr>> matrix = coupling.rows;
  const Expr common = extractCommonFactor(matrix);
  std::ranges::transform(matrix, std::back_inserter(rows), couplingRow);
  const std::string factor = toWrappedString(common, 4);
  const std::string opening = common.isOne()             ? " {"
                              : common.isCall(Tag::Plus) ? "\n    (" + factor.substr(4) + ") * {"
                                                         : "\n" + factor + " * {";
  return fmt::format("  (* {}{} *)\n  {} =={}\n{} }}", commentText(joined(names, " ")),
                     isMixingInduced(coupling) ? ", only through mixing" : "",
                     toString(vertexOf(model.rules, coupling.legs)), opening, fmt::join(rows, ",\n"));
}

std::string couplingEntries(const DerivedModel& model, const FeynmanRules& rules) {
  std::vector<std::string> entries;
  for (const auto& [type, positions] : couplingsByType(rules)) {
    std::string heading =
        commentHeading(type + ", with the rows " + joined(kinematicVector(type), " | ")) + '\n';
    for (const std::size_t i : positions) {
      entries.push_back(std::exchange(heading, "") +
                        couplingEntry(model, inFileOrder(rules, rules.couplings[i])));
    }
  }
  return joined(entries, ",\n\n");
}

/// With the model's own names, but for the comment at the end.
std::string modelFileText(const DerivedModel& model, const std::string& fileName,
                          const std::string& description, const FeynmanRules& rules,
                          const std::vector<ConstantRule>& constants) {
  const std::string filters = filterStatements(model) + exclusionStatement(model, rules.excludedClasses);
  std::map<std::string, std::string> parts{
      {"file", commentText(fileName)},
      {"description", commentLines("  ", description)},
      {"model", commentText(model.name)},
      {"version", FEYNCT_VERSION},
      {"switches", switchStatements(model)},
      {"indices", indexStatements(model)},
      {"classes", classEntries(model)},
      {"masses", synonymStatements(model) + flatteningStatements(model)},
      {"labels", labelStatements(model)},
      {"gauge", gaugeStatements(model)},
      {"filters",
       filters.empty() ? "" : "\n\n" + commentHeading("Restrictions for InsertFields") + '\n' + filters},

      {"constants", constantStatements(model, constants)},
      {"own", ownConstants(model, constants)},
      {"checks", switchChecks(model)}};
  parts["couplings"] = couplingEntries(model, rules);  // The list above would copy them.
  std::string body = renderTemplate("templates/feynarts/model.mod.mustache", parts);
  body += '\n' + commentHeading("Parameters") + "\n(*\n" + symbolGlossary(model, symbolsIn(body)) + "*)\n";
  return body;
}

}  // namespace

std::vector<std::pair<std::string, std::vector<std::size_t>>> couplingsByType(const FeynmanRules& rules) {
  std::map<std::pair<std::size_t, std::string>, std::vector<std::size_t>> sorted;
  for (std::size_t i = 0; i < rules.couplings.size(); ++i) {
    const std::string type = vertexType(rules, rules.couplings[i].legs);
    sorted[{type.size(), type}].push_back(i);
  }
  std::vector<std::pair<std::string, std::vector<std::size_t>>> groups;
  groups.reserve(sorted.size());
  for (auto& [key, positions] : sorted) groups.emplace_back(key.second, std::move(positions));
  return groups;
}

std::vector<std::pair<Expr, std::string>> parameterGlossary(const DerivedModel& model) {
  std::vector<std::pair<Expr, std::string>> entries;
  std::map<std::string, std::size_t> positions;
  std::set<std::pair<std::string, std::string>> described;
  for (const Parameter& parameter : model.parameters.parameters) {
    const auto [position, isNew] = positions.emplace(parameter.name.name(), entries.size());
    if (isNew) entries.emplace_back(parameter.name, "");
    if (parameter.description.empty() ||
        !described.emplace(parameter.name.name(), parameter.description).second)
      continue;
    std::string& description = entries[position->second].second;
    description += (description.empty() ? "" : ", ") + parameter.description;
  }
  return entries;
}

std::string feynArtsText(const DerivedModel& model) {
  return modelFileText(model, model.fileName, model.description, model.rules, model.constants);
}

std::string withSomeCouplings(const std::string& text, const FeynmanRules& rules,
                              const std::vector<bool>& kept) {
  std::size_t at = text.find("\n  C[", text.find("\nM$CouplingMatrices"));
  if (at == std::string::npos) return text;
  std::string result = text.substr(0, at);
  const char* separator = "";
  for (const auto& [type, positions] : couplingsByType(rules)) {
    for (const std::size_t k : positions) {
      const std::size_t start = text.find("\n  C[", at), end = text.find("} }", start) + 3;
      if (kept[k]) result += std::exchange(separator, ",");
      const auto skipped = std::string_view(text).substr(at, (kept[k] ? start : end) - at);
      result.append(std::ranges::count(skipped, '\n'), '\n');
      if (kept[k]) result.append(text, start, end - start);
      at = end;
    }
  }
  return result + text.substr(at);
}

void locateInFile(FeynmanRules& rules, const DerivedModel& model) {
  Location where{fileName(model.fileName + ".mod")};
  std::vector<Location> classes, entries;
  std::vector<std::pair<Expr, Location>> patterns;
  std::istringstream lines(feynArtsText(model));
  for (std::string line; std::getline(lines, line);) {
    where = {where.file, where.line + 1, line.starts_with(' ') ? 3 : 1};
    if (line.starts_with("M$ClassesDescription")) classes.clear();
    if (line.starts_with("M$CouplingMatrices")) entries.clear();
    if (line.starts_with("  C[")) entries.push_back(where);
    if (line.size() > 3 && line[3] == '[' && line.ends_with("== {")) classes.push_back(where);
    if (line.starts_with("RenConst["))
      patterns.emplace_back(parseExpression(line.substr(0, line.find(" :=")))[0], where);
  }
  for (std::size_t k = 0; k < rules.classes.size(); ++k) rules.classes[k].where = classes.at(k);
  std::vector<Coupling> couplings;
  for (const auto& [type, positions] : couplingsByType(rules)) {
    for (const std::size_t k : positions) {
      couplings.push_back(inFileOrder(rules, rules.couplings[k]));
      couplings.back().where = entries.at(couplings.size() - 1);
    }
  }
  rules.couplings = std::move(couplings);
  for (auto& entry : rules.definitions) {
    auto rule = std::ranges::find(patterns, entry.first, &std::pair<Expr, Location>::first);
    if (rule == patterns.end())
      rule = std::ranges::find_if(
          patterns, [&](const auto& one) { return matchIndices(one.first, entry.first).has_value(); });
    if (rule != patterns.end()) entry.second.where = rule->second;
  }
}

std::vector<OutputFile> feynArtsFiles(const DerivedModel& model) {
  std::vector<OutputFile> files;
  files.push_back({model.fileName + ".mod", feynArtsText(model)});
  for (const Restriction& limit : model.restrictions) {
    files.push_back({limit.fileName + ".mod",
                     modelFileText(model, limit.fileName, limit.description, limit.rules, limit.constants)});
  }
  if (model.namesInFiles.empty()) return files;
  for (OutputFile& file : files)
    file.text =
        withSymbolsRenamed(file.text, [&](const std::string& name) { return nameInFiles(model, name); });
  return files;
}

}  // namespace feynct
