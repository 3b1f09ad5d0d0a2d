#include "numeric/coupling_table.hpp"

#include <algorithm>

#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// The tensor whose only component, 1, has these colours (from 0).
std::shared_ptr<const runtime::ColourTensor> sharedComponent(const std::array<int, 4>& colours) {
  thread_local std::map<std::array<int, 4>, std::shared_ptr<const runtime::ColourTensor>> tensors;
  auto& tensor = tensors[colours];
  if (tensor) return tensor;
  std::string label = "colours";
  for (const int colour : colours) label += " " + std::to_string(colour + 1);
  tensor = std::make_shared<runtime::ColourTensor>(runtime::ColourTensor{label, {{colours, 1}}});
  return tensor;
}

/// The variables of a coupling: first those of the flavour indices, then those of the colours.
class LegIndices {
 public:
  /// Unless it goes by `components`, each colour has one value, which only masses see.
  LegIndices(const FeynmanRules& rules, const Coupling& coupling, bool components) {
    for (const bool colour : {false, true}) {
      const std::size_t first = variables.size();
      std::vector<std::vector<Index>> legs;
      for (const Leg& leg : coupling.legs) {
        const std::vector<std::string>& types = rules.classes[leg.particleClass].indices;
        legs.emplace_back();
        for (std::size_t k = 0; k < types.size(); ++k) {
          if (isColourIndex(types[k]) != colour) continue;
          const int range = colour && !components ? 1 : indexRange(rules, types[k]);
          legs.back().push_back(
              indexFor(k < leg.indices.size() ? leg.indices[k] : Expr::string(""), range, first));
        }
      }
      (colour ? colours : flavours) = valuesOf(legs, first);
    }
  }

  std::vector<Lowering::Variable> variables;
  /// [combination][leg]: the values of that leg's indices. The last variable runs fastest.
  std::vector<std::vector<std::vector<int>>> flavours, colours;

 private:
  /// A variable, or else a value.
  struct Index {
    int variable = -1, value = 0;
  };

  Index indexFor(const Expr& index, int range, std::size_t first) {
    if (index.isInteger()) return {-1, static_cast<int>(index.numerator())};
    std::size_t k = index.isSymbol() ? first : variables.size();
    while (k < variables.size() && variables[k].name != index.name()) ++k;
    if (k == variables.size()) variables.push_back({index.name(), range});
    return {static_cast<int>(k - first)};
  }

  std::vector<std::vector<std::vector<int>>> valuesOf(const std::vector<std::vector<Index>>& legs,
                                                      std::size_t first) const {
    std::vector<int> ranges;
    for (std::size_t k = first; k < variables.size(); ++k) ranges.push_back(variables[k].range);
    std::vector<std::vector<std::vector<int>>> all;
    for (const std::vector<int>& at : allTuples(ranges)) {
      std::vector<std::vector<int>>& values = all.emplace_back(legs.size());
      for (std::size_t leg = 0; leg < legs.size(); ++leg) {
        for (const Index& index : legs[leg])
          values[leg].push_back(index.variable < 0 ? index.value : at[index.variable]);
      }
    }
    return all;
  }
};

CouplingTable::Term& termFor(CouplingTable& table, const ColourProduct& colour,
                             const std::shared_ptr<const runtime::ColourTensor>& tensor) {
  const auto found = std::ranges::find(table.terms, tensor, &CouplingTable::Term::tensor);
  if (found != table.terms.end()) return *found;
  table.terms.push_back({colour, tensor, std::vector<runtime::Rows>(table.flavours.size())});
  return table.terms.back();
}

CouplingTable tableOf(Evaluator& evaluator, const Coupling& coupling, int order) {
  if (coupling.legs.size() > 4) throw InputError("a coupling has at most four legs");
  if (coupling.rows.size() > 4) throw InputError("a coupling has at most four rows");
  const FeynmanRules& rules = evaluator.rules();
  const std::optional<std::vector<VertexTerm>> split = termsOf(rules, coupling, order);
  std::vector<VertexTerm> terms = split.value_or(std::vector<VertexTerm>());
  for (int row = 0; !split && row < std::ssize(coupling.rows); ++row) {
    if (order < std::ssize(coupling.rows[row])) terms.push_back({{}, row, coupling.rows[row][order]});
  }
  LegIndices indices(rules, coupling, !split);
  const std::vector<int> dimensions = colourDimensions(rules, coupling.legs);
  CouplingTable table{std::move(indices.flavours), {}};
  const std::vector<std::vector<Complex>> values = evaluator.tables(terms, indices.variables);
  const std::size_t components = indices.colours.size();
  for (std::size_t t = 0; t < terms.size(); ++t) {
    for (std::size_t c = 0; c < components && !values[t].empty(); ++c) {
      std::array<int, 4> colours{};
      for (std::size_t leg = 0; leg < dimensions.size(); ++leg) {
        for (const int colour : indices.colours[c][leg]) colours[leg] = colour - 1;
      }
      CouplingTable::Term* term = nullptr;
      for (std::size_t k = 0; k < table.flavours.size(); ++k) {
        const Complex value = values[t][k * components + c];
        if (value == 0.0 && !split) continue;
        if (term == nullptr) {
          term = &termFor(table, terms[t].colour,
                          split ? sharedTensor(terms[t].colour, dimensions) : sharedComponent(colours));
        }
        term->rows[k][terms[t].row] = value;
      }
    }
  }
  return table;
}

}  // namespace

std::shared_ptr<const runtime::ColourTensor> sharedTensor(const ColourProduct& product,
                                                          const std::vector<int>& dimensions) {
  using Key = std::pair<std::string, std::vector<int>>;
  thread_local std::map<Key, std::shared_ptr<const runtime::ColourTensor>> tensors;
  const bool colourless = std::ranges::all_of(dimensions, [](int dimension) { return dimension == 1; });
  auto& tensor = tensors[{runtime::colourLabel(product), colourless ? std::vector<int>{} : dimensions}];
  try {
    if (!tensor) tensor = std::make_shared<runtime::ColourTensor>(runtime::colourTensor(product, dimensions));
  } catch (const std::invalid_argument& error) {
    throw InputError(error.what());
  }
  return tensor;
}

CouplingTable tabulate(Evaluator& evaluator, const Coupling& coupling, int order) {
  try {
    return tableOf(evaluator, coupling, order);
  } catch (const InputError& error) {
    if (error.where().file != nullptr) throw;
    throw InputError(coupling.where,
                     "in " + toString(vertexOf(evaluator.rules(), coupling.legs)) + ": " + error.message());
  }
}

}  // namespace feynct
