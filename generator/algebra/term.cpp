#include "algebra/term.hpp"

#include <algorithm>

#include "algebra/alphabet.hpp"
#include "algebra/coefficients.hpp"

namespace feynct {

std::size_t Factor::size() const { return std::ranges::count_if(indices, &Index::operator bool); }

void Term::rename(Index from, Index to) {
  forIndices([&](Index& index) {
    if (index == from) index = to;
  });
}

int Term::occurrences(Index index) const {
  std::ptrdiff_t count = 0;
  for (const Field& field : fields) count += std::ranges::count(field.indices, index);
  for (const Factor& factor : factors) count += std::ranges::count(factor.indices, index);
  return static_cast<int>(count);
}

int Term::lastDummy() const {
  int last = 0;
  const auto scan = [&last](const auto& holders) {
    for (const auto& holder : holders) {
      for (const Index& index : holder.indices) {
        if (index.isDummy()) last = std::max<int>(last, index.number);
      }
    }
  };
  scan(fields);
  scan(factors);
  return last;
}

Term operator*(const Term& a, const Term& b) {
  Term product = b;
  if (const int offset = a.lastDummy(); offset > 0) {
    product.forIndices([offset](Index& index) {
      if (index.isDummy()) index.number += offset;
    });
  }
  product.coefficient = expandedProduct(a.coefficient, b.coefficient);
  product.factors.insert(product.factors.begin(), a.factors.begin(), a.factors.end());
  product.fields.insert(product.fields.begin(), a.fields.begin(), a.fields.end());
  return product;
}

Sum operator*(const Sum& a, const Sum& b) {
  Sum product;
  product.reserve(a.size() * b.size());
  for (const Term& x : a) {
    for (const Term& y : b) product.push_back(x * y);
  }
  return product;
}

Sum operator*(const GiNaC::ex& number, Sum sum) {
  if (number.is_zero()) return {};
  for (Term& term : sum) term.coefficient = expandedProduct(number, term.coefficient);
  return sum;
}

Sum& operator+=(Sum& a, Sum b) {
  a.insert(a.end(), std::make_move_iterator(b.begin()), std::make_move_iterator(b.end()));
  return a;
}

Sum operator+(Sum a, Sum b) {
  a += std::move(b);
  return a;
}

Sum operator-(Sum a, Sum b) { return std::move(a) + GiNaC::ex(-1) * std::move(b); }

Field conjugate(const Alphabet& alphabet, Field field) {
  const Species& species = alphabet.species[field.species];
  if (!species.selfConjugate) field.anti = !field.anti;
  if (species.kind == FieldKind::Fermion) field.right = !field.right;
  return field;
}

Sum conjugate(const Alphabet& alphabet, Sum sum) {
  for (Term& term : sum) {
    term.coefficient = alphabet.conjugate(term.coefficient);
    for (Field& field : term.fields) field = conjugate(alphabet, field);
    for (Factor& factor : term.factors) {
      if (factor.head == Factor::Generator || factor.head == Factor::Trace) {
        auto* octetsEnd = factor.indices.begin() + factor.size() - (factor.head == Factor::Generator ? 2 : 0);
        std::reverse(factor.indices.begin(), octetsEnd);
        if (factor.head == Factor::Generator) std::swap(octetsEnd[0], octetsEnd[1]);
      }
      if (alphabet.heads[factor.head].hermitian) {
        std::swap(factor.indices[0], factor.indices[1]);
      } else if (alphabet.heads[factor.head].complex) {
        factor.conjugate = !factor.conjugate;
      }
    }
  }
  return sum;
}

Sum summed(Sum sum, const std::vector<Index>& keep) {
  for (Term& term : sum) {
    std::vector<Index> seen;
    const int offset = term.lastDummy();
    term.forIndices([&](Index& index) {
      if (index.kind != Index::Kind::Free || holds(keep, index)) return;
      const auto position = std::ranges::find(seen, index) - seen.begin();
      if (position == std::ssize(seen)) seen.push_back(index);
      index = {Index::Kind::Dummy, index.type, static_cast<std::uint16_t>(offset + position + 1)};
    });
  }
  return sum;
}

Sum withFlavoursWrittenOut(const Alphabet& alphabet, Sum sum) {
  Sum result;
  while (!sum.empty()) {
    Term term = std::move(sum.back());
    sum.pop_back();
    Index dummy;
    term.forIndices([&](Index index) {
      if (index.isDummy() && !alphabet.isColour(index)) dummy = index;
    });
    for (int value = 1; dummy && value <= alphabet.indexTypes[dummy.type].range; ++value)
      sum.emplace_back(term).rename(dummy, Index::value(value));
    if (!dummy) result.push_back(std::move(term));
  }
  return collect(alphabet, std::move(result));
}

Sum renamed(Sum sum, const std::vector<std::pair<Index, Index>>& renaming) {
  for (Term& term : sum) {
    term.forIndices([&](Index& index) {
      const auto found = std::ranges::find(renaming, index, &std::pair<Index, Index>::first);
      if (found != renaming.end()) index = found->second;
    });
  }
  return sum;
}

Sum select(const Sum& sum, const std::function<bool(const Term&)>& keep) {
  Sum kept;
  std::ranges::copy_if(sum, std::back_inserter(kept), keep);
  return kept;
}

Sum Substitution::at(const Field& field) const {
  Sum result;
  for (Term term : value) {
    if (term.fields.empty() && (field.derivative != 0 || field.source)) continue;
    term.forIndices([&](Index& index) {
      const auto slot = std::ranges::find(pattern.indices, index) - pattern.indices.begin();
      if (index.isDummy()) {
        index.number += kOwnDummies;
      } else if (!index.isValue() && slot < std::ssize(pattern.indices)) {
        index = field.indices[slot];
      }
    });
    for (Field& part : term.fields) {
      part.source = field.source;
      part.lorentz = field.lorentz;
      part.derivative = field.derivative;
    }
    result.push_back(std::move(term));
  }
  return result;
}

Term withFieldReplaced(const Term& term, std::size_t position, const Term& value) {
  Term result = value;
  const int offset = term.lastDummy();
  result.forIndices([&](Index& index) {
    if (index.isDummy() && index.number > kOwnDummies) index.number += offset - kOwnDummies;
  });
  result.coefficient = expandedProduct(value.coefficient, term.coefficient);
  result.factors.insert(result.factors.end(), term.factors.begin(), term.factors.end());
  const auto at = term.fields.begin() + static_cast<std::ptrdiff_t>(position);
  result.fields.insert(result.fields.begin(), term.fields.begin(), at);
  result.fields.insert(result.fields.end(), at + 1, term.fields.end());
  // A sum goes on even if nothing depends on its index any more, as where a vev stands for the field.
  for (const Index index : at->indices) {
    if (index.isDummy() && result.occurrences(index) == 0) result.factors.push_back(delta(index, index));
  }
  return result;
}

Sum fieldVariation(const Sum& sum, const std::function<Sum(const Field&)>& change) {
  Sum result;
  for (const Term& term : sum) {
    for (std::size_t i = 0; i < term.fields.size(); ++i) {
      for (const Term& value : change(term.fields[i])) result.push_back(withFieldReplaced(term, i, value));
    }
  }
  return result;
}

Sum fieldDerivative(const Sum& sum, const Field& field) {
  return fieldVariation(sum, [&field](const Field& found) {
    if (!found.sameKind(field)) return Sum{};
    Term deltas;
    for (std::size_t slot = 0; slot < field.indices.size(); ++slot) {
      if (field.indices[slot]) deltas.factors.push_back(delta(field.indices[slot], found.indices[slot]));
    }
    return Sum{deltas};
  });
}

}  // namespace feynct
