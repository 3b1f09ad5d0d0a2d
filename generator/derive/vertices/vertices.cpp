// C(Φ_1, ..., Φ_n) = i ∂ⁿL/∂Φ_1 ... ∂Φ_n at Φ = 0, with ∂_μ → -i p_μ for the incoming momentum p of each leg.
// The rows are its factors in C = Σ_r row_r K_r, where K is the kinematic vector of Lorentz.gen.
#include "derive/vertices/vertices.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "algebra/colour.hpp"
#include "algebra/simplifier.hpp"

namespace feynct {
namespace {

/// Where a term, with its fields in the order of the legs, goes.
struct Placement {
  int row;
  GiNaC::numeric weight;
};

std::optional<Placement> placeFermions(const std::string& type, const std::vector<Field>& f) {
  const int row = f[1].right ? 1 : 0;
  if (type == "FFS") return Placement{row, 1};
  if (type == "FFV") return Placement{row, f[1].right ? -1 : 1};
  if (f[0].right == f[1].right) return Placement{2 + row, 1};
  return Placement{row, f[1].right ? 1 : -1};
}

std::optional<Placement> place(const std::string& type, const std::vector<Field>& f) {
  using GiNaC::I;
  if (type.starts_with("FF")) return placeFermions(type, f);
  if (type == "SS" || type == "UU") return f[0].derivative != 0 ? Placement{0, -1} : Placement{1, 1};
  if (type == "VV")
    return f[0].derivative == 0 ? Placement{1, 1} : Placement{f[0].lorentz == f[1].lorentz ? 0 : 2, -1};
  if (type == "SV" || type == "UUV") return Placement{0, -I};
  if (type == "SSV") return Placement{0, f[0].derivative != 0 ? -I / 2 : I / 2};
  if (type == "VVV") {
    // Gauge symmetry fixes the vertex once the factor of g12 (p2)3 is known.
    return f[0].lorentz == f[1].lorentz && f[1].derivative != 0 ? std::optional(Placement{0, -I})
                                                                : std::nullopt;
  }
  if (type == "VVVV")
    return Placement{f[0].lorentz == f[1].lorentz ? 0 : f[0].lorentz == f[2].lorentz ? 1 : 2, 1};
  return Placement{0, 1};
}

void sortAsLegs(const Alphabet& alphabet, std::vector<Field>& fields) {
  const auto kind = [&](const Field& field) { return alphabet.species[field.species].kind; };
  const bool antighostLast =
      std::ranges::none_of(fields, [&](const Field& f) { return kind(f) == FieldKind::Vector; });
  std::ranges::stable_sort(fields, {}, [&](const Field& field) {
    const bool antiLeads =
        kind(field) == FieldKind::Fermion || (kind(field) == FieldKind::Ghost && !antighostLast);
    const bool late = kind(field) == FieldKind::Ghost ? field.anti != antiLeads : antiLeads && !field.anti;
    return std::tuple(kind(field), late, field.species, !field.anti);
  });
}

/// The term with the indices of its fields tied to those of the legs.
Term boundToLegs(Term term, const Legs& legs) {
  for (std::size_t i = 0; i < legs.size(); ++i) {
    for (std::size_t slot = 0; slot < legs[i].indices.size(); ++slot) {
      const Index index = term.fields[i].indices[slot];
      if (index.isDummy()) {
        term.rename(index, legs[i].indices[slot]);
      } else if (index) {
        term.factors.push_back(delta(index, legs[i].indices[slot]));
      }
    }
  }
  term.fields = {};
  return term;
}

}  // namespace

std::string typeOf(const Alphabet& alphabet, const std::vector<Field>& fields) {
  std::string type;
  for (const Field& field : fields) type += letter(alphabet.species[field.species].kind);
  return type;
}

bool isMassTerm(const Term& term) {
  return term.fields.size() == 2 && term.fields[0].derivative == 0 && term.fields[1].derivative == 0 &&
         term.fields[0].right == term.fields[1].right;
}

bool isScalarVectorMixing(const Alphabet& alphabet, const Term& term) {
  return term.fields.size() == 2 &&
         alphabet.species[term.fields[0].species].kind != alphabet.species[term.fields[1].species].kind;
}

Vertices extractVertices(Alphabet& alphabet, const Sum& lagrangian) {
  Vertices vertices;
  for (Term term : lagrangian) {
    sortAsLegs(alphabet, term.fields);
    const std::vector<Field> fields = term.fields;
    Legs legs;
    for (const Field& field : fields) {
      legs.push_back(alphabet.leg(field.species, static_cast<int>(legs.size()) + 1));
      legs.back().anti = field.anti;
    }
    const std::string type = typeOf(alphabet, legs);
    std::vector<Sum>& rows = vertices[legs];
    if (rows.empty()) rows.resize(std::max<std::size_t>(1, kinematicVector(type).size()));

    std::vector<int> order(fields.size());
    std::iota(order.begin(), order.end(), 0);
    do {
      bool fits = true;
      for (std::size_t i = 0; fits && i < fields.size(); ++i) {
        term.fields[i] = fields[order[i]];
        fits = term.fields[i].species == legs[i].species && term.fields[i].anti == legs[i].anti;
      }
      const std::optional<Placement> placement = fits ? place(type, term.fields) : std::nullopt;
      if (placement)
        rows[placement->row] +=
            GiNaC::I.mul(placement->weight) * contractColour(alphabet, boundToLegs(term, legs), legs);
    } while (std::ranges::next_permutation(order).found);
  }
  return vertices;
}

}  // namespace feynct
