#include "numeric/vertex_value.hpp"

#include <algorithm>
#include <numeric>

#include "feynct/lorentz.hpp"
#include "numeric/coupling_table.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

struct AskedLeg {
  int particleClass = 0;
  bool anti = false;
  std::vector<int> flavour;
  std::optional<int> colour;  ///< From 0.
  bool coloured = false;
};

int indexIn(Evaluator& evaluator, const Expr& index, const std::string& type, const Expr& field) {
  const Complex value = evaluator.value(index);
  const int range = indexRange(evaluator.rules(), type);
  if (value != std::round(value.real()) || value.real() < 1 || value.real() > range) {
    throw InputError(field.where(), "the " + type + " index of " + toString(field) + " runs from 1 to " +
                                        std::to_string(range));
  }
  return static_cast<int>(value.real());
}

AskedLeg askedLeg(Evaluator& evaluator, const Expr& signedField) {
  const std::optional<FieldForm> form = asField(signedField);
  const Expr& field = form && form->anti ? signedField[1] : signedField;
  const int position = form ? findClass(evaluator.rules(), form->kind, form->number) : -1;
  if (!form || position < 0) {
    throw InputError(field.where(), toString(field) + " is not a field of the model; `feynct eval` with no " +
                                        "expression lists them");
  }
  const ParticleClass* particle = &evaluator.rules().classes[position];
  const std::vector<Expr>& indices = form->indices;
  AskedLeg leg{position, form->anti && !particle->selfConjugate};
  if (indices.size() > particle->indices.size()) {
    throw InputError(field.where(), toString(field) + " has too many indices");
  }
  for (std::size_t k = 0; k < particle->indices.size(); ++k) {
    const std::string& type = particle->indices[k];
    if (isColourIndex(type)) {
      leg.coloured = true;
      if (k < indices.size() && !indices[k].isSymbol())
        leg.colour = indexIn(evaluator, indices[k], type, field) - 1;
    } else if (k < indices.size()) {
      leg.flavour.push_back(indexIn(evaluator, indices[k], type, field));
    } else {
      throw InputError(field.where(), toString(field) + " lacks its " + type + " index");
    }
  }
  return leg;
}

/// The entry with the flavours filled in, if its leg order[i] can be the asked leg i.
std::optional<Coupling> fitted(const FeynmanRules& rules, const Coupling& entry,
                               const std::vector<AskedLeg>& asked, const std::vector<int>& order) {
  std::vector<std::vector<Expr>> values(asked.size());
  for (std::size_t i = 0; i < asked.size(); ++i) {
    const Leg& leg = entry.legs[order[i]];
    const ParticleClass& particle = rules.classes[leg.particleClass];
    if (leg.particleClass != asked[i].particleClass ||
        (leg.anti && !particle.selfConjugate) != asked[i].anti) {
      return std::nullopt;
    }
    values[order[i]] = indicesFor(particle, asked[i].flavour);
  }
  return withIndices(entry, values);
}

/// Collects the terms of entries in the order of the asked legs.
class VertexCollector {
 public:
  VertexCollector(const FeynmanRules& rules, const std::vector<AskedLeg>& asked, bool component)
      : rules_(rules), asked_(asked), component_(component) {}

  void add(const Coupling& entry, const CouplingTable& table, const std::vector<int>& order) {
    const std::vector<FieldKind> kinds = kindsOf(rules_, entry.legs);
    for (const CouplingTable::Term& term : table.terms) {
      const runtime::Rows rows = runtime::permuteRows(kinds, order, term.rows.front());
      if (component_) {
        addRows("1", rows, componentOf(*term.tensor, order));
      } else if (term.colour.empty() && term.tensor->label != "1") {
        throw InputError(entry.where,
                         "this coupling has a colour structure of its own: give all colour indices");
      } else {
        addRows(labelOf(term.colour, order), rows, 1);
      }
    }
  }

  std::vector<VertexValue::Term> terms;

 private:
  Complex componentOf(const runtime::ColourTensor& tensor, const std::vector<int>& order) const {
    std::array<int, 4> colours{};
    for (std::size_t i = 0; i < asked_.size(); ++i) colours[order[i]] = asked_[i].colour.value_or(0);
    const auto found = std::ranges::find(tensor.entries, colours, &runtime::ColourTensor::Entry::colours);
    return found == tensor.entries.end() ? 0 : found->value;
  }

  static std::string labelOf(std::vector<runtime::ColourFactor> colour, const std::vector<int>& order) {
    for (runtime::ColourFactor& factor : colour) {
      for (int& leg : factor.legs) leg = static_cast<int>(std::ranges::find(order, leg) - order.begin());
    }
    return runtime::colourLabel(colour);
  }

  void addRows(const std::string& colour, const runtime::Rows& rows, Complex factor) {
    auto term = std::ranges::find(terms, colour, &VertexValue::Term::colour);
    if (term == terms.end()) term = terms.insert(terms.end(), {colour, {}});
    for (std::size_t row = 0; row < rows.size(); ++row) term->rows[row] += factor * rows[row];
  }

  const FeynmanRules& rules_;
  const std::vector<AskedLeg>& asked_;
  bool component_;
};

std::vector<std::string> lorentzLabels(const FeynmanRules& rules, std::vector<Leg> legs) {
  const std::vector<FieldKind> kinds = kindsOf(rules, legs);
  std::ranges::sort(legs, {}, [&](const Leg& leg) { return rules.classes[leg.particleClass].kind; });
  return mapped(kinematicVector(vertexType(rules, legs)),
                [&](const std::string& label) { return runtime::labelForLegs(label, kinds); });
}

}  // namespace

VertexValue vertexValue(Evaluator& evaluator, const Expr& vertex, int order) {
  const FeynmanRules& rules = evaluator.rules();
  const auto asked = mapped(vertex.args(), [&](const Expr& field) { return askedLeg(evaluator, field); });
  const auto legs = mapped(asked, [](const AskedLeg& leg) { return Leg{leg.particleClass, leg.anti}; });
  VertexValue value{lorentzLabels(rules, legs), {}};
  if (value.lorentz.empty())
    throw InputError(vertex.where(), "no renormalizable vertex has fields of these kinds");
  refuseLeftOut(rules, legs);
  const bool component =
      std::ranges::any_of(asked, [](const AskedLeg& leg) { return leg.colour.has_value(); });
  if (component &&
      std::ranges::any_of(asked, [](const AskedLeg& leg) { return leg.coloured && !leg.colour; })) {
    throw InputError(vertex.where(), "give the colour of every coloured field, or of none");
  }

  // Entries with the same order of legs add up; another order repeats the rule.
  VertexCollector collector(rules, asked, component);
  std::vector<int> legOrder(asked.size());
  std::iota(legOrder.begin(), legOrder.end(), 0);
  bool found = false;
  do {
    for (const Coupling& entry : rules.couplings) {
      const auto coupling =
          entry.legs.size() == asked.size() ? fitted(rules, entry, asked, legOrder) : std::nullopt;
      if (coupling) collector.add(*coupling, tabulate(evaluator, *coupling, order), legOrder);
      found = found || coupling.has_value();
    }
  } while (!found && std::ranges::next_permutation(legOrder).found);
  value.terms = std::move(collector.terms);
  return value;
}

}  // namespace feynct
