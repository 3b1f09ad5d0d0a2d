#include "ir/resolve.hpp"

#include <algorithm>
#include <span>

#include "ir/on_shell.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// A call whose parts have changed, with what needs only integers worked out.
Expr folded(const Expr& head, std::vector<Expr> args, const Location& where) {
  const Tag tag = head.isSymbol() ? head.tag() : Tag::Name;
  if (head.isZero()) return head;
  if (tag == Tag::Plus) return plus(std::move(args), where);
  if (tag == Tag::Times) return times(std::move(args), where);
  if (head.isCall(Tag::IndexIf))
    return forEachOption(head, [&](const Expr& function) { return folded(function, args, where); });
  const bool numbers = std::ranges::all_of(args, &Expr::isNumber);
  if (args.size() == 1 &&
      (tag == Tag::Identity || (tag == Tag::Conjugate && (numbers || args[0].isCall(Tag::IndexDelta)))))
    return args[0];
  if (args.size() == 2 && tag == Tag::Power && (!args[0].isZero() || args[1].toDouble() > 0))
    return power(args[0], args[1], where);
  if (args.size() == 2 && tag == Tag::IndexDelta && (numbers || args[0] == args[1]))
    return Expr::integer(args[0] == args[1] ? 1 : 0);
  if (args.size() == 2 && tag == Tag::IndexSum && args[0].isZero()) return args[0];
  if (args.size() == 3 && tag == Tag::If && (args[0].isSymbol(Tag::True) || args[0].isSymbol(Tag::False)))
    return args[args[0].isSymbol(Tag::True) ? 1 : 2];
  return Expr::call(head, std::move(args), where);
}

/// `e` with `change` applied to its head and arguments.
template <class Change>
Expr withParts(const Expr& e, const Change& change) {
  if (!e.isCall()) return e;
  const Expr head = change(e.head());
  std::vector<Expr> args;
  for (std::size_t k = 0; k < e.size(); ++k) {
    Expr part = change(e[k]);
    if (args.empty() && !part.isCopyOf(e[k])) args = e.args();
    if (!args.empty()) args[k] = std::move(part);
  }
  return args.empty() && head.isCopyOf(e.head()) ? e
                                                 : folded(head, args.empty() ? e.args() : args, e.where());
}

/// A loop function takes the replacements along as its last argument.
Expr withReplacements(const Expr& e, const std::vector<Expr>& rules) {
  const auto ruleFor = [](const std::vector<Expr>& all, const Expr& name) {
    return std::ranges::find_if(all, [&](const Expr& rule) { return rule[0] == name; });
  };
  if (const auto rule = ruleFor(rules, e); rule != rules.end()) return (*rule)[1];
  const auto inside = [&](const Expr& part) { return withReplacements(part, rules); };
  const std::size_t count = e.isCall(Tag::VertexFunc)                                 ? 1
                            : e.isCall(Tag::SelfEnergy) || e.isCall(Tag::DSelfEnergy) ? 2
                                                                                      : 0;
  if (count == 0 || e.size() < count) return withParts(e, inside);
  std::vector<Expr> args, attached;
  for (std::size_t k = 0; k < count; ++k) args.push_back(inside(e[k]));
  for (const Expr& rule : e.size() > count ? e[count].args() : std::vector<Expr>())
    attached.push_back(Expr::call(Tag::Rule, {rule[0], inside(rule[1])}));
  for (const Expr& rule : rules) {
    if (ruleFor(attached, rule[0]) == attached.end()) attached.push_back(rule);
  }
  args.push_back(list(std::move(attached)));
  return Expr::call(e.head(), std::move(args), e.where());
}

/// Mass[field] or Mass[field, Loop], whatever the charge and the colour of the field.
std::optional<Expr> classMass(const FeynmanRules& rules, const Expr& e) {
  const std::optional<FieldForm> field = e.size() > 0 ? asField(e[0]) : std::nullopt;
  const int position = field ? findClass(rules, field->kind, field->number) : -1;
  if (!field || position < 0) return std::nullopt;
  const ParticleClass& particle = rules.classes[position];
  Leg member{position};
  for (std::size_t k = 0; k < std::min(field->indices.size(), particle.indices.size()); ++k) {
    if (!isColourIndex(particle.indices[k])) member.indices.push_back(field->indices[k]);
  }
  std::vector<Expr> args = e.args();
  args[0] = toExpr(rules, member);
  if (const auto own = rules.assignments.find(Expr::call(Tag::Mass, args)); own != rules.assignments.end())
    return own->second;
  const Expr mass = e.size() > 1 ? particle.loopMass.value_or(particle.mass) : particle.mass;
  // The file gives the class no mass, which is a fault only where one is needed.
  if (const Expr name = memberOf(particle); mass == Expr::call(Tag::Mass, {name}))
    return Expr::call(Tag::Failure, {Expr::string(toString(name) + " has no Mass")}, particle.where);
  return resolved(rules,
                  member.indices.empty() || !mass.isSymbol() ? mass : Expr::call(mass, member.indices));
}

