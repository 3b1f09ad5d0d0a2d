#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "diff/comparisons.hpp"
#include "feynct/diagrams.hpp"
#include "feynct/point_loops.hpp"
#include "numeric/theory.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct::diff {
namespace {

/// A field without its colour.
struct LoopField {
  Expr field;
  bool anti = false, selfConjugate = false, excluded = false;

  LoopField conjugate() const { return {field, !anti && !selfConjugate, selfConjugate, excluded}; }
  Expr signedField() const { return anti ? -field : field; }
  std::string text() const { return toString(signedField()); }
};

class UnknownLoops {
 public:
  UnknownLoops(const Files& files, Point point, std::uint64_t seed, double mass)
      : files_(files), point_(std::move(point)), seed_(seed), mass_(mass) {}

  LoopResult value(const LoopCall& call) {
    if (call.kind == LoopCall::Kind::B0) return {runtime::scalarIntegral(call, {})};
    auto fields = mapped(call.incoming, [&](const runtime::Field& field) { return describe(field); });
    for (const runtime::Field& field : call.outgoing) fields.push_back(describe(field));
    if (std::ranges::any_of(fields, &LoopField::excluded)) return {};
    const std::string limit = limitOf(call);
    if (call.kind == LoopCall::Kind::Tadpole) return {tadpole(fields[0], limit)};
    if (call.kind == LoopCall::Kind::VertexFunc) {
      const auto part = [&](const char* name) {
        return vertexFunction(fields, call.incoming.size(), limit + name);
      };
      return fields[0].field.isCall(Tag::F) ? LoopResult{{{}, {}, part("L"), part("R")}}
                                            : LoopResult{part("")};
    }

    const LoopField &from = fields[0], &to = fields[1];
    LoopResult result{};
    if (changesFlavour(from, to) && !hasDiagram(from, to) && hasDiagram(from, from)) return result;
    const bool fermion = from.field.isCall(Tag::F);
    const bool slope = call.kind == LoopCall::Kind::DSelfEnergy;
    const double x = std::abs(call.mass) / mass_;
    for (int part = 0; part < (fermion ? 4 : 1); ++part) {
      const auto unknown = [&](const std::string& name) {
        return hermitian(to, from, fermion ? part : -1, name + limit);
      };
      const auto function = [&](const std::string& name) {
        return unknown(name + "0") + unknown(name + "1") * std::cos(7 * x) +
               unknown(name + "2") * std::log1p(x);
      };
      const int dimension = (!fermion ? 2 : part >= runtime::kLeftScalar ? 1 : 0) - (slope ? 2 : 0);
      const double unit = std::pow(mass_, dimension);
      const Complex growth = fermion ? 0 : unknown("growth");
      result[part].pole = unit * (slope ? growth : unknown("pole") + growth * x * x);
      result[part].dispersive = unit * function(slope ? "real slope" : "real");
      if (x > 0)
        result[part].absorptive = Complex(0, unit) * function(slope ? "imaginary slope" : "imaginary");
    }
    return result;
  }

 private:
  LoopField describe(const runtime::Field& field) const {
    const std::string name = toString(runtime::Field{field.kind, field.classNumber, field.indices});
    std::optional<LoopField> described;
    for (std::size_t side = 0; side < 3; ++side) {
      if (side == 2 && (described || !files_.modelRules)) break;
      const FeynmanRules& rules = side < 2 ? files_.rules[side] : *files_.modelRules;
      const int i = findClass(rules, field.kind, Expr::integer(field.classNumber));
      if (i < 0) continue;
      if (described) {
        described->excluded = described->excluded && isExcluded(rules, i);
        continue;
      }
      const ParticleClass& particle = rules.classes[i];
      std::vector<int> flavour;
      for (std::size_t k = 0; k < field.indices.size(); ++k) {
        if (k < particle.indices.size() && isColourIndex(particle.indices[k])) continue;
        if (k >= particle.indices.size() || field.indices[k] > indexRange(rules, particle.indices[k]))
          throw runtime::Error(name + " has an index too many, or one out of range");
        flavour.push_back(field.indices[k]);
      }
      described = {memberOf(particle, flavour), field.anti && !particle.selfConjugate, particle.selfConjugate,
                   isExcluded(rules, i)};
    }
    if (!described) throw runtime::Error(name + " is not in M$ClassesDescription");
    return *described;
  }

