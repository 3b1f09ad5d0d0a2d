#include <algorithm>
#include <set>

#include "derive/mass_functions.hpp"
#include "derive/scheme.hpp"

namespace feynct {
namespace {

/// A function whose pole the counterterm cancels: pole[loop] = counterterm.
struct PoleEquation {
  Sum counterterm;
  std::function<Expr()> loop;
  std::size_t legs;
};

/// The counterterm δM that makes a two-point function finite, with the hermitian field constants -Σ'.
Expr massPole(Context& context, const Field& a, const Field& b) {
  const Expr ma = context.lagrangianMass(a);
  const Expr mb = context.lagrangianMass(b);
  const Expr sigma = selfEnergy(context, "SelfEnergy", a, b, mb);
  const Expr half = Expr::rational(1, 2);
  if (context.alphabet.species[a.species].kind == FieldKind::Scalar) {
    return a == b ? sigma : half * (sigma + selfEnergy(context, "SelfEnergy", a, b, ma));
  }
  return Expr::call("LScalarCoeff", {sigma}) +
         half * (ma * Expr::call("LVectorCoeff", {sigma}) + mb * Expr::call("RVectorCoeff", {sigma}));
}

Expr rotatedMassPole(Context& context, const Field& x, const Field& y) {
  const bool fermion = context.alphabet.species[x.species].kind == FieldKind::Fermion;
  const auto conjugated = [](const Expr& e) {
    return e.isOne() ? e : e.isCall("Conjugate") ? e[0] : Expr::call("Conjugate", {e});
  };
  std::vector<Expr> terms;
  for (const auto& [first, a] : inParticles(context, x)) {
    for (const auto& [second, b] : inParticles(context, y)) {
      const bool real = !fermion && context.alphabet.species[a.species].selfConjugate;
      terms.push_back((fermion ? conjugated(first) : first) * (real ? second : conjugated(second)) *
                      massPole(context, a, b));
    }
  }
  return plus(terms);
}

/// Each basis state, and each particle that has no basis, with all indices 1.
std::vector<Field> unrotatedFields(const Context& context) {
  std::vector<Field> fields;
  for (int i = 0; i < std::ssize(context.alphabet.species); ++i) {
    const FieldName& name = context.origin(i);
    const Species& species = context.alphabet.species[i];
    if (name.stage == FieldName::Stage::Gauge ||
        (species.kind != FieldKind::Scalar && species.kind != FieldKind::Fermion))
      continue;
    if (name.stage == FieldName::Stage::Particle ? context.model.particles[i].basis.has_value()
                                                 : !species.flavours.empty())
      continue;
    fields.push_back(context.alphabet.leg(i, 0));
    for (std::size_t slot = 0; slot < species.flavours.size(); ++slot)
      fields.back().indices[slot] = Index::value(1);
  }
  return fields;
}

void addMassEquations(const SchemeInputs& inputs, std::vector<PoleEquation>& equations) {
  Context& context = inputs.context;
  const std::vector<Field> fields = unrotatedFields(context);
  for (const Field& x : fields) {
    for (const Field& y : fields) {
      const FieldName& row = context.origin(x.species);
      const FieldName& column = context.origin(y.species);
      if (row.owner != column.owner || column.ofAnti ||
          row.ofAnti != context.model.particles[row.owner].antiBasis.has_value())
        continue;
      equations.push_back({context.simplify(inputs.shifts.shift(inputs.massTerms.mass(x, y))),
                           [&context, x, y] { return rotatedMassPole(context, x, y); }, 2});
    }
  }
}

/// VertexFunc[{a, b} -> {c, d}], or VertexFunc[{fermion, scalar} -> {fermion}].
Expr vertexFunction(const Context& context, Legs legs) {
  if (context.alphabet.species[legs[0].species].kind == FieldKind::Fermion)
    std::rotate(legs.begin(), legs.begin() + 1, legs.end());
  std::vector<Expr> in, out;
  for (std::size_t i = 0; i < legs.size(); ++i) {
    (i < 2 ? in : out).push_back(context.spell(i < 2 ? legs[i] : conjugate(context.alphabet, legs[i])));
  }
  return Expr::call("VertexFunc", {Expr::call("Rule", {list(in), list(out)})});
}

/// The colourless vertices without vectors or ghosts, with all indices 1.
void addVertexEquations(Context& context, const Couplings& couplings, std::vector<PoleEquation>& equations) {
  for (const auto& [allLegs, rows] : couplings) {
    const std::string type = typeOf(context.alphabet, allLegs);
    const bool coloured =
        std::ranges::any_of(allLegs, [](const Field& leg) { return bool(leg.indices[Field::kColour]); });
    if (coloured || (type != "FFS" && !type.starts_with("SSS"))) continue;
    Legs legs = allLegs;
    Renaming firstMembers;
    for (Field& leg : legs) {
      for (Index& index : leg.indices) {
        if (index) firstMembers.emplace_back(std::exchange(index, Index::value(1)), Index::value(1));
      }
    }
    for (std::size_t row = 0; row < rows.size(); ++row) {
      const auto loop = [&context, legs, row, yukawa = type == "FFS"] {
        const Expr function = vertexFunction(context, legs);
        return yukawa ? Expr::call(row == 0 ? "LScalarCoeff" : "RScalarCoeff", {function}) : function;
      };
      // The amplitude is the Feynman rule without its factor i.
      equations.push_back({collect(context.alphabet, GiNaC::I * renamed(rows[row].counterterm, firstMembers)),
                           loop, legs.size()});
    }
  }
}

/// The equation solved for the one unknown that it holds: unknown = (loop - rest)/coefficient.
struct Solved {
  Factor unknown;
  Sum coefficient, rest;
};

using Unknowns = std::map<int, const ParameterSpec*>;  ///< By the head of their constant.

std::set<Factor> unknownsIn(const PoleEquation& equation, const Unknowns& unknowns) {
  std::set<Factor> found;
  for (const Term& term : equation.counterterm) {
    std::ranges::copy_if(term.factors, std::inserter(found, found.end()),
                         [&](const Factor& f) { return unknowns.contains(f.head); });
  }
  return found;
}

Solved solveForOne(const PoleEquation& equation, const Unknowns& unknowns) {
  Solved solved;
  for (Term term : equation.counterterm) {
    const auto unknown =
        std::ranges::find_if(term.factors, [&](const Factor& f) { return unknowns.contains(f.head); });
    const bool has = unknown != term.factors.end();
    if (has) {
      solved.unknown = *unknown;
      term.factors.erase(unknown);
    }
    (has ? solved.coefficient : solved.rest).push_back(std::move(term));
  }
  return solved;
}

}  // namespace

std::vector<ConstantRule> minimalRules(const SchemeInputs& inputs, const Couplings& couplings) {
  Context& context = inputs.context;
  Unknowns unknowns;
  for (const ParameterSpec& parameter : context.model.parameters) {
    if (parameter.condition == Condition::Minimal && parameter.shift)
      unknowns[context.factor(*parameter.shift).head] = &parameter;
  }
  if (unknowns.empty()) return {};
  std::vector<PoleEquation> equations;
  addMassEquations(inputs, equations);
  addVertexEquations(context, couplings, equations);

  // A coefficient that is a product vanishes least often; after that, few legs and terms are cheapest.
  std::map<std::tuple<bool, std::size_t, std::size_t, std::size_t>, Solved> candidates;
  const auto consider = [&](std::size_t position) {
    if (unknownsIn(equations[position], unknowns).size() != 1) return;
    Solved solved = solveForOne(equations[position], unknowns);
    const bool isSum =
        solved.coefficient.size() > 1 || GiNaC::is_a<GiNaC::add>(solved.coefficient[0].coefficient);
    const std::tuple cost{isSum, equations[position].legs, solved.rest.size(), position};
    candidates[cost] = std::move(solved);
  };
  std::map<int, std::vector<std::size_t>> equationsWith;
  for (std::size_t i = 0; i < equations.size(); ++i) {
    for (const Factor& unknown : unknownsIn(equations[i], unknowns)) equationsWith[unknown.head].push_back(i);
    consider(i);
  }

  std::vector<ConstantRule> rules;
  while (!unknowns.empty()) {
    if (candidates.empty()) {
      const Expr& name = unknowns.begin()->second->name;
      throw InputError(name.where(),
                       "no mass term, and no colourless Yukawa or scalar vertex, fixes the counterterm of '" +
                           name.name() + "' alone; give it a 'shift' and define that constant");
    }
    const auto best = candidates.extract(candidates.begin());
    const Solved& solved = best.mapped();
    if (!unknowns.contains(solved.unknown.head)) continue;
    const Expr loop = equations[std::get<3>(best.key())].loop();
    const Expr rest = context.write(solved.rest);
    const Expr value = polePart((loop - rest) / context.write(solved.coefficient));
    const Expr constant = unknowns.at(solved.unknown.head)->shift.value_or(Expr());
    rules.push_back({constant,
                     {},
                     {},
                     solved.unknown.conjugate ? Expr::call("Conjugate", {value}) : value,
                     "Minimal subtraction",
                     constant.where()});
    unknowns.erase(solved.unknown.head);
    std::ranges::for_each(equationsWith[solved.unknown.head], consider);
  }
  return rules;
}

}  // namespace feynct
