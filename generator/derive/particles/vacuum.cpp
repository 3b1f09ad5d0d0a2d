// The unbroken generators solve Σ_A c_A T^A v = 0 for all vevs v, with c = 0 for a U(1) with a mass. Unless
// the model states it, the electric charge is the first U(1) plus T3 of as few SU(2) as give each field with
// a vev a neutral component; or else a diagonal generator that the vevs, in the last components, leave
// unbroken.
#include "derive/particles/vacuum.hpp"

#include <fmt/format.h>

#include "algebra/group/generators.hpp"
#include "algebra/sampler.hpp"
#include "derive/evaluate.hpp"
#include "derive/lagrangian/invariant_terms.hpp"
#include "derive/mass_basis/electric_charge.hpp"
#include "derive/mass_basis/mass_basis.hpp"

namespace feynct {
namespace {

/// Σ_A c_A T^A, as a matrix on the components.
Tensor matrixOn(const Model& model, const std::vector<Generator>& generators, const Tensor& c,
                const Multiplet& multiplet, int generation = 0) {
  Tensor matrix;
  for (const auto& [at, factor] : c) {
    const Generator& generator = generators[at[0]];
    const auto irrep = multiplet.irreps.find(generator.group);
    if (irrep == multiplet.irreps.end()) {
      addTo(matrix, factor * multiplet.charge(model.groups[generator.group], generation).toDouble(),
            identityMatrix(multiplet.components));
      continue;
    }
    const Tensor own = slice(generatorsOf(irrep->second), generator.component);
    for (int row = 0; row < multiplet.components; ++row) {
      std::vector<int> indices = indicesOfComponent(multiplet, row);
      int& index = indices[std::distance(multiplet.irreps.begin(), irrep)];
      for (const auto& [column, element] : slice(own, index)) {
        index = column[0];
        addTo(matrix, factor * element, {{{row, componentWith(multiplet, indices)}, 1}});
      }
    }
  }
  return matrix;
}

Tensor applied(const Tensor& matrix, const Tensor& vector) {
  return contracted({{&vector, {1}}, {&matrix, {0, 1}}}, {0});
}

std::vector<Expr> flattened(const Expr& e) {
  if (!e.isCall(Tag::List)) return {e};
  std::vector<Expr> all;
  for (const Expr& item : e.args()) std::ranges::move(flattened(item), std::back_inserter(all));
  return all;
}

class VacuumFinder {
 public:
  explicit VacuumFinder(const Model& model) : context_(model), basis_(context_), sampler_(context_.alphabet) {
    vacuum_.generators = generators(model, true);
    std::erase_if(vacuum_.generators, [](const Generator& generator) { return bool(generator.colour); });
    for (int i = 0; i < std::ssize(model.multiplets); ++i) {
      const Multiplet& multiplet = model.multiplets[i];
      if (multiplet.kind == FieldKind::Scalar && hasMixing(model, multiplet)) addStatedVev(i);
      if (multiplet.vev) withVev_.push_back(i);
    }
  }

  Vacuum run() {
    const std::vector<Tensor> usual =
        model_.charge ? std::vector{statedCharge(*model_.charge)} : usualCharges();
    const auto fitting =
        std::ranges::find_if(usual, [&](const Tensor& charge) { return faultOf(charge) == nullptr; });
    if (model_.charge && fitting == usual.end()) failCharge(usual[0]);
    if (fitting != usual.end()) vacuum_.charge = *fitting;
    for (const int multiplet : withVev_) addVev(multiplet);
    if (fitting == usual.end()) chooseAnyCharge(usual);

    Span span;
    std::vector<Tensor> all;
    for (int k = 0; k < std::ssize(vacuum_.generators); ++k) all.push_back(unit(k));
    all = unbrokenAmong(all);
    all.insert(all.begin(), vacuum_.charge);
    std::ranges::copy_if(all, std::back_inserter(vacuum_.unbroken),
                         [&](const Tensor& c) { return span.add(c); });
    vacuum_.chargeFormula = spelt(vacuum_.charge);
    return std::move(vacuum_);
  }

 private:
  struct Vev {
    const Multiplet* multiplet = nullptr;
    int generation = 0;
    Tensor components;
  };

  Tensor unit(int generator) const { return {{{generator}, rationalScale(vacuum_.generators[generator])}}; }

  int positionOf(int group, int component) const {
    const auto found = std::ranges::find_if(
        vacuum_.generators, [&](const Generator& g) { return g.group == group && g.component == component; });
    return found == vacuum_.generators.end() ? -1 : static_cast<int>(found - vacuum_.generators.begin());
  }

