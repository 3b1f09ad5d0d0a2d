#pragma once

#include "emit/cpp/symbols.hpp"
#include "ir/vertex_terms.hpp"

namespace feynct {

/// One coupling as the functions of the library.
class CppFunction {
 public:
  CppFunction(const DerivedModel& model, const CppSymbols& symbols, const Coupling& coupling);

  /// From the names of its classes.
  const std::string& name() const { return name_; }
  /// The colour structures of both orders.
  const std::vector<ColourProduct>& colours() const { return colours_; }
  bool has(int order) const { return !values_[order].empty(); }

  /// With its documentation.
  std::string declaration(int order) const;
  std::string definition(int order) const;
  /// A call that takes the flavour indices from an array `i`.
  std::string call(int order) const;

 private:
  struct Value {
    int colour, row;
    Expr value;
  };
  struct Index {
    std::string symbol, identifier, type;
  };

  std::string signature(int order, bool namesAll) const;

  const DerivedModel& model_;
  const CppSymbols& symbols_;
  const Coupling& coupling_;
  std::string name_;
  std::vector<Index> indices_;
  std::vector<ColourProduct> colours_;
  std::array<std::vector<Value>, 2> values_;
};

}  // namespace feynct
