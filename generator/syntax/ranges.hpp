#pragma once

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

namespace feynct {

/// What a function or a member makes of each item, in order.
template <class Range, class Function>
auto mapped(const Range& items, const Function& function) {
  std::vector<std::decay_t<decltype(std::invoke(function, *std::begin(items)))>> results;
  results.reserve(std::size(items));
  for (const auto& item : items) results.push_back(std::invoke(function, item));
  return results;
}

/// Whether one of the items, or the given member of one, equals `value`.
template <class Range, class Value, class Member = std::identity>
bool holds(const Range& items, const Value& value, Member member = {}) {
  return std::ranges::find(items, value, member) != std::end(items);
}

template <class Texts>
std::string joined(const Texts& texts, std::string_view separator = ", ") {
  std::size_t size = 0;
  for (const auto& text : texts) size += std::string_view(text).size() + separator.size();
  std::string whole;
  whole.reserve(size);
  for (bool first = true; const auto& text : texts) {
    if (!first) whole += separator;
    whole += text;
    first = false;
  }
  return whole;
}

}  // namespace feynct
