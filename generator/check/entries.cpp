#include "check/entries.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "numeric/theory.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

int signedClass(int particleClass, bool anti) { return 2 * particleClass + (anti ? 1 : 0); }

/// The letters with which the file's entries start the names of an index: the j of j1.
std::string indexStem(const FeynmanRules& rules, int particleClass, std::size_t index) {
  for (const Coupling& coupling : rules.couplings) {
    for (const Leg& leg : coupling.legs) {
      if (leg.particleClass != particleClass || !leg.indices[index].isSymbol()) continue;
      const std::string& name = leg.indices[index].name();
      return name.substr(0, name.find_first_of("0123456789"));
    }
  }
  return fmt::format("i{}x", index + 1);
}

}  // namespace

EntryFinder::EntryFinder(const FeynmanRules& rules, const runtime::Theory& theory)
    : rules_(rules), theory_(theory) {
  for (const runtime::Particle& particle : theory.particles)
    classOf_.push_back(findClass(rules, {particle.kind, particle.classNumber}));
  for (const Coupling& coupling : rules.couplings) {
    auto key = mapped(coupling.legs, [&](const Leg& leg) {
      return signedClass(leg.particleClass, leg.anti && !rules.classes[leg.particleClass].selfConjugate);
    });
    std::ranges::sort(key);
    entries_[key].push_back(&coupling);
  }
}

bool EntryFinder::fits(const Leg& leg, int particle) const {
  const runtime::Particle& member = theory_.particles[particle];
  const ParticleClass& ofLeg = rules_.classes[leg.particleClass];
  if (leg.particleClass != classOf_[particle] || (leg.anti != member.anti && !ofLeg.selfConjugate))
    return false;
  if (std::ranges::none_of(leg.indices, &Expr::isInteger)) return true;
  std::vector<Expr> wanted = leg.indices, given = indicesFor(ofLeg, member.flavour);
  for (std::size_t k = 0; k < wanted.size(); ++k)
    wanted[k] = given[k].isInteger() ? wanted[k] : Expr::call(Tag::Blank, {});
  return matchIndices(list(wanted), list(given)).has_value();
}

EntryFinder::Match EntryFinder::find(const runtime::Legs& legs) const {
  const int count = legCount(legs);
  std::vector<int> key(count);
  for (int i = 0; i < count; ++i) key[i] = signedClass(classOf_[legs[i]], theory_.particles[legs[i]].anti);
  std::ranges::sort(key);
  const auto found = entries_.find(key);
  if (found == entries_.end()) return {nullptr, legs};
  for (const Coupling* entry : found->second) {
    runtime::Legs order = legs;
    do {
      if (std::equal(entry->legs.begin(), entry->legs.end(), order.begin(),
                     [&](const Leg& leg, int particle) { return fits(leg, particle); })) {
        return {entry, order};
      }
      std::next_permutation(order.begin(), order.begin() + count);
    } while (order != legs);
  }
  return {nullptr, legs};
}

std::vector<Expr> EntryFinder::fields(const runtime::Legs& legs) const {
  std::vector<Expr> found(legCount(legs));
  for (std::size_t i = 0; i < found.size(); ++i) found[i] = fieldOf(theory_.particles[legs[i]]);
  return found;
}

std::string EntryFinder::name(const runtime::Legs& legs) const {
  return toString(Expr::call(Tag::C, fields(legs)));
}

std::string EntryFinder::entryName(const runtime::Legs& legs) const {
  if (const Coupling* entry = find(legs).entry) return toString(vertexOf(rules_, entry->legs));
  std::vector<Leg> classLegs(legCount(legs));
  for (std::size_t i = 0; i < classLegs.size(); ++i) {
    Leg& leg = classLegs[i];
    leg.particleClass = classOf_[legs[i]];
    leg.anti = theory_.particles[legs[i]].anti;
    for (std::size_t k = 0; k < rules_.classes[leg.particleClass].indices.size(); ++k) {
      leg.indices.push_back(Expr::symbol(indexStem(rules_, leg.particleClass, k) + std::to_string(i + 1)));
    }
  }
  return toString(vertexOf(rules_, classLegs));
}

