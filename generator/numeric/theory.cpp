#include "numeric/theory.hpp"

#include <algorithm>

#include "numeric/coupling_table.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// Turns class entries into the vertices of a theory that has its particles.
class Unfolder {
 public:
  Unfolder(runtime::Theory& theory, Evaluator& evaluator, const VertexFilter& keep)
      : theory_(theory), evaluator_(evaluator), rules_(evaluator.rules()), keep_(keep) {
    for (const ParticleClass& particle : rules_.classes) {
      Members& members = members_.emplace_back();
      for (const std::string& type : particle.indices) {
        if (!isColourIndex(type)) members.ranges.push_back(indexRange(rules_, type));
      }
      for (const std::vector<int>& flavour : flavoursOf(rules_, particle))
        members.positions.push_back(theory.find(particle.kind, particle.number, flavour));
    }
    colours_[sharedTensor({}, {}).get()] = 0;
  }

  void unfold(const Coupling& coupling, int order, std::vector<runtime::Vertex>& vertices) {
    const auto filled = [&](const std::vector<Expr>& row) {
      return order < static_cast<int>(row.size()) && !row[order].isZero();
    };
    if (coupling.legs.size() > 4 || std::ranges::none_of(coupling.rows, filled)) return;
    if (keep_ && !anyKept(coupling, {-1, -1, -1, -1}, 0)) return;
    const CouplingTable table = tabulate(
        evaluator_, coupling, order,
        [&](const CouplingTable::Flavours& flavours) { return !keep_ || keep_(legsOf(coupling, flavours)); });
    for (std::size_t k = 0; k < table.flavours.size(); ++k) {
      for (const CouplingTable::Term& term : table.terms) {
        if (term.rows[k] != runtime::Rows{})
          vertices.push_back({legsOf(coupling, table.flavours[k]), colour(*term.tensor), term.rows[k]});
      }
    }
  }

 private:
  /// Those of a class, the last index running fastest.
  struct Members {
    std::vector<int> ranges, positions;
  };

  int position(const Leg& leg, int member) const {
    const int particle = members_[leg.particleClass].positions[member];
    return leg.anti ? theory_.particles[particle].antiparticle : particle;
  }

  std::array<int, 4> legsOf(const Coupling& coupling, const CouplingTable::Flavours& flavours) const {
    std::array<int, 4> legs{-1, -1, -1, -1};
    for (std::size_t leg = 0; leg < flavours.size(); ++leg) {
      const std::vector<int>& ranges = members_[coupling.legs[leg].particleClass].ranges;
      int member = 0;
      for (std::size_t k = 0; k < ranges.size(); ++k) {
        if (flavours[leg][k] < 1 || flavours[leg][k] > ranges[k])
          throw InputError(coupling.where, "an index of this coupling is out of range");
        member = member * ranges[k] + flavours[leg][k] - 1;
      }
      legs[leg] = position(coupling.legs[leg], member);
    }
    return legs;
  }

  bool anyKept(const Coupling& coupling, std::array<int, 4> legs, std::size_t leg) const {
    if (leg == coupling.legs.size()) return keep_(legs);
    for (int member = 0; member < std::ssize(members_[coupling.legs[leg].particleClass].positions);
         ++member) {
      legs[leg] = position(coupling.legs[leg], member);
      if (anyKept(coupling, legs, leg + 1)) return true;
    }
    return false;
  }

  int colour(const runtime::ColourTensor& tensor) {
    const auto [entry, isNew] = colours_.emplace(&tensor, theory_.colours.size());
    if (isNew) theory_.colours.push_back(tensor);
    return entry->second;
  }

  runtime::Theory& theory_;
  Evaluator& evaluator_;
  const FeynmanRules& rules_;
  const VertexFilter& keep_;
  std::vector<Members> members_;
  std::map<const runtime::ColourTensor*, int> colours_;
};

}  // namespace

runtime::Theory makeTheory(Evaluator& evaluator, const VertexFilter& keep) {
  const FeynmanRules& rules = evaluator.rules();
  runtime::Theory theory;
  for (const ParticleClass& particle : rules.classes) {
    for (const std::vector<int>& flavour : flavoursOf(rules, particle)) {
      runtime::Particle member{particle.kind, particle.number, flavour, colourDimension(rules, particle)};
      member.mass = evaluator.loopMass(fieldOf(member));
      theory.addParticle(std::move(member), particle.selfConjugate);
    }
  }
  const auto excluded = [&](const Leg& leg) { return holds(rules.excludedClasses, leg.particleClass); };
  Unfolder unfolder(theory, evaluator, keep);
  for (const Coupling& coupling : rules.couplings) {
    if (coupling.legs.size() < 3 || std::ranges::any_of(coupling.legs, excluded)) continue;
    unfolder.unfold(coupling, 0, theory.vertices);
  }
  return theory;
}

runtime::Theory makeTheory(const FeynmanRules& rules, const Point& point, const VertexFilter& keep) {
  Evaluator evaluator(rules, point);
  return makeTheory(evaluator, keep);
}

void addCounterterms(runtime::Theory& theory, Evaluator& evaluator, const VertexFilter& keep) {
  Unfolder unfolder(theory, evaluator, keep);
  for (const Coupling& coupling : evaluator.rules().couplings)
    unfolder.unfold(coupling, 1, theory.counterterms);
}

int findParticle(const runtime::Theory& theory, const Expr& field) {
  const std::optional<FieldForm> form = asField(field);
  try {
    if (!form) throw runtime::Error("");

    runtime::Field wanted{form->kind, static_cast<int>(form->number.numerator()), {}, form->anti};
    for (const Expr& index : form->indices)
      wanted.indices.push_back(index.isInteger() ? index.numerator() : 0);
    return theory.positionOf(wanted);
  } catch (const runtime::Error&) {
    throw InputError(field.where(), "the model has no particle " + toString(field));
  }
}

Expr fieldOf(const runtime::Field& field) {
  const Expr member = memberOf({field.kind, field.classNumber}, field.indices);
  return field.anti ? -member : member;
}

}  // namespace feynct
