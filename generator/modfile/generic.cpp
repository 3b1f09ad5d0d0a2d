// A rule is the sum of row_j * structure_j. With structure_j = sum_i A_ij ours_i + rest_j, our row i is
// sum_j A_ij row_j, provided that sum_j row_j rest_j vanishes.

#include "modfile/generic.hpp"

#include <algorithm>
#include <numeric>

#include "modfile/file_loader.hpp"
#include "modfile/tables.hpp"
#include "syntax/parser.hpp"

namespace feynct::modfile {
namespace {

// The structures that kinematicVector() puts in words, with the symbols that generic models use.
const char* const kLorentzCouplings = R"wolfram(
  Module[{leg, entry, g, p, left = ChiralityProjector[-1], right = ChiralityProjector[1],
          s = {s1, s2, s3, s4}, j = {j1, j2, j3, j4}, mom = {mom1, mom2, mom3, mom4}, li = {li1, li2, li3, li4}},
    leg[V, n_] := s[[n]] V[j[[n]], mom[[n]], {li[[n]]}];
    leg[kind_, n_] := s[[n]] kind[j[[n]], mom[[n]]];
    g[a_, b_] := MetricTensor[li[[a]], li[[b]]];
    p[a_, b_, c_] := FourVector[mom[[a]] - mom[[b]], li[[c]]];
    entry[kinds_, sign_, vector_] :=
      AnalyticalCoupling @@ Table[leg[kinds[[n]], n], {n, Length[kinds]}] ==
        (G[sign] @@ Table[s[[n]] kinds[[n]][j[[n]]], {n, Length[kinds]}]) . vector;
    M$GenericCouplings = {
      entry[{S, S}, 1, {ScalarProduct[mom1, mom2], 1}],
      entry[{U, U}, -1, {ScalarProduct[mom1, mom2], 1}],
      entry[{S, V}, 1, {FourVector[mom1, li2], FourVector[mom2, li2]}],
      entry[{V, V}, 1, {g[1, 2] ScalarProduct[mom1, mom2], g[1, 2], FourVector[mom1, li2] FourVector[mom2, li1]}],
      entry[{F, F}, -1, {NonCommutative[DiracSlash[mom1], left], NonCommutative[DiracSlash[mom2], right],
                         NonCommutative[left], NonCommutative[right]}],
      entry[{S, S, S}, 1, {1}],
      entry[{S, S, S, S}, 1, {1}],
      entry[{S, U, U}, 1, {1}],
      entry[{S, S, V}, -1, {p[1, 2, 3]}],
      entry[{S, V, V}, 1, {g[2, 3]}],
      entry[{S, S, V, V}, 1, {g[3, 4]}],
      entry[{F, F, S}, 1, {NonCommutative[left], NonCommutative[right]}],
      entry[{F, F, V}, -1, {NonCommutative[DiracMatrix[li3], left], NonCommutative[DiracMatrix[li3], right]}],
      entry[{U, U, V}, 1, {FourVector[mom1, li3], FourVector[mom2, li3]}],
      entry[{V, V, V}, -1, {g[1, 2] p[2, 1, 3] + g[2, 3] p[3, 2, 1] + g[3, 1] p[1, 3, 2]}],
      entry[{V, V, V, V}, 1, {g[1, 2] g[3, 4], g[1, 3] g[2, 4], g[1, 4] g[2, 3]}]}]
)wolfram";

// FeynCalc patches generic models to have these names.
const char* const kPatchedNames = R"wolfram(
  FAMetricTensor = MetricTensor; FAFourVector = FourVector; FAScalarProduct = ScalarProduct;
  FANonCommutative = NonCommutative; FADiracMatrix = DiracMatrix; FADiracSlash = DiracSlash;
  FAChiralityProjector = ChiralityProjector;
  SetAttributes[__] := Null
)wolfram";

