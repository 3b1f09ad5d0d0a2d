#pragma once

#include "ir/indices.hpp"

namespace feynct {

/// The shorthands of a model.
class Definitions {
 public:
  /// `name` is a symbol, or a call whose arguments are symbols.
  void add(const Expr& name, const Expr& body);

  /// Replaces bound variables and definitions, writes out Sum and Table, and does the arithmetic, Min, Max
  /// and If that need only numbers.
  Expr expand(const Expr& e, const Bindings& bindings = {});

 private:
  struct Definition {
    std::vector<Expr> variables;
    Expr body;
  };

  Expr apply(const Expr& use, const Definition& definition, const Bindings& bindings);
  Expr iterate(const Expr& call, Bindings bindings);

  std::map<std::string, Definition> definitions_;
  std::vector<std::string> inUse_;
  std::size_t steps_ = 0;
  int depth_ = 0;
};

}  // namespace feynct