  void addStatedVev(int position) {
    const Multiplet& multiplet = model_.multiplets[position];
    const auto ranges = mapped(multiplet.variables,
                               [&](const Expr& variable) { return model_.typeOfVariable(variable)->range; });
    for (const std::vector<int>& flavour : allTuples(ranges)) {
      std::vector<Sum> components;
      for (int k = 0; k < multiplet.components; ++k)
        components.push_back(
            basis_.vevOf(asSum(context_.alphabet.member(context_.firstSpecies(position) + k, flavour))));
      if (Tensor values = sampler_.values(components); !values.empty())
        vevs_.push_back({&multiplet, multiplet.generations() > 1 ? flavour[0] - 1 : 0, std::move(values)});
    }
  }

  Tensor statedCharge(const Expr& formula) {
    Tensor charge;
    for (int k = -1; k < std::ssize(vacuum_.generators); ++k) {
      const auto generator = [&](const Expr& e) -> std::optional<Sum> {
        const int group = model_.groupNamed(e.size() == 1 ? e[0] : e);
        if (group < 0) return std::nullopt;
        int position = e.isSymbol() && model_.groups[group].rank == 1 ? positionOf(group, 0) : -1;
        for (const int component : diagonalGenerators(model_.groups[group].rank)) {
          if (e.isCall("T" + std::to_string(component + 1))) position = positionOf(group, component);
        }
        if (position < 0)
          throw InputError(e.where(),
                           "expected a gauged U(1), or a diagonal generator such as T3[GROUP] or T8[GROUP] "
                           "that is not colour's");
        return asSum(position == k ? 1 : 0);
      };
      const Sum factor = evaluateScalar(context_, formula, {.other = generator});
      const bool isNumber = factor.empty() || (factor.size() == 1 && factor[0].factors.empty() &&
                                               factor[0].coefficient.evalf().info(GiNaC::info_flags::real) &&
                                               GiNaC::is_a<GiNaC::numeric>(factor[0].coefficient.evalf()));
      if (!isNumber || (k < 0 && !factor.empty()))
        throw InputError(formula.where(), "the charge is a sum of generators with real numbers as factors");
      addTo(charge, sampler_.value(factor), {{{k}, 1}});
    }
    return charge;
  }

  int firstAbelian() const {
    const auto found = std::ranges::find_if(
        vacuum_.generators, [&](const Generator& g) { return model_.groups[g.group].rank == 1; });
    return found == vacuum_.generators.end() ? -1 : static_cast<int>(found - vacuum_.generators.begin());
  }

  std::vector<Tensor> usualCharges() const {
    constexpr std::size_t kMostIsospins = 8;
    std::vector<int> isospins;
    for (int group = 0; group < std::ssize(model_.groups) && isospins.size() < kMostIsospins; ++group) {
      if (model_.groups[group].rank == 2 && model_.groups[group].coupling)
        isospins.push_back(positionOf(group, 2));
    }
    std::vector<Tensor> all;
    for (unsigned subset = 1; subset <= 1U << isospins.size(); ++subset) {
      Tensor& charge = all.emplace_back(firstAbelian() < 0 ? Tensor{} : unit(firstAbelian()));
      for (std::size_t k = 0; k < isospins.size(); ++k) addTo(charge, subset >> k & 1U, unit(isospins[k]));
    }
    std::stable_sort(all.begin(), all.end() - 1,
                     [](const Tensor& a, const Tensor& b) { return a.size() < b.size(); });
    std::erase_if(all, [&](const Tensor& charge) { return charge.empty() || dependsOnGeneration(charge); });
    return all;
  }

  bool dependsOnGeneration(const Tensor& charge) const {
    return std::ranges::any_of(model_.multiplets, [&](const Multiplet& multiplet) {
      for (int k = 1; k < multiplet.generations(); ++k) {
        if (matrixOn(model_, vacuum_.generators, charge, multiplet, k) !=
            matrixOn(model_, vacuum_.generators, charge, multiplet))
          return true;
      }
      return false;
    });
  }

  /// The vev of each component; nothing unless it is neutral.
  std::optional<std::vector<Expr>> neutralVev(const Multiplet& multiplet, const Tensor& charge) {
    const Tensor matrix = matrixOn(model_, vacuum_.generators, charge, multiplet);
    const Tensor states =
        multiplet.real ? identityMatrix(multiplet.components) : conjugated(statesOfDefiniteWeight(multiplet));
    std::vector<Expr> given = flattened(multiplet.vev.value_or(Expr()));
    if (std::ssize(given) != multiplet.components) {
      std::vector<Tensor> neutral;
      for (int w = 0; w < multiplet.components; ++w) {
        if (applied(matrix, slice(states, w)).empty()) neutral.push_back(slice(states, w));
      }
      if (given.size() == 1 && !neutral.empty()) neutral = {neutral.back()};
      if (neutral.size() != given.size()) return std::nullopt;
      const std::vector<Expr> values = std::exchange(given, std::vector<Expr>(multiplet.components));
      for (std::size_t k = 0; k < values.size(); ++k) {
        for (const auto& [at, share] : neutral[k])
          given[at[0]] = given[at[0]] + context_.write(asSum(exactNumber(share))) * values[k];
      }
    }
    return applied(matrix, sampled(given)).empty() ? std::optional(given) : std::nullopt;
  }

