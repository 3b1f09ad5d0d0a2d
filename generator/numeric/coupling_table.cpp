#include "numeric/coupling_table.hpp"

#include <algorithm>
#include <bit>

#include "numeric/arithmetic.hpp"
#include "numeric/colour_symbols.hpp"
#include "numeric/index_table.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// A sum of colour structures, each with a table.
struct ColouredTable {
  IndexTable plain;
  std::vector<std::pair<ColourProduct, IndexTable>> coloured;

  bool isZero() const { return plain.values.empty() && coloured.empty(); }
};

/// Thrown on finding a colour index outside FeynArts' colour symbols.
struct NeedsComponents {};

/// Evaluates each part of a coupling once, as a table over just the indices that the part depends on.
class Tabulator {
 public:
  Tabulator(Evaluator& evaluator, const Coupling& coupling, bool components)
      : evaluator_(evaluator), coupling_(coupling) {
    if (coupling.legs.size() > 4) throw InputError("a coupling has at most four legs");
    if (!components) colourLegs_ = colourLegs(evaluator.rules(), coupling);
    flavourSlots_.resize(coupling.legs.size());
    colourSlots_.resize(coupling.legs.size(), Slot{-1, 1});
    declareIndices(false);
    flavourAxes_ = allAxes();
    if (components) declareIndices(true);
    for (const Leg& leg : coupling.legs) {
      dimensions_.push_back(colourDimension(evaluator.rules(), evaluator.rules().classes[leg.particleClass]));
    }
  }

  CouplingTable run(int order) {
    CouplingTable table;
    table.flavours.resize(space_.size(flavourAxes_));
    for (std::size_t k = 0; k < table.flavours.size(); ++k) {
      const std::vector<int> at = space_.coordinates(flavourAxes_, k);
      for (const std::vector<Slot>& slots : flavourSlots_) {
        std::vector<int>& flavour = table.flavours[k].emplace_back();
        for (const Slot& slot : slots) flavour.push_back(slot.at(at));
      }
    }
    if (coupling_.rows.size() > 4) throw InputError("a coupling has at most four rows");
    for (std::size_t row = 0; row < coupling_.rows.size(); ++row) {
      if (order >= static_cast<int>(coupling_.rows[row].size())) continue;
      ColouredTable value = evaluate(coupling_.rows[row][order]);
      if (!value.plain.values.empty()) store(table, row, {}, std::move(value.plain));
      for (auto& [colour, values] : value.coloured) store(table, row, colour, std::move(values));
    }
    return table;
  }

 private:
  /// What an index stands for: an axis, or else a value.
  struct Slot {
    int axis = -1, value = 0;

    int at(const std::vector<int>& coordinates) const { return axis < 0 ? value : coordinates[axis]; }
    std::uint32_t bit() const { return axis < 0 ? 0 : 1U << axis; }
    bool operator==(const Slot&) const = default;
  };
  using Bindings = std::vector<std::pair<std::string, Slot>>;

  std::uint32_t allAxes() const { return static_cast<std::uint32_t>((1ULL << space_.axisCount()) - 1); }

  void declareIndices(bool colour) {
    const FeynmanRules& rules = evaluator_.rules();
    for (std::size_t position = 0; position < coupling_.legs.size(); ++position) {
      const Leg& leg = coupling_.legs[position];
      const std::vector<std::string>& types = rules.classes[leg.particleClass].indices;
      for (std::size_t k = 0; k < types.size(); ++k) {
        if (isColourIndex(types[k]) != colour) continue;
        std::optional<Slot> slot = k < leg.indices.size() ? slotOf(leg.indices[k]) : std::nullopt;
        if (!slot) {
          slot = Slot{space_.push(indexRange(rules, types[k])), 0};
          if (k < leg.indices.size()) bindings_.emplace_back(leg.indices[k].name(), *slot);
        }
        if (colour) colourSlots_[position] = *slot;
        if (!colour) flavourSlots_[position].push_back(*slot);
      }
    }
  }

  std::optional<Slot> slotOf(const Expr& index) const {
    if (index.isInteger()) return Slot{-1, static_cast<int>(index.numerator())};
    if (!index.isSymbol()) return std::nullopt;
    for (auto binding = bindings_.rbegin(); binding != bindings_.rend(); ++binding) {
      if (binding->first == index.name()) return binding->second;
    }
    return std::nullopt;
  }

