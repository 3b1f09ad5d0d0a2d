// Each entry X of the potential or superpotential is a Lorentz scalar of dimension ≤ 4 in L, and obeys
// Σ_φ (T^A φ) ∂X/∂φ = 0 for each generator. The potential is hermitian. No anomalies: over the left-handed
// fermions, Tr Y = Tr Y Y' Y'' = Tr Y T^A T^A = Tr T^A {T^B, T^C} = 0 for the gauged U(1) charges Y and each
// gauged SU(N), and for an SU(2) Tr T^3 T^3 is an integer.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "algebra/group/generators.hpp"
#include "derive/evaluate.hpp"
#include "derive/lagrangian/gauge_action.hpp"
#include "derive/lagrangian/invariant_terms.hpp"
#include "derive/lagrangian/lagrangian.hpp"
#include "derive/multiplet_product.hpp"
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
  return "";
}

std::string entryFault(Context& context, const Sum& sum, bool isSuperpotential) {
  for (const Term& term : sum) {
    if (std::string fault = termFault(context, term, isSuperpotential); !fault.empty()) return fault;
  }
  const bool byGeneration =
      std::ranges::any_of(context.model.multiplets, [](const Multiplet& m) { return m.generations() > 1; });
  const Sum terms = byGeneration ? withFlavoursWrittenOut(context.alphabet, sum) : sum;
  for (const Generator& generator : generators(context.model, false)) {
    const GaugeGroup& group = context.model.groups[generator.group];
    // Colour has no components, so every contraction of it is invariant.
    if (!generator.colour && !remainingVertices(context, transformed(context, generator, terms)).empty()) {
      return "the term is not gauge invariant under " + group.name;
    }
  }
  return "";
}

Sum contractedTerms(Context& context, const Expr& e) {
  try {
    return collect(context.alphabet, summed(evaluateScalar(context, e, {.gaugeFields = true})));
  } catch (const AmbiguousContraction& error) {
    const auto choices = mapped(invariantTerms(context, error.fields),
                                [](const Expr& term) { return "\n  " + asUserText(term); });
    throw InputError(error.where(),
                     error.message() + ". Give each invariant a coupling of its own:" + joined(choices, ""));
  }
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
    std::vector<Expr> all = mapped(group.kineticMixing, [](const auto& entry) { return entry.second; });
    all.insert(all.end(), {group.coupling.value_or(Expr()), group.mass.value_or(Expr())});
    for (const Expr& coupling : all) {
      if (!context.isReal(asSum(evaluateCoefficient(context, coupling))))
        throw InputError(group.where, "a gauge coupling must be real, and so must a mass");
    }
  }
}

void checkAnomalies(const Model& model, std::vector<Defect>& defects) {
  using Weight = std::function<GiNaC::numeric(const Multiplet&, int)>;
  const auto trace = [&model](const Weight& weight) {
    return traceOver(model, [&](int position, int generation) {
      const Multiplet& multiplet = model.multiplets[position];
      return multiplet.kind == FieldKind::Fermion ? weight(multiplet, generation) : 0;
    });
  };
  const auto demandZero = [&](const GaugeGroup& group, const std::string& anomaly, const Weight& weight) {
    if (const GiNaC::numeric total = trace(weight); !total.is_zero()) {
      defects.push_back({"anomaly",
                         fmt::format("the {} anomaly does not cancel: the fermions add up to {}", anomaly,
                                     toString(toExpr(total))),
                         group.where});
    }
  };
  const auto charge = [](const GaugeGroup& group, const Multiplet& m, int k) {
    return toNumeric(m.charge(group, k));
  };
  const auto irrep = [&](const GaugeGroup& group, const Multiplet& m) {
    return model.irrepOf(m, static_cast<int>(&group - model.groups.data()));
  };
  // The Dynkin index per state.
  const auto dynkin = [&](const GaugeGroup& group, const Multiplet& m) {
    return toNumeric(irrep(group, m).casimir()) / group.generatorCount();
  };

  for (const GaugeGroup& a : model.groups) {
    if (!a.coupling) continue;
    if (a.rank > 2) {
      demandZero(a, a.name + "^3", [&](const Multiplet& m, int) {
        return GiNaC::numeric(anomalyOf(irrep(a, m)), irrep(a, m).dimension());
      });
    }
    if (a.rank == 2 && !trace([&](const Multiplet& m, int) { return dynkin(a, m); }).is_integer()) {
      defects.push_back({"anomaly",
                         "the global (Witten) anomaly of " + a.name +
                             " does not cancel: the number of fermion doublets is odd",
                         a.where});
    }
    if (a.rank != 1) continue;
    demandZero(a, a.name + " gravity^2", [&](const Multiplet& m, int k) { return charge(a, m, k); });
    for (const GaugeGroup& b : model.groups) {
      if (!b.coupling) continue;
      if (b.rank > 1)
        demandZero(a, a.name + " " + b.name + "^2",
                   [&](const Multiplet& m, int k) { return charge(a, m, k) * dynkin(b, m); });
      for (const GaugeGroup& c : model.groups) {
        if (!c.coupling || b.rank > 1 || c.rank > 1 || &b < &a || &c < &b) continue;
        demandZero(
            c, &a == &c ? a.name + "^3" : a.name + " " + b.name + " " + c.name,
            [&](const Multiplet& m, int k) { return charge(a, m, k) * charge(b, m, k) * charge(c, m, k); });
      }
    }
  }
}

}  // namespace feynct