  /// Tells a loop function with replaced parameters from the plain one. Only parameters that both files
  /// use count, since each may have abbreviations of its own.
  std::string limitOf(const LoopCall& call) const {
    std::set<std::string> changes;
    for (const auto& [text, value] : call.replacements) {
      const Expr name = parseExpression(text);
      const auto isUsed = [&](const std::set<std::string>& symbols) { return symbols.contains(name.name()); };
      if (value == point_.find(name) || !std::ranges::all_of(files_.treeSymbols, isUsed)) continue;
      changes.insert(fmt::format("{}={:.7f},{:.7f}", text, value.real() + 0.0, value.imag() + 0.0));
    }
    return joined(changes, ";");
  }

  /// Element (a, b) of a hermitian matrix that charge conjugation transposes. `part` is -1 for bosons.
  Complex hermitian(const LoopField& a, const LoopField& b, int part, const std::string& name) const {
    const auto element = [&](const LoopField& row, const LoopField& column, int which) {
      return seededNumber(seed_, fmt::format("{} {} {} {}", name, row.text(), column.text(), which));
    };
    if (a.field.name() != b.field.name() || a.field.isCall(Tag::U)) return element(a, b, part);
    const auto withAdjoint = [&](const LoopField& row, const LoopField& column, int which) {
      const int adjoint = which >= runtime::kLeftScalar ? which ^ 1 : which;
      return element(row, column, which) + std::conj(element(column, row, adjoint));
    };
    const int flipped = part == runtime::kLeftVector || part == runtime::kRightVector ? part ^ 1 : part;
    return withAdjoint(a, b, part) + withAdjoint(b.conjugate(), a.conjugate(), flipped);
  }

  LoopValue tadpole(const LoopField& field, const std::string& limit) const {
    const auto unknown = [&](const std::string& name) {
      return std::pow(mass_, 3) * (seededNumber(seed_, name + field.text() + limit) +
                                   std::conj(seededNumber(seed_, name + field.conjugate().text() + limit)));
    };
    return {unknown("tadpole"), 0, unknown("tadpole pole")};
  }

  LoopValue vertexFunction(const std::vector<LoopField>& fields, std::size_t incoming,
                           const std::string& limit) const {
    std::multiset<std::string> legs, conjugates;
    for (std::size_t i = 0; i < fields.size(); ++i) {
      legs.insert((i < incoming ? fields[i] : fields[i].conjugate()).text());
      conjugates.insert((i < incoming ? fields[i].conjugate() : fields[i]).text());
    }
    const auto unknown = [&](const char* name) {
      return seededNumber(seed_, fmt::format("{} {} {}", name, fmt::join(legs, " "), limit)) +
             std::conj(seededNumber(seed_, fmt::format("{} {} {}", name, fmt::join(conjugates, " "), limit)));
    };
    return {unknown("real"), Complex(0, 1) * unknown("imaginary"), unknown("pole")};
  }

  static bool changesFlavour(const LoopField& from, const LoopField& to) {
    return from.field != to.field && from.field.name() == to.field.name() && from.field[0] == to.field[0] &&
           from.field.size() == 2 && to.field.size() == 2 && from.field[1].size() == to.field[1].size();
  }

  bool hasDiagram(const LoopField& from, const LoopField& to) {
    const std::pair key{from.signedField(), to.signedField()};
    if (const auto known = files_.diagrams.find(key); known != files_.diagrams.end()) return known->second;
    bool found = false;
    for (std::size_t side = 0; side < 2 && !found; ++side) {
      try {
        if (!finders_[side]) {
          theories_[side] = makeTheory(files_.rules[side], point_);
          finders_[side] = std::make_unique<runtime::DiagramFinder>(theories_[side]);
        }
        const runtime::Theory& theory = theories_[side];
        const runtime::Legs legs{findParticle(theory, to.conjugate().signedField()),
                                 findParticle(theory, from.signedField()), -1, -1};
        finders_[side]->forEach(legs, [&](const runtime::Diagram&) { found = true; });
      } catch (const InputError&) {
        continue;  // This file lacks the particle.
      }
    }
    return files_.diagrams[key] = found;
  }

  const Files& files_;
  Point point_;
  std::uint64_t seed_;
  double mass_;
  std::array<runtime::Theory, 2> theories_;
  std::array<std::unique_ptr<runtime::DiagramFinder>, 2> finders_;
};

}  // namespace

LoopHook unknownLoops(const Files& files, const Point& point, std::uint64_t seed, double mass) {
  return [loops = std::make_shared<UnknownLoops>(files, point, seed, mass)](
             const LoopCall& call, const Point&) { return loops->value(call); };
}

}  // namespace feynct::diff