  void store(CouplingTable& table, std::size_t row, const ColourProduct& colour, IndexTable values) {
    values = space_.spread(std::move(values), allAxes());
    const std::uint32_t colourAxes = allAxes() & ~flavourAxes_;
    const std::size_t components = space_.size(colourAxes);
    for (std::size_t component = 0; component < components; ++component) {
      CouplingTable::Term* term = nullptr;
      for (std::size_t k = 0; k < table.flavours.size(); ++k) {
        const Complex value = values.values[k * components + component];
        if (value == 0.0 && colourAxes != 0) continue;
        if (term == nullptr) {
          term = &termFor(
              table, colour,
              colourAxes == 0 ? sharedTensor(colour, dimensions_) : unitTensor(colourAxes, component));
        }
        term->rows[k][row] = value;
      }
    }
  }

  static CouplingTable::Term& termFor(CouplingTable& table, const ColourProduct& colour,
                                      const std::shared_ptr<const runtime::ColourTensor>& tensor) {
    const auto found = std::ranges::find(table.terms, tensor, &CouplingTable::Term::tensor);
    if (found != table.terms.end()) return *found;
    table.terms.push_back({colour, tensor, std::vector<runtime::Rows>(table.flavours.size())});
    return table.terms.back();
  }

  std::shared_ptr<const runtime::ColourTensor> unitTensor(std::uint32_t colourAxes,
                                                          std::size_t component) const {
    const std::vector<int> at = space_.coordinates(colourAxes, component);
    std::array<int, 4> colours{};
    for (std::size_t leg = 0; leg < colourSlots_.size(); ++leg) colours[leg] = colourSlots_[leg].at(at) - 1;
    return sharedComponent(colours);
  }

  ColouredTable evaluate(const Expr& e) {
    if (e.isNumber()) return e.isZero() ? ColouredTable{} : ColouredTable{{0, {e.toDouble()}}, {}};
    if (e.isCall(Tag::Plus)) {
      ColouredTable sum;
      for (const Expr& term : e.args()) add(sum, evaluate(term));
      return sum;
    }
    if (e.isCall(Tag::Times)) return productOf(e);
    if (e.isCall(Tag::Conjugate, 1) || (e.isCall(Tag::Power, 2) && e[1].isNumber())) return elementwise(e);
    if (e.isCall(Tag::IndexSum) && e.size() >= 2) return sumOver(e, 1);
    if (const auto factor = colourFactor(e, colourLegs_)) return {{}, {{{*factor}, {0, {1}}}}};
    return {leaf(e), {}};
  }

  ColouredTable elementwise(const Expr& e) {
    ColouredTable table = evaluate(e[0]);
    if (!table.coloured.empty()) throw NeedsComponents{};
    if (e.size() == 2 && table.isZero()) table.plain = {0, {0}};
    for (Complex& z : table.plain.values)
      z = e.size() == 1 ? std::conj(z) : principalPower(z, e[1].toDouble());
    return table;
  }

  void addTerm(ColouredTable& sum, ColourProduct colour, IndexTable values) const {
    if (values.values.empty()) return;
    const std::string label = runtime::colourLabel(colour);
    for (auto& [other, table] : sum.coloured) {
      if (runtime::colourLabel(other) != label) continue;
      table = space_.add(std::move(table), values);
      return;
    }
    sum.coloured.emplace_back(std::move(colour), std::move(values));
  }

  void add(ColouredTable& sum, ColouredTable term) const {
    sum.plain =
        sum.plain.values.empty() ? std::move(term.plain) : space_.add(std::move(sum.plain), term.plain);
    for (auto& [colour, values] : term.coloured) addTerm(sum, std::move(colour), std::move(values));
  }

  ColouredTable multiply(ColouredTable a, const ColouredTable& b) const {
    ColouredTable result;
    for (const auto& [colour, values] : a.coloured) {
      addTerm(result, colour, space_.multiply(values, b.plain));
      for (const auto& [other, factor] : b.coloured) {
        addTerm(result, colourProduct(colour, other), space_.multiply(values, factor));
      }
    }
    for (const auto& [colour, values] : b.coloured) addTerm(result, colour, space_.multiply(values, a.plain));
    result.plain = space_.multiply(std::move(a.plain), b.plain);
    return result;
  }

  /// The factors beside IndexDelta[i, j] are needed for i = j only, and may mean nothing elsewhere.
  ColouredTable productOf(const Expr& e) {
    const auto isDelta = [&](const Expr& f) {
      return f.isCall(Tag::IndexDelta, 2) && slotOf(f[0]) && slotOf(f[1]);
    };
    std::optional<Bindings> outer;
    std::vector<ColouredTable> factors;
    bool vanishes = false;
    for (const Expr& factor : e.args()) {
      if (!isDelta(factor)) continue;
      if (!outer) outer = bindings_;
      factors.push_back(evaluate(factor));
      vanishes = vanishes || std::ranges::count(factors.back().plain.values, Complex(1)) == 0;
      identify(slotOf(factor[0]).value_or(Slot{}), slotOf(factor[1]).value_or(Slot{}));
    }
    for (const Expr& factor : e.args()) {
      if (!vanishes && !isDelta(factor)) factors.push_back(evaluate(factor));
    }
    if (outer) bindings_ = std::move(*outer);
    if (vanishes) return {};

    std::ranges::stable_sort(factors, {}, [](const ColouredTable& f) {
      return f.coloured.empty() ? std::popcount(f.plain.axes) : 64;
    });
    ColouredTable result{{0, {1}}, {}};
    for (const ColouredTable& factor : factors) result = multiply(std::move(result), factor);
    return result;
  }

