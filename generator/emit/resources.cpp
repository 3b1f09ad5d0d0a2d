#include "emit/resources.hpp"

#include <algorithm>
#include <filesystem>
#include <kainjow/mustache.hpp>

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
  for (const auto& [key, value] : values) data.set(key, value);
  return layout.render(data);
}

}  // namespace feynct
