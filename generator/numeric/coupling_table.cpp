#include "numeric/coupling_table.hpp"

#include <algorithm>
#include <mutex>

#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// All threads share the tensors: they are told apart by their address, in layouts that change threads.
std::mutex tensorsInUse;

/// The tensor whose only component, 1, has these colours (from 0).
std::shared_ptr<const runtime::ColourTensor> sharedComponent(const std::array<int, 4>& colours) {
  static std::map<std::array<int, 4>, std::shared_ptr<const runtime::ColourTensor>> tensors;
  const std::lock_guard lock(tensorsInUse);
  auto& tensor = tensors[colours];
  if (tensor) return tensor;
  std::string label = "colours";
  for (const int colour : colours) label += " " + std::to_string(colour + 1);
  tensor = std::make_shared<runtime::ColourTensor>(runtime::ColourTensor{label, {{colours, 1}}});
  return tensor;
}

}  // namespace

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
    if (flavours.size() * colours.size() > kMaxTableSize || variables.size() > runtime::kSlotCount)
      throw InputError("the indices have too many combinations");
  }

  std::vector<Lowering::Variable> variables;
  /// [combination][leg]: the values of that leg's indices. The last variable runs fastest.
  std::vector<std::vector<std::vector<int>>> flavours, colours;

 private:
  static constexpr std::size_t kMaxTableSize = 1 << 24;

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

/// What a table is at any point.
struct TableLayout {
  LegIndices indices;
  bool byComponents = false;
  std::vector<VertexTerm> terms;  ///< Those that are not plainly zero.
  std::vector<NodeId> nodes;
  std::vector<std::shared_ptr<const runtime::ColourTensor>> tensors;  ///< None, if it goes by components.
};

namespace {

CouplingTable::Term& termFor(CouplingTable& table, const ColourProduct& colour,
                             const std::shared_ptr<const runtime::ColourTensor>& tensor) {
  const auto found = std::ranges::find(table.terms, tensor, &CouplingTable::Term::tensor);
  if (found != table.terms.end()) return *found;
  table.terms.push_back({colour, tensor, std::vector<runtime::Rows>(table.flavours.size())});
  return table.terms.back();
}

std::shared_ptr<const TableLayout> layOut(Formulas& formulas, const Coupling& coupling, int order) {
  if (coupling.legs.size() > 4) throw InputError("a coupling has at most four legs");
  if (coupling.rows.size() > 4) throw InputError("a coupling has at most four rows");
  const std::optional<std::vector<VertexTerm>> split = termsOf(formulas.rules, coupling, order);
  std::vector<VertexTerm> terms = split.value_or(std::vector<VertexTerm>());
  for (int row = 0; !split && row < std::ssize(coupling.rows); ++row) {
    if (order < std::ssize(coupling.rows[row])) terms.push_back({{}, row, coupling.rows[row][order]});
  }
  TableLayout layout{LegIndices(formulas.rules, coupling, !split), !split};
  for (VertexTerm& term : terms) {
    const NodeId node = formulas.coefficient(term.coefficient, layout.indices.variables);
    if (formulas.isZero(node)) continue;
    if (split)
      layout.tensors.push_back(sharedTensor(term.colour, colourDimensions(formulas.rules, coupling.legs)));
    layout.nodes.push_back(node);
    layout.terms.push_back(std::move(term));
  }
  return std::make_shared<const TableLayout>(std::move(layout));
}

/// Layouts are large, so they are kept only for points that share their formulas.
std::shared_ptr<const TableLayout> layoutOf(Evaluator& evaluator, const Coupling& coupling, int order) {
  Formulas& formulas = evaluator.formulas();
  const std::vector<Coupling>& own = formulas.rules.couplings;
  const bool isOwn = !std::less()(&coupling, own.data()) && std::less()(&coupling, own.data() + own.size());
  if (!isOwn || evaluator.point().formulas.get() != &formulas) return layOut(formulas, coupling, order);
  std::shared_ptr<const TableLayout>& known = formulas.layouts[{&coupling, order}];
  if (!known) known = layOut(formulas, coupling, order);
  return known;
}

CouplingTable tableOf(Evaluator& evaluator, const std::shared_ptr<const TableLayout>& layout,
                      const std::function<bool(const CouplingTable::Flavours&)>& wanted) {
  const LegIndices& indices = layout->indices;
  CouplingTable table{layout, indices.flavours, {}};
  const std::size_t components = indices.colours.size();
  std::vector<bool> positions;
  for (const CouplingTable::Flavours& flavours : table.flavours)
    positions.resize(positions.size() + components, !wanted || wanted(flavours));
  const std::vector<std::vector<Complex>> values =
      evaluator.tables(layout->nodes, indices.variables, positions);
  for (std::size_t t = 0; t < values.size(); ++t) {
    for (std::size_t c = 0; c < components; ++c) {
      std::array<int, 4> colours{};
      for (std::size_t leg = 0; leg < indices.colours[c].size(); ++leg) {
        for (const int colour : indices.colours[c][leg]) colours[leg] = colour - 1;
      }
      CouplingTable::Term* term = nullptr;
      for (std::size_t k = 0; k < table.flavours.size(); ++k) {
        const Complex value = values[t][k * components + c];
        if (value == 0.0 && layout->byComponents) continue;
        if (term == nullptr)
          term = &termFor(table, layout->terms[t].colour,
                          layout->byComponents ? sharedComponent(colours) : layout->tensors[t]);
        term->rows[k][layout->terms[t].row] = value;
      }
    }
  }
  return table;
}

}  // namespace

std::shared_ptr<const runtime::ColourTensor> sharedTensor(const ColourProduct& product,
                                                          const std::vector<int>& dimensions) {
  using Key = std::pair<std::string, std::vector<int>>;

  static std::map<Key, std::shared_ptr<const runtime::ColourTensor>> tensors;
  const std::lock_guard lock(tensorsInUse);
  const bool colourless = std::ranges::all_of(dimensions, [](int dimension) { return dimension == 1; });
  auto& tensor = tensors[{runtime::colourLabel(product), colourless ? std::vector<int>{} : dimensions}];
  try {
    if (!tensor) tensor = std::make_shared<runtime::ColourTensor>(runtime::colourTensor(product, dimensions));
  } catch (const std::invalid_argument& error) {
    throw InputError(error.what());
  }
  return tensor;
}

CouplingTable tabulate(Evaluator& evaluator, const Coupling& coupling, int order,
                       const std::function<bool(const CouplingTable::Flavours&)>& wanted) {
  try {
    return tableOf(evaluator, layoutOf(evaluator, coupling, order), wanted);
  } catch (const InputError& error) {
    if (error.where().file != nullptr) throw;
    throw InputError(coupling.where,
                     "in " + toString(vertexOf(evaluator.rules(), coupling.legs)) + ": " + error.message());
  }
}

}  // namespace feynct
