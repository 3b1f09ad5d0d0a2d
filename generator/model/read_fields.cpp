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

void readGroup(const ModelValue& key, const ModelValue& value, Model& model) {
  value.allowKeys({"group", "coupling", "boson", "gaugino"});
  GaugeGroup group{key.identifier(), value.at("group").choice({"U(1)", "SU(2)", "SU(3)"}) + 1,
                   value.exprAt("coupling")};
  group.where = key.where();
  if (group.rank > 1 && holds(model.groups, group.rank, &GaugeGroup::rank)) {
    value.at("group").fail("a model may have one SU(2), one SU(3), and any number of U(1)");
  }
  if (group.coupling || value.find("boson") || value.find("gaugino")) {
    value.at("coupling");
    Multiplet adjoint;
    adjoint.components = group.rank == 2 ? 3 : 1;
    adjoint.colour = group.rank == 3 ? 8 : 1;
    group.boson = addMultiplet(model, adjoint, plainName(value.at("boson")), FieldKind::Vector);
    if (value.find("gaugino")) {
      group.gaugino = addMultiplet(model, adjoint, plainName(value.at("gaugino")), FieldKind::Fermion);
    }
  }
  model.groups.push_back(std::move(group));
}

Multiplet readRepresentation(const Expr& name, const ModelValue& value, const Model& model,
                             std::vector<std::string> keys) {
  for (const GaugeGroup& group : model.groups) keys.push_back(group.name);
  value.allowKeys(keys);
  Multiplet multiplet;
  checkName(model, name, Visibility::ModelOnly);
  if (variablesOf(model, name).size() != indicesOf(name).size()) {
    throw InputError(name.where(), "a field is declared with distinct index variables");
  }
  for (const Expr& variable : indicesOf(name)) {
    multiplet.indices.push_back(model.typeOfVariable(variable)->name);
    multiplet.flavours *= model.typeOfVariable(variable)->range;
  }
  for (const GaugeGroup& group : model.groups) {
    if (!value.find(group.name)) continue;
    const ModelValue charge = value.at(group.name);
    if (group.rank == 2) multiplet.components = charge.integer(1, 3);
    if (group.rank == 3) multiplet.colour = readColour(charge);
    if (group.rank == 1) {
      if (charge.expr().kind() != Expr::Kind::Rational) charge.fail("expected a charge such as -1/3");
      if (!charge.expr().isZero()) multiplet.charges[group.name] = charge.expr();
    }
  }
  return multiplet;
}

}  // namespace

int readColour(const ModelValue& value) {
  const int colour = value.integer(-3, 8);
  if (colour != 1 && std::abs(colour) != 3 && colour != 8) value.fail("expected 1, 3, -3 or 8");
  return colour;
}

void readFields(const ModelValue& document, Model& model) {
  for (const auto& [key, value] : document.entriesAt("gauge")) readGroup(key, value, model);

  for (const auto& [key, value] : document.entriesAt("superfields")) {
    Multiplet multiplet = readRepresentation(key.expr(), value, model, {"fermion"});
    multiplet.superpartner =
        addMultiplet(model, multiplet, plainName(value.at("fermion")), FieldKind::Fermion);
    addMultiplet(model, multiplet, key.expr(), FieldKind::Scalar);
  }
  for (const auto& [key, value] : document.entriesAt("fields")) {
    Multiplet multiplet = readRepresentation(key.expr(), value, model, {"type"});
    const int type = value.at("type").choice({"fermion", "scalar", "real scalar"});
    multiplet.real = type == 2;
    if (multiplet.real &&
        (!multiplet.charges.empty() || multiplet.components == 2 || std::abs(multiplet.colour) == 3)) {
      key.fail("a real scalar can be only a neutral singlet, SU(2) triplet or colour octet");
    }
    addMultiplet(model, multiplet, key.expr(), type == 0 ? FieldKind::Fermion : FieldKind::Scalar);
  }
}

}  // namespace feynct
