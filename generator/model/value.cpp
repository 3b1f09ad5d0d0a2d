#include "model/value.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>

#include "syntax/parser.hpp"

namespace feynct {

const std::string& ModelValue::text() const {
  if (isNull()) fail("a value is missing");
  if (node_->kind != YamlNode::Kind::Scalar) fail("expected a single value, not a list or a map");
  return node_->text;
}

const std::string& ModelValue::identifier() const {
  constexpr std::size_t kMaxLength = 64;
  const std::string& name = text();
  if (name.empty() || name.size() > kMaxLength || std::isalpha(static_cast<unsigned char>(name[0])) == 0 ||
      !std::ranges::all_of(name, [](unsigned char c) { return std::isalnum(c) != 0; })) {
    fail("expected a name of at most 64 letters and digits that starts with a letter");
  }
  return name;
}

int ModelValue::choice(const std::vector<std::string>& choices) const {
  const auto found = std::ranges::find(choices, text());
  if (found == choices.end()) {
    throw UnknownName(where(), text(), fmt::format("'{}' is not one of {}", text(), fmt::join(choices, ", ")),
                      didYouMean(text(), choices));
  }
  return static_cast<int>(found - choices.begin());
}

bool ModelValue::flag() const {
  if (text() == "True" || text() == "TRUE") return true;
  return text() != "False" && text() != "FALSE" && choice({"false", "true"}) == 1;
}

int ModelValue::integer(int lowest, int highest) const {
  const Expr value = expr();
  if (!value.isInteger() || value.numerator() < lowest || value.numerator() > highest) {
    fail(fmt::format("expected an integer from {} to {}", lowest, highest));
  }
  return static_cast<int>(value.numerator());
}

double ModelValue::number() const {
  const Expr value = expr();
  if (!value.isNumber()) fail("expected a number");
  return value.toDouble();
}

Expr ModelValue::rawExpr() const {
  text();
  const Expr parsed = parseExpression(node_->laidOut, where());
  return parsed.where().line == 0 ? parsed.at(where()) : parsed;
}

Expr ModelValue::expr() const {
  if (isList()) return Expr::call(Tag::List, exprs(), where());
  const Expr expanded = definitions_->expand(rawExpr(), bindings_);
  return expanded.where().line == 0 ? expanded.at(where()) : expanded;
}

std::vector<Expr> ModelValue::exprs() const {
  std::vector<Expr> result;
  if (isList()) {
    for (const ModelValue& item : items()) result.push_back(item.expr());
    return result;
  }
  text();
  Location start = where();
  --start.column;
  const Expr whole = definitions_->expand(parseExpression("{" + node_->laidOut + "}", start), bindings_);
  if (!whole.isCall(Tag::List)) fail("expected expressions separated by commas");
  for (const Expr& e : whole.args()) result.push_back(e.where().line == 0 ? e.at(where()) : e);
  return result;
}

std::vector<Bindings> ModelValue::repetitions() const {
  constexpr std::size_t kMaxRepetitions = 1000;
  const YamlNode* loops = node_->find("for");
  if (loops == nullptr) return {bindings_};
  std::vector<Bindings> all;
  for (const ModelValue& row : child(*loops).items()) {
    std::vector<Bindings> combinations{bindings_};
    for (const auto& [variable, values] : row.entries()) {
      const std::vector<Expr> choices = values.exprs();
      if (all.size() + combinations.size() * choices.size() > kMaxRepetitions) {
        values.fail("'for' may repeat an entry at most 1000 times");
      }
      std::vector<Bindings> longer;
      for (const Bindings& start : combinations) {
        for (const Expr& value : choices) {
          longer.push_back(start);
          longer.back()[variable.identifier()] = value;
        }
      }
      combinations = std::move(longer);
    }
    all.insert(all.end(), combinations.begin(), combinations.end());
  }
  return all;
}

std::vector<ModelValue> ModelValue::items() const {
  if (!isList()) return isNull() ? std::vector<ModelValue>{} : std::vector{*this};
  std::vector<ModelValue> result;
  for (const YamlNode::Pointer& item : node_->items) {
    for (const Bindings& bindings : child(*item).repetitions())
      result.emplace_back(*item, *definitions_, bindings);
  }
  return result;
}

std::vector<std::pair<ModelValue, ModelValue>> ModelValue::entries() const {
  if (node_->kind != YamlNode::Kind::Map && !isNull()) fail("expected a map of keys and values");
  std::vector<std::pair<ModelValue, ModelValue>> result;
  for (const auto& [key, value] : node_->entries) {
    for (const Bindings& bindings : child(*value).repetitions()) {
      result.emplace_back(ModelValue(*key, *definitions_, bindings),
                          ModelValue(*value, *definitions_, bindings));
    }
  }
  return result;
}

void ModelValue::allowKeys(const std::vector<std::string>& keys) const {
  if (node_->kind != YamlNode::Kind::Map && !isNull()) {
    fail(fmt::format("expected a map with keys such as '{}'", keys.front()));
  }
  for (const YamlNode::Entry& entry : node_->entries) {
    if (!holds(keys, entry.key->text)) {
      child(*entry.key).fail("unknown key '" + entry.key->text + "'" + didYouMean(entry.key->text, keys));
    }
  }
}

std::optional<ModelValue> ModelValue::find(const std::string& key) const {
  const YamlNode* found = node_->find(key);
  return found == nullptr ? std::nullopt : std::optional(child(*found));
}

ModelValue ModelValue::at(const std::string& key) const {
  const YamlNode* found = node_->find(key);
  if (found == nullptr) fail("the key '" + key + "' is missing");
  return child(*found);
}

std::string ModelValue::textOr(const std::string& key, const std::string& otherwise) const {
  return find(key) && !at(key).isNull() ? at(key).text() : otherwise;
}

bool ModelValue::flagAt(const std::string& key) const { return find(key) && at(key).flag(); }

std::optional<Expr> ModelValue::exprAt(const std::string& key) const {
  return find(key) ? std::optional(at(key).expr()) : std::nullopt;
}

std::vector<Expr> ModelValue::exprsAt(const std::string& key) const {
  return find(key) && !at(key).isNull() ? at(key).exprs() : std::vector<Expr>{};
}

std::vector<ModelValue> ModelValue::itemsAt(const std::string& key) const {
  return find(key) ? at(key).items() : std::vector<ModelValue>{};
}

std::vector<std::pair<ModelValue, ModelValue>> ModelValue::entriesAt(const std::string& key) const {
  return find(key) ? at(key).entries() : std::vector<std::pair<ModelValue, ModelValue>>{};
}

}  // namespace feynct
