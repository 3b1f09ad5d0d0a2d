#pragma once

#include <complex>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace feynct::runtime {

/// The blocks of a SUSY Les Houches Accord file (hep-ph/0311123, arXiv:0801.0045).
///
/// A fault in a block is an Error only once the block is asked for, so unknown blocks may hold anything.
/// Of a block that is given at several scales, the one nearest to 1 TeV counts.
class Slha {
 public:
  using Key = std::vector<int>;
  struct Entry {
    double value = 0;
    int line = 0;
  };

  /// Reads the bytes of a file, in any encoding. `name` is for messages.
  Slha(std::string_view bytes, std::string name);
  static Slha readFile(const std::string& path);

  const std::string& name() const { return name_; }
  /// Block names are taken in any case.
  std::optional<Entry> find(const std::string& block, const Key& key) const;
  struct ComplexEntry {
    std::complex<double> value;
    int line = 0;
  };
  /// With the imaginary part from the block whose name starts with IM. A `hermitian` matrix may have the
  /// mirror image of an element in its place; it is an Error if it has both, and they disagree.
  std::optional<ComplexEntry> findComplex(const std::string& block, const Key& key,
                                          bool hermitian = false) const;
  /// Changes an entry of both blocks.
  void set(const std::string& block, const Key& key, const ComplexEntry& entry);
  /// The Q= of a block.
  std::optional<double> scale(const std::string& block) const;
  /// The first line of a block whose value is a number other than 0; 0 if there is none.
  int firstNonZeroLine(const std::string& block) const;

  /// What the spectrum generator says about the point, in SPINFO 3 and 4.
  struct Remark {
    bool invalid = false;  ///< Or else a warning.
    std::string text;
    int line = 0;
  };
  const std::vector<Remark>& remarks() const { return remarks_; }

 private:
  struct Text {
    std::string value;
    int line = 0;
  };
  struct Block {
    std::optional<double> scale;
    std::multimap<Key, Text> entries;
    std::optional<Text> fault;  ///< The first one, as a message.
  };

  Block& open(const std::vector<std::string>& words, int line);
  static void addEntry(Block& block, const std::vector<std::string>& words, int line);
  const Block* block(const std::string& name) const;

  std::string name_;
  std::vector<Remark> remarks_;
  std::map<std::string, std::map<double, Block>> blocks_;  ///< By name, then by scale (0 for none).
};

/// "MSOFT 3", "TU 3 3".
std::string entryName(const std::string& block, const Slha::Key& key);

}  // namespace feynct::runtime
