// Each entry X of the potential or superpotential is a Lorentz scalar of dimension ≤ 4 in L, has its colours
// contracted in pairs, and obeys Σ_φ (T^A φ) ∂X/∂φ = 0 for each U(1) and SU(2). The potential is hermitian.
// No anomalies: over the left-handed fermions, Tr Y = Tr Y Y' Y'' = Tr Y T^A T^A = 0 for the gauged U(1)
// charges Y and each gauged SU(N); triplets are as many as antitriplets, and the number of doublets is even.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "derive/evaluate.hpp"
#include "derive/lagrangian/gauge_action.hpp"
#include "derive/lagrangian/lagrangian.hpp"
#include "derive/vertices/vertices.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// The fields of each vertex that does not vanish.
std::vector<Legs> remainingVertices(Context& context, const Sum& sum) {
  std::vector<Legs> remaining;
  for (auto& [legs, rows] : extractVertices(context.alphabet, sum)) {
    if (std::ranges::any_of(rows, [&](const Sum& row) { return !context.simplify(row).empty(); }))
      remaining.push_back(legs);
  }
  return remaining;
}

std::string colourFault(const Alphabet& alphabet, const Term& term) {
  std::vector<std::string> open;
  int triality = 0;
  for (const Field& field : term.fields) {
    if (field.indices[Field::kColour].kind != Index::Kind::Open) continue;
    open.push_back(alphabet.species[field.species].name);
    if (alphabet.colourOf(field) != 8) triality += alphabet.colourOf(field) / 3;
  }
  if (open.empty()) return "";
  // Three or more fields without triality have an invariant.
  if (open.size() > 2 && triality % 3 == 0) {
    return fmt::format(
        "the colours of {} can be contracted only in pairs, with '.': a triplet with an antitriplet, or two "
        "octets. A contraction with epsilon, T^a, f or d cannot be stated",
        fmt::join(open, ", "));
  }
  return "not gauge invariant: the colour of '" + open.front() +
         "' is not contracted; join a triplet with an antitriplet, or two octets";
}

/// Why a term cannot be in a renormalizable Lagrangian; empty if it can.
std::string termFault(const Context& context, const Term& term, bool isSuperpotential) {
  int fermions = 0, rightHanded = 0;
  for (const Field& field : term.fields) {
    const Multiplet& multiplet = context.model.multiplets[context.origin(field.species).owner];
    if (multiplet.kind == FieldKind::Vector)
      return "not gauge invariant: vectors enter only through covariant derivatives";
    if (isSuperpotential && (field.anti || multiplet.superpartner < 0)) {
      return "the superpotential may hold only superfields, and not their conjugates";
    }
    fermions += multiplet.kind == FieldKind::Fermion ? 1 : 0;
    rightHanded += field.right ? 1 : 0;
  }
  const double dimension =
      static_cast<double>(term.fields.size()) + 0.5 * fermions + (isSuperpotential ? 1 : 0);
  if (dimension > 4)
    return fmt::format("the term has dimension {} in the Lagrangian, which is above four", dimension);
  if (fermions % 2 != 0 || rightHanded % 2 != 0)
    return "not Lorentz invariant: fermions come in pairs of equal handedness";
  return colourFault(context.alphabet, term);
}

std::string entryFault(Context& context, const Sum& sum, bool isSuperpotential) {
  for (const Term& term : sum) {
    if (std::string fault = termFault(context, term, isSuperpotential); !fault.empty()) return fault;
  }
  for (const Generator& generator : generators(context.model, false)) {
    const GaugeGroup& group = context.model.groups[generator.group];
    // Colours are contracted in pairs, which is invariant.
    if (group.rank < 3 && !remainingVertices(context, transformed(context, generator, sum)).empty()) {
      return "the term is not gauge invariant under " + group.name;
    }
  }
  return "";
}

Sum contractedTerms(Context& context, const Expr& e) {
  return collect(context.alphabet, summed(withColourContracted(
                                       context.alphabet, evaluateScalar(context, e, {.gaugeFields = true}))));
}

/// The smallest part of a sum that has the same fault as the whole.
Location faultyPart(Context& context, const Expr& e, const std::string& fault, bool isSuperpotential) {
  if (e.isCall(Tag::Plus) || e.isCall(Tag::PlusHC)) {
    for (const Expr& part : e.args()) {
      if (part.where().line > 0 &&
          entryFault(context, contractedTerms(context, part), isSuperpotential) == fault) {
        return faultyPart(context, part, fault, isSuperpotential);
      }
    }
  }
  return e.where();
}

}  // namespace

