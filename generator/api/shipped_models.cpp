#include "api/shipped_models.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <sstream>

#include "emit/resources.hpp"
#include "syntax/parser.hpp"
#include "syntax/words.hpp"
#include "syntax/yaml.hpp"

namespace feynct {
namespace {

std::vector<std::string> shippedModels() {
  std::vector<std::string> names;
  for (const std::filesystem::path file : listResources("lagrangian")) {
    if (file.extension() == ".yaml") names.push_back(file.stem().string());
  }
  return names;
}

bool isBareName(const std::string& operand) { return operand.find_first_of("./") == std::string::npos; }

/// The words of a shipped model and of the parts that it includes, comments aside. That is enough to tell
/// which model has which symbols, and much quicker than deriving each.
void collectWords(const std::filesystem::path& path, std::set<std::string>& words) {
  if (!std::filesystem::is_regular_file(path) || !words.insert(path.lexically_normal().string()).second)
    return;
  std::istringstream lines(readSource(path));
  for (std::string line; std::getline(lines, line);) {
    line.erase(std::min(line.size(), line.find('#')));
    for (const std::string& word : wordsIn(line, "$")) words.insert(word);
    if (!line.starts_with("include:")) continue;
    for (const std::string& part : wordsIn(line, "./_-")) {
      collectWords((path.parent_path() / part).replace_extension(".yaml"), words);
    }
  }
}

/// The parameters in the masses and tree-level couplings.
void collectSymbols(const FeynmanRules& rules, std::set<std::string>& symbols) {
  static const std::set<std::string> general = {
      "Plus", "Times", "Power", "List", "I",          "Pi",       "Sqrt", "Conjugate", "Mass",   "TheMass",
      "F",    "S",     "V",     "U",    "IndexDelta", "IndexSum", "SUNT", "SUNF",      "SUNTSum"};
  const auto collect = [&](const Expr& value, const Expr& indices) {
    walk(value, [&](const Expr& e) {
      // A single letter is an index in some model, and tells nothing.
      if (e.isSymbol() && e.name().size() > 1 && !general.contains(e.name()) && !contains(indices, e))
        symbols.insert(e.name());
      return !e.isCall(Tag::GaugeXi);
    });
  };
  for (const ParticleClass& particle : rules.classes) collect(particle.mass, {});
  for (const Coupling& coupling : rules.couplings) {
    const Expr vertex = vertexOf(rules, coupling.legs);
    for (const auto& row : coupling.rows) {
      if (!row.empty()) collect(row.front(), vertex);
    }
  }
  symbols.erase("GaugeXi");
}

}  // namespace

std::optional<std::string> bestFittingModel(const std::vector<const FeynmanRules*>& inputs) {
  std::set<std::string> symbols;
  for (const FeynmanRules* input : inputs) collectSymbols(*input, symbols);
  std::optional<std::string> best;
  std::size_t mostKnown = symbols.size() / 2, fewestWords = 0;
  for (const std::string& name : shippedModels()) {
    // Many share most of their symbols, so one that names no file of its own fits only the file that it
    // generates.
    const YamlNode own = readYaml(modelPath(name));
    if (own.find("file") == nullptr) {
      if (holds(inputs, own.find("name")->text + "CT",
                [](const FeynmanRules* input) { return std::filesystem::path(input->name).stem().string(); }))
        return name;
      continue;
    }
    std::set<std::string> words;
    collectWords(modelPath(name), words);
    const std::size_t known =
        std::ranges::count_if(symbols, [&](const auto& symbol) { return words.contains(symbol); });
    if (known > mostKnown || (known == mostKnown && words.size() < fewestWords)) {
      best = name;
      mostKnown = known;
      fewestWords = words.size();
    }
  }
  return best;
}

std::string modelPath(const std::string& model) {
  if (std::filesystem::path(model).extension() == ".mod") {
    throw InputError({fileName(model)},
                     "a model is needed here: a YAML file or the name of a shipped one, not a FeynArts file");
  }
  if (!isBareName(model)) return model;
  const std::vector<std::string> names = shippedModels();
  if (holds(names, model)) return resourcePath("lagrangian/" + model + ".yaml");
  if (std::error_code error; std::filesystem::is_regular_file(model, error)) return model;
  throw InputError(fmt::format("'{}' is neither a file nor a shipped model ({}){}", model,
                               fmt::join(names, ", "), didYouMean(model, names)));
}

bool isFeynArtsFile(const std::string& operand) {
  const std::string extension = lowerCase(std::filesystem::path(operand).extension().string());
  return !isBareName(operand) && extension != ".yaml" && extension != ".yml";
}

}  // namespace feynct
