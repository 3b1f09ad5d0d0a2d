#include <fmt/format.h>

#include "model/names.hpp"
#include "model/sections.hpp"

namespace feynct {
namespace {

int addMultiplet(Model& model, Multiplet multiplet, const Expr& name, FieldKind kind) {
  constexpr std::size_t kMaxMultiplets = 1000;
  declareName(model, name, Visibility::ModelOnly);
  if (model.multiplets.size() == kMaxMultiplets)
    throw InputError(name.where(), "a model may have at most 1000 fields");
  multiplet.name = name.name();
  multiplet.where = name.where();
  multiplet.kind = kind;
  multiplet.real = kind == FieldKind::Vector || multiplet.real;
  model.multiplets.push_back(std::move(multiplet));
  return static_cast<int>(model.multiplets.size()) - 1;
}

Expr plainName(const ModelValue& value) { return Expr::symbol(value.identifier(), value.where()); }

int readRank(const ModelValue& value) {
  constexpr int kLargestRank = 10;
  std::vector<std::string> names{"U(1)"};
  for (int n = 2; n <= kLargestRank; ++n) names.push_back(fmt::format("SU({})", n));
  return value.choice(names) + 1;
}

void setIrrep(Multiplet& multiplet, const Model& model, int group, const Irrep& irrep) {
  if (group == model.colourGroup) {
    multiplet.colour = colourCode(irrep);
  } else if (!irrep.isSinglet()) {
    multiplet.irreps.emplace(group, irrep);
    multiplet.components *= irrep.dimension();
  }
}

void readAbelianKeys(const ModelValue& value, GaugeGroup& group, Model& model) {
  for (const char* key : {"kinetic-mixing", "mass"}) {
    if (value.find(key) && (group.rank != 1 || !group.coupling))
      value.at(key).fail(fmt::format("only a U(1) with a coupling has a '{}'", key));
  }
  for (const auto& [name, coupling] : value.entriesAt("kinetic-mixing")) {
    const int other = model.groupNamed(name.rawExpr());
    if (other < 0 || model.groups[other].rank != 1 || !model.groups[other].coupling)
      name.fail("expected a U(1) with a coupling that is declared before " + group.name);
    group.kineticMixing[other] = coupling.expr();
  }
  group.mass = value.exprAt("mass");
  if (!group.mass) return;
  if (group.gaugino >= 0) value.at("mass").fail("a supersymmetric Stueckelberg mass cannot be stated");
  model.multiplets.push_back({.name = "the Stueckelberg field of " + group.name,
                              .real = true,
                              .where = value.at("mass").where(),
                              .absorbedBy = static_cast<int>(model.groups.size())});
}

void readGroup(const ModelValue& key, const ModelValue& value, Model& model) {
  value.allowKeys({"group", "coupling", "boson", "gaugino", "colour", "kinetic-mixing", "mass"});
  const int position = static_cast<int>(model.groups.size());
  GaugeGroup group{key.identifier(), readRank(value.at("group")), value.exprAt("coupling")};
  group.where = key.where();
  const bool mayBeColour = group.rank == 3 && model.colourGroup < 0;
  if (value.flagAt("colour") && !mayBeColour)
    value.at("colour").fail("colour is one SU(3); give any earlier one 'colour: false'");
  if (mayBeColour && (!value.find("colour") || value.flagAt("colour"))) model.colourGroup = position;
  if (group.coupling || value.find("boson") || value.find("gaugino")) {
    value.at("coupling");
    Multiplet adjoint;
    if (group.rank > 1) setIrrep(adjoint, model, position, Irrep::adjoint(group.rank));
    group.boson = addMultiplet(model, adjoint, plainName(value.at("boson")), FieldKind::Vector);
    if (value.find("gaugino")) {
      group.gaugino = addMultiplet(model, adjoint, plainName(value.at("gaugino")), FieldKind::Fermion);
    }
  }
  readAbelianKeys(value, group, model);
  model.groups.push_back(std::move(group));
}

/// Nothing if all are zero.
std::optional<Expr> readCharge(const ModelValue& value, const Expr& field, const Model& model) {
  const Expr charge = value.expr();
  const std::vector<Expr> all = operandsOf(Tag::List, charge);
  if (all.empty() || std::ranges::any_of(all, [](const Expr& e) { return e.kind() != Expr::Kind::Rational; }))
    value.fail("expected a charge such as -1/3, or a list with one for each generation");
  if (charge.isCall() && (!field.isCall() || model.typeOfVariable(field[0])->range != std::ssize(all)))
    value.fail("a list of charges has one for each value of the field's first index");
  if (all != std::vector(all.size(), all[0])) return charge;
  return all[0].isZero() ? std::nullopt : std::optional(all[0]);
}

Multiplet readRepresentation(const Expr& name, const ModelValue& value, const Model& model,
                             std::vector<std::string> keys) {
  constexpr int kMaxComponents = 100;
  for (const GaugeGroup& group : model.groups) keys.push_back(group.name);
  value.allowKeys(keys);
  Multiplet multiplet;
  checkName(model, name, Visibility::ModelOnly);
  if (variablesOf(model, name).size() != indicesOf(name).size()) {
    throw InputError(name.where(), "a field is declared with distinct index variables");
  }
  for (const Expr& variable : indicesOf(name)) {
    multiplet.indices.push_back(model.typeOfVariable(variable)->name);
    multiplet.variables.push_back(variable);
    multiplet.flavours *= model.typeOfVariable(variable)->range;
  }
  for (int position = 0; position < std::ssize(model.groups); ++position) {
    const GaugeGroup& group = model.groups[position];
    if (!value.find(group.name)) continue;
    const ModelValue given = value.at(group.name);
    if (group.rank > 1) {
      const int largest = position == model.colourGroup ? runtime::kMaxColours : kMaxComponents;
      setIrrep(multiplet, model, position, readIrrep(group.rank, given.expr(), largest));
      if (multiplet.components > kMaxComponents)
        given.fail("a field may have at most 100 components besides colour");
    } else if (const std::optional<Expr> charge = readCharge(given, name, model)) {
      multiplet.charges[group.name] = *charge;
    }
  }
  return multiplet;
}

void readVev(const ModelValue& value, Multiplet& scalar) {
  if (!value.find("vev")) return;
  const ModelValue vev = value.at("vev");
  if (scalar.colour != 1)
    vev.fail(
        "the vev of a coloured field breaks colour. If this SU(3) is not colour, give it 'colour: false'");
  if (!scalar.indices.empty())
    vev.fail("a field with a vev has no indices; declare each of these fields by itself");
  scalar.vev = vev.expr();
}

void readDiracMass(const ModelValue& value, Multiplet& scalar, const Model& model) {
  if (!value.find("dirac-mass")) return;
  const auto entries = value.entriesAt("dirac-mass");
  const int group = entries.size() == 1 ? model.groupNamed(entries[0].first.rawExpr()) : -1;
  if (group < 0 || model.groups[group].gaugino < 0)
    value.at("dirac-mass").fail("expected {GROUP: MASS}, for a group with a gaugino");
  const Multiplet& gaugino = model.multiplets[model.groups[group].gaugino];
  if (scalar.irreps != gaugino.irreps || scalar.colour != gaugino.colour || !scalar.charges.empty() ||
      !scalar.indices.empty())
    value.at("dirac-mass")
        .fail("a Dirac mass needs a superfield without indices that transforms as " + gaugino.name + " does");
  scalar.diracMass = {entries[0].first.rawExpr(), entries[0].second.expr()};
}

}  // namespace

int Model::groupNamed(const Expr& symbol) const {
  const auto found =
      std::ranges::find_if(groups, [&](const GaugeGroup& group) { return symbol.isSymbol(group.name); });
  return found == groups.end() ? -1 : static_cast<int>(found - groups.begin());
}

Irrep Model::irrepOf(const Multiplet& multiplet, int group) const {
  if (group == colourGroup) return colourIrrep(multiplet.colour);
  return multiplet.irreps.contains(group) ? multiplet.irreps.at(group) : Irrep::singlet(groups[group].rank);
}

int readColour(const ModelValue& value) {
  return colourCode(readIrrep(3, value.expr(), runtime::kMaxColours));
}

void readFields(const ModelValue& document, Model& model) {
  for (const auto& [key, value] : document.entriesAt("gauge")) readGroup(key, value, model);
  model.charge = document.exprAt("charge");
  for (const auto& [key, value] : document.entriesAt("superfields")) {
    Multiplet multiplet = readRepresentation(key.expr(), value, model, {"fermion", "vev", "dirac-mass"});
    multiplet.superpartner =
        addMultiplet(model, multiplet, plainName(value.at("fermion")), FieldKind::Fermion);
    readVev(value, multiplet);
    readDiracMass(value, multiplet, model);
    addMultiplet(model, multiplet, key.expr(), FieldKind::Scalar);
  }
  for (const auto& [key, value] : document.entriesAt("fields")) {
    Multiplet multiplet = readRepresentation(key.expr(), value, model, {"type", "vev"});
    const int type = value.at("type").choice({"fermion", "scalar", "real scalar"});
    multiplet.real = type == 2;
    const bool realIrreps =
        std::ranges::all_of(multiplet.irreps, [](const auto& entry) { return entry.second.isReal(); });
    if (multiplet.real &&
        (!multiplet.charges.empty() || !realIrreps || conjugateColour(multiplet.colour) != multiplet.colour))
      key.fail(
          "a real scalar can be only neutral, and in real representations such as a singlet, SU(2) triplet "
          "or colour octet");
    if (type == 0 && value.find("vev")) value.at("vev").fail("only a scalar can have a vev");
    readVev(value, multiplet);
    addMultiplet(model, multiplet, key.expr(), type == 0 ? FieldKind::Fermion : FieldKind::Scalar);
  }
}

}  // namespace feynct