Sum checkedTerms(Context& context, const Expr& entry, bool isSuperpotential) {
  Sum sum = contractedTerms(context, entry);
  const std::string fault = entryFault(context, sum, isSuperpotential);
  if (!fault.empty()) throw InputError(faultyPart(context, entry, fault, isSuperpotential), fault);
  return sum;
}

void checkHermiticity(Context& context, const std::vector<Sum>& potential, std::vector<Defect>& defects) {
  const auto antiHermitian = [&](const Sum& sum) {
    return remainingVertices(context, sum - conjugate(context.alphabet, sum));
  };
  Sum total;
  for (const Sum& sum : potential) total += sum;
  const std::vector<Legs> unmatched = antiHermitian(total);
  for (std::size_t i = 0; !unmatched.empty() && i < potential.size(); ++i) {
    const std::vector<Legs> own = antiHermitian(potential[i]);
    const auto shared = std::ranges::find_first_of(own, unmatched);
    if (shared == own.end()) continue;
    std::vector<std::string> names;
    for (const Field& leg : *shared)
      names.push_back(context.alphabet.species[leg.species].name + (leg.anti ? "*" : ""));
    defects.push_back(
        {"hermiticity",
         fmt::format("the Lagrangian is not hermitian: the term in {} lacks its conjugate, or has a complex "
                     "coefficient; PlusHC[...] adds the conjugate",
                     fmt::join(names, " ")),
         context.model.potential[i].where()});
  }
  for (const GaugeGroup& group : context.model.groups) {
    const GiNaC::ex coupling = evaluateCoefficient(context, group.coupling.value_or(Expr()));
    if (!(context.alphabet.conjugate(coupling) - coupling).expand().is_zero()) {
      throw InputError(group.where, "a gauge coupling must be real");
    }
  }
}

void checkAnomalies(const Model& model, std::vector<Defect>& defects) {
  using Weight = std::function<GiNaC::numeric(const Multiplet&)>;
  const auto trace = [&model](const Weight& weight) {
    GiNaC::numeric total = 0;
    for (const Multiplet& multiplet : model.multiplets) {
      if (multiplet.kind == FieldKind::Fermion) total += multiplet.states() * weight(multiplet);
    }
    return total;
  };
  const auto demandZero = [&](const GaugeGroup& group, const std::string& anomaly, const Weight& weight) {
    if (const GiNaC::numeric total = trace(weight); !total.is_zero()) {
      defects.push_back({"anomaly",
                         fmt::format("the {} anomaly does not cancel: the fermions add up to {}", anomaly,
                                     toString(toExpr(total))),
                         group.where});
    }
  };
  const auto charge = [](const GaugeGroup& group, const Multiplet& m) { return toNumeric(m.charge(group)); };
  // The Dynkin index per state.
  const auto dynkin = [](const GaugeGroup& group, const Multiplet& m) {
    if (group.rank == 2) return GiNaC::numeric(m.components * m.components - 1, 12);
    return m.colour == 8 ? GiNaC::numeric(3, 8) : GiNaC::numeric(m.colour == 1 ? 0 : 1, 6);
  };

  std::vector<GaugeGroup> gauged;
  std::ranges::copy_if(model.groups, std::back_inserter(gauged),
                       [](const GaugeGroup& group) { return group.coupling.has_value(); });
  for (const GaugeGroup& a : gauged) {
    if (a.rank == 3) {
      demandZero(a, a.name + "^3", [](const Multiplet& m) {
        return GiNaC::numeric(std::abs(m.colour) == 3 ? m.colour : 0, 9);
      });
    }
    if (a.rank == 2 &&
        trace([](const Multiplet& m) { return GiNaC::numeric(m.components == 2 ? 1 : 0, 2); }).is_odd()) {
      defects.push_back({"anomaly",
                         "the global (Witten) anomaly of " + a.name +
                             " does not cancel: the number of fermion doublets is odd",
                         a.where});
    }
    if (a.rank != 1) continue;
    demandZero(a, a.name + " gravity^2", [&](const Multiplet& m) { return charge(a, m); });
    for (const GaugeGroup& b : gauged) {
      if (b.rank > 1)
        demandZero(a, a.name + " " + b.name + "^2",
                   [&](const Multiplet& m) { return charge(a, m) * dynkin(b, m); });
      for (const GaugeGroup& c : gauged) {
        if (b.rank > 1 || c.rank > 1 || &b < &a || &c < &b) continue;
        demandZero(a, &a == &c ? a.name + "^3" : a.name + " " + b.name + " " + c.name,
                   [&](const Multiplet& m) { return charge(a, m) * charge(b, m) * charge(c, m); });
      }
    }
  }
}

}  // namespace feynct