/// The kinematic vector of G[sign][fields] . {...}, or of a multiple of G[sign][fields].
std::optional<std::vector<Expr>> vectorIn(const Expr& rule) {
  const auto isG = [](const Expr& e) { return e.isCall() && e.head().isCall("G", 1); };
  if (rule.isCall(Tag::Dot, 2) && isG(rule[0]) && rule[1].isCall(Tag::List)) return rule[1].args();
  std::vector<Expr> factors = operandsOf(Tag::Times, rule);
  if (std::erase_if(factors, isG) != 1) return std::nullopt;
  return std::vector{times(std::move(factors))};
}

/// The type of AnalyticalCoupling[s1 F[j1, mom1], ...] == ..., and its meaning. The type is empty for fields
/// that no class can have here.
std::pair<std::string, GenericCoupling> readGenericCoupling(const Expr& entry, const Location& file) {
  const Location where = placeOf(entry[0], file);
  const std::optional<std::vector<Expr>> vector = vectorIn(entry[1]);
  if (!entry[0].isCall("AnalyticalCoupling") || !vector)
    throw InputError(where, "expected AnalyticalCoupling[...] == G[1][...] . {...}, found " + excerpt(entry));
  std::string type;
  std::vector<Expr> fields;
  for (const Expr& leg : entry[0].args()) {
    const Expr& field = leg.isCall(Tag::Times, 2) ? leg[leg[0].isCall() ? 0 : 1] : leg;
    if (field.size() < 2 || field.size() > 3)
      throw InputError(where, "expected a field such as s1 V[j1, mom1, {li1}], found " + excerpt(leg));
    if (field.tag() < Tag::F || field.tag() > Tag::V || !field.isCall()) return {};
    type += field.name();
    fields.push_back(field);
  }

  GenericCoupling coupling{std::vector<int>(fields.size()), {static_cast<int>(fields.size())}, *vector};
  std::iota(coupling.legOrder.begin(), coupling.legOrder.end(), 0);
  std::ranges::stable_sort(coupling.legOrder, {}, [&](int leg) { return type[leg]; });
  GenericLegs& legs = coupling.legs;
  legs.hasFermions = type.find('F') != std::string::npos;
  for (int leg = 0; leg < legs.count; ++leg) {
    const Expr& field = fields[coupling.legOrder[leg]];
    bool distinct = legs.momenta.emplace(field[1], leg).second;
    if (field.size() == 3 && field[2].isCall(Tag::List, 1)) {
      if (field.isCall(Tag::V)) {
        distinct = distinct && legs.vectorIndices.emplace(field[2][0], leg).second;
      } else {
        legs.spinorIndices.push_back(field[2][0]);
      }
    }
    if (!distinct) throw InputError(where, "two legs of this coupling share a momentum or an index");
  }
  return {type, std::move(coupling)};
}

/// The rows of one coupling, one weight for each.
using Combination = std::vector<Expr>;

std::vector<Expr> combined(const Combination& weights, const Coupling& coupling) {
  std::vector<Expr> orders;
  for (std::size_t order = 0; order < coupling.rows[0].size(); ++order) {
    std::vector<Expr> terms;
    for (std::size_t row = 0; row < weights.size(); ++row)
      terms.push_back(weights[row] * coupling.rows[row][order]);
    orders.push_back(plus(std::move(terms), coupling.where));
  }
  return orders;
}

/// A kinematic vector in terms of another.
struct Decomposition {
  std::vector<Combination> rows;            ///< One per element of the other vector.
  std::map<LorentzTerm, Combination> rest;  ///< What those do not cover.
  std::vector<std::size_t> unknown;         ///< The elements that cannot be read.

