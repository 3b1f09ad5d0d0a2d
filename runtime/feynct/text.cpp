#include "feynct/text.hpp"

#include <algorithm>
#include <cstddef>
#include <stdexcept>

namespace feynct::runtime {
namespace {

constexpr char32_t byteOrderMark = 0xFEFF;
constexpr char32_t replacementCharacter = 0xFFFD;
constexpr char32_t dosEndOfFile = 0x1A;

bool isScalarValue(char32_t c) { return c < 0xD800 || (c > 0xDFFF && c <= 0x10FFFF); }

/// Collects characters as UTF-8, with uniform line ends.
class TextBuilder {
 public:
  void add(char32_t c) {
    const bool secondHalfOfLineEnd = afterCarriageReturn_ && c == '\n';
    afterCarriageReturn_ = c == '\r';
    if (secondHalfOfLineEnd || c == byteOrderMark || c == dosEndOfFile) return;
    if (c < 0x07 || (c > 0x0D && c < 0x1B)) throw std::runtime_error("this is a binary file, not text");
    if (c == '\r') c = '\n';
    if (c < 0x80) {
      text_ += static_cast<char>(c);
      return;
    }
    const int continuations = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    text_ += static_cast<char>((0xFF80U >> continuations) | (c >> (6 * continuations)));
    for (int i = continuations - 1; i >= 0; --i) text_ += static_cast<char>(0x80 | ((c >> (6 * i)) & 0x3F));
  }
  std::string take() { return std::move(text_); }

 private:
  std::string text_;
  bool afterCarriageReturn_ = false;
};

std::string decodeWide(std::string_view bytes, std::size_t width, bool bigEndian) {
  const auto unit = [&](std::size_t at) {
    char32_t c = 0;
    for (std::size_t i = 0; i < width; ++i) {
      c = c << 8 | static_cast<unsigned char>(bytes[at + (bigEndian ? i : width - 1 - i)]);
    }
    return c;
  };
  if (bytes.size() % width != 0) throw std::runtime_error("this is a binary file, or truncated UTF-16 text");
  TextBuilder text;
  for (std::size_t at = 0; at < bytes.size(); at += width) {
    char32_t c = unit(at);
    if (width == 2 && (c & 0xFC00) == 0xD800 && at + 2 < bytes.size() && (unit(at + 2) & 0xFC00) == 0xDC00) {
      at += 2;
      c = 0x10000 + ((c & 0x3FF) << 10) + (unit(at) & 0x3FF);
    }
    text.add(isScalarValue(c) ? c : replacementCharacter);
  }
  return text.take();
}

/// Removes one character from the front: a well-formed UTF-8 sequence, else one Latin-1 byte.
char32_t takeCharacter(std::string_view& bytes) {
  const auto lead = static_cast<unsigned char>(bytes[0]);
  const std::size_t length = lead >= 0xF8 ? 1 : lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC0 ? 2 : 1;
  bool wellFormed = length > 1 && length <= bytes.size();
  char32_t c = lead & (0x7FU >> length);
  for (std::size_t i = 1; wellFormed && i < length; ++i) {
    const auto next = static_cast<unsigned char>(bytes[i]);
    wellFormed = (next & 0xC0) == 0x80;
    c = c << 6 | (next & 0x3F);
  }
  const char32_t least = length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000;
  wellFormed = wellFormed && c >= least && isScalarValue(c);
  bytes.remove_prefix(wellFormed ? length : 1);
  return wellFormed ? c : lead;
}

}  // namespace

std::string decodeText(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.substr(0, 4) == "\xFF\xFE\0\0"sv) return decodeWide(bytes, 4, false);
  if (bytes.substr(0, 4) == "\0\0\xFE\xFF"sv) return decodeWide(bytes, 4, true);
  if (bytes.substr(0, 2) == "\xFF\xFE") return decodeWide(bytes, 2, false);
  if (bytes.substr(0, 2) == "\xFE\xFF") return decodeWide(bytes, 2, true);

  // UTF-16 without a mark: most characters are ASCII, so every other byte is zero.
  const std::size_t pairs = std::min<std::size_t>(bytes.size() / 2, 2048);
  std::size_t zeros[2] = {0, 0};
  for (std::size_t i = 0; i < 2 * pairs; ++i) zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
  if (2 * std::max(zeros[0], zeros[1]) > pairs) return decodeWide(bytes, 2, zeros[0] > zeros[1]);

  TextBuilder text;
  while (!bytes.empty()) text.add(takeCharacter(bytes));
  return text.take();
}

}  // namespace feynct::runtime
