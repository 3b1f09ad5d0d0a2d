#include "model/document.hpp"

#include <algorithm>
#include <filesystem>
#include <iterator>

#include "syntax/resource_path.hpp"

namespace feynct {
namespace {

namespace fs = std::filesystem;
using Kind = YamlNode::Kind;

constexpr std::size_t kMaxIncludedFiles = 64;

/// Drops the keys of an included entry that only make sense beside one that is being replaced.
void dropDependentKeys(YamlNode& base, const YamlNode& added) {
  const auto gives = [&](const char* key) {
    return added.find(key) != nullptr && added.find(key)->kind != Kind::Null;
  };
  std::set<std::string> dropped;
  if (gives("basis")) dropped.insert("pdg-by-basis");
  if (gives("options")) dropped.insert({"automatic", "slha", "slha-options"});
  const bool noLongerInput =
      added.find("default") != nullptr && !gives("default") && (gives("value") || gives("solved"));
  if (noLongerInput) dropped.insert({"slha", "alternative", "value"});
  std::erase_if(base.entries, [&](const YamlNode::Entry& e) {
    return dropped.contains(e.key->text) && added.find(e.key->text) == nullptr;
  });
}

/// Drops the included inputs that stood in for a parameter which is an input no more.
void dropOrphanedAlternatives(YamlNode& root, const std::string* userFile) {
  const auto section =
      std::ranges::find(root.entries, "parameters", [](const auto& e) { return e.key->text; });
  if (section == root.entries.end()) return;
  const YamlNode::Pointer before = section->value;
  auto after = std::make_shared<YamlNode>(*before);
  std::erase_if(after->entries, [&](const YamlNode::Entry& entry) {
    const YamlNode* name = entry.value->find("alternative");
    if (name == nullptr || name->where.file == userFile || entry.value->find("shift") != nullptr)
      return false;
    const YamlNode* other = before->find(name->text);
    return other == nullptr || other->find("alternative") == nullptr;
  });
  section->value = after;
}

/// Level 0 is the file, 1 a section, 2 an entry of a section.
void mergeInto(YamlNode& base, const YamlNode& added, int level, std::vector<Document::Removal>& removals) {
  constexpr int kDeepestMerge = 2;
  for (const YamlNode::Entry& entry : added.entries) {
    const auto old =
        std::ranges::find_if(base.entries, [&](const auto& e) { return e.key->text == entry.key->text; });
    if (old == base.entries.end()) {
      if (level < kDeepestMerge || entry.value->kind != Kind::Null) base.entries.push_back(entry);
    } else if (entry.value->kind == Kind::Null) {
      if (old->value->kind != Kind::Null)
        removals.push_back({entry.key->text, entry.key->where, !entry.value->text.empty()});
      base.entries.erase(old);
    } else if (level < kDeepestMerge && old->value->kind == Kind::Map && entry.value->kind == Kind::Map) {
      auto merged = std::make_shared<YamlNode>(*old->value);
      if (level + 1 == kDeepestMerge) dropDependentKeys(*merged, *entry.value);
      const std::size_t before = removals.size();
      mergeInto(*merged, *entry.value, level + 1, removals);
      for (std::size_t k = before; level == 0 && entry.key->text == "particles" && k < removals.size(); ++k)
        removals[k].isParticle = entry.value->find(removals[k].key) != nullptr;
      old->value = merged;
    } else if (level == 0 && (old->value->kind == Kind::List || entry.value->kind == Kind::List)) {
      auto joined = std::make_shared<YamlNode>(YamlNode{Kind::List, entry.value->where});
      for (const YamlNode::Pointer& part : {old->value, entry.value}) {
        if (part->kind == Kind::List)
          joined->items.insert(joined->items.end(), part->items.begin(), part->items.end());
        if (part->kind == Kind::Scalar || part->kind == Kind::Map) joined->items.push_back(part);
      }
      old->value = joined;
    } else {
      *old = entry;
    }
  }
}

void checkFormat(const YamlNode& file) {
  if (file.kind != Kind::Map)
    throw InputError(file.where, "expected a model: a map that starts with 'format: 1'");
  const YamlNode* format = file.find("format");
  if (format == nullptr) throw InputError(file.where, "the key 'format' is missing; add 'format: 1'");
  if (format->text != std::to_string(kModelFormat)) {
    throw InputError(format->where,
                     "unknown format version '" + format->text + "'; this feynct reads version 1");
  }
}

/// A single term counts as a list of one, so that including files add to it.
YamlNode withTermsAsLists(YamlNode file) {
  for (YamlNode::Entry& entry : file.entries) {
    static const std::set<std::string> kTermSections{
        "superpotential", "soft", "potential", "yukawa", "mass-conditions", "renormalization"};
    if (entry.value->kind == Kind::Scalar && kTermSections.contains(entry.key->text)) {
      entry.value =
          std::make_shared<YamlNode>(YamlNode{Kind::List, entry.value->where, "", "", {entry.value}});
    }
  }
  return file;
}

class Includer {
 public:
  Document document;

