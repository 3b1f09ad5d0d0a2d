#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "model/document.hpp"

namespace feynct {

/// What the linker has made of the code of this build; empty if it has left no such note.
const std::string& buildId();

/// All that the derivation of a model reads, with and without the names of the files.
struct SourceText {
  std::string named, contents;
  bool operator==(const SourceText&) const = default;
};
/// Nothing if the model cannot be read twice, as from a pipe.
std::optional<SourceText> sourceText(const ModelSource& source);

/// Sixteen hexadecimal digits.
std::string digest(std::string_view bytes);
/// Bytes with their digest before them, and the reverse: nothing if they are damaged.
std::string sealed(const std::string& bytes);
std::optional<std::string> unsealed(const std::string& bytes);

/// Texts by key, in a folder of bounded size that processes may share. Each holds for one build.
/// A fault of the folder or of a file in it is a miss, and never an error.
class Cache {
 public:
  static constexpr std::uintmax_t kMostBytes = std::uintmax_t{100} << 20U;

  explicit Cache(std::filesystem::path folder, std::uintmax_t mostBytes = kMostBytes)
      : folder_(std::move(folder)), mostBytes_(mostBytes) {}

  std::optional<std::string> find(const std::string& key) const;
  /// Makes room by removing the entries that were used least recently.
  void store(const std::string& key, const std::string& value) const;

 private:
  std::filesystem::path pathOf(const std::string& key) const;
  void trim() const;

  std::filesystem::path folder_;
  std::uintmax_t mostBytes_;
};

}  // namespace feynct
