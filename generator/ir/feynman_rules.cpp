#include "ir/feynman_rules.hpp"

#include <algorithm>

namespace feynct {

const char* letter(FieldKind kind) {
  switch (kind) {
    case FieldKind::Fermion: return "F";
    case FieldKind::Ghost: return "U";
    case FieldKind::Scalar: return "S";
    case FieldKind::Vector: break;
  }
  return "V";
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

bool isColourIndex(const std::string& indexType) { return indexType == "Colour" || indexType == "Gluon"; }

int indexRange(const FeynmanRules& rules, const std::string& indexType) {
  for (const IndexType& type : rules.indexTypes) {
    if (type.name == indexType) return type.range;
  }
  throw InputError("the index " + indexType + " has no range");
}

Expr toExpr(const FeynmanRules& rules, const Leg& leg) {
  const ParticleClass& particle = rules.classes[leg.particleClass];
  std::vector<Expr> args{Expr::integer(particle.number)};
  if (!leg.indices.empty()) args.push_back(list(leg.indices));
  const Expr field = Expr::call(letter(particle.kind), std::move(args));
  return leg.anti ? -field : field;
}

Expr vertexOf(const FeynmanRules& rules, const std::vector<Leg>& legs) {
  std::vector<Expr> fields;
  fields.reserve(legs.size());
  for (const Leg& leg : legs) fields.push_back(toExpr(rules, leg));
  return Expr::call(Tag::C, std::move(fields));
}

std::string vertexType(const FeynmanRules& rules, const std::vector<Leg>& legs) {
  std::string type;
  for (const Leg& leg : legs) type += letter(rules.classes[leg.particleClass].kind);
  return type;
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