  Decomposition(const GenericCoupling& from, const GenericCoupling& to, bool conserved)
      : rows(to.kinematicVector.size(), Combination(from.kinematicVector.size())) {
    const auto basis = mapped(to.kinematicVector, [&](const Expr& element) {
      return readStructure(element, to.legs, conserved).value_or(LorentzStructure());
    });
    for (std::size_t j = 0; j < from.kinematicVector.size(); ++j) {
      const Expr& element = from.kinematicVector[j];
      std::vector<Expr> factors = operandsOf(Tag::Times, element);
      const Expr phase =
          std::erase(factors, Expr::symbol(Tag::I)) > 0 ? Expr::symbol(Tag::I) : Expr::integer(1);
      if (auto structure = readStructure(times(std::move(factors)), from.legs, conserved)) {
        add(j, phase, std::move(*structure), basis);
      } else {
        unknown.push_back(j);
      }
    }
  }

  /// Two elements of the basis have no term in common, or are multiples of each other.
  void add(std::size_t j, const Expr& phase, LorentzStructure structure,
           const std::vector<LorentzStructure>& basis) {
    for (std::size_t i = 0; i < basis.size(); ++i) {
      const auto& [pivot, number] = *basis[i].begin();
      if (!structure.contains(pivot)) continue;
      const Expr share = structure.at(pivot) / number;
      rows[i][j] = phase * share;
      addMultiple(structure, -share, basis[i]);
    }
    for (const auto& [term, number] : structure)
      rest.try_emplace(term, rows[0].size()).first->second[j] = phase * number;
  }
};

}  // namespace

std::string standardType(std::string type) {
  std::ranges::sort(type);
  return type;
}

GenericModel::GenericModel(const std::string& text, const std::filesystem::path& path)
    : name_(path.string()) {
  Interpreter interpreter;
  interpreter.evaluate(parseExpression(kPatchedNames));
  FileLoader loader(interpreter, {"LoadGenericModel", "ReadGenericModel"}, ".gen");
  loader.builtIn = {{"Lorentz.gen", kLorentzCouplings}};
  loader.run(text, path);

  const Location file{fileName(name_), 1, 1};
  const Expr table = interpreter.evaluate(Expr::symbol("M$GenericCouplings", file));
  for (const Expr& entry : tableEntries(table, "M$GenericCouplings", file)) {
    auto [type, coupling] = readGenericCoupling(entry, file);
    if (!type.empty() && !couplings_.emplace(type, std::move(coupling)).second)
      throw InputError(placeOf(entry[0], file), "the coupling of type " + type + " is defined twice");
  }
}

std::size_t GenericModel::rowCount(const std::string& type) const {
  const auto found = couplings_.find(type);
  return found == couplings_.end() ? 0 : found->second.kinematicVector.size();
}

std::optional<std::string> GenericModel::translate(const std::string& type, Coupling& coupling,
                                                   Interpreter& interpreter) const {
  static const GenericModel lorentz(kLorentzCouplings, "Lorentz.gen");
  const auto target = lorentz.couplings_.find(standardType(type));
  if (target == lorentz.couplings_.end()) return ", which Lorentz.gen lacks";
  const GenericCoupling& own = couplings_.at(type);
  const auto isZero = [](const std::vector<Expr>& orders) { return std::ranges::all_of(orders, vanishes); };

  // The rows keep their form where momentum conservation is not needed.
  for (const bool conserved : {false, true}) {
    const Decomposition parts(own, target->second, conserved);
    for (const std::size_t row : parts.unknown) {
      if (isZero(coupling.rows[row])) continue;
      return " with the Lorentz structure " + excerpt(own.kinematicVector[row]) + " of " + name_ +
             ", which the reader does not know";
    }
    if (!std::ranges::all_of(parts.rest,
                             [&](const auto& term) { return isZero(combined(term.second, coupling)); }))
      continue;
    Coupling translated{.where = coupling.where};
    for (const int leg : own.legOrder) translated.legs.push_back(coupling.legs[leg]);
    for (const Combination& weights : parts.rows) {
      for (Expr& value : translated.rows.emplace_back(combined(weights, coupling)))
        value = vanishes(value) ? Expr() : interpreter.evaluate(value);
    }
    coupling = std::move(translated);
    return std::nullopt;
  }
  return ", whose rows for " + name_ + " do not combine to the Lorentz structures of a renormalizable vertex";
}

}  // namespace feynct::modfile
