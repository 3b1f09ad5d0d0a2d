#include "modfile/dialects.hpp"

#include <algorithm>

#include "ir/vertex_terms.hpp"
#include "syntax/parser.hpp"

namespace feynct::modfile {
namespace {

/// d_abc = 2 Tr({T^a, T^b} T^c)
Expr symmetricTensor(const Expr& e) {
  std::vector<Expr> terms;
  for (int colour = 1; colour <= 3; ++colour) {
    const Expr i = Expr::integer(colour);
    terms.push_back(Expr::call(Tag::SUNT, {e[0], e[1], e[2], i, i}, e.where()));
    terms.push_back(Expr::call(Tag::SUNT, {e[1], e[0], e[2], i, i}, e.where()));
  }
  return Expr::integer(2) * plus(std::move(terms));
}

}  // namespace

void defineFeynCalcNames(Interpreter& interpreter) {
  interpreter.evaluate(parseExpression("FASUNT = SUNT; FASUNF = SUNF; FAGaugeXi = GaugeXi"));
}

std::string writerOf(Interpreter& interpreter) {
  const Expr hasMark = parseExpression("ValueQ[FR$ModelInformation] || ValueQ[FR$ClassesTranslation]");
  if (interpreter.evaluate(hasMark).isSymbol(Tag::True)) return "FeynRules";
  return interpreter.definedPatterns("prt").empty() ? "" : "LanHEP";
}

void useRealDeclarations(Interpreter& interpreter) {
  if (!interpreter.definedPatterns("RealQ").empty())
    interpreter.evaluate(parseExpression("Conjugate[x_?RealQ] := x"));
}

void defineConstantsOfWriters(Interpreter& interpreter) {
  interpreter.evaluate(parseExpression("If[!ValueQ[Sqrt2], Sqrt2 = Sqrt[2]]"));
  if (writerOf(interpreter) != "FeynRules" || !interpreter.definedPatterns("Eps").empty()) return;
  interpreter.evaluate(parseExpression(
      "Eps[i_Integer, j_Integer, k_Integer] := IndexEps[i, j, k]; Eps[i:1|2, j:1|2] := j - i"));
}

void translateColourTensors(const FeynmanRules& rules, Coupling& coupling) {
  const std::map<std::string, int> colours = colourLegs(rules, coupling);
  const auto translated = [&](const Expr& e) -> std::optional<Expr> {
    const bool epsilon = e.isCall("Eps", 3) || e.isCall("epsTensor", 3);
    if (!epsilon && !e.isCall("dSUN", 3)) return std::nullopt;
    if (std::ranges::none_of(
            e.args(), [&](const Expr& index) { return index.isSymbol() && colours.contains(index.name()); }))
      return std::nullopt;
    return epsilon ? Expr::call(Tag::IndexEps, e.args(), e.where()) : symmetricTensor(e);
  };
  changeValues(coupling, [&](const Expr& value) { return replace(value, translated); });
}

}  // namespace feynct::modfile