/// Applies the first rule of a constant that holds.
class RuleChooser {
 public:
  RuleChooser(const FeynmanRules& rules, const std::function<Expr(const ConstantRule&)>& valueOf,
              Expr constant)
      : rules_(rules), valueOf_(valueOf), constant_(std::move(constant)) {}

  /// Of the first rule that is applied. A branch of an IndexIf in which none is gets 0.
  std::optional<Location> where;

  /// `chosen` has the options of the enclosing branches.
  Expr value(std::span<const ConstantRule* const> rest, const SwitchValues& chosen = {}) {
    if (rest.empty()) return {};
    const ConstantRule& rule = *rest.front();
    const auto applied = [&](const Bindings& indices) {
      where = where.value_or(rule.where);
      return resolved(rules_, valueOf_(rule), indices);
    };
    const std::optional<Bindings> indices = matchIndices(rule.constant, constant_);
    const auto isBeyond = [&](const auto& range) {
      return indices->contains(range.first) && indices->at(range.first).numerator() > range.second;
    };
    if (!indices || std::ranges::any_of(rule.ranges, isBeyond)) return value(rest.subspan(1), chosen);
    if (!rule.when) return applied(*indices);
    const Expr name = substitute(rule.when->switchName, *indices), &wanted = rule.when->option;
    if (!rules_.assignments.contains(name)) return value(rest.subspan(1), chosen);
    return forEachOption(chosen.contains(name) ? chosen.at(name) : rules_.assignments.at(name),
                         [&](const Expr& option) {
                           if (const auto all = matchIndices(wanted, option, *indices)) return applied(*all);
                           SwitchValues branch = chosen;
                           branch[name] = option;
                           return value(rest.subspan(1), branch);
                         });
  }

 private:
  const FeynmanRules& rules_;
  const std::function<Expr(const ConstantRule&)>& valueOf_;
  Expr constant_;
};

void addSynonym(FeynmanRules& rules, const Synonym& synonym) {
  if (synonym.particleClass < 0) {
    rules.assignments[synonym.name] = resolved(rules, synonym.value);
    return;
  }
  const ParticleClass& particle = rules.classes[synonym.particleClass];
  const int colours = colourDimension(rules, particle);
  for (const std::vector<int>& flavour : flavoursOf(rules, particle)) {
    std::vector<Expr> indices = indicesFor(particle, flavour);
    indices.resize(flavour.size());
    const Expr name = indices.empty() ? synonym.name : Expr::call(synonym.name.head(), indices);
    const Expr value = resolved(rules, synonym.value, matchIndices(synonym.name, name).value_or(Bindings()));
    if (name != value) rules.assignments[name] = value;
    for (indices.emplace_back(); colours > 1 && indices.back().numerator() < colours;) {
      indices.back() = Expr::integer(indices.back().numerator() + 1);
      rules.assignments[Expr::call(name.name(), indices)] = value;
    }
  }
}

}  // namespace

Expr resolved(const FeynmanRules& rules, const Expr& e, const Bindings& indices) {
  if (e.isNumber() || (e.isSymbol() && isOperation(e.tag()))) return e;
  if (const auto index = e.isSymbol() ? indices.find(e.name()) : indices.end(); index != indices.end())
    return index->second;
  Expr whole = withParts(e, [&](const Expr& part) { return resolved(rules, part, indices); });
  if (const auto expanded = expandedShorthand(whole)) return resolved(rules, *expanded);
  if (whole.isNumber() || isOperation(whole.tag())) return whole;
  if (const auto found = rules.assignments.find(whole); found != rules.assignments.end())
    return found->second;
  if (whole.isCall(Tag::Mass) || whole.isCall(Tag::TheMass)) return classMass(rules, whole).value_or(whole);
  if (whole.isCall(Tag::ReplaceAll, 2)) {
    const std::vector<Expr> replacements = operandsOf(Tag::List, whole[1]);
    if (std::ranges::all_of(replacements, [](const Expr& rule) { return rule.isCall(Tag::Rule, 2); }))
      return withReplacements(whole[0], replacements);
  }
  if (whole.isCall(Tag::Part, 2) && whole[1].numerator() > 0) {
    const Expr items = threaded(whole[0]);
    if (items.isCall(Tag::List) && whole[1].numerator() <= std::ssize(items.args()))
      return items[whole[1].numerator() - 1];
  }
  return whole;
}

