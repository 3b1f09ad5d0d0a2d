// A vertex with at most two of T^a and f_abc is rewritten by rule. Any other product of colour symbols is
// multiplied out, and expanded in a basis of the invariants of its legs.
#include "algebra/colour.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <span>

#include "algebra/group/invariants.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

void orderPair(Term& term, Index& a, Index& b) {
  if (b < a) {
    std::swap(a, b);
    term.coefficient = -term.coefficient;
  }
}

/// Orders the indices of each f_abc. A dummy comes last.
void orderStructureConstants(Term& term) {
  for (Factor& factor : term.factors) {
    if (factor.head != Factor::StructureConstant || factor.size() != 3) continue;
    for (const int first : {0, 1, 0}) orderPair(term, factor.indices[first], factor.indices[first + 1]);
  }
}

/// The product of two colour symbols that share a dummy; empty if they share none.
Sum joinedColourSymbols(const Factor& first, const Factor& second) {
  if (first.size() != 3 || second.size() != 3) return {};
  const auto& a = first.indices;
  const auto& b = second.indices;
  const auto shared = [](Index x, Index y) { return x.isDummy() && x == y; };
  if (first.head == Factor::Generator && second.head == Factor::Generator) {
    if (shared(a[2], b[1])) return asSum(Factor{Factor::Generator, {a[0], b[0], a[1], b[2]}});
    if (shared(a[0], b[0]) && a[1] < b[1])
      return asSum(Factor{Factor::GeneratorPair, {a[1], a[2], b[1], b[2]}});
  }
  if (first.head == Factor::StructureConstant && second.head == Factor::StructureConstant &&
      shared(a[2], b[2]) && a[0] < b[0]) {
    return asSum(Factor{Factor::StructureConstant, {a[0], a[1], b[0], b[1]}});
  }
  if (first.head == Factor::StructureConstant && second.head == Factor::Generator && shared(a[2], b[0])) {
    // f_abc T^c = -i [T^a, T^b]
    return -GiNaC::I * (asSum(Factor{Factor::Generator, {a[0], a[1], b[1], b[2]}}) -
                        asSum(Factor{Factor::Generator, {a[1], a[0], b[1], b[2]}}));
  }
  return {};
}

Sum withSymbolsJoined(Term term) {
  orderStructureConstants(term);
  for (std::size_t i = 0; i < term.factors.size(); ++i) {
    for (std::size_t j = 0; j < term.factors.size(); ++j) {
      const Sum joined = i == j ? Sum{} : joinedColourSymbols(term.factors[i], term.factors[j]);
      if (joined.empty()) continue;
      term.factors.erase(term.factors.begin() + static_cast<std::ptrdiff_t>(std::max(i, j)));
      term.factors.erase(term.factors.begin() + static_cast<std::ptrdiff_t>(std::min(i, j)));
      return Sum{term} * joined;
    }
  }
  return {term};
}

/// (T^a T^b ...)_ij as [a, b, ..., i, j].
Tensor chainOfGenerators(const Irrep& irrep, int length) {
  std::vector<LabelledTensor> factors;
  std::vector<int> open;
  for (int k = 0; k < length; ++k) {
    factors.push_back({&generatorsOf(irrep), {k, length + k, length + k + 1}});
    open.push_back(k);
  }
  open.insert(open.end(), {length, 2 * length});
  return contracted(factors, open);
}

Tensor builtinComponents(int head, int size) {
  const Irrep triplet = Irrep::fundamental(3);
  if (head == Factor::Epsilon) return epsilonTensor(3);
  if (head == Factor::Generator) return chainOfGenerators(triplet, size - 2);
  if (head == Factor::GeneratorPair)
    return contracted({{&generatorsOf(triplet), {4, 0, 1}}, {&generatorsOf(triplet), {4, 2, 3}}},
                      {0, 1, 2, 3});
  if (head == Factor::StructureConstant) {
    Tensor f = scaled({0, 1}, generatorsOf(Irrep::adjoint(3)));
    return size == 3 ? f : contracted({{&f, {0, 1, 4}}, {&f, {4, 2, 3}}}, {0, 1, 2, 3});
  }
  const Tensor chain = chainOfGenerators(triplet, size);
  std::vector<int> open(size);
  std::iota(open.begin(), open.end(), 0);
  std::vector<int> labels = open;
  labels.insert(labels.end(), 2, size);
  return contracted({{&chain, labels}}, open);
}

bool isColourFactor(const Alphabet& alphabet, const Factor& factor) {
  if (factor.head == Factor::Delta)
    return alphabet.isColour(factor.indices[0]) || alphabet.isColour(factor.indices[1]);
  return factor.head <= Factor::Trace || alphabet.heads[factor.head].components != nullptr;
}

/// Takes them out of the term.
std::vector<Factor> colourFactorsOf(const Alphabet& alphabet, Term& term) {
  const auto isColour = [&](const Factor& factor) { return isColourFactor(alphabet, factor); };
  std::vector<Factor> factors;
  std::ranges::copy_if(term.factors, std::back_inserter(factors), isColour);
  std::erase_if(term.factors, isColour);
  return factors;
}

