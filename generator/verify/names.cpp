#include "verify/names.hpp"

#include <algorithm>

#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// A symbol with its superscripts as a keyboard has them.
std::string typedForm(std::string symbol) {
  for (const auto& [raised, plain] : {std::pair("⁺", "+"), std::pair("⁻", "-"), std::pair("⁰", "0")}) {
    for (std::size_t at = 0; (at = symbol.find(raised)) != std::string::npos;) {
      symbol.replace(at, std::string_view(raised).size(), plain);
    }
  }
  return symbol;
}

}  // namespace

int findClass(const FeynmanRules& rules, const ParticleClass& like) {
  const auto found = std::ranges::find_if(rules.classes, [&](const ParticleClass& particle) {
    return particle.kind == like.kind && particle.number == like.number;
  });
  return found == rules.classes.end() ? -1 : static_cast<int>(found - rules.classes.begin());
}

ParticleNames::ParticleNames(const FeynmanRules& rules, const DerivedModel* model) : rules_(rules) {
  for (const ParticleClass& particle : rules.classes) {
    const int position = model == nullptr ? -1 : findClass(model->rules, particle);
    const bool alike = position >= 0 &&
                       model->rules.classes[position].selfConjugate == particle.selfConjugate &&
                       model->rules.classes[position].indices.size() == particle.indices.size();
    details_.push_back(alike ? &model->details[position] : nullptr);
  }
}

std::string ParticleNames::symbol(int particleClass, bool anti) const {
  const ClassDetails* details = details_[particleClass];
  if (details == nullptr) return toString(toExpr(rules_, {particleClass, anti, {}}));
  const std::string& plain = details->symbol.empty() ? details->name : details->symbol;
  if (!anti) return plain;
  return details->antiSymbol.empty() ? plain + "*" : details->antiSymbol;
}

std::string ParticleNames::vertex(const std::vector<Leg>& legs) const {
  std::string text;
  for (const Leg& leg : legs) text += (text.empty() ? "" : " ") + symbol(leg.particleClass, leg.anti);
  return text;
}

/// Earlier entries win.
std::vector<std::pair<std::string, NamedField>> ParticleNames::table() const {
  std::vector<std::pair<std::string, NamedField>> names, symbols;
  for (int i = 0; i < static_cast<int>(details_.size()); ++i) {
    if (details_[i] == nullptr) continue;
    names.push_back({details_[i]->name, {i}});
    for (const std::string& alias : details_[i]->aliases) names.push_back({alias, {i}});
    for (const Member& member : details_[i]->members) {
      NamedField field{i};
      for (const int index : member.flavour) field.indices.push_back(Expr::integer(index));
      names.emplace_back(member.name, std::move(field));
    }
    for (const bool anti : {false, true}) {
      if (anti && rules_.classes[i].selfConjugate) continue;
      const std::string typed = typedForm(symbol(i, anti));
      const NamedField field{i, anti, anti || typed.ends_with('+') || typed.ends_with('-')};
      symbols.emplace_back(symbol(i, anti), field);
      symbols.emplace_back(typed, field);
    }
  }
  // What a report prints must mean the same when it is typed in again.
  symbols.insert(symbols.end(), names.begin(), names.end());
  return symbols;
}

std::optional<NamedField> ParticleNames::findField(const Expr& signedField) const {
  const bool anti = signedField.isCall("Times", 2) && signedField[0] == Expr::integer(-1);
  const Expr& field = anti ? signedField[1] : signedField;
  if (field.size() < 1 || field.size() > 2 || (field.size() == 2 && !field[1].isCall("List")))
    return std::nullopt;
  for (int i = 0; i < static_cast<int>(rules_.classes.size()); ++i) {
    const ParticleClass& particle = rules_.classes[i];
    if (!field.isCall(letter(particle.kind)) || field[0] != Expr::integer(particle.number)) continue;
    NamedField named{i, anti && !particle.selfConjugate, true,
                     field.size() == 2 ? field[1].args() : std::vector<Expr>()};
    if (named.indices.size() > particle.indices.size())
      throw InputError(toString(field) + " has too many indices");
    for (std::size_t k = 0; k < named.indices.size(); ++k) {
      const Expr& index = named.indices[k];
      const int range = indexRange(rules_, particle.indices[k]);
      if (index.isNumber() && (!index.isInteger() || index.numerator() < 1 || index.numerator() > range)) {
        throw InputError("in " + toString(field) + ", the index " + particle.indices[k] + " runs from 1 to " +
                         std::to_string(range));
      }
    }
    return named;
  }
  return std::nullopt;
}

std::optional<NamedField> ParticleNames::find(const std::string& name) const {
  const auto known = table();
  const auto lookUp = [&](std::string_view wanted) -> std::optional<NamedField> {
    const auto found = std::ranges::find_if(known, [&](const auto& entry) { return entry.first == wanted; });
    return found == known.end() ? std::nullopt : std::optional(found->second);
  };
  if (auto field = lookUp(name)) return field;
  if (name.find('[') != std::string::npos) return findField(parseExpression(name));

  const std::string_view text = name;
  std::optional<NamedField> field;
  for (const std::string_view suffix : {"bar", "*", "~"}) {
    if (!field && text.ends_with(suffix)) field = lookUp(text.substr(0, text.size() - suffix.size()));
  }
  for (const std::string_view prefix : {"anti-", "anti", "-"}) {
    if (!field && text.starts_with(prefix)) field = lookUp(text.substr(prefix.size()));
  }
  if (field) {
    field->anti = !field->anti && !rules_.classes[field->particleClass].selfConjugate;
    field->chargeIsGiven = true;
  }
  return field;
}

std::vector<std::string> ParticleNames::all() const {
  std::vector<std::string> names;
  for (const auto& [name, field] : table()) names.push_back(name);
  return names;
}

}  // namespace feynct
