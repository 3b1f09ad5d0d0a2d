#pragma once

#include "ir/derived_model.hpp"
#include "syntax/yaml.hpp"

namespace feynct {

/// The version of the model format that this program writes about and reads.
constexpr int kModelFormat = 1;

/// A model file merged with all that it includes.
struct Document {
  /// An entry of an included file that a later file sets to nothing.
  struct Removal {
    std::string key;
    Location where;
    bool spelt = false;  ///< With ~, rather than with an empty value.
    bool isParticle = false;
  };

  YamlNode root{YamlNode::Kind::Map};     ///< A map of sections.
  std::vector<const std::string*> files;  ///< In the order of merging, so the user's own comes last.
  std::map<const std::string*, Location> includedAt;
  std::vector<Removal> removals;
  std::vector<Notice> notices;
};

/// A model file, and perhaps one that changes it as if that included it. The model keeps its name.
struct ModelSource {
  ModelSource(std::string path, std::string overlay = "")
      : path(std::move(path)), overlay(std::move(overlay)) {}
  ModelSource(const char* path) : path(path) {}

  std::string path, overlay;
};

Document readDocument(const ModelSource& source);

/// An error of the merged document, with what in the user's own file leads to it.
InputError tracedToUser(const Document& document, const InputError& error);

/// Finds the entries of `file` that look like new declarations, but change one that `included` has.
std::vector<Notice> accidentalAmendments(const YamlNode& included, const YamlNode& file);

}  // namespace feynct