Tensor componentsOfProduct(const Alphabet& alphabet, const std::vector<Factor>& factors,
                           const std::vector<Index>& open) {
  thread_local std::map<std::pair<int, int>, Tensor> builtins;
  std::deque<Tensor> own;
  std::vector<LabelledTensor> all;
  std::vector<Index> seen = open;
  for (const Factor& factor : factors) {
    const int size = static_cast<int>(factor.size());
    const Tensor* tensor = alphabet.heads[factor.head].components.get();
    if (factor.head == Factor::Delta) {
      const Index typed = std::max(factor.indices[0], factor.indices[1]);
      tensor = &own.emplace_back(identityMatrix(alphabet.indexTypes[typed.type].range));
    } else if (tensor == nullptr) {
      const auto [entry, isNew] = builtins.try_emplace({factor.head, size});
      tensor = isNew ? &(entry->second = builtinComponents(factor.head, size)) : &entry->second;
    }
    std::vector<int> labels;
    for (const Index index : std::span(factor.indices).first(size)) {
      if (index.isValue() || !holds(seen, index)) seen.push_back(index);
      labels.push_back(static_cast<int>(std::find(seen.rbegin(), seen.rend(), index).base() - seen.begin()) -
                       1);
      if (index.isValue())
        all.push_back({&own.emplace_back(Tensor{{{index.number - 1}, 1}}), {labels.back()}});
    }
    if (factor.conjugate) tensor = &own.emplace_back(conjugated(*tensor));
    all.insert(all.end(), factor.power, {tensor, labels});
  }
  std::vector<int> first(open.size());
  std::iota(first.begin(), first.end(), 0);
  return contracted(all, first);
}

/// Finds the structures of legs whose colours ascend. Leg k has the free index k + 1.
class BasisBuilder {
 public:
  BasisBuilder(Alphabet& alphabet, const std::vector<int>& colours) : alphabet_(alphabet), colours_(colours) {
    for (const int colour : colours)
      legs_.push_back(Index::free(alphabet.colourType(colour), static_cast<int>(legs_.size()) + 1));
  }

  Alphabet::ColourBasis run() {
    for (const auto offer :
         {&BasisBuilder::offerDeltas, &BasisBuilder::offerChain, &BasisBuilder::offerTrace}) {
      std::vector<int> order(colours_.size());
      std::iota(order.begin(), order.end(), 0);
      do {
        (this->*offer)(mapped(order, [&](int k) { return colours_[k]; }),
                       mapped(order, [&](int k) { return legs_[k]; }));
      } while (std::ranges::next_permutation(order).found);
    }
    for (const Invariant& invariant : invariantsOf(mapped(colours_, colourIrrep))) {
      if (basis_.span.holds(invariant.tensor)) continue;
      const auto names =
          mapped(colours_, [](int colour) { return toString(colourIrrep(colour).spelling()); });
      const auto count = std::ranges::count_if(
          alphabet_.heads, [](const Head& head) { return head.name.starts_with("SUNK") && head.components; });
      const std::string channel =
          invariant.channel ? ", with the first two in the " + toString(invariant.channel->spelling()) : "";
      add({symbol(table(fmt::format("SUNK{}", count + 1),
                        "the Clebsch-Gordan coefficients of the colours " + joined(names) + channel,
                        invariant.tensor),
                  legs_)});
    }
    return std::move(basis_);
  }

 private:
  static Factor symbol(int head, const std::vector<Index>& indices) {
    Factor factor{static_cast<std::uint16_t>(head)};
    std::ranges::copy(indices, factor.indices.begin());
    return factor;
  }

  int table(const std::string& name, const std::string& description, const Tensor& components) {
    const auto position =
        std::ranges::find(alphabet_.heads, description, &Head::description) - alphabet_.heads.begin();
    if (position < std::ssize(alphabet_.heads) && alphabet_.heads[position].name == name)
      return static_cast<int>(position);
    alphabet_.heads.push_back({.name = name,
                               .complex = true,
                               .components = std::make_shared<Tensor>(components),
                               .description = description});
    return static_cast<int>(alphabet_.heads.size()) - 1;
  }

  void add(const std::vector<Factor>& product) {
    if (basis_.span.add(componentsOfProduct(alphabet_, product, legs_))) basis_.products.push_back(product);
  }

  void offerDeltas(const std::vector<int>& colours, const std::vector<Index>& legs) {
    std::vector<Factor> product;
    for (std::size_t k = 0; k + 1 < legs.size(); k += 2) {
      if (colours[k] == conjugateColour(colours[k + 1])) product.push_back(delta(legs[k], legs[k + 1]));
    }
    if (2 * product.size() == legs.size()) add(product);
  }

