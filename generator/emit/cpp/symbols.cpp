#include "emit/cpp/symbols.hpp"

#include <algorithm>
#include <unordered_set>

#include "emit/cpp/printer.hpp"
#include "emit/cpp/text.hpp"
#include "lower/lowering.hpp"

namespace feynct {
namespace {

constexpr int kMaxCppIndex = 10000;

std::pair<std::string, std::size_t> memberKey(const Expr& symbol) {
  return {symbol.name(), indicesOf(symbol).size()};
}

int indexValue(const Expr& index) {
  const double value = index.isInteger() ? index.toDouble() : constantValue(index).real();
  if (value < 0 || value > kMaxCppIndex) {
    throw InputError(index.where(), "in C++ an index lies between 0 and " + std::to_string(kMaxCppIndex));
  }
  return static_cast<int>(value);
}

/// Makes room for all that the couplings touch. What is no parameter is a constant.
class UseCollector {
 public:
  explicit UseCollector(CppSymbols& symbols) : symbols_(symbols) {}

  void collect(const Expr& e, const Ranges& ranges) {
    if (e.isNumber() || isColourSymbol(e) || e.isCall(Tag::IndexDelta) || e.isCall(Tag::GaugeXi)) return;
    if (e.isCall(Tag::IndexSum, 2) && e[1].isCall(Tag::List, 2)) {
      std::map<std::string, int> inner = ranges;
      inner[e[1][0].name()] = indexValue(e[1][1]);
      collect(e[0], inner);
    } else if (isCppArithmetic(e)) {
      for (const Expr& arg : e.args()) collect(arg, ranges);
    } else if (!ranges.contains(e.name())) {
      use(symbols_.respelled(e), ranges);
    }
  }

 private:
  static bool isColourSymbol(const Expr& e) { return e.isCall() && e.name().starts_with("SUN"); }

  void use(const Expr& symbol, const std::map<std::string, int>& ranges) {
    if (symbol.isNumber()) return;
    const Expr largest = replace(symbol, [&](const Expr& part) {
      const auto range = part.isSymbol() ? ranges.find(part.name()) : ranges.end();
      return range == ranges.end() ? std::nullopt : std::optional(Expr::integer(range->second));
    });
    if (!seen_.insert(list({symbol, largest})).second) return;
    const bool parameter = symbols_.parameters.find(symbol) != nullptr;
    if (!parameter && symbols_.constants.find(symbol) == nullptr) withoutRules_.insert(symbol.name());
    for (const Expr& element : instancesOf(symbol, ranges)) {
      if (parameter) {
        symbols_.parameters.reserve(element);
      } else if (withoutRules_.contains(symbol.name())) {
        CppMember& member = symbols_.constants.add(element);
        member.complex = true;
        member.description = "The scheme does not define it.";
      } else {
        symbols_.constants.reserve(element);
      }
    }
  }

  CppSymbols& symbols_;
  std::unordered_set<Expr> seen_;
  std::set<std::string> withoutRules_;
};

void addParameter(CppStruct& to, const Parameter& parameter) {
  CppMember& member = to.add(parameter.name);
  member.complex = member.complex || parameter.complex;
  if (!member.description.empty()) return;
  member.description = parameter.description + (parameter.unit.empty() ? "" : " [" + parameter.unit + "]");
}

}  // namespace

std::string CppMember::declarator() const {
  std::string text = identifier;
  for (const int extent : extents) text += "[" + std::to_string(extent + 1) + "]";
  return text;
}

std::string CppMember::access(const Expr& element) const {
  std::string text = identifier;
  for (const Expr& index : indicesOf(element)) text += "[" + std::to_string(indexValue(index)) + "]";
  return text;
}

const CppMember* CppStruct::find(const Expr& symbol) const {
  if (!symbol.isSymbol() && !symbol.isCall()) return nullptr;
  const auto found = positions_.find(memberKey(symbol));
  return found == positions_.end() ? nullptr : &members_[found->second];
}

std::string CppStruct::access(const Expr& element) const {
  return members_[positions_.at(memberKey(element))].access(element);
}

CppMember& CppStruct::add(const Expr& element) {
  const auto [position, isNew] = positions_.emplace(memberKey(element), members_.size());
  if (isNew) {
    std::string identifier = cppIdentifier(element.name());
    while (holds(members_, identifier, &CppMember::identifier)) identifier += '_';
    members_.push_back({identifier, std::vector<int>(position->first.second)});
  }
  reserve(element);
  members_[position->second].elements.insert(element);
  return members_[position->second];
}

void CppStruct::reserve(const Expr& element) {
  std::vector<int>& extents = members_[positions_.at(memberKey(element))].extents;
  const std::vector<Expr> indices = indicesOf(element);
  for (std::size_t k = 0; k < indices.size(); ++k) extents[k] = std::max(extents[k], indexValue(indices[k]));
}

CppSymbols::CppSymbols(const DerivedModel& model)
    : space(cppIdentifier(model.name)), spellings(model.spellings) {
  for (const Parameter& parameter : model.parameters.parameters) {
    addParameter(parameters, parameter);
    if (parameter.input) addParameter(inputs, parameter);
  }
  for (const Switch& one : model.switches) {
    for (const Expr& instance : one.instances) {
      CppMember& member = scheme.add(instance);
      if (member.description.empty()) member.description = one.description;
    }
  }
  for (const ConstantRule& rule : model.constants) {
    for (const Expr& element : instancesOf(rule.constant, rule.ranges)) {
      CppMember& member = constants.add(element);
      member.complex = true;
      if (member.description.empty()) member.description = rule.section;
    }
  }
  UseCollector collector(*this);
  for (const Coupling& coupling : model.rules.couplings)
    collector.collect(matrixOf(coupling), rangesOf(model.rules, coupling));
}

Expr CppSymbols::respelled(const Expr& symbol) const {
  const std::optional<FieldForm> field = symbol.isCall(Tag::Mass, 1) ? asField(symbol[0]) : std::nullopt;
  for (const auto& [pattern, parameter] : spellings) {
    std::optional<FieldForm> form = field ? asField(pattern[0]) : std::nullopt;
    if (!field || !form || form->kind != field->kind || form->number != field->number) continue;
    form->indices.resize(field->indices.size(), Expr::call(Tag::Blank, {}));
    if (const auto flavour = matchIndices(list(form->indices), list(field->indices)))
      return substitute(parameter, *flavour);
  }
  return symbol;
}

}  // namespace feynct
