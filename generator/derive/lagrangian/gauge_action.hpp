#pragma once

#include "derive/context.hpp"

namespace feynct {

struct Generator {
  int group = 0;      ///< Position in the model.
  int component = 0;  ///< Its position among those of its group.
  Index colour;       ///< A free octet index, which stands for all eight of colour.
};

/// The factor that makes the eigenvalues of a diagonal generator rational, and leaves T3 and charges as they
/// are.
double rationalScale(const Generator& generator);

/// The generators of all groups, or of those that are gauged.
std::vector<Generator> generators(const Model& model, bool gaugedOnly);

/// The change of a sum of gauge-basis fields under φ → φ + Tφ, φ* → φ* - (Tφ)*.
Sum transformed(Context& context, const Generator& generator, const Sum& sum);

/// The same for what the generator's vector couples to: g T, and by kinetic mixing other charges too.
Sum coupled(Context& context, const Generator& generator, const Sum& sum);

/// A component of a multiplet as an index for each of its representations, and the reverse. All count from 0.
std::vector<int> indicesOfComponent(const Multiplet& multiplet, int component);
int componentWith(const Multiplet& multiplet, const std::vector<int>& indices);

/// The sum of weight(position of a multiplet, generation) over all its states.
GiNaC::numeric traceOver(const Model& model, const std::function<GiNaC::numeric(int, int)>& weight);

/// The component of a group's vector or gaugino multiplet that goes with a generator.
Field adjointField(const Context& context, int multiplet, const Generator& generator);

/// The components of a multiplet, with free indices that no generator has.
std::vector<Field> componentsOf(const Context& context, int multiplet);

/// i Σ g V^A T^A field, where the vectors get the given Lorentz label.
Sum connection(Context& context, const Field& field, int lorentz);

}  // namespace feynct
