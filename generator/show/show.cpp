#include "show/show.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <sstream>

#include "ir/particle_names.hpp"
#include "show/counterterm_layout.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// "  label value", with further lines under the start of the value.
std::string labelled(const std::string& label, const Expr& value) {
  const int indent = static_cast<int>(label.size());
  return label + toWrappedString(value, indent).substr(indent) + "\n";
}

/// Constants have a definition, or by convention a name that starts with "d" and no place at tree level.
std::set<std::string> constantNames(const FeynmanRules& rules, const DerivedModel* model) {
  std::set<std::string> names = namesIn(valuesOf(rules, false)), atTreeLevel = namesIn(valuesOf(rules, true));
  if (model != nullptr) atTreeLevel.merge(namesIn(mapped(model->parameters.parameters, &Parameter::name)));
  for (const Coupling& coupling : rules.couplings)
    atTreeLevel.merge(namesIn({vertexOf(rules, coupling.legs)}));
  std::erase_if(
      names, [&](const std::string& name) { return !name.starts_with('d') || atTreeLevel.contains(name); });
  for (const Expr& pattern : rules.constantPatterns) names.insert(pattern.name());
  return names;
}

/// One expression, in which "tree" stands for the tree value, and each other term starts with its constants.
std::string countertermText(const std::string& label, const CountertermLayout& layout) {
  constexpr std::size_t kOneLine = 85;
  const Expr multiple = Expr::symbol("tree") * layout.relative;
  const Expr whole = multiple + layout.common * plus(layout.terms);
  const bool onePart = layout.terms.size() + (multiple.isZero() ? 0 : 1) < 2;
  if (layout.sums.empty() && (onePart || toString(whole).size() <= kOneLine)) return labelled(label, whole);

  std::string text =
      multiple.isZero() ? label.substr(0, label.find(':') + 1) + "\n" : labelled(label, multiple);
  const bool bracketed = !layout.common.isOne() && layout.terms.size() > 1;
  if (bracketed) text += (multiple.isZero() ? "    " : "    + ") + toString(layout.common) + " * (\n";
  for (const Expr& part : layout.terms) {
    const Expr term = bracketed ? part : layout.common * part;
    const bool minus = hasMinusSign(term);
    text += labelled(std::string(bracketed ? 6 : 4, ' ') + (minus ? "- " : "+ "), minus ? -term : term);
  }
  if (bracketed) text.insert(text.size() - 1, ")");
  for (const auto& [name, sum] : layout.sums) text += labelled("    where " + name.name() + " = ", sum);
  return text;
}

/// The entry with the indices that the fields fix, if field i can be its leg order[i].
std::optional<Coupling> withFields(const ModelFile& file, const Coupling& coupling,
                                   const std::vector<NamedField>& fields, const std::vector<int>& order,
                                   bool exactCharges) {
  std::vector<std::vector<Expr>> values(fields.size());
  for (std::size_t i = 0; i < fields.size(); ++i) {
    const NamedField& field = fields[i];
    const Leg& leg = coupling.legs[order[i]];
    if (leg.particleClass != field.particleClass) return std::nullopt;
    if (leg.anti != field.anti && (exactCharges || field.chargeIsGiven)) return std::nullopt;
    values[order[i]] = field.indices;
  }
  std::optional<Coupling> entry = withIndices(coupling, values);
  if (!entry || entry->legs == coupling.legs) return entry;
  for (std::vector<Expr>& row : entry->rows) row = file.evaluate(list(row)).args();
  return entry;
}

std::vector<Coupling> entriesFor(const std::vector<Coupling>& couplings, const ModelFile& file,
                                 const std::vector<NamedField>& fields, bool exactCharges) {
  std::vector<Coupling> entries;
  for (const Coupling& coupling : couplings) {
    if (coupling.legs.size() != fields.size()) continue;
    std::vector<int> order(fields.size());
    std::iota(order.begin(), order.end(), 0);
    std::optional<Coupling> entry;
    do {
      entry = withFields(file, coupling, fields, order, exactCharges);
    } while (!entry && std::next_permutation(order.begin(), order.end()));
    if (entry) entries.push_back(*entry);
  }
  return entries;
}

