#pragma once

#include "ir/derived_model.hpp"
#include "model/definitions.hpp"

namespace feynct {

/// A member of one of the library's structs: a number, or a C array whose indices count from 1.
struct CppMember {
  std::string identifier;
  std::vector<int> extents;  ///< The largest value of each index.
  bool complex = false;
  std::string description;
  std::set<Expr> elements;  ///< Those that mean something, as the model writes them.

  /// "U[5][5]"
  std::string declarator() const;
  /// "U[1][2]", for an element.
  std::string access(const Expr& element) const;
};

/// The members of one struct, in the order in which the model brings them up.
class CppStruct {
 public:
  const std::vector<CppMember>& members() const { return members_; }
  /// The member that holds a symbol, whatever its indices; null if there is none.
  const CppMember* find(const Expr& symbol) const;
  /// "U[1][2]", for an element that was added.
  std::string access(const Expr& element) const;

  /// Adds an element, whose indices are integers.
  CppMember& add(const Expr& element);
  /// Makes room for an element of a known member, which stays zero.
  void reserve(const Expr& element);

 private:
  std::vector<CppMember> members_;
  std::map<std::pair<std::string, std::size_t>, std::size_t> positions_;  ///< By head and number of indices.
};

/// Where the generated library keeps each symbol of a model.
struct CppSymbols {
  explicit CppSymbols(const DerivedModel& model);

  /// The parameter that a symbol spells (see DerivedModel::spellings), or else the symbol.
  Expr respelled(const Expr& symbol) const;

  std::string space;  ///< The namespace, and the folder of the headers.
  CppStruct inputs, parameters, scheme;
  /// All that the model has rules for, and those that only its couplings name.
  CppStruct constants;
  std::vector<std::pair<Expr, Expr>> spellings;
};

}  // namespace feynct
