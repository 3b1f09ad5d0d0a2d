#include "cli/load.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <iostream>
#include <iterator>
#include <set>
#include <sstream>

#include "check/check.hpp"
#include "derive/derive.hpp"
#include "emit/feynarts/feynarts.hpp"
#include "emit/resources.hpp"
#include "syntax/letter_case.hpp"
#include "syntax/parser.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

bool hasYamlExtension(const std::filesystem::path& path) {
  const std::string extension = lowerCase(path.extension().string());
  return extension == ".yaml" || extension == ".yml";
}

std::vector<std::string> shippedModels() {
  std::vector<std::string> names;
  for (const std::filesystem::path file : listResources("lagrangian")) {
    if (file.extension() == ".yaml") names.push_back(file.stem().string());
  }
  return names;
}

bool isBareName(const std::string& operand) { return operand.find_first_of("./") == std::string::npos; }

Loaded loadDerived(std::shared_ptr<const DerivedModel> model, const Settings& settings) {
  FeynmanRules rules = rulesOf(*model, settings);
  locateInFile(rules, *model);
  return {std::move(model), std::move(rules)};
}

std::vector<std::string> wordsOf(std::string line, std::string_view partOfWord) {
  std::ranges::replace_if(
      line,
      [&](char c) {
        return !std::isalnum(static_cast<unsigned char>(c)) && partOfWord.find(c) == std::string::npos;
      },
      ' ');
  std::istringstream words(line);
  return {std::istream_iterator<std::string>(words), {}};
}

