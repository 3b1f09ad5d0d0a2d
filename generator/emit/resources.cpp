#include "emit/resources.hpp"

#include <algorithm>
#include <filesystem>
#include <kainjow/mustache.hpp>
#include <sstream>

#include "syntax/parser.hpp"

namespace feynct {

std::string readResource(const std::string& name) { return readSource(resourcePath(name)); }

std::vector<std::string> listResources(const std::string& folder) {
  std::vector<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator(resourcePath(folder))) {
    if (entry.is_regular_file()) names.push_back(folder + "/" + entry.path().filename().string());
  }
  std::ranges::sort(names);
  return names;
}

std::string renderTemplate(const std::string& name, const std::map<std::string, std::string>& values) {
  kainjow::mustache::mustache layout(readResource(name));
  if (!layout.is_valid()) throw InputError({fileName(name)}, layout.error_message());
  layout.set_custom_escape([](const std::string& text) { return text; });
  kainjow::mustache::data data;
  std::size_t size = 1 << 16;  // For the layout, and for what callers append.
  // The library would copy each value several times, so it gets the key between zero bytes in its place.
  for (const auto& [key, value] : values) {
    size += value.size();
    data.set(key, '\0' + key + '\0');
  }
  std::string text;
  text.reserve(size);
  std::istringstream pieces(layout.render(data));
  for (std::string piece; std::getline(pieces, piece, '\0');) {
    text += piece;
    if (std::getline(pieces, piece, '\0')) text += values.at(piece);
  }
  return text;
}

}  // namespace feynct