std::string entryText(const FeynmanRules& rules, const ParticleNames& names,
                      const std::set<std::string>& constants, const Coupling& entry) {
  const std::string particles = names.vertex(entry.legs);
  std::string text =
      fmt::format("{}{}\n{}\n", particles.find('[') == std::string::npos ? particles + "  " : "",
                  toString(vertexOf(rules, entry.legs)), fileAndLine(entry.where));
  const std::vector<std::string> structures = kinematicVector(vertexType(rules, entry.legs));
  const auto isConstant = [&](const Expr& e) { return constants.contains(e.name()); };
  for (std::size_t row = 0; row < entry.rows.size(); ++row) {
    const std::vector<Expr>& values = entry.rows[row];
    text += "\nLorentz structure: " + structures.at(row) + "\n";
    for (std::size_t order = 0; order < values.size(); ++order) {
      const std::string label = order == 0   ? "tree:"
                                : order == 1 ? "counterterm:"
                                             : fmt::format("order {}:", order);
      const std::string start = fmt::format("  {:<13}", label);
      text += order == 0 ? labelled(start, values[0])
                         : countertermText(start, layOutCounterterm(values[0], values[order], isConstant));
    }
  }
  return text;
}

std::vector<Leg> legsNamed(const std::vector<NamedField>& fields) {
  return mapped(fields, [](const NamedField& field) {
    return Leg{field.particleClass, field.anti, field.indices};
  });
}

std::vector<Coupling> entriesWith(const ModelFile& file, const std::vector<NamedField>& fields) {
  const FeynmanRules& rules = file.outline;
  refuseLeftOut(rules, legsNamed(fields));
  // Where the names leave the charges open and fit no entry as they stand, any charges will do.
  std::vector<Coupling> entries = entriesFor(rules.couplings, file, fields, true);
  if (entries.empty()) {
    for (const LeftOutCoupling& entry : rules.leftOut) {
      if (!entriesFor({Coupling{entry.legs}}, file, fields, false).empty()) refuseLeftOut(rules, entry.legs);
    }
    entries = entriesFor(rules.couplings, file, fields, false);
  }
  return entries;
}

/// dZ[s, s, 2] and dZ[s, s, 4] for dZ[s_, s_, t:2|4].
std::vector<Expr> typicalForms(const Expr& pattern) {
  std::optional<Expr> choice;
  walk(pattern, [&](const Expr& part) {
    const Expr& bare = part.isCall(Tag::Pattern, 2) ? part[1] : part;
    if (!choice && bare.isCall(Tag::Alternatives)) choice = part;
    return !choice;
  });
  if (!choice) {
    return {replace(pattern, [](const Expr& part) {
      return part.isCall(Tag::Pattern, 2) ? std::optional(part[0]) : std::nullopt;
    })};
  }
  constexpr std::size_t kMostForms = 100;
  std::vector<Expr> forms;
  for (const Expr& option : (choice->isCall(Tag::Pattern) ? (*choice)[1] : *choice).args()) {
    if (forms.size() > kMostForms) break;
    const Expr chosen = replace(
        pattern, [&](const Expr& part) { return part == *choice ? std::optional(option) : std::nullopt; });
    for (const Expr& form : typicalForms(chosen)) forms.push_back(form);
  }
  return forms;
}

std::string definitionText(const ModelFile& file, const Expr& constant) {
  if (const Expr value = file.evaluate(constant); value != constant) {
    return toString(constant) + " =\n" + toWrappedString(value, 2) + "\n";
  }
  const std::optional<ConstantDefinition> definition = file.definition(constant);
  if (!definition) return "";
  return fmt::format("{} =\n{}\n{}\n", toString(constant), toWrappedString(definition->value, 2),
                     fileAndLine(definition->where));
}

/// One constant, or all rules for a name without indices. Empty if there is none.
std::string constantText(const ModelFile& file, const Expr& name) {
  if (std::string text = definitionText(file, name); !text.empty() || !name.isSymbol()) return text;
  std::set<Expr> shown;
  std::vector<std::string> texts;
  for (const Expr& pattern : file.outline.constantPatterns) {
    if (pattern.name() != name.name()) continue;
    for (const Expr& form : typicalForms(pattern)) {
      try {
        if (shown.insert(form).second) texts.push_back(definitionText(file, form));
      } catch (const InputError&) {
        texts.push_back(toString(form) + " has a definition only for given indices.\n");
      }
    }
  }
  std::erase(texts, "");
  return joined(texts, "\n");
}

