// D_μ φ = ∂_μ φ + i Σ g V^A_μ T^A φ, summed over the gauged groups. T is the charge for a U(1), and comes
// from algebra/group for an SU(N); a conjugate field has -(T^A)*. By kinetic mixing, the vector of a U(1)
// couples to the charges of earlier ones too. A Stueckelberg field has D_μ σ = ∂_μ σ + M/g × what its charge
// couples to.
#include "derive/lagrangian/gauge_action.hpp"

#include "algebra/colour.hpp"
#include "algebra/group/generators.hpp"
#include "derive/evaluate.hpp"

namespace feynct {
namespace {

constexpr int kGeneratorIndex = 10;
constexpr int kComponentIndex = 11;

Sum colourAction(Alphabet& alphabet, Index adjoint, Field field) {
  const int colour = alphabet.colourOf(field);
  if (colour == 1) return {};
  const Index i = field.indices[Field::kColour];
  const Index j = field.indices[Field::kColour] = ownDummy(i.type, 1);
  Sum sum = colourSymbols(alphabet, generatorsOf(colourIrrep(colour)), {8, conjugateColour(colour), colour},
                          {adjoint, i, j});
  for (Term& term : sum) term.fields = {field};
  return sum;
}

Sum chargeAction(const GaugeGroup& group, const Multiplet& multiplet, const Field& field) {
  const int sign = field.anti ? -1 : 1;
  if (!multiplet.charges.contains(group.name) || !multiplet.charges.at(group.name).isCall())
    return sign * toNumeric(multiplet.charge(group, 0)) * asSum(field);
  Sum sum;
  for (int k = 0; k < multiplet.generations(); ++k)
    sum += sign * toNumeric(multiplet.charge(group, k)) *
           Sum{{1, {delta(field.indices[0], Index::value(k + 1))}, {field}}};
  return sum;
}

Sum actOnField(Context& context, const Generator& generator, Field field) {
  if (generator.colour) return colourAction(context.alphabet, generator.colour, field);
  const FieldName& name = context.origin(field.species);
  const Multiplet& multiplet = context.model.multiplets[name.owner];
  const auto irrep = multiplet.irreps.find(generator.group);
  if (irrep == multiplet.irreps.end())
    return chargeAction(context.model.groups[generator.group], multiplet, field);
  std::vector<int> indices = indicesOfComponent(multiplet, field.species - name.species);
  int& index = indices[std::distance(multiplet.irreps.begin(), irrep)];
  Sum result;
  for (const auto& [column, element] :
       slice(slice(generatorsOf(irrep->second), generator.component), index)) {
    index = column[0];
    field.species = name.species + componentWith(multiplet, indices);
    result += exactNumber(field.anti ? -std::conj(element) : element) * asSum(field);
  }
  return result;
}

/// What the vector of a generator couples to, given the action of each generator.
Sum withCouplings(Context& context, const Generator& generator,
                  const std::function<Sum(const Generator&)>& action) {
  const GaugeGroup& group = context.model.groups[generator.group];
  Sum sum = evaluateCoefficient(context, group.coupling.value_or(Expr())) * action(generator);
  for (const auto& [other, coupling] : group.kineticMixing)
    sum += evaluateCoefficient(context, coupling) * action({other, 0, {}});
  return sum;
}

}  // namespace

double rationalScale(const Generator& generator) {
  const double j = std::sqrt(generator.component + 2) - 1;
  return j == std::round(j) ? std::sqrt(j * (j + 1) / 2) : 1;
}

std::vector<Generator> generators(const Model& model, bool gaugedOnly) {
  std::vector<Generator> all;
  for (int i = 0; i < std::ssize(model.groups); ++i) {
    const GaugeGroup& group = model.groups[i];
    if (gaugedOnly && !group.coupling) continue;
    for (int component = 0; component < (i == model.colourGroup ? 1 : group.generatorCount()); ++component) {
      all.push_back(
          {i, component, i == model.colourGroup ? Index::free(Alphabet::Octet, kGeneratorIndex) : Index{}});
    }
  }
  return all;
}

Sum transformed(Context& context, const Generator& generator, const Sum& sum) {
  return fieldVariation(sum, [&](const Field& field) { return actOnField(context, generator, field); });
}

Sum coupled(Context& context, const Generator& generator, const Sum& sum) {
  return withCouplings(context, generator,
                       [&](const Generator& one) { return transformed(context, one, sum); });
}

std::vector<int> indicesOfComponent(const Multiplet& multiplet, int component) {
  std::vector<int> indices;
  for (int stride = multiplet.components; const auto& entry : multiplet.irreps) {
    stride /= entry.second.dimension();
    indices.push_back(component / stride);
    component %= stride;
  }
  return indices;
}

int componentWith(const Multiplet& multiplet, const std::vector<int>& indices) {
  int component = 0;
  for (std::size_t k = 0; const auto& entry : multiplet.irreps)
    component = component * entry.second.dimension() + indices[k++];
  return component;
}

GiNaC::numeric traceOver(const Model& model, const std::function<GiNaC::numeric(int, int)>& weight) {
  GiNaC::numeric total = 0;
  for (int i = 0; i < std::ssize(model.multiplets); ++i) {
    const Multiplet& multiplet = model.multiplets[i];
    for (int k = 0; k < multiplet.generations(); ++k)
      total += GiNaC::numeric(multiplet.states(), multiplet.generations()) * weight(i, k);
  }
  return total;
}

Field adjointField(const Context& context, int multiplet, const Generator& generator) {
  Field field{static_cast<std::uint16_t>(context.firstSpecies(multiplet) + generator.component)};
  field.indices[Field::kColour] = generator.colour;
  return field;
}

std::vector<Field> componentsOf(const Context& context, int multiplet) {
  std::vector<Field> components;
  for (int i = 0; i < context.model.multiplets[multiplet].components; ++i) {
    Field field = context.alphabet.leg(context.firstSpecies(multiplet) + i, kComponentIndex);
    for (std::size_t slot = 0; slot < field.indices.size(); ++slot) {
      if (field.indices[slot]) field.indices[slot].number += slot;
    }
    components.push_back(field);
  }
  return components;
}

Sum connection(Context& context, const Field& field, int lorentz) {
  const Model& model = context.model;
  const int absorber = model.multiplets[context.origin(field.species).owner].absorbedBy;
  const auto action = [&](const Generator& generator) {
    if (generator.group != absorber) return transformed(context, generator, asSum(field));
    const GaugeGroup& group = model.groups[absorber];
    return asSum(-GiNaC::I *
                 evaluateCoefficient(context, group.mass.value_or(Expr()) / group.coupling.value_or(Expr())));
  };
  Sum sum;
  for (const Generator& generator : generators(model, true)) {
    Field vector = adjointField(context, model.groups[generator.group].boson, generator);
    vector.lorentz = lorentz;
    sum += GiNaC::I * (asSum(vector) * withCouplings(context, generator, action));
  }
  return summed(std::move(sum), {field.indices.begin(), field.indices.end()});
}

}  // namespace feynct
