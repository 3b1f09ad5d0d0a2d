// A file may change what it includes, so a new entry that takes an included name is no error. These are the
// signs that its author did not know of that name.
#include <fmt/format.h>

#include <algorithm>

#include "model/document.hpp"
#include "syntax/words.hpp"

namespace feynct {
namespace {

using Words = std::set<std::string>;

/// The name in a key such as MQU[g].
std::string nameIn(const YamlNode::Entry& entry) {
  return entry.key->text.substr(0, entry.key->text.find('['));
}

/// Adds the words in the formulas under a node, except in the entry named `skipped`.
void addWords(const YamlNode& node, const std::string& skipped, Words& words) {
  static const Words kNoFormulas{"description", "message", "otherwise", "tex", "label",
                                 "symbol",      "aliases", "members",   "unit"};
  for (const std::string& word : wordsIn(node.text, "")) words.insert(word);
  for (const YamlNode::Pointer& item : node.items) addWords(*item, skipped, words);
  for (const YamlNode::Entry& entry : node.entries) {
    if (nameIn(entry) != skipped && !kNoFormulas.contains(entry.key->text))
      addWords(*entry.value, skipped, words);
  }
}

bool usesInPhysics(const YamlNode& file, const std::string& name) {
  Words words;
  for (const char* section :
       {"potential", "yukawa", "soft", "superpotential", "gauge", "mixings", "particles", "definitions"}) {
    if (const YamlNode* node = file.find(section)) addWords(*node, name, words);
  }
  return words.contains(name);
}

bool usesAnywhere(const YamlNode& file, const std::string& name) {
  Words words;
  addWords(file, name, words);
  return words.contains(name);
}

bool changesKey(const YamlNode& before, const YamlNode& after, const std::string& key) {
  const YamlNode *first = before.find(key), *second = after.find(key);
  return first != nullptr && second != nullptr && first->text != second->text;
}

bool looksNew(const std::string& section, const YamlNode::Entry& before, const YamlNode::Entry& after,
              const YamlNode& included, const YamlNode& file) {
  if (section == "parameters" || section == "definitions")
    return usesInPhysics(file, nameIn(after)) && usesAnywhere(included, nameIn(after));
  if (section == "particles") return changesKey(*before.value, *after.value, "class");
  if (section == "gauge") return changesKey(*before.value, *after.value, "boson");
  if (section == "indices")
    return after.value->find("range") != nullptr && after.value->find("names") != nullptr &&
           changesKey(*before.value, *after.value, "range");
  if (section != "fields" && section != "superfields") return false;
  return after.value->find(section == "fields" ? "type" : "fermion") != nullptr &&
         std::ranges::any_of(before.value->entries, [&](const YamlNode::Entry& entry) {
           return after.value->find(entry.key->text) == nullptr ||
                  changesKey(*before.value, *after.value, entry.key->text);
         });
}

}  // namespace

std::vector<Notice> accidentalAmendments(const YamlNode& included, const YamlNode& file) {
  Words intended;
  if (const YamlNode* amends = file.find("amends")) addWords(*amends, "", intended);
  std::vector<Notice> notices;
  for (const YamlNode::Entry& section : file.entries) {
    const YamlNode* earlier = included.find(section.key->text);
    if (earlier == nullptr) continue;
    for (const YamlNode::Entry& entry : section.value->entries) {
      const auto old =
          std::ranges::find(earlier->entries, entry.key->text, [](const auto& e) { return e.key->text; });
      if (old == earlier->entries.end() || entry.value->kind == YamlNode::Kind::Null ||
          intended.contains(nameIn(entry)) || !looksNew(section.key->text, *old, entry, included, file)) {
        continue;
      }
      const YamlNode* description = old->value->find("description");
      notices.push_back(
          {entry.key->where,
           fmt::format("'{0}' is not new: this changes the {0} of {1}{2}. Choose another name, or "
                       "say 'amends: [{0}]' if you mean that one",
                       nameIn(entry), toString(old->key->where),
                       description != nullptr ? " (" + description->text + ")" : "")});
    }
  }
  return notices;
}

}  // namespace feynct