  Tensor sampled(const std::vector<Expr>& components) {
    return sampler_.values(mapped(components, [&](const Expr& e) { return evaluateScalar(context_, e); }));
  }

  /// The first field whose vev or mass breaks a charge; null if there is none.
  const Multiplet* faultOf(const Tensor& charge) {
    for (const Vev& vev : vevs_) {
      if (!applied(matrixOn(model_, vacuum_.generators, charge, *vev.multiplet, vev.generation),
                   vev.components)
               .empty())
        return vev.multiplet;
    }
    for (const Multiplet& multiplet : model_.multiplets) {
      if (multiplet.absorbedBy >= 0 && charge.contains({positionOf(multiplet.absorbedBy, 0)}))
        return &multiplet;
      if (multiplet.vev && !hasMixing(model_, multiplet) && !neutralVev(multiplet, charge)) return &multiplet;
    }
    return nullptr;
  }

  std::string spelt(const Tensor& charge) {
    std::vector<Expr> terms;
    for (const auto& [at, factor] : charge) {
      const Generator& generator = vacuum_.generators[at[0]];
      const Expr group = Expr::symbol(model_.groups[generator.group].name);
      terms.push_back(context_.write(asSum(exactNumber(factor))) *
                      (model_.groups[generator.group].rank == 1
                           ? group
                           : Expr::call(fmt::format("T{}", generator.component + 1), {group})));
    }
    return asUserText(plus(terms));
  }

  [[noreturn]] void failCharge(const Tensor& charge) {
    const Multiplet& multiplet = *faultOf(charge);
    throw InputError(multiplet.vev ? multiplet.vev->where() : multiplet.where,
                     fmt::format("the vev of '{}' breaks the electric charge {}: it needs a value for each "
                                 "neutral component, and there must be one. "
                                 "The key 'charge' states another charge, or 0",
                                 multiplet.name, spelt(charge)));
  }

  void addVev(int position) {
    const Multiplet& multiplet = model_.multiplets[position];
    const Location& where = multiplet.vev.value_or(Expr()).where();
    const std::optional<std::vector<Expr>> components = neutralVev(multiplet, vacuum_.charge);
    if (!components)
      throw InputError(
          where, fmt::format("expected one vev, one for each neutral component, or one for each of all {}",
                             multiplet.components));
    const Tensor values = sampled(*components);
    if (!hasMixing(model_, multiplet)) {
      vacuum_.vevs[position] = *components;
      return vevs_.push_back({&multiplet, 0, values});
    }
    const auto stated = std::ranges::find(vevs_, &multiplet, &Vev::multiplet);
    Tensor difference = stated == vevs_.end() ? Tensor{} : stated->components;
    addTo(difference, -1, values);
    if (!difference.empty())
      throw InputError(where, "the entry of 'mixings' gives '" + multiplet.name + "' another vev");
  }

  /// The combinations of some generators that are unbroken.
  std::vector<Tensor> unbrokenAmong(const std::vector<Tensor>& candidates) const {
    std::map<std::vector<int>, Tensor> rows;
    for (int k = 0; k < std::ssize(candidates); ++k) {
      for (int number = 0; const Vev& vev : vevs_) {
        for (const auto& [at, value] :
             applied(matrixOn(model_, vacuum_.generators, candidates[k], *vev.multiplet, vev.generation),
                     vev.components)) {
          rows[{number, at[0], 0}][{k}] = value.real();
          rows[{number, at[0], 1}][{k}] = value.imag();
        }
        ++number;
      }
      for (const auto& [at, value] : candidates[k]) {
        if (model_.groups[vacuum_.generators[at[0]].group].mass) rows[at][{k}] = value;
      }
    }
    return mapped(nullSpace(mapped(rows, [](const auto& row) { return row.second; }),
                            static_cast<int>(candidates.size())),
                  [&](const Tensor& solution) {
                    Tensor combination;
                    for (const auto& [at, factor] : solution) addTo(combination, factor, candidates[at[0]]);
                    requireExact(combination);
                    return combination;
                  });
  }