  void offerChain(const std::vector<int>& colours, const std::vector<Index>& legs) {
    const int length = static_cast<int>(legs.size()) - 2;
    if (length < 1) return;
    if (colours == std::vector{3, 3, 3} || colours == std::vector{-3, -3, -3})
      return add({symbol(Factor::Epsilon, legs)});
    const int colour = colours.back();
    if (colour < 0 || colours[length] != conjugateColour(colour) ||
        std::count(colours.begin(), colours.begin() + length, 8) < length)
      return;
    if (colour == 3 || colour == 8)
      return add({symbol(colour == 3 ? Factor::Generator : Factor::StructureConstant, legs)});
    const std::string description = fmt::format("{} in the {}", length == 1 ? "T^a" : "T^a T^b",
                                                toString(colourIrrep(colour).spelling()));
    add({symbol(table("SUN" + std::string(length, 'T') + std::to_string(colour), description,
                      chainOfGenerators(colourIrrep(colour), length)),
                legs)});
  }

  void offerTrace(const std::vector<int>& colours, const std::vector<Index>& legs) {
    if (legs.size() > 2 && colours == std::vector(legs.size(), 8) && legs[0] == legs_[0])
      add({symbol(Factor::Trace, legs)});
  }

  Alphabet& alphabet_;
  const std::vector<int>& colours_;
  std::vector<Index> legs_;
  Alphabet::ColourBasis basis_;
};

}  // namespace

Sum colourSymbols(Alphabet& alphabet, const Tensor& tensor, const std::vector<int>& colours,
                  const std::vector<Index>& indices) {
  std::vector<int> labels(colours.size());
  std::iota(labels.begin(), labels.end(), 0);
  std::vector<int> order = labels;
  std::ranges::stable_sort(order, {}, [&](int k) { return colours[k]; });
  const std::vector<int> ascending = mapped(order, [&](int k) { return colours[k]; });
  const auto [entry, isNew] = alphabet.colourBases.try_emplace(ascending);
  if (isNew) entry->second = BasisBuilder(alphabet, ascending).run();
  const Tensor sorted = contracted({{&tensor, labels}}, order);
  if (!entry->second.span.holds(sorted)) throw InternalError("a colour structure is not invariant");
  Sum sum;
  for (std::size_t k = 0; const std::complex<double> factor : entry->second.span.coordinates(sorted))
    sum += exactNumber(factor) * Sum{{1, entry->second.products[k++]}};
  for (Term& term : sum) term.forIndices([&](Index& index) { index = indices[order[index.number - 1]]; });
  return sum;
}

Sum contractColour(Alphabet& alphabet, Term term, const std::vector<Field>& legs) {
  const auto isSymbol = [&](const Factor& f) {
    return f.head != Factor::Delta && isColourFactor(alphabet, f);
  };
  Sum result;
  result.push_back(std::move(term));
  if (std::ranges::none_of(result[0].factors, isSymbol)) return result;
  const Sum byRule = withSymbolsJoined(result[0]);
  const bool finished = std::ranges::all_of(byRule, [&](const Term& part) {
    return std::ranges::none_of(part.factors, [&](const Factor& f) {
      return isSymbol(f) &&
             (f.head > Factor::GeneratorPair || std::ranges::any_of(f.indices, &Index::isDummy));
    });
  });
  return finished ? byRule : inIndependentColours(alphabet, std::move(result[0]), legs);
}

Sum inIndependentColours(Alphabet& alphabet, Term term, const std::vector<Field>& legs) {
  std::vector<Index> indices;
  std::vector<int> colours;
  for (const Field& leg : legs) {
    if (leg.indices[Field::kColour]) indices.push_back(leg.indices[Field::kColour]);
    colours.push_back(alphabet.colourOf(leg));
  }
  const std::vector<Factor> factors = colourFactorsOf(alphabet, term);
  const auto [known, isNew] = alphabet.colourReductions.try_emplace({factors, colours});
  std::erase(colours, 1);
  if (isNew)
    known->second =
        colourSymbols(alphabet, componentsOfProduct(alphabet, factors, indices), colours, indices);
  return Sum{term} * known->second;
}

Term withColourFactor(const Alphabet& alphabet, Term term) {
  const std::vector<Factor> factors = colourFactorsOf(alphabet, term);
  if (!factors.empty()) term.coefficient *= exactNumber(componentsOfProduct(alphabet, factors, {})[{}]);
  return term;
}

std::vector<std::vector<int>> tellingColours(const std::vector<int>& colours) {
  std::vector<int> coloured = colours;
  std::erase(coloured, 1);
  Tensor byComponent;
  for (int k = 0; const Invariant& invariant : invariantsOf(mapped(coloured, colourIrrep)))
    addSlice(byComponent, k++, invariant.tensor);
  std::map<std::vector<int>, Tensor> rows;
  for (const auto& [at, value] : byComponent) rows[{at.begin() + 1, at.end()}][{at[0]}] = value;
  Span span;
  std::vector<std::vector<int>> telling;
  for (const auto& [at, row] : rows) {
    if (!span.add(row)) continue;
    telling.emplace_back(colours.size());
    for (std::size_t leg = 0, k = 0; leg < colours.size(); ++leg)
      telling.back()[leg] = colours[leg] == 1 ? 0 : at[k++] + 1;
  }
  return telling;
}

}  // namespace feynct
