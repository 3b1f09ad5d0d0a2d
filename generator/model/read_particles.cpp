#include <algorithm>

#include "model/names.hpp"
#include "model/sections.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

constexpr int kMaxCode = 999999999;

/// A string, or the parts of a ComposedChar: symbol, subscript, superscript, accent.
Expr readLabel(const ModelValue& value, const Expr& particle, const Model& model) {
  if (!value.isList()) return Expr::string(value.text());
  std::vector<Expr> parts;
  for (const ModelValue& part : value.items()) {
    if (part.isNull()) {
      parts.push_back(Expr::symbol(Tag::Null));
    } else if (const Expr variable = Expr::symbol(part.text()); holds(particle.args(), variable)) {
      parts.push_back(Expr::call(Tag::Index, {Expr::symbol(model.typeOfVariable(variable)->name)}));
    } else {
      parts.push_back(Expr::string(part.text()));
    }
  }
  if (parts.empty() || parts.size() > 4)
    value.fail("expected [symbol, subscript, superscript, accent], or the first of these");
  return Expr::call(Tag::ComposedChar, parts);
}

void readClass(const ModelValue& value, ParticleSpec& particle, const Model& model) {
  constexpr int kMaxClassNumber = 9999;
  const Expr name = value.expr();
  const auto kinds = {FieldKind::Fermion, FieldKind::Scalar, FieldKind::Vector, FieldKind::Ghost};
  const auto* kind = std::ranges::find_if(kinds, [&](FieldKind k) { return name.isCall(letter(k), 1); });
  if (kind == kinds.end() || !name[0].isInteger() || name[0].numerator() < 1 ||
      name[0].numerator() > kMaxClassNumber) {
    value.fail("expected a class such as F[1], S[1], V[1] or U[1]");
  }
  particle.kind = *kind;
  particle.number = static_cast<int>(name[0].numerator());
  for (const ParticleSpec& other : model.particles) {
    if (other.kind == particle.kind && other.number == particle.number) {
      value.fail(toString(name) + " is already the class of '" + other.name.name() + "'");
    }
  }
}

void readMembers(const ModelValue& value, ParticleSpec& particle, const Model& model) {
  const std::vector<Bindings> flavours = allValues(variablesOf(model, particle.name));
  const std::vector<ModelValue> given = value.itemsAt("members");
  if (!given.empty() && given.size() != flavours.size()) {
    value.at("members").fail("expected " + std::to_string(flavours.size()) + " members");
  }
  for (std::size_t i = 0; i < flavours.size(); ++i) {
    Member member{{}, {}, 0, particle.name.name(), {}};
    for (const Expr& variable : particle.name.args()) {
      member.flavour.push_back(static_cast<int>(flavours[i].at(variable.name()).numerator()));
      member.name += (member.flavour.size() > 1 ? "x" : "") + std::to_string(member.flavour.back());
    }
    const ModelValue& source = given.empty() ? value : given[i];
    if (source.find("pdg")) {
      if (given.empty() && flavours.size() > 1)
        value.at("pdg").fail("give each of the 'members' its own code");
      member.pdg = source.at("pdg").integer(-kMaxCode, kMaxCode);
    }
    if (!given.empty()) {
      source.allowKeys({"name", "pdg", "label", "aliases"});
      for (const ModelValue& alias : source.itemsAt("aliases")) member.aliases.push_back(alias.text());
      member.name = source.at("name").identifier();
      if (source.find("label")) member.label = readLabel(source.at("label"), Expr(), model);
    }
    particle.details.members.push_back(std::move(member));
  }
}

/// By FieldKind
const std::vector<std::string> kLines{"Straight", "ScalarDash", "GhostDash", "Sine", "Cycles"};

std::vector<std::string> readSymbols(const ModelValue& value) {
  const std::vector<ModelValue> symbols = value.itemsAt("symbol");
  if (symbols.size() > 2)
    value.at("symbol").fail("expected a symbol, or [symbol, symbol of the antiparticle]");
  return mapped(symbols, &ModelValue::text);
}