  void identify(Slot kept, Slot dropped) {
    const auto rank = [&](const Slot& slot) { return slot.axis < 0 ? 0 : space_.range(slot.axis); };
    if (std::pair(rank(dropped), dropped.axis) < std::pair(rank(kept), kept.axis)) std::swap(kept, dropped);
    for (auto& binding : bindings_) {
      if (dropped.axis >= 0 && binding.second == dropped) binding.second = kept;
    }
  }

  ColouredTable sumOver(const Expr& e, std::size_t iterator) {
    if (iterator == e.size()) return evaluate(e[0]);
    const Expr& range = e[iterator];
    const bool fromOne = range.isCall(Tag::List, 2) || (range.isCall(Tag::List, 3) && range[1].isOne());
    if (!fromOne || !range[0].isSymbol() || !range.args().back().isInteger()) {
      std::vector<Expr> rest{e[0]};
      rest.insert(rest.end(), e.args().begin() + iterator, e.args().end());
      return {leaf(Expr::call(e.head(), rest, e.where())), {}};
    }
    const auto length = static_cast<int>(std::min<std::int64_t>(range.args().back().numerator(), 1 << 30));
    bindings_.emplace_back(range[0].name(), Slot{space_.push(length), 0});
    ColouredTable sum = sumOver(e, iterator + 1);
    sum.plain = space_.sumOverLastAxis(std::move(sum.plain));
    for (auto& term : sum.coloured) term.second = space_.sumOverLastAxis(std::move(term.second));
    bindings_.pop_back();
    space_.pop();
    return sum;
  }

  /// Anything else is left to the evaluator, for each value of its indices.
  IndexTable leaf(const Expr& e) {
    Bindings used;
    std::vector<int> key;
    std::uint32_t axes = 0;
    walk(e, [&](const Expr& part) {
      if (!part.isSymbol()) return true;
      std::optional<Slot> slot = slotOf(part);
      if (!slot && colourLegs_.contains(part.name())) {
        if (!e.isCall(Tag::Mass) && !e.isCall(Tag::TheMass)) throw NeedsComponents{};
        slot = Slot{-1, 1};
      }
      if (!slot) return false;
      used.emplace_back(part.name(), *slot);
      key.insert(key.end(), {slot->axis, slot->axis < 0 ? slot->value : space_.range(slot->axis)});
      axes |= slot->bit();
      return false;
    });
    if (used.empty()) return {0, {evaluator_.value(e)}};

    IndexTable& table = leaves_[e][key];
    if (!table.values.empty()) return table;
    table.axes = axes;
    std::map<std::string, Expr> indices;
    for (std::size_t k = 0, size = space_.size(axes); k < size; ++k) {
      const std::vector<int> at = space_.coordinates(axes, k);
      for (const auto& [name, slot] : used) indices[name] = Expr::integer(slot.at(at));
      table.values.push_back(evaluator_.value(substitute(e, indices)));
    }
    return table;
  }

  Evaluator& evaluator_;
  const Coupling& coupling_;
  IndexSpace space_;
  Bindings bindings_;
  std::map<std::string, int> colourLegs_;  ///< Empty where colours are axes too.
  std::vector<int> dimensions_;
  std::vector<std::vector<Slot>> flavourSlots_;
  std::vector<Slot> colourSlots_;
  std::uint32_t flavourAxes_ = 0;
  std::unordered_map<Expr, std::map<std::vector<int>, IndexTable>> leaves_;
};

}  // namespace

CouplingTable tabulate(Evaluator& evaluator, const Coupling& coupling, int order) {
  try {
    try {
      return Tabulator(evaluator, coupling, false).run(order);
    } catch (const NeedsComponents&) {
      return Tabulator(evaluator, coupling, true).run(order);
    }
  } catch (const InputError& error) {
    if (error.where().file != nullptr) throw;
    throw InputError(coupling.where,
                     "in " + toString(vertexOf(evaluator.rules(), coupling.legs)) + ": " + error.message());
  }
}

}  // namespace feynct
