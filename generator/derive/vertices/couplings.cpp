// With the bare parameters p + δp and the bare fields a + ½ Σ_b Z_ab b, a vertex C0 has the counterterm
//   C1 = Σ_p (∂C0/∂p) δp + ½ Σ_(legs b) Σ_a Z_ab C0(leg b replaced by a),   with Zbar on a conjugate leg.
// For two legs of one spin, C0 is that of the free Lagrangian L_free, and the mass counterterm stands for the
// first sum. Ghost vertices come from ghosts.cpp. The residuals, which must vanish, are the terms of
// L - L_free with one or two fields, but for the mixing of a Goldstone boson with its vector.
#include "derive/vertices/couplings.hpp"

#include <algorithm>

#include "derive/evaluate.hpp"

namespace feynct {
namespace {

/// All but the free Lagrangian and the tadpoles.
bool isInteraction(const Alphabet& alphabet, const Term& term) {
  return term.fields.size() > 2 || typeOf(alphabet, term.fields) == "SV";
}

Coupling entryFor(const Context& context, const Legs& legs) {
  Coupling coupling;
  for (const Field& field : legs) {
    Leg leg{field.species, field.anti, {}};
    for (const Index& index : field.indices) {
      if (index) leg.indices.push_back(context.alphabet.spell(index));
    }
    coupling.legs.push_back(std::move(leg));
  }
  return coupling;
}

Residual residualOf(const Context& context, const Legs& legs, bool isMass) {
  std::string names;
  for (const Field& leg : legs)
    names += (names.empty() ? "" : " and ") + context.alphabet.species[leg.species].name;
  Residual residual{"kinetic",
                    "the kinetic term of " + names + " is not canonical: the mixings are not unitary",
                    entryFor(context, legs)};
  residual.values.where = context.model.particles[legs[0].species].name.where();
  if (legs.size() == 1) {
    residual.check = "tadpole";
    residual.message =
        "the tree-level tadpole of " + names + " does not vanish: the vevs are not at a minimum";
  } else if (typeOf(context.alphabet, legs) == "SV") {
    residual.message = names + " mix, but the scalar is not declared as the vector's Goldstone boson";
  } else if (isMass) {
    residual.check = "mass";
    residual.message = legs[0].species != legs[1].species
                           ? "the mixings do not diagonalize the mass matrix: " + names + " still mix"
                           : "the mixings do not diagonalize the mass matrix of " +
                                 context.alphabet.species[legs[0].species].name + " to its declared mass";
  }
  return residual;
}

bool isGoldstoneMixing(Context& context, const Term& term) {
  if (typeOf(context.alphabet, term.fields) != "SV") return false;
  const std::optional<Expr>& vector = context.model.particles[term.fields[0].species].goldstoneOf;
  return vector && context.particle(*vector).species == term.fields[1].species;
}

/// Σ_k U[a, k] U*[b, k], for the mixing matrix of the class that both legs are of.
Sum mixingSum(Context& context, const Basis& basis, const Field& anti, const Field& particle) {
  const Expr& name = context.model.particles[anti.species].name;
  const auto element = [&](const Field& leg, int column) {
    Renaming indices;
    for (std::size_t slot = 0; slot < name.size(); ++slot)
      indices.emplace_back(context.index(name[slot], name.where()), leg.indices[slot]);
    return renamed(asSum(context.factor(matrixElement(basis, name[0], Expr::integer(column)))), indices);
  };
  Sum sum;
  for (int k = 1; k <= std::ssize(basis.states); ++k)
    sum += element(anti, k) * conjugate(context.alphabet, element(particle, k));
  return sum;
}

/// Whether a term depends on the flavours of two legs of one class, beyond the deltas that make them equal.
bool dependsOnFlavour(const Term& term, const Field& a, const Field& b) {
  for (std::size_t slot = 1; slot < Field::kColour && a.indices[slot]; ++slot) {
    const auto holdsIndex = [&](const Factor& factor) {
      return holds(factor.indices, a.indices[slot]) || holds(factor.indices, b.indices[slot]);
    };
    if (std::ranges::count_if(term.factors, holdsIndex) > 1) return true;
  }
  return false;
}

/// Undoes unitarity where scalars mix within each flavour, and the factor of the delta depends on the
/// flavour. Add-ons of FeynArts that let the flavours mix put a larger matrix in place of U, and there the
/// sum is no delta.
Sum withMixingSums(Context& context, const Legs& legs, Sum sum) {
  for (const Field& anti : legs) {
    const ParticleSpec& spec = context.model.particles[anti.species];
    if (!anti.anti || spec.kind != FieldKind::Scalar || !spec.basis || spec.derived) continue;
    for (const Field& particle : legs) {
      if (particle.anti || particle.species != anti.species) continue;
      const auto [first, second] = std::minmax(anti.indices[0], particle.indices[0]);
      Sum kept, opened;
      for (Term& term : sum) {
        const bool opens =
            dependsOnFlavour(term, anti, particle) && std::erase(term.factors, delta(first, second)) > 0;
        (opens ? opened : kept).push_back(std::move(term));
      }
      sum = std::move(kept);
      if (opened.empty()) continue;
      sum = context.simplifier.withNormalCoefficients(
          std::move(sum) + opened * mixingSum(context, *spec.basis, anti, particle));
    }
  }
  return sum;
}

}  // namespace

namespace {

/// The rows of derived matrices leave just M V*·∂G of the mixing with vectors, which the algebra cannot tell.
void simplifyGoldstoneMixing(Context& context, Sum& tree) {
  const auto isInMatrix = [&](const ParticleSpec& particle) {
    return particle.derived && (particle.basis || particle.isPartner);
  };
  std::erase_if(tree, [&](const Term& term) {
    return isScalarVectorMixing(context.alphabet, term) &&
           isInMatrix(context.model.particles[term.fields[0].species]);
  });
  for (const ParticleSpec& particle : context.model.particles) {
    if (!particle.goldstoneOf || !isInMatrix(particle)) continue;
    Field scalar = context.particle(particle.name),
          vector = conjugate(context.alphabet, context.particle(*particle.goldstoneOf));
    scalar.derivative = vector.lorentz = 1;
    const Sum term = evaluateScalar(context, particle.mass) * asSum(scalar) * asSum(vector);
    tree +=
        collect(context.alphabet, particle.selfConjugate ? term : term + conjugate(context.alphabet, term));
  }
}

}  // namespace

Couplings deriveCouplings(Context& context, const MassBasis& basis, const Sum& bareLagrangian,
                          const Sum& massCounterterms, ParameterShifts& shifts,
                          const FieldRenormalization& fields, ConstantRelations& relations) {
  Alphabet& alphabet = context.alphabet;

  const Sum bare = select(bareLagrangian, [&](const Term& term) { return isInteraction(alphabet, term); });
  Sum tree = shifts.tree(bare);
  simplifyGoldstoneMixing(context, tree);
  TwoOrders ghosts = ghostLagrangian(context, basis, tree, shifts, fields);
  // Constants that the scheme sets to zero make no vertex, but stay in the free Lagrangian.
  Sum counterterms;
  if (!context.model.treeLevel) {
    counterterms = shifts.shift(bare) + fields.change(tree) + std::move(ghosts.counterterm);
    std::erase_if(counterterms, [&](const Term& term) { return relations.holdsZeroConstant(term); });
    counterterms += fields.change(freeLagrangian(context)) + massCounterterms;
  }
  tree += std::move(ghosts.tree);
  std::erase_if(tree, [](const Term& term) { return term.fields.size() < 3; });

  Couplings couplings;
  const auto addOrder = [&](const Sum& terms, Sum TwoOrders::*order) {
    for (auto& [legs, rows] : extractVertices(alphabet, terms)) {
      std::vector<TwoOrders>& entry = couplings[legs];
      entry.resize(rows.size());
      for (std::size_t i = 0; i < rows.size(); ++i) entry[i].*order = context.simplify(std::move(rows[i]));
    }
  };
  addOrder(tree, &TwoOrders::tree);
  addOrder(collect(alphabet, std::move(counterterms)), &TwoOrders::counterterm);

  for (auto& [legs, rows] : couplings) {
    if (legs.size() == 2 && typeOf(alphabet, legs) != "SV") continue;
    for (TwoOrders& row : rows) {
      if (row.tree.empty() && relations.vanishes(row.counterterm)) row.counterterm.clear();
    }
  }
  std::erase_if(couplings, [](const auto& entry) {
    return std::ranges::all_of(
        entry.second, [](const TwoOrders& row) { return row.tree.empty() && row.counterterm.empty(); });
  });
  return couplings;
}

std::vector<Residual> deriveResiduals(Context& context, const Sum& treeLagrangian) {
  Alphabet& alphabet = context.alphabet;
  const Sum derived = withMixingWhereFlavoursMix(
      context, select(treeLagrangian, [&](const Term& term) {
        return (term.fields.size() == 1 || term.fields.size() == 2) && !isGoldstoneMixing(context, term);
      }));
  std::set<std::tuple<int, bool, bool>> present;
  std::set<int> presentClasses;
  for (const Term& term : derived) {
    for (const Field& field : term.fields) {
      present.emplace(field.species, field.anti, field.right);
      presentClasses.insert(field.species);
    }
  }
  for (int i = 0; i < std::ssize(context.model.particles); ++i) {
    const ParticleSpec& particle = context.model.particles[i];
    if (particle.kind != FieldKind::Ghost && !presentClasses.contains(i)) {
      throw InputError(particle.name.where(), "'" + particle.name.name() + "' is in none of the mixings");
    }
  }
  // A massless fermion may lack one handedness.
  const Sum declared = select(freeLagrangian(context), [&](const Term& term) {
    const Field& field = term.fields[0];
    return isMassTerm(term) || present.contains({field.species, field.anti, field.right});
  });

  std::vector<Residual> residuals;
  for (const bool isMass : {false, true}) {
    const Sum part =
        select(derived - declared, [isMass](const Term& term) { return isMassTerm(term) == isMass; });
    for (auto& [legs, rows] : extractVertices(alphabet, part)) {
      Residual residual = residualOf(context, legs, isMass);
      for (Sum& row : rows) residual.values.rows.push_back({context.write(std::move(row))});
      if (hasTreeValue(residual.values)) residuals.push_back(std::move(residual));
    }
  }
  return residuals;
}

std::vector<Coupling> writeCouplings(Context& context, const Couplings& couplings,
                                     const std::vector<std::pair<Expr, Expr>>& spellings) {
  // Couplings share many of their sums, and go on doing so.
  std::unordered_map<Expr, Expr> sums;
  const std::function<std::optional<Expr>(const Expr&)> respell = [&](const Expr& e) -> std::optional<Expr> {
    if (spellings.empty() || !e.isCall()) return e;
    if (e.isCall(Tag::Plus)) {
      if (const auto known = sums.find(e); known != sums.end()) return known->second;
      std::vector<Expr> terms = mapped(e.args(), [&](const Expr& term) { return replace(term, respell); });
      return sums[e] = terms == e.args() ? e : Expr::call(Tag::Plus, std::move(terms));
    }
    for (const auto& [spelling, parameter] : spellings) {
      if (e.tag() != Tag::Name || !e.isCall(parameter.name(), parameter.size())) continue;
      return Expr::call(spelling.head(), {Expr::call(spelling[0].head(), {spelling[0][0], list(e.args())})});
    }
    return std::nullopt;
  };
  auto order = mapped(couplings, [](const auto& entry) { return &entry; });
  std::ranges::stable_sort(order, {}, [&](const auto* entry) {
    return std::pair(entry->first.size(), typeOf(context.alphabet, entry->first));
  });
  std::vector<Coupling> written;
  for (const auto* entry : order) {
    written.push_back(entryFor(context, entry->first));
    for (const TwoOrders& row : entry->second) {
      const Sum tree = withMixingSums(context, entry->first, row.tree);
      written.back().rows.push_back({replace(context.writer().write(tree), respell),
                                     replace(context.writer().write(row.counterterm), respell)});
    }
  }
  return written;
}

}  // namespace feynct