Naming readNaming(const ModelValue& key, const ModelValue& value, const Model& model) {
  for (const char* stated :
       {"self-conjugate", "colour", "numbers", "goldstone-of", "ghost-of", "basis", "members"}) {
    if (value.find(stated)) value.at("class");
  }
  value.allowKeys(
      {"name", "mass", "renormalize", "description", "symbol", "aliases", "label", "line", "pdg"});
  Naming naming{Expr::symbol(key.identifier(), key.where())};
  if (value.find("name")) {
    naming.name = value.at("name").identifier();
    checkName(model, value.at("name").rawExpr(), Visibility::ModelOnly);
  }
  if (value.find("pdg")) naming.pdg = value.at("pdg").integer(-kMaxCode, kMaxCode);
  naming.mass = value.exprAt("mass");
  if (value.find("label")) naming.label = readLabel(value.at("label"), Expr(), model);
  naming.description = value.textOr("description");
  if (value.find("line")) naming.line = kLines[value.at("line").choice(kLines)];
  naming.symbols = readSymbols(value);
  naming.aliases = mapped(value.itemsAt("aliases"), &ModelValue::text);
  naming.condition = readCondition(value, "renormalize");
  return naming;
}

void readAppearance(const ModelValue& value, ParticleSpec& particle, const Model& model) {
  ClassDetails& details = particle.details;
  details = defaultDetails(particle);
  details.description = value.textOr("description");
  setSymbols(particle, readSymbols(value));
  for (const ModelValue& alias : value.itemsAt("aliases")) details.aliases.push_back(alias.text());
  if (value.find("label")) details.label = readLabel(value.at("label"), particle.name, model);
  if (value.find("line")) details.propagatorType = kLines[value.at("line").choice(kLines)];
  if (particle.kind == FieldKind::Vector && value.find("xi"))
    details.gaugeParameter = Expr::symbol(value.at("xi").identifier());
  readMembers(value, particle, model);
}

std::optional<Basis> readBasis(const ModelValue& value, const std::string& prefix,
                               const ParticleSpec& particle, Model& model) {
  if (!value.find(prefix + "basis") && !value.find(prefix + "matrix")) return std::nullopt;
  const ModelValue states = value.at(prefix + "basis");
  Basis basis{states.exprs(), value.at(prefix + "matrix").expr()};
  // All states may have one more index, which the matrix mixes too.
  const IndexSpec* mixed =
      !basis.states.empty() && basis.states[0].size() == particle.name.size() && particle.name.isCall()
          ? model.typeOfVariable(basis.states[0][0])
          : nullptr;
  basis.width = mixed == nullptr ? 0 : mixed->range;
  if (particle.name.size() == 0 || model.typeOfVariable(particle.name[0])->range != basis.columns()) {
    states.fail("a basis has one state for each value of the particle's first index");
  }
  const std::vector<Expr> others(particle.name.args().begin() + 1, particle.name.args().end());
  std::vector<Expr> indices = others;
  if (mixed != nullptr) indices.insert(indices.begin(), basis.states[0][0]);
  for (const Expr& state : basis.states) {
    declareName(model, state, Visibility::ModelOnly);
    if (indicesOf(state) != indices || variablesOf(model, state).size() != indices.size())
      throw InputError(state.where(),
                       "a basis state has the particle's indices but the first, in whose place all states "
                       "may have another");
  }
  checkName(model, basis.matrix, Visibility::Exported);
  if (variablesOf(model, basis.matrix).size() != others.size() ||
      !std::ranges::all_of(others, [&](const Expr& index) { return contains(basis.matrix, index); })) {
    throw InputError(basis.matrix.where(),
                     "the matrix is named without its rows and columns, with the basis states' indices");
  }
  return basis;
}

void readQuantumNumbers(const ModelValue& value, ParticleSpec& particle, const Model& model) {
  particle.quantumNumbers = value.exprsAt("numbers");
  for (const Expr& number : particle.quantumNumbers) {
    const Expr name = number.isCall(Tag::Times, 2) && number[0].isNumber() ? number[1] : number;
    if (!name.isSymbol())
      throw InputError(number.where(), "expected a multiple of a name, such as 2/3 Charge");
    if (!name.isSymbol(Tag::Charge)) checkName(model, name, Visibility::Exported);
  }
  if (value.find("colour")) particle.colour = readColour(value.at("colour"));
  if (particle.colour < 0) value.at("colour").fail("declare the triplet or sextet, and use its conjugate");
  if (particle.selfConjugate &&
      (particle.colour != conjugateColour(particle.colour) || !particle.quantumNumbers.empty())) {
    value.at("self-conjugate")
        .fail("a self-conjugate particle can carry no charge, and be no colour triplet");
  }
}

