#include "emit/ufo/tree_vertices.hpp"

#include <utility>

#include "emit/ufo/python_text.hpp"
#include "feynct/elementary.hpp"
#include "numeric/coupling_table.hpp"
#include "syntax/printer.hpp"

namespace feynct::ufo {
namespace {

using Polynomial = std::map<int, Expr>;  ///< In the strong coupling.

class StrongPowers {
 public:
  explicit StrongPowers(const Setup& setup) : setup_(setup), strong_(strongParameter(setup.model)) {}

  Polynomial of(const Expr& e) {
    if (e == strong_) return {{1, Expr::integer(1)}};
    if (e.isCall(Tag::IndexEps) || e.isCall(Tag::KroneckerDelta))
      return withoutZeros({{0, numberExpr(constantValue(e))}});
    if (e.isCall(Tag::Plus)) {
      Polynomial sum;
      for (const Expr& term : e.args()) {
        for (const auto& [power, factor] : of(term)) sum[power] = sum[power] + factor;
      }
      return withoutZeros(sum);
    }
    if (e.isCall(Tag::Times)) return product(e.args());
    if (!holdsStrong(e)) return withoutZeros({{0, e}});
    if (e.isCall(Tag::Power, 2) && e[1].numerator() > 0 && e[1].isInteger())
      return product(std::vector(e[1].numerator(), e[0]));
    if (const Parameter* parameter = setup_.parameter(e); parameter != nullptr && parameter->value)
      return of(setup_.plain(*parameter->value));
    if (!e.isCall(Tag::Conjugate, 1))
      throw InputError("a UFO model needs vertices that are polynomials in the strong coupling, and " +
                       toString(e) + " is none");
    Polynomial conjugate = of(e[0]);
    for (auto& entry : conjugate) entry.second = Expr::call(Tag::Conjugate, {entry.second});
    return conjugate;
  }

 private:
  static Polynomial withoutZeros(Polynomial terms) {
    std::erase_if(terms, [](const auto& entry) { return entry.second.isZero(); });
    return terms;
  }

  Polynomial product(const std::vector<Expr>& factors) {
    Polynomial result{{0, Expr::integer(1)}};
    for (const Expr& factor : factors) {
      const Polynomial before = std::exchange(result, {});
      for (const auto& [power, value] : of(factor)) {
        for (const auto& [other, rest] : before) result[power + other] = result[power + other] + rest * value;
      }
    }
    return result;
  }

  bool holdsStrong(const Expr& formula) {
    return anyPart(formula, [&](const Expr& e) {
      const Parameter* parameter = setup_.parameter(e);
      if (parameter == nullptr) return false;
      if (parameter->input) return holds(setup_.model.strongInputs, e);
      if (!isStrong_.contains(e)) isStrong_[e] = holdsStrong(parameter->value.value_or(Expr()));
      return isStrong_[e];
    });
  }

  const Setup& setup_;
  const std::optional<Expr> strong_;
  std::map<Expr, bool> isStrong_;
};

class Unfolding {
 public:
  Unfolding(const Setup& setup, Listing& listing, TreeVertices& result)
      : setup_(setup), listing_(listing), result_(result) {}

  void add(const Coupling& coupling) {
    const FeynmanRules& rules = setup_.at.rules;
    const std::optional<std::vector<VertexTerm>> terms = termsOf(rules, coupling, 0);
    if (!terms) throw InternalError("a derived coupling has no colour structures");
    std::vector<std::pair<std::string, int>> variables;
    const std::map<std::string, int> colours = colourLegs(rules, coupling);
    for (const auto& range : rangesOf(rules, coupling)) {
      if (!colours.contains(range.first)) variables.emplace_back(range);
    }
    for (const Bindings& indices : allValues(variables)) {
      const Legs legs = legsOf(coupling, indices);
      // Each order of the same particles is the whole rule.
      if (orders_.try_emplace(runtime::descending(legs), legs).first->second != legs) continue;
      for (const VertexTerm& term : *terms) {
        const int colour = colourOf(term, coupling);
        for (const auto& [power, value] : powers_.of(setup_.plain(term.coefficient, indices))) {
          runtime::Vertex vertex{legs, colour, {}, power};
          vertex.rows[term.row] = 1;
          addTerm(vertex, value);
        }
      }
    }
  }