/// The words of a shipped model and of the parts that it includes, comments aside. That is enough to tell
/// which model has which symbols, and much quicker than deriving each.
void collectWords(const std::filesystem::path& path, std::set<std::string>& words) {
  if (!std::filesystem::is_regular_file(path) || !words.insert(path.lexically_normal().string()).second)
    return;
  std::istringstream lines(readSource(path));
  for (std::string line; std::getline(lines, line);) {
    line.erase(std::min(line.size(), line.find('#')));
    for (const std::string& word : wordsOf(line, "$")) words.insert(word);
    if (!line.starts_with("include:")) continue;
    for (const std::string& part : wordsOf(line, "./_-")) {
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

/// The shipped model that has most of the symbols, if that is over half of them; of equals, the smallest.
std::optional<std::string> bestFittingModel(const std::vector<const Loaded*>& inputs) {
  std::set<std::string> symbols;
  for (const Loaded* input : inputs) collectSymbols(input->rules, symbols);
  std::optional<std::string> best;
  std::size_t mostKnown = symbols.size() / 2, fewestWords = 0;
  for (const std::string& name : shippedModels()) {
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

}  // namespace

std::string modelPath(const std::string& model) {
  if (std::filesystem::path(model).extension() == ".mod") {
    throw InputError({fileName(model)},
                     "a model is needed here: a YAML file or the name of a shipped one, not a FeynArts file");
  }
  if (!isBareName(model)) return model;
  const std::vector<std::string> names = shippedModels();
  if (std::ranges::count(names, model) > 0) return resourcePath("lagrangian/" + model + ".yaml");
  if (std::error_code error; std::filesystem::is_regular_file(model, error)) return model;
  throw InputError(fmt::format("'{}' is neither a file nor a shipped model ({}){}", model,
                               fmt::join(names, ", "), didYouMean(model, names)));
}

void reportDerivation(const DerivedModel& model) {
  for (const Defect& defect : model.defects) {
    if (defect.check == "hermiticity") throw InputError(defect.where, defect.message);
  }
  static std::set<std::string> printed;  // One command may name a model twice.
  for (const std::string& warning : lagrangianWarnings(model)) {
    if (printed.insert(warning).second) std::cerr << warning << '\n';
  }
}

std::shared_ptr<const DerivedModel> loadModel(const std::string& model) {
  auto derived = std::make_shared<const DerivedModel>(deriveModel(modelPath(model)));
  reportDerivation(*derived);
  return derived;
}

bool hasSwitch(const DerivedModel& model, const Expr& name) {
  if (!name.isCall(Tag::Blank) &&
      std::ranges::any_of(name.args(), [](const Expr& e) { return e.isSymbol(); }))
    return false;
  return std::ranges::any_of(model.switches, [&](const Switch& declared) {
    return declared.pattern == name || std::ranges::any_of(declared.instances, [&](const Expr& e) {
             return matchIndices(name, e).has_value();
           });
  });
}

void requireSwitches(const Settings& settings, const DerivedModel& model, const FeynmanRules& file) {
  for (const auto& setting : settings) {
    const std::string& name = setting.first.name();
    if (hasSwitch(model, setting.first)) continue;
    if (std::ranges::any_of(model.parameters.parameters,
                            [&](const auto& p) { return p.name.name() == name; })) {
      throw InputError(name + " is a parameter, and those are drawn at random; --set takes switches");
    }
    if (std::ranges::count(file.unusedSettings, name) == 0) continue;
    std::vector<std::string> known;
    known.reserve(model.switches.size());
    for (const Switch& declared : model.switches) known.push_back(declared.pattern.name());
    throw InputError(fmt::format("the model {} has no switch {}, nor has the file {}{}", model.name, name,
                                 file.name, didYouMean(name, known)));
  }
}

bool isFeynArtsFile(const std::string& operand) { return !isBareName(operand) && !hasYamlExtension(operand); }

Option genericOption() {
  return {"--generic", "FILE",
          "The generic model of a .mod file (default: the .gen beside it, else Lorentz)"};
}

Loaded load(const std::string& modelOrFile, const Settings& settings,
            const std::optional<std::string>& generic) {
  Loaded loaded = loadQuietly(modelOrFile, settings, generic);
  if (loaded.model) reportDerivation(*loaded.model);
  return loaded;
}

Loaded loadQuietly(const std::string& modelOrFile, const Settings& settings,
                   const std::optional<std::string>& generic) {
  if (isFeynArtsFile(modelOrFile)) {
    const ModelFile file = ModelFile::open(modelOrFile, settings, generic);
    return {nullptr, file.rules(), file};
  }
  if (generic) throw InputError("--generic goes with a .mod file only");
  auto model = std::make_shared<const DerivedModel>(deriveModel(modelPath(modelOrFile)));
  for (const auto& [name, value] : settings) {
    if (hasSwitch(*model, name)) continue;
    std::vector<std::string> known;
    for (const Switch& declared : model->switches) known.push_back(toString(declared.pattern));
    throw InputError(fmt::format("the model {} has no switch {} (it has {}){}", model->name, toString(name),
                                 known.empty() ? "none" : fmt::format("{}", fmt::join(known, ", ")),
                                 didYouMean(toString(name), known)));
  }
  return loadDerived(std::move(model), settings);
}

Loaded loadWithOwnSwitches(const std::string& name, Settings settings) {
  auto model = loadModel(name);
  std::erase_if(settings, [&](const auto& setting) { return !hasSwitch(*model, setting.first); });
  return loadDerived(std::move(model), settings);
}

std::optional<Loaded> modelFor(const std::vector<const Loaded*>& inputs,
                               const std::optional<std::string>& modelOption, const Settings& settings) {
  if (modelOption) return loadWithOwnSwitches(*modelOption, settings);
  for (const Loaded* input : inputs) {
    if (input->model) return *input;
  }
  const std::optional<std::string> best = bestFittingModel(inputs);
  return best ? std::optional(loadWithOwnSwitches(*best, settings)) : std::nullopt;
}

Settings parseSettings(const std::vector<std::string>& assignments) {
  Settings settings;
  for (const std::string& assignment : assignments) {
    const std::size_t equals = assignment.find('=');
    if (equals == std::string::npos || equals == 0 || equals + 1 == assignment.size()) {
      throw InputError("--set needs NAME=VALUE, not '" + assignment +
                       "'; put a name that starts with $ in single quotes");
    }
    const std::string* source = fileName("--set '" + assignment + "'");
    const Expr name = parseExpression(assignment.substr(0, equals), {source, 1, 1});
    if (!name.isSymbol() && !(name.isCall() && !name.isCall(Tag::Times) && !name.isCall(Tag::Plus))) {
      throw InputError({source, 1, 1}, "this is no name");
    }
    settings.emplace_back(
        name, parseExpression(assignment.substr(equals + 1), {source, 1, static_cast<int>(equals) + 2}));
  }
  return settings;
}

}  // namespace feynct
