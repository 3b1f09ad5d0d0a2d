// A field of the gauge basis is Φ = v + Σ c χ, as the model's mixings give it in particles or basis states χ.
// Then state_k = Σ_i conj(U[i, k]) particle_i, and a fermion with a phase Ph has f_L → conj(Ph) f_L and
// f_R → Ph f_R. Tadpoles and mass matrices are the factors in
//   L ⊃ T_a a - M²_ab a* b (scalars) + M²_ab a*·b (vectors) - (M_ab ā P_L b + h.c.) (fermions),
// with ½ before the mass terms of self-conjugate fields.
#include "derive/mass_basis/mass_basis.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "algebra/colour.hpp"
#include "derive/evaluate.hpp"
#include "derive/lagrangian/lagrangian.hpp"
#include "derive/vertices/vertices.hpp"
#include "model/names.hpp"

namespace feynct {
namespace {

/// Why a term cannot be part of a field; empty if it can.
std::string mixingFault(const Alphabet& alphabet, const Field& field, const Term& term) {
  const Species& species = alphabet.species[field.species];
  if (term.fields.empty()) {
    return species.kind == FieldKind::Scalar && species.colour == 1
               ? ""
               : "only a colourless scalar can have a vev";
  }
  if (term.fields.size() > 1) return "a mixing is linear in the fields";
  const Field& part = term.fields[0];
  const std::string& name = alphabet.species[part.species].name;
  if (alphabet.species[part.species].kind != species.kind)
    return "'" + name + "' has another spin than '" + species.name + "'";
  if (part.right) return "'" + species.name + "' is left-handed: use Left[f] and Conjugate[Right[f]]";
  if (alphabet.colourOf(part) != species.colour)
    return "'" + name + "' enters with another colour than '" + species.name + "' has";
  return "";
}

Field withFirstColour(Field field) {
  if (field.indices[Field::kColour]) field.indices[Field::kColour] = Index::value(1);
  return field;
}

}  // namespace

MassBasis::MassBasis(Context& context) : context_(context) {
  for (const Assignment& mixing : context.model.mixings) addMixing(mixing);
  for (const ParticleSpec& particle : context.model.particles) {
    if (particle.basis) addRotation(particle, *particle.basis, false);
    if (particle.antiBasis) addRotation(particle, *particle.antiBasis, true);
  }
}

void MassBasis::add(Table& table, const Field& pattern, const Sum& value) const {
  const Alphabet& alphabet = context_.alphabet;
  const Sum closed = collect(alphabet, summed(value, {pattern.indices.begin(), pattern.indices.end()}));
  table[{pattern.species, false}] = {pattern, closed};
  if (!alphabet.species[pattern.species].selfConjugate) {
    table[{pattern.species, true}] = {conjugate(alphabet, pattern), conjugate(alphabet, closed)};
  }
}

void MassBasis::addMixing(const Assignment& mixing) {
  Field field = context_.field(mixing.name);
  const FieldName& name = context_.origin(field.species);
  if (name.stage != FieldName::Stage::Gauge || mixing.name.isCall(Tag::Conjugate) ||
      variablesOf(context_.model, mixing.name).size() != mixing.name.size()) {
    throw InputError(mixing.name.where(),
                     "expected a field of the gauge basis, with a variable for each index");
  }
  if (mixings_.contains({field.species, false}))
    throw InputError(mixing.name.where(), "'" + mixing.name.name() + "' already has a mixing");
  const std::vector<Sum> components = evaluate(context_, mixing.value, {.massFields = true});
  if (std::ssize(components) != name.components) {
    throw InputError(mixing.value.where(), fmt::format("'{}' has {} components, not {}", mixing.name.name(),
                                                       name.components, components.size()));
  }
  for (std::size_t i = 0; i < components.size(); ++i, ++field.species) {
    const Location& where = (mixing.value.isCall(Tag::List) ? mixing.value[i] : mixing.value).where();
    for (const Term& term : components[i]) {
      if (const std::string fault = mixingFault(context_.alphabet, field, term); !fault.empty())
        throw InputError(where, fault);
    }
    if (context_.alphabet.species[field.species].selfConjugate && !context_.isReal(components[i])) {
      throw InputError(where, "'" + mixing.name.name() + "' is real, so this must equal its conjugate");
    }
    add(mixings_, field, components[i]);
  }
}

void MassBasis::addRotation(const ParticleSpec& particle, const Basis& basis, bool ofAnti) {
  const std::vector<Field> rows = context_.particlesOfRows(particle, ofAnti);
  Field target = context_.particle(particle.name);
  target.anti = ofAnti;
  // The particle's first index is summed over, whatever the states call theirs.
  const Expr own = basis.width > 0
                       ? context_.hiddenVariable(context_.model.typeOfVariable(particle.name[0])->name, 1)
                   : particle.name.isCall() ? particle.name[0]
                                            : Expr();
  if (basis.width > 0) target.indices[0] = context_.index(own, {});
  for (int k = 0; k < std::ssize(basis.states); ++k) {
    const Expr column = basis.width > 0
                            ? basis.states[k][0] + Expr::integer(static_cast<std::int64_t>(k) * basis.width)
                            : Expr::integer(k + 1);
    const auto share = [&](const Expr& row, const Field& of) {
      return conjugate(context_.alphabet, asSum(context_.factor(matrixElement(basis, row, column)))) *
             asSum(of);
    };
    Sum value = particle.name.isCall() ? share(own, target) : Sum{};
    for (int row = 0; row < std::ssize(rows); ++row) {
      if (!particle.name.isCall() || rows[row].species != target.species)
        value += share(Expr::integer(row + 1), rows[row]);
    }
    add(rotations_, context_.field(basis.states[k]), value);
  }
}

Sum MassBasis::withVectorsRotated(Sum sum) const {
  Table ofVectors = rotations_;
  std::erase_if(ofVectors, [&](const auto& entry) {
    return context_.alphabet.species[entry.first.first].kind != FieldKind::Vector;
  });
  return substituted(std::move(sum), ofVectors);
}

Sum MassBasis::vevOf(Sum sum) const {
  return select(mixed(std::move(sum)), [](const Term& term) { return term.fields.empty(); });
}

Sum MassBasis::kineticTermsOfUnusedStates() const {
  Sum sum;
  for (const ParticleSpec& particle : context_.model.particles) {
    for (const std::optional<Basis>& basis : {particle.basis, particle.antiBasis}) {
      for (int k = 1; basis && k <= basis->unusedStates; ++k) {
        Field state = context_.field(basis->states[basis->states.size() - k]);
        if (Index& colour = state.indices[Field::kColour]) colour.kind = Index::Kind::Free;
        sum += summed(asSum(conjugate(context_.alphabet, state)) * asSum(state));
      }
    }
  }
  return rotated(std::move(sum));
}

void MassBasis::addVev(const Field& field, const Sum& vev) {
  const Substitution before = mixings_.at({field.species, false});
  add(mixings_, before.pattern, before.value + vev);
}

// One field per term in each round, since collecting in between keeps the powers of a sum small.
Sum MassBasis::substituted(Sum sum, const Table& table) const {
  double expanded = 0;
  for (const Term& term : sum) {
    double count = 1;
    for (const Field& field : term.fields) {
      const auto found = table.find({field.species, field.anti});
      if (found != table.end()) count *= static_cast<double>(found->second.value.size());
    }
    expanded += count;
  }
  checkTermCount(context_.model, expanded);
  for (bool changed = true; changed;) {
    changed = false;
    Sum next;
    for (Term& term : sum) {
      const auto field = std::ranges::find_if(term.fields, [&](const Field& f) {
        return table.contains({f.species, f.anti});
      });
      if (field == term.fields.end()) {
        next.push_back(std::move(term));
        continue;
      }
      changed = true;
      for (const Term& value : table.at({field->species, field->anti}).at(*field)) {
        next.push_back(withFieldReplaced(term, field - term.fields.begin(), value));
      }
    }
    sum = changed ? collect(context_.alphabet, std::move(next)) : std::move(next);
  }
  return sum;
}

Sum MassBasis::rephased(Sum sum) const {
  const std::vector<ParticleSpec>& particles = context_.model.particles;
  if (std::ranges::none_of(particles, [](const ParticleSpec& p) { return p.phase.has_value(); })) return sum;
  for (Term& term : sum) {
    for (const Field& field : term.fields) {
      if (field.species >= particles.size()) continue;
      const std::optional<Expr>& phase = particles[field.species].phase;
      if (phase && phase->isSymbol()) {
        term.coefficient *=
            GiNaC::pow(context_.alphabet.symbol(*phase, Alphabet::Reality::Phase), field.right ? 1 : -1);
      } else if (phase) {
        Factor& factor = term.factors.emplace_back(context_.factor(*phase));
        std::copy_n(field.indices.begin(), phase->size(), factor.indices.begin());
        factor.power = static_cast<std::int16_t>(field.right ? 1 : -1);
      }
    }
  }
  return collect(context_.alphabet, std::move(sum));
}

Sum withoutOptionalMixing(const Context& context, Sum sum) {
  for (Term& term : sum) {
    for (Factor& factor : term.factors) {
      const ParameterSpec* parameter = context.findParameter(context.alphabet.heads[factor.head].name);
      if (parameter != nullptr && !parameter->switchName.empty())
        factor = delta(factor.indices[0], factor.indices[1]);
    }
  }
  return collect(context.alphabet, std::move(sum));
}

Sum withMixingWhereFlavoursMix(const Context& context, const Sum& sum) {
  const auto mixesFlavours = [&](const Term& term) {
    const std::optional<Basis>& basis =
        context.model.particles[context.origin(term.fields[0].species).owner].basis;
    return basis && basis->width > 0;
  };
  return withoutOptionalMixing(context, select(sum, std::not_fn(mixesFlavours))) + select(sum, mixesFlavours);
}

MassTerms::MassTerms(Context& context, const MassBasis& basis, const Sum& mixed)
    : context_(context),
      withOptionalMixing_(select(mixed, [](const Term& t) { return t.fields.size() == 1 || isMassTerm(t); })),
      mixed_(withMixingWhereFlavoursMix(context, withOptionalMixing_)),
      rotated_(basis.rotated(mixed_)),
      withVectors_(basis.withVectorsRotated(
          select(mixed, [&](const Term& t) { return isScalarVectorMixing(context.alphabet, t); }))) {}

Sum MassTerms::mixingWithVector(const Field& vector, const Field& state) const {
  return bilinearFactor(context_.alphabet, withVectors_, conjugate(context_.alphabet, vector), state);
}

const Sum& MassTerms::termsFor(const Field& a, const Field& b) const {
  const auto isState = [this](const Field& f) {
    return context_.origin(f.species).stage == FieldName::Stage::Basis;
  };
  return isState(a) || isState(b) ? mixed_ : rotated_;
}

Sum MassTerms::tadpole(const Field& field) const {
  const Sum linear = select(termsFor(field, field), [](const Term& term) { return term.fields.size() == 1; });
  return collect(context_.alphabet, fieldDerivative(linear, field));
}

Sum MassTerms::mass(const Field& a, const Field& b) const {
  return massEntry(context_, termsFor(a, b), a, b);
}

Sum MassTerms::unrotatedMass(const Field& a, const Field& b) const {
  return massEntry(
      context_,
      context_.model.particles[context_.origin(a.species).owner].derived ? withOptionalMixing_ : mixed_, a,
      b);
}

Sum massEntry(const Context& context, const Sum& massTerms, Field a, Field b) {
  const FieldKind kind = context.alphabet.species[a.species].kind;
  if (kind != FieldKind::Fermion || context.origin(a.species).stage == FieldName::Stage::Particle)
    a = conjugate(context.alphabet, a);
  a.right = b.right = false;
  return collect(context.alphabet, GiNaC::ex(kind == FieldKind::Vector ? 1 : -1) *
                                       bilinearFactor(context.alphabet, massTerms, a, b));
}

Sum bilinearFactor(const Alphabet& alphabet, const Sum& terms, const Field& a, const Field& b) {
  const Sum ofBoth = select(terms, [&](const Term& term) {
    return term.fields.size() == 2 &&
           std::minmax(term.fields[0].species, term.fields[1].species) == std::minmax(a.species, b.species);
  });
  Sum factor = fieldDerivative(fieldDerivative(ofBoth, withFirstColour(a)), withFirstColour(b));
  if (a.indices[Field::kColour])
    factor = mapped(collect(alphabet, std::move(factor)),
                    [&](const Term& term) { return withColourFactor(alphabet, term); });
  return collect(alphabet, std::move(factor));
}

bool isDiagonalIn(const Sum& factor, Index a, Index b) {
  return a == b || std::ranges::all_of(factor, [&](const Term& term) {
           return std::ranges::any_of(term.factors, [&](const Factor& tie) {
             const Index first = tie.indices[0];
             return tie == delta(first, std::max(a, b)) &&
                    (first == std::min(a, b) || holds(term.factors, delta(first, std::min(a, b))));
           });
         });
}

}  // namespace feynct
