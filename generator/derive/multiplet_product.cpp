// a.b sums the last index of a with the first of b: Σ a_i b_i for conjugate representations, and with the
// antisymmetric matrix for two pseudoreal ones, as in a_1 b_2 - a_2 b_1. Further,
//   T[a, b]^A = a.(T^A b),   Matrix[x] = √2 x^A T^A or the two-index tensor, with Tr M†M = x†x,
//   Channel[a, b, R]_r = Σ C_rij a_i b_j with orthonormal Clebsch-Gordan coefficients C.
#include "derive/multiplet_product.hpp"

#include <fmt/format.h>

#include <numeric>

#include "algebra/colour.hpp"
#include "algebra/group/invariants.hpp"
#include "derive/vertices/term_sampler.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

void renumberOpenIndices(Sum& sum, const std::function<int(int)>& number) {
  for (Term& term : sum) {
    term.forIndices([&](Index& index) {
      if (index.kind == Index::Kind::Open) index.number = number(index.number);
    });
  }
}

/// The slots from `first` on are summed over. The symbols have their own open indices after them.
Sum withColoursSummed(const Sum& part, const Sum& symbols, int first, int count) {
  Sum product = part * symbols;
  for (Term& term : product) {
    const int offset = term.lastDummy() + 1 - first;
    term.forIndices([&](Index& index) {
      if (index.kind != Index::Kind::Open || index.number < first) return;
      if (index.number < first + count) index.kind = Index::Kind::Dummy;
      index.number += index.isDummy() ? offset : -count;
    });
  }
  return product;
}

Expr spellingOf(const Context& context, const Field& field) {
  const Species& species = context.alphabet.species[field.species];
  std::vector<Expr> indices;
  for (std::size_t k = 0; k < species.flavours.size(); ++k)
    indices.push_back(context.alphabet.spell(field.indices[k]));
  const Expr name = indices.empty() ? Expr::symbol(species.name) : Expr::call(species.name, indices);
  return field.anti ? Expr::call(Tag::Conjugate, {name}) : name;
}

}  // namespace

MultipletProduct multipletOf(const Context& context, Field first) {
  const FieldName& name = context.origin(first.species);
  MultipletProduct product;
  std::vector<int> ranges;
  if (const int colour = context.alphabet.colourOf(first); colour != 1) {
    product.slots.push_back({context.model.colourGroup, colourIrrep(colour)});
    ranges.push_back(1);
  }
  if (name.stage == FieldName::Stage::Gauge) {
    for (const auto& [group, irrep] : context.model.multiplets[name.owner].irreps) {
      product.slots.push_back({group, irrep});
      ranges.push_back(irrep.dimension());
    }
  }
  for (std::vector<int> values : allTuples(ranges)) {
    for (int& value : values) --value;
    product.parts[values] = asSum(first);
    ++first.species;
  }
  return product;
}

MultipletProduct conjugateProduct(const Context& context, MultipletProduct product) {
  for (MultipletProduct::Slot& slot : product.slots) slot.irrep = slot.irrep.conjugate();
  for (auto& part : product.parts) part.second = conjugate(context.alphabet, std::move(part.second));
  return product;
}

MultipletProduct outerProduct(const MultipletProduct& a, const MultipletProduct& b,
                              const std::function<Sum(const Sum&, const Sum&)>& multiply) {
  MultipletProduct product{a.slots, {}, a.where};
  product.slots.insert(product.slots.end(), b.slots.begin(), b.slots.end());
  for (auto [second, y] : b.parts) {
    renumberOpenIndices(y, [&](int number) { return number + static_cast<int>(a.slots.size()); });
    for (const auto& [first, x] : a.parts) {
      std::vector<int> values = first;
      values.insert(values.end(), second.begin(), second.end());
      if (Sum sum = multiply(x, y); !sum.empty()) product.parts[values] = std::move(sum);
    }
  }
  return product;
}

std::set<int> Contraction::groups() const {
  std::set<int> all;
  for (const Slot& slot : product_.slots) all.insert(slot.group);
  return all;
}

std::vector<int> Contraction::slotsOf(int group, int operand) const {
  std::vector<int> found;
  for (int k = 0; k < std::ssize(product_.slots); ++k) {
    if (product_.slots[k].group == group && (operand < 0 || product_.slots[k].operand == operand))
      found.push_back(k);
  }
  return found;
}

