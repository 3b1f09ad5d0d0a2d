#include "syntax/yaml.hpp"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <sstream>

#include "syntax/parser.hpp"

namespace feynct {
namespace {

constexpr std::size_t kMaxYamlBytes = 1 << 19;
constexpr std::size_t kMaxYamlDepth = 32;
constexpr int kMaxYamlBrackets = 200;
constexpr std::size_t kMaxYamlNodes = 100000;

bool isYamlBlank(char c) { return c == ' ' || c == '\n' || c == '\t'; }

/// Refuses what yaml-cpp would misread or be slow on.
void screenYaml(const std::string& text, const std::string* file) {
  if (text.size() > kMaxYamlBytes) throw InputError({file, 1, 1}, "a model file may have at most 512 kB");
  std::istringstream lines(text);
  int number = 0, open = 0;
  for (std::string line; std::getline(lines, line);) {
    ++number;
    const std::size_t start = line.find_first_not_of(" \t");
    if (start == std::string::npos || line[start] == '#') continue;
    if (line.starts_with("```"))
      throw InputError({file, number, 1}, "a Markdown fence is not part of a model");
    if (const std::size_t tab = line.find('\t'); tab < start) {
      throw InputError({file, number, static_cast<int>(tab) + 1},
                       "a tab in the indentation; YAML wants spaces");
    }
    for (std::size_t i = 0; i < line.size(); ++i) {
      if (line[i] == ']' || line[i] == '}') open = std::max(0, open - 1);
      if ((line[i] == '[' || line[i] == '{') && ++open > kMaxYamlBrackets) {
        throw InputError({file, number, static_cast<int>(i) + 1}, "brackets are nested too deeply");
      }
    }
  }
}

class YamlBuilder : public YAML::EventHandler {
 public:
  YamlBuilder(const std::string& source, const std::string* file) : source_(source), file_(file) {}

  YamlNode::Pointer root;