ParticleSpec readParticle(const ModelValue& key, const ModelValue& value, Model& model) {
  value.allowKeys({"class",         "self-conjugate", "colour",       "numbers",     "mass",
                   "external-mass", "mass-name",      "goldstone-of", "ghost-of",    "xi",
                   "basis",         "matrix",         "anti-basis",   "anti-matrix", "renormalize",
                   "description",   "symbol",         "aliases",      "label",       "line",
                   "pdg",           "members",        "pdg-by-basis"});
  ParticleSpec particle;
  particle.name = key.expr();
  declareName(model, particle.name, Visibility::ModelOnly);
  std::set<const IndexSpec*> types;
  for (const auto& variable : variablesOf(model, particle.name))
    types.insert(model.typeOfVariable(Expr::symbol(variable.first)));
  if (types.size() != particle.name.size() || types.size() != indicesOf(particle.name).size()) {
    key.fail("a particle is declared with index variables of distinct types");
  }
  readClass(value.at("class"), particle, model);
  particle.selfConjugate = value.flagAt("self-conjugate");
  readQuantumNumbers(value, particle, model);
  particle.goldstoneOf = value.exprAt("goldstone-of");
  if (particle.kind == FieldKind::Ghost) particle.ghostOf = value.at("ghost-of").expr();
  if (!particle.goldstoneOf && !particle.ghostOf) {
    particle.mass = value.at("mass").expr();
  } else if (value.find("mass")) {
    value.at("mass").fail("a Goldstone boson or ghost has the mass of its vector boson");
  }
  particle.externalMass = value.exprAt("external-mass");
  if (value.find("mass-name")) {
    particle.massName = value.at("mass-name").identifier();
    declareName(model, value.at("mass-name").rawExpr(), Visibility::Exported);
  }
  particle.basis = readBasis(value, "", particle, model);
  particle.antiBasis = readBasis(value, "anti-", particle, model);
  const bool dirac = particle.kind == FieldKind::Fermion && !particle.selfConjugate;
  if (particle.antiBasis.has_value() != (dirac && particle.basis) || (particle.antiBasis && !dirac)) {
    key.fail("a Dirac fermion with a 'basis', and nothing else, has an 'anti-basis' and 'anti-matrix'");
  }
  particle.pdgByBasis = value.exprAt("pdg-by-basis");
  if (particle.pdgByBasis && (!particle.basis || particle.basis->columns() != 2))
    value.at("pdg-by-basis").fail("'pdg-by-basis' is for a particle with a basis of two states");
  if (particle.basis && particle.goldstoneOf) key.fail("a Goldstone boson cannot have a basis");
  const bool scalar = particle.kind == FieldKind::Scalar;
  if (!scalar && particle.goldstoneOf) key.fail("only a scalar can be a Goldstone boson");
  if (particle.kind != FieldKind::Ghost && value.find("ghost-of"))
    key.fail("only a class U[n] can be a ghost");
  if (!scalar && particle.kind != FieldKind::Fermion && particle.name.isCall())
    key.fail("vectors and ghosts have no flavour indices");
  particle.condition = readCondition(value, "renormalize");
  readAppearance(value, particle, model);
  return particle;
}

}  // namespace

ClassDetails defaultDetails(const ParticleSpec& particle) {
  const std::string& name = particle.name.name();
  return {.name = name,
          .symbol = name,
          .antiSymbol = name + (particle.selfConjugate ? "" : "*"),
          .label = Expr::string(name),
          .propagatorType = kLines[static_cast<int>(particle.kind)],
          .gaugeParameter =
              particle.kind == FieldKind::Vector ? std::optional(Expr::symbol(name)) : std::nullopt};
}

void setSymbols(ParticleSpec& particle, const std::vector<std::string>& symbols) {
  if (symbols.empty()) return;
  particle.details.symbol = symbols[0];
  particle.details.antiSymbol =
      symbols.size() == 2 ? symbols[1] : symbols[0] + (particle.selfConjugate ? "" : "*");
}

void sortParticles(Model& model) {
  std::ranges::sort(model.particles, {}, [](const ParticleSpec& p) {
    return std::pair(std::string_view("FUSV").find(letter(p.kind)), p.number);
  });
}

void readParticles(const ModelValue& document, Model& model) {
  std::set<std::string> members;
  for (const auto& [key, value] : document.entriesAt("particles")) {
    if (!value.find("class")) {
      model.namings.push_back(readNaming(key, value, model));
      continue;
    }
    model.particles.push_back(readParticle(key, value, model));
    for (const Member& member : model.particles.back().details.members) {
      if (!members.insert(member.name).second) key.fail("two particles are called '" + member.name + "'");
    }
  }
  sortParticles(model);
}

}  // namespace feynct