std::vector<int> Contraction::sharedGroups(int operands) const {
  std::vector<int> shared;
  for (const int group : groups()) {
    int operand = 0;
    while (operand < operands && slotsOf(group, operand).size() == 1) ++operand;
    if (operand == operands) shared.push_back(group);
  }
  return shared;
}

void Contraction::reorder(const std::vector<int>& order) {
  if (std::ranges::is_sorted(order)) return;
  product_.slots = mapped(order, [&](int k) { return product_.slots[k]; });
  for (auto& part : std::exchange(product_.parts, {})) {
    renumberOpenIndices(part.second, [&](int number) {
      return static_cast<int>(std::ranges::find(order, number) - order.begin());
    });
    product_.parts[mapped(order, [&](int k) { return part.first[k]; })] = std::move(part.second);
  }
}

void Contraction::apply(const std::vector<int>& in, const Tensor& tensor, const std::vector<Slot>& out) {
  std::vector<int> order;
  for (int k = 0; k < std::ssize(product_.slots); ++k) {
    if (!holds(in, k)) order.push_back(k);
  }
  const int first = static_cast<int>(order.size()), count = static_cast<int>(in.size());
  order.insert(order.end(), in.begin(), in.end());
  reorder(order);
  const auto parts = std::exchange(product_.parts, {});
  if (product_.slots[first].group == context_.model.colourGroup) {
    std::vector<int> colours =
        mapped(out, [](const Slot& slot) { return colourCode(slot.irrep.conjugate()); });
    for (int k = 0; k < count; ++k) colours.push_back(colourCode(irrepAt(first + k)));
    std::vector<Index> indices;
    for (int k = 0; k < std::ssize(colours); ++k) {
      indices.push_back(Index::free(context_.alphabet.colourType(colours[k]),
                                    first + (k + count) % static_cast<int>(colours.size())));
      indices.back().kind = Index::Kind::Open;
    }
    const Sum symbols = colourSymbols(context_.alphabet, tensor, colours, indices);
    for (const auto& part : parts) {
      std::vector<int> values = part.first;
      values.resize(first + out.size());
      product_.parts[values] = withColoursSummed(part.second, symbols, first, count);
    }
  } else {
    std::multimap<std::vector<int>, std::pair<std::vector<int>, GiNaC::ex>> columns;
    for (const auto& [at, value] : tensor)
      columns.insert({{at.end() - count, at.end()}, {{at.begin(), at.end() - count}, exactNumber(value)}});
    for (const auto& [values, sum] : parts) {
      for (auto [row, end] = columns.equal_range({values.begin() + first, values.end()}); row != end; ++row) {
        std::vector<int> result(values.begin(), values.begin() + first);
        result.insert(result.end(), row->second.first.begin(), row->second.first.end());
        product_.parts[result] += row->second.second * sum;
      }
    }
  }
  product_.slots.resize(first);
  product_.slots.insert(product_.slots.end(), out.begin(), out.end());
  for (auto& part : product_.parts) part.second = collect(context_.alphabet, std::move(part.second));
  std::erase_if(product_.parts, [](const auto& part) { return part.second.empty(); });
}

MultipletProduct Contraction::result() && {
  std::vector<int> order(product_.slots.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](int k) { return product_.slots[k].group; });
  reorder(order);
  for (Slot& slot : product_.slots)
    slot = {slot.group, slot.irrep, slot.inMatrix && slotsOf(slot.group).size() == 2};
  return std::move(product_);
}

Contraction& Contraction::dot(int spared) {
  const auto hasAnEnd = [&](const std::vector<int>& slots) {
    return slots.size() == 1 || (slots.size() == 2 && product_.slots[slots[0]].inMatrix);
  };
  for (const int group : groups()) {
    const std::vector<int> a = slotsOf(group, 0), b = slotsOf(group, 1);
    if (group == spared || !hasAnEnd(a) || !hasAnEnd(b)) continue;
    if (const Tensor joint = pairing(irrepAt(a.back()), irrepAt(b[0])); !joint.empty())
      apply({a.back(), b[0]}, joint);
  }
  return *this;
}

