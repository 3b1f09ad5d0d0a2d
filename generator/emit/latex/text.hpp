#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace feynct {

/// Any UTF-8 text, for LaTeX to print as it is.
std::string latexText(std::string_view text);

/// A mathematical symbol, to which further scripts can be added.
struct LatexSymbol {
  std::string base, sub, sup;

  std::string tex() const;
};

/// Reads the TeX that a model gives for a symbol. Nothing if it is malformed or has a command other than
/// those for letters, accents and fonts, so that a model cannot make LaTeX do anything but print.
std::optional<LatexSymbol> readLatexSymbol(std::string_view tex);

}  // namespace feynct
