#include "feynct/slha.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <cstdio>
#include <locale>
#include <sstream>

#include "feynct/error.hpp"
#include "feynct/text.hpp"

namespace feynct::runtime {
namespace {

constexpr std::size_t kMaxSlhaBytes = 16U << 20;
constexpr std::size_t kMaxSlhaWords = 16;
constexpr double kPreferredScale = 1000;

std::string upperCase(std::string text) {
  for (char& c : text) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  return text;
}

/// The words of a line before its comment. Typographic minus signs and spaces count as plain ones.
std::vector<std::string> slhaWords(std::string_view line) {
  static constexpr std::pair<std::string_view, char> lookalikes[] = {
      {"\u2212", '-'}, {"\u2013", '-'}, {"\u00A0", ' '}, {"\u202F", ' '}, {"\u2009", ' '}, {"\u200B", ' '}};
  std::vector<std::string> words(1);
  for (std::size_t i = 0; i < line.size() && line[i] != '#' && words.size() <= kMaxSlhaWords; ++i) {
    char c = line[i];
    for (const auto& [text, plain] : lookalikes) {
      if (c != text[0] || line.substr(i, text.size()) != text) continue;
      c = plain;
      i += text.size() - 1;
    }
    if (static_cast<unsigned char>(c) > ' ') {
      words.back() += c;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

/// A number as C or Fortran writes it: 1.5D+02, or 1.5-100 where the exponent has three digits.
std::optional<double> slhaNumber(const std::string& word) {
  std::string text = upperCase(word);
  const std::size_t exponent = text.find_first_of("DE+-", 1);
  if (exponent != std::string::npos) {
    const bool sign = text[exponent] == '+' || text[exponent] == '-';
    if (sign && (text.size() != exponent + 4 || text.find('.') > exponent)) return std::nullopt;
    text.replace(exponent, sign ? 0 : 1, "E");
  }
  std::istringstream stream(text);
  stream.imbue(std::locale::classic());
  double value = 0;
  if (!(stream >> value) || !stream.eof()) return std::nullopt;
  return value;
}

std::optional<int> slhaIndex(const std::string& word) {
  int value = 0;
  const char* end = word.data() + word.size();
  const auto result = std::from_chars(word.data() + (word[0] == '+' ? 1 : 0), end, value);
  return result.ec == std::errc() && result.ptr == end ? std::optional(value) : std::nullopt;
}

std::string quotedWord(const std::string& word) {
  return "'" + (word.size() > 40 ? word.substr(0, 40) + "..." : word) + "'";
}

/// What follows the first word of a line. Some programs put the whole text into the comment.
std::string remarkText(std::string_view line) {
  constexpr std::size_t kLongest = 200;
  std::string text;
  for (const char c : line.substr(line.find_first_of("34") + 1)) {
    const bool blank = static_cast<unsigned char>(c) <= ' ' || c == '#';
    if (text.size() >= kLongest && (c & 0xC0) != 0x80) break;
    if (!blank || (!text.empty() && text.back() != ' ')) text += blank ? ' ' : c;
  }
  return text.substr(0, text.find_last_not_of(' ') + 1);
}

bool startsOtherSection(const std::string& keyword) {
  return keyword.rfind("DECAY", 0) == 0 || keyword == "XSECTION" || keyword[0] == '<';
}

}  // namespace

Slha::Slha(std::string_view bytes, std::string name) : name_(std::move(name)) {
  if (bytes.size() > kMaxSlhaBytes) throw Error(name_, 0, "an SLHA file may have 16 MB at most");
  std::string text;
  try {
    text = decodeText(bytes);
  } catch (const std::runtime_error& error) {
    throw Error(name_, 0, error.what());
  }
  Block* current = nullptr;
  bool inProgramInfo = false;
  int line = 0;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find('\n', start), text.size());
    const std::string_view whole = std::string_view(text).substr(start, end - start);
    const std::vector<std::string> words = slhaWords(whole);
    start = end + 1;
    ++line;
    if (words.empty()) continue;
    const std::string keyword = upperCase(words[0]);
    if (keyword == "BLOCK") {
      current = &open(words, line);
      inProgramInfo = upperCase(words[1]) == "SPINFO";
    } else if (startsOtherSection(keyword)) {
      current = nullptr;
    } else if (const int key = slhaIndex(keyword).value_or(0);
               current != nullptr && inProgramInfo && (key == 3 || key == 4)) {
      remarks_.push_back({key == 4, remarkText(whole), line});
    } else if (current != nullptr && !current->fault) {
      addEntry(*current, words, line);
    }
  }
  if (blocks_.empty()) throw Error(name_, 0, "this is not an SLHA file: it has no BLOCK");
}

Slha Slha::readFile(const std::string& path) {
  std::FILE* file = std::fopen(path.c_str(), "rb");
  if (file == nullptr) throw Error(path, 0, "cannot open this file");
  std::string bytes;
  char buffer[4096];
  while (bytes.size() <= kMaxSlhaBytes && std::feof(file) == 0 && std::ferror(file) == 0) {
    bytes.append(buffer, std::fread(buffer, 1, sizeof buffer, file));
  }
  const bool failed = std::ferror(file) != 0;
  std::fclose(file);
  if (failed) throw Error(path, 0, "cannot read this file");
  return {bytes, path};
}

Slha::Block& Slha::open(const std::vector<std::string>& words, int line) {
  if (words.size() < 2) throw Error(name_, line, "this BLOCK has no name");
  std::string rest;
  for (std::size_t k = 2; k < words.size(); ++k) rest += upperCase(words[k]) + " ";
  const std::size_t first = rest.find_first_not_of("Q= ");
  const bool scaled = rest.rfind("Q=", 0) == 0 || rest.rfind("Q =", 0) == 0;
  std::optional<double> scale;
  if (scaled && first != std::string::npos)
    scale = slhaNumber(rest.substr(first, rest.find(' ', first) - first));

  Block& block = blocks_[upperCase(words[1])][scale.value_or(0)];
  block.scale = scale;
  if (scaled && !scale && !block.fault) block.fault = {"Q= is not followed by a number", line};
  return block;
}

void Slha::addEntry(Block& block, const std::vector<std::string>& words, int line) {
  Key key;
  for (std::size_t k = 0; k + 1 < words.size(); ++k) {
    const std::optional<int> index = slhaIndex(words[k]);
    if (!index) {
      block.fault = {"expected indices and then one value, but " + quotedWord(words[k]) +
                         " is not an index (a comment starts with #)",
                     line};
      return;
    }
    key.push_back(*index);
  }
  block.entries.emplace(std::move(key), Text{words.back(), line});
}

const Slha::Block* Slha::block(const std::string& name) const {
  const auto found = blocks_.find(upperCase(name));
  if (found == blocks_.end()) return nullptr;
  const auto distance = [](const Block& block) {
    return block.scale.value_or(0) > 0 ? std::abs(std::log(block.scale.value_or(0) / kPreferredScale))
                                       : HUGE_VAL;
  };
  const Block* best = &found->second.begin()->second;
  for (const auto& candidate : found->second) {
    if (distance(candidate.second) < distance(*best)) best = &candidate.second;
  }
  if (best->fault)
    throw Error(name_, best->fault->line, "in block " + found->first + ": " + best->fault->value);
  return best;
}

std::optional<Slha::Entry> Slha::find(const std::string& blockName, const Key& key) const {
  const Block* found = block(blockName);
  if (found == nullptr) return std::nullopt;
  std::optional<Entry> result;
  for (const auto& [other, text] : found->entries) {
    if (other.size() != key.size()) {
      throw Error(name_, text.line,
                  "a line of block " + upperCase(blockName) + " needs " + std::to_string(key.size()) +
                      (key.size() == 1 ? " index" : " indices") + " and a value");
    }
    if (other != key) continue;
    const std::optional<double> value = slhaNumber(text.value);
    if (!value) {
      throw Error(name_, text.line,
                  entryName(blockName, key) + " is " + quotedWord(text.value) + ", not a number");
    }
    if (result && result->value != *value) {
      throw Error(name_, text.line,
                  entryName(blockName, key) + " has another value on line " + std::to_string(result->line));
    }
    result = {*value, text.line};
  }
  return result;
}

std::optional<Slha::ComplexEntry> Slha::findComplex(const std::string& blockName, const Key& key,
                                                    bool hermitian) const {
  constexpr double kRounding = 1e-6;  // Of the larger diagonal element.
  const auto part = [&](const std::string& name, double sign) {
    std::optional<Entry> own = find(name, key);
    if (!hermitian || key.size() != 2 || key[0] == key[1]) return own;
    const std::optional<Entry> mirror = find(name, {key[1], key[0]});
    if (!own && mirror) own = {sign * mirror->value, mirror->line};
    if (!own || !mirror) return own;
    double size = std::abs(own->value);
    for (const int index : key)
      size = std::max(size, std::abs(find(blockName, {index, index}).value_or(Entry()).value));
    if (std::abs(own->value - sign * mirror->value) <= kRounding * size) return own;
    throw Error(name_, mirror->line,
                entryName(name, {key[1], key[0]}) + " is " + shortNumber(mirror->value) + ", and " +
                    entryName(name, key) + " is " + shortNumber(own->value) +
                    ", but the matrix must be hermitian");
  };
  const auto real = part(blockName, 1), imaginary = part("IM" + blockName, -1);
  if (real) return ComplexEntry{{real->value, imaginary ? imaginary->value : 0}, real->line};
  if (imaginary && imaginary->value != 0) return ComplexEntry{{0, imaginary->value}, imaginary->line};
  return std::nullopt;
}

void Slha::set(const std::string& blockName, const Key& key, const ComplexEntry& entry) {
  for (const auto& [name, value] :
       {std::pair(blockName, entry.value.real()), std::pair("IM" + blockName, entry.value.imag())}) {
    const double at = scale(name).value_or(0);
    Block& changed = blocks_[upperCase(name)][at];
    std::array<char, 32> digits{};
    char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr;
    changed.entries.erase(key);
    changed.entries.emplace(key, Text{{digits.data(), end}, entry.line});
  }
}

std::optional<double> Slha::scale(const std::string& blockName) const {
  const Block* found = block(blockName);
  return found == nullptr ? std::nullopt : found->scale;
}

int Slha::firstNonZeroLine(const std::string& blockName) const {
  const auto found = blocks_.find(upperCase(blockName));
  if (found == blocks_.end()) return 0;
  int first = 0;
  for (const auto& atScale : found->second) {
    for (const auto& [key, text] : atScale.second.entries) {
      if (slhaNumber(text.value).value_or(0) != 0 && (first == 0 || text.line < first)) first = text.line;
    }
  }
  return first;
}

std::string entryName(const std::string& block, const Slha::Key& key) {
  std::string name = upperCase(block);
  for (const int index : key) name += " " + std::to_string(index);
  return name;
}

}  // namespace feynct::runtime