 private:
  Legs legsOf(const Coupling& coupling, const Bindings& indices) const {
    Legs legs{-1, -1, -1, -1};
    for (std::size_t k = 0; k < coupling.legs.size(); ++k) {
      const ParticleClass& particle = setup_.at.rules.classes[coupling.legs[k].particleClass];
      std::vector<int> flavour;
      for (const Expr& index : coupling.legs[k].indices) {
        if (const Expr value = substitute(index, indices); value.isInteger())
          flavour.push_back(static_cast<int>(value.numerator()));
      }
      legs.at(k) = setup_.bare.find(particle.kind, particle.number, flavour, coupling.legs[k].anti);
    }
    return legs;
  }

  int colourOf(const VertexTerm& term, const Coupling& coupling) {
    const auto tensor = sharedTensor(term.colour, colourDimensions(setup_.at.rules, coupling.legs));
    const auto [place, isNew] = colours_.try_emplace(tensor.get(), result_.theory.colours.size());
    if (isNew) result_.theory.colours.push_back(*tensor);
    return place->second;
  }

  void addTerm(runtime::Vertex vertex, const Expr& value) {
    const Legs legs = listing_.canonical(vertex.legs);
    const std::vector<int> order = orderIn(vertex, legs);
    const runtime::Rows rows = permuteRows(setup_.bare.kinds(vertex), order, vertex.rows);
    for (const auto& [colour, factor] :
         listing_.colours(legs, result_.theory.colours[vertex.colour], order, true)) {
      for (int row = 0; row < std::ssize(rows); ++row) {
        if (rows[row] == 0.0) continue;
        Expr& sum = result_.formulas[{legs, vertex.strongPower, colour, row}];
        sum = sum + numberExpr(factor * rows[row]) * value;
      }
    }
    const Complex number =
        evaluator_.value(value * power(strongParameter(setup_.model).value_or(Expr::integer(1)),
                                       Expr::integer(vertex.strongPower)));
    if (!runtime::isFinite(number))
      throw InputError("the coupling " + toString(value) + " is not finite at this point");
    for (Complex& row : vertex.rows) row *= number;
    if (number != 0.0) result_.theory.vertices.push_back(vertex);
  }

  const Setup& setup_;
  Listing& listing_;
  TreeVertices& result_;
  StrongPowers powers_{setup_};
  Evaluator evaluator_{setup_.at.rules, setup_.at.point};
  std::map<Legs, Legs> orders_;
  std::map<const runtime::ColourTensor*, int> colours_{{sharedTensor({}, {}).get(), 0}};
};

}  // namespace

std::optional<Expr> strongParameter(const DerivedModel& model) {
  if (!model.strongCoupling) return std::nullopt;
  const Expr coupling = hasMinusSign(*model.strongCoupling) ? -*model.strongCoupling : *model.strongCoupling;
  if (!holds(model.parameters.parameters, coupling, &Parameter::name))
    throw InputError("for a UFO model, the coupling of the colour group must be one parameter, not " +
                     toString(coupling));
  return coupling;
}

TreeVertices::TreeVertices(const Setup& setup, Listing& listing) : theory(setup.bare) {
  Unfolding unfolding(setup, listing, *this);
  for (const Coupling& coupling : setup.at.rules.couplings) {
    if (coupling.legs.size() > 2 && hasTreeValue(coupling)) unfolding.add(coupling);
  }
  setup.exchangePlaces(theory);
}

void TreeVertices::dropVanishing(const Listing& listing) {
  std::set<std::pair<Legs, int>> present;
  for (const runtime::Vertex& vertex : theory.vertices)
    present.emplace(listing.canonical(vertex.legs), vertex.strongPower);
  std::erase_if(formulas, [&](const auto& one) {
    return !present.contains({one.first.legs, one.first.strongPower});
  });
}

}  // namespace feynct::ufo