Contraction& Contraction::generator(int group) {
  const std::vector<int> shared = sharedGroups(2);
  if (group < 0 && shared.size() > 1)
    fail("these multiplets transform under several groups; name one, as in T[a, b, GROUP]");
  if (group < 0 && !shared.empty()) group = shared[0];
  if (!holds(shared, group)) fail("a generator stands between two multiplets that transform under its group");
  dot(group);
  const std::vector<int> slots = slotsOf(group);
  const Tensor generators = sandwichedGenerators(irrepAt(slots[0]), irrepAt(slots[1]));
  if (generators.empty()) fail("a generator stands between two multiplets in conjugate representations");
  apply(slots, generators, {{group, Irrep::adjoint(irrepAt(slots[0]).n())}});
  return *this;
}

Contraction& Contraction::channel(const std::vector<Expr>& representations) {
  constexpr int kLargestChannel = 1000;
  const std::vector<int> shared = sharedGroups(2);
  if (shared.size() != representations.size()) {
    fail(fmt::format(
        "Channel takes a representation for each group under which both multiplets transform: {}, not {}",
        shared.size(), representations.size()));
  }
  for (std::size_t k = 0; k < shared.size(); ++k) {
    const std::vector<int> slots = slotsOf(shared[k]);
    const Irrep &a = irrepAt(slots[0]), &b = irrepAt(slots[1]);
    const Expr& given = representations[k];
    const bool numbered = given.size() == 1 && !given.head().isSymbol() && given[0].isInteger();
    const Irrep result =
        readIrrep(a.n(), (numbered ? given.head() : given).at(product_.where), kLargestChannel);
    const std::vector<Tensor>& copies = clebschGordan(a, b, result);
    if (copies.empty())
      fail("the product of these multiplets holds only " +
           toString(list(mapped(irrepsInProduct(a, b), &Irrep::spelling))));
    const std::int64_t copy = numbered ? given[0].numerator() : copies.size() == 1 ? 1 : 0;
    if (copy < 1 || copy > std::ssize(copies))
      fail(fmt::format("the product holds this representation {1} times; write {0}[1] to {0}[{1}]",
                       toString(result.spelling()), copies.size()));
    if (result.isSinglet()) {
      apply(slots, slice(copies[copy - 1], 0));
    } else if (shared[k] == context_.model.colourGroup && result.dimension() > runtime::kMaxColours) {
      fail("a representation of colour has at most 27 components");
    } else {
      apply(slots, copies[copy - 1], {{shared[k], result}});
    }
  }
  return *this;
}

Contraction& Contraction::epsilon(int operands) {
  bool found = false;
  for (const int group : sharedGroups(operands)) {
    const std::vector<int> slots = slotsOf(group);
    const Irrep first = irrepAt(slots[0]);
    if (first.n() != operands || first.dimension() != operands ||
        std::ranges::any_of(slots, [&](int k) { return irrepAt(k) != first; }))
      continue;
    apply(slots, epsilonTensor(operands));
    found = true;
  }
  if (!found)
    fail(
        "Eps joins N multiplets that are all in the fundamental representation of an SU(N), or all in its "
        "conjugate");
  return *this;
}

Contraction& Contraction::matrix() {
  bool found = false;
  for (const int group : sharedGroups(1)) {
    const std::vector<int> slots = slotsOf(group);
    const Irrep irrep = irrepAt(slots[0]), fundamental = Irrep::fundamental(irrep.n());
    const Irrep row = irrep.isBarred() ? fundamental.conjugate() : fundamental;
    const bool adjoint = irrep == Irrep::adjoint(irrep.n());
    if (irrep.dimension() == irrep.n() || (!adjoint && clebschGordan(row, row, irrep).empty())) continue;
    const Tensor tensor = adjoint ? scaled(std::sqrt(2.0), generatorsOf(fundamental))
                                  : conjugated(clebschGordan(row, row, irrep)[0]);
    apply(slots, contracted({{&tensor, {2, 0, 1}}}, {0, 1, 2}),
          {{group, row, true}, {group, adjoint ? row.conjugate() : row, true}});
    found = true;
  }
  if (!found) fail("Matrix takes an adjoint multiplet, or a symmetric or antisymmetric one with two indices");
  return *this;
}

