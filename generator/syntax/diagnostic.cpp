#include "syntax/diagnostic.hpp"

#include <algorithm>
#include <cctype>
#include <mutex>
#include <set>

namespace feynct {
namespace {

/// Counts insertions, deletions, substitutions and exchanges of neighbours as 2, a change of case as 1.
std::size_t editDistance(std::string_view a, std::string_view b) {
  const auto lower = [](char c) { return std::tolower(static_cast<unsigned char>(c)); };
  std::vector<std::size_t> twoBack(b.size() + 1), previous(b.size() + 1), row(b.size() + 1);
  for (std::size_t j = 0; j <= b.size(); ++j) row[j] = 2 * j;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    twoBack.swap(previous);
    previous.swap(row);
    row[0] = 2 * i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t change = a[i - 1] == b[j - 1] ? 0 : lower(a[i - 1]) == lower(b[j - 1]) ? 1 : 2;
      row[j] = std::min({previous[j] + 2, row[j - 1] + 2, previous[j - 1] + change});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], twoBack[j - 2] + 2);
      }
    }
  }
  return row[b.size()];
}

std::string errorText(const Location& where, const std::string& message) {
  const std::string place = toString(where);
  return (place.empty() ? "" : place + ": ") + "error: " + message;
}

}  // namespace

const std::string* fileName(std::string_view name) {
  static std::mutex mutex;
  static std::set<std::string, std::less<>> names;
  const std::lock_guard lock(mutex);
  return &*names.emplace(name).first;
}

std::string toString(const Location& where) {
  std::string text = where.file != nullptr ? *where.file : "";
  if (where.line > 0) {
    text += (text.empty() ? "" : ":") + std::to_string(where.line);
    if (where.column > 0) text += ":" + std::to_string(where.column);
  }
  return text;
}

InputError::InputError(const Location& where, const std::string& message)
    : std::runtime_error(errorText(where, message)), where_(where), message_(message) {}

std::string didYouMean(std::string_view name, const std::vector<std::string>& known) {
  constexpr std::size_t kLongestName = 100;
  if (name.size() > kLongestName) return "";
  const std::string* nearest = nullptr;
  std::size_t bound = 2 * std::max<std::size_t>(1, (name.size() + 1) / 3) + 1;
  for (const std::string& candidate : known) {
    if (candidate == name || candidate.size() > kLongestName) continue;
    const std::size_t distance = editDistance(name, candidate);
    const bool sharesNothing = distance >= 2 * std::max(name.size(), candidate.size());
    if (distance < bound && !sharesNothing) {
      bound = distance;
      nearest = &candidate;
    }
  }
  return nearest == nullptr ? "" : "; did you mean '" + *nearest + "'?";
}

}  // namespace feynct
