#include "ir/feynman_rules.hpp"

#include <algorithm>

namespace feynct {

const char* letter(FieldKind kind) { return std::array{"F", "S", "U", "V"}[static_cast<int>(kind)]; }

Expr fieldWith(const ParticleClass& particle, const std::vector<Expr>& indices) {
  const Expr number = Expr::integer(particle.number);
  return Expr::call(letter(particle.kind),
                    indices.empty() ? std::vector{number} : std::vector{number, list(indices)});
}

const ConstantDefinition* FeynmanRules::definition(const Expr& constant) const {
  const auto found = definitions.find(constant);
  return found == definitions.end() ? nullptr : &found->second;
}

std::optional<FieldForm> asField(const Expr& e) {
  const bool anti = e.isCall(Tag::Times, 2) && e[0] == Expr::integer(-1);
  const Expr& field = anti ? e[1] : e;
  if (field.tag() < Tag::F || field.tag() > Tag::V) return std::nullopt;
  if (field.size() != 1 && (field.size() != 2 || !field[1].isCall(Tag::List))) return std::nullopt;
  const auto kind = static_cast<FieldKind>(static_cast<int>(field.tag()) - static_cast<int>(Tag::F));
  return FieldForm{kind, field[0], field.size() == 2 ? field[1].args() : std::vector<Expr>(), anti};
}

int findClass(const FeynmanRules& rules, FieldKind kind, const Expr& number) {
  const auto found = std::ranges::find_if(rules.classes, [&](const ParticleClass& particle) {
    return particle.kind == kind && number.isInteger() && number.numerator() == particle.number;
  });
  return found == rules.classes.end() ? -1 : static_cast<int>(found - rules.classes.begin());
}

Expr memberOf(const ParticleClass& particle, const std::vector<int>& flavour) {
  return fieldWith(particle, mapped(flavour, Expr::integer));
}

std::vector<std::vector<int>> flavoursOf(const FeynmanRules& rules, const ParticleClass& particle) {
  std::vector<int> ranges;
  for (const std::string& type : particle.indices) {
    if (!isColourIndex(type)) ranges.push_back(indexRange(rules, type));
  }
  return allTuples(ranges);
}

Expr electricCharge(const ParticleClass& particle) {
  for (const Expr& number : particle.quantumNumbers) {
    if (number.isSymbol(Tag::Charge)) return Expr::integer(1);
    if (number.isCall(Tag::Times, 2) && number[0].isNumber() && number[1].isSymbol(Tag::Charge))
      return number[0];
  }
  return {};
}

int colourDimension(const FeynmanRules& rules, const ParticleClass& particle) {
  if (std::ranges::count_if(particle.indices, isColourIndex) > 1)
    throw InputError(particle.where, "a class with more than one colour index is not supported");
  const auto type = std::ranges::find_if(particle.indices, isColourIndex);
  return type == particle.indices.end() ? 1 : indexRange(rules, *type);
}

std::optional<Coupling> withIndices(Coupling coupling, const std::vector<std::vector<Expr>>& valuesByLeg) {
  std::vector<Expr> indices, values;
  for (std::size_t leg = 0; leg < valuesByLeg.size(); ++leg) {
    for (std::size_t k = 0; k < std::min(valuesByLeg[leg].size(), coupling.legs[leg].indices.size()); ++k) {
      if (!valuesByLeg[leg][k].isInteger()) continue;
      indices.push_back(coupling.legs[leg].indices[k]);
      values.push_back(valuesByLeg[leg][k]);
    }
  }
  const std::optional<Bindings> bound = matchIndices(list(indices), list(values));
  if (!bound) return std::nullopt;
  for (Leg& leg : coupling.legs) leg.indices = substitute(list(leg.indices), *bound).args();
  changeValues(coupling, [&](const Expr& value) { return substitute(value, *bound); });
  return coupling;
}

std::vector<Expr> indicesFor(const ParticleClass& particle, const std::vector<int>& flavour) {
  std::vector<Expr> indices;
  auto next = flavour.begin();
  for (const std::string& type : particle.indices)
    indices.push_back(isColourIndex(type) ? Expr::symbol(Tag::None) : Expr::integer(*next++));
  return indices;
}

std::vector<Expr> valuesOf(const FeynmanRules& rules, bool treeLevel) {
  std::vector<Expr> values;
  for (const Coupling& coupling : rules.couplings) {
    for (const std::vector<Expr>& row : coupling.rows)
      values.insert(values.end(), row.begin() + (treeLevel ? 0 : 1), treeLevel ? row.begin() + 1 : row.end());
  }
  return values;
}

void changeValues(Coupling& coupling, const std::function<Expr(const Expr&)>& change) {
  for (std::vector<Expr>& row : coupling.rows) std::ranges::transform(row, row.begin(), change);
}

bool hasTreeValue(const Coupling& coupling) {
  return std::ranges::any_of(coupling.rows, [](const auto& row) { return !row[0].isZero(); });
}

std::size_t orderCount(const Coupling& coupling) {
  std::size_t count = 0;
  for (const std::vector<Expr>& row : coupling.rows) {
    for (std::size_t order = count; order < row.size(); ++order) {
      if (!row[order].isNumber() || row[order].toDouble() != 0) count = order + 1;
    }
  }
  return count;
}

const LeftOutCoupling* findLeftOut(const FeynmanRules& rules, const std::vector<Leg>& legs) {
  const auto found = std::ranges::find_if(rules.leftOut, [&](const LeftOutCoupling& entry) {
    return std::ranges::is_permutation(entry.legs, legs, [](const Leg& a, const Leg& b) {
      return a.particleClass == b.particleClass && a.anti == b.anti;
    });
  });
  return found == rules.leftOut.end() ? nullptr : &*found;
}

void refuseLeftOut(const FeynmanRules& rules, const std::vector<Leg>& legs) {
  if (const LeftOutCoupling* entry = findLeftOut(rules, legs))
    throw InputError(entry->where, "cannot read this coupling " + entry->reason);
}

std::string plainLabel(const Expr& label) {
  if (label.isString()) return label.name();
  const auto others =
      std::ranges::count_if(label.args(), [](const Expr& part) { return !part.isCall(Tag::Index); });
  return label.isCall(Tag::ComposedChar) && others == 1 && label[0].isString() ? label[0].name() : "";
}

bool isColourIndex(const std::string& indexType) { return colourOfIndexType(indexType) != 0; }

std::string colourIndexType(int code) {
  return code == 3 ? "Colour" : code == 8 ? "Gluon" : "Colour" + std::to_string(code);
}

int colourOfIndexType(const std::string& indexType) {
  if (!indexType.starts_with("Colour")) return indexType == "Gluon" ? 8 : 0;
  for (const int code : {3, 6, 10, 15, 115, 21, 24, 27}) {
    if (indexType == colourIndexType(code)) return code;
  }
  return 0;
}

int indexRange(const FeynmanRules& rules, const std::string& indexType) {
  for (const IndexType& type : rules.indexTypes) {
    if (type.name == indexType) return type.range;
  }
  throw InputError("the index " + indexType + " has no range");
}

Ranges rangesOf(const FeynmanRules& rules, const Coupling& coupling) {
  Ranges ranges;
  for (const Leg& leg : coupling.legs) {
    const std::vector<std::string>& types = rules.classes[leg.particleClass].indices;
    for (std::size_t k = 0; k < std::min(types.size(), leg.indices.size()); ++k) {
      if (leg.indices[k].isSymbol()) ranges.emplace(leg.indices[k].name(), indexRange(rules, types[k]));
    }
  }
  return ranges;
}

Expr toExpr(const FeynmanRules& rules, const Leg& leg) {
  const Expr field = fieldWith(rules.classes[leg.particleClass], leg.indices);
  return leg.anti ? -field : field;
}

Expr vertexOf(const FeynmanRules& rules, const std::vector<Leg>& legs) {
  auto fields = mapped(legs, [&](const Leg& leg) { return toExpr(rules, leg); });
  return Expr::call(Tag::C, std::move(fields));
}

std::vector<FieldKind> kindsOf(const FeynmanRules& rules, const std::vector<Leg>& legs) {
  return mapped(legs, [&](const Leg& leg) { return rules.classes[leg.particleClass].kind; });
}

std::vector<int> colourDimensions(const FeynmanRules& rules, const std::vector<Leg>& legs) {
  return mapped(legs,
                [&](const Leg& leg) { return colourDimension(rules, rules.classes[leg.particleClass]); });
}

std::string vertexType(const FeynmanRules& rules, const std::vector<Leg>& legs) {
  return joined(mapped(kindsOf(rules, legs), letter), "");
}

std::vector<std::string> kinematicVector(const std::string& vertexType) {
  static const std::map<std::string, std::vector<std::string>> vectors = {
      {"SS", {"p1.p2", "1"}},
      {"UU", {"p1.p2", "1"}},
      {"SV", {"p1", "p2"}},
      {"VV", {"g p1.p2", "g", "p1 p2"}},
      {"FF", {"p1slash PL", "p2slash PR", "PL", "PR"}},
      {"SSS", {"1"}},
      {"SSSS", {"1"}},
      {"SUU", {"1"}},
      {"SSV", {"p1 - p2"}},
      {"SVV", {"g"}},
      {"SSVV", {"g"}},
      {"FFS", {"PL", "PR"}},
      {"FFV", {"gamma PL", "gamma PR"}},
      {"UUV", {"p1", "p2"}},
      {"VVV", {"g12 (p2 - p1) + g23 (p3 - p2) + g31 (p1 - p3)"}},
      {"VVVV", {"g12 g34", "g13 g24", "g14 g23"}}};
  const auto found = vectors.find(vertexType);
  return found == vectors.end() ? std::vector<std::string>{} : found->second;
}

}  // namespace feynct
