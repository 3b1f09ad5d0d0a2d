#pragma once

#include "derive/context.hpp"

namespace feynct {

struct Generator {
  int group = 0;      ///< Position in the model.
  int component = 0;  ///< Of the three of SU(2).
  Index colour;       ///< A free octet index, which stands for all eight of SU(3).
};

/// The generators of all groups, or of those that are gauged.
std::vector<Generator> generators(const Model& model, bool gaugedOnly);

/// The change of a sum of gauge-basis fields under φ → φ + Tφ, φ* → φ* - (Tφ)*.
Sum transformed(const Context& context, const Generator& generator, const Sum& sum);

/// The component of a group's vector or gaugino multiplet that goes with a generator.
Field adjointField(const Context& context, int multiplet, const Generator& generator);

/// The components of a multiplet, with free indices that no generator has.
std::vector<Field> componentsOf(const Context& context, int multiplet);

/// i Σ g V^A T^A field, where the vectors get the given Lorentz label.
Sum connection(Context& context, const Field& field, int lorentz);

}  // namespace feynct
