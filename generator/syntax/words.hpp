#pragma once

#include <algorithm>
#include <cctype>
#include <string>
#include <vector>

namespace feynct {

inline std::string lowerCase(std::string text) {
  std::ranges::transform(text, text.begin(), [](unsigned char c) { return std::tolower(c); });
  return text;
}

/// The runs of letters, digits and these other characters.
inline std::vector<std::string> wordsIn(std::string_view text, std::string_view partOfWord = "-") {
  std::vector<std::string> words(1);
  for (const char c : text) {
    if (std::isalnum(static_cast<unsigned char>(c)) != 0 || partOfWord.find(c) != std::string::npos) {
      words.back() += c;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  std::erase(words, "");
  return words;
}

}  // namespace feynct