  void requireExact(const Tensor& combination) const {
    try {
      for (const auto& entry : combination) exactNumber(entry.second);
    } catch (const InputError&) {
      const Multiplet& last = *vevs_.back().multiplet;
      throw InputError(last.vev.value_or(Expr::symbol("", last.where)).where(),
                       "which generators stay unbroken depends on the values of the vevs; use the gauge "
                       "symmetry to set as many of them to zero as it can");
    }
  }

  void chooseAnyCharge(const std::vector<Tensor>& usual) {
    std::vector<Tensor> diagonal;
    for (int k = static_cast<int>(vacuum_.generators.size()) - 1; k >= 0; --k) {
      const int rank = model_.groups[vacuum_.generators[k].group].rank;
      if (k != firstAbelian() &&
          (rank == 1 || holds(diagonalGenerators(rank), vacuum_.generators[k].component)))
        diagonal.push_back(unit(k));
    }
    if (firstAbelian() >= 0) diagonal.push_back(unit(firstAbelian()));
    diagonal = unbrokenAmong(diagonal);
    if (!diagonal.empty() && !dependsOnGeneration(diagonal.back())) vacuum_.charge = diagonal.back();
    if (usual.empty() || firstAbelian() < 0 || vacuum_.charge.contains({firstAbelian()})) return;
    const bool stated = std::ranges::any_of(
        model_.particles, [](const ParticleSpec& p) { return !declaredCharge(p).is_zero(); });
    // Where one vev leaves the usual charge unbroken and another does not, the second is likely a slip.
    const bool partly =
        usual[0].size() > 1 && std::ranges::any_of(vevs_, [&](const Vev& vev) {
          return vev.multiplet->components > 1 && !vev.multiplet->charges.empty() &&
                 applied(matrixOn(model_, vacuum_.generators, usual[0], *vev.multiplet), vev.components)
                     .empty();
        });
    if (stated || partly) failCharge(usual[0]);
  }

  Context context_;
  const Model& model_ = context_.model;
  MassBasis basis_;
  Sampler sampler_;
  Vacuum vacuum_;
  std::vector<int> withVev_;
  std::vector<Vev> vevs_;
};

}  // namespace

Expr Vacuum::chargeOf(const Model& model, const Multiplet& multiplet, const Tensor& state) const {
  const Tensor direction = conjugated(state);
  const GiNaC::ex value =
      exactNumber(overlap(direction, applied(matrixOn(model, generators, charge, multiplet), direction)));
  for (int k = 0; k < multiplet.generations(); ++k) {
    if (!value.info(GiNaC::info_flags::rational) ||
        matrixOn(model, generators, charge, multiplet, k) != matrixOn(model, generators, charge, multiplet))
      throw InputError(multiplet.where, "the electric charges of '" + multiplet.name +
                                            "' must be rational, and the same in all generations");
  }
  return toExpr(GiNaC::ex_to<GiNaC::numeric>(value));
}

Vacuum findVacuum(const Model& model) { return VacuumFinder(model).run(); }

Tensor statesOfDefiniteWeight(const Multiplet& multiplet) {
  Tensor states{{{0, 0}, 1}};
  for (const auto& entry : multiplet.irreps) {
    const int size = entry.second.dimension();
    for (const auto& [a, x] : std::exchange(states, {})) {
      for (const auto& [b, y] : weightStates(entry.second))
        states[{a[0] * size + b[0], a[1] * size + b[1]}] = x * y;
    }
  }
  return states;
}

bool hasMixing(const Model& model, const Multiplet& multiplet) {
  return std::ranges::any_of(model.mixings,
                             [&](const Assignment& mixing) { return mixing.name.name() == multiplet.name; });
}

std::string describeUnbroken(const Model& model, const Vacuum& vacuum) {
  std::vector<std::string> parts;
  Span unbroken;
  for (const Tensor& c : vacuum.unbroken) unbroken.add(c);
  std::size_t left = unbroken.size();
  for (int group = 0; group < std::ssize(model.groups); ++group) {
    bool whole = model.groups[group].coupling.has_value();
    for (int k = 0; k < std::ssize(vacuum.generators); ++k)
      whole = whole && (vacuum.generators[k].group != group || unbroken.holds({{{k}, 1}}));
    if (!whole) continue;
    parts.push_back(model.groups[group].name);
    if (group != model.colourGroup) left -= model.groups[group].generatorCount();
  }
  if (left > 0)
    parts.push_back(left == 1 ? "one further generator" : fmt::format("{} further generators", left));
  return parts.empty() ? "nothing" : joined(parts);
}

}  // namespace feynct