void FailureList::add(const runtime::Legs& legs, double residue, const std::string& cause,
                      const std::string& message) {
  const std::string vertex = entries_.entryName(legs);
  const auto [position, isNew] = positions_.try_emplace(vertex, failures_.size());
  if (isNew) {
    const Coupling* entry = entries_.find(legs).entry;
    failures_.push_back(
        {check_, vertex, message, entry != nullptr ? entry->where : Location{}, residue, {}, cause});
  }
  CheckFailure& failure = failures_[position->second];
  // The margin keeps rounding from choosing among flavours that fail alike.
  if (residue > 1.001 * failure.residue) {
    failure.residue = residue;
    failure.message = message;
    failure.cause = cause;
  }
  const std::string member = entries_.name(legs);
  if (!holds(failure.members, member)) failure.members.push_back(member);
}

void FailureList::appendTo(CheckReport& report) const {
  report.failures.insert(report.failures.end(), failures_.begin(), failures_.end());
}

std::string countertermCause(const Coupling* entry, const std::set<std::string>& undefinedConstants,
                             const std::string& cause) {
  const bool found = entry != nullptr && anyPart(matrixOf(*entry), [&](const Expr& part) {
                       return part.isSymbol() && undefinedConstants.contains(part.name());
                     });
  return found ? "the counterterm holds a constant without a definition" : cause;
}

void TypicalSizes::add(const std::string& sort, double size) {
  if (size == 0 || !std::isfinite(size)) return;
  auto& [sum, count] = sums_[sort];
  sum += size;
  ++count;
}

double TypicalSizes::residue(const std::string& sort, double deviation, double size) const {
  if (!std::isfinite(deviation)) return std::numeric_limits<double>::infinity();
  if (deviation == 0) return 0;
  const auto found = sums_.find(sort);
  return deviation / (size + (found == sums_.end() ? 0 : 1e-3 * found->second.first / found->second.second));
}

double rowsSize(const runtime::Rows& rows) {
  double size = 0;
  for (const Complex row : rows) size += std::sqrt(std::norm(row));
  return size;
}

TypicalSizes sizesBySector(const runtime::Theory& theory, const std::vector<runtime::Vertex>& vertices) {
  TypicalSizes sizes;
  for (const runtime::Vertex& vertex : vertices)
    sizes.add(sectorOf(theory, vertex.legs), rowsSize(vertex.rows));
  // The poles of all counterterms of a sector may be zero, and then their sizes are rounding errors.
  constexpr double kLoopFactor = 1e-3;
  if (&vertices == &theory.counterterms) {
    for (const runtime::Vertex& vertex : theory.vertices)
      sizes.add(sectorOf(theory, vertex.legs), kLoopFactor * rowsSize(vertex.rows));
  }
  return sizes;
}

const char* orderName(const runtime::Theory& theory, const std::vector<runtime::Vertex>& vertices) {
  return &vertices == &theory.vertices ? "tree-level value" : "counterterm";
}

std::string sectorOf(const runtime::Theory& theory, const runtime::Legs& legs) {
  std::string letters;
  for (const runtime::Kind kind : theory.kinds({legs})) letters += "FSUV"[static_cast<int>(kind)];
  return letters;
}

int legCount(const runtime::Legs& legs) { return runtime::Vertex{legs}.size(); }

runtime::ColourStates genericColours() {
  runtime::ColourStates states;
  for (std::size_t leg = 0; leg < states.size(); ++leg) {
    for (std::size_t c = 0; c < states[leg].size(); ++c) {
      states[leg][c] = seededNumber(leg, fmt::format("colour {}", c));
    }
  }
  return states;
}

std::string shortNumber(Complex value) {
  if (!std::isfinite(std::abs(value))) return "not a number";
  const double noise = 1e-9 * std::abs(value);
  if (std::abs(value.imag()) <= noise) return fmt::format("{:.6g}", value.real() + 0.0);
  if (std::abs(value.real()) <= noise) return fmt::format("{:.6g} I", value.imag());
  return fmt::format("{:.6g} {} {:.6g} I", value.real(), value.imag() < 0 ? '-' : '+',
                     std::abs(value.imag()));
}

}  // namespace feynct
