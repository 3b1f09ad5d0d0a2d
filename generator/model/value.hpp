#pragma once

#include "model/definitions.hpp"
#include "syntax/yaml.hpp"

namespace feynct {

/// A value of a model file, read as the type that its place demands. Every mismatch is a located error.
class ModelValue {
 public:
  ModelValue(const YamlNode& node, Definitions& definitions, Bindings bindings = {})
      : node_(&node), definitions_(&definitions), bindings_(std::move(bindings)) {}

  const Location& where() const { return node_->where; }
  bool isList() const { return node_->kind == YamlNode::Kind::List; }
  bool isText() const { return node_->kind == YamlNode::Kind::Scalar; }
  bool isNull() const { return node_->kind == YamlNode::Kind::Null; }
  [[noreturn]] void fail(const std::string& message) const { throw InputError(where(), message); }

  const std::string& text() const;
  /// Letters and digits, starting with a letter.
  const std::string& identifier() const;
  /// The position of the text among `choices`.
  int choice(const std::vector<std::string>& choices) const;
  bool flag() const;
  int integer(int lowest, int highest) const;
  double number() const;
  /// As typed: no definition is replaced.
  Expr rawExpr() const;
  /// A YAML list gives a List.
  Expr expr() const;
  /// The items of a YAML list, or expressions separated by commas.
  std::vector<Expr> exprs() const;

  /// The items of a list; any other value counts as a list of itself. One with `for` is repeated.
  std::vector<ModelValue> items() const;
  /// The keys and values of a map. A value with `for` is repeated, with its key.
  std::vector<std::pair<ModelValue, ModelValue>> entries() const;
  /// Demands a map with no other keys.
  void allowKeys(const std::vector<std::string>& keys) const;
  std::optional<ModelValue> find(const std::string& key) const;
  ModelValue at(const std::string& key) const;

  std::string textOr(const std::string& key, const std::string& otherwise = "") const;
  bool flagAt(const std::string& key) const;
  std::optional<Expr> exprAt(const std::string& key) const;
  /// These are empty where the key is absent.
  std::vector<Expr> exprsAt(const std::string& key) const;
  std::vector<ModelValue> itemsAt(const std::string& key) const;
  std::vector<std::pair<ModelValue, ModelValue>> entriesAt(const std::string& key) const;

 private:
  ModelValue child(const YamlNode& node) const { return {node, *definitions_, bindings_}; }
  std::vector<Bindings> repetitions() const;

  const YamlNode* node_;
  Definitions* definitions_;
  Bindings bindings_;
};

}  // namespace feynct
