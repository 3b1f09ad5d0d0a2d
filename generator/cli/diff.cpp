#include "diff/diff.hpp"

#include <algorithm>
#include <array>
#include <iostream>
#include <utility>

#include "cli/command.hpp"
#include "cli/load.hpp"
#include "modfile/formcalc_names.hpp"

namespace feynct {
namespace {

using GenericPaths = std::array<std::optional<std::string>, 2>;

/// Two generic models are for A and for B. One is for the files that have none beside them, or else for all.
GenericPaths genericModels(const Arguments& arguments) {
  const std::vector<std::string> named = arguments.values("--generic");
  const std::vector<std::string>& inputs = arguments.positional;
  if (named.size() > 2) throw InputError("give --generic once, or once for A and once for B");
  if (named.size() == 2) return {named[0], named[1]};
  if (named.empty()) return {};
  if (std::ranges::none_of(inputs, isFeynArtsFile)) return {named[0], named[0]};
  const auto lacksOne = [](const std::string& input) {
    return isFeynArtsFile(input) && !genericBeside(input);
  };
  const bool someLack = std::ranges::any_of(inputs, lacksOne);
  GenericPaths paths;
  for (std::size_t side = 0; side < 2; ++side) {
    if (someLack ? lacksOne(inputs[side]) : isFeynArtsFile(inputs[side])) paths[side] = named[0];
  }
  return paths;
}

std::array<Loaded, 2> loadBoth(const Arguments& arguments, const Settings& settings) {
  const std::vector<std::string>& names = arguments.positional;
  const GenericPaths generic = genericModels(arguments);
  // A generic model that was named for both cannot be that of a file with other numbers of rows.
  bool mayMisfit = arguments.values("--generic").size() == 1 && generic[0] && generic[1];
  std::array<Loaded, 2> inputs;
  for (std::size_t side = 0; side < 2; ++side) {
    const bool facesFile = !isFeynArtsFile(names[side]) && isFeynArtsFile(names[1 - side]) && !generic[side];
    try {
      inputs[side] =
          facesFile ? loadWithOwnSwitches(names[side], settings) : load(names[side], settings, generic[side]);
    } catch (const WrongGenericModel&) {
      if (!std::exchange(mayMisfit, false)) throw;
      inputs[side] = load(names[side], settings);
      if (!inputs[side].rules.leftOut.empty()) throw;
    }
  }
  for (std::size_t side = 0; side < 2; ++side) {
    if (inputs[side].model && !inputs[1 - side].model)
      requireSwitches(settings, *inputs[side].model, inputs[1 - side].rules);
  }
  return inputs;
}

std::string inputName(const std::string& operand, const Loaded& input) {
  return input.rules.genericFile.empty() ? operand : operand + ", with " + input.rules.genericFile;
}

int runDiff(const Arguments& arguments) {
  const Settings settings = parseSettings(arguments.values("--set"));
  auto [a, b] = loadBoth(arguments, settings);
  const std::optional<Loaded> model = modelFor({&a, &b}, arguments.value("--model"), settings);
  for (Loaded* input : {&a, &b}) {
    if (model && !input->model) expandFormCalcNames(input->rules, *model->model);
  }
  DiffReport report = diffRules(a.rules, b.rules,
                                model ? DiffModel{model->model.get(), &model->rules, settings} : DiffModel{});
  if (model && !a.model && !b.model && !arguments.has("--model")) {
    report.notes.insert(report.notes.begin(),
                        "the parameter points are those of the model " + model->model->name);
  }
  if (arguments.has("--json")) {
    std::cout << diffJson(report);
    std::cerr << diffNotes(report);
  } else {
    std::cout << diffText(report, inputName(arguments.positional[0], a),
                          inputName(arguments.positional[1], b), arguments.has("--all"));
  }
  return report.hasFindings() ? 1 : 0;
}

}  // namespace

Command diffCommand() {
  return {.name = "diff",
          .summary = "Compare the classes, couplings and constants of two model files or models",
          .operands = "A B",
          .minOperands = 2,
          .maxOperands = 2,
          .options = {{"--model", "MODEL",
                       "The model that relates the symbols (default: the shipped one that fits)"},
                      {"--generic", "FILE",
                       "The generic model of the .mod files; twice, that of A and that of B", true},
                      {"--set", "NAME=VALUE", "Set a switch in both files", true},
                      {"--all", "", "List every finding, not a few of each cause"},
                      {"--json", "", "Print the findings as JSON"}},
          .examples =
              "feynct diff output/MSSMCT.mod FeynArts/Models/MSSMCT.mod\n"
              "feynct diff mssm old.mod --set '$InoScheme=CNN[2,1,3]' --set '$CKM=True'\n"
              "feynct diff a.mod b.mod --model mine.yaml --json",
          .run = runDiff};
}

}  // namespace feynct
