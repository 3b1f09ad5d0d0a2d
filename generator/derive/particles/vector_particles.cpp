// An unbroken generator Σ c_A T^A has a massless vector in the direction n with G n = c, where G holds the
// gauge couplings. It stands in the mixings as e n, with e = 1/|n|, so that its couplings are e × charge. The
// massive vectors are the other rows of a matrix. Each has ghosts, and a Goldstone boson among the scalars.
#include <span>

#include "algebra/sampler.hpp"
#include "derive/evaluate.hpp"
#include "derive/particles/particle_maker.hpp"
#include "model/names.hpp"

namespace feynct {
namespace {

/// Σ_V n_V V, in the gauge basis.
Sum directionOf(Context& context, const Vacuum& vacuum, const Tensor& generator) {
  std::map<int, GiNaC::ex> abelian;  // What later vectors contribute to the charge of a U(1), by group.
  Sum sum;
  for (int k = static_cast<int>(vacuum.generators.size()) - 1; k >= 0; --k) {
    const Generator& one = vacuum.generators[k];
    const GaugeGroup& group = context.model.groups[one.group];
    const GiNaC::ex c = generator.contains({k}) ? exactNumber(generator.at({k})) : 0;
    const GiNaC::ex n = ((c - abelian[one.group]) *
                         reciprocal(context, evaluateCoefficient(context, group.coupling.value_or(Expr()))))
                            .expand();
    for (const auto& [other, coupling] : group.kineticMixing)
      abelian[other] += evaluateCoefficient(context, coupling) * n;
    sum += n * asSum(adjointField(context, group.boson, one));
  }
  return sum;
}

}  // namespace

std::vector<std::vector<Sum>> ParticleMaker::masslessDirections(const StateBlock& block,
                                                                bool& startsWithCharge) {
  const Alphabet& alphabet = context_.alphabet;
  if (specOf(block.states[0]).colour != 1) return {{asSum(1)}};
  Sampler sampler(alphabet);
  Span span;
  std::vector<std::vector<Sum>> directions;
  for (const Tensor& generator : vacuum_.unbroken) {
    const Sum all = context_.simplify(graph_.basis().mixed(directionOf(context_, vacuum_, generator)));
    const auto components = mapped(block.states, [&](const Field& state) {
      return conjugate(alphabet, collect(alphabet, fieldDerivative(all, state)));
    });
    if (!span.add(sampler.values(components))) continue;
    directions.push_back(components);
    const auto isInBlock = [&](const Term& term) {
      return holds(block.states, term.fields[0].species, &Field::species);
    };
    if (generator == vacuum_.charge) startsWithCharge = std::ranges::all_of(all, isInBlock);
  }
  return directions;
}

/// By the method of Gram and Schmidt. Lengths and overlaps become parameters without a counterterm.
std::vector<std::vector<Expr>> ParticleMaker::orthonormalRows(const std::vector<std::vector<Sum>>& directions,
                                                              const std::vector<ParticleSpec>& vectors) {
  Sampler sampler(context_.alphabet);
  Span span;
  std::vector<std::vector<Expr>> rows;
  for (std::size_t k = 0; k < directions.size(); ++k) {
    const ParticleSpec& vector = vectors[k];
    const auto scalarProduct = [&](const std::vector<Expr>& a, const std::vector<Expr>& b) {
      Expr sum;
      for (std::size_t s = 0; s < a.size(); ++s) {
        if (!a[s].isZero())
          sum = sum + (!vector.selfConjugate ? conjugateOf(a[s]) * b[s]
                       : a[s] == b[s]        ? power(a[s], Expr::integer(2))
                                             : a[s] * b[s]);
      }
      return sum;
    };
    const auto parameter = [&](const std::string& name, const std::string& description, const Expr& value,
                               bool complex) {
      const Expr symbol = freshName(model_, name, vector.name.where());
      model_.parameters.push_back(
          {.name = symbol, .complex = complex, .description = description, .value = value, .shift = Expr()});
      return model_.parameters.back().name;
    };
    const std::vector<Expr> direction =
        mapped(directions[k], [&](const Sum& sum) { return context_.write(sum); });
    std::vector<Expr> row = direction;
    for (std::size_t j = 0; j < k; ++j) {
      if (std::abs(overlap(span.orthonormal()[j], sampler.values(directions[k]))) < 1e-10) continue;
      const Expr share =
          parameter("o" + vectors[j].name.name() + vector.name.name(), "overlap of two massless vectors",
                    scalarProduct(rows[j], direction), !vector.selfConjugate);
      for (std::size_t s = 0; s < row.size(); ++s) row[s] = row[s] - share * rows[j][s];
    }
    span.add(sampler.values(directions[k]));
    const Expr scale = parameter("e" + vector.name.name(), "coupling of " + vector.name.name(),
                                 Expr::integer(1) / Expr::call(Tag::Sqrt, {scalarProduct(row, row)}), false);
    rows.push_back(mapped(row, [&](const Expr& element) { return scale * element; }));
  }
  return rows;
}

void ParticleMaker::addGhosts(const ParticleSpec& vector) {
  for (const bool anti : {false, true}) {
    if (anti && vector.selfConjugate) break;
    const Expr name = freshName(model_, "u" + vector.name.name() + (anti ? "c" : ""), vector.name.where(),
                                Visibility::ModelOnly);
    ParticleSpec ghost = provisionalParticle(name, FieldKind::Ghost, false, vector.colour, {});
    ghost.number = nextClass(FieldKind::Ghost);
    ghost.ghostOf = anti ? conjugateOf(vector.name) : vector.name;
    ghost.details = defaultDetails(ghost);
    ghost.details.description = "ghost of " + (anti ? vector.details.antiSymbol : vector.details.symbol);
    ghost.details.members = {{.name = name.name()}};
    add(std::move(ghost));
  }
}

void ParticleMaker::addVectors(int position) {
  constexpr int kGluonCode = 21, kPhotonCode = 22;
  const StateBlock& block = graph_.blocks()[position];
  std::vector<const ParticleSpec*> stated = statedIn(block);
  if (!block.changed) {
    for (const ParticleSpec* vector : stated) {
      if (!vector->mass.isZero()) massiveVectors_[position].push_back(vector->name);
    }
    return;
  }
  bool hasPhoton = false;
  const std::vector<std::vector<Sum>> directions = masslessDirections(block, hasPhoton);
  const std::size_t size = block.states.size(), massiveCount = size - directions.size();

  // The massive rows come first, and in either part the stated vectors that fit it.
  std::vector<const ParticleSpec*> olds(size);
  const auto place = [&](const ParticleSpec* vector, std::size_t from, std::size_t to) {
    const auto free = std::find(olds.begin() + static_cast<std::ptrdiff_t>(from),
                                olds.begin() + static_cast<std::ptrdiff_t>(to), nullptr) -
                      olds.begin();
    if (free < static_cast<std::ptrdiff_t>(to) && !holds(olds, vector)) olds[free] = vector;
  };
  for (const ParticleSpec* vector : stated)
    vector->mass.isZero() ? place(vector, massiveCount, size) : place(vector, 0, massiveCount);
  for (const ParticleSpec* vector : stated) place(vector, 0, size);
  std::vector<ParticleSpec> massive, massless;
  std::size_t next = stated.size();
  for (std::size_t row = 0; row < size; ++row) {
    const bool coloured = specOf(block.states[0]).colour != 1, photon = hasPhoton && row == massiveCount;
    const std::string name = olds[row] != nullptr ? ""
                             : coloured           ? "gluon"
                             : photon             ? "gamma"
                             : !stated.empty() || size == 1
                                 ? nameOfOriented(block.states[next++])
                                 : stateName(block.states[0]).name() + std::to_string(row + 1);
    ParticleSpec vector = particleFor(block, olds[row], name);
    if (olds[row] == nullptr) {
      vector.details.members = {memberOfOwn(vector, name, coloured ? kGluonCode : photon ? kPhotonCode : 0)};
      addGhosts(vector);
    }
    (row < massiveCount ? massive : massless).push_back(std::move(vector));
  }

  const std::vector<std::vector<Expr>> rows =
      size > 1 ? orthonormalRows(directions, massless)
               : std::vector(massless.size(), std::vector{Expr::integer(1)});
  Basis basis;
  if (size == 1 && massiveCount == 1)
    setMass(massive[0], graph_.mass(conjugate(context_.alphabet, block.states[0]), block.states[0]));
  if (size > 1 && massiveCount > 0) {
    basis = {
        mapped(block.states, [&](const Field& state) { return Expr::symbol(stateName(state).name() + "$"); }),
        computedName({"U", "Mix"}, massive[0])};
    for (const std::vector<Expr>& row : rows)
      basis.masslessRows.push_back(block.real ? row : mapped(row, conjugateOf));
    basis.leadingRows = static_cast<int>(std::ranges::count_if(
        std::span(olds).first(massiveCount), [](const ParticleSpec* old) { return old != nullptr; }));
    basis.leadingStates = static_cast<int>(stated.size());
    for (ParticleSpec& vector : massive) {
      if (vector.mass.isZero()) vector.mass = computedName({"M", "Mass"}, vector);
      vector.isPartner = &vector != massive.data();
      if (vector.isPartner) basis.partners.push_back(vector.name);
    }
    massive[0].basis = basis;
  }
  const bool losesMassless =
      std::ranges::any_of(stated, [](const ParticleSpec* old) { return old->mass.isZero(); });
  for (std::size_t s = 0; s < size; ++s) {
    Expr value = massive.empty() ? Expr() : size == 1 ? massive[0].name : basis.states[s];
    Replacement replacement{specOf(block.states[s]), {Expr::symbol(stateName(block.states[s]).name())}};
    for (std::size_t row = 0; row < massive.size(); ++row) {
      const Expr element = matrixElement(basis, Expr::integer(static_cast<int>(row) + 1),
                                         Expr::integer(static_cast<int>(s) + 1));
      replacement.parts.push_back({massive[row].name, size == 1 ? Expr::integer(1) : element});
    }
    for (std::size_t k = 0; k < massless.size(); ++k) {
      value = value + withFixedCouplings(rows[k][s]) * massless[k].name;
      replacement.parts.push_back({massless[k].name, rows[k][s]});
    }
    rewriting_.values[{block.states[s].species, block.states[s].anti}] = [value](const std::vector<Expr>&) {
      return value;
    };
    rewriting_.removed.insert(block.states[s].species);
    if (losesMassless) replacement.parts.clear();
    if (s < stated.size()) replacements_.push_back(std::move(replacement));
  }
  massiveVectors_[position] = mapped(massive, &ParticleSpec::name);
  for (const auto* vectors : {&massive, &massless})
    std::ranges::for_each(*vectors, [this](const ParticleSpec& vector) { add(vector); });
}

/// A mixing has no counterterm, though it holds gauge couplings.
Expr ParticleMaker::withFixedCouplings(const Expr& element) const {
  return replace(element, [&](const Expr& e) -> std::optional<Expr> {
    const bool compound = e.isCall(Tag::Sqrt) || (e.isCall(Tag::Power, 2) && e[0].isCall(Tag::Plus));
    if (!compound && (!e.isSymbol() || context_.findParameter(e.name()) == nullptr)) return std::nullopt;
    const ParameterSpec* parameter = context_.findParameter(e.name());
    return Expr::call(Tag::Fixed,
                      {parameter != nullptr && parameter->abbreviates ? *parameter->abbreviates : e});
  });
}

std::vector<ParticleSpec> ParticleMaker::goldstonesOf(const StateBlock& block) {
  std::vector<ParticleSpec> goldstones;
  for (const int vectors : block.vectors) {
    for (const Expr& vector : massiveVectors_[vectors]) {
      const auto stated = std::ranges::find_if(block.states, [&](const Field& state) {
        const std::optional<Expr>& of = specOf(state).goldstoneOf;
        return of && context_.alphabet.species[context_.particle(*of).species].name == vector.name();
      });
      const ParticleSpec* old = stated == block.states.end() ? nullptr : &specOf(*stated);
      ParticleSpec& goldstone = goldstones.emplace_back(particleFor(block, old, "G" + vector.name()));
      goldstone.goldstoneOf = vector;
      goldstone.mass = Expr();
      if (old != nullptr) continue;
      goldstone.details.members = {{.name = goldstone.name.name()}};
      if (goldstone.details.description.empty())
        goldstone.details.description = "Goldstone boson of " + vector.name();
    }
  }
  return goldstones;
}

}  // namespace feynct
