#include "ir/indices.hpp"

#include <algorithm>

namespace feynct {
namespace {

bool isSequence(const Expr& e) {
  return e.isCall(Tag::Pattern, 2) ? isSequence(e[1])
                                   : e.isCall(Tag::BlankSequence) || e.isCall(Tag::BlankNullSequence);
}

bool matches(const Expr& pattern, const Expr& e, bool isArgument, Bindings& known) {
  const auto bind = [&](const Expr& name) { return known.try_emplace(name.name(), e).first->second == e; };
  if (pattern.isSymbol() && isArgument) return bind(pattern);
  if (!pattern.isCall()) return pattern == e;
  if (pattern.isCall(Tag::Pattern, 2)) return matches(pattern[1], e, false, known) && bind(pattern[0]);
  if (pattern.isCall(Tag::Blank, 1))
    return e.isInteger() ? pattern[0].isSymbol("Integer") : e.isCall(pattern[0].name());
  if (pattern.isCall(Tag::Blank)) return true;
  if (pattern.isCall(Tag::Alternatives))
    return std::ranges::any_of(pattern.args(),
                               [&](const Expr& one) { return matches(one, e, false, known); });
  if (!e.isCall() || !matches(pattern.head(), e.head(), false, known)) return false;
  for (std::size_t k = 0; k < pattern.size(); ++k) {
    if (isSequence(pattern[k])) return true;
    if (k == e.size() || !matches(pattern[k], e[k], true, known)) return false;
  }
  return pattern.size() == e.size();
}

}  // namespace

std::vector<Expr> indicesOf(const Expr& e) {
  if (!e.isCall()) return {};
  std::vector<Expr> indices = indicesOf(e.head());
  indices.insert(indices.end(), e.args().begin(), e.args().end());
  return indices;
}

std::vector<std::vector<int>> allTuples(const std::vector<int>& ranges) {
  constexpr std::size_t kMostTuples = 4'000'000;
  std::size_t count = 1;
  for (const int range : ranges) {
    if (range < 1) throw InputError("an index has no values");
    if ((count *= range) > kMostTuples)
      throw InputError("more than " + std::to_string(kMostTuples) + " combinations of indices");
  }
  std::vector<std::vector<int>> tuples(count, ranges);
  for (std::size_t position = 0; position < count; ++position) {
    for (std::size_t k = ranges.size(), rest = position; k-- > 0; rest /= ranges[k])
      tuples[position][k] = static_cast<int>(rest % ranges[k]) + 1;
  }
  return tuples;
}

std::vector<Bindings> allValues(const std::vector<std::pair<std::string, int>>& ranges) {
  std::vector<int> sizes(ranges.size());
  std::ranges::transform(ranges, sizes.begin(), [](const auto& range) { return range.second; });
  std::vector<Bindings> all;
  for (const std::vector<int>& tuple : allTuples(sizes)) {
    Bindings& values = all.emplace_back();
    for (std::size_t k = 0; k < tuple.size(); ++k) values[ranges[k].first] = Expr::integer(tuple[k]);
  }
  return all;
}

std::vector<Expr> instancesOf(const Expr& symbol, const Ranges& ranges) {
  std::vector<std::pair<std::string, int>> used;
  for (const auto& range : ranges) {
    if (contains(symbol, Expr::symbol(range.first))) used.emplace_back(range);
  }
  return mapped(allValues(used), [&](const Bindings& values) { return substitute(symbol, values); });
}

std::vector<Expr> smallInstances(const Expr& pattern, int largestIndex) {
  constexpr std::size_t kMaxInstances = 2000;
  if (!pattern.isCall()) return {pattern};
  std::vector<std::vector<Expr>> tuples{{}};
  for (const Expr& arg : pattern.args()) {
    std::vector<Expr> choices;
    const bool isOpen = arg.isCall();
    walk(arg, [&](const Expr& part) {
      if (part.isInteger() || !isOpen) choices.push_back(part);
      return isOpen;
    });
    for (int i = 1, count = choices.empty() ? largestIndex : 0; i <= count; ++i)
      choices.push_back(Expr::integer(i));
    std::vector<std::vector<Expr>> longer;
    for (const std::vector<Expr>& tuple : tuples) {
      for (std::size_t i = 0; i < choices.size() && longer.size() < kMaxInstances; ++i) {
        longer.emplace_back(tuple).push_back(choices[i]);
      }
    }
    tuples = std::move(longer);
  }
  std::vector<Expr> instances;
  for (std::vector<Expr>& tuple : tuples) {
    const Expr instance = Expr::call(pattern.head(), std::move(tuple));
    if (matchIndices(pattern, instance)) instances.push_back(instance);
  }
  return instances;
}

std::optional<Bindings> matchIndices(const Expr& pattern, const Expr& concrete, Bindings known) {
  return matches(pattern, concrete, false, known) ? std::optional(std::move(known)) : std::nullopt;
}

std::optional<Bindings> narrowing(const Expr& shape, const Expr& other) {
  if (shape.name() != other.name() || shape.size() != other.size()) return std::nullopt;
  Bindings values;
  const auto resolve = [&](Expr index) {
    while (index.isSymbol() && values.contains(index.name())) index = values.at(index.name());
    return index;
  };
  for (std::size_t i = 0; i < shape.size(); ++i) {
    const auto first = std::ranges::find(other.args(), other[i]) - other.args().begin();
    const Expr index = resolve(shape[i]);
    const Expr wanted = other[i].isSymbol() ? resolve(shape[first]) : other[i];
    if (index == wanted) continue;
    if (!index.isSymbol() && !wanted.isSymbol()) return std::nullopt;
    index.isSymbol() ? values.emplace(index.name(), wanted) : values.emplace(wanted.name(), index);
  }
  for (auto& entry : values) entry.second = resolve(entry.second);
  return values;
}

}  // namespace feynct