  void OnDocumentStart(const YAML::Mark& mark) override {
    if (root) throw InputError(locate(mark), "unexpected text: a model file holds one YAML document");
  }
  void OnDocumentEnd() override {}
  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    // The mark of an empty value is that of whatever follows it.
    const std::string_view rest =
        std::string_view(source_).substr(std::min<std::size_t>(mark.pos, source_.size()));
    const std::string_view word = rest.substr(0, rest.find_first_of(" \t\n,]}"));
    const bool spelt = word == "~" || word == "null" || word == "Null" || word == "NULL";
    add({std::make_shared<YamlNode>(YamlNode{YamlNode::Kind::Null, locate(mark), spelt ? "~" : ""}), 1},
        anchor);
  }
  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end())
      throw InputError(locate(mark), "an alias refers to a value that contains it");
    count(found->second.size, mark);
    add(found->second, 0);
  }
  void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                const std::string& value) override {
    auto node = std::make_shared<YamlNode>(YamlNode{YamlNode::Kind::Scalar, locate(mark), value, value});
    recoverLayout(*node, mark.pos);
    const std::size_t size = 1 + value.size() / 64;
    count(size, mark);
    add({node, size}, anchor);
  }
  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(YamlNode::Kind::List, mark, anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(YamlNode::Kind::Map, mark, anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

  Location locate(const YAML::Mark& mark) const { return {file_, mark.line + 1, mark.column + 1}; }

 private:
  struct Sized {
    YamlNode::Pointer node;
    std::size_t size;  ///< With aliases written out.
  };
  struct OpenNode {
    std::shared_ptr<YamlNode> node;
    YAML::anchor_t anchor;
    std::size_t totalBefore;
    std::set<std::string> keys;
  };

  void count(std::size_t nodes, const YAML::Mark& mark) {
    if ((total_ += nodes) > kMaxYamlNodes) {
      throw InputError(locate(mark), "the file has more than 100000 values, with its aliases written out");
    }
  }
  void open(YamlNode::Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor) {
    if (stack_.size() >= kMaxYamlDepth) throw InputError(locate(mark), "values are nested more than 32 deep");
    stack_.push_back({std::make_shared<YamlNode>(YamlNode{kind, locate(mark)}), anchor, total_, {}});
    count(1, mark);
  }
  void close() {
    const OpenNode done = std::move(stack_.back());
    stack_.pop_back();
    add({done.node, total_ - done.totalBefore}, done.anchor);
  }
  void add(const Sized& value, YAML::anchor_t anchor) {
    if (anchor != 0) anchors_[anchor] = value;
    if (stack_.empty()) {
      root = value.node;
      return;
    }
    YamlNode& parent = *stack_.back().node;
    if (parent.kind == YamlNode::Kind::List) {
      parent.items.push_back(value.node);
    } else if (!parent.entries.empty() && !parent.entries.back().value) {
      YamlNode::Entry& entry = parent.entries.back();
      // yaml-cpp puts an empty value where the next key is.
      entry.value = value.node->kind != YamlNode::Kind::Null
                        ? value.node
                        : std::make_shared<YamlNode>(
                              YamlNode{YamlNode::Kind::Null, entry.key->where, value.node->text});
    } else if (value.node->kind != YamlNode::Kind::Scalar) {
      throw InputError(value.node->where, "expected a name as the key");
    } else if (!stack_.back().keys.insert(value.node->text).second) {
      throw InputError(value.node->where, "the key '" + value.node->text + "' is repeated");
    } else {
      parent.entries.push_back({value.node, nullptr});
    }
  }

  /// Finds the scalar in the source, blanks aside. One with escapes keeps its folded text.
  void recoverLayout(YamlNode& node, std::size_t position) const {
    if (position >= source_.size()) return;
    Location where = node.where;
    const auto advance = [&] {
      where = source_[position++] == '\n' ? Location{file_, where.line + 1, 1}
                                          : Location{file_, where.line, where.column + 1};
    };
    if (source_[position] == '|' || source_[position] == '>') {
      while (position < source_.size() && source_[position] != '\n') advance();
    } else if (source_[position] == '"' || source_[position] == '\'') {
      advance();
    }
    while (position < source_.size() && isYamlBlank(source_[position])) advance();
    node.where = where;
    std::size_t end = position;
    for (const char c : node.text) {
      if (isYamlBlank(c)) continue;
      while (end < source_.size() && isYamlBlank(source_[end])) ++end;
      if (end == source_.size() || source_[end++] != c) return;
    }
    node.laidOut = source_.substr(position, end - position);
  }

  const std::string& source_;
  const std::string* file_;
  std::vector<OpenNode> stack_;
  std::map<YAML::anchor_t, Sized> anchors_;
  std::size_t total_ = 0;
};

}  // namespace

const YamlNode* YamlNode::find(const std::string& key) const {
  const auto found =
      std::ranges::find_if(entries, [&](const Entry& entry) { return entry.key->text == key; });
  return found == entries.end() ? nullptr : found->value.get();
}

YamlNode readYaml(const std::string& path) {
  const std::string original = readSource(path);
  std::string source;
  for (std::size_t i = 0; i < original.size(); ++i) {
    const bool noBreakSpace = original.compare(i, 2, "\u00a0") == 0;
    source += noBreakSpace ? ' ' : original[i];
    if (noBreakSpace) ++i;
  }
  const std::string* file = fileName(path);
  screenYaml(source, file);
  YamlBuilder builder(source, file);
  try {
    std::istringstream stream(source);
    YAML::Parser parser(stream);
    if (parser.HandleNextDocument(builder)) parser.HandleNextDocument(builder);
  } catch (const YAML::Exception& error) {
    const bool inFlow = error.msg.find("flow") != std::string::npos;
    throw InputError(builder.locate(error.mark),
                     "bad YAML: " + error.msg +
                         (inFlow ? "; within {...} or [...], quote a value that has brackets" : ""));
  }
  return builder.root ? *builder.root : YamlNode{YamlNode::Kind::Null, {file, 1, 1}};
}

}  // namespace feynct