  void read(const fs::path& path, const Location& from) {
    std::error_code ignored;
    const fs::path identity = fs::weakly_canonical(path, ignored);
    if (holds(open_, identity)) {
      throw InputError(from, "'" + path.filename().string() + "' includes itself");
    }
    if (!seen_.insert(identity).second) return;
    if (seen_.size() > kMaxIncludedFiles) throw InputError(from, "a model may include at most 64 files");
    YamlNode file = withTermsAsLists(readYaml(path.string()));
    checkFormat(file);
    if (from.file != nullptr) document.includedAt[file.where.file] = from;
    open_.push_back(identity);
    if (const YamlNode* include = file.find("include")) {
      if (include->kind != Kind::List) read(locate(*include, path), include->where);
      for (const YamlNode::Pointer& item : include->items) read(locate(*item, path), item->where);
    }
    open_.pop_back();
    // A model does not take its name, or that of its file, from one that it builds on.
    std::erase_if(document.root.entries, [](const auto& e) {
      return e.key->text == "name" || e.key->text == "file" || e.key->text == "amends";
    });
    std::ranges::move(accidentalAmendments(document.root, file), std::back_inserter(document.notices));
    mergeInto(document.root, file, 0, document.removals);
    document.root.where = file.where;
    document.files.push_back(file.where.file);
  }

 private:
  static fs::path locate(const YamlNode& name, const fs::path& includer) {
    if (name.kind != Kind::Scalar) throw InputError(name.where, "expected the name of a file to include");
    for (const fs::path& folder : {includer.parent_path(), fs::path(resourcePath("lagrangian"))}) {
      for (const char* extension : {"", ".yaml"}) {
        std::error_code ignored;
        fs::path candidate = folder / (name.text + extension);
        if (fs::is_regular_file(candidate, ignored)) return candidate;
      }
    }
    throw InputError(name.where,
                     "cannot find '" + name.text + "' beside this file or among the shipped models");
  }

  std::vector<fs::path> open_;
  std::set<fs::path> seen_;
};

}  // namespace

Document readDocument(const ModelSource& source) {
  Includer includer;
  includer.read(source.path, {});
  Document& document = includer.document;
  const std::string* userFile = document.files.back();
  if (!source.overlay.empty()) {
    const YamlNode own = document.root;
    includer.read(source.overlay, {userFile});
    document.root.where = own.where;
    std::ranges::copy_if(own.entries, std::back_inserter(document.root.entries), [&](const auto& e) {
      return (e.key->text == "name" || e.key->text == "file") && document.root.find(e.key->text) == nullptr;
    });
  }
  dropOrphanedAlternatives(document.root, userFile);
  // An included list of files or line of text is nothing that a model could miss.
  std::erase_if(document.removals,
                [](const auto& one) { return one.key == "include" || one.key == "description"; });
  for (const Document::Removal& removal : document.removals) {
    if (removal.spelt) continue;
    document.notices.push_back(
        {removal.where,
         "'" + removal.key +
             "' is empty, which removes what the included files have there; write ~ if you mean that"});
  }
  return std::move(document);
}

InputError tracedToUser(const Document& document, const InputError& error) {
  std::string notes;
  const auto note = [&notes](const Location& where, const std::string& text) {
    notes += "\n" + toString(where) + ": note: " + text;
  };
  const auto* unknown = dynamic_cast<const UnknownName*>(&error);
  for (const Document::Removal& removal : document.removals) {
    if (unknown != nullptr && unknown->name() == removal.key.substr(0, removal.key.find('[')))
      note(removal.where, "'" + removal.key + "' is removed here, but still used");
  }
  for (auto from = document.includedAt.find(error.where().file); from != document.includedAt.end();
       from = document.includedAt.find(from->second.file)) {
    note(from->second, fs::path(*from->first).filename().string() + " is included here");
  }
  // What a file does to its includes by accident is the likelier cause of an error in them.
  const bool blameNotice = document.includedAt.contains(error.where().file) && !document.notices.empty();
  for (const Notice& notice : document.notices) {
    if (!blameNotice || &notice != &document.notices.back()) note(notice.where, notice.message);
  }
  if (!blameNotice) return {error.where(), error.message() + notes};
  return {document.notices.back().where, document.notices.back().message + "\n" + error.what() + notes};
}

}  // namespace feynct
