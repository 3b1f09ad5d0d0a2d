#include "ir/particle_names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>

#include "syntax/parser.hpp"
#include "syntax/printer.hpp"
#include "syntax/words.hpp"

namespace feynct {
namespace {

/// A name as a keyboard has it, without the marks of subscripts and superscripts.
std::string typedForm(std::string name) {
  static const std::pair<std::string_view, std::string_view> kForms[] = {
      {"⁺", "+"}, {"⁻", "-"}, {"−", "-"}, {"⁰", "0"}, {"₊", "+"}, {"₋", "-"},
      {"₁", "1"}, {"₂", "2"}, {"₃", "3"}, {"₄", "4"}, {"₅", "5"}, {"₆", "6"},
      {"_", ""},  {"^", ""},  {"{", ""},  {"}", ""},  {"\\", ""}};
  for (const auto& [raised, plain] : kForms) {
    for (std::size_t at = 0; (at = name.find(raised)) != std::string::npos;)
      name.replace(at, raised.size(), plain);
  }
  return name;
}

/// The sum of the signs that end a name.
int trailingCharge(std::string_view name) {
  if (!name.ends_with('+') && !name.ends_with('-')) return 0;
  const auto count = static_cast<int>(name.size() - (name.find_last_not_of(name.back()) + 1));
  return name.back() == '+' ? count : -count;
}

NamedField memberField(int particleClass, const Member& member) {
  NamedField field{particleClass};
  for (const int index : member.flavour) field.indices.push_back(Expr::integer(index));
  return field;
}

/// Other programs number the classes in their own way, so the same number does not make the same particle.
bool isSameClass(const ParticleClass& particle, const ParticleClass& known, const FeynmanRules& model) {
  if (particle.selfConjugate != known.selfConjugate ||
      !std::ranges::equal(particle.indices, known.indices, {}, isColourIndex, isColourIndex))
    return false;
  if (particle.mass == known.mass) return true;
  if (particle.mass.isZero() || known.mass.isZero()) return particle.kind == FieldKind::Ghost;
  return !holds(model.classes, particle.mass, &ParticleClass::mass);
}

}  // namespace

ParticleNames::ParticleNames(const FeynmanRules& rules, const DerivedModel* model) : rules_(rules) {
  for (const ParticleClass& particle : rules.classes) {
    const int position = model == nullptr ? -1 : findClass(model->rules, particle);
    const bool alike = position >= 0 && isSameClass(particle, model->rules.classes[position], model->rules);
    details_.push_back(alike ? &model->details[position] : nullptr);
    const bool usable = !alike && particle.label.find_first_of(" [") == std::string::npos &&
                        std::ranges::count(rules.classes, particle.label, &ParticleClass::label) == 1;
    labels_.push_back(usable ? typedForm(particle.label) : "");
  }
}

std::string ParticleNames::symbol(int particleClass, bool anti) const {
  if (const ClassDetails* details = details_[particleClass]) {
    const std::string& plain = details->symbol.empty() ? details->name : details->symbol;
    if (!anti) return plain;
    return details->antiSymbol.empty() ? plain + "*" : details->antiSymbol;
  }
  std::string label = labels_[particleClass];
  if (label.empty()) return toString(toExpr(rules_, {particleClass, anti, {}}));
  if (!anti) return label;
  const int signs = trailingCharge(label), count = std::abs(signs);
  if (signs != 0) return label.replace(label.size() - count, count, count, signs > 0 ? '-' : '+');
  return label + (rules_.classes[particleClass].kind == FieldKind::Fermion ? "bar" : "*");
}

bool NamedField::includes(const Member& member) const {
  for (std::size_t k = 0; k < std::min(member.flavour.size(), indices.size()); ++k) {
    if (indices[k].isInteger() && indices[k].numerator() != member.flavour[k]) return false;
  }
  return true;
}

std::string ParticleNames::member(int particleClass, const Member& member, bool anti) const {
  if (const int signs = trailingCharge(typedForm(symbol(particleClass, anti))); signs != 0)
    return member.name + std::string(std::abs(signs), signs > 0 ? '+' : '-');
  return member.name + (!anti ? "" : rules_.classes[particleClass].kind == FieldKind::Fermion ? "bar" : "*");
}

std::string ParticleNames::legName(const Leg& leg) const {
  const ClassDetails* details = details_[leg.particleClass];
  const ParticleClass& particle = rules_.classes[leg.particleClass];
  std::vector<Expr> flavour;
  for (std::size_t k = 0; k < leg.indices.size(); ++k) {
    if (!isColourIndex(particle.indices[k])) flavour.push_back(leg.indices[k]);
  }
  std::string whole = symbol(leg.particleClass, leg.anti);
  if (details == nullptr || flavour.empty()) return whole;
  for (const Member& one : details->members) {
    if (memberField(leg.particleClass, one).indices == flavour)
      return member(leg.particleClass, one, leg.anti);
  }
  return whole;
}

std::string ParticleNames::vertex(const std::vector<Leg>& legs) const {
  std::string text;
  for (const Leg& leg : legs) text += (text.empty() ? "" : " ") + legName(leg);
  return text;
}

/// As the symbol shows it, else from the quantum number that FeynArts calls Charge.
double ParticleNames::charge(int particleClass) const {
  const ParticleClass& particle = rules_.classes[particleClass];
  if (particle.kind != FieldKind::Ghost) {
    if (const int signs = trailingCharge(typedForm(symbol(particleClass))); signs != 0) return signs;
  }
  return electricCharge(particle).toDouble();
}

void ParticleNames::addNames(int particleClass, Table& names, Table& derived) const {
  const ClassDetails& details = *details_[particleClass];
  std::vector<std::string> ofClass{details.name};
  ofClass.insert(ofClass.end(), details.aliases.begin(), details.aliases.end());
  for (const std::string& name : ofClass) names.push_back({name, {particleClass}});
  ofClass.push_back(symbol(particleClass));
  for (const Member& member : details.members) {
    const NamedField field = memberField(particleClass, member);
    names.emplace_back(member.name, field);
    for (const std::string& alias : member.aliases) names.emplace_back(alias, field);
    if (member.flavour.size() != 1) continue;
    // The number of a member may follow the name of its class, or stand before the charge in that.
    const std::string number = std::to_string(member.flavour[0]);
    for (const std::string& name : ofClass) {
      const std::string typed = typedForm(name), stem = typed.substr(0, typed.find_last_not_of("+-0") + 1);
      derived.emplace_back(stem + number + (typed.ends_with('0') ? "0" : ""), field);
      if (typed.ends_with('0')) derived.emplace_back(typed + number, field);
    }
  }
  constexpr std::string_view kBoson = " boson";
  const std::string& words = details.description;
  const std::string noun = words.substr(0, words.size() - (words.ends_with(kBoson) ? kBoson.size() : 0));
  if (!noun.empty() && noun.find(' ') == std::string::npos) derived.push_back({noun, {particleClass}});
}

/// Earlier entries win: what a report prints must mean the same when it is typed in again.
ParticleNames::Table ParticleNames::table() const {
  Table labels, symbols, names, derived;
  for (int i = 0; i < static_cast<int>(details_.size()); ++i) {
    if (details_[i] != nullptr) addNames(i, names, derived);
    if (details_[i] == nullptr && labels_[i].empty()) continue;
    for (const bool anti : {false, true}) {
      if (anti && rules_.classes[i].selfConjugate) continue;
      const bool isGiven = anti || trailingCharge(typedForm(symbol(i, anti))) != 0;
      (details_[i] == nullptr ? labels : symbols).push_back({symbol(i, anti), {i, anti, isGiven}});
    }
  }
  for (const Table* more : {&symbols, &names, &derived})
    labels.insert(labels.end(), more->begin(), more->end());
  return labels;
}

NamedField ParticleNames::conjugate(NamedField field) const {
  field.anti = !field.anti && !rules_.classes[field.particleClass].selfConjugate;
  field.chargeIsGiven = true;
  return field;
}

std::optional<NamedField> ParticleNames::findCode(int code) const {
  for (int i = 0; i < static_cast<int>(details_.size()); ++i) {
    if (details_[i] == nullptr) continue;
    for (const Member& member : details_[i]->members) {
      if (member.pdg == 0 || (member.pdg != code && -member.pdg != code)) continue;
      NamedField field = memberField(i, member);
      field.chargeIsGiven = true;
      return member.pdg == code ? field : conjugate(field);
    }
  }
  return std::nullopt;
}

std::optional<NamedField> ParticleNames::findField(const Expr& signedField) const {
  const std::optional<FieldForm> form = asField(signedField);
  const int position = form ? findClass(rules_, form->kind, form->number) : -1;
  if (!form || position < 0) return std::nullopt;
  const ParticleClass& particle = rules_.classes[position];
  const std::string field = toString(form->anti ? -signedField : signedField);
  if (form->indices.size() > particle.indices.size()) throw InputError(field + " has too many indices");
  for (std::size_t k = 0; k < form->indices.size(); ++k) {
    const Expr& index = form->indices[k];
    const int range = indexRange(rules_, particle.indices[k]);
    if (index.isNumber() && (!index.isInteger() || index.numerator() < 1 || index.numerator() > range)) {
      throw InputError("in " + field + ", the index " + particle.indices[k] + " runs from 1 to " +
                       std::to_string(range));
    }
  }
  return NamedField{position, form->anti && !particle.selfConjugate, true, form->indices};
}

std::optional<NamedField> ParticleNames::findDecorated(const Table& known, std::string_view name,
                                                       bool anyCase) const {
  const auto lookUp = [&](std::string_view wanted) -> std::optional<NamedField> {
    std::optional<NamedField> field;
    for (const auto& [spelling, candidate] : known) {
      const std::string typed = typedForm(spelling);
      if (typed == wanted) return candidate;
      // One letter in the other case is another particle in some programs, or the antiparticle.
      const bool isPlain =
          std::ranges::count_if(typed, [](unsigned char c) { return std::isalpha(c); }) > 1 ||
          rules_.classes[candidate.particleClass].kind == FieldKind::Vector;
      if (!anyCase || !isPlain || lowerCase(typed) != lowerCase(std::string(wanted))) continue;
      if (field && field->particleClass != candidate.particleClass) return std::nullopt;
      if (!field) field = candidate;
    }
    return field;
  };
  if (auto field = lookUp(name)) return field;
  for (const std::string_view mark : {"bar", "*", "~"}) {
    const auto field =
        name.ends_with(mark) ? lookUp(name.substr(0, name.size() - mark.size())) : std::nullopt;
    if (field) return conjugate(*field);
  }
  for (const std::string_view mark : {"anti-", "anti", "-"}) {
    if (const auto field = name.starts_with(mark) ? lookUp(name.substr(mark.size())) : std::nullopt)
      return conjugate(*field);
  }
  const int signs = trailingCharge(name);
  if (signs == 0 && !name.ends_with('0')) return std::nullopt;
  std::optional<NamedField> field = lookUp(name.substr(0, name.size() - std::max(std::abs(signs), 1)));
  if (!field || field->chargeIsGiven) return std::nullopt;
  const double own = charge(field->particleClass);
  if (std::ceil(std::abs(own)) != std::abs(signs)) return std::nullopt;
  field->anti = own * signs < 0;
  field->chargeIsGiven = signs != 0;
  return field;
}

std::optional<NamedField> ParticleNames::find(const std::string& name) const {
  if (name.find('[') != std::string::npos) return findField(parseExpression(name));
  int code = 0;
  const char* end = name.data() + name.size();
  if (const auto number = std::from_chars(name.data(), end, code);
      number.ptr == end && number.ec == std::errc())
    return findCode(code);
  const Table known = table();
  if (const auto exact = std::ranges::find(known, name, &Table::value_type::first); exact != known.end())
    return exact->second;
  const std::optional<NamedField> field = findDecorated(known, typedForm(name), false);
  return field ? field : findDecorated(known, typedForm(name), true);
}

std::string ParticleNames::hint(const std::string& name) const {
  std::vector<std::string> shown, completions, typed;
  for (int i = 0; i < static_cast<int>(details_.size()); ++i) {
    if (details_[i] == nullptr) {
      shown.push_back(symbol(i));
      continue;
    }
    for (const Member& member : details_[i]->members) {
      shown.push_back(member.name);
      if (name.size() > 2 && member.name.starts_with(name)) completions.push_back(member.name);
    }
  }
  if (!completions.empty()) return fmt::format("; did you mean one of {}?", fmt::join(completions, ", "));
  for (const auto& entry : table()) typed.push_back(typedForm(entry.first));
  // A short name is near to too many others.
  if (std::string nearest = didYouMean(name, typed); name.size() > 3 && !nearest.empty()) return nearest;
  return fmt::format("; the particles are {}", fmt::join(shown, ", "));
}

}  // namespace feynct