Contraction& Contraction::transpose() {
  std::vector<int> order(product_.slots.size());
  std::iota(order.rbegin(), order.rend(), 0);
  reorder(order);
  return *this;
}

Contraction& Contraction::trace() {
  bool found = false;
  for (const int group : groups()) {
    const std::vector<int> slots = slotsOf(group);
    if (!product_.slots[slots[0]].inMatrix || irrepAt(slots[0]) != irrepAt(slots[1]).conjugate()) continue;
    apply(slots, identityMatrix(irrepAt(slots[0]).dimension()));
    found = true;
  }
  if (!found)
    fail("Tr takes a product of matrices, such as Dagger[Matrix[x]].Matrix[x], that has an invariant trace");
  return *this;
}

Contraction& Contraction::flipBases() {
  for (const int group : sharedGroups(1)) {
    const std::vector<int> slots = slotsOf(group);
    const Irrep irrep = irrepAt(slots[0]);
    if (!irrep.isReal() && irrep.isEquivalentTo(irrep.conjugate()))
      apply(slots, pairing(irrep, irrep), {{group, irrep.conjugate()}});
  }
  return *this;
}

Contraction& Contraction::component(const Expr& k) {
  int slot = 0;
  while (slot < std::ssize(product_.slots) && product_.slots[slot].group == context_.model.colourGroup)
    ++slot;
  const int range = slot < std::ssize(product_.slots) ? irrepAt(slot).dimension() : 1;
  if (!k.isInteger() || k.numerator() < 1 || k.numerator() > range)
    fail(fmt::format("expected a component from 1 to {}", range));
  if (range > 1) apply({slot}, {{{static_cast<int>(k.numerator()) - 1}, 1}});
  return *this;
}

std::vector<Sum> Contraction::components() const {
  const auto ranges = mapped(product_.slots, [&](const Slot& slot) {
    return slot.group == context_.model.colourGroup ? 1 : slot.irrep.dimension();
  });
  return mapped(allTuples(ranges), [&](std::vector<int> values) {
    for (int& value : values) --value;
    Sum sum = product_.parts.contains(values) ? product_.parts.at(values) : Sum{};
    renumberOpenIndices(sum, [](int) { return 0; });
    return sum;
  });
}

void Contraction::failOpen(int group) const {
  const std::vector<int> slots = slotsOf(group);
  const std::string kind = fmt::format("SU({})", irrepAt(slots[0]).n());
  if (slots.size() > 1) {
    fail(fmt::format("not gauge invariant: {} of {} have no singlet",
                     joined(mapped(slots, [&](int k) { return toString(irrepAt(k).spelling()); }), " x "),
                     group >= 0 ? context_.model.groups[group].name : kind));
  }
  for (const Field& field : product_.parts.begin()->second[0].fields) {
    if (group == context_.model.colourGroup && field.indices[Field::kColour].kind == Index::Kind::Open)
      fail("not gauge invariant: the colour of '" + context_.alphabet.species[field.species].name +
           "' is not contracted");
  }
  fail("not gauge invariant: an " + kind + " index is not contracted");
}

Sum Contraction::invariant() {
  if (product_.parts.empty()) return {};
  std::vector<Contraction> ways{*this};
  for (const int group : groups()) {
    const auto irreps = mapped(slotsOf(group), [&](int k) { return irrepAt(k); });
    if (irreps.size() > 4) fail("the term has a dimension above four");
    if (invariantsOf(irreps).empty()) failOpen(group);
    for (const Contraction& way : std::exchange(ways, {})) {
      for (const Invariant& one : invariantsOf(irreps))
        ways.emplace_back(way).apply(way.slotsOf(group), one.tensor);
    }
  }
  if (ways.size() == 1) return ways[0].product_.parts[{}];
  // Equal fields may make some of them vanish, or equal.
  TermSampler sampler(context_);
  Span span;
  Sum only;
  for (Contraction& way : ways) {
    if (span.add(sampler.vectorOf(summed(way.product_.parts[{}])))) only = way.product_.parts[{}];
  }
  if (span.size() <= 1) return only;
  throw AmbiguousContraction(product_.where, mapped(only[0].fields, [&](const Field& field) {
                               return spellingOf(context_, field);
                             }));
}

}  // namespace feynct
