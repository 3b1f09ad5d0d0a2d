#pragma once

#include "algebra/alphabet.hpp"

namespace feynct {

/// An invariant tensor of fields with these colours, as a sum of colour symbols with these indices. The
/// symbols are those of FeynArts where it has some, and else new heads of the alphabet.
Sum colourSymbols(Alphabet& alphabet, const Tensor& tensor, const std::vector<int>& colours,
                  const std::vector<Index>& indices);

/// Rewrites the colour of a term of the vertex of these legs, so that it has no dummy.
Sum contractColour(Alphabet& alphabet, Term term, const std::vector<Field>& legs);

/// The same in structures that are linearly independent, which the shortest are not.
Sum inIndependentColours(Alphabet& alphabet, Term term, const std::vector<Field>& legs);

/// Multiplies out the colour symbols of a term, where each of their indices is a dummy or a value.
Term withColourFactor(const Alphabet& alphabet, Term term);

/// Values for the colour of each field, from 1: as few lists as tell all their invariants apart.
std::vector<std::vector<int>> tellingColours(const std::vector<int>& colours);

}  // namespace feynct
