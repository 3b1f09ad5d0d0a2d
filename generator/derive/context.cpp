// Maps each name of a model to a field, index or symbol of the algebra, and declares the masses, phases and
// unitary matrices that follow from mass terms. In loops, a ghost or Goldstone boson has its vector's mass.
#include "derive/context.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "derive/evaluate.hpp"
#include "model/names.hpp"
#include "syntax/printer.hpp"

namespace feynct {

Expr matrixElement(const Basis& basis, const Expr& row, const Expr& column) {
  return Expr::call(basis.matrix, {row, column}, basis.matrix.where());
}

Context::Context(Model described) : model(std::move(described)) {
  const auto isTaken = [this](const std::string& name) { return model.names.contains(name); };
  for (const IndexSpec& type : model.indices)
    alphabet.indexTypes.push_back({type.name, type.range, type.variables[0]});
  declareSpecies();
  for (std::size_t i = 0; i < model.parameters.size(); ++i) declareParameter(i);
  writer_ = std::make_unique<Writer>(alphabet, simplifier, isTaken);
  declareSpectrum();
  declareAngles();
  writer_ = std::make_unique<Writer>(alphabet, simplifier, isTaken);  // Now with the abbreviations.
}

int Context::indexType(const std::string& name) const {
  return static_cast<int>(std::ranges::find(alphabet.indexTypes, name, &Alphabet::IndexKind::name) -
                          alphabet.indexTypes.begin());
}

void Context::addSpecies(const Species& species, FieldName name) {
  if (species.flavours.size() > Field::kColour) {
    throw InputError(model.names.at(species.name), "a field may have at most three indices besides colour");
  }
  if (species.colour != 1) alphabet.colourType(species.colour);
  name.species = static_cast<int>(alphabet.species.size());
  fields_[species.name] = name;
  alphabet.species.insert(alphabet.species.end(), name.components, species);
  origins_.insert(origins_.end(), name.components, name);
}

void Context::declareSpecies() {
  using Stage = FieldName::Stage;
  for (int i = 0; i < std::ssize(model.particles); ++i) {
    const ParticleSpec& particle = model.particles[i];
    Species species{particle.name.name(), particle.kind, particle.selfConjugate, particle.colour, {}};
    for (const Expr& variable : particle.name.args()) species.flavours.push_back(index(variable, {}).type);
    addSpecies(species, {Stage::Particle, 0, 1, i});
  }
  for (int i = 0; i < std::ssize(model.particles); ++i) {
    for (const bool ofAnti : {false, true}) {
      const std::optional<Basis>& basis = ofAnti ? model.particles[i].antiBasis : model.particles[i].basis;
      for (int state = 0; basis && state < std::ssize(basis->states); ++state) {
        Species species = alphabet.species[i];
        species.name = basis->states[state].name();
        if (!species.flavours.empty()) species.flavours.erase(species.flavours.begin());
        if (basis->width > 0)
          species.flavours.insert(species.flavours.begin(), index(basis->states[state][0], {}).type);
        species.selfConjugate = species.selfConjugate && species.kind != FieldKind::Fermion;
        if (ofAnti) species.colour = conjugateColour(species.colour);
        addSpecies(species, {Stage::Basis, 0, 1, i, state + 1, ofAnti});
      }
    }
  }
  for (int i = 0; i < std::ssize(model.multiplets); ++i) {
    const Multiplet& multiplet = model.multiplets[i];
    Species species{multiplet.name, multiplet.kind, multiplet.real, multiplet.colour, {}};
    for (const std::string& type : multiplet.indices) species.flavours.push_back(indexType(type));
    addSpecies(species, {Stage::Gauge, 0, multiplet.components, i});
  }
}

void Context::declareHead(const Expr& name, Head head) {
  if (indicesOf(name).size() > Factor::kMaxIndices)
    throw InputError(name.where(), "a symbol may have at most five indices");
  head.name = name.name();
  head.outerIndices = name.isCall() ? static_cast<int>(name.head().size()) : 0;
  const auto [entry, isNew] = heads_.try_emplace(head.name, alphabet.heads.size(), name);
  if (isNew) alphabet.heads.push_back(head);
  Head& first = alphabet.heads[entry->second.first];
  first.columns.insert(head.columns.begin(), head.columns.end());
  if (std::tie(first.outerIndices, first.complex, first.unitary, first.hermitian) !=
          std::tie(head.outerIndices, head.complex, head.unitary, head.hermitian) ||
      !std::ranges::includes(first.columns, head.columns) || entry->second.second.size() != name.size()) {
    throw InputError(name.where(), fmt::format("'{}' has another type or count of indices at {}", head.name,
                                               toString(entry->second.second.where())));
  }
}

void Context::declareParameter(std::size_t position) {
  using Reality = Alphabet::Reality;
  const ParameterSpec& parameter = model.parameters[position];
  parameters_[parameter.name.name()].push_back(position);
  if (parameter.name.isCall()) {
    Head head{"", 0, parameter.complex, parameter.unitary, false, parameter.hermitian};
    const Expr& outer = parameter.name.head();
    if (parameter.unitary)
      head.columns[outer.isCall() && outer[0].isInteger() ? static_cast<int>(outer[0].numerator()) : 0] =
          model.typeOfVariable(parameter.name.args().back())->range;
    declareHead(parameter.name, head);
  } else {
    alphabet.symbol(parameter.name, parameter.phase     ? Reality::Phase
                                    : parameter.complex ? Reality::Complex
                                                        : Reality::Real);
  }
}

void Context::addParameter(ParameterSpec parameter) {
  model.parameters.push_back(std::move(parameter));
  declareParameter(model.parameters.size() - 1);
}

Expr Context::hiddenVariable(const std::string& type, int number) {
  const std::string name = fmt::format("{}${}", type, number);
  std::vector<std::string>& variables = std::ranges::find(model.indices, type, &IndexSpec::name)->variables;
  if (!holds(variables, name)) variables.push_back(name);
  return Expr::symbol(name);
}

void Context::addComputed(ParameterSpec parameter) {
  const ParameterSpec* first = findParameter(parameter.name.name());
  if (first == nullptr) declareName(model, parameter.name, Visibility::Exported);
  if (first != nullptr && (!first->fromMassMatrix || !parameter.name.isCall())) {
    throw InputError(parameter.name.where(),
                     "'" + parameter.name.name() +
                         "' follows from a mass matrix, so it cannot also be declared or used for another");
  }
  parameter.fromMassMatrix = true;
  addParameter(std::move(parameter));
}

void Context::declareMass(ParticleSpec& particle) {
  checkName(model, particle.mass, Visibility::Exported);
  for (const auto& variable : variablesOf(model, particle.mass)) {
    if (!contains(particle.name, Expr::symbol(variable.first))) {
      throw InputError(particle.mass.where(), "the particle has no index '" + variable.first + "'");
    }
  }
  const ParameterSpec* declared = findParameter(particle.mass.name());
  if (declared != nullptr && !declared->fromMassMatrix && !particle.basis && !particle.isPartner) {
    evaluateScalar(*this, particle.mass);
    if (declared->complex) throw InputError(particle.mass.where(), "a mass must be real");
    return;
  }
  if (variablesOf(model, particle.mass).size() != particle.name.size()) {
    throw InputError(particle.mass.where(),
                     "a mass that follows from the Lagrangian needs all of the particle's indices");
  }
  addComputed({.name = particle.mass, .description = "mass of " + particle.name.name(), .unit = "GeV"});
  if (particle.kind != FieldKind::Fermion || particle.basis) return;
  std::string name = "Ph" + particle.name.name();
  while (model.names.contains(name)) name += 'x';
  particle.phase = withIndices(Expr::symbol(name, particle.mass.where()), particle.name.args());
  addComputed({.name = *particle.phase,
               .complex = true,
               .phase = true,
               .description = "root of the phase of the mass term of " + particle.name.name()});
}

void Context::declareMatrix(const ParticleSpec& particle, const Basis& basis) {
  const int size = basis.columns();
  const IndexSpec* own = particle.name.isCall() ? model.typeOfVariable(particle.name[0]) : nullptr;
  const int ownRows = own != nullptr ? own->range : 0;
  const std::string columns =
      ownRows == size ? own->name : indexTypeWithRange(model, size, particle.name.where()).name;
  std::vector<Expr> rows;
  if (own != nullptr) rows.push_back(hiddenVariable(own->name, 1));
  for (int row = ownRows + 1; row <= size; ++row) rows.push_back(Expr::integer(row));
  for (const Expr& row : rows) {
    addComputed({.name = matrixElement(basis, row, hiddenVariable(columns, 2)),
                 .complex = particle.kind == FieldKind::Fermion || !particle.selfConjugate,
                 .unitary = true,
                 .description = "mixing matrix of " + particle.name.name()});
  }
}

std::vector<Field> Context::particlesOfRows(const ParticleSpec& owner, bool ofAnti) {
  std::vector<Field> rows;
  for (int row = 1; row <= (owner.name.isCall() ? model.typeOfVariable(owner.name[0])->range : 1); ++row) {
    rows.push_back(particle(owner.name));
    rows.back().anti = ofAnti;
    if (owner.name.isCall()) rows.back().indices[0] = Index::value(row);
  }
  for (const Expr& partner : owner.basis.value_or(Basis()).partners) rows.push_back(particle(partner));
  return rows;
}

void Context::declareSpectrum() {
  for (ParticleSpec& particle : model.particles) {
    if (particle.basis && particle.mass.isZero() && !particle.goldstoneOf)
      throw InputError(particle.name.where(), "a particle with a basis needs a name for its masses");
    if (!particle.goldstoneOf && !particle.ghostOf && !particle.mass.isZero()) declareMass(particle);
    for (const std::optional<Basis>& basis : {particle.basis, particle.antiBasis}) {
      if (basis) declareMatrix(particle, *basis);
    }
  }
  for (ParticleSpec& particle : model.particles) {
    const std::optional<Expr>& vector = particle.ghostOf ? particle.ghostOf : particle.goldstoneOf;
    if (!vector) continue;
    const ParticleSpec& boson = model.particles[this->particle(*vector).species];
    if (boson.kind != FieldKind::Vector || boson.colour != particle.colour) {
      throw InputError(vector->where(), "expected a vector boson of the same colour");
    }
    particle.mass = boson.mass;
    particle.details.gaugeParameter = boson.details.gaugeParameter;
  }
}

void Context::declareAngles() {
  std::vector<int> used;
  for (const Expr& angle : model.angles) {
    for (const Expr& name : angle.args()) {
      const GiNaC::ex symbol = evaluateCoefficient(*this, name);
      if (!GiNaC::is_a<GiNaC::symbol>(symbol) || !name.isSymbol() || findParameter(name.name())->complex ||
          holds(used, alphabet.numberOf(symbol))) {
        throw InputError(name.where(), "expected a real parameter that belongs to no other angle");
      }
      used.push_back(alphabet.numberOf(symbol));
    }
    alphabet.angles.push_back({used[used.size() - 2], used.back()});
  }
  for (const ParameterSpec& parameter : model.parameters) {
    if (!parameter.abbreviates) continue;
    const GiNaC::ex meaning = simplifier.normalForm(evaluateCoefficient(*this, *parameter.abbreviates));
    if (GiNaC::is_a<GiNaC::numeric>(meaning) ||
        (GiNaC::is_a<GiNaC::add>(meaning) && !meaning.info(GiNaC::info_flags::rational_polynomial))) {
      throw InputError(parameter.abbreviates->where(),
                       "expected a product of parameters, or a polynomial in them");
    }
    alphabet.abbreviations.push_back({parameter.name, meaning});
  }
}

const FieldName* Context::findField(const std::string& name) const {
  const auto found = fields_.find(name);
  return found == fields_.end() ? nullptr : &found->second;
}

bool Context::isField(const Expr& e) const {
  if (!e.isSymbol() && !e.isCall()) return false;
  return findField(e.name()) != nullptr ||
         (e.isCall() && e.name().size() == 1 &&
          std::string_view("FSVU").find(e.name()) != std::string_view::npos);
}

bool Context::isClass(const Expr& e) const {
  if (e.size() == 0) return false;
  const FieldName* name = findField(e.name());
  const bool fitsField = name != nullptr && alphabet.species[name->species].flavours.size() == e.size() &&
                         !e.args().back().isCall(Tag::List);
  return !fitsField &&
         std::ranges::any_of(model.particles, [&](const ParticleSpec& p) { return p.isClassOf(e); });
}

Field Context::field(const Expr& e) {
  if (e.isCall(Tag::Conjugate, 1)) return conjugate(alphabet, field(e[0]));
  if (!isField(e)) {
    if ((e.isSymbol() || e.isCall()) && !model.names.contains(e.name())) failUndeclared(e);
    throw InputError(e.where(), "expected a field, not '" + toString(e) + "'");
  }
  int species = 0;
  std::vector<Expr> indices = indicesOf(e);
  if (const FieldName* name = findField(e.name()); name != nullptr && !isClass(e)) {
    species = name->species;
  } else {
    const auto found =
        std::ranges::find_if(model.particles, [&](const ParticleSpec& p) { return p.isClassOf(e); });
    if (found == model.particles.end() || e.size() > 2)
      throw InputError(e.where(), "there is no class " + toString(e));
    species = static_cast<int>(found - model.particles.begin());
    indices = e.size() == 2 ? e[1].args() : std::vector<Expr>{};
  }
  Field result = alphabet.leg(species, 0);
  const std::vector<int>& types = alphabet.species[species].flavours;
  if (indices.size() != types.size()) {
    throw InputError(e.where(), fmt::format("'{}' takes {} indices, not {}", alphabet.species[species].name,
                                            types.size(), indices.size()));
  }
  for (std::size_t i = 0; i < types.size(); ++i) {
    const Index given = result.indices[i] = index(indices[i], e.where());
    const Alphabet::IndexKind& type = alphabet.indexTypes[types[i]];
    if (given.isValue() ? given.number > type.range : given.type != types[i]) {
      throw InputError(e.where(), fmt::format("index {} of '{}' must be a {} index", i + 1,
                                              alphabet.species[species].name, type.name));
    }
  }
  if (result.indices[Field::kColour]) result.indices[Field::kColour].kind = Index::Kind::Open;
  return result;
}

Field Context::particle(const Expr& e) {
  Field result = field(e);
  if (origin(result.species).stage != FieldName::Stage::Particle) {
    throw InputError(e.where(), "expected one of the model's particles, not '" + toString(e) + "'");
  }
  return result;
}

Expr Context::spell(const Field& particle) const {
  const ParticleSpec& spec = model.particles[particle.species];
  std::vector<Expr> flavours(spec.name.size());
  for (std::size_t i = 0; i < flavours.size(); ++i) flavours[i] = alphabet.spell(particle.indices[i]);
  const Expr name = fieldWith({spec.kind, spec.number}, flavours);
  return particle.anti ? -name : name;
}

Expr Context::ofMember(const Expr& e, const Field& particle) const {
  const ParticleSpec& spec = model.particles[particle.species];
  Bindings indices;
  for (std::size_t i = 0; i < spec.name.size(); ++i)
    indices[spec.name[i].name()] = alphabet.spell(particle.indices[i]);
  return substitute(e, indices);
}

Expr Context::loopMass(const Field& particle) const {
  return ofMember(model.particles[particle.species].mass, particle);
}

Expr Context::lagrangianMass(const Field& particle) const {
  return model.particles[particle.species].goldstoneOf ? Expr() : loopMass(particle);
}

const ParameterSpec* Context::findParameter(const std::string& name) const {
  const auto found = parameters_.find(name);
  return found == parameters_.end() ? nullptr : &model.parameters[found->second[0]];
}

std::optional<Renaming> Context::match(const Expr& pattern, const Factor& factor) {
  Renaming renaming;
  const std::vector<Expr> slots = indicesOf(pattern);
  for (std::size_t i = 0; i < slots.size(); ++i) {
    const Index wanted = index(slots[i], pattern.where());
    const Index given = factor.indices[i];
    const auto bound = std::ranges::find(renaming, wanted, &std::pair<Index, Index>::first);
    if (wanted.isValue() || bound != renaming.end()) {
      if (given != (wanted.isValue() ? wanted : bound->second)) return std::nullopt;
    } else if (given.isValue() ? given.number > alphabet.indexTypes[wanted.type].range
                               : given.type != wanted.type) {
      return std::nullopt;
    } else {
      renaming.emplace_back(wanted, given);
    }
  }
  return renaming;
}

std::optional<std::pair<const ParameterSpec*, Renaming>> Context::declarationOf(const Factor& factor) {
  const auto found = parameters_.find(alphabet.heads[factor.head].name);
  if (found == parameters_.end()) return std::nullopt;
  for (const std::size_t position : found->second) {
    if (auto renaming = match(model.parameters[position].name, factor))
      return {{&model.parameters[position], *renaming}};
  }
  return std::nullopt;
}

Factor Context::factor(const Expr& e) {
  const auto found = heads_.find(e.name());
  if (found == heads_.end()) failUndeclared(e);
  const auto& [head, form] = found->second;
  const std::vector<Expr> indices = indicesOf(e);
  if (indices.size() != indicesOf(form).size() || e.size() != form.size()) {
    throw InputError(e.where(), fmt::format("'{}' takes {} indices, not {}: it is declared at {}", e.name(),
                                            indicesOf(form).size(), indices.size(), toString(form.where())));
  }
  Factor result{static_cast<std::uint16_t>(head)};
  // The column of a unitary matrix may be a variable with a smaller range, plus a number.
  std::vector<Expr> plain = indices;
  if (alphabet.heads[head].unitary && plain.back().isCall(Tag::Plus, 2)) {
    const auto [offset, variable] =
        std::minmax(indices.back()[0], indices.back()[1],
                    [](const Expr& a, const Expr& b) { return a.isInteger() && !b.isInteger(); });
    if (offset.isInteger() && offset.numerator() >= 0 &&
        offset.numerator() < std::numeric_limits<std::uint8_t>::max()) {
      result.offset = offset.numerator();
      plain.back() = variable;
    }
  }
  for (std::size_t i = 0; i < plain.size(); ++i) result.indices[i] = index(plain[i], e.where());
  Factor last = result;
  if (Index& column = last.indices[std::max<std::size_t>(1, plain.size()) - 1];
      alphabet.heads[head].unitary && !column.isValue()) {
    const int range = alphabet.indexTypes[column.type].range;
    if (result.offset > 0 || range < alphabet.columnsOf(result)) column = Index::value(result.offset + range);
  }
  if (!alphabet.heads[head].constant && !declarationOf(last)) {
    throw InputError(e.where(), "no declaration of '" + e.name() + "' covers the indices of " + toString(e));
  }
  return result;
}

Index Context::index(const Expr& e, const Location& where) {
  variablesOf(model, Expr::call(Tag::List, {e}, where));
  if (e.isInteger()) return Index::value(static_cast<int>(e.numerator()));
  return alphabet.variable(e.name(), indexType(model.typeOfVariable(e)->name));
}

void Context::declareConstant(const Expr& constant) {
  if (!(constant.isSymbol() || constant.isCall()) || !isConstant(constant.name()))
    declareName(model, constant, Visibility::Exported);
  variablesOf(model, constant);
  if (constant.isCall() && constant.head().isCall())
    throw InputError(constant.where(), "a constant has its indices in one bracket");
  declareHead(constant, {"", 0, true, false, true});
}

Expr Context::newConstant(const std::string& name, std::vector<Expr> indices, const Location& where) {
  Expr constant = withIndices(freshName(model, name, where), std::move(indices));
  declareHead(constant, {"", 0, true, false, true});
  return constant;
}

Expr Context::poleOf(const Expr& constant) {
  const auto [known, isNew] = poleNames_.try_emplace(constant.name());
  if (isNew) {
    const Expr& form = heads_.at(constant.name()).second;
    known->second = Expr::symbol(newConstant(constant.name() + "Pole", form.args(), form.where()).name());
  }
  return withIndices(known->second, constant.args());
}

Factor Context::auxiliaryConstant(const std::string& name) {
  declareHead(Expr::symbol(name), {"", 0, true, false, true});
  return factor(Expr::symbol(name));
}

bool Context::isConstant(const std::string& name) const {
  const auto found = heads_.find(name);
  return found != heads_.end() && alphabet.heads[found->second.first].constant;
}

void Context::failUndeclared(const Expr& e, const std::vector<std::string>& alsoKnown) const {
  if (model.names.contains(e.name())) throw InputError(e.where(), "'" + e.name() + "' cannot be used here");
  std::vector<std::string> known = alsoKnown;
  for (const auto& entry : model.names) known.push_back(entry.first);
  throw UnknownName(e.where(), e.name(), "undeclared symbol '" + e.name() + "'", didYouMean(e.name(), known));
}

}  // namespace feynct
