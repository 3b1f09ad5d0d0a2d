// D_μ φ = ∂_μ φ + i Σ g V^A_μ T^A φ, summed over the gauged groups, with the generators
//   U(1): the charge;   SU(2): σ^A/2 on doublets, (T^A)_BC = -i ε_ABC on triplets;
//   SU(3): λ^A/2 on triplets, (T^A)_BC = -i f_ABC on octets;   -(T^A)* on antitriplets and conjugate fields.
#include "derive/lagrangian/gauge_action.hpp"

#include "derive/evaluate.hpp"

namespace feynct {
namespace {

constexpr int kGeneratorIndex = 10;
constexpr int kComponentIndex = 11;

GiNaC::ex isospinMatrix(int dimension, int a, int row, int column) {
  using GiNaC::I;
  if (dimension == 3) return -I * ((a - row) * (row - column) * (column - a) / 2);
  if (dimension == 1 || (a == 2) != (row == column)) return 0;
  const GiNaC::ex half = GiNaC::numeric(a == 0 || row == 0 ? 1 : -1, 2);
  return a == 1 ? -I * half : half;
}

Sum colourAction(const Alphabet& alphabet, Index adjoint, Field field) {
  const int colour = alphabet.colourOf(field);
  if (colour == 1) return {};
  const Index i = field.indices[Field::kColour];
  const Index j = field.indices[Field::kColour] = ownDummy(i.type, 1);
  if (colour == 8) return {{-GiNaC::I, {{Factor::StructureConstant, {adjoint, i, j}}}, {field}}};
  if (colour == 3) return {{1, {{Factor::Generator, {adjoint, i, j}}}, {field}}};
  return {{-1, {{Factor::Generator, {adjoint, j, i}}}, {field}}};
}

Sum actOnField(const Context& context, const Generator& generator, Field field) {
  const GaugeGroup& group = context.model.groups[generator.group];
  const FieldName& name = context.origin(field.species);
  if (group.rank == 3) return colourAction(context.alphabet, generator.colour, field);
  if (group.rank == 1)
    return toNumeric(context.model.multiplets[name.owner].charge(group)) * (field.anti ? -1 : 1) *
           asSum(field);
  Sum result;
  const int row = field.species - name.species;
  for (int column = 0; column < name.components; ++column) {
    const GiNaC::ex element = isospinMatrix(name.components, generator.component, row, column);
    field.species = name.species + column;
    result += (field.anti ? -element.conjugate() : element) * asSum(field);
  }
  return result;
}

}  // namespace

std::vector<Generator> generators(const Model& model, bool gaugedOnly) {
  std::vector<Generator> all;
  for (int i = 0; i < std::ssize(model.groups); ++i) {
    const GaugeGroup& group = model.groups[i];
    if (gaugedOnly && !group.coupling) continue;
    for (int component = 0; component < (group.rank == 2 ? 3 : 1); ++component) {
      all.push_back(
          {i, component, group.rank == 3 ? Index::free(Alphabet::Octet, kGeneratorIndex) : Index{}});
    }
  }
  return all;
}

Sum transformed(const Context& context, const Generator& generator, const Sum& sum) {
  return fieldVariation(sum, [&](const Field& field) { return actOnField(context, generator, field); });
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
  Sum sum;
  for (const Generator& generator : generators(context.model, true)) {
    const GaugeGroup& group = context.model.groups[generator.group];
    Field vector = adjointField(context, group.boson, generator);
    vector.lorentz = lorentz;
    sum += GiNaC::I * evaluateCoefficient(context, group.coupling.value_or(Expr())) *
           (asSum(vector) * transformed(context, generator, asSum(field)));
  }
  return summed(std::move(sum), {field.indices.begin(), field.indices.end()});
}

}  // namespace feynct