bool isUsedInCounterterms(const FeynmanRules& rules, const Expr& name) {
  return !contains(list(valuesOf(rules, true)), name) && contains(list(valuesOf(rules, false)), name);
}

std::string singleNameText(const ModelFile& file, const ParticleNames& names, const std::string& name) {
  const FeynmanRules& rules = file.outline;
  if (names.find(name))
    throw InputError("'" + name + "' is a particle; name the two to four particles of a vertex");
  const Expr constant = parseExpression(name);
  if (!constant.isSymbol() && !constant.isCall()) throw InputError("'" + name + "' is no name");
  if (std::string text = constantText(file, constant); !text.empty()) return text;
  const auto known = mapped(rules.constantPatterns, &Expr::name);
  if (holds(known, constant.name())) {
    throw InputError(toString(constant) + " has no definition; '" + constant.name() +
                     "' alone shows those that exist");
  }
  if (isUsedInCounterterms(rules, constant))
    return fmt::format("{} uses {} but does not define it.\n", rules.name, name);
  throw InputError("unknown constant '" + name + "'" + didYouMean(constant.name(), known));
}

std::vector<std::string> wordsToShow(const std::vector<std::string>& names) {
  std::vector<std::string> words;
  for (const std::string& name : names) {
    const std::size_t start = std::min(name.find_first_not_of(' '), name.size());
    if (name.compare(start, 2, "C[") == 0) {
      const Expr vertex = parseExpression(name);
      for (const Expr& field : vertex.args()) words.push_back(toString(field));
    } else if (name.find('[') != std::string::npos) {
      words.push_back(name.substr(start));
    } else {
      std::string spaced = name;
      std::ranges::replace(spaced, ',', ' ');
      std::istringstream split(spaced);
      for (std::string word; split >> word;) words.push_back(word);
    }
  }
  return words;
}

std::vector<NamedField> fieldsNamed(const ParticleNames& known, const std::vector<std::string>& words) {
  if (words.empty() || words.size() > 4)
    throw InputError("name one constant, or the two to four particles of a vertex");
  return mapped(words, [&](const std::string& word) {
    const std::optional<NamedField> field = known.find(word);
    if (!field) throw InputError("unknown particle '" + word + "'" + known.hint(word));
    return *field;
  });
}

}  // namespace

std::string showText(const ModelFile& file, const DerivedModel* model,
                     const std::vector<std::string>& names) {
  const FeynmanRules& rules = file.outline;
  const ParticleNames known(rules, model);
  const std::vector<std::string> words = wordsToShow(names);
  if (words.size() == 1) return singleNameText(file, known, words[0]);
  const std::vector<NamedField> fields = fieldsNamed(known, words);
  const std::set<std::string> constants = constantNames(rules, model);
  const auto texts = mapped(entriesWith(file, fields),
                            [&](const Coupling& entry) { return entryText(rules, known, constants, entry); });
  if (!texts.empty()) return joined(texts, "\n");
  return fmt::format("{} has no vertex {}, with all fields incoming.\n", rules.name,
                     known.vertex(legsNamed(fields)));
}

std::vector<Coupling> entriesNamed(const ModelFile& file, const DerivedModel* model,
                                   const std::vector<std::string>& names) {
  const std::vector<std::string> words = wordsToShow(names);
  return words.size() == 1 ? std::vector<Coupling>()
                           : entriesWith(file, fieldsNamed(ParticleNames(file.outline, model), words));
}

std::vector<bool> mayBeShown(const DerivedModel& model, const std::vector<std::string>& names) {
  const std::vector<std::string> words = wordsToShow(names);
  if (words.size() == 1) {
    // Only a name without a rule is looked for in the couplings.
    const bool hasRule = std::ranges::any_of(model.constants, [&](const ConstantRule& rule) {
      return rule.constant.name() == words[0].substr(0, words[0].find('['));
    });
    return mapped(model.rules.couplings, [&](const Coupling&) { return !hasRule; });
  }
  const std::vector<NamedField> fields = fieldsNamed(ParticleNames(model.rules, &model), words);
  const auto classes = mapped(fields, &NamedField::particleClass);
  return mapped(model.rules.couplings, [&](const Coupling& coupling) {
    return std::ranges::is_permutation(mapped(coupling.legs, &Leg::particleClass), classes);
  });
}

}  // namespace feynct
