// Tadpole[a] = ∂L/∂a, and MassMatrix[a, b] is the M²_ab of bosons or the M_ab of fermions in mass_basis.cpp.
// Shift[x] = Σ_p (∂x/∂p) δp, where x is differentiated before the solved parameters take their values.
#include "derive/mass_basis/mass_functions.hpp"

#include "derive/evaluate.hpp"
#include "syntax/printer.hpp"

namespace feynct {

Field massField(Context& context, const Expr& e) {
  Field field = context.field(e);
  if (context.origin(field.species).stage == FieldName::Stage::Gauge) {
    throw InputError(e.where(), "expected a particle or a basis state, not '" + toString(e) + "'");
  }
  return field;
}

std::optional<Sum> bareMassFunction(Context& context, const MassTerms& massTerms, const Expr& e) {
  if (e.isCall(Tag::Tadpole, 1)) return massTerms.tadpole(massField(context, e[0]));
  if (!e.isCall(Tag::MassMatrix, 2)) return std::nullopt;
  const Field a = massField(context, e[0]);
  const Field b = massField(context, e[1]);
  return massTerms.mass(a, b);
}

std::optional<Sum> massFunction(Context& context, const MassTerms& massTerms, ParameterShifts& shifts,
                                const Expr& e) {
  const Allowed allowed{
      .other = [&](const Expr& part) { return bareMassFunction(context, massTerms, part); }};
  if (e.isCall(Tag::Shift, 1)) return shifts.shift(evaluateValue(context, e[0], allowed.other));
  const std::optional<Sum> bare = allowed.other(e);
  return bare ? std::optional(shifts.tree(*bare)) : std::nullopt;
}

std::vector<std::pair<Expr, Field>> inParticles(Context& context, const Field& field) {
  const FieldName& name = context.origin(field.species);
  const ParticleSpec& particle = context.model.particles[name.owner];
  const std::optional<Basis>& basis = name.ofAnti ? particle.antiBasis : particle.basis;
  if (name.stage == FieldName::Stage::Particle || !basis) return {{Expr::integer(1), field}};
  std::vector<std::pair<Expr, Field>> parts;
  for (int row = 0; const Field& member : context.particlesOfRows(particle)) {
    const Sum element =
        asSum(context.factor(matrixElement(*basis, Expr::integer(++row), Expr::integer(name.state))));
    if (!context.model.particles[member.species].goldstoneOf)
      parts.emplace_back(context.write(conjugate(context.alphabet, element)), member);
  }
  return parts;
}

}  // namespace feynct
