#pragma once

#include "emit/ufo/setup.hpp"

namespace feynct::ufo {

/// A real number in the parameter card.
struct External {
  std::string name, block;
  std::vector<int> key;
  double value = 0;
};

struct Internal {
  std::string name, formula;
  bool complex = false;
};

/// The parameters that some formulas need. Inputs and the results of diagonalizations are in the card.
class ParameterList {
 public:
  explicit ParameterList(const Setup& setup);

  std::vector<External> externals;
  std::vector<Internal> internals;  ///< Each after those that it needs.

  /// In Python.
  std::string formula(const Expr& e);
  std::string fresh(const std::string& name) { return names_.fresh(name); }

 private:
  std::optional<std::string> nameOf(const Expr& e);
  void addExternal(const Parameter& parameter, const std::string& name);
  std::string blockFor(const std::string& head);

  const Setup& setup_;
  NamePool names_, blocks_;
  std::map<Expr, std::string> known_;
  std::map<std::string, std::string> blockOfHead_;
};

}  // namespace feynct::ufo