Expr withSumsWrittenOut(const Expr& e) {
  return replace(e, [](const Expr& part) -> std::optional<Expr> {
    if (!part.isCall(Tag::IndexSum, 2) || !part[1].isCall(Tag::List, 2) || !part[1][1].isInteger())
      return std::nullopt;
    const Expr body = withSumsWrittenOut(part[0]);
    std::vector<Expr> terms;
    for (int i = 1; i <= part[1][1].numerator(); ++i)
      terms.push_back(resolved({}, body, {{part[1][0].name(), Expr::integer(i)}}));
    return plus(std::move(terms));
  });
}

Expr threaded(const Expr& e) {
  const bool ofNumbers = (e.tag() >= Tag::Plus && e.tag() <= Tag::Conjugate) || e.tag() == Tag::ReTilde ||
                         e.tag() == Tag::UVDivergentPart;
  if (!e.isCall() || !(e.isCall(Tag::List) || ofNumbers)) return e;
  auto args = mapped(e.args(), [&](const Expr& arg) { return threaded(arg); });
  const auto first = std::ranges::find_if(args, [](const Expr& arg) { return arg.isCall(Tag::List); });
  if (e.isCall(Tag::List) || first == args.end()) return Expr::call(e.head(), std::move(args), e.where());
  std::vector<Expr> items;
  for (std::size_t k = 0; k < first->size(); ++k) {
    std::vector<Expr> picked;
    for (const Expr& arg : args) {
      if (arg.isCall(Tag::List) && arg.size() != first->size())
        throw InputError(e.where(), "these lists differ in length");
      picked.push_back(arg.isCall(Tag::List) ? arg[k] : arg);
    }
    items.push_back(threaded(Expr::call(e.head(), std::move(picked), e.where())));
  }
  return list(std::move(items));
}

FeynmanRules symbolsOf(const DerivedModel& model, const SwitchValues& switches) {
  FeynmanRules rules{model.fileName, model.rules.indexTypes, model.rules.classes};
  rules.colourTables = model.rules.colourTables;
  rules.assignments.insert(switches.begin(), switches.end());
  for (const auto& [switchName, matrix, shift] : model.optionalMixings) {
    if (!switches.at(Expr::symbol(switchName)).isSymbol(Tag::False)) continue;
    rules.assignments[Expr::symbol(matrix)] = Expr::symbol(Tag::IndexDelta);
    if (!shift.empty()) rules.assignments[Expr::symbol(shift)] = Expr();
  }
  for (const Synonym& synonym : model.synonyms) addSynonym(rules, synonym);
  for (std::size_t k = 0; k < model.details.size(); ++k) {
    const std::optional<Expr>& parameter = model.details[k].gaugeParameter;
    if (!parameter && rules.classes[k].kind == FieldKind::Fermion) continue;
    rules.assignments[Expr::call(Tag::GaugeXi, {memberOf(rules.classes[k])})] =
        parameter ? Expr::call(Tag::GaugeXi, {*parameter}) : Expr::integer(1);
  }
  return rules;
}

void addDefinitions(FeynmanRules& rules, const DerivedModel& model,
                    const std::function<Expr(const ConstantRule&)>& valueOf) {
  std::map<std::string, std::vector<const ConstantRule*>> families;
  for (const ConstantRule& rule : model.constants) families[rule.constant.name()].push_back(&rule);
  for (const ConstantRule& rule : model.constants) {
    if (rules.assignments.contains(Expr::symbol(rule.constant.name()))) continue;
    Bindings blanks;
    for (const auto& [name, range] : rule.ranges) blanks[name] = namedBlank(Expr::symbol(name));
    const Expr pattern = substitute(rule.constant, blanks);
    if (!holds(rules.constantPatterns, pattern)) rules.constantPatterns.push_back(pattern);
    for (const Expr& constant : instancesOf(rule.constant, rule.ranges)) {
      if (rules.definitions.contains(constant)) continue;
      RuleChooser chooser(rules, valueOf, constant);
      const Expr value = chooser.value(families.at(constant.name()));
      if (chooser.where) rules.definitions[constant] = {value, *chooser.where};
    }
  }
}

FeynmanRules rulesOf(const DerivedModel& model, const Settings& settings) {
  const SwitchValues switches = switchValues(model.switches, settings);
  checkSwitchValues(model.rules, model.switches, switches);
  FeynmanRules rules = symbolsOf(model, switches);
  rules.couplings = model.rules.couplings;
  for (Coupling& coupling : rules.couplings)
    changeValues(coupling, [&](const Expr& value) { return resolved(rules, value); });
  addDefinitions(rules, model);
  return rules;
}

}  // namespace feynct
