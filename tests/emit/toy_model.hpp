#pragma once

#include "ir/derived_model.hpp"
#include "syntax/parser.hpp"

namespace feynct::test {

inline ConstantRule toyRule(const std::string& constant, const std::string& value,
                            const std::string& switchName = "", const std::string& option = "") {
  ConstantRule rule{
      .constant = parseExpression(constant), .value = parseExpression(value), .section = "Toy sector"};
  for (const Expr& index : rule.constant.args()) {
    if (index.isSymbol()) rule.ranges[index.name()] = 3;
  }
  if (!switchName.empty()) rule.when = {parseExpression(switchName), parseExpression(option)};
  return rule;
}

/// A scalar, three fermions and a vector, with a switch of every kind. It tests the writers, not physics.
inline DerivedModel toyModel() {
  const auto e = [](const std::string& text) { return parseExpression(text); };
  DerivedModel model{.name = "toy", .fileName = "Toy", .description = "A toy."};
  model.rules.indexTypes = {{"Family", 3}};
  model.rules.classes = {{FieldKind::Scalar, 1, true, {}, e("MX"), e("MXtree")},
                         {FieldKind::Fermion, 1, false, {"Family"}, e("MF"), {}, {e("-Charge")}},
                         {FieldKind::Vector, 1, true, {}, e("0")}};
  model.details = {
      {.name = "X", .label = Expr::string("X"), .propagatorType = "ScalarDash"},
      {.name = "f",
       .label = e(R"(ComposedChar["f", Index[Family]])"),
       .propagatorType = "Straight",
       .members = {{.flavour = {1}, .label = Expr::string("\\alpha")}}},
      {.name = "A", .label = Expr::string("\\gamma"), .propagatorType = "Sine", .gaugeParameter = e("A")}};
  model.rules.couplings = {{{{1, true, {e("j1")}}, {1, false, {e("j2")}}, {0}},
                            {{e("I y VM[j1, j2]"), e("I y (dVM[j1, j2] + VM[j1, j2] dZX/2)")},
                             {e("I y Conjugate[VM[j2, j1]]"), e("0")}}},
                           {{{0}, {2}, {2}}, {{e("0"), e("I MX dZX")}}}};
  model.parameters.parameters = {{.name = e("y"), .description = "a coupling"}};
  model.switches = {
      {e("$Mixing"), {e("$Mixing")}, e("False"), e("{True, False}").args()},
      {e("$Scheme"), {e("$Scheme")}, e("One[1]"), e("{One[Family], Two[Family, Family]}").args()},
      {e("$PerFamily[_]"), e("{$PerFamily[1], $PerFamily[2], $PerFamily[3]}").args(), e("OS[1]"),
       e("{OS[1], OS[2], DR[1]}").args(), false},
      {e("Keep[3]"), {e("Keep[3]")}, e("UVDivergentPart"), e("{Identity, UVDivergentPart}").args(), false},
      {e("Keep[_]"), e("{Keep[1], Keep[2]}").args(), e("Identity"), e("{Identity, UVDivergentPart}").args(),
       false}};
  model.optionalMixings = {{"$Mixing", "VM", "dVM"}};
  model.synonyms = {{e("MF[1]"), e("MF1")}};
  model.constants = {toyRule("dZX", "-DSelfEnergy[S[1] -> S[1], MX]"),
                     toyRule("dVM[a, b]", "dZX VM[a, b]"),
                     toyRule("dFlag", "on", "$Mixing", "True"),
                     toyRule("dFlag", "off", "$Mixing", "False"),
                     toyRule("dOne", "one[n]", "$Scheme", "One[n]"),
                     toyRule("dOne", "two[n, m]", "$Scheme", "Two[n, m]"),
                     toyRule("dEach[g]", "minimal[g]", "$PerFamily[g]", "DR[1]"),
                     toyRule("dEach[h]", "onShell[h]"),
                     toyRule("dOnly[g]", "only[g]", "$PerFamily[g]", "DR[1]"),
                     toyRule("dKept[g]", "Keep[g][Mass[F[1, {g}]] dZX]")};
  model.restrictions = {{"ToyLimit", "Without the scalar.", model.rules, {toyRule("dZX", "0")}}};
  model.restrictions[0].rules.excludedClasses = {0};
  return model;
}

/// Puts some text wherever a model can hold free text.
inline DerivedModel toyModelWithText(const std::string& text) {
  DerivedModel model = toyModel();
  model.description = model.restrictions[0].description = text;
  model.parameters.parameters[0].description = text;
  model.tex = {{"y", text}, {"VM", text}};
  for (ClassDetails& details : model.details) {
    details.description = details.name = text;
    details.label = Expr::call(
        "ComposedChar", {Expr::string(text), Expr::string(text), Expr::string(text), Expr::string(text)});
    for (Member& member : details.members) member.label = Expr::string(text);
  }
  for (Switch& declared : model.switches) declared.description = text;
  for (ConstantRule& rule : model.constants) rule.section = text;
  return model;
}

}  // namespace feynct::test
